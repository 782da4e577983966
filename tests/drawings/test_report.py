import ast
import hashlib
import html
import re
from pathlib import Path

import numpy as np
import openpyxl
import pytest

import consol_lib as cl
from consol_lib.cli import main
from consol_lib.lab.options import OPTIONS
from tests.lab.increments import USUAL, increment, settlements
from tests.lab.test_ags import FILE
from tests.lab.test_preconsolidation import curve
from tests.notebooks.audit import drive, layout_faults


def sheet(path, name):
    head, *rows = openpyxl.load_workbook(path)[name].values
    return [dict(zip(head, row, strict=True)) for row in rows]


@pytest.fixture
def one_step(tmp_path):
    rows = "".join(f"{t},{s:.4f}\n" for t, s in zip(USUAL, settlements(2), strict=True))
    (tmp_path / "step.csv").write_text("time,dial (mm)\n" + rows)
    return tmp_path / "step.csv"


def test_a_simulated_test_gives_back_its_parameters():
    for student in range(40):
        test = cl.simulated_test(student)
        report, known = cl.oedometer_report(test), test.known
        (results,), steep = report._rows["Results"], report._rows["Increments"][6]
        assert (results["Cc"], results["Cr"]) == pytest.approx((known["Cc"], known["Cr"]), rel=0.04)
        assert results["σ′p, Casagrande (kPa)"] == pytest.approx(known["sigma_p"].m, rel=0.25)
        assert steep["cv, root time (m²/yr)"] == pytest.approx(known["cv"].m, rel=0.1)
        assert steep["k (m/s)"] == pytest.approx(known["cv"].m_as("m2/s") * steep["mv (m²/MN)"] * 9.81e-3, rel=0.1)


def test_a_students_simulated_test_never_changes():
    readings = [
        np.round(1000 * step.settlement.m).astype(int).tolist()
        for n in range(20)
        for step in cl.simulated_test(f"S {n}").increments
    ]
    assert hashlib.sha256(str(readings).encode()).hexdigest()[:16] == "b99c156ed28d2182"
    assert cl.simulated_test(" s1 ").known == cl.simulated_test("S 1").known != cl.simulated_test("S 2").known


def test_the_command_prints_saves_and_never_overwrites(one_step, tmp_path, capsys):
    assert main(["oedometer", str(one_step), "--height", "19.25 mm"]) == 1
    assert "as in --time-unit 'min'" in capsys.readouterr().err
    command = [
        "oedometer",
        str(one_step),
        "--height=19.25 mm",
        "--time-unit=min",
        "--stress-step=50 kPa",
        f"--save={tmp_path / 'out'}",
    ]
    assert main(command) == 0 and "cv, root time" in capsys.readouterr().out
    (found,) = sheet(tmp_path / "out/results.xlsx", "Results")
    assert (found["Hdr (mm)"], found["mv (m²/MN)"]) == pytest.approx((9.5, 0.5 / 19.25 / 0.05))
    assert found["cv, log time (m²/yr)"] == pytest.approx(2, rel=0.03)
    (tmp_path / "out/results.xlsx").unlink()
    (tmp_path / "out/figure-1.png").write_bytes(b"mine")
    assert main(command) == 1 and "exists already" in capsys.readouterr().err
    assert [path.read_bytes() for path in (tmp_path / "out").iterdir()] == [b"mine"]


def test_text_from_a_file_stays_text(tmp_path):
    report = cl.oedometer_report(FILE.replace('BH ""A""', "<i>$x^$").encode())
    assert "<i>" not in report.html() and "$x" not in report.html()
    report.save(tmp_path)
    cells = [row[0] for row in openpyxl.load_workbook(tmp_path / "results.xlsx")["Results"].iter_rows(min_row=2)]
    assert [(cell.value, cell.data_type) for cell in cells] == [("<i>$x^$, 1 at 2.10 m", "s"), ("=1+1 at 5.20 m", "s")]


def test_a_whole_test_in_one_file(tmp_path):
    test, lines = cl.simulated_test(), ["Pressure (kPa)\tTime (min)\tDial (mm)"]
    for stress, height, step in zip(test.curve.stress.m[1:], test.height.m, test.increments, strict=False):
        lines += [f"{stress}\t{t}\t{height - s:.3f}" for t, s in zip(step.time.m, step.settlement.m, strict=True)]
    report = cl.oedometer_report("\n".join(lines).encode(), height="20 mm", e0=test.known["e0"])
    assert repr(report.results) == repr(cl.oedometer_report(test).results) and len(report.pictures) == 12
    assert not [fault for _, make in report.pictures for fault in layout_faults(make().figure)]


def test_the_form(one_step, tmp_path):
    form = cl.explore.own_data()
    form._path.value = f'"{one_step}"'
    assert "time_unit=" in form._status.value and form._save_button.disabled
    form._fields["time_unit"].value, form._fields["height"].value = "min", "19.25 mm"
    assert "<img" in form._shown.value and "c<sub>v</sub>, log time" in form._shown.value
    form._folder.value = str(tmp_path / "saved")
    form._save_button.click()
    assert sheet(tmp_path / "saved/results.xlsx", "Results")[0]["Hdr (mm)"] == pytest.approx(9.5)
    form._save_button.click()
    assert "exists already" in form._status.value


