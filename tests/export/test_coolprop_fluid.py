"""The fluid file, loaded by CoolProp itself."""

from dataclasses import replace
from functools import cache
from itertools import combinations, product

import numpy as np
import pytest
from CoolProp.CoolProp import PropsSI, add_fluids_as_JSON
from support.lab import fit
from support.literature import measurements
from support.reference import CP, RHO, ROOT, W, exact_inputs, percent

import sonotherm
from sonotherm.models.model import States
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.output.export.coolprop.fluid import as_coolprop, description
from sonotherm.output.export.coolprop.served_range import served_range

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
    T, p, _ = sample(served_range(one.range), 13, 11)
    expected = one.properties(T, p)
    for key, column, limit in (("D", RHO, 0.005), ("A", W, 0.05), ("C", CP, 0.2)):
        gaps = percent(PropsSI(key, "T", T, "P", 1e6 * p, fluid), expected[column])
        at_most(f"{name}, {column}, largest gap in %", gaps.max(), limit)
    assert PropsSI("H", "T", T, "P", 1e6 * p, fluid) == pytest.approx(expected["h_J_kg"], abs=100)
    assert PropsSI("P", "T", T[-1], "D", expected[RHO].iloc[-1], fluid) == pytest.approx(1e6 * p[-1], rel=1e-3)


# Changes to the range of pentadecane, which is 303.15-433.15 K and 0.1-140 MPa.
CUTS = {
    "rectangle": {"ceiling": ()},
    "melting_line": {"ceiling": ((303.15, 0.1), (315, 50), (335, 140))},
    "steps": {"ceiling": ((303.15, 20), (320, 40), (330, 40), (340, 140), (400, 140), (433.15, 60))},
    "floor": {"floor": ((303.15, 0.1), (380, 0.1), (400, 1), (433.15, 10))},
    "narrow_columns": {"by_column": {W: Range((320, 420), (0.1, 100)), CP: Range((303.15, 400), (5, 140))}},
    "ceiling_below_floor": {"ceiling": ((303.15, 0.1), (340, 140)), "floor": ((303.15, 30), (350, 0.1))},
}


@cache
def cut_fluid(cut):
    """Pentadecane with a cut range, and its name in CoolProp."""
    whole = LIQUIDS["pentadecane"]()
    one = replace(whole, range=replace(whole.range, **CUTS[cut]))
    add_fluids_as_JSON("HEOS", as_coolprop(one, f"cut_{cut}"))
    return one, f"cut_{cut}"


def answer(*arguments):
    try:
        return PropsSI(*arguments)
    except ValueError:
        return np.nan


def gives_all(one, T, p):
    return np.all([one.range.of(column).contains(T, p) for column in one.columns], axis=0)


@pytest.mark.parametrize("cut", CUTS)
def test_coolprop_refuses_what_the_set_refuses(cut):
    one, fluid = cut_fluid(cut)
    temperatures = [200, 303.14, *np.linspace(303.15, 433.15, 41), 433.16, 573]
    T, p = np.array([*product(temperatures, [0.01, 0.085, 0.1, 0.5, 3, *range(10, 150, 10), 140.2, 300])]).T
    inside = gives_all(one, T, p)
    just_above = ~inside & gives_all(one, T, p / 1.001)
    density = one.model.column(RHO, States(T, p))
    from_p = np.array([answer("D", "T", t, "P", 1e6 * at, fluid) for t, at in zip(T, p, strict=True)])
    from_density = np.array([answer("P", "T", t, "D", at, fluid) for t, at in zip(T, density, strict=True)])
    assert from_p[inside] == pytest.approx(density[inside], rel=1e-5)
    assert from_density[inside] == pytest.approx(1e6 * p[inside], abs=1e4)
    assert np.isnan(from_p[~inside & ~just_above]).all()
    assert np.isnan(from_density[~inside & ~just_above]).all()


@pytest.mark.parametrize("cut", ["melting_line", "steps", "floor"])
def test_an_edge_is_served_at_any_temperature_and_nothing_beyond_it(cut):
    one, fluid = cut_fluid(cut)
    T = np.random.default_rng(1).uniform(*one.range.T_K, 300)
    low, high = (
        np.interp(T, *np.transpose(knots)) if knots else np.full(len(T), p)
        for knots, p in zip((one.range.floor, one.range.ceiling), one.range.p_MPa, strict=True)
    )
    for p, is_served in ((low, True), (high, True), (low - 0.02, False), (1.002 * high + 0.01, False)):
        found = [answer("D", "T", t, "P", 1e6 * at, fluid) for t, at in zip(T, p, strict=True)]
        assert (np.isfinite(found) == is_served).all()


def test_there_is_no_saturation():
    _, fluid = cut_fluid("rectangle")
    given = {"T": [250, 303.15, 350, 433.15, 600, 5000], "P": np.geomspace(1e-6, 1e9, 16), "D": [1, 700]}
    for (key, values), quality, output in product(given.items(), (0, 0.5, 1), "TPDH"):
        if output != key:
            assert np.isnan([answer(output, key, value, "Q", quality, fluid) for value in values]).all()


def test_any_pair_of_inputs_is_right_or_refused():
    one, fluid = cut_fluid("melting_line")
    for T, p in [(310, 5), (310, 90), (380, 0.1), (380, 120), (380, 160), (295, 0.1), (450, 50)]:
        states = States(np.array([T], float), np.array([p], float))
        values = {name: column[0] for name, column in one.model.evaluate(states).items()}
        state = {"T": T, "P": 1e6 * p, "D": values[RHO], "H": values["h_J_kg"], "S": values["s_J_kgK"]}
        for first, second in combinations(state, 2):
            speed = answer("A", first, state[first], second, state[second], fluid)
            is_right = one.range.contains(*states)[0] and speed == pytest.approx(values[W], rel=1e-3)
            assert is_right or np.isnan(speed)


def test_an_imposed_phase_does_not_open_the_range():
    _, fluid = cut_fluid("melting_line")
    assert np.isnan([answer("D", "T|liquid", T, "P", p, fluid) for T, p in ((305, 1e8), (450, 1e7), (400, 2e8))]).all()


def test_a_set_whose_columns_share_no_area_is_refused():
    one = LIQUIDS["pentadecane"]()
    on_isobar = replace(one.range, by_column={CP: Range(one.range.T_K, (0.1, 0.1))})
    with pytest.raises(sonotherm.SonothermError, match="gives all its properties"):
        as_coolprop(replace(one, range=on_isobar))


def test_a_refit_beyond_a_third_of_U95_is_refused():
    one = LIQUIDS["pentadecane"]()
    sure = Uncertainty({cause: 1e-6 * rows for cause, rows in one.uncertainty.factors.items()})
    with pytest.raises(sonotherm.SonothermError, match="a third is allowed"):
        as_coolprop(replace(one, uncertainty=sure))


@pytest.mark.parametrize("ref", ["n-pentadecane/tait", "1-alkenes/joint", "methanol+water/isobar"])
def test_other_sets_are_refused(ref):
    with pytest.raises(sonotherm.SonothermError, match="cannot be a CoolProp fluid"):
        as_coolprop(sonotherm.load(ref, ROOT))
