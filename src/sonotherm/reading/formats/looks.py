"""What a worksheet shows and does not store as a value: merged, hidden, struck-out and raised text."""

from typing import Any

from sonotherm.reading import limits
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.formats.sheet import Sheet
from sonotherm.reading.notation.numbers import is_number

_MOST_CELLS = 5_000_000


def take_looks(worksheet: Any, sheet: Sheet, context: Context) -> None:
    """Note in `sheet` what is hidden or struck out, and leave plain values in `worksheet`."""
    if worksheet.max_column > limits.COLUMNS or worksheet.max_row * worksheet.max_column > _MOST_CELLS:
        raise context.refusal(None, f"the sheet {quoted(worksheet.title)} is too large. Save its table as CSV.")
    sheet.hidden_lines = {line for line, row in worksheet.row_dimensions.items() if row.hidden}
    for columns in worksheet.column_dimensions.values():
        if columns.hidden:
            sheet.hidden_columns.update(range(columns.min - 1, columns.max))
    for row in worksheet.iter_rows():
        for cell in (cell for cell in row if cell.value is not None):
            parts = cell.value if isinstance(cell.value, list) else []
            if cell.font.strike or (parts and all(_font(part, "strike") for part in parts)):
                sheet.struck.add((cell.row, cell.column - 1))
            if parts:
                cell.value = _plain_text(parts, cell.row, context)
    _fill_merged(worksheet)


def _font(part: Any, feature: str) -> Any:
    return getattr(getattr(part, "font", None), feature, None)


def _plain_text(parts: list[Any], line: int, context: Context) -> str:
    """Raised text after a number is a footnote's mark. In a header it is an exponent, and stays."""
    shown = [part for part in parts if not _font(part, "strike")] or parts
    level = "".join(str(part) for part in shown if _font(part, "vertAlign") != "superscript").strip()
    raised = "".join(str(part) for part in shown if _font(part, "vertAlign") == "superscript").strip()
    if not (raised and is_number(level)):
        return "".join(map(str, shown))
    if raised.isalpha():
        return f"{level}^{raised}"
    context.note(f"the raised {quoted(raised)} after {quoted(level)} is taken as the mark of a footnote.", [line])
    return level


def _fill_merged(worksheet: Any) -> None:
    """A cell that is merged down the rows of data counts for each of them."""
    for area in list(worksheet.merged_cells.ranges):
        rows = range(area.min_row, area.max_row + 1)
        if len(rows) > 1 and all(_has_number_beside(worksheet[line], area.min_col) for line in rows):
            first = worksheet.cell(area.min_row, area.min_col)
            worksheet.unmerge_cells(area.coord)
            for line in rows[1:]:
                worksheet.cell(line, area.min_col, first.value).number_format = first.number_format


def _has_number_beside(cells: Any, column: int) -> bool:
    return any(cell.column != column and cell.value is not None and is_number(str(cell.value)) for cell in cells)
