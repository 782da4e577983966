"""What acts on the ground: the load, which may be a sinking fill, and the heads at the drained faces."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from consol_lib import arguments
from consol_lib.arguments import LENGTH, UNIT_WEIGHT, Array, Measure, Numbers, single
from consol_lib.errors import InputError
from consol_lib.mechanics.history import SAME_TIME, History, Load
from consol_lib.mechanics.section import Section

_FACES = {"top": 0, "bottom": -1}


@dataclass(frozen=True)
class Fill:
    weight: float  # γ, above the water table
    loss: float  # γ − (γsat − γw): how much less each metre of it weighs below

    def net(self, q: Numbers, S: Numbers) -> Numbers:
        """What is left of a load q when it has sunk by S."""
        return q - self.loss * np.maximum(np.minimum(S, q / self.weight), 0)

    def loss_per_metre(self, q: float, S: float) -> float:
        """−d(net)/dS, which is zero once the whole fill is under water."""
        return self.loss if 0 <= S < q / self.weight else 0.0


def sinking_fill(weight: Measure | None, saturated: Measure | None, gamma_w: float) -> Fill | None:
    if weight is None:
        if saturated is not None:
            raise InputError("saturated_fill_weight needs fill_weight too, which gives the height of the fill.")
        return None
    gamma = single(weight, "fill_weight", UNIT_WEIGHT)
    gamma_sat = gamma if saturated is None else single(saturated, "saturated_fill_weight", UNIT_WEIGHT)
    if gamma_sat <= gamma_w:
        raise InputError(f"A fill of {gamma_sat:g} kN/m³ is no heavier than water, so it would float and not sink.")
    if not gamma <= gamma_sat <= gamma + gamma_w:
        raise InputError(
            f"saturated_fill_weight = {gamma_sat:g} kN/m³, but filling the voids of a fill of {gamma:g} kN/m³ with "
            "water adds between nothing and γw."
        )
    return Fill(gamma, gamma - (gamma_sat - gamma_w))


class Loading:
    """Column 0 of `before` and `after` is the load, and 1 and 2 are u at the top and the bottom.

    Each has a row for each corner. They differ where there is a step, and a straight line joins one corner to the next.
    """

    def __init__(
        self,
        section: Section,
        load: History,
        heads: Mapping[str, Load] | None,
        fill: Fill | None,
        gamma_w: tuple[float, float],
    ) -> None:
        """`gamma_w` is at the top and at the bottom."""
        self.fill = fill
        self._histories = histories = [load, *_heads(heads, section)]
        times = np.unique(np.concatenate([[0], *(history.times for history in histories)]))
        self.corners = times[np.diff(times, prepend=-np.inf) > SAME_TIME * times]
        self._to_kPa = np.array([1, *gamma_w])
        self.after = self.at(self.corners)
        steps = np.column_stack([history.just_made(self.corners) for history in histories])
        self.before = self.after - steps * self._to_kPa
        self.has_heads = bool(self.after[:, 1:].any() or self.before[:, 1:].any())

    @property
    def comes_off(self) -> bool:
        """Whether little of it is left in the end."""
        return bool(np.abs(self.after[-1]).max() < 0.25 * np.abs(np.r_[self.before, self.after]).max())

    def between(self, corner: int, t: float) -> Array:
        """At a time from this corner up to the next, before any step there."""
        if corner == len(self.corners) - 1:
            return np.asarray(self.after[-1])
        start, end = self.corners[corner : corner + 2]
        part = (t - start) / (end - start)
        return np.asarray((1 - part) * self.after[corner] + part * self.before[corner + 1])

    def at(self, t: Array) -> Array:
        """The three, along a last axis. At the instant of a step, the step has been made."""
        return np.asarray(np.stack([history.at(t) for history in self._histories], axis=-1) * self._to_kPa)


def _heads(heads: object, section: Section) -> list[History]:
    given = {} if heads is None else heads
    if not isinstance(given, Mapping):
        raise InputError(f"heads = {heads!r}, but it must be a dictionary, such as {{'bottom': '-5 m'}}.")
    for face in given:
        if not section.drained[_FACES[arguments.option(face, "a face in heads", _FACES)]]:
            raise InputError(f"heads has a head at the {face}, but that face is impermeable. Change drainage.")
    return [History(given.get(face, "0 m"), "head", LENGTH) for face in _FACES]
