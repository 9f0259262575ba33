"""Each part of the error model, on simulated data whose truth is CoolProp's."""

import re

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.reference import ALPHA, KAPPA, RHO, coolprop, grid, percent

import sonotherm
from sonotherm.errors import FitError
from sonotherm.fitting.error_model import Assumptions, ErrorModel, Estimate
from sonotherm.fitting.linearised import Block, Linearised
from sonotherm.fitting.observations import Observations

STATE = ["T_K", "p_MPa"]
ISOTHERMS, ISOBARS = np.linspace(290, 370, 7), [0.1, 10, 20, 40, 60, 80]


def source(name, error=0.0, *, T=ISOTHERMS, p=ISOBARS, u=2e-4, scatter=3e-5, fluid="n-Dodecane"):
    """`error` is a relative offset, or a function of the rows."""
    rows = grid(fluid, T, p)[[*STATE, RHO]]
    noise = scatter * np.random.default_rng(list(name.encode())).standard_normal(len(rows))
    rows[RHO] *= 1 + noise + (error(rows) if callable(error) else error)
    return rows.assign(source=name, **({f"u_{RHO}": u * rows[RHO]} if u else {}))


def at(one, T, p, column):
    """The error and U95, in percent."""
    found, truth = one.properties(T, p, uncertainty=True), coolprop("n-Dodecane", T, p)[column][0]
    return percent(found[column][0], truth), 100 * found[f"U95_{column}"][0] / truth


def test_the_weights_are_the_inverse_of_the_stated_covariance():
    table = pd.concat([source("a", T=[290, 330, 370], p=[1, 40, 80]), source("b", T=[300, 340], p=[5, 50], u=5e-4)])
    rows = table.rename(columns={RHO: "value", f"u_{RHO}": "u"}).assign(property=RHO, u_T_K=0.0, u_p_MPa=0.0, doubt=0.0)
    errors = ErrorModel.before_fitting(Observations.of(rows.reset_index()), Assumptions(drift=0.25))
    weights = type(errors.weights)(**{**vars(errors.weights), "common": errors.common[:, :0]})
    data, count = weights.data, len(rows)
    same_run, same_laboratory = (np.equal.outer(groups.of, groups.of) for groups in (data.runs, data.laboratories))
    effects = weights.shapes * weights.effect_sd[data.laboratories.of]
    covariance = np.diag(weights.scatter**2) + same_run * weights.run_sd[data.runs.of] ** 2
    covariance += same_laboratory * (effects @ effects.T)
    white = weights.whiten(np.eye(count))
    assert white.T @ white @ covariance == pytest.approx(np.eye(count), abs=1e-8)
    assert weights.log_determinant == pytest.approx(np.linalg.slogdet(covariance)[1])
    design = np.column_stack([np.ones(count), data.states.T, data.states.p])
    spread = Linearised([Block(weights, np.zeros(count), design)]).spread
    assert spread @ spread.T == pytest.approx(np.linalg.inv(design.T @ np.linalg.solve(covariance, design)), rel=1e-6)


def test_slopes_that_differ_among_laboratories_widen_kappa():
    def tait(slopes):
        parts = [source(f"s{i}", lambda rows, k=k: k * rows["p_MPa"] / 100) for i, k in enumerate(slopes)]
        return fit(pd.concat(parts))["tait"]

    (_, agreeing), (error, differing) = (at(tait(s), 330, 40, KAPPA) for s in ([0] * 4, [3e-3, -1e-3, 2e-3, 0]))
    assert agreeing < error < differing


@pytest.mark.parametrize("drift", [0, 0.25, 1])
def test_drift_is_a_share_of_the_uncertainty_over_100_K(drift):
    isobar = fit(source("a", p=[0.1], u=1e-3, scatter=0), uncertainty={"drift": drift})["isobar"]
    U = isobar.properties(330, uncertainty=True)[f"U95_{ALPHA}"][0]
    assert pytest.approx(1.96 * drift * 1e-3 / 100, rel=0.02, abs=2e-7) == U


@pytest.mark.slow
def test_errors_of_whole_isotherms_count_in_alpha():
    held = []
    for seed in range(25):
        shared = dict(zip(ISOTHERMS, 1.5e-4 * np.random.default_rng(seed).standard_normal(7), strict=True))
        tait = fit(source("a", lambda rows, shared=shared: rows["T_K"].map(shared), scatter=5e-6))["tait"]
        held += [np.less(*at(tait, T, 40, ALPHA)) for T in (295, 330, 365)]
    assert np.mean(held) >= 0.88


def test_a_small_claim_does_not_outvote_six_others():
    others = [source(f"s{i}", 2e-4 * (i - 2.5) / 2.5, p=[0.1], u=5e-4) for i in range(6)]
    error, U = at(fit(pd.concat([*others, source("bold", 2.5e-3, p=[0.1], u=2e-5)]))["isobar"], 330, 0.1, RHO)
    assert error < 0.03 and error < U


