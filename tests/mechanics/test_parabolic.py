import numpy as np
import pytest
from scipy.integrate import simpson

import consol_lib as cl

TIMES = 10 ** np.random.default_rng(1).uniform(-3, 0.3, 40)


def test_landmarks():
    """Schofield and Wroth, section 4.4 and equation 4.26."""
    half = (1 / 4 - np.log(3 / 4)) / 3
    assert cl.parabolic_degree([0, 1 / 12, half, np.inf]) == pytest.approx([0, 1 / 3, 1 / 2, 1])
    assert cl.parabolic_pore_pressure_ratio([0, 0.5, 1], 0).tolist() == [0, 1, 1]


def test_degree_is_the_area_lost():
    Z = np.linspace(0, 2, 4001)
    area = simpson(cl.parabolic_pore_pressure_ratio(Z, TIMES[:, None]), x=Z) / 2
    assert cl.parabolic_degree(TIMES) == pytest.approx(1 - area, abs=1e-7)


def test_the_surface_sinks_as_fast_as_water_leaves():
    h = 1e-7
    rate = (cl.parabolic_degree(TIMES + h) - cl.parabolic_degree(TIMES - h)) / (2 * h)
    assert rate == pytest.approx(cl.parabolic_pore_pressure_ratio(h, TIMES) / h, rel=1e-5)
