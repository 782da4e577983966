"""Soft ground with known answers, and soft ground drawn at random."""

import numpy as np

import consol_lib as cl

# Fox and Pu (2015), Benchmark problems for large strain consolidation, whose year has 365 days.
FOX_PU_TIMES = cl.Q(365 * np.array([0.05, 0.1, 0.5, 1, 2, 5, 10, 20, 60]), "day")
FOX_PU = {
    "weightless": (
        {"e0": 2.70, "k": "1.1756e-9 m/s", "Gs": 1},
        [0.215, 0.304, 0.679, 0.961, 1.358, 2.113, 2.642, 2.806, 2.815],
    ),
    "overconsolidated": (
        {"e0": 2.0699, "k": "3.851e-10 m/s", "Gs": 2.78, "sigma_p": "200.53 kPa"},
        [0.102, 0.144, 0.322, 0.454, 0.634, 0.959, 1.219, 1.348, 1.366],
    ),
}


def fox_pu(case):
    clay = cl.SoftClay(thickness="10 m", Cc=1.0, Cr=0.1, Ck=1.3, sample_depth="0 m", **FOX_PU[case][0])
    return cl.consolidate([clay], load="400 kPa", overburden="40 kPa", drainage="both")


def drawn(seed):
    """The arguments of a run: anything from stiff clay to peat, with any of the extras."""
    rng = np.random.default_rng(seed)

    def spread(low, high):
        return float(np.exp(rng.uniform(np.log(low), np.log(high))))

    def layer():
        e0 = spread(0.5, 20)
        Cc = e0 * spread(0.1, 0.55)
        return cl.SoftClay(
            thickness=cl.Q(spread(0.3, 15), "m"),
            e0=e0,
            Cc=Cc,
            Cr=Cc * spread(0.03, 0.4),
            k=cl.Q(spread(1e-11, 1e-6), "m/s"),
            Ck=Cc * spread(0.4, 3),
            Gs=rng.uniform(1.4, 2.8),
            OCR=rng.choice([1, spread(1, 6)]),
            C_alpha=creeps * rng.choice([0, 0.02, 0.04, 0.06]) * Cc,
        )

    creeps = rng.random() < 0.4
    layers = [layer() for _ in range(rng.choice([1, 1, 2, 3]))]
    H = sum(clay.thickness for clay in layers)
    overburden = rng.choice([0, spread(1, 200)])
    stress = overburden + sum(c.thickness.m * 9.81 * (c.Gs - 1) / (1 + c.e0) for c in layers) / 2
    q, t = cl.Q(stress * spread(0.05, 100), "kPa"), cl.Q(spread(0.01, 10), "yr")
    histories = (
        q,
        [(0 * t, 0 * q), (t, q)],
        [(0 * t, q), (t, q), (t, q * rng.choice([0, 0.5]))],
        [(t, 0 * q), (1.2 * t, q / 2), (2 * t, q / 2), (2 * t, q), (4 * t, q), (4.1 * t, q / 3), (6 * t, q)],
    )
    given = {"load": histories[rng.integers(4)], "overburden": cl.Q(overburden, "kPa")}
    given |= {
        "drainage": str(rng.choice(["top", "bottom", "both"])),
        "strain": str(rng.choice(["large"] * 3 + ["small"])),
    }
    extras = (
        (0.3, {"drains": cl.Drains(spacing=cl.Q(spread(1, 3), "m"), diameter="60 mm", depth=H * rng.choice([1, 0.6]))}),
        (0.2, {"fill_weight": "18 kN/m3", "saturated_fill_weight": "20 kN/m3"}),
        (0.1, {"seams": 0.4 * H}),
        (0.1, {"load_profile": [(0 * H, 1), (H, 0.4)]}),
        (0.15, {"drainage": "both", "heads": {"bottom": [(0 * t, "0 m"), (t, cl.Q(-stress / 10, "m"))]}}),
    )
    for chance, extra in extras:
        given |= extra if rng.random() < chance else {}
    return layers, given
