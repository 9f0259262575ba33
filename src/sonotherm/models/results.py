"""Some columns of a set at some states: their values, their uncertainty, and its causes."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from sonotherm import columns as col
from sonotherm.errors import OutOfRangeError
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.derived.evaluation import Derivation
from sonotherm.models.derived.formulas import FORMULAS, MOLAR_MASS, based_on
from sonotherm.models.derived.molar_mass import molar_masses
from sonotherm.models.extrapolation.evaluation import EXTRAPOLATION, Extrapolation
from sonotherm.models.model import States
from sonotherm.models.refusals import Refusals
from sonotherm.models.uncertainty import Uncertainty

if TYPE_CHECKING:
    from sonotherm.models.coefficient_set import CoefficientSet


class Results:
    """A column with a range of its own is NaN where it cannot be given. Any other column refuses such a state.

    If `strict`, every column refuses it. `inside` marks the states that are in the range of all the columns.
    """

    def __init__(
        self, one: "CoefficientSet", names: Sequence[str], states: States, *, extrapolate: bool, strict: bool = False
    ) -> None:
        self.one, self.names, self.states, self.extrapolate = one, names, states, extrapolate
        self.notes: list[str] = []
        refusals, needed = Refusals(one.ref, one.components), based_on(names)
        narrow = {name: own for name, own in one.range.by_column.items() if name in needed}
        shared = [name for name in needed if name not in narrow]
        self.inside = np.ones(len(states.T), bool)
        if shared or not strict:
            self.inside &= refusals.check_states(states, one.range, extrapolate)
        for name, limits in narrow.items() if strict else ():
            of_column = Refusals(f"{one.ref} (for {col.label(name)})", one.components)
            self.inside &= of_column.check_states(states, limits, extrapolate)
        groups = [(one.range, shared)] * (not self.inside.all() and bool(shared))
        covered = {name: own.contains(*states) for name, own in narrow.items()}
        groups += [(narrow[name], [name]) for name, rows in covered.items() if not rows.all()]
        self.inside = np.all([self.inside, *covered.values()], axis=0)
        self._outside = [Extrapolation(one.model, *group, states) for group in groups if extrapolate]
        self._outside = [outside for outside in self._outside if outside.rows.any()]

        own = {needed[0]: one.model.column(needed[0], states)} if len(needed) == 1 else one.model.evaluate(states)
        for outside in self._outside:
            refusals.check_values(outside, [name for name in outside.names if strict or name in shared])
            outside.put_values(own)
        if not extrapolate:
            own |= {name: np.where(rows, own[name], np.nan) for name, rows in covered.items()}
        self._derivation = self._derived([name for name in names if name in FORMULAS], own)
        self.values = {name: (own | self._derivation.values)[name] for name in names}

    def standard(self, uncertainty: Uncertainty) -> Columns:
        """The standard uncertainty of each column."""
        found = uncertainty.standard(self.one.model, self.states) if self._has_own else {}
        for outside in self._outside if self._has_own else ():
            outside.put_uncertainty(uncertainty, found)
        budget = self._derivation.budget(uncertainty, self._outside)
        found |= {name: np.sqrt(self._total(budget, name)) for name in self._derivation.names}
        return {name: np.where(np.isnan(values), np.nan, found[name]) for name, values in self.values.items()}

    def shares(self, uncertainty: Uncertainty) -> dict[str, Columns]:
        """For each cause and column, its part of the variance."""
        shares, zero = uncertainty.shares(self.one.model, self.states), np.zeros(len(self.states.T))
        if self.extrapolate:
            shares[EXTRAPOLATION] = dict.fromkeys(self.one.columns, zero)
        for outside in self._outside:
            outside.put_shares(uncertainty, shares)
        budget = self._derivation.budget(uncertainty, self._outside)
        for name in self._derivation.names:
            total = np.maximum(self._total(budget, name), 1e-300)
            for cause, own in shares.items():
                own[name] = (budget[cause][name] if cause in budget else zero) / total
        return shares

    @cached_property
    def _has_own(self) -> bool:
        return any(name not in FORMULAS for name in self.names)

    def _total(self, budget: dict[str, Columns], name: str) -> Array:
        return sum((own[name] for own in budget.values()), np.zeros(len(self.states.T)))

    def _derived(self, names: list[str], known: Columns) -> Derivation:
        for name in names:
            if FORMULAS[name].needs_slopes and self._outside:
                raise OutOfRangeError(
                    f"{name} is not extrapolated, as it depends on third derivatives. Leave out the column, or "
                    f"{self.one.describe_state(self.states.take(~self.inside))}, which is outside the range."
                )
        if any(MOLAR_MASS in FORMULAS[name].arguments for name in names):
            masses, self.notes = molar_masses(self.one, self.states)
            known = known | {MOLAR_MASS: masses}
        return Derivation(names, self.one.model, self.states, known)
