"""Running a notebook and storing its outputs, as the same bytes if nothing has changed."""

from __future__ import annotations

import copy
import os
from pathlib import Path
from typing import Any

import nbformat
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from consol_lib.display.save_hook import drop_live_widgets
from consol_lib.errors import InputError
from consol_lib.practice.record import SWITCH
from consol_lib.saving import write_whole

KERNEL = {"display_name": "Python 3 (ipykernel)", "language": "python", "name": "python3"}


def read_notebook(path: Path) -> NotebookNode:
    try:
        notebook: NotebookNode = nbformat.reads(path.read_text(encoding="utf-8-sig"), as_version=4)
    except (ValueError, AssertionError, AttributeError, TypeError, nbformat.ValidationError):
        raise InputError(f"{path} is not a Jupyter notebook, or is damaged.") from None
    return notebook


def executed(notebook: NotebookNode, folder: Path, kernel: Any = None) -> NotebookNode:
    """A copy run from top to bottom in `folder`, less what differs from one run or machine to the next.

    No student's progress is read or written. It has a kernel of its own, unless
    it is lent the manager of one that is running.
    """
    notebook = copy.deepcopy(notebook)
    client = NotebookClient(
        notebook,
        km=kernel,
        kernel_name=KERNEL["name"],
        timeout=600,
        record_timing=False,
        store_widget_state=False,
        coalesce_streams=True,
        resources={"metadata": {"path": str(folder)}},
    )
    try:
        client.execute(env={**os.environ, SWITCH: "off"})
    finally:
        if client.kc is not None:  # which it leaves open to a kernel that was lent
            client.kc.stop_channels()
    drop_live_widgets(notebook)
    notebook.metadata.pop("widgets", None)
    notebook.metadata.update(kernelspec=KERNEL, language_info={"name": "python"})
    return notebook


def refresh(path: Path) -> bool:
    """Store fresh outputs in the notebook, and say whether that changed it. A failure leaves it as it was."""
    before = path.read_bytes()
    return store(read_notebook(path), path, before)


def store(notebook: NotebookNode, path: Path, before: bytes | None) -> bool:
    """Run the notebook and save it as `path`, provided that this still holds `before`: None if it did not exist."""
    try:
        notebook = executed(notebook, path.parent)
    except CellExecutionError as error:
        raise InputError(f"{path} was left as it was: a cell raised {error.ename}: {error.evalue}") from None
    except (CellTimeoutError, DeadKernelError):
        raise InputError(f"{path} was left as it was: its kernel died, or a cell ran for ten minutes.") from None
    if (path.read_bytes() if path.exists() else None) != before:
        raise InputError(f"{path} was saved by something else while it ran, so it was left alone. Try again.")
    after: bytes = (nbformat.writes(notebook) + "\n").encode()
    if after != before:
        write_whole(path.resolve(), after)
    return after != before
