"""A few states with their values, by which anyone can test an implementation of a set."""

import numpy as np

from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Range, sample

# Relative to a column's largest check value. It leaves room for another processor's rounding.
TOLERANCE = 1e-8


def compute(coefficient_set: CoefficientSet) -> tuple[Entry, ...]:
    """Return a few states of the set with its values there, against which a program can be tested.

    Every column has at least one value, and none outside its own range, where the equation may have no value.
    """
    states = _states(coefficient_set.range)
    table = coefficient_set.state_columns(states)
    values = coefficient_set.model.evaluate(states)
    covered = {name: coefficient_set.range.of(name).contains(*states) for name in coefficient_set.columns}
    return tuple(
        {name: column[i].item() for name, column in table.items()}
        | {name: float(f"{values[name][i]:.12g}") for name in coefficient_set.columns if covered[name][i]}
        for i in range(len(states.T))
    )


def _states(limits: Range) -> States:
    """Five across the range, and one more for each narrower range that holds none of them."""
    grid = sample(limits, 3, 3)
    states = grid.take(np.unique(np.linspace(0, len(grid.T) - 1, 5).round().astype(int)))
    for narrower in limits.by_column.values():
        if not narrower.contains(*states).any():
            candidates = States.joined([sample(narrower, 3, 3), grid])
            is_in_both = narrower.contains(*candidates) & limits.contains(*candidates)
            states = States.joined([states, candidates.take(np.flatnonzero(is_in_both)[:1])])
    return states


def pairs(coefficient_set: CoefficientSet, model: Model) -> dict[str, tuple[np.ndarray, np.ndarray]]:
    """Return the stored check values and what `model` gives for them, by column."""
    computed = model.evaluate(coefficient_set.states_of(coefficient_set.check_values))
    compared = {}
    for name in coefficient_set.columns:
        rows = [i for i, entry in enumerate(coefficient_set.check_values) if name in entry]
        compared[name] = np.array([coefficient_set.check_values[i][name] for i in rows]), computed[name][rows]
    return compared


def missed(coefficient_set: CoefficientSet) -> list[str]:
    """List the columns whose check values the coefficients do not reproduce."""
    return [
        name
        for name, (stored, computed) in pairs(coefficient_set, coefficient_set.model).items()
        if not (np.abs(computed - stored) <= TOLERANCE * np.abs(stored).max(initial=0) + 1e-12).all()
    ]
