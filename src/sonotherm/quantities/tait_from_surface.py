"""The `tait` set of a liquid that has an integrated surface."""

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.equations.tait import reduced_T
from sonotherm.models.model import Model, States
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.quantities.records import derived, summary
from sonotherm.quantities.smooth import carried_over, fit_to_densities
from sonotherm.quantities.subject import Results, Subject
from sonotherm.quantities.tait_form import TaitForm, first_guess, reducing_constants, with_degree
from sonotherm.quantities.tait_misfit import known_misfit

PAPERS_DEGREE = 2
AGAINST_SURFACE = "against the integrated surface"
# rho0 is not refitted, so its errors must pass through unchanged.
_ISOBAR_WEIGHT = 1000.0


def fit_tait_to_surface(
    subject: Subject, surface: CoefficientSet, grid: pd.DataFrame, isobar: CoefficientSet
) -> Results:
    reference = {str(name): column.to_numpy(float) for name, column in grid.items()}
    states = States(reference[col.T], reference[col.P])
    reducing, record = reducing_constants(subject)
    scales = {key: isobar.model.constants[key] for key in ("T_ref", "T_scale")}
    constants = scales | reducing | {"p0": surface.range.p_MPa[0]}
    degree = PAPERS_DEGREE if subject.settings.tait.degree is None else subject.settings.tait.degree
    fixed_C = subject.settings.tait.C
    guess = first_guess(states, reference[col.DENSITY], constants, fixed_C).coefficients
    b = with_degree(guess["b"], degree, reduced_T(constants, states.T))
    start = Model("tait", {"a": isobar.coefficients["a"], "C": guess["C"], "b": b}, constants)
    free = ["b"] if fixed_C else ["C", "b"]
    solution = fit_to_densities(TaitForm("Tait", start, free), states, reference[col.DENSITY])
    model = solution.model

    fitted = model.evaluate(states)
    weight = np.where(states.p == constants["p0"], _ISOBAR_WEIGHT, 1.0)
    factors = carried_over(surface, model, ["a", *free], states, weight)
    provenance = derived(
        [surface, isobar],
        record,
        warnings=list(solution.warnings),
        settings=subject.settings_of("tait"),
        statistics={AGAINST_SURFACE: summary(100 * (1 - fitted[col.DENSITY] / reference[col.DENSITY]))},
    )
    uncertainty = Uncertainty(factors, misfit=known_misfit(model, surface.range, states, reference[col.DENSITY]))
    points = grid[[col.T, col.P]].assign(property=col.DENSITY, source=surface.name, measured=grid[col.DENSITY])
    points = points.assign(calculated=fitted[col.DENSITY], weight=1.0, status="fitted")
    points["residual_pct"] = 100 * (1 - points["calculated"] / points["measured"])
    return Results.of(subject.new_set("tait", model, surface.range, uncertainty, provenance), points)
