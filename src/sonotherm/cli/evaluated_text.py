"""The results of `eval` as tables for a person to read."""

from dataclasses import replace

from sonotherm.models import columns as col
from sonotherm.models.arrays import Columns
from sonotherm.models.composition_scales import Mixture, Scale
from sonotherm.models.marks import PREDICTED, in_symbols
from sonotherm.output.export.set_tables import property_table
from sonotherm.output.tables.table import Table


def readable_tables(columns: Columns, mixture: Mixture, scale: Scale, note: str) -> list[Table]:
    """One table of all the columns. A solution has a second one, for its apparent molar properties."""
    if scale.solvent and scale.symbol != "x":
        # A solution's mole fractions are nearly 0 and 1, and say little. Files keep them for programs.
        columns = {name: values for name, values in columns.items() if not name.startswith("x_")}
    if PREDICTED in columns:
        columns = columns | {PREDICTED: in_symbols(columns[PREDICTED])}
    properties = [name for name in columns if name in col.LABELS]
    # A budget has a row for each property, and no column.
    if not (mixture.solvent and properties):
        return [property_table("", columns, note, plain_header=True)]

    groups = {
        "": [name for name in properties if name not in col.APPARENT],
        f"Apparent molar properties of {mixture.solutes[-1]}": [name for name in properties if name in col.APPARENT],
    }
    *first, last = (_in_symbols(title, columns, names) for title, names in groups.items() if names)
    return [*(replace(table, calculated=False) for table in first), replace(last, note=note)]


def _in_symbols(title: str, columns: Columns, properties: list[str]) -> Table:
    """The states with some of the properties, each followed by its U95. Their full names would fill several lines."""
    states = [name for name in columns if name.removeprefix("U95_") not in col.LABELS]
    values = [name for of in properties for name in (of, f"U95_{of}") if name in columns]
    table = property_table(title, {name: columns[name] for name in (*states, *values)}, "")
    return replace(table, header=["U95" if text.startswith("U95_") else text for text in table.header])
