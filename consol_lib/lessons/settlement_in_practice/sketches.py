"""The drawings in this lesson's problems."""

from __future__ import annotations

from collections.abc import Callable
from itertools import pairwise
from math import log10

import numpy as np
from matplotlib.axes import Axes
from matplotlib.patches import Polygon

from consol_lib.display import charts
from consol_lib.display.sketch import Sketch
from consol_lib.display.style import CLAY, FAINT, INK, MUTED, SAND, SKELETON
from consol_lib.drawings import sections


def laboratory_curve(sigma0: float, e0: float, Cr: float, e1: float, e2: float) -> Sketch:
    """A curve that leaves 10 kPa with the slope Cr, and joins the line through e1 at 200 kPa and e2 at 800 kPa."""
    slope, first = (e1 - e2) / log10(4), e0 - 0.01
    corner = (e1 + slope * log10(200) - first - Cr) / (slope - Cr)  # where the two straight lines cross, as log10 σ′
    share = np.linspace(0, 1, 40)[:, None]
    ends = np.array([[1, first], [corner, first - Cr * (corner - 1)], [log10(200), e1]])
    x, e = ((1 - share) ** 2 * ends[0] + 2 * share * (1 - share) * ends[1] + share**2 * ends[2]).T

    def prepare(ax: Axes) -> None:
        ax.set(xscale="log", xlabel="Effective stress $σ′$ (kPa)", ylabel="Void ratio $e$")
        charts.log_axis(ax)
        charts.graph_paper(ax)

    def paint(ax: Axes) -> None:
        charts.line(ax, [*10**x, 800], [*e, e2], SKELETON)
        for stress, ratio, name in ((sigma0, e0, "in the ground"), (200, e1, "$e_1$"), (800, e2, "$e_2$")):
            charts.dot(ax, stress, ratio)
            ax.text(1.08 * stress, ratio + 0.03, name, bbox={"color": "white", "pad": 1})
        ax.text(150, e1 - 0.04, "laboratory curve", color=SKELETON, ha="right", bbox={"color": "white", "pad": 1})

    alt = "The laboratory curve on graph paper, with two of its points and the state in the ground marked."
    return Sketch(prepare, paint, (10, 2000, 0.4, 1.5), alt, 3.8)


def _to_scale(paint: Callable[[Axes], None], limits: tuple[float, float, float, float], alt: str) -> Sketch:
    def prepare(ax: Axes) -> None:
        ax.set_aspect("equal")
        ax.set_axis_off()

    return Sketch(prepare, paint, limits, alt)


def plan(b: float, L: float) -> Sketch:
    def paint(ax: Axes) -> None:
        sections.block(ax, 0, 0, L, b, SAND, edgecolor=INK, linewidth=1.2)
        charts.dimension(ax, (0, -0.1 * b), (L, -0.1 * b), f"$L$ = {L:g} ft", side=-1)
        charts.dimension(ax, (-0.1 * b, 0), (-0.1 * b, b), f"$b$ = {b:g} ft", side=-1)
        for x, y, name in ((L / 2, b / 2, "centre"), (L, b, "corner")):
            charts.dot(ax, x, y)
            ax.text(x + 0.05 * b, y, name, va="center")

    alt = f"A plan of the foundation, {b:g} ft by {L:g} ft, with its centre and one corner marked."
    return _to_scale(paint, (-0.6 * b, L + 0.6 * b, -0.3 * b, 1.1 * b), alt)


def frame(l1: float, l2: float) -> Sketch:
    half = l1 + l2
    columns = (-half, -l2, 0, l2, half)

    def paint(ax: Axes) -> None:
        charts.line(ax, [-half - 2, half + 2], [0, 0], MUTED, lw=0.8)
        for floor in (3, 6):
            charts.line(ax, [-half, half], [floor, floor], INK)
        for x, name in zip(columns, "ABCBA", strict=True):
            charts.line(ax, [x, x], [-0.6, 6], INK)
            sections.block(ax, x - 1, -1.1, 2, 0.5, FAINT, edgecolor=INK, linewidth=0.8)
            ax.text(x, 6.4, name, ha="center")
        for left, right in pairwise(columns):
            charts.dimension(ax, (left, -2), (right, -2), f"{right - left:g} m", side=-1)

    alt = f"A frame on five footings, A, B, C, B and A. The outer spans are {l1:g} m, and the inner spans {l2:g} m."
    return _to_scale(paint, (-half - 2, half + 2, -3.4, 7.5), alt)


def embankment(h: float, crest: float, n: float, sand: float, H: float) -> Sketch:
    b, toe, z = crest / 2, crest / 2 + n * h, sand + H / 2
    edge = toe + 5

    def paint(ax: Axes) -> None:
        for top, thickness, colour, name in ((0, sand, SAND, "sand"), (-sand, H, CLAY, "clay")):
            sections.block(ax, -edge, top - thickness, 2 * edge, thickness, colour, edgecolor=MUTED, linewidth=0.8)
            ax.text(1 - edge, top - thickness / 2, name, va="center")
            charts.dimension(ax, (edge + 1, top), (edge + 1, top - thickness), f"{thickness:g} m")
        ax.add_artist(Polygon([(-toe, 0), (-b, h), (b, h), (toe, 0)], facecolor=FAINT, edgecolor=INK, linewidth=1))
        ax.text(0, h / 2, "fill", ha="center", va="center")
        charts.dimension(ax, (edge + 1, 0), (edge + 1, h), f"{h:g} m")
        charts.dimension(ax, (-b, h + 0.8), (b, h + 0.8), f"$2B_1$ = {crest:g} m")
        charts.dimension(ax, (b, h + 0.8), (toe, h + 0.8), "$B_2$")
        charts.guide(ax, [toe, toe], [0, h + 0.8])
        charts.dimension(ax, (0, 0), (0, -z), "$z$")
        charts.dot(ax, 0, -z)

    alt = (
        f"An embankment {h:g} m high, with a crest {crest:g} m wide, on {sand:g} m of sand over {H:g} m of clay. "
        "A point is marked at the middle of the clay, under the centre line."
    )
    return _to_scale(paint, (-edge - 0.5, edge + 5, -sand - H - 0.3, h + 2.8), alt)
