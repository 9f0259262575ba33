"""Checking the pure components against the mixtures. Each excess is counted from them, so a wrong one spoils all."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.polynomial.polynomial import polyval

from sonotherm import columns as col
from sonotherm.errors import NotEnoughData
from sonotherm.mixture.one_property import Part
from sonotherm.mixture.pure_ends import SAME_T, End
from sonotherm.mixture.related import FOLDER
from sonotherm.models.arrays import Array
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.model import States
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.quantities.attempts import OUTLIER
from sonotherm.quantities.coverage import isotherm_count
from sonotherm.quantities.records import merged

# In standard uncertainties. It is this large because an extrapolation errs by more than its form admits.
_CLEARLY = 6.0
# Relative. The extrapolation magnifies ordinary errors of weighing to nearly this.
_LEAST_GAP = {col.DENSITY: 0.005, col.SOUND: 0.01, col.CP: 0.05}
# So few allow almost any pure value, and only the comparison with the other end tells anything.
_FEW_MIXTURES = 4
# From further away in mole fraction, the mixtures cannot overrule a pure component.
_NEAR = 0.25
# A wrong value is missed by this many times as much as the mixtures are, and as the other pure components are.
_OVER_MISS, _OVER_OTHER_ENDS = 30.0, 3.0
_REMEDY = (
    "Check that value and the purity of the liquid. It may be right if the property changes steeply at that end, as in "
    "water with a little alcohol: then measure more mixtures there."
)


class _Comparison(NamedTuple):
    """`gap` is relative, and `distance` is the same in standard uncertainties."""

    T: float
    value: float
    expected: float
    gap: float
    distance: float
    is_near: bool


class _Conflict(NamedTuple):
    text: str
    is_certain: bool


def fit_with_checked_ends(
    fit: Callable[[pd.DataFrame, list[End]], Part], rows: pd.DataFrame, ends: list[End], components: list[Entry]
) -> Part:
    """`rows` are the mixtures'. A pure component that they contradict is left out, and a doubtful one is named."""
    part, column = fit(rows, ends), rows["property"].iloc[0]
    conflicts = {
        i: _Conflict("does not agree with the mixtures", True)
        for i, end in enumerate(ends)
        if len(end.rows) and _is_rejected(end.rows, part.outliers)
    }
    if ends and not conflicts:
        # A flexible form bends to meet a wrong end, and then finds no outlier.
        with suppress(NotEnoughData):
            alone = fit(rows[~rows.index.isin(part.outliers)], [])
            measured = [_measured(end, part, component) for end, component in zip(ends, components, strict=True)]
            conflicts = _conflicts(alone, column, [_compared(alone, column, i, *own) for i, own in enumerate(measured)])
    said = {i: f"The {col.label(column)} of pure {components[i]['name']} {one.text}." for i, one in conflicts.items()}
    wrong = [i for i, one in conflicts.items() if one.is_certain]
    if not wrong:
        doubts = [f"{text} The excess properties are based on it. {_REMEDY}" for text in said.values()]
        return replace(part, provenance=merged(part.provenance, warnings=doubts))
    rest = fit(pd.concat([rows, *(end.rows for i, end in enumerate(ends) if len(end.rows) and i not in wrong)]), [])
    notices = [f"{said[i]} It is left out, and so are the excess properties that need it. {_REMEDY}" for i in wrong]
    record = Provenance(left_out=[entry for i in wrong for entry in _left_out(ends[i].rows)], notes=notices)
    provenance = merged(rest.provenance, record)
    return replace(rest, provenance=provenance, notices=(*rest.notices, *notices), has_wrong_end=True)


def _is_rejected(rows: pd.DataFrame, outliers: pd.Index) -> bool:
    """Whether most isotherms have lost all their values."""
    kept = rows.loc[~rows.index.isin(outliers), col.T].to_numpy()
    return not len(kept) or 2 * isotherm_count(kept) < isotherm_count(rows[col.T].to_numpy())


def _measured(end: End, part: Part, component: Entry) -> tuple[Array, Array, Array]:
    """Temperatures, values and standard uncertainties of a pure component."""
    if len(end.rows):
        T, value, u = end.rows.loc[~end.rows.index.isin(part.outliers), [col.T, "value", "u"]].to_numpy(float).T
        return T, value, u
    assert end.curve and part.range
    T = np.unique(np.clip(part.range.T_K, *end.curve.T_K))
    t = scaled_T(component, T)
    variance = sum(((polyval(t, factor.T) ** 2).sum(axis=0) for factor in end.curve.factors.values()), 0 * T)
    return T, polyval(t, end.curve.coefficients), np.sqrt(variance)


def _compared(alone: Part, column: str, i: int, T: Array, value: Array, u: Array) -> _Comparison:
    """Component i and the fit of the mixtures alone, at the temperature where they agree least."""
    assert alone.range
    z, (low, high) = np.array(alone.range.compositions), alone.range.T_K
    states = States(T, np.full(len(T), alone.range.p_MPa[0])).at(np.eye(z.shape[1])[i])
    with np.errstate(all="ignore"):
        expected = alone.model.column(column, states)
        variance = alone.uncertainty.of_column(column, alone.model, states) ** 2 + (alone.miss * value) ** 2 + u**2
    gap = np.nan_to_num(np.abs(expected / value - 1)) * (np.abs(T - np.clip(T, low, high)) <= SAME_T)
    distance = np.nan_to_num(gap * value / np.sqrt(variance))
    k = distance.argmax()
    return _Comparison(T[k], value[k], expected[k], gap[k], distance[k], z[:, i].max() >= 1 - _NEAR)


def _conflicts(alone: Part, column: str, ends: list[_Comparison]) -> dict[int, _Conflict]:
    """The mixtures overrule a pure component only if they test their own form, and it meets everything else well."""
    assert alone.range
    terms = sum(len(np.atleast_2d(values)) for values in alone.model.coefficients.values())
    mixtures, found = len(alone.range.compositions), {}
    for i, end in enumerate(ends):
        others = max((other.gap for other in ends if other is not end and other.is_near), default=0)
        is_clear, stands_out = end.distance >= _CLEARLY, end.is_near and end.gap > _OVER_OTHER_ENDS * others
        if end.gap > _LEAST_GAP[column] and (is_clear or (stands_out and others and mixtures <= _FEW_MIXTURES)):
            is_certain = is_clear and stands_out and terms < mixtures and end.gap > _OVER_MISS * alone.miss
            trend = f"but the mixtures suggest {end.expected:.4g}" if is_certain else "off the trend of the mixtures"
            found[i] = _Conflict(f"is {end.value:.6g} {col.LABELS[column][2]} at {end.T:g} K, {trend}", is_certain)
    return found


def _left_out(rows: pd.DataFrame) -> list[Entry]:
    return [
        {"property": row["property"], "source": row["source"] + f" (in {row[FOLDER]})" * bool(row[FOLDER])}
        | {"reason": OUTLIER, "T_K": row[col.T], "p_MPa": row[col.P], "value": row["value"]}
        for row in rows.to_dict("records")
    ]
