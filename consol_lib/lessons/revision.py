"""The whole course as one student's record shows it, and what they should do next."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from IPython.display import display

from consol_lib import arguments
from consol_lib.lessons import LESSONS, PAPERS, bank
from consol_lib.lessons.sections import section
from consol_lib.practice.feedback import Note
from consol_lib.practice.learner import Learner
from consol_lib.practice.lots import lot
from consol_lib.practice.problem import Problem
from consol_lib.practice.record import Event, record_in
from consol_lib.working.text import as_markdown

if TYPE_CHECKING:
    from consol_lib.display.picture import Drawing

CORE = 8  # with no record to go by, a revision set comes from the lessons up to this one
TROUBLE = {"wrong": 1.0, "hint": 0.5, "working": 2.0}  # what each event adds to a problem's weakness
RELIEF = 0.25  # what is left of that each time that it is solved again, with no help


@dataclass(frozen=True)
class Standing:
    """How a student stands with one problem."""

    id: str
    lesson: int | str
    state: str  # "not started", "started", "solved with help" or "solved"
    weakness: float
    next_round: int  # the first of its revision rounds that is not solved


class Student(Learner):
    """What `cl.sign_in` returns."""

    def course(self) -> Drawing:
        """A picture of every problem in the course, and how far you are with it.

        Returns
        -------
        a drawing

        Examples
        --------
        >>> picture = cl.sign_in().course()
        """
        from consol_lib.lessons.progress_chart import chart  # Matplotlib is slow to import

        return chart([(each.lesson, each.state) for each in _standings(self.record.events())])

    def slips(self) -> Note:
        """The slips that you have made, with the commonest first, and where to revise each.

        Returns
        -------
        text, as Markdown

        Examples
        --------
        >>> cl.sign_in().slips()
        No slips are recorded yet.
        """
        places: dict[str, set[tuple[str, int]]] = {}  # a slip counts once for each set of numbers
        links: dict[str, dict[str, None]] = {}
        for event in self.record.events("answer"):
            for name, title, address in event["slips"]:
                places.setdefault(name, set()).add((event["problem"], event["round"]))
                if address.startswith("../notebooks/") and not set(address) & set("() <>"):
                    links.setdefault(name, {})[f"[{as_markdown(title)}]({address})"] = None
        rows = [
            f"| {as_markdown(name)} | {len(where)} | {'; '.join(list(links.get(name, ()))[-3:])} |"
            for name, where in sorted(places.items(), key=lambda item: -len(item[1]))[:12]
        ]
        table = "\n".join(["| Slip | Times | To revise |", "|:---|---:|:---|", *rows])
        return Note(table if rows else "No slips are recorded yet.")

    def revision(self, count: int = 5) -> Revision:
        """A mixed set of problems with new numbers, from those that gave you most trouble.

        Parameters
        ----------
        count : whole number
            How many problems.

        Returns
        -------
        list of problems
            As the last line of a cell it shows each with its form.

        Examples
        --------
        >>> len(cl.sign_in().revision(3))
        3
        """
        count, events = arguments.count(count, "count", 20), self.record.events()
        standings = _standings(events)
        # Work on a revision problem does not change the set until it is solved.
        current = {(each.id, each.next_round) for each in standings}
        standings = _standings([event for event in events if (event.get("problem"), event.get("round")) not in current])
        return Revision(
            Problem(bank.definitions()[each.id], self, section, each.next_round)
            for each in _mixed(standings, count, self.name)
        )


class Revision(list[Problem]):
    def _ipython_display_(self) -> None:
        for number, problem in enumerate(self, 1):
            display(Note(f"### {number}. {problem.title}"), problem)


def _standings(events: list[Event]) -> list[Standing]:
    """For each problem of the exercises. Work on one that it replaced counts too."""
    found = []
    for lesson in (*range(1, len(LESSONS)), *PAPERS):
        for id in bank.problems(lesson):
            ids = (id, bank.definitions()[id].replaces)
            found.append(_standing(id, lesson, [event for event in events if event.get("problem") in ids]))
    return found


def _standing(id: str, lesson: int | str, events: list[Event]) -> Standing:
    parts = set(bank.problem(id).contents.parts) if events else set()
    right: dict[tuple[str, int], set[str]] = {}
    helped, solved = set(), {}
    weakness = 0.0
    for event in events:
        sitting = event["student"], event["round"]
        if sitting in solved:
            continue
        weakness += TROUBLE.get(event.get("status") or event["event"], 0)
        if event["event"] == "working":
            helped.add(sitting)
        if event.get("status") == "right":
            right.setdefault(sitting, set()).add(event["part"])
            if right[sitting] >= parts:
                solved[sitting] = sitting not in helped
                weakness *= RELIEF if len(solved) > 1 and solved[sitting] else 1
    started = any(event["event"] != "numbers" for event in events)
    state = (
        "solved" if any(solved.values()) else "solved with help" if solved else "started" if started else "not started"
    )
    done = {round for _, round in solved}
    return Standing(id, lesson, state, weakness, next(n for n in range(-1, -len(done) - 2, -1) if n not in done))


def _mixed(standings: list[Standing], count: int, name: str) -> list[Standing]:
    """The weakest problems, and then their neighbours. Each choice counts against the rest of its lesson."""
    by_lesson: Counter[int | str] = Counter()
    for each in standings:
        by_lesson[each.lesson] += round(each.weakness * 4) + (each.state != "not started")
    taken: Counter[int | str] = Counter()

    def need(each: Standing) -> tuple[float, bool, int, int]:
        claim = (each.weakness + min(by_lesson[each.lesson], 20) / 25) / (1 + taken[each.lesson]) ** 2
        return claim, each.lesson in range(CORE + 1), -taken[each.lesson], lot(name, each.id, each.next_round)

    waiting = [each for each in standings if each.lesson not in PAPERS or each.weakness]
    chosen: list[Standing] = []
    while waiting and len(chosen) < count:
        waiting.remove(each := max(waiting, key=need))
        if bank.problem(each.id).attempt.can_be_redrawn:
            chosen.append(each)
            taken[each.lesson] += 1
    return chosen


def sign_in() -> Student:
    """You, as the exercises remember you. As the last line of a cell it shows a box for your name.

    Your name and your work are kept in my_progress.jsonl, in the notebook's folder, and are sent nowhere.

    Returns
    -------
    a student
        Give it to `cl.problem`. It has `.name`, `.course()`, `.slips()` and `.revision()`.

    Examples
    --------
    >>> student = cl.sign_in()
    >>> p = cl.problem("pumping", student)
    """
    return Student(record_in(Path.cwd()))
