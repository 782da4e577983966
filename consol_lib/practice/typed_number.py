"""The number in what a student has typed, such as "S ≈ 0.143 m = 143 mm"."""

from __future__ import annotations

import ast
import math
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np
import pint

from consol_lib.errors import InputError
from consol_lib.practice.scales import in_si
from consol_lib.units import Q, Quantity, read_number, registry
from consol_lib.units.numerals import NUMBER, tidy
from consol_lib.working.formulas import FLOATS, evaluate, tree_of

LONGEST = 300
_REWRITTEN = (
    (r"\\frac\s*\{((?:[^{}]|\{[^{}]*\})*)\}\s*\{((?:[^{}]|\{[^{}]*\})*)\}", r"\1/\2"),  # LaTeX
    (r"\\(times|cdot)", "*"),
    (r"\\(approx|simeq|sim|geq?|leq?)\b", "="),
    (r"\\(text\w*|math\w+|boxed|rm|left|right|SI|si|qty)\b|\\[,;!: ()\[\]]|\}\{", " "),
    (r"[\\${}“”‘’`]|^\W*\*\*|\*\*\W*$|^[\"'](?=.*[\"']$)|(?<=\D)[\"']$", ""),
    (r"(?<=\d) ?, ?(?=\d{1,2}\b)(?<! )", ","),
    (r"(?<=\d)·(?=\d)(?!10\s*[\^⁻⁰¹²³⁴⁵⁶⁷⁸⁹-])", "."),  # the raised decimal point
    (r"(?i)^\s*(\((i+|iv|v|[a-e])\)|(i+|iv|v|[a-e])\))\s", ""),  # the number of the part
    (r"(?i)\b(minus|negative) ", "-"),
    (r"(?i)\b(percentage points?|per ?cent|pct)\b", "%"),
    (r"(?i)\b(day|week|month|year) (\d[\d.]*)\s*\.?$", r"\2 \1"),
    (r"^\s*% ?([\d.,]+)", r"\1 %"),
    (r"(?i)\[-\]|\(-\)|(?<=\d) (more|further|extra)(?= (?!than))", ""),
    (r"(?i)(?<=\S) ?\((?=[^()]*\b(using|with|from|for|at|since|because|as|taking)\b)[^()]*\)", ""),  # an aside
    (r"(?<=[\d ])\[([^\d\]][^\]]*)\]", r" \1"),  # 143 [mm]
    (r"(?i)(?<=\S),? (?:and )?not [^,;]*$", ""),  # 27 mm, not 191 mm
    (r"(?i)(?<![\d.])1 ?(?:in|:) ?(?=\d{3})", ""),  # a slope of 1 in 500
)
_CYRILLIC = {"мм": "mm", "см": "cm", "м": "m", "кПа": "kPa", "МПа": "MPa"}
_HEDGES = (
    r"(?i)\b(not|between|(more|less|greater|smaller|bigger) than)\b|n't|[<>≠]|^\W*±"
    r"|^[^(]*\d ?(-|to|\.\.) ?\d[\d.,]*( [^\d]*)?$"
)
_STAGES = r"=>|->|[=≈≅≃~→⇒≥≤]"
# Words that may follow a number that has no unit. Any other might be a unit that is not known.
_AFTER_PLAIN = (
    r"(?i)\s*($|[(,;.!?\[]|(or|approx\w*|roughly|about|so|which|i\.?e|no units?|dimensionless|unitless|times)\b)"
)


@dataclass(frozen=True)
class Typed:
    """`doubt` is half a unit of the last figure that was typed, as a fraction of the whole."""

    quantity: Quantity
    doubt: float = 0.0

    @property
    def size(self) -> float:
        return float(self.quantity.magnitude) * in_si(self.quantity.units)


def read(given: Any, right: Quantity) -> Typed:
    """One finite number, with or without a unit. The right answer settles only what a comma means."""
    if not isinstance(given, str):
        return _of_value(given)
    if len(given) > LONGEST:
        raise InputError("That is too long to be one number.")
    text = given
    for pattern, instead in _REWRITTEN:
        text = re.sub(pattern, instead, text)
    text = re.sub(r"[А-я]+", lambda word: _CYRILLIC.get(word[0], word[0]), tidy(text))
    *earlier, last = [stage.strip() for stage in re.split(_STAGES, text) if stage.strip()] or [""]
    if re.search(_HEDGES, NUMBER.sub(lambda found: found["sign"] + " 9", last)):
        raise InputError("That is not one definite value.")
    found = list(_quantities(last, right))
    fitting = [each for each in found if each.quantity.dimensionality == right.dimensionality] or found
    if not fitting:
        raise InputError("There is no number in that.")
    others = [*fitting, *(each for stage in earlier for each in _restated(stage, right))]
    for other in others:
        if abs(other.size - fitting[0].size) > (0.005 + other.doubt + fitting[0].doubt) * abs(fitting[0].size):
            raise InputError("That has two different values in it. Give only the one that you mean.")
    return min(fitting, key=lambda each: each.doubt)


