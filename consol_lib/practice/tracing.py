""" "Where did I go wrong?": the student's own values, asked for a line at a time, until one is wrong."""

from __future__ import annotations

from collections.abc import Collection
from typing import TYPE_CHECKING

import ipywidgets

from consol_lib.practice import hints, panels
from consol_lib.practice.calculation import Line
from consol_lib.practice.feedback import as_links, as_paragraph
from consol_lib.practice.parts.base import Slip
from consol_lib.practice.parts.number import Number
from consol_lib.working.notation import symbol

if TYPE_CHECKING:
    from consol_lib.practice.attempt import Attempt


class Tracer:
    def __init__(self, attempt: Attempt, part: Number, solved: Collection[str]) -> None:
        self._attempt, self._part = attempt, part
        *self._ahead, self._last = hints.steps_to(attempt.contents, part, solved)
        self._right: list[Line] = []
        self._skipped: list[Line] = []  # since the last that was right
        self.words, self.reply = panels.Panel(), panels.Panel()
        self.box = panels.text_box("", "your value", self.reply.guarded(self.next))
        buttons = [
            panels.button("Next", self.reply.guarded(self.next), primary=True),
            panels.button("I did not find this", self.reply.guarded(self.skip)),
        ]
        self._row = ipywidgets.HBox([self.box, *buttons], layout=panels.ROW)
        self.widget = ipywidgets.VBox([self.words.widget, self._row, self.reply.widget])
        self._ask()

    def next(self) -> None:
        if not self._ahead or not self.box.value.strip():
            return
        line = self._ahead[0]
        verdict = Number(line.name, "", self._part.calculation, line.name, self._part.within).judge(self.box.value)
        if verdict.status == "right":
            self._right, self._skipped = [*self._right, self._ahead.pop(0)], []
            return self._ask()
        self.reply.show(as_paragraph(verdict), "text/html")
        if verdict.status == "wrong" and verdict.slip != "missing unit":
            self._found(line, f"Your ${symbol(line.name)}$ is the first value that is wrong.")

    def skip(self) -> None:
        if self._ahead:
            self._skipped.append(self._ahead.pop(0))
            self._ask()

    def _ask(self) -> None:
        self.reply.show()
        if not self._ahead:
            return self._found(self._last, "The mistake comes after that." if self._right else "")
        line = self._ahead[0]
        self.box.value, self.box.description = "", f"${symbol(line.name)}$"
        self.words.show(f"{self._so_far()} {line.why} **What did you get for ${symbol(line.name)}$?**".strip())

    def _so_far(self) -> str:
        return f"Right so far: {', '.join(f'${symbol(line.name)}$' for line in self._right)}." * bool(self._right)

    def _found(self, line: Line, finding: str) -> None:
        """The fault is in this line, or in one just before it that the student did not work out."""
        panels.reveal(self._row, False)
        section = self._attempt.section(self._part.name, Slip("", "", line.formula))
        methods = [hints.method_of(each) for each in (*self._skipped, line)]
        opening = f"{self._so_far()} **{finding + ' ' * bool(finding)}Compare your working with this.**".strip()
        self.words.show("\n\n".join([opening, *methods, as_links([section] if section else [])]))
