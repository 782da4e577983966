"""Python names and quantities as LaTeX, in the notation of the course."""

from __future__ import annotations

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from consol_lib.rounding import digits_and_power
from consol_lib.units import Quantity, registry

_SYMBOLS = {
    "sigma0": r"\sigma'_{v0}",
    "sigma_p": r"\sigma'_{p}",
    "sigma_f": r"\sigma'_{vf}",
    "sigma_s": r"\sigma'_{s}",
    "S_inf": r"S_\infty",
    "epsilon": r"\varepsilon",
    "Cc_epsilon": r"C_{\varepsilon c}",
    "Cr_epsilon": r"C_{\varepsilon r}",
    "C_alpha_epsilon": r"C_{\varepsilon\alpha}",
    "t_half": "t_{1/2}",
    "OCR": r"\mathrm{OCR}",
    "LL": r"\mathrm{LL}",
}
# As Pandoc has it, so that "from $5 to $8" is not maths.
INLINE_MATHS = r"(?<![\\$])\$(?![\s$])[^$]*?[^\s$\\]\$(?![\d$])"
_GREEK = (
    "alpha|beta|gamma|delta|epsilon|zeta|eta|theta|iota|kappa|lambda|mu|nu|xi|pi|rho|sigma|tau|upsilon|phi|chi|psi|"
    "omega|Gamma|Delta|Theta|Lambda|Xi|Pi|Sigma|Phi|Psi|Omega"
)
# The shortest also begin ordinary words, such as "pile" and "number", so more letters may not follow them.
_GREEK_START = re.compile(rf"(?!(?:eta|mu|nu|[xX]i|[pP]i|chi)[a-z])(?:{_GREEK})")


@dataclass(frozen=True, repr=False)
class Maths:
    """Mathematics in a notebook, and plain text in a terminal."""

    maths: str
    text: str

    def _repr_latex_(self) -> str:
        return rf"$\displaystyle {self.maths}$"

    def __repr__(self) -> str:
        return self.text


def symbol(name: str) -> str:
    """The first letter, or Greek name, is the symbol and the rest its subscript. "delta_" in front is Δ."""
    if name in _SYMBOLS:
        return _SYMBOLS[name]
    if name.startswith("delta_") and name != "delta_":
        return r"\Delta " + symbol(name.removeprefix("delta_"))
    if name.startswith("sigma_eff"):
        return symbol(name.replace("_eff", "", 1)).replace(r"\sigma", r"\sigma'", 1)
    greek = _GREEK_START.match(name)
    letter = greek[0] if greek else name[0]
    subscript = ",".join(filter(None, name.removeprefix(letter).split("_")))
    if re.fullmatch(_GREEK, subscript):
        subscript = "\\" + subscript
    elif re.search("[a-zA-Z]{2}", subscript):
        subscript = rf"\mathrm{{{subscript}}}"
    letter = "\\" + letter if greek else letter.replace("_", r"\_")
    return f"{letter}_{{{subscript}}}" if subscript else letter


@lru_cache(maxsize=1024)
def plain_symbol(name: str) -> str:
    """The same symbol where there is no LaTeX, as in σ′v0. A subscript that is a word follows a low line."""
    return _plain(symbol(name))


def without_latex(markdown: str) -> str:
    """Short text whose maths is only symbols, for where it cannot be typeset."""
    return re.sub(INLINE_MATHS, lambda found: _plain(found[0][1:-1]), markdown)


def _plain(latex: str) -> str:
    text = latex.replace("'", "′").replace(r"\infty", "∞").replace("varepsilon", "epsilon")
    text = re.sub(rf"\\({_GREEK}) ?", lambda found: _greek_letter(found[1]), text)
    text = re.sub(r"\\mathrm|\\,|[{}]", "", text)
    return re.sub(r"_(?![a-zA-Z,]{3})", "", text)


def _greek_letter(name: str) -> str:
    case = "CAPITAL" if name[0].isupper() else "SMALL"
    return unicodedata.lookup(f"GREEK {case} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")


def number_and_unit(value: Quantity, figures: int, *, trim: bool) -> str:
    digits, power = digits_and_power(float(value.magnitude), figures, trim=trim)
    number = rf"{digits} \times 10^{{{power}}}" if power else digits
    return number if not value.unit_items() else rf"{number}\ \mathrm{{{_unit(value)}}}"


def _unit(value: Any) -> str:
    def factor(name: str, power: float) -> str:
        short = registry.get_symbol(name).replace("%", r"\%").replace("_", r"\_")
        return short if power == 1 else f"{short}^{{{power:g}}}"

    above = [factor(name, float(power)) for name, power in value.unit_items() if power > 0]
    if not above:
        return r"\,".join(factor(name, float(power)) for name, power in value.unit_items())
    return "/".join([r"\,".join(above), *(factor(n, -float(p)) for n, p in value.unit_items() if p < 0)])
