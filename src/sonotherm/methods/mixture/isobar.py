"""The `isobar` set of a mixture: whatever was measured on one isobar, and what follows from it."""

from collections.abc import Collection
from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm.methods.isobar.pressure import PressureTerm
from sonotherm.methods.mixture.basis import STEMS
from sonotherm.methods.mixture.isobar_parts import IsobarData, PropertyFit, density_from_joint
from sonotherm.methods.mixture.outcome import Outcome, marked
from sonotherm.methods.mixture.related import components_for
from sonotherm.methods.mixture.treatment import AsMixture
from sonotherm.methods.mixture.variables import scales_of_T
from sonotherm.methods.plan.mixture import LEAST_ON_ISOBAR, mixture_isobar
from sonotherm.methods.shared.influence import shifts_without_sources
from sonotherm.methods.shared.provenance import constants_used, merged
from sonotherm.methods.shared.refitting import stacked
from sonotherm.methods.shared.results import Results
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.compositions import covers, holds, overlap
from sonotherm.models.coverage.isobars import on_isobar
from sonotherm.models.model import Model
from sonotherm.models.provenance import NO_LIMIT, Provenance
from sonotherm.models.range import Range
from sonotherm.models.tolerances import DISTINCT_ISOTHERM_K, LEAST_COVER
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.reading.preparation.composition import FOLDER, fraction_columns, is_mixed
from sonotherm.reading.preparation.roles import fitted_rows
from sonotherm.reading.preparation.saturation import for_the_chain
from sonotherm.substance import MOLAR_MASS

Parts = dict[str, PropertyFit]
# How the names of the constants begin that belong to a property's function of composition.
_OF_COMPOSITION = ("blends_", "centre_", "axes_", "sizes_", "solvent", "solutes", "ionic_", "m_")


def fit_isobar(treatment: AsMixture, joint: CoefficientSet | None) -> Outcome:
    """The set. If `joint` knows the density more widely than the values on the isobar do, that is taken."""
    mixture, substances, rows = treatment.mixture, treatment.substances, for_the_chain(treatment.rows)
    results = Results()
    parts: dict[str, PropertyFit] = {}
    fractions = fraction_columns(mixture.name)
    own_rows = fitted_rows(rows[rows[FOLDER] == ""])
    p0 = mixture_isobar(rows, fractions, mixture.settings, joint.range if joint else None)
    scales = joint.model.constants if joint else scales_of_T(own_rows[col.T].to_numpy(float))
    constants = {"T_ref": scales["T_ref"], "T_scale": scales["T_scale"], "components": components_for(substances)}
    in_p = PressureTerm.of(own_rows[on_isobar(own_rows[col.P], p0)], own_rows, p0, constants["T_ref"])
    constants |= in_p.constants
    data = treatment.isobar_data(rows[on_isobar(rows[col.P], p0)], constants, p0)
    of_joint = density_from_joint(joint, p0, data.equation) if joint else None
    for column in STEMS:
        with results.attempting("isobar"):
            if column == col.DENSITY and of_joint and not _are_as_wide(data.rows, fractions, of_joint):
                parts[column] = of_joint
            elif part := data.part(column):
                parts[column] = part
    if not parts:
        return Outcome(results)
    parts, notices = _compatible(parts)
    parts, lacking = _with_ideal_mixture(parts, data, joint.columns if joint else [])
    results.notices += [notice for part in parts.values() for notice in part.notices] + notices + lacking
    isobar = _joined(data, parts, Provenance(substance=constants_used(substances, MOLAR_MASS)))
    fits = [part.part for part in parts.values() if part.part]
    isobar = data.completed(in_p.added_to(isobar, fits, None))
    results.notices += [note for note in isobar.provenance.notes if note.startswith(NO_LIMIT)]
    results.add(isobar)
    results.reasons["isobar"] = f"Fitted to the values at {p0:g} MPa."
    if of_joint and parts.get(col.DENSITY) is of_joint:
        results.reasons["isobar"] = "Its density is that of `joint`. The rest is fitted to the values on that isobar."
    if not (records := [part.record for part in parts.values() if part.record is not None and len(part.record)]):
        return Outcome(results)
    record = pd.concat(records)
    # Beside `joint`, that set is the one to use.
    shifts = shifts_without_sources(isobar, [] if joint else fits, record)
    results |= Results.of(isobar, record) | Results(shifts={"isobar": shifts})
    return Outcome(results, marked(mixture.rows, results.points["isobar"].index, "isobar"))


