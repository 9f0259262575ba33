"""A few states with their values, by which anyone can test an implementation of a set."""

import numpy as np

from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import Model
from sonotherm.models.provenance import Entry
from sonotherm.models.range import sample

# Relative to a column's largest check value. It leaves room for another processor's rounding.
TOLERANCE = 1e-8


def compute(one: CoefficientSet) -> tuple[Entry, ...]:
    states = sample(one.range, 3, 3)
    states = states.take(np.unique(np.linspace(0, len(states.T) - 1, 5).round().astype(int)))
    table, values = one.state_columns(states), one.model.evaluate(states)
    covered = {name: one.range.of(name).contains(*states) for name in one.columns}
    return tuple(
        {name: column[i].item() for name, column in table.items()}
        | {name: float(f"{values[name][i]:.12g}") for name in one.columns if covered[name][i] or i == 0}
        for i in range(len(states.T))
    )


def pairs(one: CoefficientSet, model: Model) -> dict[str, tuple[np.ndarray, np.ndarray]]:
    """For each column, the stored check values and what `model` gives for them."""
    computed, found = model.evaluate(one.states_of(one.check_values)), {}
    for name in one.columns:
        rows = [i for i, entry in enumerate(one.check_values) if name in entry]
        found[name] = np.array([one.check_values[i][name] for i in rows]), computed[name][rows]
    return found


def missed(one: CoefficientSet) -> list[str]:
    """The columns whose check values the coefficients do not reproduce."""
    return [
        name
        for name, (stored, computed) in pairs(one, one.model).items()
        if not (np.abs(computed - stored) <= TOLERANCE * np.abs(stored).max(initial=0) + 1e-12).all()
    ]
