"""Reading a settlement plate's record, from a file that may hold several plates and the height of the fill."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from consol_lib.arguments import Array
from consol_lib.errors import InputError
from consol_lib.lab import faults, gauges, readers
from consol_lib.lab.reading.cells import is_missing, is_value
from consol_lib.lab.reading.headings import FILL, PLATE, READING, STRESS, TIME, heading
from consol_lib.lab.reading.table import Column, Table
from consol_lib.lab.records import Record
from consol_lib.units import Q


def read_monitoring(
    source: object,
    *,
    plate: str | int | None = None,
    time: Column = None,
    reading: Column = None,
    fill: Column = None,
    time_unit: str | None = None,
    reading_unit: str | None = None,
    day_first: bool | None = None,
    sheet: str | None = None,
    header_row: int | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> Record:
    """Read a settlement plate's record: settlements or levels, against dates or elapsed times at any intervals.

    Dates become days from the first. A column of settlements keeps its own zero, and levels count from the first.

    Parameters
    ----------
    source : path, dictionary of columns, or pair of arrays
        A file may be CSV, text, XLSX, XLS or ODS.
    plate : text, optional
        Its name, if the file holds several, whether side by side or one under another.
    time, reading, fill : heading or number from 1, optional
        The columns to use, if they are not recognised. The fill's height sets where a forecast starts.
    time_unit, reading_unit : text, optional
        Needed only if the file lacks them. A dial's divisions are given as in "0.01 mm".
    day_first : True or False, optional
        Whether 01/02 is the first of February.
    sheet, header_row, decimal, encoding : optional
        The sheet of a workbook, the row of the headings, the decimal mark and the code page, if a message asks.

    Returns
    -------
    a record
        `.time` in days, `.settlement` in mm, `.understood` and `.notes`.

    Examples
    --------
    >>> cl.read_monitoring({"date": ["2024-03-01", "2024-03-31"], "settlement (mm)": [0, 85]}).time
    [0, 30.0] day
    """
    table = readers.opened(source, sheet, header_row, decimal, encoding)
    fills = table.candidates(FILL) or table.candidates(STRESS) if fill is None else [table.chosen("fill", fill)]
    fills = [column for column in fills if fill is not None or gauges.meaning(table, column) != "settlement"]
    table.roles |= dict.fromkeys(fills, FILL)
    (when,) = table.take([(TIME, time)])
    long = _one_of_the_long(table, when, plate)
    if reading is None and not long and plate is not None:
        reading = _one_of_the_wide(table, plate)
    reading = gauges.a_total(table, reading)
    if reading is None and not long and plate is None:  # two columns that are not a change and its total may be plates
        reading = _one_of_the_wide(table, None)
    (gauge,) = table.take([(READING, reading)])
    gauges.without_missed(table, gauge)
    seconds, moved = table.seconds(when, time_unit, day_first), table.measured(gauge, reading_unit, "mm")
    seconds, moved = readers.in_time_order(
        table, when, seconds, moved, "If another plate starts there, name each in a column"
    )
    if np.mean((np.diff(seconds) == 0) & (np.abs(np.diff(moved)) > 0.05 * np.ptp(moved))) > 0.25:
        raise InputError("Many times have two different readings. If they are of two plates, name each in a column.")
    kept = faults.sound(table, moved, [0, len(moved)])
    seconds, moved = seconds[kept], moved[kept]
    moved = faults.rejoined(table, seconds, moved, [0, len(moved)], "the rod had been extended")
    meaning, sign = gauges.meaning(table, gauge), gauges.trend(moved)
    table.said["Zero"] = "the column's own" if meaning == "settlement" else "the first reading"
    gauges.say_sign(table, sign, "settlement")
    if (sign < 0) != (meaning == "level"):
        table.notes.append(f"The readings {'fall' if sign < 0 else 'rise'}, which is taken as settlement.")
    moved = sign * (moved - moved[0] * (meaning != "settlement")) + 0.0
    loaded = _last_lift(table, fills[0], seconds / 86_400, moved) if fills else None
    record = Record(Q(seconds / 86_400, "day"), Q(moved, "mm"), tuple(table.notes), table.understood)
    return replace(record, began=table.began, loaded=None if loaded is None else Q(loaded, "day"))


def _which(names: list[str], plate: object) -> int:
    wanted = str(plate).strip().casefold()
    named = [
        i for i, name in enumerate(names) if wanted in (name.casefold(), heading(name).name, name.split()[0].casefold())
    ]
    named = named or [i for i, name in enumerate(names) if heading(wanted).name in heading(name).name]
    if plate is None or len(named) != 1:
        opening = "The file holds several plates" if plate is None else f"plate = {plate!r} is not one of the plates"
        raise InputError(f"{opening}: {', '.join(map(repr, names[:30]))}. Choose one, as in plate={names[0]!r}.")
    return named[0]


def _one_of_the_long(table: Table, when: int, plate: object) -> bool:
    """Keep the rows of one plate, if a column names the plate of each row."""
    for column in (column for column in range(len(table.headings)) if column not in table.roles):
        last, named = "", PLATE.meaning(table.headings[column]) and not READING.rank(table.headings[column])
        if not named and is_value(table.cell(0, column)):
            continue
        labels = [last := text or last for text in table.rows.column(column)]
        names = list(filter(None, dict.fromkeys(labels)))
        times = len(set(table.rows.column(when)))
        if 0 < len(names) <= len(labels) / 3 and (
            (named and (plate or len(names) > 1)) or (len(names) > 1 and times < 0.7 * len(labels))
        ):
            chosen = names[_which(names, plate)]
            table.roles[column], table.said["Plate"] = PLATE, f"{chosen!r}, from {table.label(column)}"
            table.keep(np.array(labels, dtype=object) == chosen)
            return True
    return False


def _one_of_the_wide(table: Table, plate: object) -> Column:
    """The number of the chosen plate's column, if there are several."""
    columns = table.candidates(READING) or table.unnamed(READING)
    names = [table.headings[column].text for column in columns]
    if (len(columns) > 1 and all(names) and len(set(names)) == len(names)) or (plate is not None and any(names)):
        return columns[_which(names, plate)] + 1
    return None


def _last_lift(table: Table, column: int, days: Array, settled: Array) -> float | None:
    """The day of the first reading under the last load. A level of fill sinks with the ground, which is no change."""
    if (values := table.attempt(column)) is None:
        table.notes.append(f"The fill, in {table.label(column)}, is not all numbers, so it is not used.")
        return None
    written = ~np.fromiter(map(is_missing, table.rows.column(column)), bool, len(values))
    values, days, settled = values[written], days[written], settled[written]
    unit = table.headings[column].unit
    sinking = np.diff(settled) / (unit.m_as("mm") if unit is not None and unit.is_compatible_with("m") else 1000)
    least = 0.015 * max(np.ptp(values), min(np.abs(values).max(), 4)) if len(values) else 0
    changes = np.flatnonzero((np.diff(values) > least) | (np.diff(values) < -least - 1.2 * np.abs(sinking)))
    # A slow filling rises by little at each reading.
    short = np.flatnonzero(np.maximum.accumulate(values) < values.max(initial=-np.inf) - least)
    last = max([*changes[-1:], *short[-1:]], default=None)
    how = "It does not change" if last is None else f"Its last change is complete by day {days[last + 1]:.4g}"
    table.said["Fill"] = f"{table.label(column)}. {how}"
    return None if last is None else float(days[last + 1])
