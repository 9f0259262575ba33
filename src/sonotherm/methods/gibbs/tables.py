"""From the vector of a smooth fit to the tables of a set, and its covariance to a few rows."""

from collections.abc import Mapping

import numpy as np

from sonotherm.methods.gibbs.design import Terms
from sonotherm.models.arrays import Array, Values
from sonotherm.models.model import Model
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import principal_directions, rounded

# The share of the variance that may be lost, for any property at any state, to keep a set's file small.
_DISPENSABLE_VARIANCE = 0.01
_DIGITS = 5
_GRID = (13, 6)


def as_tables(terms: Terms, equation: str, constants: Values, vector: Array, active: Array) -> tuple[Model, Array]:
    """The model with the `active` coefficients of a fit, and how each of them (down) stands in its vector (across).

    Each table is as small as its coefficients allow.
    """
    cells = [(row, cell) for row, position in enumerate(active) for cell in terms.cells(position)]
    shapes: dict[str, Array] = {}
    for _, cell in cells:
        shapes[cell.table] = np.maximum(shapes.get(cell.table, 0), np.add(cell.indices, 1))
    empty = Model(equation, {name: np.zeros(shape) for name, shape in shapes.items()}, constants)
    positions = empty.with_vector(np.arange(len(empty.vector))).coefficients
    placement = np.zeros((len(active), len(empty.vector)))
    for row, cell in cells:
        placement[row, int(positions[cell.table][cell.indices])] = cell.weight
    return empty.with_vector(vector[active] @ placement), placement


def principal_factors(factors: Mapping[str, Array], model: Model, limits: Range) -> dict[str, Array]:
    """For each cause, the few combinations of its errors that carry their effect, with negligible digits cut."""
    columns = model.columns(sample(limits, 1, 1))
    distinct = {repr(limits.of(name)): limits.of(name) for name in columns}
    stacked = np.vstack(list(factors.values()))
    parts = []
    for part in distinct.values():
        changes = model.response(sample(part, *_GRID), stacked)
        parts += [changes[name] for name in columns if limits.of(name) == part]
    return principal_rows(factors, np.hstack(parts))


def principal_rows(factors: Mapping[str, Array], effects: Array) -> dict[str, Array]:
    """The fewest combinations of each cause's rows that carry their effect on some results.

    `effects` has a row for each row of the factors, with its changes of those results (across).
    """
    effects = np.nan_to_num(effects)
    total = np.linalg.norm(effects, axis=0)
    shares = effects / np.maximum(total, 1e-9 * np.median(total) + 1e-300)
    ends = np.cumsum([len(factor) for factor in factors.values()])
    return {
        cause: rounded(principal_directions(rows, _DISPENSABLE_VARIANCE) @ factor, _DIGITS)
        for (cause, factor), rows in zip(factors.items(), np.split(shares, ends[:-1]), strict=True)
    }
