"""Outside its range a set is right within its U95, or refuses. The truth is CoolProp's."""

from dataclasses import replace
from functools import cache

import numpy as np
import pytest
from support.fixtures import STORED_SETS
from support.lab import fit
from support.reference import ALPHA, CP, KAPPA, RHO, W, coolprop, exact_inputs, percent

import sonotherm
from sonotherm.models.extrapolation.reach import reach
from sonotherm.models.model import Model
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.registry import yaml_file

# The range of T, the highest pressure, and whether the inputs have noise.
LIQUIDS = {
    "Toluene": ((260, 380), 100, False),
    "Water": ((290, 360), 100, False),
    "n-Dodecane": ((300, 430), 100, True),
    "Methanol": ((270, 330), 60, True),
    "CycloHexane": ((315, 350), 30, True),
    "n-Octane": ((280, 370), 150, True),
}
KAPPA_S, CV, BULK_MODULUS_S = "kappa_S_1_MPa", "cv_J_kgK", "bulk_modulus_S_MPa"
NOISE = {W: 3e-4, RHO: 5e-5, CP: 2e-3}


@cache
def sets_of(fluid):
    T_range, highest, noisy = LIQUIDS[fluid]
    table, random = exact_inputs(fluid, T_range, (0.1, highest)), np.random.default_rng(5)
    for name, share in NOISE.items() if noisy else ():
        table[f"u_{name}"] = share * table[name]
        table[name] += table[f"u_{name}"] * random.standard_normal(len(table))
    return fit(table)


def stored(kind):
    return yaml_file.read(next(path for path in STORED_SETS if path.stem == kind))


def around(one):
    """The states outside the range, up to the whole reach, that are not refused; and the count of all."""
    (in_T, in_p), (cold, hot), (low, high) = reach(one.range), one.range.T_K, one.range.p_MPa
    steps = np.array([0.2, 0.5, 0.99])
    temperatures = [*(cold - in_T * steps), *np.linspace(cold, hot, 3), *(hot + in_T * steps)]
    pressures = {low, (low + high) / 2, high, *(high + in_p * steps)}
    T, p = (axis.ravel() for axis in np.meshgrid(temperatures, sorted(pressures)))
    outside, kept = np.column_stack([T, p])[~one.range.contains(T, p)], []
    for state in outside:
        try:
            one.properties(*state, extrapolate=True)
            kept.append(state)
        except sonotherm.OutOfRangeError:
            pass
    return np.array(kept), len(outside)


def test_toluene_measured_to_100_MPa(at_most):
    surface, truth = sets_of("Toluene")["surface"], coolprop("Toluene", 300, [150, 199.9])
    found = surface.properties(300, truth["p_MPa"], extrapolate=True, uncertainty=True)
    for name, limit in {RHO: 0.05, W: 1, CP: 1, KAPPA: 2, ALPHA: 3}.items():
        at_most(f"toluene to 200 MPa, {name}, %", percent(found[name], truth[name]).max(), limit)
        assert (abs(found[name] - truth[name]) < found[f"U95_{name}"]).all()
    assert surface.density(300, truth["p_MPa"], extrapolate=True) == pytest.approx(found[RHO].to_numpy(), rel=1e-12)
    for p in (250, 300):
        with pytest.raises(sonotherm.OutOfRangeError, match=r"at most 30 K and 99\.9 MPa"):
            surface.density(300, p, extrapolate=True)


