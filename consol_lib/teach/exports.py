"""What the learning platforms put in their exports, besides a row for each student and a column for each question."""

from __future__ import annotations

import html
import re
from collections.abc import Sequence
from datetime import datetime

from dateutil import parser

from consol_lib.errors import InputError
from consol_lib.lab.reading.rows import Row, cell

# Each is known by headings that it always has, as patterns in lower case. The first that fits applies.
_SYSTEMS = {
    "a Canvas gradebook": ("student", "id", "sis user id|sis login id|section"),
    "a Canvas quiz report": ("id", "submitted", "attempt|n correct|itemid"),
    "a Microsoft Forms export": ("id", "start time", "completion time"),
    "a Moodle quiz report": (r"response \d+", "started( on)?|completed|state|status"),
    "a Blackboard test": (r"question( \d+)?", r"answer( \d+)?"),
    "a Blackboard Grade Centre": ("username", "last name", r"availability|last access|.*\|\d+"),
    "a Moodle export": ("first name", "email address", "last downloaded from this course|groups"),
    "a Google Forms export": ("timestamp",),
}
_SCORING = re.compile(r"^(Points|Feedback) - | \[(Score|Feedback)\]$")
_UNANSWERED = ("-", "<unanswered>", "[no answer]")
_DATES = ("completion time", "completed", "submitted", "timestamp")


def system_of(headings: Sequence[str]) -> str:
    """Its name, or nothing for a table of the instructor's own."""
    words = [heading.lower() for heading in headings]
    fits = (name for name, wanted in _SYSTEMS.items() if all(_columns(words, pattern) for pattern in wanted))
    return next(fits, "")


def _columns(headings: Sequence[str], pattern: str) -> list[int]:
    return [column for column, heading in enumerate(headings) if re.fullmatch(pattern, heading, re.IGNORECASE)]


def is_scoring(heading: str) -> bool:
    """Whether it is one of the columns that a quiz adds beside each question."""
    return bool(_SCORING.search(heading))


def is_nobody(system: str, headings: Sequence[str], cells: Sequence[str]) -> bool:
    """Whether a row is about the assignments, the whole class, or a teacher's trial account."""
    if system == "a Canvas gradebook":
        name, id, sis = (
            cell(cells, [*_columns(headings, each), len(cells)][0]) for each in ("student", "id", "sis user id")
        )
        return not id or (name in ("Student, Test", "Test Student") and not sis)
    if "Blackboard" in system:
        return any(text.endswith("_previewuser") for text in cells) and "" in cells[:4]
    return "Moodle" in system and cells[0] in ("Overall average", "Group average")


def answers_in(system: str, headings: Sequence[str], cells: Sequence[str]) -> list[tuple[str, str]]:
    """Each question's wording, and what was typed. Some systems put the wording in a cell, since its order varies."""
    if system not in ("a Moodle quiz report", "a Blackboard test"):
        pairs = [(heading, cell(cells, column)) for column, heading in enumerate(headings) if not is_scoring(heading)]
    else:
        pairs = []
        for column in _columns(headings, r"(response|answer)( \d+)?"):
            if not (asked := _columns(headings, re.sub(r"^\w+", "question", headings[column]))):
                raise InputError(
                    "The report has the responses without their questions. Download it again with 'question "
                    "text' ticked."
                )
            pairs.append((cell(cells, asked[0]), cell(cells, column)))
    return [(_plain(question), "" if typed.lower() in _UNANSWERED else _plain(typed)) for question, typed in pairs]


def _plain(text: str) -> str:
    """An essay box stores HTML."""
    return (
        " ".join(html.unescape(re.sub("<[^<>]*>", " ", text)).split()) if re.match(r"<(p|div|span)\b", text) else text
    )


def has_a_row_for_each_answer(headings: Sequence[str]) -> bool:
    """As Blackboard's download by question and user has."""
    return bool(_columns(headings, "question") and _columns(headings, "answer"))


def latest(headings: Sequence[str], attempts: Sequence[Row], everyone: Sequence[Row]) -> tuple[Row, bool]:
    """The attempt that counts, and whether that is certain. One that was never finished counts only if it is alone."""
    finished = [row for row in attempts if is_finished(headings, row[1])] or list(attempts)
    if len(finished) == 1:
        return finished[0], True
    for column in _columns(headings, "attempt( number)?"):
        if all(cell(cells, column).isdecimal() for _, cells in finished):
            numbers = [int(cells[column]) for _, cells in finished]
            if numbers.count(max(numbers)) == 1:
                return finished[numbers.index(max(numbers))], True
    for column in (column for name in _DATES for column in _columns(headings, name)):
        # 03/04 may be in March or in April. The other rows may settle that, or it may make no difference.
        orders = [first for first in (True, False) if all(_fits(cell(cells, column), first) for _, cells in everyone)]
        lasts = {_last([_date(cell(cells, column), first) for _, cells in finished]) for first in orders}
        if len(lasts) == 1 and (last := lasts.pop()) is not None:
            return finished[last], True
    return finished[-1], False


def is_finished(headings: Sequence[str], cells: Sequence[str]) -> bool:
    states = (cell(cells, column).lower() for column in _columns(headings, "state|status"))
    return not {"in progress", "never submitted", "overdue"} & set(states)


def _date(text: str, day_first: bool) -> datetime | None:
    try:
        date: datetime = parser.parse(text, dayfirst=day_first and not re.match(r"\d{4}", text), ignoretz=True)
    except (ValueError, OverflowError):
        return None
    return date


def _fits(text: str, day_first: bool) -> bool:
    found = re.match(r"(\d\d?)[./-](\d\d?)[./-]", text)
    return not found or int(found[2 if day_first else 1]) <= 12


def _last(dates: list[datetime | None]) -> int | None:
    known = [date for date in dates if date]
    return dates.index(max(known)) if len(known) == len(dates) and known.count(max(known)) == 1 else None
