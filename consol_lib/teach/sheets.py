"""Problem sheets, their worked keys, and slides for a problem session."""

from __future__ import annotations

import tempfile
from collections.abc import Iterator, Sequence
from itertools import islice
from pathlib import Path

from tqdm import tqdm

from consol_lib import saving
from consol_lib.display.picture import Drawing, png_of
from consol_lib.drawings.ground import Ground
from consol_lib.errors import InputError
from consol_lib.practice.definition import LEVELS, Definition
from consol_lib.practice.parts.base import Part
from consol_lib.practice.parts.function import Function
from consol_lib.practice.problem import Problem
from consol_lib.teach.classes import Student
from consol_lib.teach.typesetting import Press, converted, literal
from consol_lib.working.numbers import as_given, written

_SLIDES = """
#set page(paper: "presentation-16-9", margin: 1.3cm, numbering: "1", number-align: right)
#set text(size: 21pt)
// The largest type at which the whole of it fits under the heading.
#let fit(body) = layout(room => {
  let sized(size) = block(width: room.width, text(size, body))
  let fits(size) = size == 13pt or measure(sized(size)).height < room.height - 50pt
  sized((21pt, 19pt, 17pt, 15pt, 13pt).find(fits))
})
"""


def write_sheets(
    out: Path,
    definitions: Sequence[Definition],
    title: str,
    students: Sequence[Student] | None,
    paper: str = "a4",
    fonts: Path | None = None,
) -> list[Path]:
    """A sheet and a key with the standard numbers, or a pair for each student, and a table of the answers."""
    names = [student.file_name(place, ".pdf") for place, student in enumerate(students or [], 1)]
    pairs = [(f"sheets/{name}", f"keys/{name}") for name in names] or [("sheet.pdf", "key.pdf")]
    *_, table = paths = saving.vacant(out, [*(name for pair in pairs for name in pair), "answers.xlsx"])
    readers: Sequence[Student | None] = students or [None]
    answers: list[list[object]] = []
    with tempfile.TemporaryDirectory() as scratch:
        press = Press(Path(scratch), fonts)
        press.require_letters([title, *(student.label for student in students or [])])
        for student, pair in zip(tqdm(readers, unit="sheet", disable=len(readers) < 2), pairs, strict=True):
            problems = [Problem(definition, student and student.id) for definition in definitions]
            for name, source in zip(pair, _sheet_and_key(press, problems, title, student, paper), strict=True):
                saving.write_new(out / name, press.pdf(source))
            parts = {f"{p.id}.{name}": part for p in problems for name, part in p.contents.parts.items()}
            answers = answers or [["ID", "Name", *parts]]
            answers.append(
                [student.id if student else "", student.name if student else "", *map(as_typed, parts.values())]
            )
    saving.write_new(table, saving.workbook({"Answers": answers}))
    return paths


def as_typed(part: Part) -> str:
    """The answer as a student would type it into a form."""
    answer = part.answer
    if isinstance(answer, dict):
        return "; ".join(map(as_given, answer.values()))
    return "(code)" if isinstance(part, Function) else getattr(part, "formula", "").strip() or written(answer, 4)


def _sheet_and_key(
    press: Press, problems: list[Problem], title: str, student: Student | None, paper: str
) -> Iterator[str]:
    pieces = [[problem.statement, *problem.steps()] for problem in problems]
    flat = iter(converted([text for texts in pieces for text in texts]))
    typeset = [list(islice(flat, len(texts))) for texts in pieces]
    # Apart, so that a name written from right to left does not carry the ID off with it.
    names = dict.fromkeys([student.name, student.id] if student else ["The standard numbers"])
    whose = " #h(1fr) ".join(f"#box({literal(name)})" for name in names if name)
    for kind in ("Problems", "Worked key"):
        source = [
            f"#set document(title: {literal(f'{title}: {kind}')})",
            f'#set page(paper: "{paper}", margin: 2.1cm, numbering: "1 / 1")\n#set text(size: 10.5pt)',
            f"#text(17pt, weight: 700, {literal(title)}) #h(1fr) {kind}\n\n{whose}\n#line(length: 100%)",
        ]
        for number, (problem, (statement, *steps)) in enumerate(zip(problems, typeset, strict=True), 1):
            aside = f"#h(1fr) #text(9pt, weight: 400)[{LEVELS[problem.level]} · #raw({literal(problem.id)})]"
            heading = f"#v(0.8em)\n#heading(level: 2)[#{literal(f'{number}. {problem.title}')} {aside}]"
            if kind == "Problems":
                drawings = (press.picture(png_of(p), p.alt, "width: 88%") for p in _pictures(problem))
                source.append(f"#block(breakable: false, width: 100%)[{heading}\n{statement}\n{next(drawings, '')}]")
                source += drawings
            else:
                source += [
                    heading,
                    f"#block(inset: (left: 1em), stroke: (left: 1pt + luma(190)), sticky: true)[{statement}]",
                ]
                source += (f"#block(breakable: false, width: 100%)[{step}]" for step in steps)
        yield "\n\n".join(source)


def _pictures(problem: Problem) -> Iterator[Drawing]:
    for draw in problem.contents.drawings:
        drawing = draw()
        drawing = drawing.draw() if isinstance(drawing, Ground) else drawing
        if not isinstance(drawing, Drawing):
            raise InputError(
                f"{problem.id} has a drawing that cannot be printed. Use ground.draw(), cl.plot or cl.figures."
            )
        yield drawing


def write_slides(out: Path, definitions: Sequence[Definition], title: str, fonts: Path | None = None) -> list[Path]:
    """Each problem's statement and drawings, and then its steps one a page, with its numbers in view."""
    (path,) = paths = saving.vacant(out, ["slides.pdf"])
    with tempfile.TemporaryDirectory() as scratch:
        press = Press(Path(scratch), fonts)
        press.require_letters([title])
        pages = [f"#align(center + horizon, text(34pt, weight: 700, {literal(title)}))"]
        for number, problem in enumerate(map(Problem, tqdm(definitions, unit="problem")), 1):
            heading = f"#text(24pt, weight: 700, {literal(f'{number}. {problem.title}')})\n\n"
            told, statement, *steps = converted(
                ["\n\n".join(problem.contents.paragraphs), problem.statement, *problem.steps()]
            )
            pages.append(f"{heading}#fit[{statement}]")
            pages += [
                heading + press.picture(png_of(p), p.alt, 'width: 100%, height: 80%, fit: "contain"')
                for p in _pictures(problem)
            ]
            for place, step in enumerate(steps, 1):
                label = "The answers" if place == len(steps) else f"Step {place} of {len(steps) - 1}"
                pages.append(f"{heading}#fit[#text(0.72em, fill: luma(70))[{told}]\n\n*{label}*\n\n{step}]")
        saving.write_new(
            path, press.pdf(f"#set document(title: {literal(title)})\n{_SLIDES}" + "\n#pagebreak()\n".join(pages))
        )
    return paths
