"""The tables that a fit hands on beside its set."""

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.fitting.engine import Agreement
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import sample

_GRID = (14, 15)


def as_array(values: pd.Series) -> Array:
    """Equal texts become one object, which is quicker to make, to compare and to look up."""
    if not isinstance(values.dtype, pd.StringDtype):
        return values.to_numpy()
    codes, texts = values.factorize(use_na_sentinel=False)
    return texts.to_numpy(object)[codes]


def on_grid(one: CoefficientSet) -> pd.DataFrame:
    """Every column of a set at states spread evenly over its range."""
    states = sample(one.range, *_GRID)
    values = one.model.evaluate(states)
    table = pd.DataFrame(one.state_columns(states) | {name: values[name] for name in one.columns})
    for name, own in one.range.by_column.items():
        table[name] = table[name].where(own.contains(*states))
    return table


def fitted_points(agreement: Agreement, offered: pd.DataFrame) -> pd.DataFrame:
    """The rows meant for a fit. `weight` is 1 over the variance of a point's relative scatter, or 0 if left out."""
    keys = ["property", "source", "file", "line", col.T, col.P, *offered.filter(regex="^x_"), "value"]
    table = offered[keys].rename(columns={"value": "measured"})
    data = agreement.data
    calculated = pd.Series(data.y * np.exp(-agreement.residual), data.index)
    weight = pd.Series(agreement.errors.weights.precision, data.index)
    table = table.assign(calculated=calculated.reindex(table.index), weight=weight.reindex(table.index, fill_value=0))
    table["residual_pct"] = 100 * (1 - table["calculated"] / table["measured"])
    table["status"] = np.where(offered["role"] != "fit", "excluded", np.where(table["weight"], "fitted", "outlier"))
    return table
