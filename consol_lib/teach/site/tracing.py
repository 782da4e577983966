"""A Matplotlib renderer that writes down what it is asked to draw, for `static/player.js` to draw again.

Everything is numbered the first time that it is seen, so a letter, a marker or a curve that recurs is stored once.
A *piece* is an SVG path with no position. A *shape* is pieces and where each starts: piece, x, y, piece, x, y and so
on. A *mark* is a pen, a clip and a shape. Lengths are whole numbers of 1/FINE of a pixel, from the top left.
"""

from __future__ import annotations

import base64
import io
from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
from matplotlib.backend_bases import RendererBase
from matplotlib.colors import to_hex, to_rgba
from matplotlib.figure import Figure
from matplotlib.path import Path
from matplotlib.textpath import text_to_path
from matplotlib.transforms import Affine2D, Transform
from PIL import Image

from consol_lib.display.picture import agg

Shape: TypeAlias = tuple[int, ...]
FINE = 4
_COMMANDS = {int(Path.LINETO): ("l", 1), int(Path.CURVE3): ("q", 2), int(Path.CURVE4): ("c", 3)}
_CAPS = {"butt": "butt", "round": "round", "projecting": "square"}


class Numbered(dict[Hashable, int]):
    """Each new key gets the next number, so `list` of this is the table that the numbers refer to."""

    def __missing__(self, key: Hashable) -> int:
        self[key] = len(self)
        return self[key]


