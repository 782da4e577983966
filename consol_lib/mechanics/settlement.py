"""The final settlement of a clay that cannot spread sideways. Results are in mm, and heave is negative."""

from __future__ import annotations

from collections.abc import Callable
from typing import TypeAlias

import numpy as np

from consol_lib import arguments
from consol_lib.arguments import COMPRESSIBILITY, LENGTH, STRESS, Array, Measure, Plain, first, magnitude
from consol_lib.errors import InputError
from consol_lib.mechanics.compression import in_void_ratio, loading, require_voids
from consol_lib.mechanics.profile import Profile, span_of
from consol_lib.units import Q, Quantity

AtDepth: TypeAlias = "Measure | Callable[[Quantity], Measure]"
MOST_SUBLAYERS = 100_000


def settlement_from_void_ratio(*, thickness: Measure, e0: Plain, e1: Plain) -> Quantity:
    """The settlement from two void ratios: S = H (e0 − e1)/(1 + e0).

    Parameters
    ----------
    thickness : length
        H, of the whole layer, before it settles.
    e0, e1 : number
        The void ratio before and after.

    Returns
    -------
    length, in mm
        Heave is negative.

    Examples
    --------
    >>> cl.settlement_from_void_ratio(thickness="4 m", e0=1.0, e1=0.9)
    200 mm
    """
    H = magnitude(thickness, "thickness", LENGTH)
    e0 = arguments.index(e0, "e0")
    e1 = arguments.index(e1, "e1")
    arguments.matching(thickness=H, e0=e0, e1=e1)
    S = H * (e0 - e1) / (1 + e0)
    return Q(1000 * S, "mm")


def settlement_from_mv(*, thickness: Measure, mv: Measure, delta_sigma: Measure, e0: Plain | None = None) -> Quantity:
    """The settlement from the coefficient of volume compressibility: S = mv Δσ H.

    Parameters
    ----------
    thickness : length
        H, of the whole layer.
    mv : area per unit force
        Measured over the same range of stress.
    delta_sigma : stress
        Δσ, the rise in stress. It is negative for unloading.
    e0 : number, optional
        Give it to have the result checked against the voids, and not only against the thickness.

    Returns
    -------
    length, in mm
        Heave is negative.

    Examples
    --------
    >>> cl.settlement_from_mv(thickness="4 m", mv="0.5 m2/MN", delta_sigma="80 kPa")
    160 mm
    """
    H = magnitude(thickness, "thickness", LENGTH)
    mv = magnitude(mv, "mv", COMPRESSIBILITY)
    delta_sigma = magnitude(delta_sigma, "delta_sigma", STRESS, "any")
    e0 = np.asarray(np.inf) if e0 is None else arguments.index(e0, "e0")
    arguments.matching(thickness=H, mv=mv, delta_sigma=delta_sigma, e0=e0)
    strain = mv * delta_sigma
    porosity = 1 / (1 + 1 / e0)
    if np.any(beyond := np.abs(strain) >= porosity):
        percent = 100 * float(first(strain, beyond))
        raise InputError(
            f"mv × delta_sigma is a strain of {percent:.0f} %, a {'settlement' if percent > 0 else 'heave'} greater "
            "than the voids. Check the unit of mv, and that it was measured over this range of stress."
        )
    S = strain * H
    return Q(1000 * S, "mm")


def settlement(
    *,
    thickness: Measure,
    e0: Plain | None = None,
    sigma0: Measure,
    delta_sigma: Measure,
    Cc: Plain | None = None,
    Cr: Plain | None = None,
    Cs: Plain | None = None,
    sigma_p: Measure | None = None,
    OCR: Plain | None = None,
    underconsolidated: bool = False,
    Cc_epsilon: Plain | None = None,
    Cr_epsilon: Plain | None = None,
) -> Quantity:
    """The settlement from the indices: S = H Δe/(1 + e0).

    Δe = Cr log10(σ′p/σ′v0) + Cc log10(σ′vf/σ′p), or whichever part of that applies, with σ′vf = σ′v0 + Δσ.

    Parameters
    ----------
    thickness : length
        H, of the whole layer or sublayer.
    e0 : number
        The void ratio before loading.
    sigma0 : stress
        σ′v0, the vertical effective stress at mid-depth before loading.
    delta_sigma : stress
        Δσ, the rise in stress at mid-depth. It is negative for unloading.
    Cc : number
        The compression index. It is needed only if σ′vf is more than σ′p.
    Cr, Cs : number
        The recompression index, under either of its names. It is needed only below σ′p, or for unloading.
    sigma_p, OCR : stress, or number, optional
        σ′p, or the ratio σ′p/σ′v0. With neither, the clay is normally consolidated.
    underconsolidated : True or False
        If True, a σ′p below σ′v0 is allowed, and compression starts from it.
    Cc_epsilon, Cr_epsilon : number
        Indices in strain, Cc/(1 + e0) and Cr/(1 + e0), in place of Cc and Cr. With them, e0 is not needed.

    Returns
    -------
    length, in mm
        Heave is negative. Arrays give one settlement each.

    Examples
    --------
    >>> cl.settlement(thickness="4 m", e0=1.0, sigma0="50 kPa", delta_sigma="50 kPa", Cc=0.3)
    181 mm
    """
    H = magnitude(thickness, "thickness", LENGTH)
    clay = loading(
        **in_void_ratio(e0, "e0", Cc=Cc, Cr=Cr, Cs=Cs, Cc_epsilon=Cc_epsilon, Cr_epsilon=Cr_epsilon),
        sigma0=sigma0,
        delta_sigma=delta_sigma,
        sigma_p=sigma_p,
        OCR=OCR,
        underconsolidated=underconsolidated,
    )
    delta_e = clay.delta_e(clay.sigma_f)
    arguments.matching(thickness=H, the_other_arguments=delta_e * clay.e0)
    require_voids(delta_e, clay.e0)
    S = H * delta_e / (1 + clay.e0)
    return Q(1000 * S, "mm")


