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
from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.chebyshev import added, chebyshev_rows
from sonotherm.models.equations.joint import joint_terms
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.model import States
from sonotherm.models.properties import PROPERTIES, Derivatives

# The derivatives of g, in the order of `joint_terms`.
_DERIVATIVES = ("g", "g_T", "v", "g_TT", "v_T", "v_p")
_COMPLEX_STEP = 1e-40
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

    def design(self, column: str, states: States, values: Array) -> Design:
        """The `Design` that compares the function with calculated values of one property, such as another set's."""
        return GibbsDesign(self, column, states, values)

    def design_of(self, data: Observations) -> Design:
        """The `Design` that compares the function with measured values."""
        return GibbsDesign(self, data.column, data.states, data.y, data.signed, data.saturation_slope)

    def matrices(self, states: States, derivatives: tuple[str, ...]) -> dict[str, Array]:
        """For each derivative of g, what each coefficient (down) adds to it at each state (across)."""
        factors = self.factors(states)
        matrices = {name: np.zeros((self.count, len(states.T))) for name in derivatives}
        for name, in_plane in self.of_volume(states, derivatives).items():
            matrices[name][: self.first_cp] = in_plane * factors[self.volume[2]]
        if "g_TT" in matrices and self.cp.size:
            in_T_alone = chebyshev_rows(scaled_T(self.constants, states.T), max(self.cp[0].max() + 1, 2))
            matrices["g_TT"][self.first_cp :] = in_T_alone[self.cp[0]] * factors[self.cp[1]] / -states.T
        return matrices

    def of_volume(self, states: States, derivatives: tuple[str, ...]) -> dict[str, Array]:
        """The `matrices` of the volume's coefficients, without their factors."""
        return derivatives_of_terms(self.constants, self.volume[:2], states, derivatives)


def derivatives_of_terms(c: Values, orders: Array, states: States, derivatives: tuple[str, ...]) -> dict[str, Array]:
    """For each derivative of g, what the volume's terms of the `orders` i and j (down) add to it at each state."""
    i, j = orders
    in_T, in_p = joint_terms(c, states.T, states.p, max(i.max() + 1, 3), max(j.max() + 1, 2))
    return {
        name: added([in_T[order][i] * rows[j] for order, rows in in_p[_DERIVATIVES.index(name)].items()])
        for name in derivatives
    }


class GibbsDesign:
    """Values of any property that follows from g. Its derivatives are linear in the coefficients, so that their
    matrices are made once.

    A property that may change its sign has its values in `signed`, and in `values` what its errors are relative to.
    """

    def __init__(
        self,
        terms: Terms,
        column: str,
        states: States,
        values: Array,
        signed: Array | None = None,
        saturation_slope: Array | None = None,
    ) -> None:
        formula = PROPERTIES[column].from_gibbs
        assert formula
        self._formula = formula
        in_Pa = None if saturation_slope is None else 1e6 * saturation_slope
        self._states = Derivatives(states.T, saturation_slope=in_Pa)
        self._scale = values**formula.power
        self._signed = signed
        self._matrices = terms.matrices(states, formula.needs)
        self._of_active: dict[bytes, Array] = {}

    def residual(self, vector: Array) -> Array:
        """ln(measured/calculated), or their relative difference. It is finite even if a guess gives no real value."""
        ratio = self._ratio(self._derivatives(vector))
        if self._signed is not None:
            return np.asarray(self._signed / self._scale - ratio)
        return continued_log(ratio) / -self._formula.power

    def jacobian(self, vector: Array, active: Array) -> Array:
        """The derivatives of ln(calculated) by the `active` coefficients. They are zero at a point with no value."""
        g = self._derivatives(vector)
        slopes = [self._ratio(g | {name: g[name] + 1j * _COMPLEX_STEP}).imag / _COMPLEX_STEP for name in g]
        factors = np.column_stack(slopes)
        if self._signed is None:
            factors /= (self._formula.power * np.maximum(self._ratio(g), LEAST_RATIO))[:, None]
        factors[~np.isfinite(factors).all(axis=1)] = 0
        key = active.tobytes()
        if key not in self._of_active:
            self._of_active = {key: np.stack([self._matrices[name][active].T for name in g], axis=1).copy()}
        return np.asarray(np.einsum("nk,nkj->nj", factors, self._of_active[key]))

    def _derivatives(self, vector: Array) -> Columns:
        g = {name: vector @ matrix for name, matrix in self._matrices.items()}
        if "g_TT" in g and self._formula.power < 0:
            # Such a property has a pole where cp is zero, and a search must not cross over to a negative cp.
            g["g_TT"] = np.where(g["g_TT"] < 0, g["g_TT"], np.nan)
        return g

    def _ratio(self, g: Columns) -> Array:
        """(calculated/measured) to the power of the formula."""
        return np.asarray(self._formula.function(self._states._replace(**g)) / self._scale)
