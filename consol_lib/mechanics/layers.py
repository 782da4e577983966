"""Consolidation of layered ground, under a load that may change with time and depth, with or without drains."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Literal, cast

from consol_lib import arguments
from consol_lib.arguments import Measure
from consol_lib.errors import InputError
from consol_lib.mechanics.clay import Clay
from consol_lib.mechanics.drains import Drains
from consol_lib.mechanics.history import History, Load
from consol_lib.mechanics.linear import LinearRun
from consol_lib.mechanics.rate import Drainage
from consol_lib.mechanics.run import Consolidation
from consol_lib.mechanics.section import cut
from consol_lib.mechanics.soft.cells import divide
from consol_lib.mechanics.soft.clay import SoftClay
from consol_lib.mechanics.soft.loading import Loading, sinking_fill
from consol_lib.mechanics.soft.run import SoftRun


def consolidate(
    layers: Sequence[Clay] | Sequence[SoftClay],
    *,
    load: Load,
    drainage: Drainage | Literal["none"],
    seams: Measure | None = None,
    drains: Drains | None = None,
    load_profile: Sequence[tuple[Measure, float]] | None = None,
    overburden: Measure | None = None,
    strain: Literal["large", "small"] | None = None,
    fill_weight: Measure | None = None,
    saturated_fill_weight: Measure | None = None,
    heads: Mapping[str, Load] | None = None,
) -> Consolidation:
    """The pressures and the settlement of layered ground, at any time.

    For `cl.Clay` it solves ∂u/∂t = cv ∂²u/∂z² − η u + ∂σ/∂t, where η = 8 ch/(μ de²) is the loss to any drains. That
    theory is linear, so it overstates swelling on unloading. For `cl.SoftClay` the stiffness and the permeability
    change as the clay is compressed, and it may creep. The last five arguments are for `cl.SoftClay` alone.

    Parameters
    ----------
    layers : list of cl.Clay, or list of cl.SoftClay
        From the top down.
    load : stress, or list of (time, stress)
        A load put on at once, or straight lines between the points. A time given twice makes a step.
    drainage : "top", "bottom", "both" or "none"
        The faces that drain. "none" leaves only seams and drains.
    seams : list of lengths, optional
        The depths of thin beds that drain freely.
    drains : cl.Drains, optional
    load_profile : list of (length, fraction), optional
        The share of the load that reaches each depth. It is level beyond the first and last points.
    overburden : stress, optional
        The effective stress on top of the first layer before loading. It is zero unless given.
    strain : "large" or "small", optional
        It is large unless given: the clay gets thinner, and its drainage path shorter.
    fill_weight, saturated_fill_weight : unit weight, optional
        They make the load a fill, placed at the level of the water table, that is buoyed up as it sinks below it.
        The second is the same as the first unless given.
    heads : dictionary, optional
        From "top" or "bottom" to the rise in head at that drained face: a length, or a list of (time, length).
        A fall is negative. The total stress does not change with it, nor does the head in seams and drains.

    Returns
    -------
    a run
        It has `.settlement(t)` and `.final_settlement` in mm, `.pore_pressure(z, t)`, `.effective_stress(z, t)`,
        `.total_stress(z, t)` and `.load(t)` in kPa, `.degree(t)` and `.time_to_degree(U)`. For `cl.SoftClay` it also
        has `.void_ratio(z, t)`. Depths are those before loading.

    Examples
    --------
    >>> clay = cl.Clay(thickness="6 m", cv="2 m2/yr", mv="1 m2/MN")
    >>> run = cl.consolidate([clay], load="80 kPa", drainage="both")
    >>> run.final_settlement
    480 mm
    """
    linear = _kind_of(layers) is Clay
    if not isinstance(drains, Drains | None):
        raise InputError(f"drains = {drains!r}, but it must be a cl.Drains.")
    section = cut([layer.thickness.m_as("m") for layer in layers], drainage, seams, drains, load_profile)
    if linear:
        _refuse(
            overburden=overburden,
            strain=None if strain == "small" else strain,
            fill_weight=fill_weight,
            saturated_fill_weight=saturated_fill_weight,
            heads=heads,
        )
        return LinearRun(cast(Sequence[Clay], layers), section, drains, History(load))
    clays = cast(Sequence[SoftClay], layers)
    large = strain is None or arguments.option(strain, "strain", ("large", "small")) == "large"
    at_top, at_base = (clay.gamma_w.m_as("kN/m3") for clay in (clays[0], clays[-1]))
    fill = sinking_fill(fill_weight, saturated_fill_weight, at_top)
    loading = Loading(section, History(load), heads, fill, gamma_w=(at_top, at_base))
    # A load may come off when only a thin skin has consolidated, which is then all of the settlement.
    cells = divide(clays, section, drains, overburden, finer=5 if loading.comes_off else 1)
    return SoftRun(section, cells, loading, large=large)


def _kind_of(layers: object) -> type:
    if not (isinstance(layers, list | tuple) and layers and all(isinstance(one, Clay | SoftClay) for one in layers)):
        raise InputError(f"layers = {layers!r}, but it must be a list of cl.Clay or of cl.SoftClay, from the top down.")
    for kind in (Clay, SoftClay):
        if all(isinstance(layer, kind) for layer in layers):
            return kind
    raise InputError(
        "layers mixes cl.Clay with cl.SoftClay, but a cl.Clay has no weight or void ratio. Make every layer a "
        "cl.SoftClay: a stiff one has a small Cr and a high OCR."
    )


def _refuse(**given: object) -> None:
    for name, value in given.items():
        if value is not None:
            raise InputError(f"{name} is for layers of cl.SoftClay. The linear theory of cl.Clay has no use for it.")
