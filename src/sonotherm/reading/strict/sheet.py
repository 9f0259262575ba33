"""All the described tables of a sheet, with an account of every row."""

from collections.abc import Sequence

import numpy as np

from sonotherm.config.tables import DescribedTable, line_ranges
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.formats.sheet import ParsedRows, Row, Sheet, last_line
from sonotherm.reading.names import PROPERTIES, QUANTITIES
from sonotherm.reading.notation.numbers import is_number
from sonotherm.reading.strict.cells import NumberReader
from sonotherm.reading.strict.provenance import LABELS
from sonotherm.reading.strict.rows import Rows, may_be_data, rows_in
from sonotherm.reading.strict.shape import check_width, stands_above
from sonotherm.reading.strict.table import TableReader
from sonotherm.reading.table import Piece


def read_described(sheet: Sheet, tables: Sequence[DescribedTable], context: Context) -> list[Piece]:
    """Return the values of a sheet's described tables as pieces of the tidy table, and account for the other rows."""
    candidates = may_be_data(sheet)
    extents = {text: rows_in(candidates, line_ranges(text)) for text in {table.rows for table in tables}}
    if context.settings.tables:  # else it was made from this very sheet
        for table in tables:
            _check_shape(table, extents[table.rows], sheet, context)
    columns = [
        (extents[table.rows], number - 1)
        for table in tables
        for number, column in table.columns.items()
        if column.holds not in LABELS
    ]
    numbers = NumberReader(list(dict.fromkeys(columns)), sheet.separator, context)
    pieces: list[Piece] = []
    selected = np.zeros(last_line(candidates[-1]) + 1, bool)
    for table in tables:
        reader = TableReader(table, extents[table.rows], sheet, numbers, context)
        pieces += reader.pieces()
        selected[reader.rows.lines[reader.selected]] = True
    _account_for_rows(candidates, selected, pieces, context)
    _note_hidden(sheet, tables, pieces, context)
    return pieces


def _check_shape(table: DescribedTable, rows: Rows, sheet: Sheet, context: Context) -> None:
    if not rows.rows:
        raise context.refusal(None, f"the config describes the rows {quoted(table.rows)}, but none is filled.")
    for number, column in table.columns.items():
        if column.header and not stands_above(sheet, column.header, number - 1, rows.lines[0]):
            raise context.refusal(
                int(rows.lines[0]),
                f"the config expects the header {quoted(column.header)} above this row, in column {number}. The file "
                "is laid out in another way: correct the entry under `tables`.",
            )
    quantities = {number - 1: QUANTITIES.get(column.holds) for number, column in table.columns.items()}
    values = [position for position, quantity in quantities.items() if quantity in PROPERTIES]
    states = [position for position, quantity in quantities.items() if quantity and position not in values]
    for row in rows.rows if table.width else ():
        check_width(row, table.width or 0, values, states, sheet, context)


def _account_for_rows(
    candidates: list[Row | ParsedRows], selected: np.ndarray, pieces: list[Piece], context: Context
) -> None:
    explained = np.zeros(len(selected), bool)
    for lines in (*(piece["line"] for piece in pieces), *context.skipped.values()):
        lines = np.asarray(lines, int)
        explained[lines[lines < len(explained)]] = True
    if len(empty := np.flatnonzero(selected & ~explained)):
        context.skip("no value", empty, "skipped: no value.")
    if context.settings.tables:
        numeric = Rows(
            [row for row in candidates if isinstance(row, ParsedRows) or any(map(is_number, row.cells))]
        ).lines
        if len(others := numeric[~(selected | explained)[numeric]]):
            context.skip("not in `tables`", others, "skipped: `tables` in the config does not ask for them.")


def _note_hidden(sheet: Sheet, tables: Sequence[DescribedTable], pieces: list[Piece], context: Context) -> None:
    if sheet.hidden_lines and pieces:
        lines = np.intersect1d(np.concatenate([piece["line"] for piece in pieces]), list(sheet.hidden_lines))
        if len(lines):
            context.note("hidden in the workbook, and read. To leave a row out, strike it out or delete it.", lines)
    for number in sorted({number for table in tables for number in table.columns}):
        if number - 1 in sheet.hidden_columns:
            context.note(f"column {number} is hidden in the workbook, and is read.")
