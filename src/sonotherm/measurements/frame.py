"""Measurements given as a DataFrame."""

import numpy as np
import pandas as pd

from sonotherm.columns import CP, CP_MOLAR, DENSITY, SOUND
from sonotherm.measurements.table import COLUMNS, Reading


def read_frame(frame: pd.DataFrame) -> Reading:
    frame = frame.reset_index(drop=True)
    parts = []
    for name in (SOUND, DENSITY, CP, CP_MOLAR):
        if name in frame:
            u = frame.get(f"u_{name}", frame.get(f"U95_{name}", np.nan) / 2)
            parts.append(frame.assign(property=name, value=frame[name], u=u).dropna(subset="value"))
    table = pd.concat(parts)
    defaults = {
        "file": "DataFrame",
        "line": table.index + 1,
        "source": "DataFrame",
        "origin": "measured",
        "role": "fit",
        "p_MPa": 0.101325,
    }
    table = table.assign(**{key: value for key, value in defaults.items() if key not in table})
    fractions = [name for name in table if name.startswith("x_")]
    return Reading(table.reindex(columns=COLUMNS + fractions).reset_index(drop=True), [])
