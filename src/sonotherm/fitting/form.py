"""A form is an equation with fixed orders: one candidate in a selection."""

from collections.abc import Callable, Iterable
from types import MappingProxyType

import numpy as np

from sonotherm.errors import FitError
from sonotherm.fitting.linearised import Linearised
from sonotherm.fitting.observations import Weights
from sonotherm.fitting.solver import Bounds, Solution, least_squares
from sonotherm.models.arrays import Array
from sonotherm.models.model import Model, States


class Form:
    """Fits the coefficients named in `free`, starting from those of `model`."""

    needs_full_rank = True
    bounds: Bounds = MappingProxyType({})

    def __init__(self, label: str, column: str, model: Model, free: Iterable[str] | None = None) -> None:
        self.label, self.column, self.model = label, column, model
        self.free = model.positions(model.coefficients if free is None else free)

    @property
    def size(self) -> int:
        return len(self.free)

    def predict(self, model: Model, states: States) -> Array:
        return model.column(self.column, states)

    def gradient(self, model: Model, states: States) -> Array:
        return model.jacobian(self.column, states, self.free)

    def relative_gradient(self, model: Model, states: States) -> Array:
        return self.gradient(model, states) / self.predict(model, states)[:, None]

    def fault(self, model: Model, probes: States) -> str | None:
        """Why the fitted model must not be used over the range that `probes` cover, if so."""
        return None if (self.predict(model, probes) > 0).all() else "it has no physical value in range"

    def estimate(self, weights: Weights) -> Model:
        """A solution good enough to rank this form. The next call starts from it."""
        self.model = self.refine(self.model, weights).model
        return self.model

    def refine(self, model: Model, weights: Weights) -> Solution:
        data = weights.data
        if self.size == 0:
            return Solution(model)
        if self.size > len(data.y):
            raise FitError("it has more coefficients than there are points")
        return least_squares(
            model,
            self.free,
            lambda trial: weights.whiten(np.log(self.predict(trial, data.states) / data.y)),
            lambda trial: weights.whiten(self.relative_gradient(trial, data.states)),
            self.bounds,
        )

    def stepped(self, model: Model, weights: Weights, steps: int) -> Model:
        """Gauss-Newton steps, for a model that is already close to the minimum."""
        for _ in range(steps):
            local = self.linearise(model, weights)
            model = self.moved(model, model.vector[self.free] + local.step(local.residual))
        return model

    def moved(self, model: Model, free_values: Array) -> Model:
        vector = model.vector.copy()
        vector[self.free] = free_values
        return model.with_vector(vector)

    def linearise(self, model: Model, weights: Weights) -> Linearised:
        data = weights.data
        with np.errstate(all="ignore"):
            residual = np.log(data.y / self.predict(model, data.states))
            jacobian = self.relative_gradient(model, data.states)
        if not (np.isfinite(residual).all() and np.isfinite(jacobian).all()):
            raise FitError("it has no value at some of the points")
        return Linearised(weights, residual, jacobian)


class LinearForm(Form):
    """A form in which (value/unit)^power is linear in the coefficients, so that one solve ranks it."""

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
        self._design, self._power, self._unit = design, power, unit

    def relative_gradient(self, model: Model, states: States) -> Array:
        design = self._design(states)
        return design / (self._power * design @ model.vector)[:, None]

    def estimate(self, weights: Weights) -> Model:
        data = weights.data
        relative = self._design(data.states) / ((data.y / self._unit) ** self._power)[:, None]
        w = 1 / weights.scatter
        model = self.model.with_vector(np.linalg.lstsq(relative * w[:, None], w, rcond=None)[0])
        # The sources' offsets were left out, which only matters when there are several.
        return self.stepped(model, weights, 2) if len(data.starts) > 1 else model
