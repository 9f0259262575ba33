"""Mixtures and blends that are predicted from their components."""

from functools import cache

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.mixtures import VE, blend_of, blend_results, fit_with, mixture, ten_components
from support.reference import CP, KAPPA, RHO, W, grid, percent

from sonotherm.config.schema import SubjectSettings
from sonotherm.errors import FitError, InputError
from sonotherm.models.model import States
from sonotherm.substance import Substance
from sonotherm.substance.likeness import likeness

STATE = ["T_K", "p_MPa"]
T, P = np.linspace(290, 350, 5), [0.1, 15, 30, 45, 60]
FLUIDS = {"octane": "n-Octane", "decane": "n-Decane", "toluene": "Toluene", "water": "Water", "methanol": "Methanol"}
NAME = "octane+decane"


@cache
def pure(name, columns=(RHO, W, CP), p=tuple(P), source=None):
    return fit(grid(FLUIDS[name], T, p)[[*STATE, *columns]].assign(source=source or name), name)


def sets_of(*names, **options):
    return {name: pure(name, **options) for name in names}


def meter(name=NAME, columns=(RHO, W)):
    first, second = name.split("+")
    table = mixture(f"{FLUIDS[first]}&{FLUIDS[second]}", first, [0, 0.2, 0.4, 0.6, 0.8, 1], [298.15, 308.15, 318.15])
    return table[[*STATE, f"x_{first}", *columns]].assign(source="meter")


def at(one, table, **options):
    return one.properties(table["T_K"], table["p_MPa"], x=table, uncertainty=True, **options)


@pytest.fixture(scope="module")
def from_meter():
    return fit_with(meter(), NAME, sets_of("octane", "decane")).sets


def test_a_meter_gives_the_range_that_the_components_share(from_meter):
    truth = mixture("n-Octane&n-Decane", "octane", [0.3, 0.7], [290, 310, 350], [0.1, 60])
    for name, column, limit in (("joint", RHO, 0.03), ("joint", W, 0.2), ("tait", RHO, 0.08)):
        found = at(from_meter[name], truth)
        assert percent(found[column], truth[column]).max() < limit
        assert ((found[column] - truth[column]).abs() < found[f"U95_{column}"]).all()


@pytest.mark.parametrize("name", ["joint", "tait"])
def test_only_what_was_measured_is_no_prediction(from_meter, name):
    states = States(np.array([300.0, 300, 340]), np.array([0.1, 20, 0.1]), np.full((3, 2), 0.5))
    assert from_meter[name].is_predicted_at(RHO, states).tolist() == [False, True, True]
    assert from_meter[name].is_predicted_at(KAPPA, states).all()
    assert from_meter["joint"].is_predicted_at("cp_J_molK", states).all()


def test_sound_speeds_without_densities_leave_the_compressibility_predicted():
    joint = fit_with(meter(columns=[W]), NAME, sets_of("octane", "decane")).sets["joint"]
    assert list(joint.measured) == [W]


def test_the_isobar_takes_nothing_from_a_prediction(from_meter):
    isobar = from_meter["isobar"]
    assert not isobar.is_predicted and not isobar.parents and isobar.range.T_K == (298.15, 318.15)


def test_the_prediction_can_be_turned_off():
    assert set(fit_with(meter(), NAME, sets_of("octane", "decane"), joint={"enabled": False}).sets) == {"isobar"}


def test_a_component_that_is_not_known_under_pressure_is_named():
    results = fit_with(meter(), NAME, sets_of("octane"))
    assert set(results.sets) == {"isobar"} and "decane is not known under pressure" in results.reasons["joint"]


def test_components_may_be_predicted_from_their_own_isobars():
    sets = sets_of("octane", "decane", p=(0.1,))
    assert all(own["tait"].is_predicted for own in sets.values())
    truth = mixture("n-Octane&n-Decane", "octane", [0.5], [300, 340], [30, 60])
    found = at(fit_with(meter(), NAME, sets).sets["joint"], truth)
    assert ((found[RHO] - truth[RHO]).abs() < found[f"U95_{RHO}"]).all() and percent(found[RHO], truth[RHO]).max() < 0.2


