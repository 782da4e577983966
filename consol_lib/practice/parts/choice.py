"""An answer that is one of a few options. Each wrong one has a reply of its own."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass

from consol_lib.practice.parts.base import RIGHT, Part, Verdict


@dataclass(frozen=True)
class Option(Part):
    options: Mapping[str, tuple[str, str]]  # letter: (what it says, the reply to it)
    right: str

    @property
    def answer(self) -> str:
        return self.right

    @property
    def form(self) -> str:
        return f"a letter in quotes, from a to {max(self.options)}"

    def asked(self) -> str:
        return "\n".join([super().asked(), *(f"    - ({letter}) {text}" for letter, (text, _) in self.options.items())])

    def solution(self) -> str:
        return f"- `{self.name}` is **({self.right})**. {self.options[self.right][1]}"

    def judge(self, given: object) -> Verdict:
        found = re.fullmatch(r"\(?([a-z])[).]?", given.strip().lower()) if isinstance(given, str) else None
        if not found or found[1] not in self.options:
            return Verdict("unreadable", f"That is not one of the options. This part takes {self.form}.")
        if found[1] == self.right:
            return RIGHT
        return Verdict("wrong", f"Not right. {self.options[found[1]][1]}", f"option ({found[1]})")
