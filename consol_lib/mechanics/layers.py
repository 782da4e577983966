"""Consolidation of layered ground, under a load that may change with time and depth, with or without drains.

The theory is linear. Each clay keeps one mv and one cv, on unloading too, so it swells back as far and as slowly as it
settled. Real clay swells several times less, and sooner.
"""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import Literal

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import brentq

from consol_lib import arguments
from consol_lib.arguments import (
    LENGTH,
    TIME,
    Array,
    Measure,
    Numbers,
    Plain,
    magnitude,
    single,
)
from consol_lib.errors import InputError
from consol_lib.mechanics.clay import Clay
from consol_lib.mechanics.drains import Drains, loss_rate
from consol_lib.mechanics.history import History, Load, pairs
from consol_lib.mechanics.laplace import Complex, Slices, Transform
from consol_lib.mechanics.rate import Drainage, drained_faces
from consol_lib.units import Q, Quantity

_BATCH = 20_000  # slices × times, or points, worked on at once, which bounds the memory
_ANY_MV = 1e-12  # for a single clay that has none, since its pressures and its degree do not depend on it
_SAME = 1e-12  # of the whole thickness: depths closer than this are one depth


def consolidate(
    layers: Sequence[Clay],
    *,
    load: Load,
    drainage: Drainage | Literal["none"],
    seams: Measure | None = None,
    drains: Drains | None = None,
    load_profile: Sequence[tuple[Measure, float]] | None = None,
) -> Consolidation:
    """Solve ∂u/∂t = cv ∂²u/∂z² − η u + ∂σ/∂t for layered ground, where η = 8 ch/(μ de²) is the loss to any drains.

    The theory is linear, so it overstates swelling on unloading.

    Parameters
    ----------
    layers : list of cl.Clay
        From the top down.
    load : stress, or list of (time, stress)
        A load put on at once, or straight lines between the points. A time given twice makes a step.
    drainage : "top", "bottom", "both" or "none"
        The faces that drain. "none" leaves only seams and drains.
    seams : list of lengths, optional
        The depths of thin beds that drain freely.
    drains : cl.Drains, optional
    load_profile : list of (length, fraction), optional
        The share of the load that reaches each depth. It is level beyond the first and last points.

    Returns
    -------
    a run
        It has `.settlement(t)` and `.final_settlement` in mm, `.pore_pressure(z, t)`, `.effective_stress(z, t)`,
        `.total_stress(z, t)` and `.load(t)` in kPa, `.degree(t)` and `.time_to_degree(U)`.

    Examples
    --------
    >>> clay = cl.Clay(thickness="6 m", cv="2 m2/yr", mv="1 m2/MN")
    >>> run = cl.consolidate([clay], load="80 kPa", drainage="both")
    >>> run.final_settlement
    480 mm
    """
    if not (isinstance(layers, list | tuple) and layers and all(isinstance(layer, Clay) for layer in layers)):
        raise InputError(f"layers = {layers!r}, but it must be a list of cl.Clay, from the top down.")
    if not isinstance(drains, Drains | None):
        raise InputError(f"drains = {drains!r}, but it must be a cl.Drains.")
    drained_at = drained_faces(drainage, "none")
    bases = np.cumsum([layer.thickness.m_as("m") for layer in layers])
    cv = np.array([layer.cv.m_as("m2/yr") for layer in layers])
    if len(layers) > 1 and any(layer.mv is None for layer in layers):
        raise InputError(
            "Each of several clays needs just two of cv, mv and k: cv alone does not say how water passes between them."
        )
    mv = np.array([_ANY_MV if layer.mv is None else layer.mv.m_as("m2/kN") for layer in layers])
    ch = np.array([layer.ch.m_as("m2/yr") for layer in layers])
    depths, fractions = _profile(load_profile)
    outlets = [depth for face, depth in (("top", 0.0), ("bottom", bases[-1])) if drained_at in (face, "both")]
    outlets += [] if seams is None else list(_within(seams, "seams", bases[-1]).ravel())
    if not outlets and drains is None:
        raise InputError("With drainage='none' and no seams or drains, the water has no way out.")
    tip = bases[-1] if drains is None or drains.depth is None else drains.depth.m_as("m")

    cuts = np.sort(np.clip(np.r_[0, bases, outlets, depths, tip], 0, bases[-1]))
    faces = cuts[np.diff(cuts, prepend=-np.inf) > _SAME * bases[-1]]
    middles = (faces[:-1] + faces[1:]) / 2
    which = np.searchsorted(bases, middles)
    drained = np.zeros(len(faces), dtype=bool)
    drained[np.searchsorted(middles, outlets)] = True
    eta = np.zeros_like(middles) if drains is None else loss_rate(drains, ch[which]) * (middles < tip)
    slices = Slices(faces, np.interp(faces, depths, fractions), drained, cv[which], mv[which], eta)
    return Consolidation(slices, History(load), settles=layers[0].mv is not None)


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

    def __init__(self, slices: Slices, history: History, *, settles: bool = True) -> None:
        self._settles = settles
        self._slices = slices
        self._history = history
        self._areas = np.diff(slices.faces) * (slices.load[:-1] + slices.load[1:]) / 2
        if np.any(np.abs(history.loads).max() * slices.mv * np.maximum(slices.load[:-1], slices.load[1:]) >= 1):
            raise InputError(
                "mv × load is a strain of 100 % or more, a settlement greater than the voids. Check mv's unit."
            )

    @property
    def final_settlement(self) -> Quantity:
        """Under the last load of the history, in mm."""
        return Q(1000 * self._history.final * (self._mv @ self._areas), "mm")

    @property
    def depths(self) -> Quantity:
        """Of the top, the base, and each interface, seam or other change between them, in m."""
        return Q(self._slices.faces.copy(), "m")

    @property
    def load_times(self) -> Quantity:
        """The times at which the loading changes, in years."""
        return Q(np.unique(self._history.times), "yr")

    def load(self, t: Measure) -> Quantity:
        """The load applied so far.

        Parameters
        ----------
        t : time
            From the zero of the load's history.

        Returns
        -------
        stress, in kPa

        Examples
        --------
        >>> clay = cl.Clay(thickness="6 m", cv="2 m2/yr", mv="1 m2/MN")
        >>> run = cl.consolidate([clay], load="80 kPa", drainage="both")
        >>> run.load("1 yr")
        80.0 kPa
        """
        return Q(self._history.at(_years(t)), "kPa")

    def total_stress(self, z: Measure, t: Measure) -> Quantity:
        """Δσ, the part of the load so far that reaches a depth.

        Parameters
        ----------
        z : length
            The depth below the top of the first layer. With an array of times, z[:, None] gives a grid.
        t : time
            From the zero of the load's history.

        Returns
        -------
        stress, in kPa

        Examples
        --------
        >>> clay = cl.Clay(thickness="6 m", cv="2 m2/yr", mv="1 m2/MN")
        >>> run = cl.consolidate([clay], load="80 kPa", drainage="both")
        >>> run.total_stress("3 m", "1 yr")
        80.0 kPa
        """
        return Q(self._total(*self._points(z, t)), "kPa")

    def pore_pressure(self, z: Measure, t: Measure) -> Quantity:
        """u, the excess pore water pressure. With drains, it is the mean round a drain.

        Parameters
        ----------
        z : length
            The depth below the top of the first layer. With an array of times, z[:, None] gives a grid.
        t : time
            From the zero of the load's history.

        Returns
        -------
        stress, in kPa

        Examples
        --------
        >>> clay = cl.Clay(thickness="6 m", cv="2 m2/yr", mv="1 m2/MN")
        >>> run = cl.consolidate([clay], load="80 kPa", drainage="both")
        >>> run.pore_pressure("3 m", "1 yr")
        58.6 kPa
        """
        return Q(self._pressure(*self._points(z, t)), "kPa")

    def effective_stress(self, z: Measure, t: Measure) -> Quantity:
        """The gain in effective stress: Δσ′ = Δσ − u.

        Parameters
        ----------
        z : length
            The depth below the top of the first layer. With an array of times, z[:, None] gives a grid.
        t : time
            From the zero of the load's history.

        Returns
        -------
        stress, in kPa

        Examples
        --------
        >>> clay = cl.Clay(thickness="6 m", cv="2 m2/yr", mv="1 m2/MN")
        >>> run = cl.consolidate([clay], load="80 kPa", drainage="both")
        >>> run.effective_stress("3 m", "1 yr")
        21.4 kPa
        """
        depth, time = self._points(z, t)
        return Q(self._total(depth, time) - self._pressure(depth, time), "kPa")

    def settlement(self, t: Measure) -> Quantity:
        """The settlement so far: S = ∫ mv Δσ′ dz.

        Parameters
        ----------
        t : time
            From the zero of the load's history.

        Returns
        -------
        length, in mm

        Examples
        --------
        >>> clay = cl.Clay(thickness="6 m", cv="2 m2/yr", mv="1 m2/MN")
        >>> run = cl.consolidate([clay], load="80 kPa", drainage="both")
        >>> run.settlement("1 yr")
        255 mm
        """
        return Q(1000 * self._gain(_years(t), self._mv), "mm")

    def degree(self, t: Measure, by: Literal["settlement", "pore_pressure"] = "settlement") -> Numbers:
        """U, the average degree of consolidation against the last load. Under a surcharge it can pass 1.

        Parameters
        ----------
        t : time
            From the zero of the load's history.
        by : "settlement" or "pore_pressure"
            U is the share of the final settlement, or the share of the area of excess pressure that has dissipated.

        Returns
        -------
        fraction

        Examples
        --------
        >>> clay = cl.Clay(thickness="6 m", cv="2 m2/yr", mv="1 m2/MN")
        >>> run = cl.consolidate([clay], load="80 kPa", drainage="both")
        >>> print(f"{run.degree('1 yr'):.2f}")
        0.53
        """
        return arguments.result(self._degree(by)(_years(t)))

    def time_to_degree(self, U: Plain, by: Literal["settlement", "pore_pressure"] = "settlement") -> Quantity:
        """When `degree` first reaches U.

        Parameters
        ----------
        U : fraction or percentage
        by : "settlement" or "pore_pressure"
            U is the share of the final settlement, or the share of the area of excess pressure that has dissipated.

        Returns
        -------
        time, in years

        Examples
        --------
        >>> clay = cl.Clay(thickness="6 m", cv="2 m2/yr", mv="1 m2/MN")
        >>> run = cl.consolidate([clay], load="80 kPa", drainage="both")
        >>> run.time_to_degree(0.9)
        3.82 yr
        """
        targets = arguments.degrees(U)
        degree = self._degree(by)
        corners = self._history.times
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
        final = f", to a final {self.final_settlement:.3g~P}" if self._settles else ""
        return f"Consolidation of {self._slices.faces[-1]:.4g} m of ground{final}"

    @property
    def _mv(self) -> Array:
        if not self._settles:
            raise InputError("The clay has only cv, which says how fast it settles and not how far. Give it mv too.")
        return self._slices.mv

    def _degree(self, by: str) -> Callable[[Array], Array]:
        settling = arguments.option(by, "by", ("settlement", "pore_pressure")) == "settlement"
        weights = self._slices.mv if settling else np.ones_like(self._areas)
        if not (final := self._history.final * (weights @ self._areas)):
            raise InputError(
                "The load ends at zero, so there is no final settlement to take a share of. Use .settlement."
            )
        return lambda t: self._gain(t, weights) / final

    def _points(self, z: Measure, t: Measure) -> tuple[Array, Array]:
        depth = _within(z, "z", self._slices.faces[-1])
        time = _years(t)
        arguments.matching(z=depth, t=time)
        return depth, time

    def _total(self, z: Array, t: Array) -> Array:
        return np.asarray(self._history.at(t) * np.interp(z, self._slices.faces, self._slices.load))

    def _gain(self, t: Array, weights: Array) -> Array:
        """The weighted integral of the gain in effective stress."""
        slices = self._slices
        times = t.ravel()
        gain = (self._history.at(times) - self._history.just_made(times)) * (weights @ self._areas)
        size = _BATCH // len(weights) + 1
        for start in range(0, len(times), size):
            for rows, s, factors in self._history.terms(times[start : start + size]):
                gain[start + rows] -= _inverse(np.einsum("i,i...", weights, Transform(slices, s).integrals()), factors)
        return gain.reshape(t.shape)

    def _pressure(self, z: Array, t: Array) -> Array:
        slices = self._slices
        shape = np.broadcast_shapes(z.shape, t.shape)
        times, when = np.unique(t, return_inverse=True)
        depths = np.broadcast_to(z, shape).ravel()
        when = np.broadcast_to(when.reshape(t.shape), shape).ravel()
        u = self._history.just_made(times)[when] * np.interp(depths, slices.faces, slices.load)
        order = np.argsort(when, kind="stable")
        size = _BATCH // len(slices.cv) + 1
        edges = np.searchsorted(when[order], np.arange(0, len(times) + size, size))
        for batch, start in enumerate(range(0, len(times), size)):
            for rows, s, factors in self._history.terms(times[start : start + size]):
                points = order[edges[batch] : edges[batch + 1]]
                points = points[np.isin(when[points], start + rows)]
                transform = Transform(slices, s)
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
