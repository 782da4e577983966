"""start.py's decisions, in a scratch checkout. The environment is real; pip's download is stood in for."""

import ast
import importlib.util
import shutil
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


@pytest.fixture
def start(tmp_path):
    for name in ("start.py", "pyproject.toml", "constraints.txt"):
        shutil.copy(ROOT / name, tmp_path)
    spec = importlib.util.spec_from_file_location("scratch_start", tmp_path / "start.py")
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    really_run, module.installs, module.cut_off = module.run, [], False

    def run(command, failure):
        if "venv" in command:
            really_run([*command, "--without-pip"], failure)
        elif "install" in command:
            if module.cut_off:
                raise KeyboardInterrupt
            module.installs.append(command[command.index("constraints.txt") + 1 :])

    module.run, module.hand_over = run, lambda arguments: arguments
    return module


def test_installs_once_and_passes_arguments_on(start):
    assert start.main(["--port", "9000"]) == ["-m", "consol_lib.course.lab", "--port", "9000"]
    assert start.main(["test", "-x"]) == ["-m", "pytest", "-x"]
    start.main([])
    start.main(["test"])
    assert start.installs == [["-e", "."], ["-e", ".[test]"]]


def test_an_interrupted_first_install_starts_again_from_nothing(start):
    start.cut_off = True
    assert start.main([]) == 130
    (start.VENV / "half-written").touch()
    start.cut_off = False
    start.main([])
    assert start.installs == [["-e", "."]] and not (start.VENV / "half-written").exists()


def test_new_pins_update_in_place_even_after_an_interruption(start):
    start.main([])
    (start.VENV / "the-students-package").touch()
    (start.ROOT / "constraints.txt").write_text("numpy==9")
    start.cut_off = True
    start.main([])
    start.cut_off = False
    start.main([])
    assert start.installs[1:] == [["--ignore-installed", "-e", "."]]
    assert (start.VENV / "the-students-package").exists()


def test_an_environment_whose_python_has_gone_is_rebuilt(start):
    start.main([])
    start.PYTHON.unlink()
    start.main([])
    assert start.PYTHON.exists() and len(start.installs) == 2


def test_a_folder_that_is_not_an_environment_is_never_cleared(start):
    start.VENV.mkdir()
    (start.VENV / "thesis.txt").touch()
    with pytest.raises(SystemExit, match="not a Python environment"):
        start.main([])
    assert (start.VENV / "thesis.txt").exists()


def test_needs_only_the_standard_library_and_parses_on_an_old_python():
    tree = ast.parse((ROOT / "start.py").read_text(encoding="utf-8"), feature_version=(3, 7))
    imported = {node.module for node in ast.walk(tree) if isinstance(node, ast.ImportFrom)}
    imported |= {name.name for node in ast.walk(tree) if isinstance(node, ast.Import) for name in node.names}
    assert imported <= sys.stdlib_module_names
