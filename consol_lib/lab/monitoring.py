"""Two ways of forecasting from a settlement plate's record."""

from __future__ import annotations

import contextlib
import datetime as dt
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from typing import TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from consol_lib.arguments import DAYS, LENGTH, Array, Measure, magnitude, single
from consol_lib.errors import InputError
from consol_lib.lab import checks
from consol_lib.lab.curves import smooth_through
from consol_lib.lab.drawing import Construction, Line
from consol_lib.lab.reading.clock import moment
from consol_lib.lab.records import Record, summary
from consol_lib.mechanics.drains import Drains
from consol_lib.mechanics.terzaghi import degree_of_consolidation, time_factor_for
from consol_lib.rounding import rounded
from consol_lib.units import Q, Quantity

When: TypeAlias = "Measure | dt.date"
Made = TypeVar("Made", bound="Forecast")
LATE = 0.6  # by default a forecast uses the readings beyond this share of the settlement so far
_FROM_THE_FIRST = "This counts from the first reading. If the load was still growing then, give start=."
STEADY = 0.06  # the most that a forecast should move when the last quarter of its record is dropped
STRAIGHT = (0.6, 0.9)  # the degrees of consolidation between which Tv/U is nearly straight against Tv


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Forecast(Construction):
    """`degree` is the last reading used, over the final settlement. `start` is the time of the first one used."""

    final_settlement: Quantity
    degree: float
    start: Quantity

    def __repr__(self) -> str:
        result = (
            f"Final settlement {rounded(self.final_settlement.magnitude)} mm, {100 * self.degree:.0f} % of it so far"
        )
        return summary(f"{result}, from the readings after day {self.start.magnitude:.4g}", self.notes)


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Asaoka(Forecast):
    """`slope` is β, and `rate` is −ln β over the interval: the fraction of what remains that goes in unit time."""

    slope: float
    rate: Quantity

    def cv(self, drainage_path: Measure) -> Quantity:
        """The coefficient of consolidation for vertical flow alone: cv = −4 Hdr² ln β/(π² Δt).

        Parameters
        ----------
        drainage_path : length
            Hdr, of the layer.

        Returns
        -------
        area per unit time, in m²/yr

        Examples
        --------
        >>> record = cl.read_monitoring({"time (day)": [0, 30, 60, 90, 120], "settlement (mm)": [0, 80, 120, 140, 150]})
        >>> cl.asaoka(record, interval="30 day").cv("1 m")
        3.42 m²/yr
        """
        return Q(
            4 / np.pi**2 * magnitude(drainage_path, "drainage_path", LENGTH) ** 2 * self.rate.m_as("1/yr"), "m2/yr"
        )

    def ch(self, drains: Drains) -> Quantity:
        """The coefficient of consolidation for horizontal flow to drains: ch = −μ de² ln β/(8 Δt).

        All of the settlement is put down to the drains, so vertical flow makes the result a little high. It is much too
        high for a thin layer with drains far apart. The drains must go right through the clay.

        Parameters
        ----------
        drains : cl.Drains
            Their smear counts, so ch is that of the undisturbed clay.

        Returns
        -------
        area per unit time, in m²/yr

        Examples
        --------
        >>> record = cl.read_monitoring({"time (day)": [0, 30, 60, 90, 120], "settlement (mm)": [0, 80, 120, 140, 150]})
        >>> cl.asaoka(record, interval="30 day").ch(cl.Drains(spacing="1 m", diameter="50 mm"))
        2.68 m²/yr
        """
        if not isinstance(drains, Drains):
            raise InputError(f"drains = {drains!r}, but it must be a cl.Drains.")
        return Q(self.rate.m_as("1/yr") * drains.mu * drains.influence_diameter.m_as("m") ** 2 / 8, "m2/yr")


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Hyperbola(Forecast):
    """`corrected` says whether the slope of Terzaghi's curve was allowed for."""

    corrected: bool


