import mpmath
import numpy as np
import pytest
from numpy.testing import assert_allclose
from scipy.linalg import expm

import consol_lib as cl
from tests.mechanics import four_layers

UNIT = cl.Clay(thickness="1 m", cv="1 m2/yr", mv="1 m2/MN")
Z = np.linspace(0, 1, 41)[:, None]
# The time factor at the end of a ramp, the time factor now, and U.
RAMPS = [
    (0.04, 0.02, 0.0531923041),
    (0.04, 0.05, 0.191454724),
    (0.04, 1, 0.9277530718),
    (0.1, 0.1, 0.2378831074),
    (0.1, 3, 0.9994392952),
    (0.2, 0.05, 0.0420522087),
    (0.2, 0.5, 0.6947940383),
    (0.5, 0.2, 0.1345400542),
    (0.5, 1, 0.8643851282),
    (1, 1, 0.6945260696),
    (1, 2, 0.9745032129),
    (2, 0.02, 0.0010638461),
    (2, 2, 0.8345146413),
    (2, 3, 0.9861704793),
]


def m(values):
    return cl.Q(values, "m")


def yr(values):
    return cl.Q(values, "yr")


def clays(rows):
    return [cl.Clay(thickness=m(h), cv=cl.Q(cv, "m2/yr"), mv=cl.Q(mv, "m2/kN")) for h, cv, mv in rows]


def random_site(seed):
    chance = np.random.default_rng(seed)
    rows = 10 ** chance.uniform([-1, -1, -4.5], [1, 3, -3], (chance.integers(1, 7), 3))
    how = {"drainage": str(chance.choice(["top", "bottom", "both"]))}
    if seed % 3 == 0:
        how["drains"] = cl.Drains(spacing="2 m", diameter="0.1 m", depth=m(chance.uniform(0.05, 12)))
    if seed % 4 == 0:
        how["seams"] = m(chance.uniform(0, rows[:, 0].sum(), 2))
    return rows, how, m(np.linspace(0, rows[:, 0].sum(), 23)[:, None]), yr(np.r_[0, 10 ** chance.uniform(-5, 2, 12), 1])


@pytest.mark.parametrize(("initial", "profile"), [("uniform", (1, 1)), ("increasing", (0, 1)), ("decreasing", (1, 0))])
@pytest.mark.parametrize("pieces", [1, 200])
def test_terzaghis_solution(initial, profile, pieces):
    Tv = np.r_[0, 1e-30, 1e-14, np.geomspace(1e-8, 30, 40), 1e6]
    points = list(zip(["0 m", "1 m"], profile, strict=True))
    run = cl.consolidate(clays([(1 / pieces, 1, 1e-3)] * pieces), load="1 kPa", drainage="top", load_profile=points)
    depths = np.r_[Z, [[1e-4], [2e-4]]]
    assert_allclose(
        run.pore_pressure(m(depths), yr(Tv)).m, cl.pore_pressure_ratio(depths, Tv, initial), rtol=0, atol=1e-11
    )
    assert_allclose(run.degree(yr(Tv)), cl.degree_of_consolidation(Tv, initial), rtol=0, atol=1e-11)
    assert run.time_to_degree([0, 0.5, 0.99]).m == pytest.approx(cl.time_factor_for([0, 0.5, 0.99], initial), rel=1e-9)


def test_the_four_layer_case():
    run, days = four_layers.solved(), cl.Q(four_layers.DAYS, "day")
    u = run.pore_pressure(cl.Q(four_layers.FEET, "ft")[:, None], days)
    assert_allclose(u.m_as("kPa"), four_layers.PERCENT_OF_LOAD, rtol=0, atol=5.1e-8)
    assert_allclose(run.degree(days), four_layers.DEGREES, rtol=0, atol=6e-13)
    assert run.degree("2930 day", by="pore_pressure") == pytest.approx(0.436, abs=5e-4)


