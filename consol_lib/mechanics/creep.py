"""Secondary compression: a straight line of void ratio against the logarithm of time."""

from __future__ import annotations

import numpy as np

from consol_lib import arguments
from consol_lib.arguments import LENGTH, TIME, Measure, Plain, first, magnitude
from consol_lib.errors import InputError
from consol_lib.mechanics.compression import in_void_ratio
from consol_lib.units import Q, Quantity


def secondary_settlement(
    *,
    thickness: Measure,
    C_alpha: Plain | None = None,
    e: Plain | None = None,
    start: Measure,
    end: Measure,
    C_alpha_epsilon: Plain | None = None,
) -> Quantity:
    """The settlement by creep between two times: Ss = Cα H log10(t2/t1)/(1 + e).

    Parameters
    ----------
    thickness : length
        H, of the whole layer.
    C_alpha : number
        Cα, the fall in void ratio for each log cycle of time.
    e : number
        The void ratio when the layer has that thickness. It is usually taken at the end of primary consolidation.
    start, end : time
        t1 and t2, both counted from the loading. t1 is the end of primary consolidation, or later.
    C_alpha_epsilon : number
        The index in strain, Cα/(1 + e), in place of C_alpha. With it, e is not needed.

    Returns
    -------
    length, in mm

    Examples
    --------
    >>> cl.secondary_settlement(thickness="4 m", C_alpha=0.02, e=1.0, start="2 yr", end="20 yr")
    40.0 mm
    """
    H = magnitude(thickness, "thickness", LENGTH)
    if C_alpha is None and C_alpha_epsilon is None:
        raise InputError("C_alpha is needed, or C_alpha_epsilon for an index in strain.")
    clay = in_void_ratio(e, "e", C_alpha=C_alpha, C_alpha_epsilon=C_alpha_epsilon)
    C_alpha = arguments.index(clay["C_alpha"], "C_alpha", zero=True)
    e = arguments.index(clay["e"], "e")
    t1 = magnitude(start, "start", TIME)
    t2 = magnitude(end, "end", TIME)
    arguments.matching(thickness=H, C_alpha=C_alpha, e=e, start=t1, end=t2)
    if np.any(early := t2 < t1 * (1 - 1e-12)):
        raise InputError(
            f"end = {first(t2, early)} yr is before start = {first(t1, early)} yr. Count both from the loading."
        )
    delta_e = C_alpha * np.log10(np.maximum(t2 / t1, 1))
    if np.any(crushed := delta_e >= e):
        raise InputError(
            f"C_alpha = {first(C_alpha, crushed)} gives a settlement greater than the voids. "
            "If it is a percentage, write it with its sign, as in '2 %'."
        )
    Ss = H * delta_e / (1 + e)
    return Q(1000 * Ss, "mm")
