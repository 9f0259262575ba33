"""The function that is fitted to a mixture: its terms, its values at some states, and its tables in a set.

    Q(T, p, z) = sum of a[i, j, k] T_i(t) T_j(q) f_k(z)

Under pressure Q is the specific volume of a Gibbs function. On an isobar it is the volume, the sound speed or cp.
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from sonotherm.fitting.observations import Observations
from sonotherm.fitting.smooth_fit import Design, LinearDesign
from sonotherm.methods.gibbs.design import LEAST_RATIO, Cell, Terms, continued_log
from sonotherm.methods.isobar.pressure import factor_of
from sonotherm.methods.mixture.basis import Basis, Members
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.equations.chebyshev import chebyshev_rows
from sonotherm.models.equations.joint import scaled_log
from sonotherm.models.equations.mixture_properties import molar_masses
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.model import States
from sonotherm.models.provenance import Entry

# The first letter of the tables of each property that a mixture has on an isobar.
STEMS = {col.DENSITY: "v", col.SOUND: "w", col.CP: "c"}
# The highest i + j of a component, and of an excess. The latter falls by one for every two orders in composition.
_HIGHEST_SUM, _HIGHEST_SUM_OF_EXCESS, _LEAST_SUM_OF_EXCESS = 10, 6, 2
# Of the cp of a Gibbs function: the highest order in T of a component and of an excess, and that in composition.
_HIGHEST_OF_CP, _HIGHEST_OF_EXCESS_CP, _HIGHEST_OF_CP_IN_X = 7, 2, 7


@dataclass(frozen=True, eq=False, kw_only=True)
class MixtureTerms(Terms):
    """`column` is the property that Q stands for. `volume` has the orders of Q, whichever it is."""

    column: str
    basis: Basis

    @classmethod
    def of(cls, column: str, basis: Basis, constants: Entry, highest_in_T: int, with_cp: bool = False) -> Self:
        """The terms up to an order in T. They depend on the pressure if the `constants` have a B."""
        main = []
        cp = []
        for k, (members, order) in enumerate(basis.rows):
            is_excess = len(members) > 1
            of_excess = max(_HIGHEST_SUM_OF_EXCESS - (order + 1) // 2, _LEAST_SUM_OF_EXCESS)
            highest = of_excess if is_excess else _HIGHEST_SUM
            orders = np.ndindex(min(highest, highest_in_T) + 1, highest + 1 if "B" in constants else 1)
            main += [(i, j, k) for i, j in orders if i + j <= highest]
            if with_cp and order <= _HIGHEST_OF_CP_IN_X:
                highest = _HIGHEST_OF_EXCESS_CP if is_excess else _HIGHEST_OF_CP
                cp += [(i, k) for i in range(min(highest, highest_in_T) + 1)]
        of_cp = np.reshape(cp, (-1, 2)).astype(int).T
        return cls(constants | basis.constants, np.transpose(main), of_cp, basis.factors, column=column, basis=basis)

    @property
    def is_under_pressure(self) -> bool:
        """Whether Q is the volume of a Gibbs function, and not a property on one isobar."""
        return "B" in self.constants

    def matrix(self, states: States, of_excess: bool = False) -> Array:
        """What each coefficient (down) adds to Q at each state (across), or to the molar excess volume in cm3/mol."""
        constants = self.constants
        i, j, k = self.volume
        in_T = chebyshev_rows(scaled_T(constants, states.T), max(i.max() + 1, 3))
        factors = self.basis.factors(states)
        if of_excess:
            factors = factors * self.basis.is_excess[:, None] * 1000 * (states.z @ molar_masses(constants))
        matrix = np.zeros((self.count, len(states.T)))
        matrix[: len(i)] = in_T[i] * factors[k]
        if self.is_under_pressure:
            q = scaled_log(constants, states.p + np.array(constants["B"]) @ in_T[:3])
            matrix[: len(i)] *= chebyshev_rows(q, j.max() + 1)[j]
        elif not of_excess:
            matrix *= factor_of(constants, self.column, states.T, states.p) ** _power(self.column)
        return matrix

    def design_of(self, data: Observations) -> Design:
        """The `Design` that compares the function with measured values.

        An excess volume and its errors are shares of the molar volume.
        """
        if data.column == col.EXCESS_VOLUME:
            assert data.signed is not None
            return LinearDesign(self.matrix(data.states, of_excess=True).T / data.y[:, None], data.signed / data.y)
        return self.design(data.column, data.states, data.y) if data.column == self.column else super().design_of(data)

    def design(self, column: str, states: States, values: Array) -> Design:
        if column != self.column:
            return super().design(column, states, values)
        power = _power(column)
        return _Power(self.matrix(states).T / values[:, None] ** power, power)

    def cells(self, position: int) -> list[Cell]:
        """Where the coefficient at this position of the vector is stored in a set.

        A factor is a sum of rows of the tables, so one coefficient may be stored in several.
        """
        if position < self.first_cp:
            i, j, k = self.volume[:, position]
            stem, n = self.basis.stem, (i + j) * (i + j + 1) // 2 + j if self.is_under_pressure else i
        else:
            stem, (n, k) = "c", self.cp[:, position - self.first_cp]
        rows = zip(self.basis.rows, self.basis.in_rows[k], strict=True)
        return [Cell(_table_name(stem, members), (order, n), weight) for (members, order), weight in rows if weight]


def _power(column: str) -> int:
    """Q is this power of the property."""
    return -1 if column == col.DENSITY else 1


def _table_name(stem: str, members: Members) -> str:
    return "_".join([stem, *(str(member + 1) for member in members)])


@dataclass(frozen=True, eq=False)
class _Power:
    """`matrix` times the coefficients is (calculated/measured)^power."""

    matrix: Array
    power: int

    def residual(self, vector: Array) -> Array:
        return continued_log(self.matrix @ vector) / -self.power

    def jacobian(self, vector: Array, active: Array) -> Array:
        ratio = np.maximum(self.matrix @ vector, LEAST_RATIO)
        return np.asarray(self.matrix[:, active] / (self.power * ratio)[:, None])
