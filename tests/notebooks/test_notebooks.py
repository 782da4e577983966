"""Each notebook runs once, away from the checkout, with the checks that need its kernel added round it."""

import re
from pathlib import Path
from types import SimpleNamespace

import nbformat
import pytest

import consol_lib as cl
from consol_lib.course.outputs import executed, read_notebook
from consol_lib.display.picture import Picture
from tests.notebooks import derivations
from tests.notebooks.answers import ANSWERS
from tests.notebooks.pictures import same_output

HERE = Path(__file__).parent
ROOT = HERE.parents[1]
LESSONS, SOLUTIONS, EXERCISES = (
    sorted(p for p in (ROOT / folder).rglob("*.ipynb") if ".ipynb_checkpoints" not in p.parts)
    for folder in ("notebooks", "solutions", "exercises")
)
NOTEBOOKS = LESSONS + SOLUTIONS + EXERCISES


def code_cells(notebook):
    return [cell for cell in notebook.cells if cell.cell_type == "code"]


def outputs(notebook):
    return [output for cell in code_cells(notebook) for output in cell.outputs]


def pictures(notebook):
    return [output for output in outputs(notebook) if "image/png" in output.get("data", {})]


def check_cell(file, call):
    source = f"import runpy, types\n_kept = runpy.run_path({str(HERE / file)!r}){call}"
    return nbformat.v4.new_code_cell(source, metadata={"tags": ["raises-exception"]})


@pytest.fixture(scope="module", params=NOTEBOOKS, ids=lambda path: f"{path.parent.name}/{path.stem}")
def lesson(request, tmp_path_factory):
    stored, probed, path = read_notebook(request.param), read_notebook(request.param), request.param
    topic = path.stem[3:] if path in LESSONS else ""
    probed.cells = [
        check_cell("audit.py", "['watch']()"),
        *probed.cells,
        check_cell("audit.py", f"['audit'](_kept, {len(pictures(stored))})"),
        check_cell("answers.py", f"['check']({request.param.stem!r}, globals())"),
        check_cell("derivations.py", f".get({topic!r}, id)(types.SimpleNamespace(**globals()));"),
    ]
    fresh = executed(probed, tmp_path_factory.mktemp("elsewhere"))
    _, *fresh.cells, audit, answers, derivation = fresh.cells
    checks = {"audit": audit, "answers": answers, "derivation": derivation}
    return SimpleNamespace(path=path, topic=topic, stored=stored, fresh=fresh, **checks)


def complaints(cell):
    return [output.get("evalue", output.get("text")) for output in cell.outputs]


def test_runs_without_error_or_warning(lesson):
    assert [o for o in outputs(lesson.fresh) if o.output_type == "error" or o.get("name") == "stderr"] == []


def test_stored_outputs_are_current(lesson):
    for stored, fresh in zip(code_cells(lesson.stored), code_cells(lesson.fresh), strict=True):
        same = len(stored.outputs) == len(fresh.outputs) and all(map(same_output, stored.outputs, fresh.outputs))
        assert same, f"Stale; run `consol refresh {lesson.path}`. The cell is:\n{stored.source}"


def test_figures_and_explorers_hold_at_both_ends_of_every_control(lesson):
    assert not complaints(lesson.audit), "\n".join(complaints(lesson.audit))


def test_derivations_agree_with_the_library(lesson):
    derives = lesson.path in LESSONS and "import sympy" in code_cells(lesson.stored)[0].source
    assert hasattr(derivations, lesson.topic) == derives
    assert not complaints(lesson.derivation), "\n".join(complaints(lesson.derivation))


def test_answers_agree_with_the_reference_to_three_figures(lesson):
    assert not complaints(lesson.answers), "\n".join(complaints(lesson.answers))


def test_every_worked_example_has_reference_answers_an_explorer_and_a_place_in_the_index():
    examples = [path for path in NOTEBOOKS if path.parent.name == "worked_examples"]
    assert [path.stem for path in examples] == list(ANSWERS)
    index = (examples[0].parent / "README.md").read_text(encoding="utf-8")
    for path in examples:
        assert f"({path.name})" in index and "cl.what_if(" in path.read_text(encoding="utf-8")


def test_bold_numbers_in_the_prose_are_in_an_output(lesson):
    shown = " ".join(o.get("text", "") + o.get("data", {}).get("text/plain", "") for o in outputs(lesson.fresh))
    prose = " ".join(cell.source for cell in lesson.stored.cells if cell.cell_type == "markdown")
    claimed = set(re.findall(r"\*\*(−?\d[\d.]*)\*\*", prose))
    assert claimed or lesson.path in EXERCISES
    assert claimed <= set(re.findall(r"−?\d+\.?\d*", shown))


def test_follows_the_rules(lesson):
    nbformat.validate(lesson.stored)
    source = "\n".join(cell.source for cell in code_cells(lesson.stored))
    assert source.startswith("import consol_lib as cl")
    assert not re.search(r"sys\.path|%run|import \*|https?:", source)
    assert pictures(lesson.stored) or lesson.path not in LESSONS
    assert all(len(output.metadata["image/png"]["alt"]) > 30 for output in pictures(lesson.stored))
    assert "widget" not in str([list(o.get("data", {})) for o in outputs(lesson.stored)] + list(lesson.stored.metadata))


def test_every_figure_of_the_library_is_in_a_notebook():
    source = "".join(path.read_text(encoding="utf-8") for path in NOTEBOOKS)
    names = [f"cl.{group}.{name}(" for group in ("explore", "figures") for name in getattr(cl, group).__all__]
    assert [name for name in names if name not in source] == []


def test_one_changed_digit_in_a_picture_counts_as_stale(shown):
    for text in ("U = 28.3 %", "U = 28.3 %", "U = 28.8 %"):
        Picture(lambda figure, text=text: figure.text(0.5, 0.5, text, size=9.5), alt="")._ipython_display_()
    first, again, changed = ({"data": data} for data in shown if "image/png" in data)
    assert same_output(first, again)
    assert not same_output(first, changed)
