"""Gauss-Newton steps in the coefficients, in turn with the estimates of the errors and of the smoothness."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from sonotherm.config.method import MethodSettings
from sonotherm.errors import FitError
from sonotherm.fitting.engine import FINAL_UPDATES, Agreement, covariance_factors, reestimated, state_errors
from sonotherm.fitting.error_model import ErrorModel
from sonotherm.fitting.linearised import Block, Linearised
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.outliers import unsuspected
from sonotherm.joint.design import Design
from sonotherm.joint.smoothness import COUNT_C, FIRST_C, TERMS, Smoothness
from sonotherm.models.arrays import Array, Values
from sonotherm.models.model import Model

_FIRST_STAGES, _FIRST_STEPS, _FROM_MEDIANS, _MOST_ROUNDS, _LAST_STEPS = 3, 15, 2, 30, 8
_BENDS = 4
# A claim that is far too small must not bend the first steps, before the scatter has been estimated.
_LEAST_FIRST_SCATTER = 5e-4
# The change of chi-square that a step promises, at which the search ends.
_SETTLED, _CONVERGED = 0.5, 0.01


@dataclass(frozen=True, eq=False)
class JointFit:
    model: Model
    agreements: list[Agreement]
    factors: dict[str, Array]
    converged: bool


def solve(
    data: Sequence[Observations], constants: Values, start: Array, settings: MethodSettings, is_redundant: bool
) -> JointFit:
    """If the data are `is_redundant`, one property can reveal an error that all sources of another share."""
    search = _Search([Design(own, constants, TERMS, COUNT_C) for own in data], constants, start)
    guess = search.model()

    def first_errors(own: Observations) -> ErrorModel:
        slopes = state_errors(own, lambda states: guess.column(own.column, states))
        errors = ErrorModel.before_fitting(own, settings.uncertainty.drift, slopes)
        scatter = replace(errors.scatter, variance=np.maximum(errors.scatter.variance, _LEAST_FIRST_SCATTER**2))
        errors = replace(errors, scatter=scatter)
        return errors.with_shared_effects() if is_redundant else errors

    search.errors = list(map(first_errors, data))
    # What a poor guess or too stiff a prior misses would be taken for errors of the data, so both are fixed first.
    local = search.linearise()
    for stage in range(_FIRST_STAGES):
        if settings.outliers.enabled:
            search.put_suspects_aside(local)
        local = search.descend(_FIRST_STEPS, sum(len(own.y) for own in data))
        if stage == 1:
            search.smoothness = search.smoothness.updated(local, search.active)
        search.choose_terms()
    guess = search.model()
    search.errors = [replace(first_errors(errors.data), kept=errors.kept) for errors in search.errors]
    for number in range(_MOST_ROUNDS):
        local, before = search.linearise(), search.errors
        gain, trim = search.step(local), settings.outliers.enabled and number < _MOST_ROUNDS - FINAL_UPDATES
        search.errors = [
            reestimated(errors, local.posterior(block), trim, number < _FROM_MEDIANS)
            for errors, block in zip(before, local.blocks, strict=True)
        ]
        search.smoothness = search.smoothness.updated(local, search.active)
        search.choose_terms()
        same_points = all((new.kept == old.kept).all() for new, old in zip(search.errors, before, strict=True))
        if number > _FROM_MEDIANS and same_points and gain < _SETTLED:
            break
    search.smoothness = search.smoothness.loosened()
    search.choose_terms()
    local = search.descend(_LAST_STEPS, _CONVERGED)
    model = search.model()
    agreements = [
        Agreement(e, search.residual(d, e, search.vector)) for d, e in zip(search.designs, search.errors, strict=True)
    ]
    factors = covariance_factors(local, search.errors, search.positions(model), len(model.vector))
    return JointFit(model, agreements, factors, local.gain < _SETTLED)


class _Search:
    def __init__(self, designs: list[Design], constants: Values, start: Array) -> None:
        self.designs, self.constants, self.vector = designs, constants, start
        self.smoothness = Smoothness.for_range(constants["T_ref"], constants["T_scale"], constants["q_scale"])
        self.errors: list[ErrorModel] = []
        self.active = self.smoothness.active(np.zeros(len(start)))
        everything, levels = np.arange(len(start)), np.where(np.arange(len(start)) < FIRST_C, start[0], start[FIRST_C])
        self._effects = [np.abs(d.jacobian(start, everything)).max(axis=0) * levels for d in designs]

    def choose_terms(self) -> None:
        scatters = (np.quantile(errors.weights.scatter, 0.1) for errors in self.errors)
        effects = np.max([own / scatter for own, scatter in zip(self._effects, scatters, strict=True)], axis=0)
        self.active = self.smoothness.active(effects)
        self.vector = np.where(np.isin(np.arange(len(self.vector)), self.active), self.vector, 0)

    def linearise(self) -> Linearised:
        blocks = []
        for design, errors in zip(self.designs, self.errors, strict=True):
            residual, jacobian = self.residual(design, errors, self.vector), design.jacobian(self.vector, self.active)
            if not np.isfinite(residual).all():
                raise FitError("it leads to a negative heat capacity")
            blocks.append(Block(errors.weights, residual, jacobian))
        return Linearised(blocks, self.smoothness.prior(self.vector, self.active))

    def put_suspects_aside(self, local: Linearised) -> None:
        self.errors = [
            replace(errors, kept=unsuspected(errors, local.posterior(block)))
            for errors, block in zip(self.errors, local.blocks, strict=True)
        ]

    def descend(self, most_steps: int, least_gain: float) -> Linearised:
        for _ in range(most_steps):
            if self.step(local := self.linearise()) < least_gain:
                break
        return local

    def step(self, local: Linearised) -> float:
        """Goes as far along the step as lowers the misfit, and returns the gain that the whole step promised."""
        misfit = self._misfit(self.vector)
        trials = (trial for share in (1, 0.5, 0.2, 0.05, 0.01) for trial in self._bent(local, share * local.step))
        self.vector = next((trial for trial in trials if self._misfit(trial) <= misfit), self.vector)
        return local.gain

    def _bent(self, local: Linearised, step: Array) -> Iterator[Array]:
        """The end of a step, and then the same with its error of linearisation taken back.

        Precise sound speeds confine the coefficients to a narrow, curved valley, which a straight step soon leaves.
        """
        trial = self.vector.copy()
        trial[self.active] += step
        for _ in range(_BENDS):
            yield trial.copy()
            parts = zip(self.designs, self.errors, local.blocks, strict=True)
            missed = [(b, self.residual(d, e, trial) - (b.residual - b.jacobian @ step)) for d, e, b in parts]
            trial[self.active] += sum(local.response(block, miss) for block, miss in missed)

    @staticmethod
    def residual(design: Design, errors: ErrorModel, vector: Array) -> Array:
        residual = design.residual(vector)
        return np.where(errors.kept | np.isfinite(residual), residual, 1.0)

    def model(self) -> Model:
        i, j = TERMS[:, self.active[self.active < FIRST_C]]
        table = np.zeros((i.max() + 1, j.max() + 1))
        table[i, j] = self.vector[self.active[: len(i)]]
        return Model("joint", {"v": table, "c": self.vector[FIRST_C : self.active.max() + 1]}, self.constants)

    def positions(self, model: Model) -> Array:
        """Where the active coefficients stand in the model's vector."""
        table, (i, j) = model.coefficients["v"], TERMS[:, self.active[self.active < FIRST_C]]
        return np.r_[np.ravel_multi_index((i, j), table.shape), table.size + self.active[len(i) :] - FIRST_C]

    def _misfit(self, vector: Array) -> float:
        if min(vector[0], vector[FIRST_C]) <= 0:
            return np.inf
        parts = [e.weights.whiten(self.residual(d, e, vector)) for d, e in zip(self.designs, self.errors, strict=True)]
        return float(np.sum(np.concatenate([*parts, self.smoothness.prior(vector, self.active).residual]) ** 2))
