"""The drawings in this lesson's problems."""

from __future__ import annotations

from matplotlib.axes import Axes

from consol_lib.arguments import Array
from consol_lib.display import charts
from consol_lib.display.sketch import Sketch
from consol_lib.drawings.constructions import time_axes


def root_graph(minutes: Array, moved: Array) -> Sketch:
    def paint(ax: Axes) -> None:
        time_axes(ax, minutes, moved, root=True, also=[0])
        charts.graph_paper(ax)

    alt = "The readings against the square root of time, on graph paper, with a smooth curve through them."
    return Sketch(lambda _: None, paint, (0, 1, 1, 0), alt, 4.8)
