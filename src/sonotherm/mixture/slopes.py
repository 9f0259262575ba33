"""Keeping a fit to the states where the measurements show how a property changes with temperature."""

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.mixture.pure_ends import LEAST_COVER, End
from sonotherm.quantities.routing import fitted_rows

SAME_ISOTHERM = 0.75
# Over a smaller range of mole fraction the slope changes little, and U95 allows for that.
_NARROW = 0.1


def with_known_slopes(rows: pd.DataFrame, ends: list[End], fractions: list[str]) -> tuple[pd.DataFrame, list[End], str]:
    """The rows and ends to fit, and why if these are not all.

    A slope in T is known at the compositions that two isotherms reach. If those are a small part of the range, the
    choice is between them and the fullest isotherm.
    """
    table = fitted_rows(pd.concat([rows, *(end.rows for end in ends if len(end.rows))]))
    T = np.sort(table[col.T].to_numpy())
    starts = T[np.diff(T, prepend=0) > SAME_ISOTHERM]
    if len(starts) < 2:
        return rows, ends, ""

    def isotherm(own: pd.DataFrame) -> pd.Series:
        return pd.Series(np.searchsorted(starts, own[col.T], "right"), own.index)

    # A step in T may be a long ramp of close readings, which has a slope of its own.
    on_isotherms = [own for _, own in table.groupby(isotherm(table).to_numpy())]
    reached = [own[fractions].to_numpy() for own in on_isotherms]
    reached += [own[fractions].to_numpy() for own in on_isotherms if np.ptp(own[col.T]) > SAME_ISOTHERM]
    curves = [(i, end.curve) for i, end in enumerate(ends) if end.curve]
    reached += [np.eye(len(ends))[[i]] for i, curve in curves for _ in range(1 + curve.has_slope)]
    lows, highs = np.sort([z.min(axis=0) for z in reached], axis=0), np.sort([z.max(axis=0) for z in reached], axis=0)
    low, high, width = lows[1], highs[-2], highs[-1] - lows[0]
    is_short = (width >= _NARROW) & (high - low < LEAST_COVER * width - 1e-9)
    if not is_short.any():
        return rows, ends, ""

    def in_series(own: pd.DataFrame) -> pd.Series:
        return ((own[fractions] >= low) & (own[fractions] <= high) | ~is_short).all(axis=1)

    mixed = fitted_rows(rows[rows[fractions].max(axis=1) < 1])
    fullest, i = isotherm(mixed).mode()[0], is_short.argmax()
    where = f"{fractions[i]} = " + "-".join(dict.fromkeys(f"{x:.4g}" for x in (low[i], high[i])))
    lack = f"The {col.label(rows['property'].iloc[0])} has several temperatures " + (
        f"only at {where}" if low[i] <= high[i] else "but not at the same compositions"
    )
    remedy = "To fit all the values, measure both ends of the range of composition at these temperatures."
    if in_series(mixed).sum() > (isotherm(mixed) == fullest).sum():
        pure = [end.rows[in_series(end.rows)] for end in ends if len(end.rows)]
        return pd.concat([rows[in_series(rows)], *pure]), [], f"{lack}, so it is fitted only there. {remedy}"
    rows, ends = rows[isotherm(rows) == fullest], [End(e.rows[isotherm(e.rows) == fullest], e.curve) for e in ends]
    note = f"{lack}, so it is fitted only at {fitted_rows(rows)[col.T].median():g} K. {remedy}"
    if all(end.T_K for end in ends):
        return rows, ends, note
    return pd.concat([rows, *(end.rows for end in ends if len(end.rows))]), [], note
