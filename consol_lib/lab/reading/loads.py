"""A load, as a heading, a title or the name of a sheet states it."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from consol_lib.errors import InputError
from consol_lib.lab.reading.cells import is_value
from consol_lib.lab.reading.headings import STRESS, heading, is_a_weight, unit_in

_STATED = re.compile(r"(?<![\d.,])(\d+(?:[.,]\d+)*|\.\d+)[ _]?[(\[]?([^\W\d_]+(?: ?/ ?[^\W\d_]+(?:\^?[2²])?)?)[)\]]?")
NUMBERED = r"(?i)\b(load|stage|step|increment)\W*(no\W*)?\d"
_ANOTHER = r"(?i)previous|before|initial|seating|overburden|precons|in.?situ|swelling pressure|increase|Δ|weight of"


class Load(NamedTuple):
    number: str
    unit: str


def _is_for_loads(unit: str) -> bool:
    found = unit_in(unit)
    return found is not None and (found.is_compatible_with("kPa") or (is_a_weight(found) and unit not in ("g", "t")))


def _stresses_first(loads: list[Load]) -> list[Load]:
    """A stress counts before the mass that gives it."""
    return [load for load in loads if not is_a_weight(unit_in(load.unit))] or loads


def in_cell(text: str) -> Load | None:
    """Of "100 to 200 kPa", the second."""
    if not any(map(str.isdecimal, text[:200])):
        return None
    stated = [
        Load(*found) for found in _STATED.findall(re.sub(r"(?i)\(?\bfrom [\d.,]+ ?[a-z/2²]+\)?(?! to)", "", text[:200]))
    ]
    stated = [load for load in stated if _is_for_loads(load.unit)]
    return next(reversed(_stresses_first(stated)), None)


def without_load(text: str) -> str:
    """What else a heading says: "Dial at 25 kPa (mm)" is a dial in mm."""
    rest = _STATED.sub(lambda found: "" if _is_for_loads(found[2]) else found[0], text)
    rest = re.sub(
        r"(?i)\b((un|re)?load(ing)?|stage|step|increment|at|to|from)\b ?(no\.? ?)?[\d.,]*|(?<!\w)[\d.]+ ?-", " ", rest
    )
    rest = " ".join(re.sub(r"\(\W*\)|[:=@]", " ", rest).split()).strip(" -_,")
    return "" if STRESS.meaning(heading(rest)) else rest.lstrip(")")


def label_unit(text: str) -> str | None:
    """If the cell is the name of a row of loads, their unit, which may be empty."""
    named = heading(text)
    if is_value(text) or in_cell(text) or len(text) > 60:
        return None
    if named.stated and _is_for_loads(named.stated):
        return named.stated
    return "" if STRESS.meaning(named) == "stress" and not named.stated else None


def in_row(row: list[str]) -> Load | None:
    """From a title such as "Load 2: 50 kPa", or from particulars such as "Pressure (kPa)" and then "50"."""
    cells = [cell for cell in row[:20] if cell]
    if not cells or (is_value(cells[0]) and not in_cell(cells[0])):
        return None
    found = []
    for before, cell, after in zip(["", *cells], cells, [*cells[1:], ""], strict=False):
        if re.search(_ANOTHER, cell) or (re.search(_ANOTHER, before) and is_value(cell)):
            continue
        if load := in_cell(cell) or (is_value(cell) and _is_for_loads(after) and in_cell(f"{cell} {after}")):
            found.append(load)
        elif is_value(cell) and (unit := label_unit(before)):
            found.append(Load(cell, unit))
        elif (pair := re.fullmatch(r"(.*)[:=] ?([\d.,]+)", cell)) and (unit := label_unit(pair[1])):
            found.append(Load(pair[2], unit))
    return next(reversed(_stresses_first(found)), None)


def in_rows(rows: Iterable[list[str]]) -> Load | None:
    """The one load that some lines of particulars state. None if they state none, or several."""
    found = set(_stresses_first(list(filter(None, map(in_row, rows)))))
    return found.pop() if len(found) == 1 else None


def as_listed(loads: object) -> list[Load] | None:
    """From a list of quantities, or from text such as "25, 50, 100 kPa"."""
    if loads is None:
        return None
    pieces = (
        re.split(r"[;,]\s+|;" if re.search(r"[;,]\s|;", loads) else ",", loads) if isinstance(loads, str) else loads
    )
    texts = (
        [f"{piece:.10g~}" if hasattr(piece, "units") else str(piece) for piece in pieces] if np.iterable(pieces) else []
    )
    last = in_cell(texts[-1]) if texts else None
    listed = [in_cell(text) or (last and is_value(text.strip()) and Load(text.strip(), last.unit)) for text in texts]
    if not listed or not all(listed):
        raise InputError(f"loads = {loads!r}, but it must list them in order with a unit, as in '25, 50, 100 kPa'.")
    return [load for load in listed if load]
