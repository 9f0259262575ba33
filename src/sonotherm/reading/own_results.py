"""Recognising a table of values that sonotherm calculated, so that a result never returns as a measurement."""

import numpy as np

from sonotherm.models.columns import CALCULATED, CALCULATED_NOTE
from sonotherm.reading.context import Context, OwnResults
from sonotherm.reading.formats.sheet import Row, Sheet, joined
from sonotherm.reading.notation.numbers import is_number
from sonotherm.reading.strict.rows import Rows, may_be_data


def refuse_own_results(sheet: Sheet, context: Context) -> None:
    """Raises `OwnResults` for a marked sheet, unless the config says that its values are not measured."""
    if context.settings.origin not in (None, "measured"):
        return
    for row in sheet.rows:
        if not isinstance(row, Row):
            continue
        if CALCULATED in row.cells:
            _refuse_measurements_among(sheet, row, context)
        elif CALCULATED_NOTE not in (row.text or joined(row.cells)):
            continue
        raise context.refusal(
            row.line,
            "its values were calculated by sonotherm, and are no measurements. To use them all the same, give the file "
            "`origin: estimated` in the config.",
            kind=OwnResults,
        )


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