def layer_settlement(
    ground: Profile,
    layer: str,
    *,
    e0: float | None = None,
    delta_sigma: AtDepth,
    Cc: float | None = None,
    Cr: float | None = None,
    Cs: float | None = None,
    OCR: float | None = None,
    sigma_p: AtDepth | None = None,
    sublayers: int | None = None,
    underconsolidated: bool = False,
    Cc_epsilon: float | None = None,
    Cr_epsilon: float | None = None,
) -> Quantity:
    """The settlement of one layer of the ground: S = ∫ Δe/(1 + e0) dz, or the sum over its sublayers.

    The voids are checked for the layer as a whole. Clay at the very surface has a thin skin in which the formula's
    strain grows without limit, though its integral does not.

    Parameters
    ----------
    ground : cl.Ground
        It gives σ′v0 at each depth.
    layer : text
        The name of the layer that settles.
    e0, Cc, Cr, Cs, OCR, underconsolidated, Cc_epsilon, Cr_epsilon
        As in `cl.settlement`, with one value of each for the layer.
    delta_sigma, sigma_p : stress, or function
        Δσ and σ′p. A function is given an array of depths below the ground surface, and returns the stresses there.
    sublayers : whole number, optional
        How many equal sublayers to add up. Without it, the strain is integrated.

    Returns
    -------
    length, in mm
        Heave is negative.

    Examples
    --------
    >>> ground = cl.Ground([cl.Layer("clay", thickness="10 m", unit_weight="19.81 kN/m3")], water_table="0 m")
    >>> cl.layer_settlement(ground, "clay", e0=1.0, Cc=0.3, delta_sigma="50 kPa", sublayers=1)
    452 mm
    """
    if not isinstance(ground, Profile):
        raise InputError(f"ground = {ground!r}, but it must be a cl.Ground.")
    strains = {"Cc_epsilon": Cc_epsilon, "Cr_epsilon": Cr_epsilon}
    for name, given in {"e0": e0, "Cc": Cc, "Cr": Cr, "Cs": Cs, "OCR": OCR, **strains}.items():
        if given is not None and arguments.plain(given, name).ndim:
            raise InputError(f"{name} holds several values, but a layer has one. For arrays, use cl.settlement.")
    for name, stress in {"delta_sigma": delta_sigma, "sigma_p": sigma_p}.items():
        if stress is not None and not callable(stress) and magnitude(stress, name, STRESS, "any").ndim:
            raise InputError(f"{name} holds several values, but it must be one stress or a function of depth.")

    top, base = span_of(ground, layer)
    H = base - top
    places, shares = _slices(sublayers)
    z = Q(top + H * places, "m")
    clay = loading(
        **in_void_ratio(e0, "e0", Cc=Cc, Cr=Cr, Cs=Cs, Cc_epsilon=Cc_epsilon, Cr_epsilon=Cr_epsilon),
        sigma0=ground.effective_stress(z),
        delta_sigma=delta_sigma(z) if callable(delta_sigma) else delta_sigma,
        sigma_p=sigma_p(z) if callable(sigma_p) else sigma_p,
        OCR=OCR,
        underconsolidated=underconsolidated,
    )
    mean_delta_e = np.asarray(clay.delta_e(clay.sigma_f) @ shares)
    require_voids(mean_delta_e, clay.e0)
    S = H * mean_delta_e / (1 + clay.e0)
    return Q(1000 * S, "mm")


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
