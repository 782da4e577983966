import re
from pathlib import Path

import pytest

import consol_lib as cl
from consol_lib.course.outputs import read_notebook
from tests.notebooks.audit import drive
from tests.notebooks.test_notebooks import NOTEBOOKS

ROOT = Path(__file__).parents[1]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def prose(path):
    if path.suffix == ".md":
        return path.read_text(encoding="utf-8")
    return "\n".join(cell.source for cell in read_notebook(path).cells if cell.cell_type == "markdown")


@pytest.mark.parametrize("path", PAGES + NOTEBOOKS, ids=lambda path: path.name)
def test_links_lead_somewhere(path):
    targets = re.findall(r"\]\((?!https?:)([^)#\s]+)", prose(path))
    assert [target for target in targets if not (path.parent / target).exists()] == []


def test_the_instructors_example_is_short_and_works():
    example = re.search(r"```python\n(.*?)```", prose(ROOT / "docs/explorers.md"), re.DOTALL)[1]
    assert len([line for line in example.splitlines() if line and not line.startswith("import")]) <= 10
    names = {}
    exec(example.replace("cl.Explorer(", "made = cl.Explorer("), names)  # noqa: S102 - the project's own page
    assert isinstance(names["made"], cl.Explorer)
    drive(names["made"])
