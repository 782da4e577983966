"""The whole site: which pages it has, and Sphinx."""

from __future__ import annotations

import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

from consol_lib.errors import InputError
from consol_lib.teach.site.lite import add_jupyterlite
from consol_lib.teach.site.pages import LIVE, TITLE, Pages
from consol_lib.teach.site.pyodide import lay_out
from consol_lib.teach.site.running import record_all

# The pages that a student needs. The others are for instructors and developers.
_REFERENCE = "formulas glossary units errata laboratory library explorers problems setup sources"
_SETTINGS = {
    "project": TITLE,
    "html_title": TITLE,
    "language": "en",
    "extensions": ["myst_nb", "sphinx.ext.mathjax", "sphinx-mathjax-offline"],
    "nb_execution_mode": "off",
    "nb_render_markdown_format": "myst",
    "myst_enable_extensions": ["dollarmath"],
    "myst_dmath_double_inline": True,
    "myst_heading_anchors": 3,
    "html_theme": "sphinx_book_theme",
    "html_theme_options": {
        "use_download_button": False,
        "use_fullscreen_button": False,
        "back_to_top_button": False,
        "navbar_persistent": [],
        "footer_content_items": [],
    },
    "html_context": {"default_mode": "light"},
    "html_static_path": ["_static"],
    "html_css_files": ["course.css"],
    "html_js_files": ["course.js", "player.js"],
    "html_copy_source": False,
    "mathjax3_config": {"options": {"enableMenu": False}},  # the menu fetches its extras from the internet
    "exclude_patterns": ["_build"],
}


def build(course: Path, out: Path, *, solutions: bool, live: bool, pyodide: Path | None, frames: int) -> list[str]:
    """Nothing is written in `out` until all has gone well. It returns what to tell the user."""
    if out.exists() and (not out.is_dir() or any(out.iterdir())):
        raise InputError(f"{out} is not a new or empty folder, so nothing was written. Name another, or move it.")
    if frames < 1:
        raise InputError(f"--frames is {frames}, but it must be 1 or more.")
    course = course.resolve()
    sections = {
        "Lessons": _found(course, "notebooks/*.ipynb"),
        "Worked examples": _found(course, "notebooks/worked_examples/README.md", "notebooks/worked_examples/*.ipynb"),
        "Exercises": _found(course, "exercises/*.ipynb"),
        "Solutions": _found(course, "solutions/*.ipynb") if solutions else [],
        "Reference": _found(course, *(f"docs/{name}.md" for name in _REFERENCE.split())),
    }
    if not sections["Lessons"]:
        raise InputError(f"{course} has no notebooks/ folder with lessons in it. Name a copy of the course.")
    pages = [page for pages in sections.values() for page in pages]
    with tempfile.TemporaryDirectory() as scratch:
        source, built, files, python = (Path(scratch, name) for name in ("source", "built", "files", "pyodide"))
        if live:
            lay_out(python, pyodide)  # first, since it is the likeliest to fail
        recordings, notes = record_all(course, [page for page in pages if page.suffix == ".ipynb"], frames)
        shutil.copytree(Path(__file__).with_name("static"), source / "_static", ignore=shutil.ignore_patterns("live.*"))
        Pages(course, source, sections, recordings, live).write()
        _sphinx(source, built)
        for path in [*pages, *_found(course, "docs/layouts.png", "docs/oedometer_test.xlsx")]:
            (files / path).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(course / path, files / path)
        if live:
            add_jupyterlite(built / LIVE, files, python)
        else:
            shutil.copytree(files, built / LIVE / "files")
        (built / ".nojekyll").touch()  # or GitHub Pages leaves out _static
        shutil.copytree(built, out, dirs_exist_ok=True)
    opening = "Copy it to any web server" if live else "Open its index.html, or copy the folder to any web server"
    return [*notes, f"The site is in {out}. {opening}."]


def _found(course: Path, *patterns: str) -> list[Path]:
    return [path.relative_to(course) for pattern in patterns for path in sorted(course.glob(pattern))]


def _sphinx(source: Path, built: Path) -> None:
    settings = "".join(f"{name} = {value!r}\n" for name, value in _SETTINGS.items())
    (source / "conf.py").write_text(settings, encoding="utf-8")
    command = [sys.executable, "-m", "sphinx", "-q", "-d", str(source / "_build"), str(source), str(built)]
    if subprocess.run(command).returncode:
        raise InputError("Sphinx could not build the site. Its reason is above.")
