"""The variable ln(p + B) in which the liquid is nearly linear, and a first guess at the coefficients."""

from collections.abc import Mapping

import numpy as np
from numpy.polynomial import chebyshev

from sonotherm.fitting.observations import Observations
from sonotherm.methods.gibbs.design import Terms
from sonotherm.methods.gibbs.variables import rough_bulk_modulus, variables_with
from sonotherm.methods.tait.form import TYPICAL_C
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.region import isobar_count, isotherm_count
from sonotherm.models.equations.joint import scaled_log
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.equations.tait import B_and_slope
from sonotherm.models.model import Model, scaling
from sonotherm.models.properties import Shows, showing
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Range, pressure_limits, sample

# In J/(kg K).
_USUAL_CP = 2000.0


def variables(data: Mapping[str, Observations], limits: Range, tait: Model | None) -> Entry:
    """The constants of t and q. B need only be roughly right.

    It is that of `tait`, or else where the bulk modulus would vanish. That is nearly linear in p, and so is W^3.
    """
    constants: Entry = scaling("T", *limits.T_K)
    T = np.linspace(*limits.T_K, 15)
    t = scaled_T(constants, T)
    low = pressure_limits(limits, T)[0]
    if tait:
        B = B_and_slope(tait.coefficients["b"], tait.constants, T)[0]
    else:
        measured, modulus = _bulk_moduli(data)
        linear = measured.y**3 if measured.column == col.SOUND else modulus
        own_t = scaled_T(constants, measured.states.T)
        design = np.column_stack([chebyshev.chebvander(own_t, 2), measured.states.p]) / linear[:, None]
        *intercept, slope = _robust_solution(design)
        B = np.clip(chebyshev.chebval(t, intercept) / max(slope, 1e-30), -low, 1000)
    return variables_with(T, B, limits)


def first_guess(data: Mapping[str, Observations], terms: Terms, limits: Range, tait: Model | None) -> Array:
    """A Tait equation through the densities, and a constant cp."""
    density = data[col.DENSITY]
    constants = terms.constants

    def log_ratio(T: Array, p: Array) -> tuple[Array, Array]:
        B = chebyshev.chebval(scaled_T(constants, T), constants["B"])
        return np.log((B + p) / (B + constants["p_ref"])), B + p

    measured, modulus = _bulk_moduli(data)
    C = TYPICAL_C if tait else float(np.median(log_ratio(*measured.states[:2])[1] / modulus))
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
    heat_capacities = (data[name].y for name in showing(Shows.HEAT_CAPACITY) if name in data)
    vector[terms.first_cp] = np.median(next(heat_capacities, _USUAL_CP))
    return vector


def _bulk_moduli(data: Mapping[str, Observations]) -> tuple[Observations, Array]:
    """The values that show the compression over the most pressures, and the bulk moduli that they imply."""
    candidates = (data[name] for name in showing(Shows.COMPRESSION) if name in data)
    measured = max(candidates, key=lambda values: isobar_count(values.states.p))
    return measured, rough_bulk_modulus(measured.column, measured.y, float(np.median(data[col.DENSITY].y)))


def _robust_solution(design: Array) -> Array:
    """Brings `design` times the solution close to 1, in the sense of the least absolute deviations."""
    weight = np.ones(len(design))
    design = design / (norms := np.linalg.norm(design, axis=0))
    for _ in range(8):
        solution = np.linalg.lstsq(design * weight[:, None], weight)[0]
        weight = np.maximum(np.abs(design @ solution - 1), 1e-3) ** -0.5
    return solution / norms