def _are_as_wide(rows: pd.DataFrame, fractions: list[str], of_joint: PropertyFit) -> bool:
    """Whether the volumes on the isobar cover most of the temperatures and compositions that `joint` does there."""
    assert of_joint.range
    rows = fitted_rows(rows[rows["property"].isin([col.DENSITY, col.EXCESS_VOLUME])])
    mixed = rows[is_mixed(rows, fractions)]
    z = np.array(of_joint.range.compositions)
    if len(mixed) < LEAST_ON_ISOBAR:
        return False
    measured = np.ptp(mixed[[col.T, *fractions]].to_numpy(float), axis=0)
    wanted = np.r_[np.ptp(of_joint.range.T_K) - DISTINCT_ISOTHERM_K, np.ptp(z[z.max(axis=1) < 1], axis=0)]
    return bool((measured >= LEAST_COVER * wanted).all())


def _compatible(parts: Parts) -> tuple[Parts, list[str]]:
    """The set has the range of its first property. The others must share a composition with that and each other."""
    (first, part), *others = parts.items()
    assert part.range
    z = np.array(part.range.compositions)
    kept = {first: part}
    notices = []
    for column, other in others:
        assert other.range
        known = np.vstack([z, other.range.compositions])
        known = known[np.all([holds(part.range, known) for part in (*kept.values(), other) if part.range], axis=0)]
        if len(known):
            z = known
            kept[column] = other
        else:
            notices.append(
                f"No fit of {col.label(column)}: it was measured at other compositions than {col.label(first)}. "
                "Put it in a workspace of its own."
            )
    # A set's first check value gives every column, so a composition that all of them have comes first.
    compositions = tuple(dict.fromkeys([tuple(z[0].tolist()), *part.range.compositions]))
    return kept | {first: replace(part, range=replace(part.range, compositions=compositions))}, notices


def _with_ideal_mixture(parts: Parts, data: IsobarData, of_joint: Collection[str]) -> tuple[Parts, list[str]]:
    """Adds the pure components' cp, if only that is missing; and says what the excess properties lack."""
    volume, sound = parts.get(col.DENSITY), parts.get(col.SOUND)
    if not volume or not volume.range or not all(component["M"] for component in data.constants["components"]):
        return parts, []
    T_K = volume.range.T_K

    def notice(result: str, need: str) -> list[str]:
        name = "excess compressibility or sound speed" if result == col.EXCESS_KAPPA_S else col.label(result)
        opening = f"No {name}: it"
        if result in of_joint:
            opening = f"Only `joint` gives the {name.replace(' or ', ' and ')}: `isobar`"
        remedy = "If you have it, add it to the mixture's file, or to a folder with that name."
        return [f"{opening} needs {need}. {remedy}"]

    def needs(result: str, column: str) -> list[str]:
        if column in parts and parts[column].has_wrong_component:
            return []
        names = " and ".join(data.unknown(column, T_K))
        liquids = f"pure {names}" if names else "every pure component"
        return notice(result, f"the {col.label(column)} of {liquids} at the same temperatures")

    if not (volume.pure_T or data.expects_pure_liquids):
        return parts, []
    if not volume.pure_T or not volume.has_values:
        return parts, needs(col.EXCESS_VOLUME if volume.has_values else col.DENSITY, col.DENSITY)
    if not sound:
        return parts, []
    result = col.EXCESS_KAPPA_S
    if not sound.pure_T:
        return parts, needs(result, col.SOUND)
    if col.CP not in parts and (pure := data.pure_components(col.CP, T_K)):
        parts = {**parts, col.CP: pure}
    if col.CP not in parts or not parts[col.CP].pure_T:
        return parts, needs(result, col.CP)
    if not volume.has_pure_slopes:
        return parts, notice(result, "each pure density at several temperatures")
    return parts, []


