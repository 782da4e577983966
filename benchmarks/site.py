"""The whole website: the time to build it, its size, and a first visit to a live notebook. It needs CONSOL_PYODIDE."""

from __future__ import annotations

import base64
import gzip
import json
import os
import tempfile
import time
from pathlib import Path
from urllib.parse import unquote, urlsplit

from consol_lib.cli import main as consol
from tests.browser.static import chromium, serving, visitor
from tests.browser.test_live import finish

VISITS = ("notebooks/00_start_here", "notebooks/01_spring_analogy", "notebooks/09_oedometer_test")


def megabytes(files: list[Path]) -> float:
    return sum(file.stat().st_size for file in files if file.is_file()) / 1e6


def built(out: Path) -> float:
    start = time.perf_counter()
    assert consol(["site", "--out", str(out), "--live", "--pyodide", os.environ["CONSOL_PYODIDE"]]) == 0
    return time.perf_counter() - start


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch:
        os.environ["CONSOL_CACHE"], site = str(Path(scratch, "cache")), Path(scratch, "site")
        print(f"Built in {built(site):.0f} s, and from the cache in {built(Path(scratch, 'again')):.0f} s.")
        files = list(site.glob("_static/frames/*"))
        recordings = [json.loads(gzip.decompress(base64.b64decode(file.read_text().split('"')[1]))) for file in files]
        thinned = sum(any(control["thinned"] for control in each["controls"]) for each in recordings)
        blank = sum("no picture" in each["readouts"][frame[1]] for each in recordings for frame in each["frames"])
        frames = sum(len(each["frames"]) for each in recordings)
        print(
            f"{len(files)} explorers, {thinned} thinned; {frames} frames, {blank} with no picture; "
            f"{megabytes(files):.1f} MB."
        )
        print(f"The folder is {megabytes(list(site.rglob('*'))):.0f} MB.")
        print("| First visit | Fetched (MB) | Gzipped (MB) | Until all cells have run (s) |\n|---|---|---|---|")
        with serving(site) as (home, asked), chromium() as browser:
            for name in VISITS:
                (page, _), start = visitor(browser, home), time.perf_counter()
                asked.clear()
                page.goto(f"{home}live/lab/index.html?path={name}.ipynb&run")
                finish(page)
                elapsed = time.perf_counter() - start
                fetched = [Path(scratch + unquote(path)) for path in {urlsplit(path).path for path in asked}]
                packed = sum(len(gzip.compress(file.read_bytes(), 6)) for file in fetched if file.is_file()) / 1e6
                print(f"| {name} | {megabytes(fetched):.0f} | {packed:.0f} | {elapsed:.0f} |")
                page.context.close()


if __name__ == "__main__":
    main()
