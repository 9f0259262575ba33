"""Whether a file has the shape that its description expects."""

from collections.abc import Collection
from itertools import takewhile

import numpy as np

from sonotherm.reading.context import Context
from sonotherm.reading.formats.sheet import SPACES, ParsedRows, Row, Sheet, cell_text
from sonotherm.reading.notation.numbers import looks_numeric


def check_width(
    row: Row | ParsedRows, width: int, values: Collection[int], states: Collection[int], sheet: Sheet, context: Context
) -> None:
    """Refuse a row whose cell too many or too few would move values into the wrong columns.

    `values` and `states` are the positions of columns.
    """
    cells = row.cells if isinstance(row, Row) else row.columns
    if len(cells) == width or sheet.separator is None:
        return
    if isinstance(row, Row):
        surplus = any(map(looks_numeric, cells[width:]))
    else:
        surplus = any(column.dtype == float and not np.isnan(column).all() for column in row.columns[width:])
    # Which of several values is the missing one, only the separators could tell.
    lacked = sorted(position for position in (*values, *states) if position >= len(cells))
    shifted = bool(lacked) and lacked[0] in values and min(values) < len(cells)
    if surplus or shifted or (lacked and sheet.separator == SPACES):
        remedy = {
            ",": "A comma within a number splits it: use decimal points, or semicolons between the columns.",
            SPACES: "Give every column a header in one line, and write no spaces within a number; or use tabs.",
        }.get(sheet.separator, "Give every column a header.")
        remedy = remedy if surplus else "Write a dash for each missing value."
        raise context.refusal(row.line, f"this row has {len(cells)} cells, and the header has {width}. {remedy}")


def stands_above(sheet: Sheet, header: str, position: int, line: int) -> bool:
    """Whether a cell of this column, above this line, is the header: alone, or joined with a cell of another row."""
    rows = [row for row in takewhile(lambda row: row.line < line, sheet.rows) if isinstance(row, Row)]
    texts = {cell_text(row.cells[position]) for row in rows if position < len(row.cells)}
    if header in texts:
        return True
    parts = {cell_text(cell) for row in rows for cell in row.cells if cell_text(cell) in header}
    return any(header in (f"{text} {other}", f"{other} {text}") for text in texts & parts for other in parts)
