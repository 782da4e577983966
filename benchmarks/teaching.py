"""Sheets, keys and marking for 30 students and for 300, and marking against nbgrader on the same problems."""

from __future__ import annotations

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import consol_lib as cl
from tests.teach.nbgrading import nbgrader, submit

PROBLEMS = ["wide-fill", "two-hand-formulas", "clay-history"]


def consol(*arguments: object) -> float:
    """The seconds that the command takes, start-up included."""
    start = time.perf_counter()
    command = [
        sys.executable,
        "-c",
        "import sys; from consol_lib.cli import main; sys.exit(main())",
        *map(str, arguments),
    ]
    subprocess.run(command, check=True, capture_output=True)
    return time.perf_counter() - start


def ours(folder: Path, count: int) -> tuple[float, float]:
    (folder / "class.csv").write_text("ID\n" + "".join(f"s{number:04d}\n" for number in range(count)))
    common = ["--class", folder / "class.csv", "--out", folder / f"class-of-{count}"]
    return consol("sheet", "--problems", *PROBLEMS, *common), consol("mark", common[-1] / "answers.xlsx", *common)


def theirs(folder: Path, count: int) -> float:
    consol("nbgrader", folder, "sheet", "--problems", *PROBLEMS)
    nbgrader(folder, "generate_assignment", "sheet")
    for student in (f"s{number:04d}" for number in range(count)):
        answers = {name: repr(str(value)) for id in PROBLEMS for name, value in cl.problem(id, student).answers.items()}
        submit(folder, "sheet", student, answers)
    start = time.perf_counter()
    nbgrader(folder, "autograde", "sheet")
    return time.perf_counter() - start


def main(folder: Path) -> None:
    small, large = ours(folder, 30), ours(folder, 300)
    print("| Task | 30 students (s) | 300 students (s) | Ratio |\n|---|---|---|---|")
    for task, few, many in zip(("Sheets and keys", "Marking"), small, large, strict=True):
        print(f"| {task} | {few:.1f} | {many:.1f} | {many / few:.1f} |")
    each = theirs(folder / "nbgrader", 30) / 30
    for count, (_, seconds) in ((30, small), (300, large)):
        print(
            f"In a class of {count}: {1000 * seconds / count:.1f} ms a student against nbgrader's {each:.2f} s, or "
            f"{each * count / seconds:.0f} times"
        )


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(Path(scratch))
