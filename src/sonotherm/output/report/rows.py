"""Selecting and grouping the rows of a report's table, which are plain arrays by column."""

from collections.abc import Iterator, Mapping

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array

Rows = Mapping[str, Array]


class _Selection(Rows):
    """Copies a column only when it is asked for, as most uses need a few of the twenty."""

    def __init__(self, rows: Rows, positions: Array) -> None:
        self.rows = rows
        self.positions = positions
        self._taken: dict[str, Array] = {}

    def __getitem__(self, name: str) -> Array:
        if name not in self._taken:
            self._taken[name] = self.rows[name][self.positions]
        return self._taken[name]

    def __contains__(self, name: object) -> bool:
        return name in self.rows

    def __iter__(self) -> Iterator[str]:
        return iter(self.rows)

    def __len__(self) -> int:
        return len(self.rows)


def where(rows: Rows, which: Array) -> Rows:
    positions = np.flatnonzero(which) if which.dtype == bool else which
    if isinstance(rows, _Selection):
        return _Selection(rows.rows, rows.positions[positions])
    return _Selection(rows, positions)


def grouped(rows: Rows, *keys: str) -> dict[tuple, Rows]:
    """In the order of first appearance. Plain arrays are used here, as pandas is slow on many small groups."""
    positions: dict[tuple, list[int]] = {}
    for i, key in enumerate(zip(*(rows[name].tolist() for name in keys), strict=True)):
        positions.setdefault(key, []).append(i)
    return {key: where(rows, np.array(at)) for key, at in positions.items()}


def with_status(rows: Rows, *statuses: str) -> Rows:
    return where(rows, np.isin(rows["status"], statuses))


def is_estimated(rows: Rows) -> Array:
    return np.isin(rows["origin"], col.ESTIMATED_ORIGINS)


def count(rows: Rows) -> int:
    return len(rows["status"])
