"""Writing a description in few words: ranges of lines, and one table for the columns that share their rows."""

from collections.abc import Iterable
from typing import Any, get_args

import numpy as np

from sonotherm.config.tables import DescribedColumn, DescribedTable, Property, StatedUncertainty
from sonotherm.reading.strict.rows import Rows

# Beyond this many different cells, a list of lines is the shorter way to choose rows.
_MOST_TEXTS = 12


def ranges_text(lines: np.ndarray, among: np.ndarray, *, open_ended: bool = False) -> str:
    """Return line numbers as ranges, such as `2-5, 9`.

    A range passes over the lines that are not `among`. If it may be `open_ended`, it takes in rows added later.
    """
    if not len(lines):
        return ""
    first, last = np.searchsorted(among, lines[[0, -1]])
    breaks = np.zeros(0, int) if last - first < len(lines) else np.flatnonzero(np.diff(among.searchsorted(lines)) > 1)
    spans = list(zip(lines[np.append(0, breaks + 1)].tolist(), lines[np.append(breaks, -1)].tolist(), strict=True))
    words = [str(start) if start == end else f"{start}-{end}" for start, end in spans]
    if open_ended and last == len(among) - 1:
        words[-1] = f"{spans[-1][0]}-"
    return ", ".join(words)


def choice_of_rows(rows: Rows, kept: np.ndarray, naming: Iterable[int], deciding: Iterable[int]) -> dict[str, Any]:
    """Return the `only` and `without` of a description that select the `kept` rows.

    The columns at the `naming` positions say what a value is, and so always count.
    """
    only = {}
    passing = np.ones(len(kept), bool)
    for position, always in (dict.fromkeys(deciding, False) | dict.fromkeys(naming, True)).items():
        cells = rows.texts(position)
        texts = cells.categories[np.flatnonzero(np.bincount(cells.codes[kept]))].tolist()
        if always or len(texts) < min(len(cells.categories), _MOST_TEXTS + 1):
            only[position + 1] = texts
            passing &= cells.isin(texts)
    return {"only": only, "without": ranges_text(rows.lines[passing & ~kept], rows.lines)}


def merged(tables: list[DescribedTable]) -> list[DescribedTable]:
    """Join neighbouring descriptions that agree into one. Each of `tables` has one column of values."""
    families: list[list[DescribedTable]] = []
    for table in tables:
        if families and _agree(families[-1], table):
            families[-1].append(table)
        else:
            families.append([table])
    return list(map(_joined, families))


def _agree(family: list[DescribedTable], table: DescribedTable) -> bool:
    if _frame(family[0]) != _frame(table):
        return False
    name = _value(table)[1].holds
    for other in family:
        if any(other.columns.get(number, column) != column for number, column in table.columns.items()):
            return False
        if _value(other)[1].holds == name and other.uncertainty != table.uncertainty:
            return False
    return all(_value(other)[0] != _value(table)[0] for other in family)


def _frame(table: DescribedTable) -> tuple[Any, ...]:
    """All but the column of values, its uncertainty and its fixed state."""
    number, column = _value(table)
    columns = {key: other for key, other in table.columns.items() if number not in (key, other.of)}
    uncertainty = {name: stated for name, stated in table.uncertainty.items() if name != column.holds}
    labels = table.source, table.origin, table.role, table.check_order, table.temperature_scale
    return table.rows, table.without, table.only, columns, uncertainty, labels


def _value(table: DescribedTable) -> tuple[int, DescribedColumn]:
    return next(entry for entry in table.columns.items() if entry[1].holds in get_args(Property))


def _joined(family: list[DescribedTable]) -> DescribedTable:
    if len(family) == 1:
        return family[0]
    shared = {key: text for key, text in family[0].at.items() if all(table.at.get(key) == text for table in family)}
    columns: dict[int, DescribedColumn] = {}
    uncertainty: dict[Any, StatedUncertainty] = {}
    for table in family:
        number, column = _value(table)
        at = {key: text for key, text in table.at.items() if key not in shared}
        columns |= table.columns | {number: column.model_copy(update={"at": at})}
        uncertainty |= table.uncertainty
    update = {"columns": dict(sorted(columns.items())), "at": shared, "uncertainty": uncertainty}
    return family[0].model_copy(update=update)
