"""Each lesson's SymPy results against the library, over their whole range. These run in the lesson's kernel.

A function is named after its notebook, and is given that notebook's variables.
"""

import numpy as np
import sympy as sp
from numpy.testing import assert_allclose

import consol_lib as cl

DEPTHS = np.linspace(0, 1, 21)[:, None]


def spring_analogy(n):
    t = np.linspace(0, 90, 19)
    state = cl.spring(cl.Q(t, "min"), load="70 kPa", stiffness="3 kPa/mm", valve="0.02 mm/min/kPa")
    u, S = sp.lambdify([n.t, n.sigma, n.K, n.C], [n.pressure.rhs, n.settlement])(t, 70, 3, 0.02)
    assert_allclose(u, state.pore_pressure.m_as("kPa"))
    assert_allclose(S, state.settlement.m_as("mm"))
    assert_allclose(n.p, cl.piston_stack(4, 0.1), atol=1e-3)


def compressibility(n):
    strain = float(n.strain.subs({n.e0: 0.9, n.fall: 0.07}))
    assert_allclose(strain, cl.settlement_from_void_ratio(thickness="1 m", e0=0.9, e1=0.83).m_as("m"))
    stress = np.geomspace(5, 2000, 6)
    S = cl.settlement(thickness="1 m", e0=2, Cc=0.6, sigma0=cl.Q(stress, "kPa"), delta_sigma="0.0001 kPa")
    assert_allclose(sp.lambdify([n.Cc, n.e0, n.sigma0], n.tangent_mv)(0.6, 2, stress), S.m_as("m") / 1e-4, rtol=1e-4)


def stress_in_the_ground(n):
    gamma = n.gamma.subs({n.Gs: 2.65, n.e: 0.8, n.Sr: 0.4, n.gamma_w: 9.81})
    assert_allclose(float(gamma), cl.unit_weight(Gs=2.65, e=0.8, saturation=0.4).m_as("kN/m3"))
    assert_allclose(float(n.saturated.subs({n.w: 0.3, n.Gs: 2.65})), cl.void_ratio(w=0.3, Gs=2.65))
    sizes = np.geomspace(0.1, 20, 9)
    load, z = {"q": "1 kPa", "z": cl.Q(sizes, "m")}, sizes
    assert_allclose(sp.lambdify([n.q, n.a, n.z], n.circle)(1, 2, z), cl.circle_stress(**load, radius="2 m").m)
    edge = sp.lambdify([n.q, n.theta], n.strip)
    expected = cl.strip_stress(**load, width="2 m", x="3 m").m
    assert_allclose(edge(1, np.arctan(4 / z)) - edge(1, np.arctan(2 / z)), expected)
    assert_allclose(sp.lambdify([n.m, n.n], n.corner)(sizes[:, None], sizes), cl.corner_factor(sizes[:, None], sizes))


def final_settlement(n):
    soil = {"thickness": "3 m", "e0": 0.9, "Cc": 0.3, "Cr": 0.04, "sigma0": "50 kPa", "delta_sigma": "70 kPa"}
    numbers = {n.H: 3, n.e0: 0.9, n.Cc: 0.3, n.Cr: 0.04, n.start: 50, n.final: 120, n.past: 80}
    for formula, past in ((n.normally, "50 kPa"), (n.staying, "200 kPa"), (n.crossing, "80 kPa")):
        assert_allclose(float(formula.subs(numbers)), cl.settlement(**soil, sigma_p=past).m_as("m"))
    for count in (1, 7):
        summed = cl.layer_settlement(n.site, "clay", **n.soil, delta_sigma="60 kPa", sublayers=count)
        assert_allclose(n.in_sublayers(count), summed.m_as("mm"))
    assert_allclose(float(n.exact), n.wide.m_as("m"))


def terzaghi_equation(n):
    cv = cl.coefficient_of_consolidation(k="3e-9 m/s", mv="2e-4 m2/kN", gamma_w="10 kN/m3")
    assert_allclose(float(n.group.subs({n.k: 3e-9, n.mv: 2e-4, n.gamma_w: 10})), cv.m_as("m2/s"))

    def library(z, t):
        return cl.pore_pressure_ratio(
            z / 3, cl.time_factor(cl.Q(t, "yr"), cv="2 m2/yr", thickness="3 m", drainage="top")
        )

    # The derived equations, with the library's solution differenced in place of each derivative.
    h = 1e-4
    for equation, f, x, time, extra in (
        (n.terzaghi, library, n.z, n.t, {n.cv: 2}),
        (n.universal, cl.pore_pressure_ratio, n.Z, n.Tv, {}),
    ):
        unknown = equation.lhs.expr
        for a, b in ((0.3, 0.05), (0.9, 0.6)):
            values = {
                unknown.diff(time): (f(a, b + h) - f(a, b - h)) / (2 * h),
                unknown.diff(x, 2): (f(a + h, b) - 2 * f(a, b) + f(a - h, b)) / h**2,
            }
            assert_allclose(*(float(side.subs(values | extra)) for side in equation.args), rtol=1e-4)


