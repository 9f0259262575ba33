"""Values that were measured near an isobar, but not on it: saturated liquids, and those from a high altitude.

The equation of the isobar then has a small term in p - p0, so each value is fitted at its own pressure. The size of
that term is estimated from the values themselves, and its uncertainty is part of U95.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np
import pandas as pd

from sonotherm.methods.shared.influence import Part
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Values
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.region import SATURATED, covered_range, isotherm_count
from sonotherm.models.equations.isobar import compression
from sonotherm.models.model import Model
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Knots, pressure_limits
from sonotherm.reading.preparation.roles import fitted_rows, of_property, states_of
from sonotherm.substance import Substance

# In MPa. So little changes a density by 0.001 % at most.
_NEGLIGIBLE_MPA = 0.005
# In MPa. Values this near to the isobar show how soft the liquid is.
_NEAR_MPA = 5.0
# Round values for CoolProp's liquids: a density in kg/m3, an expansivity in 1/K, cp per volume in J/(m3 K), and an
# internal pressure T alpha/kappa_T in MPa. Few liquids are stiffer than the last, in 1/MPa.
_USUAL_DENSITY, _USUAL_ALPHA, _USUAL_RHO_CP, _USUAL_INTERNAL_MPA, _LEAST_KAPPA = 900.0, 1e-3, 1.7e6, 300.0, 4.5e-4
# On warming, kappa_T rises as this power of the volume.
_SOFTENING = 6.3
# d ln W/d ln rho on an isotherm, with its relative uncertainty: in a normal liquid; in one like water, whose sound
# speed falls less than 1.5 times as fast as its density on warming; and in one of which that is not known.
_OF_NORMAL, _OF_WATER, _OF_ANY, _LEAST_RAO = (4.5, 0.12), (2.6, 0.2), (4.0, 0.3), 1.5
# The relative uncertainty of kappa_T with a density and a sound speed. Each thing that is lacking adds the second,
# and so do the differences between the compositions of a mixture.
_U_OF_KAPPA, _U_OF_LACK = 0.08, 0.3
_FLOOR_KNOTS = 12


class _Trend(NamedTuple):
    """A property at one temperature, and its relative slope in 1/K if that is known."""

    value: float
    slope: float | None


class PressureTerm(NamedTuple):
    """The `constants` of the equation's term in p, and the relative standard uncertainty of some of them.

    `rows` are the values on the isobar. Both mappings are empty if they need no such term.
    """

    constants: Entry
    relative_u: dict[str, float]
    rows: pd.DataFrame

    @classmethod
    def of(cls, rows: pd.DataFrame, known: pd.DataFrame, p0: float, T_ref: float) -> "PressureTerm":
        """The term for the `rows` on the isobar p0, in MPa. It is estimated from all the subject's `known` rows."""
        rows = fitted_rows(rows)
        if not ((rows[col.P] - p0).abs() > _NEGLIGIBLE_MPA).any():
            return cls({}, {}, rows)
        near = fitted_rows(known[(known[col.P] - p0).abs() < _NEAR_MPA])
        speeds = of_property(near, col.SOUND)
        T = float((speeds if len(speeds) else rows)[col.T].median())
        density, sound, cp = (_trend(of_property(near, column), T) for column in (col.DENSITY, col.SOUND, col.CP))
        alpha = -density.slope if density and density.slope is not None else None

        kappa, lacks = _compressibility(T, density, alpha, sound, cp)
        lacks += any(name.startswith("x_") and rows[name].nunique() > 1 for name in rows)
        ratio, u_of_ratio = _OF_ANY
        if sound and sound.slope is not None:
            ratio, u_of_ratio = _OF_NORMAL if -sound.slope > _LEAST_RAO * max(alpha or 0, 5e-4) else _OF_WATER
        growth = _SOFTENING * (_USUAL_ALPHA if alpha is None else max(alpha, 0))
        estimates = {"kappa_ref": kappa * np.exp(growth * (T_ref - T)), "kappa_growth": growth, "sound_ratio": ratio}
        constants = {"p_isobar": p0} | {name: float(f"{value:.3g}") for name, value in estimates.items()}
        u_of_kappa = float(np.sqrt(_U_OF_KAPPA**2 + lacks * _U_OF_LACK**2))
        return cls(constants, {"kappa_ref": u_of_kappa, "sound_ratio": u_of_ratio}, rows)

    def added_to(self, isobar: CoefficientSet, parts: Sequence[Part], substance: Substance | None) -> CoefficientSet:
        """The set with the uncertainty of this term, and with a range that reaches down to the measured pressures.

        `parts` are the fits of its coefficients. `substance` is None for a mixture.
        """
        if not self.constants:
            return isobar
        assert isobar.uncertainty
        rivals = [_refitted(isobar.model, parts, name, share) for name, share in self.relative_u.items()]
        uncertainty = replace(
            isobar.uncertainty,
            rivals=(*isobar.uncertainty.rivals, *rivals),
            rival_weights=isobar.uncertainty.rival_weights + (1.0,) * len(rivals),
        )
        floor = self._floor(substance)
        by_column = {name: replace(limits, floor=floor) for name, limits in isobar.range.by_column.items()}
        return replace(isobar, uncertainty=uncertainty, range=replace(isobar.range, floor=floor, by_column=by_column))

    def _floor(self, substance: Substance | None) -> Knots:
        """The lowest measured pressures. Between its values, a saturated liquid follows its vapour pressure."""
        states = states_of(self.rows)
        if states.p.min() >= col.ATMOSPHERIC[0]:
            return ()
        hull = covered_range(states)
        T = np.unique([*np.linspace(*hull.T_K, _FLOOR_KNOTS), *(knot[0] for knot in hull.floor)])
        lowest = pressure_limits(hull, T)[0]
        if substance and (vapour := substance.vapour_pressure(T)) is not None:
            lowest = np.fmin(lowest, np.maximum(vapour, states.p.min()))
        return tuple((round(float(a), 3), float(f"{SATURATED * b:.3g}")) for a, b in zip(T, lowest, strict=True))


