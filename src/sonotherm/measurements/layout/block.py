"""Rows of data under one header, and what the lines above them state."""

from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby
from typing import Any, NamedTuple

import numpy as np

from sonotherm.measurements.formats.sheet import Row, Run
from sonotherm.measurements.notation.conditions import Condition
from sonotherm.measurements.notation.headers import Header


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


class Head(NamedTuple):
    """`spanned`: headings side by side tell apart the columns that have the same header."""

    line: int | None
    headers: tuple[Header, ...]
    spanned: bool = False


@dataclass
class Block:
    head: Head
    headings: dict[str, Heading] = field(default_factory=dict)
    stated: dict[str, Remark] = field(default_factory=dict)
    caption: Header | None = None
    label: Remark | None = None  # the line that says whose rows these are
    rows: list[Row | Run] = field(default_factory=list)

    @cached_property
    def lines(self) -> np.ndarray:
        return np.concatenate(
            [
                np.arange(part.line, part.line + part.length)
                if isinstance(part, Run)
                else np.array([row.line for row in part])
                for part in self._parts
            ]
        )

    def column(self, index: int) -> list[Any]:
        """One column, in stretches: each is an array of floats, or a sequence of cells."""
        return [
            (part.columns[index] if index < len(part.columns) else np.full(part.length, np.nan))
            if isinstance(part, Run)
            else [row.cells[index] if index < len(row.cells) else "" for row in part]
            for part in self._parts
        ]

    @cached_property
    def _parts(self) -> list[Run | list[Row]]:
        parts: list[Any] = []
        for in_bulk, rows in groupby(self.rows, lambda row: isinstance(row, Run)):
            stretch = list(rows)
            parts += stretch if in_bulk else [stretch]
        return parts
