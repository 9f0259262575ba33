"""The factors f_k(z) by which a mixture's function depends on its composition.

`models/equations/composition.py` has a table for each component. The prior is simpler in other terms, so the fit uses
their mean, and the contrast of each with the last. The terms of two and three components are the same in both.
"""

from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.compositions import region_of
from sonotherm.models.equations.composition import composition_terms, shares
from sonotherm.models.model import States
from sonotherm.models.provenance import Entry

Members = tuple[int, ...]
# The first letter of the tables of each property.
STEMS = {col.DENSITY: "v", col.SOUND: "w", col.CP: "c"}
# From the first number of components on, the excess has fewer terms. From the second on, each component has too.
MANY_COMPONENTS, VERY_MANY_COMPONENTS = 5, 9
# By the number of components or blends: the most terms of a pair, and of three.
_MOST_TERMS = {2: (14, 0), 3: (8, 10), 4: (4, 3), **dict.fromkeys(range(MANY_COMPONENTS, VERY_MANY_COMPONENTS), (2, 0))}
# Each pair is a small part of a mixture of many. It has more terms only if it was measured alone, and so have three.
_MOST_TERMS_OF_MANY, _MOST_TERMS_OF_MEASURED = (1, 0), (4, 1)
# Terms that the compositions cannot determine stay in the function, since they are its uncertainty in the gaps.
_OPEN_TERMS = 3


@dataclass(frozen=True, eq=False)
class Basis:
    """`counts` has the number of terms of each table. `width` is the span of mass fraction between the blends."""

    stem: str
    constants: Entry
    counts: dict[Members, int]
    width: float

    @classmethod
    def of_components(cls, stem: str, constants: Entry, z: Array, with_every_pair: bool) -> "Basis":
        """The basis in the pure components, which must be known, for the distinct compositions z."""
        return cls(stem, constants, _counts(z[z.max(axis=1) < 1] > 0, with_every_pair), 1.0)

    @classmethod
    def of_blends(cls, stem: str, constants: Entry, z: Array, all_z: Array) -> "Basis":
        """The basis in blends: the corners of the smallest simplex that holds the distinct compositions z.

        `all_z` also has the compositions that differ only slightly.
        """
        by_mass = shares(constants, stem, all_z).T
        region = region_of(by_mass, len(z) == 1)
        axes = region.axes[: region.dimensions]
        # As the fractions sum to 1, a constant can be written as part of a matrix.
        rising = (axes + (1 - axes @ region.centre)[:, None]) / 2
        rising /= (by_mass @ rising.T).sum(axis=1).max() or 1
        blends = np.vstack([rising, 1 - rising.sum(axis=0)])
        limits = region_of(all_z, len(z) == 1)
        constants = constants | {f"blends_{stem}": blends.round(10).tolist()}
        constants |= {f"centre_{stem}": limits.centre.tolist(), f"axes_{stem}": limits.axes.tolist()}
        return cls(stem, constants, _counts(np.full((len(z), len(blends)), True)), np.ptp(by_mass, axis=0).max())

    @property
    def has_pure_components(self) -> bool:
        """Whether the basis is in the pure components, and not in blends of them."""
        return f"blends_{self.stem}" not in self.constants

    @property
    def size(self) -> int:
        """The number of components or blends."""
        return sum(len(members) == 1 for members in self.counts)

    @cached_property
    def rows(self) -> list[tuple[Members, int]]:
        """The members and the order of each row of the tables. Factor k is of the same kind as row k."""
        return [(members, order) for members, count in self.counts.items() for order in range(count)]

    @cached_property
    def in_rows(self) -> Array:
        """Each factor (down) as a sum of the rows of the tables (across)."""
        count = self.size
        matrix = np.eye(len(self.rows))
        matrix[0, :count] = 1
        matrix[1:count, :count] = np.eye(count)[:-1] - np.eye(count)[-1]
        return matrix

    @cached_property
    def is_excess(self) -> Array:
        """The mask of the factors that belong to the excess: those of two or three members."""
        return np.array([len(members) > 1 for members, _ in self.rows])

    def factors(self, states: States) -> Array:
        """Each factor (down) at each state (across)."""
        u = shares(self.constants, self.stem, states.z)
        terms = [composition_terms(list(members), count, u) for members, count in self.counts.items()]
        return np.asarray(self.in_rows @ np.vstack(terms))


def _counts(present: Array, with_every_pair: bool = False) -> dict[Members, int]:
    """`present` says which components (across) each mixed composition has.

    Components that were never measured together have no terms, and are not in range together, unless `with_every_pair`.
    """
    size = present.shape[1]
    binaries = {tuple(np.flatnonzero(row).tolist()) for row in present if row.sum() == 2}
    counts: dict[Members, int] = {(member,): 1 for member in range(size)}
    for level, together in enumerate((2, 3)):
        for members in combinations(range(size), together):
            pairs = list(combinations(members, 2))
            most = _MOST_TERMS.get(size, _MOST_TERMS_OF_MANY)[level]
            most = max(most, _MOST_TERMS_OF_MEASURED[level] * binaries.issuperset(pairs))
            if most and (with_every_pair or all(present[:, pair].all(axis=1).any() for pair in pairs)):
                counts[members] = min(int(present[:, members].all(axis=1).sum()) + _OPEN_TERMS, most)
    return counts
