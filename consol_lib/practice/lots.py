"""Drawing a student's numbers.

Marked work depends on these, so nothing here may ever change what it returns. Each number comes from a SHA-256
digest and decimal arithmetic, which are the same on every machine, and from no random stream.
"""

from __future__ import annotations

import hashlib
import unicodedata
from decimal import Decimal
from numbers import Integral

from consol_lib.errors import InputError


def identity(student: object) -> str:
    """A name without its letter case, spaces or invisible marks. It is empty for the standard numbers."""
    if student is None:
        return ""
    if isinstance(student, bool) or not isinstance(student, str | Integral):
        raise InputError(f"student = {student!r}, but it must be a name or an ID in quotes, or None.")
    folded = unicodedata.normalize("NFKC", unicodedata.normalize("NFKC", str(student)).casefold())
    return "".join(c for c in folded if not c.isspace() and unicodedata.category(c) != "Cf")


def lot(*keys: object) -> int:
    """A large whole number that depends on the keys alone."""
    text = "\n".join(map(str, keys))
    return int.from_bytes(hashlib.sha256(text.encode("utf-8", "surrogatepass")).digest()[:8], "big")


def from_range(ticket: int, low: float, high: float, step: float) -> float:
    """One of low, low + step, ... up to high."""
    first, last, stride = (Decimal(str(number)) for number in (low, high, step))
    return float(first + stride * (ticket % (int((last - first) / stride) + 1)))
