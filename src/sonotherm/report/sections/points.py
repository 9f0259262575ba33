"""Rows of deviations as the points of a plot."""

import numpy as np

from sonotherm.report.document import OTHER, OTHER_LABEL, Points
from sonotherm.report.findings import Findings
from sonotherm.report.hover import hover_lines
from sonotherm.report.rows import Rows, count, where

# More than this makes a browser slow, and shows nothing new.
_MOST_POINTS = 6000


def thinned(rows: Rows) -> tuple[Rows, str]:
    """The rows to draw, and a sentence for the caption if those are not all."""
    every = -(-count(rows) // _MOST_POINTS)
    if every <= 1:
        return rows, ""
    kept = (np.arange(count(rows)) % every == 0) | (rows["status"] == "outlier")
    return where(rows, kept), f" One point in {every} is drawn, and every outlier; the tables count all."


def by_source(found: Findings, rows: Rows, x: str, y: str) -> list[Points]:
    """The sources without a marker of their own come first, so that they lie underneath."""
    styles = np.array([found.styles.get(label, OTHER) for label in rows["label"].tolist()], int)
    labels = [*found.styles, OTHER_LABEL]
    return [as_points(labels[style], style, where(rows, styles == style), x, y) for style in np.unique(styles).tolist()]


def as_points(label: str, style: int, rows: Rows, x: str, y: str) -> Points:
    hover = rows["hover"] if "hover" in rows else hover_lines(rows)
    return Points(label, style, rows[x], rows[y], hover, rows["status"] == "outlier")
