"""Measurements given as a DataFrame."""

import numpy as np
import pandas as pd

from sonotherm.errors import InputError
from sonotherm.models.columns import CALCULATED
from sonotherm.models.marks import PREDICTED
from sonotherm.models.properties import QUANTITIES
from sonotherm.reading.context import UNKNOWN_SUBJECT, Context, NoTable, OwnResults, UnknownTable, quoted
from sonotherm.reading.duplicates import mark_duplicates
from sonotherm.reading.file import in_file_order, without_derived
from sonotherm.reading.formats.sheet import ParsedRows, Row, Sheet
from sonotherm.reading.reading import read_sheet
from sonotherm.reading.table import Reading


def read_frame(frame: pd.DataFrame, subject: str | None = None) -> Reading:
    """Reads the columns as those of a raw file. `line` counts the rows from 1.

    With a mixture's name as `subject`, one of its mole fractions may be left out.
    """
    if not isinstance(frame, pd.DataFrame):
        raise InputError(f"The measurements must be a pandas DataFrame, not {type(frame).__name__}.")
    if frame.empty:
        raise InputError("The DataFrame is empty. Give it a row for each measured point.")
    if any(name is not None and name not in frame for name in frame.index.names):
        frame = frame.reset_index(allow_duplicates=True)
    names = [" ".join(map(str, name)) if isinstance(name, tuple) else str(name) for name in frame.columns]
    data = ParsedRows(1, len(frame), [_cells(column) for _, column in frame.items()])
    context = Context("DataFrame", subject or UNKNOWN_SUBJECT, configurable=False)
    try:
        table = in_file_order(read_sheet(Sheet([Row(0, list(names), ""), data]), context), context.name)
    except OwnResults:
        if PREDICTED in names:
            raise InputError(
                f"The DataFrame has the column `{PREDICTED}`, so it holds predictions. Those are never fitted."
            ) from None
        raise InputError(
            f"The DataFrame has the column `{CALCULATED}`, so it holds no measurements. To fit it all the same, drop "
            "that column, and set the column `origin` to `estimated`."
        ) from None
    except (NoTable, UnknownTable):
        raise InputError(
            f"The DataFrame, with the columns {', '.join(map(quoted, names[:8]))}, holds no measurements. It "
            f"needs `T_K`, `p_MPa`, and values under one of: {', '.join(f'`{column}`' for column in QUANTITIES)}."
        ) from None
    table = without_derived(table, context)
    return Reading(table, context.notices + mark_duplicates(table))


def _cells(column: pd.Series) -> np.ndarray | list[str | float]:
    if column.dtype.kind in "iuf":
        return column.to_numpy(float, na_value=np.nan)
    return [
        "" if missing else float(cell) if isinstance(cell, float | np.floating) else str(cell)
        for cell, missing in zip(column, column.isna(), strict=True)
    ]
