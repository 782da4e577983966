"""The notebook that a lecturer projects: the lessons' own explorers, in their order, with the votes."""

from __future__ import annotations

import re
import string
from collections.abc import Iterator, Mapping, Sequence

from nbformat import NotebookNode
from nbformat.v4 import new_code_cell, new_markdown_cell, new_notebook

from consol_lib.course.outputs import KERNEL
from consol_lib.display.save_hook import is_explorer
from consol_lib.lessons.weeks import VOTES, Vote

_HOW = (
    "Run all of the cells before the class. At a vote, count hands, then move the controls, and then unfold the answer."
)
_STANDS_ALONE = re.compile(r'cl\.explore\.(\w+)\(\)(\.numbered\("[^"]*"\))?')


def presenter(title: str, lessons: Mapping[int, NotebookNode]) -> NotebookNode:
    cells = [new_markdown_cell(f"# {title}\n\n{_HOW}"), new_code_cell("import consol_lib as cl")]
    for number, lesson in lessons.items():
        cells += _explorers(lesson, VOTES.get(number, ()))
    notebook: NotebookNode = new_notebook(cells=cells, metadata={"kernelspec": KERNEL})
    return notebook


def _explorers(lesson: NotebookNode, votes: Sequence[Vote]) -> Iterator[NotebookNode]:
    """Each has its section's heading. One that uses the lesson's names follows a folded cell that makes them."""
    section, heading, not_run = "", "", []
    for cell in lesson.cells:
        if cell.cell_type == "markdown":
            for level, words in re.findall(r"(?m)^(#{1,3}) (.*)", cell.source):
                section, heading = (section, f"{section} · {words}") if level == "###" else (words, words)
        elif not any(map(is_explorer, cell.get("outputs", []))):
            not_run += [cell.source] * (cell.cell_type == "code")
        else:
            alone = _STANDS_ALONE.fullmatch(cell.source.strip())
            vote = next((vote for vote in votes if alone and vote.explorer == alone[1]), None)
            yield new_markdown_cell(f"## {heading}" + (f"\n\n{_question(vote)}" if vote else ""))
            if not_run and not alone:
                source = "\n".join(["%%capture", *not_run])
                yield new_code_cell(source, metadata={"jupyter": {"source_hidden": True}})
                not_run = []
            yield new_code_cell(cell.source, outputs=cell.outputs)
            if vote:
                yield new_markdown_cell(_answer(vote))


def _lettered(vote: Vote) -> Iterator[tuple[str, str]]:
    return zip(string.ascii_lowercase, vote.options, strict=False)


def _question(vote: Vote) -> str:
    options = "\n".join(f"- **({letter})** {option.lstrip('*')}" for letter, option in _lettered(vote))
    return f"**Vote.** {vote.question}\n\n{options}"


def _answer(vote: Vote) -> str:
    right = next(f"({letter}) {option[1:]}" for letter, option in _lettered(vote) if option.startswith("*"))
    return (
        f"<details><summary>What to move, and the answer</summary>\n\n{vote.move}\n\n**{right}.** "
        f"{vote.why}\n\n</details>"
    )
