"""What a mixture may take from other folders: its components', and for a ternary its binaries'."""

from collections.abc import Mapping
from dataclasses import dataclass, field

import pandas as pd

from sonotherm.methods.liquid.chain import Sets
from sonotherm.methods.shared.subject import Subject
from sonotherm.models.provenance import Entry
from sonotherm.names import components_of
from sonotherm.reading.preparation.composition import FOLDER
from sonotherm.reading.preparation.roles import fitted_rows, offered_rows, with_texts
from sonotherm.substance import MOLAR_MASS, Substance


@dataclass(frozen=True, eq=False)
class Related:
    """The sets and the rows of the other folders, each keyed by its subject."""

    sets: Mapping[str, Sets] = field(default_factory=dict)
    rows: Mapping[str, pd.DataFrame] = field(default_factory=dict)


def with_borrowed(mixture: Subject, substances: list[Substance], related: Related) -> pd.DataFrame:
    """The mixture's rows that are meant to be fitted, and then the others' at their compositions.

    The others' have negative labels. A value that stands in several folders is taken once.
    """
    fractions = [f"x_{substance.name}" for substance in substances]
    own_rows = with_texts(offered_rows(mixture.rows), **{FOLDER: ""})
    own_rows = own_rows.assign(**{name: 0.0 for name in fractions if name not in own_rows})
    tables = []
    for name, rows in sorted(related.rows.items(), key=lambda item: (len(components_of(item[0])), item[0])):
        if len(rows):
            rows = fitted_rows(rows) if components_of(name) else fitted_rows(rows).assign(**{f"x_{name}": 1.0})
            rows = rows.assign(**{key: 0.0 for key in fractions if key not in rows})
            tables.append(with_texts(rows, **{FOLDER: name}))
    if not any(map(len, tables)):
        return own_rows
    others = pd.concat([table for table in tables if len(table)])
    laboratory = others["source"].map(dict(zip(own_rows["source"], own_rows["laboratory"], strict=True)))
    others = with_texts(others, laboratory=laboratory.where(laboratory.notna(), others["source"]), composition="")
    others = others.set_axis(range(-1, -1 - len(others), -1))
    table = pd.concat([own_rows, others[own_rows.columns.intersection(others.columns)]])
    is_copy = table.duplicated(["property", "source", "T_K", "p_MPa", "value", *fractions])
    return table[~is_copy | (table[FOLDER] == "")]


def components_for(substances: list[Substance]) -> list[Entry]:
    """The name and the molar mass of each component, as a set's constants list them."""
    return [{"name": substance.name, "M": substance.get(MOLAR_MASS)} for substance in substances]
