"""The stresses in level ground under its own weight, with still groundwater."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import KW_ONLY, dataclass
from functools import cached_property

import numpy as np

from consol_lib import arguments
from consol_lib.arguments import GAMMA_W, LENGTH, UNIT_WEIGHT, Array, Measure, single
from consol_lib.errors import InputError
from consol_lib.units import Q, Quantity

# Depths closer than this, in metres, are the same depth: 0.1 + 0.2 is not 0.3 in floating point.
SAME_DEPTH = 1e-9


@dataclass(frozen=True)
class Layer:
    """One soil. It weighs `unit_weight` throughout, or `saturated_unit_weight` where it is below the water table.

    A layer whose weight is not known can still be drawn.
    """

    name: str
    _: KW_ONLY
    thickness: Measure
    unit_weight: Measure | None = None
    saturated_unit_weight: Measure | None = None

    def __post_init__(self) -> None:
        if not isinstance(self.name, str):
            raise InputError(f"A layer's name is text, such as 'clay', not {self.name!r}.")
        above, below = self._weights
        if self._thickness and above and below and below < above * (1 - 1e-9):
            raise InputError(
                f"{self.name!r} has saturated_unit_weight = {self.saturated_unit_weight}, less than its unit_weight "
                f"of {self.unit_weight}. Filling the pores cannot make it lighter: give the full weight, not γ − γw."
            )

    @cached_property
    def _thickness(self) -> float:
        return single(self.thickness, f"thickness of {self.name!r}", LENGTH)

    @cached_property
    def _weights(self) -> tuple[float | None, float | None]:
        above, below = (
            None if weight is None else single(weight, f"{field} of {self.name!r}", UNIT_WEIGHT)
            for field, weight in (
                ("unit_weight", self.unit_weight),
                ("saturated_unit_weight", self.saturated_unit_weight),
            )
        )
        return above, below or above


@dataclass(frozen=True)
class Profile:
    """Layers from the surface down, and the depth of the water table: negative if water stands above the ground."""

    layers: Sequence[Layer]
    _: KW_ONLY
    water_table: Measure
    gamma_w: Measure = GAMMA_W

    def __post_init__(self) -> None:
        if not (
            isinstance(self.layers, list | tuple) and self.layers and all(isinstance(x, Layer) for x in self.layers)
        ):
            raise InputError(f"layers = {self.layers!r}, but it must be a list of cl.Layer, from the surface down.")
        object.__setattr__(self, "layers", tuple(self.layers))
        level, water = self._water
        for layer, base in zip(self.layers, self._faces[1:], strict=True):
            weight = layer._weights[1]
            if weight and weight <= water and base > level + SAME_DEPTH:
                raise InputError(
                    f"{layer.name!r} weighs {weight:.4g} kN/m³ below the water table, no more than water, so it would "
                    "float. Give its saturated unit weight, not the submerged one."
                )

    def total_stress(self, z: Measure) -> Quantity:
        """σv, the weight of everything above the depth z, standing water included."""
        return Q(self._total(self._depths(z)), "kPa")

    def pore_pressure(self, z: Measure) -> Quantity:
        """γw times the depth below the water table. Suction above it is ignored."""
        return Q(self._pore(self._depths(z)), "kPa")

    def effective_stress(self, z: Measure) -> Quantity:
        """σ′v, the total stress less the pore pressure."""
        return Q(self._effective(self._depths(z)), "kPa")

    @cached_property
    def _water(self) -> tuple[float, float]:
        return single(self.water_table, "water_table", LENGTH, "any"), single(self.gamma_w, "gamma_w", UNIT_WEIGHT)

    @cached_property
    def _faces(self) -> Array:
        return np.cumsum([0.0, *(layer._thickness for layer in self.layers)])

    def _span(self, name: str) -> tuple[float, float]:
        """The depths of a layer's top and base."""
        names = [layer.name for layer in self.layers]
        if names.count(arguments.option(name, "layer", names)) > 1:
            raise InputError(f"More than one layer is called {name!r}. Give them different names.")
        top, base = self._faces[names.index(name) :][:2]
        return top, base

    def _depths(self, z: Measure) -> Array:
        depths, deepest = arguments.magnitude(z, "z", LENGTH, "non-negative"), self._faces[-1]
        if np.any(beyond := depths > deepest + SAME_DEPTH):
            raise InputError(f"z = {arguments.first(depths, beyond)} m is below the last layer, at {deepest:.10g} m.")
        return depths

    def _pore(self, z: Array) -> Array:
        level, water = self._water
        return np.asarray(water * np.maximum(z - level, 0))

    def _effective(self, z: Array) -> Array:
        """The weight of the soil above z, buoyed up where it is under water."""
        (level, water), stress = self._water, np.zeros_like(z)
        for layer, top, base in zip(self.layers, self._faces, self._faces[1:], strict=False):
            table = min(max(level, top), base)
            parts = zip(layer._weights, (0, water), (top, table), (table, base), strict=True)
            for weight, buoyancy, start, end in parts:
                height = np.clip(z, start, end) - start
                if weight is not None:
                    stress = stress + (weight - buoyancy) * height
                elif np.any(height > SAME_DEPTH):
                    raise InputError(f"{layer.name!r} has no unit_weight, and the stress at that depth needs it.")
        return stress

    def _total(self, z: Array) -> Array:
        return self._effective(z) + self._pore(z)