def _restated(stage: str, right: Quantity) -> list[Typed]:
    """The answer in another unit, if that is all that this side of an equals sign is."""
    try:
        found = (
            list(_quantities(stage, right)) if NUMBER.match(stage) and not re.search(r"[*+/-] ?[\d(]", stage) else []
        )
    except InputError:
        return []
    return [each for each in found if len(found) == 1 and each.quantity.dimensionality == right.dimensionality]


def _quantities(text: str, right: Quantity) -> Iterator[Typed]:
    """Each number in the text, with the longest unit that can be read after it."""
    if (worked := _arithmetic(text)) is not None:
        text = worked
    start = 0
    while found := NUMBER.search(text, start):
        start = found.end()
        if re.search(r"[\w′'^]$", text[: found.start() + found[0].startswith(" ")]) and not re.search(
            r"(?i)\b(ca|approx|about)$", text[: found.start()]
        ):
            start += len(re.match(r"\w*", text[start:])[0])  # type: ignore[index]
            continue  # the subscript of a symbol, such as t90
        number, rest = found[0].strip().rstrip(".,"), text[found.start() + len(found[0].rstrip(".,")) :]
        typed, used = _with_unit(number, rest, right)
        start = len(text) - len(rest) + used
        yield typed


def _with_unit(number: str, rest: str, right: Quantity) -> tuple[Typed, int]:
    """The quantity, and how much of the rest its unit takes up."""
    numbers = [number]
    if re.fullmatch(r"[-+]?[1-9]\d{0,2},\d{3}", number):  # thousands, or decimals
        numbers = [number.replace(",", ""), number.replace(",", ".")]
    ends = [found.start() for found in re.finditer(r"(?<=\S)(?=[\s,;.!?)\]]|$)", rest[:60])]
    refusal = None
    for end in reversed(ends):
        unit = re.sub(r"^\s*\((.*)\)$", r" \1", rest[:end])
        try:
            readings = [Typed(Q(each + unit), _doubt(each)) for each in numbers]
        except InputError as error:
            refusal = error
            continue
        if readings[0].quantity.dimensionality == right.dimensionality or not _ends_in_a_word(rest, end):
            return _nearest(readings, right), end
    if refusal and not re.match(_AFTER_PLAIN, rest):
        raise refusal
    return _nearest([Typed(registry.Quantity(read_number(each)), _doubt(each)) for each in numbers], right), 0


def _ends_in_a_word(rest: str, end: int) -> bool:
    """In "143 mm in total", the second word is not inches."""
    return bool(re.fullmatch(r".*\S (in|a)", rest[:end]) and re.match(r" \w", rest[end:]))


def _nearest(readings: list[Typed], right: Quantity) -> Typed:
    size = abs(right.magnitude) * in_si(right.units) or 1
    return min(readings, key=lambda each: abs(math.log((abs(each.size) or 1) / size)))


def _arithmetic(text: str) -> str | None:
    """The text with a sum at its start worked out, as "3^2 m" or "4 * 0.3 / 1.95 m"."""
    found = re.match(r"(?:[-+*/^(). \d]|(?<=\d)e(?=[-+]?\d)|sqrt|log10|ln|exp|pi\b)+", text)
    sum_ = found[0].rstrip("( .") if found else ""
    if NUMBER.fullmatch(sum_) or re.fullmatch(r"\S+ 1", sum_.rstrip("/")):
        return None
    try:
        tree = tree_of(sum_)
        with np.errstate(all="ignore"):
            size = float(evaluate(tree, {}, FLOATS))
    except (InputError, ArithmeticError):
        return None
    if not math.isfinite(size):
        raise InputError("That is not one finite number.")
    return None if isinstance(tree, ast.Constant) else f"{size:.6g}{text[len(sum_) :]}"


def _doubt(number: str) -> float:
    """Zeros at the end of a whole number count as figures, up to the third."""
    found = NUMBER.fullmatch(number)
    digits = re.sub(r"\D", "", found["digits"] or "").lstrip("0") if found else ""
    digits = digits if re.search(r"[.,]", number) else digits.rstrip("0").ljust(min(len(digits), 3), "0")
    return 0.5 / int(digits) if digits else 0.0


def _of_value(given: Any) -> Typed:
    unit = Q(given).units if isinstance(given, pint.Quantity) else registry.dimensionless
    try:
        array = np.asarray(given.magnitude if isinstance(given, pint.Quantity) else given)
        size = float(array.item()) if array.dtype.kind in "iufO" else math.nan
    except (TypeError, ValueError, ArithmeticError):
        size = math.nan
    if not math.isfinite(size):
        raise InputError("That is not one finite number.")
    return Typed(registry.Quantity(size, unit), _doubt(f"{size:.6g}"))
