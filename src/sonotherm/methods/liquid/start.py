"""The variable ln(p + B) in which the liquid is nearly linear, and a first guess at the coefficients."""

from collections.abc import Mapping

import numpy as np
from numpy.polynomial import chebyshev

from sonotherm.fitting.observations import Observations
from sonotherm.methods.gibbs.design import Terms
from sonotherm.methods.gibbs.variables import TYPICAL_CP_OVER_CV, variables_with
from sonotherm.methods.tait.form import TYPICAL_C
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.region import isotherm_count
from sonotherm.models.equations.joint import scaled_log
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.equations.tait import B_and_slope
from sonotherm.models.model import Model, scaling
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Range, pressure_limits, sample


def variables(sound: Observations, limits: Range, tait: Model | None) -> Entry:
    """B need only be roughly right. It is that of `tait`, or else where W^3, nearly linear in p, would vanish."""
    constants: Entry = scaling("T", *limits.T_K)
    T = np.linspace(*limits.T_K, 15)
    t = scaled_T(constants, T)
    low = pressure_limits(limits, T)[0]
    if tait:
        B = B_and_slope(tait.coefficients["b"], tait.constants, T)[0]
    else:
        own_t = scaled_T(constants, sound.states.T)
        p = sound.states.p
        design = np.column_stack([chebyshev.chebvander(own_t, 2), p]) / sound.y[:, None] ** 3
        *intercept, slope = _robust_solution(design)
        B = np.clip(chebyshev.chebval(t, intercept) / max(slope, 1e-30), -low, 1000)
    return variables_with(T, B, limits)


def first_guess(data: Mapping[str, Observations], terms: Terms, limits: Range, tait: Model | None) -> Array:
    """A Tait equation through the densities, and a constant cp."""
    sound = data[col.SOUND]
    density = data[col.DENSITY]
    constants = terms.constants

    def log_ratio(T: Array, p: Array) -> tuple[Array, Array]:
        B = chebyshev.chebval(scaled_T(constants, T), constants["B"])
        return np.log((B + p) / (B + constants["p_ref"])), B + p

    kappa_S = 1e6 / (np.median(density.y) * sound.y**2)
    C = TYPICAL_C if tait else float(np.median(TYPICAL_CP_OVER_CV * kappa_S * log_ratio(*sound.states[:2])[1]))
    degree = min(isotherm_count(density.states.T) - 1, 2 if np.ptp(density.states.T) > constants["T_scale"] else 1)
    in_T = chebyshev.chebvander(scaled_T(constants, density.states.T), degree)
    v0 = _robust_solution(in_T * (density.y * (1 - C * log_ratio(*density.states[:2])[0]))[:, None])

    T, p, _ = sample(limits, 12, 7)
    t = scaled_T(constants, T)
    log_x, x = log_ratio(T, p)
    i, j, _ = terms.volume
    low = np.flatnonzero((i <= 3) & (j <= 1))
    vector = np.zeros(terms.count)
    design = chebyshev.chebvander(t, 3)[:, i[low]] * scaled_log(constants, x)[:, None] ** j[low]
    vector[low] = np.linalg.lstsq(design, chebyshev.chebval(t, v0) * (1 - C * log_x))[0]
    vector[terms.first_cp] = np.median(data[col.CP].y) if col.CP in data else 2000.0
    return vector


def _robust_solution(design: Array) -> Array:
    """Brings `design` times the solution close to 1, in the sense of the least absolute deviations."""
    weight = np.ones(len(design))
    design = design / (norms := np.linalg.norm(design, axis=0))
    for _ in range(8):
        solution = np.linalg.lstsq(design * weight[:, None], weight)[0]
        weight = np.maximum(np.abs(design @ solution - 1), 1e-3) ** -0.5
    return solution / norms
