"""Fitting a table to the width of a page, before LaTeX sees it. Widths are upper estimates, in em."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from decimal import Decimal

from sonotherm.tables import typeset
from sonotherm.tables.escaping import pieces
from sonotherm.tables.table import Table
from sonotherm.tables.typeset import Typeset

GAP = 1.0
_DIGIT = 0.54
# Text is wrapped to this before the font is made smaller or the table is split.
_WRAPPED = 13.0
_NUMBER = re.compile(r"([-+]?)(\d+)(?:\.(\d+))?(?:e([-+]?\d+))?")


@dataclass(frozen=True)
class Column:
    """`digits` is the room before and after the decimal point, or None for text. `width` is that of the cells."""

    heading: Sequence[str]
    cells: Sequence[str]
    digits: tuple[int, int] | None
    width: float

    @property
    def full_width(self) -> float:
        return max(self.width, *map(width_of, self.heading)) + GAP

    @property
    def least_width(self) -> float:
        if self.digits:
            return self.full_width
        unbroken = (width_of(part) for cell in self.cells for part in _unbroken_parts(cell))
        return replace(self, width=min(self.width, max([_WRAPPED, *unbroken]))).full_width


def columns_of(table: Table) -> list[Column]:
    shown = table.shown()
    return [
        (_numbers if numeric else _texts)(heading, [row[i] for row in shown])
        for i, (heading, numeric) in enumerate(zip(table.header, table.numeric_columns(), strict=True))
    ]


def strips(columns: Sequence[Column], keys: int, room: float) -> list[list[Column]]:
    """The fewest parts that fit, of about equal numbers of columns. Each begins with the first `keys` columns."""
    first, rest = list(columns[:keys]), list(columns[keys:])
    parts = [first]
    for count in range(1, len(rest) + 1):
        size = -(-len(rest) // count)
        parts = [first + rest[start : start + size] for start in range(0, len(rest), size)]
        if all(sum(column.least_width for column in part) <= room for part in parts):
            break
    return [_wrapped(part, room) for part in parts]


def number_parts(text: str) -> re.Match[str] | None:
    """The sign, the digits before and after the point, and the power of ten."""
    return _NUMBER.fullmatch(text)


def width_of(text: str) -> float:
    if isinstance(text, Typeset):
        # Indices are small, and commands other than symbols take no room.
        bare = re.sub(r"\\(mathrm|text[a-z]*|allowbreak)\b|\$", "", text.latex).replace(r"\cdot", ".")
        bare = re.sub(r"\\[a-zA-Z]+|[-+=]", "N", bare)
        small = "".join(re.findall(r"[_^](\{[^{}]*(?:\{[^{}]*\}[^{}]*)*\}|.)", bare))
        return 1.03 * (_letters(re.sub(r"[{}_^]", "", bare)) - 0.22 * _letters(re.sub(r"[{}]", "", small)))
    return _letters(text)


def _letters(text: str) -> float:
    def one(letter: str) -> float:
        if letter in " .,:;'!|()[]ijlft-r":
            return 0.38
        if letter in "mwMW%&@+<>=—":
            return 1.1 if letter in "W—" else 0.95
        if letter.isascii() or "α" <= letter <= "ω" or letter in "²³–·°" or "à" <= letter <= "ž":
            return 0.78 if letter.isupper() else _DIGIT
        # Another letter may have to be printed as its number.
        return 0.9 if letter < "Ѐ" or letter in "−≤≥≈’‘“”" else 5.0

    return sum(map(one, text))


def _unbroken_parts(cell: str) -> list[str]:
    if isinstance(cell, Typeset):
        return [Typeset("", formula) for formula in re.findall(r"\$[^$]+\$", cell.latex)]
    return [piece for word in cell.split() for piece in pieces(word) if piece.isascii()]


def _texts(heading: str, cells: list[str]) -> Column:
    width = max(map(width_of, cells), default=0.0)
    return Column(_folded(*typeset.heading_parts(heading), width), cells, None, max(width, 1.0))


def _numbers(heading: str, cells: list[str]) -> Column:
    quantity, unit = typeset.heading_parts(heading)
    if isinstance(quantity, Typeset) and isinstance(unit, Typeset) and (power := _common_power(cells)):
        quantity = typeset.joined(typeset.math(f"10^{power} ", rf"10^{{{power}}}\,"), quantity)
        cells = [f"{Decimal(cell).scaleb(power):f}" if number_parts(cell) else cell for cell in cells]
    found = [parts for parts in map(number_parts, cells) if parts]
    before = max((2 * len(parts[1]) + len(parts[2]) for parts in found), default=1)
    after = max((len(parts[3] or ("0" if parts[4] else "")) + _exponent_digits(parts[4]) for parts in found), default=0)
    words = [width_of(cell) for cell in cells if not number_parts(cell)]
    width = max([_DIGIT * (before + after) + 0.3, *words])
    if max(words, default=0) > _WRAPPED:
        return _texts(heading, cells)
    return Column(_folded(quantity, unit, width), cells, (before, after), width)


def _exponent_digits(exponent: str | None) -> int:
    """The room that a power of ten takes, counted in digits."""
    return 0 if exponent is None else 4 + len(str(int(exponent))) + (int(exponent) < 0)


def _common_power(cells: Sequence[str]) -> int:
    """Small numbers of like size are multiplied by a power of ten, which goes into the heading."""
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


def _wrapped(columns: list[Column], room: float) -> list[Column]:
    """Each column of text gives up the same share of what it can spare."""
    spare = [column.full_width - column.least_width for column in columns]
    excess = sum(column.full_width for column in columns) - room
    share = min(max(excess, 0) / sum(spare), 1) if any(spare) else 0
    return [
        column if column.digits else replace(column, width=column.full_width - GAP - share * own)
        for column, own in zip(columns, spare, strict=True)
    ]
