"""Which mixtures are solutions, and what they keep of a mixture."""

import numpy as np
import pytest
from support.mixtures import CPE, KAPPA_SE, VE, fit_with, mixture, true_excess
from support.reference import CP, RHO, W
from support.solutions import GLYCINE, V_PHI, exact_table, with_noise

from sonotherm.config.compounds import CompoundRecord
from sonotherm.config.schema import SubjectSettings
from sonotherm.errors import InputError
from sonotherm.substance import Substance
from sonotherm.substance.electrolyte import electrolyte

T = [288.15, 298.15, 308.15, 318.15]
DILUTE = [0.01, 0.02, 0.04, 0.06, 0.08]


def in_hexane(fractions):
    return mixture("Toluene&Hexane", "toluene", fractions, T)[["x_toluene", "T_K", "p_MPa", RHO, W, CP]]


@pytest.mark.parametrize(
    ("name", "strength"),
    [
        *[("glycine", 0), ("betaine", 0), ("sucrose", 0), ("acetic-acid", 0), ("helium", 0)],
        *[("sodium-chloride", 1), ("hydrochloric-acid", 1), ("nitric-acid", 1), ("ammonium-nitrate", 1)],
        *[("calcium-chloride", 3), ("sodium-sulfate", 3), ("magnesium-sulfate", 4), ("lanthanum-chloride", 6)],
    ],
)
def test_the_ionic_strength_follows_from_the_structure(name, strength):
    assert electrolyte(Substance(name, SubjectSettings())) == (strength, True)


def test_a_salt_with_no_known_structure_is_uncertain_unless_the_config_says():
    record = CompoundRecord(names=("sample 7",), formula="C24H39NaO4", source="an article")
    assert electrolyte(Substance("sample-7", SubjectSettings(compound=record))) == (1, False)
    assert electrolyte(Substance("sample-7", SubjectSettings(compound=record, ionic_strength=3))) == (3, True)


@pytest.mark.parametrize(
    ("fractions", "solvent"), [([0, *DILUTE], "n-hexane"), ([0, 0.05, 0.2, 0.5, 0.8, 1], None), ([0, 0.05], None)]
)
def test_liquids_are_a_solution_only_in_a_dilute_series(fractions, solvent):
    assert fit_with(in_hexane(fractions), "toluene+n-hexane").sets["isobar"].solvent == solvent


def test_a_solution_of_a_known_liquid_keeps_its_excess_properties():
    table = in_hexane([0, *DILUTE, 1])
    isobar = fit_with(table, "toluene+n-hexane").sets["isobar"]
    as_mixture = fit_with(table, "toluene+n-hexane", solution={"enabled": False}).sets["isobar"]
    assert as_mixture.solvent is None
    assert set(isobar.columns) > set(as_mixture.columns)

    states = mixture("Toluene&Hexane", "toluene", [0.03, 0.07], [300.0])
    found = isobar.properties(states["T_K"], x={"toluene": states["x_toluene"]})
    for column, values in true_excess("Toluene&Hexane", states, states["x_toluene"]).items():
        assert np.allclose(found[column], values, rtol=0.02 if column in (VE, KAPPA_SE) else 0.05, atol=0), column


def test_so_does_one_under_pressure():
    table = mixture("Toluene&Hexane", "toluene", [0, *DILUTE, 1], T, [0.1, 10, 20, 40])
    joint = fit_with(table[["x_toluene", "T_K", "p_MPa", RHO, W, CP]], "toluene+n-hexane").sets["joint"]
    assert joint.solvent == "n-hexane"
    state = mixture("Toluene&Hexane", "toluene", [0.05], [300.0], [30.0])
    found = joint.properties(300, 30, x=[0.05, 0.95], uncertainty=True)
    for column, values in true_excess("Toluene&Hexane", state, state["x_toluene"]).items():
        assert abs(found[column][0] - values[0]) < found[f"U95_{column}"][0], column
        assert found[column][0] == pytest.approx(values[0], rel=0.15) or column == CPE


def test_nothing_is_asked_of_a_pure_solid():
    results = fit_with(with_noise(exact_table(GLYCINE, [0, 0.1, 0.2, 0.4], T)), "water+glycine")
    assert V_PHI in results.sets["isobar"].columns
    assert not [text for text in [*results.notices, *results.reasons.values()] if "excess" in text or "predict" in text]


def test_the_config_makes_a_wide_series_a_solution():
    table = in_hexane([0, 0.05, 0.1, 0.2, 0.3])
    assert fit_with(table, "toluene+n-hexane").sets["isobar"].solvent is None
    assert fit_with(table, "toluene+n-hexane", solution={"enabled": True}).sets["isobar"].solutes == ["toluene"]


@pytest.mark.parametrize(
    ("setting", "remedy"),
    [({"solvent": "hexan"}, "of toluene, n-hexane"), ({"solvent": "toluene", "solute": "toluene"}, "two different")],
)
def test_a_wrong_setting_is_refused(setting, remedy):
    with pytest.raises(InputError, match=remedy):
        fit_with(in_hexane([0, *DILUTE]), "toluene+n-hexane", solution=setting)
