"""Values that cannot be right whatever the working, which an engineer should notice at once."""

from __future__ import annotations

import re

from consol_lib.practice.calculation import Calculation
from consol_lib.practice.scales import is_a

# By the course's symbols: how the name goes, a unit of its kind, and what it is.
_POSITIVE = (
    (r"t.*", "s", "A time"),
    (r"[HBLl].*|h", "m", "A thickness or a width"),
    (r"c[vh].*", "m2/s", "A coefficient of consolidation"),
    (r"k.*", "m/s", "A permeability"),
    (r"[ma]v.*", "1/kPa", "A compressibility"),
    (r"C[cr].*", None, "A compression or recompression index"),
    (r"e[\d_p].*|e", None, "A void ratio"),
    (r"T.*", None, "A time factor"),
    (r"sigma.*", "kPa", "A stress in the ground"),
    (r"U.*", None, "A degree of consolidation"),
)


def impossible(calculation: Calculation, name: str, size: float) -> str:
    """A remark on a value in SI for the line of that name, or nothing."""
    unit, right, values = calculation.line(name).unit, calculation.si[name], calculation.si
    for pattern, example, noun in _POSITIVE:
        if size < 0 < right and re.fullmatch(pattern, name) and is_a(unit, example):
            return f"{noun} cannot be negative."
    if name.startswith("U") and is_a(unit, None) and right <= 1 < size:
        return "A degree of consolidation cannot be more than 100 %."
    if name == "OCR" and size < 1 <= right:
        return "An OCR cannot be less than 1: the most that a clay has carried includes what it carries now."
    ceilings = (
        (r"S.*", "H", "A layer cannot settle by more than its thickness."),
        (r"S\d*|S_left", "S_inf", "A part of the settlement cannot be more than the final settlement."),
        (r"Hs", "H", "The grains alone cannot be thicker than the layer."),
        (r"delta_e.*", "e0", "The void ratio cannot fall by more than it was to begin with."),
        (r"delta_sigma.*", "q", "A load cannot add more stress at depth than it applies."),
        (r"u", "u0", "The excess pressure cannot be more than it was at the start."),
        (r"u", "q", "The excess pressure cannot be more than the load."),
    )
    for pattern, limit, remark in ceilings:
        alike = limit in values and calculation.line(limit).unit.dimensionality == unit.dimensionality
        if alike and re.fullmatch(pattern, name) and right < values[limit] < size:
            return remark
    return ""
