"""The Pint registry, and quantities read as engineers type them.

Pint alone reads "138,5 mm" as 1385 mm and "kn" as knots. So the number is read here, and each word of the
unit is looked up in a closed list: what is not on it is refused, never guessed.
"""

from __future__ import annotations

import difflib
import math
import re
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
import pint

from consol_lib.errors import InputError
from consol_lib.rounding import rounded

Quantity: TypeAlias = "pint.Quantity[Any]"

# Pint's name, and its spellings in any letter case.
_SPELLINGS = {
    "micrometer": "um µm μm micron microns",
    "millimeter": "mm millimetre millimetres millimeters",
    "centimeter": "cm centimetre centimetres centimeters",
    "meter": "m metre metres meters",
    "kilometer": "km",
    "inch": 'in inches "',
    "foot": "ft feet '",
    "yard": "yd yards",
    "milliliter": "ml cc",
    "liter": "l litre litres liters",
    "second": "s sec secs seconds",
    "minute": "min mins minutes",
    "hour": "h hr hrs hours",
    "day": "d days",
    "week": "wk wks weeks",
    "month": "mo mth months",
    "year": "y yr yrs years annum",
    "gram": "gm grams",
    "kilogram": "kg kgs kilograms",
    "metric_ton": "t tonne tonnes",
    "newton": "n newtons",
    "kilonewton": "kn kilonewtons",
    "meganewton": "meganewtons",
    "force_kilogram": "kgf",
    "force_metric_ton": "tf",
    "force_pound": "lb lbs lbf pound pounds",
    "kip": "kips",
    "pascal": "pa pascals",
    "kilopascal": "kpa kilopascals",
    "megapascal": "mpa megapascals",
    "gigapascal": "gpa",
    "bar": "bars",
    "standard_atmosphere": "atm",
    "psi": "",
    "ksi": "",
    "psf": "",
    "ksf": "",
    "tsf": "",
    "pcf": "",
    "kcf": "",
    "percent": "%",
}
_ANY_CASE = {word: name for name, words in _SPELLINGS.items() for word in [name, *words.split()]}
_EXACT_CASE = {"MN": "meganewton", "Mg": "megagram", "g": "gram", "a": "year"}

_WHICH_TON = (
    "a ton may be 1000 kg, 2000 lb or 2240 lb. Write t for the tonne, tf for its weight, "
    "tsf for US tons per square foot, or use kN or kip"
)
_AMBIGUOUS = {
    "ton": _WHICH_TON,
    "tons": _WHICH_TON,
    "mPa": "a small m makes it a millipascal. For megapascals write MPa",
    "Mm": "a capital M makes it a megametre. For millimetres write mm",
    "mn": "it could be meganewtons, millinewtons or minutes. Write MN or min",
    "mg": "it could be milligrams or megagrams. Write Mg, kg or g",
    "ms": "it could be milliseconds or metres and seconds. Write s, or m/s",
}
_WEIGHT_OF = {
    "gram": "force_gram",
    "kilogram": "force_kilogram",
    "metric_ton": "force_metric_ton",
    "megagram": "force_metric_ton",
}
_US_LENGTHS = {"inch", "foot", "yard"}
_LENGTHS = _US_LENGTHS | {name for name in _SPELLINGS if name.endswith("meter")}

_RAISED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")
_FRACTIONS = {"½": "1/2", "¼": "1/4", "¾": "3/4", "⅛": "1/8", "⅜": "3/8", "⅝": "5/8", "⅞": "7/8"}
_POWER = r"\(?[-+]?\d{1,3}\)?(?![\d.,])"
_NUMBER = re.compile(
    rf"""(?P<sign>[-+]?)\ ?(?:
        (?:(?P<whole>\d+)\ )?(?P<over>\d+)/(?P<under>\d+)
      | 10\^(?P<decade>{_POWER})
      | (?P<digits>(?:\d{{1,3}}(?:\ \d{{3}})+(?!\d)|\d|[.,]\d)[\d.,]*)
        (?:(?:\ ?[eE]|\ ?[xX*]\ ?10(?:\^|(?=-)))(?P<power>{_POWER}))?
    )""",
    re.VERBOSE | re.ASCII,
)
_FACTOR = re.compile(r"""(?P<word>[^\W\d]+|[%'"])(?:\^?(?P<power>-?[1-9])|\^\((?P<bracketed>-?[1-9])\))?""")


def _tidy(text: str) -> str:
    """One spelling each for spaces, minus and times signs, powers and fractions."""
    text = re.sub("[！-～]", lambda wide: chr(ord(wide[0]) - 0xFEE0), text)  # as an East Asian keyboard types them
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺]+", lambda raised: "^" + raised[0].translate(_RAISED), text)
    text = re.sub("[½¼¾⅛⅜⅝⅞]", lambda fraction: " " + _FRACTIONS[fraction[0]], text)
    text = re.sub("[×·⋅]", "*", re.sub("[−–]", "-", text)).replace("**", "^")
    return re.sub(r" ?\^ ?", "^", " ".join(text.split()))


