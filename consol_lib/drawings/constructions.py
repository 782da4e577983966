"""Laboratory readings, and the constructions on them, drawn as they would be by hand."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, Literal

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from consol_lib.arguments import Array, option
from consol_lib.display import charts
from consol_lib.display.picture import Picture
from consol_lib.display.style import INK, MUTED, SKELETON
from consol_lib.errors import InputError
from consol_lib.lab.curves import smooth_through
from consol_lib.lab.drawing import Construction
from consol_lib.lab.field_curve import FieldCurve
from consol_lib.lab.log_time import LogTime
from consol_lib.lab.preconsolidation import METHODS, Preconsolidation
from consol_lib.lab.records import CompressionCurve, Record
from consol_lib.lab.root_time import RootTime
from consol_lib.rounding import rounded
from consol_lib.working.numbers import written

HOW_TO_READ = {
    "root": "Taylor's root-time construction. The solid line follows the straight part. The dashed line is 1.15 times "
    "as far from the vertical axis, and cuts the curve at 90 % consolidation.",
    "log": "Casagrande's log-time construction. The lines on the left find d0 by the 1:4 rule. The steepest tangent "
    "meets the dashed line of secondary compression at d100, and t50 is read halfway between d0 and d100.",
    "casagrande": "Casagrande's construction. The dotted lines are the horizontal and the tangent at the point of "
    "greatest curvature. Their bisector meets the dashed virgin compression line at σ′p.",
    "pacheco_silva": "Pacheco Silva's construction. The solid path goes across at e0 to the dashed virgin compression "
    "line, down to the curve, and across to meet that line again at σ′p.",
    "work": "The work method. The work done on the clay follows one straight line before yield and a steeper, dashed "
    "one after it. They meet at σ′p.",
    "field": "Schmertmann's construction. The field curve starts from σ′v0 and e0, follows the slope Cr to σ′p if the "
    "clay is overconsolidated, and runs straight to meet the dashed laboratory virgin compression line at 0.42 e0.",
}
# What each kind of line is.
_KEYS: dict[str, dict[str, str]] = {
    "root": {"-": "straight part", "--": "1.15 line"},
    "log": {"-": "tangent; 1:4 rule", "--": "secondary line"},
    "casagrande": {":": "level; tangent", "-": "bisector", "--": "virgin line"},
    "pacheco_silva": {"-": "path from $e_0$", "--": "virgin line"},
    "work": {"-": "before yield", "--": "after yield"},
}
_DASHES = {"1.15": "--", "tail": "--", "virgin line": "--", "after yield": "--", "horizontal": ":", "tangent": "-"}
_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


def kind_of(fit: Construction) -> str:
    if isinstance(fit, FieldCurve):
        return "field"
    if not isinstance(fit, RootTime | LogTime | Preconsolidation):
        raise InputError("This draws what cl.root_time, cl.log_time, cl.preconsolidation or cl.field_curve returns.")
    return fit.method if isinstance(fit, Preconsolidation) else "root" if isinstance(fit, RootTime) else "log"


def construction(*fits: Construction, unit: Literal["mm", "in"] = "mm") -> Picture:
    """One construction, or two or three side by side.

    Parameters
    ----------
    *fits : what `cl.root_time`, `cl.log_time`, `cl.preconsolidation` or `cl.field_curve` returns
    unit : "mm" or "in"
        Of the settlement in a time construction. With "in", cv is shown in ft²/day.

    Returns
    -------
    a drawing
        It shows itself as the last line of a cell, and has `.figure` and `.save(path)`.

    Examples
    --------
    >>> picture = cl.figures.construction(cl.preconsolidation(cl.simulated_test().curve))
    """
    kinds = [kind_of(fit) for fit in fits]
    if not 1 <= len(fits) <= 3:
        raise InputError(f"One figure holds one to three constructions, and not {len(fits)}.")
    if option(unit, "unit", ("mm", "in")) == "in":
        fits = tuple(_in_inches(fit) if isinstance(fit, RootTime | LogTime) else fit for fit in fits)

    def draw(figure: Figure) -> None:
        for ax, fit in zip(figure.subplots(1, len(fits), squeeze=False)[0], fits, strict=True):
            prepare(ax, fit)
            paint(ax, fit)
            ax.set_title(_result(fit))
            charts.graph_paper(ax, faint=True)
            _name_lines(ax, fit, alone=len(fits) == 1)

    notes = dict.fromkeys(note for fit in fits for note in fit.notes)
    return Picture(draw, alt=" ".join([*dict.fromkeys(HOW_TO_READ[kind] for kind in kinds), *notes]), height=4.3)


def _name_lines(ax: Axes, fit: Construction, alone: bool) -> None:
    """A key under the axes, where it can hide nothing."""
    if names := _KEYS.get(kind_of(fit)):
        lines = [Line2D([], [], color=INK, lw=1.2, ls=dash) for dash in names]
        place: dict[str, Any] = {"loc": "upper center", "bbox_to_anchor": (0.5, -0.15), "ncols": 3 if alone else 2}
        key = ax.legend(lines, names.values(), fontsize=9, handlelength=1.6, columnspacing=0.9, **place)
        key.set_in_layout(False)  # a wide key would squeeze its axes
        ax.xaxis.label.set_text(ax.get_xlabel() + "\n" * (1 + (len(names) > place["ncols"])))  # room for it


def _in_inches(fit: RootTime | LogTime) -> Construction:
    """A copy in which everything that is drawn is in US units."""
    return replace(
        fit,
        cv=fit.cv.to("ft2/day"),
        d0=fit.d0.to("in"),
        d100=fit.d100.to("in"),
        readings=replace(fit.readings, settlement=fit.readings.settlement.to("in")),
        points={name: (t, d.to("in")) for name, (t, d) in fit.points.items()},
        lines={name: (t, d.to("in")) for name, (t, d) in fit.lines.items()},
    )


def readings(record: Record | CompressionCurve) -> Picture:
    """An increment against root time and log time, or a compression curve, with nothing drawn on it.

    Parameters
    ----------
    record : what `cl.read_increment` or `cl.read_compression` returns

    Returns
    -------
    a drawing
        It shows itself as the last line of a cell, and has `.figure` and `.save(path)`.

    Examples
    --------
    >>> picture = cl.figures.readings(cl.simulated_test().curve)
    """
    if isinstance(record, CompressionCurve):
        alt = "Void ratio against the logarithm of stress, with the readings joined in the order of the test."

        def draw_curve(figure: Figure) -> None:
            curve_axes(ax := figure.add_subplot(), record)
            charts.graph_paper(ax, faint=True)

        return Picture(draw_curve, alt=alt)
    if not isinstance(record, Record):
        raise InputError("This draws what cl.read_increment or cl.read_compression returns.")
    time, moved = _thinned(record)

    def draw(figure: Figure) -> None:
        for ax, root in zip(figure.subplots(1, 2), (True, False), strict=True):
            time_axes(ax, time, moved, root=root)
            charts.graph_paper(ax, faint=True)

    return Picture(draw, alt="Settlement against the square root of time, and against its logarithm.")


def glance(record: Record | CompressionCurve | None) -> Picture:
    """A compression curve, or an increment against log time, in a figure of half the usual width."""

    def draw(figure: Figure) -> None:
        figure.set_figwidth(4.2)
        ax = figure.add_subplot()
        if isinstance(record, CompressionCurve):
            curve_axes(ax, record)
        elif record:
            time_axes(ax, *_thinned(record), root=False)
        charts.graph_paper(ax, faint=True)

    return Picture(draw, alt="The readings as they were understood.", height=3.2)


def _thinned(record: Record) -> tuple[Array, Array]:
    """In minutes and mm, after time zero. A logger's rows are far more than a page can show."""
    time, moved = record.time.m_as("min"), record.settlement.m_as("mm")
    kept = np.flatnonzero(time > 0)
    kept = kept[np.unique(np.floor(60 * np.log10(time[kept])), return_index=True)[1]]
    if len(kept) < 2:
        raise InputError("There are fewer than two readings after time zero, so there is nothing to draw.")
    return time[kept], moved[kept]