def asaoka(record: Record, *, interval: Measure, start: When | None = None, end: When | None = None) -> Asaoka:
    """Forecast the final settlement by Asaoka's method: S(t + Δt) = β0 + β S(t), so S∞ = β0/(1 − β).

    It holds while the load is constant and the first term of the series rules. Uneven readings are interpolated.

    Parameters
    ----------
    record : what `cl.read_monitoring` returns
    interval : time
        Δt.
    start, end : time or date, optional
        They bound the readings used. By default those are the ones beyond 60 % of the settlement so far, and after
        the last change of fill, if the record has one.

    Returns
    -------
    a forecast
        `.final_settlement` in mm, `.degree`, `.slope`, `.rate`, `.notes`, `.cv(drainage_path)` and `.ch(drains)`.

    Examples
    --------
    >>> record = cl.read_monitoring({"time (day)": [0, 30, 60, 90, 120], "settlement (mm)": [0, 80, 120, 140, 150]})
    >>> cl.asaoka(record, interval="30 day").final_settlement
    160 mm
    """
    step, start, end = single(interval, "interval", DAYS), _time(record, start, "start"), _time(record, end, "end")
    return _tested(record, end, lambda end: _asaoka(record, step, start, end))


def _asaoka(record: Record, step: float, start: Measure | None, end: Measure | None) -> Asaoka:
    t, S = _readings(record, end)
    first = _late(t, S, shortest=4 * step) if start is None else _start(t, start)
    if start is None and first < (loaded := _loaded(record, t)):  # take the late part of the last stage instead
        first = _late(t[t >= loaded], S[t >= loaded] - S[t >= loaded][0], shortest=4 * step)
    if t[-1] - first < 2 * step * (1 - 1e-9) or np.sum(t >= first - step) < 3:
        raise InputError(
            f"From day {first:.4g} to day {t[-1]:.4g} there is not room for three readings at that interval, which "
            "is the least that Asaoka's method needs. Shorten interval, or give an earlier start."
        )
    # Every reading starts one pair and ends another, so none is wasted, and an error in one counts for little.
    times = np.unique(np.r_[first, t, t - step].round(9))
    times, curve = times[(times >= first - 1e-9) & (times <= t[-1] - step + 1e-9)], smooth_through(t, S)
    x, y = curve(times), curve(times + step)
    # Both axes hold the same scatter. An ordinary regression would put it all on one, and flatten the line.
    (xx, xy), (_, yy) = np.cov(x, y)
    line = Line.through(x.mean(), y.mean(), float(np.tan(np.arctan2(2 * xy, xx - yy) / 2)))
    if not 0 < line.slope < 1 - 1e-9:
        cause = "is not slowing down" if line.slope > 0 else "shows only scatter, or has already stopped"
        raise InputError(
            f"There is no forecast, because from day {times[0]:.4g} on the settlement {cause}. If the load changed "
            "after that, give start= as the time of the last change. Otherwise try a longer interval, or wait."
        )
    final = line.meets(Line(0, 1))
    ends = np.array([x.min(), max(final, y.max())])
    return Asaoka(
        final_settlement=Q(final, "mm"),
        degree=float(S[-1] / final),
        start=Q(times[0], "day"),
        slope=line.slope,
        rate=Q(-np.log(line.slope) / step, "1/day"),
        points={"readings": (Q(x, "mm"), Q(y, "mm")), "final": (Q(final, "mm"), Q(final, "mm"))},
        lines={"fit": (Q(ends, "mm"), Q(line.at(ends), "mm")), "diagonal": (Q(ends, "mm"), Q(ends, "mm"))},
        notes=_doubts(S[-1] / final, np.std(y - line.at(x)), np.mean(y - x)),
    )


