"""The platforms' exports as they come. In files/, every student's name is a placeholder."""

import csv
import shutil
from pathlib import Path

import openpyxl
import pytest

import consol_lib as cl
from consol_lib.cli import main
from consol_lib.teach.classes import read_class

FILES = Path(__file__).parent / "files"
IDS = ["0041234", "0041235", "0041236"]
RIGHT = {id: (mark, "final") for id, mark in zip(IDS, (2, 2, 1), strict=True)}
ANSWERS = {"0041234": ["40.4 kPa", "174 mm"], "0041235": ["46.2 kPa", "110 mm"], "0041236": ["42.8 kPa", ""]}
CODES = ["wide-fill.sigma0", "wide-fill.S"]
WITH_IDS = "google_form.csv google_quiz.csv msforms_form.xlsx msforms_quiz.xlsx msforms_signed_in.xlsx"
WITH_IDS = [*WITH_IDS.split(), "canvas_student_analysis.csv", "blackboard_test_results.xls"]
LISTS = ["class.csv", "canvas_gradebook.csv", "moodle_grade_export.csv", "blackboard_gradecentre.xls"]


@pytest.fixture
def marks(book, tmp_path):
    def run(answers, *flags):
        named = [str(FILES / flag) if (FILES / flag).exists() else str(flag) for flag in map(str, (answers, *flags))]
        if main(["mark", *named, "--out", str(tmp_path / "out")]):
            return None
        return {row[0]: (row[2], row[4]) for row in book(tmp_path / "out/marks.xlsx")["Marks"][1:]}

    return run


@pytest.mark.parametrize("enrolled", [None, *LISTS])
@pytest.mark.parametrize("answers", WITH_IDS)
def test_any_responses_with_any_list(marks, answers, enrolled, capsys):
    assert marks(answers, *(["--class", enrolled] if enrolled else [])) == RIGHT
    assert "It was read as a" in capsys.readouterr().out


@pytest.mark.parametrize("enrolled", ["moodle_grade_export.csv", "canvas_gradebook.csv", "blackboard_gradecentre.xls"])
def test_responses_with_only_an_email_address(marks, enrolled, capsys):
    assert marks("moodle_quiz_responses.csv", "--class", enrolled) == RIGHT
    assert "3 by 'Email address'" in capsys.readouterr().out


def test_a_match_by_name_alone_and_numbers_from_another_id_are_not_final(marks, tmp_path):
    by_name = marks("moodle_quiz_responses.csv", "--class", "class.csv")
    assert by_name == {id: (mark, "provisional: unsure match") for id, (mark, _) in RIGHT.items()}
    shutil.rmtree(tmp_path / "out")
    by_email = marks("google_form.csv", "--class", "moodle_participants.csv")
    assert {status for _, status in by_email.values()} == {"provisional: other numbers?"} and "Ming Li" in by_email


def test_flags_for_two_files_and_the_label_of_a_choice(marks, tmp_path):
    assert marks("canvas_student_analysis.csv", "--class", "class.csv", "--id-column=sis_id", "--id-column=ID") == RIGHT
    shutil.rmtree(tmp_path / "out")
    assert set(marks("google_form_choice.csv", "--class", "class.csv").values()) == {(1, "final")}


@pytest.mark.parametrize(
    ("name", "ids"),
    [
        *((name, IDS) for name in LISTS),
        ("moodle_participants.csv", ["Amara Okafor", "José Núñez", "Ming Li"]),
        ("blackboard_gradecentre_no_student_id.xls", ["aokafor", "jnunez", "mli"]),
    ],
)
def test_class_lists(name, ids):
    assert sorted(student.id for student in read_class(FILES / name)[0]) == ids


def test_namesakes_are_told_apart_by_email():
    listed = b"First name,Last name,Email address\nA,B,one@example.edu\nA,B,two@example.edu\n"
    assert [student.id for student in read_class(listed)[0]] == ["one@example.edu", "two@example.edu"]


@pytest.mark.parametrize(
    ("dates", "expected"),
    [
        (["13/01/2027 09:00", "02/01/2027 09:00"], (2, "final")),
        (["2/1/2027 9:00 PM", "2/1/2027 10:00 AM"], (2, "final")),
        (["03/04/2027", "04/03/2027"], (0, "provisional: duplicate")),
        (["mardi", "lundi"], (0, "provisional: duplicate")),
    ],
)
def test_the_latest_attempt_counts_if_it_can_be_told(marks, table, dates, expected):
    rows = [["Timestamp", "ID", *CODES], [dates[0], IDS[0], *ANSWERS[IDS[0]]], [dates[1], IDS[0], "1 kPa", "1 mm"]]
    assert marks(table("a.csv", rows)) == {IDS[0]: expected}


def test_a_bare_right_number_and_a_borrowed_id_are_put_to_the_instructor(marks, table):
    rows = [
        ["Email", "Student ID", *CODES],
        ["aokafor@example.edu", IDS[0], "40.4", "174 mm"],
        ["jnunez@example.edu", "0041253", *ANSWERS[IDS[1]]],
        ["mli@example.edu", IDS[0], "1 kPa", ""],
    ]
    assert marks(table("a.csv", rows), "--class", "moodle_grade_export.csv") == {
        IDS[0]: (1, "provisional: 1 no unit"),
        IDS[1]: (2, "provisional: unsure match"),
        IDS[2]: (None, "nothing handed in"),
    }


