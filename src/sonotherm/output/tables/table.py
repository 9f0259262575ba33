"""A table that keeps its numbers as numbers until it is written."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sonotherm.output.tables.typeset import Marked

# The format that gives the shortest text which reads back as the same number.
EXACT = "exact"
# Two significant digits, but no more than five decimals and no exponent. A `+` may precede it.
PERCENT = "percent"


class Written(float):
    """A number with the digits that it was measured with. `mark` is the letter of a footnote."""

    text: str
    mark: str

    def __new__(cls, value: float, decimals: float = 0, mark: str = "") -> "Written":
        text = "" if math.isnan(value) else f"{value:.{max(int(decimals), 0)}f}"
        number = super().__new__(cls, text or value)
        number.text = text
        number.mark = mark
        return number


@dataclass(frozen=True)
class Table:
    """A table with its title and note, which can be written in any format.

    `formats` has a format for the floats of each column. None and NaN are empty cells.

    A table of `calculated` values says so when it is written as text, CSV, JSON or xlsx.

    The last four fields shape a printed page, and only LaTeX uses them. The first `keys` columns say what a row
    is, and are repeated if the table is too wide for one page. `spanner` is a heading above all the other columns.
    If `grouped`, the first column becomes lines such as "T/K = 300" between the rows; it is not one of the `keys`.
    If `abreast`, the rows of a narrow table continue in further sets of columns beside the first.
    """

    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[Any]]
    formats: Sequence[str] = ()
    note: str = ""
    calculated: bool = False
    keys: int = 1
    spanner: str = ""
    grouped: bool = False
    abreast: bool = False

    def shown(self) -> list[list[str]]:
        """Return the cells as people read them, each in the format of its column."""
        formats = [*self.formats, *[""] * len(self.header)]
        return [[_shown(cell, spec) for cell, spec in zip(row, formats, strict=False)] for row in self.rows]

    def numeric_columns(self) -> list[bool]:
        """Tell for each column whether it holds any number."""
        return [any(isinstance(row[i], int | float) for row in self.rows) for i in range(len(self.header))]


def is_empty(cell: Any) -> bool:
    """Tell whether a cell is None or NaN."""
    return cell is None or (isinstance(cell, float) and math.isnan(cell))


def figures(value: float) -> str:
    """Write a value with two significant digits, for use in a sentence."""
    return _shown(float(value), PERCENT) if abs(value) >= 1e-5 else "less than 0.00001"


def file_stem(title: str) -> str:
    """Turn a title into the stem of a file's name, in lower case and with hyphens."""
    return re.sub(r"[\W_]+", "-", title.casefold()).strip("-")[:80]


def _shown(cell: Any, spec: str) -> str:
    if is_empty(cell):
        return ""
    if isinstance(cell, Written):
        return Marked(cell.text, cell.mark) if cell.mark else cell.text
    if not isinstance(cell, float):
        return cell if isinstance(cell, str) else str(cell)
    if spec.endswith(PERCENT):
        decimals = min(max(1 - math.floor(math.log10(max(abs(cell), 1e-9))), 0), 5)
        spec = spec.replace(PERCENT, f".{decimals}f")
    text = repr(cell) if spec == EXACT else format(cell, spec or ".6g").replace(".e", "e").removesuffix(".")
    if "e+" in text and spec.endswith("g") and abs(cell) < 1e7:
        text = format(float(text), "+.0f" if spec.startswith("+") else ".0f")
    return text.lstrip("+-") if float(text) == 0 else text
