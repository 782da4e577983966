"""Oedometer results in an AGS4 file: a row of CONG for each specimen, and of CONS for each increment.

The two groups are held to the rules of the format that decide what a value means or whose it is. A breach of the
others, such as a missing list of abbreviations, changes no result and is let pass.
"""

from __future__ import annotations

import csv
import io
import re
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np

from consol_lib.errors import InputError
from consol_lib.lab import checks
from consol_lib.lab.reading.files import contents, decoded
from consol_lib.lab.reading.headings import unit_in
from consol_lib.lab.records import CompressionCurve, summary
from consol_lib.units import Q, Quantity

KEY = ("LOCA_ID", "SAMP_TOP", "SAMP_REF", "SAMP_TYPE", "SAMP_ID", "SPEC_REF", "SPEC_DPTH")
_REPORTED = {"mv": ("CONS_INMV", "m2/MN"), "cv_root": ("CONS_CVRT", "m2/yr"), "cv_log": ("CONS_CVLG", "m2/yr")}


@dataclass(frozen=True, eq=False, repr=False)
class Specimen:
    """`reported` has the laboratory's own mv, cv_root and cv_log for each increment, with None where it gave none."""

    name: str
    curve: CompressionCurve
    height: Quantity | None
    reported: Mapping[str, tuple[Quantity | None, ...]]
    first_mv: Quantity | None = None  # from no load to the first, which is not a step of the curve

    def __repr__(self) -> str:
        return summary(f"{self.name}: {len(self.curve.void_ratio)} increments.", self.curve.notes)


@dataclass
class _Group:
    name: str
    described: dict[str, list[str]] = field(default_factory=dict)  # the HEADING, UNIT and TYPE rows
    rows: dict[int, dict[str, str]] = field(default_factory=dict)  # by line

    def number(self, line: int, heading: str) -> float | None:
        if not (text := self.rows[line].get(heading, "").strip()):
            return None
        if not re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)([eE][-+]?\d\d?)?", text):
            raise _breach(line, 8, f"{heading} is {text[:40]!r}, which is not a number")
        return float(text)

    def quantity(self, line: int, heading: str, like: str) -> Quantity | None:
        if (number := self.number(line, heading)) is None:
            return None
        stated = self.described["UNIT"][self.described["HEADING"].index(heading)]
        if (unit := unit_in(stated)) is None or not unit.is_compatible_with(like):
            raise _breach(line, 8, f"the UNIT row gives {stated[:40]!r} for {heading}, which needs one like {like}")
        return Q(number * unit.m_as(like), like)


def is_ags(content: bytes) -> bool:
    return bool(re.match(rb'\W*(GROUP"?,|[A-Z]{4}"\s+"\*)', content[:200].replace(b"\0", b"")))


