"""Sheets that once gave a wrong number with no note. The files are made up, from one test and one of its steps."""

import datetime as dt
from pathlib import Path

import numpy as np
import pytest

import consol_lib as cl
from tests.lab.increments import USUAL, increment, settlements

FILES = Path(__file__).parent / "files"
VOID_RATIOS = [1, 0.988, 0.976, 0.964, 0.843, 0.723, 0.603, 0.627, 0.651]


def report(name, **options):
    return cl.oedometer_report(FILES / name, height="20 mm", e0=1.0, **options)


def said(found):
    return " ".join([*found.understood, *found.notes])


@pytest.mark.parametrize(
    ("name", "options", "loads", "words"),
    [
        ("wide_column_per_load.csv", {"reading_unit": "mm"}, 6, "a column for each load"),
        ("stacked_blocks.csv", {}, 6, "a block of rows for each load"),
        ("test_settlement_per_load.csv", {}, 6, "each load counts from zero"),
        ("false_zero_rows.csv", {}, 8, "Rows 17, 32, 47"),
        ("summary_change_per_load.csv", {}, 8, "holds the change in each row"),
        ("height_column_h.csv", {"stress": 1}, 8, "Void ratio: column 3"),
        ("logger_measured_stress.csv", {}, 6, "from column 1 ('Stage')"),
        ("hanger_mass.csv", {"stress_unit": "50 kPa"}, 8, "units of 50 kPa"),
        ("hanger_mass.csv", {"lever_ratio": 10, "diameter": "49.97 mm"}, 8, "each gives 50.00 kPa"),
        ("last_reading_typo.csv", {}, 8, "Row 76 is about 1.0 mm out"),
    ],
)
def test_the_test(name, options, loads, words):
    found = report(name, **options)
    (results,), steps = found._rows["Results"], found._rows["Increments"]
    assert [row["e"] for row in steps] == pytest.approx(VOID_RATIOS[: loads + 1], abs=0.001) and words in said(found)
    assert (results["Cc"], results["σ′p, Casagrande (kPa)"]) == pytest.approx((0.4, 100), rel=0.01)
    assert steps[5].get("cv, log time (m²/yr)", 2) == pytest.approx(2, rel=0.03)


@pytest.mark.parametrize(
    "name",
    ["across_rows.csv", "elapsed_h_m_s.csv", "negative_settlement.csv", "missed_reading.csv", "formatted_edge.xlsx"],
)
def test_the_step(name):
    (found,) = report(name)._rows["Results"]
    assert (found["t90 (min)"], found["t50 (min)"], found["Hdr (mm)"]) == pytest.approx((19.8, 4.66, 9.7), rel=0.006)


@pytest.mark.parametrize(
    ("name", "options", "question"),
    [
        ("wide_column_per_load.csv", {}, "reading_unit="),
        ("hanger_mass.csv", {}, "lever_ratio="),
        ("hanger_mass.csv", {"stress_unit": "kPa"}, "are in kg, and are not stresses"),
    ],
)
def test_it_asks(name, options, question):
    with pytest.raises(cl.InputError, match=question):
        report(name, **options)


def test_zeros():
    (step,) = report("cumulative_strain.csv")._rows["Results"]
    assert (step["Hdr (mm)"], step["cv, log time (m²/yr)"]) == pytest.approx((8.31, 2), rel=0.005)
    late = report("test_first_reading_late.csv")._rows["Increments"]
    assert [row["e"] for row in late] == pytest.approx([1, 0.843, 0.723, 0.603], abs=0.001)


def test_root_time_does_not_fit_the_bedding_in():
    found = report("root_time_takes_bedding.csv", stress_step="100 kPa")
    (step,) = found._rows["Results"]
    assert step["t90 (min)"] == pytest.approx(25, rel=0.1) and "bedding-in" in said(found)
    forced = report("root_time_takes_bedding.csv", stress_step="100 kPa", straight=("0.02 min", "0.2 min"))
    (step,) = forced._rows["Results"]
    assert "t90 comes before t50" in said(forced) and step["k is from"] == "log time"
    assert step["k (m/s)"] == pytest.approx(step["cv, log time (m²/yr)"] / 31_557_600 * step["mv (m²/MN)"] * 9.81e-3)


def test_log_time_is_drawn_when_the_tail_is_given():
    step = increment(USUAL, np.log10(1 + USUAL / 0.01) + 0.5 * settlements(2))
    with pytest.raises(cl.InputError, match="cannot be drawn"):
        cl.log_time(step, drainage_path="9 mm")
    assert "uncertain" in cl.log_time(step, drainage_path="9 mm", tail=("2 h", "24 h")).notes[0]


def test_a_curve_that_is_still_steepening_gives_a_lower_bound():
    (peat,) = report("peat_past_its_bend.csv")._rows["Results"]
    assert (peat["Cc"], peat["Cc is"]) == (pytest.approx(1.1 / np.log10(2)), "a lower bound")
    text = (FILES / "reload_one_kpa_higher.csv").read_bytes()
    assert (
        cl.oedometer_report(text)._rows["Results"] == cl.oedometer_report(text.replace(b"201", b"200"))._rows["Results"]
    )
    assert "Cc is" not in cl.oedometer_report(cl.simulated_test().curve)._rows["Results"][0]


def test_ags():
    found = report("ags_three_loads.ags")
    assert found._rows["Results"][0]["Cc"] == pytest.approx(
        1.83, abs=0.005
    ) and "ROUND at 3.00 m: Cr = 0.010 rests" in said(found)
    assert [row["mv (m²/MN)"] for row in found._rows["Increments"][::4]] == pytest.approx([0.71, 0.67, 0.11], abs=0.005)
    for name, note in (("ags_remark_row.ags", "Line 11 is left out"), ("ags_ft2_per_ton.ags", "CONS_INMV is not used")):
        (specimen,) = cl.read_ags(FILES / name)
        assert list(specimen.curve.void_ratio) == [0.88, 0.86, 0.8, 0.72] and note in specimen.curve.notes[0]


