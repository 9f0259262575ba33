"""How much of a density fit's residual is a pattern rather than noise: the equation's own lack of fit."""

import numpy as np

from sonotherm import columns as col
from sonotherm.fitting.engine import Fit
from sonotherm.fitting.linearised import Linearised
from sonotherm.models.arrays import Array
from sonotherm.models.model import States, scaling
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.quantities.coverage import isobar_count, isotherm_count
from sonotherm.quantities.smooth import rms
from sonotherm.quantities.sound_forms import power_table

_DEGREE = 3
_STEP = 1e-3
# What Tait's form misses kappa_T by over 100 MPa, as its fits to integrated surfaces show. Scatter can hide that.
_TAIT_KAPPA_ERROR = 0.005


def residual_structure(fit: Fit) -> Uncertainty:
    """Fit a low polynomial in T and p to the residuals, and keep the share of it that noise cannot explain."""
    weights = fit.local.weights
    T, p, _ = weights.data.states
    degree_T, degree_p = (min(_DEGREE, count - 1) for count in (isotherm_count(T), isobar_count(p)))
    if (degree_T + 1) * (degree_p + 1) > len(T) / 2:
        degree_T, degree_p = min(degree_T, 1), min(degree_p, 2)
    scales = scaling("T", T.min(), T.max()) | scaling("p", p.min(), p.max() + 1)

    def table(warmer: float = 0, higher: float = 0) -> Array:
        return power_table(scales, degree_T, degree_p, States(T + warmer, p + higher))

    pattern = Linearised(weights, fit.local.residual, table())
    coefficients = pattern.step(fit.local.residual)
    gain = np.sum(weights.whiten(table() @ coefficients) ** 2)
    coefficients *= np.sqrt(max(1 - len(coefficients) / max(gain, 1e-30), 0))
    here = table() @ coefficients
    relative = {col.DENSITY: rms(here)}
    if degree_p:
        kappa = fit.model.column(col.KAPPA_T, weights.data.states)
        seen = rms((table(higher=_STEP) @ coefficients - here) / _STEP / kappa)
        relative[col.KAPPA_T] = float(np.hypot(seen, _TAIT_KAPPA_ERROR * min(np.ptp(p) / 100, 1)))
    return Uncertainty({}, (), relative, {col.ALPHA: rms((table(warmer=_STEP) @ coefficients - here) / _STEP)})