def read_ags(source: object, *, encoding: str | None = None) -> list[Specimen]:
    """Read the consolidation tests of an AGS4 file, from its CONG and CONS groups.

    Parameters
    ----------
    source : path, or the bytes of a file
    encoding : text, optional
        The code page, if a message asks for it.

    Returns
    -------
    list of specimens
        Each has a `.name`, a `.curve`, a `.height`, and the mv and cv that the laboratory `.reported`.

    Examples
    --------
    >>> keys, sample = "LOCA_ID,SAMP_TOP,SAMP_REF,SAMP_TYPE,SAMP_ID,SPEC_REF,SPEC_DPTH", "BH1,5.0,1,U,S1,1,5.1"
    >>> text = f'''GROUP,CONG
    ... HEADING,{keys}
    ... UNIT,,m,,,,,m
    ... TYPE,X,X,X,X,X,X,X
    ... DATA,{sample}
    ... GROUP,CONS
    ... HEADING,{keys},CONS_INCN,CONS_INCF,CONS_INCE
    ... UNIT,,m,,,,,m,,kPa,
    ... TYPE,X,X,X,X,X,X,X,X,X,X
    ... DATA,{sample},1,100,1.05
    ... DATA,{sample},2,200,0.95'''
    >>> cl.read_ags(text.encode())
    [BH1 at 5.1 m: 2 increments.]
    """
    groups = _groups(decoded(contents(source), encoding))
    if "CONS" not in groups or not groups["CONS"].rows:
        has = f"{len(groups['CONG'].rows)} specimens in CONG, but" if "CONG" in groups else "no CONG group, and"
        raise InputError(f"The file has {has} no increments: there are no rows of CONS, so there is no curve to read.")
    if "CONG" not in groups:
        raise _breach(min(groups["CONS"].rows), "10c", "CONS has no parent group, CONG")
    parents, steps = groups["CONG"], groups["CONS"]
    # A row with no increment in it is often a remark on the method.
    idle = {line: steps.rows.pop(line) for line, row in list(steps.rows.items()) if _is_idle(row)}
    specimens, increments = _keyed(parents, KEY), _keyed(steps, (*KEY, "CONS_INCN"))
    lines: dict[tuple[str, ...], list[int]] = {key: [] for key in specimens}
    for key, line in increments.items():
        if key[:-1] not in lines:
            raise _breach(line, "10c", "this increment's specimen is not in CONG")
        lines[key[:-1]].append(line)
    names = _names({key: parents.rows[line] for key, line in specimens.items()})
    notes: dict[tuple[str, ...], list[str]] = {key: [] for key in lines if lines[key]}
    if not notes:
        raise InputError("The file has no increments: no row of CONS has both a stress and a void ratio.")
    first = next(iter(notes.values()))  # what belongs to no specimen is said once
    for line, row in idle.items():
        key = tuple(row.get(name, "") for name in KEY)
        notes.get(key, first).append(f"Line {line} is left out, since it lacks a stress or a void ratio.")
    if empty := [names[key] for key in specimens if key not in notes]:
        first.append(f"The file has no increments for {', '.join(empty)}.")
    return [_specimen(names[key], parents, specimens[key], steps, lines[key], notes[key]) for key in notes]


def _is_idle(row: dict[str, str]) -> bool:
    stress, *ratios = (row.get(name, "").strip() for name in ("CONS_INCF", "CONS_INCE", "CONS_IVR"))
    return not (stress and any(ratios))


def _breach(line: int, rule: object, what: str) -> InputError:
    return InputError(f"Line {line} breaks AGS4 rule {rule}: {what}.")


def _groups(text: str) -> dict[str, _Group]:
    if text.lstrip().startswith('"**'):
        raise InputError("This file is in AGS 3. Ask the laboratory for AGS4, or convert it, and read that.")
    groups: dict[str, _Group] = {}
    group, any_group = None, False
    for line, row in enumerate(io.StringIO(text, newline=None), 1):
        if opening := re.match(r'\s*"?GROUP"?,"?(\w*)', row):
            if opening[1] in groups:
                raise InputError(f"Line {line} starts a second {opening[1]} group, but a file may have only one.")
            any_group = True
            group = groups.setdefault(opening[1], _Group(opening[1])) if opening[1] in ("CONG", "CONS") else None
        elif group and row.strip(", \n"):
            _add(group, line, row.strip())
    if not any_group:
        raise InputError('This is not an AGS4 file: no line starts with "GROUP".')
    return groups


def _add(group: _Group, line: int, row: str) -> None:
    try:
        kind, *fields = next(csv.reader([row], strict=True))
    except csv.Error:
        raise _breach(line, 5, "its quotation marks do not pair up") from None
    if kind not in ("HEADING", "UNIT", "TYPE", "DATA"):
        raise _breach(line, 3, f"it starts with {kind[:40]!r}, and not with HEADING, UNIT, TYPE or DATA")
    if kind != (expected := ("HEADING", "UNIT", "TYPE", "DATA")[len(group.described)]):
        raise _breach(line, "2b", f"{group.name} needs a {expected} row here")
    headings = group.described.get("HEADING", fields)
    if len(set(headings)) < len(headings):
        raise _breach(line, 7, "a heading appears twice")
    if len(fields) != len(headings):
        raise _breach(line, 4, f"it has {len(fields)} fields, but {group.name} has {len(headings)} headings")
    if kind == "DATA":
        group.rows[line] = dict(zip(headings, fields, strict=True))
    else:
        group.described[kind] = fields


