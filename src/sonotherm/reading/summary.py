"""How a file was understood, in words."""

import pandas as pd

from sonotherm.config.tables import DescribedColumn, DescribedTable, StatedUncertainty
from sonotherm.models.columns import LABELS, P, T
from sonotherm.reading.context import Context, counted, line_list, quoted
from sonotherm.reading.file import FileReading
from sonotherm.reading.table import composition_columns

_MOST_TABLES = 12


def describe(reading: FileReading) -> str:
    """Return the text that says how a file was understood, with a passage for each of its parts."""
    table = reading.table
    return "\n\n".join(_part(part, table[table["file"] == part.name]) for part in reading.parts)


def _part(part: Context, rows: pd.DataFrame) -> str:
    entries = list(part.facts.items())
    entries += _columns(part)
    entries += [
        (f"rows {table.rows}"[:30], text) for table in part.tables[:_MOST_TABLES] if (text := _conditions(table))
    ]
    if len(part.tables) > _MOST_TABLES:
        entries.append(("more tables", f"{len(part.tables) - _MOST_TABLES}; `--as-config` prints them all"))
    entries.append(("rows read", f"{rows['line'].nunique():,}, with {counted(len(rows), 'value')}"))
    skipped = [f"{len(lines):,} {reason} ({line_list(lines)})" for reason, lines in part.skipped.items() if lines]
    entries.append(("rows skipped", "; ".join(skipped) or "none"))
    entries += [("temperature", _span(rows[T], "K")), ("pressure", _pressures(rows[P]))]
    entries += [(name, _span(rows[name], "")) for name in composition_columns(rows) if rows[name].notna().any()]
    for column, values in rows.groupby("property", observed=True):
        name, _, unit, _ = LABELS[str(column)]
        u = values["u"].dropna()
        stated = f"standard uncertainty {_span(u, unit, 3)}" if len(u) else "no uncertainty stated"
        share = f" for {len(u):,} of them" if 0 < len(u) < len(values) else ""
        entries.append((name, f"{_span(values['value'], unit)}; {counted(len(values), 'value')}; {stated}{share}"))
    for key in ("source", "origin", "role"):
        names = list(rows[key].unique())
        entries.append((key, "; ".join(names[:5]) + (f" and {len(names) - 5} more" if len(names) > 5 else "")))
    entries += [("reference", f"{source} = {text}") for source, text in list(part.references.items())[:5]]
    width = max(len(label) for label, _ in entries)
    return "\n".join([part.name, *(f"  {label:{width}}  {text}" for label, text in entries)])


def _columns(part: Context) -> list[tuple[str, str]]:
    meanings = [
        (number, column.header, _meaning(column)) for table in part.tables for number, column in table.columns.items()
    ]
    choosing = {number for table in part.tables for number in table.only}
    for number, header in part.headers - {(number, header) for number, header, _ in meanings}:
        meanings.append((number, header, "chooses the rows" if number in choosing else "not read"))
    return [
        (f"column {number}", f"{quoted(header)}: {meaning}" if header else meaning)
        for number, header, meaning in sorted(dict.fromkeys(meanings), key=lambda entry: entry[0])
    ]


def _meaning(column: DescribedColumn) -> str:
    if column.holds == "uncertainty":
        words = [f"{_coverage(column)} uncertainty of column {column.of}"]
    else:
        words = [column.holds, f"of {column.component}" if column.component else ""]
    words += ["in the solvent" if column.in_solvent else "", f"in {column.unit}" if column.unit else ""]
    words += [f"times {column.factor:g}" if column.factor != 1 else "", f"at {_state(column.at)}" if column.at else ""]
    words += [f"where column {' and '.join(map(str, column.unless))} is empty" if column.unless else ""]
    return " ".join(filter(None, words))


def _conditions(table: DescribedTable) -> str:
    words = [f"at {_state(table.at)}"] if table.at else []
    words += [f"where column {number} says {' or '.join(map(quoted, texts))}" for number, texts in table.only.items()]
    for name, stated in table.uncertainty.items():
        words.append(
            f"{_coverage(stated)} uncertainty of the {name} {stated.value / stated.factor:g} {stated.unit}".strip()
        )
    return "; ".join(words)


def _state(at: dict[str, str]) -> str:
    return ", ".join(f"{key} = {text}" for key, text in at.items())


def _coverage(stated: DescribedColumn | StatedUncertainty) -> str:
    return "standard" if stated.k == 1 else f"expanded (k = {stated.k:g}{', assumed' if stated.k_assumed else ''})"


def _pressures(p_MPa: pd.Series) -> str:
    if p_MPa.isna().all():
        return "at saturation"
    saturated = p_MPa.isna().sum()
    return _span(p_MPa, "MPa") + (f"; {counted(saturated, 'value')} at saturation" if saturated else "")


def _span(values: pd.Series, unit: str, digits: int = 7) -> str:
    low, high = (f"{value:.{digits}g}" for value in (values.min(), values.max()))
    return f"{low if low == high else f'{low} to {high}'} {unit}".rstrip()
