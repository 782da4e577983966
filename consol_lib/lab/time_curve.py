"""An increment as one would draw it: from the instant of loading, with a smooth curve through the readings."""

from __future__ import annotations

from functools import cached_property

import numpy as np

from consol_lib.arguments import MINUTES, Array, Measure, single
from consol_lib.errors import InputError
from consol_lib.lab.curves import smooth_through
from consol_lib.lab.gauges import trend
from consol_lib.lab.records import Record

PER_DECADE = 25  # a logger's readings are averaged down to this many, so that its late ones do not outvote the rest
HALF_CHORD = 0.15  # of a log cycle: a slope is taken over a doubling of time


class TimeCurve:
    """`t` is in minutes from loading and above zero, `x` is its logarithm, and `d`, in mm, grows even in swelling."""

    def __init__(self, step: Record, loaded_at: Measure | None = None) -> None:
        if not isinstance(step, Record):
            raise InputError(f"A construction needs what cl.read_increment returns, and not {type(step).__name__}.")
        time, moved = step.time.m_as("min"), step.settlement.m_as("mm")
        self.sign, self.notes = trend(moved), list[str]()
        self.start = (
            self._found_start(time, moved) if loaded_at is None else single(loaded_at, "loaded_at", MINUTES, "any")
        )
        after = time > self.start
        time, moved = time[after] - self.start, self.sign * moved[after]
        _, group, counts = np.unique(
            np.floor(PER_DECADE * np.log10(time) + 1e-6), return_inverse=True, return_counts=True
        )
        self.t, self.d = np.bincount(group, time) / counts, np.bincount(group, moved) / counts
        if len(self.t) < 5:
            raise InputError(f"There are only {len(self.t)} distinct times after loading. A construction needs five.")
        self.x = np.log10(self.t)
        self.at = smooth_through(self.x, self.d)
        steps = np.diff(self.d)
        if (
            steps.sum() <= -3 * steps[steps < 0].sum() / max(int(np.sum(steps < 0)), 1)
            or steps.sum() < 0.3 * abs(steps).sum()
        ):
            raise InputError("The readings show no steady movement, only scatter, so there is no curve to work on.")

    def _found_start(self, time: Array, moved: Array) -> float:
        if len(time) > 2 and time[0] > 20 * (time[1] - time[0]) > 0 and time[-1] < 100 * time[0]:
            self.notes.append(f"The clock was already running, so the load is taken to go on at {time[0]:.6g} min.")
            return float(time[0])
        # Consolidation goes as √t, so it cannot lie still and then, by twice the time, have moved three times as far.
        scatter = np.median(np.abs(np.diff(moved, 2))) / 1.65 if len(moved) > 2 else 0.0
        away, unnoticed = np.abs(moved - np.median(moved[:4])), max(0.005 * np.ptp(moved), 4.5 * scatter)
        still = int((away > unnoticed).argmax()) - 1
        if still >= 3 and time[still] > 0 and np.interp(2 * time[still], time, away) > 3 * unnoticed:
            self.notes.append(f"The gauge is still until {time[still]:.3g} min, so the load is taken to go on then.")
            return float(time[still])
        return 0.0

    @cached_property
    def slopes(self) -> tuple[Array, Array]:
        """Places along the log axis, and the settlement per log cycle at each."""
        reach = min(HALF_CHORD, np.ptp(self.x) / 4)
        x = np.linspace(self.x[0] + reach, self.x[-1] - reach, 400)
        return x, (self.at(x + reach) - self.at(x - reach)) / (2 * reach)

    @cached_property
    def inflection(self) -> float | None:
        """The log time of the steepest point that has a clearly flatter part on each side of it."""
        x, slope = self.slopes
        before, after = np.minimum.accumulate(slope), np.minimum.accumulate(slope[::-1])[::-1]
        peak = np.r_[False, (slope[1:-1] >= slope[:-2]) & (slope[1:-1] >= slope[2:]), False]
        # A slope that is small beside the whole movement is a wobble of the gauge.
        fit = peak & (before < 0.85 * slope) & (after < 0.7 * slope) & (slope > 0.5 * slope.max())
        return float(x[fit][slope[fit].argmax()]) if fit.any() else None
