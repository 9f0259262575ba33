"""The `joint` set of a liquid."""

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.errors import FitError, NotEnoughData
from sonotherm.fitting.observations import Observations
from sonotherm.joint import conflict
from sonotherm.joint.extent import determined_range
from sonotherm.joint.solver import JointFit, solve
from sonotherm.joint.start import first_guess, variables
from sonotherm.models.arrays import Array
from sonotherm.models.model import Model, States, scaling
from sonotherm.models.provenance import Provenance
from sonotherm.models.range import Range, pressure_limits, sample
from sonotherm.models.uncertainty import Uncertainty, principal_directions, rounded
from sonotherm.quantities.attempts import gross_miss, reasons, strays
from sonotherm.quantities.coverage import above_vapour_pressure, covered_range, isotherm_count, temperature_span
from sonotherm.quantities.records import merged, recorded_data
from sonotherm.quantities.routing import fitted_rows, lack_for_sound, lack_for_tait, overlap
from sonotherm.quantities.subject import Results, Subject
from sonotherm.quantities.tabulation import fitted_points, on_grid
from sonotherm.quantities.tait_form import rough_tait
from sonotherm.quantities.tait_range import HIGHEST_REDUCED_T
from sonotherm.substance import BOILING, CRITICAL, MELTING, MOLAR_MASS

PROPERTIES = (col.SOUND, col.DENSITY, col.CP)
# The share of the variance that may be lost, for any property at any state, to keep a set's file small.
_DISPENSABLE_VARIANCE = 0.01


def fit_joint(subject: Subject, earlier: Results) -> Results:
    offered = _offered(subject)
    rows = fitted_rows(offered)
    if not (subject.settings.joint.enabled and _may_determine_it(rows)):
        return Results()
    first, hull = fit, _ = _attempt(subject, rows)
    dropped = pd.concat([strays(own) for own in first.agreements])
    if len(dropped) and _may_determine_it(rest := rows.drop(index=dropped.index)):
        outside = ~_hull(subject, rest).contains(*_states(rows.loc[dropped.index]))
        fit, hull = _attempt(subject, rest) if outside.any() else (first, hull)
    conflict.require_agreement(fit.agreements, subject.settings.uncertainty)

    limits = determined_range(fit.model, Uncertainty(fit.factors), hull)
    model = _with_zero(subject, fit.model, limits.of(col.CP))
    left_out = pd.concat([dropped, *map(reasons, fit.agreements)]).groupby(level=0).first()
    before = {own.data.column: own for own in first.agreements}
    form = f"Gibbs function, {np.count_nonzero(model.vector)} terms"

    of = {own: offered[offered["property"] == own.data.column] for own in fit.agreements}
    provenance = merged(
        *(recorded_data(own, left_out, of[own], form, before[own.data.column]) for own in fit.agreements),
        _remarks(subject, model, rows, fit, limits),
        settings=subject.settings_of("outliers", "uncertainty") | {"integration": _zero_settings(subject)},
    )
    joint = subject.new_set("joint", model, limits, Uncertainty(_principal(fit.factors, model, limits)), provenance)
    points = pd.concat([fitted_points(own, of[own]) for own in fit.agreements])
    return Results.of(joint, points) | Results(grids={joint.name: on_grid(joint)})


def _offered(subject: Subject) -> pd.DataFrame:
    rows = subject.rows[
        subject.rows["role"].isin(["fit", "excluded"]) & subject.rows["property"].isin(PROPERTIES)
    ].copy()
    too_hot = (rows["role"] == "fit") & (rows[col.T] > HIGHEST_REDUCED_T * (subject.substance.get(CRITICAL) or np.inf))
    rows.loc[too_hot, ["role", "reason"]] = ["excluded", f"above {HIGHEST_REDUCED_T:g} of the critical temperature"]
    return rows


def _may_determine_it(rows: pd.DataFrame) -> bool:
    """The effect of pressure must be known from sound speed or from density, and the level of cp from either side."""
    sound, density, cp = (rows[[col.T, col.P]][rows["property"] == name] for name in PROPERTIES)
    if min(isotherm_count(own[col.T].to_numpy()) for own in (sound, density)) < 3 or not overlap(sound, density):
        return False
    is_compressed = np.ptp(density[col.P]) >= 1 and len(density) >= 8
    return not lack_for_tait(density) or (not lack_for_sound(sound) and (len(cp) > 0 or bool(is_compressed)))


