"""Some columns of a set at some states: their values, their uncertainty, and its causes."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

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


class Evaluation:
    """A column with a range of its own is NaN where it cannot be given. Any other column refuses such a state.

    If `strict`, every column refuses it. `inside` marks the states that are in the range of all the columns.
    """

    def __init__(
        self,
        coefficient_set: "CoefficientSet",
        names: Sequence[str],
        states: States,
        *,
        extrapolate: bool,
        strict: bool = False,
    ) -> None:
        self.coefficient_set = coefficient_set
        self.names = names
        self.states = states
        self.extrapolate = extrapolate
        self.notes: list[str] = []
        refusals = Refusals(coefficient_set.ref, coefficient_set.mixture, coefficient_set.provenance.notes)
        needed = based_on(names)
        narrow = {name: limits for name, limits in coefficient_set.range.by_column.items() if name in needed}
        shared = [name for name in needed if name not in narrow]
        self.inside = np.ones(len(states.T), bool)
        if shared or not strict:
            self.inside &= refusals.check_states(states, coefficient_set.range, extrapolate)
        for name, limits in narrow.items() if strict else ():
            self.inside &= refusals.of_column(name).check_states(states, limits, extrapolate)
        groups = [(coefficient_set.range, shared)] if not self.inside.all() and bool(shared) else []
        covered = {name: limits.contains(*states) for name, limits in narrow.items()}
        groups += [(narrow[name], [name]) for name, rows in covered.items() if not rows.all()]
        self.inside = np.all([self.inside, *covered.values()], axis=0)
        self._outside = [Extrapolation(coefficient_set.model, *group, states) for group in groups if extrapolate]
        self._outside = [outside for outside in self._outside if outside.rows.any()]

        stored = (
            {needed[0]: coefficient_set.model.column(needed[0], states)}
            if len(needed) == 1
            else coefficient_set.model.evaluate(states)
        )
        for outside in self._outside:
            refusals.check_values(outside, [name for name in outside.names if strict or name in shared])
            outside.put_values(stored)
        if not extrapolate:
            stored |= {name: np.where(rows, stored[name], np.nan) for name, rows in covered.items()}
        self._derivation = self._derived([name for name in names if name in FORMULAS], stored)
        self.values = {name: (stored | self._derivation.values)[name] for name in names}

    def standard(self, uncertainty: Uncertainty) -> Columns:
        """The standard uncertainty of each column."""
        standard = uncertainty.standard(self.coefficient_set.model, self.states) if self._has_own else {}
        for outside in self._outside if self._has_own else ():
            outside.put_uncertainty(uncertainty, standard)
        budget = self._derivation.budget(uncertainty, self._outside)
        standard |= {name: np.sqrt(self._total(budget, name)) for name in self._derivation.names}
        return {name: np.where(np.isnan(values), np.nan, standard[name]) for name, values in self.values.items()}

    def shares(self, uncertainty: Uncertainty) -> dict[str, Columns]:
        """For each cause and column, its part of the variance."""
        shares = uncertainty.shares(self.coefficient_set.model, self.states)
        zero = np.zeros(len(self.states.T))
        if self.extrapolate:
            shares[EXTRAPOLATION] = dict.fromkeys(self.coefficient_set.columns, zero)
        for outside in self._outside:
            outside.put_shares(uncertainty, shares)
        budget = self._derivation.budget(uncertainty, self._outside)
        for name in self._derivation.names:
            total = np.maximum(self._total(budget, name), 1e-300)
            for cause, of_cause in shares.items():
                of_cause[name] = (budget[cause][name] if cause in budget else zero) / total
        return shares

    @cached_property
    def _has_own(self) -> bool:
        return any(name not in FORMULAS for name in self.names)

    def _total(self, budget: dict[str, Columns], name: str) -> Array:
        return sum((of_cause[name] for of_cause in budget.values()), np.zeros(len(self.states.T)))

    def _derived(self, names: list[str], known: Columns) -> Derivation:
        for name in names:
            if FORMULAS[name].needs_slopes and self._outside:
                raise OutOfRangeError(
                    f"{name} is not extrapolated, as it depends on third derivatives. Leave out the column, or "
                    f"{self.coefficient_set.describe_state(self.states.take(~self.inside))}, "
                    "which is outside the range."
                )
        if any(MOLAR_MASS in FORMULAS[name].arguments for name in names):
            masses, self.notes = molar_masses(self.coefficient_set, self.states)
            known = known | {MOLAR_MASS: masses}
        return Derivation(names, self.coefficient_set.model, self.states, known)
