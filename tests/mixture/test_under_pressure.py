"""Mixtures with data under pressure."""

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.reference import CP, RHO, W, grid, percent

import sonotherm

STATE = ["T_K", "p_MPa"]


def binary(fractions, columns):
    T, p = np.linspace(290, 340, 6), [0.1, 10, 20, 40, 60, 80]
    parts = [grid("n-Octane&n-Decane", T, p, [x, 1 - x]).assign(**{"x_n-octane": x}) for x in fractions]
    return pd.concat(parts, ignore_index=True)[[*STATE, "x_n-octane", *columns]]


def test_a_mixture_from_densities_predicts_another_composition():
    tait, truth = fit(binary([0, 0.25, 0.75, 1], [RHO]), "n-octane+n-decane")["tait"], binary([0.5], [RHO])
    assert percent(tait.density(truth["T_K"], truth["p_MPa"], x={"n-octane": 0.5}), truth[RHO]).max() < 0.03


def test_a_missing_isobar_is_estimated_from_its_neighbours():
    table, truth = binary([0, 0.5, 1], [W, RHO, CP]), binary([0.5], [RHO])
    middle = table["x_n-octane"] == 0.5
    table.loc[middle | (table["p_MPa"] > 0.1), [RHO, CP]] = np.nan
    table.loc[middle & (table["p_MPa"] > 50), "x_n-octane"] = 0.5003
    with pytest.warns(UserWarning) as caught:
        sets = sonotherm.fit(table, "n-octane+n-decane")
    assert any("treated as one composition" in str(warning.message) for warning in caught)
    found = sets["surface-x0.5001"].properties(truth["T_K"], truth["p_MPa"], uncertainty=True)
    pure = sets["surface-x0.0000"].properties(truth["T_K"], truth["p_MPa"], uncertainty=True)
    assert "estimated" in sets["tait"].origins
    assert ((found[RHO] - truth[RHO]).abs() < found[f"U95_{RHO}"]).all()
    assert (found[f"U95_{RHO}"] > 2 * pure[f"U95_{RHO}"]).all()


def test_fractions_must_sum_to_one():
    with pytest.raises(sonotherm.SonothermError, match="sum"):
        fit(binary([0.25], [RHO]).assign(**{"x_n-decane": 0.7}))


def test_a_mixture_far_from_ideal_gets_an_equation_at_each_composition_only():
    T, p = np.linspace(293, 333, 5), [0.1, 10, 20, 40, 60]
    parts = [grid("Ethanol&Water", T, p, [x, 1 - x]).assign(x_ethanol=x) for x in (0, 0.2, 0.5, 0.8, 1)]
    with pytest.warns(UserWarning, match="far from ideal"):
        sets = sonotherm.fit(pd.concat(parts)[[*STATE, "x_ethanol", RHO]], "ethanol+water")
    assert "tait" not in sets and "tait-x0.5000" in sets
