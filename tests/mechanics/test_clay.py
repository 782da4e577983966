"""A clay's and a drain's own numbers, worked by hand."""

import dataclasses
import pickle

import pytest

import consol_lib as cl

# 2×10⁻⁹ m/s over (0.5×10⁻³ m²/kN × 10 kN/m³) is 4×10⁻⁷ m²/s.
CLAY = {"k": "2e-9 m/s", "mv": "0.5 m2/MN", "cv": "4e-7 m2/s"}


@pytest.mark.parametrize("missing", CLAY)
def test_any_two_give_the_third_with_the_water_that_is_given(missing):
    clay = cl.Clay(thickness="2 m", gamma_w="10 kN/m3", **CLAY | {missing: None})
    assert (getattr(clay, missing) / cl.Q(CLAY[missing])).m_as("") == pytest.approx(1)
    assert clay.ch.m_as("m2/s") == pytest.approx(4e-7)
    run = cl.consolidate([pickle.loads(pickle.dumps(clay))], load="100 kPa", drainage="both", seams=[])
    assert run.time_to_degree(0.9).m_as("s") == pytest.approx(0.848 / 4e-7, rel=2e-4)
    assert run.final_settlement.m_as("mm") == pytest.approx(100)


def test_all_three_must_agree():
    assert cl.Clay(thickness="2 m", gamma_w="10 kN/m3", **CLAY).k == cl.Q(CLAY["k"])
    with pytest.raises(cl.InputError, match="just two"):
        cl.Clay(thickness="2 m", **CLAY)


def test_a_changed_copy_works_out_the_rest_afresh():
    clay = cl.Clay(thickness="2 m", cv="1 m2/yr", mv="1 m2/MN")
    quicker = dataclasses.replace(clay, cv="3 m2/yr")
    assert quicker.ch == cl.Q("3 m2/yr") and (quicker.k / clay.k).m_as("") == pytest.approx(3)


@pytest.mark.parametrize(("pattern", "area"), [("square", 4), ("triangular", 4 * 3**0.5 / 2)])
def test_a_drains_cylinder_has_the_area_of_its_share_of_the_site(pattern, area):
    drains = cl.Drains(spacing="200 cm", diameter="50 mm", pattern=pattern)
    assert 3.14159 / 4 * drains.influence_diameter.m_as("m") ** 2 == pytest.approx(area, rel=1e-3)
    assert (drains.spacing / drains.diameter).m_as("") == pytest.approx(40)


def test_a_smear_ratio_upside_down_is_noticed():
    with pytest.raises(cl.InputError, match=r"Did you mean 3\?"):
        cl.Drains(spacing="2 m", diameter="50 mm", smear_diameter="150 mm", smear_ratio=1 / 3)


def test_cv_alone_answers_a_question_about_time_in_one_clay():
    clay = cl.Clay(thickness="6 m", cv="2 m2/yr")
    run = cl.consolidate([clay], load="80 kPa", drainage="both")
    assert run.time_to_degree(0.9).m_as("yr") == pytest.approx(0.848 * 9 / 2, rel=2e-4)
    assert run.pore_pressure("3 m", "2.25 yr").m_as("kPa") == pytest.approx(80 * 0.3708, rel=2e-4)  # Tv = 0.5
    assert clay.mv is None and "6 m" in repr(run)
    with pytest.raises(cl.InputError, match="Give it mv"):
        run.settlement("1 yr")
    with pytest.raises(cl.InputError, match="how water passes"):
        cl.consolidate([clay, clay], load="80 kPa", drainage="both")
