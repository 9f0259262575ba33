"""A mixture's `isobar` where the measurements leave something open, or a pure component is wrong. Against CoolProp."""

import re

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.mixtures import VE, fit_with, mixture
from support.reference import ALPHA, RHO
from support.sweeps import sampled

import sonotherm

T, OTHER_T, TENTHS = [288.15, 298.15, 308.15, 318.15], [288.15, 308.15, 318.15], np.linspace(0, 1, 11).round(1)


def measured(fractions, T=T, alcohol="methanol"):
    table = mixture(f"{alcohol.title()}&Water", alcohol, fractions, T)[["T_K", "p_MPa", f"x_{alcohol}", RHO]]
    return table.round({RHO: 2})


def error_over_U95(one, column=RHO):
    """The largest over the whole range."""
    alcohol, x = one.components[0], np.array(one.range.compositions)[:, 0]
    fractions = np.unique(np.linspace(x.min(), x.max(), 21))
    truth = mixture(f"{alcohol.title()}&Water", alcohol, fractions, np.unique(one.range.T_K))
    found = one.properties(truth["T_K"], x={alcohol: truth[f"x_{alcohol}"]}, uncertainty=True)
    return ((found[column] - truth[column]).abs() / found[f"U95_{column}"]).max()


def fitted(*tables, **others):
    results = fit_with(pd.concat(tables, ignore_index=True), "methanol+water", **others)
    return results.sets["isobar"], " ".join(results.notices)


@pytest.mark.parametrize(("isotherm", "series"), [(TENTHS, [0.5]), (TENTHS, [0]), (TENTHS[1:6], [0.3])])
def test_more_temperatures_at_one_composition_claim_no_more_than_is_known(isotherm, series):
    one, _ = fitted(measured(isotherm, [298.15]), measured(series, OTHER_T))
    assert one.range.T_K[0] <= 298.15 <= one.range.T_K[1]
    assert error_over_U95(one) < 1


def test_a_long_series_of_temperatures_is_valid_near_its_composition():
    one, said = fitted(measured(TENTHS, [298.15]), measured([0.5], np.arange(280, 330, 3.0)))
    assert error_over_U95(one, ALPHA) < 1 and re.search(r"given only for 280-32[68] K, 0.1 MPa, x1 = 0.4-0.7", said)
    with pytest.raises(sonotherm.OutOfRangeError):
        one.density(320, x=0.3)


@pytest.mark.parametrize("series", [[0.2, 0.8], [0.1, 0.9]])
def test_slopes_at_two_compositions_widen_the_uncertainty(series):
    one, _ = fitted(measured(TENTHS, [298.15]), measured(series, OTHER_T))
    assert np.ptp(one.range.T_K) > 25 and error_over_U95(one) < 1


@pytest.mark.parametrize("factor", sampled([1.02, 0.95], every=2))
@pytest.mark.parametrize("T", [[298.15], T], ids=["one isotherm", "four"])
def test_a_wrong_pure_density_is_left_out(T, factor):
    pure = measured([1], T)
    one, said = fitted(measured(TENTHS[:-1], T), pure.assign(**{RHO: pure[RHO] * factor}))
    assert VE not in one.columns and "pure methanol" in said and "left out" in said
    assert [entry["points"] for entry in one.provenance.left_out] == [len(T)] and error_over_U95(one) < 1


def test_a_wrong_set_of_a_component_is_left_out():
    tables = {name: measured([x]).drop(columns="x_methanol") for name, x in (("methanol", 1), ("water", 0))}
    tables["methanol"][RHO] += 20
    one, said = fitted(measured(TENTHS[1:-1]), sets={name: fit(table, name) for name, table in tables.items()})
    assert VE not in one.columns and "pure methanol" in said


def test_one_wrong_value_of_a_pure_component_is_only_an_outlier():
    table = measured(TENTHS)
    table.loc[table.index[-2], RHO] += 10
    one, _ = fitted(table)
    assert VE in one.columns and len(one.provenance.left_out) == 1


def test_too_few_mixtures_to_overrule_a_pure_density_widen_U95():
    pure = measured([1])
    one, _ = fitted(measured([0, 0.5, 0.75, 0.9]), pure.assign(**{RHO: pure[RHO] * 1.03}))
    assert "pure methanol" in " ".join(one.provenance.warnings) and error_over_U95(one) < 1


@pytest.mark.parametrize("count", [6, 7])
def test_few_compositions_far_from_ideal_get_a_set(count):
    one = fit(measured(np.linspace(0, 1, count).round(4), [298.15], "ethanol"), "ethanol+water")["isobar"]
    assert VE in one.columns and error_over_U95(one) < 1


def test_the_uncertainty_grows_in_a_wide_gap(at_most):
    """CoolProp's excess volume has a second minimum, and the gap hides the maximum between the two."""
    one = fit(measured([0, 0.02, 0.05, 0.1, 0.15, 0.2, 0.8, 0.9, 1], alcohol="ethanol"), "ethanol+water")["isobar"]
    at_most("ethanol + water with nothing at x = 0.2-0.8, largest error over U95", error_over_U95(one), 1.5)


def test_a_dilute_solution_may_bend_far_more_than_its_share_of_a_parabola():
    """Masson's law for a salt: the apparent molar volume is linear in the root of the molality."""
    molality = np.arange(1, 11) / 10
    volume = 1000 / 0.99705 + molality * (14.5 + 9.7 * np.sqrt(molality))
    table = pd.DataFrame({"T_K": 298.15, "p_MPa": 0.1, "x_water": 55.508 / (55.508 + molality)})
    table = table.assign(**{RHO: 1000 * (1000 + 95.211 * molality) / volume, f"u_{RHO}": 0.005})
    isobar = fit_with(table.drop(4), "water+magnesium-chloride").sets["isobar"]
    assert isobar.density(298.15, x={"water": table["x_water"][4]}) == pytest.approx(table[RHO][4], abs=0.005)
    assert not isobar.warnings


def test_a_pure_liquid_whose_values_only_scatter_about_the_trend_is_kept():
    table = measured(TENTHS, T[:3])
    table.loc[table["x_methanol"] == 1, RHO] += [1.0, 0, -1.0]
    isobar, notices = fitted(table)
    assert VE in isobar.columns and "left out" not in notices


def test_mixtures_that_lack_a_component_do_not_test_its_density():
    """Glycerol is known only from its own density and from excess volumes, which are a made-up parabola."""
    densities = measured(TENTHS, [298.15]).assign(x_glycerol=0.0)
    x = TENTHS[1:-1]
    excess = pd.DataFrame({"x_methanol": 0.0, "x_glycerol": x, VE: -1.4 * x * (1 - x)})
    pure = pd.DataFrame({"x_methanol": 0.0, "x_glycerol": [1.0], RHO: 1258.0})
    table = pd.concat([densities, excess, pure], ignore_index=True).assign(T_K=298.15, p_MPa=0.1)
    results = fit_with(table, "methanol+glycerol+water")
    assert not results.sets["isobar"].warnings and "left out" not in " ".join(results.notices)
