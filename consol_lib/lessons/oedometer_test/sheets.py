"""The layouts that a laboratory sheet may have, each drawn as the corner of a spreadsheet."""

from __future__ import annotations

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from consol_lib.display.picture import Picture
from consol_lib.display.style import FAINT, INK, SKELETON_TINT, WATER_TINT
from consol_lib.drawings.sections import block

# Each is the same invented test. A cell that starts with * holds a load, and one that starts with @ holds a time.
SHEETS = {
    "One long table": (
        "*Stress (kPa),@Time (min),Dial (mm)/*50,@0,9.00/*50,@1,8.91/*50,@…,…/*100,@0,8.60/*100,@1,8.48/*100,@…,…"
    ),
    "A column for each load": (
        "*Stress (kPa),*50,*100/@Time (min),Dial (mm),Dial (mm)/@0,9.00,8.60/@1,8.91,8.48/@4,8.82,8.36/@…,…,…"
    ),
    "A block for each load": (
        "*Load 1:,*50 kPa/@Time (min),Dial (mm)/@0,9.00/@…,…/*Load 2:,*100 kPa/@Time (min),Dial (mm)/@0,8.60"
    ),
    "A sheet for each load": "@Time (min),Dial (mm)/@0,9.00/@1,8.91/@4,8.82/@…,…//*▸ 50 kPa,*100 kPa,*200 kPa",
    "A row for each load": "@Time (min),@0,@1,@…/*50 kPa,9.00,8.91,…/*100 kPa,8.60,8.48,…/*200 kPa,8.05,7.92,…",
    "A logger's stages": (
        "Stage,*σ (kPa),@t (s),d (mm)/1,*49.8,@0,0.00/1,*50.1,@60,0.09/1,*…,@…,…"
        "/2,*99.7,@0,0.40/2,*100.2,@60,0.52/2,*…,@…,…"
    ),
}
_COLOURS = {"*": SKELETON_TINT, "@": WATER_TINT}
_ROWS = 7


def _paint(ax: Axes, title: str, sheet: str) -> None:
    rows = [row.split(",") for row in sheet.split("/")]
    widths = [max(len(row[i]) for row in rows if i < len(row)) + 3 for i in range(max(map(len, rows)))]
    ax.set(xlim=(-0.2, max(sum(widths), 34) + 0.2), ylim=(_ROWS + 0.1, -0.1), title=title)
    ax.set_axis_off()
    for y, row in enumerate(rows):
        for i, text in enumerate(filter(None, row)):
            x = sum(widths[:i])
            block(ax, x, y, widths[i], 1, _COLOURS.get(text[0], "white"), edgecolor=FAINT, linewidth=0.8)
            ax.text(x + widths[i] / 2, y + 0.55, text.lstrip("*@"), ha="center", va="center", size=9.5, color=INK)


def sheet_layouts() -> Picture:
    """Six ways to lay out the readings of a whole oedometer test, all of which can be read.

    Returns
    -------
    a drawing
        It shows itself as the last line of a cell, and has `.figure` and `.save(path)`.

    Examples
    --------
    >>> picture = cl.figures.sheet_layouts()
    """

    def draw(figure: Figure) -> None:
        for ax, (title, sheet) in zip(figure.subplots(2, 3).flat, SHEETS.items(), strict=True):
            _paint(ax, title, sheet)

    alt = (
        "Six layouts of the same invented test. Loads are orange, times are blue, and readings are white. With a sheet "
        "for each load, the load is the name on the sheet's tab."
    )
    return Picture(draw, alt=alt, height=4.6)
