"""Data that no stable liquid can fit."""

import numpy as np
import pandas as pd

from sonotherm.config.method import UncertaintySettings
from sonotherm.errors import Contradiction, NotEnoughData
from sonotherm.fitting.agreement import Agreement
from sonotherm.fitting.observations import Observations
from sonotherm.methods.shared.refitting import rms
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.region import covered_range
from sonotherm.models.model import Model
from sonotherm.models.properties import Shows, showing
from sonotherm.models.range import Range, sample
from sonotherm.models.tolerances import SUSPICIOUS_CP_OVER_CV

# kappa_S may seem this much above kappa_T by error alone. In cold water the two are equal.
_MARGIN = 1.05
# In standard uncertainties. A source with no others to outvote it is not left out, so the whole fit is refused.
_IRRECONCILABLE = 10.0
_IN_CONFLICT = 2.0
_NAMED = 3
# In J/(cm3 K).
_CP_PER_VOLUME = (1.0, 4.6)


def refuse_impossible_compressibility(sound: Observations, density: Observations, tait: Model) -> None:
    """Raise Contradiction if the sound speeds give a larger compressibility than the densities.

    kappa_T, from a Tait equation through the densities, can never be less than kappa_S = 1/(rho W^2).
    """
    inside = covered_range(density.states).contains(*sound.states)
    if inside.sum() < 3:
        return
    values = tait.evaluate(sound.states.take(inside))
    ratio = float(np.median(1e6 / (values[col.DENSITY] * sound.y[inside] ** 2) / values[col.KAPPA_T]))
    # An error of the densities as large as their uncertainty must not be able to explain it.
    doubt = 2 * np.median(density.u) / (np.median(values[col.KAPPA_T]) * np.ptp(density.states.p))
    if ratio > _MARGIN + doubt:
        compressed = density.states.p > density.states.p.min() + 0.1 * np.ptp(density.states.p)
        raise Contradiction(
            f"No stable liquid fits these data. The sound speeds of {_names(sound.source[inside])} give an isentropic "
            f"compressibility {ratio:.2f} times the isothermal one that the densities of "
            f"{_names(density.source[compressed])} give, and it can never be the larger. Check the units of pressure "
            "and sound speed in these sources, and `exclude` the wrong one in the config."
        )


def require_agreement(agreements: list[Agreement], settings: UncertaintySettings) -> None:
    """Raise NotEnoughData if the fit misses a property of one or two laboratories by many times its uncertainty.

    A stated uncertainty may be too small, so a miss within the default uncertainty is always accepted.
    """
    defaults = settings.defaults_pct
    for agreement in agreements:
        residual = agreement.residual[agreement.kept]
        u = agreement.data.u[agreement.kept]
        usual = defaults[agreement.data.column] / 100
        is_far = np.median(np.abs(residual) / np.maximum(u, usual)) > _IRRECONCILABLE
        is_tilted = rms(residual / u) > _IRRECONCILABLE and rms(residual) > usual > agreement.typical_miss
        # Between two laboratories, a smooth miss is their spread, which U95 includes.
        laboratories = len(agreement.data.laboratories)
        if (is_far and laboratories < 3) or (is_tilted and laboratories == 1):
            others = np.concatenate([other.data.source for other in agreements if other is not agreement])
            raise NotEnoughData(
                f"No joint equation: the {col.label(agreement.data.column)} of {_names(agreement.data.source)} "
                f"differs by {100 * rms(residual):.2g} % from what the data "
                f"of {_names(others)} imply. The fault may be in any of them. Check their units and uncertainties, "
                "or `exclude` one in the config."
            )


def between_properties(agreements: list[Agreement]) -> list[str]:
    """A list with one warning if the properties disagree beyond their uncertainties; else an empty list.

    A property with one source lies off the fit because of the others, so the fault may be in any of them.
    """
    for lone in (agreement for agreement in agreements if len(agreement.data.laboratories) == 1):
        miss = rms((lone.residual / lone.data.u)[lone.kept])
        if miss > _IN_CONFLICT and lone.typical_miss < np.median(lone.data.u):
            named = [
                f"the {col.label(agreement.data.column)} of {_names(agreement.data.source)}" for agreement in agreements
            ]
            return [
                f"These do not agree within their uncertainties: {'; '.join(named)}. The data cannot tell which is "
                f"wrong. The fit misses the {col.label(lone.data.column)} by {miss:.2g} of its uncertainties, but an "
                "error in any of them would do that. Check how each changes with T and p."
            ]
    return []


def doubts_about_cp(model: Model, limits: Range, rows: pd.DataFrame) -> list[str]:
    """A list with one warning if the fitted cp is unusual for a liquid; else an empty list.

    Densities that rise too fast with pressure give a small cp. If no cp was measured, an unusual one raises
    NotEnoughData instead.
    """
    values = model.evaluate(sample(limits, 7, 5))
    ratio, per_volume = (np.median(values[col.CP] * other) for other in (1 / values[col.CV], values[col.DENSITY] / 1e6))
    if ratio > SUSPICIOUS_CP_OVER_CV:
        oddity = f"cp/cv would be {ratio:.1f}, which is rare in a liquid far from its critical point"
    elif not _CP_PER_VOLUME[0] < per_volume < _CP_PER_VOLUME[1]:
        oddity = f"cp would be {per_volume:.2g} J/K for each cm3, where most liquids have 1.3 to 4.2"
    else:
        return []
    if rows["property"].isin(showing(Shows.HEAT_CAPACITY)).any():
        return [f"In the joint equation {oddity}. Check the unit of cp."]
    is_compressed = (rows["property"] == col.DENSITY) & (rows[col.P] > rows[col.P].min() + 1)
    if not is_compressed.any():
        raise NotEnoughData(f"No joint equation: {oddity}. Check the compressibilities, or add a value of cp.")
    raise NotEnoughData(
        f"No joint equation: {oddity}. Check how the densities of {_names(rows['source'][is_compressed].to_numpy())} "
        "rise with pressure, or add a value of cp."
    )


def _names(sources: Array) -> str:
    names, counts = np.unique(sources, return_counts=True)
    listed = ", ".join(names[np.argsort(-counts, kind="stable")[:_NAMED]])
    return listed + (f" and {len(names) - _NAMED} more" if len(names) > _NAMED else "")
