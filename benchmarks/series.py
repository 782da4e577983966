"""u on 201 depths × 200 times, against a plain NumPy sum and against groundhog."""

from __future__ import annotations

import timeit
from collections.abc import Callable

import numpy as np
from groundhog.consolidation.dissipation.onedimensionalconsolidation import pore_pressure_fourier

import consol_lib as cl
from consol_lib.arguments import Array

Z, TV = np.linspace(0, 1, 201), np.geomspace(1e-6, 3, 200)


def library() -> Array:
    return np.asarray(cl.pore_pressure_ratio(Z[:, None], TV))


def plain_sum() -> Array:
    """One matrix product, which is the quickest way to write the plain sum."""
    M = (2 * np.arange(2000) + 1) * np.pi / 2
    return np.asarray((2 / M * np.sin(np.outer(Z, M))) @ np.exp(-np.outer(M**2, TV)))


def groundhog() -> Array:
    """With its default of 1000 terms. It takes one time a call, and its year has 365 days."""
    layer = {"delta_u_0": 1.0, "depths": Z, "cv": 1.0, "layer_thickness": 2.0}
    return np.column_stack([pore_pressure_fourier(time=Tv * 365 * 86400, **layer)["delta u [kPa]"] for Tv in TV])


def main() -> None:
    methods: dict[Callable[[], Array], int] = {library: 200, plain_sum: 50, groundhog: 3}
    seconds = {method: np.median(timeit.repeat(method, number=1, repeat=runs)) for method, runs in methods.items()}
    print("| Method | Median time (ms) | Over the library's | Largest difference from the library |\n|---|---|---|---|")
    for method, time in seconds.items():
        difference = np.abs(method() - library()).max()
        print(f"| {method.__name__} | {1000 * time:.2f} | {time / seconds[library]:.1f} | {difference:.0e} |")


if __name__ == "__main__":
    main()
