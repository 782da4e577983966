import io

import openpyxl
import pytest

import consol_lib as cl
from consol_lib.teach.classes import Student, read_class

NAMES = {"007": "Zoë, the first", "0123": '#x "y"', "12": "=1+1", "1e3": "王小明"}


def found(source, **how):
    return {student.id: student.name for student in read_class(source, **how)[0]}


@pytest.mark.parametrize("delimiter", ",;\t")
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_ids_and_names_stay_as_they_were_typed(table, delimiter, encoding):
    rows = [
        ["Class list, by student ID"],
        [],
        ["FULL NAME", "Group", "student_id"],
        *([name, "A", id] for id, name in NAMES.items()),
        ["", "", ""],
    ]
    assert found(table("class.csv", rows, delimiter=delimiter, encoding=encoding)) == NAMES


def test_a_workbook_keeps_the_zeros_that_it_shows():
    workbook, file = openpyxl.Workbook(), io.BytesIO()
    for row in (["ID number", "First name", "Surname"], [123, "A", "B"], ["0456", "C", "D"]):
        workbook.active.append(row)
    workbook.active["A2"].number_format = "000000"
    workbook.save(file)
    assert found(file.getvalue()) == {"000123": "A B", "0456": "C D"}


def test_names_will_do_for_ids_and_the_column_can_be_chosen():
    assert found(b"Name\nA B\n#x\n") == {"A B": "A B", "#x": "#x"}
    assert found(b"ID,Name,Mail\n1,A,a@example.org\n", id_column=["mail"]) == {"a@example.org": "A"}
    assert found("Name\nZoë\n".encode("cp1252"), encoding="cp1252") == {"Zoë": "Zoë"}


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"ID,Name\nab 1,A\nAB1,B\n", "Rows 2 and 3"),
        (b"ID,Name\n1,A\n,B\n", "Row 3.*no ID"),
        (b"ID,Name\n1,A, B\n", "Row 2 has more cells"),
        (b"1,A\n2,B\n", "id_column="),
        (b"Student ID,Exam number\n1,2\n", "Say which"),
        (b"ID,Name\n", "no students"),
        ("Name\nZoë\n".encode("cp1252"), "encoding="),
    ],
)
def test_what_is_unclear_is_named(content, cause):
    with pytest.raises(cl.InputError, match=cause):
        read_class(content)


def test_file_names_are_safe_and_distinct():
    names = [
        Student(id, "", 0).file_name(place, ".pdf") for place, id in enumerate(["../x", "..\\x", "CON", "é" * 300], 1)
    ]
    assert names == ["001-___x.pdf", "002-___x.pdf", "003-CON.pdf", f"004-{'é' * 40}.pdf"]
