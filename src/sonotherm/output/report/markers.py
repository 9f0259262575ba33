"""Markers and line styles that differ in shape as well as in colour."""

from dataclasses import dataclass, replace

import numpy as np

from sonotherm.output.report.document import OTHER, THIS_WORK

# The colour-blind safe palette of Okabe and Ito, without its yellow.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#000000", "#cc79a7", "#e69f00", "#56b4e9")
DASHES = ((), (8, 3), (2, 3), (9, 3, 2, 3), (14, 4), (9, 3, 2, 3, 2, 3))
BAND = "#dfe5ea"
GREY = "#9a9a9a"
OUTLIER = "#b00020"
# No other source has the colour of this work.
OWN_COLOUR = "#6a1b9a"

Polygon = list[tuple[float, float]]


def _regular(corners: int, turn: float = 0, inner: float = 1) -> Polygon:
    angles = 2 * np.pi * (np.arange(corners) / corners + turn)
    radii = np.where(np.arange(corners) % 2, inner, 1)
    return list(
        zip(
            (radii * np.sin(angles)).round(2).tolist(),
            (radii * np.cos(angles)).round(2).tolist(),
            strict=True,
        )
    )


def _cross(turn: float) -> Polygon:
    arm = np.array([-0.33 + 0.33j, -0.33 + 1j, 0.33 + 1j])
    corners = np.concatenate([arm * (-1j) ** k for k in range(4)]) * np.exp(2j * np.pi * turn)
    return [(round(corner.real, 2), round(corner.imag, 2)) for corner in corners.tolist()]


# By Plotly's names. The legend and the paper figures draw the same shapes from these outlines.
_SHAPES: dict[str, Polygon] = {
    "circle": _regular(20),
    "square": _regular(4, 1 / 8),
    "triangle-up": _regular(3),
    "diamond": _regular(4),
    "triangle-down": _regular(3, 1 / 2),
    "cross": _cross(0),
    "star": _regular(10, inner=0.45),
    "triangle-left": _regular(3, 3 / 4),
    "x": _cross(1 / 8),
    "triangle-right": _regular(3, 1 / 4),
    "hourglass": [(-0.75, 0.75), (0.75, 0.75), (-0.75, -0.75), (0.75, -0.75)],
    "pentagon": _regular(5),
    "bowtie": [(-0.75, 0.75), (-0.75, -0.75), (0.75, 0.75), (0.75, -0.75)],
    "diamond-tall": [(0, 1), (0.5, 0), (0, -1), (-0.5, 0)],
    "diamond-wide": [(0, 0.5), (1, 0), (0, -0.5), (-1, 0)],
    "hexagram": _regular(12, inner=0.58),
}


@dataclass(frozen=True)
class Marker:
    shape: str
    outline: Polygon
    colour: str
    filled: bool
    scale: float = 1


def marker(style: int) -> Marker:
    """Return the shape, colour, fill and size of the marker with this style number."""
    if style == OTHER:
        return Marker("circle", _SHAPES["circle"], GREY, True, 0.55)
    if style < OTHER:
        return replace(marker(style - THIS_WORK), colour=OWN_COLOUR, filled=True, scale=1.1)
    shape = list(_SHAPES)[style % len(_SHAPES)]
    return Marker(shape, _SHAPES[shape], COLOURS[style % len(COLOURS)], style // len(_SHAPES) % 2 == 1)


def line_style(style: int) -> tuple[str, tuple[int, ...]]:
    """Return the colour and the dash pattern of the line with this style number."""
    return COLOURS[style % len(COLOURS)], DASHES[style % len(DASHES)]