def _read_digits(digits: str) -> str:
    """Digits with any marks for thousands and decimals, as Python would write them."""
    plain = digits.replace(" ", "")
    if re.fullmatch(r"\d*\.?\d*", plain):
        return plain
    if re.fullmatch(r"[1-9]\d{0,2},\d{3}", digits):
        raise InputError(
            f"the comma is ambiguous: it could mark thousands ({digits.replace(',', '')}) or decimals "
            f"({digits.replace(',', '.')}). Write the one that you mean"
        )
    if re.fullmatch(r"\d*,\d+|[1-9]\d{0,2}(\.\d{3})+,\d+", plain):
        return plain.replace(".", "").replace(",", ".")
    if re.fullmatch(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?", plain):
        return plain.replace(",", "")
    raise InputError(f"{digits} is not one number. Use a point for decimals and no other marks")


def _read_number(found: re.Match[str]) -> float:
    if found["over"]:
        if not float(found["under"]):
            raise InputError("it divides by zero")
        size = float(found["whole"] or 0) + float(found["over"]) / float(found["under"])
    else:
        power = (found["decade"] or found["power"] or "0").strip("()")
        size = float(f"{_read_digits(found['digits'] or '1')}e{power}")
    if not math.isfinite(size):
        raise InputError("the number is too large")
    return -size if found["sign"] == "-" else size


def _read_word(word: str) -> str:
    if word in _EXACT_CASE:
        return _EXACT_CASE[word]
    if doubt := _AMBIGUOUS.get(word) or _AMBIGUOUS.get(word.lower()):
        raise InputError(f"{word!r} is ambiguous: {doubt}")
    if word.lower() in _ANY_CASE:
        return _ANY_CASE[word.lower()]
    near = difflib.get_close_matches(word.lower(), _ANY_CASE, n=1, cutoff=0.7)
    hint = f"Did you mean {near[0]!r}?" if near else "Units look like m, kPa, kN/m3, m2/yr or cm/s"
    raise InputError(f"{word!r} is not a unit that this course knows. {hint}")


def _read_powers(text: str) -> dict[str, int]:
    """Each unit named in the text, with its power: "m2/yr" gives {"meter": 2, "year": -1}."""
    text = re.sub(r"(?i)\bper ?cent\b", "%", text)
    text = re.sub(r"(?i)\bper\b", "/", text)
    text = re.sub(r"(?i)\b(?:square|sq)[. ]*([a-z]+)\.?", r"\g<1>2", text)
    text = re.sub(r"(?i)\b(?:cubic|cu)[. ]*([a-z]+)\.?", r"\g<1>3", text)
    powers: dict[str, int] = {}
    for position, part in enumerate(part.strip() for part in text.removesuffix(".").split("/")):
        if position == 0 and part in ("", "1") and "/" in text:
            continue
        bracketed = part.startswith("(") and part.endswith(")")
        words = re.split(r" ?\* ?| |\.", part[1:-1].strip() if bracketed else part)
        factors = [factor for word in words if (factor := _FACTOR.fullmatch(word))]
        if len(factors) < len(words):
            raise InputError(f"{text!r} is not a unit. Give one number and then one unit, as in '4 m2/yr'")
        names = [_read_word(factor["word"]) for factor in factors]
        if position and len(factors) > 1 and not bracketed:
            raise InputError(f"it is unclear how much of {part!r} divides. Put brackets round what does")
        for name, factor in zip(names, factors, strict=True):
            power = int(factor["power"] or factor["bracketed"] or 1)
            powers[name] = powers.get(name, 0) + (-power if position else power)
    return powers


@lru_cache(maxsize=256)
def _pint_spelling(text: str) -> str:
    """A typed unit in Pint's own words. A mass on an area means its weight, as in kg/cm2 and m2/t."""
    powers = _read_powers(_tidy(text))
    if "metric_ton" in powers and _US_LENGTHS & powers.keys():
        raise InputError(f"'t' is ambiguous beside feet or inches: {_WHICH_TON}")
    mass = sum(power for name, power in powers.items() if name in _WEIGHT_OF)
    length = sum(power for name, power in powers.items() if name in _LENGTHS)
    if (mass, length) in ((1, -2), (-1, 2)) and powers.keys() <= _LENGTHS | _WEIGHT_OF.keys():
        factors = [(_WEIGHT_OF.get(name, name), power) for name, power in powers.items()]
    else:
        factors = list(powers.items())
    return " * ".join(f"{name} ** {power}" for name, power in factors if power) or "dimensionless"


def _respell_for_pint(text: str) -> str:
    """Let `.to("m2/yr")` take the same spellings as Q. Anything else is Pint's to read or refuse."""
    try:
        return _pint_spelling(text)
    except InputError:
        return text


class _Quantity(pint.UnitRegistry.Quantity):  # type: ignore[type-arg]
    """Shown in a notebook to three figures, as plain text. The value itself keeps every figure."""

    _repr_html_ = _repr_latex_ = None  # type: ignore[assignment]

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        numbers = np.array2string(
            np.asarray(self.magnitude), separator=", ", formatter={"float_kind": lambda x: rounded(float(x))}
        )
        printer.text(f"{numbers} {self.units}".strip())


class _Registry(pint.UnitRegistry):  # type: ignore[type-arg]
    Quantity = _Quantity


registry: Any = _Registry(on_redefinition="ignore")
for _definition in (
    "year = 365.25 * day = yr",
    "day = 24 * hour = day",
    "psf = force_pound / foot ** 2",
    "ksf = 1000 * psf",
    "tsf = 2000 * psf",
    "pcf = force_pound / foot ** 3",
    "kcf = 1000 * pcf",
):
    registry.define(_definition)
registry.preprocessors.append(_respell_for_pint)
registry.formatter.default_format = ".4g~P"
registry.formatter.default_sort_func = None


@lru_cache(maxsize=256)
def _unit(text: str) -> Any:
    return registry.Unit(_pint_spelling(text))


def read_number(text: str) -> float | None:
    """The number that the text is, or None if it is anything more or less than a number."""
    found = _NUMBER.fullmatch(_tidy(text))
    try:
        return _read_number(found) if found else None
    except InputError as error:
        raise InputError(f"Cannot read {text!r}: {error}.") from None


def _read(text: str, unit: str | None) -> Quantity:
    text = _tidy(text)
    found = _NUMBER.match(text)
    if not found:
        raise InputError("it does not start with a number. Give a number and then a unit, as in '6 m'")
    number, rest = _read_number(found), text[found.end() :].strip()
    if rest and unit:
        raise InputError(f"it is more than a number, yet the unit {unit!r} is given too. To convert, use .to")
    if not rest and not unit:
        raise InputError(f"it has no unit. Put one after the number, as in '{text} m' or '{text} kPa'")
    return Q(number, unit or rest)


def Q(value: object, unit: str | None = None) -> Quantity:
    """A number with its unit: `Q("5e-4 cm2/sec")`, or `Q([1, 2, 5], "yr")` for numbers already in hand."""
    if isinstance(value, str):
        try:
            return _read(value, unit)
        except InputError as error:
            cause = str(error)
            raise InputError(f"Cannot read {value!r}: {cause}{'' if cause[-1] in '.?' else '.'}") from None
    if isinstance(value, list | tuple) and value and all(isinstance(v, str | pint.Quantity) for v in value):
        return _stack([Q(item, unit) for item in value])
    if isinstance(value, pint.Quantity) and unit is None:
        return value if isinstance(value, registry.Quantity) else _adopt(value)
    if isinstance(value, pint.Quantity):
        raise InputError(f"{value} has a unit already. To convert it, use .to({unit!r}).")
    if not isinstance(unit, str):
        raise InputError(f"{value!r} has no unit. Write it as text with one, as in '6 m', or cl.Q(6, 'm').")
    numbers = real_numbers(value, "The value")
    quantity: Quantity = registry.Quantity(numbers if numbers.ndim else float(numbers), _unit(unit))
    return quantity


def _adopt(foreign: Quantity) -> Quantity:
    """The same quantity in this registry: Pint will not mix two."""
    try:
        quantity: Quantity = registry.Quantity.from_tuple(foreign.to_tuple())
        quantity.dimensionality  # noqa: B018 - looks each unit up
    except pint.UndefinedUnitError:
        raise InputError(f"{foreign} is in a unit that this course does not know. Convert it first.") from None
    return quantity


def _stack(items: list[Quantity]) -> Quantity:
    try:
        quantity: Quantity = registry.Quantity.from_list(items)
    except (pint.DimensionalityError, ValueError):
        raise InputError(f"{', '.join(map(str, items))} are not single quantities of one kind.") from None
    return quantity


def real_numbers(value: object, name: str) -> np.ndarray[Any, np.dtype[np.float64]]:
    """A number or an array of them as floats, refusing text, None, truth values and NaN."""
    try:
        array = np.asarray(value)
        if array.dtype.kind not in "iufO":
            raise TypeError
        array = array.astype(float, copy=False)
    except (TypeError, ValueError, OverflowError):
        raise InputError(f"{name} is {value!r}, which is not a number or an array of numbers.") from None
    if np.isnan(array).any():
        raise InputError(f"{name} is missing, or holds NaN (not a number). Check the step that made it.")
    return array
