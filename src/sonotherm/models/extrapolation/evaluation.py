"""A set's values and uncertainty at any states: by its equation in range, and continued outside it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.extrapolation.doubt import extrapolated
from sonotherm.models.extrapolation.forms import continued
from sonotherm.models.extrapolation.reach import edge_composition, edge_state
from sonotherm.models.model import Model, States
from sonotherm.models.range import Range
from sonotherm.models.uncertainty import Uncertainty

EXTRAPOLATION = "extrapolation"


@dataclass(frozen=True, eq=False)
class ContinuedModel(Model):
    """A model outside its range. The uncertainty of its coefficients passes through the continuation."""

    limits: Range

    @property
    def function(self) -> Callable[..., Columns]:
        """The equation as a function f(c, T, p, z), continued from the edge of the range."""
        equation = EQUATIONS[self.equation]

        def outside(c: Values, *states: Array) -> Columns:
            return continued(partial(equation.function, c), self.continued_as, self.limits, *states)

        return outside

    @property
    def linear(self) -> None:
        """Always None, as the continuation is not linear in the coefficients."""
        return None

    def _giving(self, name: str) -> Callable[..., Columns]:
        return self.function


class Extrapolation:
    """The columns that share one range, at those of the states that lie outside it."""

    def __init__(self, model: Model, limits: Range, names: Iterable[str], states: States) -> None:
        self.model = model
        self.limits = limits
        self.names = list(names)
        self.rows = ~limits.contains(*states)
        self.states = states.take(self.rows)
        evaluate = partial(model.function, model.values)
        form = model.continued_as
        self.values, self.doubts, self.usable = extrapolated(evaluate, form, limits, *self.states)

    def put_values(self, values: Columns) -> None:
        """Put the extrapolated values into `values`, at the states outside the range. Unusable ones are NaN."""
        self._put(values, self.values)

    def put_uncertainty(self, uncertainty: Uncertainty, standard: Columns) -> None:
        """Put the whole standard uncertainty of the extrapolated values into `standard`."""
        inherited, added = self._variances(uncertainty)
        self._put(standard, {name: np.sqrt(inherited[name] + added[name]) for name in self.names})

    def put_shares(self, uncertainty: Uncertainty, shares: dict[str, Columns]) -> None:
        """Put each cause's share of the variance at the outside states into `shares`. Extrapolation is one cause."""
        inherited, added = self._variances(uncertainty)
        part = {name: added[name] / np.maximum(inherited[name] + added[name], 1e-300) for name in self.names}
        continued, model = self.continued(uncertainty)
        causes = continued.shares(model, self.states)
        for cause, of_cause in causes.items():
            self._put(shares[cause], {name: of_cause[name] * (1 - part[name]) for name in self.names})
        self._put(shares[EXTRAPOLATION], part)

    def continued(self, uncertainty: Uncertainty) -> tuple[Uncertainty, Model]:
        """The uncertainty and the model that are valid at these states."""
        return replace(uncertainty, rivals=tuple(map(self._continued, uncertainty.rivals))), self._continued(self.model)

    def added_variances(self, uncertainty: Uncertainty) -> Columns:
        """The variance that extrapolation adds to each column, at the states outside the range."""
        return self._variances(uncertainty)[1]

    def _variances(self, uncertainty: Uncertainty) -> tuple[Columns, Columns]:
        """What the set's own uncertainty becomes, and what is added. The sum is never less than at the edge."""
        continued, model = self.continued(uncertainty)
        inherited = continued.standard(model, self.states)
        # The U95 of an apparent molar property falls as the molality rises, which must not go on beyond the data.
        z = edge_composition(self.limits, self.states.z) if self.limits.molalities else self.states.z
        at_edge = uncertainty.standard(self.model, States(*edge_state(self.limits, *self.states), z))
        variances = {name: inherited[name] ** 2 for name in self.names}
        return variances, {
            name: self.doubts[name] ** 2 + np.maximum(at_edge[name] ** 2 - variances[name], 0) for name in self.names
        }

    def _put(self, columns: Columns, outside: Columns) -> None:
        for name in self.names:
            columns[name] = columns[name].copy()
            columns[name][self.rows] = np.where(self.usable[name], outside[name], np.nan)

    def _continued(self, model: Model) -> Model:
        return ContinuedModel(model.equation, model.coefficients, model.constants, self.limits)