@pytest.mark.parametrize(("end", "Tv", "U"), RAMPS)
def test_ramps(end, Tv, U):
    run = cl.consolidate([UNIT], load=[("0 yr", "0 kPa"), (yr(end), "50 kPa")], drainage="bottom")
    assert run.degree(yr(Tv)) == pytest.approx(U, abs=1e-10)


@pytest.mark.parametrize("end", [1e-12, 1e-7, 1e-3, 0.3])
def test_a_ramp_of_any_length_against_its_series(end):
    Tv, M = end * np.array([1.5, 20.9, 21.1, 500])[:, None], np.pi * (np.arange(4000) + 0.5)
    Tv = np.r_[Tv[Tv - end > 1e-5], end + 0.2][:, None]
    left = (2 / M**4 / end * -np.expm1(-(M**2) * end) * np.exp(-(M**2) * (Tv - end))).sum(axis=1)
    run = cl.consolidate([UNIT], load=[("0 yr", "0 kPa"), (yr(end), "1 kPa")], drainage="top")
    assert_allclose(run.degree(yr(Tv[:, 0])), 1 - left, rtol=0, atol=1e-11)


def test_at_the_instant_of_a_step_the_water_takes_it_all():
    history = [("0 day", "80 kPa"), ("73.05 day", "80 kPa"), ("0.2 yr", "30 kPa")]
    run = cl.consolidate([UNIT], load=history, drainage="top")
    expected = 80 * cl.pore_pressure_ratio(Z, 0.2) - 50 * (Z > 0)
    for instant in ("0.2 yr", "6311520 s"):
        assert_allclose(run.pore_pressure(m(Z), instant).m, expected, atol=1e-10)
        assert run.settlement(instant).m == pytest.approx(80 * cl.degree_of_consolidation(0.2))
    assert run.settlement("0 s").m == 0 and run.final_settlement.m == pytest.approx(30)


@pytest.mark.parametrize("ratio", [1e-9, 1e-6, 1e6, 1e9])
def test_permeabilities_far_apart_against_mpmath(ratio):
    rows = [(2, 1, 1e-3), (0.01, ratio, 1e-3), (3, 0.5, 4e-4)]

    def at_base(s):
        """By transfer matrices, from the sealed base to the drained top."""
        w, flow = 1, 0
        for h, cv, mv in reversed(rows):
            q = mpmath.sqrt(s / cv)
            K = q * mpmath.mpf(cv) * mv
            w, flow = (
                w * mpmath.cosh(q * h) + flow / K * mpmath.sinh(q * h),
                w * K * mpmath.sinh(q * h) + flow * mpmath.cosh(q * h),
            )
        return (1 - 1 / w) / s

    times = [3, 40, 1e4, 1e7]
    with mpmath.workdps(40):
        expected = [float(mpmath.invertlaplace(at_base, t)) for t in times]
    found = cl.consolidate(clays(rows), load="1 kPa", drainage="top").pore_pressure("5.01 m", yr(times))
    assert_allclose(found.m, expected, rtol=0, atol=1e-11)


def test_a_seam_makes_two_separate_layers():
    run = cl.consolidate(clays([(10, 2, 1e-3)]), load="1 kPa", drainage="top", seams="6 m")
    t = np.array([0.1, 1, 5])
    expected = 0.6 * cl.degree_of_consolidation(2 * t / 9) + 0.4 * cl.degree_of_consolidation(2 * t / 16)
    assert_allclose(run.degree(yr(t)), expected, atol=1e-12)


@pytest.mark.parametrize(
    ("n", "s", "kappa", "mu"),
    [
        (5, 1, 1, 0.936497825),
        (20, 1, 1, 2.253865374),
        (100, 1, 1, 3.855655749),
        (5, 1.5, 1.6, 1.159679143),
        (10, 2, 1, 1.578343528),
        (100, 8, 4, 10.07573309),
    ],
)
def test_drain_factors_in_the_tests_of_geotecha(n, s, kappa, mu):
    drains = cl.Drains(spacing=m(n / 1.05), diameter="1 m", smear_diameter=m(s), smear_ratio=kappa)
    assert drains.mu == pytest.approx(mu, rel=6e-10)


