"""Every construction that a record allows, as rows of results, with each held against the others."""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import partial
from typing import Any, TypeAlias, TypeVar

from consol_lib import arguments
from consol_lib.arguments import GAMMA_W, LENGTH, STRESS, quantity
from consol_lib.errors import InputError
from consol_lib.lab import checks, readers, stages
from consol_lib.lab.ags import Specimen, is_ags, read_ags
from consol_lib.lab.indices import compression_index, least_compression_index, recompression_index
from consol_lib.lab.log_time import log_time
from consol_lib.lab.options import OPTIONS
from consol_lib.lab.preconsolidation import METHODS, preconsolidation
from consol_lib.lab.reading import headings
from consol_lib.lab.reading.files import contents, is_file
from consol_lib.lab.reading.table import Table
from consol_lib.lab.records import CompressionCurve, OedometerTest, Record
from consol_lib.lab.root_time import root_time
from consol_lib.mechanics import rate
from consol_lib.units import Q, Quantity
from consol_lib.working.numbers import as_given

Found = TypeVar("Found")
Read: TypeAlias = "Record | CompressionCurve | OedometerTest | list[Specimen]"
_REPORTED = {"mv": "Reported mv (m²/MN)", "cv_root": "Reported cv, root (m²/yr)", "cv_log": "Reported cv, log (m²/yr)"}


@dataclass
class Reduction:
    """`options` are those of `cl.oedometer_report`. A figure is a title, the constructions, and their record."""

    options: dict[str, Any]
    understood: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    results: list[dict[str, Any]] = field(default_factory=list)
    increments: list[dict[str, Any]] = field(default_factory=list)
    figures: list[tuple[str, list[Any], Record | CompressionCurve]] = field(default_factory=list)

    def add(self, read: Read) -> None:
        if isinstance(read, list):
            self.understood += read[0].curve.understood
            for specimen in read:
                self._add_specimen(specimen)
            return
        self.understood += read.understood
        self._note("", *read.notes)
        if isinstance(read, Record):
            self.results.append(self._one_increment(read))
        elif isinstance(read, CompressionCurve):
            self._add_curve("", read)
        else:
            self._add_test(read)

    def _note(self, where: str, *notes: str) -> None:
        named = (f"{where}: {note}" if where else note for note in notes)
        self.notes = list(dict.fromkeys([*self.notes, *named]))

    def _attempt(self, where: str, make: Callable[..., Found], *choices: str) -> Found | None:
        try:
            found = make(**{name: self.options[name] for name in choices if name in self.options})
        except InputError as error:
            self._note(where, str(error))
            return None
        self._note(where, *getattr(found, "notes", ()))
        return found

    def _add_test(self, test: OedometerTest) -> None:
        only = self.options.get("step") and arguments.count(self.options["step"], "step", len(test.increments))
        for number, (row, step) in enumerate(zip(self._add_curve("", test.curve)[1:], test.increments, strict=True), 1):
            name = f"Step {number}, to {as_given(test.curve.stress[number])}"
            path = rate.drainage_path(test.height[number - 1 : number + 1].mean(), self.options["drainage"])
            row |= self._add_increment(name, step, path, test.curve.mv[number - 1], chosen=only in (None, number))

    def _add_specimen(self, specimen: Specimen) -> None:
        self._note(specimen.name, *specimen.curve.notes)
        rows = self._add_curve(specimen.name, specimen.curve)
        rows[0]["mv (m²/MN)"] = getattr(specimen.first_mv, "magnitude", None)
        for index, row in enumerate(rows):
            row |= {_REPORTED[key]: getattr(each[index], "magnitude", None) for key, each in specimen.reported.items()}

    def _one_increment(self, step: Record) -> dict[str, Any]:
        height, path, rise = map(self.options.get, ("height", "drainage_path", "stress_step"))
        if height is None and (path is None or rise is not None):
            raise InputError("This is one increment. Give the specimen's height at its start, as in height='20 mm'.")
        moved, mv = step.settlement[-1], None
        if height is not None:
            height = quantity(height, "height", LENGTH) - (step.earlier or Q(0, "mm"))
            if moved >= height:
                raise InputError(f"The readings move by {moved}, more than height = {height}. Check both units.")
            self.understood.append(f"Specimen: {height.m_as('mm'):.4g} mm high at the start of this step.")
            self._note("", *checks.of_movement(moved.m_as("mm"), height.m_as("mm")))
        if rise is not None:
            mv = abs(moved / height / quantity(rise, "stress_step", STRESS, "any")).to("m2/MN")
        if path is None:
            path = rate.drainage_path(height - moved / 2, self.options["drainage"])
        path = quantity(path, "drainage_path", LENGTH)
        first = {"Hdr (mm)": path.m_as("mm")} | ({} if mv is None else {"mv (m²/MN)": mv.magnitude})
        return first | self._add_increment("", step, path, mv, chosen=True)

    def _add_increment(
        self, name: str, step: Record, path: Quantity, mv: Quantity | None, chosen: bool
    ) -> dict[str, Any]:
        root = self._attempt(name, partial(root_time, step, drainage_path=path), *("straight", "loaded_at") * chosen)
        choices = ("t1", "steepest", "tail", "loaded_at") * chosen
        log = self._attempt(name, partial(log_time, step, drainage_path=path), *choices)
        if (step.time.magnitude > 0).sum() > 1:
            self.figures.append((name or "The increment", [fit for fit in (root, log) if fit], step))
        row: dict[str, Any] = {
            "t90 (min)": root and root.t90.magnitude,
            "cv, root time (m²/yr)": root and root.cv.magnitude,
            "t50 (min)": log and log.t50.magnitude,
            "cv, log time (m²/yr)": log and log.cv.magnitude,
        }
        doubts = checks.of_times(root.t90.m, log.t50.m, root.cv.m, log.cv.m) if root and log else []
        self._note(name, *doubts)
        if mv is not None:
            # Bedding-in and early creep spoil the first readings, on which root time rests.
            by_log = log and (not root or doubts or len(root.notes) > len(log.notes))
            fit = log if by_log else root
            row["k (m/s)"] = fit and abs(fit.cv * mv * Q(GAMMA_W)).m_as("m/s")
            row["k is from"] = fit and ("log time" if by_log else "root time")
            self._note(
                "", "k is cv mv γw, with the mv of the whole step. Root time gives cv, unless it is the more doubtful."
            )
        return row

    def _add_curve(self, name: str, curve: CompressionCurve) -> list[dict[str, Any]]:
        """Its results and figure. The rows for its steps are returned, for more to be added to them."""
        own = {"casagrande": ("knee",), "pacheco_silva": (), "work": ("flat",)}
        fits = [self._attempt(name, partial(preconsolidation, curve, m), "virgin", *own[m]) for m in METHODS]  # type: ignore[arg-type]
        whose = {"Specimen": name} if name else {}
        results: dict[str, Any] = {"Cc": self._attempt(name, partial(compression_index, curve), "virgin")}
        if "virgin" not in self.options and (least := self._attempt(name, partial(least_compression_index, curve))):
            results |= {"Cc": results["Cc"] or least, "Cc is": "a lower bound"}
        results["Cr"] = self._attempt(name, partial(recompression_index, curve), "unloading")
        self._note(name, *(checks.of_rounding(curve, results["Cr"]) if results["Cr"] else ()))
        for method, fit in zip(METHODS.values(), fits, strict=True):
            results[f"σ′p, {method} (kPa)"] = fit and fit.sigma_p.magnitude
        self._note(name, *checks.of_yield([fit.sigma_p.magnitude for fit in fits if fit]))
        self.results.append(whose | results)
        self.figures.append((name or "The compression curve", list(filter(None, fits)), curve))
        stress, mv = curve.stress.m_as("kPa"), [None, *curve.mv.magnitude]
        rows = [
            whose | {"To (kPa)": stress[i], "e": e, "mv (m²/MN)": mv[i] if stress[i] != stress[i - 1] else None}
            for i, e in enumerate(curve.void_ratio)
        ]
        self.increments += rows
        return rows


