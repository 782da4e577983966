"""Key press to picture in Chromium, for the spring explorer: on the website, in JupyterLab, and under `interact`."""

from __future__ import annotations

import shutil
import statistics
import tempfile
from pathlib import Path

import nbformat
from playwright.sync_api import Locator, Page

from consol_lib.cli import main as consol
from tests.browser import lab

PRESSES = 60
CELLS = {
    "explorer": "import consol_lib as cl\nexplorer = cl.explore.spring()\nexplorer",
    "interact": f"""%config InlineBackend.figure_format = "retina"
import runpy
twin = runpy.run_path({str(Path(__file__).with_name("in_kernel.py"))!r})["under_interact"](explorer, "t")""",
}
# From the key going down until the new picture has been decoded and the next frame painted.
TIMER = """cell => {
    window.elapsed = new Promise(done => document.addEventListener("keydown", () => {
        const start = performance.now();
        cell.addEventListener("load", async event => {
            await event.target.decode();
            requestAnimationFrame(() => done(performance.now() - start));
        }, {capture: true, once: true});
    }, {capture: true, once: true}));
}"""
# The player draws within the key's own event, so what is left is the wait for the next frame.
PLAYER_TIMER = """figure => {
    window.elapsed = new Promise(done => document.addEventListener("keydown", () => {
        const start = performance.now();
        figure.addEventListener("input", () => requestAnimationFrame(() => done(performance.now() - start)), {once:
        true});
    }, {capture: true, once: true}));
}"""


def median_press(page: Page, figure: Locator, slider: Locator, timer: str, reach: int) -> float:
    times = []
    for press in range(PRESSES):
        page.wait_for_timeout(150)
        figure.evaluate(timer)
        slider.press("ArrowLeft" if press // reach % 2 else "ArrowRight")
        times.append(page.evaluate("window.elapsed"))
    return statistics.median(times)


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch, lab.lab_page(Path(scratch), device_scale_factor=2) as page:
        notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code) for code in CELLS.values()])
        notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
        nbformat.write(notebook, Path(scratch, "course", "timing.ipynb"))
        lab.open_notebook(page, "timing.ipynb")
        lab.run_all(page)
        page.locator(".widget-output img").wait_for()
        cells = (page.locator(".jp-CodeCell:visible").nth(index) for index in range(len(CELLS)))
        times = {
            method: median_press(page, cell, cell.locator(".noUi-handle").first, TIMER, PRESSES // 2)
            for method, cell in zip(CELLS, cells, strict=True)
        }
        (lessons := Path(scratch, "one", "notebooks")).mkdir(parents=True)
        shutil.copy(Path(scratch, "course/notebooks/01_spring_analogy.ipynb"), lessons)
        consol(["site", "--course", str(lessons.parent), "--out", str(Path(scratch, "site"))])
        reader = page.context.browser.new_page(device_scale_factor=2)
        reader.goto(Path(scratch, "site/notebooks/01_spring_analogy.html").as_uri())
        (figure := reader.locator("[data-frames]").first).scroll_into_view_if_needed()
        times["website"] = median_press(reader, figure, figure.get_by_role("slider").first, PLAYER_TIMER, 10)
    print("| Method | Key press to picture, median (ms) | `interact` over this |\n|---|---|---|")
    for method, time in times.items():
        print(f"| {method} | {time:.1f} | {times['interact'] / time:.1f} |")


if __name__ == "__main__":
    main()
