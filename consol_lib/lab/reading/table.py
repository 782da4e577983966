"""Finding the table among a file's rows, and the columns that a reader wants in the table."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise
from typing import TypeAlias

import numpy as np

from consol_lib import arguments
from consol_lib.arguments import Array
from consol_lib.errors import InputError
from consol_lib.lab.reading import cells, clock, headings
from consol_lib.lab.reading.files import COMMENT, Grid, Row
from consol_lib.lab.reading.headings import Heading, Role, heading, unit_in
from consol_lib.units import Quantity

Column: TypeAlias = str | int | None  # a heading, or a number counted from 1
_ROLES = (headings.TIME, headings.READING, headings.STRESS, headings.VOID_RATIO)
_LOOKED_AT = 300  # rows, in search of the headings


class Table:
    def __init__(self, grid: Grid, *, header_row: int | None = None, decimal: str | None = None) -> None:
        self._decimal = None if decimal is None else arguments.option(decimal, "decimal", (".", ","))
        self._in_order, self.notes, self._taken = grid.in_order, list(grid.notes), set[int]()
        top = None if grid.in_order else _header_index(grid.rows, header_row)
        start = (0 if grid.in_order else _first_data(grid.rows)) if top is None else top + 1
        names = [] if top is None else grid.rows[top][1]
        units = grid.rows[start][1] if names and start < len(grid.rows) and _is_units(grid.rows[start][1]) else []
        self.preamble = "\n".join(" ".join(row) for _, row in grid.rows[:start])
        if skipped := [number for number, row in grid.rows[: start if top is None else top] if _is_data(row)]:
            self.notes.append(f"{_rows(skipped)} above the headings, and not read as data.")
        self.row_numbers, self._rows = self._body(grid.rows[start + bool(units) :], names)
        width = max(map(len, self._rows[:_LOOKED_AT]))
        names = _regrouped(names, width) if grid.spaced and len(names) > width else names
        width = max(width, len(names))
        self.headings = [heading(_cell(names, index), _cell(units, index)) for index in range(width)]

    def _body(self, rows: list[Row], names: list[str]) -> tuple[list[int], list[list[str]]]:
        end = len(rows)
        while end and not any(map(cells.is_value, rows[end - 1][1])) and len(rows[end - 1][1]) < max(len(names), 2):
            end -= 1
        numbers, kept, aside = [], [], [number for number, _ in rows[end:]]
        for number, row in rows[:end]:
            if row == names or (row[0].startswith(COMMENT) and not _is_error(row[0])):
                aside.append(number)
            elif names and len(row) > len(names) and cells.is_value(row[len(names)]):
                raise InputError(
                    f"Row {number} has more values than there are headings ({', '.join(names)}). If its decimals have "
                    "commas, save the file with semicolons between the columns. Otherwise give each column a heading."
                )
            else:
                numbers.append(number)
                kept.append(row)
        if aside:
            self.notes.append(f"{_rows(sorted(aside))} comment or text, and not read as data.")
        if len(kept) < 2:
            raise InputError("The file has fewer than two rows of numbers. Each reading needs a row of its own.")
        return numbers, kept

    def text(self, column: int) -> list[str]:
        return [row[column] if column < len(row) else "" for row in self._rows]

    def label(self, column: int) -> str:
        text = self.headings[column].text
        return f"column {column + 1}" + (f" ({text[:40]!r})" if text else "")

    def candidates(self, role: Role) -> list[int]:
        """The columns with the best claim to the role, by their headings."""
        ranks = {index: role.rank(self.headings[index]) for index in self._free()}
        claims = {index: (len(set(self.text(index))) == 1, *rank) for index, rank in ranks.items() if rank}
        return [index for index, claim in claims.items() if claim == min(claims.values())]

    def take(self, wanted: Sequence[tuple[Role, Column]]) -> list[int]:
        """A column for each role: the one chosen, the one whose heading says so, or the only one left."""
        found = {role.argument: self._chosen(role, choice) for role, choice in wanted if choice is not None}
        self._taken |= set(found.values())
        if len(set(found.values())) < len(found):
            raise InputError(f"{' and '.join(found)} name the same column. {self._listing()}")
        for role, _ in wanted:
            if role.argument not in found and (best := self.candidates(role) or self._by_content(role)):
                if len(best) > 1 and not (role is headings.TIME and all(map(self._is_moments, best))):
                    raise self._unclear(role, f"could be in {' or '.join(map(self.label, best))}")
                found[role.argument] = best[0]
                self._taken.add(best[0])
        missing = [role for role, _ in wanted if role.argument not in found]
        free = [i for i in self._free() if not any(role.meaning(self.headings[i]) for role in _ROLES)]
        # The last column left is no void ratio if it has a unit, and nothing at all if it is something else's change.
        free = (
            [i for i in free if not (self.headings[i].derived or (self.headings[i].stated and not missing[0].like))]
            if missing
            else []
        )
        if missing and not (len(free) == len(missing) and (self._in_order or len(free) == 1)):
            raise self._unclear(missing[0], "was not found")
        for role, index in zip(missing, free, strict=True):
            found[role.argument] = index
            if self.headings[index].name:
                self.notes.append(f"{role.noun.capitalize()} is taken from {self.label(index)}, the only one left.")
        self._taken |= set(found.values())
        return [found[role.argument] for role, _ in wanted]

    def _free(self) -> list[int]:
        """Columns that hold values, and have no role yet."""
        rows = self._rows[:_LOOKED_AT]
        unused = (index for index in range(len(self.headings)) if index not in self._taken)
        return [index for index in unused if any(cells.is_value(_cell(row, index)) for row in rows)]

    def _is_moments(self, column: int) -> bool:
        return cells.is_moment(_cell(self._rows[0], column))

    def _by_content(self, role: Role) -> list[int]:
        """Columns whose cells say what they are: dates, clock times, or numbers with a unit."""
        if role is headings.TIME and (moments := [index for index in self._free() if self._is_moments(index)]):
            return moments
        units = {index: unit_in(_cell(self._rows[-1], index).lstrip("-+−0123456789., ")) for index in self._free()}
        return [index for index, unit in units.items() if unit and role.like and unit.is_compatible_with(role.like)]

    def _chosen(self, role: Role, choice: Column) -> int:
        wanted = str(choice).strip().casefold()
        named = [
            i for i, h in enumerate(self.headings) if isinstance(choice, str) and wanted in (h.text.casefold(), h.name)
        ]
        if len(named) == 1:
            return named[0]
        if not named and wanted.isdecimal() and 1 <= int(wanted) <= len(self.headings):
            return int(wanted) - 1
        raise InputError(f"{role.argument} = {choice!r} does not name one column. {self._listing()}")

    def _listing(self) -> str:
        shown = (f"{i + 1}: {(h.text or _cell(self._rows[0], i))[:30]!r}" for i, h in enumerate(self.headings[:20]))
        named = any(h.text for h in self.headings)
        return f"{'The columns are' if named else 'There are no headings, and the columns begin'} {', '.join(shown)}."

    def _unclear(self, role: Role, how: str) -> InputError:
        return InputError(
            f"{role.noun.capitalize()} {how}. {self._listing()} If one of them is {role.noun}, give its heading or "
            f"its number with {role.argument}=."
        )

    @cached_property
    def _marks(self) -> set[str]:
        return cells.decimal_marks([cell for row in self._rows[:_LOOKED_AT] for cell in row])

    def plain(self, column: int) -> Array:
        values, units = cells.numbers(
            self.text(column), self.row_numbers, self.label(column), self._decimal, self._marks
        )
        if units:
            raise self.bad(next(index for index, unit in enumerate(units) if unit), column, "it should have no unit")
        return values

    def bad(self, index: int, column: int, cause: str) -> InputError:
        return cells.bad_cell(self.row_numbers[index], self.label(column), _cell(self._rows[index], column), cause)

    def measured(self, column: int, role: Role, given: object, unit: str, *, fill: bool = False) -> Array:
        """The column in `unit`. Its own unit is in each cell, or is `given`, or is in its heading.

        With `fill`, an empty cell repeats the one above it.
        """
        text, last = self.text(column), ""
        if fill:
            text = [last := cell or last for cell in text]
        values, units = cells.numbers(text, self.row_numbers, self.label(column), self._decimal, self._marks)
        scales: dict[str, float] = {}
        for index, written in enumerate(units or [""]):
            if written not in scales and (written or not units or values[index]):
                own = unit_in(written) if written else self._unit(column, role, given, unit)
                if own is None or not own.is_compatible_with(unit):
                    raise self.bad(index, column, f"that is not a number in a unit like {unit}")
                scales[written] = own.m_as(unit)
        return np.asarray(values * ([scales.get(written, 0) for written in units] if units else scales[""]))

    def _unit(self, column: int, role: Role, given: object, like: str) -> Quantity:
        found: Heading = self.headings[column]
        argument = f"{role.argument}_unit"
        example = {"s": "'min'", "mm": "'mm', or '0.01 mm' for a dial's divisions", "%": "'%', or 'm/m'"}.get(like)
        if given is None:
            if found.unit is not None and found.unit.is_compatible_with(like):
                return found.unit
            fault = f"has {found.stated!r} for its unit, which does not fit" if found.stated else "has no unit"
            raise InputError(
                f"{role.noun.capitalize()}, in {self.label(column)}, {fault}. "
                f"Give the unit, as in {argument}={example or repr(like)}."
            )
        unit = unit_in(f"{given}") if not isinstance(given, int | float) else None
        if unit is None or not unit.is_compatible_with(like):
            raise InputError(f"{argument} = {given!r} is not a unit for {role.noun}. Try {example or repr(like)}.")
        if found.unit is not None and found.unit != unit:
            self.notes.append(f"{argument} = {given!r} is used in place of the file's {found.stated!r}.")
        return unit

    def seconds(self, column: int, given: object, day_first: bool | None) -> Array:
        """Elapsed time, from numbers, clock times or dates. A date and a time may be in two columns."""
        if not self._is_moments(column):
            return self.measured(column, headings.TIME, given, "s")
        text = self.text(column)
        for other in filter(self._is_moments, self._free()):
            more = self.text(other)
            dates, times = (more, text) if ":" in text[0] else (text, more)
            if ":" not in dates[0] and clock.is_time_only(times[0]):
                last = ""
                text = [
                    f"{(last := date or last)} {time}" if time else "" for date, time in zip(dates, times, strict=True)
                ]
                self._taken.add(other)
                break
        unit = self.headings[column].unit if given is None else self._unit(column, headings.TIME, given, "s")
        leading = unit.m_as("s") if unit is not None and str(unit.units) in ("h", "min") else None
        time, notes = clock.seconds(text, self.row_numbers, self.label(column), leading=leading, day_first=day_first)
        self.notes += notes
        return time


def _cell(row: list[str], index: int) -> str:
    return row[index] if index < len(row) else ""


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


def _first_data(rows: list[Row]) -> int:
    """Where rows of values begin to follow one another. A title may hold values too, but stands alone."""
    start = [(index, row) for index, (_, row) in enumerate(rows[:_LOOKED_AT]) if not row[0].startswith(COMMENT)]
    for (index, row), (_, following) in pairwise(start):
        if _is_data(row) and _is_data(following):
            # A bad cell in the very first row must be reported, and not be taken for a title.
            while index and len(above := rows[index - 1][1]) == len(row) and any(map(cells.is_value, above)):
                index -= 1
            return index
    raise InputError("No table was found. It needs at least two rows, each with a number in two columns.")


def _header_index(rows: list[Row], header_row: int | None) -> int | None:
    if header_row is not None:
        numbers = [number for number, _ in rows]
        if header_row not in numbers:
            raise InputError(f"header_row = {header_row!r}, but that row is empty or is not in the file.")
        return numbers.index(header_row)
    scores = {}
    for index, (_, row) in enumerate(rows[:_LOOKED_AT]):
        if len(row) > 1 and not any(map(cells.is_value, row)):
            names = [heading(cell) for cell in row[:50]]
            # Names count for more than units, which may have a row of their own.
            scores[index] = sum(
                max((2 if role.meaning(h) else role.rank(h) is not None) for h in names) for role in _ROLES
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


def _rows(numbers: list[int]) -> str:
    listed = ", ".join(map(str, numbers[:8])) + (f" and {len(numbers) - 8} more" if len(numbers) > 8 else "")
    return f"Rows {listed} are" if len(numbers) > 1 else f"Row {listed} is"