@pytest.mark.parametrize("kind", ["surface", "tait", "sound", "isobar"])
@pytest.mark.slow
def test_the_truth_is_within_U95(kind, at_most):
    errors, widths, asked, given = {}, {}, 0, 0
    for fluid in LIQUIDS:
        one = sets_of(fluid)[kind]
        states, count = around(one)
        asked, given = asked + count, given + len(states)
        # CoolProp has no water below its triple point.
        T, p = states[states[:, 0] > (274 if fluid == "Water" else 0)].T
        found, truth = one.properties(T, p, extrapolate=True, uncertainty=True), coolprop(fluid, T, p)
        truth[KAPPA_S] = 1e6 / (truth[RHO] * truth[W] ** 2)
        truth[CV] = truth[CP] * truth[KAPPA_S] / truth[KAPPA]
        for name in {RHO, W, CP, KAPPA, ALPHA, KAPPA_S, CV} & set(found):
            errors.setdefault(name, []).extend(percent(found[name], truth[name]))
            widths.setdefault(name, []).extend(100 * found[f"U95_{name}"] / abs(truth[name]))
    at_most(f"{kind}, share of {asked} states refused", 1 - given / asked, 0.15)
    for name, error in errors.items():
        print(f"figure: {kind}, {name}, %: median {np.median(error):.2g}, largest {max(error):.2g}, ", end="")
        print(f"median U95 {np.median(widths[name]):.2g}")
        at_most(f"{kind}, {name}, share outside U95", np.mean(np.greater(error, widths[name])), 0.05)
        assert max(error) < {RHO: 1, W: 3}.get(name, np.inf)


@pytest.mark.parametrize("kind", ["surface", "isobar"])
@pytest.mark.parametrize("fluid", ["Toluene", "Water"])
def test_columns_that_an_identity_ties_have_U95s_that_agree(fluid, kind):
    on_isobar = coolprop(fluid, np.linspace(290, 360, 9), 0.1)[["T_K", "p_MPa", RHO, W, CP]]
    one = (fit(on_isobar) if kind == "isobar" else sets_of(fluid))[kind]
    T, p = around(one)[0].T
    found = one.properties(T, p, extrapolate=True, uncertainty=True, columns=[*one.columns, BULK_MODULUS_S])
    U95 = {name: found[f"U95_{name}"] for name in [*one.columns, BULK_MODULUS_S]}
    share = {name: U95[name] / abs(found[name]) for name in U95}
    thermal = 1e6 * T * found[ALPHA] ** 2 / (found[RHO] * found[CP])
    # The terms of an identity sum to zero, so none can be more uncertain than all the others together.
    for terms in (
        [share[BULK_MODULUS_S], share[RHO], 2 * share[W]],
        [share[KAPPA_S], share[RHO], 2 * share[W]],
        [share[CV], share[CP], share[KAPPA_S], share[KAPPA]],
        [U95[KAPPA], U95[KAPPA_S], 2 * thermal * share[ALPHA], thermal * share[RHO], thermal * share[CP]],
    ):
        largest = np.max(terms, axis=0)
        assert (largest <= 1.01 * (np.sum(terms, axis=0) - largest)).all()


@pytest.mark.parametrize("kind", ["gibbs", "sound_polynomial", "sound_rational", "tait"])
def test_values_and_U95_are_continuous_at_every_edge(kind):
    one = stored(kind)
    edge = sample(one.range, 14, 2)
    before = one.properties(edge.T, edge.p, uncertainty=True)
    for dT, dp in [(1e-6, 0), (-1e-6, 0), (0, 1e-6), (1e-6, 1e-6), (-1e-6, 1e-6)]:
        after = one.properties(edge.T + dT, edge.p + dp, extrapolate=True, uncertainty=True)
        assert after.pop("extrapolated").any()
        assert (abs(after - before).max() < 1e-4 * abs(before).max()).all()


@pytest.mark.parametrize(("T", "p", "maxwell"), [(380, 220, 1e-4), (443, 60, 0.03), (443, 180, 0.03)])
def test_the_continued_surface_obeys_thermodynamics(T, p, maxwell):
    table = stored("gibbs").properties([T, T - 0.01, T + 0.01, T, T], [p, p, p, p - 0.01, p + 0.01], extrapolate=True)
    at, by_T, by_p = table.iloc[0], *(table.astype(float).diff().iloc[row] / 0.02 for row in (2, 4))
    assert at[ALPHA] == pytest.approx(-by_T[RHO] / at[RHO], rel=1e-4)
    assert at[KAPPA] == pytest.approx(by_p[RHO] / at[RHO], rel=1e-4)
    assert at[CP] == pytest.approx(by_T["h_J_kg"], rel=1e-4)
    assert at[CP] == pytest.approx(T * by_T["s_J_kgK"], rel=1e-4)
    assert by_p["s_J_kgK"] == pytest.approx(-1e6 * at[ALPHA] / at[RHO], rel=maxwell)
    assert at[W] ** -2 == pytest.approx(1e-6 * (by_p[RHO] - by_T[RHO] * by_p["s_J_kgK"] / by_T["s_J_kgK"]), rel=maxwell)


