"""Deviation statistics by source."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from sonotherm.models.arrays import Array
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
        """Whether fewer than 75 % of the points lie inside the combined uncertainty."""
        return self.within < 75


def statistics(rows: pd.DataFrame) -> Statistics:
    """Return the statistics of some rows of a deviation table. There must be at least one row."""
    deviation, u = rows["deviation_pct"].to_numpy(), rows["u_pct"].to_numpy()
    size = np.abs(deviation)
    combined = np.hypot(COVERAGE_FACTOR * u, rows["model_U95_pct"].to_numpy())
    return Statistics(
        len(deviation),
        float(size.sum() / len(size)),
        float(deviation.sum() / len(size)),
        _rms(deviation),
        float(size.max()),
        _rms(u),
        100 * int(np.count_nonzero(size <= combined)) / len(size),
    )


def _rms(values: Array) -> float:
    return float(np.sqrt(values @ values / len(values)))
