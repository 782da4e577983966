"""The sheets of an XLSX, XLS or ODS workbook, as rows of text.

openpyxl reads an XLSX file's strings and formats, and xlrd an XLS file. The cells of XLSX and ODS are streamed from
their XML, so that a cell with a format but no value costs nothing, and memory does not grow with the markup.
"""

from __future__ import annotations

import datetime as dt
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterator
from typing import Any
from xml.etree.ElementTree import Element, iterparse

from consol_lib.errors import InputError
from consol_lib.lab.reading.progress import watched
from consol_lib.lab.reading.rows import Row, Rows, within_cells, within_limit

ZIP, OLD_EXCEL = b"PK\3\4", b"\xd0\xcf\x11\xe0"
_ODS = "{urn:oasis:names:tc:opendocument:xmlns:%s:1.0}"
_TABLE, _OFFICE, _TEXT = (_ODS % space for space in ("table", "office", "text"))


def sheets(content: bytes) -> dict[str, Callable[[], Rows]]:
    """Each sheet by its name, to be read when it is wanted."""
    read = _guarded(lambda: _xls(content) if content.startswith(OLD_EXCEL) else _zipped(content), content)
    return {name: _guarded(sheet, content) for name, sheet in read().items()}


def _guarded(read: Callable[[], Any], content: bytes) -> Callable[[], Any]:
    def guarded() -> Any:
        try:
            with warnings.catch_warnings():
                warnings.simplefilter("ignore")  # about styles and extensions, none of which are read
                return read()
        except InputError:
            raise
        except Exception:  # a damaged workbook can fail in the zip, in the XML, or anywhere in a library
            fault = "is damaged or has a password" if content.startswith(OLD_EXCEL) else "is damaged, or is no workbook"
            raise InputError(f"This file {fault}. Save it again as plain XLSX or CSV.") from None

    return guarded


def _zipped(content: bytes) -> dict[str, Callable[[], Rows]]:
    archive = zipfile.ZipFile(io.BytesIO(content))
    within_limit(sum(part.file_size for part in archive.infolist()), "Unpacked, it")
    return _ods(archive) if "content.xml" in archive.namelist() else _xlsx(content, archive)


def _elements(archive: zipfile.ZipFile, part: str, what: str) -> Iterator[Element]:
    with archive.open(part) as file:
        size = archive.getinfo(part).file_size
        for _, element in watched(iterparse(file), f"Reading {what}", lambda _: file.tell() / size):
            yield element


def _xlsx(content: bytes, archive: zipfile.ZipFile) -> dict[str, Callable[[], Rows]]:
    from openpyxl.reader.excel import ExcelReader  # slow to import, and most files are text
    from openpyxl.styles.numbers import BUILTIN_FORMATS
    from openpyxl.utils import column_index_from_string

    book = ExcelReader(io.BytesIO(content), read_only=True, data_only=True)
    book.read_manifest()
    book.read_strings()
    book.read_workbook()
    formats = ["General"]
    if "xl/styles.xml" in archive.namelist():
        *_, styles = _elements(archive, "xl/styles.xml", "the formats")
        own = {int(each.attrib["numFmtId"]): each.attrib["formatCode"] for each in styles.findall("{*}numFmts/*")}
        codes = (int(each.get("numFmtId", 0)) for each in styles.findall("{*}cellXfs/*"))
        formats = [(BUILTIN_FORMATS | own).get(code, "General") for code in codes] or formats
    writers = [_writer(form, book.wb.epoch) for form in formats]

    def rows(name: str, part: str) -> Iterator[Row]:
        number, column, cells = 0, 0, list[str]()
        for element in _elements(archive, part, f"the sheet {name[:20]!r}"):
            if element.tag.endswith("}c"):
                letters = element.get("r", "").rstrip("0123456789")
                column = column_index_from_string(letters) if letters else column + 1
                if text := _xlsx_cell(element, book.shared_strings, writers):
                    cells += [""] * (column - 1 - len(cells)) + [text]
                element.clear()
            elif element.tag.endswith("}row"):
                yield (number := int(element.get("r", number + 1))), cells
                column, cells = 0, []
                element.clear()

    parts = {sheet.name: link.target for sheet, link in book.parser.find_sheets() if "chartsheet" not in link.Type}
    return {name: lambda name=name: Rows(rows(name, parts[name])) for name in parts}  # type: ignore[misc]


def _xlsx_cell(element: Element, strings: list[str], writers: list[Callable[[float], str]]) -> str:
    kind, space = element.get("t", "n"), element.tag[:-1]
    if kind == "inlineStr":
        return "".join(text.text or "" for text in element.iter(space + "t"))
    if not (value := element.findtext(space + "v")):
        return ""
    if kind == "n":
        return writers[min(int(element.get("s", 0)), len(writers) - 1)](float(value))
    return str(strings[int(value)]) if kind == "s" else str(value == "1") if kind == "b" else value


