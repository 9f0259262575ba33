"""Deviation statistics by source."""

from dataclasses import dataclass

import numpy as np

from sonotherm import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.uncertainty import COVERAGE_FACTOR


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


def statistics(rows: Columns) -> Statistics:
    deviation, u = rows["deviation_pct"], rows["u_pct"]
    combined = np.hypot(COVERAGE_FACTOR * u, rows["model_U95_pct"])
    return Statistics(
        len(deviation),
        float(np.abs(deviation).mean()),
        float(deviation.mean()),
        _rms(deviation),
        float(np.abs(deviation).max()),
        _rms(u),
        100 * float(np.mean(np.abs(deviation) <= combined)),
    )


def where(rows: Columns, which: Array) -> Columns:
    return {name: values[which] for name, values in rows.items()}


def grouped(rows: Columns, *keys: str) -> dict[tuple, Columns]:
    """In the order of first appearance. Plain arrays are used here, as pandas is slow on many small groups."""
    positions: dict[tuple, list[int]] = {}
    for i, key in enumerate(zip(*(rows[name].tolist() for name in keys), strict=True)):
        positions.setdefault(key, []).append(i)
    return {key: where(rows, np.array(found)) for key, found in positions.items()}


def with_status(rows: Columns, *statuses: str) -> Columns:
    return where(rows, np.isin(rows["status"], statuses))


def is_estimated(rows: Columns) -> Array:
    return np.isin(rows["origin"], col.ESTIMATED_ORIGINS)


def count(rows: Columns) -> int:
    return len(rows["status"])


def _rms(values: Array) -> float:
    return float(np.sqrt(np.mean(values**2)))
