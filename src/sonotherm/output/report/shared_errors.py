"""The errors that the values of one source share, for the page's linear estimates. They change no fit."""

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.models.model import States

# Slopes are counted over this many K or MPa.
_SPAN = 100.0
# Of a slope, as a share of the stated uncertainty.
_DRIFT = 0.5


def shared_errors(states: States, u: float, unstated: float = 0.0) -> Array:
    """Columns of one standard deviation at each state: an offset, and slopes and curvatures in T and p.

    `u` is the source's stated uncertainty. `unstated` is the size of what it shows beyond that, in the same unit.
    """
    t, q = ((values - values.mean()) / _SPAN for values in (states.T, states.p))
    offset = np.hypot(u, unstated)
    slope = np.hypot(_DRIFT * u, unstated)
    curvatures = (unstated * shape for shape in (t * t, t * q, q * q))
    return np.column_stack([np.full(len(t), offset), slope * t, slope * q, *curvatures])
