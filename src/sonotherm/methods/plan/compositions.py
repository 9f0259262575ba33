"""Grouping rows whose mole fractions differ only slightly."""

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array

# In a dilute solution a small absolute step is a large change, so the tolerance is also relative.
_RELATIVE_TOLERANCE = 0.02


def group_compositions(
    rows: pd.DataFrame, fractions: list[str], tolerance: float
) -> tuple[pd.Series, dict[str, Array]]:
    """A label for each row, such as `-x0.1013`, and the composition that each label stands for.

    Sound speeds are grouped first, and the best-populated compositions lead, because the acoustic method
    needs its isobars to stay together.
    """
    of_rows = np.column_stack([rows[name].to_numpy(float) for name in fractions])
    distinct, of_row, totals = np.unique(of_rows, axis=0, return_inverse=True, return_counts=True)
    of_row = of_row.ravel()
    sounds = np.bincount(of_row, rows["property"] == col.SOUND)
    leader = np.full(len(distinct), -1)
    for i in np.lexsort((-totals, -sounds)):
        if leader[i] < 0:
            x = distinct[i]
            close = (np.abs(distinct - x) <= np.minimum(tolerance, _RELATIVE_TOLERANCE * x) + 1e-12).all(axis=1)
            leader[close & (leader < 0)] = i
    centres = {}
    for i in np.unique(leader):
        group = leader == i
        weights = sounds[group] if sounds[group].any() else totals[group]
        centres[i] = np.average(distinct[group], axis=0, weights=weights).round(12)
    for digits in range(4, 13):
        names = {i: "-x" + "-".join(f"{x:.{digits}f}" for x in centre[:-1]) for i, centre in centres.items()}
        if len(set(names.values())) == len(names):
            break
    labels = pd.Series(np.array([names[i] for i in leader], object)[of_row], rows.index, object)
    return labels, dict(sorted((names[i], x) for i, x in centres.items()))


def merging_notices(rows: pd.DataFrame, fractions: list[str]) -> list[str]:
    """Says which different mole fractions have one label in the column `composition`, if any have."""
    groups = rows.drop_duplicates(fractions).groupby("composition")
    merged = sorted(
        ", ".join("/".join(f"{v:.6g}" for v in x[:-1]) for x in sorted(group[fractions].to_numpy(float).tolist()))
        for _, group in groups
        if len(group) > 1
    )
    notice = f"These values of {'/'.join(fractions[:-1])} are each treated as one composition: {'; '.join(merged)}."
    return [notice] if merged else []
