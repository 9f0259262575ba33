"""A column's cells as numbers or as labels."""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np
import pandas as pd

from sonotherm.columns import P
from sonotherm.measurements.context import Context, quoted
from sonotherm.measurements.formats.sheet import Run, cell_text
from sonotherm.measurements.layout.block import Block
from sonotherm.measurements.layout.footnotes import Footnotes
from sonotherm.measurements.notation.headers import Header
from sonotherm.measurements.notation.numbers import Cell, decimal_marks, is_missing, is_number, readings
from sonotherm.measurements.notation.spelling import folded, plain
from sonotherm.measurements.notation.units import number_and_unit, parse_unit
from sonotherm.measurements.notation.vocabulary import SATURATED, SPOKEN
from sonotherm.measurements.spreadsheet_text import from_text

# What the word `saturation` in a column of pressures is read as.
AT_SATURATION = -1e300

_ROUND_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d\d0")
_PLUS_MINUS = re.compile(r"(.+?) ?(?:±|\+/-|\+-) ?(.+)")
_LAST_DIGITS = re.compile(r"([^()]*?(?:[.,](\d+))?) ?\((\d{1,2})\)")
_AFTER_NUMBER = re.compile(r"±|\+/?-|[(%°*\[^]|(?<=\d)[a-df-h]| [^\W\d]")


class Numbers(NamedTuple):
    """`spread` is what follows `±`, if any cell has that. `marks` has the rows of each footnote."""

    values: np.ndarray
    spread: np.ndarray | None
    marks: dict[str, np.ndarray]


class _Unreadable(Exception):
    def __init__(self, cause: str, setting: Sequence[str] = ()) -> None:
        self.cause, self.setting = cause, setting


class NumberReader:
    """Reads `1,234` by the decimal mark that the column shows, or else the sheet."""

    def __init__(self, blocks: list[Block], separator: str | None, footnotes: Footnotes, context: Context) -> None:
        self._context, self._separator, self.footnotes = context, separator, footnotes
        self._marks = _marks_of(
            part
            for block in blocks
            for index, header in enumerate(block.head.headers)
            if header.quantity in (*SPOKEN, "value", "composition", "uncertainty")
            for part in block.column(index)
        )
        self._marks |= {row.decimal for block in blocks for row in block.rows if isinstance(row, Run) and row.decimal}

    def column(self, block: Block, index: int, wanted: np.ndarray | None = None) -> Numbers:
        """NaN for a missing value. Only the `wanted` rows have to make sense."""
        parts, header = block.column(index), block.head.headers[index]
        marks = _marks_of(parts)
        if not marks:
            marks = {".", ","} if self._separator != "," and _looks_grouped(parts) else self._marks
        values, spreads, start = [], {}, 0
        noted: dict[str, np.ndarray] = defaultdict(lambda: np.zeros(len(block.lines), bool))
        for part in parts:
            if not _is_floats(part):
                codes, cells = _distinct(part)
                pairs = np.full((len(cells), 2), np.nan)
                for code, cell in enumerate(cells):
                    if isinstance(cell, str) and not (cell[-1:].isdecimal() or header.in_cells):
                        cell, signs = self.footnotes.split(cell)
                        for sign in signs:
                            noted[sign][start : start + len(codes)] |= codes == code
                    try:
                        pairs[code] = self._with_spread(_without_unit(cell, header), marks)
                    except _Unreadable as fault:
                        if header.quantity == P and SATURATED.fullmatch(folded(plain(str(cell)))):
                            pairs[code, 0] = AT_SATURATION
                            continue
                        rows = start + np.flatnonzero(codes == code)
                        if len(rows := rows if wanted is None else rows[wanted[rows]]):
                            raise self._refusal(block, index, rows[0], cell, fault) from None
                part = pairs[codes, 0]
                if not np.isnan(pairs[:, 1]).all():
                    spreads[start] = pairs[codes, 1]
            values.append(part)
            start += len(part)
        spread = np.full(start, np.nan) if spreads else None
        for offset, found in spreads.items():
            spread[offset : offset + len(found)] = found  # type: ignore[index]
        return Numbers(np.concatenate(values), spread, dict(noted))

    def number(self, text: str, line: int | None) -> float:
        """A number in a heading."""
        try:
            return self._number(text, self._marks if len(set(readings(text)) - {None}) > 1 else set(), free=True)
        except _Unreadable as fault:
            raise self._context.refusal(line, f"{quoted(text)} {fault.cause}", fault.setting) from None

    def _with_spread(self, cell: Cell, marks: set[str]) -> tuple[float, float]:
        if not isinstance(cell, str):
            return cell, np.nan
        if is_missing(cell):
            return np.nan, np.nan
        cell = cell.removeprefix("±").lstrip()
        if found := _PLUS_MINUS.fullmatch(cell):
            return self._number(found[1], marks), self._number(found[2], marks)
        if found := _LAST_DIGITS.fullmatch(cell):
            return self._number(found[1], marks), int(found[3]) / 10 ** len(found[2] or "")
        return self._number(cell, marks), np.nan

    def _number(self, text: str, marks: set[str], *, free: bool = False) -> float:
        point, comma = readings(text)
        if point is None and comma is None:
            raise _Unreadable("is not a number. Correct it, or leave the cell empty.")
        if chosen := self._context.settings.decimal:
            value = point if chosen == "." else comma
            if value is not None:
                return value
            if not free:
                raise _Unreadable(f"is not a number with the decimal mark `{chosen}` that the config gives.")
        if point is None or comma is None or point == comma:
            return comma if point is None else point  # type: ignore[return-value]
        if not marks and "." in text and self._separator != ";":
            return point
        if len(marks) != 1:
            raise _Unreadable(
                f"may mean {min(point, comma):g} or {max(point, comma):g}, and the other numbers do not show "
                "which. Write all numbers with one decimal mark and no thousands separator.",
                ['decimal: <"," or ".">'],
            )
        (mark,) = marks
        if mark not in text:
            other = "," if mark == "." else "."
            self._context.note(
                f"`{other}` in a number is read as a thousands separator, as `{mark}` is the decimal mark."
            )
        return point if mark == "." else comma

    def _refusal(self, block: Block, index: int, row: int, cell: Cell, fault: _Unreadable) -> Exception:
        header = block.head.headers[index].text or f"column {index + 1}"
        cause = fault.cause
        if str(cell).startswith("="):
            cause = "is a formula with no stored result. Open the file in a spreadsheet program and save it."
        return self._context.refusal(
            int(block.lines[row]), f"{quoted(cell)} under {quoted(header)} {cause}", fault.setting
        )


