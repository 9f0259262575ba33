"""Integrating at rising resolution until the result stops changing."""

from dataclasses import dataclass

import numpy as np

from sonotherm.errors import FitError
from sonotherm.methods.integration import chebyshev
from sonotherm.methods.integration.problem import AcousticInputs, Integrated
from sonotherm.methods.integration.to_gibbs import expansion, gibbs_coefficients
from sonotherm.models.arrays import Columns
from sonotherm.models.columns import CP, DENSITY
from sonotherm.models.model import Model, States

# Relative changes between two resolutions: the aim, and the most that is accepted.
_AIM = {DENSITY: 5e-9, CP: 5e-6}
_LIMIT = {DENSITY: 2e-5, CP: 1e-2}
_STEPS = (16, 32, 64, 128)
_NEGLIGIBLE_TERM = 2e-11


@dataclass(frozen=True)
class Integration:
    """`error` is the largest relative change of density and of cp from the next coarser resolution."""

    model: Model
    solution: Integrated
    degree_T: int
    degree_p: int
    steps: int
    error: dict[str, float]


def integrate(problem: AcousticInputs, probes: States) -> Integration:
    """The integration at the resolution where density and cp change least at the `probes`, or little enough.

    Past some degree in T, rounding error grows. Raises FitError if the result does not converge.
    """
    solved: dict[tuple[int, int], tuple[Integrated, Columns]] = {}

    def at(degree: int, steps: int) -> Columns:
        if (degree, steps) not in solved:
            solution = chebyshev.solve(problem, degree, steps)
            solved[degree, steps] = solution, as_model(problem, solution, degree, steps).evaluate(probes)
        return solved[degree, steps][1]

    def change(values: Columns, other: Columns) -> dict[str, float]:
        with np.errstate(all="ignore"):
            gaps = {name: float(np.abs(values[name] / other[name] - 1).max()) for name in _AIM}
        return {name: gap if np.isfinite(gap) else np.inf for name, gap in gaps.items()}

    def badness(error: dict[str, float]) -> float:
        return max(error[name] / aim for name, aim in _AIM.items())

    for steps in _STEPS[1:]:
        # Runge-Kutta errors fall sixteenfold when the steps are halved.
        in_p = {name: gap / 15 for name, gap in change(at(4, steps), at(4, steps // 2)).items()}
        if badness(in_p) < 1:
            break
    in_T: dict[int, dict[str, float]] = {}
    for degree in (8, 10, 12, 14, 16, 18, 20, 6, 4):
        in_T[degree] = change(at(degree, steps), at(degree - 2, steps))
        if badness(in_T[degree]) < 1:
            break
    degree = min(in_T, key=lambda candidate: badness(in_T[candidate]))
    error = {name: max(in_T[degree][name], in_p[name]) for name in _AIM}
    if any(error[name] > limit for name, limit in _LIMIT.items()):
        raise FitError(
            f"The integration does not converge: density still changes by {100 * error[DENSITY]:.2g} % and cp "
            f"by {100 * error[CP]:.2g} % between resolutions. Check the units of density and cp; or lower "
            "`integration.p_max_MPa`, or the orders under `sound` and `isobar`, in the config."
        )
    solution = solved[degree, steps][0]
    terms = np.abs(expansion(problem, solution, solution.volume, degree, steps)[0]).max(axis=0)
    degree_p = max(int(np.flatnonzero(terms > _NEGLIGIBLE_TERM * terms[0]).max()), 2)
    return Integration(as_model(problem, solution, degree, degree_p), solution, degree, degree_p, steps, error)


def as_model(problem: AcousticInputs, solution: Integrated, degree_T: int, degree_p: int) -> Model:
    """The solution as a `gibbs` model. The degrees are those of its specific volume in T and in p."""
    with np.errstate(all="ignore"):
        g = gibbs_coefficients(problem, solution, degree_T, degree_p)[0]
    return Model("gibbs", {"g": g}, problem.scales | {"zero_T": problem.zero[0], "zero_p": problem.zero[1]})
