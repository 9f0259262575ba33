"""A round state at which h and s are zero, for a paper. The stored set keeps its own."""

from dataclasses import replace

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import Model, States
from sonotherm.models.range import Range, pressure_limits
from sonotherm.output.report import levels
from sonotherm.registry import check_values

_STANDARD_T_K = 298.15
_ROUND_MPA = (0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100)


def with_round_zero(fitted: CoefficientSet) -> CoefficientSet:
    """Return the set with h and s counted from a round state.

    It is unchanged if it has no h, or if `integration.zero_T_K` or `zero_p_MPa` chose its zero.
    """
    asked = fitted.provenance.settings.get("integration", {})
    constants = fitted.model.constants
    if "zero_T" not in constants or asked.get("zero_T_K") or asked.get("zero_p_MPa") or not fitted.uncertainty:
        return fitted
    if not (zero := _round_state(fitted.range.of(col.ENTHALPY))):
        return fitted
    model = _zero_at(fitted.model, zero)
    uncertainty = fitted.uncertainty
    factors = {
        cause: np.array([_zero_at(model.with_vector(row), zero).vector for row in factor]).reshape(factor.shape)
        for cause, factor in uncertainty.factors.items()
    }
    uncertainty = replace(
        uncertainty, factors=factors, rivals=tuple(_zero_at(rival, zero) for rival in uncertainty.rivals)
    )
    old, new = (_sentence(*state) for state in ((constants["zero_T"], constants["zero_p"]), zero))
    provenance = replace(fitted.provenance, notes=[new, *(note for note in fitted.provenance.notes if note != old)])
    moved = replace(fitted, model=model, uncertainty=uncertainty, provenance=provenance)
    return replace(moved, check_values=check_values.compute(moved))


def _round_state(limits: Range) -> tuple[float, float] | None:
    """298.15 K, or else the lowest round temperature, at the lowest round pressure in range."""
    limits = replace(limits, compositions=(), faces=(), by_carbons={})
    for T in (_STANDARD_T_K, *levels.temperatures(limits, 30).tolist()):
        lowest = pressure_limits(limits, np.array([T]))[0][0]
        p = next((p for p in _ROUND_MPA if p >= lowest or col.is_atmospheric(lowest)), None)
        if p and limits.contains(np.array([T]), np.array([p]))[0]:
            return T, p
    return None


def _zero_at(model: Model, zero: tuple[float, float]) -> Model:
    """Linear in the coefficients, so that it serves for their errors too."""
    constants = {**model.constants, "zero_T": zero[0], "zero_p": zero[1]}
    if model.equation != "gibbs":
        return Model(model.equation, model.coefficients, constants)
    # An integrated surface has its zero in two coefficients, as g - h0 + T s0 has other h and s and nothing else.
    values = model.evaluate(States(np.array(zero[:1]), np.array(zero[1:])))
    h, s = values[col.ENTHALPY][0], values[col.ENTROPY][0]
    g: Array = model.coefficients["g"].copy()
    g[0, 0] += constants["T_ref"] * s - h
    g[1, 0] += constants["T_scale"] * s
    return Model(model.equation, {"g": g}, constants)


def _sentence(T_K: float, p_MPa: float) -> str:
    return f"h and s are zero at {T_K:g} K and {p_MPa:g} MPa."
