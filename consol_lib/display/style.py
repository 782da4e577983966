"""The one figure style. It is applied round each drawing, so a user's own Matplotlib settings are left alone."""

from __future__ import annotations

from contextlib import AbstractContextManager
from typing import Any

import matplotlib
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.font_manager import findfont, get_font
from matplotlib.rcsetup import cycler

# Blue and orange stay apart under colour blindness, and differ enough in lightness for grey print.
WATER, WATER_TINT = "#0a5fa3", "#9cc7e8"
SKELETON, SKELETON_TINT = "#d17a00", "#fde3b5"
INK, MUTED, FAINT = "#222222", "#666666", "#c9c9c9"
CLAY, SAND, SEALED = "#dcd3c6", "#f8f0d2", "#5c5c5c"

WIDTH, HEIGHT = 9.0, 3.8  # inches
DPI = 180  # shown at half its pixel size, to be sharp on a high-density screen

_DRAWING = (
    "axes",
    "figure",
    "font",
    "grid",
    "legend",
    "lines",
    "mathtext",
    "patch",
    "savefig",
    "text",
    "xtick",
    "ytick",
)
_SETTINGS: dict[Any, Any] = {
    **{key: value for key, value in matplotlib.rcParamsDefault.items() if key.split(".")[0] in _DRAWING},
    "font.size": 11,
    "font.family": "DejaVu Sans",
    "text.color": INK,
    "axes.edgecolor": MUTED,
    "axes.labelcolor": INK,
    "axes.titlesize": 11,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.prop_cycle": cycler(color=[WATER, SKELETON, INK, MUTED]),
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "xtick.labelsize": 10,
    "ytick.labelsize": 10,
    "lines.linewidth": 2.2,
    "legend.frameon": False,
    "figure.constrained_layout.w_pad": 0.08,
    "figure.constrained_layout.h_pad": 0.06,
}


def styled() -> AbstractContextManager[None]:
    return matplotlib.rc_context(_SETTINGS)


def new_figure(height: float = HEIGHT) -> Figure:
    """A figure that pyplot does not know of, so nothing shows it twice or keeps it alive."""
    figure = Figure(figsize=(WIDTH, height), dpi=DPI, layout="constrained")
    FigureCanvasAgg(figure)
    return figure


def printable(text: str) -> str:
    """With a question mark for each letter that the figures' font does not have."""
    font = get_font(findfont(_SETTINGS["font.family"]))
    return "".join(letter if font.get_char_index(ord(letter)) else "?" for letter in text)
