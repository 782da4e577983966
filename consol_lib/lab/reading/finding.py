"""Finding a table among the rows of a sheet: its titles, its headings and its readings."""

from __future__ import annotations

import re
from array import array
from dataclasses import dataclass
from itertools import pairwise, zip_longest

from consol_lib.errors import InputError
from consol_lib.lab.reading import cells
from consol_lib.lab.reading.headings import READING, STRESS, TIME, VOID_RATIO, Heading, heading, unit_in
from consol_lib.lab.reading.rows import COMMENT, Grid, Rows, cell

ROLES = (TIME, READING, STRESS, VOID_RATIO)
LOOKED_AT = 300  # rows, in search of the headings


@dataclass(frozen=True)
class Found:
    preamble: Rows
    headings: list[Heading]
    rows: Rows
    above: list[int]  # the numbers of rows above the headings that hold values
    aside: list[int]  # and of those below them that are comment or text


def perhaps(grid: Grid) -> Found | None:
    try:
        return find(grid)
    except InputError:
        return None


def find(grid: Grid, header_row: int | None = None) -> Found:
    rows = grid.rows
    top = None if grid.in_order else 0 if grid.places or grid.across else _header_index(rows, header_row)
    start = (0 if grid.in_order else _first_data(rows)) if top is None else top + 1
    names = [] if top is None else rows[top][1]
    units = rows[start][1] if names and start < len(rows) and _is_units(rows[start][1]) else []
    if names and not units and start < len(rows) and _is_under_merged(rows[start][1], names):
        names, start = _joined(names, rows[start][1]), start + 1
    above = [number for number, row in rows[: start if top is None else top] if _is_data(row)]
    body, aside = _body(rows, start + bool(units), names)
    width = max(len(row) for _, row in body[:LOOKED_AT])
    names = _regrouped(names, width) if grid.spaced and len(names) > width else names
    if top and not units and all(unit_in(text) for text in rows[top - 1][1]) and len(rows[top - 1][1]) == len(names):
        units = rows[top - 1][1]  # written above the names
    headings = [heading(cell(names, index), cell(units, index)) for index in range(max(width, len(names)))]
    return Found(rows[: start if top is None else top], headings, body, above, aside)


def _is_under_merged(row: list[str], names: list[str]) -> bool:
    """Whether it is a second row of headings, such as the names of plates under one "Settlement (mm)"."""
    own = [index for index, text in enumerate(row) if text]
    return own[0] > 0 and not any(map(cells.is_value, row)) and any(not cell(names, index) for index in own[1:])


def _joined(names: list[str], below: list[str]) -> list[str]:
    joined, over = [], ""
    for upper, lower in zip_longest(names, below, fillvalue=""):
        over = upper or over
        joined.append(f"{lower} {over}" if lower else upper)
    return joined


def _body(rows: Rows, start: int, names: list[str]) -> tuple[Rows, list[int]]:
    end = len(rows)
    while end > start and _is_footnote(rows[end - 1][1], names, rows[start][1]):
        end -= 1
    kept, aside, widest = array("q"), list(rows.numbers[end:]), len(names)
    for index, (number, row) in enumerate(rows[start:end], start):
        if row == names or (row[0].startswith(COMMENT) and not _is_error(row[0])):
            aside.append(number)
        elif names and len(row) > widest and cells.is_value(row[widest]) and not _has_units_only(rows, start, widest):
            raise InputError(
                f"Row {number} has more values than there are headings ({', '.join(names)}). If its decimals have "
                "commas, save the file with semicolons between the columns. Otherwise give each column a heading."
            )
        else:
            kept.append(index)
    if len(kept) < 2:
        raise InputError("The file has fewer than two rows of numbers. Each reading needs a row of its own.")
    return rows.only(kept), sorted(aside)


def _has_units_only(rows: Rows, start: int, column: int) -> bool:
    """Whether a column with no heading of its own has a unit, under a heading that was merged over it."""
    return bool(unit_in(cell(rows[start - 1][1], column)))


def _is_footnote(row: list[str], names: list[str], reading: list[str]) -> bool:
    """Text under the table: a signature, say, or "Change" and a number where a `reading` has its time."""
    place, first = next((index, text) for index, text in enumerate(row) if text)
    if cells.is_value(first) or _is_error(first):
        return False
    if not any(map(cells.is_value, row)) and len(row) < max(len(names), 2):
        return True
    return cells.is_value(cell(reading, place)) and bool(re.match(r"(?![lIO][\d.,]+$)[^\W\d]", first))


def _regrouped(words: list[str], width: int) -> list[str]:
    """Headings from their words, each ending at its unit. If that does not match the columns, there are none."""
    names = [""]
    for word in words[words[0] == "%" :]:
        names[-1] = f"{names[-1]} {word}".strip()
        names += [""] * (heading(names[-1]).unit is not None)
    names = list(filter(None, names))
    return names if len(names) == width else []


def _is_error(cell: str) -> bool:
    """A spreadsheet's #N/A or #REF! is a bad cell, and no comment."""
    return cell in ("#N/A", "#NAME?") or (cell.endswith("!") and cell.isupper()) or cell.startswith("#####")


def _is_data(row: list[str]) -> bool:
    return not row[0].startswith(COMMENT) and sum(map(cells.is_value, row)) > 1


def _is_units(row: list[str]) -> bool:
    values = [cell for cell in row if cells.is_value(cell)]
    dashes = not "".join(row).strip("-–—=[]() ")
    return (dashes or any(map(unit_in, row))) and len(values) < 2 and all(map(unit_in, values))


def _first_data(rows: Rows) -> int:
    """Where rows of values begin to follow one another. A title may hold values too, but stands alone."""
    start = [(index, row) for index, (_, row) in enumerate(rows[:LOOKED_AT]) if not row[0].startswith(COMMENT)]
    for (index, row), (_, following) in pairwise(start):
        if _is_data(row) and _is_data(following):
            # A bad cell in the very first row must be reported, and not be taken for a title.
            while index and len(above := rows[index - 1][1]) == len(row) and any(map(cells.is_value, above)):
                index -= 1
            return index
    raise InputError("No table was found. It needs at least two rows, each with a number in two columns.")


def _header_index(rows: Rows, header_row: int | None) -> int | None:
    if header_row is not None:
        numbers = rows.numbers
        if header_row not in numbers:
            raise InputError(f"header_row = {header_row!r}, but that row is empty or is not in the file.")
        return numbers.index(header_row)
    scores = {}
    for index, (_, row) in enumerate(rows[:LOOKED_AT]):
        if len(row) > 1 and not any(map(cells.is_value, row)):
            names = [heading(cell) for cell in row[:50]]
            # Names count for more than units, which may have a row of their own.
            scores[index] = sum(
                max((2 if role.meaning(h) else role.rank(h) is not None) for h in names) for role in ROLES
            )
    first = _first_data(rows)
    # Headings further down would be those of a second table, unless only a few lines of particulars come first.
    near = {
        i: score
        for i, score in scores.items()
        if i < first or (score > 3 and not any(scores.get(j, 0) > 3 for j in range(first)))
    }
    near = {i: score for i, score in near.items() if any(_is_data(row) for _, row in rows[i + 1 : i + 8])}
    if not near:
        return None
    best = max(near, key=lambda index: (near[index], -abs(first - index)))
    if best and best - 1 in near and _is_units(rows[best][1]) and all(map(unit_in, filter(None, rows[best][1]))):
        best -= 1
    return best if near[best] or len(rows[best][1]) == len(rows[first][1]) else None
