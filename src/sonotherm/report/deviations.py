"""The table of `deviations.parquet`: each measured value against each model that predicts it."""

from collections import Counter
from collections.abc import Collection, Iterable

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.quantities.attempts import OUTLIER
from sonotherm.quantities.composition import fraction_columns
from sonotherm.quantities.routing import on_isobar
from sonotherm.quantities.tabulation import as_array
from sonotherm.report.rows import Rows, where

NO_MODEL = "none"
COLUMNS = [
    *("model", "property", "source", col.T, col.P, "measured", "calculated", "deviation_pct", "status"),
    *("reason", "origin", "file", "line", "u_pct", "u_stated", "model_U95_pct", "role"),
]
_GROUP = ("subject", "property", "source")
_STATUSES = np.array(["excluded", "outlier", "out_of_range", "fitted", "check"], object)


def deviation_table(
    subject: str, rows: pd.DataFrame, sets: Collection[CoefficientSet], fitted: Iterable[CoefficientSet]
) -> pd.DataFrame:
    """`fitted` are the sets that know which rows were outliers: for a series, its members'."""
    extras = [name for name in rows if name in ("subject", "carbons") or name.startswith("x_")]
    plain = _with_routes(subject, rows, extras)
    parts = _compared(plain | {"left_out": _left_out(plain, fitted)}, sets)
    found = {name: np.concatenate([part[name] for part in parts]) for name in parts[0]}
    kept = [name for name in (*COLUMNS, *extras) if name not in found]
    return rows[kept].take(found.pop("position")).reset_index(drop=True).assign(**found)[COLUMNS + extras]


def _compared(rows: Rows, sets: Collection[CoefficientSet]) -> list[Columns]:
    parts, compared = [], np.zeros(len(rows["value"]), dtype=bool)
    for one in sets:
        predicted = _predicted_by(one, rows)
        if one.range.p_MPa[0] == one.range.p_MPa[1]:
            predicted = predicted & on_isobar(rows[col.P], one.range.p_MPa[0])
        parts += [_against(one, where(rows, predicted))] if predicted.any() else []
        compared |= predicted
    # A row off the isobar is listed against it only if nothing else could predict it.
    for one in sets:
        if (remaining := _predicted_by(one, rows) & ~compared).any():
            parts.append(_against(one, where(rows, remaining)))
        compared |= remaining
    rest = _labelled(where(rows, ~compared), NO_MODEL, np.full((2, (~compared).sum()), np.nan), False)
    if "composition" in rows:
        # A pure component's cp serves the ideal mixture, even where no set gives cp.
        is_used = (rows["use"][~compared] == "isobar") & (rest["status"] == "out_of_range")
        rest["status"][is_used], rest["reason"][is_used] = "fitted", "used for the ideal mixture"
    return [*parts, rest]


def _with_routes(subject: str, table: pd.DataFrame, extras: list[str]) -> Columns:
    """Plain arrays, with the number of each row's `group` of one subject, property and source."""
    used = ("property", "source", col.T, col.P, "value", "u", "use", "role", "reason", "composition", *extras)
    rows = {"subject": np.full(len(table), subject, object)} | {n: as_array(table[n]) for n in used if n in table}
    groups: dict[tuple, int] = {}
    keys = zip(*(rows[name].tolist() for name in _GROUP), strict=True)
    group = np.array([groups.setdefault(key, len(groups)) for key in keys], int)
    is_offered = rows["role"] == "fit"
    is_routed = is_offered & (rows["use"] != "")
    return rows | {
        "position": np.arange(len(table)),
        "group": group,
        "is_offered": is_offered,
        "is_routed": is_routed,
        "routed": np.bincount(group, is_routed)[group],
        "is_excluded": np.isin(rows["role"], ["excluded", "unused"]),
        # An excess volume passes through zero, so it has no percentages.
        "percent_base": np.where(rows["property"] == col.EXCESS_VOLUME, np.nan, rows["value"]),
    }