def factor_of(constants: Values, column: str, T: Array, p: Array) -> Array:
    """A property at T in K and p in MPa, over its value on the isobar. cp changes too little to count."""
    power = {col.DENSITY: 1, col.SOUND: constants.get("sound_ratio", 0)}.get(column, 0)
    return np.asarray(np.exp(power * compression(constants, T, p)[0]) + 0 * T)


def _trend(rows: pd.DataFrame, T: float) -> _Trend | None:
    """From a plane through the logarithm of the values. A mixture is taken at its mean composition."""
    if rows.empty:
        return None
    logarithm = np.log(rows["value"].to_numpy(float))
    if isotherm_count(rows[col.T].to_numpy()) < 2:
        return _Trend(float(np.exp(logarithm.mean())), None)
    variables = np.nan_to_num(rows[[col.T, *(name for name in rows if name.startswith("x_"))]].to_numpy(float))
    middle = variables.mean(axis=0)
    slope = float(np.linalg.lstsq(variables - middle, logarithm - logarithm.mean(), rcond=1e-6)[0][0])
    return _Trend(float(np.exp(logarithm.mean() + slope * (T - middle[0]))), slope)


def _compressibility(
    T: float, density: _Trend | None, alpha: float | None, sound: _Trend | None, cp: _Trend | None
) -> tuple[float, int]:
    """kappa_T in 1/MPa at T in K, and how many of the things that it needs had to be guessed."""
    expansion = _USUAL_ALPHA if alpha is None else alpha
    if not sound:
        return max(T * expansion / _USUAL_INTERNAL_MPA, _LEAST_KAPPA), 1 + 2 * (alpha is None)
    rho = density.value if density else _USUAL_DENSITY
    rho_cp = rho * cp.value if cp else _USUAL_RHO_CP
    return 1e6 / (rho * sound.value**2) + 1e6 * T * expansion**2 / rho_cp, int(alpha is None)


def _refitted(model: Model, parts: Sequence[Part], name: str, share: float) -> Model:
    """The model as it would have been fitted with one constant of the term larger by a `share`."""
    constants = {**model.constants, name: model.constants[name] * (1 + share)}
    vector = model.vector.copy()
    for fit, fitted, placement in parts:
        for agreement, block in zip(fit.agreements, fit.local.blocks, strict=False):
            T, p, _ = agreement.data.states
            before, after = (factor_of(c, agreement.data.column, T, p) for c in (model.constants, constants))
            step = fit.local.response(block, np.log(before / after))
            vector[model.positions(fitted.coefficients)] += step @ placement
    return replace(model, constants=constants).with_vector(vector)
