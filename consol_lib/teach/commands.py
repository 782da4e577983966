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

_TYPESETTING = ("typst", "pypandoc", "tqdm", "pymupdf_fonts", "noto_cjk_sans_jp_regular")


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


def _count(text: str) -> int:
    if not text.isdecimal() or not 1 <= int(text) <= 10_000:
        raise argparse.ArgumentTypeError("it must be a whole number from 1 to 10000")
    return int(text)


def _lesson(text: str) -> int | str:
    return int(text) if text.isdecimal() else text


def _saved(out: Path, paths: list[Path]) -> None:
    print(f"Saved in {out}: {', '.join(dict.fromkeys(path.relative_to(out).parts[0] for path in paths))}.")


def _sheet(options: argparse.Namespace) -> None:
    _require_extra(*_TYPESETTING)
    from consol_lib.teach import sheets, slides
    from consol_lib.teach.choosing import chosen

    problems = chosen(options.lesson, options.problems, options.file)
    if options.slides and options.class_list:
        raise InputError("Slides are for the whole room, and use the standard numbers. Leave out --class or --slides.")
    if options.slides:
        paths = slides.write_slides(options.out, problems, options.title, options.fonts)
    else:
        paths = sheets.write_sheets(options.out, problems, options.title, _class(options), options.paper, options.fonts)
    _saved(options.out, paths)


def _mark(options: argparse.Namespace) -> None:
    from consol_lib.teach import assignment, classes, gradebook, markbook, marking
    from consol_lib.teach.choosing import known
    from consol_lib.teach.questions import Codes

    if bool(options.gradebook) != bool(options.column):
        raise InputError("--gradebook and --column go together: the file, and the heading of the column to fill.")
    reading = {"id_column": options.id_column, "encoding": options.encoding}
    class_list, book = (
        path and classes.class_table(path, **reading) for path in (options.class_list, options.gradebook)
    )
    column = gradebook.column_called(book, options.column) if book else 0
    codes = Codes(definitions := known(options.file))
    answers = classes.People(options.answers, sheet=options.sheet, asks=codes.pattern.search, **reading)
    classes.require_used(options.id_column, answers, class_list, book)

    near = [folder for folder in (options.out, options.answers.parent) if (folder / assignment.FILE).is_file()]
    issued = assignment.Assignment.read(folder) if (folder := options.assignment or next(iter(near), None)) else None
    if issued:
        issued.check(definitions)
    if roll := class_list or book:
        print("The class list:", *roll.notes, roll.identified_by)
    marked = marking.mark(answers, codes, classes.enrolled(roll) if roll else None, issued)
    marked.follow_through = options.follow_through
    copies, notes = {}, list[str]()
    if book:
        name = f"marked-{options.gradebook.name}"
        copies[name], notes = gradebook.filled(options.gradebook, book, column, marked, options.encoding)
    markbook.write(options.out, marked, copies)
    print(markbook.summary(marked), *notes, sep="\n")
    print(f"Saved in {options.out}: {', '.join(['marks.xlsx', *copies, 'feedback'])}.")


def _moodle(options: argparse.Namespace) -> None:
    _require_extra(*_TYPESETTING)
    from consol_lib.teach.choosing import chosen
    from consol_lib.teach.moodle import write_bank

    print(*write_bank(options.out, chosen(options.lesson, options.problems, options.file), options.variants), sep="\n")


def _pack(options: argparse.Namespace) -> None:
    _require_extra(*_TYPESETTING)
    from consol_lib.teach.pack import write_pack

    _saved(options.out, write_pack(options.out, options.course or course_root(), options.week, options.lesson))


def _try(options: argparse.Namespace) -> None:
    _require_extra(*_TYPESETTING)
    from consol_lib.teach.choosing import own
    from consol_lib.teach.trying import faults

    failing = 0
    for id, definition in own(options.file).items():
        found = faults(definition, options.students)
        failing += bool(found)
        print(
            f"{id}: tried on {options.students} students" + (":" if found else ", with no fault."), *found, sep="\n  "
        )
    if failing:
        raise InputError(f"Problems with faults: {failing}.")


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
    sheet.add_argument("--slides", action="store_true", help="landscape, with one more step on each page")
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
    mark.add_argument(
        "--assignment", type=Path, metavar="DIR", help="the sheets' folder, if it is not --out or the answers'"
    )
    mark.add_argument("--gradebook", type=Path, metavar="FILE", help="your platform's export: a copy gets the marks")
    mark.add_argument("--column", metavar="NAME", help="the gradebook's column to fill")
    mark.set_defaults(run=_mark)

    moodle = commands.add_parser("moodle", help="export problems as a Moodle question bank")
    _problem_flags(moodle)
    moodle.add_argument("--file", type=Path, metavar="PY", help="a Python file of your own problems, which is run")
    moodle.add_argument("--variants", type=_count, default=20, metavar="N", help="of each problem (default: 20)")
    moodle.add_argument("--out", type=Path, required=True, metavar="FILE.xml")
    moodle.set_defaults(run=_moodle)

    pack = commands.add_parser("pack", help="make a week's lecture slides, figures, votes and problem slides")
    which = pack.add_mutually_exclusive_group(required=True)
    which.add_argument("--week", type=int, metavar="N", help="of the plan in docs/teaching.md")
    which.add_argument("--lesson", type=int, action="append", metavar="N", help="a lesson; it can be repeated")
    pack.add_argument(
        "--course", type=Path, metavar="DIR", help="your own copy of the course, in place of the original"
    )
    pack.add_argument("--out", type=Path, required=True, metavar="DIR", help="the folder to save in")
    pack.set_defaults(run=_pack)

    trial = commands.add_parser("try", help="try a file of your own problems on many students")
    trial.add_argument("file", type=Path, metavar="PY")
    trial.add_argument("--students", type=_count, default=200, metavar="N", help="how many (default: 200)")
    trial.set_defaults(run=_try)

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
