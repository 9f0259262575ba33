"""The shapes that a mixture's excess volume may have in T and p. Each is stored as a sum of the terms T_a(t) T_b(q).

    shape (i, 0) = S T_i(t)        shape (i, j) = S T_i(t) (T_j(q) - T_j(q0))        S = sqrt((p0 + B_ref)/(p + B))

q0 is q on the lowest isobar p0. So values on that isobar determine the shapes with j = 0, which shrink with the root
of the compressibility, and leave the others to the prior. One shape is a constant, for the part that does not shrink.
Two more follow from a pair's pure liquids:

    4 v ln(kappa_a/kappa_b)^2      the contraction by which a stiff liquid fills the free volume of a soft one
    v_a - v_b                      what a wrong ratio of the molar masses does, if one of them is not known
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from itertools import combinations

import numpy as np
from numpy.polynomial import chebyshev

from sonotherm.methods.mixture.basis import Members
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Values
from sonotherm.models.equations.chebyshev import chebyshev_rows
from sonotherm.models.equations.joint import scaled_log
from sonotherm.models.equations.mixing import exponents
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Range, pressure_limits, sample

HIGHEST_SUM = 10
# The orders a and b of the terms, as the columns of a set's tables have them.
PLANE = np.transpose(exponents(2, (HIGHEST_SUM + 1) * (HIGHEST_SUM + 2) // 2))
# These stand in the place of j. The last is shape (0, 1) once more, for a prior that the data at p0 cannot narrow.
CONSTANT, FREE_VOLUME, UNKNOWN_MASS, OWN_SLOPE = -1, -2, -3, -4
_NODES = 12
_GRID = (9, 7)
_LEAST_X_MPA = 1.0
# Where the range leaves a term of such a shape open, as on one isotherm, this keeps it small.
_RIDGE = 1e-3


@dataclass(frozen=True, eq=False)
class ExcessShapes:
    """`area` is the mixture's range in T and p, and `p0` its lowest measured pressure, in MPa.

    `of_pairs` has the result of `shapes_of_pairs`, if the pure liquids are known.
    """

    constants: Entry
    area: Range
    p0: float
    of_pairs: Mapping[Members, Mapping[int, Array]] = field(default_factory=dict)

    def in_plane(self, members: Members, orders: list[tuple[int, int]], kept: Array) -> Array:
        """The shapes of these orders (down) as sums of the terms of `PLANE` (across), of which only `kept` are used."""
        t, q, q0, shrinking = self._square
        in_T, in_q, at_p0 = (chebyshev_rows(x, HIGHEST_SUM + 1) for x in (t, q, q0))
        at_p0[0] = 0
        values = [shrinking * in_T[i] * (in_q - at_p0)[1 if j < 0 else j] for i, j in orders]
        terms = plane_terms(t, q)[kept]
        sums = np.zeros((len(orders), len(kept)))
        # The terms are orthogonal on these nodes.
        sums[:, kept] = np.array(values) @ terms.T / (terms**2).sum(axis=1)
        sums[orders.index((0, CONSTANT))] = np.eye(len(kept))[0]
        for shape, on_grid in self.of_pairs.get(members, {}).items():
            if (0, shape) in orders:
                sums[orders.index((0, shape)), kept] = self._fitted(on_grid, kept)
        return sums

    @cached_property
    def _square(self) -> tuple[Array, Array, Array, Array]:
        """t, q, q0 and S at Chebyshev's nodes."""
        c = self.constants
        t, q = (nodes.ravel() for nodes in np.meshgrid(*[chebyshev.chebpts1(_NODES)] * 2))

        def lowest_q(t: Array) -> Array:
            p = np.maximum(self.p0, pressure_limits(self.area, c["T_ref"] + c["T_scale"] * t)[0])
            return scaled_log(c, np.maximum(p + chebyshev.chebval(t, c["B"]), _LEAST_X_MPA))

        return t, q, lowest_q(t), np.exp(c["q_scale"] * (lowest_q(np.zeros(1)) - q) / 2)

    def _fitted(self, on_grid: Array, kept: Array) -> Array:
        terms = plane_terms(*scaled_states(self.constants, sample(self.area, *_GRID)))[kept]
        penalty = np.diag(_RIDGE * 4.0 ** PLANE.sum(axis=0)[kept])
        return np.asarray(np.linalg.solve(terms @ terms.T + penalty, terms @ on_grid))


def shapes_of_pairs(pure_liquids: Model, area: Range) -> dict[Members, dict[int, Array]]:
    """The shapes that follow from each pair's pure liquids, on a grid across the area."""
    masses = [component["M"] for component in pure_liquids.constants["components"]]
    plane = sample(area, *_GRID)
    values = pure_liquids.evaluate(States.joined(plane.at(z) for z in np.eye(len(masses))))
    volume = 1 / values[col.DENSITY].reshape(len(masses), -1)
    volume /= volume.mean()
    kappa = values[col.KAPPA_T].reshape(len(masses), -1)
    shapes: dict[Members, dict[int, Array]] = {}
    for a, b in combinations(range(len(masses)), 2):
        shapes[a, b] = {} if all(masses) else {UNKNOWN_MASS: volume[a] - volume[b]}
        if (kappa[[a, b]] > 0).all():
            shapes[a, b][FREE_VOLUME] = 2 * (volume[a] + volume[b]) * np.log(kappa[a] / kappa[b]) ** 2
    return shapes


def scaled_states(constants: Values, states: States) -> tuple[Array, Array]:
    """The variables t and q at the states."""
    t = scaled_T(constants, states.T)
    return t, scaled_log(constants, states.p + chebyshev.chebval(t, constants["B"]))


def plane_terms(t: Array, q: Array) -> Array:
    """The terms of `PLANE` (down) at each t and q (across)."""
    return np.asarray(chebyshev_rows(t, HIGHEST_SUM + 1)[PLANE[0]] * chebyshev_rows(q, HIGHEST_SUM + 1)[PLANE[1]])
