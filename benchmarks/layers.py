"""The layered solver against groundhog's on the four-layer case, and its growth with layers and with times."""

from __future__ import annotations

import timeit
from collections.abc import Callable
from functools import partial

import numpy as np
from groundhog.consolidation.dissipation.onedimensionalconsolidation import ConsolidationCalculation

import consol_lib as cl
from tests.mechanics import four_layers as case

FOOT, DAY = 0.3048, 86_400


def ours() -> np.ndarray:
    return case.solved().pore_pressure(cl.Q(np.arange(81), "ft")[:, None], cl.Q(case.DAYS, "day")).magnitude


def groundhog() -> np.ndarray:
    solver = ConsolidationCalculation(height=80 * FOOT, total_time=case.DAYS[-1] * DAY, no_nodes=81)
    faces = FOOT * np.cumsum([0, *case.THICKNESS])
    depths = np.column_stack([faces[:-1] + 1e-9, faces[1:] - 1e-9]).ravel()
    solver.set_cv(np.repeat(case.CV, 2) * FOOT**2 * 365, uniform=False, cv_depths=depths)  # its year has 365 days
    solver.set_top_boundary(freedrainage=True)
    solver.set_bottom_boundary(freedrainage=True)
    solver.set_initial(np.array([100.0, 100.0]), faces[[0, -1]])
    solver.set_output_times(np.array(case.DAYS) * DAY)
    solver.calculate()
    return np.array([solver.u_steps[index] for index in solver.output_indices]).T


def seconds(work: Callable[[], object], repeat: int = 5) -> float:
    return float(np.median(timeit.repeat(work, number=1, repeat=repeat)))


def sized(layers: list[cl.Clay], times: int) -> None:
    run = cl.consolidate(layers, load="100 kPa", drainage="both")
    run.pore_pressure(cl.Q(np.linspace(0, 10, 21), "m")[:, None], cl.Q(np.geomspace(0.01, 30, times), "yr"))


def main() -> None:
    print("| Solver | Time (ms) | Over the library's | Largest error (% of the load) |\n|---|---|---|---|")
    quickest = seconds(ours, 51)
    for name, solve, time in (("`cl.consolidate`", ours, quickest), ("groundhog", groundhog, seconds(groundhog))):
        error = np.abs(solve()[case.FEET] - case.PERCENT_OF_LOAD).max()
        print(f"| {name} | {1000 * time:.1f} | {time / quickest:.0f} | {error:.2g} |")
    print("\n| Layers | Times | Time (ms) |\n|---|---|---|")
    for count, times in ((20, 100), (200, 100), (2000, 100), (20, 1000), (20, 10_000)):
        layers = [cl.Clay(thickness=cl.Q(10 / count, "m"), cv=f"{1 + n % 7} m2/yr", mv="1 m2/MN") for n in range(count)]
        print(f"| {count} | {times} | {1000 * seconds(partial(sized, layers, times)):.0f} |")


if __name__ == "__main__":
    main()
