"""Fitting one smooth function, of any variables, to any number of properties at once. No order is chosen."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple, Protocol

import numpy as np

from sonotherm.errors import FitError
from sonotherm.fitting.agreement import Agreement, covariance_factors
from sonotherm.fitting.descent import descend, step_down
from sonotherm.fitting.error_model import Assumptions, ErrorModel
from sonotherm.fitting.linearised import Block, Linearised, Prior
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.outliers import unsuspected
from sonotherm.fitting.smoothness import Smoothness
from sonotherm.fitting.variances import Schedule, settle
from sonotherm.fitting.weights import PlainWeights, SharedErrors
from sonotherm.models.arrays import Array
from sonotherm.models.uncertainty import LACK_OF_FIT

_FIRST_STAGES, _FIRST_STEPS, _LAST_STEPS = 3, 14, 7
# The coefficients and the prior move with the variances, so it is their gain that ends the rounds.
_SCHEDULE = Schedule(most_rounds=30, rounds_from_medians=2, tolerance=np.inf)
_UNTIL_SETTLED = Schedule(most_rounds=80, rounds_from_medians=2, tolerance=0.02)
_LEAST_ROUNDS = 4
_BENDS = 4
# A claim that is far too small must not bend the first steps, before the scatter has been estimated.
_LEAST_FIRST_SCATTER = 5e-4
# The change of chi-square that a step promises, at which the rounds end, and at which the last descent does.
_SETTLED, _CONVERGED = 0.5, 0.01


class Design(Protocol):
    """The function at the states of some values of one property."""

    def residual(self, vector: Array) -> Array:
        """ln(measured/calculated), or NaN where the function has no value."""
        ...

    def jacobian(self, vector: Array, active: Array) -> Array:
        """The derivatives of ln(calculated) by the coefficients at the positions `active`."""
        ...


@dataclass(frozen=True, eq=False)
class LinearDesign:
    """A `Design` whose values, already on a relative scale, are `matrix` times the coefficients."""

    matrix: Array
    measured: Array

    def residual(self, vector: Array) -> Array:
        return np.asarray(self.measured - self.matrix @ vector)

    def jacobian(self, vector: Array, active: Array) -> Array:
        return self.matrix[:, active]


class Anchor(NamedTuple):
    """Values that the function must meet. Their errors are not estimated, and none is an outlier.

    If they have a `cause`, their weights stand for a real uncertainty, which joins the covariance under that name.
    """

    design: Design
    weights: PlainWeights
    cause: str | None = None


class Recipe(NamedTuple):
    """All that one fit is given. Each of the `data` has one of the `designs`.

    `assumptions` describes the errors of some data, given a vector of coefficients that is roughly right.

    If `is_differential`, the results are small differences between a laboratory's values, in which its offsets cancel.
    Their uncertainty rests on the scatter and the prior, so the rounds go on until both of these are steady.
    """

    data: Sequence[Observations]
    designs: Sequence[Design]
    assumptions: Callable[[Observations, Array], Assumptions]
    smoothness: Smoothness
    start: Array
    anchors: Sequence[Anchor] = ()
    is_differential: bool = False


@dataclass(frozen=True, eq=False)
class SmoothFit:
    """Only the `active` coefficients are not zero. `local` and the covariance `factors` have a column for each."""

    vector: Array
    active: Array
    agreements: list[Agreement]
    factors: dict[str, Array]
    local: Linearised
    smoothness: Smoothness

    @property
    def converged(self) -> bool:
        """Whether a further step would hardly lower chi-square."""
        return self.local.gain < _SETTLED

    def following(self, anchor: int, changes: Array) -> Array:
        """How the coefficients (across) follow relative `changes` (down) of the values of one anchor."""
        return self.local.response(self.local.blocks[len(self.agreements) + anchor], changes.T).T


@np.errstate(all="ignore")
def fit_smooth(recipe: Recipe, trim: bool) -> SmoothFit:
    """Fit the coefficients, the errors and the rates of the prior, each in turn. If `trim`, outliers are left out."""
    search = _Search(recipe)
    # What a poor guess or too stiff a prior misses would be taken for errors of the data, so both are fixed first.
    local = search.linearise(search.vector)
    for stage in range(_FIRST_STAGES):
        if trim:
            search.put_suspects_aside(local)
        local = search.descend(_FIRST_STEPS, least_gain=sum(len(errors.kept) for errors in search.errors))
        if stage == 1:
            search.smoothness = search.smoothness.updated(local, search.active)
        search.choose_terms()
    search.restart_errors()
    search.errors = settle(search, search.errors, search.schedule, trim)

    smoother = [search.smoothness, search.smoothness.no_rougher_than_expected()]
    search.smoothness = search.smoothness.loosened()
    search.choose_terms()
    local = search.descend(_LAST_STEPS, _CONVERGED)
    residuals = search.residuals(search.vector)
    agreements = [Agreement(errors, residual) for errors, residual in zip(search.errors, residuals, strict=False)]
    factors = covariance_factors(local, search.errors)
    priors = (rival.prior(search.vector, search.active) for rival in smoother)
    gaps = [_gap_to(prior, local, agreements, recipe.is_differential) for prior in priors]
    # If the search has not reached the minimum, the step that is left is a lack of fit too.
    factors[LACK_OF_FIT] = np.array([*gaps, local.step * (local.gain >= _SETTLED)])
    fit = SmoothFit(search.vector, search.active, agreements, factors, local, search.smoothness)
    for number, anchor in enumerate(recipe.anchors):
        if anchor.cause:
            rows = fit.following(number, np.diag(anchor.weights.scatter))
            factors[anchor.cause] = np.vstack([*factors.get(anchor.cause, []), rows])
    return fit


def _gap_to(smoother: Prior, local: Linearised, agreements: list[Agreement], is_differential: bool) -> Array:
    """How the coefficients would change with a `smoother` prior. The fit may have followed waves that are errors.

    The change is shortened until it moves the values no more than they deviate from the fit, so that a liquid which
    really bends sharply keeps a small U95. If `is_differential`, offsets count neither as a move nor as a deviation.
    """
    gap = Linearised(local.blocks, smoother).step - local.step
    moved = deviating = 0.0
    for agreement, block in zip(agreements, local.blocks, strict=False):
        changes = np.column_stack([block.jacobian @ gap, agreement.residual])
        weights = (agreement.kept / agreement.data.u)[:, None]
        squares = np.sum((block.weights.whiten(changes) if is_differential else weights * changes) ** 2, axis=0)
        moved += squares[0]
        # The change moves all the values of a sample alike, so each sample counts once.
        deviating += squares[1] * (len(agreement.data.runs) / len(changes) if is_differential else 1)
    share = np.sqrt(deviating / max(moved, deviating, 1e-300))
    for block in local.blocks:
        # Another equation's errors are counted already, so the change stays within them.
        if isinstance(block.weights, SharedErrors):
            share = min(share, 1 / max(float(np.linalg.norm(block.white[:, :-1] @ gap)), 1))
    return np.asarray(gap * share)


class _Search:
    """A `Problem` for the descent, and a `Search` for the variances."""

    def __init__(self, recipe: Recipe) -> None:
        self._recipe = recipe
        self._designs = [*recipe.designs, *(anchor.design for anchor in recipe.anchors)]
        self._rounds = 0
        self.schedule = _UNTIL_SETTLED if recipe.is_differential else _SCHEDULE
        self.vector = recipe.start
        self.smoothness = recipe.smoothness
        self.errors = self._first_errors()
        self.active = np.flatnonzero(self.smoothness.essential)
        everything = np.arange(len(self.vector))
        levels = self.vector[self.smoothness.levels]
        self._effects = [
            np.abs(design.jacobian(self.vector, everything)).max(axis=0) * levels for design in self._designs
        ]

    def linearise(self, vector: Array) -> Linearised:
        blocks = []
        for design, weights, residual in zip(self._designs, self._weights, self.residuals(vector), strict=True):
            if not np.isfinite(residual).all():
                raise FitError("it leads to values that no liquid has")
            blocks.append(Block(weights, residual, design.jacobian(vector, self.active)))
        return Linearised(blocks, self.smoothness.prior(vector, self.active))

    def misfit(self, vector: Array) -> float:
        if (vector[self.smoothness.levels] <= 0).any():
            return np.inf
        parts = [
            weights.whiten(residual) for weights, residual in zip(self._weights, self.residuals(vector), strict=True)
        ]
        return float(np.sum(np.concatenate([*parts, self.smoothness.residual(vector, self.active)]) ** 2))

    def ends_of(self, vector: Array, local: Linearised, step: Array) -> Iterator[Array]:
        """The end of a step, and then the same with its error of linearisation taken back.

        Precise sound speeds confine the coefficients to a narrow, curved valley, which a straight step soon leaves.
        """
        trial = vector.copy()
        trial[self.active] += step
        for _ in range(_BENDS):
            yield trial.copy()
            for block, residual in zip(local.blocks, self.residuals(trial), strict=True):
                promised = block.residual - block.jacobian @ step
                trial[self.active] += local.response(block, residual - promised)

    def linearise_with(self, errors: list[ErrorModel]) -> Linearised:
        self.errors = errors
        return self.linearise(self.vector)

    def advance(self, local: Linearised, errors: list[ErrorModel]) -> bool:
        self._step(local)
        self._rounds += 1
        self.errors = errors
        before = self.smoothness.log_rates
        self.smoothness = self.smoothness.updated(local, self.active)
        self.choose_terms()
        is_steady = np.abs(self.smoothness.log_rates - before).max() < self.schedule.tolerance
        return is_steady and local.gain < _SETTLED and self._rounds >= _LEAST_ROUNDS

    def descend(self, most_steps: int, least_gain: float) -> Linearised:
        self.vector, local = descend(self, self.vector, most_steps, least_gain)
        self._step(local)
        return local

    def residuals(self, vector: Array) -> list[Array]:
        """The function need not have a value at a point that is left out."""
        residuals = [design.residual(vector) for design in self._designs]
        for errors, residual in zip(self.errors, residuals, strict=False):
            residual[~(errors.kept | np.isfinite(residual))] = 1.0
        return residuals

    def choose_terms(self) -> None:
        scatters = [np.quantile(weights.scatter, 0.1) for weights in self._weights]
        effects = np.max([effect / scatter for effect, scatter in zip(self._effects, scatters, strict=True)], axis=0)
        self.active = self.smoothness.active(effects)
        vector = np.zeros(len(self.vector))
        vector[self.active] = self.vector[self.active]
        self.vector = vector

    def put_suspects_aside(self, local: Linearised) -> None:
        self.errors = [
            replace(errors, choice=unsuspected(errors, local.posterior(block)))
            for errors, block in zip(self.errors, local.blocks, strict=False)
        ]

    def restart_errors(self) -> None:
        """With the slopes of the function as they are now, and the same choice of points."""
        pairs = zip(self._first_errors(), self.errors, strict=True)
        self.errors = [replace(fresh, choice=errors.choice) for fresh, errors in pairs]

    @property
    def _weights(self) -> list:
        return [*(errors.weights for errors in self.errors), *(anchor.weights for anchor in self._recipe.anchors)]

    def _step(self, local: Linearised) -> None:
        self.vector = step_down(self, self.vector, local, self.misfit(self.vector))

    def _first_errors(self) -> list[ErrorModel]:
        recipe = self._recipe
        expected = (ErrorModel.before_fitting(data, recipe.assumptions(data, self.vector)) for data in recipe.data)
        return [errors.with_scatter_from(_LEAST_FIRST_SCATTER) for errors in expected]
