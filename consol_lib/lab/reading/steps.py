"""One load step, as a layout cuts it from a sheet, and what the layouts share."""

from __future__ import annotations

import re
from dataclasses import dataclass
from itertools import dropwhile

from consol_lib.lab.reading.cells import is_value
from consol_lib.lab.reading.headings import READING, STRESS, TIME, Heading, heading
from consol_lib.lab.reading.loads import Load
from consol_lib.lab.reading.rows import Rows

MOST_STEPS = 60
TITLES = 40  # rows, in search of a heading that runs across the sheet


@dataclass(frozen=True)
class Step:
    load: Load | None
    place: str  # where it is in the file, as in "under '50 kPa'"
    headings: list[str]
    rows: Rows


def lead(row: list[str]) -> str:
    """The first cell that is not empty."""
    return next(filter(None, row))


def titles(rows: Rows) -> str:
    """Each row from its first word on, since particulars may stand beside the readings as well as above them."""
    worded = (dropwhile(lambda text: not text or is_value(text), row) for _, row in rows)
    return "\n".join(filter(None, (" ".join(filter(None, row)) for row in worded)))


def is_time(text: str) -> bool:
    return not is_value(text) and len(text) < 60 and TIME.rank(heading(text)) is not None


def kind_of(text: str) -> object:
    """All that matters of a heading. Two columns of one kind can be put under one another."""
    each = heading(text)
    return each.unit or each.stated, each.derived, [bool(role.meaning(each)) for role in (TIME, READING, STRESS)]


def stated_above(lines: str) -> Heading:
    """The heading that a title gives to all of the readings, as "Dial readings in mm" does."""
    for line in reversed(lines.splitlines()):
        for named in (heading(words.strip(" .")) for words in re.split(r"[;:]|\. ", line)):
            if READING.rank(named) and READING.meaning(named) not in ("", "level"):
                return named
    return heading("")
