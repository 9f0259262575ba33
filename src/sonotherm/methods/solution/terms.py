"""The function that is fitted to a solution: the solvent, and for each solute its mass fraction times a series.

`models/equations/molality.py` has the function. A solute that is known as a pure liquid has one more factor, which is
1 for that liquid and 0 for every solution.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from typing import NamedTuple, Self

import numpy as np

from sonotherm.fitting.observations import Observations
from sonotherm.fitting.smooth_fit import Design, LinearDesign
from sonotherm.methods.mixture.basis import Basis, Members
from sonotherm.methods.mixture.excess import HIGHEST_SUM
from sonotherm.methods.mixture.terms import MixtureTerms, plain_shapes
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.equations.composition import shares
from sonotherm.models.equations.mixture_properties import molar_masses
from sonotherm.models.equations.molality import ORDERS_OF_PAIR, molalities, molality_terms, solute_terms, solutes_of
from sonotherm.models.model import States
from sonotherm.models.provenance import Entry

# The highest sum of the orders in T and p of a solute's limit. It falls by one for each order in the molalities.
_HIGHEST_SUM_OF_SOLUTE, _LEAST_SUM_OF_SOLUTE = 6, 1
# The highest order in T of the cp of a Gibbs function: for a pure liquid, and for a solute.
_HIGHEST_OF_CP, _HIGHEST_OF_SOLUTE_CP = 7, 3


class Kind(NamedTuple):
    """`name` is `pure`, `slope`, `transfer`, `slope of transfer`, or one of `solute_terms`.

    The orders count from the first term of that name: in the solute's own molality, and in that of an earlier solute.
    """

    name: str
    in_solute: int = 0
    in_solvent: int = 0

    @property
    def order(self) -> int:
        """The order in all the molalities."""
        first = {"pure": 0, "limit": 0, "slope of transfer": 2}.get(self.name, 1)
        return first + self.in_solute + self.in_solvent


@dataclass(frozen=True, eq=False)
class SolutionBasis(Basis):
    """The factors of a solution. Each is one row of a table."""

    @classmethod
    def of_solution(cls, stem: str, constants: Entry, pure_solutes: list[int], has_solutions: bool) -> "SolutionBasis":
        """The basis with the solutes that are known as pure liquids. Unless it `has_solutions`, it has only those."""
        solvent, solutes = constants["solvent"] - 1, solutes_of(constants)
        counts: dict[Members, int] = {(i,): 1 for i in (solvent, *pure_solutes)}
        if has_solutions:
            counts |= {(solvent, a): len(_names_of_terms(constants, a)) for a in solutes}
            counts |= {(solvent, b, a): int(np.prod(ORDERS_OF_PAIR)) for b, a in combinations(solutes, 2)}
        return cls(stem, constants, counts, 1.0)

    @property
    def size(self) -> int:
        return len(self.constants["components"])

    @property
    def has_pure_components(self) -> bool:
        return all((i,) in self.counts for i in range(self.size))

    @cached_property
    def in_rows(self) -> Array:
        return np.eye(len(self.rows))

    @cached_property
    def kinds(self) -> list[Kind]:
        """What each factor stands for."""
        kinds = []
        for members, row in self.rows:
            if len(members) == 1:
                kinds.append(Kind("pure"))
            elif len(members) == 2:
                name = _names_of_terms(self.constants, members[1])[row]
                power = name.removeprefix("power ")
                kinds.append(Kind("slope", int(power) - 1) if power.isdigit() else Kind(name))
            else:
                in_solute, in_solvent = divmod(row, ORDERS_OF_PAIR[1])
                kinds.append(Kind("slope of transfer" if in_solute else "transfer", max(in_solute - 1, 0), in_solvent))
        return kinds

    def factors(self, states: States) -> Array:
        u = shares(self.constants, self.stem, states.z)
        solvent = self.constants["solvent"] - 1
        has_solvent = u[solvent] > 0
        of_solvent = 1.0 * has_solvent if self.stem == "w" else u[solvent]
        weights = [of_solvent if members == (solvent,) else u[members[-1]] for members, _ in self.rows]
        return np.asarray(np.array(weights) * self._terms(states, has_solvent))

    def apparent_factors(self, states: States) -> Array:
        """What each factor (down) adds to the last solute's apparent molar volume in cm3/mol, at each state."""
        solute = solutes_of(self.constants)[-1]
        is_of_solute = [len(members) > 1 and members[-1] == solute for members, _ in self.rows]
        terms = self._terms(states, np.full(len(states.T), True))
        return np.asarray(1000 * molar_masses(self.constants)[solute] * np.array(is_of_solute)[:, None] * terms)

    def _terms(self, states: States, has_solvent: Array) -> Array:
        solvent = self.constants["solvent"] - 1
        m = molalities(self.constants, states.z)
        tables = [
            has_solvent * molality_terms(self.constants, list(members), count, m)
            if len(members) > 1
            else has_solvent == (members[0] == solvent)
            for members, count in self.counts.items()
        ]
        return np.vstack(tables)


@dataclass(frozen=True, eq=False, kw_only=True)
class SolutionTerms(MixtureTerms):
    """The terms of one property on an isobar, or of a Gibbs function if the constants have a B."""

    basis: SolutionBasis

    @classmethod
    def of(cls, column: str, basis: SolutionBasis, variables: Entry, highest_in_T: list[int], with_cp: bool) -> Self:
        """The terms up to an order in T for each factor. `variables` are the constants of t, and of any q."""
        main = []
        cp = []
        for k, (kind, in_T) in enumerate(zip(basis.kinds, highest_in_T, strict=True)):
            is_pure = kind.name == "pure"
            highest = HIGHEST_SUM if is_pure else max(_HIGHEST_SUM_OF_SOLUTE - kind.order, _LEAST_SUM_OF_SOLUTE)
            for i in range(min(highest, in_T) + 1):
                main += [(i, j, k) for j in range(highest - i + 1 if "B" in variables else 1)]
                if with_cp and i <= (_HIGHEST_OF_CP if is_pure else _HIGHEST_OF_SOLUTE_CP):
                    cp.append((i, k))
        tables = variables | basis.constants, np.transpose(main), np.reshape(cp, (-1, 2)).astype(int).T
        return cls(*tables, basis.factors, column=column, basis=basis, shapes=plain_shapes([one[:2] for one in main]))

    def apparent_matrix(self, states: States) -> Array:
        """What each coefficient (down) adds to the apparent molar volume in cm3/mol at each state (across)."""
        return replace(self, factors=self.basis.apparent_factors).matrix(states)

    def design_of(self, data: Observations) -> Design:
        if data.column != col.APPARENT_VOLUME:
            return super().design_of(data)
        assert data.signed is not None
        return LinearDesign(self.apparent_matrix(data.states).T / data.y[:, None], data.signed / data.y)


def _names_of_terms(constants: Entry, solute: int) -> list[str]:
    return list(solute_terms(constants, solute, dict.fromkeys(solutes_of(constants), np.zeros(1))))
