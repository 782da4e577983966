"""Tables with a row for each student: a class list, or a form's answers. Every cell stays the text that it was."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass

from consol_lib.errors import InputError
from consol_lib.lab.reading.files import only_sheet, sheets
from consol_lib.lab.reading.rows import Row, cell
from consol_lib.practice.lots import identity

# What a heading may be, or contain, with the likeliest first.
_IDS = (
    r"\b(student|candidate|matric\w*|registration|roll|exam)\W*(id|number|no|nr|code)\b|\bid "
    r"number\b|\bsid\b|学号|學號",
    r"^id$|\bid\b",
    r"\buser ?name\b|\blogin\b",
)
_NAMES = (
    r"^(your |full |student.?s? )*name$|^student$|^姓名$",
    r"^(?!.*\b(first|last|given|family|middle|user)\b).*\bname\b",
)
_HALVES = (r"\b(first|given) ?names?\b|\bforenames?\b", r"\b(last|family) ?name\b|\bsurname\b")
_LOOKED_AT = 30  # rows, in search of the headings


@dataclass(frozen=True)
class Student:
    """Their numbers are drawn from `id`, which is the name if there is nothing better."""

    id: str
    name: str
    row: int

    @property
    def label(self) -> str:
        return self.id if self.name in ("", self.id) else f"{self.name} ({self.id})"

    def file_name(self, place: int, suffix: str) -> str:
        """Safe on any system, whatever the ID holds. The place in the list keeps it apart from any other."""
        letters = "".join(c if unicodedata.category(c)[0] in "LMN" or c == "-" else "_" for c in self.id)
        return f"{place:03d}-{letters[:40]}{suffix}"


class People:
    """`asks` picks out the headings of questions, which are never taken for an ID or a name."""

    def __init__(
        self,
        source: object,
        *,
        id_column: Sequence[str] | None = None,
        sheet: str | None = None,
        encoding: str | None = None,
        asks: Callable[[str], object] = lambda _: False,
    ) -> None:
        table = only_sheet(sheets(source, sheet=sheet, encoding=encoding, names=True))
        self._asks, self._wanted = asks, id_column
        start = table.rows[:_LOOKED_AT]
        # A title such as "List by student ID" is a heading too, but a narrower one than the table's.
        tops = [index for index, (_, cells) in enumerate(start) if self._id_columns(cells)]
        if not tops:
            listed = ", ".join(repr(cell[:30]) for cell in max((cells for _, cells in start), key=len)[:12])
            raise InputError(
                f"No column of IDs or names was found among {listed}. Head it 'ID' or 'Name', or give its heading "
                "with id_column=."
            )
        top = max(tops, key=lambda index: (min(len(start[index][1]), 2), -index))
        self.headings = table.rows[top][1]
        columns = self._id_columns(self.headings)
        if len(columns) > 1 and columns != self._halves(self.headings):
            both = " or ".join(repr(self.headings[column]) for column in columns)
            raise InputError(f"The students could be identified by {both}. Say which with id_column=.")
        self._id, self._name = columns, self._matching(self.headings, _NAMES)[:1] or self._halves(self.headings)
        self.used = {*self._id, *self._name}
        self.notes = [
            *table.notes,
            f"Students are identified by {' and '.join(repr(self.headings[c]) for c in columns)}.",
        ]
        self.rows: list[Row] = [(number, cells) for number, cells in table.rows[top + 1 :] if cells != self.headings]
        if not self.rows:
            raise InputError("The file has headings, but no students under them.")
        for number, cells in self.rows:
            if len(cells) > len(self.headings):
                raise InputError(
                    f"Row {number} has more cells than there are headings. Is there a comma in a name or an answer, "
                    "with no quotation marks round it?"
                )

    def student(self, number: int, cells: list[str]) -> Student:
        id, name = (
            " ".join(" ".join(cell(cells, column) for column in columns).split()) for columns in (self._id, self._name)
        )
        return Student(id, name, number)

    def _matching(self, cells: list[str], patterns: tuple[str, ...]) -> list[int]:
        words = [
            re.sub(r"[_\s]+", " ", re.sub("(?<=[a-z])(?=[A-Z])", " ", text)).lower().strip("#?:*. ") for text in cells
        ]
        for pattern in patterns:
            if found := [i for i, text in enumerate(words) if re.search(pattern, text) and not self._asks(cells[i])]:
                return found
        return []

    def _halves(self, cells: list[str]) -> list[int]:
        halves = [column for pattern in _HALVES for column in self._matching(cells, (pattern,))[:1]]
        return halves if len(halves) == 2 else []

    def _id_columns(self, cells: list[str]) -> list[int]:
        if self._wanted is not None:
            return [
                index
                for index, text in enumerate(cells)
                if text.casefold() in [name.strip().casefold() for name in self._wanted]
            ]
        return (
            self._matching(cells, (*_IDS, *_NAMES)) or self._halves(cells) or self._matching(cells, (r"\be-?mail\b",))
        )


def read_class(
    source: object, *, id_column: Sequence[str] | None = None, encoding: str | None = None
) -> tuple[list[Student], list[str]]:
    """The students of a class list, in its order, and notes on how it was read."""
    try:
        table = People(source, id_column=id_column, encoding=encoding)
    except InputError as error:
        raise InputError(f"The class list: {error}") from None
    students: dict[str, Student] = {}
    for number, cells in table.rows:
        student = table.student(number, cells)
        if not (key := identity(student.id)):
            raise InputError(f"Row {number} of the class list has no ID. Fill it in, or delete the row.")
        if key in students:
            raise InputError(
                f"Rows {students[key].row} and {number} of the class list are both {student.id!r}. Give each student "
                "an ID of their own."
            )
        students[key] = student
    return list(students.values()), table.notes
