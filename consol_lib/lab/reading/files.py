"""From a path, an upload or arrays, to numbered rows of text."""

from __future__ import annotations

import codecs
import csv
import datetime as dt
import io
import os
import re
import warnings
import zipfile
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import islice, zip_longest
from pathlib import Path
from typing import Any, TypeAlias

import numpy as np
import pint

from consol_lib.errors import InputError
from consol_lib.lab.reading.cells import is_value
from consol_lib.units import Q

Row: TypeAlias = tuple[int, list[str]]

LARGEST = 100_000_000  # bytes, and unpacked for a workbook. A day of readings each second is 2 MB
MOST_CELLS = 20_000_000
COMMENT = ("#", "//")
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


@dataclass(frozen=True)
class Grid:
    """The rows that are not empty, each with its number in the file.

    Columns that are `in_order` need no headings. In a `spaced` file, a heading of several words may have been cut up.
    """

    rows: list[Row]
    notes: list[str] = field(default_factory=list)
    in_order: bool = False
    spaced: bool = False


def contents(source: object) -> bytes:
    """The bytes of a path, an open file or an upload."""
    if isinstance(source, str | os.PathLike):
        path = Path(source).expanduser()
        try:
            if not path.is_file():
                raise InputError(f"There is no file called {str(source)!r}. Paths start from {Path.cwd()}.")
            _within_limit(path.stat().st_size, "The file")
            return path.read_bytes()
        except OSError as error:
            raise InputError(f"{str(source)[:200]!r} cannot be opened: {error.strerror}.") from None
    content: Any = source.read(LARGEST + 1) if hasattr(source, "read") else source
    if not isinstance(content, str | bytes | bytearray | memoryview):
        raise InputError(f"A file is given by its path, as in 'test.csv', and not by {type(source).__name__}.")
    _within_limit(len(content), "The file")
    return content.encode() if isinstance(content, str) else bytes(content)


def is_file(source: object) -> bool:
    return isinstance(source, str | os.PathLike | bytes | bytearray | memoryview) or hasattr(source, "read")


def _within_limit(size: int, what: str) -> None:
    if size > LARGEST:
        raise InputError(f"{what} is over the limit of {LARGEST // 10**6} MB. Save just the readings that you need.")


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
        raise InputError("This is not a text file or an XLSX workbook. Save it as one of those.")
    return text


def grid(source: object, *, sheet: str | None = None, encoding: str | None = None, names: bool = False) -> Grid:
    """A table of `names` is mostly text. It has no comments, and every letter of it must be read for certain."""
    if not is_file(source):
        return _from_arrays(source)
    content = contents(source)
    if content.startswith(b"\xd0\xcf\x11\xe0"):
        raise InputError("This is an old or a password-protected Excel file. Save it as plain XLSX or CSV.")
    if content.startswith(b"PK\3\4"):
        found = _from_workbook(content, sheet)
    else:
        found = _from_text(decoded(content, encoding, sure=names), names)
    if not found.rows:
        raise InputError("The file is empty.")
    return found


def _kept(rows: Iterable[tuple[int, Iterable[str]]]) -> list[Row]:
    kept, count = [], 0
    for number, row in rows:
        cells = [cell.strip() for cell in row]
        if (count := count + len(cells) + 1) > MOST_CELLS:
            raise InputError(f"The table is over the limit of {MOST_CELLS:,} cells. Save just the part that you need.")
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            kept.append((number, cells))
    return kept


def _from_text(text: str, names: bool) -> Grid:
    if re.match(r'\s*"?(GROUP"?,|\*\*[A-Z]{4}")', text):
        raise InputError("This is an AGS file. Read it with cl.read_ags.")
    lines = io.StringIO(text, newline=None).readlines()
    if lines and (declared := re.fullmatch(r'"?sep=(.)"?\n?', lines[0])):
        return Grid(_kept(_split(["\n", *lines[1:]], declared[1], names)))
    delimiter = _evenest(lines) if names else _delimiter(lines)
    return Grid(_kept(_split(lines, delimiter, names)), spaced=delimiter == " ")


