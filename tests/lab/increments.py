"""Increments with a known cv, made without the library."""

import numpy as np

import consol_lib as cl

USUAL = np.array([0, 0.1, 0.25, 0.5, 1, 2, 4, 8, 15, 30, 60, 120, 240, 480, 1440])  # min
PATH = "9.5 mm"
CREEP = {
    "from the start": lambda Tv: np.log10(1 + Tv / 0.02),
    "from about t50": lambda Tv: np.log10(1 + Tv / 0.2),
    "after primary": lambda Tv: np.log10(np.maximum(Tv / 1.1, 1)),
}


def settlements(cv, minutes=USUAL, *, primary=0.5, seating=0.0, creep=0.0, form="from about t50"):
    """In mm, for a cv in m²/yr. `seating` and `creep` are fractions of the primary consolidation."""
    Tv = cv * minutes / (365.25 * 1440) / 0.0095**2
    M = np.pi * (np.arange(30) + 0.5)
    U = np.where(Tv < 0.02, np.sqrt(4 * Tv / np.pi), 1 - np.exp(-np.outer(Tv, M**2)) @ (2 / M**2))
    return primary * (U + seating * (minutes > 0) + creep * CREEP[form](Tv))


def increment(minutes, millimetres, **how):
    return cl.read_increment((minutes, millimetres), time_unit="min", reading_unit="mm", **how)


def errors(construct, form, seeds=200):
    """The relative error of cv for each seed, or NaN if the construction is refused."""
    found = []
    for seed in range(seeds):
        chance = np.random.default_rng(seed)
        cv, extras = 10 ** chance.uniform(-0.3, 1), chance.uniform([0.2, 0, 0], [1, 0.2, 0.1])
        moved = settlements(cv, primary=extras[0], seating=extras[1], creep=extras[2], form=form)
        try:
            fit = construct(increment(USUAL, moved + chance.normal(0, 0.002, len(USUAL))), drainage_path=PATH)
        except cl.InputError:
            found.append(np.nan)
        else:
            found.append(fit.cv.m_as("m2/yr") / cv - 1)
    return np.array(found)
