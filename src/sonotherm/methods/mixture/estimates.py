"""Density or cp on the isobar at a composition where it was not measured."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.optimize import linprog

from sonotherm.methods.shared.record import NO_ID
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.tolerances import LEAST_OVERLAP_K

# The standard uncertainty of ideal mixing for an equimolar binary. It shrinks as the neighbours close in.
_NON_IDEALITY = {col.DENSITY: 0.01, col.CP: 0.05}
_PENALTY = 1.5


@dataclass(frozen=True, eq=False)
class Neighbour:
    """A pure component or a composition whose isobar is known."""

    name: str
    x: Array
    isobar: CoefficientSet


def estimate(
    column: str, x: Array, neighbours: list[Neighbour], masses: Array
) -> tuple[pd.DataFrame, list[Neighbour]] | None:
    """Rows that interpolate molar volume or molar cp linearly between the nearest neighbours around `x`."""
    neighbours = [neighbour for neighbour in neighbours if column in neighbour.isobar.columns]
    if not neighbours:
        return None
    known = np.array([neighbour.x for neighbour in neighbours])
    distances = ((known - x) ** 2).sum(axis=1)
    blend = linprog(distances, A_eq=known.T, b_eq=x, bounds=(0, 1))
    if not blend.success:
        return None
    used = [(neighbour, share) for neighbour, share in zip(neighbours, blend.x, strict=True) if share > 1e-9]
    spans = np.array([neighbour.isobar.range.of(column).T_K for neighbour, _ in used])
    pressures = [neighbour.isobar.range.p_MPa[0] for neighbour, _ in used]
    if spans[:, 1].min() - spans[:, 0].max() < LEAST_OVERLAP_K or np.ptp(pressures) > 0.02:
        return None
    T = np.linspace(spans[:, 0].max(), spans[:, 1].min(), 12)
    states = States(T, np.full(len(T), pressures[0]))
    power = -1 if column == col.DENSITY else 1
    molar, u = 0 * T, 0 * T
    for neighbour, share in used:
        assert neighbour.isobar.uncertainty
        values = neighbour.isobar.model.column(column, states)
        molar += share * (neighbour.x @ masses) * values**power
        u += share * neighbour.isobar.uncertainty.of_column(column, neighbour.isobar.model, states) / values
    # Rounded, so that the last bits of another processor's arithmetic do not pass for new data.
    values = np.array([float(f"{v:.7g}") for v in (molar / (x @ masses)) ** power])
    relative_u = float(f"{np.hypot(_PENALTY * u.mean(), 2 * blend.fun * _NON_IDEALITY[column]):.2g}")
    rows = pd.DataFrame({col.T: T, col.P: states.p, "value": values, "u": values * relative_u}).assign(
        property=column,
        source=("interpolated between " if len(used) > 1 else "taken from ") + " and ".join(a.name for a, _ in used),
        origin="estimated",
        role="fit",
        file="",
        line=0,
        subject="",
        id=NO_ID,
        offered=True,
        u_T_K=np.nan,
        u_p_MPa=np.nan,
        u_stated=True,
        was_molar=False,
        use="",
        reason="",
        warning="",
    )
    return rows, [neighbour for neighbour, _ in used]
