"""The function that is fitted to a mixture: its terms, its values at some states, and its tables in a set.

    Q(T, p, z) = sum of a[i, j, k] T_i(t) T_j(q) f_k(z)

Under pressure Q is the specific volume of a Gibbs function. On an isobar it is the volume, the sound speed or cp.
In an excess under pressure, the shapes of `excess.py` take the place of T_i(t) T_j(q).
"""

from dataclasses import dataclass
from typing import Self

import numpy as np

from sonotherm.fitting.observations import Observations
from sonotherm.fitting.smooth_fit import Design, LinearDesign
from sonotherm.methods.gibbs.design import LEAST_RATIO, Cell, Terms, continued_log, derivatives_of_terms
from sonotherm.methods.isobar.pressure import factor_of
from sonotherm.methods.mixture.basis import MANY_COMPONENTS, VERY_MANY_COMPONENTS, Basis, Members
from sonotherm.methods.mixture.excess import (
    CONSTANT,
    HIGHEST_SUM,
    OWN_SLOPE,
    PLANE,
    ExcessShapes,
    plane_terms,
    scaled_states,
)
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.equations.chebyshev import chebyshev_rows
from sonotherm.models.equations.mixture_properties import molar_masses
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.model import States
from sonotherm.models.provenance import Entry

# The highest i + j of an excess. It falls by one for every two orders in composition.
_HIGHEST_SUM_OF_EXCESS, _LEAST_SUM_OF_EXCESS = 6, 2
# Among many components: the highest sums of a component, of an excess, and of the terms that an excess is stored in.
_HIGHEST_SUMS_OF_MANY = (7, 1, 3)
# Of the cp of a Gibbs function: the highest order in T of a component and of an excess, and that in composition.
_HIGHEST_OF_CP, _HIGHEST_OF_EXCESS_CP, _HIGHEST_OF_CP_IN_X = 7, 2, 7


@dataclass(frozen=True, eq=False, kw_only=True)
class MixtureTerms(Terms):
    """`column` is the property that Q stands for. `volume` has the orders of Q, whichever it is.

    `shapes` has the function of T and p that belongs to each of its coefficients (down), as a sum of those of `PLANE`.
    """

    column: str
    basis: Basis
    shapes: Array

    @classmethod
    def on_isobar(cls, column: str, basis: Basis, scales: Entry, highest_in_T: int) -> Self:
        """The terms of one property, up to an order in T."""
        main = [(i, 0, k) for k in range(len(basis.rows)) for i in range(min(_highest(basis, k)[0], highest_in_T) + 1)]
        shapes = plain_shapes([term[:2] for term in main])
        volume, cp = np.transpose(main), np.empty((2, 0), int)
        return cls(scales | basis.constants, volume, cp, basis.factors, column=column, basis=basis, shapes=shapes)

    @classmethod
    def under_pressure(cls, basis: Basis, excess: ExcessShapes, highest_in_T: int, with_cp: bool) -> Self:
        """The terms of a Gibbs function, up to an order in T."""
        main = []
        shapes = []
        cp = []
        for k, (members, order) in enumerate(basis.rows):
            highest, stored = _highest(basis, k)
            orders = [(i, j) for i in range(min(highest, highest_in_T) + 1) for j in range(highest - i + 1)]
            orders += [(0, CONSTANT)] * (len(members) > 1)
            if len(members) == 2 and order == 0 and basis.has_pure_components:
                orders += [(0, shape) for shape in (OWN_SLOPE, *excess.of_pairs.get(members, ()))]
            main += [(i, j, k) for i, j in orders]
            kept = (PLANE.sum(axis=0) <= stored) & (PLANE[0] <= highest_in_T)
            shapes.append(excess.in_plane(members, orders, kept) if len(members) > 1 else plain_shapes(orders))
            if with_cp and order <= _HIGHEST_OF_CP_IN_X:
                of_cp = _HIGHEST_OF_EXCESS_CP if len(members) > 1 else _HIGHEST_OF_CP
                cp += [(i, k) for i in range(min(of_cp, highest, highest_in_T) + 1)]
        tables = excess.constants | basis.constants, np.transpose(main), np.reshape(cp, (-1, 2)).astype(int).T
        return cls(*tables, basis.factors, column=col.DENSITY, basis=basis, shapes=np.vstack(shapes))

    @property
    def is_under_pressure(self) -> bool:
        """Whether Q is the volume of a Gibbs function, and not a property on one isobar."""
        return "B" in self.constants

    def matrix(self, states: States, of_excess: bool = False) -> Array:
        """What each coefficient (down) adds to Q at each state (across), or to the molar excess volume in cm3/mol."""
        factors = self.factors(states)
        in_state = self.in_state(states)
        if of_excess:
            factors = factors * self.basis.is_excess[:, None] * 1000 * (states.z @ molar_masses(self.constants))
        elif not self.is_under_pressure:
            in_state *= factor_of(self.constants, self.column, *states[:2]) ** _power(self.column)
        matrix = np.zeros((self.count, len(states.T)))
        matrix[: self.first_cp] = in_state * factors[self.volume[2]]
        return matrix

    def in_state(self, states: States) -> Array:
        """The function of T and p that belongs to each coefficient of Q (down), at each state (across)."""
        if self.is_under_pressure:
            return np.asarray(self.shapes @ plane_terms(*scaled_states(self.constants, states)))
        in_T = chebyshev_rows(scaled_T(self.constants, states.T), max(self.volume[0].max() + 1, 2))
        return np.asarray(in_T[self.volume[0]])

    def of_volume(self, states: States, derivatives: tuple[str, ...]) -> dict[str, Array]:
        used = self.shapes.any(axis=0)
        plain = derivatives_of_terms(self.constants, PLANE[:, used], states, derivatives)
        return {name: self.shapes[:, used] @ matrix for name, matrix in plain.items()}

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
        if position >= self.first_cp:
            stem, (i, k) = "c", self.cp[:, position - self.first_cp]
            parts = {i: 1.0}
        else:
            stem, (i, _, k), shape = self.basis.stem, self.volume[:, position], self.shapes[position]
            parts = {n: shape[n] for n in np.flatnonzero(shape)} if self.is_under_pressure else {i: 1.0}
        in_rows = self.basis.in_rows[k]
        return [
            Cell(_table_name(stem, self.basis.rows[row][0]), (self.basis.rows[row][1], n), in_rows[row] * weight)
            for row in np.flatnonzero(in_rows)
            for n, weight in parts.items()
        ]


def _highest(basis: Basis, k: int) -> tuple[int, int]:
    """The highest i + j of factor k, and that of the terms in which it is stored."""
    members, order = basis.rows[k]
    if len(members) == 1:
        return (HIGHEST_SUM,) * 2 if basis.size < VERY_MANY_COMPONENTS else (_HIGHEST_SUMS_OF_MANY[0],) * 2
    if basis.size >= MANY_COMPONENTS:
        return _HIGHEST_SUMS_OF_MANY[1] + (basis.counts[members] > 1), _HIGHEST_SUMS_OF_MANY[2]
    return (max(_HIGHEST_SUM_OF_EXCESS - (order + 1) // 2, _LEAST_SUM_OF_EXCESS),) * 2


def plain_shapes(orders: list[tuple[int, int]]) -> Array:
    """The `shapes` of coefficients that each belong to one term T_i(t) T_j(q), given their orders i and j."""
    return 1.0 * (np.array(orders)[:, :, None] == PLANE).all(axis=1)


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
