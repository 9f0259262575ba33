"""The variable of composition of a mixture whose molar masses are not all known.

    u_i = x_i s_i / sum(x s)

With the molar masses as the sizes s, u is the mass fraction, in which the specific volume is nearly linear. So the
sizes that make the measured values most nearly linear stand in for the masses. They are no result.
"""

import numpy as np
from scipy.optimize import minimize_scalar

from sonotherm.models.arrays import Array
from sonotherm.models.model import States

# The ratio of the unknown sizes to the others is sought up to this, and down to its inverse.
_LARGEST_RATIO = 50.0
_TRIED = 17
# The mole fractions stay unless the values bend by this relative rms, and other sizes take away half of that.
_LEAST_BEND, _CLEARLY_BETTER = 0.002, 2.0


def chosen_sizes(masses: list[float | None], states: States, values: Array) -> list[float] | None:
    """The sizes for the `values` of a quantity per kilogram; or None, if the masses or the mole fractions will do."""
    if all(masses) or len(np.unique(states.z.round(3), axis=0)) < len(masses) + 2:
        return None
    known = np.array([mass or np.nan for mass in masses])
    is_sought = np.isnan(known) if any(masses) else np.arange(len(masses)) == 0
    usual = np.nan_to_num(known / np.nanmean(known), nan=1) if any(masses) else np.ones(len(masses))
    plane = np.column_stack([np.ones(len(values)), states.T - states.T.mean(), states.p - states.p.mean()])

    def sizes_for(log_ratio: float) -> Array:
        return np.asarray(usual * np.exp(log_ratio * is_sought))

    def bend(sizes: Array) -> float:
        shares = states.z * sizes / (states.z @ sizes)[:, None]
        design = (shares[:, :, None] * plane[:, None]).reshape(len(values), -1) / values[:, None]
        return float(np.sqrt(np.mean((design @ np.linalg.lstsq(design, plane[:, 0])[0] - 1) ** 2)))

    if (in_mole_fractions := bend(np.ones(len(masses)))) < _LEAST_BEND:
        return None
    tried, step = np.linspace(-np.log(_LARGEST_RATIO), np.log(_LARGEST_RATIO), _TRIED, retstep=True)
    near = min(tried, key=lambda log_ratio: bend(sizes_for(log_ratio)))
    best = minimize_scalar(lambda log_ratio: bend(sizes_for(log_ratio)), bounds=(near - step, near + step))
    is_better = _CLEARLY_BETTER * best.fun < in_mole_fractions
    return [float(f"{size:.3g}") for size in sizes_for(best.x)] if is_better else None
