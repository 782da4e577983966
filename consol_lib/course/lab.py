"""Opening JupyterLab on the first lesson. `start.py` runs this file, and `consol lab` calls it."""

from __future__ import annotations

import os
import sys
from collections.abc import Sequence
from pathlib import Path

FIRST_LESSON = "notebooks/00_start_here.ipynb"


def lab_arguments(folder: Path, given: Sequence[str]) -> list[str]:
    """Ours, and then the user's. JupyterLab refuses a setting made twice, so theirs replaces ours."""
    names = {argument.partition("=")[0].rpartition(".")[2] for argument in given}
    if names & {"root_dir", "notebook_dir", "--notebook-dir"}:
        return list(given)
    # The root is named because the user's Jupyter configuration may point elsewhere.
    ours = [f"--ServerApp.root_dir={folder}"]
    if "default_url" not in names:
        ours.append(f"--LabApp.default_url=/lab/tree/{FIRST_LESSON}")
    return [*ours, *given]


def open_lab(folder: Path, arguments: Sequence[str]) -> None:
    """Serve `folder` until the server is stopped."""
    from jupyterlab.labapp import LabApp  # slow to import, and no other command needs it

    os.chdir(folder)
    LabApp.launch_instance(argv=lab_arguments(Path.cwd(), arguments))


if __name__ == "__main__":
    open_lab(Path.cwd(), sys.argv[1:])
