"""The one Gauss-Newton loop."""

from collections.abc import Iterator
from typing import Protocol

from sonotherm.fitting.linearised import Linearised
from sonotherm.models.arrays import Array

# The shares of a step that are tried, until one lowers the misfit.
_SHARES = (1, 0.5, 0.2, 0.05, 0.01)


class Problem(Protocol):
    """A sum of squares, as a function of a vector of coefficients."""

    def linearise(self, vector: Array) -> Linearised:
        """The problem to first order about these coefficients."""
        ...

    def misfit(self, vector: Array) -> float:
        """The sum of squares at these coefficients."""
        ...

    def ends_of(self, vector: Array, local: Linearised, step: Array) -> Iterator[Array]:
        """Where the step leads: one vector, or several that follow a curved valley ever more closely."""
        ...


def descend(
    problem: Problem, vector: Array, most_steps: int, least_gain: float = 0.0, least_share: float = 0.0
) -> tuple[Array, Linearised]:
    """The vector near the minimum, and the problem linearised about it.

    It ends when a step promises to lower the misfit by less than `least_gain`, or by less than `least_share` of it.
    """
    local = problem.linearise(vector)
    for _ in range(most_steps):
        if local.gain <= least_gain:
            break
        misfit = problem.misfit(vector)
        if local.gain <= least_share * misfit or (lower := step_down(problem, vector, local, misfit)) is vector:
            break
        vector = lower
        local = problem.linearise(lower)
    return vector, local


def step_down(problem: Problem, vector: Array, local: Linearised, misfit: float) -> Array:
    """The vector as far along the step as lowers the misfit; or the same vector, if no part of the step does."""
    for share in _SHARES:
        for trial in problem.ends_of(vector, local, share * local.step):
            if problem.misfit(trial) <= misfit:
                return trial
    return vector
