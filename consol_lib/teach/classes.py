"""Tables with a row for each student: a class list, or a form's answers. Every cell stays the text that it was."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from consol_lib.errors import InputError
from consol_lib.lab.reading.files import only_sheet, sheets
from consol_lib.lab.reading.rows import Row, cell
from consol_lib.practice.lots import identity
from consol_lib.teach import exports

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
_EMAILS = (r"\be-?mail\b",)
_CANVAS_IDS = (r"^sis ?(user )?id$", r"^sis login id$")  # its plain "ID" is a number of its own
_LOOKED_AT = 30  # rows, in search of the headings


@dataclass(frozen=True)
class Student:
    """Their numbers are drawn from `id`, which is the name if there is nothing better.

    `known_as` has every ID, username and email address in their row, by heading. Another file may use any of them.
    """

    id: str
    name: str
    row: int
    known_as: Mapping[str, str] = field(default_factory=dict, compare=False)

    @property
    def label(self) -> str:
        return self.id if self.name in ("", self.id) else f"{self.name} ({self.id})"

    def file_name(self, place: int, suffix: str) -> str:
        """Safe on any system, whatever the ID holds. The place in the list keeps it apart from any other."""
        letters = "".join(c if unicodedata.category(c)[0] in "LMN" or c == "-" else "_" for c in self.id)
        return f"{place:03d}-{letters[:40]}{suffix}"


class People:
    """`asks` picks out the headings of questions, which are never taken for an ID or a name. A class list has none.

    `id_column` may name a heading of each of two files. One with none of them is read as if there were no such flag.
    """

    def __init__(
        self,
        source: object,
        *,
        id_column: Sequence[str] | None = None,
        sheet: str | None = None,
        encoding: str | None = None,
        asks: Callable[[str], object] | None = None,
    ) -> None:
        table = only_sheet(sheets(source, sheet=sheet, encoding=encoding, names=True))
        self._asks, self._wanted = asks, [name.strip() for name in id_column or ()]
        self.top, self.headings = self._heading_row(table.rows[:_LOOKED_AT])
        self.system = exports.system_of(self.headings)
        below = [(number, cells) for number, cells in table.rows if number > self.top and cells != self.headings]
        self.left_out = [row for row in below if exports.is_nobody(self.system, self.headings, row[1])]
        self.rows = [row for row in below if row not in self.left_out]
        if not self.rows:
            raise InputError("The file has headings, but no students under them.")
        for number, cells in self.rows:
            if len(cells) > len(self.headings):
                raise InputError(
                    f"Row {number} has more cells than there are headings. Is there a comma in a name or an answer, "
                    "with no quotation marks round it?"
                )
        self.obeyed = bool(self._named(self.headings))
        self._name = self._matching(self.headings, _NAMES)[:1] or self._halves(self.headings)
        self._id = self._chosen()
        # Microsoft's counter is no ID, so a student who signed in is taken to have the one in their address.
        self._local = self._is_signed_in() and self._id == self._matching(self.headings, _EMAILS) and not self.obeyed
        others = (
            column
            for pattern in (*_CANVAS_IDS, *_IDS, *_EMAILS)
            for column in self._matching(self.headings, (pattern,))
        )
        self._others = dict.fromkeys([*(self._id if self._id != self._name else ()), *others])
        self.used = {*self._id, *self._name, *self._others}
        self.notes = [*table.notes, *[f"It was read as {self.system}."] * bool(self.system)]
        if left := [str(number) for number, _ in self.left_out]:
            self.notes.append(f"These rows are not students, and were left out: {', '.join(left)}.")

    @property
    def identified_by(self) -> str:
        columns = " and ".join(repr(self.headings[column]) for column in self._id)
        return f"Students are identified by {'what comes before the @ in ' * self._local}{columns}."

    def student(self, number: int, cells: list[str]) -> Student:
        id, name = (_joined(cells, columns) for columns in (self._id, self._name))
        known_as = {self.headings[column]: text for column in self._others if (text := cell(cells, column))}
        return Student(id.partition("@")[0] if self._local else id, name, number, known_as)

    def _heading_row(self, start: Sequence[Row]) -> Row:
        # A title such as "List by student ID" is a heading too, but a narrower one than the table's.
        tops = [row for row in start if self._named(row[1])] or [row for row in start if any(self._candidates(row[1]))]
        if not tops:
            listed = ", ".join(repr(cell[:30]) for cell in max((cells for _, cells in start), key=len)[:12])
            raise InputError(
                f"No column of IDs or names was found among {listed}. Head it 'ID' or 'Name', or give its heading "
                "with id_column=."
            )
        return max(tops, key=lambda row: (min(len(row[1]), 2), -row[0]))

    def _chosen(self) -> list[int]:
        """Students' numbers depend on this, so a list that has been read one way must always be."""
        if named := self._named(self.headings):
            return named
        filled = [
            columns for columns in self._candidates(self.headings) if any(_joined(c, columns) for _, c in self.rows)
        ]
        if not filled:
            raise InputError("The columns of IDs and names are empty.")
        columns, emails = filled[0], self._matching(self.headings, _EMAILS)[:1]
        if len(columns) > 1 and columns != self._halves(self.headings):
            both = " or ".join(repr(self.headings[column]) for column in columns)
            raise InputError(f"The students could be identified by {both}. Say which with id_column=.")
        if columns == self._name and emails in filled:
            people = {(identity(_joined(cells, columns)), identity(_joined(cells, emails))) for _, cells in self.rows}
            if self._is_signed_in() and all("@" in email for _, email in people):
                return emails
            if len({name for name, _ in people}) < len(people):  # namesakes
                return emails
        return columns

    def _candidates(self, cells: list[str]) -> Iterator[list[int]]:
        """The columns that could identify a student, with the best first."""
        canvas = _CANVAS_IDS if "Canvas" in exports.system_of(cells) else ()
        yield from (self._matching(cells, (pattern,)) for pattern in (*canvas, *_IDS, *_NAMES))
        yield self._halves(cells)
        yield self._matching(cells, _EMAILS)

    def _named(self, cells: list[str]) -> list[int]:
        """The column that id_column names, or the two halves of a name."""
        for same in (str, str.casefold):
            found = [i for name in self._wanted for i, text in enumerate(cells) if same(text) == same(name)]
            if found:
                return self._halves(cells) if sorted(found) == sorted(self._halves(cells)) else found[:1]
        return []

    def _is_signed_in(self) -> bool:
        return self._asks is not None and "Microsoft" in self.system

    def _matching(self, cells: list[str], patterns: tuple[str, ...]) -> list[int]:
        words = [
            re.sub(r"[_\s]+", " ", re.sub("(?<=[a-z])(?=[A-Z])", " ", text)).lower().strip("#?:*. ") for text in cells
        ]
        counter = "|^id$" * (self._asks is not None and "Microsoft" in exports.system_of(cells))
        usable = [
            i
            for i, text in enumerate(cells)
            if not re.search(rf"^(question|section|item) (sis )?id\b{counter}", words[i])
            and not exports.is_scoring(text)
            and not (self._asks and self._asks(text))
        ]
        return next(filter(None, ([i for i in usable if re.search(pattern, words[i])] for pattern in patterns)), [])

    def _halves(self, cells: list[str]) -> list[int]:
        halves = [column for pattern in _HALVES for column in self._matching(cells, (pattern,))[:1]]
        return halves if len(halves) == 2 else []


def _joined(cells: list[str], columns: list[int]) -> str:
    return " ".join(" ".join(cell(cells, column) for column in columns).split())


def class_table(source: object, *, id_column: Sequence[str] | None = None, encoding: str | None = None) -> People:
    try:
        return People(source, id_column=id_column, encoding=encoding)
    except InputError as error:
        raise InputError(f"The class list: {error}") from None


def require_used(id_column: Sequence[str] | None, *tables: People | None) -> None:
    if id_column and not any(table and table.obeyed for table in tables):
        raise InputError(f"No column is headed {' or '.join(map(repr, id_column))}. Check id_column=.")


def read_class(
    source: object, *, id_column: Sequence[str] | None = None, encoding: str | None = None
) -> tuple[list[Student], list[str]]:
    """The students of a class list, in its order, and notes on how it was read."""
    table = class_table(source, id_column=id_column, encoding=encoding)
    require_used(id_column, table)
    return enrolled(table), [*table.notes, table.identified_by]


def enrolled(table: People) -> list[Student]:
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
    return list(students.values())