def test_each_kind_of_data_narrows_the_excess_volume():
    name, sets = "toluene+decane", sets_of("toluene", "decane", columns=(RHO,))
    at_pressure = mixture("Toluene&n-Decane", "toluene", [0.3, 0.6], [308.15], [20, 40, 60])[[*STATE, "x_toluene", RHO]]
    tables = meter(name, [RHO]), pd.concat([meter(name, [RHO]), at_pressure.assign(source="meter")], ignore_index=True)
    joints = [blend_of(name, sets)["joint"], *(fit_with(table, name, sets).sets["joint"] for table in tables)]
    nothing, at_ambient, one_isotherm = (
        joint.properties(308.15, 60, x=0.5, uncertainty=True)[f"U95_{VE}"][0] for joint in joints
    )
    assert nothing > 1.2 * at_ambient and at_ambient > 1.2 * one_isotherm
    assert joints[2].range.T_K == (290, 350)


def test_a_blend_meets_its_components_and_contracts_as_alkanes_do():
    sets = sets_of("octane", "decane")
    joint, own = blend_of(NAME, sets)["joint"], sets["decane"]["joint"].properties(T, P, uncertainty=True)
    limit = joint.properties(T, P, x=0, uncertainty=True)
    for column in (RHO, W, CP):
        assert percent(limit[column], own[column]).max() < 0.01
        assert limit[f"U95_{column}"].to_numpy() == pytest.approx(own[f"U95_{column}"], rel=0.1)
    at_ambient, compressed = joint.value(VE, 320, [0.1, 60], x=0.5)
    assert at_ambient < compressed < 0


def test_errors_of_components_from_one_source_do_not_average_out():
    def U95(one, **options):
        return one.properties(320, 30, uncertainty=True, **options).eval(f"U95_{RHO} / {RHO}")[0]

    apart, shared = (sets_of("octane", "decane", columns=(RHO,), source=source) for source in (None, "one laboratory"))
    of_one = U95(shared["decane"]["tait"])
    assert (
        U95(blend_of(NAME, shared)["joint"], w=0.5) > 0.95 * of_one > 1.1 * U95(blend_of(NAME, apart)["joint"], w=0.5)
    )


def test_water_needs_data_and_keeps_to_their_temperatures():
    name, sets = "methanol+water", sets_of("methanol", "water", columns=(RHO,))
    with pytest.raises(FitError, match=r"water is no hydrocarbon.*measure densities of methanol\+water"):
        blend_of(name, sets)
    joint = fit_with(meter(name, [RHO]), name, sets).sets["joint"]
    truth = mixture("Methanol&Water", "methanol", [0.3, 0.7], [300, 315], [30])
    found = at(joint, truth)
    assert joint.range.T_K == (298.15, 318.15) and ((found[RHO] - truth[RHO]).abs() < found[f"U95_{RHO}"]).all()


@pytest.mark.parametrize(
    ("first", "second", "expected"),
    [
        ("hexane", "1-hexadecene", "like"),
        ("methyl octanoate", "methyl oleate", "like"),
        ("methyl butanoate", "methyl stearate", "unlike"),
        ("cyclohexane", "hexane", "unlike"),
        ("diisopropyl ether", "1-hexanol", "unlike"),
        ("ethanol", "1-octanol", "unlike"),
        ("ethanol", "toluene", "unlike"),
        ("1-butanol", "dodecane", "unlike"),
        ("methanol", "hexane", "unknown"),
        ("acetone", "hexadecane", "unknown"),
        ("benzyl alcohol", "heptane", "unknown"),
        ("ethylene glycol", "ethanol", "unknown"),
        ("acetic acid", "ethanol", "unknown"),
        ("triethylamine", "ethanol", "unknown"),
        ("perfluorohexane", "hexane", "unknown"),
        ("my oil", "hexane", "unknown"),
    ],
)
def test_which_liquids_are_alike(first, second, expected):
    assert likeness(*(Substance(name, SubjectSettings()) for name in (first, second))).value == expected