@pytest.mark.parametrize(("spacing", "days"), [("8 ft", 299.5), ("10 ft", 503.2)])
def test_the_design_example_of_fhwa_gec_13(spacing, days):
    drains, clay = (
        cl.Drains(spacing=spacing, diameter="2.5 in"),
        cl.Clay(thickness="5 m", cv="1 m2/yr", mv="1 m2/MN", ch="0.2 ft2/day"),
    )
    assert drains.time_to_degree(0.9, ch=clay.ch).m_as("day") == pytest.approx(days, abs=0.05)
    run = cl.consolidate([clay], load="1 kPa", drainage="none", drains=drains)
    assert run.time_to_degree(0.9).m_as("day") == pytest.approx(days, abs=0.05)
    t = yr([0.01, 0.3, 2])
    both = 1 - (1 - drains.degree(t, ch=clay.ch)) * (1 - cl.degree_of_consolidation(t.m / 25))
    assert_allclose(cl.consolidate([clay], load="1 kPa", drainage="top", drains=drains).degree(t), both, atol=1e-12)


def test_everything_at_once_against_finite_volumes():
    rows, h = [(2, 3, 5e-4), (3, 0.5, 1.5e-3), (1, 8, 2e-4)], 0.02
    drains = cl.Drains(spacing="2 m", diameter="0.1 m", depth="3.5 m")
    history, profile = [(0.1, 10), (0.5, 90), (1, 90), (1, 40)], [("1 m", 1), ("5.5 m", 0.4)]
    run = cl.consolidate(
        clays(rows),
        load=[(yr(t), f"{q} kPa") for t, q in history],
        drainage="top",
        seams="4.2 m",
        drains=drains,
        load_profile=profile,
    )

    z = np.arange(h / 2, 6, h)
    _, cv, mv = np.array(rows)[np.searchsorted([2, 5], z)].T
    link = 2 / (h / (cv * mv)[:-1] + h / (cv * mv)[1:]) * ~np.isclose(z[:-1] + h / 2, 4.2)
    outlet = 2 * cv * mv / h * ((z < h) | (abs(z - 4.2) < h))
    flows = np.diag(link, 1) + np.diag(link, -1) - np.diag(np.r_[link, 0] + np.r_[0, link] + outlet)
    A = flows / (mv * h)[:, None] - np.diag(8 * cv / (drains.mu * 2.1**2) * (z < 3.5))
    f = np.interp(z, [1, 5.5], [1, 0.4])
    steady = -np.linalg.solve(A, 200 * f)
    ramped = steady + expm(0.4 * A) @ (10 * f - steady)
    later = expm(0.3 * A) @ (expm(0.5 * A) @ ramped - 50 * f)
    for t, u, load in ((0.5, ramped, 90), (1.3, later, 40)):
        assert_allclose(run.pore_pressure(m(z), yr(t)).m, u, atol=0.03)
        assert_allclose(run.effective_stress(m(z), yr(t)).m, load * f - u, atol=0.03)
        assert run.settlement(yr(t)).m == pytest.approx(1000 * h * mv @ (load * f - u), rel=1e-3)


