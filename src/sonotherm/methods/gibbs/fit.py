"""The `joint` set of a liquid: one Gibbs function, fitted to all its values at once."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np
import pandas as pd

from sonotherm.errors import FitError, NotEnoughData
from sonotherm.fitting.agreement import Agreement
from sonotherm.fitting.error_model import ErrorModel, state_errors
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.smooth_fit import Anchor, Recipe, fit_smooth
from sonotherm.methods.gibbs import conflict
from sonotherm.methods.gibbs.design import GibbsDesign, Terms
from sonotherm.methods.gibbs.extent import OF_CP, determined_range
from sonotherm.methods.gibbs.prior import liquid_prior, liquid_terms
from sonotherm.methods.gibbs.start import first_guess, variables
from sonotherm.methods.gibbs.tables import Tables, principal_factors
from sonotherm.methods.gibbs.usual_cp import ESTIMATED_CP_NOTE, cp_anchor
from sonotherm.methods.gibbs.zero import ZERO_SETTINGS, with_zero
from sonotherm.methods.plan.liquid import joint_rows
from sonotherm.methods.shared.attempts import gross_miss, without_strays
from sonotherm.methods.shared.grids import on_grid
from sonotherm.methods.shared.provenance import merged, recorded
from sonotherm.methods.shared.record import record_of
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.tait.form import rough_tait
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coverage.isobars import AMBIENT_MPA
from sonotherm.models.coverage.region import above_pressure, covered_range, temperature_span
from sonotherm.models.coverage.sufficiency import determines_cp, lack_for_joint, lack_for_tait
from sonotherm.models.model import Model, States, scaling
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.reading.preparation.roles import fitted_rows, of_property, states_of
from sonotherm.substance import BOILING, MELTING, MOLAR_MASS


@dataclass(frozen=True, eq=False)
class JointFit:
    model: Model
    agreements: list[Agreement]
    factors: dict[str, Array]
    converged: bool


def fit_joint(subject: Subject, earlier: Results) -> Results:
    if "joint" not in subject.plan.sets:
        return Results()
    if not subject.settings.joint.enabled:
        return Results(reasons={"joint": "None, as `joint.enabled` is false."})
    offered = joint_rows(subject.rows, subject.substance)
    rows = fitted_rows(offered)
    fitted = without_strays(rows, partial(_attempt, subject), is_enough=lambda rest: not lack_for_joint(rest))
    fit = fitted.fit
    conflict.require_agreement(fit.agreements, subject.settings.uncertainty)

    model = fit.model
    about_zero = Provenance()
    if not determines_cp(rows):
        model = replace(model, constants={**model.constants, "omitted": list(OF_CP)})
    limits = determined_range(model, Uncertainty(fit.factors), fitted.range)
    if determines_cp(rows):
        model, about_zero = with_zero(model, limits.of(col.CP), subject.settings.integration)
    record = record_of(offered, fitted.agreements)
    settings = subject.settings_of("outliers", "uncertainty")
    settings["integration"] = subject.settings.integration.model_dump(include=ZERO_SETTINGS)
    provenance = merged(
        recorded(offered, record, fitted.agreements, f"Gibbs function, {np.count_nonzero(model.vector)} terms"),
        about_zero,
        _remarks(subject, model, rows, fit, limits),
        settings=settings,
    )
    uncertainty = Uncertainty(principal_factors(fit.factors, model, limits))
    joint = subject.new_set("joint", model, limits, uncertainty, provenance)
    return Results.of(joint, record) | Results(grids={joint.name: on_grid(joint)})


def _attempt(subject: Subject, rows: pd.DataFrame) -> tuple[JointFit, Range]:
    data = Observations.by_property(rows)
    hull = _hull(subject, rows)
    # Densities over an area let one property reveal an error that all sources of another share.
    is_redundant = not lack_for_tait(of_property(rows, col.DENSITY))
    tait = _rough_tait(data[col.DENSITY], hull) if is_redundant else None
    if tait:
        conflict.refuse_impossible_compressibility(data[col.SOUND], data[col.DENSITY], tait)
    terms = liquid_terms(variables(data[col.SOUND], hull, tait))
    middle = States(np.array([terms.constants["T_ref"]]), np.array([hull.p_MPa[0]]))
    anchors = [] if determines_cp(rows) else cp_anchor(terms, subject.substance, middle)
    try:
        with np.errstate(all="ignore"):
            start = first_guess(data, terms, hull, tait)
        fit = _solve(subject, list(data.values()), terms, start, anchors, is_redundant)
        for agreement in fit.agreements:
            if miss := gross_miss(agreement):
                conflict.require_agreement(fit.agreements, subject.settings.uncertainty)
                raise FitError(f"it deviates from the {col.label(agreement.data.column)} by {100 * miss:.2g} % rms")
    except (FitError, np.linalg.LinAlgError) as error:
        raise NotEnoughData(f"No joint equation: {error}. Check the values and their units.") from None
    return fit, hull


def _solve(
    subject: Subject, data: list[Observations], terms: Terms, start: Array, anchors: list[Anchor], is_redundant: bool
) -> JointFit:
    """The recipe for the fitter."""
    names = ["v"] * terms.first_cp + ["c"] * terms.cp.shape[1]
    places = [(i, j) for i, j, _ in terms.volume.T] + [(i,) for i in terms.cp[0]]
    prior = liquid_prior(terms)

    def first_errors(vector: Array) -> list[ErrorModel]:
        active = np.flatnonzero(prior.essential | (vector != 0))
        guess = Tables(names, places, active).model("joint", vector, terms.constants)
        models = []
        for values in data:
            of_states = state_errors(values, partial(guess.column, values.column))
            errors = ErrorModel.before_fitting(values, subject.settings.uncertainty.drift, of_states)
            models.append(errors.with_shared_effects() if is_redundant else errors)
        return models

    designs = [GibbsDesign(terms, values.column, values.states, values.y) for values in data]
    fit = fit_smooth(Recipe(designs, first_errors, prior, start, anchors), subject.settings.outliers.enabled)
    tables = Tables(names, places, fit.active)
    factors = {cause: tables.placed(factor) for cause, factor in fit.factors.items()}
    return JointFit(tables.model("joint", fit.vector, terms.constants), fit.agreements, factors, fit.converged)


def _rough_tait(densities: Observations, hull: Range) -> Model:
    constants = scaling("T", *hull.T_K) | {"T_c": 1000.0, "variable": "Tc/T", "p0": float(np.median(hull.p_MPa))}
    try:
        return rough_tait(densities, constants)
    except FitError as error:
        raise NotEnoughData(f"No joint equation: the densities are not those of one liquid ({error}).") from None


def _hull(subject: Subject, rows: pd.DataFrame) -> Range:
    """The hull of the data, with the strip down to 0.1 MPa where the substance is known or seen to be liquid there."""
    states = states_of(rows)
    substance = subject.substance
    coldest, hottest = temperature_span(states.T)
    seen_liquid = states.T[states.p <= col.ATMOSPHERIC[1]]
    start = max(coldest, substance.get(MELTING) or 0)
    end = min(hottest, substance.get(BOILING) or seen_liquid.max(initial=0))
    strip = Range((start, end), (AMBIENT_MPA, AMBIENT_MPA)) if start < end else None
    return above_pressure(covered_range(states, strip), substance.vapour_pressure)


def _remarks(subject: Subject, model: Model, rows: pd.DataFrame, fit: JointFit, limits: Range) -> Provenance:
    notes = []
    warnings = []
    if not determines_cp(rows):
        notes.append(ESTIMATED_CP_NOTE)
    elif not (rows["property"] == col.CP).any():
        notes.append("No cp was measured: it follows from the sound speeds and the densities.")
    if not fit.converged:
        warnings.append("The joint fit did not converge, so better coefficients may exist.")
    warnings += conflict.between_properties(fit.agreements)
    if determines_cp(rows):
        warnings += conflict.doubts_about_cp(model, limits.of(col.CP), rows)
    substance = subject.substance.record(MOLAR_MASS) if rows["was_molar"].any() else {}
    return Provenance(notes=notes, warnings=warnings, substance=substance)
