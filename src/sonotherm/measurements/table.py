"""The tidy table: one row for each measured value."""

from dataclasses import dataclass

import pandas as pd

COLUMNS = [
    "file",
    "line",
    "source",
    "origin",
    "role",
    "property",
    "T_K",
    "p_MPa",
    "value",
    "u",
    "u_T_K",
    "u_p_MPa",
]


@dataclass(frozen=True)
class Reading:
    table: pd.DataFrame
    notices: list[str]
