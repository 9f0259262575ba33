"""Densities that are not those of a liquid well below its critical point."""

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.coverage.sufficiency import lack_for_tait
from sonotherm.reading.preparation.roles import set_aside
from sonotherm.substance import CRITICAL, CRITICAL_DENSITY, Substance

# A cold liquid is about three times as dense as at its critical point, and twice as dense at 0.9 Tc.
_COLD_OVER_CRITICAL = 3.2
_LEAST_OVER_CRITICAL = 2.0
# Below this T/Tc no state is near-critical, whatever a tabulated critical density may suggest.
_HOT = 0.8


def set_aside_other_states(rows: pd.DataFrame, substance: Substance) -> list[str]:
    """Set aside, in place, the densities of vapour and of states near or above the critical point.

    Return the notices.
    """
    is_density = (rows["property"] == col.DENSITY) & (rows["role"] == "fit")
    if not is_density.any():
        return []
    T = rows[col.T]
    density = rows["value"]
    from_data = density[is_density].quantile(0.9) / _COLD_OVER_CRITICAL
    critical_T = substance.get(CRITICAL)
    critical = substance.get(CRITICAL_DENSITY) or from_data
    is_hot = _HOT * critical_T < T if critical_T else T[is_density].min() < T
    is_dense = density >= _LEAST_OVER_CRITICAL * critical
    is_supercritical = (critical_T or np.inf) < T
    # A fluid as dense as a liquid follows the Tait equation above Tc too. Such states serve where the rest are too few.
    if lack_for_tait(rows[is_density & is_dense & ~is_supercritical]):
        is_supercritical &= ~is_dense
    causes = {
        "vapour, or too light for a liquid": density < min(critical, from_data),
        "above the critical temperature": is_supercritical,
        "near the critical point": is_hot & ~is_dense,
    }
    counts = []
    for reason, applies in causes.items():
        if (is_other_state := is_density & applies & (rows["role"] == "fit")).any():
            set_aside(rows, is_other_state, reason)
            counts.append(f"{is_other_state.sum()} {reason}")
    return [f"Densities that are not those of a liquid are left out ({'; '.join(counts)})."] if counts else []
