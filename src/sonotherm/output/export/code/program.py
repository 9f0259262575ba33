"""What an exported function computes and says, in whichever language."""

import re
import textwrap
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from sonotherm.errors import InputError
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.range import describe_in_full, sample
from sonotherm.output.export import set_tables
from sonotherm.output.export.code.state import SymbolicState
from sonotherm.output.export.code.tracing import Node, apply, node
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


def program(coefficient_set: CoefficientSet, fraction: Callable[[int], str]) -> Program:
    """Return the traced arithmetic of a set: whether a state is in range, and the value of each column.

    The inputs are named `T_K`, `p_MPa` and `carbons`, and by `fraction` for each component, from 0.
    """
    state = SymbolicState(coefficient_set, fraction)

    def evaluated(states: States) -> dict[str, Node]:
        columns = coefficient_set.model.function(coefficient_set.model.values, *states)
        return {name: node(columns[name][0]) for name in coefficient_set.columns}

    values = state.trace(evaluated)
    for name, limits in coefficient_set.range.by_column.items():
        values[name] = apply("where", state.is_within(limits), values[name], np.nan)
    return Program(state.is_in_range, values)


def checks(coefficient_set: CoefficientSet) -> Iterator[Check]:
    """The set's check values. A column with none in its own range gets new ones."""
    stored = coefficient_set.states_of(coefficient_set.check_values)
    for name in coefficient_set.columns:
        limits = coefficient_set.range.of(name)
        values = np.array([entry.get(name, np.nan) for entry in coefficient_set.check_values])
        states = stored
        rows = limits.contains(*stored) & np.isfinite(values)
        if not rows.any():
            states = sample(limits, 2, 1)
            values = coefficient_set.model.column(name, states)
            rows = coefficient_set.range.contains(*states)
        tolerance = float(f"{TOLERANCE * np.abs(values[rows]).max(initial=0) + 1e-12:.1g}")
        yield from (_check(states, i, name, values[i], tolerance) for i in np.flatnonzero(rows)[:5])


def comment(
    coefficient_set: CoefficientSet, usage: Sequence[str], margin: str, safe: Callable[[str], str] = str
) -> str:
    """The head of the file. No character in it can end a line, and `safe` removes what else could end a comment."""
    in_full = {"Range": describe_in_full(coefficient_set.range, coefficient_set.components)}
    facts = (
        (item, in_full.get(item, value))
        for item, value in set_tables.overview(coefficient_set).rows
        if item != "Covariance"
    )
    about = list(dict.fromkeys(f"{item}: {value}" for item, value in facts))
    about += [f"Component {i}: {name}" for i, name in enumerate(coefficient_set.components, 1)]
    about += dict.fromkeys(f"Source: {entry['source']}" for entry in coefficient_set.provenance.sources)
    printable = ("".join(c if c.isprintable() else ascii(c)[1:-1] for c in text) for text in about)
    lines = [
        *usage,
        "",
        *(line for text in printable for line in textwrap.wrap(safe(text), WIDTH, subsequent_indent="  ")),
    ]
    return "\n".join(f"{margin} {line}".rstrip() for line in lines)


def function_name(coefficient_set: CoefficientSet, given: str | None) -> str:
    """Return the name of an exported function: the `given` one, if it is valid.

    By default it is the set's own, with what a name cannot hold left out.
    """
    if given is None:
        spelled = "_".join(re.findall(r"[A-Za-z0-9]+", f"{coefficient_set.subject} {coefficient_set.name}"))
        return ("" if spelled[:1].isalpha() else "liquid_") + spelled[: _LONGEST_NAME - len("liquid_")].rstrip("_")
    if not is_name(given):
        raise InputError(
            f"--name {given!r} cannot name a function. Begin with a letter, and use at most {_LONGEST_NAME} "
            "ASCII letters, digits and single underscores, as in --name liquid."
        )
    return given


def is_name(text: str) -> bool:
    """Tell whether a text can name a function.

    It must be short, begin with a letter, and have only ASCII letters, digits and single underscores.
    """
    return bool(re.fullmatch(r"[A-Za-z](_?[A-Za-z0-9])*", text)) and len(text) <= _LONGEST_NAME


def wrapped(statement: str, indent: str, continuation: str = "") -> str:
    """Indent a statement, and break it into lines that fit. Each line but the last ends in `continuation`."""
    lines = textwrap.wrap(statement, WIDTH - len(indent) - 4, break_long_words=False, break_on_hyphens=False)
    return indent + f"{continuation}\n{indent}    ".join(lines)


def _check(states: States, i: int, column: str, value: float, tolerance: float) -> Check:
    z = None if states.z is None else states.z[i].tolist()
    return Check(float(states.T[i]), float(states.p[i]), z, column, float(value), tolerance)
