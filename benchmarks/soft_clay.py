"""The soft-clay solver against ipyconsol on Fox and Pu's cases, and its growth with layers and with load stages."""

from __future__ import annotations

from functools import partial

import numpy as np
from ucla_geotech_tools import ipyconsol

import consol_lib as cl
from benchmarks.layers import seconds
from tests.mechanics.soft_cases import FOX_PU, FOX_PU_TIMES, fox_pu

TIMES = FOX_PU_TIMES.m_as("s")
# In ipyconsol's terms: the kind of stress history (0 is OCR and 2 is σ′p) and its value.
HISTORY = {"weightless": (0, 1.0), "overconsolidated": (2, 200.53)}


def ours(case: str) -> np.ndarray:
    return fox_pu(case).settlement(FOX_PU_TIMES).m_as("m")


def peer(case: str) -> np.ndarray:
    """With 100 elements and 500 steps, which it spaces evenly over five decades of time."""
    kind, value = HISTORY[case]
    clay = {"Cc": 1.0, "Cr": 0.1, "sigvref": 40, "esigvref": 2.7, "Gs": FOX_PU[case][0]["Gs"], "Ca": 0, "tref": 86400}
    clay |= {"kref": 2e-8, "ekref": 4.3, "Ck": 1.3, "ocrvoidratiotype": kind, "ocrvoidratio": value}
    z = ipyconsol.compute(N=100, Ntime=500, H=10, tmax=TIMES[-1], qo=40, dsigv=400, drainagetype=0, **clay)["z"]
    return np.interp(TIMES, TIMES[-1] * np.logspace(-5, 0, 500), 10 - (z[-1] - z[0]))


def sized(layers: int, stages: int) -> None:
    clay = {"thickness": cl.Q(10 / layers, "m"), "e0": 2, "Cc": 0.8, "Cr": 0.1, "Ck": 1, "Gs": 2.7}
    ground = [cl.SoftClay(k=f"{1 + n % 7}e-9 m/s", **clay) for n in range(layers)]
    load = [(cl.Q(n, "yr"), cl.Q(100 * (n + step) / stages, "kPa")) for n in range(stages) for step in (0, 1)]
    cl.consolidate(ground, load=load, overburden="40 kPa", drainage="both")


def main() -> None:
    print("| Case | Solver | Time (ms) | Over the library's | Largest error (mm) | (% of the final settlement) |")
    print("|---|---|---|---|---|---|")
    for case, (_, table) in FOX_PU.items():
        quickest = seconds(partial(ours, case), 51)
        for name, solve, time in (
            ("`cl.consolidate`", ours, quickest),
            ("ipyconsol", peer, seconds(partial(peer, case))),
        ):
            error = np.abs(solve(case) - table).max()
            figures = f"{1000 * time:.0f} | {time / quickest:.0f} | {1000 * error:.1f} | {100 * error / table[-1]:.2f}"
            print(f"| {case} | {name} | {figures} |")
    print("\n| Layers | Load stages | Time (ms) |\n|---|---|---|")
    for layers, stages in ((1, 1), (10, 1), (100, 1), (1, 10), (1, 100)):
        print(f"| {layers} | {stages} | {1000 * seconds(partial(sized, layers, stages), 3):.0f} |")


if __name__ == "__main__":
    main()
