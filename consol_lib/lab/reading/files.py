"""From a path, an upload or arrays, to sheets of numbered rows of text."""

from __future__ import annotations

import codecs
import csv
import os
import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from itertools import chain, islice, zip_longest
from pathlib import Path
from typing import Any

import numpy as np
import pint

from consol_lib.errors import InputError
from consol_lib.lab.reading import workbooks
from consol_lib.lab.reading.cells import is_value
from consol_lib.lab.reading.progress import watched
from consol_lib.lab.reading.rows import COMMENT, LARGEST, Grid, Row, Rows, within_cells, within_limit
from consol_lib.units import Q

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# A legacy file does not say which code page it is in, but only the right one turns its headings into these words.
_TELLTALES = {
    "gb18030": "时间|历时|沉降|压力|孔隙比|读数|歷時|壓力",
    "cp950": "時間|歷時|沉陷|壓力|孔隙比",
    "cp932": "時間|沈下|圧力|間隙比",
    "cp949": "시간|침하|압력|간극비",
    "cp1251": "(?i)время|осадка|давление",
}


def contents(source: object) -> bytes:
    """The bytes of a path, an open file or an upload."""
    if isinstance(source, str | os.PathLike):
        path = Path(source).expanduser()
        try:
            if not path.is_file():
                raise InputError(f"There is no file called {str(source)!r}. Paths start from {Path.cwd()}.")
            within_limit(path.stat().st_size, "The file")
            return path.read_bytes()
        except OSError as error:
            raise InputError(f"{str(source)[:200]!r} cannot be opened: {error.strerror}.") from None
    content: Any = source.read(LARGEST + 1) if hasattr(source, "read") else source
    if not isinstance(content, str | bytes | bytearray | memoryview):
        raise InputError(f"A file is given by its path, as in 'test.csv', and not by {type(source).__name__}.")
    within_limit(len(content), "The file")
    return content.encode() if isinstance(content, str) else bytes(content)


def is_file(source: object) -> bool:
    return isinstance(source, str | os.PathLike | bytes | bytearray | memoryview) or hasattr(source, "read")


def decoded(content: bytes, encoding: str | None = None, *, sure: bool = False) -> str:
    """The text. If it must be `sure`, as names must, a legacy code page has to be named."""
    marked = next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if not marked and content[:400].count(0) > len(content[:400]) / 4:
        marked = "utf-16-be" if content[:400:2].count(0) > content[1:400:2].count(0) else "utf-16-le"
    try:
        text = content.decode(encoding or marked or "utf-8")
    except LookupError:
        raise InputError(f"encoding = {encoding!r} is not known. Examples are 'cp1252', 'cp1251' and 'gbk'.") from None
    except UnicodeError:
        if encoding or marked or sure:
            raise InputError(
                f"The file is not in {encoding or marked or 'UTF-8'}. Save it as 'CSV UTF-8' or XLSX, or name its "
                "code page with encoding=, such as 'cp1252' for Western Europe."
            ) from None
        start = content[:20_000]
        pages = (page for page, words in _TELLTALES.items() if re.search(words, start.decode(page, "replace")))
        text = content.decode(next(pages, "cp1252"), "replace")
    text = text.removeprefix("\ufeff").rstrip("\0\x1a")
    if "\0" in text:
        raise InputError("This is not a text file or a workbook. Save it as one of those.")
    return text


def sheets(
    source: object, *, sheet: str | None = None, encoding: str | None = None, names: bool = False
) -> dict[str, Grid]:
    """Each sheet that is not empty, or just the one named. Anything but a workbook is one sheet.

    A table of `names` is mostly text. It has no comments, and every letter of it must be read for certain.
    """
    if not is_file(source):
        return {"": _from_arrays(source)}
    content = contents(source)
    if content.startswith((workbooks.ZIP, workbooks.OLD_EXCEL)):
        book, found = workbooks.sheets(content), {}
        if sheet is not None and sheet not in book:
            raise InputError(f"sheet = {sheet!r} is not in the workbook, whose sheets are {list(book)}.")
        for name in book if sheet is None else [sheet]:
            found[name] = Grid(book[name]())
            within_cells(sum(each.rows.cells for each in found.values()))
    else:
        found = {"": _from_text(decoded(content, encoding, sure=names), names)}
    if not (filled := {name: each for name, each in found.items() if each.rows}):
        raise InputError("The file is empty.")
    return filled


def holds_table(rows: Rows) -> bool:
    return sum(sum(map(is_value, cells)) > 1 for _, cells in rows[:300]) > 2


def only_sheet(found: Mapping[str, Grid]) -> Grid:
    tables = [name for name, each in found.items() if holds_table(each.rows)] or list(found)
    if len(tables) > 1:
        raise InputError(f"The workbook has more than one table, on the sheets {tables}. Choose with sheet=.")
    return replace(found[tables[0]], notes=[f"Only the sheet {tables[0]!r} was read."] * (len(found) > 1))


