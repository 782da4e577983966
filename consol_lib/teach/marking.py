"""Marking typed answers. They are read as quantities, letters and formulas, and never run."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace

from consol_lib.errors import InputError
from consol_lib.lab.reading.rows import Row
from consol_lib.practice.lots import identity
from consol_lib.practice.parts.base import Verdict
from consol_lib.practice.parts.number import Number
from consol_lib.practice.problem import Problem
from consol_lib.teach import exports
from consol_lib.teach.assignment import Assignment
from consol_lib.teach.choosing import for_student
from consol_lib.teach.classes import People, Student
from consol_lib.teach.matching import Match, Roster
from consol_lib.teach.questions import Codes, Question
from consol_lib.units import read_number


@dataclass(frozen=True)
class Script:
    """A student's answers as typed, and the verdicts on them. Both are empty if they handed nothing in.

    Any `doubts` make the mark provisional. `not_asked` are the questions that a quiz drew only for other students.
    """

    student: Student
    typed: Sequence[str] = ()
    verdicts: Sequence[Verdict] = ()
    doubts: list[str] = field(default_factory=list)
    not_asked: Sequence[Question] = ()


@dataclass
class Marked:
    """`attention` has (row, student, matter, detail) for whatever the instructor must decide.

    With `follow_through`, a wrong answer that follows from the student's own earlier ones earns its mark.
    """

    questions: list[Question]
    scripts: list[Script] = field(default_factory=list)
    attention: list[tuple[int | None, str, str, str]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    follow_through: bool = False

    def earns(self, verdict: Verdict) -> bool:
        return verdict.status == "right" or (self.follow_through and verdict.carried)

    def score(self, script: Script) -> int:
        return sum(map(self.earns, script.verdicts))

    def out_of(self, script: Script) -> int:
        return len(self.questions) - len(script.not_asked)

    def doubt(self, script: Script, row: int | None, matter: str, detail: str) -> None:
        script.doubts.append(matter.lower())
        self.attention.append((row, script.student.label, matter, detail))


def mark(table: People, codes: Codes, students: Sequence[Student] | None, assignment: Assignment | None) -> Marked:
    """Each student's numbers come from the assignment if there is one, or else the class list, or else the table."""
    answers = {number: _answers(table, codes, cells) for number, cells in table.rows}
    marked = _questions(table, codes, answers, assignment)
    students = students or (assignment.students if assignment else None)
    handed_in = _by_student(marked, table, students)
    roll = students or list(handed_in)
    for student, (id, unissued) in zip(roll, _numbered_by(roll, assignment), strict=True):
        if student not in handed_in:
            marked.scripts.append(Script(student))
            marked.attention.append((None, student.label, "Nothing handed in", "No mark was given."))
            continue
        script = Script(student)
        rows = _counted(marked, script, table, handed_in[student], answers)
        if unissued:
            marked.doubt(script, rows[0], "No sheet issued", "They were marked on the numbers that their ID gives.")
        given = {question: typed for row in rows for question, typed in answers[row].items()}
        marked.scripts.append(_judged(marked, script, rows[0], id, given))
    if not (assignment and assignment.students):
        _check_the_numbers(marked, "the standard numbers" if assignment else "the numbers for the IDs in the marks")
    return marked


def _answers(table: People, codes: Codes, cells: list[str]) -> dict[Question, str]:
    """What was typed for each question, with any unit that the question stated."""
    found: dict[Question, str] = {}
    for wording, typed in exports.answers_in(table.system, table.headings, cells):
        if question := codes.question(wording):
            if question in found:
                raise InputError(
                    f"More than one column is headed {question.code}. Keep the one with the answers in it."
                )
            found[question] = _with_unit(typed, question.unit)
    return found


def _questions(
    table: People, codes: Codes, answers: dict[int, dict[Question, str]], assignment: Assignment | None
) -> Marked:
    asked = dict.fromkeys(question for row in answers.values() for question in row)
    marked = Marked([question for question in asked if not question.asks_for_code], notes=list(table.notes))
    for question in asked.keys() - marked.questions:
        marked.attention.append((None, "", "Not marked", f"{question.code} asks for code, which is never run."))
    if not marked.questions:
        raise InputError(
            "No column holds answers that can be marked. Each heading must contain its part's code, such as "
            "wide-fill.S. For problems of your own, name their file with --file."
        )
    pairs = (pair for _, cells in table.rows for pair in exports.answers_in(table.system, table.headings, cells))
    identifying = {table.headings[column] for column in table.used}
    unused = dict.fromkeys(
        text[:60] for text, _ in pairs if text and text not in identifying and not codes.question(text)
    )
    marked.notes += [f"These were not marked: {', '.join(map(repr, unused))}."] * bool(unused)
    if assignment:
        ids = dict.fromkeys(question.definition.id for question in asked)
        if strays := [id for id in ids if id not in assignment.problems]:
            issued = ", ".join(assignment.problems)
            raise InputError(f"The answers are to {', '.join(strays)}, but {assignment.path} has {issued}.")
        marked.notes.append(f"The problems still give the numbers in {assignment.path}.")
        for code in codes.of_problems(assignment.problems):
            if code not in (question.code for question in asked):
                marked.attention.append(
                    (None, "", "Not marked", f"{code} was on the sheets, but is no question's code.")
                )
    else:
        marked.notes.append("There is no assignment's folder, so the numbers were not checked against any sheets.")
    return marked


