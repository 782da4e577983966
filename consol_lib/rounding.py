"""Numbers as an engineer writes them: 2690, 0.0697, 3.40×10⁻⁷."""

from __future__ import annotations

import math

_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


def digits_and_power(number: float, figures: int = 3, *, trim: bool = False) -> tuple[str, int]:
    """The rounded digits, and the power of ten that they need: 0 for a number of everyday size."""
    if number == 0 or not math.isfinite(number):
        return f"{abs(number) if number == 0 else number:g}", 0
    # The nudge makes an exact half round up, as by hand, whichever side of it the float fell.
    mantissa, exponent = f"{number * (1 + 1e-12):.{figures - 1}e}".split("e")
    power = int(exponent)
    if -3 <= power < 6:
        mantissa, power = f"{float(f'{mantissa}e{power}'):.{max(figures - 1 - power, 0)}f}", 0
    return (mantissa.rstrip("0").removesuffix(".") if trim and "." in mantissa else mantissa), power


def rounded(number: float, figures: int = 3, *, trim: bool = False) -> str:
    """So many significant figures. `trim` drops trailing zeros."""
    digits, power = digits_and_power(number, figures, trim=trim)
    return digits.replace("-", "−") + (f"×10{str(power).translate(_RAISED)}" if power else "")
