"""Problems as the source of an nbgrader assignment, with a point for each part."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from consol_lib import saving
from consol_lib.course.outputs import KERNEL
from consol_lib.errors import InputError
from consol_lib.practice.definition import Definition
from consol_lib.practice.problem import Problem

_OPENING = """# {name}

Type your ID between the quotes below, and run the notebook to see your problems. Put your answers in place of the dots,
and delete each `raise NotImplementedError()` as you go. An answer with a unit goes in quotes, as in `"1.2 m"`.

The cells after your answers are the ones that are marked. Run them to see how you stand."""

# The hidden lines read the cells that have been run. The instructor's own answers are between markers, which pass.
_TEST = """assert str(student).strip(), "Type your ID at the top. The standard numbers earn no marks."
verdict = {p}.check(**{answers}).parts["{part}"]
assert verdict.status == "right", verdict.message
### BEGIN HIDDEN TESTS
import re
typed = [re.sub("#.*", "", cell) for cell in In if "BEGIN " + "SOLUTION" not in cell]
assert not re.search(r"[.]\\s*(answers?|solution|steps)\\b", " ".join(typed)), "The answers were looked up."
### END HIDDEN TESTS"""


def write_assignment(course: Path, name: str, definitions: Sequence[Definition]) -> Path:
    if not re.fullmatch(r"\w[\w-]*", name):
        raise InputError(f"The assignment's name, {name!r}, must be letters, digits, hyphens and underscores.")
    (path,) = saving.vacant(course, [f"source/{name}/{name}.ipynb"])
    cells = [
        new_markdown_cell(_OPENING.format(name=name)),
        _cell("import consol_lib as cl\nimport numpy as np\nimport sympy as sp", "imports", locked=True),
        new_code_cell('student = ""'),
    ]
    for number, definition in enumerate(definitions, 1):
        cells += _problem_cells(number, Problem(definition))
    notebook = new_notebook(cells=cells, metadata={"kernelspec": KERNEL, "language_info": {"name": "python"}})
    saving.write_new(path, (nbformat.writes(notebook) + "\n").encode())
    return path


def _cell(source: str, id: str, **role: Any) -> NotebookNode:
    flags = {"schema_version": 3, "grade_id": id, "grade": False, "locked": False, "solution": False, "task": False}
    cell: NotebookNode = new_code_cell(source, metadata={"nbgrader": flags | role})
    return cell


def _problem_cells(number: int, problem: Problem) -> Iterator[NotebookNode]:
    p, answers, parts = f"p{number}", f"answers{number}", problem.contents.parts.values()
    yield new_markdown_cell(f"## {number}. {problem.title}")
    yield _cell(f'{p} = cl.problem("{problem.id}", student)\n{p}', problem.id, locked=True)
    lines = [
        *dict.fromkeys(filter(None, (part.starter() for part in parts))),
        f"{answers} = {{",
        *(f'    "{part.name}": {part.placeholder()},  # {part.form}' for part in parts),
        "}",
        f"### BEGIN SOLUTION\n{answers} = {p}.answers\n### END SOLUTION",
    ]
    yield _cell("\n".join(lines), f"{problem.id}-answers", solution=True)
    for part in parts:
        test = _TEST.format(p=p, answers=answers, part=part.name)
        yield _cell(test, f"{problem.id}-part-{part.name}", grade=True, locked=True, points=1)
