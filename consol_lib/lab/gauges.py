"""What a column of readings means: which column it is, which way it counts, and whether it is a total."""

from __future__ import annotations

import re
from itertools import product

import numpy as np
from numpy.typing import NDArray

from consol_lib.arguments import LENGTH, Array, Measure, single
from consol_lib.errors import InputError
from consol_lib.lab.reading.cells import is_missing
from consol_lib.lab.reading.headings import READING, unit_in
from consol_lib.lab.reading.table import FEW, Column, Table


def meaning(table: Table, column: int) -> str:
    return READING.meaning(table.headings[column])


def has_own_zero(table: Table, column: int) -> bool:
    """A settlement or a strain is counted from somewhere. A dial may start at anything."""
    return meaning(table, column) in ("settlement", "strain", "swelling")


def is_strain(table: Table, column: int, unit: str | None) -> bool:
    own = unit_in(str(unit)) if unit else table.headings[column].unit
    return bool(own.dimensionless) if own is not None else meaning(table, column) == "strain"


def a_total(table: Table, choice: Column) -> Column:
    """The column to read, if a second one shows that the likeliest holds only the change in each row."""
    claims = table.claims(READING)
    for column in table.free() if choice is None else ():
        if re.search(r"\b(revs?|revolutions?|turns)\b", table.headings[column].name):
            raise InputError(
                f"The dial's turns are in {table.label(column)}. Add them to its divisions, in one column of readings."
            )
    if choice is not None or not 1 < len(claims) <= FEW:
        return choice
    best, *others = sorted(claims, key=claims.__getitem__)
    series = {column: values for column in claims if (values := table.attempt(column)) is not None and np.ptp(values)}
    pairs = [(a, b) for a in series for b in series if a != b and claims[best] in (claims[a], claims[b])]
    for order, (change, total) in product((1, -1), pairs):  # the latest row may be the first
        added_up = np.cumsum(series[change][::order])[::order]
        if _in_step(added_up, series[total]) and not _in_step(series[change], series[total]):
            table.said["Checked"] = f"{table.label(change)} holds the change in each row of {table.label(total)}"
            return total + 1
    for other in (other for other in others if {best, other} <= series.keys() and claims[other] != claims[best]):
        if _in_step(series[best], series[other]):
            table.said["Checked"] = f"{table.label(best)} agrees with {table.label(other)}"
        elif meaning(table, other):
            table.notes.append(
                f"The readings in {table.label(best)} were used, and do not keep step with those in "
                f"{table.label(other)}. To use those instead, give reading={other + 1}."
            )
    return None


def before_first_load(table: Table, column: int, readings: Array) -> float | None:
    """In the unit of `readings`, if another column has the reading at the start of each load."""
    own = table.attempt(column)
    for other in map(table.attempt, list(table.claims(READING))[:FEW]):
        if (
            own is not None
            and other is not None
            and np.ptp(own)
            and np.allclose(other[1:], own[:-1], 0, 0.01 * np.ptp(own))
        ):
            return float(other[0] * np.ptp(readings) / np.ptp(own))
    return None


def _in_step(one: Array, other: Array) -> bool:
    """Whether each is a straight line against the other, whatever their units, zeros and signs."""
    if len(one) < 3 or not np.ptp(one):
        return False
    x, y = one - one.mean(), other - other.mean()
    return bool(np.abs(y - x * (x @ y) / (x @ x)).max() < 0.01 * np.ptp(y))


def without_missed(table: Table, column: int) -> NDArray[np.bool_]:
    """Take the rows with no reading out of the table, and say which are left."""
    read = np.fromiter((not is_missing(text) for text in table.rows.column(column)), bool, len(table.rows))
    table.keep(read, "no reading was taken")
    return read


def millimetres(table: Table, column: int, unit: str | None, height: Measure | None, blank: str | None = None) -> Array:
    """The readings as they stand. A strain is multiplied by the height."""
    if not is_strain(table, column, unit):
        return table.measured(column, unit, "mm", blank=blank)
    strain = table.measured(column, unit, "%", blank=blank)
    if height is None:
        raise InputError(
            f"The readings in {table.label(column)} are strains. Give the height that they are measured against, "
            "as in height='20 mm'."
        )
    return 10 * strain * single(height, "height", LENGTH)


def trend(moved: Array) -> float:
    """Which way the readings go, leaving out the first, which may be a false zero."""
    later = moved[1:] if len(moved) > 2 else moved
    count = max(len(later) // 4, 1)
    return -1.0 if np.median(later[-count:]) < np.median(later[:count]) else 1.0


def compression_sign(table: Table, column: int, readings: Array, swelling: bool | None) -> float:
    """For one increment. A heading such as "height" says which way is compression, and "dial" does not."""
    way = trend(readings)
    sign = {"settlement": 1.0, "swelling": -1.0, "level": -1.0}.get(meaning(table, column))
    if swelling is not None:
        return way * (-1 if swelling else 1)
    # Many loggers count downwards as negative.
    if way < 0 and (sign is None or (sign > 0 and readings[0] <= 0)):
        table.notes.append("The readings fall, which is taken as compression. If it swelled, give swelling=True.")
        return way
    if sign is not None and sign * way < 0:
        table.notes.append("By its heading, this column shows swelling. If it shows compression, give swelling=False.")
    return way if sign is None else sign


def as_swelling(table: Table, changes: Array, unloading: NDArray[np.bool_]) -> Array:
    """The sign for each load's own movement, since a rise on unloading is often written without one."""
    if (turned := unloading & (np.sign(changes) == np.sign(changes[~unloading].sum()))).any():
        table.notes.append("The readings on unloading have the same sign as on loading. They are taken as swelling.")
    return np.where(turned, -1.0, 1.0)


def say_sign(table: Table, sign: float, movement: str = "compression") -> None:
    table.said["Sign"] = f"a {'rising' if sign > 0 else 'falling'} reading is {movement}"


def is_per_load(table: Table, column: int, stresses: Array, readings: Array) -> bool:
    """For a summary with no second column: whether each row has the movement under its own load alone.

    On the virgin line a total grows by equal steps and a change stays the same. On unloading, a change turns negative.
    """
    if "Checked" in table.said or not has_own_zero(table, column):
        return False
    loaded = stresses > 0
    x, values = np.log10(stresses[loaded]), readings[loaded] * np.sign(readings[stresses.argmax()])
    top = int(x.argmax()) if len(x) else 0
    if top < 2:
        return False
    growth = np.diff(values[: top + 1])[(rises := np.diff(x[: top + 1])) > 0] / rises[rises > 0]
    worded, unloaded = table.headings[column].may_be_a_change, values[top + 1 : top + 2]
    if len(unloaded) and x[top + 1] < x[top] and abs(unloaded[0]) > 0.5 * values[top] and unloaded[0] > 0:
        return False
    if (len(unloaded) and unloaded[0] < 0.4 * values[top]) or (worded and growth[-1] < 0.15 * growth.max()):
        return True
    if growth[-1] > 0.15 * growth.max() and (not worded or abs(growth[-1] - growth[-2]) < 0.25 * growth[-1]):
        return False
    raise InputError(
        f"The readings in {table.label(column)} could be the total so far, or the movement under each load alone. "
        "If each is for its own load, give per_load=True. If they are totals, give per_load=False."
    )
