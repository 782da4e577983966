"""Times of day and dates, as seconds. The order of day and month is worked out or asked for, never guessed."""

from __future__ import annotations

import datetime as dt
import re
import sys
from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from consol_lib.arguments import Array
from consol_lib.errors import InputError
from consol_lib.lab.reading.cells import Complaint, is_moment
from consol_lib.lab.reading.progress import watched

DAY = 86_400
_CLOCK = re.compile(
    r"(?i)(?:^|[ T,]+)(?P<first>\d{1,5}):(?P<second>[0-5]\d)(?::(?P<third>[0-5]\d))?(?P<part>[.,]\d+)?"
    r" ?(?P<half>[ap])?(?(half)\.?m\.?) ?(?P<zone>Z|UTC|[-+]\d\d:?\d\d)?$"
)
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")


class Clock(NamedTuple):
    """`began` is the moment from which the seconds are counted, if there are dates."""

    seconds: Array
    notes: list[str]
    began: dt.datetime | None = None


def read(
    cells: Sequence[str], bad: Complaint, where: Callable[[int], str], *, leading: float | None, day_first: bool | None
) -> Clock:
    """`where` names a cell's row. `leading` is the seconds in the 9 of a bare 9:30."""
    time, dates = np.zeros(len(cells)), list[str]()
    for index, cell in enumerate(watched(cells, "Reading the times", lambda done: done / len(cells))):
        clock = _CLOCK.search(cell)
        dates.append(sys.intern(cell[: clock.start()] if clock else cell))
        if bool(dates[-1]) != bool(dates[0]) or not cell:
            raise bad(index, f"that is not a {'date' if dates[0] else 'time'} like the first row's")
        if clock and not (dates[0] or clock["third"] or clock["half"] or leading):
            raise InputError(
                f"{where(index)} has {cell!r}, which could be hours and minutes, or minutes and seconds. "
                "Give the unit of its first number, with time_unit='h' or 'min'."
            )
        time[index] = _of_day(clock, 3600 if dates[0] else leading or 3600) if clock else 0.0
    if dates[0]:
        time = _with_dates(time, dates, bad, where, day_first)
        return Clock(time - time.min(), [], dt.datetime.min + dt.timedelta(seconds=max(time.min() - DAY, 0)))
    # A stopwatch starts near zero, and no test starts just after midnight.
    notes = [] if time[0] < 600 else [f"Time is counted from the first reading, at {cells[0]}."]
    if notes and time.max() < DAY and (midnights := np.diff(time, prepend=time[0]) < 0).any():
        if midnights.sum() > 1 and midnights.sum() > len(time) / 2:
            raise InputError("The times run backwards. Put the earliest reading first.")
        notes += [f"{where(int(index))} is taken to be on the next day." for index in np.flatnonzero(midnights)[:60]]
        time = time + DAY * np.cumsum(midnights)
    return Clock(time - (time[0] if notes else 0), notes)


def moment(given: object, name: str) -> dt.datetime | None:
    """The date that an argument is, or None if it is not meant for one."""
    if not (isinstance(given, dt.date) or (isinstance(given, str) and is_moment(given.strip()))):
        return None
    text = str(given).strip()
    clock = _CLOCK.search(text)
    days = {
        day for order in (True, False) if not np.isnan(day := _day(text[: clock.start()] if clock else text, order))
    }
    if len(days) != 1:
        raise InputError(f"{name} = {text!r} is not one certain date. Write the year first, as in '2024-03-31'.")
    return dt.datetime.fromordinal(int(days.pop())) + dt.timedelta(seconds=_of_day(clock, 3600) if clock else 0)


def _of_day(clock: re.Match[str], leading: float) -> float:
    first, last = int(clock["first"]), float("0" + (clock["part"] or "").replace(",", "."))
    if clock["half"]:
        first = first % 12 + 12 * (clock["half"] in "pP")
    zone = re.fullmatch(r"([-+])(\d\d):?(\d\d)", clock["zone"] or "")
    ahead = int(zone[1] + "60") * (60 * int(zone[2]) + int(zone[3])) if zone else 0
    if clock["third"]:
        return 3600 * first + 60 * int(clock["second"]) + int(clock["third"]) + last - ahead
    return (3600 if clock["half"] else leading) * (first + (int(clock["second"]) + last) / 60) - ahead


def _with_dates(
    time: Array, dates: list[str], bad: Complaint, where: Callable[[int], str], day_first: bool | None
) -> Array:
    orders = (True, False) if day_first is None else (day_first,)
    days = [np.fromiter((_day(date, order) for date in dates), float, len(dates)) for order in orders]
    possible = [DAY * day + time for day in days if not np.isnan(day).any()]
    if not possible:
        index = int(np.isnan(min(days, key=lambda day: int(np.isnan(day).sum()))).argmax())
        raise bad(index, "that is not a date, or not in the order of the others")
    if np.any(differs := (possible[0] - possible[0][0]) != (possible[-1] - possible[-1][0])):
        index = int(differs.argmax())
        raise InputError(
            f"{where(index)} has {dates[index]!r}, and these dates could have the day or the month first. "
            "Say which, with day_first=True or False."
        )
    return np.asarray(possible[0])


@lru_cache(maxsize=4096)
def _day(date: str, day_first: bool) -> float:
    """The day's number, or NaN if it is not a date in that order."""
    words = re.findall(r"\d+|[^\W\d]{3,}", date.lower())
    named = [_MONTHS.index(word[:3]) + 1 for word in words if word[:3] in _MONTHS]
    parts = [word for word in words if word.isdecimal() and len(word) <= 4]
    if len(words) != 3 or len(named) + len(parts) != 3 or len(named) > 1:
        return np.nan
    if len(parts[0]) == 4:
        year, month, day = int(parts[0]), named[0] if named else int(parts[1]), int(parts[-1])
    else:
        day, month = (int(parts[0]), named[0]) if named else map(int, parts[:2] if day_first else parts[1::-1])
        year = int(parts[-1]) if len(parts[-1]) > 2 else 1970 + (int(parts[-1]) + 30) % 100
    try:
        return dt.date(year, month, day).toordinal()
    except ValueError:
        return np.nan


def is_time_only(cell: str) -> bool:
    return bool(_CLOCK.match(cell))
