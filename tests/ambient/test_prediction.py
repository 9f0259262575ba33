"""The prediction from 0.1 MPa, against CoolProp: what it gives, and where it is not offered."""

import warnings

import numpy as np
import pandas as pd
import pytest
from support.reference import ALPHA, CP, KAPPA, RHO, W, coolprop, grid, percent

import sonotherm

# None of these is among the liquids of test_prediction_measured.py.
LIQUIDS = {
    "Acetone": (250, 325),
    "Ammonia": (215, 239),
    "Cyclopentane": (240, 320),
    "D4": (330, 400),
    "Dichloroethane": (280, 350),
    "Ethanol": (260, 350),
    "m-Xylene": (280, 400),
    "n-Dodecane": (310, 420),
    "n-Octane": (260, 390),
    "n-Pentane": (220, 305),
    "R113": (280, 320),
    "R141b": (240, 300),
}
PRECISE = {"uncertainty": {"density_pct": 0.002, "speed_of_sound_pct": 0.01, "cp_pct": 0.1}}


def ambient(fluid, T_range, p=0.1):
    return coolprop(fluid, np.linspace(*T_range, 9), p)[["T_K", "p_MPa", RHO, W, CP]]


def fitted(table, settings=None):
    """The sets, and all that was said. The melting point is out of the way: `test_melting.py` tests its effect."""
    with warnings.catch_warnings(record=True) as said:
        warnings.simplefilter("always")
        sets = sonotherm.fit(table, None, {"melting_point_K": 150} | (settings or {}))
        return sets, " ".join(str(one.message) for one in said)


def test_U95_covers_the_error_of_the_method(at_most):
    """The inputs are exact, so nothing else could cover it."""
    ratios = []
    for fluid, T_range in LIQUIDS.items():
        tait = fitted(ambient(fluid, T_range), PRECISE)[0]["tait"]
        truth = grid(fluid, np.linspace(*tait.range.T_K, 5), [5, 20, 50, 100])
        found = tait.properties(truth["T_K"], truth["p_MPa"], uncertainty=True)
        ratios.append({name: abs(found[name] - truth[name]) / found[f"U95_{name}"] for name in (RHO, KAPPA, ALPHA)})
    for name in (RHO, KAPPA, ALPHA):
        ratio = pd.concat([one[name] for one in ratios])
        at_most(f"{name} outside U95, %", 100 * (ratio > 1).mean(), 10)
        at_most(f"{name}: U95 over the median error", 1 / ratio.median(), 10)


def test_it_keeps_what_was_measured_and_says_what_it_is():
    sets, said = fitted(ambient("n-Octane", (290, 340)))
    tait, T = sets["tait"], [290, 315, 340]
    assert tait.range.p_MPa == (0.1, 100) and tait.provenance.predicted == "isobar" and "are predicted" in said
    assert not sets["isobar"].is_predicted
    found, own = (sets[name].properties(T, 0.1, uncertainty=True) for name in ("tait", "isobar"))
    assert "Predicted from" in found.attrs["notes"][0]
    assert percent(found[KAPPA], coolprop("n-Octane", T, 0.1)[KAPPA]).max() < 0.1
    assert percent(found[f"U95_{KAPPA}"], own[f"U95_{KAPPA}"]).max() < 5


def test_one_heat_capacity_gives_one_isotherm():
    table = ambient("n-Octane", (290, 330))
    table.loc[table["T_K"] != 310, CP] = np.nan
    tait = fitted(table)[0]["tait"]
    found, truth = tait.properties(310, 80, uncertainty=True), coolprop("n-Octane", 310, 80)
    assert tait.range.T_K == (310, 310)
    for name in (RHO, ALPHA):
        assert abs(found[name] - truth[name])[0] < found[f"U95_{name}"][0] < 0.1 * truth[name][0]


@pytest.mark.parametrize(
    ("fluid", "T_range", "p", "reason"),
    [
        ("Water", (274, 280), 0.1, "behaves like water"),
        ("Water", (288, 318), 0.1, "behaves like water"),
        ("Water", (355, 372), 0.1, "behaves like water"),
        ("HeavyWater", (290, 340), 0.1, "behaves like water"),
        ("CarbonDioxide", (270, 295), 7, "near its critical point"),
        ("D5", (465, 482), 0.1, "near its critical point"),
        ("n-Octane", (290, 340), 10, "the isobar is at 10 MPa"),
    ],
)
def test_it_is_not_offered_where_the_method_fails(fluid, T_range, p, reason):
    sets, said = fitted(ambient(fluid, T_range, p))
    assert set(sets) == {"isobar"} and reason in said


@pytest.mark.parametrize(("fluid", "kg_per_mol"), [("Ethanol", 0.046), ("n-Octane", 0.114), ("D5", 0.371)])
def test_a_molar_cp_under_the_wrong_header_gives_none(fluid, kg_per_mol):
    table = ambient(fluid, (300, 330))
    sets, said = fitted(table.assign(**{CP: table[CP] * kg_per_mol}))
    assert "tait" not in sets and "it may be per mole" in said


def test_it_ends_before_the_critical_point_is_near():
    sets, said = fitted(ambient("D5", (380, 482)))
    assert 420 < sets["tait"].range.T_K[1] < 465 and "too near its critical point" in said


@pytest.mark.parametrize("column", [RHO, W])
def test_it_gives_way_to_measurements_but_not_to_checks(column):
    table = ambient("n-Octane", (290, 340)).assign(role="fit")
    many = grid("n-Octane", [290, 315, 340], [10, 30, 50, 70])[["T_K", "p_MPa", column]].assign(role="fit")
    assert not fitted(pd.concat([table, many]))[0]["tait"].is_predicted
    sets, said = fitted(pd.concat([table, many[:1]]))
    assert "tait" not in sets and "role: check" in said
    assert fitted(pd.concat([table, many.assign(role="check")]))[0]["tait"].is_predicted


def test_U95_covers_what_too_low_a_degree_misses():
    tait = fitted(ambient("Toluene", (280, 340)), {"tait": {"degree": 0}})[0]["tait"]
    truth = grid("Toluene", [280, 310, 340], [50, 100])
    found = tait.properties(truth["T_K"], truth["p_MPa"], uncertainty=True)
    for name in (RHO, ALPHA, KAPPA):
        assert ((found[name] - truth[name]).abs() <= found[f"U95_{name}"]).all()
