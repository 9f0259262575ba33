"""Rows of cells: what every file format is turned into."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from sonotherm.measurements.notation.numbers import Cell

SPACES = "spaces"


class Row(NamedTuple):
    """`text` is the line as prose, without its comment sign. Empty cells are `""`."""

    line: int
    cells: list[Cell]
    text: str
    comment: bool = False


class Run(NamedTuple):
    """Consecutive rows of data, parsed in bulk. A column is an array of floats or a sequence of cells."""

    line: int
    length: int
    columns: list[Any]
    decimal: str | None = None


@dataclass
class Sheet:
    rows: list[Row | Run]
    separator: str | None = None  # None for a workbook
    title: str = ""


def joined(cells: list[Cell]) -> str:
    return " ".join(cell_text(cell) for cell in cells if cell != "")


def cell_text(cell: Cell) -> str:
    return cell if isinstance(cell, str) else f"{cell:.15g}"
