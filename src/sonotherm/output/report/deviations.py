"""The table of `deviations.parquet`: each measured value against each model that predicts it.

What a fit did with a value is taken from the set's record, by the value's subject and id.
"""

from collections.abc import Collection, Mapping

import numpy as np
import pandas as pd

from sonotherm.methods.shared.record import EXCLUDED, FITTED, base_of_percent, is_in_range, states_for
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.isobars import on_isobar
from sonotherm.models.model import States
from sonotherm.models.properties import PROPERTIES, Derivatives, column_in_sets
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.reading.preparation.saturation import differs_negligibly
from sonotherm.reading.written import written_columns

NO_MODEL = "none"
CHECK, OUT_OF_RANGE = "check", "out_of_range"
COLUMNS = [
    *("model", "property", "source", col.T, col.P, "measured", "calculated", "deviation_pct", "status"),
    *("reason", "origin", "file", "line", "u_pct", "u_stated", "model_U95_pct", "role"),
    *("subject", "id", "in_range", "weight", "test", "limit"),
]
_FATE = ("status", "reason", "weight", "test", "limit")


def deviation_table(
    table: pd.DataFrame, sets: Collection[CoefficientSet], records: Mapping[str, pd.DataFrame]
) -> pd.DataFrame:
    """Return the table that compares the measured values with the sets, and says how each value was used.

    `records` are those of the `sets`, by name.
    """
    extras = [name for name in table if name == "carbons" or name.startswith("x_")]
    used: tuple[str, ...] = (
        "property",
        col.T,
        col.P,
        "value",
        "u",
        "role",
        "offered",
        "reason",
        "composition",
        *extras,
    )
    used += (col.SCALE, col.SATURATION_SLOPE)
    rows = {name: table[name].to_numpy() for name in used if name in table} | {"position": np.arange(len(table))}
    rows["is_as_good"] = differs_negligibly(table) if len(table) else np.zeros(0, bool)
    keys = {key: place for place, key in enumerate(_keys(table))}
    fates = {name: _fates(keys, record) for name, record in records.items()}

    parts = [
        _against(compared, {name: values[listed] for name, values in rows.items()}, fates.get(compared.name))
        for compared, listed in _listed(rows, sets)
    ]
    is_listed = np.isin(rows["position"], np.concatenate([[], *(part["position"] for part in parts)]))
    parts.append(_without_model({name: values[~is_listed] for name, values in rows.items()}, fates))
    columns = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    extras += written_columns(table)
    copied = [name for name in (*COLUMNS, *extras) if name not in columns]
    positions = columns.pop("position")
    columns |= {name: table[name].array.take(positions) for name in copied}
    return pd.DataFrame({name: columns[name] for name in COLUMNS + extras}, copy=False)


def with_status(rows: pd.DataFrame, *statuses: str) -> pd.DataFrame:
    """The rows of a deviation table that have one of these statuses."""
    is_wanted = np.isin(rows["status"].to_numpy(), statuses)
    return rows if is_wanted.all() else rows[is_wanted]


def is_estimated(rows: pd.DataFrame) -> Array:
    """For each row of a deviation table, whether its value was estimated rather than measured."""
    return np.isin(rows["origin"].to_numpy(), col.ESTIMATED_ORIGINS)


def _keys(rows: pd.DataFrame) -> list[tuple[str, int]]:
    return list(zip(rows["subject"].tolist(), rows["id"].tolist(), strict=True))


def _fates(keys: dict[tuple[str, int], int], record: pd.DataFrame) -> Columns:
    """The record's columns at the places that the `keys` give. The status is empty where the record lacks the value."""
    places = np.array([keys.get(key, -1) for key in _keys(record)], int)
    fates = _no_fates(len(keys))
    for name in _FATE:
        fates[name][places[places >= 0]] = record[name].to_numpy()[places >= 0]
    return fates


def _no_fates(count: int) -> Columns:
    texts = {name: np.full(count, "", object) for name in ("status", "reason")}
    return texts | {name: np.full(count, np.nan) for name in _FATE if name not in texts}


def _listed(rows: Columns, sets: Collection[CoefficientSet]) -> list[tuple[CoefficientSet, Array]]:
    """Each set with the rows that it is compared with."""
    # A second copy of a file's row, or a check that cannot be used, says nothing about any set.
    is_comparable = rows["offered"].astype(bool) | (rows["role"] != "unused")
    predicted = {}
    listed = {}
    for compared in sets:
        is_compared = is_comparable & _is_given(compared, rows)
        if compared.composition:
            is_compared &= compared.kind + rows["composition"] == compared.name
        low, high = compared.range.p_MPa
        predicted[compared] = is_compared
        listed[compared] = is_compared & on_isobar(rows[col.P], low) if low == high else is_compared
    # A row off the isobar is listed against it only if nothing else could predict it.
    for compared in sets:
        listed[compared] = listed[compared] | (predicted[compared] & ~np.any(list(listed.values()), axis=0))
    return [(compared, which) for compared, which in listed.items() if which.any()]


