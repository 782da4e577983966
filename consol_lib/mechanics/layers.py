"""Consolidation of layered ground, under a load that may change with time and depth, with or without drains.

The theory is linear. Each clay keeps one mv and one cv, on unloading too, so it swells back as far and as slowly as it
settled. Real clay swells several times less, and sooner.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq

from consol_lib import arguments
from consol_lib.arguments import (
    COMPRESSIBILITY,
    DIFFUSIVITY,
    GAMMA_W,
    LENGTH,
    PERMEABILITY,
    TIME,
    UNIT_WEIGHT,
    Array,
    Measure,
    Numbers,
    Plain,
    magnitude,
    single,
)
from consol_lib.errors import InputError
from consol_lib.mechanics.drains import Drains
from consol_lib.mechanics.history import History, Load, pairs
from consol_lib.mechanics.laplace import Complex, Slices, Transform
from consol_lib.mechanics.rate import DRAINAGES, Drainage
from consol_lib.units import Q, Quantity

_BATCH = 20_000  # slices × times, or points, worked on at once, which bounds the memory
_SAME = 1e-12  # of the whole thickness: depths closer than this are one depth


@dataclass(frozen=True, kw_only=True)
class Clay:
    """A layer, with any two of `cv`, `mv` and `k`. `ch` is for flow to vertical drains, and is cv unless given."""

    thickness: Measure
    cv: Measure | None = None
    mv: Measure | None = None
    k: Measure | None = None
    ch: Measure | None = None
    gamma_w: Measure = GAMMA_W

    def __post_init__(self) -> None:
        _ = self._numbers

    @cached_property
    def _numbers(self) -> tuple[float, float, float, float]:
        """The thickness, cv, mv and ch."""
        kinds = {"cv": DIFFUSIVITY, "mv": COMPRESSIBILITY, "k": PERMEABILITY}
        known = {
            name: single(getattr(self, name), name, kind)
            for name, kind in kinds.items()
            if getattr(self, name) is not None
        }
        if len(known) != 2:
            raise InputError(
                "A clay needs just two of cv, mv and k, since k = cv mv γw, but this has "
                f"{' and '.join(known) or 'none'}. "
                "cv alone does not say how water passes from one layer to the next."
            )
        water = single(self.gamma_w, "gamma_w", UNIT_WEIGHT) if "k" in known else 0.0
        cv = known.get("cv") or known["k"] / (known["mv"] * water)
        mv = known.get("mv") or known["k"] / (cv * water)
        return (
            single(self.thickness, "thickness", LENGTH),
            cv,
            mv,
            cv if self.ch is None else single(self.ch, "ch", DIFFUSIVITY),
        )


def consolidate(
    layers: Sequence[Clay],
    *,
    load: Load,
    drainage: Drainage | Literal["none"],
    seams: Measure | None = None,
    drains: Drains | None = None,
    load_profile: Sequence[tuple[Measure, float]] | None = None,
) -> Consolidation:
    """Layers from the top down, under a `load` put on at once, or given as straight lines between (time, load) points.

    A time given twice makes a step. `seams` are the depths of thin beds that drain freely. `load_profile` is (depth,
    fraction of the load) points, level beyond the first and last. `drainage="none"` leaves only seams and drains.
    The theory is linear, so it overstates swelling on unloading.
    """
    if not (isinstance(layers, list | tuple) and layers and all(isinstance(layer, Clay) for layer in layers)):
        raise InputError(f"layers = {layers!r}, but it must be a list of cl.Clay, from the top down.")
    if not isinstance(drains, Drains | None):
        raise InputError(f"drains = {drains!r}, but it must be a cl.Drains.")
    arguments.option(drainage, "drainage", (*DRAINAGES, "none"))
    thickness, cv, mv, ch = np.array([layer._numbers for layer in layers]).T
    bases, (depths, fractions) = np.cumsum(thickness), _profile(load_profile)
    outlets = [depth for face, depth in (("top", 0.0), ("bottom", bases[-1])) if drainage in (face, "both")]
    outlets += [] if seams is None else list(_within(seams, "seams", bases[-1]).ravel())
    if not outlets and drains is None:
        raise InputError("With drainage='none' and no seams or drains, the water has no way out.")
    tip = bases[-1] if drains is None or drains.depth is None else single(drains.depth, "depth", LENGTH)

    cuts = np.sort(np.clip(np.r_[0, bases, outlets, depths, tip], 0, bases[-1]))
    faces = cuts[np.diff(cuts, prepend=-np.inf) > _SAME * bases[-1]]
    middles = (faces[:-1] + faces[1:]) / 2
    which = np.searchsorted(bases, middles)
    drained = np.zeros(len(faces), dtype=bool)
    drained[np.searchsorted(middles, outlets)] = True
    eta = np.zeros_like(middles) if drains is None else drains._rate(ch[which]) * (middles < tip)
    slices = Slices(faces, np.interp(faces, depths, fractions), drained, cv[which], mv[which], eta)
    return Consolidation(slices, History(load))


def _profile(points: object) -> tuple[Array, Array]:
    if points is None:
        return np.zeros(1), np.ones(1)
    given = pairs(points, "load_profile", "[('0 m', 1), ('10 m', 0.4)]")
    depths = np.array([single(z, "a depth in load_profile", LENGTH, "non-negative") for z, _ in given])
    fractions = [arguments.index(fraction, "a fraction in load_profile", zero=True) for _, fraction in given]
    if np.any(np.diff(depths) <= 0) or any(fraction.ndim for fraction in fractions):
        raise InputError("Each depth in load_profile must be below the one before it, and have one fraction.")
    return depths, np.array(fractions)


def _within(z: object, name: str, base: float) -> Array:
    depths = magnitude(z, name, LENGTH, "non-negative")
    if np.any(beyond := depths > base * (1 + 1e-9)):
        raise InputError(f"{name} = {arguments.first(depths, beyond)} m is below the last layer, at {base:.10g} m.")
    return np.minimum(depths, base)


class Consolidation:
    """The solution at any depth and time. Depth is from the top of the first layer, and stresses are those added."""

    def __init__(self, slices: Slices, history: History) -> None:
        self._slices, self._history = slices, history
        self._areas = np.diff(slices.faces) * (slices.load[:-1] + slices.load[1:]) / 2
        if np.any(np.abs(history.loads).max() * slices.mv * np.maximum(slices.load[:-1], slices.load[1:]) >= 1):
            raise InputError(
                "mv × load is a strain of 100 % or more, a settlement greater than the voids. Check mv's unit."
            )

    @property
    def final_settlement(self) -> Quantity:
        """Under the last load of the history."""
        return Q(1000 * self._history.final * (self._slices.mv @ self._areas), "mm")

    def load(self, t: Measure) -> Quantity:
        """The load applied so far."""
        return Q(self._history.at(_years(t)), "kPa")

    def pore_pressure(self, z: Measure, t: Measure) -> Quantity:
        """The excess pore pressure, averaged round a drain if there are any. z and t broadcast."""
        return Q(self._pressure(*self._points(z, t)), "kPa")

    def effective_stress(self, z: Measure, t: Measure) -> Quantity:
        """The gain in effective stress: the load that has reached z, less the excess pore pressure."""
        depth, time = self._points(z, t)
        return Q(self._total(depth, time) - self._pressure(depth, time), "kPa")

    def settlement(self, t: Measure) -> Quantity:
        """The sum of mv times the gain in effective stress, over the depth."""
        return Q(1000 * self._gain(_years(t), self._slices.mv), "mm")

    def degree(self, t: Measure, by: Literal["settlement", "pore_pressure"] = "settlement") -> Numbers:
        """U against the last load: the share of its settlement, or of its area of pressure. A surcharge can pass 1."""
        return arguments.result(self._degree(by)(_years(t)))

    def time_to_degree(self, U: Plain, by: Literal["settlement", "pore_pressure"] = "settlement") -> Quantity:
        """When `degree` first reaches U, in years."""
        targets, degree, corners = arguments.degrees(U), self._degree(by), self._history.times
        after = np.r_[0, np.geomspace(1e-12, 1e12, 49)]
        times = np.unique(np.r_[0, np.linspace(corners[:-1], corners[1:], 20).ravel(), corners[-1] + after])
        reached = np.maximum.accumulate(degree(times))

        def solve(target: float) -> float:
            if (index := int(np.searchsorted(reached, target))) == len(times):
                raise InputError(f"U = {target:g} is not reached in a million million years.")
            bracket = times[max(index - 1, 0) : index + 1]
            return brentq(lambda t: degree(np.asarray(t)) - target, *bracket, xtol=1e-300, rtol=1e-13) if index else 0.0

        return Q(np.vectorize(solve, otypes=[float])(targets), "yr")

    def __repr__(self) -> str:
        return f"Consolidation of {self._slices.faces[-1]:.4g} m of ground, to a final {self.final_settlement:.3g~P}"

    def _degree(self, by: str) -> Callable[[Array], Array]:
        settling = arguments.option(by, "by", ("settlement", "pore_pressure")) == "settlement"
        weights = self._slices.mv if settling else np.ones_like(self._areas)
        if not (final := self._history.final * (weights @ self._areas)):
            raise InputError(
                "The load ends at zero, so there is no final settlement to take a share of. Use .settlement."
            )
        return lambda t: self._gain(t, weights) / final

    def _points(self, z: Measure, t: Measure) -> tuple[Array, Array]:
        depth, time = _within(z, "z", self._slices.faces[-1]), _years(t)
        arguments.matching(z=depth, t=time)
        return depth, time

    def _total(self, z: Array, t: Array) -> Array:
        return np.asarray(self._history.at(t) * np.interp(z, self._slices.faces, self._slices.load))

    def _gain(self, t: Array, weights: Array) -> Array:
        """The weighted integral of the gain in effective stress."""
        times, slices = t.ravel(), self._slices
        gain = (self._history.at(times) - self._history.just_made(times)) * (weights @ self._areas)
        size = _BATCH // len(weights) + 1
        for start in range(0, len(times), size):
            for rows, s, factors in self._history.terms(times[start : start + size]):
                gain[start + rows] -= _inverse(np.einsum("i,i...", weights, Transform(slices, s).integrals()), factors)
        return gain.reshape(t.shape)

    def _pressure(self, z: Array, t: Array) -> Array:
        slices, shape = self._slices, np.broadcast_shapes(z.shape, t.shape)
        times, when = np.unique(t, return_inverse=True)
        depths, when = np.broadcast_to(z, shape).ravel(), np.broadcast_to(when.reshape(t.shape), shape).ravel()
        u = self._history.just_made(times)[when] * np.interp(depths, slices.faces, slices.load)
        order, size = np.argsort(when, kind="stable"), _BATCH // len(slices.cv) + 1
        edges = np.searchsorted(when[order], np.arange(0, len(times) + size, size))
        for batch, start in enumerate(range(0, len(times), size)):
            for rows, s, factors in self._history.terms(times[start : start + size]):
                points = order[edges[batch] : edges[batch + 1]]
                points, transform = points[np.isin(when[points], start + rows)], Transform(slices, s)
                for part in np.array_split(points, len(points) // _BATCH + 1):
                    row: NDArray[np.intp] = np.searchsorted(rows, when[part] - start)
                    u[part] += _inverse(transform.at(depths[part], row), factors[row])
        for outlet in slices.faces[slices.drained]:
            u[np.abs(depths - outlet) <= _SAME * slices.faces[-1]] = 0
        return np.asarray(u.reshape(shape))


def _years(t: Measure) -> Array:
    return magnitude(t, "t", TIME, "non-negative")


def _inverse(transform: Complex, factors: Complex) -> Array:
    return np.asarray((transform * factors).imag.sum(axis=-1))