def test_the_form_shows_the_sheet_and_a_column_can_be_corrected(tmp_path):
    rows = "".join(f"{t},{s:.4f},{2 * s:.4f}\n" for t, s in zip(USUAL, settlements(2), strict=True))
    (tmp_path / "two.csv").write_text("time (min),left <b> (mm),right (mm)\n" + rows)
    form = cl.explore.own_data()
    form._fields["height"].value, form._path.value = "19.5 mm", str(tmp_path / "two.csv")
    lists = [column.children[0] for column in form._columns.children]
    assert [each.value for each in lists] == ["time", "", ""] and "could be in" in form._status.value
    assert "left &lt;b&gt;" in form._columns.children[1].children[1].value
    lists[2].value = "reading"
    assert [column.children[0].value for column in form._columns.children] == ["time", "", "reading"]
    assert "<img" in form._curve.value and form._report._rows["Results"][0]["Hdr (mm)"] == pytest.approx(9.5)
    form._columns.children[0].children[0].value = ""
    assert "Column 1 is still used. To replace it, choose 'time'" in html.unescape(form._status.value)
    form._fields["straight"].value = "1 to 4 min"
    assert form._report.pictures[0][1]().figure.texts[0].get_text() == "two.csv: The increment"


def test_whatever_a_message_advises_is_an_argument_a_flag_and_on_the_form(capsys):
    advised = set()
    for path in (Path(cl.__file__).parent / "lab").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            is_message = isinstance(node, ast.Constant) and isinstance(node.value, str) and "\n" not in node.value
            if is_message and path.stem not in ("monitoring", "plates", "field_curve"):
                advised |= set(re.findall(r"(?<= )([a-z]\w+)=(?!=)", node.value))
    assert {"virgin", "straight", "t1", "per_load"} <= advised - {"method"} <= OPTIONS.keys()
    with pytest.raises(SystemExit):
        main(["oedometer", "--help"])
    flags, form = capsys.readouterr().out, cl.explore.own_data()
    for name, option in OPTIONS.items():
        assert f"--{name.replace('_', '-')}" in flags and (name in form._fields or option.group == "columns")


def test_choices_reach_the_constructions_of_one_step():
    test = cl.simulated_test()
    plain = cl.oedometer_report(test)._rows
    chosen = cl.oedometer_report(test, step=6, straight=("4 min", "30 min"), virgin=("12.5 kPa", "50 kPa"))._rows
    changed = [
        a.get("t90 (min)") != b.get("t90 (min)") for a, b in zip(plain["Increments"], chosen["Increments"], strict=True)
    ]
    assert np.flatnonzero(changed).tolist() == [6] and chosen["Results"][0]["Cc"] < 0.1


def test_the_template_reads_however_much_of_it_is_filled(tmp_path, capsys):
    path, test = tmp_path / "blank.xlsx", cl.simulated_test()
    assert main(["oedometer", "--template", str(path)]) == 0 and main(["oedometer", "--template", str(path)]) == 1
    assert main(["oedometer", str(path)]) == 1 and "no readings yet" in capsys.readouterr().err
    book = openpyxl.load_workbook(path)
    book.active["B3"], book.active["B4"], book.active["B5"] = "BH1, 3 m at 50 kPa", 20, test.known["e0"]
    for column in range(7):
        for row, moved in enumerate(test.increments[column].settlement.m, 9):
            book.active.cell(row, column + 2, None if (row, column) == (20, 3) else test.height.m[column] - moved - 8)
        book.save(path)
        report = cl.oedometer_report(path)
        found = [row["e"] for row in report._rows["Increments"]]
        assert found == pytest.approx(test.curve.void_ratio[: column + 2] if column else [], abs=1e-3)
    assert "Row 20 under '100 kPa' is left out" in " ".join(report.notes)
    assert repr(report).startswith("Layout: a column for each load.")


@pytest.mark.parametrize(
    "make",
    [
        lambda: cl.explore.root_time(increment(USUAL, settlements(0.02)), drainage_path="9 mm"),
        lambda: cl.explore.log_time(
            increment(USUAL, settlements(300, creep=0.05), swelling=True), drainage_path="9 mm"
        ),
        lambda: cl.explore.preconsolidation(curve(bend=0.08), "pacheco_silva"),
        lambda: cl.explore.preconsolidation(curve(bend=0.08), "work"),
        lambda: cl.explore.preconsolidation(curve(past=2800, bend=0.1), "work"),
    ],
)
def test_sliders_work_even_where_the_automatic_construction_does_not(make):
    drive(make())


@pytest.mark.parametrize("student", ["", "s1", "s2"])
def test_the_figures_of_the_lesson_suit_any_simulated_test(student):
    test = cl.simulated_test(student)
    step = test.increments[5]
    pictures = [cl.figures.construction_steps(make(step, drainage_path="9 mm")) for make in (cl.root_time, cl.log_time)]
    pictures += [cl.figures.theory_and_readings(step, drainage_path="9 mm"), cl.figures.successive_increments(test)]
    assert not [fault for picture in pictures for fault in layout_faults(picture.figure)]


def test_each_increment_ends_level_with_its_void_ratio():
    test = cl.simulated_test()
    times, curve = cl.figures.successive_increments(test).figure.axes
    for line, e in zip(times.lines, test.curve.void_ratio[1:9], strict=True):
        levels = times.transData.transform(line.get_xydata()[-1]), curve.transData.transform((100, e))
        assert levels[0][1] == pytest.approx(levels[1][1])


@pytest.mark.parametrize("name", ["construction_steps", "successive_increments"])
def test_a_figure_refuses_what_it_cannot_draw(name):
    with pytest.raises(cl.InputError, match="This draws"):
        getattr(cl.figures, name)(cl.simulated_test().curve)
