"""Which readings of pressure count as one isobar."""

from typing import Any

import numpy as np
import pandas as pd

from sonotherm.models import columns as col

AMBIENT_MPA = 0.1


def isobar_width(p0: float) -> float:
    """How far, in MPa, a reading may lie from an isobar above the atmospheric one."""
    return 0.01 + 0.002 * p0


def on_isobar(p: pd.Series | np.ndarray | float, p0: float) -> Any:
    """A liquid under its own vapour pressure, or in a laboratory high above the sea, is on the atmospheric isobar."""
    if p0 <= col.ATMOSPHERIC[1]:
        return p <= col.ATMOSPHERIC[1]
    return abs(p - p0) <= isobar_width(p0)


def nominal_pressure(p: pd.Series) -> float:
    """The pressure, in MPa, that readings on one isobar stand for."""
    if p.nunique() == 1 and p.iloc[0] >= col.ATMOSPHERIC[0]:
        return float(p.iloc[0])
    return AMBIENT_MPA if p.median() <= col.ATMOSPHERIC[1] else round(float(p.median()), 2)
