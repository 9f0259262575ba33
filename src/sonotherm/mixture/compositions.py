"""Grouping rows whose mole fractions differ only slightly."""

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.models.arrays import Array

# In a dilute solution a small absolute step is a large change, so the tolerance is also relative.
_RELATIVE_TOLERANCE = 0.02


def group_compositions(
    rows: pd.DataFrame, fractions: list[str], tolerance: float
) -> tuple[pd.Series, dict[str, Array], list[str]]:
    """A label for each row, such as `-x0.1013`; the composition that each label stands for; and notices.

    Sound speeds are grouped first, and the best-populated compositions lead, because the acoustic method
    needs its isobars to stay together.
    """
    counts = (
        rows.assign(sound=rows["property"] == col.SOUND, total=1)
        .groupby(fractions)[["sound", "total"]]
        .sum()
        .sort_values(["sound", "total"], ascending=False, kind="stable")
    )
    distinct = np.array(counts.index.tolist())
    leader = np.full(len(distinct), -1)
    for i, x in enumerate(distinct):
        if leader[i] < 0:
            close = (np.abs(distinct - x) <= np.minimum(tolerance, _RELATIVE_TOLERANCE * x) + 1e-12).all(axis=1)
            leader[close & (leader < 0)] = i
    centres = {}
    for i in np.unique(leader):
        group = counts[leader == i]
        weights = group["sound"] if group["sound"].any() else group["total"]
        centres[i] = np.average(distinct[leader == i], axis=0, weights=weights).round(12)
    for digits in range(4, 13):
        names = {i: "-x" + "-".join(f"{x:.{digits}f}" for x in centre[:-1]) for i, centre in centres.items()}
        if len(set(names.values())) == len(names):
            break
    label_of = {tuple(x): names[i] for x, i in zip(distinct.tolist(), leader, strict=True)}
    labels = pd.Series([label_of[tuple(x)] for x in rows[fractions].to_numpy().tolist()], rows.index, object)
    merged = sorted(
        ", ".join("/".join(f"{v:.6g}" for v in x[:-1]) for x in sorted(distinct[leader == i].tolist()))
        for i in centres
        if (leader == i).sum() > 1
    )
    notices = [f"These values of {'/'.join(fractions[:-1])} are each treated as one composition: {'; '.join(merged)}."]
    return labels, dict(sorted((names[i], x) for i, x in centres.items())), notices if merged else []


def distinct_compositions(rows: pd.DataFrame, fractions: list[str], tolerance: float) -> Array:
    return np.array(list(group_compositions(rows, fractions, tolerance)[1].values()))
