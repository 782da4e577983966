"""The slopes of a compression curve."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from consol_lib.arguments import STRESS, Array, Measure
from consol_lib.errors import InputError
from consol_lib.lab.curves import smooth_through
from consol_lib.lab.drawing import Line, between
from consol_lib.lab.records import CompressionCurve

CHORD = 0.25  # of a log cycle, a little under a doubling: the least over which a slope is taken
LEAST_CC = 0.1  # a flatter line is taken for a virgin line only if its shape leaves no doubt


def checked(curve: object) -> CompressionCurve:
    if not isinstance(curve, CompressionCurve):
        raise InputError(
            f"This needs what cl.read_compression returns, or the .curve of a test, and not {type(curve).__name__}."
        )
    return curve


class FirstLoading:
    """The points at which the stress is higher than ever before in the test. `x` is the logarithm of stress in kPa."""

    def __init__(self, curve: CompressionCurve, virgin: object = None, *, anyway: bool = False) -> None:
        """With `anyway`, the last slope is taken for the virgin line even if nothing confirms it."""
        self._anyway, self.steepening = anyway, False
        stress = checked(curve).stress.m_as("kPa")
        # Of several readings in a row at one stress, the last is the one at rest.
        rested = np.r_[np.diff(stress) != 0, True]
        stress, e = stress[rested], curve.void_ratio[rested]
        before = np.r_[0, stress[:-1]]
        most = np.maximum.accumulate(before)
        highest = stress > most * (1 + 1e-9)
        # A reloading that ends a hair above the old maximum has only come back to it.
        highest &= (stress > 1.1 * most) | (before > 0.8 * most)
        self.stress, self.e, self.notes = stress[highest], e[highest], list[str]()
        if len(self.e) < 2:
            raise InputError("There is no virgin line: the test has fewer than two loads above zero.")
        self.x = np.log10(self.stress)
        self.at = smooth_through(self.x, self.e)
        self.on_line = self._steep_part() if virgin is None else between(self.stress, virgin, "virgin", STRESS)
        self.virgin = Line.fitted(self.x[self.on_line], self.e[self.on_line])
        if self.virgin.slope >= 0:
            raise InputError("There is no virgin line: the void ratio does not fall as the stress rises.")

    @cached_property
    def chords(self) -> tuple[NDArray[np.intp], Array]:
        """From each point, the first that is a chord's length further on, and the fall per log cycle to it."""
        ends = np.searchsorted(self.x, self.x + min(CHORD, np.ptp(self.x) * 0.999))
        ends = ends[ends < len(self.x)]
        return ends, (self.e[: len(ends)] - self.e[ends]) / (self.x[ends] - self.x[: len(ends)])

    @property
    def bends(self) -> bool:
        """Whether a clearly flatter part comes before the virgin line."""
        start = int(self.on_line.argmax())
        return bool(start and self.chords[1][:start].min() < -0.7 * self.virgin.slope)

    def _steep_part(self) -> NDArray[np.bool_]:
        """The steepest chord, and its neighbours for as long as they are four fifths as steep."""
        ends, slopes = self.chords
        first = last = int(slopes.argmax())
        while first and slopes[first - 1] >= 0.8 * slopes.max():
            first -= 1
        while last + 1 < len(slopes) and slopes[last + 1] >= 0.8 * slopes.max():
            last += 1
        confirmed = ends[last] < len(self.x) - 1 or ends[first] < len(self.x) - 1
        early = np.median(slopes[: max(first // 2, 1)])
        self.steepening = not confirmed
        if not (confirmed or self._anyway) and slopes.max() < max(4 * early, LEAST_CC):
            raise InputError(
                f"There is no virgin line: the curve is still steepening at the highest stress, {self.stress[-1]:.4g} "
                "kPa. The test needed higher loads. To draw one anyway, give its range with virgin=."
            )
        # A chord that straddles the bend is nearly steep enough, yet its first point is well off the line.
        while 0 < first < last and slopes[first] < 0.92 * np.median(slopes[first + 1 : last + 1]):
            first += 1
        if ends[first] == len(self.x) - 1:
            self.notes.append("The virgin line rests on the last load step. The true one may be steeper.")
        return np.isin(np.arange(len(self.x)), np.arange(first, ends[last] + 1))


def compression_index(curve: CompressionCurve, *, virgin: tuple[Measure, Measure] | None = None) -> float:
    """The compression index, Cc = −Δe/Δlog10 σ′, on the steepest straight part of first loading.

    Parameters
    ----------
    curve : what `cl.read_compression` returns, or the `.curve` of a test
    virgin : pair of stresses, optional
        The lowest and highest stress of the virgin line. It is found if it is not given.

    Returns
    -------
    number

    Examples
    --------
    >>> curve = cl.read_compression({"stress (kPa)": [25, 50, 100, 200, 400], "e": [1.2, 1.19, 1.17, 1.05, 0.93]})
    >>> print(f"{cl.compression_index(curve):.2f}")
    0.40
    """
    loading = FirstLoading(curve, virgin)
    if virgin is None and not loading.bends and -loading.virgin.slope < LEAST_CC:
        raise InputError(
            "There is no virgin line: the curve is straight throughout, and as flat as a reloading line. "
            "To take it for one anyway, give its range with virgin=."
        )
    return -loading.virgin.slope


def least_compression_index(curve: CompressionCurve) -> float | None:
    """The last slope, if the test has not shown that it is the steepest. Cc is then at least this."""
    loading = FirstLoading(curve, anyway=True)
    flat = not loading.bends and -loading.virgin.slope < LEAST_CC
    return -loading.virgin.slope if loading.steepening or flat else None


def recompression_index(curve: CompressionCurve, *, unloading: int = 1) -> float:
    """The recompression index, Cr = −Δe/Δlog10 σ′, on the chord from the top to the bottom of an unloading.

    Parameters
    ----------
    curve : what `cl.read_compression` returns, or the `.curve` of a test
    unloading : whole number
        Which unloading to use, counted from 1.

    Returns
    -------
    number

    Examples
    --------
    >>> curve = cl.read_compression({"stress (kPa)": [100, 400, 40], "e": [1.2, 0.95, 1.0]})
    >>> print(f"{cl.recompression_index(curve):.3f}")
    0.050
    """
    loaded = checked(curve).stress.magnitude > 0
    x, e = np.log10(curve.stress.m_as("kPa")[loaded]), curve.void_ratio[loaded]
    rested = np.r_[np.diff(x) != 0, True][: len(x)]
    x, e = x[rested], e[rested]
    turns = np.diff(np.r_[0, np.diff(x) < 0, 0])
    tops, bottoms = np.flatnonzero(turns == 1), np.flatnonzero(turns == -1)
    if not len(tops):
        raise InputError(
            "The test has no unloading to take Cr from. The start of first loading is no substitute, since sampling "
            "and bedding make it too steep."
        )
    if unloading not in range(1, len(tops) + 1):
        raise InputError(f"unloading = {unloading!r}, but the test's unloadings are numbered 1 to {len(tops)}.")
    top, bottom = tops[int(unloading) - 1], bottoms[int(unloading) - 1]
    if e[bottom] <= e[top]:
        raise InputError("The void ratio does not rise on unloading, so Cr cannot be found. Has it enough decimals?")
    return float((e[bottom] - e[top]) / (x[top] - x[bottom]))
