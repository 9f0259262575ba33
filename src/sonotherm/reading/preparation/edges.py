"""Testing the coldest and the hottest isotherm against the trend of the others.

Any equation bends toward an error at its edge, and then takes good points for the outliers. So each end is predicted
from the same source's other isotherms, with a function that is only as rough as they are. A stretch of it that lies far
from the prediction is a bend that no liquid has: it froze, it boiled, or the thermometer was off.
"""

from typing import NamedTuple

import numpy as np
import pandas as pd
from numpy.polynomial import chebyshev

from sonotherm.errors import FitError
from sonotherm.fitting.error_model import Assumptions
from sonotherm.fitting.leave_out import refit_without
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.smooth_fit import LinearDesign, Recipe
from sonotherm.fitting.smoothness import Family, Rate, Smoothness
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.region import isotherm_count
from sonotherm.models.coverage.sufficiency import lack_for_tait
from sonotherm.models.tolerances import DISTINCT_ISOTHERM_K
from sonotherm.reading.preparation.roles import fitted_rows, of_property

# The other isotherms must show a curvature, and leave one to test it.
_LEAST_OTHERS = 4
# In standard deviations of the prediction: where a stretch widens U95, and where it is left out.
_DOUBTFUL, _WRONG = 2.5, 5.0
# A gap of fewer of its own standard uncertainties does no harm.
_BEYOND_UNCERTAINTY = 3.0
_HIGHEST_ORDER = 6
# In MPa and K: a liquid's properties are smooth in ln(p + 50), and change over some 400 K and a factor of e^8.
_SHIFT, _SPAN_K, _SPAN_OF_LOG = 50.0, 400.0, 8.0
_SLACK = 2.0


class _Stretch(NamedTuple):
    """Neighbouring points of one isotherm, their relative `gap` to the prediction, and that in standard deviations."""

    rows: pd.DataFrame
    gap: float
    distance: float


def exclude_bent_edges(rows: pd.DataFrame) -> None:
    """Mark, in place, densities and sound speeds at the edge of the data that leave the trend of the other isotherms.

    A doubtful row gets its gap as `doubt`, which widens U95 there. A wrong one is excluded, with a `warning`.
    """
    for column in (col.DENSITY, col.SOUND):
        for sign in (-1, 1):
            while stretch := _odd_stretch(fitted_rows(of_property(rows, column)), sign):
                if stretch.distance < _WRONG:
                    rows.loc[stretch.rows.index, col.DOUBT] = stretch.gap
                    break
                rows.loc[stretch.rows.index, "warning"] = _warning(stretch, column)
                reason = f"at the edge, {100 * stretch.gap:+.2g} % from the trend of the other isotherms"
                rows.loc[stretch.rows.index, ["role", "reason"]] = ["excluded", reason]


def _odd_stretch(rows: pd.DataFrame, sign: int) -> _Stretch | None:
    """On the end isotherm, if one source alone has measured there. Else the sources test each other."""
    height = sign * rows[col.T]
    at_end = rows[height >= height.max() - DISTINCT_ISOTHERM_K].sort_values(col.P)
    if len(at_end) < 2 or at_end["source"].nunique() > 1:
        return None
    others = rows[rows["source"] == at_end["source"].iloc[0]].drop(at_end.index)
    if isotherm_count(others[col.T].to_numpy()) < _LEAST_OTHERS or lack_for_tait(others):
        return None
    try:
        misses, covariance = _predicted(others, at_end)
    except (FitError, np.linalg.LinAlgError):
        return None
    # Each column is a stretch of two points or more that reaches the lowest or the highest pressure.
    count = len(at_end)
    stretches = np.hstack([np.tri(count)[:, :-1], np.tri(count).T[:, 1:-1]])
    weighted = np.linalg.solve(covariance, stretches)
    information = (stretches * weighted).sum(axis=0)
    gaps = misses @ weighted / information
    distances = np.abs(gaps) * np.sqrt(information)
    best = distances.argmax()
    stretch = _Stretch(at_end[stretches[:, best] == 1], float(gaps[best]), float(distances[best]))
    uncertainty = (stretch.rows["u"] / stretch.rows["value"]).median()
    # One wild point also moves a mean, and is left to the test for outliers.
    is_common = np.median((misses / gaps[best])[stretches[:, best] == 1]) > 0.5
    is_odd = stretch.distance > _DOUBTFUL and abs(stretch.gap) > _BEYOND_UNCERTAINTY * uncertainty
    return stretch if is_odd and is_common else None


def _predicted(others: pd.DataFrame, at_end: pd.DataFrame) -> tuple[Array, Array]:
    """ln(measured/predicted) on the end isotherm, and the covariance that it would have if nothing were wrong."""
    data = Observations.of(pd.concat([others, at_end]))
    variables = (data.states.T, np.log(data.states.p + _SHIFT))
    limits = [(x.min(), x.max()) for x in variables]
    i, j = np.transpose(
        [orders for orders in np.ndindex(_HIGHEST_ORDER + 1, _HIGHEST_ORDER + 1) if sum(orders) <= _HIGHEST_ORDER]
    )
    t, q = (np.interp(x, ends, (-1, 1)) for x, ends in zip(variables, limits, strict=True))
    terms = chebyshev.chebvander(t, _HIGHEST_ORDER)[:, i] * chebyshev.chebvander(q, _HIGHEST_ORDER)[:, j]
    # The logarithm is shifted, so that the first coefficient is near 1.
    design = LinearDesign(terms, np.log(data.y / others["value"].median()) + 1)
    rates = {
        "size": Rate(0.5, 1.5),
        "in_T": Rate(np.ptp(limits[0]) / 2 / _SPAN_K, 0.7, 0.8),
        "in_p": Rate(np.ptp(limits[1]) / 2 / _SPAN_OF_LOG, 0.7, 0.8),
    }
    has_rates = i + j > 1
    powers = {"size": has_rates, "in_T": i * has_rates, "in_p": j * has_rates}
    prior = Smoothness.of(rates, [Family(0, np.ones(len(i)), powers, i + j <= 4, slack=np.where(has_rates, _SLACK, 1))])
    recipe = Recipe([data], [design], lambda *_: Assumptions(drift=0), prior, np.eye(len(i))[0])
    [miss], fit = refit_without(recipe, at_end.index.to_numpy(), trim=True)
    assert miss.data
    order = pd.Index(miss.data.index).get_indexer(at_end.index)
    error_model = fit.agreements[0].errors
    of_points = error_model.scatter.variance.max() * np.eye(len(at_end)) + error_model.run.variance.max()
    return miss.residual[order], miss.errors[order] @ miss.errors[order].T + of_points


def _warning(stretch: _Stretch, column: str) -> str:
    rows = stretch.rows
    place = f"{rows[col.T].median():g} K and {rows[col.P].min():g}-{rows[col.P].max():g} MPa"
    return (
        f"At {place}, {len(rows)} values of {col.label(column)} from {rows['source'].iloc[0]} lie "
        f"{100 * stretch.gap:+.2g} % from the trend of its other isotherms. No liquid bends so, and they are left out "
        "(`outliers.enabled: false` keeps them). Check the temperature of this isotherm, and whether the sample froze "
        "or boiled."
    )
