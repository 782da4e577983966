"""From Markdown to PDF, by way of pandoc and Typst. Text from a class list enters only as a Typst string."""

from __future__ import annotations

import hashlib
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import islice
from pathlib import Path

import matplotlib
import noto_cjk_sans_jp_regular
import pymupdf_fonts
import pypandoc
import typst
from matplotlib import font_manager, ft2font

from consol_lib.display.picture import Drawing
from consol_lib.drawings.ground import Ground
from consol_lib.errors import InputError
from consol_lib.practice.problem import Problem
from consol_lib.teach.choosing import blaming

_BREAK = "CONSOLBREAK"
_STYLE = """
#set text(font: ("Libertinus Serif", "FiraGO", "Noto Sans CJK JP", "DejaVu Sans"), lang: "en", region: "gb")
#show raw: set text(size: 1.05em)
#set table(stroke: 0.4pt + luma(160), inset: 4pt)
#show table: set text(size: 0.9em)
#show table: it => layout(room => {
  let factor = calc.min(1, room.width / measure(it).width)
  if factor < 0.4 { it } else { scale(factor * 100%, reflow: true, box(width: measure(it).width + 1pt, it)) }
})
#let horizontalrule = line(length: 100%)
// A line of working that is too long for the page is shrunk to fit it.
#show math.equation.where(block: true): it => layout(room => {
  let factor = calc.min(1, room.width / measure(it).width) * 100%
  align(center, scale(factor, reflow: true, box(width: measure(it).width + 1pt, it)))
})
"""


def literal(text: str) -> str:
    """A Typst string. Nothing in it is markup."""
    escaped = (
        f"\\u{{{ord(c):x}}}"
        if c in '\\"'
        else " "
        if unicodedata.category(c)[0] == "C" and c not in "\u200c\u200d"
        else c
        for c in text
    )
    return f'"{"".join(escaped)}"'


def converted(pieces: Sequence[str], to: str = "typst") -> list[str]:
    """Each piece of Markdown as Typst, or "html". They go together, since starting pandoc is most of the cost."""
    whole = pypandoc.convert_text(
        f"\n\n{_BREAK}\n\n".join(pieces).replace(r"\!", ""),  # pandoc makes that thin space a whole letter wide
        to,
        "gfm+tex_math_dollars",
        extra_args=["--wrap=none", "--mathjax"],
        verify_format=False,
    )
    parts: list[str] = re.split(rf"(?:<p>)?{_BREAK}(?:</p>)?", whole)
    if len(parts) != len(pieces):
        raise InputError("A problem's text has a code block or a formula that is never closed.")
    return parts


def converted_groups(groups: Sequence[Sequence[str]], to: str = "typst") -> list[list[str]]:
    flat = iter(converted([piece for group in groups for piece in group], to))
    return [list(islice(flat, len(group))) for group in groups]


def pictures(problem: Problem, *, worked: bool = False) -> Iterator[Drawing]:
    """Those of its statement, or those of its solution."""
    for draw in problem.contents.worked_drawings if worked else problem.contents.drawings:
        with blaming(problem.attempt.definition, str(problem.attempt.student or "")):
            drawing = draw()
            drawing = drawing.draw() if isinstance(drawing, Ground) else drawing
            if not isinstance(drawing, Drawing):
                raise InputError("Its drawing cannot be printed. Use ground.draw(), cl.plot or cl.figures.")
        yield drawing


class Press:
    """Compiles documents in a scratch folder, with fonts that cover most scripts and any that the system has."""

    def __init__(self, scratch: Path, more_fonts: Path | None = None) -> None:
        if more_fonts and not more_fonts.is_dir():
            raise InputError(f"{more_fonts} is not a folder of fonts.")
        self._scratch = scratch
        (scratch / "fonts").mkdir()
        (scratch / "fonts/FiraGO.ttf").write_bytes(pymupdf_fonts.myfont("figo"))
        folders = [
            scratch / "fonts",
            Path(noto_cjk_sans_jp_regular.__file__).parent,
            Path(matplotlib.get_data_path()) / "fonts/ttf",
        ]
        self._folders = [str(folder) for folder in folders + ([more_fonts] if more_fonts else [])]
        self._fonts = typst.Fonts(font_paths=self._folders)

    def require_letters(self, texts: Iterable[str]) -> None:
        """Typst would print a box, and say nothing, for a letter that no font has."""
        fonts = cache(ft2font.FT2Font)
        for text in texts:
            for letter in set(text):
                if letter.isascii() or unicodedata.category(letter)[0] in "CZ":
                    continue
                if not any(fonts(file).get_char_index(ord(letter)) for file in self._font_files()):
                    script = unicodedata.name(letter, "this").split()[0].title()
                    raise InputError(
                        f"No font here can print {letter!r}, in {text!r}. Install one for {script}, such as Noto Sans, "
                        "or name a folder that holds it with --fonts."
                    )

    def _font_files(self) -> Iterator[str]:
        for files in (_fonts_in(tuple(self._folders)), _fonts_in(None)):
            yield from files

    def picture(self, png: bytes, alt: str, size: str) -> str:
        name = f"{hashlib.sha256(png).hexdigest()}.png"
        (self._scratch / name).write_bytes(png)
        return f'#align(center, image("{name}", {size}, alt: {literal(alt)}))'

    def pdf(self, source: str) -> bytes:
        (self._scratch / "main.typ").write_text(_STYLE + source, encoding="utf-8")
        try:
            made: bytes = typst.compile(str(self._scratch / "main.typ"), font_paths=self._fonts)
        except typst.TypstError as error:
            raise InputError(f"A problem's text could not be typeset: {error}") from None
        return made


@cache
def _fonts_in(folders: tuple[str, ...] | None) -> list[str]:
    """Those that can be opened. Matplotlib's Last Resort font is left out, since it has a box for every letter."""
    files = []
    for file in font_manager.findSystemFonts(folders and list(folders)):
        try:
            files += [file] if "lastresort" not in ft2font.FT2Font(file).family_name.lower().replace(" ", "") else []
        except (OSError, RuntimeError):
            continue
    return files
