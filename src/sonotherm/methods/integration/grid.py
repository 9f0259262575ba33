"""The papers' integrator, for cross-checks: an even grid, smoothed differences in T, Euler steps in p."""

from collections.abc import Callable

import numpy as np

from sonotherm.methods.integration.problem import AcousticInputs, Integrated
from sonotherm.models.arrays import Array

STEP_T_K = 0.26
STEP_P_MPA = 0.056
# Narrower windows let errors at the edges of the grid grow without bound.
_HALF_WINDOW_K = 8.0


def solve(problem: AcousticInputs) -> Integrated:
    """The specific volume and cp on an even grid in T and p, integrated upward from the reference isobar."""
    T = np.linspace(*problem.T_K, max(round(np.ptp(problem.T_K) / STEP_T_K), 40) + 1)
    p = np.linspace(*problem.p_MPa, max(round(np.ptp(problem.p_MPa) / STEP_P_MPA), 100) + 1)
    slowness = problem.slowness(T, p)[:, 0]
    step = (p[1] - p[0]) * 1e6
    differentiate = _smoothed_difference(T)
    volume, cp = np.empty((2, len(p), len(T)))
    volume[0] = 1 / problem.density(problem.isobar(T))
    cp[0] = problem.cp(problem.isobar(T))
    with np.errstate(all="ignore"):
        for j in range(len(p) - 1):
            slope = differentiate(volume[j])
            density = 1 / volume[j] + step * (slowness[j] + T * (slope / volume[j]) ** 2 / cp[j])
            volume[j + 1] = 1 / density
            cp[j + 1] = cp[j] - step * T * differentiate(slope)
    return Integrated(T, p, volume[:, None], cp[:, None])


def _smoothed_difference(T: Array) -> Callable[[Array], Array]:
    """A weighted moving average of differences, with a cubic through the last window at each edge."""
    spacing = T[1] - T[0]
    half = min(round(_HALF_WINDOW_K / spacing), (len(T) - 1) // 2)
    x = np.linspace(-1, 1, 2 * half + 1)
    slopes = np.vander(x, 3, increasing=True) * [1, 2, 3] / (half * spacing)
    weights = slopes @ np.linalg.pinv(np.vander(x, 4, increasing=True))[1:]
    left = weights[:half]
    middle = weights[half]
    right = weights[half + 1 :]

    def differentiate(values: Array) -> Array:
        inner = np.correlate(values, middle)
        return np.concatenate([left @ values[: len(x)], inner, right @ values[-len(x) :]])

    return differentiate
