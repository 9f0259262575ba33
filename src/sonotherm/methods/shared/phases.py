"""Cutting the range of a pure liquid's set to the states at which it is liquid."""

import numpy as np

from sonotherm.fitting.agreement import Agreement
from sonotherm.models.coverage.region import covered_range
from sonotherm.models.model import States
from sonotherm.models.provenance import FREEZING, Provenance
from sonotherm.models.range import Range, pressure_limits
from sonotherm.substance import MELTING, Substance
from sonotherm.substance.liquid_region import Component, LiquidRegion, liquid_part
from sonotherm.substance.melting import melting_slope


def without_solid(limits: Range, substance: Substance, liquid: States) -> Range | None:
    """The part of `limits` that lies among the states of the measured `liquid`, or below the melting line."""
    measured = covered_range(liquid) if len(liquid.T) else None
    return liquid_part(limits, [LiquidRegion([Component(substance, 1.0, liquid)], measured, limits, np.inf)])


def without_frozen_outliers(limits: Range, substance: Substance, agreements: list[Agreement]) -> Range:
    """The range without a corner beyond a known melting line in which only outliers were measured."""
    if not substance.get(MELTING) or all(agreement.kept.all() for agreement in agreements):
        return limits
    kept = States.joined(agreement.data.states.take(agreement.kept) for agreement in agreements)
    return without_solid(limits, substance, kept) or limits


def about_melting(substance: Substance, limits: Range, highest_p: float) -> Provenance:
    """A note on the melting line, if that keeps the range below `highest_p`, in MPa."""
    coldest = limits.T_K[0]
    if (top := pressure_limits(limits, np.array([coldest]))[1][0]) >= highest_p:
        return Provenance()
    if substance.settings.melting_line:
        line = "That is the `melting_line` of the config."
    elif melting := substance.get(MELTING):
        line = (
            f"That is a cautious line, which starts near the melting point, {melting:.5g} K, and rises by "
            f"{melting_slope(substance):.2g} K/MPa. If you know the true one, give `melting_line` in the config."
        )
    else:
        line = f"The melting point is not known, so only the coldest measurement shows it. {substance.request(MELTING)}"
    note = f"{FREEZING}: at {coldest:g} K, above {top:.3g} MPa. {line}"
    return Provenance(notes=[note], substance=substance.record(MELTING))