def hyperbolic(
    record: Record,
    *,
    start: When | None = None,
    end: When | None = None,
    ramp: tuple[When, When] | None = None,
    corrected: bool = False,
) -> Hyperbola:
    """Forecast the final settlement by the hyperbolic method: t/S = a + b t, so S∞ = 1/b, or 0.821/b if corrected.

    Terzaghi's curve is not a hyperbola. Between U = 60 and 90 % the slope of Tv/U against Tv is 0.821, so for primary
    consolidation 1/b is about a fifth too high. That factor is for vertical flow. With radial flow alone the corrected
    forecast is still about a tenth too high.

    Parameters
    ----------
    record : what `cl.read_monitoring` returns
    start : time or date, optional
        t and S are counted from it. It should be when the load became constant. Unless it is given, it is the last
        change of fill if the record has one, or else the first reading.
    end : time or date, optional
        Later readings are left out.
    ramp : pair of times or dates, optional
        When a steady filling began and ended, on the record's clock. Give it in place of `start`. Then t is counted
        from the middle of the filling, S from the record's own zero, and only readings after the filling are used.
    corrected : True or False
        Whether to apply the factor, and fit only the readings that the forecast itself puts between 60 and 90 %. The
        factor needs t and S to count from the loading, so give `ramp` unless the load was placed at once.

    Returns
    -------
    a forecast
        `.final_settlement` in mm, `.degree` and `.notes`.

    Examples
    --------
    >>> record = cl.read_monitoring({"time (day)": [0, 30, 60, 90, 120], "settlement (mm)": [0, 150, 200, 225, 240]})
    >>> cl.hyperbolic(record).final_settlement
    300 mm
    >>> record = cl.read_monitoring({"time (day)": [300, 400, 500, 600], "settlement (mm)": [307, 352, 385, 410]})
    >>> cl.hyperbolic(record, ramp=("0 day", "60 day"), corrected=True).final_settlement
    483 mm
    """
    if not isinstance(corrected, bool | np.bool_):
        raise InputError(f"corrected = {corrected!r}, but it must be True or False.")
    if isinstance(ramp, list | tuple):
        ramp = tuple(_time(record, each, "ramp") for each in ramp)
    start, end = _time(record, start, "start"), _time(record, end, "end")
    return _tested(record, end, lambda end: _hyperbola(record, start, end, ramp, bool(corrected)))


def _hyperbola(record: Record, start: Measure | None, end: Measure | None, ramp: object, corrected: bool) -> Hyperbola:
    t, S = _readings(record, end)
    if ramp is None:
        zero = first = _loaded(record, t) if start is None else _start(t, start)
        origin = float(smooth_through(t, S)(first))
    else:
        began, first = _ramp(ramp, start)
        zero, origin = (began + first) / 2, 0.0
    t0 = t[0]
    t, S = t[t > first] - zero, S[t > first] - origin
    if len(t) < 3 or S[-1] <= 0:
        raise InputError(
            f"The hyperbolic method needs three readings after day {first:.4g}, and some settlement since."
        )
    used = (t >= min(_late(t, S), t[-3])) & (S > 0)
    t, S, used = t[S > 0], S[S > 0], used[S > 0]
    line = _slowing(t[used], S[used])
    if line is None:
        raise InputError(
            "There is no forecast, because the settlement is not slowing down. "
            + ("Give a later start=, or wait." if ramp is None else "Check when the ramp ended, or wait.")
        )
    if corrected:
        line, used = _straight_part(t, S, line, used)
        gain, first = hyperbolic_factor() / line.slope, zero + t[used][0]
        notes = _doubts_of_the_factor(
            S / gain, _slope_error(t[used], S[used], line), sudden=zero if ramp is None else None
        )
    else:
        gain, notes = 1 / line.slope, (_FROM_THE_FIRST,) if start is None and ramp is None and first == t0 else ()
    degree, ends = float((origin + S[-1]) / (origin + gain)), np.array([0, t[-1]])
    return Hyperbola(
        final_settlement=Q(origin + gain, "mm"),
        degree=degree,
        start=Q(first, "day"),
        corrected=corrected,
        points={
            "readings": (Q(t, "day"), Q(t / S, "day/mm")),
            "fitted": (Q(t[used], "day"), Q(t[used] / S[used], "day/mm")),
        },
        lines={"fit": (Q(ends, "day"), Q(line.at(ends), "day/mm"))},
        notes=_doubts(degree, 0, 1) + notes,
    )


