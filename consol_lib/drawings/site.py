"""The ground in section, with its dimensions and whatever a problem puts on it or in it."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from matplotlib.axes import Axes

from consol_lib.arguments import Array
from consol_lib.display import charts
from consol_lib.display.sketch import Sketch
from consol_lib.display.style import CLAY, FAINT, INK, MUTED, SAND, SEALED, SKELETON, WATER, WATER_TINT, WIDTH
from consol_lib.drawings import sections
from consol_lib.mechanics.profile import SAME_DEPTH, Layer, Profile, is_in_feet
from consol_lib.units import Q
from consol_lib.working.numbers import as_given, written

_COLOURS = {"clay": CLAY, "marsh": CLAY, "peat": CLAY, "sand": SAND, "gravel": SAND, "fill": SAND, "rock": FAINT}
_LEFT = 0.54  # the share of the width that lies left of the centre line, where the layers are named
_LINE = 0.2  # inches from one line of text to the next


@dataclass(frozen=True)
class Site:
    """Lengths are in metres, and depths are below the original surface. `heads` are above the water table."""

    ground: Profile
    load: str = ""
    width: float = 0
    base: float = 0
    point: float | None = None
    spread: bool = False
    fill: float = 0
    heads: Mapping[str, float] | None = None
    drained: Sequence[float] = ()
    sealed: Sequence[float] = ()
    lowered: float = 0  # the depth of the water table after pumping
    drains: str = ""  # the spacing of vertical drains between the outermost drained faces
    untold: Collection[str] = ()  # what a student must find, and so has no number: "width", "fill", "z" or "head"

    def sketch(self) -> Sketch:
        reach = (self.width + self.spread * abs(self._below_base)) / 2 or 1
        top = min(self._surface, *(self._level - head for head in (self.heads or {"": -np.inf}).values()))
        height = 3.9 if self.width or self.heads else 3.2
        return Sketch(self._prepare, self._paint, (-reach, reach, self._depths[-1], top), self._described(), height)

    @property
    def _depths(self) -> Array:
        return np.asarray(self.ground.depths.magnitude)

    @property
    def _level(self) -> float:
        return float(self.ground.water_table.m_as("m"))

    @property
    def _surface(self) -> float:
        return min(self._level, -self.fill, 0)

    @property
    def _below_base(self) -> float:
        return 0 if self.point is None else self.point - self.base

    @property
    def _unit(self) -> str:
        return "ft" if is_in_feet(self.ground) else "m"

    def _said(self, metres: float) -> str:
        return f"{written(metres / (0.3048 if self._unit == 'ft' else 1), 4, trim=True)} {self._unit}"

    def _told(self, name: str, metres: float) -> str:
        return "?" if name in self.untold else self._said(metres)

    def _on_a_line(self, y: float, inch: float) -> bool:
        """Whether words at this depth would be struck through."""
        return any(abs(line - y) < 0.09 * inch for line in (*self._depths, *self.drained, *self.sealed, self._level))

    def _prepare(self, ax: Axes) -> None:
        """Add room for the words above the ground. With a foundation, a metre is as long across as it is down."""
        (_, reach), (bottom, top), (wide, high) = ax.get_xlim(), ax.get_ylim(), _room(ax)
        headroom = 0.25 + 0.4 * bool(self.load and not self.fill) + 0.3 * bool(self.width)
        metres = max((bottom - top) / (high - headroom - 0.05), reach / (0.28 * wide) * bool(self.width))  # an inch
        ax.set_xlim(-_LEFT * wide * metres, (1 - _LEFT) * wide * metres)
        unit = Q(1, self._unit).m_as("m")
        ticks = sections.round_depths(bottom / unit, most=max(int(bottom / metres / 0.28), 1))
        ax.set_yticks(ticks * unit, [f"{tick:g}" for tick in ticks])
        ax.set(xticks=[], ylabel=f"Depth ({self._unit})", ylim=(bottom + 0.05 * metres, top - headroom * metres))
        ax.spines["bottom"].set_visible(False)
        ax.spines["left"].set_bounds(0, bottom)
        if self.width:
            ax.set_aspect("equal")

    def _paint(self, ax: Axes) -> None:
        (left, right), (wide, _) = ax.get_xlim(), _room(ax)
        inch, roomy = (right - left) / wide, wide > WIDTH / 2
        edge = right - 0.62 * inch  # beyond it are the thicknesses
        self._soils(ax, left, edge, inch, roomy)
        self._water_and_faces(ax, left, edge, inch, roomy)
        if self.width:
            self._foundation(ax, inch, roomy)
        elif self.load and not self.fill:
            sections.wide_load(ax, self._surface, 0.3 * inch, "", (left + 0.1 * inch, edge - 0.1 * inch))
            _words(ax, left + 0.1 * inch, self._surface - 0.45 * inch, f"wide load, {self.load}")
        if self.heads:
            self._standpipe(ax, inch, roomy)
        if self.point is not None:
            charts.dot(ax, 0, self.point)
            if not self.width and roomy:
                _words(
                    ax,
                    0.12 * inch,
                    self.point,
                    f"depth {self._said(self.point)}",
                    backed=self._on_a_line(self.point, inch),
                )

    def _soils(self, ax: Axes, left: float, edge: float, inch: float, roomy: bool) -> None:
        tops, bases = list(self._depths[:-1]), list(self._depths[1:])
        names = [_label(layer, roomy) for layer in self.ground.layers]
        sizes = [as_given(layer.thickness) for layer in self.ground.layers]
        if self._level < 0:
            sections.block(ax, left, self._level, edge - left, -self._level, WATER_TINT)
        for layer, top, base in zip(self.ground.layers, tops, bases, strict=True):
            sections.block(ax, left, top, edge - left, base - top, _colour(layer))
        _rules(ax, self._depths, (left, edge), MUTED, lw=0.8)
        if self.fill:
            sections.block(ax, left, -self.fill, edge - left, self.fill, "#fdf9ec", hatch="..", edgecolor=FAINT)
            tops, bases, sizes = [-self.fill, *tops], [0, *bases], [self._told("fill", self.fill), *sizes]
            names = [f"new fill, adding {self.load}" if self.load else "new fill", *names]
        x = edge + 0.09 * inch
        charts.line(ax, [x] * (len(tops) + 1), [tops[0], *bases], INK, lw=0.8, marker="_", ms=9, mew=0.8)
        middles = _apart((np.array(tops) + bases) / 2, _LINE * inch, ax)
        for y, name, size in zip(middles, names, sizes, strict=True):
            _words(ax, left + 0.1 * inch, y, name, backed=self._on_a_line(y, inch))
            _words(ax, x + 0.08 * inch, y, size)

    def _water_and_faces(self, ax: Axes, left: float, edge: float, inch: float, roomy: bool) -> None:
        deepest = self._depths[-1]
        _rules(ax, self.drained, (left, edge), WATER, lw=2, ls="--")
        _rules(ax, self.sealed, (left, edge), SEALED, lw=4.5, solid_capstyle="butt")
        notes = [
            (y + 0.14 * inch * (1 if y < deepest - 0.25 * inch else -1), text, colour)
            for faces, text, colour in ((self.drained, "drained", WATER), (self.sealed, "impermeable", INK))
            for y in faces
        ]
        if self._level <= deepest:
            sections.water_table(ax, self._level, edge - 0.25 * inch, (left, edge))
            # At the surface, its name would lie among the arrows of a load.
            under = self._level - self._surface < 0.25 * inch and bool(self.load or self.width)
            place = f", {self._said(self._level)} down" * (self._level > 0 and self._level not in self._depths)
            notes.append((self._level + (0.13 if under else -0.12) * inch, "water table" + place, WATER))
        if self.lowered:
            sections.water_table(ax, self.lowered, edge - 0.25 * inch, (left, edge))
            notes.append((self.lowered - 0.12 * inch, f"lowered water table, {self._said(self.lowered)} down", WATER))
        if self.drains:
            top, base = min(self.drained), max(self.drained)
            across = np.linspace(-1.5 * inch, 1.5 * inch, 4)
            charts.line(ax, np.repeat(across, 3), np.tile([top, base, np.nan], 4), WATER, lw=3, solid_capstyle="butt")
            charts.dimension(ax, (across[1], (top + base) / 2), (across[2], (top + base) / 2))
            _words(ax, 0, (top + base) / 2 - 0.14 * inch, self.drains, ha="center")
            _words(ax, across[-1] + 0.1 * inch, (top + base) / 2, "drains", WATER)
        if roomy and notes:
            heights, texts, colours = zip(*sorted(notes), strict=True)
            for y, text, colour in zip(_apart(heights, 0.9 * _LINE * inch, ax), texts, colours, strict=True):
                _words(ax, edge - 0.4 * inch, y, text, colour, ha="right", backed=self._on_a_line(y, inch))

    def _foundation(self, ax: Axes, inch: float, roomy: bool) -> None:
        half, slab = self.width / 2, self.base - 0.08 * inch
        sections.block(ax, -half, 0, self.width, self.base, "white", zorder=2.1)
        sections.block(ax, -half, slab, self.width, 0.08 * inch, SEALED, zorder=2.1)
        above = min(self._surface, slab - 0.28 * inch * bool(self.load)) - 0.13 * inch
        charts.dimension(ax, (-half, above), (half, above))
        _words(ax, 0, above - 0.13 * inch, f"width {self._told('width', self.width)}", ha="center")
        if self.load:
            arrows = int(np.clip(self.width / inch / 0.2, 2, 9))
            sections.wide_load(ax, slab, 0.25 * inch, "", (-0.85 * half, 0.85 * half), arrows)
            _words(ax, 0, above - 0.33 * inch, f"$q$ = {self.load}", ha="center", maths=True)
        if self.base and roomy:
            x = half + 0.12 * inch
            charts.dimension(ax, (x, 0), (x, self.base))
            # Above the ground, where no note on the water table can reach it.
            _words(ax, x - 0.04 * inch, -0.13 * inch, f"$D_f$ = {self._said(self.base)}", maths=True)
        if self.point is not None and (z := self._below_base) > 0:
            charts.dimension(ax, (0, self.base), (0, self.point))
            if roomy:
                y = self.base + max(z / 2, 0.2 * inch)
                y += 0.18 * inch * self._on_a_line(y, inch)
                _words(ax, 0.08 * inch, y, "$z$" if "z" in self.untold else f"$z$ = {self._said(z)}", maths=True)
            if self.spread:
                x = [-half, -half - z / 2, half + z / 2, half]
                charts.line(ax, x, [self.base, self.point, self.point, self.base], SKELETON, lw=1.6, ls="--")
                spread = f"spread to {self._said(self.width + z)}"
                _words(ax, 0, self.point + 0.17 * inch, spread if roomy else "", ha="center")

    def _standpipe(self, ax: Axes, inch: float, roomy: bool) -> None:
        assert self.heads and self.point is not None
        levels, half = [self._level - head for head in self.heads.values()], 0.05 * inch
        top = min(*levels, self._surface) - 0.12 * inch
        sections.block(ax, -half, top, 2 * half, self.point - top, "white", edgecolor=INK, linewidth=1, zorder=3)
        sections.block(ax, -half, levels[-1], 2 * half, self.point - levels[-1], WATER, zorder=3)
        charts.dimension(ax, (-0.2 * inch, self._level), (-0.2 * inch, levels[-1]))
        _rules(ax, levels, (-0.2 * inch, 0.2 * inch), WATER, lw=1)
        heights, names = zip(*sorted(zip(levels, self.heads, strict=True)), strict=True)
        for y, name in zip(_apart(heights, _LINE * inch, ax), names, strict=True):
            text = self._said(self.heads[name]) + " above the water table" * roomy
            text = name if "head" in self.untold else f"{name}: {text}" if name else text
            _words(ax, 0.25 * inch, y, text, WATER, backed=True)

    def _described(self) -> str:
        layers = ", then ".join(f"{as_given(layer.thickness)} of {layer.name}" for layer in self.ground.layers)
        where = f"{self._said(abs(self._level))} {'down' if self._level > 0 else 'above it'}"
        where = "at the surface" if abs(self._level) < SAME_DEPTH else where
        marked = "tip of a standpipe" if self.heads else "dot"
        sentences = (
            (f"The ground in section: {layers}, with the water table {where}.", True),
            (
                "New fill lies on it." if "fill" in self.untold else f"{self._said(self.fill)} of new fill lies on it.",
                self.fill,
            ),
            (f"Wells lower the water table to {self._said(self.lowered)} down.", self.lowered),
            (f"Vertical drains are {self.drains} apart.", self.drains),
            (f"A wide load of {self.load} acts.", self.load and not self.width),
            (f"The foundation is {self._said(self.width)} wide.", self.width and "width" not in self.untold),
            ("The foundation's width is to be found, and is not to scale.", "width" in self.untold),
            (f"It applies {self.load}.", self.width and self.load),
            ("Orange dashes show the load spreading at 2:1.", self.spread),
            ("Dashed blue lines are drained faces.", self.drained),
            ("A thick line is an impermeable face.", self.sealed),
            (f"The {marked} is {self._said(self.point or 0)} down.", self.point is not None),
        )
        return " ".join(sentence for sentence, holds in sentences if holds)


def _room(ax: Axes) -> tuple[float, float]:
    """About how many inches the axes will have, across and down, once the figure is laid out."""
    figure = charts.figure_of(ax)
    alone = len(figure.axes) == 1
    return (WIDTH - 0.8 if alone else 3.5), figure.get_figheight() - (0.15 if alone else 0.7)


def _apart(depths: Sequence[float] | Array, gap: float, ax: Axes) -> Array:
    """Depths for words, in order, moved down where they would crowd, and then back up from the bottom."""
    steps = gap * np.arange(len(depths))
    lowered = np.maximum.accumulate(depths - steps) + steps
    return np.asarray(np.minimum(lowered, ax.get_ylim()[0] - gap / 2 - steps[::-1]))


def _words(
    ax: Axes,
    x: float,
    y: float,
    text: str,
    colour: str = INK,
    ha: str = "left",
    backed: bool = False,
    maths: bool = False,
) -> None:
    backing = {"facecolor": "white", "pad": 1.5, "linewidth": 0} if backed else None
    ax.text(x, y, text, color=colour, ha=ha, va="center", size=10, parse_math=maths, bbox=backing)


def _label(layer: Layer, in_full: bool) -> str:
    parts = [layer.name]
    for weight, state in ((layer.unit_weight, ""), (layer.saturated_unit_weight, " saturated")):
        if in_full and weight is not None:
            parts.append(written(weight, 4, trim=True) + state)
    return ", ".join(parts)


def _colour(layer: Layer) -> str:
    """By the last soil that the name mentions, so that "sandy clay" is a clay."""
    soil = max(_COLOURS, key=layer.name.lower().rfind)
    return _COLOURS[soil] if soil in layer.name.lower() else "#ebe5d5"


def _rules(ax: Axes, depths: Sequence[float] | Array, span: tuple[float, float], colour: str, **style: object) -> None:
    if len(depths):
        charts.line(ax, np.tile([*span, np.nan], len(depths)), np.repeat(depths, 3), colour, **style)
