"""Readings that no soil gives: one that was mistyped, a dial that went round, or a rod that was extended.

Each is named by its row. Here a series is `moved`, in mm, and goes one way between each pair of `edges`.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from consol_lib.arguments import Array
from consol_lib.lab.reading.table import Table
from consol_lib.rounding import rounded

MOST = 20  # faults of one kind. Any more are noise, which a construction averages
ROUND = np.outer(10.0 ** np.arange(-1, 4), [1, 1.5, 2, 2.5, 2.54, 3, 4, 5]).ravel()  # mm, as a turn or a rod may be


def scatter(moved: Array) -> float:
    """The gauge's noise, from its quieter half. It is at least its last digit."""
    steps = np.abs(np.diff(moved))
    bends = np.abs(np.diff(moved, 2))
    noise = float(np.quantile(bends, 0.5 if len(bends) > 40 else 0.25)) / 1.65 if len(bends) else 0.0
    return max(noise, min(float(steps[steps > 1e-9].min(initial=np.inf)) / 2, 0.002 * float(np.ptp(moved))))


def way_of(moved: Array) -> float:
    """Which way most of the steps go, whatever a few large ones do."""
    steps = np.diff(moved[:: max(len(moved) // 40, 1)])
    return -1.0 if np.sum(np.sign(steps) * np.minimum(np.abs(steps), np.quantile(np.abs(steps), 0.7))) < 0 else 1.0


def is_steady(moved: Array) -> bool:
    """Whether there is a movement for a fault to stand out from, and not only scatter."""
    return bool(np.ptp(np.sort(moved)[1:-1]) > 6 * np.median(np.abs(np.diff(moved, 2))))


def sound(table: Table, moved: Array, edges: Sequence[int]) -> NDArray[np.bool_]:
    """Which readings to keep. One that lies well outside both of its neighbours is taken out of the table."""
    kept, noise = np.ones(len(moved), dtype=bool), scatter(moved)
    spans = [np.ptp(np.quantile(moved[a + (b - a > 3) : b], [0.08, 0.92])) for a, b in pairwise(edges)]
    least = np.maximum(np.repeat(0.05 * np.array(spans), np.diff(edges)), 8 * noise)
    for first in edges[1:-1]:  # a turn from loading to unloading is a peak, and so is the seating of a new load
        least[first - 1 : first + 1] = np.maximum(least[first - 1 : first + 1], 0.3 * max(spans))
    found: list[tuple[int, float]] = []
    steady = any(is_steady(moved[a:b]) for a, b in pairwise(edges) if b - a > 5)
    while steady and len(found) <= MOST:
        places = np.flatnonzero(kept)
        before, here, after = (moved[places[i : len(places) - 2 + i]] for i in range(3))
        out = here - np.clip(here, np.minimum(before, after), np.maximum(before, after))
        # Beside a jump, the neighbours are far apart. Beside the first reading, that one may be the false one.
        excess = np.where(np.abs(out) > 0.6 * np.abs(after - before), np.abs(out) / least[places[1:-1]].clip(1e-9), 0)
        if excess.max() <= 1:
            break
        worst = int(np.argmax(np.abs(out) * (excess > 1)))
        found.append((int(places[worst + 1]), abs(out[worst])))
        kept[found[-1][0]] = False
    if len(found) > MOST:
        table.notes.append("Many readings lie far from their neighbours. Look at the figure before you trust this.")
        return np.ones(len(moved), dtype=bool)
    for index, size in sorted(found):
        table.notes.append(
            f"{table.where(index)} is about {rounded(size, 2)} mm out of line with the readings beside it."
        )
    table.keep(kept, "it looks mistyped" if len(found) == 1 else "they look mistyped")
    return kept


def rejoined(table: Table, seconds: Array, moved: Array, edges: Sequence[int], cause: str) -> Array:
    """With each lasting jump against the movement taken out. `cause` is what would explain one."""
    moved = moved.copy()
    for first, after in ((a, b) for a, b in pairwise(edges) if b - a > 5):
        way, noise = way_of(own := moved[first:after]), scatter(own)
        steps, spans = way * np.diff(own), np.diff(np.sqrt(np.maximum(seconds[first:after] - seconds[first], 0)))
        whole = max(float(np.ptp(np.cumsum(np.r_[0, np.maximum(steps, -10 * noise)]))), 1e-9)
        back = np.flatnonzero(steps < -max(10 * noise, 0.08 * whole))
        if len(back) > min(MOST, len(steps) / 4) or not is_steady(own):
            continue
        for index in back[back > 0].tolist():
            beside = [i for i in (index - 1, index + 1) if 0 < i < len(steps) and i not in back and spans[i]]
            expected = spans[index] * float(np.mean(steps[beside] / spans[beside])) if beside else 0.0
            size = max(expected, 0) - steps[index]
            nearest = float(ROUND[np.abs(ROUND - size).argmin()])
            size = nearest if abs(nearest - size) < 0.35 * expected + 4 * noise + 0.01 * size else size
            moved[first + index + 1 :] += way * size
            table.notes.append(
                f"{table.where(first + index + 1)} jumps back by {rounded(size, trim=True)} mm, as if {cause}. "
                "That is added to it and to every later reading. If the jump is real, correct the file."
            )
    return moved


def note_leaps(table: Table, seconds: Array, moved: Array, edges: Sequence[int]) -> None:
    """A sudden movement long after loading is left as it is, since it cannot be told from a wrong time."""
    for first, after in ((a, b) for a, b in pairwise(edges) if b - a > 6):
        running = first > 0 and seconds[first] >= seconds[first - 1]
        time, own = seconds[first:after] - running * seconds[first], moved[first:after]
        steps, cycles = np.abs(np.diff(own)), np.diff(np.log(np.maximum(time, 1e-9))).clip(1e-9)
        rates = steps / cycles
        beside = np.maximum(np.r_[np.inf, rates[:-1]], np.r_[rates[1:], 0])
        leaps = (
            (steps > max(0.15 * np.ptp(own), 10 * scatter(own))) & (rates > 4 * beside) & (np.arange(len(steps)) > 2)
        )
        for index in np.flatnonzero(leaps)[:3].tolist():
            table.notes.append(
                f"{table.where(first + index + 1)} moves suddenly, by {rounded(steps[index], 2)} mm. If it was "
                "mistyped or the gauge was knocked, the results are wrong. Correct it, or put # before the row."
            )
