"""The table of `deviations.parquet`: each measured value against each model that predicts it."""

from collections import Counter
from collections.abc import Collection, Iterable

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.quantities.attempts import OUTLIER
from sonotherm.quantities.composition import fraction_columns
from sonotherm.quantities.routing import on_isobar

NO_MODEL = "none"
COLUMNS = [
    *("model", "property", "source", col.T, col.P, "measured", "calculated", "deviation_pct", "status"),
    *("reason", "origin", "file", "line", "u_pct", "u_stated", "model_U95_pct", "role"),
]


def deviation_table(
    subject: str, rows: pd.DataFrame, sets: Collection[CoefficientSet], fitted: Iterable[CoefficientSet]
) -> pd.DataFrame:
    """`fitted` are the sets that know which rows were outliers: for a series, its members'."""
    extras = [name for name in rows if name in ("subject", "carbons") or name.startswith("x_")]
    # Each selection of rows copies every column.
    used = [name for name in rows if name in (*COLUMNS, *extras, "value", "u", "use", "composition")]
    rows = rows[used].assign(subject=rows.get("subject", subject), measured=rows["value"])
    rows["u_pct"] = 100 * rows["u"] / _percent_base(rows)
    rows["left_out"] = _left_out(rows, fitted)
    is_routed = (rows["role"] == "fit") & (rows["use"] != "")
    rows["routed"] = is_routed.groupby([rows[name] for name in ("subject", "property", "source")]).transform("sum")

    parts, compared = [], np.zeros(len(rows), dtype=bool)
    for one in sets:
        predicted = _predicted_by(one, rows)
        if one.range.p_MPa[0] == one.range.p_MPa[1]:
            predicted = predicted & on_isobar(rows[col.P], one.range.p_MPa[0]).to_numpy()
        parts.append(_against(one, rows[predicted]))
        compared |= predicted
    # A row off the isobar is listed against it only if nothing else could predict it.
    for one in sets:
        if (remaining := _predicted_by(one, rows) & ~compared).any():
            parts.append(_against(one, rows[remaining]))
        compared |= remaining
    rest = _labelled(rows[~compared], NO_MODEL, np.full((2, (~compared).sum()), np.nan), False)
    if "composition" in rest:
        # A pure component's cp serves the ideal mixture, even where no set gives cp.
        is_used = (rest["use"] == "isobar") & (rest["status"] == "out_of_range")
        rest.loc[is_used, ["status", "reason"]] = ["fitted", "used for the ideal mixture"]
    parts.append(rest)
    table = pd.concat([part for part in parts if len(part)] or parts[-1:], ignore_index=True)
    return table[COLUMNS + extras]


def _predicted_by(one: CoefficientSet, rows: pd.DataFrame) -> Array:
    predicted = rows["property"].isin(one.columns)
    if "composition" in rows and not one.components:
        predicted &= rows["composition"] == "-" + one.name.partition("-")[2]
    return predicted.to_numpy()


def _against(one: CoefficientSet, rows: pd.DataFrame) -> pd.DataFrame:
    if rows.empty:
        return rows
    assert one.uncertainty
    z = rows[fraction_columns(one.subject)] if one.components else rows["carbons"] if one.range.by_carbons else None
    states = States(rows[col.T].to_numpy(float), rows[col.P].to_numpy(float), z if z is None else z.to_numpy(float))
    results = np.full((2, len(rows)), np.nan)
    # A liquid under its own vapour pressure, or high above the sea, is fitted as being on the atmospheric isobar.
    raised = states._replace(p=np.maximum(states.p, col.ATMOSPHERIC[0]))
    for name in rows["property"].unique():
        limits = one.range.of(name)
        inside = (rows["property"] == name).to_numpy() & (limits.contains(*states) | limits.contains(*raised))
        if inside.any():
            results[0, inside] = one.model.column(name, states.take(inside))
            results[1, inside] = one.uncertainty.standard(one.model, states.take(inside))[name]
    # Two methods may disagree on an outlier. A series knows those of its members.
    own = (
        rows if one.range.by_carbons or not one.provenance.statistics else rows.assign(left_out=_left_out(rows, [one]))
    )
    return _labelled(own, one.name, results, _is_fitted(one, rows))


def _is_fitted(one: CoefficientSet, rows: pd.DataFrame) -> pd.Series:
    """A set has a source's rows that were routed to a step, or all of them if it counts more, as `joint` does."""
    counts: Counter[tuple] = Counter()
    for s in one.provenance.sources:
        counts[s.get("subject", one.subject), s["property"], s["source"]] += s.get("points") or 1
    keys, is_offered = ["subject", "property", "source"], rows["role"] == "fit"
    counted = np.array([counts[key] for key in zip(*(rows[name].tolist() for name in keys), strict=True)])
    is_routed = is_offered & (rows["use"] != "")
    takes_all = one.range.p_MPa[0] < one.range.p_MPa[1] and "composition" not in rows
    return is_offered & (counted > 0) & (is_routed | takes_all & (counted > rows["routed"]))


def _left_out(rows: pd.DataFrame, sets: Iterable[CoefficientSet]) -> pd.Series:
    """Why one of the sets gave the row no weight, if so."""
    keys = ["property", "source", col.T, col.P, "value"]
    reasons = {
        (one.subject, *(entry[key] for key in keys)): entry["reason"]
        for one in sets
        for entry in one.provenance.left_out
        if "value" in entry
    }
    found = [reasons.get(row, "") for row in zip(*(rows[key].tolist() for key in ["subject", *keys]), strict=True)]
    return pd.Series(found, rows.index, object).where(rows["role"] == "fit", "")


def _labelled(rows: pd.DataFrame, model: str, results: Array, is_fitted: pd.Series | bool) -> pd.DataFrame:
    calculated, standard = results
    cases = {
        "excluded": rows["role"].isin(["excluded", "unused"]),
        "outlier": rows["left_out"] != "",
        "out_of_range": np.isnan(calculated),
        "fitted": is_fitted,
    }
    status = np.select([np.broadcast_to(case, len(rows)).astype(bool) for case in cases.values()], list(cases), "check")
    outside = "no model gives this property here" if model == NO_MODEL else "outside the range of the set"
    return rows.assign(
        model=model,
        calculated=calculated,
        deviation_pct=100 * (rows["measured"] - calculated) / _percent_base(rows),
        model_U95_pct=100 * COVERAGE_FACTOR * standard / np.where(_percent_base(rows).notna(), calculated, np.nan),
        status=status,
        reason=rows["reason"]
        .mask(status == "out_of_range", outside)
        .mask(~rows["left_out"].isin(["", OUTLIER]), rows["left_out"]),
    )


def _percent_base(rows: pd.DataFrame) -> pd.Series:
    """An excess volume passes through zero, so it has no percentages."""
    return rows["value"].where(rows["property"] != col.EXCESS_VOLUME)