def _is_given(compared: CoefficientSet, rows: Columns) -> Array:
    """Whether the set gives each row's property. A saturation heat capacity needs α too, unless it is nearly cp."""
    properties = set(rows["property"].tolist())
    direct = [name for name in properties if name in compared.columns]
    through_another = [name for name in properties if name not in direct and column_in_sets(name) in compared.columns]
    can_convert = rows["is_as_good"] | (col.ALPHA in compared.columns)
    return np.asarray(np.isin(rows["property"], direct) | (np.isin(rows["property"], through_another) & can_convert))


def _along_saturation(compared: CoefficientSet, column: str, states: States, slope: Array) -> Array:
    """A property that no set has a column for, from the columns that it follows from. The slope is in MPa/K."""
    formula = PROPERTIES[column].from_gibbs
    assert formula
    values = compared.model.evaluate(states)
    v_T = values[col.ALPHA] / values[col.DENSITY] if col.ALPHA in compared.columns else 0.0
    g = Derivatives(states.T, v_T=v_T, g_TT=-values[col.CP] / states.T, saturation_slope=1e6 * slope)
    return np.asarray(formula.function(g))


def _against(compared: CoefficientSet, rows: Columns, fates: Columns | None) -> Columns:
    assert compared.uncertainty
    count = len(rows["position"])
    fate = {name: values[rows["position"]] for name, values in fates.items()} if fates else _no_fates(count)
    states = states_for(compared, rows)
    calculated, standard = np.full((2, count), np.nan)
    in_range = np.zeros(count, bool)
    for column in set(rows["property"].tolist()):
        is_of_column = rows["property"] == column
        inside = is_of_column & is_in_range(compared, column, states)
        in_range |= inside
        # An equation that was fitted to a value has a residual there, also where its range ends before it.
        given = inside | (is_of_column & (fate["status"] == FITTED) & (column in compared.provenance.statistics))
        if not given.any():
            continue
        at = states.take(given)
        if column in compared.columns:
            calculated[given] = compared.model.column(column, at)
        else:
            calculated[given] = _along_saturation(compared, column, at, rows[col.SATURATION_SLOPE][given])
        standard[given] = compared.uncertainty.of_column(column_in_sets(column), compared.model, at)
    return _labelled(rows, compared.name, fate, in_range, calculated, standard)


def _without_model(rows: Columns, fates: Mapping[str, Columns]) -> Columns:
    """A fit may have used a value that no set gives back, such as a pure component's cp for the ideal mixture."""
    count = len(rows["position"])
    fate = _no_fates(count)
    for of_set in fates.values():
        is_new = fate["status"] == ""
        for name in _FATE:
            fate[name][is_new] = of_set[name][rows["position"]][is_new]
    nothing = np.full(count, np.nan)
    return _labelled(rows, NO_MODEL, fate, np.zeros(count, bool), nothing, nothing)


@np.errstate(all="ignore")
def _labelled(rows: Columns, model: str, fate: Columns, in_range: Array, calculated: Array, standard: Array) -> Columns:
    """A value that is not in the record was set aside for all fits, or else tests the set or lies outside it."""
    is_unrecorded = fate["status"] == ""
    is_set_aside = is_unrecorded & np.isin(rows["role"], ["excluded", "unused"])
    is_outside = is_unrecorded & ~is_set_aside & ~in_range
    status, reason = fate["status"], fate["reason"]
    status[is_unrecorded] = CHECK
    status[is_set_aside] = EXCLUDED
    reason[is_set_aside] = rows["reason"][is_set_aside]
    status[is_outside] = OUT_OF_RANGE
    reason[is_outside] = "no model gives this property here" if model == NO_MODEL else "outside the range of the set"
    base = base_of_percent(rows)
    # U95 is a share of the calculated value, unless the property has a scale or no percentages.
    base_of_U95 = np.where(base == rows["value"], calculated, base)
    return fate | {
        "position": rows["position"],
        "model": np.full(len(base), model, object),
        "measured": rows["value"],
        "calculated": calculated,
        "deviation_pct": 100 * (rows["value"] - calculated) / base,
        "u_pct": 100 * rows["u"] / base,
        "model_U95_pct": 100 * COVERAGE_FACTOR * standard / base_of_U95,
        "in_range": in_range,
    }
