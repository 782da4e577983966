"""A load that changes with time, as a sum of steps and ramps."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TypeAlias

import numpy as np
from numpy.typing import NDArray

from consol_lib.arguments import STRESS, TIME, Array, Kind, Measure, single
from consol_lib.errors import InputError
from consol_lib.mechanics.laplace import CONTOUR, WEIGHTS, Complex

Load: TypeAlias = "Measure | Sequence[tuple[Measure, Measure]]"
SAME_TIME = 1e-13  # times that differ by this fraction are one instant, given in two units


def pairs(values: object, name: str, example: str) -> list[tuple[object, object]]:
    if not (
        isinstance(values, list | tuple) and values and all(isinstance(v, list | tuple) and len(v) == 2 for v in values)
    ):
        raise InputError(f"{name} = {values!r} must be a list of pairs, as in {example}.")
    return [tuple(pair) for pair in values]


class History:
    """Straight lines between (time, load) points, from no load before the first, and level after the last."""

    def __init__(self, load: Load, name: str = "load", kind: Kind = STRESS) -> None:
        given = load if isinstance(load, list | tuple) else [("0 yr", load)]
        points = pairs(given, name, f"[('0 day', '0 {kind.unit}'), ('90 day', '100 {kind.unit}')]")
        times = np.array([single(t, f"the time of a {name}", TIME, "non-negative") for t, _ in points])
        loads = np.array([single(q, name, kind, "any") for _, q in points])
        if np.any(back := np.diff(times) < -SAME_TIME * times[1:]):
            late = points[back.argmax()][0]
            early = points[back.argmax() + 1][0]
            raise InputError(f"The {name}'s times must be in order, but {early} comes after {late}.")
        self.times = np.r_[times[0], times]
        self.loads = np.r_[0, loads]
        self.final = float(loads[-1])
        changes = zip(self.times, self.times[1:], np.diff(self.loads), strict=False)
        self._changes = [(a, b if b - a > SAME_TIME * b else a, rise) for a, b, rise in changes if rise]

    def at(self, t: Array) -> Array:
        """At the instant of a step, the step has been made."""
        load = np.zeros_like(t)
        for start, end, rise in self._changes:
            load = load + rise * (np.clip((t - start) / (end - start), 0, 1) if end > start else _since(t, start) >= 0)
        return load

    def just_made(self, t: Array) -> Array:
        """The size of any step at exactly each time. No water has moved for it yet."""
        steps = (rise * (_since(t, start) == 0) for start, end, rise in self._changes if end == start)
        return sum(steps, np.zeros_like(t))

    def terms(self, t: Array) -> Iterator[tuple[NDArray[np.intp], Complex, Complex]]:
        """Some of the times, with their values of s and the weights that invert a unit step's response there."""
        for start, end, rise in self._changes:
            span = end - start
            since = _since(t, end)
            # Long after a ramp, its start and its end would almost cancel. They then share one contour instead.
            past = since > 20 * span
            for which, elapsed, sign in ((past, since, 0), (~past, _since(t, start), 1), (~past, since, -1)):
                if len(rows := np.flatnonzero(which & (elapsed > 0))):
                    s = CONTOUR / elapsed[rows, None]
                    shape = 1 if not span else (sign or np.expm1(s * span)) / (s * span)
                    yield rows, s, rise * shape * WEIGHTS / elapsed[rows, None]


def _since(t: Array, moment: float) -> Array:
    return np.where(np.abs(t - moment) <= SAME_TIME * moment + 1e-100, 0, t - moment)
