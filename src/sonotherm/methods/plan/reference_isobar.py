"""On which isobar a subject's `isobar` set lies, and from which one its Tait equation starts."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.coverage.isobars import AMBIENT_MPA, nominal_pressure, on_isobar
from sonotherm.models.coverage.region import isotherm_count
from sonotherm.models.properties import ON_ISOBAR

# Below this B, in MPa, ln(B + p) bends so sharply toward 0.1 MPa that rho0 there is no polynomial.
_LEAST_B_MPA = 3.0
_MOST_CANDIDATES = 200


def reference_isobar(rows: pd.DataFrame) -> float:
    """The lowest isobar, in MPa, with enough density and cp; failing that, with enough of anything."""
    for candidates, measured in _candidates(rows):
        if candidates:
            return nominal_pressure(measured[col.P][on_isobar(measured[col.P], candidates[0])])
    return AMBIENT_MPA


def tait_isobar(reaches_ambient: bool, least_B: float, ambient: float, raised: float) -> float:
    """p0 of a Tait equation: atmospheric, unless there is no liquid there, or B + p would vanish on the way down.

    `least_B` is the smallest B in range, and `raised` a pressure well inside the range. All are in MPa.
    """
    return ambient if reaches_ambient and least_B >= _LEAST_B_MPA else float(np.ceil(raised))


def commonest_isobar(pressures: list[float]) -> float:
    """The reference pressure of a series in MPa: the most frequent among its members' `pressures`."""
    nominal = [AMBIENT_MPA if col.is_atmospheric(p) else p for p in pressures]
    return max(sorted(set(nominal)), key=nominal.count, default=AMBIENT_MPA)


def _candidates(rows: pd.DataFrame) -> Iterator[tuple[list[float], pd.DataFrame]]:
    """Lists of pressures, the most useful first, each with the rows that were measured there."""
    tables = {column: rows[rows["property"] == column] for column in ON_ISOBAR}
    with_density = _isobars_of(tables[col.DENSITY], ON_ISOBAR[col.DENSITY].least_isotherms)
    with_cp = _isobars_of(tables[col.CP], ON_ISOBAR[col.CP].least_isotherms)
    yield [p0 for p0 in with_density if on_isobar(np.array(with_cp), p0).any()], tables[col.DENSITY]
    yield with_density, tables[col.DENSITY]
    yield with_cp, tables[col.CP]
    yield _isobars_of(tables[col.SOUND], ON_ISOBAR[col.SOUND].least_isotherms), tables[col.SOUND]
    yield _isobars_of(rows, 1), rows


def _isobars_of(rows: pd.DataFrame, least_isotherms: int) -> list[float]:
    T, p = rows[col.T].to_numpy(), rows[col.P].to_numpy()
    pressures = (AMBIENT_MPA, *np.unique(p.round(2))[:_MOST_CANDIDATES])
    return [p0 for p0 in pressures if isotherm_count(T[on_isobar(p, p0)]) >= least_isotherms]
