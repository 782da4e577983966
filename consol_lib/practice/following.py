"""Follow-through: the working as it stands if the student's own earlier answers are taken as true."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

import numpy as np

from consol_lib.practice.calculation import EXACT, Calculation


def readings_of(calculation: Calculation, own: Mapping[str, float]) -> Iterator[Mapping[str, float]]:
    """The values that the student may have gone on with, by line, in SI.

    A wrong answer may come from a wrong step before it, which later lines use too: σ′p from σ′v0, for one. So each
    such step is also tried, with the value that would explain the answer.
    """
    if not own:
        return
    yield own
    first = next(iter(own))
    for line in calculation.leading_to(first)[:-1]:
        if line.is_step and (size := _explaining(calculation, line.name, first, own[first])) is not None:
            yield {line.name: size, **own}


def _explaining(calculation: Calculation, cause: str, name: str, wanted: float) -> float | None:
    """The value of the line `cause` that gives the wanted value to the line `name`, by the secant method."""

    def miss(size: float) -> float:
        return float(calculation.run(name, fixed={cause: size})[EXACT, 0] - wanted)

    a, b = calculation.si[cause], 1.1 * calculation.si[cause]
    miss_a, miss_b = miss(a), miss(b)
    for _ in range(12):
        if not np.isfinite(miss_b) or miss_a == miss_b:
            return None
        a, b, miss_a = b, b - miss_b * (b - a) / (miss_b - miss_a), miss_b
        if abs(miss_b := miss(b)) <= 1e-6 * abs(wanted):
            return b
    return None
