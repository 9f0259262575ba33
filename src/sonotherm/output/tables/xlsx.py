"""Tables as the sheets of a workbook."""

import io
from collections.abc import Sequence
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Font
from openpyxl.utils import get_column_letter

from sonotherm.models.columns import CALCULATED_NOTE
from sonotherm.output.tables.table import Table, file_stem, is_empty


def as_xlsx(tables: Sequence[Table]) -> bytes:
    """Return the content of an xlsx file that has a sheet for each table."""
    return saved(workbook(tables))


def put_text(cell: Any, text: str) -> None:
    """Put a text into a cell as a string, so that `=A1` in a source's name is not a formula."""
    cell.value = ILLEGAL_CHARACTERS_RE.sub("", text)
    cell.data_type = "s"


def workbook(tables: Sequence[Table]) -> Workbook:
    """Return a workbook that has a sheet for each table, with every digit of each number."""
    book = Workbook()
    book.remove(book.worksheets[0])
    for number, table in enumerate(tables, 1):
        sheet = book.create_sheet(f"{number} {file_stem(table.title)}"[:31])
        title: Sequence[Any] = [table.title, CALCULATED_NOTE] if table.calculated else [table.title]
        for r, row in enumerate([title, table.header, *table.rows, [table.note or None]], 1):
            for c, value in enumerate(row, 1):
                cell = sheet.cell(r, c)
                if isinstance(value, str):
                    put_text(cell, value)
                elif not is_empty(value):
                    # openpyxl would write 16 digits, and a coefficient needs 17.
                    cell.value = repr(value + 0 if isinstance(value, int) else float(value))
                    cell.data_type = "n"
                if r <= 2:
                    cell.font = Font(bold=True)
        for c, column in enumerate(zip(table.header, *table.shown(), strict=True), 1):
            sheet.column_dimensions[get_column_letter(c)].width = min(max(map(len, column)) + 3, 60)
        sheet.freeze_panes = "A3"
    return book


def saved(book: Workbook) -> bytes:
    """Return the content of a workbook's file, which opens at its active sheet."""
    for sheet in book:
        sheet.sheet_view.tabSelected = sheet is book.active
    stream = io.BytesIO()
    book.save(stream)
    return stream.getvalue()
