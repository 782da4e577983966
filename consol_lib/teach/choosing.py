"""Which problems an instructor means: a lesson's, some by id, or their own."""

from __future__ import annotations

import inspect
import runpy
import traceback
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from consol_lib.errors import InputError
from consol_lib.lessons import bank
from consol_lib.lessons.sections import section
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
        raise InputError(where(error, str(file))) from None
    if not defined:
        raise InputError(f"{file} defines no problems. Put @cl.define_problem above each one's function.")
    found: dict[str, Definition] = {}
    for definition in defined:
        if {**bank.definitions(), **found}.get(definition.id, definition) is not definition:
            raise InputError(f"{file} uses the id {definition.id!r}, which another problem has. Choose a new one.")
        found[definition.id] = definition
    return found


def where(error: Exception, file: str) -> str:
    """An author's error, with the last line of their file that it passed through."""
    lines = [frame.lineno for frame in traceback.extract_tb(error.__traceback__) if frame.filename == file]
    return f"{file}{f', line {lines[-1]}' if lines else ''}: {type(error).__name__}: {error}"


@contextmanager
def blaming(definition: Definition, student: str | None) -> Iterator[None]:
    """Turn whatever goes wrong in a problem into a message that says where, and for whom."""
    try:
        yield
    except Exception as error:
        whose = f"the student {student!r}" if student else "the standard numbers"
        file = inspect.getfile(definition.write)
        raise InputError(f"{definition.id} fails for {whose}. {where(error, file)}") from None


def for_student(definition: Definition, student: str | None) -> Problem:
    with blaming(definition, student):
        return Problem(definition, student, section)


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
