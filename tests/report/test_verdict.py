"""What the verdict says limits a set, and what it advises."""

import re

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.reference import CP, KAPPA, RHO, W, coolprop, exact_inputs, grid
from support.reports import findings, verdict_of

from sonotherm.models.range import sample
from sonotherm.report.survey import Offer, Survey

STATE = ["T_K", "p_MPa"]


@pytest.fixture(scope="module")
def limited(built_once):
    """Decane several times over, each time with another weakness."""

    def prepare(lab):
        whole = exact_inputs("n-Decane", (290, 380), isotherms=7, isobars=6)
        on_isobar = whole[whole["p_MPa"] < 1]
        good = {f"u_{name}": 1e-4 * whole[name] for name in (W, RHO, CP)}
        tables = {
            "short-cp": whole.assign(**{CP: whole[CP].where(whole["T_K"] <= 320)}),
            "poor-cp": whole.assign(**good).assign(**{f"u_{CP}": 0.05 * whole[CP]}),
            "poor-sound": whole.assign(**good).assign(**{f"u_{W}": 0.01 * whole[W]}),
            "cut": whole,
            "no-cp": whole.drop(columns=CP),
            "ambient": on_isobar[[*STATE, RHO, W]],
            "decane": grid("n-Decane", range(400, 600, 25), [20, 40, 60, 80])[[*STATE, RHO]],
        }
        for name, table in tables.items():
            lab.write(f"{name}/all.csv", table)
        lab.configure(joint={"enabled": False}, subjects={"cut": {"integration": {"p_max_MPa": 50}}})

    return built_once("limited", prepare)


@pytest.mark.parametrize(
    ("subject", "limit", "advice"),
    [
        (
            "short-cp",
            "320 K, where the 3 heat capacities at 0.1 MPa end",
            "Heat capacities at 0.1 MPa, from 290 to 380 K",
        ),
        ("poor-cp", "100 MPa, where the 42 sound speeds end", "Heat capacities near .* and 0.1 MPa"),
        ("poor-sound", "290 K and 380 K, where the sound speeds, densities and heat", "Sound speeds near"),
        ("cut", "50 MPa, as `integration.p_max_MPa` in the config says", ".* near"),
        (
            "no-cp",
            "The sound speeds at other pressures are not enough",
            "Heat capacities at 0.1 MPa, from 290 to 380 K",
        ),
        ("ambient", "no data to fit at other pressures", "Heat capacities at the same states"),
        ("decane", "550 K, as the values beyond are left out (too hot for the Tait equation)", "Sound speeds"),
    ],
)
def test_each_weakness_is_named(limited, subject, limit, advice):
    answers = verdict_of(limited, subject)
    assert limit in answers["Valid for"]
    assert re.match(advice, answers["Would help most"])


@pytest.mark.parametrize(("subject", "cause"), [("poor-cp", "heat capacities"), ("poor-sound", "sound speeds")])
def test_the_uncertainty_is_that_of_eval(limited, subject, cause):
    name, typical, span, because = verdict_of(limited, subject)["Uncertainty"][0]
    table = limited.load(subject).properties(*sample(limited.load(subject).range, 21, 21)[:2], uncertainty=True)
    U = 100 * table[f"U95_{RHO}"] / table[RHO]
    assert name == "density" and because.startswith(cause)
    assert [typical, *map(float, span.split("–"))] == pytest.approx([U.median(), U.min(), U.max()], rel=0.1)


def test_a_narrow_surface_is_explained_beside_the_joint_set(untidy):
    words = "The 3 heat capacities at 0.1 MPa limit toluene/surface@1 to 298.15-308.15 K."
    assert words in verdict_of(untidy, "toluene")["Valid for"]


def test_the_advised_measurement_helps_most_when_it_is_made():
    """Each of three properties is measured anew at its best state, and the liquid is fitted again."""
    table = exact_inputs("n-Decane", (290, 380), isotherms=7, isobars=6).assign(source="first")
    table[f"u_{W}"], table[f"u_{RHO}"], table[f"u_{CP}"] = 0.004 * table[W], 2e-4 * table[RHO], 0.003 * table[CP]
    settings = {"joint": {"enabled": False}}
    before = Survey(fit(table, **settings)["surface"])
    offers = {W: Offer(0.004, np.inf), RHO: Offer(2e-4, 0), CP: Offer(0.003, 0)}
    gains = {}
    for name, offer in offers.items():
        T, p, _ = before.states.take(before.own[name][[before.best_measurement({name: offer})[1]]])
        new = coolprop("n-Decane", T + 0.3, p)[[*STATE, name]].assign(source="second")
        after = Survey(fit(pd.concat([table, new.assign(**{f"u_{name}": offer.u * new[name]})]), **settings)["surface"])
        gains[name] = np.mean([1 - (after.U95_pct(c) / before.U95_pct(c)) ** 2 for c in (RHO, W, CP, KAPPA)])
    assert before.best_measurement(offers)[0] == max(gains, key=gains.get) and max(gains.values()) > 0.1


def test_few_sources_have_a_marker(untidy):
    found = findings(untidy, "toluene")
    assert len(found.references) == 43 and len(found.styles) <= 10
    assert {"Sound et al. (2001)", "Dense et al. (2001)", "cp.csv"} == set(list(found.styles)[:3])
    assert next(iter(found.shares[RHO].values())) > 90


@pytest.mark.slow
def test_toluene_from_the_literature(literature):
    answers = verdict_of(literature, "toluene")
    assert "The 3 heat capacities at 0.1 MPa limit toluene/surface@1 to 298.15-308.15 K." in answers["Valid for"]
    assert "densities" in answers["Uncertainty"][0][-1] and " near " in answers["Would help most"]
