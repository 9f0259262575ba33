"""A report's content, apart from its medium. Text is plain or `Typeset`; each writer escapes it."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.tables import typeset
from sonotherm.output.tables.table import Table

# The style of the sources that have no marker of their own.
OTHER = -1
# Added to a style, it gives the filled marker of the authors' own values. Those come first in a legend.
THIS_WORK = -1000
OTHER_LABEL = "other sources"
# The width of a paper's figures: one column of J. Chem. Eng. Data.
COLUMN_INCHES = 3.33
_LONGEST_NAME = 30


@dataclass(frozen=True, eq=False)
class Points:
    """`U95` gives the half lengths of their error bars."""

    label: str
    style: int
    x: Array
    y: Array
    hover: Array | Sequence[Sequence[str]]
    is_outlier: Array
    U95: Array | None = None

    @property
    def layer(self) -> tuple[bool, bool, int]:
        """The key that orders the groups of points for drawing.

        Higher ones are drawn later: this work on top, and the unnamed and the largest sources underneath.
        """
        return self.style < OTHER, self.style != OTHER, -len(self.x)


@dataclass(frozen=True, eq=False)
class Line:
    label: str
    style: int
    x: Array
    y: Array


@dataclass(frozen=True, eq=False)
class Plot:
    """`area` is a shaded polygon. Points more than `y_limit` from `y_centre` are drawn on the edge, and marked.

    A plot with a limit but no centre is one of deviations, about a line at zero.
    """

    x_title: str
    y_title: str
    points: Sequence[Points] = ()
    lines: Sequence[Line] = ()
    area: tuple[Array, Array] | None = None
    y_limit: float | None = None
    title: str = ""
    y_centre: float | None = None
    x_range: tuple[float, float] | None = None

    def at_height(self, share: Any) -> Any:
        """The y that lies this share of `y_limit` above the centre."""
        return (self.y_centre or 0) + share * (np.inf if self.y_limit is None else self.y_limit)

    def bars(self, points: Points) -> Array | None:
        """The half lengths of the error bars. A point that is drawn on the edge has none."""
        return None if points.U95 is None else np.where(self.placed(points)[1], 0, np.nan_to_num(points.U95))

    def placed(self, points: Points) -> tuple[Array, Array]:
        """Where the points are drawn, and which of them are off the scale."""
        y = points.y.astype(float)
        low, high = self.at_height(-1), self.at_height(1)
        return np.clip(y, low, high), (y < low) | (y > high)


@dataclass(frozen=True)
class Figure:
    """If `alike`, the plots have the same axes and differ in their titles, so they can be small."""

    name: str
    caption: str
    plots: Sequence[Plot]
    alike: bool = False


@dataclass(frozen=True)
class PaperTable(Table):
    """One of the tables that a paper prints. The others are for its supplement."""


@dataclass(frozen=True)
class SourceTable(Table):
    """A row for each source, the most important first. If `totalled`, the last row is for all of them."""

    totalled: bool = False


@dataclass(frozen=True)
class SetTable(Table):
    """A set's numbers with every digit, for a program. In print they are rounded, and arranged as matrices."""

    of: CoefficientSet | None = None


@dataclass(frozen=True)
class Verdict:
    """`figure` stands beside the answers, and repeats a plot from further down. `of` gets a picture of its range."""

    recommendation: str
    answers: Mapping[str, Sequence["Block"]]
    figure: Figure | None
    of: CoefficientSet


@dataclass(frozen=True)
class Calculator:
    """The recommended set comes first. The sets' `records` are keyed by their names."""

    sets: Sequence[CoefficientSet]
    records: Mapping[str, pd.DataFrame]


@dataclass(frozen=True)
class Downloads:
    """Paths within the page's folder: of each set's YAML file and coefficients, by its reference."""

    by_set: Mapping[str, tuple[str, str]]
    deviations: str | None


@dataclass(frozen=True)
class SourceButtons:
    """The names of sources, each of which a reader can have shown alone."""

    title: str
    names: Sequence[str]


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
        """Yield the blocks of the section in order. Inner sections and verdicts are replaced by their own blocks."""
        for block in self.blocks:
            if isinstance(block, Verdict):
                yield from (inner for answer in block.answers.values() for inner in answer)
            else:
                yield from block.walk() if isinstance(block, Section) else [block]


Block = str | Table | Figure | Equations | Remarks | Verdict | Calculator | Downloads | SourceButtons | Section


def axis_title(column: str, power: int = 0) -> str:
    """Return the title of a column's axis, for values that are multiplied by ten to the `power`."""
    if column.startswith(("x_", "m_")):
        name = column[2:] if len(column) <= _LONGEST_NAME else f"{column[2:_LONGEST_NAME]}..."
        if column.startswith("m_"):
            return typeset.heading(f"m_{name}")
        return typeset.joined(typeset.symbol("x"), f"({name})")
    factor = [typeset.math(f"10^{power} ", rf"10^{{{power}}}\,")] if power else []
    return typeset.joined(*factor, typeset.heading(column))


def deviation_title(column: str) -> str:
    """Return the axis title for the deviations of a property, 100 (exp - calc)/exp."""
    return difference_title(column, "exp", "calc", "exp")


def difference_title(column: str, first: str, second: str, base: str = "") -> str:
    """The percentage by which `first` exceeds `second`, of `base` or else of `second`."""
    symbol, _, index = typeset.latex_of(typeset.symbol(column)).strip("$").partition("_")
    marks = (first, second, base or second)
    plain = "100 ({} − {})/{}".format(*(f"{col.LABELS[column].symbol},{mark}" for mark in marks))
    terms = (rf"{symbol}_{{{index + ',' if index else ''}\mathrm{{{mark}}}}}" for mark in marks)
    return typeset.math(plain, r"100\,({} - {})/{}".format(*terms))
