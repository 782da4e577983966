"""JupyterLite, which runs the notebooks in a student's browser."""

from __future__ import annotations

import json
import shutil
import subprocess
import sys
import tempfile
import time
from importlib import metadata
from pathlib import Path

from consol_lib.errors import InputError
from consol_lib.teach.site.pyodide import KERNEL

_APPLICATION = {
    "appName": "Soil consolidation",
    "exposeAppInBrowser": True,
    "settingsOverrides": {
        "@jupyterlab/notebook-extension:tracker": {"windowingMode": "none"},  # or the page jumps as outputs arrive
        "@jupyterlab/docmanager-extension:plugin": {
            "autosaveInterval": 10,
            "defaultViewers": {"markdown": "Markdown Preview"},
        },
    },
    "litePluginSettings": {
        "@jupyterlite/pyodide-kernel-extension:kernel": {
            "pyodideUrl": "./pyodide/pyodide.js",
            "disablePyPIFallback": True,
            "loadPyodideOptions": {"packages": [*KERNEL, "comm"]},
        }
    },
}


def add_jupyterlite(out: Path, files: Path, python: Path) -> None:
    extensions = [_extension(name) for name in ("jupyterlite-pyodide-kernel", "jupyterlab-widgets")]
    published = int(time.time()) - 60  # `static/live.js` knows a student's own files by their having another date
    build = {
        "apps": ["lab"],
        "contents": [str(files)],
        "output_dir": str(out),
        "federated_extensions": extensions,
        # Or it would take the record of progress for one JSON value, and fail to save it.
        "extra_file_types": {
            "jsonl": {"name": "jsonl", "extensions": [".jsonl"], "mimeTypes": ["text/plain"], "fileFormat": "text"}
        },
        "ignore_sys_prefix": True,
        "no_sourcemaps": True,
        "no_unused_shared_packages": True,
        "source_date_epoch": published,
    }
    with tempfile.TemporaryDirectory() as scratch:
        Path(scratch, "jupyter_lite_config.json").write_text(json.dumps({"LiteBuildConfig": build}), encoding="utf-8")
        settings = {"jupyter-lite-schema-version": 0, "jupyter-config-data": _APPLICATION}
        Path(scratch, "jupyter-lite.json").write_text(json.dumps(settings), encoding="utf-8")
        command = [sys.executable, "-m", "jupyterlite_core", "build"]
        done = subprocess.run(command, cwd=scratch, capture_output=True, text=True, errors="replace")
    if done.returncode:
        raise InputError(f"JupyterLite could not be built:\n{(done.stdout + done.stderr)[-2000:]}")
    shutil.move(python, out / "pyodide")
    shutil.copyfile(Path(__file__).parent / "static/live.js", out / "live.js")
    page = out / "lab/index.html"
    script = f'<script src="../live.js" data-published="{published}"></script></head>'
    page.write_text(page.read_text(encoding="utf-8").replace("</head>", script), encoding="utf-8")


def _extension(package: str) -> str:
    """The folder of a package's JupyterLab extension."""
    files = [file for file in metadata.files(package) or () if file.name == "package.json" and "share" in file.parts]
    if not files:
        raise InputError(f"{package} has no JupyterLab extension here. Install it again with pip.")
    return str(Path(min(files, key=lambda file: len(file.parts)).locate()).resolve().parent)
