"""Axes, labels and curves that recur from lesson to lesson."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Polygon
from matplotlib.transforms import offset_copy
from numpy.typing import ArrayLike

from consol_lib.arguments import Array
from consol_lib.display.style import FAINT, INK, MUTED, SKELETON_TINT, WATER, WATER_TINT
from consol_lib.rounding import rounded

# Crowded towards both faces, where an early isochrone turns sharply.
DEPTHS: Array = (1 - np.cos(np.linspace(0, np.pi, 121))) / 2

PRESSURE_LABEL = "Excess pore water pressure $u$ (kPa)"
RATIO_LABEL = "Excess pore water pressure $u/u_0$"
DEGREE_LABEL = "Degree of consolidation $U$ (%)"
TIME_FACTOR_LABEL = "Time factor $T_v$"
DRAINAGE_OPTIONS = {"top only": "top", "bottom only": "bottom", "both faces": "both"}


def figure_of(ax: Axes) -> Figure:
    """The whole figure. `get_figure(root=True)` would need Matplotlib 3.10."""
    return ax.figure.figure


def isochrone_axes(ax: Axes, *, right: float = 1.05) -> None:
    ax.set(xlim=(0, right), ylim=(1, 0), xlabel=RATIO_LABEL, ylabel=r"Depth $Z = z/H_\mathrm{dr}$")
    ax.set_yticks([0, 0.25, 0.5, 0.75, 1], ["drained 0", "0.25", "0.5", "0.75", "impermeable 1"])


def degree_axes(ax: Axes, last: float, *, root: bool = True) -> None:
    """U downwards, as settlement is, against Tv on a square-root or a linear scale."""
    ax.set(ylim=(100, 0), xlabel=TIME_FACTOR_LABEL + (" (root scale)" if root else ""), ylabel=DEGREE_LABEL)
    if root:
        ax.set_xscale("function", functions=(lambda x: np.sqrt(np.maximum(x, 0)), np.square))
        ticks = [tick for tick in (0, 0.05, 0.2, 0.5, 1, 2) if tick <= last]
        ax.set_xticks(ticks, [f"{tick:g}" for tick in ticks])
    ax.set_xlim(0, last)


def log_axis(ax: Axes) -> None:
    """A logarithmic x axis over the present limits, ticked with ordinary numbers."""
    low, high = ax.get_xlim()
    ax.set_xscale("log")
    decades = np.log10(high / low)
    within = (1,) if decades > 2.5 else (1, 2, 5) if decades > 0.9 else (1, 1.5, 2, 3, 4, 5, 6, 8)
    powers = np.arange(np.floor(np.log10(low)), np.log10(high) + 1, 1 + decades // 7)
    ticks = [tick for tick in np.outer(10**powers, within).flat if low * 0.999 <= tick <= high * 1.001]
    ax.set_xticks(ticks, [rounded(tick, trim=True) for tick in ticks])
    ax.minorticks_off()
    ax.set_xlim(low, high)


def name_curve(ax: Axes, x: float, y: float, text: str, size: float = 10) -> None:
    """A name that sits on its curve, and hides the piece of curve behind it."""
    ax.text(x, y, text, size=size, ha="center", va="center", bbox={"facecolor": "white", "pad": 1, "linewidth": 0})


def graph_paper(ax: Axes, *, faint: bool = False) -> None:
    """A grid to read values from. A faint one can lie behind labels."""
    ax.minorticks_on()
    ax.xaxis.set_minor_formatter("")
    ax.grid(which="major", color=MUTED, lw=0.5, alpha=0.4 if faint else 1)
    ax.grid(which="minor", color=FAINT, lw=0.4, alpha=0.4 if faint else 1)


def root_spaced(last: float, count: int = 161) -> Array:
    return last * np.linspace(0, 1, count) ** 2


def from_drained_face(fraction: ArrayLike, drainage: str) -> Array:
    """Z at a depth given as a fraction of the thickness, from the top."""
    depth = np.asarray(fraction, dtype=float)
    return {"top": depth, "bottom": 1 - depth, "both": 2 * depth}[drainage]


def line(ax: Axes, x: ArrayLike, y: ArrayLike, colour: str, **style: Any) -> None:
    """As `ax.plot`, without the work of fitting the axes to the data."""
    ax.add_artist(Line2D(x, y, color=colour, **style))


def dot(ax: Axes, x: Any, y: Any, colour: str = INK, **style: Any) -> None:
    line(
        ax,
        [x],
        [y],
        colour,
        **{"marker": "o", "ms": 8, "mec": "white", "clip_on": False, "zorder": 5} | style,
    )


def shade(ax: Axes, left: ArrayLike, right: ArrayLike, y: ArrayLike, colour: str) -> None:
    left, right, y = np.broadcast_arrays(left, right, y)
    outline = np.column_stack([np.r_[left, right[::-1]], np.r_[y, y[::-1]]])
    ax.add_artist(Polygon(outline, facecolor=colour, linewidth=0))


def isochrone(ax: Axes, u: ArrayLike, depth: ArrayLike, start: ArrayLike = 1.0) -> None:
    """An isochrone, with the water's share of the load on one side and the skeleton's on the other."""
    shade(ax, 0, u, depth, WATER_TINT)
    shade(ax, u, start, depth, SKELETON_TINT)
    line(ax, u, depth, WATER, clip_on=False)


def arrow(ax: Axes, start: tuple[float, float], end: tuple[float, float], colour: str, weight: float = 2) -> None:
    """A vertical or horizontal arrow. A line and a marker cost a tenth of what a patch does."""
    (x0, y0), (x1, y1) = start, end
    head = "<>"[int(x1 > x0)] if y0 == y1 else "v^"[int((y1 > y0) != ax.yaxis_inverted())]
    style = {"lw": weight, "marker": head, "markevery": [1], "ms": 4 + 1.8 * weight, "solid_capstyle": "butt"}
    line(ax, [x0, x1], [y0, y1], colour, **style)


def dimension(ax: Axes, start: tuple[float, float], end: tuple[float, float], text: str = "", side: int = 1) -> None:
    """A vertical or horizontal length. It is thin and black with a tick at each end, and so is unlike any arrow.

    The text is to its right or above it, or on the other side if `side` is −1.
    """
    (x0, y0), (x1, y1) = start, end
    line(ax, [x0, x1], [y0, y1], INK, lw=0.8, marker="_" if x0 == x1 else "|", ms=9, mew=0.8, zorder=3, clip_on=False)
    if text:
        shift, ha, va = (
            ((5 * side, 0), "left" if side > 0 else "right", "center")
            if x0 == x1
            else ((0, 3 * side), "center", "bottom" if side > 0 else "top")
        )
        shifted = offset_copy(ax.transData, figure_of(ax), *shift, units="points")
        ax.text((x0 + x1) / 2, (y0 + y1) / 2, text, ha=ha, va=va, transform=shifted)


def label_ends(ax: Axes, ends: Sequence[tuple[float, str, str]], gap: float = 0.11) -> None:
    """Name curves just right of the axes, from (height, text, colour), at least `gap` of the axes apart."""
    low, high = ax.get_ylim()
    ordered = sorted(((y - low) / (high - low), text, colour) for y, text, colour in ends)
    floor = -np.inf
    for index, (height, text, colour) in enumerate(ordered):
        floor = min(max(height, floor + gap), 0.97 - gap * (len(ordered) - 1 - index))
        ax.text(1.02, floor, text, color=colour, va="center", transform=ax.transAxes, parse_math=False)


def guide(ax: Axes, x: ArrayLike, y: ArrayLike) -> None:
    line(ax, x, y, MUTED, lw=1, ls=":")


def name_point(ax: Axes, x: float, y: float, text: str, offset: tuple[float, float], side: str) -> None:
    """Text that hangs from a spot so many points away from (x, y)."""
    shifted = offset_copy(ax.transData, figure_of(ax), *offset, units="points")
    ax.text(x, y, text, ha=side, va="top", transform=shifted)