@pytest.mark.parametrize(
    ("heading", "values", "final"),
    [
        ("ΔH (mm)", [0.1, 0.1, 0.5, 1.0, 1.0], 2.7),
        ("ΔH (mm)", [0.1, 0.2, 0.7, 1.7, 2.7], 2.7),
        ("settlement (mm)", [0.1, 0.2, 0.4, 0.9, 2.7], 2.7),
        ("ΔH (mm)", [0.1, 0.2, 0.4, 0.9, 2.7], None),
        ("settlement (mm)", [0.1, 0.1, 0.5, 1.0, 1.0], None),
    ],
)
def test_a_change_or_a_total(heading, values, final):
    def read(**options):
        sheet = {"stress (kPa)": [25, 50, 100, 200, 400], heading: values}
        return 10 * (1 - cl.read_compression(sheet, height="20 mm", e0=1, **options).void_ratio[-1])

    assert (read(per_load=True), read(per_load=False)) == pytest.approx((sum(values), values[-1]))
    if final:
        assert read() == pytest.approx(final)
    else:
        with pytest.raises(cl.InputError, match="per_load="):
            read()


def test_any_one_fault_in_a_step_is_named_and_mended_and_a_sound_step_is_left_alone():
    for seed in range(150):
        chance = np.random.default_rng(seed)
        moved = settlements(10 ** chance.uniform(-0.3, 1), seating=chance.uniform(0, 0.4), creep=0.05, primary=1)
        dial, row = (5 + moved + chance.normal(0, 0.001, len(USUAL))).round(3), int(chance.integers(3, 12))
        assert not increment(USUAL, dial).notes, seed
        mistyped = increment(USUAL, dial + (np.arange(len(dial)) == row) * chance.choice([-1, 1]))
        assert f"Row {row + 1} " in mistyped.notes[0] and mistyped.settlement.m == pytest.approx(
            np.delete(dial - dial[0], row)
        )
        wrapped = increment(USUAL, dial - 2 * (np.arange(len(dial)) >= row))
        assert f"Row {row + 1} " in wrapped.notes[0] and wrapped.settlement.m == pytest.approx(
            dial - dial[0], abs=0.03
        ), seed


def test_a_wrong_last_reading_and_a_wrong_unit_are_noted():
    assert "Row 15 moves suddenly" in increment(USUAL, settlements(2) + (USUAL == 1440)).notes[0]
    assert "very much" in cl.oedometer_report(increment(USUAL, 20 * settlements(2)), height="20 mm").notes[0]


def test_plates():
    with pytest.raises(cl.InputError, match="plate='SP-1"):
        cl.read_monitoring(FILES / "plates_wide.csv")
    for name, options, final in (
        ("plates_wide.csv", {"plate": "SP-1"}, 600),
        ("plates_wide.csv", {"plate": "sp-2"}, 900),
        ("plate_extended_rod.csv", {}, 600),
        ("plate_staged_fill.csv", {}, 1500),
    ):
        record = cl.read_monitoring(FILES / name, **options)
        assert cl.asaoka(record, interval="28 day").final_settlement.m == pytest.approx(final, rel=0.02)
    assert "mixes two loads" in " ".join(cl.asaoka(record, interval="28 day", start="300 day").notes)
    unfilled = cl.read_monitoring((record.time, record.settlement))
    assert "speeds up after day 420" in " ".join(cl.asaoka(unfilled, interval="28 day").notes)
    assert "Row 10 jumps back by 1000 mm" in cl.read_monitoring(FILES / "plate_extended_rod.csv").notes[0]


def test_plates_one_under_another_are_never_averaged():
    days = np.repeat(np.arange(0, 100, 10), 2)
    sheet = {"day": days, "where": ["A", "B"] * 10, "settlement (mm)": np.sqrt(days) * ([10, 20] * 10)}
    assert cl.read_monitoring(sheet, plate="B").settlement.m == pytest.approx(20 * np.sqrt(days[::2]))
    for columns, cause in (
        (sheet, "several plates: 'A', 'B'"),
        (sheet | {"where": [""] * 20}, "two different readings"),
    ):
        with pytest.raises(cl.InputError, match=cause):
            cl.read_monitoring(columns)


def test_a_date_for_start():
    record = cl.read_monitoring(FILES / "plates_wide.csv", plate="SP-1")
    for date in ("2023-04-19", "19/04/2023", "19 Apr 2023", dt.date(2023, 4, 19)):
        assert (
            cl.hyperbolic(record, start=date).start
            == cl.asaoka(record, interval="28 day", start=date).start
            == cl.Q("100 day")
        )
    with pytest.raises(cl.InputError, match="not one certain date"):
        cl.asaoka(record, interval="28 day", start="03/04/2023")


@pytest.mark.parametrize(("U", "warned"), [(0.2, True), (0.3, True), (0.4, True), (0.55, True), (0.85, False)])
def test_an_early_forecast_carries_a_warning(U, warned):
    days = np.arange(0, 365.25 * 9 * cl.time_factor_for(U), 7)
    record = cl.read_monitoring({"day": days, "settlement (mm)": 480 * cl.degree_of_consolidation(days / 365.25 / 9)})
    notes = " ".join(cl.asaoka(record, interval="14 day").notes)
    assert ("straight against √t" in notes) == ("last quarter" in notes) == warned
