"""The final settlement of a clay that cannot spread sideways. Results are in mm, and heave is negative."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from consol_lib import arguments
from consol_lib.arguments import COMPRESSIBILITY, LENGTH, STRESS, Array, Measure, Plain, first, magnitude
from consol_lib.errors import InputError
from consol_lib.mechanics.compression import loading
from consol_lib.mechanics.profile import Profile
from consol_lib.units import Q, Quantity

AtDepth: TypeAlias = "Measure | Callable[[Quantity], Measure]"
MOST_SUBLAYERS = 100_000


def settlement_from_void_ratio(*, thickness: Measure, e0: Plain, e1: Plain) -> Quantity:
    """S = H (e0 − e1)/(1 + e0)."""
    H, before, after = magnitude(thickness, "thickness", LENGTH), arguments.index(e0, "e0"), arguments.index(e1, "e1")
    arguments.matching(thickness=H, e0=before, e1=after)
    return Q(1000 * H * (before - after) / (1 + before), "mm")


def settlement_from_mv(*, thickness: Measure, mv: Measure, delta_sigma: Measure, e0: Plain | None = None) -> Quantity:
    """S = mv Δσ H. Give `e0` to have the result checked against the voids, and not just against the thickness."""
    H, soft = magnitude(thickness, "thickness", LENGTH), magnitude(mv, "mv", COMPRESSIBILITY)
    added = magnitude(delta_sigma, "delta_sigma", STRESS, "any")
    voids = np.asarray(np.inf) if e0 is None else arguments.index(e0, "e0")
    arguments.matching(thickness=H, mv=soft, delta_sigma=added, e0=voids)
    strain = soft * added
    if np.any(crushed := strain >= 1 / (1 + 1 / voids)):
        raise InputError(
            f"mv × delta_sigma is a strain of {100 * float(first(strain, crushed)):.0f} %, a settlement greater than "
            "the voids. Check the unit of mv, and that it was measured over this range of stress."
        )
    return Q(1000 * H * strain, "mm")


def settlement(
    *,
    thickness: Measure,
    e0: Plain,
    sigma0: Measure,
    delta_sigma: Measure,
    Cc: Plain | None = None,
    Cr: Plain | None = None,
    sigma_p: Measure | None = None,
    underconsolidated: bool = False,
) -> Quantity:
    """S = H Δe/(1 + e0), with Δe = Cr log10(σ′p/σ′v0) + Cc log10(σ′vf/σ′p), or whichever part applies.

    The stresses are effective ones, at mid-depth. Without `sigma_p` the clay is normally consolidated. With
    `underconsolidated=True`, a σ′p below σ′v0 is where compression starts. Arrays give one settlement each.
    """
    H = magnitude(thickness, "thickness", LENGTH)
    clay = loading(
        e0=e0,
        sigma0=sigma0,
        delta_sigma=delta_sigma,
        Cc=Cc,
        Cr=Cr,
        sigma_p=sigma_p,
        underconsolidated=underconsolidated,
    )
    fall = clay.fall_at(clay.final)
    arguments.matching(thickness=H, the_other_arguments=fall * clay.e0)
    require_voids(fall, clay.e0)
    return Q(1000 * H * fall / (1 + clay.e0), "mm")


def layer_settlement(
    ground: Profile,
    layer: str,
    *,
    e0: float,
    delta_sigma: AtDepth,
    Cc: float | None = None,
    Cr: float | None = None,
    OCR: float | None = None,
    sigma_p: AtDepth | None = None,
    sublayers: int | None = None,
    underconsolidated: bool = False,
) -> Quantity:
    """The settlement of one named layer of the ground: the integral of its strain, or the sum over `sublayers`.

    `delta_sigma` and `sigma_p` are each a stress, or a function of the depth below the ground surface that takes
    an array. Give `OCR` or `sigma_p` or neither. The voids are checked for the layer as a whole, since clay at
    the very surface has a skin in which the formula's strain grows without limit, though its integral does not.
    """
    if not isinstance(ground, Profile):
        raise InputError(f"ground = {ground!r}, but it must be a cl.Ground.")
    if OCR is not None and sigma_p is not None:
        raise InputError("OCR and sigma_p say the same thing. Give only one of them.")
    top, base = ground._span(layer)
    places, shares = _slices(sublayers)
    z = Q(top + (base - top) * places, "m")
    sigma0 = ground.effective_stress(z)
    added = delta_sigma(z) if callable(delta_sigma) else delta_sigma
    past = sigma_p(z) if callable(sigma_p) else sigma_p
    for name, given in {"e0": e0, "Cc": Cc, "Cr": Cr, "OCR": OCR}.items():
        if given is not None and arguments.plain(given, name).ndim:
            raise InputError(f"{name} holds several values, but a layer has one. For arrays, use cl.settlement.")
    for name, stress in {"delta_sigma": delta_sigma, "sigma_p": sigma_p}.items():
        if stress is not None and not callable(stress) and magnitude(stress, name, STRESS, "any").ndim:
            raise InputError(f"{name} holds several values, but it must be one stress or a function of depth.")
    past = past if OCR is None else sigma0 * arguments.index(OCR, "OCR")
    clay = loading(
        e0=e0, sigma0=sigma0, delta_sigma=added, Cc=Cc, Cr=Cr, sigma_p=past, underconsolidated=underconsolidated
    )
    fall = np.asarray(clay.fall_at(clay.final) @ shares)
    require_voids(fall, clay.e0)
    return Q(1000 * (base - top) * fall / (1 + clay.e0), "mm")


def require_voids(fall: Array, e0: Array) -> None:
    if np.any(crushed := fall >= e0):
        raise InputError(
            f"The void ratio would fall by {float(first(fall, crushed)):.3g} from e0 = {first(e0, crushed)}: a "
            "settlement greater than the voids. Check Cc and the stresses; the straight line cannot hold so far."
        )


def _slices(sublayers: int | None) -> tuple[Array, Array]:
    """Where to sample a layer of unit thickness, and the share of it that each sample stands for."""
    if sublayers is None:
        # Gauss's rule on panels that shrink towards the top, where σ′v0 may fall to zero.
        edges = np.r_[0, np.geomspace(1e-12, 1 / 400, 40), np.linspace(2 / 400, 1, 399)]
        nodes, weights = np.polynomial.legendre.leggauss(4)
        half = np.diff(edges)[:, None] / 2
        return (edges[:-1, None] + half * (1 + nodes)).ravel(), (half * weights).ravel()
    n = arguments.count(sublayers, "sublayers", MOST_SUBLAYERS)
    return (np.arange(n) + 0.5) / n, np.full(n, 1 / n)
