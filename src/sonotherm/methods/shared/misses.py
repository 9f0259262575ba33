"""Where an equation misses neighbouring values to one side. That is no scatter: its form fails there."""

import numpy as np

from sonotherm.fitting.agreement import Agreement
from sonotherm.models import columns as col

# A place is missed if this many of its nearest values lie beyond so many of their standard uncertainties.
_NEAREST, _LEAST_MISSED, _BEYOND = 5, 3, 3.0


def missed_places(agreement: Agreement) -> list[str]:
    """A warning about the worst such place. A source's offset is no fault of the form, so it does not count."""
    data = agreement.data
    T, p, z = agreement.data.states
    residual = agreement.residual - data.laboratories.median(agreement.residual)[data.laboratories.of]
    usual = np.hypot(data.u, agreement.errors.weights.run_sd[data.runs.of] * (z is not None))
    side = np.sign(residual) * (np.abs(residual) > _BEYOND * usual) * ~agreement.is_of_wrong_laboratory
    places = np.column_stack([T, p] if z is None else [T, p, z])
    places = places / np.maximum(np.ptp(places, axis=0), 1e-9)
    for centre in sorted(np.flatnonzero(side), key=lambda n: -abs(residual[n])):
        nearest = np.argsort(((places - places[centre]) ** 2).sum(axis=1), kind="stable")[:_NEAREST]
        missed = nearest[side[nearest] == side[centre]]
        # Where another source is met, it is the sources that differ.
        if len(missed) >= _LEAST_MISSED and set(data.source[nearest]) == set(data.source[missed]):
            return [
                f"Near {T[centre]:.5g} K and {p[centre]:.3g} MPa, the equation misses neighbouring values of "
                f"{col.label(data.column)} to one side, by up to {100 * abs(residual[centre]):.2g} %. Its U95 does not "
                "hold there. Either they share an error, or its form cannot follow the liquid: remove any `form` or "
                "`degree` from the config."
            ]
    return []
