"""A set with its range and its uncertainty as plain data, which `tape.js` of the report runs.

A tape lists steps, each as `[operation, ...]` with the positions of its operands or with its value. The coefficients
stay symbols in it, so that the page can take the derivatives that U95 needs.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from sonotherm.errors import InputError
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.derived.formulas import FORMULAS, MOLAR_MASS
from sonotherm.models.derived.molar_mass import molar_masses
from sonotherm.models.model import Model, States
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.output.export.code.products import Condensed
from sonotherm.output.export.code.state import SymbolicState
from sonotherm.output.export.code.tracing import Node, needed_for, node


def set_tape(coefficient_set: CoefficientSet) -> dict[str, Any]:
    """The `steps`, and where among them each result stands. The inputs are `T_K`, `p_MPa`, `carbons`, `x0`, `x1`...

    `inside` tells if the state is in range, and `within` if it is in a column's own range. `values` has the columns,
    with the molar mass if that is known. Each error of one standard deviation either moves the coefficients, by a
    row of `factors`, or the columns, by an entry of `errors`.
    """
    state = SymbolicState(coefficient_set, "x{}".format, Condensed)
    symbols = _coefficient_symbols(coefficient_set.model)

    def evaluated(states: States) -> dict[tuple[int | None, str], Node]:
        columns = coefficient_set.model.function(symbols, *states)
        errors = (
            _other_errors(coefficient_set.uncertainty, _TracedModel(columns), states)
            if coefficient_set.uncertainty
            else []
        )
        results: dict[tuple[int | None, str], Node] = {
            (None, name): node(columns[name][0]) for name in coefficient_set.columns
        }
        return results | {(i, name): change for i, error in enumerate(errors) for name, change in error.items()}

    results = state.trace(evaluated)
    results |= {(None, name): mass for name, mass in _molar_mass(coefficient_set, state).items()}
    inside = state.is_in_range
    within = {name: state.is_within(limits) for name, limits in coefficient_set.range.by_column.items()}
    steps, position = _steps([inside, *within.values(), *results.values()])
    groups: dict[int | None, dict[str, int]] = {}
    for (error, name), result in results.items():
        groups.setdefault(error, {})[name] = position[result]
    factors = coefficient_set.uncertainty.factors if coefficient_set.uncertainty else {}
    return {
        "steps": steps,
        "inside": position[inside],
        "within": {name: position[condition] for name, condition in within.items()},
        "values": groups.pop(None),
        "errors": list(groups.values()),
        "coefficients": len(coefficient_set.model.vector),
        "factors": [row for rows in factors.values() for row in rows.tolist()],
    }


@cache
def formulas_tape() -> dict[str, Any]:
    """The derived columns. Its inputs are named as the formulas' arguments."""
    inputs: dict[str, Any] = {
        name: Node("input", value=name) for formula in FORMULAS.values() for name in formula.arguments
    }
    results = {
        name: node(formula.function(*(inputs[argument] for argument in formula.arguments)))
        for name, formula in FORMULAS.items()
    }
    steps, position = _steps(list(results.values()))
    return {
        "steps": steps,
        "values": {name: position[result] for name, result in results.items()},
        "uncertain": {
            name: {source: position[inputs[source]] for source in formula.uncertain}
            for name, formula in FORMULAS.items()
        },
    }


@dataclass(frozen=True)
class _TracedModel:
    """What an `Uncertainty` asks of a model, answered with symbols."""

    columns: Columns

    def evaluate(self, states: States) -> Columns:
        return self.columns

    def response(self, states: States, directions: Array, only: str | None = None) -> Columns:
        along = [Node("numbers", value=direction) for direction in directions.tolist()]
        return {
            name: Condensed.like([[Node("response", (node(values[0]), direction))] for direction in along])
            for name, values in self.columns.items()
        }


def _coefficient_symbols(model: Model) -> Values:
    symbols = Condensed.like([Node("coefficient", value=entry) for entry in enumerate(model.vector.tolist())])
    arrays = {name: symbols[model.positions([name])].reshape(array.shape) for name, array in model.coefficients.items()}
    return {**model.constants, **arrays}


def _other_errors(uncertainty: Uncertainty, model: Any, states: States) -> list[Mapping[str, Node]]:
    """Those that are not in `factors`: what each does to the columns."""
    errors: list[Mapping[str, Node]] = []
    for changes in replace(uncertainty, factors={}).deviations(model, states).values():
        for k in range(max(map(len, changes.values()), default=0)):
            errors.append({name: node(rows[k][0]) for name, rows in changes.items() if k < len(rows)})
    variances = uncertainty.lack_of_fit(model.evaluate(states))
    return errors + [{name: node(variance[0]).sqrt()} for name, variance in variances.items()]


def _molar_mass(coefficient_set: CoefficientSet, state: SymbolicState) -> dict[str, Node]:
    if col.DENSITY not in coefficient_set.columns and col.CP not in coefficient_set.columns:
        return {}
    try:
        return state.trace(lambda states: {MOLAR_MASS: node(np.asarray(molar_masses(coefficient_set, states)[0])[0])})
    except InputError:
        return {}


def _steps(results: list[Node]) -> tuple[list[tuple[Any, ...]], dict[Node, int]]:
    """A constant is written as a bare number."""
    needed = needed_for(results)
    position = dict(zip(needed, range(len(needed)), strict=True))
    steps = [
        (step.operation, *map(position.__getitem__, step.operands))
        if step.operands
        else step.value
        if step.operation == "constant"
        else (step.operation, step.value)
        for step in needed
    ]
    return steps, position
