"""A stored picture as a page shows it, with its recording if it is an explorer."""

from __future__ import annotations

import base64
import hashlib
import html
import io
from pathlib import Path
from typing import Any

import numpy as np
from nbformat import NotebookNode
from PIL import Image


def figure_html(output: NotebookNode, recording: dict[str, Any] | None, static: Path, root: str) -> str:
    """It saves the files in `static`. `root` leads from the page to the top of the site."""
    png = base64.b64decode(output.data["image/png"])
    image, alt = Image.open(io.BytesIO(png)), output.metadata.get("image/png", {}).get("alt")
    size = f'width="{image.width}" height="{image.height}" loading="lazy"'
    source = f'src="{root}_static/{_saved(static, "pictures", png, "png")}" {size}'
    described = html.escape(alt or "A figure with no description.")
    if alt is None:  # not one of the course's figures, so its size is its own
        return f'<img {source} alt="{described}">'
    cut = _gutter(image, round(recording["height"] * image.width) if recording else image.height)
    frames = ""
    if recording:
        script = f'consolFrames(document.currentScript, "{recording["packed"]}")'
        frames = f' data-frames="{root}_static/{_saved(static, "frames", script.encode(), "js")}"'
    again = f'<div class="pane second" aria-hidden="true"><img {source} alt=""></div>' * bool(cut)
    kind = f'class="panes split" style="--cut: {cut:.3f}"' if cut else 'class="panes"'
    return (
        f'<div class="consol-figure"{frames}><div {kind}><div class="pane"><img {source} '
        f'alt="{described}"></div>{again}</div></div>'
    )


def _saved(static: Path, folder: str, content: bytes, suffix: str) -> str:
    """Named after its content, so that a browser never keeps an old one."""
    name = f"{folder}/{hashlib.sha256(content).hexdigest()[:16]}.{suffix}"
    (static / folder).mkdir(parents=True, exist_ok=True)
    (static / name).write_bytes(content)
    return name


def _gutter(image: Image.Image, height: int) -> float:
    """Where a blank strip parts two panels, as a share of the width, or 0. A phone shows one above the other."""
    blank = np.asarray(image.convert("L"))[:height].min(axis=0) > 250
    strips = [(start, end) for start, end in np.flatnonzero(np.diff(np.r_[False, blank, False])).reshape(-1, 2)]
    strips = [(start, end) for start, end in strips if end - start >= 8 and 0.22 < end / image.width < 0.75]
    start, end = max(strips, key=lambda strip: strip[1] - strip[0], default=(0, 0))
    if end - start < 14:
        return 0
    for before in reversed(strips):  # something narrow on its left is an axis label, of the panel on its right
        if 0 < start - before[1] < 70:
            start, end = before
    return float(start + end) / 2 / image.width
