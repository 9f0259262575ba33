"""No value for a solid. The melting lines are those of CoolProp."""

import numpy as np
import pandas as pd
import pytest
from CoolProp import CoolProp, iP, iP_max, iT
from support.lab import fit
from support.reference import CP, RHO, W, coolprop, grid

import sonotherm
from sonotherm.config.schema import SubjectSettings
from sonotherm.models.range import sample
from sonotherm.substance import Substance
from sonotherm.substance.melting import melting_pressure

STATE = ["T_K", "p_MPa"]
# Simon's equation for cyclohexane, as CoolProp has it, in K and MPa.
TRUE_LINE = [[279.7, 0.1], [290, 20.3], [310, 60.7], [330, 102.3]]


def has_a_line(fluid):
    return CoolProp.AbstractState("HEOS", fluid).has_melting_line()


def melting_T(fluid, p):
    state = CoolProp.AbstractState("HEOS", fluid)
    return np.array([state.melting_line(iT, iP, 1e6 * value) for value in p])


def ambient(fluid, T):
    return coolprop(fluid, np.asarray(T, float), 0.1)[[*STATE, RHO, W, CP]]


def cyclohexane(name="cyclohexane", **settings):
    return fit(ambient("CycloHexane", np.linspace(288.15, 328.15, 9)), name, **settings)["tait"]


@pytest.mark.parametrize("is_named", [True, False])
def test_no_predicted_state_is_solid(is_named):
    tested = 0
    for fluid in filter(has_a_line, CoolProp.FluidsList()):
        if CoolProp.PropsSI("ptriple", fluid) > 9e4 or (boiling := CoolProp.PropsSI("T", "P", 1e5, "Q", 0, fluid)) < 50:
            continue
        coldest = max(CoolProp.PropsSI("Tmin", fluid), melting_T(fluid, [0.2])[0]) + 0.2
        table = ambient(fluid, np.linspace(coldest, min(boiling - 0.2, coldest + 60), 7))
        cas = {"cas": CoolProp.get_fluid_param_string(fluid, "CAS")} if is_named else {}
        try:
            tait = fit(table, "sample", **cas).get("tait")
        except sonotherm.SonothermError:
            continue
        if tait:
            T, p, _ = sample(tait.range, 25, 6)
            highest = CoolProp.AbstractState("HEOS", fluid).melting_line(iP_max, -1, -1) / 1e6
            is_known = (p > 0.2) & (p < highest)
            assert (T[is_known] > melting_T(fluid, p[is_known])).all(), fluid
            tested += 1
    assert tested >= 10


def test_a_refusal_says_where_it_may_freeze(lab):
    lab.add_case("frozen-predicted")
    lab.run()
    said = lab.call("eval", "cyclohexane/tait", "-T", 288.15, "-p", 100, ok=False).stderr
    assert "At 288.15 K the set ends at 12.8" in said and "may freeze" in said and "--extrapolate" not in said
    found = lab.load("cyclohexane/tait").properties(328.15, 80, uncertainty=True).iloc[0]
    assert abs(found[RHO] - coolprop("CycloHexane", 328.15, 80)[RHO][0]) < found[f"U95_{RHO}"]


def test_the_config_gives_the_true_line():
    T, p = np.array([300.0, 300.0, 328.0]), np.array([39.5, 42.0, 97.0])
    assert ((melting_T("CycloHexane", p) < T) == [True, False, True]).all()
    assert not cyclohexane().range.contains(T, p).any()
    assert cyclohexane(melting_line=TRUE_LINE).range.contains(T, p).tolist() == [True, False, True]
    assert cyclohexane(None, melting_line=TRUE_LINE).range.contains(T, p).tolist() == [True, False, True]


def test_a_line_that_does_not_rise_is_refused():
    with pytest.raises(sonotherm.SonothermError, match=r"melting_line.*must rise"):
        cyclohexane(melting_line=[[0.1, 279.7], [20.3, 270]])


def test_without_a_melting_point_the_coldest_measurement_counts():
    tait = cyclohexane(None)
    assert tait.range.contains(np.array([288.15, 288.15, 299.15]), np.array([0.1, 1, 20])).tolist() == [1, 0, 1]
    assert "melting_point_K" in " ".join(tait.provenance.notes)


def test_a_supercooled_liquid_stays_in_range_but_shows_nothing_more():
    sets = fit(ambient("Toluene", np.linspace(280, 320, 9)), melting_point_K=300)
    assert sets["isobar"].density(280) > 0 and not sets["isobar"].warnings
    T, p = np.array([280.0, 295, 301, 311]), np.array([0.1, 5, 5, 19])
    assert sets["tait"].range.contains(T, p).tolist() == [True, False, False, True]


def test_densities_that_were_measured_beyond_the_cautious_line_are_served():
    table = grid("CycloHexane", [300, 310, 320, 330], [0.1, 10, 20, 30, 39])[[*STATE, RHO]]
    assert melting_pressure(Substance("cyclohexane", SubjectSettings()), np.array([300.0]))[0] < 39
    assert fit(table, "cyclohexane")["tait"].density(300, 39) > 0


def test_an_outlier_beyond_the_line_does_not_show_a_liquid():
    table = grid("CycloHexane", np.linspace(290, 340, 6), [0.1, 5, 10, 15, 19])[[*STATE, RHO]]
    table = pd.concat([table, grid("CycloHexane", [320, 330, 340], [30, 45, 60])[[*STATE, RHO]]], ignore_index=True)
    frozen = pd.DataFrame({"T_K": [290.0], "p_MPa": [45.0], RHO: [860.0]})
    tait = fit(pd.concat([table, frozen], ignore_index=True), "cyclohexane")["tait"]
    T, p, _ = sample(tait.range, 21, 3)
    assert (T[p > 1] > melting_T("CycloHexane", p[p > 1])).all() and tait.density(290, 19) > 0


def test_water_below_its_melting_point_is_served_only_where_it_was_measured():
    warm = grid("Water", [275, 285, 295, 305], [0.1, 50, 100, 150, 200])[[*STATE, RHO]]
    T, p = np.repeat([260.0, 265.0], 3), np.tile([160.0, 180, 200], 2)
    cold = pd.DataFrame({"T_K": T, "p_MPa": p, RHO: CoolProp.PropsSI("D", "T", T, "P", 1e6 * p, "Water")})
    sets = fit(pd.concat([warm, cold], ignore_index=True), "water")
    assert sets["tait"].range.contains(np.full(2, 260.0), np.array([0.1, 180])).tolist() == [False, True]
    assert sets["isobar"].range.T_K[0] >= 273.1
