"""A sheet with a column, or a group of columns, for each load, as the form in BS 1377 has."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import pairwise

from consol_lib.errors import InputError
from consol_lib.lab.reading import loads
from consol_lib.lab.reading.cells import is_missing, is_moment, is_value
from consol_lib.lab.reading.finding import LOOKED_AT
from consol_lib.lab.reading.headings import READING, TIME, Heading, heading, unit_in
from consol_lib.lab.reading.loads import Load
from consol_lib.lab.reading.rows import COMMENT, Grid, Row, Rows, cell
from consol_lib.lab.reading.steps import MOST_STEPS, TITLES, Step, is_time, kind_of, lead, stated_above, titles


def side_by_side(grid: Grid, given: Sequence[Load] | None) -> list[Step]:
    """Its steps, or none if it is not laid out so."""
    start = [row for _, row in grid.rows[:TITLES]]
    if not (begins := next((i for i, row in enumerate(start) if _is_readings(row)), 0)):
        return []
    above = start[begins - 1]
    if sum(map(is_value, above)) > 2 and not (is_time(first := lead(above)) or loads.label_unit(first) is not None):
        begins -= len(above) == len(start[begins]) and not any(map(loads.in_cell, above)) and begins > 1  # a bad time
    found = (
        (i, _loads_across(start[i], start[i - 1] if i else [])) for i in range(begins - 1, max(begins - 6, -1), -1)
    )
    at, stated = next(((i, each) for i, each in found if each), (begins - 1, _numbered(start[begins - 1], given)))
    heads = [start[i] for i in range(max(at - 1, 0), begins) if i != at]
    if not stated or not any(is_time(text) for row in (start[at], *heads) for text in row):
        return []
    if len(stated) > MOST_STEPS:
        raise InputError(f"The file has {len(stated)} loads, and the limit is {MOST_STEPS}.")
    if max(stated) >= max(map(len, start[at + 1 :])) and at < begins - 1:
        return []  # a title, which reaches further across than the table does
    texts = [_heading_of(column, list(stated), start[at], heads) for column in range(max(map(len, start[at:])))]
    title, body = stated_above(f"{grid.above}\n{titles(grid.rows[:begins])}"), grid.rows[begins:]
    # A long test may go on to a second page, with its headings again.
    page = next((i for i, (_, row) in enumerate(body[:LOOKED_AT]) if sum(map(bool, map(loads.in_cell, row))) > 1), None)
    later = side_by_side(replace(grid, rows=body[page:], above=title.full), given) if page else []
    body = body[:page] if later else body
    groups = list(_groups(list(stated), texts))
    gauges = [
        [i for i in group if i >= min(stated) and not (is_time(texts[i]) or heading(texts[i]).derived)]
        for group in groups
    ]
    names = [
        [_named(texts[i], title) if i in own else texts[i] for i in group]
        for group, own in zip(groups, gauges, strict=True)
    ]
    if not all(gauges) or any(list(map(kind_of, each)) != list(map(kind_of, names[0])) for each in names):
        return []  # they were two stresses in a title, or the loads are not recorded alike
    return [
        Step(
            load,
            f"under {' '.join(load).strip()!r}" if load else f"in column {column + 1}",
            headings,
            Rows(_read(body, own, group)),
        )
        for (column, load), headings, own, group in zip(stated.items(), names, gauges, groups, strict=True)
    ] + later


def _groups(edges: list[int], texts: list[str]) -> Iterator[list[int]]:
    """The columns of each load. One with no time of its own shares the columns on the left of the sheet."""
    # A load may be written over the last of its columns, and not the first.
    shift = edges[0] - next((i for i in range(edges[0], -1, -1) if is_time(texts[i])), edges[0])
    shift *= all(is_time(texts[edge - shift]) for edge in edges)
    starts, widest = [edge - shift for edge in edges], max(b - a for a, b in pairwise(edges))
    for first, after in pairwise([*starts, min(len(texts), starts[-1] + widest)]):
        own = [i for i in range(first, after) if texts[i] or i == first + shift]
        timed = any(is_time(texts[i]) for i in own)
        yield own if timed else [i for i in range(starts[0]) if texts[i]] + own


def _is_readings(row: list[str]) -> bool:
    return is_value(first := lead(row)) and not loads.in_cell(first) and (row[-1] != first or first[0] in "0.")


def _loads_across(row: list[str], over: list[str]) -> Mapping[int, Load | None]:
    """The loads that a row of headings states, by column. `over` is the row above it."""
    if stated := {i: load for i, text in enumerate(row) if (load := loads.in_cell(text))}:
        return stated if len(stated) > 1 else {}
    numbers = {i: text for i, text in enumerate(row) if is_value(text) and not is_moment(text)}
    labels = [text for i, text in enumerate(row) if text and i not in numbers]
    if len(numbers) < 2 or len(labels) > 2 or any(row[i] and i not in numbers for i in range(min(numbers), len(row))):
        return {}
    units = [unit for text in (*labels, *over) if (unit := loads.label_unit(text)) is not None]
    units = units or [""] * any(map(is_time, labels))
    return {i: Load(text, units[0]) for i, text in numbers.items()} if units else {}


def _numbered(row: list[str], given: Sequence[Load] | None) -> Mapping[int, Load | None]:
    """Columns headed "Load 1", "Load 2" and so on. With the loads given, any columns but the times will do."""
    columns = [i for i, text in enumerate(row) if re.search(loads.NUMBERED, text)]
    if given and not columns:
        columns = [i for i, text in enumerate(row) if text and not is_time(text) and not heading(text).derived]
    return dict.fromkeys(columns) if len(columns) > 1 else {}


def _heading_of(column: int, edges: list[int], loaded: list[str], heads: list[list[str]]) -> str:
    """From its cell in each row of headings. Words over one load run on over the next, as if merged."""
    words = [loads.without_load(cell(loaded, column)) if column in edges else cell(loaded, column)]
    for row in heads:
        over = [text for edge in edges if edge <= column and (text := cell(row, edge)) and not is_time(text)]
        words.append(cell(row, column) or (over[-1] if over and column in edges else ""))
    if any(map(is_time, words)):  # a title for the whole sheet often stands over the times
        words = [text for text in words if is_time(text) or not READING.rank(heading(text))]
    words = [text for text in words if text and not is_value(text) and loads.label_unit(text) is None]
    units = [text for text in words if unit_in(text) or re.fullmatch(r"(?i)[(\[].*[)\]]|div\w*\.?", text)]
    named = [(text, heading(text)) for text in words if text not in units]
    names = [text for text, each in named if TIME.rank(each) or READING.rank(each) or each.derived or each.stated]
    return " ".join([*names, *(f"({unit.strip('()[]')})" for unit in units[-1:])])


def _named(text: str, title: Heading) -> str:
    """A gauge's heading, with what it lacks taken from the title."""
    own = heading(text)
    name = text if READING.meaning(own) else f"{title.name or 'reading'} {text}".strip()
    return f"{name} ({title.stated})" if title.stated and not own.stated else name


def _read(body: Rows, gauges: list[int], columns: list[int]) -> Iterator[Row]:
    """A step's rows, from its first reading to its last. One step may be shorter than another."""
    read = [
        i
        for i, (_, row) in enumerate(body)
        if (is_value(lead(row)) or not i) and any(is_value(cell(row, g)) for g in gauges)
    ]
    for number, row in body[read[0] : read[-1] + 1] if read else ():
        if lead(row).startswith(COMMENT):
            yield number, [lead(row)]
        elif not all(is_missing(cell(row, column)) for column in columns):
            yield number, [cell(row, column) for column in columns]
