"""The rise in vertical stress under a load on the surface of an elastic half-space, and the 2:1 rule.

z is the depth below the load. At z = 0 the stress is q under the load, q/2 on its edge and nothing outside.
A negative load is an excavation.
"""

from __future__ import annotations

import numpy as np
from scipy.special import ellipe, elliprf, elliprj

from consol_lib import arguments
from consol_lib.arguments import FORCE, LENGTH, STRESS, Array, Measure, Numbers, Plain, magnitude
from consol_lib.errors import InputError
from consol_lib.units import Q, Quantity


def point_stress(*, P: Measure, z: Measure, r: Measure = "0 m") -> Quantity:
    """Boussinesq's Δσ = 3 P z³/(2π R⁵), at a distance r to the side of a force P, with R² = r² + z²."""
    force, depth, aside = magnitude(P, "P", FORCE, "any"), _depth(z), magnitude(r, "r", LENGTH, "any")
    arguments.matching(P=force, z=depth, r=aside)
    R = np.hypot(aside, depth)
    if np.any(R < 1e-30):
        raise InputError("z and r are both zero, and right under a point load the stress is infinite.")
    return Q(3 * force * depth**3 / (2 * np.pi * R**5), "kPa")


def strip_stress(*, q: Measure, width: Measure, z: Measure, x: Measure = "0 m") -> Quantity:
    """Under an endless strip, at x from its centre line: (q/π)(θ + sin θ cos θ), taken between its edges."""
    pressure, B, depth, across = _pressure(q), magnitude(width, "width", LENGTH), _depth(z), _offset(x, "x")
    arguments.matching(q=pressure, width=B, z=depth, x=across)
    angles = (np.arctan2(reach, depth) for reach in _to_edges(B, across))
    return Q(pressure / np.pi * sum(angle + np.sin(2 * angle) / 2 for angle in angles), "kPa")


def corner_factor(m: Plain, n: Plain) -> Numbers:
    """Fadum's I = Δσ/q under the corner of a rectangle with sides m z and n z."""
    m, n = arguments.index(m, "m", zero=True), arguments.index(n, "n", zero=True)
    arguments.matching(m=m, n=n)
    return arguments.result(_corner(m, n, np.asarray(1.0)))


def rectangle_stress(
    *, q: Measure, width: Measure, length: Measure, z: Measure, x: Measure = "0 m", y: Measure = "0 m"
) -> Quantity:
    """Under a rectangle, at x across and y along from its centre: four rectangles with a corner at the point."""
    pressure, B, L = _pressure(q), magnitude(width, "width", LENGTH), magnitude(length, "length", LENGTH)
    depth, across, along = _depth(z), _offset(x, "x"), _offset(y, "y")
    arguments.matching(q=pressure, width=B, length=L, z=depth, x=across, y=along)
    return Q(pressure * sum(_corner(a, b, depth) for a in _to_edges(B, across) for b in _to_edges(L, along)), "kPa")


def circle_stress(*, q: Measure, radius: Measure, z: Measure, r: Measure = "0 m") -> Quantity:
    """Under a circle, at r from its axis. On the axis, Δσ = q (1 − z³/(z² + radius²)^(3/2)).

    Off the axis the same integral of Boussinesq's solution gives complete elliptic integrals.
    """
    pressure, a, depth, aside = _pressure(q), magnitude(radius, "radius", LENGTH), _depth(z), _offset(r, "r")
    arguments.matching(q=pressure, radius=a, z=depth, r=aside)
    near, far = (reach / a for reach in _to_edges(2 * a, np.abs(aside)))
    n = depth / a
    # Carlson's form of Π. On the edge, where it is infinite, the factor `near` in front of it is zero.
    modulus, pole = (n**2 + near**2) / (n**2 + far**2), np.where(near == 0, 1, (near / far) ** 2)
    third_kind = elliprf(0, modulus, 1) + (1 - pole) / 3 * elliprj(0, modulus, 1, pole)
    bracket = (n**2 - near * far) / (n**2 + near**2) * ellipe(1 - modulus) + near / far * third_kind
    return Q(pressure * (np.heaviside(near, 0.5) - n / (np.pi * np.hypot(n, far)) * bracket), "kPa")


def two_to_one_stress(*, q: Measure, width: Measure, z: Measure, length: Measure | None = None) -> Quantity:
    """The load spread evenly over an area that widens by z: q B L/((B + z)(L + z)). With no length, a strip."""
    pressure, B, depth = _pressure(q), magnitude(width, "width", LENGTH), _depth(z)
    L = np.asarray(np.inf) if length is None else magnitude(length, "length", LENGTH)
    arguments.matching(q=pressure, width=B, length=L, z=depth)
    return Q(pressure / ((1 + depth / B) * (1 + depth / L)), "kPa")


def _corner(a: Array, b: Array, z: Array) -> Array:
    """Δσ/q under the corner of an a by b rectangle. A negative side, beyond an edge, takes the rectangle away.

    This form's angle stays within ±90°. The usual one doubles it, and goes wrong under a wide load.
    """
    R = np.sqrt(a**2 + b**2 + z**2)
    rest = a * b * z / R * (1 / (a**2 + z**2) + 1 / (b**2 + z**2))
    return np.asarray((np.arctan2(a * b, z * R) + rest) / (2 * np.pi))


def _to_edges(size: Array, offset: Array) -> tuple[Array, Array]:
    """How far the load reaches to each side of the point. Within rounding of an edge is on the edge."""
    near, far = (np.where(np.abs(reach) < 1e-12 * size, 0, reach) for reach in (size / 2 - offset, size / 2 + offset))
    return near, far


def _pressure(q: Measure) -> Array:
    return magnitude(q, "q", STRESS, "any")


def _offset(distance: Measure, name: str) -> Array:
    return magnitude(distance, name, LENGTH, "any")


def _depth(z: Measure) -> Array:
    """Kept just below the surface, so that z = 0 needs no case of its own."""
    return np.asarray(np.maximum(magnitude(z, "z", LENGTH, "non-negative"), 1e-40))
