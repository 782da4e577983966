"""How a clay's void ratio follows its effective stress: two straight lines against log σ′."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from consol_lib import arguments
from consol_lib.arguments import STRESS, Array, Measure, Plain, first, magnitude
from consol_lib.errors import InputError

_ROUNDING = 1e-9  # stresses that differ by this fraction are one stress, given in two units


@dataclass(frozen=True)
class Loading:
    """A clay's checked properties and its change of stress, in kPa. An index that is not needed is zero."""

    e0: Array
    Cc: Array
    Cr: Array
    start: Array
    final: Array
    sigma_p: Array

    def fall_at(self, stress: Array) -> Array:
        """Δe on reaching a stress: along Cr up to σ′p, or down from the start, and along Cc beyond σ′p."""
        reloading = np.log10(np.minimum(stress, self.sigma_p) / self.start)
        virgin = np.log10(np.maximum(stress, self.sigma_p) / self.sigma_p)
        return np.asarray(self.Cr * reloading + self.Cc * virgin)


def loading(
    *,
    e0: Plain,
    sigma0: Measure,
    delta_sigma: Measure,
    Cc: Plain | None = None,
    Cr: Plain | None = None,
    sigma_p: Measure | None = None,
    underconsolidated: bool = False,
) -> Loading:
    voids, start = arguments.index(e0, "e0"), magnitude(sigma0, "sigma0", STRESS, "non-negative")
    added = magnitude(delta_sigma, "delta_sigma", STRESS, "any")
    past = start if sigma_p is None else magnitude(sigma_p, "sigma_p", STRESS)
    steep = np.asarray(0.0) if Cc is None else arguments.index(Cc, "Cc")
    gentle = np.asarray(0.0) if Cr is None else arguments.index(Cr, "Cr", zero=True)
    arguments.matching(e0=voids, sigma0=start, delta_sigma=added, sigma_p=past, Cc=steep, Cr=gentle)
    final = start + added

    if np.any(start == 0):
        raise InputError(
            "sigma0 is zero, as it is at the ground surface, and the logarithm of a ratio to zero is infinite. "
            "Use the effective stress at the middle of the layer or sublayer, or cl.layer_settlement."
        )
    if np.any(lifted := final <= _ROUNDING * start):
        raise InputError(
            f"delta_sigma = {first(added, lifted)} kPa takes away all of sigma0 = {first(start, lifted)} kPa, "
            "which would leave the clay with no effective stress."
        )
    if np.any(under := past < start * (1 - _ROUNDING)) and not underconsolidated:
        raise InputError(
            f"sigma_p = {first(past, under)} kPa is less than sigma0 = {first(start, under)} kPa, which means "
            "underconsolidation: the clay has not finished settling under its present load. If that is so, pass "
            "underconsolidated=True. More often the sample was disturbed, and the clay is normally consolidated: "
            "then leave sigma_p out."
        )
    start = np.minimum(start, past)  # an underconsolidated skeleton carries only σ′p so far
    if Cc is None and np.any(final > past * (1 + _ROUNDING)):
        raise InputError("Cc is needed: the final stress is more than the clay has carried before.")
    if Cr is None and np.any(np.abs(np.minimum(final, past) - start) > _ROUNDING * start):
        raise InputError("Cr is needed: the clay is unloaded, or is reloaded below sigma_p.")
    if Cc is not None and np.any(swapped := gentle > steep):
        raise InputError(
            f"Cr = {first(gentle, swapped)} is more than Cc = {first(steep, swapped)}, but a clay is stiffer "
            "on reloading than on first loading. Are they swapped?"
        )
    return Loading(voids, steep, gentle, start, final, past)


def void_ratios(stresses: Array, *, e0: float, Cc: float, Cr: float, sigma_p: float) -> Array:
    """e along any history of stresses. The clay remembers only the largest so far."""
    largest = np.maximum.accumulate(np.maximum(stresses, sigma_p))
    return np.asarray(e0 - Cr * np.log10(stresses / stresses[0]) - (Cc - Cr) * np.log10(largest / sigma_p))
