"""The reference inverts the Laplace transform in mpmath: it shares neither series with the library."""

import mpmath as mp
import numpy as np
import pytest
from scipy.integrate import simpson

import consol_lib as cl

START = {
    "uniform": lambda Z: 1 + 0 * Z,
    "increasing": lambda Z: Z,
    "decreasing": lambda Z: 1 - Z,
    "sine": lambda Z: np.sin(np.pi * Z / 2),
}
TIMES = [1e-30, 1e-12, 1e-6, 1e-3, 0.006, 0.015, 0.0199999, 0.02, 0.05, 0.2, 1, 3, 12]
shapes = pytest.mark.parametrize("initial", START)


def invert(transform, Tv):
    with mp.workdps(22):
        return mp.invertlaplace(transform, Tv, method="talbot")


def exact_ratio(Z, Tv, initial):
    Z = mp.mpf(Z)

    def transform(s):
        r = mp.sqrt(s)
        uniform = (1 - mp.cosh(r * (1 - Z)) / mp.cosh(r)) / s
        increasing = (Z - mp.sinh(r * Z) / (r * mp.cosh(r))) / s
        sine = mp.sin(mp.pi * Z / 2) / (s + mp.pi**2 / 4)
        return dict(zip(START, (uniform, increasing, uniform - increasing, sine), strict=True))[initial]

    return invert(transform, Tv)


def exact_degree(Tv, initial):
    def transform(s):
        r = mp.sqrt(s)
        uniform, increasing = mp.tanh(r) / (r * s), 2 * (1 - mp.sech(r)) / s**2
        sine = 1 / s - 1 / (s + mp.pi**2 / 4)
        return dict(zip(START, (uniform, increasing, 2 * uniform - increasing, sine), strict=True))[initial]

    return invert(transform, Tv)


@shapes
def test_pore_pressure_agrees_with_mpmath(initial):
    for Tv in TIMES:
        near = min(Tv**0.5, 0.3)
        Z = [0, near, 0.5, 1 - near, 1]
        expected = [float(exact_ratio(depth, Tv, initial)) for depth in Z]
        assert cl.pore_pressure_ratio(Z, Tv, initial) == pytest.approx(expected, abs=1e-14, rel=0)


@shapes
def test_degree_agrees_with_mpmath(initial):
    expected = [float(exact_degree(Tv, initial)) for Tv in TIMES]
    assert cl.degree_of_consolidation(TIMES, initial) == pytest.approx(expected, abs=1e-14, rel=0)


@shapes
def test_inverse_agrees_with_mpmath(initial):
    U = [1e-9, 0.01, 0.04, 0.159, 0.28, 0.5, 0.500001, 0.9, 0.999, 1 - 1e-9]
    for target, Tv in zip(U, cl.time_factor_for(U, initial), strict=True):
        assert exact_degree(Tv * (1 - 1e-13), initial) < target < exact_degree(Tv * (1 + 1e-13), initial)


@shapes
def test_the_ends_of_time(initial):
    Z = np.linspace(0.1, 1, 10)
    for Tv in (0, 5e-324):
        assert cl.pore_pressure_ratio(Z, Tv, initial) == pytest.approx(START[initial](Z), abs=1e-15)
        assert cl.pore_pressure_ratio(0, Tv, initial) == 0
    assert cl.degree_of_consolidation([0, 1e308, np.inf], initial).tolist() == [0, 1, 1]
    assert cl.pore_pressure_ratio(1, [1e308, np.inf], initial).tolist() == [0, 0]
    assert cl.time_factor_for(0, initial) == 0
    assert 14 < cl.time_factor_for(np.nextafter(1, 0), initial) < 15


@pytest.mark.parametrize(
    ("initial", "printed"),
    [
        ("uniform", [0.0314, 0.126, 0.197, 0.403, 0.848]),
        ("sine", [0.0904, 0.207, 0.281, 0.488, 0.933]),
        ("increasing", [0.101, 0.220, 0.294, 0.501, 0.946]),
    ],
)
def test_published_time_factors(initial, printed):
    """From the table in the University of Florida's CEG 4012 notes (2011)."""
    assert cl.time_factor_for([0.2, 0.4, 0.5, 0.7, 0.9], initial) == pytest.approx(printed, rel=5e-3)


@shapes
def test_degree_is_the_area_that_the_isochrone_has_lost(initial):
    Z, Tv = np.linspace(0, 1, 2001), 10 ** np.random.default_rng(1).uniform(-3, 0.5, 30)
    area = simpson(cl.pore_pressure_ratio(Z, Tv[:, None], initial), x=Z)
    lost = 1 - area / simpson(START[initial](Z), x=Z)
    assert cl.degree_of_consolidation(Tv, initial) == pytest.approx(lost, abs=1e-9)


@shapes
def test_inverse_undoes_degree_on_any_shape_of_array(initial):
    U = np.random.default_rng(2).uniform(0, 1, (20, 10))
    assert cl.degree_of_consolidation(cl.time_factor_for(U, initial), initial) == pytest.approx(U, abs=1e-14)
    assert cl.time_factor_for([], initial).shape == (0,)


def test_broadcasting_matches_one_at_a_time():
    Z, Tv = np.linspace(0, 2, 7), np.array([0, 0.01, 0.3])
    singly = np.array([[cl.pore_pressure_ratio(z, T) for T in Tv] for z in Z])
    assert cl.pore_pressure_ratio(Z[:, None], Tv) == pytest.approx(singly, abs=1e-15)
    assert singly == pytest.approx(singly[::-1], abs=1e-14)
    assert type(cl.pore_pressure_ratio(0.5, 0.1)) is type(cl.time_factor_for(0.5)) is float


def test_a_reading_gives_back_its_time():
    rng = np.random.default_rng(3)
    Z, Tv = rng.uniform(0.05, 1.95, 50), rng.uniform(0.03, 3, 50)
    assert cl.time_factor_for_reading(cl.pore_pressure_ratio(Z, Tv), Z=Z) == pytest.approx(Tv, rel=1e-10)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: cl.pore_pressure_ratio(-0.1, 0.1), "outside the layer"),
        (lambda: cl.pore_pressure_ratio(3, 0.1), "outside the layer"),
        (lambda: cl.pore_pressure_ratio(1.5, 0.1, "increasing"), "one drained face"),
        (lambda: cl.pore_pressure_ratio([0, 1], [0.1, 0.2, 0.3]), r"\[:, None\]"),
        (lambda: cl.time_factor_for_reading(60, Z=0.5), "fraction"),
        (lambda: cl.time_factor_for_reading(0.6, Z=2), "drained face"),
    ],
)
def test_refusals(call, message):
    with pytest.raises(cl.InputError, match=message):
        call()
