"""An explorer at every position of its controls, or at as many as there is room for."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from consol_lib.display import style
from consol_lib.display.controls import Choice, Slider
from consol_lib.display.explorer import Explorer, as_boxes, as_text, workings
from consol_lib.teach.site.tracing import FINE, Numbered, Tracer
from consol_lib.working.text import as_html, with_subscripts

_FEWEST = 3  # positions of a slider: its two ends, and where it opens


def thinned(controls: Mapping[str, Slider | Choice], most: int) -> dict[str, list[int]]:
    """The positions to keep of each control. Every button stays, and a slider that plays keeps more than the others."""
    counts = {name: len(control.values) for name, control in controls.items()}
    weights = {name: 1 / (1 + 2 * each.play) for name, each in controls.items() if isinstance(each, Slider)}
    while math.prod(counts.values()) > most and (spare := [name for name in weights if counts[name] > _FEWEST]):
        counts[max(spare, key=lambda name: counts[name] * weights[name])] -= 1
    return {name: _spread(control, counts[name]) for name, control in controls.items()}


def _spread(control: Slider | Choice, count: int) -> list[int]:
    """Every second, third or later position from the opening one, which keeps the values round, and both ends."""
    last = len(control.values) - 1
    for stride in itertools.count(1):
        if len(kept := {0, last, *range(control.opening % stride, last, stride)}) <= count:
            return sorted(kept)
    raise AssertionError


def record(explorer: Explorer, most: int) -> dict[str, Any]:
    """What the player needs. The frames are in the order of the controls, with the last changing fastest."""
    stage, controls = workings(explorer)
    kept = thinned(controls, most)
    tracer, backgrounds, readouts = Tracer(stage.figure), Numbered(), Numbered()
    frames: list[tuple[int, ...]] = []
    framed, background = None, 0
    with style.styled(), np.errstate(all="ignore"):
        for positions in itertools.product(*kept.values()):
            values = {name: controls[name].values[at] for name, at in zip(kept, positions, strict=True)}
            try:
                moving, framing, shown = stage.arrange(values)
            except Exception as error:  # as in a notebook, one impossible setting does not spoil the rest
                reason = f"<b>There is no picture for these settings. {as_html(str(error))}</b>"
                frames.append((backgrounds[()], readouts[reason]))
                continue
            if framing != framed:
                for artist in moving:
                    artist.set_animated(True)
                framed, background = framing, backgrounds[tracer.marks_of(stage.figure.draw)]
            marks = tracer.marks_of(*(artist.draw for artist in moving))
            frames.append((background, readouts[as_boxes(as_text(shown))], *marks))
    return {
        "size": (FINE * tracer.width, FINE * tracer.height),
        "controls": [_described(control, kept[name]) for name, control in controls.items()],
        "frames": frames,
        "backgrounds": list(backgrounds),
        "readouts": list(readouts),
        **{name: list(table) for name, table in tracer.tables.items()},
    }


def _described(control: Slider | Choice, kept: list[int]) -> dict[str, object]:
    return {
        "label": with_subscripts(control.label),
        "texts": [control.texts[position] for position in kept],
        "opening": kept.index(control.opening),
        "slides": isinstance(control, Slider),
        "plays": isinstance(control, Slider) and control.play,
        "thinned": len(kept) < len(control.values),
    }
