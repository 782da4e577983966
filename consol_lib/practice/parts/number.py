"""An answer that is a number, in any right unit."""

from __future__ import annotations

import copy
import math
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np

from consol_lib.arguments import Array, kind_of
from consol_lib.errors import InputError
from consol_lib.practice import suspects, typed_number
from consol_lib.practice.calculation import EXACT, ROUNDED, Calculation, shown_figures, to_figures
from consol_lib.practice.diagnosis import Diagnosis
from consol_lib.practice.following import readings_of
from consol_lib.practice.parts.base import RIGHT, Part, Slip, Verdict, slipped
from consol_lib.practice.plausibility import impossible
from consol_lib.practice.scales import in_si, unit_named
from consol_lib.practice.typed_number import Typed
from consol_lib.units import Quantity
from consol_lib.working.notation import plain_symbol, symbol
from consol_lib.working.numbers import as_given, written

NO_UNIT = "It needs a unit, as in {example}. Any unit of the right kind will do."
PERCENTAGE = "Write a percentage with its sign, as in 12.3 %, or give the fraction."
WRONG_KIND = "Your answer is {given}, but this part asks for {kind}."
WRONG_UNIT = Slip("wrong unit", "you had put the wrong unit after the right number. Which units did you calculate in?")
POWER_OF_TEN = Slip(
    "a power of ten",
    "you had lost a power of ten. Check each conversion: mm and m, kN and MN, cm² and m², fractions and percentages.",
)
SIGN = Slip("the sign", "you had only the sign wrong. Read again which direction the question counts as positive.")
_CONFUSED = ("s", "min", "h", "day", "month", "yr", "in", "ft", "m", "mm", "kPa", "psf", "m2/yr", "m2/s", "m/s", "m/yr")
_CONFUSED += ("m2/min", "m2/day", "m2/month", "mm2/min", "m/min", "m/day")
COARSEST = 0.02  # a number with fewer figures than this allows is too rough to tell one slip from another


@dataclass(frozen=True)
class Band:
    low: float
    high: float

    def __contains__(self, size: float) -> bool:
        return self.low <= size <= self.high


