"""The state of one student's work on a problem, which the form and the public `Problem` share."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any, TypeAlias

from consol_lib.practice import hints
from consol_lib.practice.definition import LEVELS, Definition
from consol_lib.practice.feedback import Note, as_links
from consol_lib.practice.learner import Learner
from consol_lib.practice.lots import identity
from consol_lib.practice.parts.base import BLANK, Part, Slip, Verdict, is_blank
from consol_lib.practice.parts.choice import Option
from consol_lib.practice.parts.number import Number
from consol_lib.practice.record import record_here
from consol_lib.practice.sitting import Sitting

if TYPE_CHECKING:
    from consol_lib.practice.form import Form

Section: TypeAlias = tuple[str, str]  # the title and the address of a piece of a lesson
Guide: TypeAlias = Callable[[str, str, Slip | None], Section | None]  # given a problem's id, a part's name and a slip


class Attempt:
    """Round 0 has the student's first numbers. "New numbers" counts up from there, and revision counts down."""

    def __init__(
        self, definition: Definition, student: object = None, guide: Guide | None = None, round: int | None = None
    ) -> None:
        self.id, self.level = definition.id, definition.level
        self.definition, self._student, self._guide = definition, student, guide
        self.form: Form | None = None
        self.redraw(self._last_round() if round is None else round)

    @property
    def student(self) -> object:
        return self._student.name if isinstance(self._student, Learner) else self._student

    @property
    def can_be_redrawn(self) -> bool:
        return self.contents.varies and not self.contents.shared

    def redraw(self, round: int) -> None:
        # A name has no spaces, so no student's first numbers are another's later ones.
        self.contents = self.definition.written(identity(self.student) + f" {round}" * bool(round))
        self.round, self.verdicts = round, dict.fromkeys(self.contents.parts, BLANK)
        self._hints_taken: dict[str | None, int] = {}

    def _last_round(self) -> int:
        if not isinstance(self._student, Learner):
            return 0
        events = self._student.record.events("numbers", problem=self.id, student=identity(self.student))
        return next((event["round"] for event in reversed(events) if event["round"] >= 0), 0)

    @property
    def labels(self) -> dict[str, str]:
        """What a student who writes no Python knows each part by, as Markdown."""
        choices = [name for name, part in self.contents.parts.items() if isinstance(part, Option)]
        labels = {name: f"Choice {n}" if len(choices) > 1 else "Choice" for n, name in enumerate(choices, 1)}
        return {
            name: f"${part.symbol}$" if part.symbol else labels.get(name, name.capitalize())
            for name, part in self.contents.parts.items()
        }

    def stated(self, labels: Mapping[str, str], worth: str = "") -> Note:
        """`worth` follows each question."""
        parts = (replace(part, question=part.question + worth) for part in self.contents.parts.values())
        asked = "\n".join(part.asked(labels.get(part.name, "")) for part in parts)
        return Note("\n\n".join([*self.contents.paragraphs, asked]))

    def judged(self, answers: Mapping[str, object]) -> dict[str, Verdict]:
        """A verdict on each part, in order, since a later one may follow from an earlier."""
        verdicts: dict[str, Verdict] = {}
        own: dict[str, float] = {}
        for name, part in self.contents.parts.items():
            verdict = verdicts[name] = self._verdict(part, answers.get(name), own)
            if verdict.status == "wrong" and isinstance(part, Number):
                own |= part.own_value(answers[name])
        self.verdicts |= {name: verdict for name, verdict in verdicts.items() if name in answers}
        return verdicts

    def _verdict(self, part: Part, given: object, own: Mapping[str, float]) -> Verdict:
        if is_blank(given):
            return BLANK
        try:
            verdict = part.judge(given, own)
        except Exception:  # one strange answer must not stop a notebook, or the marking of a class
            return Verdict("unreadable", f"That could not be worked out. This part takes {part.form}.")
        if verdict.status != "wrong" or verdict.carried or verdict.slip == "missing unit":
            return verdict
        sections = (self.section(part.name, slip) for slip in verdict.causes or [None])
        return replace(verdict, revise=tuple(dict.fromkeys(filter(None, sections))))

    def section(self, part: str, slip: Slip | None = None) -> Section | None:
        """Where a lesson teaches a part, or the step in which a slip is made."""
        return self._guide(self.definition.replaces or self.id, part, slip) if self._guide else None

    def next_hint(self) -> str:
        part = self._stuck_on()
        texts, taken = self._hints(part), self._hints_taken.get(part, 0)
        number, self._hints_taken[part] = taken % (len(texts) + 1), taken + 1
        if number == len(texts):
            return ""
        if self.form:
            self.form.sitting.note("hint")
        about = f", for {self.labels[part]}" if part and len(self.verdicts) > 1 else ""
        return f"**Hint {number + 1} of {len(texts)}{about}.** {texts[number]}"

    def _stuck_on(self) -> str | None:
        """The first part that is wrong in itself, or else the first not yet right. None before anything is checked."""
        unsolved = [name for name, verdict in self.verdicts.items() if verdict.status != "right"]
        if not unsolved or all(verdict.status == "blank" for verdict in self.verdicts.values()):
            return None
        return min(unsolved, key=lambda name: self.verdicts[name].status != "wrong" or self.verdicts[name].carried)

    def _hints(self, part: str | None) -> list[str]:
        if part is None and len(self.contents.hints) > 1:
            return self.contents.hints
        solved = [name for name, verdict in self.verdicts.items() if verdict.status == "right"]
        texts = [] if part else self.contents.hints
        part = part or next(iter(self.verdicts))
        section = self.section(part)
        texts = [*texts, *hints.for_part(self.contents, part, solved), as_links([section] if section else [])]
        return list(dict.fromkeys(filter(None, texts)))

    def worked(self, labels: Mapping[str, str]) -> Note:
        if self.form:
            self.form.sitting.note("working")
        return Note("\n\n".join(self.steps(labels)))

    def steps(self, labels: Mapping[str, str]) -> list[str]:
        """The working as Markdown, a step at a time, and then the answers."""
        answers = (part.solution(labels.get(name, "")) for name, part in self.contents.parts.items())
        return [*self.contents.calculation.working(), "\n".join(answers)]

    def page(self) -> Iterator[tuple[dict[str, Any], dict[str, Any]]]:
        """The statement and the drawings, as the data and the metadata of a notebook's outputs."""
        from consol_lib.display.picture import outputs_of  # Matplotlib is slow to import, and checking needs none

        whose = "new" if self.round else "your own" if self.contents.own else "the standard"
        numbers = f", with {whose} numbers" if self.contents.given else ""
        text = f"*A {LEVELS[self.level]} problem{numbers}.*\n\n{self.stated(self.labels)}"
        yield {"text/markdown": text, "text/plain": text}, {}
        for drawing in self.contents.drawings:
            yield from outputs_of(drawing())

    def _renamed(self) -> None:
        self.redraw(self._last_round() if self.round >= 0 else self.round)
        if self.form:
            self.form.renew()

    def show(self) -> None:
        from consol_lib.practice.form import Form  # and so are the widgets

        if isinstance(learner := self._student, Learner):
            learner.followers[self.id, self.round < 0] = self._renamed
        self.form = Form(self, Sitting(self, learner.record if isinstance(learner, Learner) else record_here()))
        self.form.show()

    def checked(self, answers: Mapping[str, object]) -> dict[str, Verdict]:
        """As `judged`. If the problem is on show, its form and the student's record are told."""
        verdicts = self.judged(answers)
        if self.form:
            self.form.checked(answers, verdicts)
        return verdicts
