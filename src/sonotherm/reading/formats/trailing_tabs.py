"""Rows of a tab-separated file that end after their last value, as many editors and programs leave them."""

from itertools import dropwhile, groupby

from sonotherm.reading.formats.sheet import ParsedRows, Row
from sonotherm.reading.notation.numbers import Cell, is_number, readings

# A value must be this many times nearer to its own column than to any that follows it.
_CLEARLY = 3.0


def with_trailing_tabs(rows: list[Row | ParsedRows]) -> list[Row | ParsedRows]:
    """Fill short rows up to the width of their header, unless a value may have slipped to the left.

    None has slipped if the file keeps the tabs of gaps within its rows, or if each last value continues its column.
    """
    result: list[Row | ParsedRows] = []
    width = 0
    keeps_gaps = any(isinstance(row, Row) and _is_data(row) and "" in _up_to_last_value(row) for row in rows)
    for is_data, group in groupby(rows, _is_data):
        stretch = list(group)
        parsed = [row for row in stretch if isinstance(row, Row)]
        if not is_data:
            width = max((len(row.cells) for row in parsed if len(row.cells) > 1), default=width)
        elif any(len(row.cells) < width for row in parsed):
            stretch = [
                row._replace(cells=[*row.cells, *[""] * (width - len(row.cells))])
                if isinstance(row, Row) and len(row.cells) < width and (keeps_gaps or _continues(row, parsed))
                else row
                for row in stretch
            ]
        result += stretch
    return result


def _up_to_last_value(row: Row) -> list[Cell]:
    return list(dropwhile(lambda cell: cell == "", reversed(row.cells)))[::-1]


def _is_data(row: Row | ParsedRows) -> bool:
    if isinstance(row, ParsedRows):
        return True
    filled = [cell for cell in row.cells if cell != ""]
    return not row.comment and sum(map(is_number, filled)) > 1 and is_number(filled[0])


def _continues(short: Row, rows: list[Row]) -> bool:
    """Whether the last value is where the two nearest longer rows lead, in its own column and in no later one."""
    last = len(short.cells) - 1
    longer = [row for row in rows if len(row.cells) > len(short.cells)]
    nearest = sorted(longer, key=lambda row: abs(row.line - short.line))[:2]
    if not nearest:
        return False
    first, second = nearest[0].cells, nearest[-1].cells
    step = _number(second[0]) - _number(first[0])
    share = (_number(short.cells[0]) - _number(first[0])) / step if step else 0.0
    misses = [
        abs(_number(one) + share * (_number(other) - _number(one)) - _number(short.cells[last]))
        for one, other in zip(first[last:], second[last:], strict=False)
    ]
    return not any(miss < _CLEARLY * misses[0] for miss in misses[1:]) and misses[0] >= 0


def _number(cell: Cell) -> float:
    """NaN for text."""
    return next((value for value in readings(str(cell)) if value is not None), float("nan"))
