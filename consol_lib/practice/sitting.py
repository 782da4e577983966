"""One student's work on one problem, written to the record as it happens, and taken up again from there."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from consol_lib.practice.lots import identity
from consol_lib.practice.parts.base import Verdict
from consol_lib.practice.parts.function import Function
from consol_lib.practice.record import Event, Record

if TYPE_CHECKING:
    from consol_lib.practice.attempt import Attempt


class Sitting:
    def __init__(self, attempt: Attempt, record: Record) -> None:
        self._attempt, self.record = attempt, record

    def note(self, kind: str, **fields: object) -> None:
        self.record.add(kind, **self._where(), **fields)

    def answers(self) -> dict[str, str]:
        """The latest answer to each part, as it was typed. A function is not kept: it is in the student's cell."""
        parts = self._attempt.contents.parts
        latest = {name: event["typed"] for name, event in self._latest().items() if name in parts}
        return {name: typed for name, typed in latest.items() if not isinstance(parts[name], Function)}

    def checked(self, answers: Mapping[str, object], verdicts: Mapping[str, Verdict]) -> None:
        """An answer that has not changed is not a new attempt, however often it is checked."""
        latest = self._latest()
        for name, verdict in verdicts.items():
            given = answers.get(name)
            typed = given if isinstance(given, str) else verdict.read
            status = "carried" if verdict.carried else verdict.status
            before = latest.get(name, {"typed": "", "status": "blank"})
            if (typed, status) != (before["typed"], before["status"]) and (status != "blank" or given == ""):
                self.note("answer", part=name, typed=typed[:1000], status=status, slips=self._slips(name, verdict))

    def _slips(self, part: str, verdict: Verdict) -> list[list[str]]:
        """Each slip's name, and the title and address of its section. A guess between two is not kept."""
        if verdict.status != "wrong" or verdict.carried or verdict.has_rivals:
            return []
        return [[slip.name, *(self._attempt.section(part, slip) or ("", ""))] for slip in verdict.causes]

    def _where(self) -> dict[str, Any]:
        attempt = self._attempt
        return {"problem": attempt.id, "student": identity(attempt.student), "round": attempt.round}

    def _latest(self) -> dict[str, Event]:
        return {event["part"]: event for event in self.record.events("answer", **self._where())}
