"""Testing an integrated surface against the densities that were measured under pressure, which it does not use."""

from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.sufficiency import LEAST_POINTS
from sonotherm.models.provenance import MISSED_DENSITIES
from sonotherm.models.tolerances import UNDER_PRESSURE_MPA
from sonotherm.models.uncertainty import COVERAGE_FACTOR, LACK_OF_FIT, rounded
from sonotherm.reading.preparation.roles import fitted_rows, of_property, states_of


def covering_densities(surface: CoefficientSet, rows: pd.DataFrame) -> CoefficientSet:
    """The surface, with a wider U95 if most densities at the higher pressures lie beyond it, on one side.

    The errors of its inputs that would best explain the gap are added once more, as in `fitting/lack_of_fit.py`.
    """
    assert surface.uncertainty
    densities = fitted_rows(of_property(rows, col.DENSITY))
    is_compressed = densities[col.P] > surface.range.p_MPa[0] + UNDER_PRESSURE_MPA
    densities = densities[is_compressed & surface.range.contains(*states_of(densities))]
    if len(densities) < LEAST_POINTS:
        return surface
    states, measured, u = states_of(densities), densities["value"].to_numpy(float), densities["u"].to_numpy(float)
    errors = np.vstack(list(surface.uncertainty.factors.values()))
    effects = surface.model.response(states, errors, col.DENSITY)[col.DENSITY]
    gaps = measured - surface.model.column(col.DENSITY, states)
    is_higher = states.p >= np.median(states.p)
    distances = gaps / np.hypot(np.linalg.norm(effects, axis=0), u)
    if abs(np.median(distances[is_higher])) <= COVERAGE_FACTOR:
        return surface

    design = np.vstack([(effects / u).T, np.eye(len(errors))])
    amounts = np.linalg.lstsq(design, np.r_[gaps / u, np.zeros(len(errors))])[0]
    factors = {**surface.uncertainty.factors, LACK_OF_FIT: rounded(amounts[None] @ errors / np.sqrt(2), 6)}
    percent = float(f"{100 * np.median((gaps / measured)[is_higher]):.2g}")
    note = f"The densities at the higher pressures lie {percent:+g} % from the surface. U95 is widened to cover them."
    provenance = surface.provenance
    checks = provenance.checks | {MISSED_DENSITIES: percent}
    return replace(
        surface,
        uncertainty=replace(surface.uncertainty, factors=factors),
        provenance=replace(provenance, notes=[*provenance.notes, note], checks=checks),
    )
