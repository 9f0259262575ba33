"""How many values a set was fitted to, and how many it left out. The page and the method paragraph both count so."""

from collections import Counter
from collections.abc import Collection
from typing import NamedTuple

import pandas as pd

from sonotherm.methods.shared.record import EXCLUDED, FITTED, OUTLIER
from sonotherm.models.properties import column_in_sets


class Tally(NamedTuple):
    """`fitted` is by property, and `excluded` by reason. `outside` counts the fitted values that are out of range.

    `sources` have a fitted value. `rejected` are the pairs of source and property that have outliers and no such value.
    """

    fitted: Counter[str]
    outliers: int
    excluded: Counter[str]
    outside: int
    sources: set[str]
    rejected: list[tuple[str, str]]

    @property
    def offered(self) -> int:
        """The number of values that were offered to the fit: fitted, outliers and excluded together."""
        return self.fitted.total() + self.outliers + self.excluded.total()


def tally(record: pd.DataFrame | None, columns: Collection[str]) -> Tally:
    """Count the values in a set's record by their use. `columns` are those that the set gives."""
    if record is None:
        return Tally(Counter(), 0, Counter(), 0, set(), [])
    is_fitted = record["status"] == FITTED
    is_outside = is_fitted & record["property"].map(column_in_sets).isin(columns) & ~record["in_range"].astype(bool)
    is_outlier = record["status"] == OUTLIER
    kept, dropped = (
        set(zip(record["source"][which], record["property"][which], strict=True)) for which in (is_fitted, is_outlier)
    )
    return Tally(
        Counter(record["property"][is_fitted]),
        int(is_outlier.sum()),
        Counter(record["reason"][record["status"] == EXCLUDED]),
        int(is_outside.sum()),
        {source for source, _ in kept},
        sorted(dropped - kept),
    )
