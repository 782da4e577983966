"""One line of a calculation sheet: the formula, the numbers put in, and the result.

All three come from one syntax tree, so they cannot disagree. The formula is parsed and walked, never run.
"""

from __future__ import annotations

import ast
import operator
import re
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np
import pint
from IPython.display import display

from consol_lib import arguments
from consol_lib.display.notation import number_and_unit, symbol
from consol_lib.display.numbers import written
from consol_lib.errors import InputError
from consol_lib.units import Q, Quantity, registry

_OPERATORS: dict[type, Callable[[Any, Any], Any]] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: operator.pow,
}
_FUNCTIONS: dict[str, tuple[Callable[[Any], Any], str]] = {
    "sqrt": (np.sqrt, r"\sqrt{%s}"),
    "exp": (np.exp, r"\exp\left(%s\right)"),
    "ln": (np.log, r"\ln\left(%s\right)"),
    "log10": (np.log10, r"\log_{10}\left(%s\right)"),
    "sin": (np.sin, r"\sin\left(%s\right)"),
    "atan": (lambda x: np.arctan(x).magnitude * _plain(1), r"\arctan\left(%s\right)"),
}
# How tightly a piece of a formula holds together, which decides where brackets go.
_SUM, _PRODUCT, _POWER, _ATOM = range(4)


def step(formula: str, unit: str | None = None, /, **values: object) -> Quantity | float:
    """Show and return one step: `step("t = Tv * Hdr**2 / cv", "yr", Tv=0.848, Hdr="3 m", cv="2 m2/yr")`.

    The result is in `unit`, or is a plain number if none is given. It is shown to three figures and returned
    in full. A formula may use + - * / **, pi, sqrt, exp, ln, log10, sin and atan.
    """
    name, tree = _parse(formula)
    given = {key: _given(value, key) for key, value in values.items()}
    try:
        with np.errstate(all="raise", under="ignore"):
            answer = _evaluate(tree, {"pi": _plain(np.pi), **given})
    except pint.DimensionalityError as error:
        raise InputError(f"The units in {formula!r} do not fit together. {error}.") from None
    except ArithmeticError:
        raise InputError(
            f"{formula!r} has no value with these numbers: look for a division by zero, "
            "or the root or logarithm of a negative number."
        ) from None
    wanted = Q(1, unit).units if unit else registry.dimensionless
    if not answer.is_compatible_with(wanted):
        asked = f"which cannot be put in {unit}" if unit else "so give the unit that you want after the formula"
        raise InputError(f"{formula!r} comes out in {answer.units or 'no unit'}, {asked}.")
    answer = registry.Quantity(float(answer.m_as(wanted)), wanted)

    stages = [_latex(tree, {})[0], _latex(tree, given)[0], number_and_unit(answer, 3, trim=False)]
    # Roughly the room that one line would take: markup takes none, and an operator that of two letters.
    printed = re.sub(r"\\[a-z]+|[{}_^\\ ,]", "", re.sub(r"\\times|[-+]", "xx", "".join(stages)))
    joint = r" \\ &= " if len(printed) > 68 else " = "
    maths = rf"\begin{{aligned}} {symbol(name)} &= {joint.join(dict.fromkeys(stages))} \end{{aligned}}"
    display({"text/latex": rf"$\displaystyle {maths}$", "text/plain": f"{name} = {written(answer)}"}, raw=True)
    return answer if unit else float(answer.magnitude)


def _parse(formula: str) -> tuple[str, ast.expr]:
    try:
        statements = ast.parse(formula.strip()).body
    except (SyntaxError, ValueError, AttributeError):
        statements = []
    match statements:
        case [ast.Assign(targets=[ast.Name(id=name)], value=tree)]:
            return name, tree
    raise InputError(f"{formula!r} is not a formula. Write a name, an equals sign and Python: 'A = B * L'.")


def _plain(number: float) -> Quantity:
    quantity: Quantity = registry.Quantity(np.float64(number))
    return quantity


def _given(value: object, name: str) -> Quantity:
    try:
        quantity = Q(value) if isinstance(value, str | pint.Quantity) else None
    except InputError as error:
        raise InputError(f"{name}: {error}") from None
    size = arguments.plain(value if quantity is None else quantity.magnitude, name)
    if size.ndim or not np.isfinite(size):
        raise InputError(f"{name} = {value}, but a step takes one finite value for each name.")
    given: Quantity = _plain(float(size)) * (1 if quantity is None else quantity.units)
    return given


def _evaluate(node: ast.expr, values: Mapping[str, Quantity]) -> Any:
    match node:
        case ast.Constant(value=int() | float() as number):
            return _plain(number)
        case ast.Name(id=name) if name in values:
            return values[name]
        case ast.Name(id=name):
            raise InputError(f"The formula uses {name}, which has no value. Add {name}=... after it.")
        case ast.UnaryOp(op=ast.USub(), operand=operand):
            return -_evaluate(operand, values)
        case ast.BinOp(left=left, op=op, right=right) if type(op) in _OPERATORS:
            return _OPERATORS[type(op)](_evaluate(left, values), _evaluate(right, values))
        case ast.Call(func=ast.Name(id=name), args=[argument], keywords=[]) if name in _FUNCTIONS:
            return _FUNCTIONS[name][0](_evaluate(argument, values))
    raise InputError(
        f"A step cannot work out {ast.unparse(node)!r}. It knows + - * /, ** for a power, and {', '.join(_FUNCTIONS)}."
    )


def _latex(node: Any, values: Mapping[str, Quantity]) -> tuple[str, int]:
    """A formula that `_evaluate` has accepted, with numbers in place of the names in `values`."""

    def part(child: ast.expr, needs: int = _SUM) -> str:
        text, holds = _latex(child, values)
        return text if holds >= needs else rf"\left({text}\right)"

    if isinstance(node, ast.Name) and node.id not in values:
        return symbol(node.id), _ATOM
    if isinstance(node, ast.Name | ast.Constant):
        value = _evaluate(node, values)
        # One figure more than the result, so that a calculator reproduces it.
        text = number_and_unit(value, 4 if isinstance(node, ast.Name) else 10, trim=True)
        return text, _SUM if value.magnitude < 0 else _PRODUCT if "\\" in text else _ATOM
    if isinstance(node, ast.UnaryOp):
        return "-" + part(node.operand, _PRODUCT), _SUM
    if isinstance(node, ast.Call):
        return _FUNCTIONS[ast.unparse(node.func)][1] % part(node.args[0]), _POWER
    match node.op:
        case ast.Div():
            return rf"\frac{{{part(node.left)}}}{{{part(node.right)}}}", _POWER
        case ast.Pow():
            base = part(node.left, _ATOM)
            # A prime is a superscript already, and LaTeX allows only one.
            return ("{%s}^{%s}" if "'" in base else "%s^{%s}") % (base, part(node.right)), _POWER
        case ast.Mult():
            left = part(node.left, _SUM if isinstance(node.left, ast.UnaryOp) else _PRODUCT)
            right = part(node.right, _PRODUCT)
            needs_sign = values or right[0].isdigit()
            return left + (r" \times " if needs_sign else r"\,") + right, _SUM if left[0] == "-" else _PRODUCT
    return (
        f"{part(node.left)} {'+' if isinstance(node.op, ast.Add) else '-'} {part(node.right, _PRODUCT)}",
        _SUM,
    )
