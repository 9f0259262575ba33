"""Rows of data under one header, and what the lines above them state."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from sonotherm.reading.context import quoted
from sonotherm.reading.notation.conditions import Condition
from sonotherm.reading.notation.headers import IGNORED, Header
from sonotherm.reading.strict.rows import Rows


class Remark(NamedTuple):
    """A title, a comment or a footnote. A sheet's name has no line."""

    line: int | None
    text: str
    comment: bool = False


class Heading(NamedTuple):
    """What one line says of one quantity. With no conditions, it says something that is not clear.

    `columns` tells where each condition stands, if the line heads several columns side by side.
    """

    remark: Remark
    conditions: tuple[Condition, ...] = ()
    columns: tuple[int, ...] = ()

    def over(self, position: int, tables: list[list[int]], start: int) -> Condition | None:
        """The condition of a column of values. `tables` has the positions of those in each table side by side.

        `start` is the position at which the column's own table begins.
        """
        if not self.columns:
            return self.conditions[0] if self.conditions else None
        values = [value for table in tables for value in table]
        if len(self.columns) == len(values):
            return self.conditions[values.index(position)]
        if len(self.columns) == len(tables):
            return next(c for c, table in zip(self.conditions, tables, strict=True) if position in table)
        over = [c for at, c in zip(self.columns, self.conditions, strict=True) if start <= at <= position]
        return over[-1] if over else None


class Head(NamedTuple):
    """`spanned`: headings side by side tell apart the columns that have the same header."""

    line: int | None
    headers: tuple[Header, ...]
    spanned: bool = False


class Column(NamedTuple):
    position: int
    header: Header

    @property
    def shown(self) -> str:
        """The column's name in a message: its header in quotes, or else its number."""
        return quoted(self.header.text) if self.header.text else f"column {self.position + 1}"

    @property
    def key(self) -> str:
        """What `units` and `columns` in the config call it."""
        return self.header.text or str(self.position + 1)


def choice_between(column: Column, other: Column) -> list[str]:
    """Return the line of config that ignores one of two columns. The user must choose which."""
    return [f"columns: {{<{column.position + 1} or {other.position + 1}>: {IGNORED}}}"]


@dataclass(eq=False)
class RowsUnderHead(Rows):
    head: Head
    headings: dict[str, Heading] = field(default_factory=dict)
    stated: dict[str, Remark] = field(default_factory=dict)
    caption: Header | None = None
    label: Remark | None = None  # the line that says whose rows these are
    # Where other columns complete the header: their positions, and the rows for which this header holds.
    modifiers: tuple[int, ...] = ()
    holds_for: np.ndarray | bool = True

    def __post_init__(self) -> None:
        super().__init__([])
