"""A form is an equation with fixed orders: one candidate in a selection."""

from collections.abc import Callable, Iterable, Iterator
from types import MappingProxyType
from typing import NamedTuple

import numpy as np

from sonotherm.errors import FitError
from sonotherm.fitting.descent import descend
from sonotherm.fitting.linearised import Block, Linearised, Prior
from sonotherm.fitting.solver import Bounds, Minimum, least_squares
from sonotherm.fitting.weights import Weights
from sonotherm.models.arrays import Array
from sonotherm.models.model import Model, States

# What a wave that no liquid has adds to the score of a form: odds of 100 to 1.
SCORE_OF_A_WAVE = 2 * np.log(100)
_MOST_STEPS = 12
# A step that promises to lower chi-square by less than this share cannot change a ranking.
_SETTLED = 1e-4


class Form:
    """Fits the coefficients named in `free`, starting from those of `model`."""

    bounds: Bounds = MappingProxyType({})

    def __init__(self, label: str, column: str, model: Model, free: Iterable[str] | None = None) -> None:
        self.label = label
        self.column = column
        self.model = model
        self.free = model.positions(model.coefficients if free is None else free)

    @property
    def size(self) -> int:
        """The number of coefficients that are fitted."""
        return len(self.free)

    def predict(self, model: Model, states: States) -> Array:
        """The model's value of the fitted property at the states."""
        return model.column(self.column, states)

    def gradient(self, model: Model, states: States) -> Array:
        """The derivatives of the property at each state (down) by the free coefficients (across)."""
        return model.jacobian(self.column, states, self.free)

    def relative_gradient(self, model: Model, states: States) -> Array:
        """The derivatives of the logarithm of the property at each state (down) by the free coefficients (across)."""
        return self.gradient(model, states) / self.predict(model, states)[:, None]

    def prior(self, model: Model, weights: Weights) -> Prior:
        """What is known of the free coefficients without the data. By default nothing is, and it has no rows."""
        return Prior(np.zeros(0), np.zeros((0, self.size)))

    def fault(self, model: Model, probes: States) -> str | None:
        """Why the fitted model must not be used over the range that `probes` cover, if so."""
        return None if (self.predict(model, probes) > 0).all() else "it has no physical value in range"

    def implausibility(self, model: Model, probes: States) -> float:
        """Twice the logarithm of the prior odds against a fitted model of this shape. It adds to the score."""
        return 0.0

    def estimate(self, weights: Weights) -> tuple[Model, Linearised]:
        """Gauss-Newton steps to a solution good enough to rank this form. The next call starts from it."""
        vector, local = descend(_Weighted(self, weights), self.model.vector, _MOST_STEPS, least_share=_SETTLED)
        self.model = self.model.with_vector(vector)
        return self.model, local

    def refine(self, model: Model, weights: Weights, evaluations: int = 200) -> Minimum:
        """The least-squares minimum, sought from `model` within the `bounds` in at most so many `evaluations`."""
        if self.size == 0:
            return Minimum(model)

        def jacobian(trial: Model) -> Array:
            of_data = weights.whiten(self._of_kept(self.relative_gradient(trial, weights.data.states), weights))
            return np.vstack([of_data, self.prior(trial, weights).jacobian])

        return least_squares(
            model, self.free, lambda trial: -self.residuals(trial, weights), jacobian, self.bounds, evaluations
        )

    def moved(self, model: Model, step: Array) -> Model:
        """The model with `step` added to its free coefficients."""
        vector = model.vector.copy()
        vector[self.free] += step
        return model.with_vector(vector)

    def linearise(self, model: Model, weights: Weights) -> Linearised:
        """The fit to first order about `model`. Raises FitError if that has no value at a point that is kept."""
        with np.errstate(all="ignore"):
            residual = self._residual(model, weights)
            jacobian = self._of_kept(self.relative_gradient(model, weights.data.states), weights)
        if not (np.isfinite(residual).all() and np.isfinite(jacobian).all()):
            raise FitError("it has no value at some of the points")
        return Linearised([Block(weights, residual, jacobian)], self.prior(model, weights))

    def _residual(self, model: Model, weights: Weights) -> Array:
        return self._of_kept(np.log(weights.data.y / self.predict(model, weights.data.states)), weights, 1.0)

    def residuals(self, model: Model, weights: Weights) -> Array:
        """The residuals of the data and of the prior, made independent and of unit variance."""
        return np.append(weights.whiten(self._residual(model, weights)), self.prior(model, weights).residual)

    @staticmethod
    def _of_kept(values: Array, weights: Weights, otherwise: float = 0.0) -> Array:
        """The equation need not have a value at a point that is left out."""
        return values if weights.kept.all() else np.where(np.isfinite(values.T) | weights.kept, values.T, otherwise).T


class _Weighted(NamedTuple):
    """A form with its data, as a problem for the descent."""

    form: Form
    weights: Weights

    def linearise(self, vector: Array) -> Linearised:
        return self.form.linearise(self.form.model.with_vector(vector), self.weights)

    @np.errstate(all="ignore")
    def misfit(self, vector: Array) -> float:
        return float(np.sum(self.form.residuals(self.form.model.with_vector(vector), self.weights) ** 2))

    def ends_of(self, vector: Array, local: Linearised, step: Array) -> Iterator[Array]:
        yield self.form.moved(self.form.model.with_vector(vector), step).vector


class LinearForm(Form):
    """A form in which (value/unit)^power is linear in the coefficients, so that one solve ranks it.

    If its terms are some of a larger form's, `within` is that form and their positions in it.
    """

    within: "tuple[LinearForm, Array] | None" = None

    def __init__(
        self,
        label: str,
        column: str,
        model: Model,
        design: Callable[[States], Array],
        power: int = 1,
        unit: float = 1.0,
    ) -> None:
        super().__init__(label, column, model)
        self._design = design
        self._power = power
        self._unit = unit

    def relative_gradient(self, model: Model, states: States) -> Array:
        design = self._design(states)
        return design / (self._power * design @ model.vector)[:, None]

    def estimate(self, weights: Weights) -> tuple[Model, Linearised]:
        """The model from a linear solve and one Gauss-Newton step, and the fit linearised before that step."""
        relative = self._relative_design(weights)
        # The shared errors are left out at first, so that no offset can shrink the whole curve.
        model = self.model.with_vector(np.linalg.lstsq(relative[weights.kept], np.ones(weights.kept.sum()))[0])
        local = self.linearise(model, weights)
        return self.moved(model, local.step), local

    def triangle(self, weights: Weights) -> Array:
        """Its least-squares problem to first order, condensed: a column for each term, and one for the data."""
        relative = self._relative_design(weights)
        white = weights.whiten(np.column_stack([relative, np.ones(len(relative))]) / self._power)
        return np.asarray(np.linalg.qr(white, mode="r"))

    def _relative_design(self, weights: Weights) -> Array:
        return self._design(weights.data.states) / ((weights.data.y / self._unit) ** self._power)[:, None]
