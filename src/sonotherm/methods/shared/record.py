"""The record of a fit: what became of each value that was offered to it. docs/intermediate-files.md has the columns.

A set's counts, the table of deviations and the page all come from it. It names a value by its `subject` and `id`.
"""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd

from sonotherm.fitting.agreement import Agreement
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.properties import column_in_sets
from sonotherm.reading.names import MIXTURE_VOLUMES

FITTED, OUTLIER, EXCLUDED = "fitted", "outlier", "excluded"
FAR_SOURCE = "the whole source lies far from the others"
# The id of a value that was not read from a file, such as a point of a grid.
NO_ID = -1
# What a set takes over from the record of a set that it is built on. The residuals belong to that one.
_INHERITED = ("subject", "id", "property", "source", "file", "line", col.T, col.P, "carbons", "measured", "weight")
_FATE = ("status", "reason", "test", "limit")


def record_of(offered: pd.DataFrame, agreements: Sequence[Agreement]) -> pd.DataFrame:
    """The record of a fit, with a row for each of the `offered` under the same label.

    If a fit was repeated without some values, the `agreements` of the last one must come last.
    """
    count = len(offered)
    calculated, test, limit = np.full((3, count), np.nan)
    weight = np.zeros(count)
    status = np.full(count, EXCLUDED, object)
    reason = offered["reason"].to_numpy(object, copy=True)
    to_fit = np.flatnonzero(offered["role"].to_numpy() == "fit")
    for agreement in agreements:
        places = offered.index.get_indexer(agreement.data.index)
        listed = np.isin(places, to_fit)
        at = places[listed]
        kept = agreement.kept[listed]
        choice = agreement.errors.choice
        calculated[at] = agreement.calculated[listed]
        weight[at] = agreement.errors.weights.precision[listed]
        status[at] = np.where(kept, FITTED, OUTLIER)
        reason[at] = np.where(kept, "", np.where(agreement.is_of_wrong_laboratory[listed], FAR_SOURCE, OUTLIER))
        test[at] = np.where(kept, np.nan, choice.test[listed])
        limit[at] = np.where(kept, np.nan, choice.limit[listed])

    names = [name for name in offered if name in _INHERITED or name.startswith("x_")]
    measured = offered["value"].to_numpy(float)
    residual = 100 * (measured - calculated) / base_of_percent(offered)
    findings = {"measured": measured, "calculated": calculated, "residual_pct": residual}
    findings |= {"weight": weight, "status": status, "reason": reason, "test": test, "limit": limit}
    return pd.DataFrame({name: offered[name] for name in names} | findings, offered.index, copy=False)


def base_of_percent(rows: pd.DataFrame | Mapping[str, Array]) -> Array:
    """What the percentages of each row are relative to: its `scale`, or else its value. It is NaN if it has none."""
    values = np.asarray(rows["value"], float)
    scale = np.asarray(rows.get(col.SCALE, np.nan), float)
    return np.where(np.isin(rows["property"], MIXTURE_VOLUMES), np.nan, np.where(np.isnan(scale), values, scale))


def record_of_grid(parent: CoefficientSet, states: States, density: Array, calculated: Array) -> pd.DataFrame:
    """The record of an equation that is fitted to the densities of the `parent`. Both densities are in kg/m3."""
    columns = {"subject": parent.subject, "id": NO_ID, "property": col.DENSITY, "source": parent.name}
    findings = {"measured": density, "calculated": calculated, "residual_pct": 100 * (1 - calculated / density)}
    return pd.DataFrame(columns | parent.state_columns(states) | findings | {"weight": 1.0, "status": FITTED})


def with_range(record: pd.DataFrame, fitted: CoefficientSet) -> pd.DataFrame:
    """Adds `in_range`: whether the set gives the property at the state of the value."""
    states = states_for(fitted, record)
    properties = record["property"].to_numpy(object)
    inside = np.zeros(len(record), bool)
    for column in (name for name in set(properties) if column_in_sets(name) in fitted.columns):
        inside |= (properties == column) & is_in_range(fitted, column, states)
    return record.assign(in_range=inside)


def is_in_range(fitted: CoefficientSet, column: str, states: States) -> Array:
    """Which states are in the set's range for a measured property.

    A liquid under its own vapour pressure, or high above the sea, counts as being on the atmospheric isobar.
    """
    limits = fitted.range.of(column_in_sets(column))
    raised = states._replace(p=np.maximum(states.p, col.ATMOSPHERIC[0]))
    return limits.contains(*states) | limits.contains(*raised)


def states_for(fitted: CoefficientSet, rows: pd.DataFrame | Mapping[str, Array]) -> States:
    """The states of some rows, with the carbon numbers or the mole fractions that the set takes."""
    z = None
    if fitted.range.by_carbons:
        z = np.asarray(rows["carbons"], float)
    elif fitted.components:
        z = np.column_stack([np.asarray(rows[f"x_{name}"], float) for name in fitted.components])
    return States(np.asarray(rows[col.T], float), np.asarray(rows[col.P], float), z)


def inherited(record: pd.DataFrame) -> pd.DataFrame:
    """The record as a set has it that is built on the fitted one."""
    names = [name for name in record if name in (*_INHERITED, *_FATE) or name.startswith("x_")]
    return record.loc[record["id"] != NO_ID, names]


def complete_records(sets: Mapping[str, CoefficientSet], points: Mapping[str, pd.DataFrame]) -> dict[str, pd.DataFrame]:
    """For each of a subject's sets, all the measured values behind it: its own, and those of the sets it is built on.

    A set must come after those that it is built on.
    """
    records: dict[str, pd.DataFrame] = {}
    for name, fitted in sets.items():
        tables = [inherited(points[name])] if name in points else []
        tables += [records[parent] for parent in fitted.parents if parent in records]
        if tables := [table for table in tables if len(table)]:
            record = pd.concat(tables, ignore_index=True).drop_duplicates(["subject", "id"])
            records[name] = with_range(record, fitted)
    return records