def labels(block: Block, index: int) -> pd.Categorical:
    """A column of text. An empty cell is `""`."""
    names: dict[str, int] = {}
    codes = []
    for part in block.column(index):
        found, cells = _distinct(part)
        texts = ("" if is_missing(cell) or cell != cell else from_text(cell_text(cell)) for cell in cells)
        codes.append(np.array([names.setdefault(text, len(names)) for text in texts], np.int32)[found])
    return pd.Categorical.from_codes(np.concatenate(codes), pd.Index(list(names), dtype=object))


def _without_unit(cell: Cell, header: Header) -> Cell:
    if is_missing(cell) or (is_number(cell) and not header.in_cells):
        return cell
    number, unit_text = number_and_unit(cell_text(cell))
    if is_number(number) and (unit_text or header.in_cells) and parse_unit(unit_text) != header.unit:
        raise _Unreadable("is not in the unit of its column. Use one unit, and write it in the header.")
    return number


def _is_floats(part: Any) -> bool:
    return isinstance(part, np.ndarray) and part.dtype == float


def _distinct(part: Any) -> tuple[np.ndarray, list[Cell]]:
    if isinstance(part, list):
        places: dict[Cell, int] = {}
        codes, cells = np.array([places.setdefault(cell, len(places)) for cell in part], np.intp), list(places)
    else:
        codes, found = pd.factorize(part, use_na_sentinel=False)
        cells = found.tolist()
    return codes, [cell.strip() if isinstance(cell, str) else cell for cell in cells]


def _looks_grouped(parts: list[Any]) -> bool:
    """Beside `800`, `1,400` is hardly 1.4, whatever the decimal mark of the other columns."""
    cells = [cell for part in parts if isinstance(part, list) for cell in part if isinstance(cell, str)]
    return any(map(str.isdecimal, cells)) and any(map(_ROUND_THOUSANDS.fullmatch, cells))


def _marks_of(parts: Iterable[Any]) -> set[str]:
    cells = {cell for part in parts if not _is_floats(part) for cell in part[:10_000] if isinstance(cell, str)}
    return decimal_marks(_AFTER_NUMBER.split(cell)[0].strip() for cell in cells)
