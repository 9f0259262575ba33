"""Up to which temperature the Tait equation is fitted. With a constant C it fails toward the critical point."""

from collections.abc import Callable
from typing import TypeVar

import numpy as np
import pandas as pd

from sonotherm.errors import FitError, NotEnoughData
from sonotherm.methods.shared.record import EXCLUDED
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.region import isotherm_count
from sonotherm.models.equations.tait import B_and_slope
from sonotherm.models.model import Model, States
from sonotherm.models.range import Range
from sonotherm.models.tolerances import HIGHEST_REDUCED_T
from sonotherm.reading.preparation.roles import states_of
from sonotherm.substance import CRITICAL
from sonotherm.substance.liquid_region import liquid_in_air

Result = TypeVar("Result")
# However small their uncertainty, densities count as met to within twice this.
TOLERATED_MISS = 1e-3
# B falls to this, in MPa, at about 0.8 Tc. At a larger B, a miss is not the equation's fault.
_SOFT_B = 10.0
# It falls below this only beyond 0.9 Tc, which limits a liquid whose Tc is unknown.
_NEAR_CRITICAL_B = -6.0
# At its normal boiling point, an organic liquid has a B of 25 to 57 MPa. This limits one for which that is unknown.
_B_BELOW_BOILING = 60.0
# Each try gives up this share of the temperatures' span.
_STEP, _MOST_STEPS = 0.1, 4


def within_reach(
    subject: Subject, T: Array, attempt: Callable[[float], Result], holds: Callable[[Result], bool]
) -> tuple[Result, list[str]]:
    """The first attempt, up to ever lower temperatures, that holds; and a note if that leaves any of `T` out."""
    if configured := subject.settings.tait.T_max_K:
        if isotherm_count(T[configured >= T]) < 3:
            raise NotEnoughData(f"No Tait equation: fewer than 3 isotherms lie below `tait.T_max_K`, {configured:g} K.")
        return attempt(configured), []
    highest = float(T.max())
    reason = "hotter states are too near the critical point for the Tait equation"
    limit = HIGHEST_REDUCED_T * (subject.substance.get(CRITICAL) or np.inf)
    if isotherm_count(T[limit >= T]) >= 3:
        highest = float(T[limit >= T].max())
    best, failure = None, None
    for top in highest - _STEP * (highest - T.min()) * np.arange(_MOST_STEPS + 1):
        if isotherm_count(T[top >= T]) < 3:
            break
        try:
            best = attempt(top), float(T[top >= T].max())
        except (FitError, NotEnoughData) as error:
            failure = failure or error
        else:
            if holds(best[0]):
                break
    if best is None:
        raise failure or NotEnoughData("No Tait equation: it needs 3 isotherms.")
    note = f"The range of the Tait equation ends at {best[1]:.5g} K: {reason}. `tait.T_max_K` sets another limit."
    return best[0], [note] if best[1] < T.max() else []


def liquid_isobar(subject: Subject, tait: Model, T_K: tuple[float, float], liquid: States, p0: float) -> Range | None:
    """The part of the isobar p0, over `T_K`, on which the liquid exists. It was measured at the states `liquid`."""
    if p0 > col.ATMOSPHERIC[1]:
        return Range(T_K, (p0, p0))
    T = np.linspace(*T_K, 41)
    is_stiff = B_and_slope(tait.coefficients["b"], tait.constants, T)[0] >= _B_BELOW_BOILING
    low, high = liquid_in_air(subject.substance, T_K, liquid, boiling=np.ceil(100 * T[is_stiff].max(initial=0)) / 100)
    return Range((low, high), (p0, p0)) if low <= high else None


def reference_isobar_of(subject: Subject, model: Model, limits: Range, record: pd.DataFrame) -> Range | None:
    """Where the rho0 of a fitted Tait equation is that of the liquid. `record` has the states that it was fitted to."""
    states = states_of(record[record["status"] != EXCLUDED])
    return liquid_isobar(subject, model, limits.T_K, states, model.constants["p0"])


def holds_when_hot(model: Model, T: Array, miss: Array) -> bool:
    """Whether the `miss` at the hottest states, in standard uncertainties, is small or is not caused by the heat."""
    is_hot = T.max() - _STEP * np.ptp(T) <= T
    B = B_and_slope(model.coefficients["b"], model.constants, T[is_hot])[0]
    return bool(B.min() > _SOFT_B or (B.min() > _NEAR_CRITICAL_B and np.quantile(np.abs(miss[is_hot]), 0.9) <= 2))
