"""How far a simple equation of density may lie from the truth, as it varies with the state."""

from dataclasses import dataclass

import numpy as np
from numpy.polynomial import chebyshev

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.chebyshev import chebyshev_rows
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.model import Model, States


@dataclass(frozen=True, eq=False)
class Misfit:
    """Independent errors of one standard deviation each.

    Error k adds the sum of `tables[k, i, j]` Cheb_i(t) Cheb_j(q) to ln(density), where q is ln(p + p_shift) scaled.
    It also adds `steps[k]` to the model's coefficients, which takes away the part that the equation can follow.
    """

    scales: Values
    tables: Array
    steps: Array

    def deviations(self, model: Model, states: States) -> Columns:
        """For each column, its change by each error of one standard deviation (down) at each state (across)."""
        changes = model.response(states, self.steps)
        values = model.evaluate(states)
        if col.DENSITY not in values:
            return changes
        t, q = scaled_T(self.scales, states.T), scaled_log_p(self.scales, states.p)
        in_T, in_p = (chebyshev_rows(x, max(size, 2)) for x, size in zip((t, q), self.tables.shape[1:], strict=True))

        def summed(tables: Array) -> Array:
            _, count_T, count_p = tables.shape
            return np.einsum("kin,in->kn", tables @ in_p[:count_p], in_T[:count_T])

        level = summed(self.tables)
        by_T = summed(chebyshev.chebder(self.tables, axis=1)) / self.scales["T_scale"]
        by_p = summed(chebyshev.chebder(self.tables, axis=2)) / self.scales["q_scale"]
        added = {
            col.DENSITY: level * values[col.DENSITY],
            col.ALPHA: -by_T,
            col.SLOPE: by_T * values[col.DENSITY],
            col.KAPPA_T: by_p / (states.p + self.scales["p_shift"]),
        }
        return {name: change + added.get(name, 0) for name, change in changes.items()}


def scaled_log_p(scales: Values, p: Array) -> Array:
    """The variable q = (ln(p + p_shift) - q_ref)/q_scale, for p in MPa."""
    return (np.log(np.maximum(p + scales["p_shift"], 1e-9)) - scales["q_ref"]) / scales["q_scale"]
