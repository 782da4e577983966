"""The pieces that the answer form is made of."""

from __future__ import annotations

import functools
import math
import time
from collections.abc import Callable
from typing import Any

import ipywidgets

ROW = {"flex_flow": "row wrap", "align_items": "center"}


class Panel:
    """A place for text. The notebook renders it, so its maths and its links to lessons work."""

    def __init__(self) -> None:
        self.widget = ipywidgets.Output()

    def show(self, content: str = "", kind: str = "text/markdown") -> None:
        output = {"output_type": "display_data", "data": {kind: content}, "metadata": {}}
        self.widget.outputs = (output,) if content else ()

    def guarded(self, action: Callable[[], object]) -> Callable[..., None]:
        """As a widget's callback. An error in one would never reach the cell, so it is shown here."""

        @functools.wraps(action)
        def callback(*_: object) -> None:
            try:
                action()
            except Exception as error:
                self.show(f"That did not work. {type(error).__name__}: {error}", "text/plain")

        return callback


def button(text: str, action: Callable[..., None], *, primary: bool = False) -> Any:
    made = ipywidgets.Button(description=text, button_style="primary" * primary, layout={"width": "auto"})
    made.on_click(action)
    return made


def text_box(
    label: str, placeholder: str, on_enter: Callable[..., None], on_change: Callable[..., None] = lambda: None
) -> Any:
    """Its value is sent when the student leaves it, so a click on a button never overtakes the typing."""
    box = ipywidgets.Text(
        description=label,
        placeholder=placeholder,
        continuous_update=False,
        style={"description_width": "90px"},
        layout={"width": "420px", "max_width": "96%"},
    )

    entered_at = -math.inf

    def entered(_widget: object, content: dict[str, str], _buffers: object) -> None:
        nonlocal entered_at
        if content.get("event") == "submit":
            on_enter()
            entered_at = time.monotonic()

    def changed(_change: object) -> None:
        nonlocal entered_at
        on_change()
        if time.monotonic() - entered_at < 1:  # the browser sends Enter first, and then the text that it was for
            entered_at = -math.inf
            on_enter()

    box.on_msg(entered)
    box.observe(changed, names="value")
    return box


def reveal(widget: Any, shown: bool) -> None:
    widget.layout.display = None if shown else "none"
