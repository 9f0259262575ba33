"""How well each member of a series is predicted from none of its own data."""

import numpy as np
import pandas as pd

from sonotherm.fitting.leave_out import leave_out
from sonotherm.fitting.smooth_fit import SmoothFit
from sonotherm.methods.plan.series import CARBONS
from sonotherm.methods.series.members import Member
from sonotherm.methods.shared.provenance import summary
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.models.uncertainty import COVERAGE_FACTOR


def withheld_check(column: str) -> str:
    """The key under `checks`: the median, over the inner members, of how far each is missed when it is left out."""
    return f"withheld_{column}_pct"


def withheld_statistic(member: str, column: str) -> str:
    """The key under `statistics` for the deviations of one member's values when it is left out."""
    return f"{member}, {col.label(column)}, left out"


def members_withheld(fit: SmoothFit, rows: pd.DataFrame, members: list[Member]) -> Provenance:
    """The statistics and checks of leaving each member's `rows` out, and a warning if one leaves the trend."""
    statistics: dict[str, Entry] = {}
    inner: dict[str, list[float]] = {}
    warnings = []
    measured = sorted(set(rows[CARBONS]))
    for member in (member for member in members if member.carbons in measured):
        labels = rows.index[rows[CARBONS] == member.carbons].to_numpy()
        for data, residual, errors in leave_out(fit, labels, _as_unknown(fit, member.carbons))[0]:
            assert data
            entry = summary(100 * residual)
            statistics[withheld_statistic(member.name, data.column)] = entry
            if measured[0] < member.carbons < measured[-1]:
                inner.setdefault(data.column, []).append(entry["mean_abs_pct"])
            U95 = COVERAGE_FACTOR * np.hypot(np.linalg.norm(errors, axis=1), data.u)
            if np.mean(np.abs(residual) > U95) > 0.5:
                bias = float(f"{entry['bias_pct']:.2g}")
                warnings.append(
                    f"The {col.label(data.column)} of {member.name} leaves the trend of the others, by "
                    f"{bias:+g} % on average. It keeps its own values, and hardly moves theirs."
                )
    checks = {withheld_check(column): float(f"{np.median(misses):.4g}") for column, misses in inner.items()}
    return Provenance(statistics=statistics, checks=checks, warnings=warnings)


def _as_unknown(fit: SmoothFit, carbons: int) -> Array:
    """For each active coefficient, the factor that makes this member's prior that of a member without data."""
    prior = fit.smoothness
    position = list(prior.rates).index(f"own_{carbons}")
    return np.asarray(np.exp(-prior.powers[fit.active, position] * prior.log_rates[position]))
