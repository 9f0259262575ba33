"""Figures at the width of a journal's column, as PDF or SVG."""

import io
import textwrap
from collections.abc import Collection
from typing import Any

import matplotlib
import numpy as np
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure as Canvas

from sonotherm.output.report import markers
from sonotherm.output.report.document import COLUMN_INCHES, OTHER, Figure, Plot
from sonotherm.output.report.formulas import as_mathtext

_PANEL_INCHES, _SMALL_PANEL_INCHES = 2.1, 1.1
# 22 cm, which leaves room for a caption on the page of a journal.
_PAGE_INCHES = 8.66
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
    "axes.formatter.limits": (-4, 6),
    "pdf.fonttype": 42,
    "svg.hashsalt": "sonotherm",
}
_UNDATED = {"pdf": {"CreationDate": None}, "svg": {"Date": None}}


def draw(figure: Figure, formats: Collection[str]) -> dict[str, bytes]:
    """Draw a figure, and return the content of its file by format, such as `pdf` or `svg`."""
    files = {}
    with matplotlib.rc_context(_STYLE):
        canvas = laid_out(figure)
        for suffix in formats:
            stream = io.BytesIO()
            canvas.savefig(stream, format=suffix, metadata=_UNDATED.get(suffix))
            files[suffix] = stream.getvalue()
    return files


@matplotlib.rc_context(_STYLE)
def laid_out(figure: Figure) -> Canvas:
    """Return the Matplotlib figure, with the panels one above the other and the legend beneath them."""
    canvas = Canvas((COLUMN_INCHES, _PAGE_INCHES), layout="constrained")
    count = len(figure.plots)
    FigureCanvasAgg(canvas)
    handles: dict[tuple[bool, int, str], dict[str, Artist]] = {}
    panels = canvas.subplots(count, squeeze=False, sharex=figure.alike)[:, 0]
    for plot, axes in zip(figure.plots, panels, strict=True):
        _panel(plot, axes, handles)
        if not figure.alike or axes is panels[-1]:
            axes.set_xlabel(as_mathtext(plot.x_title))
        if not figure.alike or count == 1:
            axes.set_ylabel(as_mathtext(plot.y_title))
    legend_inches = _legend(canvas, dict(sorted(handles.items()))) if handles else 0.0
    wanted = _SMALL_PANEL_INCHES * count + 0.5 if figure.alike and count > 1 else _PANEL_INCHES * count
    height = min(wanted + legend_inches + 0.1, _PAGE_INCHES)
    canvas.set_size_inches(COLUMN_INCHES, height)
    if figure.alike and count > 1:
        middle = 0.5 + (legend_inches + 0.25) / height / 2
        canvas.supylabel(as_mathtext(figure.plots[0].y_title), fontsize="medium").set_y(middle)
    # Laid out once, and not again for each format.
    engine = canvas.get_layout_engine()
    assert engine
    engine.execute(canvas)
    canvas.set_layout_engine(None)
    return canvas


def _legend(canvas: Canvas, handles: dict[tuple[bool, int, str], dict[str, Artist]]) -> float:
    """In as many columns as fit, or else with ever shorter lines. Returns its height in inches."""
    overlaid: list[Any] = [tuple(by_kind.values()) for by_kind in handles.values()]
    names = [name for *_, name in handles]
    has_lines = any("line" in by_kind for by_kind in handles.values())
    most = int(np.clip(_LEGEND_CHARACTERS // (max(map(len, names)) + 2), 1, 4))
    options = [(columns, _LEGEND_CHARACTERS) for columns in range(most, 0, -1)] + [(1, n) for n in (52, 44, 34, 24)]
    for columns, width in options:
        labels = [as_mathtext(_fitted(name, width, 2 if len(names) <= 12 else 1)) for name in names]
        legend = canvas.legend(
            overlaid,
            [""] * len(labels),
            loc="outside lower center",
            ncols=columns,
            frameon=False,
            fontsize=6.5,
            handlelength=2.6 if has_lines else 1,
            handletextpad=0.4,
            columnspacing=1,
        )
        # Older versions of Matplotlib drop a label that begins with an underscore.
        for text, label in zip(legend.get_texts(), labels, strict=True):
            text.set_text(label)
        box = legend.get_window_extent()
        if box.width / canvas.dpi <= COLUMN_INCHES - 0.04 or (columns, width) == options[-1]:
            break
        legend.remove()
    return float(box.height / canvas.dpi)


def _fitted(name: str, width: int, lines: int) -> str:
    """Long names often differ only at their ends, so the middle is cut."""
    room = width * lines
    if len(name) > room:
        name = f"{name[: room - room // 3 - 3]}...{name[-(room // 3) :]}"
    wrapped = textwrap.wrap(name, width)
    return "\n".join(wrapped if len(wrapped) <= lines else (name[i : i + width] for i in range(0, len(name), width)))


def _panel(plot: Plot, axes: Axes, handles: dict[tuple[bool, int, str], dict[str, Artist]]) -> None:
    if plot.area:
        axes.fill(*plot.area, color=markers.BAND, linewidth=0, zorder=0)
    if plot.y_limit and plot.y_centre is None:
        axes.axhline(0, color="#555", linewidth=0.5, zorder=1)
    if plot.y_limit:
        axes.set_ylim(plot.at_height(-1.14), plot.at_height(1.14))
    if plot.x_range:
        axes.set_xlim(plot.x_range)
    for line in plot.lines:
        colour, dashes = markers.line_style(line.style)
        (drawn,) = axes.plot(line.x, line.y, color=colour, linewidth=0.9, dashes=[0.6 * length for length in dashes])
        handles.setdefault((False, line.style, line.label), {})["line"] = drawn
    for points in sorted(plot.points, key=lambda points: points.layer):
        y, beyond = plot.placed(points)
        marker = markers.marker(points.style)
        (drawn,) = axes.plot(
            points.x,
            y,
            linestyle="",
            marker=[*marker.outline, *marker.outline[:2]],
            markersize=3.6 * marker.scale,
            markeredgewidth=0.5,
            color=marker.colour,
            markerfacecolor=marker.colour if marker.filled else "none",
        )
        handles.setdefault((points.style == OTHER, points.style, points.label), {})["marker"] = drawn
        if (bars := plot.bars(points)) is not None:
            axes.vlines(points.x, y - bars, y + bars, color=marker.colour, linewidth=0.4)
        if (ringed := points.is_outlier).any():
            axes.plot(points.x[ringed], y[ringed], "o", markersize=7, color=markers.OUTLIER, mfc="none", mew=0.6)
        for side, arrow in ((1, "^"), (-1, "v")):
            if (off := beyond & (y == plot.at_height(side))).any():
                axes.plot(
                    points.x[off], np.full(off.sum(), plot.at_height(1.09 * side)), arrow, markersize=2, color="black"
                )
    if plot.title:
        axes.set_title(as_mathtext(plot.title), loc="right", y=1, pad=2.5, fontsize="medium")
    axes.locator_params(nbins=6, steps=[1, 2, 5, 10])
