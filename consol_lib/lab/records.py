"""What an oedometer test records: one increment against time, and the void ratio at the end of each."""

from __future__ import annotations

import datetime as dt
from dataclasses import dataclass

import numpy as np

from consol_lib.rounding import rounded
from consol_lib.units import Q, Quantity


def summary(first: str, notes: tuple[str, ...], understood: tuple[str, ...] = ()) -> str:
    return "\n".join([first, *(f"  {line}" for line in understood), *(f"Note: {note}" for note in notes)])


@dataclass(frozen=True, eq=False, repr=False)
class Record:
    """Settlement against time. It is counted from the first reading, and compression is positive.

    `understood` says how the file was read. An increment may know how far its specimen had shortened `earlier`. A plate
    may know the date on which its record `began`, and the time from which it was fully `loaded`.
    """

    time: Quantity
    settlement: Quantity
    notes: tuple[str, ...] = ()
    understood: tuple[str, ...] = ()
    earlier: Quantity | None = None
    began: dt.datetime | None = None
    loaded: Quantity | None = None

    def __repr__(self) -> str:
        time, moved = (f"{rounded(float(x.magnitude[-1]))} {x.units}" for x in (self.time, self.settlement))
        return summary(f"{len(self.time)} readings, reaching {moved} at {time}.", self.notes, self.understood)


@dataclass(frozen=True, eq=False, repr=False)
class CompressionCurve:
    """The void ratio at the end of each increment, in test order. `e0` is that before the test, if it is known."""

    stress: Quantity
    void_ratio: np.ndarray[tuple[int, ...], np.dtype[np.float64]]
    e0: float | None = None
    notes: tuple[str, ...] = ()
    understood: tuple[str, ...] = ()

    @property
    def mv(self) -> Quantity:
        """Δe/((1 + e) Δσ′) from each point to the next, with e at the start of the step. Zero if σ′ does not change."""
        change, e = np.diff(self.stress.m_as("MPa")), self.void_ratio
        return Q(np.divide(-np.diff(e) / (1 + e[:-1]), change, out=np.zeros_like(change), where=change != 0), "m2/MN")

    def __repr__(self) -> str:
        most = rounded(float(self.stress.m_as("kPa").max()))
        e = f"{rounded(self.void_ratio.max())} to {rounded(self.void_ratio.min())}"
        return summary(
            f"{len(self.void_ratio)} points, up to {most} kPa, with void ratios from {e}.", self.notes, self.understood
        )


@dataclass(frozen=True, eq=False, repr=False)
class OedometerTest:
    """A whole test. The curve starts before the first load, so `increments[i]` goes from its point i to point i + 1.

    `height` is the specimen's at each point of the curve.
    """

    increments: tuple[Record, ...]
    curve: CompressionCurve
    height: Quantity
    notes: tuple[str, ...] = ()
    understood: tuple[str, ...] = ()

    def __repr__(self) -> str:
        stresses = ", ".join(f"{stress:.4g}" for stress in self.curve.stress.m_as("kPa")[1:])
        return summary(f"{len(self.increments)} increments, at {stresses} kPa.", self.notes, self.understood)
