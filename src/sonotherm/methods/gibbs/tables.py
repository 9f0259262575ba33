"""From the vector of a smooth fit to the tables of a set, and its covariance to a few rows."""

from collections.abc import Mapping

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.models.model import Model
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import principal_directions, rounded

# The share of the variance that may be lost, for any property at any state, to keep a set's file small.
_DISPENSABLE_VARIANCE = 0.01
_DIGITS = 5


class Tables:
    """Where each active coefficient stands in the tables of a model. A table is as small as its coefficients allow.

    `names` gives the table of each coefficient of the fit's vector, and `places` its indices in that table.
    """

    def __init__(self, names: list[str], places: list[tuple[int, ...]], active: Array) -> None:
        self._active = active
        self._shapes: dict[str, tuple[int, ...]] = {}
        self._positions = np.empty(len(active), int)
        size = 0
        for name in dict.fromkeys(names[n] for n in active):
            members = [m for m, n in enumerate(active) if names[n] == name]
            indices = np.transpose([places[active[m]] for m in members])
            shape = tuple((indices.max(axis=1) + 1).tolist())
            self._shapes[name] = shape
            self._positions[members] = size + np.ravel_multi_index(tuple(indices), shape)
            size += int(np.prod(shape))
        self._size = size

    def model(self, equation: str, vector: Array, constants: Mapping) -> Model:
        empty = Model(equation, {name: np.zeros(shape) for name, shape in self._shapes.items()}, constants)
        return empty.with_vector(self.placed(vector[None, self._active])[0])

    def placed(self, rows: Array) -> Array:
        """Rows over the active coefficients, as rows over the model's vector."""
        placed = np.zeros((len(rows), self._size))
        placed[:, self._positions] = rows
        return placed


def principal_factors(
    factors: Mapping[str, Array], model: Model, limits: Range, grid: tuple[int, int] = (13, 6)
) -> dict[str, Array]:
    """For each cause, the few combinations of its errors that carry their effect, with negligible digits cut."""
    columns = model.columns(sample(limits, 1, 1))
    distinct = {repr(limits.of(name)): limits.of(name) for name in columns}
    stacked = np.vstack(list(factors.values()))
    parts = []
    for part in distinct.values():
        changes = model.response(sample(part, *grid), stacked)
        parts += [changes[name] for name in columns if limits.of(name) == part]
    return principal_rows(factors, np.hstack(parts))


def principal_rows(factors: Mapping[str, Array], effects: Array) -> dict[str, Array]:
    """`effects` has a row for each row of the factors, with its changes of some results (across)."""
    effects = np.nan_to_num(effects)
    total = np.linalg.norm(effects, axis=0)
    shares = effects / np.maximum(total, 1e-9 * np.median(total) + 1e-300)
    ends = np.cumsum([len(factor) for factor in factors.values()])
    return {
        cause: rounded(principal_directions(rows, _DISPENSABLE_VARIANCE) @ factor, _DIGITS)
        for (cause, factor), rows in zip(factors.items(), np.split(shares, ends[:-1]), strict=True)
    }
