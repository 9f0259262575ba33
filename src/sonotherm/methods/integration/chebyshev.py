"""The default integrator: Chebyshev nodes in T, and Runge-Kutta steps in p.

In terms of the specific volume v, the two equations of the method are

    dv/dp = -v^2/W^2 - T (dv/dT)^2 / cp        dcp/dp = -T d2v/dT2

Derivatives in T come from a least-squares polynomial, which keeps them from amplifying noise.
"""

from functools import cache

import numpy as np
from numpy.polynomial import chebyshev

from sonotherm.methods.integration.problem import AcousticInputs, Integrated
from sonotherm.models.arrays import Array
from sonotherm.models.equations.chebyshev import chebyshev_derivative


def solve(problem: AcousticInputs, degree: int, steps: int) -> Integrated:
    """March up from the reference isobar. The steps end on Chebyshev nodes, so they start short."""
    scales = problem.scales
    nodes, first, second = _operators(degree)
    T = scales["T_ref"] + scales["T_scale"] * nodes
    p = scales["p_ref"] - scales["p_scale"] * np.cos(np.pi * np.arange(steps + 1) / steps)
    slowness = problem.slowness(T, np.interp(np.arange(2 * steps + 1) / 2, np.arange(steps + 1), p))
    given = np.atleast_2d(1 / problem.density(problem.isobar(T)), problem.cp(problem.isobar(T)))
    *start, _ = np.broadcast_arrays(*given, slowness[0])
    # The factors of T are folded into the matrices, which saves two passes over the arrays in each stage.
    first = first * np.sqrt(T) / scales["T_scale"]
    second = second * T / scales["T_scale"] ** 2

    def fall(state: Array, slowness: Array) -> Array:
        """Minus the derivatives of v and cp with respect to p."""
        v = state[0]
        result = np.empty_like(state)
        slope = v @ first
        np.add(v * v * slowness, slope * slope / state[1], out=result[0])
        np.matmul(v, second, out=result[1])
        return result

    states = np.empty((steps + 1, 2, *start[0].shape), np.result_type(*start, slowness))
    states[0] = start
    with np.errstate(all="ignore"):
        for i, step in enumerate(np.diff(p) * 1e6):
            state = states[i]
            k1 = fall(state, slowness[2 * i])
            k2 = fall(state - step / 2 * k1, slowness[2 * i + 1])
            k3 = fall(state - step / 2 * k2, slowness[2 * i + 1])
            k4 = fall(state - step * k3, slowness[2 * i + 2])
            np.subtract(state, step / 6 * (k1 + k4 + 2 * (k2 + k3)), out=states[i + 1])
    return Integrated(T, p, states[:, 0], states[:, 1])


@cache
def _operators(degree: int) -> tuple[Array, Array, Array]:
    """Nodes on -1..1, and matrices that give two derivatives of a row of values at them."""
    nodes = chebyshev.chebpts1(max(2 * degree, 12))
    basis = chebyshev.chebvander(nodes, degree)
    derivative = chebyshev_derivative(degree + 1, 1.0)
    projection = np.linalg.pinv(basis)
    return nodes, (basis @ derivative @ projection).T, (basis @ derivative @ derivative @ projection).T
