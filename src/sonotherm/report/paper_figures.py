"""Figures at the width of a journal's column, as PDF or SVG."""

import io
import textwrap
from typing import Any

import matplotlib
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.figure import Figure as Canvas

from sonotherm.report import markers
from sonotherm.report.document import Figure, Plot, Title

# One column of J. Chem. Eng. Data.
COLUMN_INCHES = 3.33
_PANEL_INCHES = 2.1
_LEGEND_CHARACTERS = 62
_STYLE: dict[Any, Any] = {
    "font.size": 8,
    "xtick.direction": "in",
    "ytick.direction": "in",
    "xtick.top": True,
    "ytick.right": True,
    "axes.linewidth": 0.6,
    "axes.formatter.useoffset": False,
    "axes.formatter.use_mathtext": True,
    "mathtext.default": "regular",
    "pdf.fonttype": 42,
    "svg.hashsalt": "sonotherm",
}
_UNDATED = {"pdf": {"CreationDate": None}, "svg": {"Date": None}}


def draw(figure: Figure, file_format: str) -> bytes:
    """The panels one above the other, and the legend beneath them."""
    with matplotlib.rc_context(_STYLE):
        canvas = Canvas(layout="constrained")
        handles: dict[str, dict[str, Artist]] = {}
        for plot, axes in zip(figure.plots, canvas.subplots(len(figure.plots), squeeze=False)[:, 0], strict=True):
            _panel(plot, axes, handles)
        labels = [textwrap.fill(label, _LEGEND_CHARACTERS) for label in handles]
        columns = int(np.clip(_LEGEND_CHARACTERS // (max(map(len, labels), default=1) + 7), 1, 4))
        overlaid: list[Any] = [tuple(found.values()) for found in handles.values()]
        legend = canvas.legend(
            overlaid,
            [_plain(label) for label in labels],
            loc="outside lower center",
            ncols=columns,
            frameon=False,
            fontsize=6,
            handlelength=2.6 if any(plot.lines for plot in figure.plots) else 1,
            columnspacing=1,
        )
        legend_inches = legend.get_window_extent().height / canvas.dpi
        canvas.set_size_inches(COLUMN_INCHES, _PANEL_INCHES * len(figure.plots) + legend_inches + 0.1)
        stream = io.BytesIO()
        canvas.savefig(stream, format=file_format, metadata=_UNDATED.get(file_format), dpi=300)
    return stream.getvalue()


def _panel(plot: Plot, axes: Axes, handles: dict[str, dict[str, Artist]]) -> None:
    if plot.area:
        axes.fill(*plot.area, color=markers.BAND, linewidth=0, zorder=0)
    if plot.y_limit:
        axes.axhline(0, color="#555", linewidth=0.5, zorder=1)
        axes.set_ylim(-1.14 * plot.y_limit, 1.14 * plot.y_limit)
    for line in plot.lines:
        colour, dashes = markers.line_style(line.style)
        (drawn,) = axes.plot(line.x, line.y, color=colour, linewidth=0.9, dashes=[0.6 * length for length in dashes])
        handles.setdefault(line.label, {})["line"] = drawn
    for points in plot.points:
        (y, beyond), marker = plot.placed(points), markers.marker(points.style)
        (drawn,) = axes.plot(
            points.x,
            y,
            linestyle="",
            marker=[*marker.outline, *marker.outline[:2]],
            markersize=3.6,
            markeredgewidth=0.5,
            color=marker.colour,
            markerfacecolor=marker.colour if marker.filled else "none",
            zorder=2 + 1 / (1 + len(y)),
        )
        handles.setdefault(points.label, {})["marker"] = drawn
        ringed = points.is_outlier
        axes.plot(points.x[ringed], y[ringed], "o", markersize=7, color=markers.OUTLIER, mfc="none", mew=0.6)
        for side, arrow in ((y > 0, "^"), (y < 0, "v")):
            axes.plot(points.x[beyond & side], 1.09 * y[beyond & side], arrow, markersize=2, color="black")
    axes.set_xlabel(_title(plot.x_title))
    axes.set_ylabel(_title(plot.y_title))


def _title(parts: Title) -> str:
    return "".join(f"$_{{{part}}}$" if i % 2 and part else _plain(part) for i, part in enumerate(parts))


def _plain(text: str) -> str:
    """Matplotlib reads text between dollar signs as mathematics."""
    return text.replace("$", r"\$")
