"""The form under a statement, on which a student answers with no Python."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING, Any

import ipywidgets
from IPython.display import display

from consol_lib.display.save_hook import OURS, live_view
from consol_lib.practice import panels
from consol_lib.practice.feedback import as_paragraph
from consol_lib.practice.learner import Learner
from consol_lib.practice.parts.base import Part, Verdict
from consol_lib.practice.parts.choice import Option
from consol_lib.practice.parts.design import Design
from consol_lib.practice.parts.function import Function
from consol_lib.practice.parts.number import Number
from consol_lib.practice.sitting import Sitting
from consol_lib.practice.tracing import Tracer
from consol_lib.working.text import as_html

if TYPE_CHECKING:
    from consol_lib.practice.attempt import Attempt

WIDTH = "820px"


class Row:
    """One part: its boxes or buttons, and what is said about the answer."""

    def __init__(self, part: Part, label: str, check: Callable[..., None], trace: Callable[..., None]) -> None:
        self.part, self.boxes, self.reply = part, _boxes(part, label, check, lambda *_: self.show(None)), panels.Panel()
        self.lost = panels.button("Where did I go wrong?", trace)
        self.traced = ipywidgets.VBox()
        self.widget = ipywidgets.VBox([*self.boxes, self.reply.widget, ipywidgets.HBox([self.lost]), self.traced])
        self.show(None)

    @property
    def typed(self) -> str:
        texts = [box.value or "" for box in self.boxes]
        return "; ".join(texts) if any(map(str.strip, texts)) else ""

    def fill(self, typed: str, verdict: Verdict) -> None:
        if isinstance(self.part, Option):
            self.boxes[0].value = verdict.read.strip("()") or None
        elif typed != self.typed:
            for box, text in zip(self.boxes, typed.split("; ", len(self.boxes) - 1), strict=False):
                box.value = text

    def show(self, verdict: Verdict | None) -> None:
        self.reply.show(as_paragraph(verdict) if verdict and verdict.status != "blank" else "", "text/html")
        is_lost = verdict is not None and verdict.status == "wrong" and not verdict.carried
        panels.reveal(self.lost, is_lost and isinstance(self.part, Number))
        self.traced.children = ()


def _boxes(part: Part, label: str, check: Callable[..., None], forget: Callable[..., None]) -> list[Any]:
    """`forget` is called when an answer changes, since the verdict was on another."""
    if isinstance(part, Option):
        options = [(f"({letter})", letter) for letter in part.options]
        style = {"description_width": "90px", "button_width": "52px"}
        buttons = ipywidgets.ToggleButtons(options=options, value=None, description=label, style=style)
        buttons.observe(forget, names="value")
        return [buttons]
    if isinstance(part, Design):
        return [panels.text_box(name.capitalize(), "a number and a unit", check, forget) for name in part.choices]
    if isinstance(part, Function):  # what is typed in a box is never run
        return []
    return [panels.text_box(label, part.form.replace('"', ""), check, forget)]


class Form:
    def __init__(self, attempt: Attempt, sitting: Sitting) -> None:
        self._attempt, self.sitting = attempt, sitting
        self.help, self._note = panels.Panel(), ipywidgets.HTML()
        actions = {
            "Check": self._check,
            "Hint": self._hint,
            "Show working": lambda: self.help.show(attempt.worked(attempt.labels)),
            "New numbers": lambda: self._renumber(attempt.round + (1 if attempt.round >= 0 else -1)),
            "First numbers": lambda: self._renumber(0),
        }
        self.buttons = {
            text: panels.button(text, self.help.guarded(action), primary=text == "Check")
            for text, action in actions.items()
        }
        self.rows: dict[str, Row] = {}
        self.tracer: Tracer | None = None
        self._hints: list[str] = []
        self._parts = ipywidgets.VBox()
        buttons = ipywidgets.HBox(list(self.buttons.values()), layout=panels.ROW)
        css = ipywidgets.HTML(_CSS, layout={"display": "none"})
        self._box = ipywidgets.VBox(
            [css, self._parts, buttons, self._note, self.help.widget], layout={"max_width": WIDTH}
        )
        self._box.add_class("consol-form")
        self._handles: list[Any] = []

    def show(self) -> None:
        self._handles = [display(data, metadata=meta, raw=True, display_id=True) for data, meta in self._attempt.page()]
        self._take_up()
        _show_live(self._box, "Run the notebook to get a box for each answer.")

    def renew(self) -> None:
        """After the numbers have changed."""
        for handle, (data, metadata) in zip(self._handles, self._attempt.page(), strict=False):
            if handle:  # there is none outside a notebook
                handle.update(data, metadata=metadata, raw=True)
        self._take_up()

    def checked(self, answers: Mapping[str, object], verdicts: Mapping[str, Verdict]) -> None:
        """Keep and show a check, whether it came from the button or from code."""
        self.sitting.checked(answers, verdicts)
        self._show(answers, verdicts)

    def _take_up(self) -> None:
        attempt, check = self._attempt, self.help.guarded(self._check)
        self.rows = {
            name: Row(part, attempt.labels[name], check, self.help.guarded(lambda part=part: self._trace(part)))  # type: ignore[misc]
            for name, part in attempt.contents.parts.items()
        }
        self._parts.children = [row.widget for row in self.rows.values()]
        self._hints = []
        self.help.show()
        panels.reveal(self.buttons["Check"], any(row.boxes for row in self.rows.values()))
        panels.reveal(self.buttons["New numbers"], attempt.can_be_redrawn)
        panels.reveal(self.buttons["First numbers"], attempt.round > 0)
        answers = self.sitting.answers()
        self._show(answers, attempt.judged(answers))

    def _show(self, answers: Mapping[str, object], verdicts: Mapping[str, Verdict]) -> None:
        for name, verdict in verdicts.items():
            if verdict.status != "blank":
                given = answers[name]
                self.rows[name].fill(given if isinstance(given, str) else verdict.read, verdict)
                self.rows[name].show(verdict)
        solved = "<b>Every part is right.</b> " * (len(self.rows) > 1 and len(self._solved()) == len(self.rows))
        self._say(solved)

    def _say(self, html: str) -> None:
        self._note.value = (
            f'<div role="status" style="line-height: 1.5">{html}{as_html(self.sitting.record.note)}</div>'
        )

    def _solved(self) -> list[str]:
        return [name for name, verdict in self._attempt.verdicts.items() if verdict.status == "right"]

    def _check(self) -> None:
        verdicts = self._attempt.checked({name: row.typed for name, row in self.rows.items() if row.boxes})
        if all(verdict.status == "blank" for verdict in verdicts.values()):
            self._say("Nothing is answered yet. Fill in a part, and check again. ")

    def _hint(self) -> None:
        hint = self._attempt.next_hint() or "There are no more hints. **Show working** gives the whole solution."
        self._hints = [*([] if hint.startswith("**Hint 1 ") else self._hints), hint]
        self.help.show("\n\n".join(self._hints))

    def _trace(self, part: Part) -> None:
        assert isinstance(part, Number)
        self.tracer = Tracer(self._attempt, part, self._solved())
        self.rows[part.name].traced.children = [self.tracer.widget]
        panels.reveal(self.rows[part.name].lost, False)

    def _renumber(self, round: int) -> None:
        self._attempt.redraw(round)
        self.sitting.note("numbers")
        self.renew()


_CSS = """<style>
.consol-form .widget-toggle-buttons { display: flex; flex-wrap: wrap; }
.consol-form .widget-toggle-buttons .widget-label { text-align: right; margin-right: 8px; flex: none; }
.consol-form .jp-OutputPrompt { display: none; }
.consol-form .jp-RenderedHTMLCommon > *:last-child { margin-bottom: 3px; }
</style>"""


def _show_live(widget: Any, without_a_kernel: str) -> None:
    stored = {"text/markdown": f"*{without_a_kernel}*", "text/plain": without_a_kernel}
    display({**stored, **live_view(widget)}, metadata={OURS: {}}, raw=True)


def show_name_box(learner: Learner) -> None:
    reply = panels.Panel()

    def greet() -> None:
        standard = "With no name, the problems have the standard numbers, as in the solutions."
        words = f"The problems have the numbers for {learner.name}, in every notebook." if learner.name else standard
        reply.show(f'<p role="status">{as_html(f"{words} {learner.record.note}")}</p>', "text/html")

    def rename() -> None:
        learner.rename(box.value)
        greet()

    box = panels.text_box("Name or ID", "as your instructor has it", reply.guarded(rename), reply.guarded(rename))
    box.value = learner.name
    greet()
    row = ipywidgets.HBox([box, panels.button("Use this name", reply.guarded(rename), primary=True)], layout=panels.ROW)
    _show_live(ipywidgets.VBox([row, reply.widget]), "Run the notebook to get a box for your name.")
