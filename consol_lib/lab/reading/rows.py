"""Numbered rows of text, held compactly, and the limits on how many there may be."""

from __future__ import annotations

from array import array
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import TypeAlias, overload

from consol_lib.errors import InputError

Row: TypeAlias = tuple[int, list[str]]

LARGEST = 100_000_000  # bytes, and unpacked for a workbook. A day of readings each second is 2 MB
MOST_CELLS = 20_000_000  # up to the last value in each row, and one more for the row itself
MOST_COLUMNS = 16_384  # as in a spreadsheet
COMMENT = ("#", "//")
_JOINT = "\0"  # which no cell can hold


def within_limit(size: int, what: str) -> None:
    if size > LARGEST:
        raise InputError(f"{what} is over the limit of {LARGEST // 10**6} MB. Save just the readings that you need.")


def within_cells(count: int) -> None:
    if count > MOST_CELLS:
        raise InputError(f"The table is over the limit of {MOST_CELLS:,} cells. Save just the part that you need.")


class Rows(Sequence[Row]):
    """Those that are not empty. Each is kept as one string, since a list of cells takes four times the memory."""

    def __init__(self, rows: Iterable[tuple[int, Iterable[str]]] = ()) -> None:
        self.numbers, self._texts, self.cells = array("q"), list[str](), 0
        for number, row in rows:
            if text := _JOINT.join([cell.strip() for cell in row]).rstrip(_JOINT):
                if (width := text.count(_JOINT) + 1) > MOST_COLUMNS:
                    raise InputError(f"Row {number} is over the limit of {MOST_COLUMNS:,} columns.")
                self.cells += width + 1
                within_cells(self.cells)
                self.numbers.append(number)
                self._texts.append(text)

    def __len__(self) -> int:
        return len(self._texts)

    @overload
    def __getitem__(self, index: int) -> Row: ...
    @overload
    def __getitem__(self, index: slice) -> Rows: ...
    def __getitem__(self, index: int | slice) -> Row | Rows:
        if isinstance(index, slice):
            return self.only(range(len(self))[index])
        return self.numbers[index], self._texts[index].split(_JOINT)

    def __iter__(self) -> Iterator[Row]:
        return zip(self.numbers, (text.split(_JOINT) for text in self._texts), strict=True)

    def only(self, indices: Sequence[int]) -> Rows:
        """Some of the rows, which share their text with these."""
        some = Rows()
        some.numbers, some._texts = (
            array("q", map(self.numbers.__getitem__, indices)),
            [self._texts[i] for i in indices],
        )
        return some

    def column(self, index: int) -> Iterator[str]:
        return (cell(text.split(_JOINT, index + 1), index) for text in self._texts)


def cell(row: Sequence[str], index: int) -> str:
    return row[index] if index < len(row) else ""


@dataclass(frozen=True)
class Grid:
    """The rows of one sheet, each with its number in the file.

    Columns that are `in_order` need no headings. In a `spaced` file, a heading of several words may have been cut up.
    If it was made from another `layout`, its first column numbers the steps, and `places` say where each of those was.
    """

    rows: Rows
    notes: list[str] = field(default_factory=list)
    in_order: bool = False
    spaced: bool = False
    layout: str = "one table, with a row for each reading"
    places: Sequence[str] = ()
    across: bool = False  # whether the rows' numbers are those of columns
    above: str = ""  # the titles and particulars that are not among the rows
