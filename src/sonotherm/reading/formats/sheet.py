"""Rows of cells: what every file format is turned into."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from sonotherm.reading.notation.numbers import Cell

SPACES = "spaces"
_RULES = " \t\u00a0-–—−=_*~+:|.─━═"


class Row(NamedTuple):
    """One line of a file, or one row of a workbook, split into cells.

    `text` is the line as prose, without its comment sign. Empty cells are `""`.
    """

    line: int
    cells: list[Cell]
    text: str
    comment: bool = False


class ParsedRows(NamedTuple):
    """Consecutive rows of data that pandas has read. A column is an array of floats or a sequence of cells."""

    line: int
    length: int
    columns: list[Any]
    decimal: str | None = None


@dataclass
class Sheet:
    """The rows of a text file, or of one sheet of a workbook."""

    rows: list[Row | ParsedRows]
    separator: str | None = None  # None for a workbook
    title: str = ""
    # What a workbook shows beside its values. A cell is its line and its position from 0.
    hidden_lines: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    struck: set[tuple[int, int]] = field(default_factory=set)


def is_blank(row: Row) -> bool:
    """Tell whether a row is empty, or is only a rule that is drawn with characters."""
    return all(isinstance(cell, str) and not cell.strip(_RULES).strip() for cell in row.cells)


def last_line(row: Row | ParsedRows) -> int:
    """Return the number of the last line that a row, or a stretch of rows, stands on."""
    return row.line + row.length - 1 if isinstance(row, ParsedRows) else row.line


def joined(cells: list[Cell]) -> str:
    """Return the cells that are not empty as one text, with spaces between them."""
    return " ".join(cell_text(cell) for cell in cells if cell != "")


def cell_text(cell: Cell) -> str:
    """Return a cell as text. A number has up to 15 significant digits."""
    return cell if isinstance(cell, str) else f"{cell:.15g}"
