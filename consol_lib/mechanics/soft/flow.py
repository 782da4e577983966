"""One step in time: the water that each cell loses must equal the water that flows out of it.

The unknown is x = ln σ′, since e is nearly straight against it, and σ′ can then never be negative. Each cell's
equation involves only its neighbours, so each round of Newton's method solves a tridiagonal system.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from consol_lib.arguments import Array
from consol_lib.mechanics.soft.cells import Cells
from consol_lib.mechanics.soft.loading import Fill
from consol_lib.mechanics.soft.skeleton import Skeleton

_ROUNDS = 40
# The most that k/γw may be, which is a k of about 0.1 m/s. At a bare surface the e–log k line goes far beyond that,
# and rounding would then spoil the equations.
_LN_GRAVEL = np.log(3e5)
_OPEN = 1e100  # the conductance from a cell on a drained face to the outside, so great that it fixes u there


@dataclass(frozen=True)
class State:
    x: Array
    e: Array
    lost: Array  # the plastic part of the fall in e


@dataclass(frozen=True)
class Step:
    """solids × (e_old − e) = span × outflow, which is the form of backward Euler and of BDF2 alike."""

    before: State
    dt: float
    e_old: Array
    span: float
    load: float
    u_outside: Array  # for each cell, though only those on drained faces feel it


class Flow:
    def __init__(self, cells: Cells, fill: Fill | None, *, large: bool) -> None:
        self.cells, self.skeleton = cells, Skeleton(cells)
        self._fill, self._large = fill, large
        self._solids = solids = cells.solids
        self._per_gap = 1 / (solids[:-1] + solids[1:])
        self._per_e = np.log(10) / cells.Ck  # d ln k/de
        self._ln_k_at_no_voids = cells.ln_k - np.log(cells.gamma_w) - self._per_e * cells.e0  # of k/γw
        self._open = _OPEN * cells.drained
        self._drains = cells.to_drains * solids if cells.to_drains.any() else None

    def settlement(self, e: Array) -> float:
        return float((self.cells.e0 - e) @ self._solids)

    def solve(self, step: Step, x: Array, per_stress: Array, per_e: Array) -> State | None:
        """The state after the step, from the guess x, or None if Newton's method does not find it.

        It is close enough when the cells' errors in σ′ and e, weighted by the last two arguments, add up to a tenth.
        """
        before = step.before
        e, slope, lost = self.skeleton.void_ratio(x, before.x, before.lost, step.dt)
        for _ in range(_ROUNDS):
            dx = self._correction(step, x, e, slope)
            largest = np.abs(dx).max()
            if not largest < np.inf:
                return None
            if largest > 1:
                dx = np.clip(dx, -1, 1)
            x, expected = x + dx, e - slope * dx
            e, slope, lost = self.skeleton.void_ratio(x, before.x, before.lost, step.dt)
            # A small correction is not enough: it may have taken a cell across σ′p, where the slope changes.
            if largest < 0.03 and np.abs(e - expected) @ (per_e + per_stress * np.exp(x) / slope) < 0.1:
                return State(x, e, lost)
        return None

    def _correction(self, step: Step, x: Array, e: Array, slope: Array) -> Array:
        """One round of Newton's method. A name that starts with d_ is a derivative by x."""
        cells = self.cells
        sigma = np.exp(x)
        load, loss = self.net_load(step.load, e)
        u = cells.sigma0 + cells.share * load - sigma
        volume = 1 + (np.maximum(e, 0) if self._large else cells.e0)  # for each unit of solids
        d_ln_volume = -slope / volume if self._large else 0.0
        ln_k = self._ln_k_at_no_voids + self._per_e * e
        k = np.exp(np.minimum(ln_k, _LN_GRAVEL))
        d_ln_k = -self._per_e * slope * (ln_k < _LN_GRAVEL)

        # Darcy's law, with the plain mean of two cells' k. The harmonic mean would let one compressed cell on a
        # drained face seal the whole layer. Cells at an interface are too thin for the choice to matter.
        K = k / volume
        d_K = K * (d_ln_k - d_ln_volume)
        G = (K[:-1] + K[1:]) * self._per_gap
        drop = u[:-1] - u[1:]
        down = G * drop
        gradient = drop * self._per_gap
        by_above = d_K[:-1] * gradient - G * sigma[:-1]
        by_below = d_K[1:] * gradient + G * sigma[1:]

        storage = self._solids / step.span
        residual = self._open * (u - step.u_outside) + storage * (e - step.e_old)
        diagonal = -self._open * sigma - storage * slope
        outlet = self._open
        if self._drains is not None:
            radial = self._drains * volume * k
            residual += radial * u
            diagonal += radial * (u * (d_ln_k + d_ln_volume) - sigma)
            outlet = outlet + radial
        residual[:-1] += down
        residual[1:] -= down
        diagonal[:-1] += by_above
        diagonal[1:] -= by_below
        if not loss:
            return _tridiagonal(-by_above, diagonal, by_below, -residual)

        # A sinking fill ties every cell to every other, but only through the load. So solve for the response to
        # a change of load too, and add as much of it as agrees with the settlement (the Sherman–Morrison formula).
        by_load = outlet * cells.share
        passed = G * (cells.share[:-1] - cells.share[1:])
        by_load[:-1] += passed
        by_load[1:] -= passed
        dx, per_load = _tridiagonal(-by_above, diagonal, by_below, -np.column_stack([residual, by_load])).T
        d_load = -loss * self._solids * slope
        return np.asarray(dx + per_load * (d_load @ dx) / (1 - d_load @ per_load))

    def net_load(self, q: float, e: Array) -> tuple[float, float]:
        """The load, and how fast it falls with settlement."""
        if self._fill is None:
            return q, 0.0
        S = self.settlement(e)
        return float(self._fill.net(q, S)), self._fill.loss_per_metre(q, S)


def _tridiagonal(lower: Array, diagonal: Array, upper: Array, right: Array) -> Array:
    from scipy.linalg.lapack import dgtsv  # SciPy is slow to load, and most lessons do without it

    *_, solution, singular = dgtsv(lower, diagonal, upper, right)
    return np.full_like(right, np.nan) if singular else np.asarray(solution)
