"""The ruler and pencil of a construction, on plain numbers, and what every construction returns."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from consol_lib.arguments import Array, Kind, magnitude
from consol_lib.errors import InputError


@dataclass(frozen=True, eq=False, repr=False, kw_only=True)
class Construction:
    """`points` is {name: (x, y)}. `lines` is {name: (xs, ys)}, straight between those on the construction's axes."""

    points: Mapping[str, tuple[Any, Any]]
    lines: Mapping[str, tuple[Any, Any]]
    notes: tuple[str, ...] = ()


class Line(NamedTuple):
    intercept: float
    slope: float

    @classmethod
    def fitted(cls, x: Array, y: Array) -> Line:
        slope = float(np.sum((x - x.mean()) * (y - y.mean())) / np.sum((x - x.mean()) ** 2))
        return cls.through(float(x.mean()), float(y.mean()), slope)

    @classmethod
    def through(cls, x: float, y: float, slope: float) -> Line:
        return cls(y - slope * x, slope)

    def at(self, x: Any) -> Any:
        return self.intercept + self.slope * x

    def reaches(self, y: float) -> float:
        return (y - self.intercept) / self.slope

    def meets(self, other: Line) -> float:
        """The x of the crossing, which is infinite for parallel lines."""
        gap = self.slope - other.slope
        return (other.intercept - self.intercept) / gap if gap else np.inf


def last_crossing(above: Callable[[Array], Array], low: float, high: float) -> float | None:
    """Where a function goes below zero for the last time. Scatter may take it below and back before that."""
    x = np.linspace(low, high, 2001)
    y = above(x)
    if not (y > 0).any() or y[-1] > 0:
        return None
    index = np.flatnonzero(y > 0)[-1]
    return float(x[index] + (x[index + 1] - x[index]) * y[index] / (y[index] - y[index + 1]))


def between(values: Array, span: object, name: str, kind: Kind) -> NDArray[np.bool_]:
    """Which values lie in a range that the user gave, as a pair. A line needs two of them."""
    ends = magnitude(span, name, kind, "non-negative")
    if ends.shape != (2,):
        raise InputError(f"{name} = {span!r}, but it must be a pair, as in ('1 {kind.unit}', '8 {kind.unit}').")
    chosen = (values >= ends.min() * (1 - 1e-3)) & (values <= ends.max() * (1 + 1e-3))
    if chosen.sum() < 2:
        raise InputError(f"{name} takes in fewer than two readings, from {ends.min():g} to {ends.max():g} {kind.unit}.")
    return np.asarray(chosen)