def _by_student(
    marked: Marked, table: People, students: Sequence[Student] | None
) -> dict[Student, list[tuple[Row, str]]]:
    """Each student's rows, with any doubt that a row is theirs."""
    people = [table.student(*row) for row in table.rows]
    if students:
        matches = Roster(students).match_all(people)
        if not (counts := Counter(match.by for match in matches if match.student)):
            raise InputError(
                f"Nobody in the answers is in the class list. The first is {people[0].label}, and the list begins with "
                f"{students[0].label}. The two files need a column in common, such as an ID or an email address."
            )
        ways = ", and ".join(f"{count} by {by if by == 'the name' else repr(by)}" for by, count in counts.items())
        marked.notes.append(f"Rows matched to the class list: {ways}.")
    else:
        first: dict[str, Student] = {}
        matches = [Match(first.setdefault(identity(each.id), each) if identity(each.id) else None) for each in people]
        marked.notes.append(table.identified_by)
    found: dict[Student, list[tuple[Row, str]]] = defaultdict(list)
    for row, person, match in zip(table.rows, people, matches, strict=True):
        if match.student:
            found[match.student].append((row, match.doubt))
        elif identity(person.id):
            marked.attention.append((row[0], person.label, "Unknown student", match.doubt))
        else:
            marked.attention.append((row[0], person.name, "No ID", "This row was not marked."))
    return found


def _numbered_by(students: Sequence[Student], assignment: Assignment | None) -> Iterator[tuple[str, bool]]:
    """The ID that each student's numbers came from, and whether the assignment has no sheet for them."""
    if not assignment or not assignment.students:
        yield from (("" if assignment else student.id, False) for student in students)
        return
    for student, match in zip(students, Roster(assignment.students).match_all(students), strict=True):
        yield (match.student or student).id, not match.student


def _counted(
    marked: Marked, script: Script, table: People, rows: list[tuple[Row, str]], answers: dict[int, dict[Question, str]]
) -> list[int]:
    """The numbers of the rows that hold the attempt which counts."""
    attempts = [row for row, _ in rows]
    if exports.has_a_row_for_each_answer(table.headings):
        counted = [number for number, _ in attempts]
        if max(Counter(question for number in counted for question in answers[number]).values(), default=0) > 1:
            marked.doubt(script, counted[0], "Duplicate", "A question is answered twice. The lower row was marked.")
    else:
        (last, cells), certain = exports.latest(table.headings, attempts, table.rows)
        counted = [last]
        for number, _ in attempts:
            if number != last and (certain or answers[number] == answers[last]):
                detail = f"Row {last} is the same student's latest attempt, and was marked instead of this one."
                marked.attention.append((number, script.student.label, "Duplicate", detail))
            elif number != last:
                detail = f"Row {last} is from the same student, and was marked. Nothing says which is the later."
                marked.doubt(script, number, "Duplicate", detail)
        if not exports.is_finished(table.headings, cells):
            marked.doubt(script, last, "Not finished", "The attempt was never submitted.")
    for (number, _), doubt in rows:
        if doubt and number == counted[0]:
            marked.doubt(script, number, "Unsure match", doubt)
    return counted


def _judged(marked: Marked, script: Script, row: int, id: str, given: dict[Question, str]) -> Script:
    definitions = {question.definition.id: question.definition for question in marked.questions}
    problems = {name: for_student(definition, id) for name, definition in definitions.items()}
    judged = {
        name: problem.attempt.judged({q.part: given.get(q, "") for q in marked.questions if q.definition.id == name})
        for name, problem in problems.items()
    }
    typed, verdicts = [given.get(question, "") for question in marked.questions], []
    for question, text in zip(marked.questions, typed, strict=True):
        verdict = judged[question.definition.id][question.part]
        verdict = replace(verdict, message=verdict.message.replace(" in quotes", "").replace('"', ""))  # as code needs
        if verdict.status == "unreadable":
            marked.doubt(script, row, "Unreadable", f"{question.code} is {text[:200]!r}. {verdict.message}")
        elif verdict.slip == "missing unit" and _lacks_only_its_unit(problems[question.definition.id], question, text):
            marked.doubt(script, row, "No unit", f"{question.code} is {text!r}, which would be right with its unit.")
        verdicts.append(verdict)
    not_asked = [question for question in marked.questions if question not in given]
    return replace(script, typed=typed, verdicts=verdicts, not_asked=not_asked)


def _lacks_only_its_unit(problem: Problem, question: Question, typed: str) -> bool:
    part = problem.contents.parts[question.part]
    return isinstance(part, Number) and part.fits_without_unit(typed)


def _check_the_numbers(marked: Marked, assumed: str) -> None:
    """A class that has almost no number right, or wrong by a known slip, was probably given other numbers."""
    verdicts = [verdict for script in marked.scripts for verdict in script.verdicts if verdict.read[:1].isdigit()]
    explained = sum(verdict.status == "right" or verdict.carried or bool(verdict.slip) for verdict in verdicts)
    if len(marked.scripts) > 1 and len(verdicts) >= 4 and explained < 0.25 * len(verdicts):
        detail = f"Hardly any numerical answer is right. Were the students given {assumed}?"
        marked.attention.insert(0, (None, "", "Other numbers?", detail))
        for script in marked.scripts:
            script.doubts.append("other numbers?")


def _with_unit(text: str, unit: str) -> str:
    try:
        return f"{text} {unit}" if unit and read_number(text) is not None else text
    except InputError:
        return text  # the check will say what is wrong with it
