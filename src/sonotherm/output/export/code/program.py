"""What an exported function computes and says, in whichever language."""

import re
import textwrap
from collections.abc import Callable, Iterator, Sequence
from functools import partial, reduce
from typing import Any, NamedTuple

import numpy as np

from sonotherm.errors import InputError
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.derived.formulas import FORMULAS
from sonotherm.models.model import States
from sonotherm.models.range import describe_in_full, sample
from sonotherm.output.export import set_tables
from sonotherm.output.export.code.state import SymbolicState
from sonotherm.output.export.code.tracing import Node, apply, node
from sonotherm.output.export.inversion import LARGEST_MISS_MPA, gives_pressure
from sonotherm.registry.check_values import TOLERANCE

WIDTH = 116
_LONGEST_NAME = 40


class Check(NamedTuple):
    """`given` is the pressure; or the density, if the `column` is the pressure."""

    T: float
    given: float
    z: Any
    column: str
    value: float
    tolerance: float


def exported_columns(coefficient_set: CoefficientSet) -> list[str]:
    """Return the columns that a program gives: the set's own, and the bulk moduli that follow from them."""
    moduli = [name for name in (col.BULK_MODULUS_T, col.BULK_MODULUS_S) if name in coefficient_set.derived_columns]
    return [*coefficient_set.columns, *moduli]


def own_columns(coefficient_set: CoefficientSet, names: Sequence[str], states: States) -> dict[str, Node]:
    """Return the traced arithmetic of some columns of the set's equation, at a symbolic state."""
    columns = coefficient_set.model.function(coefficient_set.model.values, *states)
    return {name: node(columns[name][0]) for name in names}


def is_predicted(coefficient_set: CoefficientSet, state: SymbolicState, column: str) -> Node:
    """Return the traced condition that the column is predicted at the state."""
    ranges = coefficient_set.measured_ranges(column)
    if ranges is None:
        return node(True)
    return apply("not", reduce(partial(apply, "and"), map(state.is_within, ranges), node(True)))


def checks(coefficient_set: CoefficientSet) -> Iterator[Check]:
    """The set's check values, with the bulk moduli and the pressures that follow from them."""
    own = {name: list(_own_checks(coefficient_set, name)) for name in coefficient_set.columns}
    for name in exported_columns(coefficient_set):
        if name in own:
            yield from own[name]
            continue
        (part,) = FORMULAS[name].arguments
        for check in own[part][:1]:
            value, moved = map(FORMULAS[name].function, np.array([check.value, check.value + check.tolerance]))
            yield check._replace(column=name, value=float(value), tolerance=float(f"{abs(moved - value):.1g}"))
    for check in own[col.DENSITY] if gives_pressure(coefficient_set) else ():
        # A stored density is rounded, which could put its pressure outside the range.
        state = States(np.array([check.T]), np.array([check.given]), None if check.z is None else np.array([check.z]))
        density = float(coefficient_set.model.column(col.DENSITY, state)[0])
        yield Check(check.T, density, check.z, col.P, check.given, LARGEST_MISS_MPA)


def _own_checks(coefficient_set: CoefficientSet, name: str) -> Iterator[Check]:
    """A column with no check values in its own range gets new ones."""
    limits = coefficient_set.range.of(name)
    states = coefficient_set.states_of(coefficient_set.check_values)
    values = np.array([entry.get(name, np.nan) for entry in coefficient_set.check_values])
    rows = limits.contains(*states) & np.isfinite(values)
    if not rows.any():
        states = sample(limits, 2, 1)
        values = coefficient_set.model.column(name, states)
        rows = coefficient_set.range.contains(*states)
    tolerance = float(f"{TOLERANCE * np.abs(values[rows]).max(initial=0) + 1e-12:.1g}")
    yield from (_check(states, i, name, values[i], tolerance) for i in np.flatnonzero(rows)[:5])


def moles_in_solution(coefficient_set: CoefficientSet, molality: Callable[[int], str]) -> list[str]:
    """Return the code for the moles of each component with a kilogram of the solvent, in the components' order.

    `molality` gives the code for that of a solute, from its place among the solutes, counted from 0.
    """
    solutes = coefficient_set.solutes
    return [
        molality(solutes.index(name)) if name in solutes else repr(coefficient_set.mixture.moles_per_kg(name))
        for name in coefficient_set.components
    ]


def molality_note(coefficient_set: CoefficientSet) -> list[str]:
    """Return the line of a file's head that says what m holds. Only a solution has one."""
    numbers = [str(coefficient_set.components.index(name) + 1) for name in coefficient_set.solutes]
    if len(numbers) > 1:
        return [f"m holds the molalities of the components {', '.join(numbers)}, in this order, in mol/kg."]
    return [f"m holds the molality of component {number}, in mol/kg." for number in numbers]


def out_of_range_note(*, extrapolate: bool) -> list[str]:
    """Return the lines of a file's head that say what it gives outside the range."""
    if not extrapolate:
        return ["Out of range, a value is NaN."]
    return [
        "THIS FILE EXTRAPOLATES. Outside the range it gives what `sonotherm eval --extrapolate` gives, and NaN where",
        "that refuses. The phase is not checked: the real liquid may freeze or boil there.",
    ]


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
