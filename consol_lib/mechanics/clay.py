"""A layer of clay for the linear theory: one cv and one mv, whatever the stress."""

from __future__ import annotations

from dataclasses import dataclass, field

from consol_lib.arguments import (
    COMPRESSIBILITY,
    DIFFUSIVITY,
    GAMMA_W,
    LENGTH,
    PERMEABILITY,
    UNIT_WEIGHT,
    Measure,
    one,
)
from consol_lib.errors import InputError
from consol_lib.units import Quantity

_KINDS = {"cv": DIFFUSIVITY, "mv": COMPRESSIBILITY, "k": PERMEABILITY, "ch": DIFFUSIVITY}


@dataclass(frozen=True, init=False)
class Clay:
    """A layer for `cl.consolidate`. Give any two of cv, mv and k: the third follows from k = cv mv γw.

    For a question about time alone in a single clay, cv is enough. Its mv and k are then None.
    Its attributes are quantities. Those that it works out are in m²/yr, m²/MN and m/s.

    Parameters
    ----------
    thickness : length
    cv : area per unit time
        The coefficient of consolidation.
    mv : area per unit force
        The coefficient of volume compressibility.
    k : speed
        The permeability, or hydraulic conductivity.
    ch : area per unit time, optional
        The coefficient of consolidation for horizontal flow to drains. It is cv unless given.
    gamma_w : unit weight
        γw, of water.

    Examples
    --------
    >>> cl.Clay(thickness="8 m", k="1e-9 m/s", mv="1 m2/MN").cv
    3.22 m²/yr
    """

    thickness: Quantity
    cv: Quantity
    mv: Quantity | None
    k: Quantity | None
    ch: Quantity
    gamma_w: Quantity
    # dataclasses.replace hands this on, so that what was worked out is worked out again and not taken as given.
    _derived: dict[str, Quantity] = field(repr=False, compare=False)

    def __init__(
        self,
        *,
        thickness: Measure,
        cv: Measure | None = None,
        mv: Measure | None = None,
        k: Measure | None = None,
        ch: Measure | None = None,
        gamma_w: Measure = GAMMA_W,
        _derived: dict[str, Quantity] | None = None,
    ) -> None:
        given = {
            name: one(value, name, _KINDS[name])
            for name, value in {"cv": cv, "mv": mv, "k": k, "ch": ch}.items()
            if value is not None and value is not (_derived or {}).get(name)
        }
        given["thickness"] = one(thickness, "thickness", LENGTH)
        given["gamma_w"] = one(gamma_w, "gamma_w", UNIT_WEIGHT)
        derived = _third(given.get("cv"), given.get("mv"), given.get("k"), given["gamma_w"])
        if "ch" not in given:
            derived["ch"] = 1 * (given | derived)["cv"]
        vars(self).update({"mv": None, "k": None} | given | derived, _derived=derived)


def _third(cv: Quantity | None, mv: Quantity | None, k: Quantity | None, gamma_w: Quantity) -> dict[str, Quantity]:
    """Whichever of the three is missing."""
    if cv is None and mv is not None and k is not None:
        return {"cv": (k / (mv * gamma_w)).to("m2/yr")}
    if mv is None and cv is not None and k is not None:
        return {"mv": (k / (cv * gamma_w)).to("m2/MN")}
    if cv is not None and mv is not None:
        implied: Quantity = (cv * mv * gamma_w).to("m/s")
        if k is None:
            return {"k": implied}
        if abs(k - implied) < 1e-9 * implied:
            return {}
        raise InputError(f"A clay needs just two of cv, mv and k. This has k = {k}, but cv mv γw = {implied}.")
    if cv is None:
        raise InputError("A clay needs cv, or just two of cv, mv and k, since k = cv mv γw.")
    return {}
