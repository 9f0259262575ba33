"""What an exported function computes and says, in whichever language."""

import re
import textwrap
from collections.abc import Callable, Iterator, Sequence
from functools import partial, reduce
from typing import Any, NamedTuple

import numpy as np

from sonotherm import columns as col
from sonotherm.errors import InputError
from sonotherm.export import set_tables
from sonotherm.export.code.tracing import Node, apply, node, traced
from sonotherm.models.arguments import SUM_TOLERANCE
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.range import Range, describe_in_full, sample
from sonotherm.registry.check_values import TOLERANCE

WIDTH = 116
_LONGEST_NAME = 40


class Program(NamedTuple):
    """`inside` tells if the state is in the set's range. A value is NaN outside a narrower range of its own."""

    inside: Node
    values: dict[str, Node]


class Check(NamedTuple):
    T: float
    p: float
    z: Any
    column: str
    value: float
    tolerance: float


def program(one: CoefficientSet, fraction: Callable[[int], str]) -> Program:
    """The inputs are named `T_K`, `p_MPa` and `carbons`, and by `fraction` for each component, from 0."""
    T, p, carbons = (traced([Node("input", value=name)]) for name in (col.T, col.P, "carbons"))
    z, valid = None, node(1)
    if one.components:
        x = traced([[Node("input", value=fraction(i)) for i in range(len(one.components))]])
        total = x.sum(axis=1, keepdims=True)
        z, valid = x / total, ((np.abs(total - 1) <= SUM_TOLERANCE) & (x >= 0).all(axis=1))[0, 0]

    def contains(limits: Range) -> Node:
        if not limits.by_carbons:
            return limits.contains(T, p, z)[0]
        each = (((carbons == N) & own.contains(T, p))[0] for N, own in limits.by_carbons.items())
        return reduce(partial(apply, "or"), each)

    def evaluated(z: Any) -> dict[str, Node]:
        columns = one.model.function(one.model.values, T, p, z)
        return {name: node(columns[name][0]) for name in one.columns}

    # An equation picks a member's coefficients by its carbon number, so each member is traced on its own.
    members = list(one.range.by_carbons)
    values = evaluated(np.array(members[-1:], float) if members else z)
    for N in members[:-1]:
        own = evaluated(np.array([N], float))
        values = {name: apply("where", (carbons == N)[0], own[name], rest) for name, rest in values.items()}
    for name, limits in one.range.by_column.items():
        values[name] = apply("where", contains(limits), values[name], np.nan)
    return Program(apply("and", valid, contains(one.range)), values)


def checks(one: CoefficientSet) -> Iterator[Check]:
    """The set's check values. A column with none in its own range gets new ones."""
    stored = one.states_of(one.check_values)
    for name in one.columns:
        limits, values = one.range.of(name), np.array([entry.get(name, np.nan) for entry in one.check_values])
        states, rows = stored, limits.contains(*stored) & np.isfinite(values)
        if not rows.any():
            states = sample(limits, 2, 1)
            values, rows = one.model.column(name, states), one.range.contains(*states)
        tolerance = float(f"{TOLERANCE * np.abs(values[rows]).max(initial=0) + 1e-12:.1g}")
        yield from (_check(states, i, name, values[i], tolerance) for i in np.flatnonzero(rows)[:5])


def comment(one: CoefficientSet, usage: Sequence[str], margin: str, safe: Callable[[str], str] = str) -> str:
    """The head of the file. No character in it can end a line, and `safe` removes what else could end a comment."""
    facts = dict.fromkeys(f"{item}: {value}" for item, value in set_tables.overview(one).rows if item != "Covariance")
    about = [
        f"Range: {describe_in_full(one.range, one.components)}" if text.startswith("Range: ") else text
        for text in facts
    ]
    about += [f"Component {i}: {name}" for i, name in enumerate(one.components, 1)]
    about += dict.fromkeys(f"Source: {entry['source']}" for entry in one.provenance.sources)
    printable = ("".join(c if c.isprintable() else ascii(c)[1:-1] for c in text) for text in about)
    lines = [
        *usage,
        "",
        *(line for text in printable for line in textwrap.wrap(safe(text), WIDTH, subsequent_indent="  ")),
    ]
    return "\n".join(f"{margin} {line}".rstrip() for line in lines)


def function_name(one: CoefficientSet, given: str | None) -> str:
    """By default the set's own, with what a name cannot hold left out."""
    if given is None:
        own = "_".join(re.findall(r"[A-Za-z0-9]+", f"{one.subject} {one.name}"))
        return ("" if own[:1].isalpha() else "liquid_") + own[: _LONGEST_NAME - len("liquid_")].rstrip("_")
    if not is_name(given):
        raise InputError(
            f"--name {given!r} cannot name a function. Begin with a letter, and use at most {_LONGEST_NAME} "
            "ASCII letters, digits and single underscores, as in --name liquid."
        )
    return given


def is_name(text: str) -> bool:
    return bool(re.fullmatch(r"[A-Za-z](_?[A-Za-z0-9])*", text)) and len(text) <= _LONGEST_NAME


def wrapped(statement: str, indent: str, continuation: str = "") -> str:
    lines = textwrap.wrap(statement, WIDTH - len(indent) - 4, break_long_words=False, break_on_hyphens=False)
    return indent + f"{continuation}\n{indent}    ".join(lines)


def _check(states: States, i: int, column: str, value: float, tolerance: float) -> Check:
    z = None if states.z is None else states.z[i].tolist()
    return Check(float(states.T[i]), float(states.p[i]), z, column, float(value), tolerance)