def _writer(form: str, epoch: dt.datetime) -> Callable[[float], str]:
    """A number with what its format adds to its meaning: a date, a per cent sign, or an ID's leading zeros."""
    from openpyxl.styles.numbers import is_date_format, is_timedelta_format
    from openpyxl.utils.datetime import from_excel

    if is_date_format(form):
        elapsed = bool(is_timedelta_format(form))
        return lambda number: as_text(from_excel(number, epoch, timedelta=elapsed) if 0 <= number < 3e6 else number)
    if "%" in re.sub(r'"[^"]*"|\\.', "", form):
        return lambda number: f"{100 * number:.15g} %"
    if unit := re.fullmatch(r'[0#.,]+(?:\\? )?"([^"]+)"', form):  # which shows 25 as 25 kPa
        return lambda number: f"{as_text(number)} {unit[1].strip()}"
    width = 0 if form.strip("0") else len(form)
    return lambda number: as_text(number).zfill(width * number.is_integer())


def as_text(value: object) -> str:
    if isinstance(value, dt.timedelta):
        minutes, seconds = divmod(round(value.total_seconds(), 3), 60)
        return f"{minutes // 60:.0f}:{minutes % 60:02.0f}:{seconds:06.3f}"
    if isinstance(value, float) and value.is_integer():
        return str(int(value))
    text = "" if value is None else str(value)
    # A stored 1.234 is certainly not a thousand and something, so do not let it look like one.
    return text + "0" if isinstance(value, float) and text[-4:-3] == "." and "e" not in text else text


def _xls(content: bytes) -> dict[str, Callable[[], Rows]]:
    import xlrd

    book = xlrd.open_workbook(
        file_contents=content, formatting_info=True, ragged_rows=True, on_demand=True, logfile=io.StringIO()
    )
    epoch = dt.datetime(1904, 1, 1) if book.datemode else dt.datetime(1899, 12, 30)
    writers = [_writer(book.format_map[style.format_key].format_str or "General", epoch) for style in book.xf_list]

    def text(cell: Any) -> str:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            return writers[int(cell.xf_index)](float(cell.value))
        return str(xlrd.error_text_from_code[cell.value] if cell.ctype == xlrd.XL_CELL_ERROR else cell.value)

    def rows(name: str) -> Rows:
        found = Rows(enumerate((map(text, row) for row in book.sheet_by_name(name).get_rows()), 1))
        book.unload_sheet(name)
        return found

    return {name: lambda name=name: rows(name) for name in book.sheet_names()}  # type: ignore[misc]


def _ods(archive: zipfile.ZipFile) -> dict[str, Callable[[], Rows]]:
    found: dict[str, Rows] = {}
    elements, count = _elements(archive, "content.xml", "the workbook"), 0
    name: str | None = ""

    def rows() -> Iterator[Row]:
        """As far as the end of a sheet, whose name is known only then."""
        nonlocal name, count
        number, name = 0, None
        for element in elements:
            if element.tag == _TABLE + "table-row":
                cells, repeats = _ods_row(element), int(element.get(_TABLE + "number-rows-repeated", 1))
                within_cells(count := count + (len(cells) + 1) * repeats * bool(cells))
                yield from ((number + repeat + 1, cells) for repeat in range(repeats * bool(cells)))
                number += repeats
                element.clear()
            elif element.tag == _TABLE + "table":
                name = element.get(_TABLE + "name", "")
                return

    while name is not None:
        sheet = Rows(rows())
        found |= {} if name is None else {name: sheet}
    return {name: lambda sheet=sheet: sheet for name, sheet in found.items()}  # type: ignore[misc]


def _ods_row(row: Element) -> list[str]:
    cells, column = list[str](), 0
    for element in row:
        repeats = int(element.get(_TABLE + "number-columns-repeated", 1))
        if text := _ods_cell(element):
            within_cells(column + repeats)
            cells += [""] * (column - len(cells)) + [text] * repeats
        column += repeats
    return cells


def _ods_cell(element: Element) -> str:
    kind, number = element.get(_OFFICE + "value-type"), element.get(_OFFICE + "value")
    shown = " ".join("".join(line.itertext()) for line in element.findall(_TEXT + "p"))
    if number is not None and kind == "percentage":
        return f"{100 * float(number):.15g} %"
    if number is not None:  # an ID keeps its leading zeros
        return shown if shown.isdecimal() and int(shown) == float(number) else as_text(float(number))
    if clock := re.fullmatch(r"PT(\d+)H(\d+)M([\d.]+)S", element.get(_OFFICE + "time-value", "")):
        return as_text(dt.timedelta(hours=int(clock[1]), minutes=int(clock[2]), seconds=float(clock[3])))
    return element.get(_OFFICE + "date-value", shown)
