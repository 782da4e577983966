import mpmath as mp
import numpy as np
import pytest

import consol_lib as cl
from consol_lib.mechanics.compression import void_ratios

CLAY = {"thickness": "4 m", "e0": 0.7, "Cc": 0.2, "Cr": 0.05, "sigma0": "50 kPa", "delta_sigma": "50 kPa"}
DOUBLING = 4000 / 1.7 * 0.30102999566
DEEP = cl.Ground([cl.Layer("clay", thickness="15 m", unit_weight="17.81 kN/m3")], water_table="0 m")


def mm(**changes):
    return cl.settlement(**CLAY | changes).m_as("mm")


@pytest.mark.parametrize(
    ("changes", "indices"),
    [
        ({}, 0.2),
        ({"Cr": None}, 0.2),
        ({"sigma_p": "100 kPa", "Cc": None}, 0.05),
        ({"sigma_p": "100 kPa", "delta_sigma": "150 kPa"}, 0.25),
        ({"delta_sigma": "-25 kPa"}, -0.05),
        ({"delta_sigma": "0 kPa"}, 0),
        ({"sigma_p": "25 kPa", "underconsolidated": True}, 0.4),
    ],
)
def test_each_case_in_whole_doublings(changes, indices):
    assert mm(**changes) == pytest.approx(indices * DOUBLING)


def test_no_jump_as_the_final_stress_passes_the_preconsolidation_stress():
    S = mm(sigma_p="80 kPa", delta_sigma=cl.Q(np.linspace(29.99, 30.01, 201), "kPa"))
    assert np.diff(S).min() > 0 and np.diff(S).max() < 1e-3


def test_arrays_follow_a_clay_that_remembers_and_do_not_depend_on_units():
    rng = np.random.default_rng(1)
    start, OCR, ratio = rng.uniform(10, 300, 50), np.maximum(rng.uniform(0, 4, 50), 1), rng.uniform(0.2, 5, 50)
    final = [
        void_ratios(np.linspace(s, s * r, 9), e0=0.7, Cc=0.2, Cr=0.05, sigma_p=s * o)[-1]
        for s, o, r in zip(start, OCR, ratio, strict=True)
    ]
    S = mm(
        thickness=cl.Q("4 m").to("ft"),
        sigma0=cl.Q(start, "kPa").to("psf"),
        sigma_p=cl.Q(start * OCR, "kPa").to("kg/cm2"),
        delta_sigma=cl.Q(start * (ratio - 1), "kPa").to("tsf"),
    )
    assert S.tolist() == pytest.approx(cl.settlement_from_void_ratio(thickness="4 m", e0=0.7, e1=final).m_as("mm"))


def test_unusual_real_soils_are_not_bad_input():
    assert mm(e0=27, Cc=5) == pytest.approx(4000 * 5 / 28 * np.log10(2))
    assert mm(e0=0.25, Cc=0.05, Cr=0.01) == pytest.approx(4000 * 0.05 / 1.25 * np.log10(2))


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"sigma_p": "45 kPa"}, "45 kPa is less than sigma0 = 50 kPa.*underconsolidation"),
        ({"sigma0": "0 kPa"}, "ground surface.*middle of the layer"),
        ({"Cc": 3}, "greater than the voids"),
        ({"delta_sigma": "-50 kPa"}, "no effective stress"),
        ({"Cr": None, "sigma_p": "80 kPa"}, "Cr is needed"),
        ({"Cr": None, "delta_sigma": "-5 kPa"}, "Cr is needed"),
        ({"Cc": None}, "Cc is needed"),
        ({"Cr": 0.3}, "swapped"),
        ({"e0": 0}, "e0 = 0"),
        ({"thickness": cl.Q([1, 2], "m"), "e0": [1, 2, 3]}, "do not pair up"),
    ],
)
def test_refusals(changes, message):
    with pytest.raises(cl.InputError, match=message):
        mm(**changes)


def test_from_mv():
    layer = {"thickness": "3.5 m", "delta_sigma": "50 kPa"}
    assert cl.settlement_from_mv(**layer, mv="0.7 m2/MN").m_as("mm") == pytest.approx(122.5)
    for wrong in ({"mv": "0.7 m2/kN"}, {"mv": "12 m2/MN", "e0": 1}):
        with pytest.raises(cl.InputError, match="greater than the voids"):
            cl.settlement_from_mv(**layer, **wrong)


def test_clay_from_the_surface_has_a_finite_integral_that_sublayers_approach():
    def S(n):
        return cl.layer_settlement(DEEP, "clay", e0=1.2, Cc=0.5, delta_sigma="10 kPa", sublayers=n).m_as("m")

    exact = float(mp.quad(lambda z: 0.5 / 2.2 * mp.log10(1 + 10 / (8 * z)), [0, 1, 15]))
    assert S(None) == pytest.approx(exact, rel=1e-6)
    assert S(1) == pytest.approx(15 * 0.5 / 2.2 * np.log10(70 / 60))
    assert S(1) < S(10) < S(1000) < exact < 1.002 * S(1000)


