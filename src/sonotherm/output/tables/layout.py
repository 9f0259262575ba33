"""Fitting a table to the width of a page, before LaTeX sees it. Widths are upper estimates, in em."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import chain, groupby

from sonotherm.output.tables import typeset
from sonotherm.output.tables.escaping import pieces
from sonotherm.output.tables.table import Table
from sonotherm.output.tables.typeset import Marked, Typeset

GAP = 1.0
_DIGIT = 0.54
# Text is wrapped to this before the font is made smaller or the table is split.
_WRAPPED = 13.0
_MOST_ABREAST, _LEAST_ROWS = 4, 3
_NUMBER = re.compile(r"([-+]?)(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?")


@dataclass(frozen=True)
class PrintedColumn:
    """One column of a table as it is printed. Widths are in units of the font's size.

    `digits` is the room before and after the decimal point, or None for text. `width` is that of the cells.
    """

    heading: Sequence[str]
    cells: Sequence[str]
    digits: tuple[int, int] | None
    width: float
    is_uncertainty: bool = False

    @property
    def full_width(self) -> float:
        """The width that the column needs with its heading and its gap, if no cell is wrapped."""
        return max(self.width, *map(width_of, self.heading)) + GAP

    @property
    def least_width(self) -> float:
        """The width that the column needs if its text is wrapped as far as is allowed."""
        if self.digits:
            return self.full_width
        unbroken = (width_of(part) for cell in self.cells for part in _unbroken_parts(cell))
        return replace(self, width=min(self.width, max([_WRAPPED, *unbroken]))).full_width


def columns_of(table: Table) -> list[PrintedColumn]:
    """Return the columns of a table, with their cells as text and the room that they need."""
    shown = table.shown()
    return [
        (_numbers if numeric else _texts)(heading, [row[i] for row in shown])
        for i, (heading, numeric) in enumerate(zip(table.header, table.numeric_columns(), strict=True))
    ]


def abreast(table: Table, room: float) -> Table:
    """Return the table with the rows of each group in as many sets of columns as fit into `room`.

    The rows are read down one set of columns, and then down the next.
    """
    first = int(table.grouped)
    groups = [list(rows) for _, rows in groupby(table.rows, lambda row: row[:first])]
    width = sum(column.full_width for column in columns_of(table)[first:]) + GAP
    longest = max(map(len, groups), default=0)
    most = max(min(int(room // width), _MOST_ABREAST, longest // _LEAST_ROWS), 1)
    # Of the counts that give the fewest lines, the smallest leaves the fewest gaps.
    count = min(range(1, most + 1), key=lambda count: sum(-(-len(rows) // count) for rows in groups))
    blank = [None] * len(table.header)
    lines = []
    for rows in groups:
        height = -(-len(rows) // count)
        padded = [*rows, *[blank] * (height * count - len(rows))]
        lines += [
            [*rows[0][:first], *(cell for row in padded[i::height] for cell in row[first:])] for i in range(height)
        ]
    formats = [*table.formats, *[""] * len(blank)][: len(blank)]
    header, formats = ([*cells[:first], *cells[first:] * count] for cells in (list(table.header), formats))
    return replace(table, header=header, rows=lines, formats=formats)


def strips(columns: Sequence[PrintedColumn], keys: int, room: float) -> list[list[PrintedColumn]]:
    """Split the columns into the fewest parts that fit into `room`, with about equal numbers of columns.

    Each part begins with the first `keys` columns.
    """
    first, groups = list(columns[:keys]), _kept_together(columns[keys:])
    parts = [first]
    for count in range(1, len(groups) + 1):
        size = -(-len(groups) // count)
        parts = [list(chain(first, *groups[start : start + size])) for start in range(0, len(groups), size)]
        if all(sum(column.least_width for column in part) <= room for part in parts):
            break
    return [_wrapped(part, room) for part in parts]


def _kept_together(columns: Sequence[PrintedColumn]) -> list[list[PrintedColumn]]:
    """An uncertainty stays beside its value."""
    groups: list[list[PrintedColumn]] = []
    for column in columns:
        if column.is_uncertainty and groups and not groups[-1][-1].is_uncertainty:
            groups[-1].append(column)
        else:
            groups.append([column])
    return groups


def number_parts(text: str) -> re.Match[str] | None:
    """Match a number's sign, its digits before and after the point, and its power of ten. Other text gives None."""
    return _NUMBER.fullmatch(text)


def width_of(text: str) -> float:
    """Estimate the printed width of a text, in units of the font's size."""
    if isinstance(text, Typeset):
        # Indices are small, and commands other than symbols take no room.
        bare = re.sub(r"\\(mathrm|text[a-z]*|allowbreak)\b|\$", "", text.latex).replace(r"\cdot", ".")
        bare = re.sub(r"\\[a-zA-Z]+|[-+=]", "N", bare)
        small = "".join(re.findall(r"[_^](\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\}|.)", bare))
        return 1.03 * (_letters(re.sub(r"[{}_^]", "", bare)) - 0.22 * _letters(re.sub(r"[{}]", "", small)))
    return _letters(text)


