"""Results held against one another, as an engineer would hold them. Each function gives notes, or says what it saw."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from consol_lib.arguments import Array
from consol_lib.lab.drawing import Line
from consol_lib.lab.records import CompressionCurve
from consol_lib.rounding import rounded

CV_APART, SIGMA_P_APART = 1.8, 1.5  # the ratios beyond which two constructions disagree


def of_movement(moved: float, height: float, e0: float | None = None) -> list[str]:
    """For the whole of a test, or with no `e0` for one step. Lengths are in mm."""
    strain = abs(moved) / height
    most = 0.25 if e0 is None else 0.85 * e0 / (1 + e0)
    if not 0 < strain < (0.002 if e0 else 0.0002) and strain <= most:
        return []
    amount = f"The specimen moves by {rounded(abs(moved))} mm, which is {rounded(100 * strain, 2)} % of its height"
    return [f"{amount}. That is very {'much' if strain > most else 'little'}. Check the height and the readings' unit."]


def of_curve(stress: Array, e: Array, where: Callable[[int], str]) -> list[str]:
    """A clay does not swell under a higher load, or compress under a lower one. It may swell under its first."""
    rise, change = np.diff(stress), np.diff(e)
    wrong = (rise * change > 0) & (np.abs(change) > max(0.011, 0.03 * np.ptp(e))) & (np.arange(len(rise)) > 0)
    wrong &= np.abs(rise) > 0.2 * stress[:-1]
    return [
        f"{where(index + 1)} has a void ratio that {'rises' if rise[index] > 0 else 'falls'} with the stress. "
        "Is it, or the one before it, mistyped?"
        for index in np.flatnonzero(wrong)[:3].tolist()
    ]


def of_times(t90: float, t50: float, cv_root: float, cv_log: float) -> list[str]:
    if t90 <= t50:
        return ["t90 comes before t50, which is impossible, so at least one construction is wrong. Look at the figure."]
    if (ratio := max(cv_root / cv_log, cv_log / cv_root)) > CV_APART:
        return [f"The two values of cv differ by {ratio:.1f} times, so at least one is poor. Look at the figure."]
    return []


def of_yield(stresses: Sequence[float]) -> list[str]:
    if len(stresses) > 1 and (ratio := max(stresses) / min(stresses)) > SIGMA_P_APART:
        return [f"The values of σ′p differ by {ratio:.1f} times, so the bend is not clear. Report their range."]
    return []


def of_rounding(curve: CompressionCurve, Cr: float) -> list[str]:
    """Whether the void ratios have too few decimals for the small rise on unloading."""
    stress, e = curve.stress.magnitude, curve.void_ratio
    top = int(np.argmax(np.diff(stress) < 0))
    rise = e[top:].max() - e[top]
    coarse = np.isclose(e[top:], e[top:].round(2), rtol=0, atol=1e-9).any() and np.isclose(
        e[-1], round(e[-1], 2), 0, 1e-9
    )
    if not (coarse and 0 < rise < 0.025):
        return []
    return [
        f"Cr = {rounded(Cr, 2)} rests on a rise of {rise:.2g} in void ratios with two decimals. "
        f"So it may be out by {0.5 / rise:.0f} % or more."
    ]


def _slope(x: Array, y: Array, low: float, high: float) -> float:
    within = (x >= low) & (x <= high)
    return Line.fitted(x[within], y[within]).slope if within.sum() > 1 else np.nan


def is_straight_in_root_time(t: Array, S: Array) -> bool:
    """Whether the end of a record, against √t, is as steep as its middle."""
    x = np.sqrt(np.maximum(t, 0))
    early, middle, late = x[0] + np.array([0.3, 0.7, 0.8]) * np.ptp(x)
    return bool(_slope(x, S, min(late, x[-3:][0]), x[-1]) > 0.92 * _slope(x, S, early, middle) > 0)


def speeds_up(t: Array, S: Array) -> float | None:
    """The time after which the settlement is much faster than just before, as it is when fill is added."""
    reach = max(len(t) // 12, 2)
    if len(t) < 3 * reach:
        return None
    gains, spans = S[reach:] - S[:-reach], t[reach:] - t[:-reach]
    before, after = gains[:-reach] / spans[:-reach] * spans[reach:], gains[reach:]
    noise = np.median(np.abs(np.diff(S, 2)))
    faster = after - 1.5 * np.maximum(before, 0) - 6 * noise - 0.02 * np.ptp(S)
    return float(t[reach + faster.argmax()]) if faster.max() > 0 else None
