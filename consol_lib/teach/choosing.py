"""Which problems an instructor means: a lesson's, some by id, or their own."""

from __future__ import annotations

import runpy
import traceback
from collections.abc import Sequence
from pathlib import Path

from consol_lib.errors import InputError
from consol_lib.lessons import bank
from consol_lib.practice.definition import Definition
from consol_lib.practice.problem import Problem


def own(file: Path | None) -> dict[str, Definition]:
    """The problems that an instructor's Python file defines."""
    if file is None:
        return {}
    if not file.is_file():
        raise InputError(f"There is no file called {str(file)!r}.")
    try:
        defined = [value for value in runpy.run_path(str(file)).values() if isinstance(value, Definition)]
        for definition in defined:
            Problem(definition)
    except Exception as error:  # whatever is wrong in their file, say where
        lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == str(file)]
        raise InputError(f"{file}{f', line {lines[-1]}' if lines else ''}: {type(error).__name__}: {error}") from None
    if not defined:
        raise InputError(f"{file} defines no problems. Put @cl.define_problem above each one's function.")
    found: dict[str, Definition] = {}
    for definition in defined:
        if {**bank.definitions(), **found}.get(definition.id, definition) is not definition:
            raise InputError(f"{file} uses the id {definition.id!r}, which another problem has. Choose a new one.")
        found[definition.id] = definition
    return found


def known(file: Path | None) -> dict[str, Definition]:
    return bank.definitions() | own(file)


def chosen(lessons: Sequence[int | str], ids: Sequence[str], file: Path | None) -> list[Definition]:
    """The lessons' problems, and then those named. A file's are all taken, unless `ids` picks among them."""
    theirs = own(file)
    wanted = [id for lesson in lessons for id in bank.problems(lesson)] + list(ids)
    wanted += [] if theirs.keys() & set(ids) else list(theirs)
    if not wanted:
        raise InputError("Choose some problems, as in --lesson 4, or --problems wide-fill pumping.")
    return [theirs.get(id) or bank.definitions()[bank.problem(id).id] for id in dict.fromkeys(wanted)]
