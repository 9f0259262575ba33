"""A Gibbs function at some states: its residuals, and their derivatives by the coefficients.

A liquid has one function g(T, p). A mixture or a series has a sum of them, each times a factor that depends on the
composition or on the carbon number:

    g(T, p, z) = sum over k of f_k(z) g_k(T, p)
"""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from sonotherm.fitting.observations import Observations
from sonotherm.fitting.smooth_fit import Design
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Values
from sonotherm.models.equations.chebyshev import chebyshev_rows
from sonotherm.models.equations.joint import joint_terms
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.model import States

# The derivatives of g, by the variables that each is taken in, and those that each property is made of.
_DERIVATIVES = ("", "T", "p", "TT", "Tp", "pp")
_NEEDED = {col.DENSITY: ("p",), col.CP: ("TT",), col.SOUND: ("p", "TT", "Tp", "pp")}
# Below this ratio of a calculated to a measured value, its logarithm is continued as a straight line.
LEAST_RATIO = 0.3


def continued_log(ratio: Array) -> Array:
    """ln(ratio), continued as a straight line below `LEAST_RATIO`, so that it is finite for any first guess."""
    floor = np.maximum(ratio, LEAST_RATIO)
    return np.asarray(np.log(floor) + (ratio - floor) / LEAST_RATIO)


def _alone(states: States) -> Array:
    return np.ones((1, len(states.T)))


class Cell(NamedTuple):
    """A place in a set's tables, and the factor with which a coefficient of the fit adds to it."""

    table: str
    indices: tuple[int, ...]
    weight: float = 1.0


@dataclass(frozen=True, eq=False)
class Terms:
    """The coefficients of a Gibbs function, in the order of its vector: those of the volume, then those of cp.

    `volume` has the rows i, j, k and `cp` the rows i, k: the orders in T and in ln(p + B), and the factor.
    `factors` gives each f_k (down) at some states (across).
    """

    constants: Values
    volume: Array
    cp: Array
    factors: Callable[[States], Array] = _alone

    @property
    def first_cp(self) -> int:
        """The position of the first coefficient of cp."""
        return int(self.volume.shape[1])

    @property
    def count(self) -> int:
        """The number of coefficients."""
        return int(self.volume.shape[1] + self.cp.shape[1])

    def cells(self, position: int) -> list[Cell]:
        """Where the coefficient at this position of the vector is stored in a set."""
        if position < self.first_cp:
            return [Cell("v", tuple(self.volume[:2, position]))]
        return [Cell("c", (self.cp[0, position - self.first_cp],))]

    def design(self, column: str, states: States, values: Array, scale: Array | None = None) -> Design:
        """The function against values of one property. A property that may be zero has the `scale` of its errors."""
        return GibbsDesign(self, column, states, values)

    def design_of(self, data: Observations) -> Design:
        """The function against measured values."""
        if data.signed is None:
            return self.design(data.column, data.states, data.y)
        return self.design(data.column, data.states, data.signed, data.y)

    def matrices(self, states: States, derivatives: tuple[str, ...]) -> dict[str, Array]:
        """For each derivative of g, what each coefficient (down) adds to it at each state (across)."""
        i, j, k = self.volume
        factors = self.factors(states)
        in_T, in_p = joint_terms(self.constants, states.T, states.p, max(i.max() + 1, 3), max(j.max() + 1, 2))
        matrices = {}
        for name in derivatives:
            parts = in_p[_DERIVATIVES.index(name)]
            matrix = np.zeros((self.count, len(states.T)))
            matrices[name] = matrix
            matrix[: self.first_cp] = sum(in_T[order][i] * rows[j] for order, rows in parts.items()) * factors[k]
        if "TT" in matrices and self.cp.size:
            in_T_alone = chebyshev_rows(scaled_T(self.constants, states.T), max(self.cp[0].max() + 1, 2))
            matrices["TT"][self.first_cp :] = in_T_alone[self.cp[0]] * factors[self.cp[1]] / -states.T
        return matrices


class GibbsDesign:
    """Values of density, sound speed or cp. The derivatives of g are linear in the coefficients, so that their
    matrices are made once."""

    def __init__(self, terms: Terms, column: str, states: States, values: Array) -> None:
        self._column = column
        self._T = states.T
        self._values = values
        self._matrices = terms.matrices(states, _NEEDED[column])
        self._of_active: dict[bytes, Array] = {}

    def residual(self, vector: Array) -> Array:
        """ln(measured/calculated). It is finite even where a first guess gives no real sound speed."""
        power, ratio, _ = self._ratio(vector)
        return continued_log(ratio) / -power

    def jacobian(self, vector: Array, active: Array) -> Array:
        """The derivatives of ln(calculated) by the `active` coefficients. They are zero at a point with no value."""
        power, ratio, slopes = self._ratio(vector)
        key = active.tobytes()
        if key not in self._of_active:
            self._of_active = {key: np.stack([self._matrices[name][active].T for name in slopes], axis=1).copy()}
        factors = np.column_stack(list(slopes.values())) / (power * np.maximum(ratio, LEAST_RATIO))[:, None]
        factors[~np.isfinite(factors).all(axis=1)] = 0
        return np.asarray(np.einsum("nk,nkj->nj", factors, self._of_active[key]))

    def _ratio(self, vector: Array) -> tuple[float, Array, dict[str, Array]]:
        """(calculated/measured)^power, and how it changes with each derivative of g."""
        g = {name: vector @ matrix for name, matrix in self._matrices.items()}
        T, measured = self._T, self._values
        if self._column == col.DENSITY:
            return -1, g["p"] * measured, {"p": measured}
        if self._column == col.CP:
            return 1, -T * g["TT"] / measured, {"TT": -T / measured}
        # 1/W^2 = (v_T^2/g_TT - v_p)/v^2. A negative cp is no liquid's, and a search must not cross over to it.
        scale = (measured / g["p"]) ** 2
        lever = np.where(g["TT"] < 0, g["Tp"] / g["TT"], np.nan)
        ratio = scale * (lever * g["Tp"] - g["pp"])
        return -2, ratio, {"p": -2 * ratio / g["p"], "TT": -scale * lever**2, "Tp": 2 * scale * lever, "pp": -scale}
