"""The solvents, isotherms and pressures at which a solution is shown, and its measured points."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.compositions import holds
from sonotherm.models.limiting import limits, with_limits, with_molality
from sonotherm.models.model import States
from sonotherm.output.report import levels
from sonotherm.output.report.solution.apparent import apparent_points
from sonotherm.output.report.solution.samples import measured_samples, solvent_states, states_of

_MOST_SOLVENTS, _MOST_ISOTHERMS, _MOST_PRESSURES = 8, 12, 3


@dataclass(frozen=True, eq=False)
class Solution:
    """A solution's set with the rows of its page. `chosen_T` and `chosen_p` are the authors' own, for the tables."""

    fitted: CoefficientSet
    rows: pd.DataFrame
    chosen_T: list[float]
    chosen_p: list[float]

    @property
    def solute(self) -> str:
        """The name of the solute whose apparent molar properties are given."""
        return self.fitted.solutes[-1]

    @property
    def solvent_name(self) -> str:
        """The solvent with any earlier solutes, such as `water + glucose`."""
        return " + ".join([str(self.fitted.solvent), *self.fitted.solutes[:-1]])

    @property
    def pure_solvent(self) -> Array:
        """The mole fractions of the pure solvent."""
        return np.array([name == self.fitted.solvent for name in self.fitted.components], float)

    @cached_property
    def points(self) -> pd.DataFrame:
        """The apparent molar properties of the measured solutions, from `apparent_points`."""
        return apparent_points(self.fitted, measured_samples(self.fitted, self.rows))

    @cached_property
    def solvents(self) -> dict[int, Array]:
        """The mole fractions of the solvents that the solute was measured in, keyed by their number in `points`."""
        found = {}
        for number, points in self.points.groupby("solvent"):
            z = solvent_states(self.fitted, states_of(self.fitted, points)).z
            found[int(str(number))] = z[np.argsort(z @ self.pure_solvent)[len(z) // 2]]
        return {number: found[number] for number in spread(np.array(list(found)), _MOST_SOLVENTS).tolist()}

    @property
    def has_pure_solvent(self) -> bool:
        """Whether the subject's own folder has the solute in the pure solvent."""
        return any(z.max() == 1 for z in self.solvents.values())

    @cached_property
    def isotherms(self) -> Array:
        """The measured temperatures in K; some of them, if they are many."""
        return spread(np.unique(self.points["isotherm"]), _MOST_ISOTHERMS)

    @cached_property
    def pressures(self) -> Array:
        """The measured pressures in MPa; the lowest, a middle and the highest, if they are many."""
        counts = self.points.groupby("isobar")["level"].nunique()
        # A pressure that only one sample was measured at shows nothing of the molality.
        return spread(counts.index[counts >= min(counts.max(), 2)].to_numpy(float), _MOST_PRESSURES)

    @cached_property
    def limits(self) -> Columns:
        """The table of `limiting.limits` in the pure and in each measured solvent. It is empty if there are none."""
        fitted = self.fitted
        T = np.unique(self.chosen_T or np.clip(self.isotherms, *fitted.range.T_K))
        p = np.unique(self.chosen_p or np.clip(self.pressures, *fitted.range.p_MPa))
        mixed = [z for z in self.solvents.values() if z.max() < 1]
        states = States.joined(levels.grid(T, p).at(z) for z in [self.pure_solvent, *mixed])
        states = states.take(fitted.range.contains(*states))
        if not (with_limits(fitted) and len(states.T)):
            return {}
        return limits(fitted, states.T, states.p, self.earlier_molalities(states.z))

    def round_compositions(self, most: int) -> list[tuple[float, ...]]:
        """At most so many mole fractions for a table: those of round molalities in each solvent."""
        highest = self.fitted.range.molalities[self.solute][1]
        solvents = spread(np.array(list(self.solvents.values()) or [self.pure_solvent]), max(most // 2, 1))
        steps = np.outer(10.0 ** np.arange(-6, 3), [1, 2, 5]).ravel()
        step = steps[highest / steps < max(most // len(solvents), 2)][0]
        m = np.arange(0, highest * (1 + 1e-5), step)
        z = with_molality(self.fitted, np.repeat(solvents, len(m), axis=0), np.tile(m, len(solvents)))
        return list(map(tuple, spread(z[holds(self.fitted.range, z)], most).tolist()))

    def earlier_molalities(self, z: Array) -> Columns:
        """The molalities of the solutes that are part of the solvent, by name, at the mole fractions z."""
        return {name: m for name, m in self.fitted.mixture.molalities(z).items() if name != self.solute}

    @property
    def is_under_pressure(self) -> bool:
        """Whether the set has more than one pressure."""
        return self.fitted.range.p_MPa[0] < self.fitted.range.p_MPa[1]


def spread(values: Array, most: int) -> Array:
    """Return at most so many of the values, evenly spaced and with both ends."""
    return values[np.unique(np.linspace(0, len(values) - 1, most).round().astype(int))] if len(values) else values
