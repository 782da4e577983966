"""Units as plain factors, for working that is run many times."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from consol_lib.units import Q, registry

_SMALL = {"millimeter", "inch"}


@lru_cache(maxsize=256)
def in_si(unit: Any) -> float:
    return float(registry.Quantity(1.0, unit).to_base_units().magnitude)


@lru_cache(maxsize=256)
def unit_named(unit: str | None) -> Any:
    return Q(1, unit).units if unit else registry.dimensionless


def is_a(unit: Any, example: str | None) -> bool:
    """Whether the unit measures what the example does."""
    return bool(unit.dimensionality == unit_named(example).dimensionality)


@lru_cache(maxsize=512)
def working_scales(units: tuple[tuple[str, Any], ...], used: frozenset[str]) -> dict[str, float]:
    """For each (name, unit), the size in SI of the unit that it takes in a line of hand calculation.

    That line has the values called `used`. It is worked in metres and kilopascals, or feet and psf, or millimetres
    if it has only those. Its time is that of a rate such as cv, if it has one.
    """
    here = [unit for name, unit in units if name in used]
    factors = [name for unit in sorted(here, key=lambda unit: is_a(unit, "s")) for name, _ in (1 * unit).unit_items()]
    lengths = {str(next(iter((1 * unit).unit_items()))[0]) for unit in here if is_a(unit, "m")}
    american = bool({"foot", "inch", "psf", "pcf"} & set(factors))
    length = in_si(unit_named(min(lengths) if lengths and lengths <= _SMALL else "ft" if american else "m"))
    stress = in_si(unit_named("psf" if american else "kPa"))
    time = next((in_si(unit) for unit in map(registry.Unit, factors) if is_a(unit, "s")), 1.0)

    def scale(unit: Any) -> float:
        mass, extent, duration = (unit.dimensionality.get(f"[{kind}]", 0) for kind in ("mass", "length", "time"))
        return float(stress**mass * length ** (extent + mass) * time ** (duration + 2 * mass))

    return {name: scale(unit) for name, unit in units}
