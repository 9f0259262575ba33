"""Mixtures with data under pressure."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.mixtures import fit_with, mixture
from support.reference import CP, KAPPA, RHO, W, grid, percent, rms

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
    assert "estimated" in sets["surface-x0.5001"].origins and "estimated" not in sets["joint"].origins
    assert ((found[RHO] - truth[RHO]).abs() < found[f"U95_{RHO}"]).all()
    assert (found[f"U95_{RHO}"] > 2 * pure[f"U95_{RHO}"]).all()


def test_fractions_must_sum_to_one():
    with pytest.raises(sonotherm.SonothermError, match="sum"):
        fit(binary([0.25], [RHO]).assign(**{"x_n-decane": 0.7}))


def test_a_mixture_far_from_ideal_gets_one_equation():
    T, p = np.linspace(293, 333, 5), [0.1, 10, 20, 40, 60]
    table = mixture("Ethanol&Water", "ethanol", [0, 0.2, 0.5, 0.8, 1], T, p)
    tait = fit(table[[*STATE, "x_ethanol", RHO]], "ethanol+water")["tait"]
    assert tait.model.equation == "mixture_tait_nonideal"
    assert (
        rms(percent(tait.density(table["T_K"], table["p_MPa"], x={"ethanol": table["x_ethanol"]}), table[RHO])) < 0.03
    )
    truth = mixture("Ethanol&Water", "ethanol", [0.1, 0.35, 0.65, 0.9], T, p)
    found = tait.properties(truth["T_K"], truth["p_MPa"], x={"ethanol": truth["x_ethanol"]}, uncertainty=True)
    assert ((found[RHO] - truth[RHO]).abs() < found[f"U95_{RHO}"]).all()


def test_the_config_fixes_C_of_the_components_that_are_fitted_along():
    tait = fit(binary([0, 0.5, 1], [RHO]), "n-octane+n-decane", tait={"C": 0.0894})["tait"]
    assert [tait.coefficients["C_1"], tait.coefficients["C_2"]] == [0.0894, 0.0894]


def test_a_component_brings_its_misfit_but_not_a_predicted_compression():
    pure = {
        name: fit(binary([x], [RHO]).drop(columns="x_n-octane").assign(u_density_kg_m3=1e-3), name)
        for name, x in (("n-octane", 1), ("n-decane", 0))
    }
    table = binary([0.25, 0.5, 0.75], [RHO]).assign(u_density_kg_m3=1e-3)
    sets = fit_with(table, "n-octane+n-decane", sets=pure).sets
    T, p = [290, 315, 340], [80, 0.1, 80]
    own = pure["n-octane"]["tait"].properties(T, p, uncertainty=True)
    limit, of_joint = (sets[name].properties(T, p, x=1, uncertainty=True) for name in ("tait", "joint"))
    for name in (RHO, KAPPA):
        assert limit[name].to_numpy() == pytest.approx(own[name], rel=1e-12)
        assert of_joint[f"U95_{name}"].to_numpy() == pytest.approx(own[f"U95_{name}"], rel=0.1)
        # The compact form has its uncertainty from `joint`, and cannot follow that in every corner.
        assert (limit[f"U95_{name}"] >= 0.8 * own[f"U95_{name}"]).all()
    one = pure["n-octane"]["tait"]
    pure["n-octane"]["tait"] = replace(one, provenance=replace(one.provenance, predicted="isobar"))
    built_on = fit_with(table, "n-octane+n-decane", sets=pure).sets["tait"].provenance.built_on
    assert [link["ref"] for link in built_on] == ["n-octane+n-decane/joint", "n-decane/tait"]


def test_one_composition_keeps_its_own_sets():
    assert set(fit(binary([0.5], [RHO]), "n-octane+n-decane")) == {"isobar-x0.5000", "tait-x0.5000"}


def test_a_ternary_uses_its_binaries_under_pressure():
    names, T, p = ["n-hexane", "n-octane", "n-decane"], [290, 305, 320, 335], [0.1, 20, 40, 60]

    def densities(compositions, present=(0, 1, 2)):
        parts = [
            grid("n-Hexane&n-Octane&n-Decane", T, p, x).assign(**{f"x_{names[i]}": x[i] for i in present})
            for x in compositions
        ]
        return pd.concat(parts, ignore_index=True).filter(regex=f"^(T_K|p_MPa|x_.*|{RHO})$")

    tables = {
        f"{names[i]}+{names[j]}": densities([x * np.eye(3)[i] + (1 - x) * np.eye(3)[j] for x in (0, 0.5, 1)], (i, j))
        for i, j in ((0, 1), (2, 0), (1, 2))
    }
    sets = fit_with(densities([[0.3, 0.3, 0.4]]), "+".join(names), tables=tables).sets
    truth = densities([[0.6, 0.1, 0.3], [0.1, 0.7, 0.2]])
    # The Tait equation has no term for three components, and follows `joint` to 0.01 % rms.
    for name, limit in (("joint", 0.03), ("tait", 0.04)):
        assert percent(sets[name].density(truth["T_K"], truth["p_MPa"], x=truth), truth[RHO]).max() < limit
