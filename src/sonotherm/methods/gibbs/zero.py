"""The state at which a fitted Gibbs function has h = 0 and s = 0."""

import numpy as np

from sonotherm.config.method import IntegrationSettings
from sonotherm.models.model import Model
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range, pressure_limits

ZERO_SETTINGS = {"zero_T_K", "zero_p_MPa"}


def with_zero(model: Model, limits: Range, settings: IntegrationSettings) -> tuple[Model, Provenance]:
    """The configured state if it is within `limits`, the range of cp; else the coldest and lowest one."""

    def lowest_p(T: float) -> float:
        return float(pressure_limits(limits, np.array([T]))[0][0])

    T = settings.zero_T_K or limits.T_K[0]
    p = settings.zero_p_MPa or lowest_p(T)
    is_in_range = limits.contains(np.array([T]), np.array([p]))[0]
    if not is_in_range:
        T = limits.T_K[0]
        p = lowest_p(T)
    note = f"h and s are zero at {T:g} K and {p:g} MPa."
    warnings = []
    if not is_in_range and (settings.zero_T_K or settings.zero_p_MPa):
        warnings.append(f"In `joint`, {note} It gives no cp at the state of `integration.zero_T_K` and `zero_p_MPa`.")
    constants = {**model.constants, "zero_T": float(T), "zero_p": float(p)}
    return Model(model.equation, model.coefficients, constants), Provenance(notes=[note], warnings=warnings)
