"""A simulated oedometer test for each student. Like a problem's numbers, it must never change once released."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from consol_lib.lab.records import CompressionCurve, OedometerTest, Record
from consol_lib.lab.simulation import EXACT_T50, SCHEDULE, movement
from consol_lib.practice.lots import from_range, identity, lot
from consol_lib.units import Q, Quantity

LOADS = np.array([12.5, 25, 50, 100, 200, 400, 800, 1600, 400, 100, 25])  # kPa
HEIGHT = 20.0  # mm


@dataclass(frozen=True, eq=False, repr=False)
class SimulatedTest(OedometerTest):
    known: Mapping[str, object] = field(default_factory=dict)


def simulated_test(student: str | int | None = None) -> SimulatedTest:
    """A whole test, as from `cl.read_test`, made from the parameters in its `.known`, which differ by student.

    It has a rounded bend, seating, creep and a gauge that reads to 0.001 mm, with scatter. The known cv is that on the
    virgin line. Below σ′p and in swelling, the clay is three times as quick.

    Parameters
    ----------
    student : text or whole number, optional
        A name or an ID. Without one, the parameters are the standard ones.

    Returns
    -------
    a test
        As from `cl.read_test`, with `.known` as well.

    Examples
    --------
    >>> cl.simulated_test("s1234567").known["sigma_p"]
    130 kPa
    """
    name = identity(student)

    def drawn(what: str, *span: float) -> float:
        return from_range(lot("simulated-test", name, what), *span)

    e0, Cc, past = drawn("e0", 1.1, 1.5, 0.01), drawn("Cc", 0.3, 0.45, 0.01), drawn("sigma_p", 70, 160, 5)
    Cr, cv = round(Cc / drawn("flatter", 6, 9, 0.5), 3), drawn("cv", 0.8, 2.5, 0.1)
    highest = np.maximum.accumulate(LOADS)
    virgin = 0.08 * np.logaddexp(0, np.log10(highest / past) / 0.08)
    falls = Cr * np.log10(LOADS / 8) + (Cc - Cr) * virgin
    heights = np.r_[HEIGHT, np.round(HEIGHT * (1 - falls / (1 + e0)), 3)]
    increments = []
    for index, (before, after) in enumerate(pairwise(heights)):
        steep = past < LOADS[index] == highest[index]
        t50: Quantity = EXACT_T50 * Q((before + after) / 4, "mm") ** 2 / Q(cv if steep else 3 * cv, "m2/yr")
        shape = movement(SCHEDULE, t50=t50.m_as("min"), seating=0.05, creep=0.05 if steep else 0.02)
        scatter = np.array([0, *(drawn(f"scatter {index} {t:g}", -1, 1, 1) for t in SCHEDULE[1:-1]), 0]) / 1000
        increments.append(
            Record(Q(SCHEDULE.copy(), "min"), Q(np.round((before - after) * shape / shape[-1], 3) + scatter, "mm"))
        )
    curve = CompressionCurve(Q(np.r_[0, LOADS], "kPa"), (1 + e0) * heights / HEIGHT - 1, e0)
    known = {"e0": e0, "Cc": Cc, "Cr": Cr, "sigma_p": Q(past, "kPa"), "cv": Q(cv, "m2/yr")}
    return SimulatedTest(tuple(increments), curve, Q(heights, "mm"), ("These readings are simulated.",), known=known)
