"""A copy of the instructor's own gradebook, with one column filled and everything else as it was."""

from __future__ import annotations

import codecs
import io
import re
from collections.abc import Mapping
from pathlib import Path

import openpyxl

from consol_lib.errors import InputError
from consol_lib.lab.reading import workbooks
from consol_lib.lab.reading.files import contents
from consol_lib.lab.reading.rows import cell
from consol_lib.teach.classes import People, enrolled
from consol_lib.teach.marking import Marked
from consol_lib.teach.matching import Roster


def column_called(table: People, name: str) -> int:
    """Its whole heading, or what comes before the number and the points that a platform adds."""
    wanted = re.escape(name.strip())
    for pattern in (wanted, rf"(?i){wanted}", rf"(?i)(\w[\w ]*: )?{wanted} ?[(\[|].*"):
        found = [column for column, heading in enumerate(table.headings) if re.fullmatch(pattern, heading)]
        if len(found) == 1 and found[0] not in table.used:
            return found[0]
        if found:
            break
    choices = ", ".join(repr(heading) for column, heading in enumerate(table.headings) if column not in table.used)
    raise InputError(
        f"--column {name!r} must name just one of the gradebook's columns for marks. It has {choices or 'none'}. "
        "If yours is not there, add it on the platform, and export again."
    )


def filled(path: Path, table: People, column: int, marked: Marked, encoding: str | None) -> tuple[bytes, list[str]]:
    """The copy, and notes on it. Only final marks go in, since a platform shows no difference."""
    students, old = enrolled(table), dict(table.rows)
    scripts = [script for script in marked.scripts if script.verdicts]
    matches = Roster(students).match_all([script.student for script in scripts])
    marks = {
        match.student.row: marked.score(script)
        for script, match in zip(scripts, matches, strict=True)
        if match.student and not script.doubts and not match.doubt
    }
    heading, out_of = table.headings[column], max(map(marked.out_of, scripts), default=0)
    notes = [f"Marks put in the gradebook's {heading!r}: {len(marks)}, out of {out_of}."]
    if left := len(scripts) - len(marks):
        notes.append(f"Marks left out of it, because they are provisional or the student is not in it: {left}.")
    if replaced := sum(cell(old[row], column) not in ("", "-") for row in marks):
        notes.append(f"Marks that were already there, and are replaced in the copy: {replaced}.")
    if (points := _points_possible(table, column)) not in (None, out_of):
        notes.append(f"The gradebook has that column out of {points:g}. The marks have not been scaled.")
        marked.attention.append((None, "", "Another total", notes[-1]))
    content = contents(path)
    if content.startswith((workbooks.ZIP, workbooks.OLD_EXCEL)):
        return _in_workbook(content, table, column, marks), notes
    return _in_text(content, table, column, marks, encoding), notes


def _points_possible(table: People, column: int) -> float | None:
    said = [cell(cells, column) for _, cells in table.left_out if cells[0] == "Points Possible"]
    found = re.search(r"(?:^|Total Pts: (?:up to )?)(\d+(?:\.\d+)?)(?:$| Score)", [*said, table.headings[column]][0])
    return float(found[1]) if found else None


def _in_workbook(content: bytes, table: People, column: int, marks: Mapping[int, int]) -> bytes:
    try:
        book = openpyxl.load_workbook(io.BytesIO(content))
        page = next(
            page for page in book if str(page.cell(table.top, column + 1).value).strip() == table.headings[column]
        )
    except Exception:  # it reads only XLSX, and has many ways to say so
        raise InputError(
            "Marks can go back into a CSV, text or XLSX file. Export the gradebook as one of those."
        ) from None
    for row, mark in marks.items():
        page.cell(row, column + 1).value = mark
    book.save(file := io.BytesIO())
    return file.getvalue()


def _in_text(content: bytes, table: People, column: int, marks: Mapping[int, int], encoding: str | None) -> bytes:
    """Only the cells for marks are rewritten, so quotation marks, line ends and any byte order mark all stay."""
    start = content[:400]
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or start.count(0) > len(start) / 4:
        codec = "utf-16-be" if start[::2].count(0) > start[1::2].count(0) else "utf-16-le"
    else:
        codec = encoding or "utf-8"
    text = content.decode(codec)
    lines = [0, *(found.end() for found in re.finditer(r"\r\n|\r|\n", text))]
    for mark in ",\t;|":
        field = rf'\ufeff? *"(?:[^"]|"")*"[^{mark}\r\n]*|[^{mark}\r\n]*'
        one = re.compile(rf"(?:(?>{field})[{mark}]){{{column}}}({field})")
        if (found := one.match(text, lines[table.top - 1])) and _bare(found[1]) == table.headings[column]:
            break
    else:
        raise InputError("The gradebook's columns could not be told apart. Export it again, and do not edit it.")
    for row in sorted(marks, reverse=True):
        if not (found := one.match(text, lines[row - 1])):
            raise InputError(
                f"Row {row} of the gradebook stops before that column. Export it again, and do not edit it."
            )
        quote = '"' * found[1].startswith('"')
        text = f"{text[: found.start(1)]}{quote}{marks[row]}{quote}{text[found.end(1) :]}"
    return text.encode(codec)


def _bare(field: str) -> str:
    text = field.lstrip("\ufeff").strip()
    return text[1:-1].replace('""', '"').strip() if text.startswith('"') else text
