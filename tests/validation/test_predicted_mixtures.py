"""Mixtures under pressure, predicted from their pure liquids and from values at the lowest pressure."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
from support import literature, real_mixtures
from support.lab import fit
from support.mixtures import blend_of, fit_with, mixture
from support.reference import CP, RHO, SHARED, W, grid, percent, shared

from sonotherm.errors import FitError
from sonotherm.names import components_of

pytestmark = pytest.mark.slow

# The files state no uncertainty, so the default of 0.1 % stands for it.
U95_OF_A_DENSITY_PCT = 0.196
OF_TWO_ALKANES = ["decane+heptane", "decane+octane", "heptane+undecane"]


@cache
def sets_of(name):
    """Those of a liquid that has a folder."""
    collections = [folder for folder in ("literature", "homologues") if (SHARED / folder / name).is_dir()]
    return fit(literature.measurements(name, "*", collections[0]), name) if collections else {}


def predicted(name, with_lowest):
    """The densities above 10 MPa against the prediction. It is None unless both pure liquids are known."""
    rows, x = real_mixtures.measurements(name)
    is_mixed = rows[x].between(0, 1, inclusive="neither")
    ends = {one: float(x == f"x_{one}") for one in components_of(name)}
    sets = {one: sets_of(one) for one, end in ends.items() if not (rows["p_MPa"][rows[x] == end] > 10).any()}
    if not all(sets.values()):
        return None
    is_given = ~is_mixed | (with_lowest & (rows["p_MPa"] <= 1.05 * rows["p_MPa"][is_mixed].min() + 0.1))
    try:
        joint = (fit_with(rows[is_given], name, sets).sets if is_given.any() else blend_of(name, sets)).get("joint")
    except FitError:
        joint = None
    if not joint:
        return {"name": name}
    rows = rows[~is_given & (rows["p_MPa"] > 10)]
    z = np.column_stack([rows[x] if end else 1 - rows[x] for end in ends.values()])
    inside = joint.range.contains(rows["T_K"].to_numpy(), rows["p_MPa"].to_numpy(), z)
    rows = rows[inside]
    found = joint.properties(rows["T_K"], rows["p_MPa"], x=z[inside], uncertainty=True, columns=[RHO])
    miss, U95 = percent(found[RHO], rows[RHO]), 100 * found[f"U95_{RHO}"] / found[RHO]
    return {
        "name": name,
        "covered": inside.mean(),
        "miss": np.median(miss),
        "U95": U95.median(),
        "in_U95": np.mean(miss <= U95),
        "in_combined": np.mean(miss <= np.hypot(U95, U95_OF_A_DENSITY_PCT)),
    }


def trials(with_lowest):
    table = pd.DataFrame(filter(None, (predicted(name, with_lowest) for name in real_mixtures.binaries())))
    print(f"figure: of {len(table)} binaries, these are refused: {table['name'][table['miss'].isna()].tolist()}")
    return table.dropna().set_index("name")


def test_real_binaries_from_their_lowest_pressure(at_most, at_least):
    found = trials(with_lowest=True)
    at_least("binaries that are predicted", len(found), 16)
    at_least("densities in range, %", 100 * found["covered"].mean(), 90)
    at_most("median miss in %", found["miss"].median(), 0.035)
    at_most("median U95 in %", found["U95"].median(), 0.25)
    at_least("within the combined U95, %", 100 * found["in_combined"].mean(), 90)
    at_least("within the set's U95 alone, %", 100 * found["in_U95"].mean(), 90)


def test_real_binaries_with_no_mixed_values(at_most, at_least):
    found = trials(with_lowest=False)
    at_least("binaries that are predicted", len(found), 12)
    at_most("median miss of two alkanes in %", found["miss"][OF_TWO_ALKANES].median(), 0.08)
    print(f"figure: all, median miss and U95 in %: {found['miss'].median():.2g}, {found['U95'].median():.2g}")
    at_least("within the set's U95 alone, %", 100 * found["in_U95"].mean(), 90)


def test_a_blend_that_the_prior_was_not_learned_from(at_most, at_least):
    files = shared("measured/n-decane+n-dodecane").iterdir()
    rows = pd.concat((pd.read_csv(path, comment="#") for path in files), ignore_index=True)
    joint = blend_of("decane+dodecane", {name: sets_of(name) for name in ("decane", "dodecane")})["joint"]
    z = rows.filter(like="x_").to_numpy()
    inside = joint.range.contains(rows["T_K"].to_numpy(), rows["p_MPa"].to_numpy(), z)
    rows = rows[inside]
    at_least("in range, %", 100 * inside.mean(), 90)
    deviations = 100 * (rows[RHO] / joint.density(rows["T_K"], rows["p_MPa"], x=z[inside]) - 1)
    by_composition = deviations.groupby(rows["x_n-decane"]).median()
    print(f"figure: median deviation of each composition in %: {by_composition.round(2).tolist()}")
    # This source's own pure liquids lie 0.2 % above the rest of the literature, which is no error of the excess.
    of_source = np.interp(by_composition.index, [0, 1], by_composition[[0.0, 1.0]])
    at_most("largest miss beyond that of the pure liquids in %", np.abs(by_composition - of_source).max(), 0.08)


@pytest.mark.parametrize("pure_liquids", ["own rows", "folders"])
def test_sound_speeds_from_the_atmospheric_ones(pure_liquids, at_most, at_least):
    name = "n-heptane+n-dodecane"

    def table_of(subject):
        return pd.concat(
            (pd.read_csv(path, comment="#") for path in shared(f"measured/{subject}").iterdir()), ignore_index=True
        )

    rows = table_of(name).assign(source="10.1016/j.jct.2008.05.014")
    is_withheld = rows["x_n-heptane"].between(0, 1, inclusive="neither") & (rows["p_MPa"] > 1)
    if pure_liquids == "folders":
        sets = {one: fit(table_of(one), one) for one in components_of(name)}
        joint = fit_with(rows[rows["p_MPa"] < 1], name, sets).sets["joint"]
    else:
        joint = fit_with(rows[~is_withheld], name).sets["joint"]
    rows = rows[is_withheld]
    z = rows.filter(like="x_").to_numpy()
    inside = joint.range.of(W).contains(rows["T_K"].to_numpy(), rows["p_MPa"].to_numpy(), z)
    at_least("in range, %", 100 * inside.mean(), 85)
    found = joint.speed_of_sound(rows["T_K"][inside], rows["p_MPa"][inside], x=z[inside])
    at_most("median miss in %", np.median(percent(found, rows[W][inside])), 0.15)


def test_a_ternary_from_its_binaries_at_atmospheric_pressure(at_most):
    fluids = {"n-hexane": "n-Hexane", "n-octane": "n-Octane", "n-decane": "n-Decane"}
    T, p, columns = np.linspace(288, 328, 6), [0.1, 10, 20, 40, 60, 80, 100], ["T_K", "p_MPa", RHO, W, CP]
    sets = {name: fit(grid(fluid, T, p, [1.0])[columns], name) for name, fluid in fluids.items()}
    tables = {
        f"{a}+{b}": mixture(f"{fluids[a]}&{fluids[b]}", a, [0.2, 0.4, 0.6, 0.8], T)[[*columns, f"x_{a}"]]
        for a, b in (("n-hexane", "n-octane"), ("n-hexane", "n-decane"), ("n-octane", "n-decane"))
    }
    joint = blend_of("+".join(fluids), sets, tables)["joint"]
    compositions = ([0.33, 0.33, 0.34], [0.6, 0.2, 0.2], [0.2, 0.2, 0.6], [0.45, 0.1, 0.45])
    truths = [grid("&".join(fluids.values()), [290, 305, 325], [0.1, 30, 60, 100], x) for x in compositions]
    for column, limit in ((RHO, 0.05), (W, 0.3)):
        misses = [
            percent(joint.value(column, truth["T_K"], truth["p_MPa"], x=x), truth[column])
            for x, truth in zip(compositions, truths, strict=True)
        ]
        at_most(f"{column}, largest miss in %", np.max(misses), limit)


@pytest.mark.parametrize(
    "name", ["1-butyl-3-methylimidazolium-tetrafluoroborate+methanol", "dimethyl-carbonate+methanol"]
)
def test_an_unknown_molar_mass_and_a_dense_grid_keep_their_range(name, at_least):
    rows, _ = real_mixtures.measurements(name, "mixtures-failing")
    at_least("in range, %", 100 * fit_with(rows, name).points["joint"]["in_range"].sum() / len(rows), 95)
    trial = real_mixtures.without_the_middle(name, "mixtures-failing")
    at_least("without the middle composition, %", 100 * min(trial.covered, trial.withheld_covered), 95)
    at_least("withheld values within U95, %", 100 * trial.withheld_in_U95, 90)
