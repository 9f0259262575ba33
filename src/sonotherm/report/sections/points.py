"""Rows of deviations as the points of a plot."""

import numpy as np

from sonotherm import columns as col
from sonotherm.models.arrays import Columns
from sonotherm.report.document import Points
from sonotherm.report.findings import Findings
from sonotherm.report.statistics import count, grouped, where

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
    groups = sorted(grouped(rows, "label").items(), key=lambda item: found.styles[item[0][0]])
    return [as_points(label, found.styles[label], own, x, y) for (label,), own in groups]


def as_points(label: str, style: int, rows: Columns, x: str, y: str) -> Points:
    return Points(label, style, rows[x], rows[y], _hover(rows), rows["status"] == "outlier")


def _hover(rows: Columns) -> list[list[str]]:
    fractions = [rows[name] for name in rows if name.startswith("x_")]
    lines = []
    for i in range(count(rows)):
        name, deviation = rows["property"][i], rows["deviation_pct"][i]
        state = f"{rows[col.T][i]:g} K, {rows[col.P][i]:g} MPa"
        if fractions:
            state += ", x = " + "/".join(f"{x[i]:g}" for x in fractions)
        value = f"{col.label(name)} {rows['measured'][i]:.7g} {col.LABELS[name][2]}"
        status = rows["status"][i].replace("_", " ") + (f", {deviation:+.2g} %" if np.isfinite(deviation) else "")
        folder = f"{rows['subject'][i]}/" if "carbons" in rows else ""
        lines.append([rows["source"][i], state, value, status, f"{folder}{rows['file'][i]}, line {rows['line'][i]}"])
    return lines
