"""The Chebyshev integrator against the papers' grid."""

import numpy as np
from support.reference import CP, RHO, ROOT, W, coolprop
from timing import at_least, at_most, best_of

import sonotherm
from sonotherm.methods.integration import chebyshev, grid
from sonotherm.methods.integration.convergence import as_model, integrate
from sonotherm.methods.integration.problem import AcousticInputs
from sonotherm.methods.integration.propagation import InputErrors, MonteCarlo
from sonotherm.methods.integration.surface import problem_of
from sonotherm.models.range import Range, sample


def measure():
    surface, sound, isobar = (sonotherm.load(f"n-pentadecane/{name}", ROOT) for name in ("surface", "sound", "isobar"))
    problem = problem_of(surface.range, (303.15, 0.1), sound, isobar)
    found, states = integrate(problem, sample(surface.range, 13, 9)), sample(surface.range, 3, 3)
    papers, ours, draws = best_of(
        5,
        lambda: grid.solve(problem),
        lambda: chebyshev.solve(problem, found.degree_T, found.steps),
        lambda: MonteCarlo(10_000, 0).spread(InputErrors(problem, sound, isobar), found.degree_T, states),
    )
    baseline = f"The papers' grid ({1000 * papers:.0f} ms)"
    return [
        at_least("One integration of pentadecane", baseline, papers / ours, 15),
        at_least("Its largest error in the density of dodecane", "The papers' grid", accuracy(), 1000, "times smaller"),
        at_most("10,000 Monte Carlo integrations", baseline, draws / papers, 10),
    ]


def accuracy():
    def exact(name):
        return lambda states: coolprop("n-Dodecane", states.T, states.p)[name].to_numpy()

    limits = Range((303.15, 433.15), (0.1, 100))
    problem = AcousticInputs(limits.T_K, limits.p_MPa, exact(W), exact(RHO), exact(CP), (303.15, 0.1))
    states = sample(limits, 17, 14)
    ours = integrate(problem, sample(limits, 13, 9))
    models = as_model(problem, grid.solve(problem), ours.degree_T, ours.degree_p), ours.model
    papers_error, our_error = (np.abs(model.column(RHO, states) / exact(RHO)(states) - 1).max() for model in models)
    return papers_error / our_error
