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


def rate_of_settlement(n):
    Tv = np.geomspace(0.05, 3, 12)
    for name, start in n.starts.items():
        assert_allclose(sp.lambdify(n.Tv, n.degree(start))(Tv), cl.degree_of_consolidation(Tv, name))