def parabolic_isochrones(n):
    unit = {n.u0: 1, n.Hdr: 1, n.cv: 1}
    early, late = np.linspace(0.001, 1 / 12, 9), np.linspace(1 / 12, 2, 9)
    assert n.change == sp.Rational(1, 12)
    assert_allclose(sp.lambdify(n.Tv, n.U1)(early), cl.parabolic_degree(early))
    assert_allclose(sp.lambdify(n.Tv, n.U2)(late), cl.parabolic_degree(late))
    for u, Z, Tv in (
        (n.u1.subs(n.l, n.front), DEPTHS * np.sqrt(12 * early), early),
        (n.u2.subs(n.m, n.height), DEPTHS, late),
    ):
        derived = sp.lambdify([n.z, n.t], u.subs(unit))(Z, Tv)
        assert_allclose(derived, cl.parabolic_pore_pressure_ratio(Z, Tv), atol=1e-12)


def exact_solution(n):
    Tv, m = np.geomspace(1e-3, 3, 12), np.arange(200.0)[:, None, None]
    series = sp.lambdify([n.m, n.Z, n.Tv], n.term)(m, DEPTHS, Tv).sum(axis=0)
    assert_allclose(series, cl.pore_pressure_ratio(DEPTHS, Tv), atol=1e-12)
    assert_allclose(1 - sp.lambdify([n.m, n.Tv], n.area)(m, Tv).sum(axis=0)[0], cl.degree_of_consolidation(Tv))
    early = sp.lambdify([n.Z, n.Tv], n.early, "scipy")(DEPTHS, Tv[:3])
    assert_allclose(early, cl.pore_pressure_ratio(DEPTHS, Tv[:3]), atol=1e-12)
    assert_allclose(sp.lambdify(n.Tv, n.U_early)(Tv[:3]), cl.degree_of_consolidation(Tv[:3]))
    for formula, U in ((n.hand_early, np.linspace(0, 0.6, 7)), (n.hand_late, np.linspace(0.61, 0.99, 7))):
        assert_allclose(sp.lambdify(n.U, formula)(U), cl.hand_time_factor(U), atol=5e-4)


def oedometer_test(n):
    from scipy.optimize import brentq

    assert abs(float(n.stretch) - np.sqrt(4 * cl.time_factor_for(0.9) / np.pi) / 0.9) < 1e-5
    assert abs(n.cuts - brentq(lambda T: cl.degree_of_consolidation(T) - np.sqrt(4 * T / np.pi) / 1.15, 0.5, 1)) < 1e-5
    early = 0.3 + 2 * cl.degree_of_consolidation([0.005, 0.02])
    assert abs(float(n.zero.subs({n.d1: early[0], n.d4: early[1]})) - 0.3) < 1e-12
    assert abs(n.casagrande.t50.m_as("s") / 1680 - 1) < 0.2
    assert abs(n.fits[0].sigma_p.m_as("kPa") / 115 - 1) < 0.15


def rate_of_settlement(n):
    Tv = np.geomspace(0.05, 3, 12)
    for name, start in n.starts.items():
        assert_allclose(sp.lambdify(n.Tv, n.degree(start))(Tv), cl.degree_of_consolidation(Tv, name))


def layers_and_construction_time(n):
    clay = cl.Clay(thickness="1 m", cv="1 m2/yr", mv="1 m2/MN")
    run = cl.consolidate([clay], load=[("0 yr", "0 kPa"), ("2 yr", "2 kPa")], drainage="top")
    for Tv in (0.2, 0.7, 1.9):
        expected = sum(
            float(n.growing.subs({n.Tv: Tv, n.M: (m + 0.5) * np.pi})) * 2 / ((m + 0.5) * np.pi) ** 2 for m in range(300)
        )
        assert_allclose(Tv - run.settlement(cl.Q(Tv, "yr")).m, expected, rtol=1e-7)
    assert n.limit == sp.Rational(1, 2)


def drains_and_preloading(n):
    for ratio in (2, 5, 30, 200):
        drains = cl.Drains(spacing=cl.Q(ratio / 1.05, "m"), diameter="1 m")
        assert_allclose(float(n.factor.subs(n.n, ratio)), drains.mu, rtol=1e-10)
        values = {n.ch: 3, n.mu: drains.mu, n.de: ratio, n.t: 40}
        assert_allclose(float(n.radial.subs(values)), drains.degree("40 yr", ch="3 m2/yr"), rtol=1e-10)


def creep_and_monitoring(n):
    days = np.arange(400, 900, 50)
    record = cl.read_monitoring({"t (day)": days, "settlement (mm)": 300 * cl.degree_of_consolidation(days / 500)})
    fit = cl.asaoka(record, interval="50 day")
    assert_allclose(float(n.beta.subs({n.cv: 1, n.Hdr: 500**0.5, n.dt: 50})), fit.slope, rtol=1e-5)
    assert n.crossing == n.S_inf