def test_the_integral_copes_with_a_crust_and_a_load_that_fades():
    def strain(z):
        start, past = 8 * z, max(8 * z, 30)
        final = start + 200 / (2 + z)
        return (0.05 * mp.log10(min(final, past) / start) + 0.5 * mp.log10(max(final, past) / past)) / 2.2

    S = cl.layer_settlement(
        DEEP,
        "clay",
        e0=1.2,
        Cc=0.5,
        Cr=0.05,
        sigma_p=lambda z: np.maximum(DEEP.effective_stress(z), cl.Q("30 kPa")),
        delta_sigma=lambda z: cl.two_to_one_stress(q="100 kPa", width="2 m", z=z),
    )
    assert S.m_as("m") == pytest.approx(float(mp.quad(strain, [0, 3.75, 15])), rel=1e-6)


@pytest.mark.parametrize(
    ("name", "changes", "message"),
    [
        ("Clay", {}, "'Clay' is not one of 'clay'"),
        ("clay", {"OCR": 0.8}, "underconsolidation"),
        ("clay", {"OCR": 2, "sigma_p": "1 MPa"}, "only one"),
        ("clay", {"sublayers": 0}, "whole number"),
        ("clay", {"e0": [1, 2]}, "several values"),
        ("clay", {"delta_sigma": cl.Q([10, 20], "kPa"), "sublayers": 1}, "one stress or a function"),
        ("clay", {"delta_sigma": "100 MPa"}, "greater than the voids"),
    ],
)
def test_layer_refusals(name, changes, message):
    with pytest.raises(cl.InputError, match=message):
        cl.layer_settlement(DEEP, name, **{"e0": 1.2, "Cc": 0.5, "delta_sigma": "10 kPa"} | changes)


def test_other_books_names_for_the_clays_memory():
    clay = {"thickness": "4 m", "e0": 1.0, "sigma0": "50 kPa", "delta_sigma": "150 kPa", "Cc": 0.3}
    # 2000 mm × (0.05 + 0.3) × log10(2)
    assert cl.settlement(**clay, Cs=0.05, OCR=2).m_as("mm") == pytest.approx(210.72, abs=0.01)
    for both in ({"Cs": 0.05, "Cr": 0.05}, {"OCR": 2, "sigma_p": "100 kPa"}):
        with pytest.raises(cl.InputError, match="only one of them"):
            cl.settlement(**clay, **both)


def test_an_absurd_heave_is_refused_as_an_absurd_settlement_is():
    with pytest.raises(cl.InputError, match="heave greater than the voids"):
        cl.settlement_from_mv(thickness="4 m", mv="1 m2/kN", delta_sigma="-100 kPa")
    with pytest.raises(cl.InputError, match="heave greater than the voids"):
        cl.settlement(thickness="4 m", e0=1, Cr=5, sigma0="100 kPa", delta_sigma="-90 kPa")
    assert cl.settlement_from_mv(thickness="4 m", mv="1 m2/MN", delta_sigma="-100 kPa").m_as("mm") == pytest.approx(
        -400
    )


def test_indices_in_strain_need_no_void_ratio():
    stresses = {"thickness": "4 m", "sigma0": "10 kPa", "sigma_p": "100 kPa", "delta_sigma": "990 kPa"}
    for e0 in (None, 1.3):  # one log cycle on each line
        assert cl.settlement(e0=e0, Cc_epsilon=0.2, Cr_epsilon="2 %", **stresses).m_as("mm") == pytest.approx(880)
    ground = cl.Ground([cl.Layer("clay", thickness="2 m", unit_weight="19.81 kN/m3")], water_table="0 m")
    one = cl.layer_settlement(ground, "clay", Cc_epsilon=0.2, delta_sigma="90 kPa", sublayers=1)
    assert one.m_as("mm") == pytest.approx(400)
    creep = cl.secondary_settlement(thickness="4 m", C_alpha_epsilon=0.01, start="2 yr", end="20 yr")
    assert creep.m_as("mm") == pytest.approx(40)
    for wrong, cause in (
        ({"Cc_epsilon": 0.2, "Cr": 0.04}, "e0 is needed"),
        ({"Cc_epsilon": 0.2, "Cc": 0.4, "e0": 1}, "same thing"),
        ({"Cc_epsilon": 20, "Cr_epsilon": 2}, "percentage"),
    ):
        with pytest.raises(cl.InputError, match=cause):
            cl.settlement(**wrong, **stresses)
