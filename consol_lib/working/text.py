"""Plain text, made safe and fit to show."""

import html
import re

_SYMBOLS = (
    "Hdr|Hs|Df|T[vh]|U[zrv]|c[vh]|[ma]v|C[crkα]|k[hsv]|[Gq]s|Sr|γ(?:w|sat)|u[0hw]|e[012p]|S[∞s]|t[pc]|d[ews]|[td][0-9]+|"
    "σ′(?:v[0f]?|p|[012])|σv0?"
)
# A symbol as plain text writes it. Its groups are the letter, with any prime, and the subscript.
SYMBOL = re.compile(rf"(?<![^\WΔ])(?=(?:{_SYMBOLS})(?!\w))(.′?)([\w∞]+)")


def as_html(text: str) -> str:
    """Text that stays text. MathJax would otherwise typeset whatever lies between two dollar signs."""
    return html.escape(text).replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")


def with_subscripts(text: str) -> str:
    """As `as_html`, with the course's symbols set properly: Hdr as H with the subscript dr."""
    return SYMBOL.sub(lambda found: f"{found[1]}<sub>{found[2]}</sub>", as_html(text))


def as_markdown(text: str) -> str:
    """Text that stays text, on one line of Markdown."""
    return re.sub(r"[\\`*_\[\]<>|$&#!~]", lambda mark: f"&#{ord(mark[0])};", " ".join(text.split()))
