import re

import pypdfium2
import pytest

import consol_lib as cl
from consol_lib.cli import main
from consol_lib.lessons.bank import LESSONS, PAPERS
from tests.needs import require_extra
from tests.test_docs import ROOT, prose

FILES = ROOT / "tests/teach/files"
EVERYTHING = [f"--lesson={lesson}" for lesson in (*range(1, len(LESSONS)), *PAPERS)]


@pytest.fixture(autouse=True)
def extra():
    require_extra("typst", "teach")


def pages(path):
    with pypdfium2.PdfDocument(path) as document:
        return [(" ".join(page.get_textpage().get_text_range().split()), page.get_size()) for page in document]


def text(path):
    return " ".join(words for words, _ in pages(path))


def test_every_problem_is_typeset_and_only_the_key_has_answers(tmp_path, capfd):
    assert main(["sheet", *EVERYTHING, "--out", str(tmp_path)]) == 0
    sheet, key = text(tmp_path / "sheet.pdf"), text(tmp_path / "key.pdf")
    assert all(id in sheet and id in key for lesson in (*range(1, len(LESSONS)), *PAPERS) for id in cl.problems(lesson))
    answer = f"{cl.problem('wide-fill-2').answers['S'].m:.3g} mm"
    assert f"𝑆 is {answer}" in key and answer not in sheet and "S_inf" not in sheet + key and "[1 mark]" in sheet
    assert "\\" not in sheet + key and "$" not in sheet + key and capfd.readouterr().err == ""


def test_each_student_has_their_own_sheet_and_their_answers_mark_as_right(table, book, tmp_path, capsys):
    names = {"00123": "=1+1", "../x": '#x *b* $a$ "q" \\ <i>', "7": "王小明 김민수", "8": "Иван Νίκος สมชาย"}
    common = ["--class", table("class.csv", [["ID", "Name"], *names.items()]), "--out", str(tmp_path / "out")]
    command = ["sheet", "--problems", "wide-fill", "clay-history", "decay-rate", "project-design", *common]
    assert main(command) == 0 and "4/4" in capsys.readouterr().err
    for path, (id, name) in zip(sorted((tmp_path / "out/sheets").iterdir()), names.items(), strict=True):
        problem = cl.problem("wide-fill", id)
        assert name in text(path) and f"applies {problem.data['q']}" in text(path)
        assert f"𝑆 is {problem.answers['S'].m:.3g} mm" in text(tmp_path / "out/keys" / path.name)
    printed = [words for words, _ in pages(tmp_path / "out/print.pdf")]
    starts = [number for number, words in enumerate(printed) if "Give each number with its unit" in words]
    assert len(starts) == 4 and not any(number % 2 for number in starts) and "00123" in printed[1]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["class.csv", "out"]

    assert main(["mark", str(tmp_path / "out/answers.xlsx"), *common]) == 0
    assert [row[:4] for row in book(tmp_path / "out/marks.xlsx")["Marks"][1:]] == [
        [id, name, 6, 6] for id, name in names.items()
    ]
    assert book(tmp_path / "out/answers.xlsx")["Answers"][1][:2] == ["00123", "=1+1"]
    assert main(command) == 1 and "exists already" in capsys.readouterr().err


def test_a_letter_that_no_font_has_is_refused_before_anything_is_written(table, tmp_path, capsys):
    enrolled = table("class.csv", [["Name"], ["A"], ["\U00016fe1"]])
    assert main(["sheet", "--lesson=1", "--class", enrolled, "--out", str(tmp_path / "out")]) == 1
    assert "--fonts" in capsys.readouterr().err and not (tmp_path / "out").exists()


def test_slides_build_up_and_none_runs_over(tmp_path):
    assert main(["sheet", *EVERYTHING, "--slides", "--title", "#Week $1$", "--out", str(tmp_path)]) == 0
    (title, _), *slides = pages(tmp_path / "slides.pdf")
    assert title.startswith("#Week $1$")
    assert all(width > height and re.match(r"\d+\. ", words) for words, (width, height) in slides)
    fill = [words for words, _ in slides if "A wide fill on soft clay" in words]
    assert len(fill) == 1 + 1 + 4 + 1  # statement, drawing, steps, answers
    assert all("applies 50 kPa" in words and "= 45.5 kPa" in words for words in fill[2:-1])
    votes = [words for words, _ in slides if "What went wrong in the laboratory?" in words]
    assert len(votes) == 6 and all(words.count("(a)") - words.count("is (a)") == 1 for words in votes)
    assert "is (b)" not in votes[0] and "is (b)" in votes[1]


def test_money_is_not_mathematics(tmp_path):
    assert main(["sheet", "--file", str(FILES / "own_problem_dollar.py"), "--out", str(tmp_path)]) == 0
    assert "costing $2 million applies 80 kPa to 5 m" in text(tmp_path / "sheet.pdf")


AWKWARD = """import consol_lib as cl
@cl.define_problem("awkward", "Awkward")
def awkward(w):
    H = w.given("H", "5 m", 1, 5, 1)
    w.say("It is [H] thick.")
    w.step("A = H^2", "m2", slips={"doubled. Square it.": "1.01 * H^2"})
    w.assume("r", 1 / (H.magnitude - 1))
    w.ask("A", "What is its square?")
"""


def test_an_authors_faults_are_found_and_leave_no_half_output(table, tmp_path, capsys):
    (file := tmp_path / "mine.py").write_text(AWKWARD)
    assert main(["try", str(file), "--students", "30"]) == 1
    said = capsys.readouterr().out
    assert "line 7: ZeroDivisionError" in said and "'doubled' lies too near the answer" in said
    enrolled = table("class.csv", [["ID"], *([str(number)] for number in range(30))])
    assert main(["sheet", "--file", str(file), "--class", enrolled, "--out", str(tmp_path / "out")]) == 1
    assert re.search(r"awkward fails for the student '\d+'.*line 7", capsys.readouterr().err)
    assert not (tmp_path / "out").exists()
    assert main(["try", str(FILES / "own_problem_dollar.py"), "--students", "12"]) == 0


def test_an_instructors_own_problem(book, tmp_path, capsys):
    source = re.search(r"## A problem of your own.*?```python\n(.*?)```", prose(ROOT / "docs/problems.md"), re.DOTALL)[
        1
    ]
    (tmp_path / "mine.py").write_text(source, encoding="utf-8")
    (tmp_path / "class.csv").write_text("ID\n01\n02\n")
    common = ["--file", str(tmp_path / "mine.py"), "--class", str(tmp_path / "class.csv"), "--out", str(tmp_path)]
    assert main(["sheet", *common]) == main(["mark", str(tmp_path / "answers.xlsx"), *common]) == 0
    assert "When can the road open?" in text(tmp_path / "sheets/001-01.pdf")
    assert book(tmp_path / "marks.xlsx")["Questions"][1] == ["road-fill.t", 2, 0, 0, 0]

    (tmp_path / "mine.py").write_text(source.replace('"m", "Both', '"kPa", "Both'), encoding="utf-8")
    assert main(["sheet", *common]) == 1
    assert re.search(r"mine\.py, line 1\d: InputError.*cannot be put in kPa", capsys.readouterr().err)


def test_a_missing_extra_says_how_to_add_it(monkeypatch, tmp_path, capsys):
    monkeypatch.setattr("importlib.util.find_spec", lambda _: None)
    for command in (["sheet", "--lesson=1"], ["site"]):
        assert main([*command, "--out", str(tmp_path)]) == 1
        assert "python start.py install teach" in capsys.readouterr().err
