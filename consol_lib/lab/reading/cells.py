"""Numbers, as a column of a table writes them."""

from __future__ import annotations

import re
import sys
from collections.abc import Callable, Sequence
from typing import TypeAlias

import numpy as np

from consol_lib.arguments import Array
from consol_lib.errors import InputError
from consol_lib.lab.reading.progress import watched

Complaint: TypeAlias = Callable[[int, str], InputError]  # about the cell with that index, and the cause

_GAPS = "[ \u00a0\u202f\u2009'’]"
_NUMBER = re.compile(
    rf"(?P<digits>[-+−–]?(?:\d{{1,3}}(?:{_GAPS}\d{{3}})+(?!\d)|\d|[.,]\d)[\d.,]*)(?P<power>[eE][-+]?\d+)?"
    r"\s*(?P<unit>(?:[^\W\d]|[%\"])[\w/%²^.]*)?"
)
_MOMENT = re.compile(
    r"\d+:\d\d|\d{1,4}[-/.]\d\d?[-/.]\d|\d\d?[- ][A-Za-z]{3,9}[-., ]+\d|[A-Za-z]{3,9}\.? \d\d?,? \d{4}"
)
_EITHER_WAY = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")
_PLAIN = re.compile(r"[-+0-9.eE\n]*")


def is_value(cell: str) -> bool:
    """Whether it looks like a number, a time or a date."""
    return bool(_NUMBER.fullmatch(cell) or _MOMENT.match(cell))


def is_missing(cell: str) -> bool:
    """Whether no reading was taken: it is empty, or has a dash or some words in place of a number."""
    return not cell[-1:].isdecimal() and not re.search(r"(?i)\d|^#|^(zero|o)$", cell)


def is_moment(cell: str) -> bool:
    return bool(_MOMENT.match(cell)) and not re.fullmatch(r"\d{1,3}(\.\d{3})+(,\d*)?", cell)


def decimal_marks(cells: Sequence[str]) -> set[str]:
    """The marks that some cell shows for certain to be decimal."""
    marks = set()
    for cell in cells:
        if (found := _NUMBER.fullmatch(cell)) and not _EITHER_WAY.fullmatch(digits := _tidy(found["digits"])):
            used = re.sub("[^.,]", "", digits)
            if used and (used.count(used[-1]) == 1 or re.search(r"\d{3}$", digits)):  # and not a date such as 5.1.24
                marks.add(used[-1] if used.count(used[-1]) == 1 else ".,"[used[-1] == "."])
    return marks


def numbers(cells: Sequence[str], bad: Complaint, decimal: str | None, elsewhere: set[str]) -> tuple[Array, list[str]]:
    """The column's numbers, and the unit written in each cell, if any cell has one.

    `elsewhere` are the decimal marks that the rest of the table shows, for when the column itself does not.
    """
    if decimal != "," and elsewhere != {","} and _PLAIN.fullmatch("\n".join(cells)):
        try:
            if np.isfinite(values := np.fromiter(map(float, cells), float, len(cells))).all():
                return values, []
        except ValueError:
            pass  # the slow way names the row
    marks = {decimal} if decimal else decimal_marks(cells) or elsewhere
    if not decimal and elsewhere == {","} and all("." in cell and _EITHER_WAY.fullmatch(cell) for cell in cells):
        marks = {".", ","}  # a gauge that writes points is as likely as a whole column of thousands
    values, units = np.empty(len(cells)), []
    for index, cell in enumerate(watched(cells, "Reading the numbers", lambda done: done / len(cells))):
        try:
            values[index], unit = _number(cell, marks)
        except InputError as error:
            raise bad(index, str(error)) from None
        units.append(sys.intern(unit))
    return values, units if any(units) else []


def _tidy(digits: str) -> str:
    return re.sub(_GAPS, "", digits).replace("−", "-").replace("–", "-")


def _number(cell: str, marks: set[str]) -> tuple[float, str]:
    if not (found := _NUMBER.fullmatch(cell)):
        raise InputError("that is not a number")
    digits = _tidy(found["digits"])
    if _EITHER_WAY.fullmatch(digits) and not found["power"]:
        if len(marks) > 1 or (not marks and "," in digits):
            raise InputError("its mark could be for thousands or for decimals, which decimal=',' or '.' settles")
        mark = next(iter(marks), ".")
    else:
        mark = next(iter(decimal_marks([digits + "0" * bool(found["power"] and _EITHER_WAY.fullmatch(digits))])), ".")
    whole, _, fraction = digits.partition(mark)
    grouped = re.fullmatch(r"[-+]?(\d*|[1-9]\d{0,2}([.,]\d{3})+)", whole) and re.fullmatch(r"\d*", fraction)
    value = float(f"{re.sub('[.,]', '', whole)}.{fraction}0{found['power'] or ''}") if grouped else np.nan
    if not np.isfinite(value):
        raise InputError("that is not a number")
    return value, found["unit"] or ""
