"""All that a lecturer shows in one teaching week."""

from __future__ import annotations

import string
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

import nbformat
from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from consol_lib import saving
from consol_lib.course.outputs import executed, read_notebook
from consol_lib.errors import InputError
from consol_lib.lessons import LESSONS, bank
from consol_lib.lessons.weeks import VOTES, WEEKS, WORKED
from consol_lib.teach.lecture import figures, lecture
from consol_lib.teach.slides import deck, problem_deck
from consol_lib.teach.typesetting import Press


def write_pack(out: Path, course: Path, week: int | None, lessons: Sequence[int] | None) -> list[Path]:
    if week is not None and not 1 <= week <= len(WEEKS):
        raise InputError(f"--week is {week}, but the plan has weeks 1 to {len(WEEKS)}.")
    numbers = list(dict.fromkeys(lessons or ())) if week is None else list(WEEKS[week - 1])
    title = f"Soil consolidation: {f'week {week}' if week else 'lesson ' + ', '.join(map(str, numbers))}"
    notebooks = {number: _lesson(course, number) for number in numbers}
    saving.vacant(out, [*(f"lecture-{number:02}.pdf" for number in numbers), "problems.pdf", "presenter.ipynb"])
    files = {}
    with tempfile.TemporaryDirectory() as scratch:
        press = Press(Path(scratch))
        for number, notebook in notebooks.items():
            heading = notebook.cells[0].source.split("\n")[0].lstrip("# ")
            files[f"lecture-{number:02}.pdf"] = deck(press, heading, lecture(press, notebook))
            files |= {f"figures/figure-{name}.png": png for name, png in figures(notebook).items()}
        if worked := [bank.definitions()[id] for number in numbers for id in WORKED.get(number, ())]:
            files["problems.pdf"] = problem_deck(press, worked, title)
        presenter = executed(new_notebook(cells=list(_presenter(title, numbers))), Path(scratch))
    return saving.write_all(out, files | {"presenter.ipynb": (nbformat.writes(presenter) + "\n").encode()})


def _lesson(course: Path, number: int) -> NotebookNode:
    path = course / "notebooks" / f"{number:02}_{LESSONS[number] if 0 <= number < len(LESSONS) else ''}.ipynb"
    if not path.is_file():
        raise InputError(
            f"{course} has no lesson {number}. The design project, 13, has slides from consol sheet --slides."
        )
    return read_notebook(path)


def _presenter(title: str, lessons: Sequence[int]) -> Iterator[NotebookNode]:
    how = "Run all of the cells before the class. Take each vote, then move the controls, and then unfold the answer."
    yield new_markdown_cell(f"# {title}\n\n{how}")
    yield new_code_cell("import consol_lib as cl")
    for number, vote in enumerate((vote for lesson in lessons for vote in VOTES.get(lesson, ())), 1):
        lettered = dict(zip(string.ascii_lowercase, vote.options, strict=False))
        options = "\n".join(f"- **({letter})** {option.lstrip('*')}" for letter, option in lettered.items())
        right = next(f"({letter}) {option[1:]}" for letter, option in lettered.items() if option.startswith("*"))
        yield new_markdown_cell(f"## Vote {number}\n\n{vote.question}\n\n{options}")
        yield new_code_cell(f"cl.explore.{vote.explorer}()")
        yield new_markdown_cell(
            f"<details><summary>What to move, and the answer</summary>\n\n{vote.move}\n\n**{right}.** "
            f"{vote.why}\n\n</details>"
        )
