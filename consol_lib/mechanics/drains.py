"""Vertical drains, by the equal-strain theory: each drains a cylinder of clay that settles evenly."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np

from consol_lib import arguments
from consol_lib.arguments import DIFFUSIVITY, LENGTH, TIME, Array, Measure, Numbers, Plain, magnitude, single
from consol_lib.errors import InputError
from consol_lib.units import Q, Quantity

# The circle with the same area as each drain's share of the site, over the spacing.
PATTERNS = {"triangular": 1.05, "square": 1.128}


def drain_factor(n: Numbers, s: float = 1, kappa: float = 1) -> Numbers:
    """μ, for a cell n times as wide as the drain, smeared to s times its width, where k is kappa times smaller."""
    outer = n**2 * (np.log(n / s) - 3 / 4) + s**2 * (1 - s**2 / (4 * n**2))
    smeared = n**2 * np.log(s) + (s**4 - 1) / (4 * n**2) - s**2 + 1
    return arguments.result(np.asarray((outer + kappa * smeared) / (n**2 - 1)))


@dataclass(frozen=True, kw_only=True)
class Drains:
    """A grid of drains that offer no resistance to the water in them.

    `diameter` is the drain's, or for a band 2 (width + thickness)/π. Out to `smear_diameter`, the clay is
    `smear_ratio` times less permeable. The drains reach `depth` into the clay, or right through it.
    """

    spacing: Measure
    diameter: Measure
    pattern: Literal["triangular", "square"] = "triangular"
    smear_diameter: Measure | None = None
    smear_ratio: float = 1
    depth: Measure | None = None

    def __post_init__(self) -> None:
        arguments.option(self.pattern, "pattern", PATTERNS)
        if self.depth is not None:
            single(self.depth, "depth", LENGTH)
        _ = self.mu

    @cached_property
    def influence_diameter(self) -> Quantity:
        """de, the diameter of the cylinder of clay that each drain serves."""
        return Q(PATTERNS[self.pattern] * single(self.spacing, "spacing", LENGTH), "m")

    @cached_property
    def mu(self) -> float:
        """The drain factor μ, in full. For n = de/dw above 10 it is nearly ln(n/s) + κ ln s − 3/4."""
        cell, drain = self.influence_diameter.magnitude, single(self.diameter, "diameter", LENGTH)
        smear = drain if self.smear_diameter is None else single(self.smear_diameter, "smear_diameter", LENGTH)
        kappa = arguments.index(self.smear_ratio, "smear_ratio")
        for wrong, cause in (
            (kappa.ndim, "smear_ratio holds several values, but must be a single one"),
            (self.smear_diameter is None and np.any(kappa != 1), "smear_ratio needs a smear_diameter to apply over"),
            (drain * PATTERNS[self.pattern] >= cell, f"drains of {self.diameter} would touch, {self.spacing} apart"),
            (smear < drain * (1 - 1e-9), f"smear_diameter = {self.smear_diameter} is inside the drain itself"),
            (smear > cell * (1 + 1e-9), f"smear_diameter = {self.smear_diameter} is wider than a drain's cell"),
        ):
            if wrong:
                raise InputError(f"These drains cannot be: {cause}.")
        return float(drain_factor(cell / drain, smear / drain, float(kappa)))

    def degree(self, t: Measure, *, ch: Measure) -> Numbers:
        """Ur = 1 − exp(−8 Th/μ), with Th = ch t/de²: consolidation by radial flow alone, after a sudden load."""
        years, rate = magnitude(t, "t", TIME, "non-negative"), self._rate(magnitude(ch, "ch", DIFFUSIVITY))
        arguments.matching(t=years, ch=rate)
        return arguments.result(-np.expm1(-rate * years))

    def time_to_degree(self, U: Plain, *, ch: Measure) -> Quantity:
        """The inverse of `degree`, in years."""
        U, rate = arguments.degrees(U), self._rate(magnitude(ch, "ch", DIFFUSIVITY))
        arguments.matching(U=U, ch=rate)
        return Q(-np.log1p(-U) / rate, "yr")

    def _rate(self, ch: Array) -> Array:
        """The fraction of its excess pressure that the clay loses to the drains in a year."""
        return np.asarray(8 * ch / (self.mu * self.influence_diameter.magnitude**2))
