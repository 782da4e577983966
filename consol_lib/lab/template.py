"""A blank laboratory sheet, in a layout that the readers know."""

from __future__ import annotations

import io
from pathlib import Path

from consol_lib import saving
from consol_lib.errors import InputError
from consol_lib.lab.simulation import SCHEDULE

LOADS = (12.5, 25, 50, 100, 200, 400, 800, 200, 50)  # kPa


def write_template(path: Path) -> None:
    import openpyxl  # slow to import
    from openpyxl.styles import Border, Font, PatternFill, Side

    if path.suffix.lower() != ".xlsx":
        raise InputError(f"The template is a workbook, so its name must end in .xlsx, and {path.name} does not.")
    saving.vacant(path.parent, [path.name])
    book = openpyxl.Workbook()
    page = book.active
    page.title = "Oedometer test"
    for row in (
        ["Oedometer test"],
        ["Fill in the yellow cells. Change the loads and times to your own, and leave unused cells empty."],
        ["Specimen"],
        ["Initial height (mm)"],
        ["Initial void ratio"],
        [],
        ["Stress (kPa)", *LOADS],
        ["Time (min)", *["Dial (mm)"] * len(LOADS)],
        *([time] for time in SCHEDULE.tolist()),
    ):
        page.append(row)
    thin = Side(style="thin", color="999999")
    for (cell,) in page["B3:B5"] + tuple((cell,) for row in page.iter_rows(9, None, 2, len(LOADS) + 1) for cell in row):
        cell.fill, cell.border = PatternFill("solid", start_color="FFF8DC"), Border(thin, thin, thin, thin)
    for cell in (page["A1"], *page[7], *page[8]):
        cell.font, page.column_dimensions[cell.column_letter].width = Font(bold=True), 20 if cell.column == 1 else 11
    page.freeze_panes = "B9"
    file = io.BytesIO()
    book.save(file)
    saving.write_new(path, file.getvalue())