@pytest.mark.parametrize("basis", ["x", "w"])
def test_one_composition_is_the_same_function_as_a_liquid(basis):
    shares, sets = {"octane": 0.3, "decane": 0.5, "toluene": 0.2}, sets_of("octane", "decane", "toluene")
    fuel = blend_of({"name": "fuel", basis: shares}, sets)
    found = fuel["joint"].properties(T, P, uncertainty=True)
    expected = blend_of("+".join(shares), sets)["joint"].properties(T, P, uncertainty=True, **{basis: shares})
    for column in (RHO, W, CP):
        assert found[column].to_numpy() == pytest.approx(expected[column], rel=1e-6)
        assert found[f"U95_{column}"].to_numpy() == pytest.approx(expected[f"U95_{column}"], rel=0.05)
    assert "h_J_kg" in found and fuel["tait"].is_predicted and not fuel["joint"].components
    assert percent(fuel["tait"].density(T, P), found[RHO]).max() < 0.05


def test_a_fuel_of_densities_alone_gives_no_sound_speed():
    joint = blend_of({"name": "fuel", "x": {"octane": 40, "decane": 60}}, sets_of("octane", "decane", columns=(RHO,)))
    assert {W, CP}.isdisjoint(joint["joint"].columns)


def test_a_fuel_names_the_component_that_lacks_sound_speeds():
    sets = sets_of("octane") | sets_of("decane", columns=(RHO,))
    results = blend_results({"name": "fuel", "x": {"octane": 40, "decane": 60}}, sets)
    assert "No sound speed or cp is predicted: no set gives them for decane." in results.notices


def test_a_little_of_a_solid_component_ends_the_range_at_its_solubility():
    # Methyl stearate melts at 312 K. With an entropy of fusion of 200-220 J/(mol K), 4 % dissolve down to 275-278 K.
    warm, cold = np.linspace(320, 380, 5), np.linspace(260, 380, 9)
    tables = {"methyl-stearate": ("MethylStearate", warm), "methyl-linoleate": ("MethylLinoleate", cold)}
    sets = {name: fit(grid(*given, [0.1, 15, 30, 45])[[*STATE, RHO]], name) for name, given in tables.items()}
    joint = blend_of({"name": "fuel", "x": {"methyl-stearate": 0.04, "methyl-linoleate": 0.96}}, sets)["joint"]
    assert 275 < joint.range.T_K[0] < 280
    stearate, linoleate = (grid(fluid, [285], [0.1], [1.0])[RHO][0] for fluid, _ in tables.values())
    assert percent(joint.density(285, 0.1), 1 / (0.0405 / stearate + 0.9595 / linoleate)) < 0.02


def test_the_data_choose_the_variable_of_composition():
    table = mixture("n-Decane&Ethane", "decane", [0.55, 0.65, 0.75, 0.85, 0.95], [280, 290, 300], [10, 20, 30, 40])
    joint = fit(table[[*STATE, "x_decane", RHO]], "decane+my-gas")["joint"]
    decane, gas = joint.model.constants["sizes_v"]
    truth = mixture("n-Decane&Ethane", "decane", [0.6, 0.9], [285], [15, 35])
    assert decane > 2 * gas and percent(at(joint, truth)[RHO], truth[RHO]).max() < 0.03


def test_ten_components_get_a_set_and_seventeen_a_refusal():
    name, table = ten_components()
    is_withheld = table.groupby(list(table.filter(like="x_"))).ngroup() % 7 == 3
    is_withheld &= table.filter(like="x_").max(axis=1) < 1
    joint, truth = fit(table[~is_withheld], name)["joint"], table[is_withheld]
    assert percent(at(joint, truth, columns=[RHO])[RHO], truth[RHO]).max() < 0.03
    names = [f"oil-{letter}" for letter in "abcdefghijklmnopq"]
    many = pd.DataFrame({"T_K": T, "p_MPa": P, RHO: 800.0, **{f"x_{name}": 1 / 17 for name in names}})
    with pytest.raises(InputError, match="17 components, and a mixture may have 16"):
        fit(many, "+".join(names))
