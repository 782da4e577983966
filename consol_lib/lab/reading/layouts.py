"""From a sheet as it is laid out, to the one long table that the readers take.

A layout only cuts the sheet into steps, each a small table with its load. `_stacked` puts them under one another.
"""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import islice, pairwise

from consol_lib.errors import InputError
from consol_lib.lab.reading import loads
from consol_lib.lab.reading.across import turned
from consol_lib.lab.reading.cells import is_value
from consol_lib.lab.reading.columns import side_by_side
from consol_lib.lab.reading.files import holds_table, only_sheet
from consol_lib.lab.reading.finding import LOOKED_AT, Found, perhaps
from consol_lib.lab.reading.headings import READING, STAGE, STRESS, TIME, heading
from consol_lib.lab.reading.loads import Load
from consol_lib.lab.reading.rows import COMMENT, Grid, Row, Rows, cell
from consol_lib.lab.reading.steps import MOST_STEPS, TITLES, Step, kind_of, lead, titles


def long_table(sheets: Mapping[str, Grid], given: Sequence[Load] | None = None) -> Grid:
    """`given` are the loads of the steps in order, for a file that does not state them."""
    if steps := _sheet_for_each(sheets, given):
        others = (grid for grid in sheets.values() if not holds_table(grid.rows))
        above = "\n".join(titles(grid.rows[:TITLES]) for grid in (*others, *sheets.values()))
        return _stacked(steps, given, Grid(Rows(), layout="a sheet for each load", above=above))
    grid = only_sheet(sheets)
    if grid.in_order:
        return grid
    grid = turned(grid) or grid
    above = f"{grid.above}\n{titles(grid.rows[:TITLES])}"
    if steps := side_by_side(grid, given):
        return _stacked(
            steps, given, replace(grid, layout=f"a {'row' if grid.across else 'column'} for each load", above=above)
        )
    if steps := _blocks(grid):
        return _stacked(steps, given, replace(grid, layout="a block of rows for each load", above=above))
    if given:
        raise InputError("loads is for a file with a column, a block or a sheet for each load, and this has one table.")
    return grid


def _stacked(steps: list[Step], given: Sequence[Load] | None, grid: Grid) -> Grid:
    steps = [step for step in steps if step.rows]
    if not steps:
        raise InputError("The sheet has loads and times, but no readings yet.")
    if len(steps) > MOST_STEPS:
        raise InputError(f"The file has {len(steps)} loads, and the limit is {MOST_STEPS}.")
    if given and len(given) != len(steps):
        raise InputError(f"loads has {len(given)} values, but the file has {len(steps)} steps.")
    stated = [given[place] if given else step.load for place, step in enumerate(steps)]
    if None in stated:
        raise InputError(
            f"The file has {grid.layout}, but no one load is stated {steps[stated.index(None)].place}. Give all "
            f"{len(steps)} in order, as in loads='25, 50, 100 kPa'."
            + " Or choose one sheet with sheet=."
            * ("sheet" in grid.layout)
        )
    sizes = [
        float(load.number.replace(",", ".")) for load in stated if load and re.fullmatch(r"\d+([.,]\d+)?", load.number)
    ]
    if len(sizes) == len(steps) > 2 and not given and all(a > b for a, b in pairwise(sizes)):
        steps, stated = steps[::-1], stated[::-1]
        grid = replace(grid, notes=[*grid.notes, "The highest load comes first, so the steps were read in reverse."])
    units = {load.unit for load in stated if load}
    names = max((step.headings for step in steps), key=lambda names: len(list(filter(None, names))))
    title = f"Load ({min(units)})" if len(units) == 1 and min(units) else "Load"

    def rows() -> Iterator[Row]:
        yield 0, ["Step", title, *names]
        for count, (step, load) in enumerate(zip(steps, filter(None, stated), strict=True), 1):
            order, written = _matched(step, names), load.number if len(units) == 1 else " ".join(load)
            for number, row in step.rows:
                cells = ("" if index is None else cell(row, index) for index in order)
                yield number, row if row[0].startswith(COMMENT) else [str(count), written, *cells]

    return replace(grid, rows=Rows(rows()), places=[step.place for step in steps], spaced=False)


