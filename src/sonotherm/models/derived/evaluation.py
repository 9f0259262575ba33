"""The values of derived columns, and their uncertainty.

Each cause of uncertainty moves all of a set's columns at once. These moves are combined before they are squared,
which keeps the correlations between the columns.
"""

from collections.abc import Callable, Sequence
from functools import partial

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.derived.formulas import FORMULAS, SOUND_BY_P, SOUND_BY_T
from sonotherm.models.extrapolation.evaluation import EXTRAPOLATION, Extrapolation
from sonotherm.models.model import Model, States
from sonotherm.models.uncertainty import LACK_OF_FIT, Uncertainty

# Central differences, in K and MPa. With these steps, truncation and rounding both stay near 1e-8 of a slope.
SLOPE_STEPS = {SOUND_BY_T: (0.01, 0.0), SOUND_BY_P: (0.0, 0.01)}
_COMPLEX_STEP = 1e-30
_BLOCK = 4096


class Derivation:
    """`known` has the set's own columns at the states, and the molar mass where a formula needs it."""

    def __init__(self, names: Sequence[str], model: Model, states: States, known: Columns) -> None:
        self.names = names
        self.model = model
        self.states = states
        self.known = {col.T: states.T, col.P: states.p, **known}
        self.needs_slopes = any(FORMULAS[name].needs_slopes for name in names)
        if self.needs_slopes:
            slopes = _slopes(lambda at: {"": model.column(col.SOUND, at)}, states)
            self.known |= {name: by_shift[""] for name, by_shift in slopes.items()}
        self.values = {name: self._value(name, self.known) for name in names}

    def budget(self, uncertainty: Uncertainty, extrapolations: Sequence[Extrapolation]) -> dict[str, Columns]:
        """For each cause and column, the variance at each state."""
        if not self.names:
            return {}
        gradients = {name: self._gradient(name) for name in self.names}
        variances: dict[str, Columns] = {}
        self._put(variances, gradients, np.arange(len(self.states.T)), uncertainty, self.model)
        added = {name: np.zeros(len(self.states.T)) for name in self.names}
        for outside in extrapolations:
            moved = {name: gradient for name, gradient in gradients.items() if gradient.keys() & set(outside.names)}
            if not moved:
                continue
            self._put(variances, moved, np.flatnonzero(outside.rows), *outside.continued(uncertainty))
            # How the errors of extrapolation are correlated is not known, so they are taken to add up.
            for source, variance in outside.added_variances(uncertainty).items():
                for name, gradient in moved.items():
                    if source in gradient:
                        added[name][outside.rows] += np.abs(gradient[source][outside.rows]) * np.sqrt(variance)
        if extrapolations:
            variances[EXTRAPOLATION] = {name: values**2 for name, values in added.items()}
        return variances

    def _put(
        self,
        variances: dict[str, Columns],
        gradients: dict[str, Columns],
        rows: Array,
        uncertainty: Uncertainty,
        model: Model,
    ) -> None:
        for start in range(0, len(rows), _BLOCK):
            part = rows[start : start + _BLOCK]
            for cause, changes in self._deviations(uncertainty, model, self.states.take(part)).items():
                of_cause = variances.setdefault(cause, {name: np.zeros(len(self.states.T)) for name in self.names})
                for name, gradient in gradients.items():
                    moves = [gradient[source][part] * changes[source] for source in gradient if source in changes]
                    of_cause[name][part] = np.sum(np.sum(moves, axis=0) ** 2, axis=0)

    def _deviations(self, uncertainty: Uncertainty, model: Model, states: States) -> dict[str, Columns]:
        at = partial(_aligned_deviations, uncertainty, model)
        by_cause = at(states)
        if self.needs_slopes:
            slopes = _slopes(
                lambda shifted: {cause: changes[col.SOUND] for cause, changes in at(shifted).items()}, states
            )
            by_cause = {
                cause: changes | {name: slopes[name][cause] for name in slopes} for cause, changes in by_cause.items()
            }
        return by_cause

    def _gradient(self, name: str) -> Columns:
        return {
            source: self._value(name, self.known | {source: self.known[source] + 1j * _COMPLEX_STEP}).imag
            / _COMPLEX_STEP
            for source in FORMULAS[name].uncertain
        }

    @staticmethod
    def _value(name: str, known: Columns) -> Array:
        with np.errstate(all="ignore"):
            return FORMULAS[name].function(*(known[argument] for argument in FORMULAS[name].arguments))


def _slopes(evaluate: Callable[[States], Columns], states: States) -> dict[str, Columns]:
    slopes = {}
    for name, (dT, dp) in SLOPE_STEPS.items():
        below, above = (evaluate(States(states.T + sign * dT, states.p + sign * dp, states.z)) for sign in (-1, 1))
        slopes[name] = {key: (above[key] - below[key]) / (2 * (dT + dp)) for key in above}
    return slopes


def _aligned_deviations(uncertainty: Uncertainty, model: Model, states: States) -> dict[str, Columns]:
    """`deviations`, with row k of every column from the same error. A column's own lack of fit is one more row."""
    values = model.evaluate(states)
    causes = {}
    for cause, by_column in uncertainty.deviations(model, states).items():
        count = max(map(len, by_column.values()), default=0)
        causes[cause] = {name: np.zeros((count, len(states.T))) for name in values}
        for name, changes in by_column.items():
            causes[cause][name][: len(changes)] = changes
    if lack := uncertainty.lack_of_fit(values):
        shared = causes.get(LACK_OF_FIT, {})
        causes[LACK_OF_FIT] = {
            name: np.vstack(
                [*shared.get(name, []), *(np.sqrt(variance) * (of == name) for of, variance in lack.items())]
            )
            for name in values
        }
    return causes
