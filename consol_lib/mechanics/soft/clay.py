"""A layer of clay, described by its oedometer curve and the fall of its permeability."""

from __future__ import annotations

import math
from dataclasses import dataclass

from consol_lib.arguments import GAMMA_W, LENGTH, PERMEABILITY, STRESS, UNIT_WEIGHT, Measure, one, one_index, optional
from consol_lib.errors import InputError
from consol_lib.units import Quantity


@dataclass(frozen=True, init=False)
class SoftClay:
    """A submerged layer for `cl.consolidate`, which gets stiffer and less permeable as it is compressed.

    e falls by Cr for each tenfold rise in σ′ up to the greatest stress carried so far, and by Cc beyond it, and
    k = k0 10^((e − e0)/Ck). With creep, e falls by the Cr part and by Cα log10(1 + ∫ (σ′/σ′p)^((Cc − Cr)/Cα) dt/1 day).
    One sample fixes the layer's virgin line, and so its void ratio at every other depth.

    Parameters
    ----------
    thickness : length
    e0 : number
        The void ratio of the sample.
    Cc, Cr : number
        The compression and recompression indices.
    k : speed
        The vertical permeability of the sample.
    Ck : number
        The fall in e that makes k ten times smaller. `float("inf")` keeps k constant.
    Gs : number
        The specific gravity of the solids. 1 makes the clay weightless under water.
    OCR : number, optional
        The same at every depth. It is 1 unless it or `sigma_p` is given.
    sigma_p : stress, optional
        σ′p, the same at every depth. Where the ground already carries more, it is normally consolidated.
    C_alpha : number
        Cα. With creep, σ′p is that of a test with one load a day, and the creep is counted from time zero.
    kh : speed, optional
        The horizontal permeability of the sample, for flow to drains. It is k unless given.
    sample_depth : length, optional
        Below the top of this layer. It is the middle unless given.
    gamma_w : unit weight
        γw, of water.

    Examples
    --------
    >>> clay = cl.SoftClay(thickness="10 m", e0=2.7, Cc=1.0, Cr=0.1, k="1.2e-9 m/s", Ck=1.3, Gs=1)
    >>> cl.consolidate([clay], load="400 kPa", overburden="40 kPa", drainage="both").final_settlement.to("m")
    2.81 m
    """

    thickness: Quantity
    e0: float
    Cc: float
    Cr: float
    k: Quantity
    Ck: float
    Gs: float
    OCR: float | None
    sigma_p: Quantity | None
    C_alpha: float
    kh: Quantity | None
    sample_depth: Quantity | None
    gamma_w: Quantity

    def __init__(
        self,
        *,
        thickness: Measure,
        e0: float,
        Cc: float,
        Cr: float,
        k: Measure,
        Ck: float,
        Gs: float,
        OCR: float | None = None,
        sigma_p: Measure | None = None,
        C_alpha: float = 0,
        kh: Measure | None = None,
        sample_depth: Measure | None = None,
        gamma_w: Measure = GAMMA_W,
    ) -> None:
        vars(self).update(
            thickness=one(thickness, "thickness", LENGTH),
            e0=one_index(e0, "e0"),
            Cc=one_index(Cc, "Cc"),
            Cr=one_index(Cr, "Cr"),
            k=one(k, "k", PERMEABILITY),
            Ck=Ck if isinstance(Ck, float) and Ck == math.inf else one_index(Ck, "Ck"),
            Gs=one_index(Gs, "Gs"),
            OCR=None if OCR is None else one_index(OCR, "OCR"),
            sigma_p=optional(sigma_p, "sigma_p", STRESS),
            C_alpha=one_index(C_alpha, "C_alpha", zero=True),
            kh=optional(kh, "kh", PERMEABILITY),
            sample_depth=None if sample_depth is None else one(sample_depth, "sample_depth", LENGTH, "non-negative"),
            gamma_w=one(gamma_w, "gamma_w", UNIT_WEIGHT),
        )
        self._check()

    def _check(self) -> None:
        if self.Cr > self.Cc:
            raise InputError(f"Cr = {self.Cr:g} is greater than Cc = {self.Cc:g}. Have the two been swapped?")
        if self.C_alpha >= self.Cc:
            raise InputError(
                f"C_alpha = {self.C_alpha:g} is not less than Cc = {self.Cc:g}, and is usually a twentieth of it or "
                "less. If it is a percentage, write it with its sign, as in '2 %'."
            )
        if self.Gs < 1:
            raise InputError(f"Gs = {self.Gs:g} is less than 1, so the solids would float.")
        if self.OCR is not None and self.sigma_p is not None:
            raise InputError("Give OCR or sigma_p, but not both: each fixes the other.")
        if self.OCR is not None and self.OCR < 1:
            raise InputError(f"OCR = {self.OCR:g}, but it cannot be less than 1 in ground that has consolidated.")
        if self.sample_depth is not None and self.sample_depth > self.thickness * (1 + 1e-9):
            raise InputError(
                f"sample_depth = {self.sample_depth} is below a layer {self.thickness} thick. "
                "Measure it from the top of its own layer."
            )
