"""The summary of a change opens with the property that moved most against its U95."""

import pytest
from support.lab import fit
from support.mixtures import VE, mixture, true_excess
from support.reference import CP, RHO, W, exact_inputs

from sonotherm.output.diff import diff


@pytest.fixture(scope="module")
def table():
    return exact_inputs("n-Decane", (290, 350), isotherms=6, isobars=6)


@pytest.mark.parametrize(
    ("factors", "leading"),
    [
        ({CP: 1.002}, "cp"),
        ({CP: 1.05}, "cp"),
        ({W: 1.0002}, "sound speed"),
        ({RHO: 1.0002}, "density"),
        ({RHO: 1.0005, CP: 1.001}, "density"),
    ],
)
def test_the_summary_leads_with_what_moved_most(table, factors, leading):
    changed = table.assign(**{name: factor * table[name] for name, factor in factors.items()})
    old, new = (fit(rows, joint={"enabled": False})["surface"] for rows in (table, changed))
    assert diff(old, new).summary.startswith(f"The {leading} moved by up to +")


def test_a_first_cp_is_named(table):
    on_isobar = table[table["p_MPa"] < 1]
    old, new = (fit(rows)["isobar"] for rows in (on_isobar.drop(columns=CP), on_isobar))
    assert "It now gives cp" in diff(old, new).summary
    assert "It no longer gives cp" in diff(new, old).summary


def test_an_excess_volume_moves_in_its_own_unit():
    table = mixture("Methanol&Water", "methanol", [0.1, 0.3, 0.4, 0.5, 0.6, 0.7, 0.9], [298.15])
    excess = true_excess("Methanol&Water", table, table["x_methanol"])[VE]
    states = table[["T_K", "p_MPa", "x_methanol"]]
    old, new = (fit(states.assign(**{VE: factor * excess}), "methanol+water")["isobar"] for factor in (1, 1.1))
    headline = diff(old, new).headline
    assert headline.startswith("The excess volume moved by up to -0.") and "/mol, at" in headline
