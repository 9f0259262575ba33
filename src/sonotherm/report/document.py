"""A report's content, apart from its medium. All text here is plain; each writer escapes it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from sonotherm import columns as col
from sonotherm.models.arrays import Array
from sonotherm.tables.table import Table

# Normal text and subscripts in turn: ("c", "p", " / (J/(kg K))").
Title = tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Points:
    label: str
    style: int
    x: Array
    y: Array
    hover: Sequence[Sequence[str]]
    is_outlier: Array


@dataclass(frozen=True, eq=False)
class Line:
    label: str
    style: int
    x: Array
    y: Array


@dataclass(frozen=True, eq=False)
class Plot:
    """`area` is a shaded polygon. Points beyond ±`y_limit` are drawn on the edge, and marked."""

    x_title: Title
    y_title: Title
    points: Sequence[Points] = ()
    lines: Sequence[Line] = ()
    area: tuple[Array, Array] | None = None
    y_limit: float | None = None

    def placed(self, points: Points) -> tuple[Array, Array]:
        """Where the points are drawn, and which of them are off the scale."""
        y = points.y.astype(float)
        limit = np.inf if self.y_limit is None else self.y_limit
        return np.clip(y, -limit, limit), np.abs(y) > limit


@dataclass(frozen=True)
class Figure:
    name: str
    caption: str
    plots: Sequence[Plot]


@dataclass(frozen=True)
class Equations:
    latex: Sequence[str]


@dataclass(frozen=True)
class Remarks:
    kind: str
    items: Sequence[str]


@dataclass(frozen=True)
class Section:
    """A `folded` section is closed until the reader opens it, or prints."""

    title: str
    blocks: Sequence["Block"] = field(default_factory=list)
    folded: bool = False

    def walk(self) -> Iterator["Block"]:
        for block in self.blocks:
            yield from block.walk() if isinstance(block, Section) else [block]


Block = str | Table | Figure | Equations | Remarks | Section

_SUBSCRIPTED = {
    col.CP: ("c", "p"),
    col.CV: ("c", "v"),
    col.ALPHA: ("α", "p"),
    col.KAPPA_T: ("κ", "T"),
    col.KAPPA_S: ("κ", "S"),
    col.ALPHA_273: ("α", "273"),
    **{name: ("V", str(n)) for n, name in enumerate(col.PARTIAL_VOLUMES, 1)},
}


def axis_title(column: str) -> Title:
    if column.startswith("x_"):
        return (f"x({column[2:]})",)
    if column not in col.LABELS:
        return (col.heading(column),)
    symbol, _, unit = col.heading(column).partition(" / ")
    if column.startswith("excess_"):
        return (symbol[0], symbol[1:-1], f"ᴱ / {unit}")
    return (*_SUBSCRIPTED.get(column, (symbol, "")), f" / {unit}")


def deviation_title(column: str) -> Title:
    symbol, subscript = _SUBSCRIPTED.get(column, (col.LABELS[column][1], ""))
    prefix = f"{subscript}," if subscript else ""
    return (
        f"100 ({symbol}",
        f"{prefix}exp",
        f" − {symbol}",
        f"{prefix}calc",
        f") / {symbol}",
        f"{prefix}exp",
    )
