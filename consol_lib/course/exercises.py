"""Making the notebook that a student fills in, from the one that is worked.

Nothing is copied unless it is known to be safe: a heading, the cell that shows a problem, the
imports, and any cell tagged "keep". So working cannot leak through a forgotten tag.
"""

from __future__ import annotations

import hashlib
import json
import re
from collections.abc import Iterator
from pathlib import Path

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from consol_lib.course.outputs import read_notebook, store
from consol_lib.errors import InputError
from consol_lib.lessons import PAPERS
from consol_lib.lessons.bank import problem
from consol_lib.practice.parts.design import Design
from consol_lib.practice.parts.function import Function
from consol_lib.practice.record import PAGE

STATEMENT = re.compile(r'(?P<variable>\w+) = cl\.problem\("(?P<id>[\w-]+)", student\)\n(?P=variable)')
_SIGN_IN = "student = cl.sign_in()\nstudent"
_OPENING = """# Exercises {title}

These go with {lesson}. The sites in them are invented.

Choose **Run → Run All Cells**. You do not need to change any code. For numbers of your own, type your name in the \
box. It is asked only once, for all of the exercises.

Work each problem on paper. Type each answer in its box, with its unit, as in 1.2 m, and press **Check**. Any right \
unit will do. Three figures are enough, and so is a careful reading of a chart. Every answer that you check is kept, \
and comes back when you next run the notebook.

If you are stuck, press **Hint**. If an answer is wrong and you cannot see why, press **Where did I go wrong?** \
[The solutions](../solutions/{name}) discuss each problem."""
# A paper has instructions of its own, in a cell that is kept. They say when to use the checks and the hints.
_PAPER_OPENING = """# {paper}

The sites in this paper are invented. Choose **Run → Run All Cells**. For numbers of your own, type your name in the \
box. Read the instructions before you start.

When you have finished on paper, type each answer in its box, with its unit, as in 1.2 m, and press **Check**."""
_CLOSING = f"""## What to do next

[My progress]({PAGE}) shows what you have solved, the slips that you repeat, and a set of problems to revise with.

If you prefer code, `p1.data` holds the first problem's numbers, and `p1.check(...)` checks answers. \
[The reference](../docs/problems.md) says how."""
_WORKING = "# Your working, in Python. `{variable}.data` holds the numbers."


def blanked(solution: NotebookNode, name: str) -> NotebookNode:
    """The exercise that goes with the solution notebook called `name`, not yet run."""
    opening, imports, *rest = solution.cells if len(solution.cells) > 1 else [new_code_cell()] * 2
    title = re.match(r"# Solutions (.+)", opening.source)
    if not title or imports.cell_type != "code":
        raise InputError(f"{name} must open with the heading '# Solutions ...', and then a cell of imports.")
    link = re.search(r"\[[^\]]*\]\(\.\./notebooks/[^)]*\)", opening.source)
    lesson = link[0] if link else "the course"
    if (stem := Path(name).stem) in PAPERS.values():
        text = _PAPER_OPENING.format(paper=stem.replace("_", " ").capitalize())
    else:
        text = _OPENING.format(title=title[1], name=name, lesson=lesson)
    cells = [new_markdown_cell(text), new_code_cell(re.sub(r'(?m)^student = "".*', _SIGN_IN, imports.source))]
    pending: list[NotebookNode] = []  # a problem's empty cells, which go after any that are kept for it
    for cell in rest:
        if cell.source.startswith("## What is solved"):
            continue
        if cell.cell_type == "markdown" and cell.source.startswith("## "):
            cells += [*pending, new_markdown_cell(cell.source)]
            pending = []
        elif found := STATEMENT.fullmatch(cell.source):
            cells += [*pending, new_code_cell(cell.source)]
            pending = _to_fill_in(found["variable"], found["id"])
        elif "keep" in cell.metadata.get("tags", []):
            cells.append(new_code_cell(cell.source) if cell.cell_type == "code" else new_markdown_cell(cell.source))
    cells += [*pending, new_markdown_cell(_CLOSING)]
    for number, cell in enumerate(cells):
        cell.id = f"cell-{number}"
    exercise: NotebookNode = new_notebook(cells=cells)
    exercise.metadata.consol = {"blank": _fingerprint(exercise)}
    return exercise


def _to_fill_in(variable: str, id: str) -> list[NotebookNode]:
    """Cells for the few answers that take Python to find. Their tag lets Run All go on past a mistake."""
    parts, sources = problem(id).contents.parts.values(), []
    if any(isinstance(part, Design) for part in parts):
        sources.append(_WORKING.format(variable=variable))
    for part in (part for part in parts if isinstance(part, Function)):
        note = "# This problem needs Python. Complete the function, and run this cell."
        sources.append(f"{note}\n{part.starter()}\n\n\n{variable}.check({part.name}={part.name})")
    return [new_code_cell(source, metadata={"tags": ["raises-exception"]}) for source in sources]


def _fingerprint(notebook: NotebookNode) -> str:
    return hashlib.sha256(json.dumps([cell.source for cell in notebook.cells]).encode()).hexdigest()


def write_exercises(folder: Path) -> Iterator[tuple[Path, bool]]:
    """Make each exercise, and say whether that changed its file. If anyone has typed in one, none is touched."""
    targets = {path: folder / "exercises" / path.name for path in sorted((folder / "solutions").glob("*.ipynb"))}
    if not targets:
        raise InputError(f"There are no notebooks in {folder / 'solutions'}. Name the folder that holds solutions/.")
    before = {target: target.read_bytes() for target in targets.values() if target.exists()}
    for target in before:
        existing = read_notebook(target)
        if existing.metadata.get("consol", {}).get("blank") != _fingerprint(existing):
            raise InputError(f"{target} has been edited, so nothing was written. Rename it, and run this again.")
    (folder / "exercises").mkdir(exist_ok=True)
    for source, target in targets.items():
        yield target, store(blanked(read_notebook(source), source.name), target, before.get(target))
