"""What some rows lack for each kind of fit. Each function gives that in words, or None if they are enough."""

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.coverage.region import isobar_count, isotherm_count, spans_an_area
from sonotherm.models.properties import INPUTS
from sonotherm.models.tolerances import LEAST_OVERLAP_K, UNDER_PRESSURE_MPA

_LEAST_LEVELS = 3
LEAST_POINTS = 8


def lack_for_sound(speeds: pd.DataFrame) -> str | None:
    isobars = isobar_count(speeds[col.P].to_numpy())
    if isobars < _LEAST_LEVELS:
        return f"sound speed is needed at {_LEAST_LEVELS} pressures or more, and there is {_data_at(isobars)}"
    return _lack_of_area(speeds)


def lack_for_tait(densities: pd.DataFrame) -> str | None:
    if not is_under_pressure(densities):
        return f"the pressures must span {UNDER_PRESSURE_MPA:g} MPa or more"
    return _lack_of_area(densities)


def lack_for_isobar(rows: pd.DataFrame, column: str) -> str | None:
    """To show how the property varies with T. Fewer rows are still fitted, but are not integrated."""
    needed = INPUTS[column].least_isotherms
    isotherms = isotherm_count(rows[col.T].to_numpy())
    if isotherms < needed:
        return f"{needed} temperatures are needed, and there is {_data_at(isotherms)}"
    return None


def lack_for_joint(rows: pd.DataFrame) -> str | None:
    """The effect of pressure must be known from sound speed or from density."""
    states = rows[[col.T, col.P]]
    speeds = states[rows["property"] == col.SOUND]
    densities = states[rows["property"] == col.DENSITY]
    for column, measured in ((col.SOUND, speeds), (col.DENSITY, densities)):
        if lack := lack_for_isobar(measured, column):
            return f"for the {col.label(column)}, {lack}"
    if not overlap(speeds, densities):
        return f"the sound speeds and the densities must overlap by {LEAST_OVERLAP_K:g} K or more"
    if not lack_for_tait(densities):
        return None
    if lack_for_sound(speeds):
        return "it needs sound speeds or densities on several isotherms under pressure"
    return None


def determines_cp(rows: pd.DataFrame) -> bool:
    """Beside sound speeds, whether cp was measured or follows from densities under pressure."""
    densities = rows[rows["property"] == col.DENSITY]
    has_cp = (rows["property"] == col.CP).any()
    return bool(has_cp or (len(densities) >= LEAST_POINTS and is_under_pressure(densities)))


def is_redundant(rows: pd.DataFrame) -> bool:
    """Whether two properties show the compression, so that each reveals an error that all sources of the other share.

    That takes sound speeds, and densities over an area in T and p.
    """
    return bool((rows["property"] == col.SOUND).any()) and not lack_for_tait(rows[rows["property"] == col.DENSITY])


def undetermined(rows: pd.DataFrame) -> list[str]:
    """The columns of a Gibbs function that these rows leave to its prior."""
    measured = set(rows["property"])
    has_sound, has_cp = col.SOUND in measured, col.CP in measured
    has_compression = is_under_pressure(rows[rows["property"] == col.DENSITY])
    lacking = []
    if not (has_sound or (has_compression and has_cp)):
        lacking += [col.SOUND, col.KAPPA_S, col.CV]
    if not (has_cp or (has_sound and determines_cp(rows))):
        lacking += [col.CP, col.CV, col.ENTHALPY, col.ENTROPY]
    if not (has_sound or has_compression):
        lacking.append(col.KAPPA_T)
    return lacking


def is_under_pressure(rows: pd.DataFrame) -> bool:
    return bool(rows[col.P].max() - rows[col.P].min() >= UNDER_PRESSURE_MPA)


def overlap(*inputs: pd.DataFrame) -> bool:
    """Whether the tables share enough temperatures."""
    highest = np.min([rows[col.T].max() for rows in inputs])
    lowest = np.max([rows[col.T].min() for rows in inputs])
    return bool(highest - lowest >= LEAST_OVERLAP_K)


def _lack_of_area(rows: pd.DataFrame) -> str | None:
    T, p = rows[col.T].to_numpy(), rows[col.P].to_numpy()
    if (isotherms := isotherm_count(T)) < _LEAST_LEVELS:
        return f"{_LEAST_LEVELS} isotherms are needed, and there is {_data_at(isotherms)}"
    if len(rows) < LEAST_POINTS:
        return f"{LEAST_POINTS} points are needed, and there are {len(rows)}"
    if not spans_an_area(T, p):
        return (
            "the points lie along a line in T and p, such as the saturation line, or an isobar and one isotherm; "
            "2 isotherms with several pressures each are needed"
        )
    return None


def _data_at(levels: int) -> str:
    return f"data at only {levels}" if levels else "none"
