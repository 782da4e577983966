"""A form that takes a student's own file to a report, with no code to write."""

from __future__ import annotations

import base64
import contextvars
import html
from pathlib import Path
from typing import Any

import ipywidgets
from IPython.display import display

from consol_lib.display.picture import SHOWN_WIDTH, Drawing, png_of
from consol_lib.display.save_hook import OURS, live_view
from consol_lib.drawings.report import Report, oedometer_report
from consol_lib.errors import InputError
from consol_lib.lab.options import OPTIONS, from_text
from consol_lib.lab.reading.progress import TELL
from consol_lib.lab.reading.table import Table
from consol_lib.lab.reduction import loaded
from consol_lib.working.text import as_html

SHOWN_ROWS, SHOWN_COLUMNS = 10, 30
_FIELD = {"layout": {"width": "255px"}, "style": {"description_width": "95px"}}
_WRAPPED = {"flex_flow": "row wrap"}
_ROLES = [("not used", ""), *((name.replace("_", " "), name) for name, o in OPTIONS.items() if o.group == "columns")]


def _field(name: str) -> Any:
    """It has the name of an argument, because that is what a message asks for."""
    option = OPTIONS[name]
    if option.kind == "switch":
        choices = [("not stated", None), ("True", True), ("False", False)]
        return ipywidgets.Dropdown(description=name, options=choices, **_FIELD)
    return ipywidgets.Text(description=name, placeholder=f"e.g. {option.example}", continuous_update=False, **_FIELD)


