"""Reading an increment, a compression curve or a whole test from a table."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import numpy as np

from consol_lib import arguments
from consol_lib.arguments import LENGTH, Array, Measure, single
from consol_lib.errors import InputError
from consol_lib.lab import checks, faults, gauges, stages
from consol_lib.lab.reading.files import only_sheet, sheets
from consol_lib.lab.reading.headings import READING, STRESS, TIME, VOID_RATIO
from consol_lib.lab.reading.layouts import long_table
from consol_lib.lab.reading.loads import as_listed
from consol_lib.lab.reading.steps import MOST_STEPS
from consol_lib.lab.reading.table import Column, Table
from consol_lib.lab.records import CompressionCurve, OedometerTest, Record
from consol_lib.units import Q

MOST_VOID_RATIO = 50  # the wettest peats reach about 30


def opened(
    source: object,
    sheet: str | None = None,
    header_row: int | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
    loads: object = None,
) -> Table:
    """With `header_row`, the sheet is taken as one table, whatever its layout seems to be."""
    if isinstance(source, Table):
        return source
    found = sheets(source, sheet=sheet, encoding=encoding)
    grid = long_table(found, as_listed(loads)) if header_row is None else only_sheet(found)
    return Table(grid, header_row=header_row, decimal=decimal)


def read_increment(
    source: object,
    *,
    time: Column = None,
    reading: Column = None,
    time_unit: str | None = None,
    reading_unit: str | None = None,
    height: Measure | None = None,
    swelling: bool | None = None,
    day_first: bool | None = None,
    sheet: str | None = None,
    header_row: int | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> Record:
    """Read one load increment of an oedometer test.

    Parameters
    ----------
    source : path, dictionary of columns, or pair of arrays
        A file may be CSV, text, XLSX, XLS or ODS.
    time, reading : heading or number from 1, optional
        The columns to use, if they are not recognised.
    time_unit, reading_unit : text, optional
        Needed only if the file lacks them. A dial's divisions are given as in "0.01 mm".
    height : length, optional
        Of the specimen. It is needed only for a column of strain.
    swelling : True or False, optional
        A dial is taken to show compression, whichever way it turns, unless this is True.
    day_first : True or False, optional
        Whether 01/02 is the first of February.
    sheet, header_row, decimal, encoding : optional
        The sheet of a workbook, the row of the headings, the decimal mark and the code page, if a message asks.

    Returns
    -------
    a record
        `.time` in min, `.settlement` in mm from the first reading (compression positive), `.understood` and `.notes`.

    Examples
    --------
    >>> cl.read_increment({"time (min)": [0, 1, 4], "dial (mm)": [5.0, 5.2, 5.4]}).settlement
    [0, 0.200, 0.400] mm
    """
    table = opened(source, sheet, header_row, decimal, encoding)
    if time is None and reading is None and stages.has_stages(table):
        raise InputError("The file has more than one stress in it. Read it with cl.read_test.")
    when, gauge = table.take([(TIME, time), (READING, gauges.a_total(table, reading))])
    gauges.without_missed(table, gauge)
    height = specimen_height(table, height)
    seconds, moved = table.seconds(when, time_unit, day_first), gauges.millimetres(table, gauge, reading_unit, height)
    seconds, moved = in_time_order(table, when, seconds, moved, "If a new load starts there, use cl.read_test")
    strain = gauges.is_strain(table, gauge, reading_unit)
    if strain and len(moved) > 5 and not moved[0] and abs(moved[1]) > 2 * np.ptp(moved[1:]):
        table.keep(np.arange(len(moved)) > 0, "its zero is not a reading, since the strain goes on from earlier loads")
        seconds, moved = seconds[1:], moved[1:]
    kept = faults.sound(table, moved, [0, len(moved)])
    seconds, moved = seconds[kept], _unbroken(table, seconds[kept], moved[kept], [0, int(kept.sum())])
    sign = gauges.compression_sign(table, gauge, moved, swelling)
    gauges.say_sign(table, sign)
    # A strain is of the height before the test, so it tells how much shorter the specimen was when this step began.
    earlier = abs(moved[0]) if strain and (seconds[0] == 0 or abs(moved[0]) > np.ptp(moved)) else 0.0
    table.said["Zero"] = "the first reading" + f", when the specimen had already shortened by {earlier:.3g} mm" * bool(
        earlier
    )
    record = Record(
        Q(seconds / 60, "min"), Q(sign * (moved - moved[0]) + 0.0, "mm"), tuple(table.notes), table.understood
    )
    return replace(record, earlier=Q(earlier, "mm"))


def _unbroken(table: Table, seconds: Array, moved: Array, edges: Sequence[int]) -> Array:
    moved = faults.rejoined(table, seconds, moved, edges, "the dial had gone round or been reset")
    faults.note_leaps(table, seconds, moved, edges)
    return moved


def in_time_order(table: Table, column: int, seconds: Array, moved: Array, advice: str) -> tuple[Array, Array]:
    steps = np.diff(seconds)
    if np.all(steps < 0):
        table.notes.append("The file has its latest reading first, so it was read from the bottom up.")
        seconds, moved, table.rows = seconds[::-1], moved[::-1], table.rows[::-1]
    elif np.any(steps < 0):
        raise table.bad(int((steps < 0).argmax()) + 1, column, f"that is earlier than the row before. {advice}")
    if seconds[0] == seconds[-1]:
        raise InputError(f"The time in {table.label(column)} never changes. Choose another column with time=.")
    return seconds, moved


def read_compression(
    source: object,
    *,
    stress: Column = None,
    void_ratio: Column = None,
    reading: Column = None,
    stress_unit: str | None = None,
    reading_unit: str | None = None,
    e0: float | None = None,
    height: Measure | None = None,
    lever_ratio: float | None = None,
    diameter: Measure | None = None,
    per_load: bool | None = None,
    sheet: str | None = None,
    header_row: int | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> CompressionCurve:
    """Read the void ratio at the end of each increment, in test order.

    In place of void ratios the file may have a dial's readings, heights or strains. Then e = e0 − (1 + e0) ΔH/H.

    Parameters
    ----------
    source : path, dictionary of columns, or pair of arrays
        A file may be CSV, text, XLSX, XLS or ODS.
    stress, void_ratio, reading : heading or number from 1, optional
        The columns to use, if they are not recognised.
    stress_unit, reading_unit : text, optional
        Needed only if the file lacks them. A dial's divisions are given as in "0.01 mm".
    e0, height : number and length, optional
        Of the specimen before the test. They are needed if the file has no void ratios.
    lever_ratio, diameter : number and length, optional
        Of the apparatus and the specimen, if the loads are masses on the hanger.
    per_load : True or False, optional
        Whether the readings count from zero at each load. It is worked out, or asked for.
    sheet, header_row, decimal, encoding : optional
        The sheet of a workbook, the row of the headings, the decimal mark and the code page, if a message asks.

    Returns
    -------
    a curve
        `.stress` in kPa, `.void_ratio`, `.mv` for each step in m²/MN, `.e0` if it is known, `.understood` and `.notes`.

    Examples
    --------
    >>> cl.read_compression({"stress (kPa)": [100, 200], "void ratio": [1.0, 0.9]}).mv
    [0.500] m²/MN
    """
    table = opened(source, sheet, header_row, decimal, encoding)
    by_gauge = reading is not None or (
        void_ratio is None and not table.candidates(VOID_RATIO) and bool(table.candidates(READING))
    )
    wanted = (READING, gauges.a_total(table, reading)) if by_gauge else (VOID_RATIO, void_ratio)
    load, state = table.take([(STRESS, stress), wanted])
    stresses, start = _stresses(table, load, stress_unit, lever_ratio, diameter), _initial_void_ratio(table, e0)
    if by_gauge:
        height = specimen_height(table, height)
        moved = gauges.millimetres(
            table, state, reading_unit, height, None if table.cell(0, state) or stresses[0] else "zero"
        )
        if height is None and not stresses[0] and re.search("height|thickness", table.headings[state].name):
            height = Q(moved[0], "mm") if gauges.meaning(table, state) == "level" else None
        stresses, settled = _from_no_load(table, state, stresses, moved, height, per_load)
        e = _void_ratios(table, settled, start, height)
    else:
        e = table.plain(state)
        if np.any(wrong := (e <= 0) | (e > MOST_VOID_RATIO)):
            index = int(wrong.argmax())
            advice = "" if index else f". If that row holds headings, give header_row={table.rows.numbers[0]}"
            raise table.bad(index, state, "that cannot be a void ratio" + advice)
    start = float(e[0]) if stresses[0] == 0 and e0 is None else start
    added = len(stresses) - len(table.rows)
    table.notes += checks.of_curve(stresses, e, lambda index: table.where(index - added))
    return CompressionCurve(Q(stresses, "kPa"), e, start, tuple(table.notes), table.understood)


def _from_no_load(
    table: Table, column: int, stresses: Array, moved: Array, height: Measure | None, per_load: bool | None
) -> tuple[Array, Array]:
    """The stresses, and the settlement at each, starting with a point at zero stress."""
    if gauges.is_per_load(table, column, stresses, moved) if per_load is None else per_load:
        moved = np.cumsum(moved * gauges.as_swelling(table, moved, np.diff(stresses, prepend=0) < 0))
        table.said["Changes"] = "each reading is for its own load alone, so they are added up"
    table.said["Zero"] = "the reading at zero stress"
    if stresses[0]:
        zero: float | None
        if gauges.has_own_zero(table, column) or per_load:
            zero, table.said["Zero"] = 0.0, "the column's own"
        elif (zero := gauges.before_first_load(table, column, moved)) is not None:
            table.said["Zero"] = "the reading at the start of the first load"
        elif gauges.meaning(table, column) == "level" and height is not None:
            zero, table.said["Zero"] = 1000 * single(height, "height", LENGTH), "the height before the test"
        else:
            raise InputError(
                "Void ratios are counted from the reading before any load. Add a first row at zero stress."
            )
        stresses, moved = np.r_[0, stresses], np.r_[zero, moved]
    sign = np.sign(moved[stresses.argmax()] - moved[0])
    gauges.say_sign(table, sign)
    return stresses, sign * (moved - moved[0])


def _stresses(
    table: Table, column: int, unit: str | None, lever: float | None, diameter: Measure | None, blank: str | None = None
) -> Array:
    stresses = stages.stresses_in(table, column, unit, lever, diameter, blank)
    if np.any(negative := stresses < -0.005 * stresses.max() * bool(blank)):  # a load cell may read a little below zero
        raise table.bad(int(negative.argmax()), column, "a stress cannot be negative")
    return stresses


def specimen_height(table: Table, height: Measure | None) -> Measure | None:
    """As given, or as a line above the table states it."""
    if height is None:
        height = table.particular(r"(?<!final )(?<!dry )(?:height|thickness)(?! of (?:solids|grains|fill))|h_?0", "mm")
    return height


def _initial_void_ratio(table: Table, e0: float | None) -> float | None:
    """As given, or as a line above the table states it."""
    if e0 is None and (stated := table.particular("e_?0|initial voids? ratio", None)) is not None:
        e0 = stated.magnitude
    if e0 is not None and arguments.index(e0, "e0").ndim:
        raise InputError("e0 holds several values, but a specimen has one.")
    return None if e0 is None else float(arguments.index(e0, "e0"))


def _void_ratios(table: Table, settlement: Array, e0: float | None, height: Measure | None) -> Array:
    if e0 is None or height is None:
        raise InputError(
            "To turn readings into void ratios, give the specimen's height and void ratio before the test, "
            "as in height='20 mm' and e0=1.1."
        )
    H = 1000 * single(height, "height", LENGTH)
    e = e0 - (1 + e0) * settlement / H
    if e.min() <= 0:
        raise InputError(
            f"The specimen shortens by {settlement.max():.3g} mm, which is more than its voids. "
            "Check height, e0 and the unit of the readings."
        )
    table.said["Specimen"] = f"{H:.4g} mm high before the test, with e0 = {e0:.4g}"
    table.notes += checks.of_movement(float(settlement.max()), H, e0)
    return np.asarray(e)


def read_test(
    source: object,
    *,
    height: Measure | None = None,
    e0: float | None = None,
    stress: Column = None,
    time: Column = None,
    reading: Column = None,
    stress_unit: str | None = None,
    time_unit: str | None = None,
    reading_unit: str | None = None,
    day_first: bool | None = None,
    stage: Column = None,
    loads: str | Sequence[Measure] | None = None,
    lever_ratio: float | None = None,
    diameter: Measure | None = None,
    per_load: bool | None = None,
    sheet: str | None = None,
    header_row: int | None = None,
    decimal: str | None = None,
    encoding: str | None = None,
) -> OedometerTest:
    """Read a whole test, in any of the layouts in docs/laboratory.md. Void ratios are e = e0 − (1 + e0) ΔH/H.

    The time and the gauge may each start again at every load, or run on.

    Parameters
    ----------
    source : path, dictionary of columns, or pair of arrays
        A file may be CSV, text, XLSX, XLS or ODS.
    height, e0 : length and number
        Of the specimen before the test. They are needed unless lines above the table state them.
    stress, time, reading : heading or number from 1, optional
        The columns to use, if they are not recognised.
    stress_unit, time_unit, reading_unit : text, optional
        Needed only if the file lacks them. A dial's divisions are given as in "0.01 mm".
    day_first : True or False, optional
        Whether 01/02 is the first of February.
    stage : heading or number from 1, optional
        The column that numbers a logger's steps, if it is not recognised.
    loads : list of stresses, or text such as "25, 50, 100 kPa", optional
        In order, if the file has a column, a block or a sheet for each, but does not state them.
    lever_ratio, diameter : number and length, optional
        Of the apparatus and the specimen, if the loads are masses on the hanger.
    per_load : True or False, optional
        Whether the readings count from zero at each load. It is worked out, or asked for.
    sheet, header_row, decimal, encoding : optional
        The sheet of a workbook, the row of the headings, the decimal mark and the code page, if a message asks.

    Returns
    -------
    a test
        `.increments`, `.curve`, the specimen's `.height` in mm at each point of the curve, `.understood` and `.notes`.

    Examples
    --------
    >>> rows = {"stress (kPa)": [50, 50, 100, 100], "time (h)": [0, 24, 0, 24], "dial (mm)": [0, 0.4, 0.4, 1.0]}
    >>> cl.read_test(rows, height="20 mm", e0=1.0).curve.void_ratio
    array([1.  , 0.96, 0.9 ])
    """
    table = opened(source, sheet, header_row, decimal, encoding, loads)
    load, when, gauge = table.take([(STRESS, stress), (TIME, time), (READING, gauges.a_total(table, reading))])
    height = specimen_height(table, height)
    stresses = _stresses(table, load, stress_unit, lever_ratio, diameter, "above")
    if (found := stages.edges_of(table, stresses, stage)) is None:
        found = stages.changes(stresses)
    if len(found) > MOST_STEPS + 2:
        raise InputError(
            f"The stress in {table.label(load)} changes {len(found) - 2} times. It should be the same in every row of "
            "an increment. If it was measured, give the column that numbers the steps with stage=."
        )
    levels = [float(np.median(stresses[a:b])) if np.ptp(stresses[a:b]) else stresses[a] for a, b in pairwise(found)]
    step = np.repeat(np.arange(len(levels)), np.diff(found))[gauges.without_missed(table, gauge)]
    seconds, moved = table.seconds(when, time_unit, day_first), gauges.millimetres(table, gauge, reading_unit, height)
    step, seconds, moved = _one_series(table, gauge, np.array(levels), step, seconds, moved, per_load)
    edges = stages.changes(step)[int(levels[step[0]] <= 0) :]
    if len(edges) < 2:
        raise InputError(f"The stress in {table.label(load)} is zero throughout.")
    ends, increments = edges[1:] - 1, []
    for first, after in pairwise(edges):
        time_of, own = seconds[first:after], moved[first:after]
        if np.any(back := np.diff(time_of) < 0):
            raise table.bad(first + int(back.argmax()) + 1, when, "that is earlier than the row before")
        running = first > 0 and time_of[0] >= seconds[first - 1] > seconds[0]
        increments.append(Record(Q((time_of - running * time_of[0]) / 60, "min"), Q(own - own[0], "mm")))
    settled, start, applied = (
        np.r_[0, moved[ends]],
        _initial_void_ratio(table, e0),
        np.r_[0, np.array(levels)[step[ends]]],
    )
    curve = CompressionCurve(Q(applied, "kPa"), _void_ratios(table, settled, start, height), start)
    table.notes += checks.of_curve(applied, curve.void_ratio, lambda index: table.where(int(ends[index - 1])))
    heights = Q(1000 * single(height, "height", LENGTH) - settled, "mm")
    return OedometerTest(tuple(increments), curve, heights, tuple(table.notes), table.understood)


def _one_series(
    table: Table, gauge: int, levels: Array, step: stages.Edges, seconds: Array, moved: Array, per_load: bool | None
) -> tuple[stages.Edges, Array, Array]:
    """Each sound row's step and time, and the compression since before the first load."""
    edges, own_zero = stages.changes(step), gauges.has_own_zero(table, gauge)
    late = seconds[0] > 0 and levels[step[0]] > 0
    if stages.counts_from_zero(seconds, moved, levels[step], edges) if per_load is None else per_load:
        if not own_zero and (moved[edges[:-1]] > np.ptp(moved)).any() and late:
            raise InputError("The dial seems to be reset for each load. Add its reading at time zero to each.")
        moved = stages.added_up(table, seconds, moved, levels[step], edges)
        table.said["Zero"] = "each load counts from zero, so they are added up"
    else:
        kept = ~stages.false_zeros(seconds, moved, edges)
        table.keep(kept, "a zero there is not a reading, since the readings go on from the load before")
        step, seconds, moved = step[kept], seconds[kept], moved[kept]
        table.said["Zero"] = "the column's own" if late and own_zero else "the first reading"
        if late and not own_zero:
            table.notes.append("There is no reading from before the first load, so what it did at once is not counted.")
        moved = moved if late and own_zero else moved - moved[0]
    kept = faults.sound(table, moved, stages.changes(step).tolist())
    step, seconds, edges = step[kept], seconds[kept], stages.changes(step[kept])
    moved = stages.through_resets(table, seconds, _unbroken(table, seconds, moved[kept], edges.tolist()), edges, gauge)
    sign = np.sign(moved[edges[1:][levels[step[edges[:-1]]].argmax()] - 1]) or 1
    gauges.say_sign(table, sign)
    return step, seconds, sign * moved + 0.0
