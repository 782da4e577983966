"""Writing files, without ever replacing one unasked or leaving one half written."""

from __future__ import annotations

import io
import os
import shutil
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

from consol_lib.errors import InputError


def workbook(sheets: Mapping[str, Sequence[Sequence[object]]]) -> bytes:
    """An XLSX file, from rows that start with the headings. Text stays text, even if it looks like a formula."""
    import openpyxl  # slow to import, and needed only here
    from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE, WriteOnlyCell
    from openpyxl.utils import get_column_letter

    book = openpyxl.Workbook(write_only=True)
    for name, rows in sheets.items():
        page = book.create_sheet(name)
        page.freeze_panes = "A2"
        for column, values in enumerate(zip(*rows[:200], strict=True), 1):
            page.column_dimensions[get_column_letter(column)].width = min(max(len(str(v)) for v in values) + 2, 70)
        for row in rows:
            cells = [WriteOnlyCell(page, ILLEGAL_CHARACTERS_RE.sub("", v) if isinstance(v, str) else v) for v in row]
            for cell, value in zip(cells, row, strict=True):
                if isinstance(value, str):
                    cell.data_type, cell.quotePrefix = "s", value[:1] in tuple("=+-@#")
            page.append(cells)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def vacant(folder: str | os.PathLike[str], names: Iterable[str]) -> list[Path]:
    """The paths of files that are about to be written, once it is sure that none of them exists."""
    home = Path(folder).expanduser()
    if home.exists() and not home.is_dir():
        raise InputError(f"{home} is a file. Name a folder, new or existing.")
    paths = [home / name for name in names]
    if taken := [path for path in paths if os.path.lexists(path)]:
        raise InputError(f"{taken[0]} exists already, so nothing was saved. Name another folder, or move that file.")
    return paths


def write_new(path: Path, content: bytes) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("xb") as file:
        file.write(content)


def write_all(folder: Path, files: Mapping[str, bytes]) -> list[Path]:
    """All of them, or none if any exists. They are made first, so that a failure never leaves half of an output."""
    paths = vacant(folder, files)
    for path, content in zip(paths, files.values(), strict=True):
        write_new(path, content)
    return paths


def write_whole(path: Path, content: bytes) -> None:
    """Replace a file in such a way that an interruption leaves the old one whole."""
    draft = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        draft.write_bytes(content)
        if path.exists():
            shutil.copymode(path, draft)
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)


def write_or_keep(path: Path, content: bytes, *, overwrite: bool) -> None:
    """Running a cell again may save the same thing again, which is no loss."""
    if path.is_dir():
        raise InputError(f"{path} is a folder. Choose another name.")
    if not os.path.lexists(path):
        write_new(path, content)
    elif overwrite:
        write_whole(path.resolve(), content)
    elif not path.is_file() or path.read_bytes() != content:
        raise InputError(f"{path} exists already, so nothing was saved. Choose another name, or add overwrite=True.")