def _keyed(group: _Group, names: tuple[str, ...]) -> dict[tuple[str, ...], int]:
    lines: dict[tuple[str, ...], int] = {}
    for line, row in group.rows.items():
        if missing := [name for name in names if name not in row]:
            raise _breach(line, "10a", f"{group.name} lacks the key {', '.join(missing)}")
        if (key := tuple(row[name] for name in names)) in lines:
            raise _breach(line, "10a", f"it has the same keys as line {lines[key]}")
        lines[key] = line
    return lines


def _names(rows: Mapping[tuple[str, ...], dict[str, str]]) -> dict[tuple[str, ...], str]:
    """By borehole and depth, and by their references too if two are from one place."""
    places = {key: f"{row['LOCA_ID']} at {row['SPEC_DPTH'] or row['SAMP_TOP']} m" for key, row in rows.items()}
    counts = Counter(places.values())
    return {
        key: place + f" (sample {rows[key]['SAMP_REF']}, specimen {rows[key]['SPEC_REF']})" * (counts[place] > 1)
        for key, place in places.items()
    }


def _specimen(name: str, parents: _Group, parent: int, steps: _Group, lines: list[int], notes: list[str]) -> Specimen:
    # The rows of a group are in no set order, and as text "10" would come before "2".
    def order(line: int) -> tuple[float, str]:
        label = steps.rows[line]["CONS_INCN"]
        if not (digits := re.search(r"\d{1,9}", label)):
            raise InputError(
                f"Line {line} has CONS_INCN = {label[:40]!r}, which does not say where it comes in the test."
            )
        return int(digits[0]), label

    lines, notes = sorted(lines, key=order), list(notes)
    starts = [steps.number(line, "CONS_IVR") for line in lines]
    stresses, ends, used, sharpened = [], [], [], False
    for index, (line, following) in enumerate(zip(lines, [*starts[1:], None], strict=True)):
        stress, end = steps.quantity(line, "CONS_INCF", "kPa"), steps.number(line, "CONS_INCE")
        consecutive = following is not None and order(lines[index + 1])[0] - order(line)[0] <= 1
        # The next increment starts where this one ends, and is often given to one more decimal.
        if consecutive and following and (end is None or (end == round(end, 2) and abs(following - end) < 0.00501)):
            sharpened, end = sharpened or following != end, following
        if end is None:
            notes.append(f"Line {line} is left out, since it has no void ratio at its end.")
            continue
        if stress is None or end <= 0 or stress.magnitude < 0:
            raise InputError(f"Line {line} needs a stress in CONS_INCF and a void ratio above zero in CONS_INCE.")
        stresses.append(stress.magnitude)
        ends.append(end)
        used.append(line)
    if sharpened:
        notes.append("Where the next increment's CONS_IVR has more decimals than CONS_INCE, it is used instead.")
    e0 = parents.number(parent, "CONG_IVR") or starts[0]
    if not used:
        raise InputError(f"Line {lines[0]} needs a void ratio in CONS_INCE.")

    def optional(group: _Group, line: int, heading: str, like: str) -> Quantity | None:
        try:
            return group.quantity(line, heading, like)
        except InputError as error:
            notes.append(f"{heading} is not used: {str(error).partition(': ')[2]}")
            return None

    reported = {key: tuple(optional(steps, line, *how) for line in used) for key, how in _REPORTED.items()}
    height, start = optional(parents, parent, "CONG_HIGT", "mm"), starts[0] or e0
    from_rest = start and stresses[0] and used[0] == lines[0] and order(lines[0])[0] <= 1
    first_mv = Q((start - ends[0]) / (1 + start) / stresses[0], "1/kPa").to("m2/MN") if start and from_rest else None
    notes += checks.of_curve(np.array(stresses), np.array(ends), lambda index: f"Line {used[index]}")
    understood = ("Layout: AGS4, with the stress from CONS_INCF and the void ratio from CONS_INCE.",)
    curve = CompressionCurve(Q(stresses, "kPa"), np.array(ends), e0, tuple(dict.fromkeys(notes)), understood)
    return Specimen(name, curve, height, reported, first_mv)
