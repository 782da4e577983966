"""The record of what was issued, kept in an assignment's folder, so that marking can be checked against it."""

from __future__ import annotations

import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from consol_lib.errors import InputError
from consol_lib.practice.definition import Definition
from consol_lib.practice.problem import Problem
from consol_lib.teach.choosing import for_student
from consol_lib.teach.classes import Student

FILE, FORMAT = "assignment.json", 1


def numbers_of(problem: Problem) -> dict[str, str]:
    return {name: f"{value.magnitude:.9g} {value.units:D}" for name, value in problem.contents.numbers.items()}


def record(title: str, issued: Sequence[tuple[Student | None, Sequence[Problem]]]) -> bytes:
    """A sheet with the standard numbers has an empty ID."""
    sheets = [
        {
            "id": student.id if student else "",
            "name": student.name if student else "",
            "known_as": dict(student.known_as) if student else {},
            "numbers": {problem.id: numbers_of(problem) for problem in problems},
        }
        for student, problems in issued
    ]
    return json.dumps({"format": FORMAT, "title": title, "sheets": sheets}, indent=1, ensure_ascii=False).encode()


@dataclass(frozen=True)
class Assignment:
    path: Path
    sheets: Mapping[Student, Mapping[str, Mapping[str, str]]]  # the numbers of each problem

    @classmethod
    def read(cls, folder: Path) -> Assignment:
        path = folder / FILE
        if not path.is_file():
            raise InputError(f"{folder} has no {FILE}. If its sheets are older than that file, leave out --assignment.")
        try:
            stored: Any = json.loads(path.read_bytes())
            if stored["format"] > FORMAT:
                raise InputError(f"{path} is from a newer version of the course. Upgrade, and mark it again.")
            sheets = {
                Student(_text(sheet["id"]), _text(sheet["name"]), row, _texts(sheet["known_as"])): {
                    id: _texts(numbers) for id, numbers in sheet["numbers"].items()
                }
                for row, sheet in enumerate(stored["sheets"], 1)
            }
            if stored["format"] == FORMAT and sheets and all(sheets.values()):
                return cls(path, sheets)
        except InputError:
            raise
        except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
            pass
        raise InputError(f"{path} is damaged. Make the sheets again in a new folder, to get another.")

    @property
    def problems(self) -> list[str]:
        return list(next(iter(self.sheets.values())))

    @property
    def students(self) -> list[Student]:
        """Nobody, if everyone had the standard numbers."""
        return [student for student in self.sheets if student.id]

    def check(self, known: Mapping[str, Definition]) -> None:
        """Refuse if any problem would now give any student other numbers."""
        if missing := [id for id in self.problems if id not in known]:
            raise InputError(f"The assignment has {', '.join(missing)}. Name the file that defines that with --file.")
        for student, problems in self.sheets.items():
            for id, issued in problems.items():
                now = numbers_of(for_student(known[id], student.id))
                if name := next((name for name in issued if now.get(name) != issued[name]), None):
                    raise InputError(
                        f"{id} has changed since the sheets were made, so nothing was marked. "
                        f"{student.label or 'The sheet'} "
                        f"had {name} = {issued[name].strip()}, and would now have {now.get(name, 'none').strip()}. "
                        f"Put the problem back as it was: {self.path} has the numbers."
                    )


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError
    return value


def _texts(values: Mapping[str, object]) -> dict[str, str]:
    return {name: _text(value) for name, value in values.items()}
