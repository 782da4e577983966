"""Redrawing only what moves.

Most of a figure's cost is its layout, ticks and labels. They are drawn once and kept as a background; each
frame restores that, and paints on it whatever the drawing function has just added.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

import numpy as np
from matplotlib.artist import Artist
from matplotlib.figure import Figure

from consol_lib.display import style
from consol_lib.display.picture import Pixels, agg

Setup: TypeAlias = Callable[[Figure], Any]
Draw: TypeAlias = Callable[..., Mapping[str, object] | None]


class Stage:
    """A figure whose layout is fixed by its first frame."""

    def __init__(self, setup: Setup, draw: Draw, opening: Mapping[str, object], height: float) -> None:
        with style.styled():
            self.figure = style.new_figure(height)
            self._scene, self._draw = setup(self.figure), draw
            self._fixed = {artist for ax in self.figure.axes for artist in ax.get_children()}
            self._extents = [(ax, ax.dataLim.frozen(), ax.ignore_existing_data_limits) for ax in self.figure.axes]
            draw(self._scene, **opening)
            self.figure.draw_without_rendering()
            self.figure.set_layout_engine("none")
        self._background: Any = None
        self._framing: list[object] | None = None

    def frame(self, values: Mapping[str, object]) -> tuple[Pixels, Mapping[str, object]]:
        """The picture and the read-outs. The pixels are the canvas's own: the next frame overwrites them."""
        canvas = agg(self.figure)
        with style.styled():
            moving, framing, readouts = self.arrange(values)
            if framing == self._framing:
                canvas.restore_region(self._background)
            else:
                for artist in moving:
                    artist.set_animated(True)
                canvas.draw()
                self._background, self._framing = canvas.copy_from_bbox(self.figure.bbox), framing
            for artist in moving:
                self.figure.draw_artist(artist)
        return np.asarray(canvas.buffer_rgba()), readouts

    def arrange(self, values: Mapping[str, object]) -> tuple[list[Artist], list[object], Mapping[str, object]]:
        """What moves; the limits, scales and labels that the background depends on; and the read-outs.

        It must be called in the course's style.
        """
        self._clear()
        readouts = self._draw(self._scene, **values)
        framing: list[object] = [
            (ax.get_xlim(), ax.get_ylim(), ax.get_xscale(), ax.get_yscale(), *_labels(ax)) for ax in self.figure.axes
        ]
        return self._moving(), framing, readouts if isinstance(readouts, Mapping) else {}

    def _moving(self) -> list[Artist]:
        return [
            artist
            for ax in self.figure.axes
            for artist in sorted(ax.get_children(), key=lambda artist: artist.get_zorder())
            if artist not in self._fixed
        ]

    def _clear(self) -> None:
        """Forget the last frame: its artists, the colours it used up, and the limits its data asked for."""
        for artist in self._moving():
            artist.remove()
        for ax, extent, empty in self._extents:
            ax.containers.clear()
            ax.set_prop_cycle(None)
            ax.dataLim.set_points(extent.get_points().copy())
            ax.ignore_existing_data_limits = empty


def _labels(ax: Any) -> list[str]:
    return [ax.get_xlabel(), ax.get_ylabel(), *(ax.get_title(side) for side in ("left", "center", "right"))]
