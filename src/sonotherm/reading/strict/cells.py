"""A column's cells as numbers."""

import re
from collections.abc import Iterable, Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from sonotherm.config.tables import DescribedColumn
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.formats.sheet import ParsedRows
from sonotherm.reading.names import SATURATION
from sonotherm.reading.notation.numbers import Cell, decimal_marks, decimals_of, is_missing, readings
from sonotherm.reading.strict.rows import Rows, distinct, is_floats

# What a pressure of `saturation` is read as.
AT_SATURATION = -1e300

_ROUND_THOUSANDS = re.compile(r"[1-9]\d{0,2}[.,]\d\d0")
_PLUS_MINUS = re.compile(r"(.+?) ?(?:±|\+/-|\+-) ?(.+)")
_LAST_DIGITS = re.compile(r"([^()]*?(?:[.,](\d+))?) ?\((\d{1,2})\)")
_AFTER_NUMBER = re.compile(r"±|\+/?-|[(%°*\[^]|(?<=\d)[a-df-h]| [^\W\d]")


class Numbers(NamedTuple):
    """`spread` is what follows `±`, if any cell has that. A table that is parsed in bulk has no `decimals`."""

    values: np.ndarray
    spread: np.ndarray | None
    decimals: np.ndarray | None


class _Unreadable(Exception):
    def __init__(self, cause: str, setting: Sequence[str] = ()) -> None:
        self.cause = cause
        self.setting = setting


class NumberReader:
    """Reads `1,234` by the decimal mark that its column shows, or else the sheet's other `columns` of numbers."""

    def __init__(self, columns: list[tuple[Rows, int]], separator: str | None, context: Context) -> None:
        self._columns = columns
        self._separator = separator
        self._context = context

    @cached_property
    def _marks(self) -> set[str]:
        marks = _marks_of(part for rows, position in self._columns for part in rows.column(position))
        runs = (row for rows in {rows for rows, _ in self._columns} for row in rows.rows if isinstance(row, ParsedRows))
        return marks | {run.decimal for run in runs if run.decimal}

    def column(self, rows: Rows, position: int, column: DescribedColumn, wanted: np.ndarray) -> Numbers:
        """Return the numbers of a column as written, with NaN for a missing value.

        Only the `wanted` rows must be readable.
        """
        parts = rows.column(position)
        marks = _marks_of(parts) or None
        if not marks and self._separator != "," and _looks_grouped(parts):
            marks = {".", ","}
        values = []
        spreads = {}
        decimals = {}
        start = 0
        for part in parts:
            if not is_floats(part):
                codes, cells = distinct(part)
                figures = np.full((len(cells), 3), np.nan)
                for code, cell in enumerate(cells):
                    try:
                        figures[code] = self._cell(cell, column, marks)
                    except _Unreadable as fault:
                        places = start + np.flatnonzero(codes == code)
                        if len(places := places[wanted[places]]):
                            raise self._refusal(rows.lines[places[0]], position, column, cell, fault) from None
                part = figures[codes, 0]
                decimals[start] = figures[codes, 2]
                if not np.isnan(figures[:, 1]).all():
                    spreads[start] = figures[codes, 1]
            values.append(part)
            start += len(part)
        numbers = np.concatenate(values)
        if "" in column.saturation:
            numbers[~rows.filled(position)] = AT_SATURATION
        in_bulk = any(map(is_floats, parts))
        return Numbers(numbers, _placed(spreads, start), None if in_bulk else _placed(decimals, start))

    def figure(self, text: str, line: int | None, factor: float = 1.0) -> str:
        """A number of a heading over `factor`, with a decimal point and with its trailing zeros."""
        try:
            value = self._number(text, None, free=True)
        except _Unreadable as fault:
            raise self._context.refusal(line, f"{quoted(text)} {fault.cause}", fault.setting) from None
        return f"{value / factor:.{max(decimals_of(text, value) + round(np.log10(factor)), 0)}f}"

    def _cell(self, cell: Cell, column: DescribedColumn, marks: set[str] | None) -> tuple[float, float, float]:
        """The value, what follows `±`, and the value's decimals."""
        if not isinstance(cell, str):
            return cell, np.nan, decimals_of(cell, cell) if np.isfinite(cell) else np.nan
        if is_missing(cell):
            return np.nan, np.nan, np.nan
        if column.holds == "pressure" and (cell == SATURATION or cell in column.saturation):
            return AT_SATURATION, np.nan, np.nan
        cell = cell.removesuffix(max(filter(cell.endswith, column.endings), key=len, default=""))
        cell = cell.removeprefix("±").strip()
        spread = np.nan
        if pair := _PLUS_MINUS.fullmatch(cell):
            cell = pair[1]
            spread = self._number(pair[2], marks)
        elif pair := _LAST_DIGITS.fullmatch(cell):
            cell = pair[1]
            spread = int(pair[3]) / 10 ** len(pair[2] or "")
        value = self._number(cell, marks)
        return value, spread, decimals_of(cell, value)

    def _number(self, text: str, marks: set[str] | None, *, free: bool = False) -> float:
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
        marks = marks or self._marks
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

    def _refusal(self, line: int, position: int, column: DescribedColumn, cell: Cell, fault: _Unreadable) -> Exception:
        cause = fault.cause
        if str(cell).startswith("="):
            cause = "is a formula with no stored result. Open the file in a spreadsheet program and save it."
        header = quoted(column.header or f"column {position + 1}")
        return self._context.refusal(int(line), f"{quoted(cell)} under {header} {cause}", fault.setting)


def _placed(stretches: dict[int, np.ndarray], length: int) -> np.ndarray | None:
    if not stretches:
        return None
    column = np.full(length, np.nan)
    for start, stretch in stretches.items():
        column[start : start + len(stretch)] = stretch
    return column


def _looks_grouped(parts: list[Any]) -> bool:
    """Beside `800`, `1,400` is hardly 1.4, whatever the decimal mark of the other columns."""
    cells = [cell for part in parts if isinstance(part, list) for cell in part if isinstance(cell, str)]
    return any(map(str.isdecimal, cells)) and any(map(_ROUND_THOUSANDS.fullmatch, cells))


def _marks_of(parts: Iterable[Any]) -> set[str]:
    cells = {cell for part in parts if not is_floats(part) for cell in part[:10_000] if isinstance(cell, str)}
    return decimal_marks(_AFTER_NUMBER.split(cell)[0].strip() for cell in cells)
