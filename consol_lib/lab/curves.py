"""The smooth curve that a draughtsman would draw through readings."""

from __future__ import annotations

from typing import Any

from numpy.typing import ArrayLike


def smooth_through(x: ArrayLike, y: ArrayLike) -> Any:
    """SciPy's piecewise cubic that never overshoots. It is called as curve(x), or curve(x, 1) for its slope."""
    from scipy.interpolate import PchipInterpolator  # SciPy is slow to load, and most lessons do without it

    return PchipInterpolator(x, y)
