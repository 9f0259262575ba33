"""Which values are the authors' own, and which other sources can be compared with them."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from functools import cache
from itertools import chain, zip_longest

import numpy as np
import pandas as pd

from sonotherm.config.paper import is_named
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.output.report.deviations import with_status
from sonotherm.output.report.document import Block, Section
from sonotherm.output.tables.table import Table

# Two states are near each other within this share of this work's span, or within the least distance in K, MPa or x.
_NEAR = 0.1
_LEAST_DISTANCE = {col.T: 2.0, col.P: 1.0}
_LEAST_DISTANCE_IN_X = 0.05
_MOST_STATES = 300
# One for each shape of `markers`.
_MOST_MARKERS = 16
_MOST_FOR_A_PROPERTY = 5


def is_own(rows: pd.DataFrame, patterns: Mapping[str, Sequence[str]]) -> Array:
    """For each row, whether the `patterns` of its subject name its source or its file."""
    if not any(patterns.values()):
        return np.zeros(len(rows), bool)
    matches = cache(lambda subject, source, file: is_named(patterns.get(subject, ()), source, file))
    return np.array(list(map(matches, *(rows[name].tolist() for name in ("subject", "source", "file")))), bool)


def own_first(block: Block, names: Collection[str]) -> Block:
    """Return the block with the rows that have one of these names at the top of every table.

    A grouped table has its own order.
    """
    if isinstance(block, Section):
        return replace(block, blocks=[own_first(inner, names) for inner in block.blocks])
    if isinstance(block, Table) and not block.grouped:
        rows = sorted(block.rows, key=lambda row: not any(isinstance(cell, str) and cell in names for cell in row[:3]))
        return replace(block, rows=rows)
    return block


def overlaps(rows: pd.DataFrame) -> dict[str, dict[str, float]]:
    """For each property of this work: by label, the percentage of its states near which that source measured too.

    The largest comes first, and of equal ones that with more values nearby. A source that is nowhere near is left out.
    """
    by_property = {}
    axes = [col.T, col.P, *(name for name in rows if name.startswith("x_"))]
    for name, compared in with_status(rows, "fitted", "check").groupby("property", sort=False):
        ours = compared[compared["is_own"]]
        theirs = compared[~compared["is_own"]]
        if not len(ours):
            continue
        every = -(-len(ours) // _MOST_STATES)
        is_near = np.ones((len(theirs), len(ours.iloc[::every])), bool)
        for axis in axes:
            distance = max(_NEAR * np.ptp(ours[axis].to_numpy()), _LEAST_DISTANCE.get(axis, _LEAST_DISTANCE_IN_X))
            is_near &= np.abs(theirs[axis].to_numpy()[:, None] - ours[axis].to_numpy()[::every]) <= distance
        scores = {}
        for label in dict.fromkeys(theirs["label"][is_near.any(axis=1)].tolist()):
            near = is_near[theirs["label"] == label]
            scores[label] = 100 * float(near.any(axis=0).mean()), int(near.any(axis=1).sum())
        by_property[name] = {label: scores[label][0] for label in sorted(scores, key=scores.__getitem__, reverse=True)}
    return by_property


def marked_labels(
    rows: pd.DataFrame, by_overlap: Mapping[str, Mapping[str, float]], by_share: Mapping[str, Mapping]
) -> list[str]:
    """Return the labels that get a marker: this work's, then for each property the sources that overlap it most.

    `by_share` ranks the sources of a property that this work did not measure.
    """
    ours = rows["label"][rows["is_own"]].tolist()
    rankings = [list(ranking)[:_MOST_FOR_A_PROPERTY] for ranking in {**by_share, **by_overlap}.values()]
    others = filter(None, chain.from_iterable(zip_longest(*rankings)))
    return list(dict.fromkeys([*ours, *others]))[: max(_MOST_MARKERS, len(set(ours)))]
