"""Comparing outputs across machines, where the same picture need not be the same bytes."""

import base64
import io

import numpy as np
from PIL import Image


def pixels(png):
    return np.asarray(Image.open(io.BytesIO(base64.b64decode(png))).convert("RGB"), dtype=int)


def same_picture(first, second):
    """Allows for antialiasing, but not for one changed digit."""
    a, b = pixels(first), pixels(second)
    return a.shape == b.shape and (abs(a - b).max(axis=2) > 48).sum() < 15


def same_output(stored, fresh):
    def without_picture(output):
        data = {kind: value for kind, value in output.get("data", {}).items() if kind != "image/png"}
        return {**output, "data": data, "execution_count": None}

    a, b = (output.get("data", {}).get("image/png") for output in (stored, fresh))
    return without_picture(stored) == without_picture(fresh) and (a == b or bool(a and b and same_picture(a, b)))