def _time(record: Record, given: When | None, name: str) -> Measure | None:
    """A date, as the time since the record began."""
    if (date := moment(given, name)) is None:
        return cast("Measure | None", given)
    if not isinstance(record, Record) or record.began is None:
        raise InputError(f"{name} = {given} is a date, but the record has none. Give a time, as in '120 day'.")
    return Q(max((date - record.began) / dt.timedelta(days=1), -np.inf if name == "ramp" else 0), "day")


def _loaded(record: Record, t: Array) -> float:
    """The day from which the load is constant, as far as the record tells."""
    day = t[0] if record.loaded is None else record.loaded.m_as("day")
    if np.sum(t >= day) < 3:
        raise InputError(
            f"The fill changes until day {day:.4g}, and a forecast needs three readings under a constant load. Wait, "
            "or give start= and end= within an earlier stage."
        )
    return float(day)


def _tested(record: Record, end: Measure | None, forecast: Callable[[Measure | None], Made]) -> Made:
    """The forecast, with a warning for each sign that the record is too short for it, or does not suit it."""
    made, (t, S) = forecast(end), _readings(record, end)
    loaded = 0.0 if record.loaded is None or record.loaded.m_as("day") >= t[-1] else record.loaded.m_as("day")
    start, notes = made.start.magnitude, []
    if start < loaded:
        notes.append(f"The fill changes until day {loaded:.4g}, so this mixes two loads. Give a later start=.")
    elif record.loaded is None and (lift := checks.speeds_up(t[t >= start], S[t >= start])) is not None:
        notes.append(f"The settlement speeds up after day {lift:.4g}. If fill was added then, give a later start=.")
    if checks.is_straight_in_root_time(t[t >= loaded] - loaded, S[t >= loaded]):
        notes.append(
            "The settlement is still straight against √t, so it has not yet begun to level off. This forecast may be "
            "much too low."
        )
    with contextlib.suppress(InputError):  # what is left may be too short for any forecast
        earlier = forecast(Q(t[-1] - (t[-1] - max(loaded, t[0])) / 4, "day")).final_settlement.magnitude
        if abs(earlier / made.final_settlement.magnitude - 1) > STEADY:
            notes.append(
                f"Without the last quarter of the record, it is {rounded(earlier)} mm. So it is not steady yet."
            )
    return replace(made, notes=(*made.notes, *notes))


@cache
def hyperbolic_factor() -> float:
    """The slope of Tv/U against Tv on Terzaghi's curve, fitted at equal steps of time from U = 60 to 90 %."""
    Tv = np.linspace(time_factor_for(STRAIGHT[0]), time_factor_for(STRAIGHT[1]), 201)
    return Line.fitted(Tv, Tv / degree_of_consolidation(Tv)).slope


def _ramp(ramp: object, start: Measure | None) -> tuple[float, float]:
    if start is not None:
        raise InputError("Give start or ramp, and not both: each says where time and settlement are counted from.")
    ends = magnitude(ramp, "ramp", DAYS, "any")
    if ends.shape != (2,) or ends[0] > ends[1]:
        raise InputError(f"ramp = {ramp!r}, but it must be when filling began and ended, as in ('0 day', '60 day').")
    return float(ends[0]), float(ends[1])


def _slowing(t: Array, S: Array) -> Line | None:
    """The line of t/S against t, if it rises."""
    line = Line.fitted(t, t / S) if len(t) > 1 else Line(0, 0)
    return line if len(t) > 1 and line.slope * S[-1] >= 1e-9 else None


