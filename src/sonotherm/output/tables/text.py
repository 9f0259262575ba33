"""Tables as aligned text, CSV or JSON."""

import csv
import io
import json
import re
from collections.abc import Iterable, Sequence
from typing import Any

from sonotherm.models.columns import CALCULATED, CALCULATED_NOTE
from sonotherm.output.tables.table import Table, is_empty
from sonotherm.reading.spreadsheet_text import as_text


def printable(text: str) -> str:
    """Write the control characters of a text as escapes, so that a name from a file cannot steer the terminal."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", lambda match: repr(match[0])[1:-1], text)


def aligned(table: Table) -> str:
    """Return a table as text for a terminal, with its title, its columns lined up, and its note."""
    lines = [list(table.header), *table.shown()]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    pads = [str.rjust if numeric else str.ljust for numeric in table.numeric_columns()]
    body = ["  ".join(pad(c, w) for c, w, pad in zip(line, widths, pads, strict=True)).rstrip() for line in lines]
    return printable("\n".join(filter(None, [table.title, *body, table.note, CALCULATED_NOTE * table.calculated])))


def as_csv(table: Table) -> str:
    """Return the header and the rows as CSV, with every digit of each number."""
    header, rows = _for_a_program(table)
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(
        ["" if is_empty(cell) else as_text(cell) if isinstance(cell, str) else cell for cell in row]
        for row in [header, *rows]
    )
    return stream.getvalue()


def as_json(table: Table) -> str:
    """Return the rows as a JSON list of records. An empty cell is null."""
    header, rows = _for_a_program(table)
    records = (
        json.dumps({key: None if is_empty(cell) else cell for key, cell in zip(header, row, strict=True)})
        for row in rows
    )
    return "[\n" + ",\n".join(records) + "\n]\n"


def _for_a_program(table: Table) -> tuple[Sequence[str], Iterable[Sequence[Any]]]:
    """The mark is a last column of ones, because a comment or a column of text would stop many a reader of numbers."""
    if not table.calculated:
        return table.header, table.rows
    return [*table.header, CALCULATED], ([*row, 1] for row in table.rows)
