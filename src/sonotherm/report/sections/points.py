"""Rows of deviations as the points of a plot."""

import numpy as np

from sonotherm import columns as col
from sonotherm.models.arrays import Columns
from sonotherm.report.document import OTHER, OTHER_LABEL, Points
from sonotherm.report.findings import Findings
from sonotherm.report.statistics import count, where

# More than this makes a browser slow, and shows nothing new.
_MOST_POINTS = 6000


def thinned(rows: Columns) -> tuple[Columns, str]:
    """The rows to draw, and a sentence for the caption if those are not all."""
    every = -(-count(rows) // _MOST_POINTS)
    if every <= 1:
        return rows, ""
    kept = (np.arange(count(rows)) % every == 0) | (rows["status"] == "outlier")
    return where(rows, kept), f" One point in {every} is drawn, and every outlier; the tables count all."


def by_source(found: Findings, rows: Columns, x: str, y: str) -> list[Points]:
    """The sources without a marker of their own come first, so that they lie underneath."""
    styles = np.array([found.styles.get(label, OTHER) for label in rows["label"].tolist()], int)
    labels = [*found.styles, OTHER_LABEL]
    return [as_points(labels[style], style, where(rows, styles == style), x, y) for style in np.unique(styles).tolist()]


def as_points(label: str, style: int, rows: Columns, x: str, y: str) -> Points:
    return Points(label, style, rows[x], rows[y], _hover(rows), rows["status"] == "outlier")


def _hover(rows: Columns) -> list[tuple[str, ...]]:
    def each(template: str, *names: str) -> list[str]:
        return list(map(template.format, *(rows[name].tolist() for name in names)))

    fractions = [name for name in rows if name.startswith("x_")]
    x = ", x = " + "/".join(["{:g}"] * len(fractions)) if fractions else ""
    forms = {name: f"{col.label(name)} {{:.7g}} {col.LABELS[name][2]}" for name in set(rows["property"])}
    values = [forms[name].format(v) for name, v in zip(rows["property"], rows["measured"].tolist(), strict=True)]
    statuses = [
        text.replace("_", " ").removesuffix(", +nan %") for text in each("{}, {:+.2g} %", "status", "deviation_pct")
    ]
    places = (
        each("{}/{}, line {}", "subject", "file", "line") if "carbons" in rows else each("{}, line {}", "file", "line")
    )
    labels = rows["source"] if "carbons" in rows else rows.get("label", rows["source"])
    sources = [s if label == s else f"{label}: {s}" for label, s in zip(labels, rows["source"], strict=True)]
    return list(
        zip(sources, each("{:g} K, {:g} MPa" + x, col.T, col.P, *fractions), values, statuses, places, strict=True)
    )
