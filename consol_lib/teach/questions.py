"""Which part of which problem a question on a form is, from the code in its wording."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from consol_lib.errors import InputError
from consol_lib.lab.reading.headings import unit_in
from consol_lib.practice.definition import Definition
from consol_lib.practice.parts.function import Function
from consol_lib.practice.parts.number import Number
from consol_lib.practice.problem import Problem
from consol_lib.working.notation import without_latex

_LIKE_A_CODE = re.compile(r"(?:^|[\[(]|\d: )([A-Za-z][\w-]{2,})\.[A-Za-z]\w*(?:$|[:\])]| [(\[])")


@dataclass(frozen=True)
class Question:
    """`unit` is one that its wording tells the students to use."""

    definition: Definition
    part: str
    label: str = field(compare=False)  # what the sheet calls the part
    unit: str = field(compare=False)
    asks_for_code: bool = field(compare=False)

    @property
    def code(self) -> str:
        return f"{self.definition.id}.{self.part}"


class Codes:
    def __init__(self, known: Mapping[str, Definition]) -> None:
        ids = "|".join(map(re.escape, sorted(known, key=len, reverse=True)))
        self.pattern = re.compile(rf"(?<![\w-])(?P<id>{ids})(?![\w-])(?:[.:] ?(?P<part>\w+))?", re.IGNORECASE)
        self._by_id = {id.lower(): definition for id, definition in known.items()}
        self._seen: dict[str, Question | None] = {}

    def of_problems(self, ids: Iterable[str]) -> list[str]:
        return [f"{id}.{part}" for id in ids for part in Problem(self._by_id[id.lower()]).contents.parts]

    def question(self, wording: str) -> Question | None:
        if wording not in self._seen:
            self._seen[wording] = self._question(wording)
        return self._seen[wording]

    def _question(self, wording: str) -> Question | None:
        if (stray := _LIKE_A_CODE.search(wording)) and stray[1].lower() not in self._by_id:
            raise InputError(
                f"{wording[:80]!r} has the code of a problem, {stray[1]}, that the course does not. If it is your own, "
                "name its file with --file. If it is no question of this kind, change its wording."
            )
        # A question's wording may mention an id, such as "pumping", in passing. Its code is the one with a part.
        found = max(self.pattern.finditer(wording), key=lambda found: "." in found[0] or ":" in found[0], default=None)
        if not found:
            return None
        definition = self._by_id[found["id"].lower()]
        problem = Problem(definition)
        parts = problem.contents.parts
        names = [name for name in parts if name == found["part"]] or [
            name for name in parts if name.lower() == (found["part"] or name).lower()
        ]
        if len(names) != 1:
            codes = ", ".join(f"{definition.id}.{name}" for name in parts)
            raise InputError(f"The heading {wording!r} does not say which part it is. Put one of these in it: {codes}.")
        part = parts[names[0]]
        stated = re.search(r"[(\[](?:in )?([^()\[\]]+)[)\]]\W*$", wording[found.end() :])
        unit = stated[1] if stated and len(stated[1]) + (stated[1] in "m%") > 1 and unit_in(stated[1]) else ""
        label = without_latex(problem.attempt.labels[part.name])
        return Question(
            definition, part.name, label, unit if isinstance(part, Number) else "", isinstance(part, Function)
        )
