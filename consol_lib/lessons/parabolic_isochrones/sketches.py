"""The drawings in this lesson's problems."""

from __future__ import annotations

from matplotlib.axes import Axes

from consol_lib.display import charts
from consol_lib.display.sketch import Sketch
from consol_lib.display.style import WATER


def isochrone(peak: float, load: float, thickness: float) -> Sketch:
    def prepare(ax: Axes) -> None:
        ax.set(xlabel="Excess pore water pressure u (kPa)", ylabel="Depth in the clay (m)")
        charts.graph_paper(ax)

    Z = charts.DEPTHS
    alt = "An isochrone on graph paper. The pressure is zero at the top of the clay, and greatest at its base."
    limits = (0, load, thickness, 0)
    return Sketch(prepare, lambda ax: charts.line(ax, peak * (2 * Z - Z**2), thickness * Z, WATER), limits, alt, 3.8)
