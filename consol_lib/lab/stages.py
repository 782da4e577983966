"""The load steps of a whole test: where each begins, its stress, and how its readings join on to the last."""

from __future__ import annotations

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from consol_lib import arguments
from consol_lib.arguments import LENGTH, Array, Measure, single
from consol_lib.errors import InputError
from consol_lib.lab import faults, gauges
from consol_lib.lab.reading.headings import STAGE, STRESS, is_a_weight, unit_in
from consol_lib.lab.reading.steps import MOST_STEPS
from consol_lib.lab.reading.table import Column, Table
from consol_lib.rounding import rounded
from consol_lib.units import weighed

Edges = NDArray[np.intp]  # the first row of each step, and then the number of rows


def stresses_in(
    table: Table, column: int, unit: str | None, lever_ratio: float | None, diameter: Measure | None, blank: str | None
) -> Array:
    """In kPa. The column may hold the masses on the hanger, or the force on the specimen."""
    own = table.headings[column].unit or unit_in(table.cell(0, column).lstrip("0123456789., "))
    given = None if unit is None else unit_in(str(unit))
    weight = given if given is not None else own
    if (
        is_a_weight(own)
        and given is not None
        and given.magnitude == 1
        and not is_a_weight(given)
        and "kgf" not in str(given)
    ):
        weight = own  # 1 kg is not 1 kPa, though it may be short for 1 kg/cm²
    if weight is None or not is_a_weight(weight):
        return table.measured(column, unit, "kPa", blank=blank)
    ratio = (
        table.particular(r"(?:lever|beam)(?: arm)?(?: ratio)?(?:\W+1 ?:(?= ?\d))?", None)
        if lever_ratio is None
        else lever_ratio
    )
    diameter = table.particular("diameter", "mm") if diameter is None else diameter
    if ratio is None or diameter is None:
        raise InputError(
            f"The loads in {table.label(column)} are in {weight.units}, and are not stresses. Give lever_ratio=10 and "
            f"diameter='75 mm' with your own numbers, or the stress that 1 {weight.units} gives, "
            "as in stress_unit='50 kPa'."
        )
    ratio, across = arguments.one_index(ratio, "lever_ratio"), single(diameter, "diameter", LENGTH)
    each = weighed(weight).m_as("kN") * ratio / (np.pi / 4 * across**2)
    loads = table.measured(column, unit if is_a_weight(given) else None, f"{weight.units:D}", blank=blank)
    table.said["Stress"] += (
        f". With a lever ratio of {ratio:g} and a diameter of {1000 * across:g} mm, each gives {rounded(each, 4)} kPa"
    )
    return np.asarray(loads * each / weight.magnitude)


def changes(values: NDArray[np.generic]) -> Edges:
    return np.asarray(np.r_[0, np.flatnonzero(values[1:] != values[:-1]) + 1, len(values)])


def _filled_down(values: Array, table: Table, column: int) -> Array:
    written = np.fromiter(map(bool, table.rows.column(column)), bool, len(values))
    return np.asarray(values[np.maximum.accumulate(np.arange(len(values)) * written)])


def _plateaus(stresses: Array) -> Edges | None:
    """Where a measured stress moves to a new level and stays there. The rows on the way belong to the new level."""
    leaps = np.flatnonzero(np.abs(np.diff(stresses)) > 0.12 * np.abs(stresses[:-1]) + 0.002 * stresses.max()) + 1
    edges = np.r_[0, leaps[np.diff(leaps, prepend=0) > 3], len(stresses)]
    if not 2 < len(edges) <= MOST_STEPS + 1 or np.diff(edges).min() < 4:
        return None
    quartiles = np.array([np.quantile(stresses[a:b], [0.25, 0.75]) for a, b in pairwise(edges)])
    return edges if (np.ptp(quartiles, axis=1) < 0.06 * quartiles[:, 1] + 0.001 * stresses.max()).all() else None


def edges_of(table: Table, stresses: Array, stage: Column = None) -> Edges | None:
    """By the stress, if that is the same throughout a step. Failing that by a column of stages, or by its plateaus."""
    edges = changes(stresses)
    if stage is None and len(edges) <= min(MOST_STEPS, len(stresses) / 3) + 2 and np.median(np.diff(edges)) > 2:
        return edges
    for column in table.candidates(STAGE)[:1] if stage is None else [table.chosen("stage", stage)]:
        last = ""
        named = changes(np.fromiter((hash(last := text or last) for text in table.rows.column(column)), np.int64))
        if stage is not None or len(named) <= len(stresses) / 3 + 1:
            table.roles[column] = STAGE
            table.said["Steps"] = f"from {table.label(column)}. The stress of each is the median of its readings"
            return named
    if (found := _plateaus(stresses)) is not None:
        table.said["Steps"] = "from the jumps in stress. The stress of each is the median of its readings"
    return found


