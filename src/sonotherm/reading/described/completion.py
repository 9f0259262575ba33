"""Filling a description in with what the file states."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from sonotherm.config.tables import ABOVE, ABOVE_AS, DescribedTable
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.described.contradictions import Comparison
from sonotherm.reading.described.text import Conditions, FileText, Stretch, value_columns
from sonotherm.reading.formats.sheet import Sheet
from sonotherm.reading.guess.block import Remark
from sonotherm.reading.guess.compact import ranges_text
from sonotherm.reading.names import QUANTITIES
from sonotherm.reading.strict.rows import Rows, may_be_data


def completed(sheet: Sheet, tables: Sequence[DescribedTable], context: Context) -> list[DescribedTable]:
    """Return the described tables, completed with what the file states, and with every condition as a value.

    There is one for each table and each change of what is stated about its rows.
    Raises `InputError` where the file contradicts a table.
    """
    text = FileText(sheet, tables, context)
    data_lines = Rows(may_be_data(sheet)).lines
    result = []
    for table in tables:
        parts: list[tuple[DescribedTable, list[np.ndarray]]] = []
        for stretch in text.stretches(table):
            Comparison(table, stretch, text, context).refuse_contradictions(is_first=not parts)
            filled = _filled_in(table, stretch, text, context)
            if not parts or parts[-1][0] != filled:
                parts.append((filled, []))
            parts[-1][1].append(stretch.rows.lines)
        for filled, lines in parts:
            rows = ranges_text(np.concatenate(lines), data_lines, open_ended=True)
            result.append(filled.model_copy(update={"rows": rows}))
        # The strict reader refuses a table that has no rows.
        result += [] if parts else [table]
    text.uncertainties.note_unused()
    return result


def _filled_in(table: DescribedTable, stretch: Stretch, text: FileText, context: Context) -> DescribedTable:
    columns = dict(table.columns)
    for number, column in value_columns(table).items():
        conditions = text.conditions(table, number, stretch)
        at = table.at | column.at
        for key, place in at.items():
            if place == ABOVE or place.startswith(ABOVE_AS):
                at[key] = _value_above(key, place, conditions, stretch, text, context)
        columns[number] = column.model_copy(update={"at": at})
    uncertainty = {**text.uncertainty(table, stretch), **table.uncertainty}
    update: dict[str, Any] = {"columns": columns, "at": {}, "uncertainty": uncertainty}
    return table.model_copy(update=update | text.labels(table, stretch))


def _value_above(
    key: str, place: str, conditions: Conditions, stretch: Stretch, text: FileText, context: Context
) -> str:
    stated = conditions.get(QUANTITIES.get(key, place.removeprefix(ABOVE_AS)))
    if stated is None:
        line: int | None = int(stretch.rows.lines[0])
    elif isinstance(stated, Remark):
        line = stated.line
    elif value := text.value_of(stated):
        return value
    else:
        line = stated[1]
    raise context.refusal(
        line,
        f"the config takes {quoted(key)} from the text above these rows, where it is "
        f"{'not clear' if stated else 'not stated'}. Put a heading such as `T = 303.15 K`, `p = 20 MPa` or "
        f"`x1 = 0.25` above them, or correct `at` in the config. A composition needs its name, as in `{ABOVE_AS}x1`.",
    )
