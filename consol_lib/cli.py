"""The `consol` command."""

from __future__ import annotations

import argparse
import sys
from collections.abc import Sequence
from pathlib import Path

from consol_lib.course.copying import copy_course, course_root
from consol_lib.course.lab import open_lab
from consol_lib.errors import InputError


def _copy(options: argparse.Namespace) -> None:
    report = copy_course(options.folder, course_root())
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

    refresh = commands.add_parser("refresh", help="run notebooks and store their outputs in them")
    refresh.add_argument("paths", type=Path, nargs="+", metavar="PATH", help="a notebook, or a folder of them")
    refresh.set_defaults(run=_refresh)

    exercises = commands.add_parser("exercises", help="make exercises/ from solutions/, keeping any that was edited")
    exercises.add_argument("folder", type=Path, nargs="?", default=Path(), metavar="DIR", help="the folder with both")
    exercises.set_defaults(run=_exercises)
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    if "folder" in options:
        options.folder = options.folder.expanduser()  # Windows' shells leave ~ as it is
    try:
        options.run(options)
    except (InputError, OSError) as error:
        print(f"consol: {error}", file=sys.stderr)
        return 1
    return 0