def _ranges(parts: Parts, data: IsobarData) -> dict[str, Range]:
    """Every column that the parts give, and where."""
    volume, sound, cp = (parts.get(column) for column in STEMS)
    measured = {name: part.range for name, part in parts.items() if part.has_values}
    of_density, of_sound, of_cp = (measured.get(column) for column in STEMS)
    pure = {
        name: Range(part.pure_T, first.p_MPa) if part.pure_T and (first := next(iter(parts.values())).range) else None
        for name, part in parts.items()
    }
    ranges = measured | {col.KAPPA_S: overlap(of_density, of_sound), col.EXCESS_CP: overlap(of_cp, pure.get(col.CP))}
    if volume and volume.has_slope:
        ranges |= dict.fromkeys([col.ALPHA, col.SLOPE], of_density)
        ranges |= dict.fromkeys([col.KAPPA_T, col.CV], overlap(of_density, of_sound, of_cp))
    masses = [component["M"] for component in data.constants["components"]]
    if not all(masses):
        ranges.pop(col.EXCESS_CP)
    if volume and all(masses) and of_density:
        ranges[col.EXCESS_VOLUME] = overlap(of_density, pure[col.DENSITY])
    elif volume and all(masses):
        ranges[data.of_volume] = volume.range
        if data.of_volume == col.APPARENT_VOLUME and volume.has_slope:
            ranges[col.APPARENT_EXPANSION] = volume.range
    if volume and sound and cp and volume.has_pure_slopes and all(masses):
        ranges |= dict.fromkeys([col.EXCESS_KAPPA_S, col.EXCESS_SOUND], overlap(of_density, of_sound, *pure.values()))
    if volume and volume.is_full and all(masses) and len(masses) <= len(col.PARTIAL_VOLUMES):
        ranges |= dict.fromkeys(col.PARTIAL_VOLUMES[: len(masses)], of_density)
    return {name: limits for name in col.LABELS if (limits := ranges.get(name))}


def _joined(data: IsobarData, parts: Parts, record: Provenance) -> CoefficientSet:
    mixture, constants = data.mixture, data.constants
    ranges = _ranges(parts, data)
    limits = next(iter(parts.values())).range
    assert limits
    spans = np.array([part.T_K for part in ranges.values()])
    limits = replace(limits, T_K=(float(spans.min()), float(spans.max())))
    differing = {name: part for name, part in ranges.items() if not (covers(part, limits) and covers(limits, part))}
    limits = replace(limits, by_column=differing)

    tables = {name: table for part in parts.values() for name, table in part.model.coefficients.items()}
    of_composition = {
        key: value
        for part in parts.values()
        for key, value in part.model.constants.items()
        if key.startswith(_OF_COMPOSITION)
    }
    model = Model(
        next(iter(parts.values())).model.equation, tables, constants | of_composition | {"columns": list(ranges)}
    )
    factors = []
    for part in parts.values():
        places = np.eye(len(model.vector))[model.positions(part.model.coefficients)]
        factors.append({cause: rows @ places for cause, rows in part.uncertainty.factors.items()})
    settings = mixture.settings_of("mixture", "isobar", "outliers", "uncertainty")
    provenance = merged(*(part.provenance for part in parts.values()), record, settings=settings)
    return mixture.new_set("isobar", model, limits, Uncertainty(stacked(factors)), provenance)
