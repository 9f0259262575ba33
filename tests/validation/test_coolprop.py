"""Against reference equations of state."""

import numpy as np
import pytest
from support.lab import fit
from support.reference import CP, RHO, W, coolprop, exact_inputs, grid, percent
from support.sweeps import sampled

from sonotherm.methods.integration.convergence import integrate
from sonotherm.methods.integration.problem import AcousticInputs
from sonotherm.models.range import Range, sample

LIQUIDS = {
    "n-Dodecane": (303.15, 433.15),
    "n-Decane": (293.15, 403.15),
    "n-Octane": (283.15, 383.15),
    "Toluene": (273.15, 373.15),
    "Water": (283.15, 363.15),
}


@pytest.mark.parametrize("fluid", LIQUIDS)
def test_the_integrator_alone(at_most, fluid):
    def exact(name):
        return lambda states: coolprop(fluid, states.T, states.p)[name].to_numpy()

    span, limits = LIQUIDS[fluid], Range(LIQUIDS[fluid], (0.1, 100))
    problem = AcousticInputs(span, limits.p_MPa, exact(W), exact(RHO), exact(CP), (span[0], 0.1))
    states = sample(limits, 17, 14)
    ours = integrate(problem, sample(limits, 13, 9)).model.evaluate(states)
    for name, limit in ((RHO, 1e-8), (CP, 1e-5)):
        at_most(f"integrator, {fluid}, {name}, max", percent(ours[name], exact(name)(states)).max() / 100, limit)


@pytest.mark.parametrize(
    ("fluid", "T", "p"),
    sampled(
        [
            *((fluid, span, (0.1, 100)) for fluid, span in LIQUIDS.items()),
            ("Methanol", (263.15, 333.15), (0.1, 100)),
            ("Ethanol", (273.15, 343.15), (0.1, 100)),
            ("CycloHexane", (313.15, 348.15), (0.1, 50)),
            ("n-Propane", (200, 280), (2, 100)),
            ("R134a", (230, 290), (5, 65)),
        ],
        every=3,
    ),
)
def test_the_whole_chain(at_most, fluid, T, p):
    sets = fit(exact_inputs(fluid, T, p))
    truth = grid(fluid, np.linspace(*T, 15), np.linspace(*p, 15))
    ours = sets["surface"].properties(truth["T_K"], truth["p_MPa"])
    assert not sets["surface"].provenance.left_out
    for name, limit in ((RHO, 0.001), (CP, 0.05)):
        at_most(f"chain, {fluid}, {name}, mean %", percent(ours[name], truth[name]).mean(), limit)


@pytest.mark.slow
def test_each_alkane_is_predicted_by_the_others(lab, at_most):
    """One series for each member left out, and for each of the two things that it may be given."""
    names = dict(enumerate(["Hexane", "Heptane", "Octane", "Nonane", "Decane", "Undecane", "Dodecane"], 6))
    span, series = (283.15, 333.15), {}
    for N, name in names.items():
        lab.write(f"n-{name.lower()}/all.csv", exact_inputs(f"n-{name}", span, (0.1, 90), isotherms=6))
        lab.write(f"isobar-{N}/all.csv", grid(f"n-{name}", np.linspace(*span, 6), [0.1])[["T_K", "p_MPa", RHO]])
        others = {f"n-{other.lower()}": M for M, other in names.items() if M != N}
        series |= {f"{given}-series-{N}": {"members": others | {f"{given}-{N}": N}} for given in ("isobar", "nothing")}
    lab.configure(series=series)
    lab.run()
    for given, limit in (("isobar", 0.06), ("nothing", 0.25)):
        for N, name in names.items():
            is_end = N in (min(names), max(names))
            if is_end and given == "nothing":  # No neighbour shows where this unknown compound is a liquid.
                assert not (lab.path / f"registry/{given}-{N}").exists()
                continue
            truth = grid(f"n-{name}", np.linspace(*span, 6), np.linspace(0.1, 90, 10))
            tait = lab.load(f"{given}-{N}/tait")
            inside = tait.range.contains(truth["T_K"].to_numpy(), truth["p_MPa"].to_numpy())
            assert inside.mean() >= (0.4 if is_end else 1)
            truth = truth[inside].reset_index(drop=True)
            ours = tait.properties(truth["T_K"], truth["p_MPa"], uncertainty=True)
            at_most(f"C{N} given {given}, mean %", percent(ours[RHO], truth[RHO]).mean(), 0.1 if is_end else limit)
            assert ((ours[RHO] - truth[RHO]).abs() <= ours[f"U95_{RHO}"]).mean() >= 0.9


@pytest.mark.slow
def test_one_composition_gives_its_excess_volume(lab):
    T, p, columns = np.linspace(293, 333, 5), [0.1, 10, 20, 40, 60, 80], ["T_K", "p_MPa", RHO]
    pure = {name: grid(name, T, p) for name in ("n-Octane", "n-Dodecane")}
    mixed = grid("n-Octane&n-Dodecane", T, p, [0.5, 0.5])
    for name, table in pure.items():
        lab.write(f"{name.lower()}/a.csv", table[columns], uncertainty="0.02 %")
    lab.write("n-octane+n-dodecane/a.csv", mixed[columns].assign(**{"x_n-octane": 0.5}), uncertainty="0.02 %")
    lab.run()
    volumes = 114.229 / pure["n-Octane"][RHO][0], 170.335 / pure["n-Dodecane"][RHO][0]
    expected = 1000 * (142.282 / mixed[RHO][0] - np.mean(volumes))
    found = lab.load("n-octane+n-dodecane/tait").properties(293, 0.1, x=0.5)
    assert found["excess_volume_cm3_mol"][0] == pytest.approx(expected, rel=0.1)