@dataclass(frozen=True)
class Number(Part):
    """It asks for the value of the line called `line`. If `figures` is set, the question asks for only so many."""

    calculation: Calculation
    line: str
    within: float = 0.02
    figures: int | None = None
    _diagnoses: dict[object, Diagnosis] = field(default_factory=dict, repr=False)

    @property
    def answer(self) -> Quantity | float:
        return float(self._value.m_as("")) if self._value.dimensionless else copy.copy(self._value)

    @property
    def form(self) -> str:
        if self._value.dimensionless:
            return 'a fraction, or a percentage as in "12.3 %"' if self._is_percent else "a plain number"
        return f'a number and a unit, as in "{self.example}"'

    @property
    def example(self) -> str:
        """As a keyboard can type it."""
        return f"1.23 {self._value.units}".replace("²", "2").replace("³", "3").strip()

    @property
    def symbol(self) -> str:
        return symbol(self.line)

    def solution(self, label: str = "") -> str:
        return f"- {self.called(label)} is **{written(self._value, shown_figures(self._value))}**."

    @cached_property
    def slips(self) -> dict[str, list[float]]:
        """What each listed slip that reaches this part makes of it, in SI, by each honest method."""
        texts = dict.fromkeys(text for line in self.calculation.lines for text in line.slips)
        runs = self.calculation.run(self.line, [{}, *(each.change for each in suspects.listed(self.calculation))])
        right, *wrong = np.delete(runs, ROUNDED, axis=0).T
        return {
            text: list(sizes)
            for text, sizes in zip(texts, wrong, strict=True)
            if np.isfinite(sizes).all() and not math.isclose(sizes[EXACT], right[EXACT], rel_tol=1e-9)
        }

    @property
    def unit(self) -> str:
        return str(self._value.units)

    def passing(self) -> list[Band]:
        """Every range that is right, in the solution's unit. The first is the answer alone."""
        others = (
            self._band(self.calculation.run(self.line, [{line.name: instead}]))
            for line in self.calculation.leading_to(self.line)
            for instead in line.also.values()
        )
        bands = [self._in_own_unit(band) for band in (Band(self._size, self._size), self._right, *others)]
        rounded = to_figures(self._honest / in_si(self._value.units), self.figures).ravel() if self.figures else ()
        return bands + [Band(size, size) for size in sorted(set(map(float, rounded)))]

    def slipping(self) -> dict[str, Band]:
        """The range that each listed slip leads to, in the solution's unit."""
        return {text: self._in_own_unit(self._band(np.array(sizes))) for text, sizes in self.slips.items()}

    def fits_without_unit(self, given: object) -> bool:
        """Whether a bare number would be right in the solution's unit, or in one a power of ten away."""
        size = typed_number.read(given, self._value).size * in_si(self._value.units)
        return any(size * 10.0**power in self._right for power in (-3, -2, 0, 1, 3))

    def _in_own_unit(self, band: Band) -> Band:
        return Band(band.low / in_si(self._value.units), band.high / in_si(self._value.units))

    def own_value(self, given: object) -> dict[str, float]:
        """A wrong answer in SI, by its line, for later parts to follow from. A bare number has the solution's unit."""
        typed = typed_number.read(given, self._value)
        if not typed.quantity.unit_items() and not (self._is_percent and typed.size <= 1):
            size = typed.size * in_si(self._value.units)
            return {} if size in self._right else {self.line: size}
        return {self.line: typed.size} if typed.quantity.dimensionality == self._value.dimensionality else {}

    def judge(self, given: object, own: Mapping[str, float] | None = None) -> Verdict:
        try:
            typed = typed_number.read(given, self._value)
        except InputError as error:
            return Verdict("unreadable", f"{error} This part takes {self.form}.")
        return replace(self._verdict(typed, own or {}), read=as_given(typed.quantity))

    def _verdict(self, typed: Typed, own: Mapping[str, float]) -> Verdict:
        quantity = typed.quantity
        if quantity.dimensionality != self._value.dimensionality:
            if quantity.dimensionless:
                return Verdict("wrong", "Not right yet. " + NO_UNIT.format(example=self.example), "missing unit")
            kinds = {"given": kind_of(quantity) or f"in {quantity.units}", "kind": kind_of(self._value) or self.form}
            return Verdict("wrong", "Not right. " + WRONG_KIND.format(**kinds), WRONG_UNIT.name)
        if typed.size in self._right or self._is_rounded(typed, self.figures):
            return RIGHT
        for line in self.calculation.leading_to(self.line):
            for remark, instead in line.also.items():
                if typed.size in self._band(self.calculation.run(self.line, [{line.name: instead}])):
                    return Verdict("right", f"Right. {remark}")
        earlier = {line.name: own[line.name] for line in self.calculation.leading_to(self.line) if line.name in own}
        verdict = self._carried(typed, earlier) or self._diagnosed(typed, earlier)
        remark = "" if verdict.slip == "missing unit" else impossible(self.calculation, self.line, typed.size)
        return replace(verdict, message=f"{verdict.message} {remark}".strip())

    def _carried(self, typed: Typed, earlier: Mapping[str, float]) -> Verdict | None:
        for fixed in readings_of(self.calculation, earlier):
            if typed.size in self._band(self.calculation.run(self.line, fixed=fixed)):
                names = " and ".join(map(plain_symbol, earlier))
                message = f"Not right, but it follows correctly from your own {names}. Mend that, and work this again."
                return Verdict("wrong", message, carried=True)
        return None

    def _diagnosed(self, typed: Typed, earlier: Mapping[str, float]) -> Verdict:
        if self._is_percent and not typed.quantity.unit_items() and typed.size / 100 in self._right:
            return Verdict("wrong", f"Not right yet. {PERCENTAGE}", "missing unit")
        doubt = min(typed.doubt, COARSEST)
        if earlier and (found := self._diagnosis(earlier).of(typed.size, doubt)):
            verdict = slipped(*(suspect.slips for suspect in found))
            return replace(verdict, message=f"{verdict.message} That is when starting from your own earlier answers.")
        found = self._diagnosis({}).of(typed.size, doubt)
        if any(suspect.is_listed for suspect in found):
            return slipped(*(suspect.slips for suspect in found))
        if any(self._is_rounded(typed, figures) for figures in (1, 2)):
            return Verdict("wrong", "Close, but it is rounded too much. Give three figures.")
        if slip := next(self._of_size_or_unit(typed), None):
            rivals = self._diagnosis({}).rival(typed.size, doubt)
            return replace(slipped([slip], *(rival.slips for rival in rivals)), slip=slip.name)
        if found and not earlier:
            return slipped(*(suspect.slips for suspect in found))
        if typed.size in self._band(np.array([self._right.low, self._right.high])):
            return Verdict(
                "wrong", "Close, but not close enough. Check your method, and keep three figures throughout."
            )
        return Verdict("wrong", "Not right, and not one of the usual slips. Go through it again, or take a hint.")

    def _of_size_or_unit(self, typed: Typed) -> Iterator[Slip]:
        """The slips that leave the figures right."""
        number, unit = typed.quantity.magnitude, typed.quantity.units
        if -typed.size in self._right:
            yield SIGN
        if unit != self._value.units and number * in_si(self._value.units) in self._right:
            yield WRONG_UNIT
        if any(typed.size * 10.0**power in self._right for power in range(-12, 13)):
            yield POWER_OF_TEN
        others = (other for other in map(unit_named, _CONFUSED) if other.dimensionality == unit.dimensionality)
        if any(number * in_si(other) in self._right for other in others):
            yield WRONG_UNIT

    def _diagnosis(self, fixed: Mapping[str, float]) -> Diagnosis:
        key = tuple(fixed.items())
        if key not in self._diagnoses:
            self._diagnoses[key] = Diagnosis(self.calculation, self.line, fixed)
        return self._diagnoses[key]

    def _is_rounded(self, typed: Typed, figures: int | None) -> bool:
        """Whether it is what an honest method gives, to so many figures in the student's unit."""
        if not figures:
            return False
        rounded = to_figures(self._honest / in_si(typed.quantity.units), figures)
        return bool(np.isclose(rounded, typed.quantity.magnitude, 1e-9, 0).any())

    @property
    def _value(self) -> Any:
        return self.calculation.values[self.line]

    @property
    def _size(self) -> float:
        return self.calculation.si[self.line]

    @property
    def _is_percent(self) -> bool:
        return bool(self._value.units == unit_named("%"))

    @cached_property
    def _honest(self) -> Array:
        return np.delete(self.calculation.run(self.line), ROUNDED, axis=0)

    @cached_property
    def _right(self) -> Band:
        return self._band(self._honest)

    def _band(self, sizes: Array) -> Band:
        low, high = float(sizes.min()), float(sizes.max())
        return Band(low - self.within * abs(low), high + self.within * abs(high))
