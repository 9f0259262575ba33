"""Density or cp on the isobar at a composition where it was not measured."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from scipy.optimize import linprog

from sonotherm import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.quantities.routing import LEAST_OVERLAP_K

# The standard uncertainty of ideal mixing for an equimolar binary. It shrinks as the neighbours close in.
_NON_IDEALITY = {col.DENSITY: 0.01, col.CP: 0.05}
_PENALTY = 1.5


@dataclass(frozen=True, eq=False)
class Anchor:
    """A pure component or a composition whose isobar is known."""

    name: str
    x: Array
    isobar: CoefficientSet


def estimate(column: str, x: Array, anchors: list[Anchor], masses: Array) -> tuple[pd.DataFrame, list[Anchor]] | None:
    """Rows that interpolate molar volume or molar cp linearly between the nearest anchors around `x`."""
    anchors = [anchor for anchor in anchors if column in anchor.isobar.columns]
    if not anchors:
        return None
    known = np.array([anchor.x for anchor in anchors])
    distances = ((known - x) ** 2).sum(axis=1)
    blend = linprog(distances, A_eq=known.T, b_eq=x, bounds=(0, 1))
    if not blend.success:
        return None
    used = [(anchor, share) for anchor, share in zip(anchors, blend.x, strict=True) if share > 1e-9]
    spans = np.array([anchor.isobar.range.of(column).T_K for anchor, _ in used])
    pressures = [anchor.isobar.range.p_MPa[0] for anchor, _ in used]
    if spans[:, 1].min() - spans[:, 0].max() < LEAST_OVERLAP_K or np.ptp(pressures) > 0.02:
        return None
    T = np.linspace(spans[:, 0].max(), spans[:, 1].min(), 12)
    states = States(T, np.full(len(T), pressures[0]))
    power = -1 if column == col.DENSITY else 1
    molar, u = 0 * T, 0 * T
    for anchor, share in used:
        assert anchor.isobar.uncertainty
        values = anchor.isobar.model.column(column, states)
        molar += share * (anchor.x @ masses) * values**power
        u += share * anchor.isobar.uncertainty.of_column(column, anchor.isobar.model, states) / values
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
        u_T_K=np.nan,
        u_p_MPa=np.nan,
        u_stated=True,
        was_molar=False,
        use="",
        reason="",
    )
    return rows, [anchor for anchor, _ in used]