def _predicted_by(one: CoefficientSet, rows: Rows) -> Array:
    predicted = np.fromiter(map(set(one.columns).__contains__, rows["property"].tolist()), bool)
    if "composition" in rows and not one.components:
        predicted &= rows["composition"] == "-" + one.name.partition("-")[2]
    return predicted


def _against(one: CoefficientSet, rows: Rows) -> Columns:
    assert one.uncertainty
    z = rows["carbons"].astype(float) if one.range.by_carbons else None
    if one.components:
        z = np.column_stack([rows[name] for name in fraction_columns(one.subject)])
    states = States(rows[col.T], rows[col.P], z)
    results = np.full((2, len(states.T)), np.nan)
    # A liquid under its own vapour pressure, or high above the sea, is fitted as being on the atmospheric isobar.
    raised = states._replace(p=np.maximum(states.p, col.ATMOSPHERIC[0]))
    for name in set(rows["property"].tolist()):
        limits = one.range.of(name)
        inside = (rows["property"] == name) & (limits.contains(*states) | limits.contains(*raised))
        if inside.any():
            results[0, inside] = one.model.column(name, states.take(inside))
            results[1, inside] = one.uncertainty.of_column(name, one.model, states.take(inside))
    # Two methods may disagree on an outlier. A series knows those of its members.
    own = _left_out(rows, [one]) if one.provenance.statistics and not one.range.by_carbons else None
    return _labelled(rows, one.name, results, _is_fitted(one, rows), own)


def _is_fitted(one: CoefficientSet, rows: Rows) -> Array:
    """A set has a source's rows that were routed to a step, or all of them if it counts more, as `joint` does."""
    counts: Counter[tuple] = Counter()
    for s in one.provenance.sources:
        counts[s.get("subject", one.subject), s["property"], s["source"]] += s.get("points") or 1
    _, first, group = np.unique(rows["group"], return_index=True, return_inverse=True)
    counted = np.array([counts[key] for key in zip(*(rows[name][first] for name in _GROUP), strict=True)])[group]
    takes_all = one.range.p_MPa[0] < one.range.p_MPa[1] and "composition" not in rows
    return rows["is_offered"] & (counted > 0) & (rows["is_routed"] | takes_all & (counted > rows["routed"]))


def _left_out(rows: Rows, sets: Iterable[CoefficientSet]) -> Array:
    """Why one of the sets gave the row no weight, if so."""
    keys = [*_GROUP, col.T, col.P, "value"]
    reasons = {
        (one.subject, *(entry[key] for key in keys[1:])): entry["reason"]
        for one in sets
        for entry in one.provenance.left_out
        if "value" in entry
    }
    found = np.full(len(rows["value"]), "", object)
    suspects = rows["is_offered"] & np.isin(rows["value"], [key[-1] for key in reasons])
    found[suspects] = [reasons.get(row, "") for row in zip(*(rows[key][suspects] for key in keys), strict=True)]
    return found


@np.errstate(all="ignore")
def _labelled(
    rows: Rows, model: str, results: Array, is_fitted: Array | bool, left_out: Array | None = None
) -> Columns:
    (calculated, standard), base = results, rows["percent_base"]
    left_out = rows["left_out"] if left_out is None else left_out
    cases = [rows["is_excluded"], left_out != "", np.isnan(calculated), np.broadcast_to(is_fitted, len(base))]
    status, reason = _STATUSES[np.select(cases, range(len(cases)), len(cases))], rows["reason"].astype(object)
    outside = "no model gives this property here" if model == NO_MODEL else "outside the range of the set"
    reason[status == "out_of_range"] = outside
    return {
        "position": rows["position"],
        "model": np.full(len(base), model, object),
        "measured": rows["value"],
        "calculated": calculated,
        "deviation_pct": 100 * (rows["value"] - calculated) / base,
        "u_pct": 100 * rows["u"] / base,
        "model_U95_pct": 100 * COVERAGE_FACTOR * standard / np.where(np.isnan(base), np.nan, calculated),
        "status": status,
        "reason": np.where(cases[1] & (left_out != OUTLIER), left_out, reason),
    }