@pytest.mark.parametrize("wrong", [{"T": [300], "p": [0.1]}, {}], ids=["a lone value", "a whole table"])
def test_a_source_far_off_is_left_out_with_the_reason(wrong):
    tait = fit(pd.concat([source("a"), source("b", 1e-4), source("c", -1e-4), source("far", 0.11, **wrong)]))["tait"]
    assert {(e["source"], e["reason"]) for e in tait.provenance.left_out} == {
        ("far", "the whole source lies far from the others")
    }
    assert at(tait, 300, 0.1, RHO)[0] < 0.02


def test_a_fit_that_fails_for_lack_of_a_far_source_names_it():
    single = [source(name, T=[330], p=[0.1]) for name in "abc"]
    with pytest.raises(FitError, match="once far is left out for lying far from the other sources"):
        fit(pd.concat([*single, source("far", 0.03, p=[0.1])]))


def test_values_printed_in_several_papers_count_once():
    group, other = source("group 1", 6e-4, p=[0.1]).round(2), source("other", -6e-4, p=[0.1])
    copies = [group.sample(5, random_state=i).assign(source=f"group {i}") for i in (2, 3, 4)]
    once, often = (fit(pd.concat(parts))["isobar"] for parts in ([group, other], [group, other, *copies]))
    assert at(often, 330, 0.1, RHO) == pytest.approx(at(once, 330, 0.1, RHO), abs=1e-6)


def test_one_sentence_says_what_is_known_of_sources_that_differ():
    parts = [source("a"), source("b"), source("c"), source("stated", 1.2e-3), source("silent", -3e-3, u=None)]
    with pytest.warns(UserWarning) as caught:
        sonotherm.fit(pd.concat(parts))
    (said,) = [str(warning.message) for warning in caught if "sources differ" in str(warning.message)]
    assert "(2 of 5)" in said and "claims" not in said
    assert re.search(r"stated \(density \+0\.1[12] % off; states 0\.02 %\)", said)
    assert re.search(r"silent \(density -0\.31? % off; states no uncertainty, 0\.1 % assumed\)", said)


def test_the_uncertainty_of_taits_derivatives_varies_with_the_state():
    truth = grid("n-Heptane", np.linspace(280, 360, 9), [0.1, 5, 10, 20, 40, 60, 80, 100])
    tait = fit(truth[[*STATE, RHO]].assign(u_density_kg_m3=0.01))["tait"]
    found, budget = tait.properties(truth["T_K"], truth["p_MPa"], uncertainty=True), tait.budget(360, 0.1)
    assert budget.set_index("property")["lack_of_fit_pct"][KAPPA] > 50
    for name in (ALPHA, KAPPA):
        U = found[f"U95_{name}"]
        assert ((found[name] - truth[name]).abs() <= U).mean() >= 0.9
        assert (U / truth[name]).max() > 3 * (U / truth[name]).min()


@pytest.mark.parametrize("name", ["propane", "a-sample"])
def test_vapour_and_near_critical_states_are_left_out(name):
    from CoolProp.CoolProp import PropsSI

    T, p = (axis.ravel() for axis in np.meshgrid(np.arange(220.0, 440, 20), [0.5, 2, 5, 10, 20, 40, 60]))
    table = pd.DataFrame({"T_K": T, "p_MPa": p, RHO: PropsSI("D", "T", T, "P", 1e6 * p, "n-Propane").round(2)})
    # The reader itself refuses a thin gas, which is more often a wrong unit.
    table = table[table[RHO] > 60]
    with pytest.warns(UserWarning) as caught:
        tait = sonotherm.fit(table, name)["tait"]
    assert any("vapour" in str(warning.message) for warning in caught)
    rows = table[tait.range.contains(*table[STATE].to_numpy().T)]
    assert len(rows) >= 30 and rows[RHO].min() > 350
    assert percent(tait.density(rows["T_K"], rows["p_MPa"]), rows[RHO]).max() < 0.5


def test_dense_states_above_the_critical_temperature_serve_where_the_rest_are_too_few():
    from CoolProp.CoolProp import PropsSI

    T, p = (axis.ravel() for axis in np.meshgrid([340.0, 360, 380, 400], [10, 20, 30, 50, 80, 120, 160, 200]))
    table = pd.DataFrame({"T_K": T, "p_MPa": p, RHO: PropsSI("D", "T", T, "P", 1e6 * p, "n-Propane").round(2)})
    tait = fit(table, "propane")["tait"]
    rows = table[tait.range.contains(T, p)]
    assert len(rows) >= 18 and percent(tait.density(rows["T_K"], rows["p_MPa"]), rows[RHO]).max() < 0.5


def test_the_config_sets_the_highest_temperature():
    assert fit(source("a"), tait={"T_max_K": 335})["tait"].range.T_K == (290, 330)


def test_a_variance_that_swings_comes_to_rest():
    """Each estimate is three times as far from 1 as the last, on the other side."""
    estimate = Estimate(np.array([20.0]), np.ones(1))
    for _ in range(12):
        estimate = estimate.moved_toward(estimate.variance**-3, np.ones(1))
    assert estimate.variance == pytest.approx(1, abs=0.5)
