"""A sheet whose series run across it, turned so that they run down."""

from __future__ import annotations

import re
from dataclasses import replace
from itertools import chain, takewhile

from consol_lib.lab.reading import loads
from consol_lib.lab.reading.cells import is_moment, is_value
from consol_lib.lab.reading.headings import READING, heading
from consol_lib.lab.reading.rows import Grid, Rows, cell, within_cells
from consol_lib.lab.reading.steps import TITLES, is_time, lead, stated_above, titles


def turned(grid: Grid) -> Grid | None:
    start = [row for _, row in grid.rows[:TITLES]]
    for index, row in enumerate(start):
        first = next((i for i, text in enumerate(row) if is_value(text) and not loads.in_cell(text)), len(row))
        times, labels = list(takewhile(is_value, row[first:])), row[:first]
        if not any(labels) or len(times) < 5:
            continue
        # A bad cell among the first times must be reported, and not be taken for a label.
        named = [i + 1 for i, text in enumerate(labels) if is_time(text) or loads.label_unit(text) is not None]
        times, first = row[max(named, default=first) : first] + times, max(named, default=first)
        below = [cells for cells in start[index + 1 :] if sum(map(is_value, cells[first:])) > 2]
        over = list(filter(None, start[index - 1])) if index else []
        label = next(filter(is_time, labels + over * (len(over) < 3)), "Date" * all(map(is_moment, times)))
        if all(map(is_moment, times)) and any(is_time(lead(cells)) for cells in start[index + 1 :]):
            continue  # they are the days on which the loads went on, and the times have a heading of their own
        if label and below and not _runs_down(below, first, times):
            return _transposed(grid, index, range(first, first + len(times)), label)
    # A summary may run across too, under a row of loads.
    labelled = [row for row in start if sum(map(is_value, row)) > 3]
    if (
        len(labelled) > 1
        and loads.label_unit(label := lead(labelled[0]))
        and not any(map(is_value, map(lead, labelled)))
    ):
        columns = range(labelled[0].index(label) + 1, len(labelled[0]))
        return _transposed(grid, start.index(labelled[0]), columns, label)
    return None


def _runs_down(below: list[list[str]], first: int, across: list[str]) -> bool:
    """Whether the times are those down the side, so that the numbers along the top are loads."""
    side = [cell(row, first - 1) for row in below]
    return all(map(is_value, side)) and len(side) > len(across) and not is_moment(across[0])


def _transposed(grid: Grid, index: int, columns: range, label: str) -> Grid:
    """The row at `index` becomes the first column. The cells to the left of `columns` become the headings."""
    first, above, top = columns[0], titles(grid.rows[:index]), grid.rows[index][1]
    unit = next(filter(None, map(loads.label_unit, set(top[:first]) - {label})), "")
    names, series, title = list[str](), list[list[str]](), stated_above(re.sub(re.escape(label), "", above)).full
    load = loads.in_row(grid.rows[index - 1][1]) if index else None  # which a line of its own may state
    for _, row in grid.rows[index:]:
        if not any(map(is_value, row[first:])):
            load = loads.in_row(row)
            continue
        name = f"{row[first - 1]} {unit}" if unit and is_value(row[first - 1]) else " ".join(filter(None, row[:first]))
        name = name if series or label in name else label
        name = name if READING.rank(heading(name)) or is_time(name) or not series else f"{name} {title}".strip()
        names.append(" ".join([*(load if load and is_time(name) else ()), name]))
        series.append(row)
    if len(set(filter(is_time, names))) < 2:  # one row of times serves them all
        names[0] = label
    else:
        columns = range(first, max(map(len, series)))
    within_cells(len(columns) * len(names))
    rows = Rows(chain([(0, names)], ((i + 1, [cell(row, i) for row in series]) for i in columns)))
    return replace(grid, rows=rows, layout="series across rows", across=True, above=above)
