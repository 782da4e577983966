"""Every argument of a laboratory report, as text gives it. The command's flags and the form's boxes come from here."""

from __future__ import annotations

import re
from typing import NamedTuple

from consol_lib.errors import InputError


class Option(NamedTuple):
    """`kind` is "text", "number", "count", "pair" or "switch". `group` is its place on the form."""

    kind: str
    group: str
    example: str
    meaning: str


OPTIONS = {
    "height": Option("text", "specimen", "20 mm", "the specimen's height at the start"),
    "e0": Option("number", "specimen", "1.1", "its void ratio at the start"),
    "specimen": Option("text", "specimen", "BH1, 4.5 m", "its name, for the figures"),
    "stress_step": Option("text", "specimen", "40 kPa", "for one increment, the rise in stress, which gives mv and k"),
    "drainage_path": Option("text", "reading", "9.5 mm", "for one increment, in place of the height"),
    "time_unit": Option("text", "reading", "min", "if the file does not say"),
    "reading_unit": Option("text", "reading", "0.01 mm", "likewise: a unit, or a dial's division"),
    "stress_unit": Option("text", "reading", "kPa", "likewise, or the stress from one unit on the hanger"),
    "lever_ratio": Option("number", "reading", "10", "if the loads are masses on the hanger"),
    "diameter": Option("text", "reading", "75 mm", "likewise, of the specimen"),
    "loads": Option("text", "reading", "25, 50, 100 kPa", "in order, if the file does not state them"),
    "sheet": Option("text", "reading", "Sheet1", "the one sheet of a workbook to read"),
    "header_row": Option("count", "reading", "1", "the row of headings, of a file that is one table"),
    "decimal": Option("text", "reading", ",", "the decimal mark"),
    "encoding": Option("text", "reading", "cp1252", "the code page of a legacy text file"),
    "per_load": Option("switch", "reading", "", "whether the readings count from zero at each load"),
    "swelling": Option("switch", "reading", "", "whether the specimen swelled"),
    "day_first": Option("switch", "reading", "", "whether 01/02 is the first of February"),
    "time": Option("text", "columns", "2", "the heading or the number of the column of times"),
    "reading": Option("text", "columns", "3", "likewise for the gauge's readings"),
    "stress": Option("text", "columns", "1", "likewise for the stresses"),
    "void_ratio": Option("text", "columns", "2", "likewise for the void ratios"),
    "stage": Option("text", "columns", "1", "likewise for the numbers of a logger's steps"),
    "step": Option("count", "constructions", "4", "the one step of a test that the next five apply to"),
    "straight": Option("pair", "constructions", "1 min, 8 min", "the straight part against root time"),
    "t1": Option("text", "constructions", "0.5 min", "the earlier time of the 1:4 rule"),
    "steepest": Option("text", "constructions", "10 min", "where the tangent is drawn against log time"),
    "tail": Option("pair", "constructions", "2 h, 24 h", "the final straight part against log time"),
    "loaded_at": Option("text", "constructions", "0 min", "the time in the file at which the load went on"),
    "virgin": Option("pair", "constructions", "200 kPa, 800 kPa", "the range of the virgin line"),
    "knee": Option("text", "constructions", "100 kPa", "the sharpest bend, for Casagrande's σ′p"),
    "flat": Option("pair", "constructions", "10 kPa, 50 kPa", "the range before yield, for the work method"),
    "unloading": Option("count", "constructions", "1", "which unloading gives Cr"),
}


def from_text(name: str, text: str) -> object:
    from consol_lib.units import read_number  # slow to import, and every command reads the table above

    kind = OPTIONS[name].kind
    if kind == "pair":
        ends = re.split(
            r";|, | to |(?<=[^\d\s]),|(?<=\d) ?- ?(?=\d)", text.strip("()").replace("'", "").replace('"', "")
        )
        if len(ends) != 2:
            raise InputError(f"{name} = {text!r}, but it must be two values, as in {OPTIONS[name].example!r}.")
        low, high = (end.strip() for end in ends)
        return (f"{low} {high.lstrip('0123456789. ')}" if read_number(low) is not None else low), high
    if kind == "text":
        return text
    number = read_number(text)
    if number is None or (kind == "count" and number % 1):
        raise InputError(f"{name} = {text!r}, but it must be a {'whole ' * (kind == 'count')}number.")
    return int(number) if kind == "count" else number