def _matched(step: Step, names: list[str]) -> list[int | None]:
    """Where each of the long table's columns is in a step. Two steps in different units must not be mixed."""
    order: list[int | None] = []
    for place, wanted in enumerate(names):
        alike = [i for i, text in enumerate(step.headings) if i not in order and kind_of(text) == kind_of(wanted)]
        order.append(place if place in alike else alike[0] if alike else None)
        if not alike and any(role.rank(heading(wanted)) for role in (TIME, READING)):
            raise InputError(f"There is no column like {wanted!r} {step.place}. Give every load the same headings.")
    return order


def _as_step(found: Found, load: Load | None, place: str) -> Step:
    """A table that may have a column for its load, which is then taken from there."""
    names, rows = [each.full for each in found.headings], found.rows
    for index, each in enumerate(found.headings):
        if STRESS.rank(each) or STAGE.rank(each):
            values = sorted(set(filter(is_value, rows[:LOOKED_AT].column(index))))
            if STRESS.rank(each) and len(values) == 1:
                load = loads.in_cell(values[0]) or Load(values[0], each.stated)
            names[index] = f"{each.name} no."  # so that it has no claim to be the stress again
    return Step(load, place, names, rows)


def _sheet_for_each(sheets: Mapping[str, Grid], given: Sequence[Load] | None) -> list[Step]:
    steps = []
    for name, grid in sheets.items() if sum(holds_table(grid.rows) for grid in sheets.values()) > 1 else ():
        found = perhaps(grid)
        if found and all(any(map(role.rank, found.headings)) for role in (TIME, READING)):
            load = loads.in_rows(row for _, row in found.preamble) or loads.in_cell(name)
            steps.append(_as_step(found, load, f"on the sheet {name!r}"))
    return steps if len(steps) > 1 and (given or any(step.load for step in steps) or len(steps) > 2) else []


def _blocks(grid: Grid) -> list[Step]:
    """Runs of readings, with a few lines of text above each that state its load or number it."""
    starts: list[tuple[int, int, Load | None]] = []  # a block's first row of text, its first reading, and its load
    for top, first in islice(_texts_between(grid.rows), 10 * MOST_STEPS):
        text = [row for _, row in grid.rows[max(top, first - TITLES) : first]]
        load = loads.in_rows(text) or next(filter(None, map(loads.in_row, reversed(text))), None)
        if load or any(re.match(loads.NUMBERED, " ".join(row).lstrip("#-=* ")) for row in text):
            starts.append((top, first, load))
    if len(starts) < 2 or len({load for *_, load in starts if load}) == 1:
        return []
    steps: list[Step] = []
    for (top, first, load), (after, *_) in pairwise([*starts, (len(grid.rows), 0, None)]):
        found, place = perhaps(replace(grid, rows=grid.rows[top:after])), f"above row {grid.rows[first][0]}"
        if found and any(map(TIME.rank, found.headings)):
            steps.append(_as_step(found, load, place))
        elif steps:  # the headings are written only once
            steps.append(Step(load, place, steps[-1].headings, found.rows if found else grid.rows[first:after]))
        else:
            return []
    if any(sum(map(is_value, row)) > 1 and is_value(lead(row)) for _, row in grid.rows[: starts[0][0]][-2:]):
        raise InputError(f"The readings above row {grid.rows[starts[0][0]][0]} have no load. State it above them.")
    return steps


def _texts_between(rows: Rows) -> Iterator[tuple[int, int]]:
    """The first row of each run of text, and the reading that follows it."""
    top: int | None = 0
    for index, text in enumerate(rows.column(0)):
        text = text or lead(rows[index][1])
        if not (text.replace(".", "", 1).isdecimal() or (is_value(text) and not loads.in_cell(text))):
            top = index if top is None else top
        elif top is not None:
            yield top, index
            top = None
