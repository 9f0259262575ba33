"""A figure as the data that `plots.js` hands to Plotly."""

import math
from typing import Any

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.output.report import markers
from sonotherm.output.report.document import Plot, Points
from sonotherm.output.report.formulas import as_html


class Texts(dict[str, int]):
    """Numbers each text as it is first asked for."""

    def __missing__(self, text: str) -> int:
        number = len(self)
        self[text] = number
        return number


def plot_spec(plot: Plot, texts: Texts) -> dict[str, Any]:
    """Return the traces and titles from which Plotly draws a plot.

    `meta` names the legend entry that hides a trace. `hover` points into `texts`, which all plots of a page fill.
    """
    traces: list[dict[str, Any]] = []
    if plot.area:
        x, y = map(_short, plot.area)
        traces.append(
            {"x": x, "y": y, "mode": "none", "fill": "toself", "fillcolor": markers.BAND, "hoverinfo": "skip"}
        )
    if plot.area and plot.y_limit and plot.y_centre is None:
        zero = {
            "x": _short(np.array([plot.area[0].min(), plot.area[0].max()])),
            "y": [0, 0],
            "hoverinfo": "skip",
        }
        traces.append(zero | {"mode": "lines", "line": {"color": "#555", "width": 1}})
    for line in plot.lines:
        colour, dashes = markers.line_style(line.style)
        style = {
            "color": colour,
            "width": 1.6,
            "dash": ",".join(f"{length}px" for length in dashes) or "solid",
        }
        traces.append(
            {"x": _short(line.x), "y": _short(line.y), "mode": "lines", "line": style, "meta": line.label}
            | {"text": as_html(line.label), "hoverinfo": "text+x+y"}
        )
    for points in sorted(plot.points, key=lambda points: points.layer):
        traces += _point_traces(plot, points, texts)
    return {
        "traces": traces,
        "x": as_html(plot.x_title),
        "y": as_html(plot.y_title),
        "title": as_html(plot.title),
        "range": plot.y_limit and [plot.at_height(-1.14), plot.at_height(1.14)],
    } | ({"x_range": plot.x_range} if plot.x_range else {})


def _point_traces(plot: Plot, points: Points, texts: Texts) -> list[dict[str, Any]]:
    y, beyond = plot.placed(points)
    marker = markers.marker(points.style)

    # A row at saturation may have no known pressure.
    drawn = np.isfinite(points.x.astype(float)) & np.isfinite(y)
    beyond = beyond & drawn
    is_outlier = points.is_outlier & drawn

    def trace(which: Array, heights: Array = y, **style: Any) -> dict[str, Any]:
        place = {"x": _short(points.x[which]), "y": _short(heights[which])}
        return place | {"mode": "markers", "marker": style, "meta": points.label, "hoverinfo": "skip"}

    symbol = marker.shape + ("" if marker.filled else "-open")
    main = trace(drawn, symbol=symbol, color=marker.colour, size=7 * marker.scale)
    lines = np.asarray(points.hover, object)[drawn]
    hover = np.fromiter(map(texts.__getitem__, lines.ravel().tolist()), int).reshape(lines.shape).tolist()
    traces = [main | {"hoverinfo": "text", "hover": hover}]
    if (bars := plot.bars(points)) is not None:
        traces[0]["error_y"] = {"array": _short(bars[drawn]), "color": marker.colour, "thickness": 0.8, "width": 0}
    if is_outlier.any():
        traces.append(trace(is_outlier, symbol="circle-open", color=markers.OUTLIER, size=15))
    if beyond.any():
        traces[0]["unclipped"] = points.y[drawn].astype(float).round(6).tolist()
        is_above = y > plot.at_height(0)
        arrows = np.where(is_above[beyond], "arrow-up", "arrow-down").tolist()
        traces.append(
            trace(beyond, plot.at_height(np.where(is_above, 1.12, -1.12)), symbol=arrows, color="#000", size=7)
        )
    return traces


def _short(values: Array) -> list[float]:
    """Six digits of the largest value are more than a screen shows."""
    values = np.asarray(values, float)
    largest = np.abs(values[np.isfinite(values)]).max(initial=1e-12)
    return list(values.round(5 - math.floor(math.log10(largest))).tolist())
