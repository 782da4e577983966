"""The drawings in this lesson's problems."""

from __future__ import annotations

import numpy as np
from matplotlib.axes import Axes

from consol_lib.arguments import Array
from consol_lib.display import charts
from consol_lib.display.sketch import Sketch
from consol_lib.display.style import INK
from consol_lib.drawings.constructions import time_axes


def root_graph(minutes: Array, moved: Array, t90: float | None = None) -> Sketch:
    """With `t90`, Taylor's construction is drawn on it."""

    def paint(ax: Axes) -> None:
        time_axes(ax, minutes, moved, root=True, also=[0])
        charts.graph_paper(ax)
        if t90:
            slope, d0 = np.polyfit(np.sqrt(minutes[:3]), moved[:3], 1)
            root = np.sqrt(t90)
            d90 = d0 + slope * root / 1.15
            for stretch, dash in ((1, "-"), (1.15, "--")):
                charts.line(ax, [0, 1.1 * root * stretch / 1.15], [d0, d0 + 1.1 * (d90 - d0)], INK, lw=1.2, ls=dash)
            charts.line(ax, [root, root], [d90, ax.get_ylim()[0]], INK, lw=1.2, ls=":")
            charts.dot(ax, root, d90)
            charts.name_curve(ax, root + 0.9, d90 - 0.04, rf"$\sqrt{{t_{{90}}}}$ = {root:.2f}", 12)
            charts.name_curve(ax, 0.7, d0 - 0.02, f"$d_0$ = {d0:.2f}", 12)

    alt = "The readings against the square root of time, on graph paper, with a smooth curve through them."
    lines = " Taylor's two lines start from the corrected zero, and the second cuts the curve at 90 %." if t90 else ""
    return Sketch(lambda _: None, paint, (0, 1, 1, 0), alt + lines, 7)
