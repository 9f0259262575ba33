"""Which sources matter: those that are the best evidence over much of the measured area."""

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.output.report.deviations import with_status

_STRIPS = 6


def shares(rows: pd.DataFrame) -> dict[str, dict[str, float]]:
    """For each property, each label's share in percent, the largest first.

    The states are put into cells of T and p, of which the atmospheric isobar has a row of its own. Each cell is
    divided among the labels in it, in proportion to 1/(u² + RMS²). The number of points does not count: they share
    their laboratory's error.
    """
    by_label = {}
    for name, of_property in with_status(rows, "fitted", "check").groupby("property", sort=False):
        labels, of = np.unique(of_property["label"].to_numpy(), return_inverse=True)
        squares = (
            np.nan_to_num(of_property["u_pct"].to_numpy(float)) ** 2 + np.nan_to_num(of_property["deviation_pct"]) ** 2
        )
        weight = np.bincount(of) / np.maximum(np.bincount(of, squares), 1e-18)
        T, p = of_property[col.T].to_numpy(), of_property[col.P].to_numpy()
        cell = _strip(T) * (_STRIPS + 1) + (p > col.ATMOSPHERIC[1]) * (1 + _strip(p))
        cells = np.zeros((cell.max() + 1, len(labels)))
        cells[cell, of] = weight[of]
        cells = cells[cells.any(axis=1)]
        share = 100 * (cells / cells.sum(axis=1, keepdims=True)).mean(axis=0)
        by_label[name] = {labels[i]: float(share[i]) for i in np.argsort(-share, kind="stable")}
    return by_label


def ranked(by_property: dict[str, dict[str, float]]) -> list[str]:
    """The best label of each property, and then the others by their largest share."""
    best = [next(iter(ranked)) for ranked in by_property.values()]
    rest = sorted((item for ranked in by_property.values() for item in ranked.items()), key=lambda item: -item[1])
    return list(dict.fromkeys([*best, *(label for label, _ in rest)]))


def _strip(values: Array) -> Array:
    values = np.nan_to_num(values.astype(float))
    return np.minimum(_STRIPS * (values - values.min()) / max(np.ptp(values), 1e-9), _STRIPS - 1).astype(int)
