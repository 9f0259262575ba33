"""Some rows of a sheet, column by column."""

import re
from bisect import bisect_left
from collections.abc import Iterable
from functools import cached_property
from itertools import groupby
from typing import Any

import numpy as np
import pandas as pd

from sonotherm.reading.formats.sheet import ParsedRows, Row, Sheet, cell_text, is_blank, last_line
from sonotherm.reading.notation.numbers import Cell, is_missing
from sonotherm.reading.spreadsheet_text import from_text

_WORDS = re.compile(r"[A-Za-z]{2}|[^\x00-\x7f]|^[A-Z]$")


class Rows:
    """A `position` counts the columns from 0."""

    def __init__(self, rows: list[Row | ParsedRows]) -> None:
        self.rows = rows
        self._filled: dict[int, np.ndarray] = {}

    @cached_property
    def lines(self) -> np.ndarray:
        """The number of each row's line in the file."""
        stretches = [
            np.arange(part.line, part.line + part.length)
            if isinstance(part, ParsedRows)
            else [row.line for row in part]
            for part in self._parts
        ]
        return np.concatenate(stretches) if stretches else np.zeros(0, int)

    def column(self, position: int) -> list[Any]:
        """One column, in stretches: each is an array of floats, or a sequence of cells."""
        return [
            (part.columns[position] if position < len(part.columns) else np.full(part.length, np.nan))
            if isinstance(part, ParsedRows)
            else [row.cells[position] if position < len(row.cells) else "" for row in part]
            for part in self._parts
        ]

    def texts(self, position: int) -> pd.Categorical:
        """A column as text. An empty cell is `""`."""
        names: dict[str, int] = {}
        codes = []
        for part in self.column(position):
            places, cells = distinct(part)
            texts = ("" if _is_empty(cell) else from_text(cell_text(cell)) for cell in cells)
            codes.append(np.array([names.setdefault(text, len(names)) for text in texts], np.int32)[places])
        return pd.Categorical.from_codes(np.concatenate(codes), pd.Index(list(names), dtype=object))

    def filled(self, position: int) -> np.ndarray:
        """Which rows have something in this column."""
        if position not in self._filled:
            self._filled[position] = ~np.concatenate(list(map(_empty_cells, self.column(position))))
        return self._filled[position]

    def has_words(self, position: int) -> bool:
        """Whether a column holds more than numbers. It is quicker than `texts`."""
        return any(map(_has_words, self.column(position)))

    def within(self, ranges: list[tuple[int, int]]) -> np.ndarray:
        """Which rows stand in these ranges of lines."""
        inside = np.zeros(len(self.lines), bool)
        for start, end in np.searchsorted(self.lines, [(first, last + 1) for first, last in ranges]):
            inside[start:end] = True
        return inside

    @cached_property
    def _parts(self) -> list[ParsedRows | list[Row]]:
        parts: list[Any] = []
        for in_bulk, rows in groupby(self.rows, lambda row: isinstance(row, ParsedRows)):
            stretch = list(rows)
            parts += stretch if in_bulk else [stretch]
        return parts


def may_be_data(sheet: Sheet) -> list[Row | ParsedRows]:
    """Return the rows of a sheet that may hold data. Comments and empty lines never count as rows."""
    return [row for row in sheet.rows if isinstance(row, ParsedRows) or not (row.comment or is_blank(row))]


def rows_in(candidates: list[Row | ParsedRows], ranges: Iterable[tuple[int, int]]) -> Rows:
    """Return those of the `candidates` that stand in these ranges of lines. A range includes both its ends."""
    chosen: list[Row | ParsedRows] = []
    for first, last in ranges:
        index = bisect_left(candidates, first, key=last_line)
        while index < len(candidates) and (row := candidates[index]).line <= last:
            chosen.append(_cut(row, first, last) if isinstance(row, ParsedRows) else row)
            index += 1
    return Rows(chosen)


def is_floats(part: Any) -> bool:
    """Tell whether a stretch of a column is an array of floats, and not a sequence of cells."""
    return isinstance(part, np.ndarray) and part.dtype == float


def distinct(part: Any) -> tuple[np.ndarray, list[Cell]]:
    """The different cells of a stretch, and each row's place among them."""
    if isinstance(part, list):
        places: dict[Cell, int] = {}
        codes = np.array([places.setdefault(cell, len(places)) for cell in part], np.intp)
        cells = list(places)
    else:
        codes, uniques = pd.factorize(part, use_na_sentinel=False)
        cells = uniques.tolist()
    return codes, [cell.strip() if isinstance(cell, str) else cell for cell in cells]


def _has_words(part: Any) -> bool:
    if is_floats(part):
        return False
    if isinstance(part, pd.Series):
        return bool(part.str.contains(_WORDS.pattern).any())
    return any(isinstance(cell, str) and _WORDS.search(cell) for cell in part)


def _empty_cells(part: Any) -> np.ndarray:
    if is_floats(part):
        return np.asarray(np.isnan(part))
    places, cells = distinct(part)
    return np.asarray(np.array(list(map(_is_empty, cells)))[places])


def _is_empty(cell: Cell) -> bool:
    return is_missing(cell) or cell != cell


def _cut(run: ParsedRows, first: int, last: int) -> ParsedRows:
    start = max(first - run.line, 0)
    end = min(last + 1 - run.line, run.length)
    return ParsedRows(run.line + start, end - start, [column[start:end] for column in run.columns], run.decimal)