def _result(fit: Construction) -> str:
    if isinstance(fit, FieldCurve):
        return f"Schmertmann\nfield $C_c$ = {rounded(fit.Cc)}"
    if isinstance(fit, Preconsolidation):
        return f"{METHODS[fit.method]}\n$\\sigma'_p$ = {written(fit.sigma_p)}"
    assert isinstance(fit, RootTime | LogTime)
    time = f"$t_{{90}}$ = {written(fit.t90)}" if isinstance(fit, RootTime) else f"$t_{{50}}$ = {written(fit.t50)}"
    return f"{time}, $c_v$ = {written(fit.cv)}"


def number_step(ax: Axes, number: int, x: float, y: float, offset: tuple[float, float] = (0, 0)) -> None:
    """The number of a step in a circle, so many points away from (x, y)."""
    circle = {"boxstyle": "circle,pad=0.2", "facecolor": "white", "edgecolor": INK, "linewidth": 0.9}
    ax.annotate(str(number), (x, y), offset, textcoords="offset points", ha="center", va="center", bbox=circle, size=10)


def _padded(values: Sequence[float] | Array) -> tuple[float, float]:
    low, high = float(np.min(values)), float(np.max(values))
    margin = 0.08 * (high - low or 1)
    return low - margin, high + margin


def time_axes(ax: Axes, t: Array, d: Array, *, root: bool, last: float = np.inf, also: Sequence[float] = ()) -> None:
    """The readings, up to the time `last`, with a smooth curve through them and room for the settlements `also`."""
    smooth = np.geomspace(t[0], min(last, t[-1]), 300)
    curve = smooth_through(np.log(t), d)(np.log(smooth))
    place = np.sqrt if root else np.asarray
    ax.set(ylim=_padded([*curve, *also])[::-1], ylabel="Settlement $d$ (mm)")
    if root:
        ax.set(xlim=(0, 1.02 * np.sqrt(smooth[-1])), xlabel="Square root of time (√min)")
    else:
        ax.set(xlim=(t[0] / 1.5, t[-1] * 1.3), xlabel="Time (min, log scale)")
        charts.log_axis(ax)
    charts.line(ax, place(smooth), curve, SKELETON, lw=1.6)
    charts.line(ax, place(t), d, SKELETON, ls="", marker="o", ms=5 if len(t) < 50 else 2.5)


