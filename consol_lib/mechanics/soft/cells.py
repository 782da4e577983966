"""The ground divided into cells, and the state of each before loading.

A cell keeps its solids for ever, however thin it gets. So large strain needs no moving mesh.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from consol_lib.arguments import STRESS, Array, Measure, first, single
from consol_lib.errors import InputError
from consol_lib.mechanics.drains import Drains, loss_rate
from consol_lib.mechanics.section import Section
from consol_lib.mechanics.soft.clay import SoftClay

CELLS = 120  # in each slice


@dataclass(frozen=True)
class Cells:
    """One value for each cell, from the top down. All are as they were before loading."""

    z: Array  # the depth of its middle, or of the face on which it lies
    thickness: Array
    e0: Array
    sigma0: Array
    sigma_p: Array
    Cc: Array
    Cr: Array
    C_alpha: Array
    Ck: Array
    ln_k: Array
    gamma_w: Array
    to_drains: Array  # 8 (kh/k)/(μ de²), or zero where there are no drains
    share: Array  # of the load
    drained: NDArray[np.bool_]

    @property
    def solids(self) -> Array:
        """The height of the solids alone."""
        return self.thickness / (1 + self.e0)


def divide(
    layers: Sequence[SoftClay], section: Section, drains: Drains | None, overburden: Measure | None, finer: int
) -> Cells:
    top = 0.0 if overburden is None else single(overburden, "overburden", STRESS, "non-negative")
    edges, middles = _grading(finer * CELLS)
    heights = np.diff(section.faces)[:, None]
    z = (section.faces[:-1, None] + heights * middles).ravel()
    thickness = (heights * np.diff(edges)).ravel()
    layer = np.repeat(section.layer, len(middles))
    drained = np.zeros((len(heights), len(middles)), dtype=bool)
    drained[:, 0] = section.drained[:-1]
    drained[:, -1] = section.drained[1:]

    e0, sigma0, sigma_p = _before_loading(layers, layer, thickness, top)
    if np.any(solid := e0 <= 0):
        raise InputError(
            f"The weight of the ground alone would bring the void ratio to zero at a depth of {z[solid][0]:.3g} m. "
            "Cc is too large for that e0, or the sample is too shallow to speak for the layer."
        )
    Ck = _each(layers, "Ck")[layer]
    k = _each(layers, "k", "m/yr")
    anisotropy = np.array([1.0 if clay.kh is None else (clay.kh / clay.k).m_as("") for clay in layers])[layer]
    served = np.repeat(section.has_drains, len(middles))
    return Cells(
        z=z,
        thickness=thickness,
        e0=e0,
        sigma0=sigma0,
        sigma_p=sigma_p,
        Cc=_each(layers, "Cc")[layer],
        Cr=_each(layers, "Cr")[layer],
        C_alpha=_each(layers, "C_alpha")[layer],
        Ck=Ck,
        ln_k=np.log(k)[layer] + np.log(10) * (e0 - _each(layers, "e0")[layer]) / Ck,
        gamma_w=_each(layers, "gamma_w", "kN/m3")[layer],
        to_drains=np.zeros_like(z) if drains is None else loss_rate(drains, anisotropy) * served,
        share=section.share_at(z),
        drained=drained.ravel(),
    )


def _grading(count: int) -> tuple[Array, Array]:
    """The edges and middles of the cells in a slice of unit thickness.

    They are crowded towards its faces, where isochrones turn sharply. The outer two are so thin that they stand for
    the faces themselves.
    """
    even = np.linspace(0, 1, count + 1)
    edges = even**3 * (10 - 15 * even + 6 * even**2)
    return edges, np.r_[0, (edges[1:-2] + edges[2:-1]) / 2, 1]


def _each(layers: Sequence[SoftClay], name: str, unit: str | None = None, otherwise: float = np.nan) -> Array:
    values = (getattr(layer, name) for layer in layers)
    return np.array([otherwise if value is None else value.m_as(unit) if unit else value for value in values], float)


def _before_loading(
    layers: Sequence[SoftClay], layer: NDArray[np.intp], thickness: Array, top: float
) -> tuple[Array, Array, Array]:
    """e, σ′ and σ′p. The stresses depend on the void ratios and the void ratios on the stresses, so it iterates."""
    e_sample, Cc, Cr = (_each(layers, name)[layer] for name in ("e0", "Cc", "Cr"))
    OCR = _each(layers, "OCR", otherwise=1)[layer]
    uniform = _each(layers, "sigma_p", "kPa", otherwise=0)[layer]
    buoyant = ((_each(layers, "Gs") - 1) * _each(layers, "gamma_w", "kN/m3"))[layer]
    H = _each(layers, "thickness", "m")
    below_top = _each(layers, "sample_depth", "m")
    sample_depths = np.cumsum(H) - H + np.where(np.isnan(below_top), H / 2, below_top)
    edges = np.r_[0, np.cumsum(thickness)]
    if top == 0 and (buoyant[0] == 0 or sample_depths[0] == 0):
        cause = "Gs = 1 makes it weightless" if buoyant[0] == 0 else "its sample is from the very surface"
        raise InputError(
            f"The top layer has no effective stress to start from: there is no overburden, and {cause}. "
            "The e–log σ′ line never reaches zero stress. Give an overburden, such as overburden='10 kPa'."
        )

    e = e_sample
    for _ in range(200):
        weights = buoyant * thickness / (1 + np.maximum(e, 0))
        at_edges = top + np.r_[0, np.cumsum(weights)]
        sigma = at_edges[1:] - weights / 2
        sigma[0] = max(sigma[0], sigma[1] / 2)  # at a bare surface σ′ is zero, and e would be infinite
        sample = np.interp(sample_depths, edges, at_edges)[layer]
        sigma_p = np.maximum(OCR * sigma, uniform)
        sample_p = np.maximum(OCR * sample, uniform)
        last, e = e, e_sample - Cr * np.log10(sigma / sample) - (Cc - Cr) * np.log10(sigma_p / sample_p)
        if np.abs(e - last).max() < 1e-9:
            break
    else:
        raise InputError("The ground has no steady state under its own weight: Cc is too large for that e0.")
    if np.any(low := (uniform > 0) & (uniform < 0.99 * sample)):
        raise InputError(
            f"sigma_p = {first(uniform, low)} kPa is less than the {sample[low][0]:.3g} kPa that its sample already "
            "carries in the ground. If the clay is normally consolidated, give OCR=1."
        )
    return e, sigma, sigma_p
