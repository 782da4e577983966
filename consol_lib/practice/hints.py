"""Hints for one part: the author's, and then some that come from the working itself."""

from __future__ import annotations

from collections.abc import Collection

from consol_lib.practice.calculation import Line
from consol_lib.practice.parts.number import Number
from consol_lib.practice.worksheet import Contents
from consol_lib.working.formulas import latex, tree_of
from consol_lib.working.notation import symbol


def for_part(contents: Contents, name: str, solved: Collection[str]) -> list[str]:
    """Gentlest first. Nothing is said of the steps that lead to the parts in `solved`."""
    hints = [hint for hint in contents.hints if contents.hinted.get(hint, name) == name]
    if not isinstance(part := contents.parts[name], Number):
        return hints
    steps = steps_to(contents, part, solved)
    if len(steps) > 1:
        *first, last = (f"${symbol(line.name)}$" for line in steps)
        hints.append(f"Find these in order: {', '.join(first)}, and then {last}.")
    hints += [f"For ${symbol(line.name)}$: {line.why}" for line in steps if line.why]
    return hints + [_formula(line) for line in steps if line.formula]


def steps_to(contents: Contents, part: Number, solved: Collection[str]) -> list[Line]:
    """The lines that are still to be worked for a part, ending with its own."""
    done = {
        line.name
        for other in map(contents.parts.get, solved)
        if isinstance(other, Number)
        for line in contents.calculation.leading_to(other.line)
    }
    lines = contents.calculation.leading_to(part.line)
    return [line for line in lines if line.is_step and (line.name not in done or line.name == part.line)]


def method_of(line: Line) -> str:
    """A line's reason, and its formula without the numbers, as Markdown."""
    if not line.formula:
        return f"For ${symbol(line.name)}$: {line.why}"
    return f"{line.why}\n\n{_formula(line)}".lstrip()


def _formula(line: Line) -> str:
    return f"$${symbol(line.name)} = {latex(tree_of(line.right_side), {})[0]}$$"