@pytest.mark.parametrize("seed", range(30))
def test_properties(seed):
    rows, how, z, t = random_site(seed)
    ramp = [("0 yr", "20 kPa"), ("1 yr", "100 kPa")]
    run, load = cl.consolidate(clays(rows), load=ramp, **how), np.minimum(20 + 80 * t.m, 100)
    u = run.pore_pressure(z, t).m
    assert np.all(u >= -1e-10) and np.all(u <= load + 1e-10)
    assert_allclose(run.effective_stress(z, t).m + u, np.broadcast_to(load, u.shape), atol=1e-10)
    assert np.all(np.diff(run.settlement(np.sort(t)).m) >= -1e-10)

    split = [(share * h, cv, mv) for h, cv, mv in rows for share in (0.3, 0.7)]
    assert_allclose(cl.consolidate(clays(split), load=ramp, **how).pore_pressure(z, t).m, u, atol=1e-9)
    other = [
        cl.Clay(thickness=c.thickness.to("in"), cv=c.cv.to("cm2/s"), k=c.cv * c.mv * cl.Q("9.81 kN/m3"))
        for c in clays(rows)
    ]
    seconds = cl.consolidate(other, load=[("0 s", "20000 Pa"), ("365.25 day", "0.1 MPa")], **how)
    assert_allclose(seconds.pore_pressure(z.to("ft"), t.to("s")).m, u, atol=1e-9)
    assert_allclose(seconds.settlement(t.to("day")).m, run.settlement(t).m, atol=1e-9)

    def pressure(load):
        return cl.consolidate(clays(rows), load=load, **how).pore_pressure(z, t).m

    assert_allclose(pressure([("0 yr", "50 kPa"), ("0 yr", "100 kPa")]), 2 * pressure("50 kPa"), atol=1e-9)
    staged = [("0 yr", "50 kPa"), ("1 yr", "50 kPa"), ("1 yr", "100 kPa")]
    assert_allclose(pressure(staged), pressure("50 kPa") + pressure([("1 yr", "50 kPa")]), atol=1e-9)


def test_large_requests_are_worked_in_batches(monkeypatch):
    run, z, t = four_layers.solved(), cl.Q(np.linspace(0, 80, 9), "ft")[:, None], yr(np.linspace(0, 20, 31)[::-1])
    whole = run.pore_pressure(z, t).m, run.settlement(t).m
    monkeypatch.setattr("consol_lib.mechanics.linear._BATCH", 13)
    assert_allclose(run.pore_pressure(z, t).m, whole[0], atol=1e-12)
    assert_allclose(run.settlement(t).m, whole[1], atol=1e-12)


def run(**changes):
    return cl.consolidate(**{"layers": [UNIT], "load": "50 kPa", "drainage": "top"} | changes)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: cl.Clay(thickness="1 m", mv="1 m2/MN"), "two of cv, mv and k"),
        (lambda: cl.Clay(thickness=1, cv="1 m2/yr", mv="1 m2/MN"), "no unit"),
        (lambda: run(layers=[]), "list of cl.Clay"),
        (lambda: run(load=50), "no unit"),
        (lambda: run(load=["0 day", "5 kPa"]), "list of pairs"),
        (lambda: run(load=[("9 day", "5 kPa"), ("1 day", "9 kPa")]), "in order"),
        (lambda: run(load="2 MPa"), "greater than the voids"),
        (lambda: run(drainage="none"), "no way out"),
        (lambda: run(seams=["2 m"]), "below the last layer"),
        (lambda: run(load_profile=[("1 m", 1), ("0 m", 0)]), "below the one before"),
        (lambda: run().pore_pressure("2 m", "1 yr"), "below the last layer"),
        (lambda: run().settlement("-1 yr"), "cannot be negative"),
        (lambda: run(load=[("0 yr", "5 kPa"), ("1 yr", "0 kPa")]).degree("1 yr"), "ends at zero"),
        (lambda: cl.Drains(spacing="0.1 m", diameter="0.2 m"), "would touch"),
        (lambda: cl.Drains(spacing="1 m", diameter="0.1 m", smear_ratio=2), "needs a smear_diameter"),
        (lambda: cl.Drains(spacing="1 m", diameter="0.1 m", smear_diameter="2 m"), "wider than"),
    ],
)
def test_bad_input(call, cause):
    with pytest.raises(cl.InputError, match=cause):
        call()
