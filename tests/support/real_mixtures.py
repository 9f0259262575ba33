"""The 38 binaries of ../shared/mixtures, read in place, and the trial with the middle composition withheld."""

from typing import NamedTuple

import numpy as np
import pandas as pd

from sonotherm.registry.recommended import recommended
from support.mixtures import fit_with
from support.reference import RHO, rms, shared

_LEAST_VALUES = 20


def binaries():
    return sorted(path.name for path in shared("mixtures").iterdir() if path.is_dir())


def measurements(name, collection="mixtures"):
    """The rows, and the name of their column of mole fractions."""
    rows = pd.read_csv(shared(f"{collection}/{name}/density.csv"), comment="#")
    return rows, next(column for column in rows if column.startswith("x_"))


def middle_composition(x):
    counts = x[(x > 0) & (x < 1)].value_counts().sort_index()
    large = counts.index[counts >= _LEAST_VALUES] if (counts >= _LEAST_VALUES).any() else counts.index
    return large[len(large) // 2]


class Trial(NamedTuple):
    """Shares of the values that the recommended set covers, and its deviations in percent."""

    covered: float = 0.0
    withheld_covered: float = 0.0
    scatter: float = np.nan
    rms_scatter: float = np.nan
    withheld_miss: float = np.nan
    withheld_U95: float = np.nan
    withheld_in_U95: float = np.nan


def without_the_middle(name, collection="mixtures"):
    rows, x = measurements(name, collection)
    is_withheld = rows[x] == middle_composition(rows[x])
    results = fit_with(rows[~is_withheld], name)
    best = results.sets[recommended(results.sets, results.sets.__getitem__)]
    if not best.components:
        return Trial()
    z = np.column_stack([rows[x], 1 - rows[x]])[:, :: 1 if x == f"x_{best.components[0]}" else -1]
    inside = best.range.contains(rows["T_K"].to_numpy(), rows["p_MPa"].to_numpy(), z)
    fitted = results.points[best.name].query("status == 'fitted' and p_MPa > 1")
    covered = fitted["in_range"].mean(), inside[(rows["p_MPa"] > 1) & is_withheld].mean()

    rows, is_withheld = rows[inside], is_withheld[inside]
    calculated = best.properties(rows["T_K"], rows["p_MPa"], x={x[2:]: rows[x]}, uncertainty=True, columns=[RHO])
    deviation = 100 * (rows[RHO] / calculated[RHO] - 1)
    about_mean = (deviation - deviation.groupby(rows[x]).transform("mean"))[~is_withheld]
    in_U95 = (rows[RHO] - calculated[RHO]).abs() <= calculated[f"U95_{RHO}"]
    U95 = 100 * calculated[f"U95_{RHO}"] / calculated[RHO]
    withheld = deviation[is_withheld].abs().mean(), U95[is_withheld].median(), in_U95[is_withheld].mean()
    return Trial(*covered, about_mean.abs().mean(), rms(about_mean), *withheld)