def _from_text(text: str, names: bool) -> Grid:
    if re.match(r'\s*"?(GROUP"?,|\*\*[A-Z]{4}")', text):
        raise InputError("This is an AGS file. Read it with cl.read_ags.")
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    if declared := re.match(r'"?sep=(.)"?$', text[:20], re.MULTILINE):
        delimiter, text = declared[1], text[declared.end() :]
    else:
        delimiter = _evenest(list(islice(_lines(text), 300))) if names else _delimiter(_lines(text))
    count = text.count("\n") + 1
    if delimiter != " " and '"' not in text:  # at least this many, so that what is too large is refused at once
        empty = sum(text.count(pair) for pair in (2 * delimiter, delimiter + "\n", delimiter + " ", "\n\n", "\n "))
        within_cells(text.count(delimiter) + 2 * count - 4 * empty - 2)
    lines = watched(_lines(text), "Reading the file", lambda done: done / count)
    return Grid(Rows(_split(lines, delimiter, names)), spaced=delimiter == " ")


def _lines(text: str) -> Iterator[str]:
    return (found[0] for found in re.finditer(r"[^\n]*\n|[^\n]+", text))


def _split(lines: Iterable[str], delimiter: str, names: bool = False) -> Iterator[Row]:
    if delimiter == " ":
        for number, line in enumerate(lines, 1):
            if len(line) > 100_000:
                raise InputError(f"Row {number} is far too long.")
            # Wide gaps part the columns if there are any, so that a heading may have a space in it.
            pieces = re.split(r"\s{2,}|\t", line.strip())
            if len(pieces) < 2 or any(is_value(piece.split()[0]) and " " in piece for piece in pieces):
                pieces = re.findall(r"""#?\s*"[^"]*"|(?:#\s*)?\S+(?: [(\[][^)\]]*[)\]]| \d+:\d\S*)?""", line)
            yield number, [piece.strip().strip('"') for piece in pieces]
        return
    # A quotation mark in a comment must not swallow the rows after it. One elsewhere would swallow the last, empty
    # line.
    ended = False

    def tamed() -> Iterator[str]:
        nonlocal ended
        yield from (line.replace('"', "") if line.startswith(COMMENT) and not names else line for line in lines)
        ended = True
        yield "\n"

    reader, number = csv.reader(tamed(), delimiter=delimiter, skipinitialspace=True), 1
    try:
        for cells in reader:
            if cells and ended:
                raise csv.Error
            yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        raise InputError(f"Row {number} has a quotation mark that is never closed, or is far too long.") from None


def _delimiter(lines: Iterable[str]) -> str:
    """The mark that cuts the most rows into values. A comma may be a decimal mark, so the others go first."""
    sample = list(islice((line for line in lines if line.strip() and not line.startswith(COMMENT)), 300))
    cut: dict[str, list[list[str]]] = {}
    for mark in "\t;|, ":
        try:
            cut[mark] = [cells for _, cells in _split(sample, mark)]
        except InputError:
            cut[mark] = [line.split(mark) for line in sample]
    shares = {
        mark: [count / len(cells) for cells in rows if (count := sum(is_value(cell.strip()) for cell in cells)) > 1]
        for mark, rows in cut.items()
    }
    most = max(map(len, shares.values()))
    for mark in "\t;|":
        if len(shares[mark]) > most / 2:
            return mark
    if shares[","] or most > len(sample) / 2:
        return max(", ", key=lambda mark: sum(shares[mark]))
    return _evenest(sample)


def _evenest(lines: list[str]) -> str:
    """The mark that cuts the most rows into one and the same number of cells."""

    def evenness(mark: str) -> tuple[int, int]:
        outside_quotes = re.sub(r'"[^"]*"', "", "".join(lines[:300])).splitlines()
        counts = Counter(line.count(mark) for line in outside_quotes if mark in line)
        return max(((rows, marks) for marks, rows in counts.items()), default=(0, 0))

    return max("\t;,|" if any(mark in "".join(lines[:300]) for mark in "\t;|") else ",", key=evenness)


def _from_arrays(source: Any) -> Grid:
    """{heading: values}, a pair of columns, or rows."""
    try:
        named = hasattr(source, "items")
        headings, columns = zip(*source.items(), strict=True) if named else ((), list(source))
        if not named and (len(columns) > 3 or np.ndim(columns[0]) != 1):
            columns = list(zip(*columns, strict=True))
        texts = [[_item(value) for value in column] for column in columns]
    except (TypeError, ValueError, IndexError):
        raise InputError(
            "Give the path of a file, a pair of arrays such as (times, readings), or a dictionary of columns."
        ) from None
    if len({len(column) for column in texts}) > 1:
        raise InputError(f"The columns differ in length: they have {[len(column) for column in texts]} values.")
    heading = [(0, [str(name) for name in headings])] if named else []
    return Grid(Rows(chain(heading, enumerate(zip_longest(*texts), 1))), in_order=not named)


def _item(value: object) -> str:
    if isinstance(value, pint.Quantity):
        return f"{workbooks.as_text(float(value.magnitude))} {Q(value).units}".strip()
    return workbooks.as_text(value.item() if isinstance(value, np.floating) else value)
