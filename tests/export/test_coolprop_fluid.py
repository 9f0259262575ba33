"""The fluid file, loaded by CoolProp itself."""

from dataclasses import replace

import pytest
from CoolProp.CoolProp import PropsSI, add_fluids_as_JSON
from support.lab import fit
from support.literature import measurements
from support.reference import CP, RHO, ROOT, W, exact_inputs, percent

import sonotherm
from sonotherm.models.range import sample
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.output.export.coolprop.fluid import as_coolprop, description

LIQUIDS = {
    "pentadecane": lambda: sonotherm.load("n-pentadecane/surface", ROOT),
    "water": lambda: fit(exact_inputs("Water", (275, 360)), "water")["surface"],
    "toluene": lambda: fit(measurements("toluene"), "toluene")["joint"],
    "methanol": lambda: fit(measurements("methanol"), "methanol")["joint"],
}


@pytest.mark.parametrize(
    "name", [pytest.param(name, marks=[pytest.mark.slow] * (name != "pentadecane")) for name in LIQUIDS]
)
def test_coolprop_meets_the_set(name, at_most):
    one, fluid = LIQUIDS[name](), f"refitted_{name}"
    text = as_coolprop(one, fluid)
    add_fluids_as_JSON("HEOS", text)
    assert "for the liquid alone" in description(text)
    T, p, _ = sample(one.range.of(CP), 13, 11)
    expected = one.properties(T, p)
    for key, column, limit in (("D", RHO, 0.005), ("A", W, 0.05), ("C", CP, 0.2)):
        given = expected[column].notna()
        gaps = percent(PropsSI(key, "T", T, "P", 1e6 * p, fluid), expected[column])[given]
        at_most(f"{name}, {column}, largest gap in %", gaps.max(), limit)
    assert PropsSI("H", "T", T, "P", 1e6 * p, fluid) == pytest.approx(expected["h_J_kg"], abs=100)
    assert PropsSI("P", "T", T[-1], "D", expected[RHO].iloc[-1], fluid) == pytest.approx(1e6 * p[-1], rel=1e-3)


def test_a_refit_beyond_a_third_of_U95_is_refused():
    one = LIQUIDS["pentadecane"]()
    sure = Uncertainty({cause: 1e-6 * rows for cause, rows in one.uncertainty.factors.items()})
    with pytest.raises(sonotherm.SonothermError, match="a third is allowed"):
        as_coolprop(replace(one, uncertainty=sure))


@pytest.mark.parametrize("ref", ["n-pentadecane/tait", "1-alkenes/joint", "methanol+water/isobar"])
def test_other_sets_are_refused(ref):
    with pytest.raises(sonotherm.SonothermError, match="cannot be a CoolProp fluid"):
        as_coolprop(sonotherm.load(ref, ROOT))
