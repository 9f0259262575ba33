"""The sizes of the errors, estimated from the residuals. `docs/uncertainty.md` gives the model as equations.

Every variance follows one rule: (nu * expected + sum of squares) / (nu + degrees of freedom). It is the most likely
value when the expected one counts as much as nu observations.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from scipy.special import stdtrit

from sonotherm.fitting.linearised import Posterior
from sonotherm.fitting.observations import Groups, Observations
from sonotherm.fitting.shapes import (
    MANY_LABORATORIES,
    OFFSET,
    ONE_ISOBAR,
    SLOPES,
    StateErrors,
    expected_spread,
    narrowness,
    shapes_of,
)
from sonotherm.fitting.weights import Weights
from sonotherm.models.arrays import Array
from sonotherm.models.uncertainty import COVERAGE_FACTOR

# nu: of an expected variance, and of Student's t for a laboratory's effects.
PRIOR_FREEDOM = 2.0
TAIL_FREEDOM = 4.0
# What is expected before the data speak: scatter as a share of the uncertainty, and a run's offset as a share of the
# scatter.
EXPECTED_SHARE = 0.5
# Below this share of the uncertainty, or this share of the value, scatter is the rounding of calculated data.
# A higher floor ends the choice of orders early, and the integration magnifies what an isobar then misses.
_LEAST_SCATTER, ROUNDING = 1e-4, 1e-9
# A systematic error also has finer shapes than the effects, of about this share of the uncertainty. Very smooth data
# would pass them off as real, and their second derivatives would then move another property far beyond its uncertainty.
_FINE_STRUCTURE = 0.2
# A run's offset is at least this share of the scatter, so that its estimate can grow again.
_LEAST_RUN = 0.1
# The search for the dark spread starts from above, so that no small claim is believed before it is tested.
_FIRST_SPREAD = 10.0
_FIRST_SAMPLE_SPREAD = 2.0
# A lone laboratory's dark spread stays within this many times the expected one. No other laboratory bounds it, so a
# fit could otherwise move far from the data to look smoother, and call the difference their error.
_WIDEST_LONE_SPREAD = 2.0
# A smaller change of the logarithm of a variance hardly moves a fit.
_LEAST_SWING = 1.0


def pooled(expected: Array | float, freedom_of_expected: Array | float, squares: Array, freedom: Array) -> Array:
    """The variance (nu * expected + squares)/(nu + freedom), where nu is `freedom_of_expected`."""
    return (freedom_of_expected * expected + squares) / np.maximum(freedom_of_expected + freedom, 1e-12)


def student(freedom: Array) -> Array:
    """By how much a 95 % interval widens because its variance is estimated."""
    return stdtrit(np.maximum(freedom, 1), 0.975) / COVERAGE_FACTOR


class SampleErrors(NamedTuple):
    """The offsets of samples, where each run is one sample of a mixture or one member of a series.

    `expected` is, by laboratory, the relative error of making up a sample. The estimate stays below `largest`, or
    samples that contradict each other would set the function free of them all.
    """

    expected: Array
    largest: float
    # A point may be an outlier from this relative miss on, even within its uncertainty, as most of that is an offset.
    tolerated: Array | float = np.inf
    # By run, its offset's size over that of its laboratory's typical sample.
    sizes: Array | float = 1.0
    # As how many observations the expected size counts, where the data lack them.
    freedom: float = PRIOR_FREEDOM


class Assumptions(NamedTuple):
    """What a fit assumes about the errors of one property."""

    # The config's `uncertainty.drift`.
    drift: float | None
    of_states: StateErrors = StateErrors()
    # Another property, or another set, reveals an error that all the laboratories share, so that error is fitted.
    has_reference: bool = False
    # The function cannot follow the finest structure of very smooth data, and must not try.
    is_coarse: bool = False
    # Unless many laboratories bound their effects, these keep the expected sizes. They would otherwise grow as a
    # function of z leaves all the data, to make the compositions or members more alike.
    holds_few_effects: bool = False
    samples: SampleErrors | None = None


class Choice(NamedTuple):
    """Which points are `kept`, with the value of the `test` that decided on each and its `limit`."""

    kept: Array
    test: Array
    limit: Array


@dataclass(frozen=True, eq=False)
class Estimate:
    """Variances, each with the degrees of freedom that it is known with.

    `pull` is the last change of a logarithm that was asked for, and `swings` is how often that has turned back.
    """

    variance: Array
    freedom: Array
    pull: Array | float = 0.0
    swings: Array | int = 0

    def moved_toward(self, variance: Array, freedom: Array) -> "Estimate":
        """The next estimate, given a new variance and its degrees of freedom.

        From its second swing on, a variance goes half as far for each one. It could otherwise swing for ever.
        """
        pull = np.log(variance / self.variance)
        swings = self.swings + ((pull * self.pull < 0) & (np.abs(pull) > _LEAST_SWING))
        damped = self.variance * np.exp(pull / 2.0 ** (swings - 1))
        return Estimate(np.where(swings > 1, damped, variance), freedom, pull, swings)


@dataclass(frozen=True, eq=False)
class ErrorModel:
    """Relative variances. `scatter` and `run` are by laboratory, and the others by laboratory and shape.

    A laboratory's effect has the variance tails * (stated + narrowness * dark).
    """

    data: Observations
    shapes: Array
    common: Array
    stated: Array
    expected_dark: Array
    narrowness: Array
    choice: Choice
    scatter: Estimate
    run: Estimate
    dark: Estimate
    tails: Array
    least_scatter_share: float
    samples: SampleErrors
    is_held: bool

    @classmethod
    def before_fitting(cls, data: Observations, assumed: Assumptions) -> "ErrorModel":
        """The errors that are expected of the data, from which the search for their sizes starts.

        With data from one laboratory, its offset is taken to be the uncertainty that it states. Its slopes and
        curvatures are those that are expected of any laboratory, unless the config states their `drift`.
        """
        drift, of_states = assumed.drift, assumed.of_states
        count = len(data.laboratories)
        everyone = Groups(np.zeros(len(data.y), int))
        shapes, common = (shapes_of(data.states, groups, of_states) for groups in (data.laboratories, everyone))
        expected = expected_spread(data, shapes.shape[1])
        stated = np.zeros((count, shapes.shape[1]))
        stated[:, OFFSET] = data.claim[:, None]
        stated[:, SLOPES] = data.claim[:, None] * (drift or 0)
        if count == 1:
            expected[OFFSET] = 0
            if drift is not None:
                expected[:] = 0
        if of_states.stated:
            stated[:, -len(of_states.stated) :] = 1
            expected[-len(of_states.stated) :] = 0
        present = (np.abs(shapes).max(axis=0) > 1e-12) & (stated.max(axis=0) + expected > 0)
        stated = stated[:, present]
        expected = expected[present]
        scatter = Estimate((EXPECTED_SHARE * data.claim) ** 2, np.zeros(count))
        run = EXPECTED_SHARE**2 * scatter.variance
        samples = assumed.samples or SampleErrors(np.zeros(count), np.inf)
        is_held = assumed.holds_few_effects and count < MANY_LABORATORIES
        # The searches for the offsets of samples and for the dark spread start from above.
        first_spread = 1 if is_held else _FIRST_SPREAD if count > 1 else _WIDEST_LONE_SPREAD
        return cls(
            data,
            shapes[:, present],
            common=common[:, :0] if assumed.has_reference else common[:, present],
            stated=stated**2,
            expected_dark=np.square(expected),
            narrowness=narrowness(data, shapes.shape[1])[:, present],
            choice=Choice(np.ones(len(data.y), dtype=bool), *np.full((2, len(data.y)), np.nan)),
            scatter=scatter,
            run=replace(scatter, variance=np.maximum(run, (_FIRST_SAMPLE_SPREAD * samples.expected) ** 2)),
            dark=Estimate(first_spread**2 * np.square(expected), np.full(len(expected), PRIOR_FREEDOM * is_held)),
            tails=np.ones(stated.shape),
            least_scatter_share=_FINE_STRUCTURE if assumed.is_coarse else _LEAST_SCATTER,
            samples=samples,
            is_held=is_held,
        )

    @property
    def kept(self) -> Array:
        """The mask of the points that are fitted. The others are outliers."""
        return self.choice.kept

    @cached_property
    def weights(self) -> Weights:
        """The covariance of the data that these variances give."""
        data = self.data
        # The offset of a run with one point is just more scatter.
        run_sd = np.sqrt(self.run.variance)[self._owner] * self.samples.sizes * (data.runs.counts > 1)
        scatter = np.sqrt(self.scatter.variance)[data.laboratories.of] * self.relative_u
        return Weights(data, self.kept, scatter, run_sd, self.shapes, np.sqrt(self.tails * self.usual), self.common)

    @cached_property
    def usual(self) -> Array:
        """The variances of the effects of a laboratory that does not stand out."""
        return self.stated + self.narrowness * self.dark.variance

    @cached_property
    def relative_u(self) -> Array:
        """Each point's uncertainty over that of its laboratory. The point's scatter is in proportion to this."""
        return self.data.u / self.data.claim[self.data.laboratories.of]

    @cached_property
    def widening(self) -> Array:
        """Student's factor for each row of `weights.whiten`. It takes no scatter beyond the whole uncertainty."""

        def capped(estimate: Estimate) -> Array:
            return np.clip(self.data.claim / np.sqrt(estimate.variance), 1, student(estimate.freedom))

        dark = self.narrowness * self.dark.variance * student(self.dark.freedom) ** 2
        return np.r_[
            capped(self.scatter)[self.data.laboratories.of],
            capped(self.run)[self._owner],
            np.sqrt((self.stated + dark) / self.usual).ravel(),
        ]

    @property
    def tolerated(self) -> Array:
        """The relative miss up to which a point is no outlier, however smooth the others are."""
        return np.minimum(self.data.u, self.samples.tolerated)

    @property
    def has_large_runs(self) -> bool:
        """Whether, for most points, the offset of their run exceeds their scatter."""
        return bool(np.mean(self.weights.run_sd[self.data.runs.of] > self.weights.scatter) > 0.5)

    def with_scatter_from(self, least: float) -> "ErrorModel":
        """A start for the search in which no laboratory's relative scatter is below `least`."""
        return replace(self, scatter=replace(self.scatter, variance=np.maximum(self.scatter.variance, least**2)))

    def with_small_runs(self) -> "ErrorModel":
        """A start for the search in which the runs have the smallest offsets that are allowed."""
        return replace(self, run=replace(self.run, variance=_LEAST_RUN**2 * self.scatter.variance))

    def updated(self, posterior: Posterior) -> "ErrorModel":
        """One step of the fixed-point iteration toward the most likely variances."""
        count = len(self.data.laboratories)
        squares, freedom, typical, borrowed = self.scatter_sums(posterior)
        scatter = np.maximum(pooled(typical, borrowed, squares, freedom), self._least_scatter)

        run_squares = np.bincount(self._owner, posterior.mean.runs**2, count) * self.run.variance
        run_freedom = np.bincount(self._owner, 1 - posterior.variance.runs, count)
        # Runs can differ by far more than the scatter, so what is expected only stands in for freedom that is lacking.
        lacking = np.maximum(self.samples.freedom - run_freedom, 0)
        run = pooled(EXPECTED_SHARE**2 * scatter + self.samples.expected**2, lacking, run_squares, run_freedom)
        run = np.minimum(run, np.maximum(self.samples.largest, self.data.claim) ** 2)
        of_points = replace(
            self,
            scatter=Estimate(scatter, borrowed + freedom),
            run=self.run.moved_toward(np.maximum(run, _LEAST_RUN**2 * scatter), lacking + run_freedom),
        )
        return of_points if self.is_held else replace(of_points, **self._updated_effects(posterior))

    def _updated_effects(self, posterior: Posterior) -> dict[str, Any]:
        count = len(self.data.laboratories)
        standardised = posterior.mean.effects.reshape(count, -1) ** 2
        determined = (1 - (self.weights.unseen**2).sum(axis=1) - posterior.variance.effects).reshape(count, -1)
        share = 1 - self.stated / self.usual
        dark_squares = self.dark.variance * self._sum_over_kind(share * standardised)
        dark_freedom = self._sum_over_kind(share * determined)
        # The expected spread follows the claims, which may all be too small, so it gives way to enough laboratories.
        of_expected = np.clip(2 * PRIOR_FREEDOM - dark_freedom, 0, PRIOR_FREEDOM)
        dark = pooled(self.expected_dark, of_expected, dark_squares, dark_freedom)
        if count == 1:
            dark = np.minimum(dark, _WIDEST_LONE_SPREAD**2 * self.expected_dark)
        # No laboratory is believed to be better than it claims.
        tails = np.maximum(pooled(1.0, TAIL_FREEDOM, self.tails * standardised, determined), 1)
        # One that is left out shows nothing new, and would come back with full weight if this were forgotten.
        tails = np.where(self.data.laboratories.sum(self.kept)[:, None], tails, self.tails)
        return {"dark": Estimate(dark, of_expected + dark_freedom), "tails": tails}

    def scatter_sums(self, posterior: Posterior) -> tuple[Array, Array, Array, Array]:
        """By laboratory: its sum of squares and degrees of freedom, and the variance and freedom that it borrows."""
        laboratories, claim = self.data.laboratories, self.data.claim
        squares = laboratories.sum(self.kept * (posterior.mean.points / self.relative_u) ** 2)
        freedom = laboratories.sum(self.kept * np.maximum(1 - self.weights.precision * posterior.variance.points, 0))
        if freedom.sum() < 0.5:
            return squares, freedom, (EXPECTED_SHARE * claim) ** 2, np.full(len(claim), PRIOR_FREEDOM)
        of_laboratories = np.maximum(squares / np.maximum(freedom, 1e-12), self._least_scatter)
        typical = np.exp(np.average(np.log(of_laboratories), weights=freedom / (freedom + PRIOR_FREEDOM)))
        return squares, freedom, np.full(len(claim), typical), np.minimum(freedom.sum() - freedom, PRIOR_FREEDOM)

    def distance(self, other: "ErrorModel") -> float:
        """The largest change of the logarithm of a variance."""
        pairs = [
            (errors.scatter.variance, errors.run.variance, errors.tails * errors.usual) for errors in (self, other)
        ]
        return max(float(np.abs(np.log(a / b)).max()) for a, b in zip(*pairs, strict=True))

    def _sum_over_kind(self, values: Array) -> Array:
        """Instruments for one pressure and for a range of pressures err differently, so each kind has its spread."""
        has_range = (self.data.laboratories.span(self.data.states.p) > ONE_ISOBAR)[:, None]
        return np.where(has_range, (has_range * values).sum(axis=0), (~has_range * values).sum(axis=0))

    @cached_property
    def _least_scatter(self) -> Array:
        return np.maximum(self.least_scatter_share * self.data.claim, ROUNDING) ** 2

    @cached_property
    def _owner(self) -> Array:
        return self.data.laboratories.of[self.data.runs.starts]