class OwnData:
    def __init__(self) -> None:
        self._report: Report | None = None
        self._chosen: dict[str, int] = {}  # the columns that the student has corrected, by role
        self._upload = ipywidgets.FileUpload(description="Upload")
        self._path = ipywidgets.Text(description="or a path", placeholder="my_test.csv", continuous_update=False)
        self._fields = {name: _field(name) for name, option in OPTIONS.items() if option.group != "columns"}
        faces = [("both faces", "both"), ("one face", "top")]
        self._fields["drainage"] = ipywidgets.Dropdown(description="drainage", options=faces, **_FIELD)
        self._folder = ipywidgets.Text("oedometer_report", description="in the folder")
        self._save_button = ipywidgets.Button(description="Save", disabled=True)
        self._status, self._shown = ipywidgets.HTML(), ipywidgets.HTML()
        self._columns = ipywidgets.HBox(layout={"overflow": "auto", "max_width": "100%"})
        self._curve = ipywidgets.HTML(layout={"flex": "1 1 300px"})

        def group(name: str) -> Any:
            fields = [
                box for key, box in self._fields.items() if getattr(OPTIONS.get(key), "group", "specimen") == name
            ]
            return ipywidgets.HBox(fields, layout=_WRAPPED)

        more = ipywidgets.Accordion([group("reading"), group("constructions")])
        more.set_title(0, "Units and layout, if a message asks for them")
        more.set_title(1, "Choices in the constructions")
        more.selected_index = None
        rows = [
            ipywidgets.HBox([self._upload, self._path], layout=_WRAPPED),
            group("specimen"),
            more,
            self._status,
            ipywidgets.HBox([self._columns, self._curve], layout=_WRAPPED),
            ipywidgets.HBox([self._save_button, self._folder], layout=_WRAPPED),
            self._shown,
        ]
        self._box = ipywidgets.VBox(rows, layout={"max_width": f"{SHOWN_WIDTH + 30}px"})
        self._shown.add_class("jp-RenderedHTMLCommon")
        self._upload.observe(self._uploaded, names="value")
        self._path.observe(self._another_file, names="value")
        for field in self._fields.values():
            field.observe(self._reduce, names="value")
        self._save_button.on_click(self._save)

    def _uploaded(self, _change: object) -> None:
        if self._path.value:
            self._path.value = ""  # which reduces the upload
        else:
            self._another_file()

    def _another_file(self, _change: object = None) -> None:
        self._chosen = {}
        self._reduce()

    def _options(self) -> dict[str, Any]:
        options: dict[str, Any] = dict(self._chosen)
        for name, field in self._fields.items():
            value = field.value.strip() if isinstance(field.value, str) else field.value
            if value not in ("", None):
                options[name] = from_text(name, value) if name in OPTIONS and isinstance(value, str) else value
        return options

    def _file(self) -> tuple[str, Any] | None:
        """Its name, and its path or its bytes."""
        if path := self._path.value.strip().strip('"'):
            return Path(path).name, path
        if isinstance(uploaded := self._upload.value, dict):  # as ipywidgets 7 has it
            return next(((name, file["content"]) for name, file in uploaded.items()), None)
        return (uploaded[0].name, uploaded[0].content) if uploaded else None

    def _reduce(self, _change: object = None) -> None:
        self._report, self._save_button.disabled = None, True
        self._shown.value, self._curve.value, self._columns.children = "", "", ()
        self._say("Working…" * bool(file := self._file()))
        if file:
            contextvars.copy_context().run(self._report_on, *file)

    def _report_on(self, name: str, source: Any) -> None:
        TELL.set(lambda text: self._say(text or "Working…"))
        try:
            source = loaded(source, options := self._options())
            report = oedometer_report(source, **{"specimen": name} | options)
            self._shown.value = report.html() + "".join(_figure(make()) for _, make in report.pictures)
            self._curve.value = _figure(report.glance(), caption=False)
            self._report, self._save_button.disabled = report, False
            self._say(f"This is how {name} was read. If a column is wrong, change the list above it.")
        except Exception as error:  # an error in a callback would never reach the cell
            self._say(str(error) if isinstance(error, InputError) else f"{type(error).__name__}: {error}")
        if isinstance(source, Table):
            count = min(len(source.headings), SHOWN_COLUMNS)
            self._columns.children = [self._column(source, column) for column in range(count)]

    def _column(self, table: Table, column: int) -> Any:
        """A list of roles, over the column's heading and its first rows."""
        role = table.roles[column].argument if column in table.roles else ""
        role = next((name for name, number in self._chosen.items() if number == column + 1), role)
        choice = ipywidgets.Dropdown(options=_ROLES, value=role, layout={"width": "100px"})
        choice.observe(lambda change: self._correct(column + 1, change["new"]), names="value")
        cells = [f"<b>{as_html(table.headings[column].full[:24]) or column + 1}</b>"]
        cells += [as_html(text[:20]) or "&nbsp;" for text in table.rows[:SHOWN_ROWS].column(column)]
        lines = f'<div style="white-space: nowrap; line-height: 1.6; font-size: 90%">{"<br>".join(cells)}</div>'
        return ipywidgets.VBox([choice, ipywidgets.HTML(lines)], layout={"flex": "none"})

    def _correct(self, number: int, role: str) -> None:
        self._chosen = {name: other for name, other in self._chosen.items() if other != number}
        self._chosen |= {role: number} if role else {}
        self._reduce()
        if not role and self._columns.children and (kept := self._columns.children[number - 1].children[0]).value:
            self._say(f"Column {number} is still used. To replace it, choose '{kept.label}' above the right column.")

    def _save(self, _button: object) -> None:
        try:
            paths = self._report.save(self._folder.value.strip() or ".") if self._report else []
        except (InputError, OSError) as error:
            return self._say(str(error))
        self._say(f"{len(paths)} files saved in {paths[0].parent.resolve()}." if paths else "")

    def _say(self, text: str) -> None:
        self._status.value = f'<b role="status">{as_html(text)}</b>'

    def _ipython_display_(self) -> None:
        live = live_view(self._box)
        display({"text/plain": "Run this cell to get the upload form.", **live}, metadata={OURS: {}}, raw=True)


def _figure(picture: Drawing, caption: bool = True) -> str:
    source = "data:image/png;base64," + base64.b64encode(png_of(picture)).decode()
    image = f'<img src="{source}" alt="{html.escape(picture.alt)}" style="width: 100%">'
    return image + f"<p><small>{as_html(picture.alt)}</small></p>" * caption


def own_data() -> OwnData:
    """An upload button and a box for a path. Either gives the report of `cl.oedometer_report`, which can be saved.

    Returns
    -------
    a form
        It shows itself as the last line of a cell.

    Examples
    --------
    >>> form = cl.explore.own_data()
    """
    return OwnData()
