"""Data that no stable liquid can fit."""

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.config.method import UncertaintySettings
from sonotherm.errors import FitError, NotEnoughData
from sonotherm.fitting.engine import Agreement
from sonotherm.fitting.observations import Observations
from sonotherm.models.arrays import Array
from sonotherm.models.model import Model
from sonotherm.models.range import Range, sample
from sonotherm.quantities.coverage import covered_range

# kappa_S may seem this much above kappa_T by error alone. In cold water the two are equal.
_MARGIN = 1.05
# In standard uncertainties. A source with no others to outvote it is not left out, so the whole fit is refused.
_IRRECONCILABLE = 10.0
_NAMED = 3
_SUSPICIOUS_CP_OVER_CV = 1.65
# In J/(cm3 K).
_CP_PER_VOLUME = (1.0, 4.6)


def refuse_impossible_compressibility(sound: Observations, density: Observations, tait: Model) -> None:
    """kappa_T, from a Tait equation through the densities, can never be less than kappa_S = 1/(rho W^2)."""
    inside = covered_range(density.states).contains(*sound.states)
    if inside.sum() < 3:
        return
    values = tait.evaluate(sound.states.take(inside))
    ratio = float(np.median(1e6 / (values[col.DENSITY] * sound.y[inside] ** 2) / values[col.KAPPA_T]))
    # An error of the densities as large as their uncertainty must not be able to explain it.
    doubt = 2 * np.median(density.u) / (np.median(values[col.KAPPA_T]) * np.ptp(density.states.p))
    if ratio > _MARGIN + doubt:
        compressed = density.states.p > density.states.p.min() + 0.1 * np.ptp(density.states.p)
        raise FitError(
            f"No stable liquid fits these data. The sound speeds of {_names(sound.source[inside])} give an isentropic "
            f"compressibility {ratio:.2f} times the isothermal one that the densities of "
            f"{_names(density.source[compressed])} give, and it can never be the larger. Check the units of pressure "
            "and sound speed in these sources, and `exclude` the wrong one in the config."
        )


def require_agreement(agreements: list[Agreement], settings: UncertaintySettings) -> None:
    """A claim below the default uncertainty may just be too small, so that is the least that counts here."""
    defaults = {col.SOUND: settings.speed_of_sound_pct, col.DENSITY: settings.density_pct, col.CP: settings.cp_pct}
    for own in agreements:
        miss = np.median(np.abs(own.residual / np.maximum(own.data.u, defaults[own.data.column] / 100))[own.kept])
        if len(own.data.laboratories) < 3 and miss > _IRRECONCILABLE:
            others = np.concatenate([other.data.source for other in agreements if other is not own])
            raise NotEnoughData(
                f"No joint equation: the {col.label(own.data.column)} of {_names(own.data.source)} differs by "
                f"{100 * np.median(np.abs(own.residual)):.2g} % from what the data "
                f"of {_names(others)} imply. Check their units and uncertainties, or `exclude` one in the config."
            )


def doubts_about_cp(model: Model, limits: Range, rows: pd.DataFrame) -> list[str]:
    """Densities that rise too fast with pressure give a small cp. With no cp to test it, that is no result."""
    values = model.evaluate(sample(limits, 7, 5))
    ratio, per_volume = (np.median(values[col.CP] * other) for other in (1 / values[col.CV], values[col.DENSITY] / 1e6))
    if ratio > _SUSPICIOUS_CP_OVER_CV:
        found = f"cp/cv would be {ratio:.1f}, which is rare in a liquid far from its critical point"
    elif not _CP_PER_VOLUME[0] < per_volume < _CP_PER_VOLUME[1]:
        found = f"cp would be {per_volume:.2g} J/K for each cm3, where most liquids have 1.3 to 4.2"
    else:
        return []
    if (rows["property"] == col.CP).any():
        return [f"In the joint equation {found}. Check the unit of cp."]
    compressed = rows["source"][(rows["property"] == col.DENSITY) & (rows[col.P] > rows[col.P].min() + 1)]
    raise NotEnoughData(
        f"No joint equation: {found}. Check how the densities of {_names(compressed.to_numpy())} rise with "
        "pressure, or add a value of cp."
    )


def _names(sources: Array) -> str:
    names, counts = np.unique(sources, return_counts=True)
    listed = ", ".join(names[np.argsort(-counts, kind="stable")[:_NAMED]])
    return listed + (f" and {len(names) - _NAMED} more" if len(names) > _NAMED else "")
