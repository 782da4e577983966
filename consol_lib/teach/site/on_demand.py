"""This runs in the browser. It fetches a package at the moment when the library first imports it.

Pyodide's kernel loads what a cell imports, but cannot see the library's own imports. Loading all of those beforehand
would make every notebook wait for SciPy and SymPy. An import cannot wait for a promise, so the request is synchronous,
which a web worker allows.
"""

from __future__ import annotations

import ctypes
import hashlib
import importlib
import inspect
import io
import json
import logging
import site
import sys
import traceback
import zipfile
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path


class OnDemand:
    def __init__(self) -> None:
        import pyodide_js

        self._pyodide = pyodide_js
        self._packages = json.loads(self._fetched("pyodide-lock.json"))["packages"]
        self._by_module = {module: name for name, package in self._packages.items() for module in package["imports"]}

    def find_spec(self, module: str, path: object = None, target: object = None) -> ModuleSpec | None:
        if module not in self._by_module or not _asked_for_by_library():
            return None
        self._load(self._by_module[module])
        importlib.invalidate_caches()
        return PathFinder.find_spec(module)

    def _load(self, name: str) -> None:
        package = self._packages[name.lower().replace("_", "-")]
        if hasattr(self._pyodide.loadedPackages, package["name"]):
            return
        for other in package["depends"]:
            self._load(other)
        content = self._fetched(package["file_name"])
        if hashlib.sha256(content).hexdigest() != package["sha256"]:
            raise ImportError(f"{package['file_name']} has changed on the website. Reload this page.")
        shared = package["install_dir"] == "dynlib"
        folder = Path("/usr/lib" if shared else site.getsitepackages()[0])
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            archive.extractall(folder)
            for library in archive.namelist() if shared else ():
                ctypes.CDLL(str(folder / library))
                known = self._pyodide._module.LDSO.loadedLibsByName  # SciPy asks for it without its folder
                setattr(known, library, getattr(known, str(folder / library)))
        setattr(self._pyodide.loadedPackages, package["name"], "default channel")

    def _fetched(self, name: str) -> bytes:
        from js import XMLHttpRequest

        request = XMLHttpRequest.new()
        request.open("GET", self._pyodide._api.config.indexURL + name, False)
        request.responseType = "arraybuffer"
        request.send()
        if request.status != 200:
            raise ImportError(f"{name} could not be fetched from the website. Check the connection, and try again.")
        return bytes(request.response.to_bytes())


def _asked_for_by_library() -> bool:
    """Other packages try imports that they can do without, as Pint does SciPy."""
    callers = (frame.f_globals.get("__name__", "") for frame, _ in traceback.walk_stack(inspect.currentframe()))
    return next((name for name in callers if name != __name__ and "importlib" not in name), "").startswith("consol_lib")


def install() -> None:
    logging.getLogger("matplotlib.font_manager").setLevel(logging.ERROR)  # it would warn that it is listing its fonts
    sys.meta_path.insert(sys.meta_path.index(PathFinder) + 1, OnDemand())
