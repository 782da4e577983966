import codecs
import datetime as dt
import io
import random
import zipfile

import numpy as np
import openpyxl
import pytest

import consol_lib as cl
from consol_lib.lab.reading.rows import LARGEST

MINUTES, MOVED = [0, 0.25, 1, 4, 60, 1440], [0, 0.105, 0.21, 0.4, 1.125, 1.5]
ROWS = list(zip(MINUTES, MOVED, strict=True))
CLOCK = ["09:30:00", "09:30:15", "09:31:00", "09:34:00", "10:30:00", "09:30:00"]


def text(head, row="{t},{s}", end="\n"):
    lines = (
        row.format(t=t, s=s, dial=round(9 - s, 3), n=n, clock=CLOCK[n], day=13 + n // 5)
        for n, (t, s) in enumerate(ROWS)
    )
    return end.join([*head.split("\n"), *lines, ""])


CLEAN = text("time (min),settlement (mm)")


def same(step):
    assert step.time.m_as("min") == pytest.approx(MINUTES) and step.settlement.m_as("mm") == pytest.approx(MOVED)
    return True


def workbook(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    for name, rows in sheets.items():
        page = book.create_sheet(name)
        for row in rows:
            page.append(row)
    book.save(file)
    return file.getvalue()


FORMS = {
    "clean": CLEAN,
    "tabs": CLEAN.replace(",", "\t"),
    "bars": CLEAN.replace(",", " | "),
    "spaces": text("time (min) settlement (mm)", "{t} {s}"),
    "aligned": text("  Elapsed time [min]    Dial reading [mm]", "{t:>12}{dial:>14}"),
    "words": text("Elapsed time (min) Dial reading (mm)", "{t} {dial}"),
    "bare words": text("% Time min Dial mm", "{t} {dial}"),
    "changes": text("Time (min),Change in dial (mm),Dial (mm),Incremental settlement (mm)", "{t},0.{n},{dial},0.{n}"),
    "semicolons": CLEAN.replace(",", ";").replace(".", ","),
    "declared": "sep=;\n" + CLEAN.replace(",", ";"),
    "quoted commas": text('"time_min","dial_mm"', '"{t}";"{dial}"').replace(".", ",").replace(";", ","),
    "thousands": text("t/min;s/mm", "{t};{s}").replace(".", ",").replace("1440", "1.440"),
    "old mac": text("TIME (MIN),SETTLEMENT (MM)", end="\r"),
    "title case": text("Time (Min),Settlement (Mm)", end="\r\n\r\n"),
    "titles": text('Oedometer, 3" ring\nHeight,20,Diameter,75\n\nLoad,80 kPa\ntime_min,dial_mm', "{t},{dial}")
    + "End of test\n",
    "comments": text('# a "comment\n# time [min], deformation [mm]', "{t}, {s}\n# noted"),
    "units below": text("Time,Dial\n(min),(mm)", "{t},{dial}"),
    "units alone": text("mm,min", "{s},{t}"),
    "units in cells": text("when,what", "{t} min,{s} mm").replace("0.25 min", "15 s").replace("60 min", "1 h"),
    "other order": text("No.,S (mm),T (°C),sqrt t,t (min),Remarks", "{n},{s},2{n},{n},{t},fine"),
    "empty cells": text(",time in minutes,,settlement in mm,,", ",{t},,{s},,\n,,,,,"),
    "height": text("time (min),height (mm)", "{t},{dial}"),
    "cumulative": text("time (min),dial (mm),load (kPa)", "{t},-{dial},80"),
    "clock": text("Clock,Dial (mm)", "{clock},{dial}"),
    "clock and elapsed": text("Time,Elapsed (min),Dial (mm)", "{clock},{t},{dial}"),
    "date and clock": text("Date,Time,Dial (mm)", "{day}/03/2025,{clock},{dial}"),
    "month first": text("Timestamp,Dial (mm)", "3/{day}/25 {clock} AM,{dial}"),
    "iso": text("stamp,Dial (mm)", "2025-03-{day}T{clock}+01:00,{dial}"),
    "month name": text("Date\tDial (mm)", "{day} Mar 2025 {clock}\t{dial}"),
    "newest first": "\n".join(["time (min),settlement (mm)", *CLEAN.split()[:2:-1]]),
}


@pytest.mark.parametrize("form", FORMS)
def test_a_file_as_people_save_it(form):
    assert same(cl.read_increment(FORMS[form].encode()))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
def test_encodings(encoding, tmp_path):
    rows = "".join(f"{t}\t{1000 * s:g}\tà 20 °C\r\n" for t, s in ROWS)
    (tmp_path / "é.txt").write_bytes(f"Temps (min)\tTassement (µm)\tNote\r\n{rows}".encode(encoding))
    assert same(cl.read_increment(tmp_path / "é.txt"))


@pytest.mark.parametrize(
    ("head", "encoding"),
    [("时间(分),沉降(mm)", "gbk"), ("歷時（min）,沉陷S（mm）", "big5"), ("Время (мин),Осадка (мм)", "cp1251")],
)
def test_legacy_code_pages(head, encoding):
    assert same(cl.read_increment(text(head).encode(encoding)))


def test_workbooks():
    head = ["Time (min)", "Settlement (mm)"]
    assert same(cl.read_increment(workbook(Notes=[["About"]], Data=[["Test 1"], [], head, *ROWS])))
    start = dt.datetime(2025, 3, 4, 9, 30)
    for moment in (lambda t: start + dt.timedelta(minutes=t), lambda t: dt.timedelta(minutes=t)):
        assert same(cl.read_increment(workbook(A=[["Time", head[1]], *((moment(t), s) for t, s in ROWS)])))
    two = workbook(A=[head, *((t, 2 * s) for t, s in ROWS)], B=[head, *ROWS])
    assert same(cl.read_increment(io.BytesIO(two), sheet="B"))
    with pytest.raises(cl.InputError, match="sheet="):
        cl.read_increment(two)
    never_calculated = workbook(A=[head, ROWS[0], (0.25, "=B2+1"), *ROWS[2:]])
    assert "Row 3 is left out" in cl.read_increment(never_calculated).notes[0]


def test_arrays():
    units = {"time_unit": "min", "reading_unit": "mm"}
    for source in ((MINUTES, MOVED), np.array(ROWS), ROWS, {"time": MINUTES, "dial": np.array(MOVED)}):
        assert same(cl.read_increment(source, **units))
    assert same(cl.read_increment((cl.Q(MINUTES, "min").to("h"), cl.Q(MOVED, "mm").to("in"))))


def test_arguments_settle_what_the_file_does_not():
    assert same(
        cl.read_increment(text("", "{n},{s},{t}").encode(), time=3, reading="2", time_unit="min", reading_unit="mm")
    )
    divisions = "t;l\n" + "".join(f"{60 * t:g};{700 - 500 * s:g}\n" for t, s in ROWS)
    assert same(cl.read_increment(divisions.encode(), time_unit="s", reading_unit="0.002 mm"))
    assert same(cl.read_increment(divisions.replace("t;l", "t (s);l (x0.002 mm)").encode()))
    strain = "time_min,strain_%\n" + "".join(f"{t},{12 + 5 * s}\n" for t, s in ROWS)
    assert same(cl.read_increment(strain.encode(), height="20 mm"))
    assert cl.read_increment(b"time,dial (mm)\n0:00,1\n0:30,2\n", time_unit="min").time.m_as("s")[-1] == 30


def test_which_way_is_down_is_said_or_noted():
    falling = text("time (min),dial (mm)", "{t},{dial}").encode()
    assert "swelling=True" in cl.read_increment(falling).notes[0]
    assert cl.read_increment(falling, swelling=True).settlement[-1].m == -1.5
    negative = text("time (min),settlement (mm)", "{t},-{s}").encode()
    assert same(step := cl.read_increment(negative)) and "swelling=True" in step.notes[0]
    rebound = text("time (min),settlement (mm)", "{t},{dial}").encode()
    assert cl.read_increment(rebound).settlement[-1].m == -1.5 and same(cl.read_increment(rebound, swelling=False))


def test_rows_that_are_left_out_are_named():
    assert cl.read_increment(CLEAN.replace("\n4,", "\n#4,").encode() + b"checked\n").notes == (
        "Rows 5, 8 are comment or text, and not read as data.",
    )
    assert "Row 2 is above the headings" in cl.read_increment(FORMS["titles"].encode()).notes[0]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (text("time,settlement (mm)"), r"column 1 \('time'\), has no unit.*time_unit="),
        (text("time (min),dial (div)"), "'div' for its unit.*reading_unit="),
        (text("time (min),dial x0.001 (mm)"), "reading_unit="),
        (text("time (min),incremental settlement (mm)"), "was not found"),
        (text("time (m),dial (mm)"), "'m' for its unit"),
        (text("time (min),dial 1 (mm),dial 2 (mm)", "{t},{s},{n}"), "could be in column 2.*or column 3.*reading="),
        (text("a,b,c", "{t},{s},{n}"), "1: 'a', 2: 'b', 3: 'c'.*time="),
        (text(""), "no headings"),
        (text("time (min),strain (%)"), "height="),
        (CLEAN.replace("0.4", "O.4"), "Row 5 has 'O.4'"),
        (CLEAN.replace("0,0\n", "0,zero\n"), "Row 2 has 'zero'"),
        (CLEAN.replace("\n4,", "\n,"), "Row 5 has nothing"),
        (CLEAN.replace("0.4", "1e999"), "Row 5 has '1e999'"),
        (CLEAN.replace("0.4", "4 kPa"), "Row 5 has '4 kPa'"),
        (CLEAN.replace("\n4,", "\n#REF!,"), "Row 5 has '#REF!'"),
        (CLEAN.replace("0.4", '"0.4'), "Row 5 has a quotation mark"),
        (CLEAN.replace(".", ","), "Row 3 has more values"),
        (CLEAN.replace("60,", "6e-1,"), "Row 6.*earlier than the row before"),
        ("t (s);s (µm)\n0;0\n10;950\n60;1,200\n", "Row 4.*decimal="),
        ("t (min);dial (mm)\n0;8.990\n0,5;8.860\n", "Row 2.*decimal="),
        ("time,dial (mm)\n0:00,1\n0:30,2\n", "hours and minutes, or minutes and seconds"),
        ("date,dial (mm)\n01/02/2025,1\n02/02/2025,2\n", "day_first="),
        ("date,dial (mm)\n13/02/2025,1\n14/02/2025,1\n02/15/2025,2\n", "Row 4.*not a date"),
        ("", "empty"),
        ("time (min),dial (mm)\n", "No table"),
        ('"GROUP","PROJ"\n', "read_ags"),
        (b"\xd0\xcf\x11\xe0 old", "damaged or has a password"),
        (b"PK\3\4 cut short", "damaged"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR" + bytes(range(256)), "not a text file"),
    ],
)
def test_what_is_unclear_is_named(content, cause):
    with pytest.raises(cl.InputError, match=cause):
        cl.read_increment(content.encode() if isinstance(content, str) else content)


def test_missing_and_oversized_files(tmp_path):
    with pytest.raises(cl.InputError, match="no file called"):
        cl.read_increment(tmp_path / "none.csv")
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(LARGEST + 1)
    with zipfile.ZipFile(tmp_path / "packed.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as packed:
        packed.write(tmp_path / "huge.csv", "xl/worksheets/sheet1.xml")
    for name in ("huge.csv", "packed.xlsx"):
        with pytest.raises(cl.InputError, match="limit of 100 MB"):
            cl.read_increment(tmp_path / name)


def test_any_mixture_of_habits_reads_the_same():
    for seed in range(300):
        chance = random.Random(seed)
        times = np.cumsum([0, *(chance.choice([0.1, 0.25, 3, 480]) for _ in range(chance.randint(3, 20)))]).round(2)
        moved = np.cumsum([0, *(chance.randint(1, 400) / 1000 for _ in times[1:])]).round(3)
        moved[1] = 0.001
        dial = (chance.choice([0, 12.5]) + chance.choice([1, -1]) * moved).round(3)
        mark, style = (
            chance.choice([",", ";", "\t", "   "]),
            chance.choice(["{} ({})", "{} [{}]", "{}_{}", "{}/{}", None]),
        )
        names = [("time", "min"), ("dial", "mm"), ("temperature", "C")]
        head = [[style.format(*name) for name in names]] if style else list(map(list, zip(*names, strict=True)))
        rows, order = [[f"{t:g}", f"{d:g}", "20"] for t, d in zip(times, dial, strict=True)], chance.sample(range(3), 3)
        if mark != "," and chance.random() < 0.5:
            rows = [[cell.replace(".", ",") for cell in row] for row in rows]
        lines = [
            chance.choice([str.lower, str.upper, str.title])(mark.join(row[i] for i in order)) for row in head + rows
        ]
        lines.insert(chance.randint(len(head), len(lines)), chance.choice(["", "# a pause", mark * 2]))
        title = chance.choice([[], ["Borehole 7; sample 2, at 4.5 m"], ["# exported", ""]])
        content = (
            chance.choice(["\n", "\r\n"]).join(title + lines).encode(chance.choice(["utf-8", "utf-8-sig", "utf-16"]))
        )
        step = cl.read_increment(content)
        assert step.time.m == pytest.approx(times) and step.settlement.m == pytest.approx(moved), seed


def test_damage_gives_a_message_and_never_a_crash():
    chance = random.Random(5)
    samples = [
        *(form.encode() for form in FORMS.values()),
        codecs.BOM_UTF16_LE + CLEAN.encode("utf-16-le"),
        workbook(A=ROWS),
    ]
    for _ in range(3000):
        content = bytearray(chance.choice(samples))
        for _ in range(chance.randint(1, 4)):
            at = chance.randrange(len(content))
            content[at : at + chance.randint(0, 6)] = chance.choice([b"", *(bytes([c]) for c in b'\n,;" :/#.-e09\xff')])
        try:
            step = cl.read_increment(content)
        except cl.InputError:
            continue
        assert np.isfinite(step.settlement.m).all() and (np.diff(step.time.m) >= 0).all()


def test_a_prefix_parted_from_its_unit_and_a_row_of_dashes():
    assert list(cl.read_compression(b"Void Ratio,Pressure K Pa\n-,-\n1,25\n0.9,50\n").stress.m_as("kPa")) == [25, 50]


def test_compression_curves_keep_their_order():
    curve = cl.read_compression(b"# e0 = 1.24\nVoid_Ratio;P (kg/cm2)\n1,2;0,5\n1,0;2\n1,05;0,5\n0,9;4\n")
    assert curve.stress.m_as("kPa") == pytest.approx(98.0665 * np.array([0.5, 2, 0.5, 4]))
    assert list(curve.void_ratio) == [1.2, 1.0, 1.05, 0.9] and curve.e0 == 1.24
    for column, values in {
        "dial (mm)": [9, 8, 7, 7.5],
        "height (mm)": [20, 19, 18, 18.5],
        "strain (%)": [0, 5, 10, 7.5],
    }.items():
        curve = cl.read_compression({"stress_kN_m2": [0, 50, 100, 25], column: values}, e0=1.0, height="20 mm")
        assert curve.void_ratio == pytest.approx([1, 0.9, 0.8, 0.85])


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"stress,e\n10,1\n20,0.9\n", "stress_unit="),
        ("stress (kPa),Δe\n10,0.1\n20,0.2\n".encode(), "void ratio was not found"),
        (b"stress (kPa),mv (m2/MN)\n10,1\n20,0.9\n", "void ratio was not found"),
        (b"load (kg),e\n10,1\n20,0.9\n", "in kg, and are not stresses"),
        (b"stress (kPa),e\n10,1\n-20,0.9\n", "Row 3.*negative"),
        (b"stress (kPa),e\n10,1\n20,90\n", "Row 3.*cannot be a void ratio"),
        (b"stress (kPa),dial (mm)\n0,1\n20,0.9\n", "height='20 mm' and e0="),
        (b"stress (kPa),dial (mm)\n10,1\n20,0.9\n", "first row at zero stress"),
    ],
)
def test_unclear_compression_curves(content, cause):
    with pytest.raises(cl.InputError, match=cause):
        cl.read_compression(content)


