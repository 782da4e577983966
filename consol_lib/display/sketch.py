"""A drawing in one panel. It can be shown alone, or move beside the graph of a what-if explorer."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from consol_lib.display.picture import Picture


@dataclass(frozen=True, repr=False)
class Sketch:
    """`_prepare` labels the axes, and `_paint` draws within the limits (left, right, bottom, top)."""

    _prepare: Callable[[Axes], object]
    _paint: Callable[[Axes], object]
    _limits: tuple[float, float, float, float]
    _alt: str
    _height: float = 3.2

    def _picture(self) -> Picture:
        def draw(figure: Figure) -> None:
            self._paint(framed(figure.add_subplot(), [self]))

        return Picture(draw, alt=self._alt, height=self._height)

    def _ipython_display_(self) -> None:
        self._picture()._ipython_display_()


def framed(ax: Axes, sketches: Sequence[Sketch]) -> Axes:
    """Axes with room for any of these sketches, which are all of one kind."""
    lefts, rights, bottoms, tops = zip(*(sketch._limits for sketch in sketches), strict=True)
    downwards = bottoms[0] > tops[0]
    ax.set(xlim=(min(lefts), max(rights)), ylim=(max(bottoms), min(tops)) if downwards else (min(bottoms), max(tops)))
    sketches[0]._prepare(ax)
    return ax
