"""Traced arithmetic as a list of assignments, in the syntax of one language."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from sonotherm.output.export.code.routines import Routine
from sonotherm.output.export.code.tracing import Node, needed_for

# Operators, by how tightly they bind. All else is written as a call, or in brackets of its own.
_BINDING = {"or": 1, "and": 2, "<": 3, "<=": 3, "==": 3, "+": 4, "-": 4, "*": 5, "/": 5}
_TIGHTEST = 6
# MATLAB refuses brackets that are nested more than 32 deep, and people give up long before.
_DEEPEST = 4
_LONGEST = 700


@dataclass(frozen=True)
class Syntax:
    """`forms` has a format for each operation. `assign` writes a statement from a name and an expression.

    `calls` writes the statements of the operations in `routines.py`, from a name, the routine and the operands.
    """

    forms: Mapping[str, str]
    assign: Callable[[str, str], str]
    nan: str
    calls: Mapping[str, Callable[[str, Routine, list[str]], str]] = field(default_factory=dict)


class _Text(NamedTuple):
    code: str
    binding: int = _TIGHTEST
    depth: int = 0


def statements(results: Sequence[Node], syntax: Syntax, prefix: str) -> tuple[list[str], list[str]]:
    """The assignments, and then an expression for each result. What is needed twice is computed once."""
    steps, number = _distinct(results)
    uses = Counter(number[id(operand)] for step in steps for operand in step.operands)
    uses.update(number[id(result)] for result in results)
    lines: list[str] = []
    texts: list[_Text] = []
    for i, step in enumerate(steps):
        name = f"{prefix}{len(lines) + 1}"
        operands = [texts[number[id(operand)]] for operand in step.operands]
        if step.operation in syntax.calls:
            lines.append(syntax.calls[step.operation](name, step.value, [operand.code for operand in operands]))
            texts.append(_Text(name))
            continue
        text = _text(step, operands, syntax)
        is_computed = step.operands and step.operation != "result"
        if is_computed and (uses[i] > 1 or text.depth >= _DEEPEST or len(text.code) > _LONGEST):
            lines.append(syntax.assign(name, text.code))
            text = _Text(name)
        texts.append(text)
    return lines, [texts[number[id(result)]].code for result in results]


def expression(result: Node, syntax: Syntax, longest: int, deepest: int) -> str | None:
    """Return a result as one expression; or None, if that would have more characters or more levels than allowed."""
    texts: dict[int, _Text] = {}
    for step in needed_for([result]):
        text = _text(step, [texts[id(operand)] for operand in step.operands], syntax)
        texts[id(step)] = text
        if len(text.code) > longest or text.depth > deepest:
            return None
    return texts[id(result)].code


def literal(value: float, syntax: Syntax) -> str:
    """Return a number as source code, with every digit. NaN is written as the language has it."""
    return syntax.nan if np.isnan(value) else repr(float(value))


def _distinct(results: Sequence[Node]) -> tuple[list[Node], dict[int, int]]:
    """The nodes that the results need, in order and without repeats, and where each node stands among them."""
    steps: list[Node] = []
    number: dict[int, int] = {}
    seen: dict[tuple[object, ...], int] = {}
    for step in needed_for(results):
        key = (step.operation, repr(step.value), *(number[id(operand)] for operand in step.operands))
        if key not in seen:
            seen[key] = len(steps)
            steps.append(step)
        number[id(step)] = seen[key]
    return steps, number


def _text(step: Node, operands: list[_Text], syntax: Syntax) -> _Text:
    if step.operation == "input":
        return _Text(step.value)
    if step.operation == "constant":
        return _Text(literal(step.value, syntax))
    if step.operation == "result":
        return _Text(f"{operands[0].code}.{step.value}")
    operation = step.operation
    form = syntax.forms[step.operation]
    if operation == "negative":
        return _Text(form.format(_bracketed(operands[0]).code), _BINDING["*"], operands[0].depth + 1)
    if operation not in _BINDING:
        return _Text(form.format(*(text.code for text in operands)), _TIGHTEST, 1 + max(t.depth for t in operands))
    left, right = operands
    binding = _BINDING[operation]
    # Operations keep their order, so that the rounding is that of the package. Compilers ask for (a && b) || c.
    left = left if left.binding >= binding and (operation, left.binding) != ("or", 2) else _bracketed(left)
    right = right if right.binding > binding and (operation, right.binding) != ("or", 2) else _bracketed(right)
    if operation in ("+", "-") and right.code.startswith("-"):
        form = syntax.forms["-" if operation == "+" else "+"]
        right = right._replace(code=right.code[1:])
    elif right.code.startswith("-"):
        right = _bracketed(right)
    return _Text(form.format(left.code, right.code), binding, max(left.depth, right.depth))


def _bracketed(text: _Text) -> _Text:
    return text if text.code.isidentifier() else _Text(f"({text.code})", _TIGHTEST, text.depth + 1)
