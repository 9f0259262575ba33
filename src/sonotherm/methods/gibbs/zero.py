"""The state at which a fitted Gibbs function has h = 0 and s = 0."""

import numpy as np

from sonotherm.config.method import IntegrationSettings
from sonotherm.models import columns as col
from sonotherm.models.model import Model
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.models.range import Range, pressure_limits

ZERO_SETTINGS = {"zero_T_K", "zero_p_MPa"}
_NO_CP = "It gives no cp at the state of `integration.zero_T_K` and `zero_p_MPa`."


def with_zero(model: Model, limits: Range, settings: IntegrationSettings) -> tuple[Model, Provenance]:
    """The model with its zero at the configured state, if it gives cp there; else at the coldest and lowest one.

    Each member of a series has a zero of its own.
    """
    of_cp = limits.of(col.CP)
    planes = {N: of_cp.by_carbons.get(N, whole) for N, whole in limits.by_carbons.items()} or {0: of_cp}
    configured = {N: _configured(plane, settings) for N, plane in planes.items()}
    zeros = {N: configured[N] or _lowest(plane, plane.T_K[0]) for N, plane in planes.items()}
    refused = [N for N in planes if not configured[N]] if settings.zero_T_K or settings.zero_p_MPa else []

    constants: Entry
    if limits.by_carbons:
        constants = {"zeros": {str(N): list(zero) for N, zero in zeros.items()}}
        notes = []
        place = f"h and s of N = {', '.join(map(str, refused))} are zero at the coldest state that has a cp."
    else:
        constants = dict(zip(("zero_T", "zero_p"), zeros[0], strict=True))
        place = "h and s are zero at {:g} K and {:g} MPa.".format(*zeros[0])
        notes = [place]
    warnings = [f"In `joint`, {place} {_NO_CP}"] if refused else []
    zeroed = Model(model.equation, model.coefficients, {**model.constants, **constants})
    return zeroed, Provenance(notes=notes, warnings=warnings)


def _configured(limits: Range, settings: IntegrationSettings) -> tuple[float, float] | None:
    T, lowest_p = _lowest(limits, settings.zero_T_K or limits.T_K[0])
    p = settings.zero_p_MPa or lowest_p
    return (T, p) if limits.contains(np.array([T]), np.array([p]))[0] else None


def _lowest(limits: Range, T: float) -> tuple[float, float]:
    return float(T), float(pressure_limits(limits, np.array([T]))[0][0])
