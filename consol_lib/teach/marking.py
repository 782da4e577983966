"""Marking typed answers. They are read as quantities, letters and formulas, and never run."""

from __future__ import annotations

import difflib
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from consol_lib.errors import InputError
from consol_lib.lab.reading.headings import unit_in
from consol_lib.lab.reading.rows import cell
from consol_lib.lessons.sections import section
from consol_lib.practice.definition import Definition
from consol_lib.practice.lots import identity
from consol_lib.practice.parts.base import Verdict
from consol_lib.practice.parts.function import Function
from consol_lib.practice.parts.number import Number
from consol_lib.practice.problem import Problem
from consol_lib.teach.classes import People, Student
from consol_lib.units import read_number


@dataclass(frozen=True)
class Question:
    """A part of a problem, and where its answers are. `unit` is one that its heading tells the students to use."""

    definition: Definition
    part: str
    column: int
    unit: str

    @property
    def code(self) -> str:
        return f"{self.definition.id}.{self.part}"


@dataclass(frozen=True)
class Script:
    """A student's answers as typed, and the verdicts on them. Both are empty if they handed nothing in."""

    student: Student
    typed: Sequence[str] = ()
    verdicts: Sequence[Verdict] = ()


@dataclass
class Marked:
    """`attention` has (row, student, matter, detail) for whatever the instructor must decide."""

    questions: list[Question]
    scripts: list[Script] = field(default_factory=list)
    attention: list[tuple[int | None, str, str, str]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    follow_through: bool = (
        False  # whether a wrong answer that follows from the student's own earlier ones earns its mark
    )

    def earns(self, verdict: Verdict) -> bool:
        return verdict.status == "right" or (self.follow_through and verdict.carried)


def mark(
    source: object,
    known: Mapping[str, Definition],
    students: Sequence[Student] | None = None,
    *,
    id_column: Sequence[str] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> Marked:
    """Mark a table with a row for each student, and a column for each part, whose heading has the part's code."""
    ids = "|".join(map(re.escape, sorted(known, key=len, reverse=True)))
    code = re.compile(rf"(?<![\w-])(?P<id>{ids})(?![\w-])(?:[.:] ?(?P<part>\w+))?", re.IGNORECASE)
    table = People(source, id_column=id_column, sheet=sheet, encoding=encoding, asks=code.search)
    marked = _questions(table, code, known)
    enrolled = None if students is None else {identity(student.id): student for student in students}

    latest: dict[str, tuple[Student, list[str]]] = {}
    for number, cells in table.rows:
        student = table.student(number, cells)
        if not (key := identity(student.id)):
            marked.attention.append((number, student.name, "No ID", "This row was not marked."))
        elif enrolled is not None and key not in enrolled:
            marked.attention.append((number, student.label, "Unknown student", _not_enrolled(key, enrolled)))
        else:
            if key in latest:
                detail = f"Row {number} is from the same student, and was marked instead of this one."
                marked.attention.append((latest[key][0].row, student.label, "Duplicate", detail))
            latest[key] = student, cells
    for key, student in (enrolled or {key: student for key, (student, _) in latest.items()}).items():
        if key in latest:
            marked.scripts.append(_script(marked, student, latest[key][0].row, latest[key][1]))
        else:
            marked.scripts.append(Script(student))
            marked.attention.append((None, student.label, "Nothing handed in", "No mark was given."))
    return marked


def _questions(table: People, code: re.Pattern[str], known: Mapping[str, Definition]) -> Marked:
    marked, by_id, unused = Marked([], notes=list(table.notes)), {id.lower(): d for id, d in known.items()}, []
    for column, heading in enumerate(table.headings):
        # A question's wording may mention an id, such as "pumping", in passing. Its code is the one with a part.
        found = max(code.finditer(heading), key=lambda found: "." in found[0] or ":" in found[0], default=None)
        if not found:
            unused += [heading] if column not in table.used and heading else []
            continue
        definition = by_id[found["id"].lower()]
        parts = Problem(definition).contents.parts
        names = [name for name in parts if name == found["part"]] or [
            n for n in parts if n.lower() == (found["part"] or n).lower()
        ]
        if len(names) != 1:
            codes = ", ".join(f"{definition.id}.{name}" for name in parts)
            raise InputError(f"The heading {heading!r} does not say which part it is. Put one of these in it: {codes}.")
        stated = re.search(r"[(\[](?:in )?([^()\[\]]+)[)\]]\W*$", heading[found.end() :])
        unit = stated[1] if stated and len(stated[1]) + (stated[1] in "m%") > 1 and unit_in(stated[1]) else ""
        question = Question(definition, names[0], column, unit if isinstance(parts[names[0]], Number) else "")
        if question.code in [other.code for other in marked.questions]:
            raise InputError(f"More than one column is headed {question.code}. Keep the one with the answers in it.")
        if isinstance(parts[question.part], Function):
            marked.attention.append((None, "", "Not marked", f"{question.code} asks for code, which is never run."))
        else:
            marked.questions.append(question)
    if not marked.questions:
        raise InputError(
            "No column holds answers that can be marked. Each heading must contain its part's code, such as "
            "wide-fill.S. For problems of your own, name their file with --file."
        )
    marked.notes += [f"These columns were not marked: {', '.join(map(repr, unused))}."] if unused else []
    return marked


def _not_enrolled(key: str, enrolled: Mapping[str, Student]) -> str:
    near = [other for other in enrolled if other.lstrip("0") == key.lstrip("0")] or difflib.get_close_matches(
        key, enrolled, 1, 0.8
    )
    return "This is not in the class list, and was not marked." + (f" Is it {enrolled[near[0]].label}?" if near else "")


def _script(marked: Marked, student: Student, row: int, cells: list[str]) -> Script:
    problems = {
        id: Problem(definition, student.id, section)
        for id, definition in {q.definition.id: q.definition for q in marked.questions}.items()
    }
    typed, verdicts = [cell(cells, question.column) for question in marked.questions], []
    answers: dict[str, dict[str, str]] = {id: {} for id in problems}
    for question, text in zip(marked.questions, typed, strict=True):
        answers[question.definition.id][question.part] = _with_unit(text, question.unit)
    judged = {id: problem.attempt.judged(answers[id]) for id, problem in problems.items()}
    for question, text in zip(marked.questions, typed, strict=True):
        verdict = judged[question.definition.id][question.part]
        if verdict.status == "unreadable":
            marked.attention.append(
                (row, student.label, "Unreadable", f"{question.code} is {text[:200]!r}. {verdict.message}")
            )
        verdicts.append(verdict)
    return Script(student, typed, verdicts)


def _with_unit(text: str, unit: str) -> str:
    try:
        return f"{text} {unit}" if unit and read_number(text) is not None else text
    except InputError:
        return text  # the check will say what is wrong with it
