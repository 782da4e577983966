"""How long a check takes, for every numerical part in the course."""

from __future__ import annotations

import time

import numpy as np

import consol_lib as cl
from consol_lib.practice.parts.number import Number


def main() -> None:
    times: dict[str, list[float]] = {"A right answer": [], "The first wrong answer": [], "Another wrong answer": []}
    for id in cl.problems():
        problem = cl.problem(id, "s1234567")
        for name, part in problem.contents.parts.items():
            for taken, factor in zip(times.values(), (1, 1.37, 0.61), strict=True):
                if isinstance(part, Number):
                    start = time.perf_counter()
                    problem.check(**{name: f"{factor * part.answer:.3g}"})
                    taken.append(1000 * (time.perf_counter() - start))
    right = np.median(times["A right answer"])
    print("| Check | Median (ms) | Longest (ms) | Median over a right answer's |\n|---|---|---|---|")
    for kind, taken in times.items():
        print(f"| {kind} | {np.median(taken):.1f} | {max(taken):.0f} | {np.median(taken) / right:.0f} |")


if __name__ == "__main__":
    main()
