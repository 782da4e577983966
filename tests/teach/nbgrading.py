"""Driving real nbgrader, for its test and its benchmark."""

import os
import re
import subprocess
import sys
from pathlib import Path

import nbformat


def nbgrader(course, *arguments):
    env = os.environ | {"PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"}  # it runs alembic
    subprocess.run([sys.executable, "-m", "nbgrader", *arguments], cwd=course, env=env, check=True, capture_output=True)


def submit(course, name, student, answers):
    """Fill in the released notebook as a student would. `answers` is {part: the Python to put in place of its dots}."""
    notebook = nbformat.read(course / "release" / name / f"{name}.ipynb", 4)
    for cell in notebook.cells if answers else []:
        cell.source = cell.source.replace('student = ""', f"student = {student!r}").replace(
            "raise NotImplementedError()", ""
        )
        cell.source = re.sub(
            r'"(\w+)": \.\.\.', lambda blank: f'"{blank[1]}": {answers.get(blank[1], "...")}', cell.source
        )
    folder = course / "submitted" / student / name
    folder.mkdir(parents=True)
    nbformat.write(notebook, folder / f"{name}.ipynb")
