"""Source, origin and role of the rows."""

import difflib

import numpy as np
import pandas as pd

from sonotherm.config.tables import DescribedTable
from sonotherm.models.columns import ORIGINS
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.strict.rows import Rows
from sonotherm.reading.table import EVALUATOR

HEADER_LINES = ("source", "origin", "role")
# The columns of text. The evaluator of an uncertainty is named where that is not the source's author.
LABELS = (*HEADER_LINES, EVALUATOR)
ALLOWED = {"origin": ORIGINS, "role": ("fit", "check")}


def provenance(rows: Rows, table: DescribedTable, context: Context) -> dict[str, str | pd.Categorical]:
    """Return the labels of the rows, such as source, origin and role.

    A row's own cell counts first, then the file's settings, then the table's.
    """
    defaults = {key: getattr(context.settings, key) or getattr(table, key) or context.name for key in HEADER_LINES}
    labels: dict[str, str | pd.Categorical] = dict(defaults)
    for key in LABELS:
        default = defaults.get(key, "")
        for number, column in table.columns.items():
            if column.holds != key:
                continue
            cells = rows.texts(number - 1)
            # The column may mean something else, such as the supplier; but not if a cell is nearly one of ours.
            close = (difflib.get_close_matches(spelled(key, t), ALLOWED.get(key, ()), 1) for t in cells.categories[:50])
            keep = key not in ALLOWED or context.settings.tables or any(close)
            setting = [] if keep else context.column_setting(column.header, "ignore")
            _, first = np.unique(cells.codes, return_index=True)
            texts = [
                checked(key, text, int(rows.lines[row]), context, setting) if text else default
                for text, row in zip(cells.categories, first, strict=True)
            ]
            codes, names = pd.factorize(np.array(texts, object))
            labels[key] = pd.Categorical.from_codes(codes[cells.codes], names)
    return labels


def spelled(key: str, text: str) -> str:
    """Return an origin or a role in lower case and with hyphens. The text of any other key is unchanged."""
    return text.lower().replace("_", "-").replace(" ", "-") if key in ALLOWED else text


def checked(key: str, text: str, line: int | None, context: Context, setting: list[str]) -> str:
    """Return the text as `spelled` gives it. An origin or a role that is not known is refused."""
    if key in ALLOWED and spelled(key, text) not in ALLOWED[key]:
        raise context.refusal(
            line, f"{quoted(text)} is not a known {key}. Use one of: {', '.join(ALLOWED[key])}.", setting
        )
    return spelled(key, text)