def _split(lines: list[str], delimiter: str, names: bool = False) -> Iterator[Row]:
    if delimiter == " ":
        for number, line in enumerate(lines, 1):
            # Wide gaps part the columns if there are any, so that a heading may have a space in it.
            pieces = re.split(r"\s{2,}|\t", line.strip())
            if len(pieces) < 2 or any(is_value(piece.split()[0]) and " " in piece for piece in pieces):
                pieces = re.findall(r"""#?\s*"[^"]*"|(?:#\s*)?\S+(?: [(\[][^)\]]*[)\]]| \d+:\d\S*)?""", line)
            yield number, [piece.strip().strip('"') for piece in pieces]
        return
    # A quotation mark in a comment must not swallow the rows after it. One elsewhere would swallow the last, empty
    # line.
    tamed = [*(line.replace('"', "") if line.startswith(COMMENT) and not names else line for line in lines), "\n"]
    reader, number = csv.reader(tamed, delimiter=delimiter, skipinitialspace=True), 1
    try:
        for cells in reader:
            if cells and reader.line_num == len(tamed):
                raise csv.Error
            yield number, cells
            number = reader.line_num + 1
    except csv.Error:
        raise InputError(f"Row {number} has a quotation mark that is never closed, or is far too long.") from None


def _delimiter(lines: list[str]) -> str:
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


def _from_workbook(content: bytes, sheet: str | None) -> Grid:
    import openpyxl  # slow to import, and most files are text

    try:
        _within_limit(sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).infolist()), "Unpacked, it")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions, none of which are read
            book = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True)
            names = [page.title for page in book.worksheets]
            if sheet is not None and sheet not in names:
                raise InputError(f"sheet = {sheet!r} is not in the workbook, whose sheets are {names}.")
            pages = {name: _kept(_cells_of(book[name])) for name in names if sheet in (None, name)}
    except InputError:
        raise
    except Exception:  # a damaged workbook can fail in the zip, in the XML, or anywhere in openpyxl
        raise InputError("This is not an XLSX workbook, or it is damaged. Save it again as XLSX or CSV.") from None
    filled = [name for name, rows in pages.items() if rows]
    tables = [name for name in filled if sum(sum(map(is_value, cells)) > 1 for _, cells in pages[name][:300]) > 2]
    if len(tables or filled) > 1:
        raise InputError(f"The workbook has more than one table, on the sheets {tables or filled}. Choose with sheet=.")
    chosen = (tables or filled or names)[0]
    return Grid(pages[chosen], [f"Only the sheet {chosen!r} was read."] if len(filled) > 1 else [])


def _cells_of(page: Any) -> Iterator[tuple[int, Iterable[str]]]:
    page.reset_dimensions()  # the size that a sheet declares is often wrong
    for number, cells in enumerate(page.iter_rows(), 1):
        yield number, [_as_shown(cell.value, cell.number_format or "") for cell in cells]


def _as_shown(value: object, form: str) -> str:
    """With what the cell's format adds to its meaning: a per cent sign, or an ID's leading zeros."""
    if type(value) in (int, float) and "%" in form:
        return f"{100 * value:.15g} %"  # type: ignore[operator]
    return _as_text(value).zfill(len(form)) if type(value) is int and not form.strip("0") else _as_text(value)


def _as_text(value: object) -> str:
    if isinstance(value, dt.timedelta):
        minutes, seconds = divmod(round(value.total_seconds(), 3), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    text = "" if value is None else str(value)
    # A stored 1.234 is certainly not a thousand and something, so do not let it look like one.
    return text + "0" if isinstance(value, float) and text[-4:-3] == "." and "e" not in text else text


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
    return Grid(heading + _kept(enumerate(zip_longest(*texts), 1)), in_order=not named)


def _item(value: object) -> str:
    if isinstance(value, pint.Quantity):
        return f"{_as_text(float(value.magnitude))} {Q(value).units}".strip()
    return _as_text(value.item() if isinstance(value, np.floating) else value)