class Tracer(RendererBase):
    def __init__(self, figure: Figure) -> None:
        super().__init__()
        self._agg = agg(figure).get_renderer()
        self.width, self.height = agg(figure).get_width_height()
        self.tables = {name: Numbered() for name in ("pieces", "pens", "clips", "marks")}
        self._drawn: list[int] = []
        self._letters = lru_cache(maxsize=None)(self._outline)

    def marks_of(self, *draws: Callable[[RendererBase], object]) -> tuple[int, ...]:
        self._drawn = []
        for draw in draws:
            draw(self)
        return tuple(self._drawn)

    # Sizes are Agg's, so that text is laid out as it is in the notebook.

    def get_canvas_width_height(self) -> tuple[float, float]:
        return self.width, self.height

    def get_text_width_height_descent(self, s: str, prop: Any, ismath: Any) -> Any:
        return self._agg.get_text_width_height_descent(s, prop, ismath)

    def points_to_pixels(self, points: Any) -> Any:
        return self._agg.points_to_pixels(points)

    def flipy(self) -> bool:
        return False

    def draw_path(self, gc: Any, path: Path, transform: Transform, rgbFace: Any = None) -> None:
        hatch, width = gc.get_hatch_path(), self.points_to_pixels(gc.get_linewidth())
        is_line = rgbFace is None and hatch is None
        cleaned = path.cleaned(
            transform,
            remove_nans=True,
            clip=(-50, -50, self.width + 50, self.height + 50) if is_line else None,
            simplify=path.should_simplify and is_line,
            curves=True,
            stroke_width=width,
            snap=gc.get_snap(),
        )
        shape, clip = self._shape(cleaned), self._clip(gc)
        fill = None if rgbFace is None else _colour(rgbFace, gc.get_alpha() if gc.get_forced_alpha() else None)
        offset, dashes = gc.get_dashes()
        lengths = tuple(round(FINE * self.points_to_pixels(length)) for length in (offset, *(dashes or ())))
        stroke = (_colour(gc.get_rgb()), round(FINE * width), _CAPS[gc.get_capstyle()], gc.get_joinstyle(), lengths)
        self._mark((fill, *(stroke if width and stroke[0] else ())), clip, shape)
        if hatch is not None:
            self._hatch(gc, hatch, (*clip, shape))

    def draw_text(
        self, gc: Any, x: float, y: float, s: str, prop: Any, angle: float, ismath: Any = False, mtext: Any = None
    ) -> None:
        shape = np.reshape(self._letters(s, prop.copy(), angle, ismath), (-1, 3))
        shape[:, 1:] += round(FINE * x), -round(FINE * y)
        self._mark((_colour(gc.get_rgb()),), self._clip(gc), tuple(shape.ravel().tolist()))

    def draw_image(self, gc: Any, x: float, y: float, im: Any, transform: Any = None) -> None:
        file = io.BytesIO()
        Image.fromarray(im[::-1]).save(file, "png")
        box = (x, self.height - y - im.shape[0], im.shape[1], im.shape[0])
        source = "data:image/png;base64," + base64.b64encode(file.getvalue()).decode()
        self._mark((source,), self._clip(gc), tuple(round(FINE * length) for length in box))

    def _outline(self, s: str, prop: Any, angle: float, ismath: Any) -> Shape:
        vertices, codes = text_to_path.get_text_path(prop, s, ismath=ismath)
        size = self.points_to_pixels(prop.get_size_in_points()) / text_to_path.FONT_SCALE
        return (
            self._shape(Path(vertices, codes).transformed(Affine2D().scale(size).rotate_deg(angle)))
            if len(codes)
            else ()
        )

    def _hatch(self, gc: Any, hatch: Path, clip: tuple[Shape, ...]) -> None:
        """Its pattern fills a square inch, and is repeated from the top left of the figure."""
        inch, colour = self.points_to_pixels(72), _colour(gc.get_hatch_color())
        pen = (colour, colour, round(FINE * self.points_to_pixels(gc.get_hatch_linewidth())), "square", "miter", (0,))
        tile = np.reshape(
            self._shape(hatch.transformed(Affine2D().scale(inch).translate(0, self.height - inch))), (-1, 3)
        )
        corners = [(0, x, y) for x in np.arange(0, self.width, inch) for y in np.arange(0, self.height, inch)]
        self._mark(pen, clip, tuple((tile + FINE * np.array(corners, int)[:, None]).ravel().tolist()))

    def _mark(self, pen: tuple[object, ...], clip: tuple[Shape, ...], shape: Shape) -> None:
        if shape and pen != (None,):
            self._drawn.append(self.tables["marks"][self.tables["pens"][pen], self.tables["clips"][clip], shape])

    def _clip(self, gc: Any) -> tuple[Shape, ...]:
        box, (path, transform) = gc.get_clip_rectangle(), gc.get_clip_path()
        clips = [] if path is None else [path.transformed(transform)]
        if box is not None:
            clips.append(Path(np.round(box.corners()[[0, 1, 3, 2]])))
        return tuple(map(self._shape, clips))

    def _shape(self, path: Path) -> Shape:
        points = np.clip(np.nan_to_num(path.vertices), -1e6, 1e6) * [FINE, -FINE] + [0, FINE * self.height]
        codes = (
            np.r_[Path.MOVETO, np.full(len(points) - 1, Path.LINETO)] if path.codes is None else np.array(path.codes)
        )
        starts = np.flatnonzero(codes == Path.MOVETO).tolist()
        shape: list[int] = []
        for start, end in zip(starts, [*starts[1:], len(codes)], strict=False):
            from_start = np.round(points[start:end] - points[start]).astype(int).tolist()
            if piece := _piece(from_start, codes[start:end].tolist()):
                shape += [self.tables["pieces"][piece], round(points[start, 0]), round(points[start, 1])]
        return tuple(shape)


def _piece(points: list[list[int]], codes: list[int]) -> str:
    """Each point is measured from the end of the segment before it, which gives small numbers that compress well."""
    words, (x0, y0), at = [], points[0], 1
    while at < len(codes) and codes[at] in _COMMANDS:
        letter, count = _COMMANDS[codes[at]]
        words.append(letter + " ".join([f"{x - x0} {y - y0}" for x, y in points[at : at + count]]))
        at += count
        x0, y0 = points[at - 1]
    return "".join(words) + "z" * (at < len(codes) and codes[at] == int(Path.CLOSEPOLY))


@lru_cache(maxsize=1024)
def _hex(colour: tuple[float, ...], alpha: float | None) -> str | None:
    rgba = to_rgba(colour, alpha)  # type: ignore[arg-type]
    return to_hex(rgba, keep_alpha=True) if rgba[3] else None


def _colour(colour: Any, alpha: float | None = None) -> str | None:
    return _hex(tuple(colour), alpha)