def curve_axes(ax: Axes, curve: CompressionCurve, also: Sequence[float] = (), stresses: Sequence[float] = ()) -> None:
    """The curve, with room for the void ratios `also` and for `stresses` in kPa."""
    loaded = curve.stress.magnitude > 0
    stress, e = curve.stress.m_as("kPa")[loaded], curve.void_ratio[loaded]
    if not len(stress):
        raise InputError("Every stress is zero, so there is no curve to draw.")
    shown = np.r_[stress, stresses]
    ax.set(xlim=(shown.min() / 1.3, shown.max() * 1.3), ylim=_padded([*e, *also]))
    ax.set(xlabel="σ′ (kPa, log scale)", ylabel="Void ratio $e$")
    charts.log_axis(ax)
    if ax.get_position().width < 0.5:
        low, high = ax.get_xlim()
        choices = (np.outer(10.0 ** np.arange(-2, 7), within).ravel() for within in ((1,), (1, 3), (1, 2, 5)))
        inside = [ticks[(ticks >= low) & (ticks <= high)] for ticks in choices]
        ticks = next(
            (ticks for ticks in inside if len(ticks) > 2), inside[-1] if len(inside[-1]) else ax.get_xticks()[::2]
        )
        ax.set_xticks(ticks, [f"{tick:g}" for tick in ticks])
    highest = stress > np.maximum.accumulate(np.r_[0, stress[:-1]])
    charts.line(ax, stress, e, SKELETON, ls="", marker="o", ms=5 if len(e) < 50 else 2.5)
    # First loading is a smooth curve, as the constructions take it. The loops are joined with a ruler.
    in_loop = np.where(highest & np.r_[True, highest[:-1]] & np.r_[highest[1:], True], np.nan, e)
    charts.line(ax, stress, in_loop, SKELETON, lw=0.8)
    if highest.sum() > 1:
        smooth = np.geomspace(stress[0], stress.max(), 200)
        charts.line(ax, smooth, smooth_through(np.log(stress[highest]), e[highest])(np.log(smooth)), SKELETON, lw=1.6)


