"""Recognising a table of values that sonotherm calculated, so that a result never returns as a measurement."""

import numpy as np

from sonotherm.models.columns import CALCULATED, CALCULATED_NOTE
from sonotherm.models.marks import PREDICTED, is_mark
from sonotherm.reading.context import Context, OwnResults
from sonotherm.reading.formats.sheet import SPACES, Row, Sheet, joined
from sonotherm.reading.notation.numbers import is_number
from sonotherm.reading.strict.rows import Rows, may_be_data


def refuse_own_results(sheet: Sheet, context: Context) -> None:
    """Raises `OwnResults` for a marked sheet, unless the config says that its values are not measured.

    No setting lets a table of predictions in.
    """
    rows = [row for row in sheet.rows if isinstance(row, Row)]
    marked = next((row for row in rows if _heads_predictions(sheet, row)), None)
    remedy = "Predicted values are never fitted."
    if not marked and context.settings.origin in (None, "measured"):
        marked = next(filter(_says_calculated, rows), None)
        remedy = "To use them all the same, give the file `origin: estimated` in the config."
    if not marked:
        return
    if CALCULATED in marked.cells:
        _refuse_measurements_among(sheet, marked, context)
    raise context.refusal(
        marked.line, f"its values were calculated by sonotherm, and are no measurements. {remedy}", kind=OwnResults
    )


def _says_calculated(row: Row) -> bool:
    return CALCULATED in row.cells or CALCULATED_NOTE in (row.text or joined(row.cells))


def _heads_predictions(sheet: Sheet, row: Row) -> bool:
    """The heading alone is not enough: a laboratory may list the numbers of its own model under it."""
    for heading in (PREDICTED, PREDICTED.capitalize()):
        if heading in row.cells and (below := Rows([data for data in may_be_data(sheet) if data.line > row.line])).rows:
            position = row.cells.index(heading)
            # Where spaces part the cells, an empty one moves the rest to the left.
            positions = range(position + 1) if sheet.separator == SPACES else [position]
            return any(is_mark(text) for at in positions for text in below.texts(at).categories)
    return False


def _refuse_measurements_among(sheet: Sheet, header: Row, context: Context) -> None:
    """Rows that were added to such a table must not be skipped with it."""
    below = [row for row in may_be_data(sheet) if row.line > header.line]
    rows = Rows([row for row in below if not isinstance(row, Row) or sum(map(is_number, row.cells)) > 1])
    if rows.rows and len(added := np.flatnonzero(~rows.filled(header.cells.index(CALCULATED)))):
        raise context.refusal(
            int(rows.lines[added[0]]),
            f"this row has nothing under `{CALCULATED}`, and stands in a table that sonotherm calculated. If it is "
            "measured, move it to a file of its own. If not, remove it.",
        )