def _outside(U: Array) -> Array:
    """How far each degree is from the straight part, which is zero within it."""
    return np.asarray(np.abs(U - np.clip(U, *STRAIGHT)))


def _straight_part(t: Array, S: Array, line: Line, used: NDArray[np.bool_]) -> tuple[Line, NDArray[np.bool_]]:
    """Refit until the readings are those that their own forecast puts in the range, or else the three nearest to it."""
    tried = [(line, used)]
    while True:
        distance = _outside(S * tried[-1][0].slope / hyperbolic_factor())
        used = distance <= np.sort(distance)[:3].max()
        for place, (_, earlier) in enumerate(tried):
            if np.array_equal(used, earlier):
                # A reading at the edge of the range may go in and out for ever. Take the larger forecast.
                return min(tried[place:], key=lambda fit: fit[0].slope)
        refitted = _slowing(t[used], S[used])
        if refitted is None:
            return tried[-1]
        tried.append((refitted, used))


def _slope_error(t: Array, S: Array, line: Line) -> float:
    """The standard error of the slope, as a fraction of it."""
    variance = np.sum((t / S - line.at(t)) ** 2) / max(len(t) - 2, 1)
    return float(np.sqrt(variance / np.sum((t - t.mean()) ** 2)) / line.slope)


def _doubts_of_the_factor(U: Array, error: float, sudden: float | None) -> tuple[str, ...]:
    # While S grows as √t, 1/b is twice the last reading, so however early a record is, it puts itself at 61 % or more.
    # Scatter can lift that past 70 %.
    early = U[-1] * (1 - 3 * error) < 0.7
    doubts = {
        "The record may not have reached the range from 60 to 90 %, so this may be much too low. The method puts any "
        "early record a little above 60 %. Wait until it is clearly past 70 %.": early,
        "Fewer than three readings lie between 60 and 90 % of this, so the nearest were used, and the factor may not "
        "hold.": np.sum(_outside(U) == 0) < 3,
        f"This takes the load as placed at once on day {sudden or 0:.4g}. If not, give ramp=.": sudden is not None,
        f"The factor of {hyperbolic_factor():.3f} is for vertical flow. With drains this is up to a tenth high.": True,
    }
    return tuple(doubt for doubt, holds in doubts.items() if holds)


def _readings(record: Record, end: Measure | None) -> tuple[Array, Array]:
    """In days and mm, with any readings taken at one time averaged."""
    if not isinstance(record, Record):
        raise InputError(f"A forecast needs what cl.read_monitoring returns, and not {type(record).__name__}.")
    t, group = np.unique(record.time.m_as("day"), return_inverse=True)
    S = np.bincount(group, record.settlement.m_as("mm")) / np.bincount(group)
    kept = t <= (np.inf if end is None else single(end, "end", DAYS) * (1 + 1e-12))
    if kept.sum() < 3:
        raise InputError(f"There are only {kept.sum()} readings to go on, and a forecast needs at least three.")
    return t[kept], S[kept]


def _start(t: Array, start: Measure) -> float:
    first = single(start, "start", DAYS, "non-negative")
    if first >= t[-1]:
        raise InputError(f"start = {start} is not before the last reading used, on day {t[-1]:.4g}.")
    return float(max(first, t[0]))


def _late(t: Array, S: Array, shortest: float = 0) -> float:
    return float(max(min(t[np.argmax(LATE * S[-1] <= S)], t[-1] - shortest), t[0]))


def _doubts(degree: float, scatter: float, step: float) -> tuple[str, ...]:
    doubts = {
        "Less than 60 % of this has happened so far, so it is a weak forecast.": degree < 0.6,
        "The scatter is as large as the settlement in one interval. Try a longer interval.": scatter > step,
        "This is less than has been measured already, so the readings do not follow the theory.": degree > 1.005,
    }
    return tuple(doubt for doubt, holds in doubts.items() if holds)
