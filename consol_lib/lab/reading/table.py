"""The columns that a reader wants in a table, and a record of how each was understood."""

from __future__ import annotations

import datetime as dt
import re
from collections.abc import Sequence
from functools import cached_property
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from consol_lib import arguments
from consol_lib.arguments import Array
from consol_lib.errors import InputError
from consol_lib.lab.reading import cells, clock
from consol_lib.lab.reading.finding import LOOKED_AT, ROLES, find
from consol_lib.lab.reading.headings import FILL, READING, STAGE, TIME, Role, unit_in
from consol_lib.lab.reading.rows import Grid, cell
from consol_lib.units import Quantity

Column: TypeAlias = str | int | None  # a heading, or a number counted from 1
# After a name: perhaps "of specimen" or "at start", but nothing that speaks of the end; perhaps a symbol and a unit in
# brackets; and then the number and perhaps its unit.
_PARTICULAR = (
    r"(?![a-z ]*\b(?:end|after|final)\b)(?: (?:of|at|before) [a-z ]{3,35}?)?"
    r"(?:,? [a-z]_?[0oi]?)?(?: ?[(\[]([^()\[\]]*)[)\]])?[^\w\n]{1,5}(\d+(?:[.,]\d+)?) ?(\w*)"
)
FEW = 8  # columns are compared with one another only if there are no more than this


