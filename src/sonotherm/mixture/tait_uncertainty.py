"""The uncertainty of a mixture's `tait` set: that of its fit, and of the sets that it is built on."""

from collections.abc import Mapping
from dataclasses import replace
from math import hypot

import numpy as np

from sonotherm import columns as col
from sonotherm.fitting.engine import Fit
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.misfit import Misfit
from sonotherm.models.model import Model
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.quantities.smooth import carried_over, compression_errors, rms, stacked
from sonotherm.quantities.tait_misfit import estimated_misfit, known_misfit

# With fewer compositions than this the skew of the excess volume is unknown, and this share of it is uncertain.
_COMPOSITIONS_FOR_SKEW, _SKEW = 3, 0.1
# What a composition is missed by may change by this share across the range of T or of p.
_MISS_VARIES = 0.5


def tait_uncertainty(
    fit: Fit, miss: float, limits: Range, components: Mapping[int, CoefficientSet], surfaces: list[CoefficientSet]
) -> Uncertainty:
    """`miss` is the relative standard deviation by which a composition may be missed."""
    model, data = fit.model, fit.agreement.data
    parts = [dict(fit.uncertainty.factors), *(_inherited(fit, i, one) for i, one in components.items())]
    if surfaces:
        scaled = [name for name in model.coefficients if name.startswith(("C_", "dC_"))]
        parts.append(compression_errors(surfaces, model, scaled))
    misfits = [misfit for one in components.values() for misfit in _misfit_of(one, limits, len(model.vector))]
    if len(components) < data.states.z.shape[1]:
        misfits.append(estimated_misfit(fit, limits))
    miss = hypot(miss, _unknown_skew(fit))
    volume = 1000 * data.states.z @ [component["M"] for component in model.constants["components"]] / data.y
    # Sets that a series predicts, and those of earlier releases, give their lack of fit as single figures.
    lacks = [one.uncertainty for one in components.values() if one.uncertainty]
    density, kappa = (max([0, *(own.relative.get(name, 0) for own in lacks)]) for name in (col.DENSITY, col.KAPPA_T))
    alpha = max([0, *(own.absolute.get(col.ALPHA, 0) for own in lacks)])
    change = _MISS_VARIES * miss
    compression = float(model.column(col.KAPPA_T, data.states).mean() * np.ptp(limits.p_MPa))
    return replace(
        fit.uncertainty,
        factors=stacked(parts),
        relative={col.DENSITY: hypot(density, miss), col.KAPPA_T: hypot(kappa, change / compression)},
        absolute={
            col.ALPHA: hypot(alpha, _of_alpha(surfaces), change / np.ptp(limits.T_K)),
            col.EXCESS_VOLUME: miss * float(volume.mean()),
        },
        misfit=_joined(misfits),
    )


def _inherited(fit: Fit, i: int, one: CoefficientSet) -> dict[str, Array]:
    """The errors of a component's set. The fitted terms make up for part of them."""
    assert one.uncertainty
    model, data = fit.model, fit.agreement.data
    pure = sample(replace(one.range, by_column={}), 10, 6).at(np.eye(data.states.z.shape[1])[i])
    source = replace(one, uncertainty=replace(one.uncertainty, misfit=None))
    places, factors = np.eye(len(model.vector))[fit.form.free], {}
    for cause, factor in carried_over(source, model, [f"{key}_{i + 1}" for key in one.coefficients], pure).items():
        change = model.response(data.states, factor)[col.DENSITY] / data.y
        factors[cause] = factor - fit.local.response(fit.local.blocks[0], change.T).T @ places
    return factors


def _misfit_of(one: CoefficientSet, limits: Range, size: int) -> list[Misfit]:
    """A component's misfit over the mixture's range. It is counted in full at every composition."""
    if not one.uncertainty or not one.uncertainty.misfit:
        return []
    states = sample(replace(limits, compositions=()), 14, 15)
    density = one.model.column(col.DENSITY, states)
    changes = one.uncertainty.misfit.deviations(one.model, states)[col.DENSITY]
    found = (known_misfit(one.model, limits, states, density + change) for change in changes)
    return [replace(misfit, steps=np.zeros((1, size))) for misfit in found]


def _joined(misfits: list[Misfit]) -> Misfit | None:
    if not misfits:
        return None
    shape = np.max([misfit.tables.shape[1:] for misfit in misfits], axis=0)
    tables = [np.pad(one.tables, [(0, 0), *((0, n) for n in shape - one.tables.shape[1:])]) for one in misfits]
    return Misfit(misfits[0].scales, np.vstack(tables), np.vstack([misfit.steps for misfit in misfits]))


def _unknown_skew(fit: Fit) -> float:
    model, states = fit.model, fit.agreement.data.states
    if len(np.unique(states.z[(states.z < 1).all(axis=1)].round(2), axis=0)) >= _COMPOSITIONS_FOR_SKEW:
        return 0.0
    ideal = Model(model.equation, {k: v for k, v in model.coefficients.items() if k[:2] != "VE"}, model.constants)
    return _SKEW * float(np.abs(model.column(col.DENSITY, states) / ideal.column(col.DENSITY, states) - 1).max())


def _of_alpha(surfaces: list[CoefficientSet]) -> float:
    """Surfaces enter the fit as smooth values, which hide how uncertain their slopes in T are."""
    found = [s.uncertainty.of_column(col.ALPHA, s.model, sample(s.range, 5, 4)) for s in surfaces if s.uncertainty]
    return rms(np.concatenate(found)) if found else 0.0
