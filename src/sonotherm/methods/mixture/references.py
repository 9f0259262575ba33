"""The values of a component's set that stand for it in a mixture, with their errors."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States


@dataclass(frozen=True, eq=False)
class ReferenceValues:
    """Values of a component's set that the mixture's function must meet; or only their slope, beside measured rows."""

    parent: CoefficientSet
    column: str
    states: States
    is_slope_only: bool = False

    @cached_property
    def values(self) -> Array:
        """The set's values of the `column` at the `states`."""
        return self.parent.model.column(self.column, self.states)

    @cached_property
    def errors(self) -> dict[str, Array]:
        """For each cause, the relative change of the values (across) by each error of the set (down)."""
        assert self.parent.uncertainty
        deviations = self.parent.uncertainty.deviations(self.parent.model, self.states)
        return {cause: self._relative(rows[self.column]) for cause, rows in deviations.items() if self.column in rows}

    @cached_property
    def lack_of_fit(self) -> Array:
        """The same for the set's lack of fit in this property alone. It has one row, or none."""
        assert self.parent.uncertainty
        variances = self.parent.uncertainty.lack_of_fit({self.column: self.values})
        return self._relative(np.sqrt(np.reshape(list(variances.values()), (-1, len(self.values)))))

    def _relative(self, changes: Array) -> Array:
        return centred(changes / self.values) if self.is_slope_only else changes / self.values


def centred(rows: Array) -> Array:
    """Each row less its mean."""
    return np.asarray(rows - rows.mean(axis=-1, keepdims=True))