@pytest.mark.parametrize(
    ("rows", "flags", "cause"),
    [
        ([["ID", *CODES], ["9", "1 kPa", "1 mm"]], ["--class", "class.csv"], "Nobody in the answers"),
        ([["ID", "wide-fill.S", "tank-on-clay.S: How far?"], ["9", "1 mm", "1 mm"]], [], "--file"),
        ([["Email address", "State", "Response 1"], ["a@b.c", "Finished", "1 mm"]], [], "question text"),
        ([["ID", "pumping.S"], [IDS[0], "1 mm"]], ["--assignment", "format-1"], "has wide-fill"),
        ([["ID", *CODES], [IDS[0], "", ""]], ["--gradebook", LISTS[1], "--column", "Week 4"], "'Week 3 (8812)'"),
        ([["ID", *CODES], [IDS[0], "", ""]], ["--gradebook", LISTS[1], "--column", "SIS User ID"], "for marks"),
    ],
)
def test_what_cannot_be_marked_says_why(marks, table, tmp_path, capsys, rows, flags, cause):
    assert marks(table("a.csv", rows), *flags) is None
    assert cause in capsys.readouterr().err and not (tmp_path / "out").exists()


@pytest.mark.parametrize(
    ("name", "column"),
    [
        ("canvas_gradebook.csv", "Week 3"),
        ("moodle_grade_export.csv", "Sheet 3"),
        ("blackboard_gradecentre.xls", "week 3"),
    ],
)
def test_marks_go_back_and_nothing_else_changes(marks, tmp_path, name, column):
    assert marks("google_form.csv", "--gradebook", name, "--column", column) == RIGHT
    codec, delimiter = ("utf-16-le", "\t") if name.endswith(".xls") else ("utf-8", ",")
    before, after = (path.read_bytes().decode(codec) for path in (FILES / name, tmp_path / f"out/marked-{name}"))
    old, new = (list(csv.reader(text.splitlines(), delimiter=delimiter)) for text in (before, after))
    at = next(place for place, heading in enumerate(old[0]) if heading.lower().startswith(column.lower()))
    assert {id: row[at] for row in new for id in IDS if id in row} == dict(zip(IDS, "221", strict=True))
    assert [row[:at] + row[at + 1 :] for row in old] == [row[:at] + row[at + 1 :] for row in new]
    assert len(after) - len(before) == 3 - before.count(",-,") and after.count('"') == before.count('"')


def test_a_workbook_gets_only_the_final_marks(marks, table, tmp_path):
    workbook = openpyxl.Workbook()
    for row in (["Marks"], ["Student ID", "Week 3", "Twice"], *([id, None, "=2*B3"] for id in IDS)):
        workbook.active.append(row)
    workbook.save(tmp_path / "mine.xlsx")
    rows = [["ID", *CODES], [IDS[0], *ANSWERS[IDS[0]]], [IDS[1], "46.2 kPa", "no idea"]]
    assert marks(table("a.csv", rows), "--gradebook", tmp_path / "mine.xlsx", "--column", "Week 3")
    copy = list(openpyxl.load_workbook(tmp_path / "out/marked-mine.xlsx").active.values)
    assert copy[2:] == [(IDS[0], 2, "=2*B3"), (IDS[1], None, "=2*B3"), (IDS[2], None, "=2*B3")]


def test_a_stored_assignment_of_format_1_is_the_class_list(marks):
    assert marks("google_form.csv", "--assignment", "format-1") == RIGHT


def test_marking_is_tied_to_the_sheets(marks, table, tmp_path, capsys):
    source = (FILES / "own_problem_dollar.py").read_text(encoding="utf-8")
    (file := tmp_path / "mine.py").write_text(source, encoding="utf-8")
    assert main(["sheet", "--file", str(file), "--class", str(FILES / LISTS[0]), "--out", str(tmp_path / "out")]) == 0
    questions = (tmp_path / "out/form.txt").read_text(encoding="utf-8-sig").split("\n\n")[2:]
    _, *keys = openpyxl.load_workbook(tmp_path / "out/answers.xlsx").active.values
    answers = table("a.csv", [questions, *([id, *typed] for id, _, *typed in keys)])
    assert marks(answers) is None and "--file" in capsys.readouterr().err
    file.write_text(source.replace("60, 120, 10", "60, 160, 10"), encoding="utf-8")
    assert marks(answers, "--file", file) is None and "has changed since the sheets" in capsys.readouterr().err
    file.write_text(source, encoding="utf-8")
    assert marks(answers, "--file", file) == dict.fromkeys(IDS, (4, "final"))


def test_one_sheet_for_everyone_is_marked_on_the_standard_numbers(marks, table, tmp_path):
    assert main(["sheet", "--problems", "wide-fill", "--out", str(tmp_path / "out")]) == 0
    typed = [f"{answer:.3g}" for answer in cl.problem("wide-fill").answers.values()]
    assert marks(table("a.csv", [["ID", *CODES], *([id, *typed] for id in IDS)])) == dict.fromkeys(IDS, (2, "final"))


def test_lost_zeros_html_and_questions_drawn_at_random(marks, table, book, tmp_path):
    rows = [
        ["Username", "Question 1", "Answer 1"],
        ["41234", f"<p>{CODES[0]}: How much?</p>", "<p>40.4&nbsp;kPa</p>"],
        ["41235", CODES[1], "110 mm"],
    ]
    assert marks(table("a.csv", rows), "--class", "class.csv")
    assert [row[2:] for row in book(tmp_path / "out/marks.xlsx")["Marks"][1:3]] == [
        [1, 1, "final", 1, None],
        [1, 1, "final", None, 1],
    ]


def test_a_part_that_the_form_left_out_is_named(marks, table, book, tmp_path):
    assert marks(table("a.csv", [["ID", CODES[0]], [IDS[0], "40.4 kPa"]]), "--assignment", "format-1")
    assert book(tmp_path / "out/marks.xlsx")["Attention"][1][3].startswith("wide-fill.S was on the sheets")
