"""What some rows lack for each kind of fit. Each function gives that in words, or None if they are enough."""

from collections.abc import Iterable

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.coverage.region import isobar_count, isotherm_count, spans_an_area
from sonotherm.models.properties import BEYOND_THE_CHAIN, ON_ISOBAR, PROPERTIES, Shows, showing
from sonotherm.models.tolerances import LEAST_OVERLAP_K, UNDER_PRESSURE_MPA

_LEAST_LEVELS = 3
LEAST_POINTS = 8


def lack_for_sound(speeds: pd.DataFrame) -> str | None:
    """What the sound speeds lack for a surface W(T, p), in words; or None, if they are enough."""
    isobars = isobar_count(speeds[col.P].to_numpy())
    if isobars < _LEAST_LEVELS:
        return f"sound speed is needed at {_LEAST_LEVELS} pressures or more, and there is {_data_at(isobars)}"
    return _lack_of_area(speeds)


def lack_for_tait(densities: pd.DataFrame) -> str | None:
    """What the densities lack for a Tait equation, in words; or None, if they are enough."""
    if not is_under_pressure(densities):
        return f"the pressures must span {UNDER_PRESSURE_MPA:g} MPa or more"
    return _lack_of_area(densities)


def lack_for_isobar(rows: pd.DataFrame, column: str) -> str | None:
    """What the rows lack to show how the property varies with T, or None. Fewer are fitted, but not integrated."""
    needed = ON_ISOBAR[column].least_isotherms if column in ON_ISOBAR else _LEAST_LEVELS
    isotherms = isotherm_count(rows[col.T].to_numpy())
    if isotherms < needed:
        return f"{needed} temperatures are needed, and there is {_data_at(isotherms)}"
    return None


def lack_for_joint(rows: pd.DataFrame) -> str | None:
    """What the rows lack for a Gibbs function, which needs densities and a property that shows the compression."""
    present = [column for column in showing(Shows.COMPRESSION) if (rows["property"] == column).any()]
    lacks = [_lack_with(rows, column) for column in present or [col.SOUND]]
    return lacks[0] if all(lacks) else None


def _lack_with(rows: pd.DataFrame, column: str) -> str | None:
    states = rows[[col.T, col.P]]
    compression, densities = (states[rows["property"] == name] for name in (column, col.DENSITY))
    for name, measured in ((column, compression), (col.DENSITY, densities)):
        if lack := lack_for_isobar(measured, name):
            return f"for the {col.label(name)}, {lack}"
    plural = PROPERTIES[column].plural
    if not overlap(compression, densities):
        return f"the {plural} and the densities must overlap by {LEAST_OVERLAP_K:g} K or more"
    if lack_for_tait(densities) and lack_for_sound(compression):
        return f"it needs {plural} or densities on several isotherms under pressure"
    return None


def determines_cp(rows: pd.DataFrame) -> bool:
    """Whether the rows determine cp beside sound speeds: by a heat capacity, or by the isothermal compression."""
    return _has(rows, showing(Shows.HEAT_CAPACITY)) or _shows_kappa_T(rows, LEAST_POINTS)


def is_redundant(rows: pd.DataFrame) -> bool:
    """Whether one property reveals an error that all the sources of another share.

    Sound speeds and densities over an area in T and p do, and so does any property beyond those of the papers' chain.
    """
    if _has(rows, BEYOND_THE_CHAIN):
        return True
    return _has(rows, [col.SOUND]) and not lack_for_tait(rows[rows["property"] == col.DENSITY])


def undetermined(rows: pd.DataFrame) -> list[str]:
    """The columns of a Gibbs function that these rows leave to its prior."""
    has_sound, has_cp = _has(rows, [col.SOUND]), _has(rows, showing(Shows.HEAT_CAPACITY))
    has_kappa_T = _shows_kappa_T(rows, 1)
    lacking = []
    if not (has_sound or (has_kappa_T and has_cp)):
        lacking += [col.SOUND, col.KAPPA_S, col.CV]
    if not (has_cp or (has_sound and determines_cp(rows))):
        lacking += [col.CP, col.CV, col.ENTHALPY, col.ENTROPY]
    if not (has_sound or has_kappa_T):
        lacking.append(col.KAPPA_T)
    return lacking


def _has(rows: pd.DataFrame, columns: Iterable[str]) -> bool:
    return bool(rows["property"].isin(list(columns)).any())


def _shows_kappa_T(rows: pd.DataFrame, least_points: int) -> bool:
    """Whether so many values show the isothermal compression, with no need of cp."""
    densities = rows[rows["property"] == col.DENSITY]
    direct = rows["property"].isin([column for column in showing(Shows.COMPRESSION) if column != col.SOUND])
    return bool(direct.sum() >= least_points or (len(densities) >= least_points and is_under_pressure(densities)))


def is_under_pressure(rows: pd.DataFrame) -> bool:
    """Whether the pressures of the rows span `UNDER_PRESSURE_MPA` or more."""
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
