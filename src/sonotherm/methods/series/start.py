"""A rough Tait equation for the whole series. It gives the variable ln(p + B), and a first guess at the coefficients.

    v = v_ref(T, N) (1 - C ln((p + B)/(p_ref + B)))        W^2 = 1.25 v (p + B)/C

ln v_ref and B are quadratics in T and in 1/M. No critical temperature is needed: B itself falls to zero near that.
"""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.polynomial import chebyshev
from scipy.optimize import least_squares

from sonotherm.methods.plan.series import CARBONS
from sonotherm.methods.tait.form import TYPICAL_C
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Values
from sonotherm.models.coverage.region import temperature_span
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.equations.series_joint import lightness
from sonotherm.models.model import States, scaling
from sonotherm.models.properties import TYPICAL_CP_OVER_CV
from sonotherm.models.provenance import Entry
from sonotherm.reading.preparation.roles import states_of

# In MPa. B is about this at 0.83 Tc. Hotter liquids change too fast with N for one function to follow them all.
LEAST_B_MPA = 5.0
# The relative miss beyond which a value has little say.
_TOLERATED = {col.DENSITY: 0.002, col.SOUND: 0.03}
# Each source of each member counts with one value for a cell of this size, so that the largest does not decide.
_CELL_K, _CELL_MPA = 20.0, 20.0
# A weak prior keeps what the data leave open at the usual values: B in MPa, and its slope in MPa/K.
_USUAL_B, _USUAL_SLOPE = 120.0, 0.6
_SPAN_K = 400.0
# B becomes part of the set. Short of the minimum it would follow the processor's rounding, and so would the range.
_CONVERGED, _MOST_STEPS = 1e-12, 200


@dataclass(frozen=True, eq=False)
class RoughSeries:
    """The tables are Chebyshev coefficients, in x (down) and t (across)."""

    constants: Entry
    log_volume: Array
    B_of_x: Array

    def B(self, states: States) -> Array:
        """The Tait parameter B at the states, in MPa."""
        return self._at(self.B_of_x, states)

    def column(self, name: str, states: States) -> Array:
        """The density in kg/m3 at the states, if `name` is its column; else the sound speed in m/s."""
        B = self.B(states)
        here, at_reference = (np.maximum(p + B, 0.5) for p in (states.p, self.constants["p_ref"]))
        ratio = np.maximum(1 - TYPICAL_C * np.log(here / at_reference), 0.1)
        volume = np.exp(self._at(self.log_volume, states)) * ratio
        if name == col.DENSITY:
            return np.asarray(1 / volume)
        return np.asarray(np.sqrt(1e6 * TYPICAL_CP_OVER_CV * volume * ratio * here / TYPICAL_C))

    def _at(self, table: Array, states: States) -> Array:
        x = 2 * lightness(self.constants, states.z.ravel()) - 1
        return np.asarray(chebyshev.chebval2d(x, scaled_T(self.constants, states.T), table))


def rough_series(rows: pd.DataFrame, masses: Values) -> RoughSeries:
    """The rough equation, fitted robustly to the densities and sound speeds of all the members.

    `masses` has the constants `M` and `M_least`.
    """
    cells = rows.assign(in_T=rows[col.T] // _CELL_K, in_p=np.ceil(rows[col.P] / _CELL_MPA - 0.01))
    keys = ["property", CARBONS, "source", "in_T", "in_p"]
    cells = cells.sort_values([*keys, col.T, col.P, "value"]).drop_duplicates(keys)
    tables = {name: table for name, table in cells.groupby("property") if name in _TOLERATED}
    data = {name: (states_of(table, [CARBONS]), table["value"].to_numpy(float)) for name, table in tables.items()}
    constants: Entry = {**masses, **scaling("T", *temperature_span(rows[col.T].to_numpy()))}
    constants["p_ref"] = float(cells[col.P].mean())

    in_x, in_T = np.indices((3, 3))
    width = constants["T_scale"] / _SPAN_K
    mean = np.zeros((2, 3, 3))
    spread = np.array([0.3**in_x * width**in_T, 0.5**in_x * width**in_T])
    spread[1] *= _USUAL_SLOPE * _SPAN_K
    mean[:, 0, 0] = -np.log(np.median(data[col.DENSITY][1])), _USUAL_B

    def rough(standardised: Array) -> RoughSeries:
        return RoughSeries(constants, *(mean + spread * standardised.reshape(mean.shape)))

    def misses(standardised: Array) -> Array:
        return np.concatenate([*_misses(rough(standardised), data), standardised])

    # The last loss ignores a vapour's density altogether, but needs a start that is nearly right.
    solution = np.zeros(mean.size)
    for loss in ("soft_l1", "cauchy"):
        solution = least_squares(misses, solution, loss=loss, x_scale="jac", ftol=_CONVERGED, max_nfev=_MOST_STEPS).x
    return rough(solution)


def _misses(rough: RoughSeries, data: Mapping[str, tuple[States, Array]]) -> list[Array]:
    return [np.log(rough.column(name, states) / values) / _TOLERATED[name] for name, (states, values) in data.items()]


def variables(rough: RoughSeries, states: States) -> Entry:
    """The constants of the Gibbs function that is to be fitted at these states."""
    B_of_x = rough.B_of_x.round(2)
    anywhere = chebyshev.chebgrid2d(np.linspace(-1, 1, 11), np.linspace(-1, 1, 11), B_of_x)
    # cp is a polynomial on this isobar, so p + B must be positive on it for every member at every temperature.
    p_ref = round(float(max(rough.constants["p_ref"], 2 * LEAST_B_MPA - anywhere.min())), 2)
    B = np.maximum(rough.B(states), LEAST_B_MPA)
    # The factor gives q a span even where neither p nor B has one.
    of_q = scaling("q", np.log((states.p + B).min()), np.log(1.2 * (np.maximum(states.p, p_ref) + B).max()))
    return rough.constants | of_q | {"B_of_x": B_of_x.tolist(), "p_ref": p_ref}
