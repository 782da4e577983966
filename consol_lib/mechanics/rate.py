"""From a real layer to the time factor, and back to real time."""

from __future__ import annotations

from typing import Literal, TypeAlias

import numpy as np

from consol_lib import arguments
from consol_lib.arguments import (
    COMPRESSIBILITY,
    DIFFUSIVITY,
    GAMMA_W,
    LENGTH,
    PERMEABILITY,
    TIME,
    UNIT_WEIGHT,
    Measure,
    Numbers,
    Plain,
    magnitude,
)
from consol_lib.mechanics.terzaghi import Initial, time_factor_for
from consol_lib.units import Q, Quantity

Drainage: TypeAlias = Literal["top", "bottom", "both"]
DRAINAGES = ("top", "bottom", "both")


def drainage_path(thickness: Measure, drainage: Drainage) -> Quantity:
    """Hdr, the longest way that water travels to a drained face: half the layer if both faces drain."""
    faces = 2 if arguments.option(drainage, "drainage", DRAINAGES) == "both" else 1
    path: Quantity = arguments.quantity(thickness, "thickness", LENGTH) / faces
    return path


def coefficient_of_consolidation(*, k: Measure, mv: Measure, gamma_w: Measure = GAMMA_W) -> Quantity:
    """cv = k/(mv γw), in m²/yr."""
    permeability, compressibility = magnitude(k, "k", PERMEABILITY), magnitude(mv, "mv", COMPRESSIBILITY)
    weight = magnitude(gamma_w, "gamma_w", UNIT_WEIGHT)
    arguments.matching(k=permeability, mv=compressibility, gamma_w=weight)
    return Q(permeability / (compressibility * weight), "m2/yr")


def time_factor(t: Measure, *, cv: Measure, thickness: Measure, drainage: Drainage) -> Numbers:
    """Tv = cv t/Hdr², with t counted from the instant of loading."""
    years, rate = magnitude(t, "t", TIME, "non-negative"), magnitude(cv, "cv", DIFFUSIVITY)
    Hdr = np.asarray(drainage_path(thickness, drainage).m_as("m"))
    arguments.matching(t=years, cv=rate, thickness=Hdr)
    return arguments.result(rate * years / Hdr**2)


def time_to_degree(
    U: Plain, *, cv: Measure, thickness: Measure, drainage: Drainage, initial: Initial = "uniform"
) -> Quantity:
    """t = Tv Hdr²/cv, in years: how long the layer takes to reach the degree of consolidation U.

    `initial` is the shape of the initial pressure going away from the drained face. With two drained faces
    a linear shape runs from one to the other, and U is then the same as for a uniform one.
    """
    rate, Hdr = magnitude(cv, "cv", DIFFUSIVITY), np.asarray(drainage_path(thickness, drainage).m_as("m"))
    if drainage == "both" and initial in ("increasing", "decreasing"):
        initial = "uniform"
    Tv = np.asarray(time_factor_for(U, initial))
    arguments.matching(U=Tv, cv=rate, thickness=Hdr)
    return Q(Tv * Hdr**2 / rate, "yr")


def hand_time_factor(U: Plain) -> Numbers:
    """Tv by the two hand formulas: (π/4) U² up to 60 %, and 1.781 − 0.933 log10(100 − U%) above."""
    U = arguments.degrees(U)
    return arguments.result(np.where(U <= 0.6, np.pi / 4 * U**2, 1.781 - 0.933 * np.log10(100 * (1 - U))))
