"""A ground profile that draws itself."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from consol_lib.arguments import LENGTH, STRESS, Measure, one, single
from consol_lib.display import charts
from consol_lib.display.picture import Drawing, drawn
from consol_lib.display.sketch import Sketch, framed
from consol_lib.display.style import INK, SKELETON, WATER
from consol_lib.drawings.site import Site
from consol_lib.errors import InputError
from consol_lib.mechanics.profile import Profile, depths_in
from consol_lib.units import Q
from consol_lib.working.numbers import written


class Ground(Profile, Drawing):
    """Level ground with still groundwater. It gives the stresses at any depth: σ′v = Σ γ h − γw (z − zw).

    As the last line of a cell it draws itself and them. It has `.figure` and `.save(path)`.

    Parameters
    ----------
    layers : list of cl.Layer
        From the surface down.
    water_table : length
        zw, its depth. It is negative if water stands above the ground.
    gamma_w : unit weight
        γw, of water.

    Examples
    --------
    >>> ground = cl.Ground([cl.Layer("clay", thickness="6 m", unit_weight="18 kN/m3")], water_table="1 m")
    >>> ground.effective_stress("3 m")
    34.4 kPa
    """

    def draw(
        self,
        *,
        load: Measure | None = None,
        width: Measure | None = None,
        base: Measure = "0 m",
        z: Measure | None = None,
        drained: Measure | None = None,
        sealed: Measure | None = None,
        fill: Measure | None = None,
        spread: bool = False,
        piezometer: Measure | Mapping[str, Measure] | None = None,
    ) -> Sketch:
        """The section, with its dimensions. With a foundation, it has the same scale across as down.

        Parameters
        ----------
        load : stress, optional
            A wide pressure on the surface, or that of a foundation.
        width, base : length, optional
            The foundation's width, and the depth of its underside.
        z : length, optional
            The depth of a point to mark, under the centre.
        drained, sealed : length or list of lengths, optional
            The depths of faces that drain, and of those that are impermeable.
        fill : length, optional
            The thickness of new fill on the surface. It is drawn in place of the arrows of a wide load.
        spread : True or False
            Whether to show the foundation's load spreading at 2:1, down to `z`.
        piezometer : length, or dictionary of lengths, optional
            How far the water stands above the water table, in a standpipe with its tip at `z`. A dictionary names
            several levels, and the pipe is filled to the last.

        Returns
        -------
        a drawing
            It shows itself as the last line of a cell, and has `.figure` and `.save(path)`.

        Examples
        --------
        >>> ground = cl.Ground([cl.Layer("clay", thickness="6 m", unit_weight="18 kN/m3")], water_table="1 m")
        >>> section = ground.draw(load="100 kPa", width="2 m", z="3 m")
        """
        marks = {"drained": drained, "sealed": sealed, "fill": fill, "spread": spread, "piezometer": piezometer}
        return site_of(self, load=load, width=width, base=base, z=z, **marks).sketch()  # type: ignore[arg-type]

    @cached_property
    def figure(self) -> Figure:
        """The section, with the stresses beside it if every layer's weight is known."""
        sketch = self.draw()

        def draw(figure: Figure) -> None:
            section, chart = figure.subplots(1, 2, width_ratios=[1, 1.5], sharey=True)
            sketch.paint(framed(section, [sketch]))
            stress_axes(chart, 1.12 * self.total_stress(self.depths[-1]).magnitude)
            paint_stresses(chart, self)

        return drawn(draw) if self._is_weighed else sketch.figure

    @cached_property
    def alt(self) -> str:  # type: ignore[override]
        beside = " Beside it are the total stress, the hydrostatic pore water pressure and the effective stress."
        return self.draw().alt + beside * self._is_weighed

    @property
    def _is_weighed(self) -> bool:
        try:
            self.total_stress(self.depths)
        except InputError:
            return False
        return True


def site_of(
    ground: Profile,
    *,
    load: Measure | None = None,
    width: Measure | None = None,
    base: Measure = "0 m",
    z: Measure | None = None,
    drained: Measure | None = None,
    sealed: Measure | None = None,
    fill: Measure | None = None,
    spread: bool = False,
    piezometer: Measure | Mapping[str, Measure] | None = None,
) -> Site:
    """What `Ground.draw` draws, once its arguments are checked."""
    if z is None and (spread or piezometer is not None):
        raise InputError("Give z as well: the depth to which the load spreads, or that of the piezometer's tip.")
    if width is None and spread:
        raise InputError("Give width as well: a wide load does not spread.")
    heads = piezometer if isinstance(piezometer, Mapping) else {} if piezometer is None else {"": piezometer}
    return Site(
        ground,
        load="" if load is None else written(one(load, "load", STRESS, "any"), 4, trim=True),
        width=0 if width is None else single(width, "width", LENGTH),
        base=_one_depth(ground, base, "base"),
        point=None if z is None else _one_depth(ground, z, "z"),
        spread=bool(spread),
        fill=0 if fill is None else single(fill, "fill", LENGTH, "non-negative"),
        heads={str(name): single(head, "piezometer", LENGTH, "any") for name, head in heads.items()},
        drained=[] if drained is None else list(depths_in(ground, drained, "drained").flat),
        sealed=[] if sealed is None else list(depths_in(ground, sealed, "sealed").flat),
    )


def _one_depth(ground: Profile, depth: Measure, name: str) -> float:
    return float(depths_in(ground, one(depth, name, LENGTH, "non-negative"), name))


def stress_axes(ax: Axes, most: float) -> None:
    ax.set(xlim=(0, most), xlabel="Stress (kPa)")
    for x, text, colour in (
        (0, "hydrostatic $u_h$", WATER),
        (0.34, "effective $σ′_v$", SKELETON),
        (0.64, "total $σ_v$ (dashed)", INK),
    ):
        ax.text(x + 0.01, 1.02, text, color=colour, transform=ax.transAxes)


def paint_stresses(ax: Axes, profile: Profile) -> None:
    faces = profile.depths.magnitude
    z = np.unique(np.r_[faces, np.clip(profile.water_table.m_as("m"), 0, faces[-1])])
    depths = Q(z, "m")
    charts.line(ax, profile.pore_pressure(depths).magnitude, z, WATER, clip_on=False)
    charts.line(ax, profile.effective_stress(depths).magnitude, z, SKELETON)
    charts.line(ax, profile.total_stress(depths).magnitude, z, INK, ls="--", lw=1.4)
