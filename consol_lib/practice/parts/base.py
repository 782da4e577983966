"""What every kind of answer has in common."""

from __future__ import annotations

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Literal


@dataclass(frozen=True)
class Verdict:
    """On one part. `slip` is the name of the likely slip, or empty if none was recognised."""

    status: Literal["right", "wrong", "blank", "unreadable"]
    message: str
    slip: str = ""


RIGHT = Verdict("right", "Right.")
BLANK = Verdict("blank", "This is not answered yet.")


def slipped(*slips: str) -> Verdict:
    """A slip is written as its name, a full stop, and then any advice."""
    names = " or ".join(slip.partition(". ")[0].removesuffix(".") for slip in slips)
    return Verdict("wrong", "Not right. Likely slip: " + " Or else: ".join(slips), names)


def is_blank(given: object) -> bool:
    return given is None or given is Ellipsis or (isinstance(given, str) and given.strip() in ("", "...", "…"))


@dataclass(frozen=True)
class Part(ABC):
    name: str
    question: str

    @property
    @abstractmethod
    def answer(self) -> object: ...

    @property
    @abstractmethod
    def form(self) -> str:
        """What to type, in a few words."""

    @abstractmethod
    def judge(self, given: object) -> Verdict:
        """The verdict on something that is not blank. It never raises, whatever is given."""

    @abstractmethod
    def solution(self) -> str:
        """The answer, as Markdown."""

    def asked(self) -> str:
        """The question, as an item of a Markdown list."""
        return f"- `{self.name}`: {self.question}"

    def starter(self) -> str:
        """Code for the student to begin from."""
        return ""

    def placeholder(self) -> str:
        """What stands for the answer in a blank check."""
        return "..."