def work_axes(ax: Axes, stress: Array, work: Array, last: float) -> None:
    ax.set(xlim=(0, 1.03 * last), ylim=(0, 1.05 * float(np.interp(last, stress, work))))
    ax.set(xlabel="σ′ (kPa)", ylabel="Work done $W$ (kJ/m³)")
    charts.line(ax, stress, work, SKELETON, lw=1.2, marker="o", ms=5 if len(work) < 50 else 2.5)


def prepare(ax: Axes, fit: Construction) -> None:
    """The axes and the readings, framed to suit the construction."""
    if isinstance(fit, RootTime | LogTime):
        t, d, root = fit.readings.time.magnitude, fit.readings.settlement.magnitude, isinstance(fit, RootTime)
        last = 5 * fit.t90.magnitude if isinstance(fit, RootTime) else np.inf
        time_axes(ax, t, d, root=root, last=last, also=[fit.d0.magnitude, fit.d100.magnitude])
        ax.set_ylabel(f"Settlement $d$ ({fit.d0.units})")
    elif isinstance(fit, Preconsolidation) and fit.method == "work":
        stress, work = (values.magnitude for values in fit.lines["work"])
        work_axes(ax, stress, work, min(4 * fit.sigma_p.magnitude, stress[-1]))
    elif isinstance(fit, Preconsolidation):
        curve_axes(ax, fit.curve, also=fit.lines.get("path", ((), ()))[1])
    elif isinstance(fit, FieldCurve):
        stress, e = fit.lines["field curve"]
        room = 0.08 * np.ptp(e)  # for the labels
        curve_axes(ax, fit.curve, also=[e[0] + room, e[-1] - room], stresses=[*stress.magnitude, stress[0].m / 2])


def _paint_field(ax: Axes, fit: FieldCurve) -> None:
    (straight, on_it), (stress, e) = ((x.magnitude, y) for x, y in (fit.lines["virgin line"], fit.lines["field curve"]))
    charts.line(ax, straight, on_it, SKELETON, lw=1.2, ls="--")
    charts.line(ax, stress, e, INK, lw=1.8)
    charts.guide(ax, [ax.get_xlim()[0], stress[-1]], [e[-1], e[-1]])
    for point in zip(stress, e, strict=True):
        charts.dot(ax, *point, ms=7)
    charts.name_point(ax, stress[0], e[0], r"$\sigma'_{v0}$, $e_0$", (4, 19), "right")
    if "σ′p" in fit.points:
        charts.name_point(ax, stress[1], e[1], r"$\sigma'_p$, $e_1$", (6, 19), "left")
    charts.name_point(ax, stress[-1], e[-1], r"$\sigma'_\mathrm{end}$, 0.42 $e_0$", (-8, -5), "right")
    named = [Line2D([], [], color=INK, lw=1.8), Line2D([], [], color=SKELETON, lw=1.6, marker="o", ms=5)]
    ax.legend(named, ["field", "laboratory"], loc="upper right", frameon=False, handlelength=1.2)


def paint(ax: Axes, fit: Construction) -> None:
    if isinstance(fit, FieldCurve):
        _paint_field(ax, fit)
        return
    kind = kind_of(fit)

    def plain(x: object, y: object) -> tuple[Array, Array]:
        x, y = (np.asarray(getattr(value, "magnitude", value)) for value in (x, y))
        return np.sqrt(x) if kind == "root" else x, y

    for name, ends in fit.lines.items():
        if name != "work":
            dash = ":" if (kind, name) == ("casagrande", "tangent") else _DASHES.get(name, "-")
            charts.line(ax, *plain(*ends), INK, lw=1.2, ls=dash)
    levels = []
    for name, point in fit.points.items():
        x, y = map(float, plain(*point))
        charts.dot(ax, x, y, MUTED if name in ("knee", "last flat") else INK, ms=7, clip_on=True)
        if name in ("d90", "d50", "σ′p"):
            charts.guide(ax, [x, x], [y, ax.get_ylim()[0]])
        if name.startswith("d"):
            charts.guide(ax, [x, ax.get_xlim()[1]], [y, y])
            levels.append((min(max(y, ax.get_ylim()[1]), ax.get_ylim()[0]), name.translate(_SUBSCRIPTS), INK))
    charts.label_ends(ax, levels, gap=0.07)
