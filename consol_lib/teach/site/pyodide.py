"""The Python that runs in the browser: the files that the course needs of Pyodide, and its own packages beside them."""

from __future__ import annotations

import hashlib
import http.client
import json
import urllib.request
import zipfile
from collections.abc import Iterable, Mapping
from importlib import metadata
from pathlib import Path
from typing import Any

from tqdm import tqdm

import consol_lib
from consol_lib.errors import InputError
from consol_lib.saving import write_whole
from consol_lib.teach.site.running import cache_folder

VERSION = "0.27.7"
RELEASE = f"https://cdn.jsdelivr.net/pyodide/v{VERSION}/full/"
LOCK = "pyodide-lock.json"  # which has the SHA-256 of every package
RUNTIME = {
    LOCK: "9c45b916001a750f4102fc287494f3eab215909c7535c626a20db80fd6333e2c",
    "pyodide.js": "b4cb23a53aba19c221659b9fb40a2f18281d685691dc06647fb0afd0681baf98",
    "pyodide.asm.js": "6b4c90de5b7172873f04f21884d0e9d2274e305fe32116558fe3e4fbe3618d51",
    "pyodide.asm.wasm": "a50dd1843f805a0b7c45b61037ee0d7b26dfe85efe0e18ef95a34ad24e401f5f",
    "python_stdlib.zip": "16611534726e5d8ac2bd8f926410b2dcb8d6f49aa24913463533b457a2115c16",
}
KERNEL = ("micropip", "packaging", "ssl", "sqlite3", "ipython", "jedi")
COMPILED = ("numpy", "scipy", "matplotlib", "pillow")
# These are pure Python, so they are packed from this environment, in the versions that the course is tested with.
PURE = {
    "comm": ["traitlets"],
    "ipywidgets": ["comm", "ipython", "traitlets"],
    "lazy-loader": ["packaging"],
    "pint": ["flexcache", "flexparser", "platformdirs", "typing-extensions", "numpy"],
    "flexcache": [],
    "flexparser": [],
    "platformdirs": [],
    "typing-extensions": [],
    "sympy": ["mpmath"],
    "mpmath": [],
    "openpyxl": ["et-xmlfile"],
    "et-xmlfile": [],
    "xlrd": [],
}


def lay_out(folder: Path, local: Path | None) -> None:
    """Fill `folder` from a local copy of the release, or else by downloading, and give it a lock file of its own."""
    folder.mkdir(parents=True)
    lock = json.loads(_checked(LOCK, RUNTIME[LOCK], local))
    packages = _with_dependencies(lock["packages"], (*KERNEL, *COMPILED))
    files = RUNTIME | {package["file_name"]: package["sha256"] for package in packages.values()}
    for name, digest in tqdm(files.items(), "Pyodide", unit="file", disable=None):
        (folder / name).write_bytes(_checked(name, digest, local))
    for name, depends in PURE.items():
        packages[name] = _wheel(folder, name, metadata.version(name), _installed(name), depends)
    packages["consol-lib"] = _wheel(folder, "consol-lib", consol_lib.__version__, _library(), ["lazy-loader", "pint"])
    (folder / LOCK).write_text(json.dumps(lock | {"packages": packages}), encoding="utf-8")


def _with_dependencies(packages: Mapping[str, Any], names: Iterable[str]) -> dict[str, Any]:
    found, waiting = {}, list(names)
    while waiting:
        if (name := waiting.pop().lower().replace("_", "-")) not in found:
            found[name] = packages[name]
            waiting += packages[name]["depends"]
    return found


def _checked(name: str, digest: str, local: Path | None) -> bytes:
    kept = (local or cache_folder() / f"pyodide-{VERSION}") / name
    if kept.is_file() and hashlib.sha256(content := kept.read_bytes()).hexdigest() == digest:
        return content
    if local:
        fault = "is damaged, or is from another release" if kept.is_file() else "is missing"
        raise InputError(f"{kept} {fault}. --pyodide needs the unpacked full release of Pyodide {VERSION}.")
    try:
        with urllib.request.urlopen(RELEASE + name, timeout=60) as response:
            content = bytes(response.read())
    except (OSError, http.client.HTTPException) as error:
        raise InputError(
            f"{RELEASE + name} could not be downloaded: {error}. Try again, which goes on from here, or unpack the "
            f"full release of Pyodide {VERSION} and give its folder as --pyodide."
        ) from None
    if hashlib.sha256(content).hexdigest() != digest:
        raise InputError(f"{RELEASE + name} is not the file that was released: its SHA-256 differs. It was not kept.")
    kept.parent.mkdir(parents=True, exist_ok=True)
    write_whole(kept, content)
    return content


def _installed(name: str) -> dict[str, bytes]:
    """A package's files, with its licence, and without its tests."""
    unwanted = {"..", "__pycache__", "tests", "benchmarks", "RECORD", "INSTALLER", "direct_url.json", "isympy.py"}
    return {file.as_posix(): file.read_binary() for file in metadata.files(name) or () if not unwanted & {*file.parts}}


def _library() -> dict[str, bytes]:
    """What a notebook uses of it. Importing it turns on the loading of other packages on demand."""
    top, version = Path(consol_lib.__file__).parent, consol_lib.__version__
    paths = (path for path in sorted(top.rglob("*.py*")) if path.suffix in (".py", ".pyi"))
    files = {path.relative_to(top.parent).as_posix(): path.read_bytes() for path in paths}
    files["consol_lib/on_demand.py"] = files["consol_lib/teach/site/on_demand.py"]
    files["consol_lib/__init__.py"] += b"\nfrom consol_lib.on_demand import install as _install\n\n_install()\n"
    files[f"consol_lib-{version}.dist-info/METADATA"] = (
        f"Metadata-Version: 2.1\nName: consol-lib\nVersion: {version}\n".encode()
    )
    return {name: content for name, content in files.items() if name.split("/")[1] not in ("teach", "course", "cli.py")}


def _wheel(folder: Path, name: str, version: str, files: Mapping[str, bytes], depends: list[str]) -> dict[str, Any]:
    """Pack it, and give its entry in the lock file."""
    module = name.replace("-", "_")
    path = folder / f"{module}-{version}-py3-none-any.whl"
    with zipfile.ZipFile(path, "w") as wheel:
        for member, content in files.items():
            wheel.writestr(zipfile.ZipInfo(member), content, zipfile.ZIP_DEFLATED)
    return {
        "name": name,
        "version": version,
        "file_name": path.name,
        "install_dir": "site",
        "package_type": "package",
        "sha256": hashlib.sha256(path.read_bytes()).hexdigest(),
        "imports": [module],
        "depends": depends,
    }
