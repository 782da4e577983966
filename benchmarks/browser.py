"""Key press to picture in Chromium, for the spring explorer and for the same figure under `interact`."""

from __future__ import annotations

import statistics
import tempfile
from pathlib import Path

import nbformat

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


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch, lab.lab_page(Path(scratch), device_scale_factor=2) as page:
        notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(code) for code in CELLS.values()])
        notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
        nbformat.write(notebook, Path(scratch, "course", "timing.ipynb"))
        lab.open_notebook(page, "timing.ipynb")
        lab.run_all(page)
        page.locator(".widget-output img").wait_for()
        print("| Method | Key press to picture, median (ms) |\n|---|---|")
        for index, method in enumerate(CELLS):
            cell, times = page.locator(".jp-CodeCell:visible").nth(index), []
            for press in range(PRESSES):
                page.wait_for_timeout(150)
                cell.evaluate(TIMER)
                cell.locator(".noUi-handle").first.press("ArrowRight" if press < PRESSES / 2 else "ArrowLeft")
                times.append(page.evaluate("window.elapsed"))
            print(f"| {method} | {statistics.median(times):.0f} |")


if __name__ == "__main__":
    main()
