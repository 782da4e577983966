"""The figures that lesson 16 quotes from its two models."""

import numpy as np
import pytest

import consol_lib as cl
from consol_lib.lessons.case_histories import sites


def test_the_holly_site():
    in_1976, in_1990, in_2006, in_2010, final = sites.holly(np.array([1976, 1990, 2006, 2010, 1e5]))
    assert final == pytest.approx(1000 * (1.21e-3 * 38.2 * 19.2 + 6.7e-4 * (13.57 + 38.97) / 2 * 20.12))
    assert [in_2006 - in_1990, in_2010 - in_2006, 100 * in_1976 / final] == pytest.approx([196, 34.5, 40], rel=0.01)


def test_what_the_lower_clay_had_left_in_1990(monkeypatch):
    monkeypatch.setattr(sites, "THICK_CLAYS", sites.THICK_CLAYS[1:])
    in_1990, final = sites.holly(np.array([1990, 1e5]))
    assert final - in_1990 == pytest.approx(315, abs=0.6)


@pytest.mark.parametrize(
    ("on_k", "on_mv", "misfit", "to_come"), [(2, 1.3, 2, 118), (1, 1.15, 2.3, 278), (0.5, 1.6, 4.5, 948)]
)
def test_three_fits(on_k, on_mv, misfit, to_come):
    *record, final = sites.holly(np.r_[sites.YEARS, 1e5], on_k, on_mv)
    residuals = (record - record[0] - sites.COMPACTION)[:17]
    assert np.sqrt(np.mean(residuals**2)) == pytest.approx(misfit, abs=0.05)
    assert final - record[-1] == pytest.approx(to_come, abs=0.5)


@pytest.mark.parametrize(
    ("creep", "sinking", "total", "late"), [(0, 0, 3240, -6), (0, 1, 3120, -8), (1, 0, 3710, 163), (1, 1, 3570, 160)]
)
def test_the_peat(creep, sinking, total, late):
    before, after = sites.peat(creep=creep, sinking=sinking).settlement(cl.Q([414, 877], "day")).magnitude
    assert after == pytest.approx(total, abs=6)
    assert after - before == pytest.approx(late, abs=1)


@pytest.mark.parametrize(("creep", "sinking", "misfit"), [(0, 0, 110), (0, 1, 166), (1, 0, 315), (1, 1, 166)])
def test_the_misfit_favours_the_simplest_model_of_the_peat(creep, sinking, misfit):
    calculated = sites.peat(creep=creep, sinking=sinking).settlement(cl.Q(list(sites.PLATE), "day")).m_as("m")
    residuals = 1000 * (calculated - list(sites.PLATE.values()))
    assert np.sqrt(np.mean(residuals**2)) == pytest.approx(misfit, abs=1)


def test_where_the_most_complete_model_of_the_peat_is_wrong(monkeypatch):
    days = cl.Q([24, 379, 414, 877], "day")
    first, last_fill, before, after = sites.peat(creep=True, sinking=True).settlement(days).magnitude
    assert [first, before - last_fill] == pytest.approx([730, 140], abs=6)
    monkeypatch.setattr(
        sites, "consolidate", lambda layers, **rest: cl.consolidate(layers, **rest | {"strain": "large"})
    )
    large = sites.peat(creep=True, sinking=True).settlement(days).magnitude
    assert large[3] == pytest.approx(after, abs=10)
    assert large[3] - large[2] == pytest.approx(186, abs=1)