def has_stages(table: Table) -> bool:
    """Whether a column of stresses holds a few levels, each for several rows."""
    roles, said = dict(table.roles), dict(table.said)
    for column in table.candidates(STRESS):
        if (values := table.attempt(column)) is not None:
            stresses = _filled_down(values, table, column)
            edges = edges_of(table, stresses)
            table.roles, table.said = dict(roles), dict(said)
            if edges is not None and np.count_nonzero(stresses[edges[1:] - 1]) > 1:
                return True
    return False


def _starts(seconds: Array, edges: Edges) -> NDArray[np.bool_]:
    """For each step, whether its first reading is from the instant of loading."""
    first = edges[:-1]
    return np.asarray((seconds[first] == 0) | ((seconds[first] == seconds[first - 1]) & (first > 0)))


def counts_from_zero(seconds: Array, readings: Array, stresses: Array, edges: Edges) -> bool:
    """Whether the gauge was set back for each load: under most higher loads, the readings begin behind the last."""
    first, last = edges[:-1] + _starts(seconds, edges) * (np.diff(edges) > 1), edges[1:] - 1
    higher = np.flatnonzero(np.diff(stresses[last]) > 0) + 1
    way = np.sign(readings[last] - readings[first])[higher]
    behind = way * (readings[last][higher - 1] - readings[first][higher])
    starts = readings[edges[:-1]]
    alike = np.abs(starts - starts[0]) <= 0.7 * np.abs(readings[last] - starts[0]).max()
    return bool(
        np.sum(behind > 0.15 * np.abs(readings[last] - readings[first])[higher - 1]) > len(higher) / 2 and alike.all()
    )


def false_zeros(seconds: Array, readings: Array, edges: Edges) -> NDArray[np.bool_]:
    """The rows of 0, 0 that open a step whose other readings go on from the step before."""
    first = edges[1:-1][np.diff(edges)[1:] > 2]
    goes_on = np.abs(readings[first + 1] - readings[first - 1]) < np.abs(readings[first + 1])
    false = first[(seconds[first] == 0) & (readings[first] == 0) & (readings[first - 1] != 0) & goes_on]
    return np.isin(np.arange(len(readings)), false)


def added_up(table: Table, seconds: Array, readings: Array, stresses: Array, edges: Edges) -> Array:
    """Steps that each count from zero, as one series. A step that has a reading at time zero counts from that."""
    starts = np.where(_starts(seconds, edges), readings[edges[:-1]], 0)
    own = readings - np.repeat(starts, np.diff(edges))
    totals, unloading = own[edges[1:] - 1], np.diff(stresses[edges[1:] - 1], prepend=0) < 0
    signs = gauges.as_swelling(table, totals, unloading)
    own, totals = own * np.repeat(signs, np.diff(edges)), totals * signs
    return np.asarray(own + np.repeat(np.cumsum(totals) - totals, np.diff(edges)))


def through_resets(table: Table, seconds: Array, moved: Array, edges: Edges, column: int) -> Array:
    """With any one resetting of the gauge between two loads taken out."""
    moved, noise = moved.copy(), faults.scatter(moved)
    for (first, after), at_zero in zip(pairwise(edges[1:].tolist()), _starts(seconds, edges)[1:], strict=True):
        jump, own = moved[first] - moved[first - 1], moved[after - 1] - moved[first]
        against = jump * own < 0 and abs(jump) > max(0.25 * abs(own), 0.05 * np.ptp(moved[:first]), 10 * noise)
        if against and not at_zero:
            raise table.bad(first, column, "the gauge seems to have been reset. Add a reading at time zero above it")
        if against or (at_zero and abs(jump) > max(3 * abs(own), 0.2)):
            moved[first:] -= jump
            table.notes.append(
                f"{table.where(first)} starts {rounded(abs(jump), trim=True)} mm away from the reading before it. "
                "The gauge is taken to have been reset. If that earlier reading is wrong instead, correct it."
            )
    return moved
