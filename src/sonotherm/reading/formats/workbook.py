"""An xlsx workbook to sheets of cells."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import repeat
from typing import Any

from sonotherm.errors import InputError
from sonotherm.reading import limits
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.formats.looks import take_looks
from sonotherm.reading.formats.sheet import ParsedRows, Row, Sheet, joined
from sonotherm.reading.notation.numbers import SPREADSHEET_ERROR, Cell, Formatted

_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_LOOKS = re.compile(rb'mergeCell |hidden="(?:1|true)"|<(?:\w+:)?(?:strike|vertAlign)[ />]')
_EXCEL_ROWS = 1_048_576


def read_workbook(content: bytes, context: Context) -> list[Sheet]:
    """Return the visible sheets of an xlsx workbook as rows of cells. A damaged workbook is refused."""
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # of styles and extensions, which we do not read
            return list(_sheets(content, context))
    except InputError:
        raise
    except Exception as error:  # openpyxl lets through whatever a damaged archive or its XML raises
        raise context.refusal(
            None,
            f"this workbook is damaged or is not xlsx ({type(error).__name__}). "
            "Open it in a spreadsheet program and save it again as xlsx or CSV.",
        ) from None


def _sheets(content: bytes, context: Context) -> Iterator[Sheet]:
    import openpyxl

    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > limits.UNPACKED_WORKBOOK_BYTES:
            limit = limits.UNPACKED_WORKBOOK_BYTES // limits.MEGABYTE
            raise context.refusal(None, f"it unpacks to more than {limit} MB. Save the data sheet as CSV.")
        has_formulas = any(_FORMULA.search(archive.read(name)) for name in archive.namelist() if "sheets/" in name)
        has_looks = any(_LOOKS.search(archive.read(name)) for name in archive.namelist() if name.endswith(".xml"))
    # Only the slower, full reading gives what a sheet shows beside its values.
    values = openpyxl.load_workbook(io.BytesIO(content), read_only=not has_looks, data_only=True, rich_text=has_looks)
    formulas = openpyxl.load_workbook(io.BytesIO(content), read_only=True) if has_formulas else None
    for sheet in values.worksheets:
        if sheet.sheet_state != "visible":
            context.note(f"the hidden sheet {quoted(sheet.title)} was not read.")
        else:
            shown = Sheet([], title=sheet.title)
            if has_looks:
                take_looks(sheet, shown, context)
            else:
                sheet.reset_dimensions()  # the size that a sheet declares is often wrong
            shown.rows = _rows(sheet, formulas[sheet.title] if formulas else None, context)
            yield shown


def _rows(sheet: Any, formulas: Any, context: Context) -> list[Row | ParsedRows]:
    if formulas:
        formulas.reset_dimensions()
    rows: list[Row | ParsedRows] = []
    typed = formulas.iter_rows(values_only=True) if formulas else repeat(())
    for line, (stored, written) in enumerate(zip(sheet.iter_rows(), typed, strict=False), 1):
        cells = [_cell(cell, written[i] if i < len(written) else None) for i, cell in enumerate(stored)]
        while cells and cells[-1] == "":
            cells.pop()
        if len(cells) > limits.COLUMNS or line > _EXCEL_ROWS:
            raise context.refusal(
                line, f"more than {limits.COLUMNS:,} columns or {_EXCEL_ROWS:,} rows. Split the sheet."
            )
        first = next((i for i, cell in enumerate(cells) if cell != ""), None)
        if first is None:
            continue
        start = str(cells[first])
        if start.startswith("#") and not SPREADSHEET_ERROR.fullmatch(start):
            cells[first] = start.lstrip("# ")
            rows.append(Row(line, cells, joined(cells), comment=True))
        else:
            rows.append(Row(line, cells, ""))
    return rows


def _cell(cell: Any, written: Any) -> Cell:
    value = cell.value
    if value is None:
        # A formula that no spreadsheet program has calculated is not an empty cell.
        return str(written) if written is not None and cell.data_type == "n" else ""
    if isinstance(value, bool) or not isinstance(value, int | float):
        return " ".join(str(value).split())
    if "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format or ""):
        return f"{value * 100:.12e} %"
    # Excel keeps 15 digits; more are the dust of its arithmetic.
    number = Formatted(f"{value:.15g}")
    fraction = (cell.number_format or "").partition(";")[0].partition(".")[2]
    number.decimals = 0 if "E" in fraction else len(fraction) - len(fraction.lstrip("0"))
    return number
