"""A set's values on a grid, for the fits that are built on it."""

import pandas as pd

from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import sample

_GRID = (14, 15)


def on_grid(fitted: CoefficientSet) -> pd.DataFrame:
    """Every column of a set at states spread evenly over its range."""
    states = sample(fitted.range, *_GRID)
    values = fitted.model.evaluate(states)
    table = pd.DataFrame(fitted.state_columns(states) | {name: values[name] for name in fitted.columns})
    for name, limits in fitted.range.by_column.items():
        table[name] = table[name].where(limits.contains(*states))
    return table
