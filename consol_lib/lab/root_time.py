"""Taylor's construction: settlement against the square root of time."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from consol_lib.arguments import LENGTH, MINUTES, Measure, single
from consol_lib.errors import InputError
from consol_lib.lab.drawing import Construction, Line, between, last_crossing
from consol_lib.lab.records import Record, summary
from consol_lib.lab.time_curve import TimeCurve
from consol_lib.rounding import rounded
from consol_lib.units import Q, Quantity

T90, STRETCH = 0.848, 1.15
# The straight part as fractions of t90: from U = 15 %, clear of bedding, to 57 %, where the theory starts to bend.
EARLIEST, LATEST = 0.02, 0.3
_NO_STRAIGHT_PART = (
    "There is no straight part: against root time the curve bends from its first readings. Either primary "
    "consolidation was mostly over by then, or this is creep. To draw a line anyway, give straight=."
)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class RootTime(Construction):
    """`d0`, `d90` and `d100` are the settlements at 0, 90 and 100 % of primary consolidation."""

    t90: Quantity
    cv: Quantity
    d0: Quantity
    d90: Quantity
    d100: Quantity
    straight: tuple[Quantity, Quantity]
    readings: Record

    def __repr__(self) -> str:
        return summary(f"t90 = {rounded(self.t90.magnitude)} min, cv = {rounded(self.cv.magnitude)} m²/yr", self.notes)


def root_time(
    step: Record,
    *,
    drainage_path: Measure,
    straight: tuple[Measure, Measure] | None = None,
    loaded_at: Measure | None = None,
) -> RootTime:
    """Taylor's root-time construction: cv = 0.848 Hdr²/t90.

    t90 is where a line with 1.15 times the abscissae of the early straight part cuts the curve.

    Parameters
    ----------
    step : what `cl.read_increment` returns, or one of the `.increments` of a test
    drainage_path : length
        Hdr, which is half the specimen's mean height if both faces drain.
    straight : pair of times, optional
        The first and last time of the straight part. By default it runs from 15 to 57 % of primary consolidation.
    loaded_at : time, optional
        The time in the file at which the load went on.

    Returns
    -------
    a construction
        `.cv` in m²/yr, `.t90` in min, `.d0`, `.d90` and `.d100` in mm, and `.notes`.

    Examples
    --------
    >>> step = cl.simulated_test().increments[5]
    >>> cl.root_time(step, drainage_path="9 mm").cv
    2.23 m²/yr
    """
    return on_curve(TimeCurve(step, loaded_at), single(drainage_path, "drainage_path", LENGTH), straight)


def on_curve(curve: TimeCurve, Hdr: float, straight: object = None) -> RootTime:
    chosen = _straight_part(curve) if straight is None else between(curve.t, straight, "straight", MINUTES)
    line, t90 = _construct(curve, chosen)
    if t90 is None:
        raise _stopped_early(curve)
    notes = curve.notes + ["Only two readings fix the straight part, so nothing confirms it."] * int(chosen.sum() == 2)
    if straight is None and curve.t[chosen][0] > 4 * EARLIEST * t90 > 40 * curve.t[0]:
        notes.append("The first readings look like bedding-in, so the straight part is taken from later ones.")
    d0, d90 = line.intercept, float(curve.at(np.log10(t90)))
    scatter = np.abs(curve.d - line.at(np.sqrt(curve.t)))[chosen].max()
    if scatter > 0.04 * (d90 - d0):
        notes.append("The early readings are not very straight, so look at the figure before you trust this.")

    def place(t: object, d: object) -> tuple[Quantity, Quantity]:
        return Q(t, "min"), Q(curve.sign * np.asarray(d), "mm")

    end = d0 + 1.12 * (d90 - d0)
    reach = line.reaches(end)
    return RootTime(
        t90=Q(t90, "min"),
        cv=Q(T90 * Hdr**2 / t90, "m2/min").to("m2/yr"),
        d0=Q(curve.sign * d0, "mm"),
        d90=Q(curve.sign * d90, "mm"),
        d100=Q(curve.sign * (d0 + (d90 - d0) / 0.9), "mm"),
        straight=(Q(curve.t[chosen][0], "min"), Q(curve.t[chosen][-1], "min")),
        readings=Record(*place(curve.t, curve.d)),
        points={"d0": place(0, d0), "d90": place(t90, d90)},
        lines={"straight": place([0, reach**2], [d0, end]), "1.15": place([0, (STRETCH * reach) ** 2], [d0, end])},
        notes=tuple(notes),
    )


def _construct(curve: TimeCurve, chosen: NDArray[np.bool_]) -> tuple[Line, float | None]:
    line = Line.fitted(np.sqrt(curve.t[chosen]), curve.d[chosen])
    if line.slope <= 0:
        raise InputError("The readings in the straight part do not move the same way as the rest of the increment.")
    second = Line(line.intercept, line.slope / STRETCH)
    x = last_crossing(lambda x: curve.at(x) - second.at(10 ** (x / 2)), curve.x[chosen][0], curve.x[-1])
    return line, None if x is None else 10**x


def _straight_part(curve: TimeCurve) -> NDArray[np.bool_]:
    """Choose the readings from a guess at t90, construct, and choose again, until the choice repeats.

    A curve with no straight part, such as that of creep, drives the choice back to before the first reading.
    """
    x, slope = curve.slopes
    # In theory the curve is steepest against log time at Tv = 0.405.
    t90: float | None = T90 / 0.405 * 10 ** (x[slope.argmax()] if curve.inflection is None else curve.inflection)
    tried: list[NDArray[np.bool_]] = []
    while t90 is not None:
        last = int(np.searchsorted(curve.t, LATEST * t90, side="right"))
        if last < 2:
            raise InputError(_NO_STRAIGHT_PART)
        first = max(min(int(np.searchsorted(curve.t, EARLIEST * t90)), last - 4), 0)
        chosen = (np.arange(len(curve.t)) >= first) & (np.arange(len(curve.t)) < last)
        if any(np.array_equal(chosen, earlier) for earlier in tried):
            # After true primary consolidation the curve flattens against log time. Creep does not.
            later = slope[x > np.log10(5 * t90)]
            if curve.inflection is None and len(later) and later.min() > 0.7 * slope[x < np.log10(t90)].max(initial=0):
                raise InputError(_NO_STRAIGHT_PART)
            return _past_the_bedding(curve, chosen, t90)
        tried.append(chosen)
        _, t90 = _construct(curve, chosen)
    raise _stopped_early(curve)


def _past_the_bedding(curve: TimeCurve, chosen: NDArray[np.bool_], t90: float) -> NDArray[np.bool_]:
    """The readings chosen, unless they end primary consolidation before the curve is steepest against log time.

    They are then the bedding-in, and the straight part is the later one, which leads up to the steepest point.
    """
    if curve.inflection is None or t90 > 10**curve.inflection:
        return chosen
    later = (curve.x >= curve.inflection + np.log10(0.25)) & (curve.x <= curve.inflection + np.log10(0.9))
    if later.sum() < 2:
        raise InputError(_NO_STRAIGHT_PART)
    return np.asarray(later)


def _stopped_early(curve: TimeCurve) -> InputError:
    return InputError(
        f"The 1.15 line does not cut the curve by the last reading, at {curve.t[-1]:.4g} min. The test was stopped "
        "before 90 % consolidation, or the straight part is wrongly chosen."
    )
