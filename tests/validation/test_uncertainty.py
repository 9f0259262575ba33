"""Whether the uncertainties are honest, and bad data is caught."""

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.laboratories import LIQUIDS, coverage, laboratory, untidy_literature
from support.reference import ALPHA, CP, KAPPA, RHO, W, exact_inputs, grid, percent
from support.sweeps import sampled

from sonotherm.methods.integration.propagation import MonteCarlo
from sonotherm.methods.integration.surface import monte_carlo_ratios


@pytest.mark.parametrize(
    ("simulate", "drift", "most"), [(laboratory, 0, 99), (laboratory, None, 100), (untidy_literature, None, 99)]
)
@pytest.mark.slow
def test_the_interval_holds_the_truth(simulate, drift, most):
    """`scripts/simulate_laboratories.py` runs more laboratories.

    The lone one has no drift. Unless it says so, it gets that of published sources, which is more than it needs.
    """
    held = coverage(60, 0, simulate, drift=drift)
    print(f"figure: {held.round(1).to_dict()}")
    assert held.between(90, most).all(), held


@pytest.mark.parametrize("name", ["n-pentadecane", "1-decene", "n-octane"])
def test_monte_carlo_agrees(example, at_most, name):
    sets = [example.load(f"{name}/{model}") for model in ("surface", "sound", "isobar")]
    ratios = np.array(list(monte_carlo_ratios(*sets, MonteCarlo(4000, 1)).values()))
    at_most(f"Monte Carlo, {name}, max %", percent(ratios, 1).max(), 10)


@pytest.mark.parametrize("seed", sampled([0, 1, 2, 3, 7], every=5))
@pytest.mark.parametrize("fluid", LIQUIDS)
def test_three_mistyped_speeds(at_most, fluid, seed):
    random, table = np.random.default_rng(seed), exact_inputs(fluid, LIQUIDS[fluid])
    table[W] *= 1 + 1e-4 * random.standard_normal(100)
    wrong = [[0, 9, 90, 99][seed % 4], *random.choice(np.arange(11, 89), 2, replace=False)]
    table.loc[wrong, W] *= 1 + random.permutation([0.01, 0.03, 0.07]) * random.choice([-1, 1], 3)
    surface = fit(table)["surface"]
    flagged = {entry["value"] for entry in surface.provenance.left_out}
    assert flagged >= set(table.loc[wrong, W])
    at_most("false alarms", len(flagged) - 3, 1)
    truth = grid(fluid, np.linspace(*LIQUIDS[fluid], 10), np.linspace(0.1, 100, 10))
    at_most("mistyped, density, max %", percent(surface.density(truth["T_K"], truth["p_MPa"]), truth[RHO]).max(), 0.003)


@pytest.mark.slow
def test_clean_data_keeps_its_points(at_most):
    random = np.random.default_rng(7)
    tables = [laboratory(fluid, random) for fluid in [*LIQUIDS] * 5]
    lost = sum(len(fit(table)["surface"].provenance.left_out) for table in tables)
    at_most("clean points lost, %", 100 * lost / sum(table[[W, RHO, CP]].count().sum() for table in tables), 0.99)


@pytest.mark.parametrize("hottest", [393.15, 343.15], ids=["same range", "half the range"])
def test_a_large_source_does_not_win_by_numbers(at_most, hottest):
    random, parts = np.random.default_rng(2), []
    for source, T, count, offset, u in (("many", hottest, (20, 20), 0.003, 0.003), ("good", 393.15, (8, 5), 0, 2e-4)):
        rows = grid("n-Dodecane", np.linspace(293.15, T, count[0]), np.linspace(0.1, 100, count[1]))
        speed = rows[W] * (1 + offset + 0.2 * u * random.standard_normal(len(rows)))
        parts.append(rows[["T_K", "p_MPa"]].assign(**{W: speed, f"u_{W}": u * speed, "source": source}))
    sound = fit(pd.concat(parts))["sound"]
    truth = grid("n-Dodecane", np.linspace(293.15, 393.15, 21), np.linspace(0.1, 100, 21))
    gaps = percent(sound.speed_of_sound(truth["T_K"], truth["p_MPa"]), truth[W])
    at_most("two sources, max %", gaps.max(), 0.03)
    many = next(source for source in sound.provenance.sources if source["source"] == "many")
    assert many["bias_pct"] == pytest.approx(0.3, abs=0.03)
    assert not many["discordant"]


@pytest.mark.parametrize(
    ("model", "column", "pressures"), [("isobar", ALPHA, [0.1]), ("tait", KAPPA, [0.1, 10, 20, 40, 60, 80, 100])]
)
@pytest.mark.slow
def test_derivatives_of_few_scattered_densities(model, column, pressures):
    random, truth, held = np.random.default_rng(0), grid("Toluene", np.linspace(293, 333, 5), pressures), []
    for _ in range(40):
        density = truth[RHO] * (1 + 2e-4 * random.standard_normal() + 5e-5 * random.standard_normal(len(truth)))
        one = fit(truth[["T_K", "p_MPa"]].assign(**{RHO: density, f"u_{RHO}": 2e-4 * density}))[model]
        found = one.properties(truth["T_K"], truth["p_MPa"], uncertainty=True)
        held.append((found[column] - truth[column]).abs() <= found[f"U95_{column}"])
    assert np.mean(held) >= 0.9


def test_a_few_laboratories_are_mostly_covered():
    assert coverage(6, seed=2).mean() >= 75
