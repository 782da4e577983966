"""The `consol` command."""

from __future__ import annotations

import argparse
import io
import re
import sys
from collections.abc import Sequence
from pathlib import Path

from consol_lib.course.copying import copy_course, course_root
from consol_lib.course.lab import open_lab
from consol_lib.errors import InputError
from consol_lib.lab.options import OPTIONS, from_text
from consol_lib.teach.commands import add_teaching_commands


def _copy(options: argparse.Namespace) -> None:
    report = copy_course(options.folder, options.course or course_root(), solutions=not options.without_solutions)
    print(f"The course is in {options.folder}: {len(report.added)} files added, {len(report.updated)} updated.")
    for name in report.kept:
        print(f"Kept your {name}" + (" (the course has a newer one)" if name in report.outdated else ""))
    if report.kept:
        print("For a fresh copy of a file, rename yours and run this again.")


def _lab(options: argparse.Namespace) -> None:
    _copy(options)
    sys.stdout.flush()
    open_lab(options.folder, options.arguments)


def _refresh(options: argparse.Namespace) -> None:
    from consol_lib.course.outputs import refresh  # slow to import, and no other command needs it

    notebooks: list[Path] = []
    for path in options.paths:
        inside = [p for p in sorted(path.rglob("*.ipynb")) if ".ipynb_checkpoints" not in p.parts]
        if not (path.is_file() or inside):
            raise InputError(f"{path} is neither a notebook nor a folder with notebooks in it.")
        notebooks += inside or [path]
    for notebook in notebooks:
        print(f"{notebook}: {'stored' if refresh(notebook) else 'unchanged'}", flush=True)


def _exercises(options: argparse.Namespace) -> None:
    from consol_lib.course.exercises import write_exercises  # slow to import, and no other command needs it

    for path, changed in write_exercises(options.folder):
        print(f"{path}: {'stored' if changed else 'unchanged'}", flush=True)


def _oedometer(options: argparse.Namespace) -> None:
    from consol_lib.drawings.report import oedometer_report  # slow to import, and no other command needs it
    from consol_lib.lab.template import write_template

    if not (options.file or options.template):
        raise InputError("Name the file to read, or give --template for a blank one.")
    if options.template:
        options.file = options.file or Path("oedometer_test.xlsx")
        write_template(options.file)
        print(f"Saved {options.file}. Fill it in, and then run: consol oedometer {options.file}")
        return
    given = {name: value for name in [*OPTIONS, "drainage"] if (value := getattr(options, name)) is not None}
    given |= {name: from_text(name, given[name]) for name in given.keys() & OPTIONS if isinstance(given[name], str)}
    report = oedometer_report(options.file, **given)
    print(_as_flags(repr(report), options))
    if options.save:
        print(f"\n{len(report.save(options.save))} files saved in {options.save}.")


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="consol", description="A course on soil consolidation.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    copy = commands.add_parser("copy", help="lay the course out in a folder, keeping any file that you changed")
    copy.add_argument("folder", type=Path, metavar="DIR")
    copy.set_defaults(run=_copy)

    lab = commands.add_parser("lab", help="do the same, and open JupyterLab there")
    lab.add_argument("folder", type=Path, metavar="DIR")
    lab.add_argument("arguments", nargs=argparse.REMAINDER, help="passed on to JupyterLab")
    lab.set_defaults(run=_lab)
    for each in (copy, lab):
        each.add_argument("--course", type=Path, metavar="DIR", help="an edited course, in place of the original")
        each.add_argument(
            "--without-solutions", action="store_true", help="leave out solutions/, until a run without this"
        )

    refresh = commands.add_parser("refresh", help="run notebooks and store their outputs in them")
    refresh.add_argument("paths", type=Path, nargs="+", metavar="PATH", help="a notebook, or a folder of them")
    refresh.set_defaults(run=_refresh)

    exercises = commands.add_parser("exercises", help="make exercises/ from solutions/, keeping any that was edited")
    exercises.add_argument("folder", type=Path, nargs="?", default=Path(), metavar="DIR", help="the folder with both")
    exercises.set_defaults(run=_exercises)

    oedometer = commands.add_parser(
        "oedometer", help="reduce an increment, a compression curve, a test or an AGS4 file"
    )
    oedometer.add_argument("file", type=Path, nargs="?", metavar="FILE")
    oedometer.add_argument("--save", type=Path, metavar="DIR", help="save the figures and tables here")
    oedometer.add_argument("--drainage", choices=("both", "top", "bottom"), help="the drained faces (default: both)")
    oedometer.add_argument("--template", action="store_true", help="write a blank workbook as FILE, to be filled in")
    for name, option in OPTIONS.items():
        if option.kind == "switch":
            oedometer.add_argument(_flag(name), action=argparse.BooleanOptionalAction, help=option.meaning)
        else:
            oedometer.add_argument(_flag(name), help=f"{option.meaning}, as in {option.example!r}")
    oedometer.set_defaults(run=_oedometer)
    add_teaching_commands(commands)
    return parser


def _flag(argument: str) -> str:
    return "--" + argument.replace("_", "-")


def _as_flags(message: str, options: argparse.Namespace) -> str:
    """The library's messages name arguments, as in time_unit='min'. In a terminal that is --time-unit 'min'."""
    message = re.sub(
        r"\b(day_first|swelling)=True or False", lambda m: f"{_flag(m[1])} or {_flag('no_' + m[1])}", message
    )
    message = re.sub(r"\b(\w+)=(True|False)", lambda m: _flag(m[1] if m[2] == "True" else f"no_{m[1]}"), message)
    return re.sub(r"\b(\w+)=([.,]?)", lambda m: _flag(m[1]) + (m[2] or " ") if m[1] in options else m[0], message)


def main(arguments: Sequence[str] | None = None) -> int:
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="replace")  # a legacy console has no σ
    options = _parser().parse_args(arguments)
    if "folder" in options:
        options.folder = options.folder.expanduser()  # Windows' shells leave ~ as it is
    try:
        options.run(options)
    except (InputError, OSError) as error:
        print(f"consol: {_as_flags(str(error), options)}", file=sys.stderr)
        return 1
    return 0
