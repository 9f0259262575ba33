"""Where a set misses its values, its U95 grows, and so does that of the sets that are built on it."""

import numpy as np
import pandas as pd
import pytest
from support.lab import fit
from support.reference import CP, RHO, W, coolprop, exact_inputs, grid, shared

STATE = ["T_K", "p_MPa"]
STIFF = {"form": "polynomial", "degree_T": 2, "degree_p": 2}


def gaps_over_U95(one, truth, column, **options):
    found = one.properties(truth["T_K"], truth["p_MPa"], uncertainty=True, columns=[column], **options)
    return np.abs(found[column] - truth[column]) / found[f"U95_{column}"]


def test_a_stiff_form_is_covered_and_so_is_what_is_built_on_it():
    table = exact_inputs("n-Heptane", (283, 363), (0.1, 100))
    settings = {"uncertainty": {"speed_of_sound_pct": 0.005, "drift": 0}, "joint": {"enabled": False}}
    sets = fit(table, sound=STIFF, **settings)
    for name in ("sound", "surface"):
        assert gaps_over_U95(sets[name], table, W).max() < 1.5
    assert "U95 is widened" in " ".join(sets["sound"].provenance.notes) and not sets["sound"].warnings


def test_a_form_that_fits_is_left_alone():
    table = exact_inputs("n-Heptane", (283, 363), (0.1, 100))
    table[W] *= 1 + 5e-4 * np.random.default_rng(0).standard_normal(len(table))
    sound = fit(table, uncertainty={"speed_of_sound_pct": 0.01})["sound"]
    assert "lack_of_fit" not in sound.uncertainty.factors


def test_an_edge_that_rests_on_one_source_covers_it():
    """Three sources agree on a slope near 300 K. The fourth is steeper, and reaches 100 K further."""
    T = np.arange(290.0, 321, 5)
    tables = [coolprop("n-Dodecane", T, 0.1)[[*STATE, CP]].assign(source=name) for name in "abc"]
    wide = coolprop("n-Dodecane", np.arange(290.0, 421, 5), 0.1)[[*STATE, CP]].assign(source="wide")
    wide[CP] *= 1 + 4e-4 * (wide["T_K"] - 305)
    isobar = fit(pd.concat([*tables, wide]), uncertainty={"cp_pct": 0.1})["isobar"]
    assert gaps_over_U95(isobar, wide.tail(5), CP).max() < 1
    U95 = isobar.properties([305, 420], uncertainty=True)[f"U95_{CP}"]
    assert U95[0] < 0.5 * U95[1]


def test_a_source_that_others_contradict_at_the_same_states_widens_nothing():
    good = grid("n-Dodecane", np.linspace(300, 380, 5), [1, 20, 40, 60, 80])[[*STATE, RHO]]
    bad = good.assign(**{RHO: good[RHO] * (1 + 0.003 * (good["T_K"] == 380))}, source="bad")
    table = pd.concat([*(good.assign(source=name, T_K=good["T_K"] + 1e-3 * i) for i, name in enumerate("abc")), bad])
    table[RHO] += 0.01 * np.random.default_rng(0).standard_normal(len(table))
    assert "lack_of_fit" not in fit(table, uncertainty={"density_pct": 0.02})["tait"].uncertainty.factors


def test_densities_that_contradict_a_surface_widen_it():
    """The sound speeds are 3 % too high."""
    table = exact_inputs("n-Decane", (290, 340), isotherms=6, isobars=6)
    truth = grid("n-Decane", np.linspace(290, 340, 6), [20, 60, 100])
    densities = truth[[*STATE, RHO]].assign(source="tube", **{f"u_{RHO}": 0.07})
    table = pd.concat([table.assign(**{W: 1.03 * table[W]}, source="cell"), densities])
    surface = fit(table, joint={"enabled": False})["surface"]
    assert gaps_over_U95(surface, truth, RHO).max() < 1


@pytest.mark.parametrize("model", ["isobar", "joint"])
def test_the_hottest_cp_of_dimethyl_sulfoxide(model):
    table = pd.concat(pd.read_csv(path, comment="#") for path in shared("literature/dimethyl-sulfoxide").iterdir())
    measured = table[table["T_K"] == 398.15].dropna(subset=CP).reset_index()
    assert gaps_over_U95(fit(table, "dimethyl-sulfoxide")[model], measured, CP).max() < 1
