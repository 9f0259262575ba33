"""Tables as aligned text, CSV or JSON."""

import csv
import io
import json
import re

from sonotherm.measurements.spreadsheet_text import as_text
from sonotherm.tables.table import Table, is_empty


def printable(text: str) -> str:
    """A name from a user's file must not steer the terminal."""
    return re.sub(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]", lambda match: repr(match[0])[1:-1], text)


def aligned(table: Table) -> str:
    lines = [list(table.header), *table.shown()]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    pads = [str.rjust if numeric else str.ljust for numeric in table.numeric_columns()]
    body = ["  ".join(pad(c, w) for c, w, pad in zip(line, widths, pads, strict=True)).rstrip() for line in lines]
    return printable("\n".join(filter(None, [table.title, *body, table.note])))


def as_csv(table: Table) -> str:
    stream = io.StringIO()
    csv.writer(stream, lineterminator="\n").writerows(
        ["" if is_empty(cell) else as_text(cell) if isinstance(cell, str) else cell for cell in row]
        for row in [table.header, *table.rows]
    )
    return stream.getvalue()


def as_json(table: Table) -> str:
    records = (
        json.dumps({key: None if is_empty(cell) else cell for key, cell in zip(table.header, row, strict=True)})
        for row in table.rows
    )
    return "[\n" + ",\n".join(records) + "\n]\n"
