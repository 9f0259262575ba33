"""Deviation statistics by source."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np

from sonotherm import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.uncertainty import COVERAGE_FACTOR

Rows = Mapping[str, Array]


class _Selection(Rows):
    """Copies a column only when it is asked for, as most uses need a few of the twenty."""

    def __init__(self, rows: Rows, positions: Array) -> None:
        self.rows, self.positions, self._taken = rows, positions, dict[str, Array]()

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


@dataclass(frozen=True)
class Statistics:
    """In percent. `within` is the share of points inside the combined 95 % uncertainty of data and model."""

    points: int
    mean_abs: float
    bias: float
    rms: float
    largest: float
    u: float
    within: float

    @property
    def is_discordant(self) -> bool:
        return self.within < 75


def statistics(rows: Rows) -> Statistics:
    deviation, u = rows["deviation_pct"], rows["u_pct"]
    size, combined = np.abs(deviation), np.hypot(COVERAGE_FACTOR * u, rows["model_U95_pct"])
    return Statistics(
        len(deviation),
        float(size.sum() / len(size)),
        float(deviation.sum() / len(size)),
        _rms(deviation),
        float(size.max()),
        _rms(u),
        100 * int(np.count_nonzero(size <= combined)) / len(size),
    )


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
    return {key: where(rows, np.array(found)) for key, found in positions.items()}


def with_status(rows: Rows, *statuses: str) -> Rows:
    return where(rows, np.isin(rows["status"], statuses))


def is_estimated(rows: Rows) -> Array:
    return np.isin(rows["origin"], col.ESTIMATED_ORIGINS)


def count(rows: Rows) -> int:
    return len(rows["status"])


def _rms(values: Array) -> float:
    return float(np.sqrt(values @ values / len(values)))
