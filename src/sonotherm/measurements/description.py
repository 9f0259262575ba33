"""How a file was understood, in words."""

import pandas as pd

from sonotherm.columns import LABELS, P, T
from sonotherm.measurements.context import Context, counted, line_list
from sonotherm.measurements.file import FileReading
from sonotherm.measurements.notation.units import MOLAR_VOLUME
from sonotherm.measurements.table import composition_columns

_LABELS = LABELS | {MOLAR_VOLUME: ("molar volume", "Vm", "cm³/mol")}


def describe(reading: FileReading) -> str:
    table = reading.table
    return "\n\n".join(_part(part, table[table["file"] == part.name]) for part in reading.parts)


def _part(part: Context, rows: pd.DataFrame) -> str:
    entries = list(part.facts.items())
    entries += [
        (f"column {number}", f"`{text}`: {meaning}") for (number, text), meaning in sorted(part.columns.items())
    ]
    entries.append(("rows read", f"{rows['line'].nunique():,}, with {counted(len(rows), 'value')}"))
    skipped = [f"{len(lines):,} {reason} ({line_list(lines)})" for reason, lines in part.skipped.items() if lines]
    entries.append(("rows skipped", "; ".join(skipped) or "none"))
    entries += [("temperature", _span(rows[T], "K")), ("pressure", _pressures(rows[P]))]
    entries += [(name, _span(rows[name], "")) for name in composition_columns(rows) if rows[name].notna().any()]
    for column, found in rows.groupby("property", observed=True):
        name, _, unit = _LABELS[str(column)]
        u = found["u"].dropna()
        stated = f"standard uncertainty {_span(u, unit, 3)}" if len(u) else "no uncertainty stated"
        share = f" for {len(u):,} of them" if 0 < len(u) < len(found) else ""
        entries.append((name, f"{_span(found['value'], unit)}; {counted(len(found), 'value')}; {stated}{share}"))
    for key in ("source", "origin", "role"):
        names = list(rows[key].unique())
        entries.append((key, "; ".join(names[:5]) + (f" and {len(names) - 5} more" if len(names) > 5 else "")))
    entries += [("reference", f"{source} = {text}") for source, text in list(part.references.items())[:5]]
    width = max(len(label) for label, _ in entries)
    return "\n".join([part.name, *(f"  {label:{width}}  {text}" for label, text in entries)])


def _pressures(p_MPa: pd.Series) -> str:
    if p_MPa.isna().all():
        return "at saturation"
    saturated = p_MPa.isna().sum()
    return _span(p_MPa, "MPa") + (f"; {counted(saturated, 'value')} at saturation" if saturated else "")


def _span(values: pd.Series, unit: str, digits: int = 7) -> str:
    low, high = (f"{value:.{digits}g}" for value in (values.min(), values.max()))
    return f"{low if low == high else f'{low} to {high}'} {unit}".rstrip()
