"""What marking leaves behind: a workbook of marks and slips, and a page of feedback for each student."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping
from pathlib import Path

from consol_lib import saving
from consol_lib.teach.marking import Marked, Script

_MARKS = {"right": 1, "wrong": 0, "blank": 0, "unreadable": "?"}


def write(out: Path, marked: Marked, more: Mapping[str, bytes]) -> None:
    """`more` has any other files that belong with the marks, by name."""
    handed_in = {
        f"feedback/{script.student.file_name(place, '.txt')}": script
        for place, script in enumerate(marked.scripts, 1)
        if script.verdicts
    }
    sheets: dict[str, list[list[object]]] = {
        "Marks": [
            ["ID", "Name", "Mark", "Out of", "Status", *(q.code for q in marked.questions)],
            *(_row(marked, s) for s in marked.scripts),
        ],
        "Attention": [["Row", "Student", "Matter", "Detail"], *(list[object](row) for row in marked.attention)],
        "Slips": [["Slip", "Students", "In"], *map(list, _slips(marked))],
        "Questions": [["Question", *(status.capitalize() for status in _MARKS)]],
    }
    for index, question in enumerate(marked.questions):
        counts = Counter(
            script.verdicts[index].status for script in handed_in.values() if question not in script.not_asked
        )
        sheets["Questions"].append([question.code, *(counts[status] for status in _MARKS)])  # type: ignore[index]
    pages = {name: _feedback(marked, script).encode("utf-8-sig") for name, script in handed_in.items()}
    saving.write_all(out, {"marks.xlsx": saving.workbook(sheets), **more, **pages})


def _row(marked: Marked, script: Script) -> list[object]:
    who, count = [script.student.id, script.student.name], len(marked.questions)
    if not script.verdicts:
        return [*who, None, count, "nothing handed in", *[None] * count]
    doubts = ", ".join(
        f"{n} {doubt}" if doubt in ("unreadable", "no unit") else doubt for doubt, n in Counter(script.doubts).items()
    )
    return [
        *who,
        marked.score(script),
        marked.out_of(script),
        f"provisional: {doubts}" if doubts else "final",
        *(
            None if question in script.not_asked else 1 if marked.earns(verdict) else _MARKS[verdict.status]
            for question, verdict in zip(marked.questions, script.verdicts, strict=True)
        ),
    ]


def _slips(marked: Marked) -> list[tuple[str, int, str]]:
    """With the commonest first. A slip that carries through several parts is counted once for each student."""
    students: dict[str, set[int]] = defaultdict(set)
    places: dict[str, dict[str, None]] = defaultdict(dict)
    for number, script in enumerate(marked.scripts):
        for question, verdict in zip(marked.questions, script.verdicts, strict=False):
            if verdict.slip:
                slip = f"{verdict.slip} in {question.code}" if verdict.slip.startswith("option") else verdict.slip
                students[slip].add(number)
                places[slip][question.code] = None
    return sorted(
        ((slip, len(who), ", ".join(places[slip])) for slip, who in students.items()), key=lambda row: -row[1]
    )


def _feedback(marked: Marked, script: Script) -> str:
    total = f"{marked.score(script)} of {marked.out_of(script)} right"
    lines, last = [script.student.label, total + ", until it has been looked at by hand" * bool(script.doubts)], None
    for question, text, verdict in zip(marked.questions, script.typed, script.verdicts, strict=True):
        if question in script.not_asked:
            continue
        if question.definition is not last:
            last = question.definition
            lines += ["", f"{last.title} ({last.id})"]
        lines += [f"  {question.label}: {' '.join(text.split()) or '(blank)'}", f"      {verdict.message}"]
        lines += ["      It earns its mark."] * (verdict.carried and marked.follow_through)
        lines += [f"      To revise: {title}." for title, _ in verdict.revise]
    return "\n".join(lines) + "\n"


def summary(marked: Marked) -> str:
    scripts = [script for script in marked.scripts if script.verdicts]
    mean = sum(marked.score(script) for script in scripts) / max(len(scripts), 1)
    lines = [
        *marked.notes,
        f"Scripts marked: {len(scripts)}. The mean is {mean:.1f} of {max(map(marked.out_of, scripts), default=0)}.",
    ]
    if provisional := sum(bool(script.doubts) for script in scripts):
        lines.append(f"Marks that are provisional: {provisional}.")
    if carried := sum(verdict.carried for script in scripts for verdict in script.verdicts):
        credit = "They earned their marks." if marked.follow_through else "--follow-through gives them their marks."
        lines.append(f"Wrong answers that follow from the student's own earlier ones: {carried}. {credit}")
    if slips := _slips(marked)[:5]:
        lines += ["The commonest slips, by number of students:", *(f"  {count:4d}  {slip}" for slip, count, _ in slips)]
    if matters := Counter(matter for _, _, matter, _ in marked.attention):
        lines += [
            "For you to decide, on the sheet called Attention:",
            *(f"  {count:4d}  {matter}" for matter, count in matters.items()),
        ]
    return "\n".join(lines)