class Table:
    """`roles` has the role of each column that is in use, and `said` what was understood, by topic."""

    def __init__(self, grid: Grid, *, header_row: int | None = None, decimal: str | None = None) -> None:
        self._decimal = None if decimal is None else arguments.option(decimal, "decimal", (".", ","))
        self._grid, found = grid, find(grid, header_row)
        self.headings, self.rows = found.headings, found.rows
        self.preamble = "\n".join([grid.above, *(" ".join(filter(None, row)) for _, row in found.preamble)])
        self.notes, self.roles, self.said = list(grid.notes), dict[int, Role](), {"Layout": grid.layout}
        self.began: dt.datetime | None = None  # the date of the first reading, if there are dates
        self._left_out = [*map(str, found.above + found.aside)]
        for numbers, why in ((found.above, "above the headings"), (found.aside, "comment or text")):
            self.notes += [f"{self._some(list(map(str, numbers)))} {why}, and not read as data."] * bool(numbers)

    @property
    def understood(self) -> tuple[str, ...]:
        left_out = f"{self._some(self._left_out)} left out" if self._left_out else "None is left out"
        said = self.said | {"Readings": f"{len(self.rows)} are used. {left_out}"}
        return tuple(f"{topic}: {text}." for topic, text in said.items())

    @property
    def _row(self) -> str:
        return "Column" if self._grid.across else "Row"

    def _some(self, places: list[str]) -> str:
        listed = ", ".join(places[:8]) + (f" and {len(places) - 8} more" if len(places) > 8 else "")
        return f"{self._row}s {listed} are" if len(places) > 1 else f"{self._row} {listed} is"

    def _place(self, index: int) -> str:
        number, row = self.rows[index]
        place = self._grid.places[int(row[0]) - 1] if self._grid.places else "above"
        return str(number) if place.startswith("above") else f"{number} {place}"

    def where(self, index: int) -> str:
        """The row as the file has it, to begin a sentence."""
        return f"{self._row} {self._place(index)}"

    def keep(self, kept: NDArray[np.bool_], why: str = "") -> None:
        """Leave out the other rows. With a reason, they are named in a note."""
        if kept.all():
            return
        if kept.sum() < 2:
            raise InputError("The file has fewer than two readings. Each needs a number in every column that is used.")
        if why:
            gone = np.flatnonzero(~kept).tolist()
            places = [self._place(index) for index in gone[:8]] + [""] * (len(gone) - 8)
            self._left_out += places
            self.notes.append(f"{self._some(places)} left out: {why}.")
        self.rows = self.rows.only(np.flatnonzero(kept).data)

    def text(self, column: int) -> list[str]:
        return list(self.rows.column(column))

    def cell(self, index: int, column: int) -> str:
        return cell(self.rows[index][1], column)

    def varies(self, column: int, least: int = 2) -> bool:
        """Whether it has at least so many different values."""
        seen = set[str]()
        return any(len(seen := seen | {text}) >= least for text in self.rows.column(column) if text)

    def label(self, column: int) -> str:
        text = self.headings[column].text
        if self._grid.places or self._grid.across:
            return f"the {'series' if self._grid.across else 'column'} {text[:40]!r}"
        return f"column {column + 1}" + (f" ({text[:40]!r})" if text else "")

    def claims(self, role: Role) -> dict[int, tuple[int, ...]]:
        """The columns whose headings could mean the role. The lowest has the best claim."""
        ranks = {index: role.rank(self.headings[index]) for index in self.free()}
        return {index: (not self.varies(index), *rank) for index, rank in ranks.items() if rank}

    def candidates(self, role: Role) -> list[int]:
        claims = self.claims(role)
        return [index for index, claim in claims.items() if claim == min(claims.values())]

    def take(self, wanted: Sequence[tuple[Role, Column]]) -> list[int]:
        """A column for each role: the one chosen, the one whose heading says so, or the only one left."""
        found = {role.argument: self.chosen(role.argument, choice) for role, choice in wanted if choice is not None}
        if len(set(found.values())) < len(found):
            raise InputError(f"{' and '.join(found)} name the same column. {self._listing()}")
        self.roles |= {found[role.argument]: role for role, _ in wanted if role.argument in found}
        for role, _ in wanted:
            if role.argument not in found and (best := self.candidates(role) or self._by_content(role)):
                found[role.argument] = self._settled(role, best)
                self.roles[found[role.argument]] = role
        missing = [role for role, _ in wanted if role.argument not in found]
        free = self.unnamed(missing[0]) if missing else []
        if missing and not (len(free) == len(missing) and (self._grid.in_order or len(free) == 1)):
            raise self.unclear(missing[0], "was not found")
        for role, index in zip(missing, free, strict=True):
            found[role.argument], self.roles[index] = index, role
            if self.headings[index].name:
                self.notes.append(f"{role.noun.capitalize()} is taken from {self.label(index)}, the only one left.")
        return [found[role.argument] for role, _ in wanted]

    def unnamed(self, role: Role) -> list[int]:
        """The columns that could be anything. One with a unit is no void ratio, and a change is nothing at all."""
        return [
            index
            for index, each in ((index, self.headings[index]) for index in self.free())
            if not (any(other.meaning(each) for other in (*ROLES, STAGE, FILL)) or each.derived)
            and not (each.stated and not role.like)
        ]

    def _settled(self, role: Role, best: list[int]) -> int:
        """Of columns with equal claims, the one to use. They must be one quantity, or the user is asked."""
        if len(best) == 1:
            return best[0]
        if role is TIME and (all(map(self._is_moments, best)) or self._smaller_units(best[0]) == best[1:]):
            return best[0]
        last = [
            column
            for column in best
            if re.search(r"\b(final|end|after|total|cumulative|effective)\b", self.headings[column].name)
        ]
        if role is not TIME and len(last) == 1:  # the others are from the start of each load, or are parts of it
            return last[0]
        series = [values for column in best[:FEW] if (values := self.attempt(column)) is not None]
        restarts = [bool((np.diff(values) < 0).any()) for values in series]
        if role is TIME and len(best) == 2 and sorted(restarts) == [False, True]:
            return best[restarts.index(True)]  # a logger's time in the stage, beside its time in the test
        units = [unit.to_base_units().magnitude for column in best if (unit := self.headings[column].unit) is not None]
        if len(series) == len(units) == len(best):
            first, *others = (np.abs(values - values[0]) * unit for values, unit in zip(series, units, strict=True))
            if all(np.allclose(first, other, rtol=0, atol=0.003 * first.max()) for other in others):
                return best[0]
        raise self.unclear(role, f"could be in {' or '.join(map(self.label, best[:FEW]))}")

    def free(self) -> list[int]:
        """Columns that hold values, and have no role yet."""
        return [index for index in self._with_values if index not in self.roles]

    @cached_property
    def _with_values(self) -> list[int]:
        return sorted({i for _, row in self.rows[:LOOKED_AT] for i, text in enumerate(row) if cells.is_value(text)})

    def _is_moments(self, column: int) -> bool:
        return cells.is_moment(self.cell(0, column))

    def _by_content(self, role: Role) -> list[int]:
        """Columns whose cells say what they are: dates, clock times, or numbers with a unit."""
        if role is TIME and (moments := [index for index in self.free() if self._is_moments(index)]):
            return moments
        units = {index: unit_in(self.cell(-1, index).lstrip("-+−0123456789., ")) for index in self.free()}
        return [index for index, unit in units.items() if unit and role.like and unit.is_compatible_with(role.like)]

    def chosen(self, argument: str, choice: Column) -> int:
        wanted = str(choice).strip().casefold()
        named = [
            i for i, h in enumerate(self.headings) if isinstance(choice, str) and wanted in (h.text.casefold(), h.name)
        ]
        if len(named) == 1:
            return named[0]
        if not named and wanted.isdecimal() and 1 <= int(wanted) <= len(self.headings):
            return int(wanted) - 1
        raise InputError(f"{argument} = {choice!r} does not name one column. {self._listing()}")

    def _listing(self) -> str:
        shown = (f"{i + 1}: {(h.text or self.cell(0, i))[:30]!r}" for i, h in enumerate(self.headings[:20]))
        named = any(h.text for h in self.headings)
        return f"{'The columns are' if named else 'There are no headings, and the columns begin'} {', '.join(shown)}."

    def unclear(self, role: Role, how: str) -> InputError:
        return InputError(
            f"{role.noun.capitalize()} {how}. {self._listing()} If one of them is {role.noun}, give its heading or "
            f"its number with {role.argument}=."
        )

    def bad(self, index: int, column: int, cause: str) -> InputError:
        text = self.cell(index, column)
        held = f"has {text[:40]!r} in {self.label(column)}: {cause}" if text else f"has nothing in {self.label(column)}"
        return InputError(f"{self.where(index)} {held}. Correct it, or put # at the start of the row to leave it out.")

    @cached_property
    def _marks(self) -> set[str]:
        return cells.decimal_marks([text for _, row in self.rows[:LOOKED_AT] for text in row])

    def _numbers(self, column: int, text: list[str]) -> tuple[Array, list[str]]:
        return cells.numbers(text, lambda index, cause: self.bad(index, column, cause), self._decimal, self._marks)

    def attempt(self, column: int) -> Array | None:
        """The bare numbers of a column that may not be needed, with a gap as zero. None if it has others."""
        try:
            return self._numbers(
                column, ["0" if cells.is_missing(text) else text for text in self.rows.column(column)]
            )[0]
        except InputError:
            return None

    def plain(self, column: int) -> Array:
        values, units = self._numbers(column, self.text(column))
        if units:
            raise self.bad(next(index for index, unit in enumerate(units) if unit), column, "it should have no unit")
        self._say(column, "")
        return values

    def measured(self, column: int, given: object, unit: str, *, blank: str | None = None) -> Array:
        """The column in `unit`. Its own unit is in each cell, or is `given`, or is in its heading.

        An empty cell is an error, unless `blank` is "zero", or "above" for the cell above it.
        """
        text, last = self.text(column), "0" * (blank == "zero")
        if blank:
            text = [each or last if blank == "zero" else (last := each or last) for each in text]
        values, units = self._numbers(column, text)
        scales: dict[str, float] = {}
        for index, written in enumerate(units or [""]):
            if written not in scales and (written or not units or values[index]):
                own = unit_in(written) if written else self.unit(column, given, unit)
                if own is None or not own.is_compatible_with(unit):
                    raise self.bad(index, column, f"that is not a number in a unit like {unit}")
                scales[written] = own.m_as(unit)
                self._say(column, ", with the unit in each cell" if units else f", in {_spoken(own)}")
        return np.asarray(values * ([scales.get(written, 0) for written in units] if units else scales[""]))

    def _say(self, column: int, how: str) -> None:
        self.said[self.roles[column].noun.removeprefix("the ").capitalize()] = self.label(column) + how

    def unit(self, column: int, given: object, like: str) -> Quantity:
        found, role = self.headings[column], self.roles[column]
        argument = f"{role.argument}_unit"
        example = {"s": "'min'", "mm": "'mm', or '0.01 mm' for a dial's divisions", "%": "'%', or 'm/m'"}.get(like)
        if given is None and found.unit is not None and found.unit.is_compatible_with(like):
            return found.unit
        if given is None and role is READING and (count := self.particular("least count|(?:one|1) div\\w*", "mm")):
            return count
        if given is None:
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

    def particular(self, words: str, like: str | None) -> Quantity | None:
        """A value that a line above the table states, as "Initial height (mm) 20" or "e0 = 1.1" does."""
        if not (found := re.search(rf"(?i)\b(?:{words}){_PARTICULAR}", self.preamble)):
            return None
        unit = unit_in(found[1] or found[3]) if like else unit_in("m/m")
        fits = unit is not None and unit.is_compatible_with(like or "m/m")
        return float(found[2].replace(",", ".")) * unit if fits and unit is not None else None

    def _smaller_units(self, column: int) -> list[int]:
        """The columns after one of hours, say, that hold its minutes and its seconds."""
        parts, larger = [], self.headings[column].unit
        for other in range(column + 1, min(column + 4, len(self.headings))):
            unit = self.headings[other].unit
            if larger is None or unit is None or not unit.is_compatible_with("s") or not larger.is_compatible_with("s"):
                break
            if not unit < larger or (values := self.attempt(other)) is None or values.max() * unit >= larger:
                break
            parts.append(other)
            larger = unit
        whole = self.attempt(column) if parts else None
        return parts if whole is not None and not (whole % 1).any() else []

    def seconds(self, column: int, given: object, day_first: bool | None) -> Array:
        """Elapsed time, from numbers, clock times or dates. It may be spread over several columns."""
        if parts := self._smaller_units(column):
            self.roles |= dict.fromkeys(parts, TIME)
            total = sum(self.measured(part, None, "s", blank="zero") for part in (column, *parts))
            units = ", ".join(self.headings[part].stated for part in (column, *parts))
            self.said["Time"] = f"the sum of {len(parts) + 1} columns, in {units}"
            return np.asarray(total)
        if not self._is_moments(column):
            return self.measured(column, given, "s")
        text = self.text(column)
        for other in filter(self._is_moments, self.free()):
            dates, times = (other, column) if ":" in text[0] else (column, other)
            if ":" not in self.cell(0, dates) and clock.is_time_only(self.cell(0, times)):
                last, pairs = "", zip(self.rows.column(dates), self.rows.column(times), strict=True)
                text = [f"{(last := date or last)} {time}" if time else "" for date, time in pairs]
                self.roles[other] = TIME
                break
        if re.fullmatch(r"(?i)m+:s+", self.headings[column].stated) and all(
            re.search(r":\d\d:00\.?0*$", t) for t in text
        ):
            text = [each.rpartition(":")[0] for each in text]
            self.notes.append(
                "The heading says minutes and seconds, though a spreadsheet has stored hours and minutes."
            )
        unit = self.headings[column].unit if given is None else self.unit(column, given, "s")
        leading = unit.m_as("s") if unit is not None and str(unit.units) in ("h", "min") else None
        found = clock.read(
            text, lambda i, cause: self.bad(i, column, cause), self.where, leading=leading, day_first=day_first
        )
        self.notes, self.began = self.notes + found.notes, found.began
        self._say(column, f", as dates from {found.began:%Y-%m-%d}" if found.began else ", as times on a clock")
        return found.seconds


def _spoken(unit: Quantity) -> str:
    return str(unit.units) if unit.magnitude == 1 else f"units of {unit.magnitude:.4g} {unit.units}"