def _attempt(subject: Subject, rows: pd.DataFrame) -> tuple[JointFit, Range]:
    data = {name: Observations.of(own) for name in PROPERTIES if len(own := rows[rows["property"] == name])}
    hull, tait = _hull(subject, rows), None
    is_redundant = not lack_for_tait(rows[rows["property"] == col.DENSITY])
    try:
        if is_redundant:
            scales = scaling("T", *hull.T_K) | {"T_c": 1000.0, "variable": "Tc/T"}
            tait = rough_tait(data[col.DENSITY], scales | {"p0": float(np.median(hull.p_MPa))})
    except FitError as error:
        raise NotEnoughData(f"No joint equation: the densities are not those of one liquid ({error}).") from None
    if tait:
        conflict.refuse_impossible_compressibility(data[col.SOUND], data[col.DENSITY], tait)
    constants = variables(data[col.SOUND], hull, tait)
    constants |= {"zero_T": constants["T_ref"], "zero_p": constants["p_ref"]}
    try:
        with np.errstate(all="ignore"):
            start = first_guess(data, constants, hull, tait)
            fit = solve(list(data.values()), constants, start, subject.settings, is_redundant)
        for own in fit.agreements:
            if miss := gross_miss(own):
                conflict.require_agreement(fit.agreements, subject.settings.uncertainty)
                raise FitError(f"it deviates from the {col.label(own.data.column)} by {100 * miss:.2g} % rms")
    except (FitError, np.linalg.LinAlgError) as error:
        raise NotEnoughData(f"No joint equation: {error}. Check the values and their units.") from None
    return fit, hull


def _states(rows: pd.DataFrame) -> States:
    return States(rows[col.T].to_numpy(float), rows[col.P].to_numpy(float))


def _hull(subject: Subject, rows: pd.DataFrame) -> Range:
    """The hull of the data, with the strip down to 0.1 MPa where the substance is known or seen to be liquid there."""
    states, substance = _states(rows), subject.substance
    low, high = temperature_span(states.T)
    seen = states.T[states.p <= col.ATMOSPHERIC[1]]
    boiling = substance.get(BOILING) or seen.max(initial=0)
    start, end = max(low, substance.get(MELTING) or 0), min(high, boiling)
    strip = Range((start, end), (0.1, 0.1)) if start < end else None
    return above_vapour_pressure(covered_range(states, strip), substance)


def _zero_settings(subject: Subject) -> dict[str, float | None]:
    return subject.settings.integration.model_dump(include={"zero_T_K", "zero_p_MPa"})


def _with_zero(subject: Subject, model: Model, limits: Range) -> Model:
    """h and s are zero at the configured state if cp is known there, and else at the coldest and lowest one."""
    T, p = (np.array([value or np.nan]) for value in _zero_settings(subject).values())
    T = np.where(np.isnan(T), limits.T_K[0], T)
    p = np.where(np.isnan(p), pressure_limits(limits, T)[0], p)
    if not limits.contains(T, p)[0]:
        T, p = sample(limits, 1, 1)[:2]
    return Model(model.equation, model.coefficients, {**model.constants, "zero_T": float(T[0]), "zero_p": float(p[0])})


def _remarks(subject: Subject, model: Model, rows: pd.DataFrame, fit: JointFit, limits: Range) -> Provenance:
    notes = [f"h and s are zero at {model.constants['zero_T']:g} K and {model.constants['zero_p']:g} MPa."]
    if not (rows["property"] == col.CP).any():
        notes.append("No cp was measured: it follows from the sound speeds and the densities.")
    warnings = ["The joint fit did not converge, so better coefficients may exist."] * (not fit.converged)
    asked = zip(_zero_settings(subject).values(), (model.constants["zero_T"], model.constants["zero_p"]), strict=True)
    if any(wanted and wanted != taken for wanted, taken in asked):
        warnings.append(
            f"In `joint`, {notes[0]} It gives no cp at the state of `integration.zero_T_K` and `zero_p_MPa`."
        )
    warnings += conflict.doubts_about_cp(model, limits.of(col.CP), rows)
    substance = subject.substance.record(MOLAR_MASS) if rows["was_molar"].any() else {}
    return Provenance(notes=notes, warnings=warnings, substance=substance)


def _principal(factors: dict[str, Array], model: Model, limits: Range) -> dict[str, Array]:
    """For each cause, the few combinations of its errors that carry their effect, with negligible digits cut."""
    parts = []
    for own in {repr(one): one for one in map(limits.of, model.evaluate(sample(limits, 1, 1)))}.values():
        changes = model.response(sample(own, 13, 6), np.eye(len(model.vector)))
        parts += [change for name, change in changes.items() if limits.of(name) == own]
    effects = {cause: factor @ np.hstack(parts) for cause, factor in factors.items()}
    total = np.sqrt(sum((effect**2).sum(axis=0) for effect in effects.values()))
    kept = {}
    for cause, effect in effects.items():
        shares = effect / np.maximum(total, 1e-9 * np.median(total))
        kept[cause] = rounded(principal_directions(shares, _DISPENSABLE_VARIANCE) @ factors[cause], 5)
    return kept
