import numpy as np
import pytest

import consol_lib as cl


def test_agrees_with_weighing_a_lump():
    rng = np.random.default_rng(1)
    grains, water, air, Gs = *rng.uniform(0.2, 1, (3, 20)), rng.uniform(1.5, 2.9, 20)
    Sr = water / (water + air)
    e = cl.void_ratio(w=water / (Gs * grains), Gs=Gs, saturation=Sr)
    assert e == pytest.approx((water + air) / grains)
    weight = 9.81 * (Gs * grains + water) / (grains + water + air)
    assert cl.unit_weight(Gs=Gs, e=e, saturation=Sr).m_as("kN/m3") == pytest.approx(weight)


def test_a_peat_is_not_bad_input_but_a_bare_percentage_is():
    assert cl.void_ratio(w="1800 %", Gs=1.5) == pytest.approx(27)
    with pytest.raises(cl.InputError, match="Write '40 %'"):
        cl.void_ratio(w=40, Gs=2.7)
    with pytest.raises(cl.InputError, match="saturation = 80"):
        cl.unit_weight(Gs=2.7, e=1, saturation=80)
