"""Carrying the inputs' uncertainties through the integration: linearly, or by Monte Carlo as a check."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from sonotherm.methods.integration import chebyshev
from sonotherm.methods.integration.convergence import Integration
from sonotherm.methods.integration.problem import AcousticInputs
from sonotherm.methods.integration.to_gibbs import gibbs_coefficients
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.columns import CP, DENSITY, SOUND
from sonotherm.models.equations.gibbs import gibbs
from sonotherm.models.model import States
from sonotherm.models.uncertainty import principal_directions, rounded

_COMPLEX_STEP = 1e-30
_DRAWS_AT_ONCE = 250
_MONTE_CARLO_STEPS = 16
# The share of the variance that may be lost, for any property at any state, to keep a set's file small.
_DISPENSABLE_VARIANCE = 0.003


class InputErrors:
    """The independent errors of sound speed, density and cp, numbered in one sequence."""

    def __init__(self, problem: AcousticInputs, sound: CoefficientSet, isobar: CoefficientSet) -> None:
        self._problem = problem
        self._sets = {SOUND: sound, DENSITY: isobar, CP: isobar}
        self._fields: dict[tuple[str, int], tuple[Array, Array]] = {}
        corner = problem.isobar(np.array(problem.T_K[:1]))
        labels = [(c, cause) for c in self._sets for cause, rows in self._of(c, corner).items() for _ in rows]
        self._columns, self.causes = np.array(labels).T

    def applied(self, amounts: Array) -> AcousticInputs:
        """The problem with a case for each row of `amounts`, which counts standard deviations."""
        speed, density, cp = (partial(self._perturbed, column, amounts) for column in (SOUND, DENSITY, CP))
        return replace(self._problem, speed=speed, density=density, cp=cp)

    def _perturbed(self, column: str, amounts: Array, states: States) -> Array:
        key = column, hash(states.T.tobytes() + states.p.tobytes())
        if key not in self._fields:
            errors = np.vstack(list(self._of(column, states).values()))
            self._fields[key] = self._sets[column].model.column(column, states), errors
        values, errors = self._fields[key]
        return values + amounts[:, self._columns == column] @ errors

    def _of(self, column: str, states: States) -> dict[str, Array]:
        owner = self._sets[column]
        assert owner.uncertainty
        # The isobar's density and cp are fitted apart, so neither moves the other.
        unrelated = {SOUND, DENSITY, CP} - {column}
        causes = owner.uncertainty.deviations(owner.model, states)
        return {cause: rows[column] for cause, rows in causes.items() if cause not in unrelated and column in rows}


def linear_factors(errors: InputErrors, integration: Integration, probes: States) -> dict[str, Array]:
    """For each cause, the changes of the Gibbs coefficients that its errors make."""
    problem = errors.applied(1j * _COMPLEX_STEP * np.eye(len(errors.causes)))
    solution = chebyshev.solve(problem, integration.degree_T, integration.steps)
    stepped = gibbs_coefficients(problem, solution, integration.degree_T, integration.degree_p)
    columns = gibbs({**problem.scales, "g": stepped}, *probes)
    effects = np.hstack([_against_total(values.imag / _COMPLEX_STEP) for values in columns.values()])
    changes = stepped.imag / _COMPLEX_STEP
    return {
        str(cause): _principal(changes[errors.causes == cause], effects[errors.causes == cause])
        for cause in dict.fromkeys(errors.causes)
    }


def _against_total(changes: Array) -> Array:
    total = np.linalg.norm(changes, axis=0)
    return changes / np.maximum(total, 1e-3 * total.max())


def _principal(changes: Array, effects: Array) -> Array:
    """The few combinations of the changes that carry their effect, with negligible digits cut."""
    kept = np.tensordot(principal_directions(effects, _DISPENSABLE_VARIANCE), changes, axes=1)
    # A second derivative magnifies a Chebyshev term by the fourth power of its order.
    order_T, order_p = np.indices(kept.shape[1:]) + 1
    weight = np.abs(kept) * (order_T * order_p) ** 4
    kept[weight < 1e-4 * np.abs(kept).max(axis=(1, 2), keepdims=True)] = 0
    return rounded(kept, 6).reshape(len(kept), -1)


@dataclass(frozen=True)
class MonteCarlo:
    draws: int
    seed: int

    def spread(self, errors: InputErrors, degree_T: int, states: States) -> Columns:
        """The standard deviation of each column over full integrations of randomly perturbed inputs."""
        amounts = np.random.default_rng(self.seed).standard_normal((self.draws, len(errors.causes)))
        batches = np.array_split(amounts, -(-self.draws // _DRAWS_AT_ONCE))
        results = [_integrated(errors.applied, batch, degree_T, states) for batch in batches]
        return {name: np.vstack([r[name] for r in results]).std(axis=0, ddof=1) for name in results[0]}


def _integrated(apply: Callable[[Array], AcousticInputs], amounts: Array, degree_T: int, states: States) -> Columns:
    problem = apply(amounts)
    solution = chebyshev.solve(problem, degree_T, _MONTE_CARLO_STEPS)
    g = gibbs_coefficients(problem, solution, degree_T, _MONTE_CARLO_STEPS)
    with np.errstate(all="ignore"):
        return gibbs({**problem.scales, "g": g}, *states)