def reduced(source: Any, options: dict[str, Any]) -> Reduction:
    if unknown := options.keys() - OPTIONS.keys() - {"drainage"}:
        raise InputError(f"{min(unknown)} is not an argument of cl.oedometer_report, or of any reader.")
    options = {name: value for name, value in options.items() if value is not None}
    source = loaded(source, options)
    if isinstance(source, Table):
        options["height"] = readers.specimen_height(source, options.get("height"))
        read = _reader_for(source, options)
        source = read(source, **{name: options[name] for name in inspect.signature(read).parameters if name in options})
    reduction = Reduction(options)
    reduction.add(source)
    return reduction


def loaded(source: Any, options: Mapping[str, Any]) -> Table | Read:
    """The table in a file, before its columns have roles. Anything that needs no such reading is returned as it is."""
    specimens = source if isinstance(source, list) else [source]
    if specimens and all(isinstance(specimen, Specimen) for specimen in specimens):
        return specimens
    if isinstance(source, Record | CompressionCurve | OedometerTest):
        return source
    if is_file(source) and is_ags(source := contents(source)):
        return read_ags(source, encoding=options.get("encoding"))
    return readers.opened(source, *map(options.get, ("sheet", "header_row", "decimal", "encoding", "loads")))


def _reader_for(table: Table, options: Mapping[str, Any]) -> Callable[..., Read]:
    timed = bool(options.get("time") or options.get("time_unit") or table.candidates(headings.TIME))
    if timed and (options.get("stress") or options.get("stage") or stages.has_stages(table)):
        if options["height"] is None:
            raise InputError(
                "This is a whole test. Give the specimen's height and void ratio, as in height='20 mm' and e0=1.1."
            )
        return readers.read_test
    stresses = any(table.varies(column, 3) for column in table.candidates(headings.STRESS))
    if (
        options.get("void_ratio")
        or (stresses and table.candidates(headings.VOID_RATIO))
        or (not timed and (stresses or options.get("stress") or options.get("stress_unit")))
    ):
        return readers.read_compression
    return readers.read_increment