@pytest.mark.parametrize("running", [0, 1440])
@pytest.mark.parametrize("repeated", [True, False])
def test_a_whole_test(running, repeated):
    lines = ["stress (kPa),time (min),dial (mm)"]
    for index, (stress, start, way) in enumerate([(50, 9, -1), (100, 7.5, -1), (25, 6, 0.2)]):
        lines += [f"{stress if repeated or not t else ''},{t + running * index},{start + way * s:.3f}" for t, s in ROWS]
    test = cl.read_test("\n".join(lines).encode(), height="20 mm", e0=1)
    assert same(test.increments[1]) and test.increments[2].settlement[-1].m == pytest.approx(-0.3)
    assert list(test.curve.stress.m) == [0, 50, 100, 25] and test.height.m == pytest.approx([20, 18.5, 17, 17.3])
    assert test.curve.void_ratio == pytest.approx([1, 0.85, 0.7, 0.73])
    with pytest.raises(cl.InputError, match="read_test"):
        cl.read_increment("\n".join(lines).encode())


def test_a_gauge_that_was_reset_is_added_up():
    content = "\n".join(["stress (kPa),time (min),dial (mm)", *(f"{q},{t},{s}" for q in (50, 100) for t, s in ROWS)])
    test = cl.read_test(content.encode(), height="20 mm", e0=1)
    assert test.height.m == pytest.approx([20, 18.5, 17]) and "each load counts from zero" in repr(test)