def _letters(text: str) -> float:
    def of_letter(letter: str) -> float:
        if letter in " .,:;'!|()[]ijlft-r":
            return 0.38
        if letter in "mwMW%&@+<>=—":
            return 1.1 if letter in "W—" else 0.95
        if letter.isascii() or "α" <= letter <= "ω" or letter in "²³–·°" or "à" <= letter <= "ž":
            return 0.78 if letter.isupper() else _DIGIT
        # Another letter may have to be printed as its number.
        return 0.9 if letter < "Ѐ" or letter in "−≤≥≈’‘“”" else 5.0

    return sum(map(of_letter, text))


def _unbroken_parts(cell: str) -> list[str]:
    if isinstance(cell, Typeset):
        return [Typeset("", formula) for formula in re.findall(r"\$[^$]+\$", cell.latex)]
    return [piece for word in cell.split() for piece in pieces(word) if piece.isascii()]


def _texts(heading: str, cells: list[str]) -> PrintedColumn:
    width = max(map(width_of, cells), default=0.0)
    return PrintedColumn(_folded(*typeset.heading_parts(heading), width), cells, None, max(width, 1.0))


def _numbers(heading: str, cells: list[str]) -> PrintedColumn:
    quantity, unit = typeset.heading_parts(heading)
    if isinstance(quantity, Typeset) and isinstance(unit, Typeset) and (power := _common_power(cells)):
        quantity = typeset.joined(typeset.math(f"10^{power} ", rf"10^{{{power}}}\,"), quantity)
        cells = [f"{Decimal(cell).scaleb(power):f}" if number_parts(cell) else cell for cell in cells]
    numbers = [parts for parts in map(number_parts, cells) if parts]
    before = max((2 * len(parts[1]) + len(parts[2]) for parts in numbers), default=1)
    after = max(
        (len(parts[3] or ("0" if parts[4] else "")) + _exponent_digits(parts[4]) for parts in numbers), default=0
    )
    words = [width_of(cell) for cell in cells if not number_parts(cell)]
    width = max([_DIGIT * (before + after) + 0.3, *words])
    if max(words, default=0) > _WRAPPED:
        return _texts(heading, cells)
    is_uncertainty = heading.startswith(("u(", "U(", "U95"))
    return PrintedColumn(_folded(quantity, unit, width), cells, (before, after), width, is_uncertainty)


def _exponent_digits(exponent: str | None) -> int:
    """The room that a power of ten takes, counted in digits."""
    return 0 if exponent is None else 4 + len(str(int(exponent))) + (int(exponent) < 0)


def _common_power(cells: Sequence[str]) -> int:
    """Small numbers of like size are multiplied by a power of ten, which goes into the heading."""
    if any(isinstance(cell, Marked) for cell in cells):
        return 0
    sizes = [Decimal(cell).adjusted() for cell in cells if number_parts(cell) and Decimal(cell)]
    return -max(sizes) if sizes and max(sizes) < -2 and max(sizes) - min(sizes) <= 4 else 0


def _folded(quantity: str, unit: str, width: float) -> list[str]:
    """The lines of a heading. It is folded where it would be much wider than the cells."""
    whole = typeset.joined(quantity, "/", unit) if unit else quantity
    if width_of(whole) <= min(max(width + 1.5, 5.0), _WRAPPED):
        return [whole]
    if isinstance(quantity, Typeset) and width_of(quantity) <= _WRAPPED:
        lines: list[str] = [quantity]
    else:
        lines = _lines(quantity, min(max(width, 6.0), _WRAPPED))
    if unit == "%":
        return [*lines[:-1], typeset.joined(lines[-1], "/%")]
    return [*lines, typeset.joined("/", unit)] if unit else lines


def _lines(text: str, width: float) -> list[str]:
    lines = [""]
    for word in text.split():
        parts = [part for piece in pieces(word) for part in (piece if width_of(piece) > 2 * _WRAPPED else [piece])]
        for part in [f" {parts[0]}", *parts[1:]]:
            if lines[-1] and width_of(lines[-1] + part) > width:
                lines.append("")
            lines[-1] = (lines[-1] + part).lstrip()
    return lines


def _wrapped(columns: list[PrintedColumn], room: float) -> list[PrintedColumn]:
    """Each column of text gives up the same share of what it can spare."""
    spare = [column.full_width - column.least_width for column in columns]
    excess = sum(column.full_width for column in columns) - room
    share = min(max(excess, 0) / sum(spare), 1) if any(spare) else 0
    return [
        column if column.digits else replace(column, width=column.full_width - GAP - share * spared)
        for column, spared in zip(columns, spare, strict=True)
    ]
