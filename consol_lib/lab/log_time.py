"""Casagrande's construction: settlement against the logarithm of time."""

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

T50 = 0.197


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class LogTime(Construction):
    """`d0`, `d50` and `d100` are settlements, as in the root-time construction.

    `creep` is the tail's, per log cycle.
    """

    t50: Quantity
    cv: Quantity
    d0: Quantity
    d50: Quantity
    d100: Quantity
    t100: Quantity
    creep: Quantity
    t1: Quantity
    steepest: Quantity
    tail: tuple[Quantity, Quantity]
    readings: Record

    def __repr__(self) -> str:
        return summary(f"t50 = {rounded(self.t50.magnitude)} min, cv = {rounded(self.cv.magnitude)} m²/yr", self.notes)


def log_time(
    step: Record,
    *,
    drainage_path: Measure,
    t1: Measure | None = None,
    steepest: Measure | None = None,
    tail: tuple[Measure, Measure] | None = None,
    loaded_at: Measure | None = None,
) -> LogTime:
    """Casagrande's log-time construction: cv = 0.197 Hdr²/t50.

    t50 is read halfway from the corrected zero to where the steepest tangent meets the tail.

    Parameters
    ----------
    step : what `cl.read_increment` returns, or one of the `.increments` of a test
    drainage_path : length
        Hdr, which is half the specimen's mean height if both faces drain.
    t1 : time, optional
        The earlier time of the 1:4 rule, d0 = 2 d(t1) − d(4 t1).
    steepest : time, optional
        Where the tangent is drawn.
    tail : pair of times, optional
        The first and last time of the final straight part.
    loaded_at : time, optional
        The time in the file at which the load went on.

    Returns
    -------
    a construction
        `.cv` in m²/yr, `.t50` and `.t100` in min, `.d0`, `.d50` and `.d100` in mm, `.creep` in mm per log cycle,
        and `.notes`.

    Examples
    --------
    >>> step = cl.simulated_test().increments[5]
    >>> cl.log_time(step, drainage_path="9 mm").cv
    2.22 m²/yr
    """
    return on_curve(TimeCurve(step, loaded_at), single(drainage_path, "drainage_path", LENGTH), t1, steepest, tail)


def on_curve(curve: TimeCurve, Hdr: float, t1: object = None, steepest: object = None, tail: object = None) -> LogTime:
    middle = curve.inflection if steepest is None else _within(curve, steepest, "steepest", 1)
    if middle is None and tail is not None:
        x, slope = curve.slopes
        early = x <= max(curve.x[between(curve.t, tail, "tail", MINUTES)][0], x[0])
        middle = float(x[early][slope[early].argmax()])
    if middle is None:
        raise _no_inflection(curve)
    tangent = Line.through(middle, float(curve.at(middle)), float(np.interp(middle, *curve.slopes)))
    late = _tail(curve, middle) if tail is None else between(curve.t, tail, "tail", MINUTES)
    creep = Line.fitted(curve.x[late], curve.d[late])
    x100 = tangent.meets(creep)
    doubtful = creep.slope > 0.7 * tangent.slope or not middle < x100 < curve.x[-1]
    if doubtful and (tail is None or creep.slope >= tangent.slope or not curve.x[0] < x100 < curve.x[-1] + 1):
        raise InputError(
            "The log-time construction cannot be drawn: the tail is nearly as steep as the tangent, so the curve has "
            "no clear inflection and primary consolidation has no clear end. To draw it anyway, give a flatter tail=."
        )
    early = _early_time(curve, middle, anyway=tail is not None) if t1 is None else _within(curve, t1, "t1", 4)
    pair = early + np.log10([1, 4])
    d0, d100 = _corrected_zero(curve, early), float(tangent.at(x100))
    d50 = (d0 + d100) / 2
    x50 = last_crossing(lambda x: d50 - curve.at(x), curve.x[0], min(x100, curve.x[-1]))
    if x50 is None:
        raise InputError("Half of primary consolidation was over before the first reading, so t50 cannot be read.")
    notes = curve.notes + ["The tail is nearly as steep as the tangent, so d100 is uncertain."] * bool(doubtful)
    if np.abs(curve.d - creep.at(curve.x))[late].max() > 0.02 * (d100 - d0):
        notes.append("The tail is not very straight, so look at the figure before you trust this.")

    def place(x: object, d: object) -> tuple[Quantity, Quantity]:
        return Q(10 ** np.asarray(x), "min"), Q(curve.sign * np.asarray(d), "mm")

    steep, flat = np.array([middle - 0.5, x100 + 0.15]), np.array([x100 - 0.5, curve.x[-1]])
    return LogTime(
        t50=Q(10**x50, "min"),
        cv=Q(T50 * Hdr**2 / 10**x50, "m2/min").to("m2/yr"),
        d0=Q(curve.sign * d0, "mm"),
        d50=Q(curve.sign * d50, "mm"),
        d100=Q(curve.sign * d100, "mm"),
        t100=Q(10**x100, "min"),
        creep=Q(curve.sign * creep.slope, "mm"),
        t1=Q(10**early, "min"),
        steepest=Q(10**middle, "min"),
        tail=(Q(curve.t[late][0], "min"), Q(curve.t[late][-1], "min")),
        readings=Record(*place(curve.x, curve.d)),
        points={"d0": place(early, d0), "d50": place(x50, d50), "d100": place(x100, d100)},
        lines={
            "tangent": place(steep, tangent.at(steep)),
            "tail": place(flat, creep.at(flat)),
            "1:4": place(pair[[1, 0, 0]], [curve.at(pair[1]), curve.at(pair[1]), d0]),
        },
        notes=tuple(notes),
    )


