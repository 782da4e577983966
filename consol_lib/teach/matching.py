"""Finding the students of one file in another, by whatever the two have in common."""

from __future__ import annotations

import difflib
import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace

from consol_lib.practice.lots import identity
from consol_lib.teach.classes import Student


@dataclass(frozen=True)
class Match:
    """`by` is the heading that matched. With no student, `doubt` says why not."""

    student: Student | None
    by: str = ""
    doubt: str = ""


class Roster:
    def __init__(self, students: Sequence[Student]) -> None:
        self.students = students
        self._by_key: dict[str, set[Student]] = defaultdict(set)
        self._by_name: dict[frozenset[str], set[Student]] = defaultdict(set)
        self._by_figures: dict[str, list[str]] = defaultdict(list)
        for student in students:
            if student.id.isdecimal():
                self._by_figures[student.id.lstrip("0")].append(student.id)
            for key in (identity(student.id), *(key for keys in _keys(student).values() for key in keys)):
                self._by_key[key].add(student)
            self._by_name[_words(student.name)].add(student)

    def match_all(self, people: Sequence[Student]) -> list[Match]:
        """Names are used only if the two files share nothing better."""
        if not any(person.id.startswith("0") for person in people):
            people = list(map(self._with_zeros, people))
        matches = [self._by_identifiers(person) for person in people]
        return matches if any(match.student for match in matches) else list(map(self._by_their_name, people))

    def _with_zeros(self, person: Student) -> Student:
        """A spreadsheet drops the zeros from the front of every ID in a column."""
        same = self._by_figures.get(person.id, [])
        if len(same) != 1:
            return person
        known_as = {heading: same[0] if text == person.id else text for heading, text in person.known_as.items()}
        return replace(person, id=same[0], known_as=known_as)

    def _by_identifiers(self, person: Student) -> Match:
        found = {}
        for heading, keys in (_keys(person) or {"the name": [identity(person.id)]}).items():
            if len(students := next(filter(None, map(self._by_key.get, keys)), set())) == 1:
                found[heading] = next(iter(students))
        if len(set(found.values())) > 1:
            both = ", but ".join(f"{heading!r} is that of {student.label}" for heading, student in found.items())
            return Match(None, doubt=f"{both}. It was not marked.")
        if not found:
            return Match(None, doubt=self._nearest(identity(person.id)))
        by, student = next(iter(found.items()))
        # An ID that was typed wrongly, by someone who was signed in, may be the one that their numbers came from.
        typed = next(iter(person.known_as), by)
        both_numbers = all(re.fullmatch(r"\D?\d+", identity(each.id)) for each in (student, person))
        differs = both_numbers and typed not in found and identity(person.id) != identity(student.id)
        return Match(student, by, f"It was matched by {by!r}, but {typed!r} is {person.id}." * differs)

    def _by_their_name(self, person: Student) -> Match:
        if not person.name or len(students := self._by_name.get(_words(person.name), set())) != 1:
            return Match(None, doubt=self._nearest(identity(person.id)))
        student = next(iter(students))
        # A list that has only names has nothing better, and its numbers come from them.
        return Match(student, "the name", "It was matched by name alone." * (student.id != student.name))

    def _nearest(self, key: str) -> str:
        ids = {identity(student.id): student for student in self.students}
        near = [other for other in ids if other.lstrip("0") == key.lstrip("0")] or difflib.get_close_matches(
            key, ids, 1, 0.8
        )
        return "This is not in the class list, and was not marked." + (f" Is it {ids[near[0]].label}?" if near else "")


def _keys(student: Student) -> dict[str, list[str]]:
    """For each heading, what it may match: an address does so whole, or by what comes before its @.

    Beside another identifier, a plain "ID" that is not the student's own is a platform's. It matches only its like.
    """
    keys = {}
    for heading, text in student.known_as.items():
        keys[heading] = [identity(text), identity(text.partition("@")[0])]
        if heading.lower() == "id":
            keys[heading] = [*keys[heading] * (text == student.id), f"platform {identity(text)}"]
    return keys


def _words(name: str) -> frozenset[str]:
    """So that "Li, Ming" is "Ming Li"."""
    return frozenset(map(identity, re.findall(r"[^\s,]+", name)))