@pytest.mark.parametrize("path", STORED_SETS, ids=lambda path: path.stem)
def test_states_in_range_are_untouched_and_the_uncertainty_grows_outside(path):
    one = yaml_file.read(path)
    states = sample(one.range, 3, 3).take([-1] * 5)
    states.T[:] += [-1, 0, 2, 6, 12]
    extra = {"x": states.z} if one.components else {"carbons": states.z}
    table = one.properties(states.T, states.p, **extra, extrapolate=True, uncertainty=True)
    values, standard = one.model.evaluate(states), one.uncertainty.standard(one.model, states)
    for name in one.columns:
        assert table[name][:2].tolist() == values[name][:2].tolist()
        assert table[f"U95_{name}"][:2].tolist() == (COVERAGE_FACTOR * standard[name][:2]).tolist()
    assert (np.diff(table[f"U95_{one.columns[0]}"][1:]) > 0).all()
    with pytest.raises(sonotherm.OutOfRangeError, match="too far"):
        one.value(one.columns[0], states.T + 20, states.p, **extra, extrapolate=True)


def test_the_budget_names_the_extrapolation():
    budget = stored("gibbs").budget(380, [100, 150, 250], extrapolate=True)
    assert budget.filter(like="_pct").sum(axis=1).to_numpy() == pytest.approx(100)
    inside, near, far = budget.query(f"property == '{RHO}'")["extrapolation_pct"]
    assert inside == 0 < near < 50 < far


def test_a_cut_corner_and_a_floor_are_continued_from_their_own_edge():
    cuts = {"ceiling": ((260, 40), (280, 100), (380, 100)), "floor": ((260, 0.1), (340, 0.1), (380, 10))}
    whole = sets_of("Toluene")["surface"]
    one, T, p = replace(whole, range=replace(whole.range, **cuts)), [262, 270, 378], [90, 100, 1]
    found, truth = one.properties(T, p, extrapolate=True, uncertainty=True), coolprop("Toluene", T, p)
    assert found["extrapolated"].all()
    for name, limit in {RHO: 0.03, W: 0.5, CP: 0.5, ALPHA: 1.5}.items():
        assert percent(found[name], truth[name]).max() < limit
    with pytest.raises(sonotherm.OutOfRangeError, match="not below 0 MPa"):
        one.density(300, -1, extrapolate=True)


def test_a_polynomial_that_runs_away_is_refused_within_reach():
    one = stored("isobar")
    a = np.zeros(9)
    a[[0, 1, 8]] = 720, -45, 1
    one = replace(one, model=Model("isobar", {"a": a}, one.model.constants))
    assert one.density(435, extrapolate=True) == pytest.approx(675, abs=1)
    with pytest.raises(sonotherm.OutOfRangeError, match="certain enough"):
        one.density(460, extrapolate=True)


def test_a_column_too_far_from_its_own_range_is_left_empty():
    one = stored("isobar")
    one = replace(one, range=replace(one.range, by_column={CP: Range((303.15, 323.15), (0.1, 0.1))}))
    table = one.properties([310, 330, 400], extrapolate=True, uncertainty=True)
    assert table[[CP, f"U95_{CP}"]].isna().sum(axis=1).tolist() == [0, 0, 2]
    assert table[RHO].notna().all()
    with pytest.raises(sonotherm.OutOfRangeError, match="at most 10 K"):
        one.cp(400, extrapolate=True)


def test_a_composition_out_of_range_keeps_its_value_and_loses_certainty():
    whole = stored("mixture_tait")
    one = replace(whole, range=replace(whole.range, compositions=[x for x in whole.range.compositions if max(x) < 1]))
    before, after = (
        s.properties(310, 20, x=[0.9, 0.05, 0.05], extrapolate=True, uncertainty=True) for s in (whole, one)
    )
    assert after[RHO][0] == before[RHO][0]
    assert after[f"U95_{RHO}"][0] > 1.05 * before[f"U95_{RHO}"][0]
