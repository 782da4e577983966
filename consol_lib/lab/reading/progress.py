"""Saying how far a long read has got. A short one says nothing."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterable, Iterator
from contextvars import ContextVar
from typing import TypeVar

Item = TypeVar("Item")
PATIENCE, INTERVAL = 2.0, 0.5  # seconds before the first word, and between words


def _to_the_terminal(text: str) -> None:
    print(f"\r{text:<40}\r", end="", file=sys.stderr, flush=True)


TELL: ContextVar[Callable[[str], None]] = ContextVar("TELL", default=_to_the_terminal)


def watched(items: Iterable[Item], what: str, done: Callable[[int], float]) -> Iterator[Item]:
    """The items. `done` gives the fraction that is done, from how many have gone by."""
    due, told = time.monotonic() + PATIENCE, False
    for count, item in enumerate(items):
        if not count % 1024 and time.monotonic() > due:
            TELL.get()(f"{what}: {min(100 * done(count), 99):.0f} %")
            due, told = time.monotonic() + INTERVAL, True
        yield item
    if told:
        TELL.get()("")
