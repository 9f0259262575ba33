"""The Gibbs function at the measured states: its residuals, and their derivatives by the coefficients."""

import numpy as np

from sonotherm import columns as col
from sonotherm.fitting.observations import Observations
from sonotherm.models.arrays import Array, Values
from sonotherm.models.equations.chebyshev import chebyshev_rows
from sonotherm.models.equations.joint import joint_terms
from sonotherm.models.equations.polynomials import scaled_T

_DERIVATIVES = ("", "T", "p", "TT", "Tp", "pp")
_NEEDED = {col.DENSITY: ("p",), col.CP: ("TT",), col.SOUND: ("p", "TT", "Tp", "pp")}
# Below this ratio of a calculated to a measured value, its logarithm is continued as a straight line.
_LEAST_RATIO = 0.3


class Design:
    """The derivatives of g are linear in the coefficients, so their matrices are made once.

    The coefficients are the `terms` of the table v, as pairs of orders, and then `count_c` of the heat capacity.
    """

    def __init__(self, data: Observations, constants: Values, terms: Array, count_c: int) -> None:
        self.data, (T, p, _), (i, j) = data, data.states, terms
        in_T, parts = joint_terms(constants, T, p, i.max() + 1, j.max() + 1)
        factors = dict(zip(_DERIVATIVES, parts, strict=True))
        of_c = chebyshev_rows(scaled_T(constants, T), count_c) / -T
        self._matrices = {
            name: np.vstack([sum(in_T[k][i] * rows[j] for k, rows in factors[name].items()), of_c * (name == "TT")])
            for name in _NEEDED[data.column]
        }
        self._of_active: dict[bytes, Array] = {}

    def residual(self, vector: Array) -> Array:
        """ln(measured/calculated). It is finite even where a first guess gives no real sound speed."""
        power, ratio, _ = self._ratio(vector)
        floor = np.maximum(ratio, _LEAST_RATIO)
        return -(np.log(floor) + (ratio - floor) / _LEAST_RATIO) / power

    def jacobian(self, vector: Array, active: Array) -> Array:
        """It is zero at a point that has no value."""
        power, ratio, slopes = self._ratio(vector)
        scale, key = power * np.maximum(ratio, _LEAST_RATIO), active.tobytes()
        if key not in self._of_active:
            self._of_active = {key: np.stack([self._matrices[name][active].T for name in slopes], axis=1).copy()}
        factors = np.column_stack(list(slopes.values())) / scale[:, None]
        factors[~np.isfinite(factors).all(axis=1)] = 0
        return np.einsum("nk,nkj->nj", factors, self._of_active[key])

    def _ratio(self, vector: Array) -> tuple[float, Array, dict[str, Array]]:
        """(calculated/measured)^power, and how it changes with each derivative of g."""
        g, T, y = {name: vector @ rows for name, rows in self._matrices.items()}, self.data.states.T, self.data.y
        if self.data.column == col.DENSITY:
            return -1, g["p"] * y, {"p": y}
        if self.data.column == col.CP:
            return 1, -T * g["TT"] / y, {"TT": -T / y}
        # 1/W^2 = (v_T^2/g_TT - v_p)/v^2. A negative cp is no liquid's, and a search must not cross over to it.
        scale, lever = (y / g["p"]) ** 2, np.where(g["TT"] < 0, g["Tp"] / g["TT"], np.nan)
        ratio = scale * (lever * g["Tp"] - g["pp"])
        return -2, ratio, {"p": -2 * ratio / g["p"], "TT": -scale * lever**2, "Tp": 2 * scale * lever, "pp": -scale}