def _within(curve: TimeCurve, time: object, name: str, factor: int) -> float:
    minutes, last = single(time, name, MINUTES), curve.t[-1] / factor
    if not curve.t[0] * 0.999 <= minutes <= last * 1.001:
        raise InputError(f"{name} = {minutes:g} min, but the readings allow only {curve.t[0]:.3g} to {last:.4g} min.")
    return float(np.log10(minutes))


def _no_inflection(curve: TimeCurve) -> InputError:
    _, slope = curve.slopes
    start = np.median(slope[: len(slope) // 4])
    if slope[-1] > 0.7 * slope.max() > 1.5 * start:
        cause = "is still steep at the last reading: the test was stopped early. Root time may work"
    elif slope[0] > 0.85 * slope.max() > 2 * slope[-1]:
        cause = "only flattens: primary consolidation was mostly over before the first reading"
    else:
        cause = "is nearly straight throughout, as in creep"
    return InputError(f"The log-time construction cannot be drawn, because there is no inflection. The curve {cause}.")


def _tail(curve: TimeCurve, middle: float) -> NDArray[np.bool_]:
    """Readings clear of primary consolidation, 99.8 % of which is over by six times the steepest time."""
    for factor in (6, 4):
        late = curve.x >= middle + np.log10(factor)
        if late.sum() > 1 and np.ptp(curve.x[late]) > 0.1:
            # Creep is not straight for ever, so take the part that is nearest to the crossing.
            return np.asarray(late & (curve.x <= max(curve.x[late][0] + 1.2, curve.x[late][:3][-1])))
    raise InputError(
        f"The test was stopped too early for the log-time construction, which needs two readings after "
        f"{4 * 10**middle:.3g} min to draw the tail. Root time may work."
    )


def _corrected_zero(curve: TimeCurve, early: float) -> float:
    """While settlement goes as √t, as much happens from t1 to 4 t1 as had happened by t1."""
    return float(2 * curve.at(early) - curve.at(early + np.log10(4)))


def _early_time(curve: TimeCurve, middle: float, anyway: bool = False) -> float:
    """Of the readings for which 4 t1 comes before U = 60 %, the one that gives the median zero."""
    allowed = curve.x[curve.x <= middle + np.log10(0.7 / 4)]
    if not len(allowed) and anyway:
        return float(curve.x[0])
    if not len(allowed):
        raise InputError(
            "The readings start too late for the 1:4 rule, which needs two of them in the first half of primary "
            "consolidation. To use later ones anyway, give t1=."
        )
    allowed = allowed[allowed >= allowed[-1] - 1.7]
    return float(sorted(allowed, key=lambda x: _corrected_zero(curve, x))[(len(allowed) - 1) // 2])
