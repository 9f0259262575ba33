"""What a mixture may take from other folders: its components', and for a ternary its binaries'."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import pandas as pd

from sonotherm.fitting.engine import Fit
from sonotherm.liquid import Sets
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range
from sonotherm.names import components_of
from sonotherm.quantities.attempts import Fitted, reasons
from sonotherm.quantities.composition import fraction_columns
from sonotherm.quantities.records import merged, recorded
from sonotherm.quantities.routing import fitted_rows
from sonotherm.quantities.subject import Subject

# The folder of a row that is not the mixture's own.
FOLDER = "folder"


@dataclass(frozen=True, eq=False)
class Related:
    """By subject."""

    sets: Mapping[str, Sets] = field(default_factory=dict)
    rows: Mapping[str, pd.DataFrame] = field(default_factory=dict)


def with_borrowed(mixture: Subject, related: Related) -> pd.DataFrame:
    """The mixture's rows that are meant to be fitted, and then the others' at their compositions.

    The others' have negative labels. A value that stands in several folders is taken once.
    """
    fractions = fraction_columns(mixture.name)
    own = mixture.rows[mixture.rows["role"].isin(["fit", "excluded"])].assign(**{FOLDER: ""})
    tables = []
    for name, rows in sorted(related.rows.items(), key=lambda item: (len(components_of(item[0])), item[0])):
        if len(rows):
            rows = fitted_rows(rows) if components_of(name) else fitted_rows(rows).assign(**{f"x_{name}": 1.0})
            tables.append(rows.assign(**{key: 0.0 for key in fractions if key not in rows}, **{FOLDER: name}))
    if not any(map(len, tables)):
        return own
    others = pd.concat([table for table in tables if len(table)])
    laboratory = others["source"].map(dict(zip(own["source"], own["laboratory"], strict=True)))
    others = others.assign(laboratory=laboratory.where(laboratory.notna(), others["source"]), composition="")
    table = pd.concat([own, others.set_axis(range(-1, -1 - len(others), -1))[own.columns.intersection(others.columns)]])
    is_copy = table.duplicated(["property", "source", "T_K", "p_MPa", "value", *fractions])
    return table[~is_copy | (table[FOLDER] == "")]


def recorded_by_folder(fit: Fit, limits: Range, offered: pd.DataFrame) -> Provenance:
    """Each source from another folder is marked with that subject."""
    why = reasons(fit.agreement)

    def record_of(rows: pd.DataFrame) -> Provenance:
        return recorded(Fitted(fit, limits, why[why.index.isin(rows.index)]), rows)

    parts = [record_of(offered[offered[FOLDER] == ""])]
    for name, rows in offered[offered[FOLDER] != ""].groupby(FOLDER):
        record = record_of(rows)
        left_out = [entry | {"source": f"{entry['source']} (in {name})"} for entry in record.left_out]
        parts.append(Provenance([{"subject": name} | source for source in record.sources], left_out))
    return merged(*parts)
