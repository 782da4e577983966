"""The run that `cl.consolidate` returns for soft clay."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from consol_lib import arguments
from consol_lib.arguments import Array, Measure, Numbers
from consol_lib.errors import InputError
from consol_lib.mechanics.run import Consolidation, Degree, points
from consol_lib.mechanics.section import SAME_DEPTH, Section
from consol_lib.mechanics.soft.cells import Cells
from consol_lib.mechanics.soft.flow import Flow, State
from consol_lib.mechanics.soft.loading import Loading
from consol_lib.mechanics.soft.stepping import Stepper

_FOR_EVER = 1e12  # years


class SoftRun(Consolidation):
    """A run with creep has no end, so it is worked out only as far as it is asked."""

    def __init__(self, section: Section, cells: Cells, loading: Loading, *, large: bool) -> None:
        super().__init__(section, loading.corners)
        self._section, self._cells, self._loading = section, cells, loading
        self._flow = Flow(cells, loading.fill, large=large)
        self._creeps = self._flow.skeleton.creeps
        self._end = loading.corners[-1] + _FOR_EVER
        self._steps = Stepper(self._flow, loading)
        self._steps.reach(loading.corners[-1] + 1 / 365.25 if self._creeps else self._end)

    def void_ratio(self, z: Measure, t: Measure) -> Numbers:
        """e, of the clay that was at a depth before loading. On an interface it is that of the lower layer.

        Parameters
        ----------
        z : length
            The depth below the top of the first layer. With an array of times, z[:, None] gives a grid.
        t : time
            From the zero of the load's history.

        Returns
        -------
        number

        Examples
        --------
        >>> clay = cl.SoftClay(thickness="10 m", e0=2.7, Cc=1.0, Cr=0.1, k="1.2e-9 m/s", Ck=1.3, Gs=1)
        >>> run = cl.consolidate([clay], load="360 kPa", overburden="40 kPa", drainage="both")
        >>> print(f"{run.void_ratio('0 m', '1 yr'):.2f}")
        1.70
        """
        return arguments.result(self._at_points(lambda state: state.e, *points(self._section, z, t)))

    def __repr__(self) -> str:
        ending = "with creep" if self._creeps else f"to {self._settled(self._steps.states[-1]) * 1000:.0f} mm"
        return f"Consolidation of {self._section.faces[-1]:.4g} m of soft ground, {ending}"

    def _load(self, t: Array) -> Array:
        placed, fill = self._loading.at(t)[..., 0], self._loading.fill
        return np.asarray(placed if fill is None else fill.net(placed, self._settlement(t)))

    def _pressure(self, z: Array, t: Array) -> Array:
        u = self._load(t) * self._section.share_at(z) - self._at_points(self._gain, z, t)
        faces = self._section.faces
        outside = self._loading.at(t)
        for face in faces[self._section.drained]:
            fixed = outside[..., 1] if face == 0 else outside[..., 2] if face == faces[-1] else 0
            u = np.where(np.abs(z - face) <= SAME_DEPTH * faces[-1], fixed, u)
        return np.asarray(u)

    def _settlement(self, t: Array) -> Array:
        return self._at_times(self._settled, t)

    def _final_settlement(self) -> float:
        return self._settled(self._last_state())

    def _degree(self, by_settlement: bool) -> Degree:
        cells, loading = self._cells, self._loading
        measure = self._settled if by_settlement else lambda state: float(self._gain(state) @ cells.thickness)
        if self._creeps and not (by_settlement or loading.fill or loading.has_heads):
            final = float(loading.after[-1, 0] * cells.share @ cells.thickness)
        else:
            final = measure(self._last_state())
        if abs(final) <= 1e-6 * max(abs(measure(state)) for state in self._steps.states) + 1e-12:
            what = "settlement" if by_settlement else "gain in effective stress"
            raise InputError(f"The load ends at zero, so there is no final {what} to take a share of. Use .settlement.")
        return lambda t: self._at_times(measure, t) / final

    def _times_to_search(self, degree: Degree, U: float) -> Array:
        steps = self._steps
        while steps.times[-1] < self._end and degree(np.array(steps.times[-1])) < U:
            steps.reach(4 * steps.times[-1])
        return np.unique(steps.times)

    def _last_state(self) -> State:
        if self._creeps:
            raise InputError(
                "Creep never ends, so there is no final settlement, and no degree to measure against it. "
                "Ask for the settlement at the end of the design life, as in .settlement('50 yr')."
            )
        last = self._steps.states[-1]
        q, *heads = self._loading.after[-1]
        u = self._cells.share * self._flow.net_load(q, last.e)[0] - self._gain(last)
        if np.abs(u - np.clip(u, min(0, *heads), max(0, *heads))).max() > 1e-3 * self._steps.stress_scale:
            raise InputError("The permeability is so low that the clay has not finished in a million million years.")
        return last

    def _settled(self, state: State) -> float:
        return self._flow.settlement(state.e)

    def _gain(self, state: State) -> Array:
        return np.asarray(np.exp(state.x) - self._cells.sigma0)

    def _at_times(self, measure: Callable[[State], float], t: Array) -> Array:
        rows, weights = self._steps.weights(self._limited(t))
        return np.asarray((np.array([measure(state) for state in self._steps.states])[rows] * weights).sum(axis=-1))

    def _at_points(self, values: Callable[[State], Array], z: Array, t: Array) -> Array:
        """A straight line between the middles of the cells, and a parabola between the steps."""
        rows, weights = self._steps.weights(self._limited(t))
        table = np.array([values(state) for state in self._steps.states])
        depths = self._cells.z
        above = np.minimum(np.searchsorted(depths, z + SAME_DEPTH * depths[-1]), len(depths) - 1)[..., None] - 1
        part = (z[..., None] - depths[above]) / (depths[above + 1] - depths[above])
        return np.asarray((((1 - part) * table[rows, above] + part * table[rows, above + 1]) * weights).sum(axis=-1))

    def _limited(self, t: Array) -> Array:
        if np.any(t > self._end):
            self._last_state()  # which refuses, unless nothing changes any more
        return np.asarray(np.minimum(t, self._end))
