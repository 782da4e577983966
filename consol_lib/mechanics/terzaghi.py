"""The exact solution of Terzaghi's equation, ∂u/∂Tv = ∂²u/∂Z², drained at Z = 0 and sealed at Z = 1.

The Fourier series needs ever more terms as Tv falls, and the error-function form ever more as it rises.
Each is used on its own side of Tv = 0.02, where what it leaves out is below 1e-18.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Literal, TypeAlias

import numpy as np

from consol_lib import arguments
from consol_lib.arguments import Array, Numbers, Plain
from consol_lib.errors import InputError

Initial: TypeAlias = Literal["uniform", "increasing", "decreasing", "sine"]

EARLY = 0.02
m = np.arange(14)
M = (2 * m + 1) * np.pi / 2

# The initial u/u0 is Σ A sin(MZ): 1, Z, 1 − Z or sin(πZ/2).
A = {
    "uniform": 2 / M,
    "increasing": 2 * (-1.0) ** m / M**2,
    "decreasing": 2 / M - 2 * (-1.0) ** m / M**2,
    "sine": np.where(m == 0, 1.0, 0.0),
}
MEAN = {"uniform": 1.0, "increasing": 0.5, "decreasing": 0.5, "sine": 2 / np.pi}


def pore_pressure_ratio(Z: Plain, Tv: Plain, initial: Initial = "uniform") -> Numbers:
    """The excess pore water pressure, from the exact solution: u/u0 = Σ A sin(MZ) exp(−M² Tv).

    M = π/2, 3π/2, 5π/2 ..., and A = 2/M for a uniform initial pressure. u0 is the largest initial pressure. On a
    drained face, u is zero from the first instant.

    Parameters
    ----------
    Z : number
        z/Hdr, from 0 at the drained face to 1 at the impermeable one, or on to 2 if both faces drain.
    Tv : number
        The time factor.
    initial : "uniform", "increasing", "decreasing" or "sine"
        The shape of the initial excess pressure, going away from the drained face.

    Returns
    -------
    fraction
        Z and Tv may be arrays, and Z[:, None] gives a grid.

    Examples
    --------
    >>> print(f"{cl.pore_pressure_ratio(1, 0.2):.3f}")
    0.772
    """
    arguments.option(initial, "initial", A)
    Z = folded(Z, symmetric=initial in ("uniform", "sine"))
    Tv = arguments.time_factors(Tv)
    arguments.matching(Z=Z, Tv=Tv)
    return arguments.result(_ratio(Z, Tv, initial))


def degree_of_consolidation(Tv: Plain, initial: Initial = "uniform") -> Numbers:
    """The average degree of consolidation. For a uniform initial pressure, U = 1 − Σ (2/M²) exp(−M² Tv).

    M = π/2, 3π/2, 5π/2 ... U is the fraction of the final settlement that has happened.

    Parameters
    ----------
    Tv : number
        The time factor.
    initial : "uniform", "increasing", "decreasing" or "sine"
        The shape of the initial excess pressure, going away from the drained face.

    Returns
    -------
    fraction

    Examples
    --------
    >>> print(f"{cl.degree_of_consolidation(0.848):.3f}")
    0.900
    """
    arguments.option(initial, "initial", A)
    return arguments.result(_degree(arguments.time_factors(Tv), initial))


def time_factor_for(U: Plain, initial: Initial = "uniform") -> Numbers:
    """The time factor for an average degree of consolidation: it solves U = 1 − Σ (2/M²) exp(−M² Tv) for Tv.

    Parameters
    ----------
    U : fraction or percentage
        From 0 up to, but not including, 1.
    initial : "uniform", "increasing", "decreasing" or "sine"
        The shape of the initial excess pressure, going away from the drained face.

    Returns
    -------
    number

    Examples
    --------
    >>> print(f"{cl.time_factor_for('50 %'):.3f}")
    0.197
    """
    arguments.option(initial, "initial", A)

    def shortfall(Tv: Array, U: Array) -> Array:
        # Near U = 1 the figures that matter are those of 1 − U.
        late = (U > 0.5) & (Tv > EARLY)
        return np.where(late, _remaining(Tv, initial) - (1 - U), U - _degree(Tv, initial))

    return _solve(shortfall, arguments.degrees(U))


def time_factor_for_reading(ratio: Plain, *, Z: Plain) -> Numbers:
    """The time factor at which a piezometer has a reading: it solves u/u0 = Σ (2/M) sin(MZ) exp(−M² Tv) for Tv.

    Parameters
    ----------
    ratio : fraction
        u/u0, the excess pressure now over that at loading, which was uniform.
    Z : number
        z/Hdr, from 0 at the drained face to 1 at the impermeable one, or on to 2 if both faces drain.

    Returns
    -------
    number

    Examples
    --------
    >>> print(f"{cl.time_factor_for_reading(0.772, Z=1):.3f}")
    0.200
    """
    ratio = arguments.plain(ratio, "ratio")
    Z = folded(Z)
    arguments.matching(ratio=ratio, Z=Z)
    if np.any(outside := (ratio <= 0) | (ratio >= 1)):
        raise InputError(
            f"ratio = {arguments.first(ratio, outside)}, but only a u/u0 strictly between 0 and 1 "
            "fixes a time. It is a fraction: the excess pressure now, over that at loading."
        )
    if np.any(Z == 0):
        raise InputError("Z puts the tip on a drained face, where u is always zero and tells nothing of time.")
    return _solve(lambda Tv, ratio, Z: _ratio(Z, Tv, "uniform") - ratio, ratio, Z)


def folded(Z: object, *, symmetric: bool = True) -> Array:
    """Z from the nearer drained face."""
    depths = arguments.plain(Z, "Z")
    # z/Hdr can land a rounding error beyond a face.
    if np.any(outside := (depths < -1e-12) | (depths > 2 + 1e-12)):
        raise InputError(
            f"Z = {arguments.first(depths, outside)} is outside the layer. Z = z/Hdr runs from 0 at the "
            "drained face to 1 at the sealed face, or on to 2 if both faces drain."
        )
    if not symmetric and np.any(beyond := depths > 1 + 1e-12):
        raise InputError(
            f"Z = {arguments.first(depths, beyond)} is beyond the sealed face at Z = 1. An increasing or "
            "decreasing initial pressure is for a layer with one drained face."
        )
    return np.abs(np.minimum(depths, 2 - depths))


def _decay(Tv: Array) -> Array:
    # Every term is zero long before Tv = 1000; the cap keeps M² Tv from overflowing.
    return np.exp(-(M**2) * np.minimum(Tv, 1000)[..., None])


def _ratio(Z: Array, Tv: Array, initial: str) -> Array:
    ratio = np.asarray(np.einsum("...m,...m", A[initial] * np.sin(M * Z[..., None]), _decay(Tv)))
    if initial != "sine":
        Z, Tv, early = np.broadcast_arrays(Z, Tv, Tv < EARLY)
        ratio[early] = _early_ratio(Z[early], Tv[early], initial)
    return ratio


def _early_ratio(Z: Array, Tv: Array, initial: str) -> Array:
    """Each face disturbs the initial pressure to a depth of order √Tv, as in a bottomless layer."""
    if initial == "decreasing":
        return _early_ratio(Z, Tv, "uniform") - _early_ratio(Z, Tv, "increasing")
    reach = _reach(Tv)
    if initial == "increasing":
        return Z - reach * (_ierfc((1 - Z) / reach) - _ierfc((1 + Z) / reach))
    ratio: Array = _erf(Z / reach)
    felt = 6.5 * reach > 2 - Z  # elsewhere the sealed face's reflection is below 1e-19
    ratio[felt] -= _erfc((2 - Z[felt]) / reach[felt]) - _erfc((2 + Z[felt]) / reach[felt])
    return ratio


def _remaining(Tv: Array, initial: str) -> Array:
    """1 − U: the area under the isochrone over the area at the start."""
    return np.asarray(_decay(Tv) @ (A[initial] / M) / MEAN[initial])


def _degree(Tv: Array, initial: str) -> Array:
    if initial == "sine":
        return np.asarray(-np.expm1(-(M[0] ** 2) * np.minimum(Tv, 1000)))
    return np.where(Tv < EARLY, _early_degree(np.minimum(Tv, EARLY), initial), 1 - _remaining(Tv, initial))


def _early_degree(Tv: Array, initial: str) -> Array:
    if initial == "decreasing":
        return 2 * _early_degree(Tv, "uniform") - _early_degree(Tv, "increasing")
    if initial == "increasing":
        x = 1 / _reach(Tv)
        return np.asarray(2 * Tv * (1 - 2 * (_erfc(x) - 2 * x * _ierfc(x))))
    return np.asarray(2 * np.sqrt(Tv / np.pi))


def _reach(Tv: Array) -> Array:
    """2√Tv, kept just off zero so that the instant of loading needs no case of its own."""
    return np.asarray(np.maximum(2 * np.sqrt(Tv), 1e-300))


def _ierfc(x: Array) -> Array:
    """The integral of erfc from x to infinity, which is zero in floating point beyond x = 30."""
    x = np.minimum(x, 30)
    return np.asarray(np.exp(-(x**2)) / np.sqrt(np.pi) - x * _erfc(x))


def _erf(x: Array) -> Array:
    return _each(math.erf, x, beyond=1)


def _erfc(x: Array) -> Array:
    return _each(math.erfc, x, beyond=0)


def _each(function: Callable[[float], float], x: Array, beyond: float) -> Array:
    """Python's own error functions save loading SciPy. Past 6.5 they are within 10⁻¹⁹ of their limits."""
    values, near = np.full(np.shape(x), float(beyond)), x < 6.5
    values[near] = list(map(function, np.asarray(x)[near].tolist()))
    return values


def _solve(falling: Callable[..., Array], *targets: Array) -> Numbers:
    """The Tv at which a falling function crosses zero, to the last bit, for every target at once.

    Positive floats are in the same order as their bits read as integers, so 63 halvings of those reach any size.
    """
    shape = np.broadcast_shapes(*(target.shape for target in targets))
    flat = [np.broadcast_to(target, shape).ravel() for target in targets]
    low, high = np.zeros(math.prod(shape), np.int64), np.full(math.prod(shape), 400.0).view(np.int64)
    for _ in range(63):
        middle = low + (high - low) // 2
        above = falling(middle.view(float), *flat) > 0
        low, high = np.where(above, middle, low), np.where(above, high, middle)
    Tv = low.view(float).reshape(shape)
    return arguments.result(Tv * (Tv > 1e-300))
