"""The instructor's subcommands of `consol`. Each imports its own module only when it is run, since most are slow to."""

from __future__ import annotations

import argparse
import importlib.util
from pathlib import Path
from typing import TYPE_CHECKING, Any

from consol_lib.course.copying import course_root
from consol_lib.errors import InputError

if TYPE_CHECKING:
    from consol_lib.teach.classes import Student


def _require_extra(*modules: str) -> None:
    if missing := [module for module in modules if not importlib.util.find_spec(module)]:
        raise InputError(
            f"This command needs the teach extra, and {missing[0]} is not installed. In the course's clone, run:\n"
            "  python start.py install teach\n"
            'or, if you installed a wheel: pip install "PATH_TO_THE_WHEEL[teach]"'
        )


def _class(options: argparse.Namespace) -> list[Student] | None:
    from consol_lib.teach.classes import read_class

    if not options.class_list:
        return None
    students, notes = read_class(options.class_list, id_column=options.id_column, encoding=options.encoding)
    print(*notes, sep="\n")
    return students


def _lesson(text: str) -> int | str:
    return int(text) if text.isdecimal() else text


def _sheet(options: argparse.Namespace) -> None:
    _require_extra("typst", "pypandoc", "tqdm", "pymupdf_fonts", "noto_cjk_sans_jp_regular")
    from consol_lib.teach import sheets
    from consol_lib.teach.choosing import chosen

    problems = chosen(options.lesson, options.problems, options.file)
    if options.slides and options.class_list:
        raise InputError("Slides are for the whole room, and use the standard numbers. Leave out --class or --slides.")
    if options.slides:
        paths = sheets.write_slides(options.out, problems, options.title, options.fonts)
    else:
        paths = sheets.write_sheets(options.out, problems, options.title, _class(options), options.paper, options.fonts)
    print(
        f"Saved in {options.out}: {', '.join(dict.fromkeys(path.relative_to(options.out).parts[0] for path in paths))}."
    )


def _mark(options: argparse.Namespace) -> None:
    from consol_lib.teach import markbook, marking
    from consol_lib.teach.choosing import known

    reading = {name: getattr(options, name) for name in ("id_column", "sheet", "encoding")}
    marked = marking.mark(options.answers, known(options.file), _class(options), **reading)
    marked.follow_through = options.follow_through
    markbook.write(options.out, marked)
    print(markbook.summary(marked), f"Saved in {options.out}: marks.xlsx, feedback.", sep="\n")


def _nbgrader(options: argparse.Namespace) -> None:
    from consol_lib.teach.choosing import chosen
    from consol_lib.teach.nbgrader_export import write_assignment

    path = write_assignment(options.course, options.name, chosen(options.lesson, options.problems, None))
    print(f"Saved {path}. In {options.course}, now run: nbgrader generate_assignment {options.name}")


def _site(options: argparse.Namespace) -> None:
    _require_extra("sphinx", "myst_nb", "sphinx_book_theme", "sphinx-mathjax-offline")
    if options.pyodide and not options.live:
        raise InputError("--pyodide names the Python that runs in the browser, so it needs --live too.")
    if options.live:
        _require_extra("jupyterlite_core", "jupyterlite_pyodide_kernel")
    from consol_lib.teach.site.building import build

    choices = {name: getattr(options, name) for name in ("solutions", "live", "pyodide", "frames")}
    print(*build(options.course or course_root(), options.out, **choices), sep="\n")


def _problem_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--lesson", type=_lesson, action="append", default=[], metavar="N", help="all of a lesson's problems, or 'mock'"
    )
    parser.add_argument("--problems", nargs="+", default=[], metavar="ID", help="these problems, in this order")


def _class_flags(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--out", type=Path, required=True, metavar="DIR", help="the folder to save in")
    parser.add_argument("--file", type=Path, metavar="PY", help="a Python file of your own problems, which is run")
    parser.add_argument("--class", dest="class_list", type=Path, metavar="LIST", help="a class list: CSV or XLSX")
    parser.add_argument(
        "--id-column",
        action="append",
        metavar="HEADING",
        help="the column of IDs, if unclear; twice if two files differ",
    )
    parser.add_argument("--encoding", help="the code page of a legacy text file")


def add_teaching_commands(commands: Any) -> None:
    sheet = commands.add_parser("sheet", help="make a PDF problem sheet and its key, or slides")
    _problem_flags(sheet)
    _class_flags(sheet)
    sheet.add_argument("--slides", action="store_true", help="landscape, with one step a page")
    sheet.add_argument("--title", default="Soil consolidation")
    sheet.add_argument("--paper", choices=("a4", "us-letter"), default="a4")
    sheet.add_argument("--fonts", type=Path, metavar="DIR", help="a folder of more fonts, for a rare script")
    sheet.set_defaults(run=_sheet)

    mark = commands.add_parser("mark", help="mark a spreadsheet of typed answers")
    mark.add_argument("answers", type=Path, metavar="ANSWERS", help="a CSV or XLSX file, with a row for each student")
    _class_flags(mark)
    mark.add_argument("--sheet", help="the sheet of the workbook of answers")
    mark.add_argument(
        "--follow-through", action="store_true", help="give the mark for a part that follows from an earlier wrong one"
    )
    mark.set_defaults(run=_mark)

    export = commands.add_parser("nbgrader", help="add problems to an nbgrader course, as an assignment")
    export.add_argument("course", type=Path, metavar="COURSE", help="the nbgrader course's folder")
    export.add_argument("name", metavar="NAME", help="the assignment's name")
    _problem_flags(export)
    export.set_defaults(run=_nbgrader)

    site = commands.add_parser("site", help="make a static website of the course")
    site.add_argument("--out", type=Path, required=True, metavar="DIR", help="a new or empty folder")
    site.add_argument("--solutions", action="store_true", help="include the solutions")
    site.add_argument(
        "--course", type=Path, metavar="DIR", help="your own copy of the course, in place of the original"
    )
    site.add_argument("--live", action="store_true", help="add JupyterLite, so that each page can be run in a browser")
    site.add_argument("--pyodide", type=Path, metavar="DIR", help="a local copy of Pyodide, in place of downloading it")
    site.add_argument("--frames", type=int, default=1000, metavar="N", help="the most to record of one explorer")
    site.set_defaults(run=_site)
