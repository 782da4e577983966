"""Slides: their common page, and those that work through a problem."""

from __future__ import annotations

import tempfile
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from tqdm import tqdm

from consol_lib import saving
from consol_lib.display.picture import png_of
from consol_lib.practice.definition import Definition
from consol_lib.practice.parts.choice import Option
from consol_lib.practice.problem import Problem
from consol_lib.teach.choosing import for_student
from consol_lib.teach.typesetting import Press, converted_groups, literal, pictures

_STYLE = """
#set page(paper: "presentation-16-9", margin: (x: 1.1cm, y: 0.9cm))
#set page(numbering: "1", number-align: right, footer-descent: 10%)
#set text(size: 11pt)
// The largest type at which the whole of it fits. If none does, it is shrunk.
#let fit(body, largest: 22pt) = layout(room => {
  let sized(size) = block(width: room.width, text(size, body))
  let sizes = (26pt, 24pt, 22pt, 20pt, 18pt, 16pt, 14pt, 12pt).filter(size => size <= largest)
  let made = sized(sizes.find(size => size == 12pt or measure(sized(size)).height <= room.height))
  scale(calc.min(1, room.height / calc.max(1pt, measure(made).height)) * 100%, reflow: true, made)
})
#let slide(title, body) = page(grid(
  rows: (auto, 1fr), columns: 100%, gutter: 20pt,
  text(24pt, weight: 700, fill: rgb("#0a5fa3"), title), block(width: 100%, height: 100%, body),
))
#let halves(left, right) = grid(columns: (5fr, 7fr), rows: 100%, gutter: 22pt, left, right)
#let over(top, bottom) = grid(columns: 100%, rows: (9fr, 10fr), gutter: 8pt, top, bottom)
"""
WHOLE = 'width: 100%, height: 100%, fit: "contain"'
_STEPS_IN_SIGHT = 5


def deck(press: Press, title: str, slides: Iterable[str]) -> bytes:
    press.require_letters([title])
    cover = f"#page(align(center + horizon, text(34pt, weight: 700, {literal(title)})))"
    return press.pdf("\n".join([f"#set document(title: {literal(title)})", _STYLE, cover, *slides]))


def slide(title: str, body: str) -> str:
    return f"#slide({literal(title)})[{body}]"


def write_slides(out: Path, definitions: Sequence[Definition], title: str, fonts: Path | None = None) -> list[Path]:
    saving.vacant(out, ["slides.pdf"])
    with tempfile.TemporaryDirectory() as scratch:
        return saving.write_all(out, {"slides.pdf": problem_deck(Press(Path(scratch), fonts), definitions, title)})


def problem_deck(press: Press, definitions: Sequence[Definition], title: str) -> bytes:
    problems = enumerate((for_student(each, None) for each in tqdm(definitions, unit="problem", disable=None)), 1)
    return deck(press, title, (slide(f"{n}. {p.title}", body) for n, p in problems for body in _bodies(press, p)))


def _bodies(press: Press, problem: Problem) -> Iterator[str]:
    """The question, and its drawings alone. Then the question stays on the left while the working builds up."""
    labels, parts = problem.attempt.labels, problem.contents.parts
    lines = list(problem.contents.calculation.working())
    votes = [part for part in parts.values() if isinstance(part, Option)]
    others = [part for part in parts.values() if part not in votes]
    (told, asked, answers), steps, maths, questions, replies = converted_groups(
        [
            [
                "\n\n".join(problem.contents.paragraphs),
                "\n".join(part.asked(labels[part.name]) for part in others),
                "\n".join(part.solution(labels[part.name]) for part in others),
            ],
            lines,
            [f"$${line.split('$$')[1]}$$" if "$$" in line else "" for line in lines],
            [part.asked(labels[part.name]) for part in votes],
            [part.solution("The answer").removeprefix("- ") for part in votes],
        ]
    )
    drawings, worked = (
        [press.picture(png_of(p), p.alt, WHOLE) for p in pictures(problem, worked=w)] for w in (False, True)
    )

    def beside(right: str, shown: list[str]) -> str:
        left = f"#over(fit(largest: 16pt)[{told}])[{shown[0]}]" if shown else f"#fit(largest: 20pt)[{told}]"
        return f"#halves[{left}][#fit(largest: 20pt)[{right}]]"

    voting = [
        beside(f"{question}\n\n{said}", drawings)
        if len(told) > 200 or drawings
        else f"#fit[{told}\n\n{question}\n\n{said}]"
        for question, reply in zip(questions, replies, strict=True)
        for said in (f"#hide[{reply}]", reply)
    ]
    if not others:
        yield from (*drawings, *voting, *[beside("*The working*\n\n" + "\n\n".join(steps), drawings)] * bool(steps))
        return
    working = [
        beside(
            f"#text(0.8em, fill: luma(70))[{_earlier(maths, place)}]\n\n*Step {place + 1} of {len(steps)}.* {step}",
            worked or drawings,
        )
        for place, step in enumerate(steps)
    ]
    working = [*worked, *working, beside(f"{asked}\n\n*The answers*\n\n{answers}", worked or drawings)]
    yield from (f"#fit[{told}\n\n{asked}]", *drawings)
    # A vote that is asked first would be given away by the working.
    yield from (*voting, *working) if next(iter(parts.values())) in votes else (*working, *voting)


def _earlier(maths: list[str], place: int) -> str:
    return "\n\n".join(maths[max(place + 1 - _STEPS_IN_SIGHT, 0) : place])
