"""The long middle of a text file, parsed by Arrow.

A stretch is taken only if every line of it is a plain row of data. Any other is halved until the odd line is
in a short piece, and that piece is read line by line like a short file.
"""

from collections.abc import Callable
from typing import Any

import numpy as np

from sonotherm.reading.formats.sheet import SPACES, ParsedRows, Row
from sonotherm.reading.notation.numbers import MISSING, Cell, decimal_marks, is_missing, is_number

_STRETCH_CHARACTERS = 8_000_000
_BLOCK_BYTES = 1 << 18
_SHORTEST = 1_500
_SAMPLE_ROWS = 40
_SPACE, _NEWLINE = ord(" "), ord("\n")


def parse_long_text(
    text: str, separator: str, decimal: str | None, parse: Callable[[str, int], list[Row]]
) -> list[Row | ParsedRows]:
    rows: list[Row | ParsedRows] = []
    sample: list[list[Cell]] = []
    start, line = 0, 1
    while len(sample) < _SAMPLE_ROWS and start < len(text):
        end = _line_start(text, start + _SHORTEST)
        head = parse(text[start:end], line)
        rows += head
        sample += [row.cells for row in head if not row.comment and sum(map(is_number, row.cells)) >= 2]
        start, line = end, line + text.count("\n", start, end)
    sample = sample[-_SAMPLE_ROWS:]
    tail = max(start, _line_start(text, len(text) - _SHORTEST))
    marks = {decimal} if decimal else decimal_marks(cell for cells in sample for cell in cells)
    mark = marks.pop() if len(marks) == 1 else None if marks or separator == ";" else "."
    width = len(sample[-1]) if sample else 0
    sample = [cells for cells in sample if len(cells) == width]
    numeric = [all(is_number(cells[i]) or is_missing(cells[i]) for cells in sample) for i in range(width)]

    def take(piece: str, line: int) -> int:
        run = _run(piece, line, separator, mark, numeric) if mark and sum(numeric) >= 2 else None
        if run:
            rows.append(run)
            return line + run.length
        middle = _line_start(piece, len(piece) // 2)
        if mark and len(piece) > _SHORTEST and middle < len(piece):
            return take(piece[middle:], take(piece[:middle], line))
        rows.extend(parse(piece, line))
        return line + piece.count("\n")

    while start < tail:
        end = min(tail, _line_start(text, start + _STRETCH_CHARACTERS))
        line = take(text[start:end], line)
        start = end
    return rows + list(parse(text[tail:], line))


def _line_start(text: str, position: int) -> int:
    """The start of the next line."""
    return text.find("\n", position) + 1 or len(text)


def _run(piece: str, line: int, separator: str, mark: str, numeric: list[bool]) -> ParsedRows | None:
    import pyarrow as pa
    import pyarrow.compute as pc
    from pyarrow import csv

    content: Any = np.frombuffer(piece.encode(errors="replace"), np.uint8)
    length = int(np.count_nonzero(content == _NEWLINE))
    names = [str(index) for index in range(len(numeric))]
    try:
        table = csv.read_csv(
            pa.BufferReader(pa.py_buffer(_single_spaced(content) if separator == SPACES else content)),
            csv.ReadOptions(column_names=names, block_size=_BLOCK_BYTES),
            csv.ParseOptions(delimiter=" " if separator == SPACES else separator),
            csv.ConvertOptions(
                column_types={n: pa.float64() if f else pa.string() for n, f in zip(names, numeric, strict=True)},
                # Not the empty cell between spaces, which would be a column that has slipped.
                null_values=sorted(MISSING - {""} if separator == SPACES else MISSING),
                decimal_point=mark,
            ),
        )
    except pa.ArrowException:
        return None
    if table.num_rows != length:  # an empty line, or a line break in a cell
        return None
    if not numeric[0] and pc.any(pc.match_substring_regex(table[0], r"^\s*(#|%|//|!)")).as_py():
        return None
    columns = [c.to_numpy() if f else c.to_pandas() for c, f in zip(table.columns, numeric, strict=True)]
    numbers = np.zeros(length, np.int16)
    for arrow, column, is_numeric in zip(table.columns, columns, numeric, strict=True):
        if is_numeric:
            finite = np.isfinite(column)
            if length - np.count_nonzero(finite) != arrow.null_count:
                return None
            numbers += finite
    # A line with fewer than two numbers may be a heading.
    return ParsedRows(line, length, columns, mark) if length and numbers.min() >= 2 else None


def _single_spaced(content: np.ndarray) -> np.ndarray:
    space = content == _SPACE
    keep = ~space
    keep[1:] |= content[:-1] > _SPACE
    content = content[keep]
    trailing = (content[:-1] == _SPACE) & (content[1:] == _NEWLINE)
    return content[np.append(~trailing, True)] if trailing.any() else content
