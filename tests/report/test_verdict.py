"""What the verdict says limits a set, and what it advises."""

import re

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.literature import measurements
from support.reference import CP, KAPPA, RHO, W, exact_inputs, grid
from support.reports import findings, verdict_of
from support.sweeps import sampled

from sonotherm.models import columns as col
from sonotherm.models.range import sample
from sonotherm.models.survey import Survey
from sonotherm.output.report.verdict.advice import more_accurate
from sonotherm.output.report.wording import PLURAL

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
        ("poor-cp", "100 MPa, where the 42 sound speeds end", "More accurate heat capacities"),
        ("poor-sound", "290 K and 380 K, where the sound speeds, densities and heat", "More accurate sound speeds"),
        ("cut", "50 MPa, as `integration.p_max_MPa` in the config says", "More accurate"),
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


@pytest.mark.parametrize("relative", sampled([[0.004, 2e-4, 0.003], [2e-4, 0.001, 0.003], [2e-4, 1e-4, 0.03]], every=3))
def test_the_advised_accuracy_does_what_is_promised(relative):
    """The liquid is fitted again with each uncertainty halved in turn. The drift is a share of it."""
    table = exact_inputs("n-Decane", (290, 380), isotherms=7, isobars=6)

    def survey(halved=None):
        u = {
            f"u_{name}": table[name] * u / (1 + (name == halved))
            for name, u in zip((W, RHO, CP), relative, strict=True)
        }
        return Survey(fit(table.assign(**u), joint={"enabled": False}, uncertainty={"drift": 0.5})["surface"])

    before, after = survey(), {name: survey(name) for name in (W, RHO, CP)}
    left = {
        n: np.mean([(s.U95_pct(c) / before.U95_pct(c)) ** 2 for c in (RHO, W, CP, KAPPA)]) for n, s in after.items()
    }
    best, advice = min(left, key=left.get), more_accurate(before)
    assert advice.startswith(f"More accurate {PLURAL[best]}.")
    label, promised = re.search(r"U95 of (.+) would .* to (\S+) %", advice).groups()
    column = next(name for name in before.columns if col.label(name) == label)
    assert float(promised) == pytest.approx(np.median(after[best].U95_pct(column)), rel=0.1)


def test_real_data_before_better_data(example):
    assert (
        verdict_of(example, "1-decene")["Would help most"]
        == "Measured sound speeds, in place of the reconstructed ones."
    )


def test_a_gap_is_pointed_out(untidy):
    T = float(
        re.match(
            r"Heat capacities near (\d+) K .* where there are none", verdict_of(untidy, "toluene")["Would help most"]
        )[1]
    )
    assert not 290 < T < 316


def test_few_sources_have_a_marker(untidy):
    found = findings(untidy, "toluene")
    assert len(found.references) == 43 and len(found.styles) <= 10
    assert {"Sound et al. (2001)", "Dense et al. (2001)", "cp.csv"} == set(list(found.styles)[:3])
    assert next(iter(found.shares[RHO].values())) > 90


@pytest.mark.slow
def test_toluene_from_the_literature(literature):
    answers = verdict_of(literature, "toluene")
    assert "The 3 heat capacities at 0.1 MPa limit toluene/surface@1 to 298.15-308.15 K." in answers["Valid for"]
    toluene = literature.load("toluene")
    states = sample(toluene.range.of(RHO), 15, 15)
    variances = pd.DataFrame({k: v[RHO] for k, v in toluene.uncertainty.budget(toluene.model, states).items()})
    assert variances.div(variances.sum(axis=1), axis=0).mean().idxmax() == "lack_of_fit"
    assert answers["Uncertainty"][0][-1].startswith("lack of fit")
    assert re.match("Heat capacities near .* where there are none", answers["Would help most"])


@pytest.mark.slow
def test_filling_the_advised_gap_lowers_the_uncertainty(literature):
    """The new values are the set's own, so that only their place counts. Values beside the old ones do less."""
    one, advice = literature.load("toluene"), verdict_of(literature, "toluene")["Would help most"]
    T, p = map(float, re.search(r"near (\S+) K and (\S+) MPa", advice).groups())
    states, U = sample(one.range.of(CP), 7, 5), {}
    for place, (centre, pressure) in {"advised": (T, p + 0.5), "beside": (303, 0.1)}.items():
        new = pd.DataFrame({"T_K": centre + np.arange(-4, 5, 2), "p_MPa": pressure, "source": "new"})
        new[CP] = one.cp(new["T_K"], pressure)
        again = fit(pd.concat([measurements("toluene"), new.assign(**{f"u_{CP}": 0.003 * new[CP]})]), "toluene")[
            "joint"
        ]
        U[place] = again.uncertainty.standard(again.model, states)[CP].mean()
    assert U["advised"] < 0.9 * min(U["beside"], one.uncertainty.standard(one.model, states)[CP].mean())
