"""Each reading of a solution beside that of its solvent, and the errors that do not cancel between the two.

Both are ratios to the set's values. So a solvent that was read at a slightly different state can be used as it is.
"""

import numpy as np
import pandas as pd

from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.report.solution.samples import SERIES, solvent_states, states_of

# The degrees of freedom that the fit takes from each series of molalities: an offset, a limit and part of a slope.
_USED_BY_FIT = 2.5
# With fewer degrees of freedom, the series of a source do not show its scatter.
_LEAST_FREEDOM = 2


def with_solvent(fitted: CoefficientSet, rows: pd.DataFrame) -> pd.DataFrame:
    """Return the solutions among the rows of one property, with these further columns.

    `ratio` is measured/calculated, and `solvent_ratio` is the same for the solvent. That is the source's reading at the
    same state if it has its `own_solvent`, and else the mean ratio of the series, which is the meter's offset.
    `u` is the standard uncertainty of the difference of the two, and `residual` the ratio less its series' mean.
    """
    ratio = rows["measured"].astype(float) / rows["calculated"].astype(float)
    is_solution = rows[f"m_{fitted.solutes[-1]}"] > 0
    kept = ratio.where(rows["status"] != "outlier")
    rows = rows.assign(ratio=ratio, kept=kept, of_solvent=kept.mask(is_solution))
    offset = rows.groupby(SERIES)["kept"].transform("mean")
    rows["residual"] = kept - offset
    scatter = rows["source"].map({source: _scatter(fitted, its) for source, its in rows.groupby("source")})
    of_state = rows.groupby([*SERIES, "isobar"])["of_solvent"]
    count = of_state.transform("count")
    has_own = count > 0
    solvent_ratio = of_state.transform("mean")
    of_set = pd.Series(0.0, rows.index)
    if not has_own[is_solution].all():
        solvent_ratio = solvent_ratio.fillna(offset).fillna(1.0)
        count = count.where(has_own, rows.groupby(SERIES)["kept"].transform("count").clip(lower=1))
        of_set = _error_of_offset(fitted, rows).mask(has_own, 0.0)
    u = np.sqrt(scatter**2 * (1 + 1 / count) + of_set**2)
    return rows.assign(solvent_ratio=solvent_ratio, own_solvent=has_own, u=u)[is_solution]


def change_errors(fitted: CoefficientSet, rows: pd.DataFrame, column: str) -> Array:
    """Return the set's independent errors (down) of ln(solution/solvent) for a column, at the rows (across)."""
    assert fitted.uncertainty
    solutions = states_of(fitted, rows)
    errors = []
    for states in (solutions, solvent_states(fitted, solutions)):
        causes = fitted.uncertainty.deviations(fitted.model, states, column).values()
        deviations = np.vstack([of_cause[column] for of_cause in causes if column in of_cause])
        errors.append(deviations / fitted.model.column(column, states))
    return np.asarray(errors[0] - errors[1])


def _error_of_offset(fitted: CoefficientSet, rows: pd.DataFrame) -> pd.Series:
    """An offset that is found from solutions is an extrapolation to m = 0, and has the set's error of that."""
    errors = pd.DataFrame(change_errors(fitted, rows, rows["property"].iloc[0]).T, rows.index)
    means = errors.groupby([rows[key] for key in SERIES]).transform("mean")
    return pd.Series(np.linalg.norm(means, axis=1), rows.index)


def _scatter(fitted: CoefficientSet, rows: pd.DataFrame) -> float:
    """The relative standard deviation of one source's readings about the set, apart from the offset of each series."""
    counts = rows.groupby(SERIES)["kept"].count()
    freedom = np.maximum(counts - _USED_BY_FIT, (counts - 1) / 4).clip(lower=0).sum()
    if freedom >= _LEAST_FREEDOM and counts.max() > _USED_BY_FIT:
        return float(np.sqrt((rows["residual"] ** 2).sum() / freedom))
    # The fit also saw the source's values in other folders, and gives their scatter with the offsets of the isotherms.
    key = rows["source"].iloc[0], rows["property"].iloc[0]
    fitted_to = [s for s in fitted.provenance.sources if (s["source"], s["property"]) == key]
    if sum(source.get("points", 0) for source in fitted_to) > 2 * _USED_BY_FIT:
        return float(max(source["scatter_pct"] for source in fitted_to)) / 100
    return float(rows["u_pct"].median()) / 100
