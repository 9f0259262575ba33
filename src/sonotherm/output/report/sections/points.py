"""Rows of deviations as the points of a plot."""

from bisect import bisect
from itertools import compress

import numpy as np
import pandas as pd

from sonotherm.models.arrays import Array
from sonotherm.output.report.document import OTHER, OTHER_LABEL, THIS_WORK, Points
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.hover import hover_lines

# More than this makes a browser slow, and shows nothing new.
_MOST_POINTS = 6000


def thinned(rows: pd.DataFrame) -> tuple[pd.DataFrame, str]:
    """The rows to draw, and a sentence for the caption if those are not all."""
    if len(rows) <= _MOST_POINTS:
        return rows, ""
    _, source, sizes = np.unique(rows["source"].to_numpy(str), return_inverse=True, return_counts=True)
    # The same limit for every source, so that a small one stays whole and can be shown alone.
    limit = max(bisect(range(_MOST_POINTS), _MOST_POINTS, key=lambda n: np.minimum(sizes, n).sum()) - 1, 1)
    kept = rows["status"].to_numpy() == "outlier"
    for i, size in enumerate(sizes):
        kept[np.flatnonzero(source == i)[np.linspace(0, size - 1, min(size, limit)).astype(int)]] = True
    return rows[kept], f" At most {limit:,} points of a source are drawn, and every outlier; the tables count all."


def by_source(findings: Findings, rows: pd.DataFrame, x: str, y: str) -> list[Points]:
    """A group of points for each marker."""
    styles = np.array([findings.styles.get(label, OTHER) for label in rows["label"].tolist()], int)
    labels = {style: label for label, style in findings.styles.items()}
    # A series has a marker for each member, whoever measured it.
    labels |= {THIS_WORK + n: f"{label}, this work" if findings.members else label for n, label in labels.items()}
    labels[OTHER] = OTHER_LABEL
    styles[rows["is_own"].to_numpy() & (styles != OTHER)] += THIS_WORK
    whole = as_points("", OTHER, rows, x, y)
    return [_part(whole, labels[style], style, styles == style) for style in np.unique(styles).tolist()]


def _part(points: Points, label: str, style: int, which: Array) -> Points:
    hover = list(compress(points.hover, which))
    return Points(label, style, points.x[which], points.y[which], hover, points.is_outlier[which])


def as_points(label: str, style: int, rows: pd.DataFrame, x: str, y: str) -> Points:
    """Return the columns `x` and `y` of the rows as the points of a plot, with their hover text and outliers marked."""
    hover = (rows["hover"] if "hover" in rows else hover_lines(rows)).tolist()
    return Points(label, style, rows[x].to_numpy(), rows[y].to_numpy(), hover, rows["status"].to_numpy() == "outlier")
