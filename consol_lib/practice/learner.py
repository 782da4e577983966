"""The student at the keyboard, whose name is asked once and remembered."""

from __future__ import annotations

from collections.abc import Callable

from consol_lib.practice.record import Record


class Learner:
    def __init__(self, record: Record) -> None:
        self.record = record
        self.name: str = next((event["name"] for event in reversed(record.events("name"))), "")
        self.followers: dict[object, Callable[[], None]] = {}  # what to do when the name changes

    def rename(self, name: str) -> None:
        if (name := name.strip()) != self.name:
            self.name = name
            self.record.add("name", name=name)
            for follow in self.followers.values():
                follow()

    def __repr__(self) -> str:
        return self.name or "No name yet, so the numbers are the standard ones."

    def _ipython_display_(self) -> None:
        from consol_lib.practice.form import show_name_box  # widgets are slow to import, and checking needs none

        show_name_box(self)
