"""From an oedometer file to the figures and tables of a laboratory report."""

from __future__ import annotations

import os
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from IPython.display import display

from consol_lib import saving
from consol_lib.arguments import Measure
from consol_lib.display import style
from consol_lib.display.picture import Picture, png_of
from consol_lib.drawings import constructions
from consol_lib.errors import InputError
from consol_lib.lab.records import CompressionCurve, Record
from consol_lib.lab.reduction import Reduction, reduced
from consol_lib.mechanics import rate
from consol_lib.working.tables import Table, table
from consol_lib.working.text import as_html


class Report:
    """As the last line of a cell it shows how the file was understood, and then its tables, notes and figures."""

    def __init__(self, reduction: Reduction, specimen: str = "") -> None:
        self.understood, self.notes = reduction.understood, reduction.notes
        self._rows = {"Results": reduction.results, "Increments": reduction.increments}
        self._first = reduction.figures[0][2] if reduction.figures else None
        self.pictures: list[tuple[str, Callable[[], Picture]]] = [
            (title, partial(_picture, f"{specimen}: {title}" if specimen else title, fits, record))
            for title, fits, record in reduction.figures
        ]

    @property
    def results(self) -> Table:
        """Cc, Cr and σ′p, or for a single increment its cv."""
        return self._table("Results")

    @property
    def increments(self) -> Table:
        """A row for each load step."""
        return self._table("Increments")

    def save(self, folder: str | os.PathLike[str]) -> list[Path]:
        """Write results.xlsx and a PNG of each figure. If any of them exists, none is written.

        Parameters
        ----------
        folder : text or path

        Returns
        -------
        list of paths

        Examples
        --------
        >>> report = cl.oedometer_report(cl.simulated_test().curve)
        >>> [path.name for path in report.save("report")]
        ['results.xlsx', 'figure-1.png']
        """
        paths = saving.vacant(folder, ["results.xlsx", *(f"figure-{n + 1}.png" for n in range(len(self.pictures)))])
        sheets: dict[str, Any] = {"Understood": [["How the file was read"], *([line] for line in self.understood)]}
        sheets |= {name: self._cells(name) for name, rows in self._rows.items() if rows}
        sheets["Figures"] = [
            ["File", "Of"],
            *([p.name, title] for p, (title, _) in zip(paths[1:], self.pictures, strict=True)),
        ]
        sheets["Notes"] = [["Note"], *([note] for note in self.notes)]
        for path, content in zip(
            paths, [saving.workbook(sheets), *(png_of(make()) for _, make in self.pictures)], strict=True
        ):
            saving.write_new(path, content)
        return paths

    def _cells(self, name: str) -> list[list[Any]]:
        columns = list(dict.fromkeys(column for row in sorted(self._rows[name], key=len)[::-1] for column in row))
        return [columns, *([row.get(column) for column in columns] for row in self._rows[name])]

    def _table(self, name: str) -> Table:
        if not self._rows[name]:
            raise InputError("This report is of one increment, so it has only .results.")
        columns, *rows = self._cells(name)
        return table({column: ["–" if row[i] is None else row[i] for row in rows] for i, column in enumerate(columns)})

    def glance(self) -> Picture:
        """The first record alone, small enough to stand beside its table."""
        return constructions.glance(self._first)

    def html(self) -> str:
        tables = (self._table(name)._repr_html_() for name, rows in self._rows.items() if rows)
        understood = "".join(f"<li>{as_html(line)}</li>" for line in self.understood)
        opening = f"<p><b>How the file was read</b></p><ul>{understood}</ul>" * bool(understood)
        return opening + "".join(tables) + "".join(f"<p><small>{as_html(note)}</small></p>" for note in self.notes)

    def _ipython_display_(self) -> None:
        display({"text/html": self.html(), "text/plain": repr(self)}, raw=True)
        for _, make in self.pictures:
            display(make())

    def __repr__(self) -> str:
        tables = [repr(self._table(name)) for name, rows in self._rows.items() if rows]
        return "\n\n".join(
            ["\n".join(self.understood), *tables, "\n".join(f"Note: {note}" for note in self.notes)]
        ).strip()


def oedometer_report(
    source: object,
    *,
    height: Measure | None = None,
    drainage: rate.Drainage = "both",
    drainage_path: Measure | None = None,
    stress_step: Measure | None = None,
    **reading: Any,
) -> Report:
    """Every construction that a file allows: an increment, a compression curve, a whole test or an AGS4 file.

    Parameters
    ----------
    source : path, dictionary of columns, or what a reader returned
    height : length
        Of the specimen at the start of the record. Each step's drainage path comes from its mean height.
    drainage : "both", "top" or "bottom"
    drainage_path : length, optional
        For a single increment, in place of `height`.
    stress_step : stress, optional
        For a single increment, the rise in stress, which gives mv and k.
    **reading
        Any argument of a reader, such as `e0`, or of a construction, such as `virgin`. With `step`, those of the time
        constructions apply to that step alone. `specimen` is a name for the figures.

    Returns
    -------
    a report
        `.understood`, the tables `.results` and `.increments`, `.notes`, and `.save(folder)`.

    Examples
    --------
    >>> cl.oedometer_report(cl.simulated_test()).results
       Cc      Cr  σ′p, Casagrande (kPa)  σ′p, Pacheco Silva (kPa)  σ′p, Work (kPa)
    0.429  0.0480                    120                       106              115
    """
    rate.drained_faces(drainage)
    given = {"height": height, "drainage": drainage, "drainage_path": drainage_path, "stress_step": stress_step}
    name = reading.get("specimen") or (Path(source).name if isinstance(source, str | os.PathLike) else "")
    return Report(reduced(source, given | reading), str(name))


def _picture(heading: str, fits: list[Any], record: Record | CompressionCurve) -> Picture:
    """With a heading inside it, so that a saved picture says what it is of."""
    picture = constructions.construction(*fits) if fits else constructions.readings(record)
    with style.styled():
        picture.figure.suptitle(style.printable(heading[:90]), size=11, weight="bold", parse_math=False)
    return picture
