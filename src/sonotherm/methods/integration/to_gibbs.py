"""Turning an integrator's solution into the coefficients of one Gibbs function."""

import numpy as np
from numpy.polynomial import chebyshev

from sonotherm.methods.integration.problem import AcousticInputs, Integrated
from sonotherm.models.arrays import Array
from sonotherm.models.equations.gibbs import gibbs_derivatives
from sonotherm.models.equations.polynomials import scaled_p, scaled_T


def expansion(problem: AcousticInputs, solution: Integrated, values: Array, degree_T: int, degree_p: int) -> Array:
    """Chebyshev coefficients of a solved field, indexed by case, order in T and order in p."""
    in_T = np.linalg.pinv(chebyshev.chebvander(scaled_T(problem.scales, solution.T), degree_T))
    in_p = np.linalg.pinv(chebyshev.chebvander(scaled_p(problem.scales, solution.p), degree_p))
    return np.moveaxis(np.tensordot(in_p, values @ in_T.T, axes=1), 0, -1)


def gibbs_coefficients(problem: AcousticInputs, solution: Integrated, degree_T: int, degree_p: int) -> Array:
    """g is the integral of v over p, plus the double integral of -cp0/T over T; one table for each case."""
    scales = problem.scales
    volume = expansion(problem, solution, solution.volume, degree_T, degree_p)
    g = np.zeros((len(volume), degree_T + 3, degree_p + 2), volume.dtype)
    g[:, :-2] = volume @ chebyshev.chebint(np.eye(degree_p + 1), lbnd=-1, scl=scales["p_scale"] * 1e6).T
    curvature = chebyshev.chebfit(scaled_T(scales, solution.T), (-solution.cp[0] / solution.T).T, degree_T)
    g[:, :, 0] += chebyshev.chebint(curvature, 2, scl=scales["T_scale"]).T

    # h and s both vanish where g and its slope in T do.
    T, p = (np.array([value]) for value in problem.zero)
    level, slope = (d[:, 0] for d in gibbs_derivatives({**scales, "g": g}, T, p, [(0, 0), (1, 0)]))
    g[:, 0, 0] -= level + slope * (scales["T_ref"] - T[0])
    g[:, 1, 0] -= slope * scales["T_scale"]
    return g
