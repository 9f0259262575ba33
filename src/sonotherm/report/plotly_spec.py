"""A figure as the data that `report.js` hands to Plotly."""

import textwrap
from html import escape
from typing import Any

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.report import markers
from sonotherm.report.document import Plot, Points, Title

_HOVER_WIDTH = 44


def plot_spec(plot: Plot) -> dict[str, Any]:
    """`meta` names the legend entry that hides a trace."""
    traces: list[dict[str, Any]] = []
    if plot.area:
        x, y = map(_short, plot.area)
        traces.append(
            {"x": x, "y": y, "mode": "none", "fill": "toself", "fillcolor": markers.BAND, "hoverinfo": "skip"}
        )
    if plot.area and plot.y_limit:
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
            | {"text": _plain(line.label), "hoverinfo": "text+x+y"}
        )
    # The largest sources go underneath.
    for points in sorted(plot.points, key=lambda points: -len(points.x)):
        traces += _point_traces(plot, points)
    limit = plot.y_limit and 1.14 * plot.y_limit
    return {
        "traces": traces,
        "x": _title(plot.x_title),
        "y": _title(plot.y_title),
        "range": limit and [-limit, limit],
    }


def _point_traces(plot: Plot, points: Points) -> list[dict[str, Any]]:
    (y, beyond), marker = plot.placed(points), markers.marker(points.style)

    def trace(which: Array, shift: float = 1, **style: Any) -> dict[str, Any]:
        place = {"x": _short(points.x[which]), "y": _short(shift * y[which])}
        return place | {"mode": "markers", "marker": style, "meta": points.label, "hoverinfo": "skip"}

    symbol = marker.shape + ("" if marker.filled else "-open")
    main = trace(np.ones(len(y), bool), symbol=symbol, color=marker.colour, size=7)
    traces = [main | {"hoverinfo": "text", "text": ["<br>".join(map(_wrapped, lines)) for lines in points.hover]}]
    if points.is_outlier.any():
        traces.append(trace(points.is_outlier, symbol="circle-open", color=markers.OUTLIER, size=15))
    if beyond.any():
        arrows = np.where(y[beyond] > 0, "arrow-up", "arrow-down").tolist()
        traces.append(trace(beyond, 1.12, symbol=arrows, color="#000", size=7))
    return traces


def _title(parts: Title) -> str:
    return "".join(f"<sub>{_plain(part)}</sub>" if i % 2 and part else _plain(part) for i, part in enumerate(parts))


def _wrapped(text: str) -> str:
    return _plain(text) if len(text) <= _HOVER_WIDTH else "<br>".join(map(_plain, textwrap.wrap(text, _HOVER_WIDTH)))


def _plain(text: str) -> str:
    """Plotly reads tags and entities in its labels."""
    return escape(text, quote=False)


def _short(values: Array) -> list[float]:
    return [float(f"{value:.6g}") for value in values.tolist()]
