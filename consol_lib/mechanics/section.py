"""Layered ground, cut at every depth where anything changes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from consol_lib import arguments
from consol_lib.arguments import LENGTH, Array, Measure, magnitude, single
from consol_lib.errors import InputError
from consol_lib.mechanics.drains import Drains
from consol_lib.mechanics.history import pairs
from consol_lib.mechanics.rate import drained_faces

SAME_DEPTH = 1e-12  # of the whole thickness: depths closer than this are one depth


@dataclass(frozen=True)
class Section:
    """The first three fields are at the faces of the slices, and the last two are for the slices between them."""

    faces: Array  # depths, in m
    share: Array  # of the load
    drained: NDArray[np.bool_]
    layer: NDArray[np.intp]  # which one the slice is in
    has_drains: NDArray[np.bool_]

    def share_at(self, z: Array) -> Array:
        return np.asarray(np.interp(z, self.faces, self.share))


def cut(
    thicknesses: Sequence[float], drainage: str, seams: Measure | None, drains: Drains | None, load_profile: object
) -> Section:
    drained_at = drained_faces(drainage, "none")
    bases = np.cumsum(thicknesses)
    depths, fractions = _profile(load_profile)
    outlets = [depth for face, depth in (("top", 0.0), ("bottom", bases[-1])) if drained_at in (face, "both")]
    outlets += [] if seams is None else list(within(seams, "seams", bases[-1]).ravel())
    if not outlets and drains is None:
        raise InputError("With drainage='none' and no seams or drains, the water has no way out.")
    tip = bases[-1] if drains is None or drains.depth is None else drains.depth.m_as("m")

    cuts = np.sort(np.clip(np.r_[0, bases, outlets, depths, tip], 0, bases[-1]))
    faces = cuts[np.diff(cuts, prepend=-np.inf) > SAME_DEPTH * bases[-1]]
    middles = (faces[:-1] + faces[1:]) / 2
    drained = np.zeros(len(faces), dtype=bool)
    drained[np.searchsorted(middles, outlets)] = True
    share = np.interp(faces, depths, fractions)
    return Section(faces, share, drained, np.searchsorted(bases, middles), (middles < tip) & (drains is not None))


def _profile(points: object) -> tuple[Array, Array]:
    if points is None:
        return np.zeros(1), np.ones(1)
    given = pairs(points, "load_profile", "[('0 m', 1), ('10 m', 0.4)]")
    depths = np.array([single(z, "a depth in load_profile", LENGTH, "non-negative") for z, _ in given])
    fractions = [arguments.index(fraction, "a fraction in load_profile", zero=True) for _, fraction in given]
    if np.any(np.diff(depths) <= 0) or any(fraction.ndim for fraction in fractions):
        raise InputError("Each depth in load_profile must be below the one before it, and have one fraction.")
    return depths, np.array(fractions)


def within(z: object, name: str, base: float) -> Array:
    depths = magnitude(z, name, LENGTH, "non-negative")
    if np.any(beyond := depths > base * (1 + 1e-9)):
        raise InputError(f"{name} = {arguments.first(depths, beyond)} m is below the last layer, at {base:.10g} m.")
    return np.minimum(depths, base)
