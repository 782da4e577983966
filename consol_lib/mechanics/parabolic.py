"""The approximate solution that takes every isochrone to be a parabola, after a uniform initial pressure.

Schofield and Wroth, Critical State Soil Mechanics (1968), section 4.4.
"""

from __future__ import annotations

import numpy as np

from consol_lib import arguments
from consol_lib.arguments import Array, Numbers, Plain
from consol_lib.mechanics.terzaghi import folded

STAGE_CHANGE = 1 / 12


def apex(Tv: Array) -> tuple[Array, Array]:
    """The parabola's depth l/Hdr and height m. First l² = 12 cv t; then m = exp(1/4 − 3 Tv)."""
    depth = np.sqrt(12 * np.minimum(Tv, STAGE_CHANGE))
    height = np.exp(1 / 4 - 3 * np.clip(Tv, STAGE_CHANGE, 1000))
    return depth, height


def parabolic_pore_pressure_ratio(Z: Plain, Tv: Plain) -> Numbers:
    """u/u0 = m (2z/l − z²/l²) down to the apex, and m below it. Z and Tv as in `pore_pressure_ratio`."""
    Z, Tv = folded(Z), arguments.time_factors(Tv)
    arguments.matching(Z=Z, Tv=Tv)
    depth, height = apex(Tv)
    x = np.minimum(Z / np.maximum(depth, 1e-300), 1)
    return arguments.result(height * (2 * x - x**2))


def parabolic_degree(Tv: Plain) -> Numbers:
    """U = √(4 Tv/3) up to Tv = 1/12, and 1 − (2/3) exp(1/4 − 3 Tv) after it."""
    depth, height = apex(arguments.time_factors(Tv))
    return arguments.result(np.where(depth < 1, depth / 3, 1 - 2 * height / 3))
