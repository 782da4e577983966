"""Trying an author's problem on many students, before any real one meets it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator

from tqdm import tqdm

from consol_lib.errors import InputError
from consol_lib.practice.definition import Definition
from consol_lib.practice.parts.number import Number
from consol_lib.teach.choosing import blaming, for_student
from consol_lib.teach.typesetting import pictures

_DRAWN = 10  # students, since a drawing takes a hundred times as long as the rest


def faults(definition: Definition, count: int) -> list[str]:
    """Each kind of fault once, with how many students met it, and an example."""
    found: dict[str, list[tuple[str, str]]] = defaultdict(list)
    for number in tqdm(range(1, count + 1), definition.id, unit="student", disable=None, leave=False):
        student = f"student {number}"
        try:
            for fault in _of_one(definition, student, drawn=number <= _DRAWN):
                found[fault].append((student, fault))
        except InputError as error:
            cause = str(error).partition(f"{student!r}. ")[2]
            found[re.sub(r"(?<!line )(?<!\d)\d[\d.]*", "", cause)].append((student, cause))
    return [f"{cases[0][1]} ({len(cases)} of {count} students, such as {cases[0][0]!r})" for cases in found.values()]


def _of_one(definition: Definition, student: str, *, drawn: bool) -> Iterator[str]:
    problem = for_student(definition, student)
    with blaming(definition, student):
        problem.solution()
        verdicts = problem.check(**problem.answers).parts
        yield from (f"{name}: its own answer does not pass." for name in verdicts if verdicts[name].status != "right")
        for name, part in problem.contents.parts.items():
            if isinstance(part, Number):
                yield from (f"{name}: {fault}" for fault in _too_near(part))
    if drawn:
        for drawing in (*pictures(problem), *pictures(problem, worked=True)):
            with blaming(definition, student):
                drawing.figure.canvas.draw()


def _too_near(part: Number) -> Iterator[str]:
    passing = part.passing()
    for text, slip in part.slipping().items():
        if any(slip.low <= right.high and right.low <= slip.high for right in passing):
            yield f"the slip {text.partition('. ')[0]!r} lies too near the answer, and could pass."
    for text in dict.fromkeys(text for line in part.calculation.leading_to(part.line) for text in line.slips):
        if text not in part.slips:
            yield f"the slip {text.partition('. ')[0]!r} gives the right answer itself, or no number at all."
