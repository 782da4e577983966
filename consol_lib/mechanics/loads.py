"""The rise in vertical stress under a load on the surface of an elastic half-space, and the 2:1 rule.

z is the depth below the load. At z = 0 the stress is q under the load, q/2 on its edge and nothing outside.
A negative load is an excavation.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from consol_lib import arguments
from consol_lib.arguments import FORCE, LENGTH, STRESS, Array, Measure, Numbers, Plain, magnitude
from consol_lib.errors import InputError
from consol_lib.units import Q, Quantity

SURFACE = 1e-40  # m: stands in for z = 0, where the formulas would divide zero by zero


def point_stress(*, P: Measure, z: Measure, r: Measure = "0 m") -> Quantity:
    """The rise in stress from a point load, by Boussinesq's solution: Δσ = 3 P z³/(2π R⁵), with R² = r² + z².

    Parameters
    ----------
    P : force
    z : length
        The depth below the load.
    r : length
        The horizontal distance from the load.

    Returns
    -------
    stress, in kPa

    Examples
    --------
    >>> cl.point_stress(P="100 kN", z="2 m")
    11.9 kPa
    """
    P = magnitude(P, "P", FORCE, "any")
    z = magnitude(z, "z", LENGTH, "non-negative")
    r = _offset(r, "r")
    arguments.matching(P=P, z=z, r=r)
    R = np.hypot(r, z)
    if np.any(R < 1e-30):
        raise InputError("z and r are both zero, and right under a point load the stress is infinite.")
    return Q(3 * P * z**3 / (2 * np.pi * R**5), "kPa")


def strip_stress(*, q: Measure, width: Measure, z: Measure, x: Measure = "0 m") -> Quantity:
    """The rise in stress from a uniformly loaded strip: Δσ = (q/π) Σ (θ + sin θ cos θ).

    The sum is over the two edges, and θ is the angle between the vertical and the line from the point to an edge.

    Parameters
    ----------
    q : stress
        The pressure on the strip.
    width : length
        B, of the strip.
    z : length
        The depth below the load.
    x : length
        The horizontal distance from the centre line.

    Returns
    -------
    stress, in kPa

    Examples
    --------
    >>> cl.strip_stress(q="100 kPa", width="2 m", z="1 m")
    81.8 kPa
    """
    return _under(_strip, q, width=_size(width, "width"), z=_depth(z), x=_offset(x, "x"))


def _strip(B: Array, z: Array, x: Array) -> Array:
    angles = [np.arctan2(b, z) for b in to_edges(B, x)]
    return np.asarray(sum(theta + np.sin(theta) * np.cos(theta) for theta in angles) / np.pi)


def embankment_stress(
    *, q: Measure, crest_width: Measure, slope_width: Measure, z: Measure, x: Measure = "0 m"
) -> Quantity:
    """The rise in stress from a long embankment with two equal slopes: Δσ = (q/(π a)) Σ ± d arctan(d/z).

    d is the horizontal distance from the point to a toe (+) or to an edge of the crest (−), and the sum has all four.

    Parameters
    ----------
    q : stress
        The pressure under the crest: the height times the unit weight of the fill.
    crest_width : length
        Of the whole level top. It is zero for a triangular bank.
    slope_width : length
        a, the horizontal width of one slope.
    z : length
        The depth below the original ground surface.
    x : length
        The horizontal distance from the centre line.

    Returns
    -------
    stress, in kPa

    Examples
    --------
    >>> cl.embankment_stress(q="100 kPa", crest_width="0 m", slope_width="5 m", z="5 m")
    50.0 kPa
    """
    q = magnitude(q, "q", STRESS, "any")
    b = magnitude(crest_width, "crest_width", LENGTH, "non-negative") / 2
    a = _size(slope_width, "slope_width")
    z = magnitude(z, "z", LENGTH, "non-negative")
    x = _offset(x, "x")
    arguments.matching(q=q, crest_width=b, slope_width=a, z=z, x=x)
    # With arctan(d/z) written as π/2 − arctan(z/d), the terms in π/2 add up to the load that is directly above.
    above = np.clip((a + b - np.abs(x)) / a, 0, 1)
    toes = sum(d * np.arctan2(z, d) for d in (np.abs(x + a + b), np.abs(x - a - b)))
    crests = sum(d * np.arctan2(z, d) for d in (np.abs(x + b), np.abs(x - b)))
    return Q(q * (above - (toes - crests) / (np.pi * a)) + 0.0, "kPa")


def corner_factor(m: Plain, n: Plain) -> Numbers:
    """Fadum's influence factor, I = Δσ/q, under the corner of a uniformly loaded rectangle.

    I = [arctan(m n/R) + (m n/R) (1/(1 + m²) + 1/(1 + n²))]/(2π), with R² = 1 + m² + n².

    Parameters
    ----------
    m, n : number
        The sides of the rectangle, each divided by the depth: B/z and L/z.

    Returns
    -------
    number, from 0 to 0.25

    Examples
    --------
    >>> print(f"{cl.corner_factor(1, 1):.3f}")
    0.175
    """
    m = arguments.index(m, "m", zero=True)
    n = arguments.index(n, "n", zero=True)
    arguments.matching(m=m, n=n)
    return arguments.result(_corner(m, n, np.asarray(1.0)))


def _corner(B: Array, L: Array, z: Array) -> Array:
    """I under the corner of a B by L rectangle. A negative side, beyond an edge, takes the rectangle away.

    This form's angle stays within ±90°. The usual one doubles it, and goes wrong under a wide load.
    """
    R = np.sqrt(B**2 + L**2 + z**2)
    angle = np.arctan2(B * L, z * R)
    rest = B * L * z / R * (1 / (B**2 + z**2) + 1 / (L**2 + z**2))
    return np.asarray((angle + rest) / (2 * np.pi))


def rectangle_stress(
    *, q: Measure, width: Measure, length: Measure, z: Measure, x: Measure = "0 m", y: Measure = "0 m"
) -> Quantity:
    """The rise in stress from a uniformly loaded rectangle: Δσ = q Σ I, for four rectangles that meet at the point.

    Parameters
    ----------
    q : stress
        The pressure on the rectangle.
    width, length : length
        B and L, of the whole rectangle.
    z : length
        The depth below the load.
    x, y : length
        The distance from the centre, across the width and along the length. The point may be outside.

    Returns
    -------
    stress, in kPa

    Examples
    --------
    >>> cl.rectangle_stress(q="100 kPa", width="4 m", length="4 m", z="2 m")
    70.1 kPa
    """
    sides = {"width": _size(width, "width"), "length": _size(length, "length")}
    return _under(_rectangle, q, **sides, z=_depth(z), x=_offset(x, "x"), y=_offset(y, "y"))


def _rectangle(B: Array, L: Array, z: Array, x: Array, y: Array) -> Array:
    return np.asarray(sum(_corner(b, a, z) for b in to_edges(B, x) for a in to_edges(L, y)))


def circle_stress(*, q: Measure, radius: Measure, z: Measure, r: Measure = "0 m") -> Quantity:
    """The rise in stress from a uniformly loaded circle. On its axis, Δσ = q (1 − z³/(z² + a²)^(3/2)).

    Off the axis, the same integral of Boussinesq's solution gives complete elliptic integrals.

    Parameters
    ----------
    q : stress
        The pressure on the circle.
    radius : length
        a, of the circle.
    z : length
        The depth below the load.
    r : length
        The horizontal distance from the axis.

    Returns
    -------
    stress, in kPa

    Examples
    --------
    >>> cl.circle_stress(q="100 kPa", radius="3 m", z="4 m")
    48.8 kPa
    """
    return _under(_circle, q, radius=_size(radius, "radius"), z=_depth(z), r=_offset(r, "r"))


def _circle(a: Array, z: Array, r: Array) -> Array:
    from scipy.special import ellipe, elliprf, elliprj  # SciPy is slow to load, and most lessons do without it

    near, far = (reach / a for reach in to_edges(2 * a, np.abs(r)))
    n = z / a
    # Carlson's form of Π. On the edge, where it is infinite, the factor `near` in front of it is zero.
    modulus = (n**2 + near**2) / (n**2 + far**2)
    pole = np.where(near == 0, 1, (near / far) ** 2)
    third_kind = elliprf(0, modulus, 1) + (1 - pole) / 3 * elliprj(0, modulus, 1, pole)
    bracket = (n**2 - near * far) / (n**2 + near**2) * ellipe(1 - modulus) + near / far * third_kind
    return np.asarray(np.heaviside(near, 0.5) - n / (np.pi * np.hypot(n, far)) * bracket)


def two_to_one_stress(*, q: Measure, width: Measure, z: Measure, length: Measure | None = None) -> Quantity:
    """The mean rise in stress by the 2:1 rule: Δσ = q B L/((B + z)(L + z)), or q B/(B + z) for a strip.

    Parameters
    ----------
    q : stress
        The pressure under the foundation.
    width : length
        B.
    z : length
        The depth below the foundation.
    length : length, optional
        L. Leave it out for a strip.

    Returns
    -------
    stress, in kPa

    Examples
    --------
    >>> cl.two_to_one_stress(q="100 kPa", width="2 m", length="3 m", z="2 m")
    30.0 kPa
    """
    L = np.asarray(np.inf) if length is None else _size(length, "length")
    return _under(_two_to_one, q, width=_size(width, "width"), length=L, z=_depth(z))


def _two_to_one(B: Array, L: Array, z: Array) -> Array:
    return np.asarray(1 / ((1 + z / B) * (1 + z / L)))


def _under(influence: Callable[..., Array], q: Measure, **lengths: Array) -> Quantity:
    """Δσ = q I, where the influence factor I is a function of these lengths, in this order."""
    pressure = magnitude(q, "q", STRESS, "any")
    arguments.matching(q=pressure, **lengths)
    factor = influence(*lengths.values())
    # At the surface I is exactly 0, ¼, ½ or 1, and anything more is rounding.
    factor = np.where(lengths["z"] == SURFACE, np.round(4 * factor) / 4, factor)
    return Q(pressure * factor + 0.0, "kPa")


def to_edges(size: Array, offset: Array) -> tuple[Array, Array]:
    """How far the load reaches to each side of the point. Within rounding of an edge is on the edge."""
    near, far = (np.where(np.abs(reach) < 1e-12 * size, 0, reach) for reach in (size / 2 - offset, size / 2 + offset))
    return near, far


def _size(side: Measure, name: str) -> Array:
    return magnitude(side, name, LENGTH)


def _offset(distance: Measure, name: str) -> Array:
    return magnitude(distance, name, LENGTH, "any")


def _depth(z: Measure) -> Array:
    return np.asarray(np.maximum(magnitude(z, "z", LENGTH, "non-negative"), SURFACE))
