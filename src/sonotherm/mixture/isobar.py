"""The `isobar` set of a mixture: whatever was measured on one isobar, and what follows from it."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.mixture.isobar_parts import LEAST_VALUES, NOMINAL_VOLUME, IsobarData, with_coefficients
from sonotherm.mixture.one_property import Part
from sonotherm.mixture.outcome import Outcome, marked
from sonotherm.mixture.property_form import EQUATION, STEM
from sonotherm.mixture.pure_ends import LEAST_COVER, cover
from sonotherm.mixture.region import covers, holds, overlap
from sonotherm.mixture.related import FOLDER, Related
from sonotherm.models.arrays import Values
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.equations.mixture_properties import molar_masses
from sonotherm.models.model import Model, scaling
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.quantities.composition import fraction_columns
from sonotherm.quantities.records import merged
from sonotherm.quantities.routing import fitted_rows, isobar_pressure, on_isobar
from sonotherm.quantities.smooth import stacked
from sonotherm.quantities.subject import Results, Subject
from sonotherm.substance import MOLAR_MASS, Substance

Parts = dict[str, Part]


def fit_isobar(
    mixture: Subject, rows: pd.DataFrame, substances: list[Substance], related: Related, tait: CoefficientSet | None
) -> Outcome:
    """`rows` include the borrowed ones. Where `tait` knows the density better, its rho0 is taken."""
    results, parts = Results(), dict[str, Part]()
    own = fitted_rows(rows[rows[FOLDER] == ""])
    mixed = own[own[fraction_columns(mixture.name)].max(axis=1) < 1]
    if mixed.empty:
        cause = "every row is of a pure component" if len(own) else "every row is a check or is left out"
        return Outcome(Results(notices=[f"No fit over the compositions: {cause}."]))
    p0 = tait.range.p_MPa[0] if tait else mixture.settings.isobar.pressure_MPa or _lowest_isobar(mixed[col.P])
    data = IsobarData(mixture, rows[on_isobar(rows[col.P], p0)], related, _constants(own, substances, tait), p0)
    for column in STEM:
        with results.if_data_suffice():
            if part := data.part(column):
                parts[column] = part
    if tait and not _is_as_wide(parts.get(col.DENSITY), tait.range):
        parts = {col.DENSITY: _from_tait(tait)} | {name: part for name, part in parts.items() if name != col.DENSITY}
    if not parts:
        return Outcome(results)
    parts, notices = _compatible(parts)
    parts, lacking = _with_ideal_mixture(parts, data)
    results.notices += [notice for part in parts.values() for notice in part.notices] + notices + lacking
    masses = {f"{s.name}: {key}": value for s in substances for key, value in s.record(MOLAR_MASS).items()}
    results.add(_joined(mixture, parts, data.constants, Provenance(substance=masses)))
    if points := [part.points for part in parts.values() if part.points is not None]:
        results.points["isobar"] = pd.concat(points)
    return Outcome(results, marked(mixture.rows, np.concatenate([part.offered for part in parts.values()]), "isobar"))


def _lowest_isobar(p: pd.Series) -> float:
    candidates = (0.1, *np.unique(p.round(3)))
    usable = (p0 for p0 in candidates if on_isobar(p, p0).sum() >= min(LEAST_VALUES, len(p)))
    return isobar_pressure(p[on_isobar(p, next(usable, p.min()))])


def _constants(own: pd.DataFrame, substances: list[Substance], tait: CoefficientSet | None) -> Entry:
    """The scales of T are those of `tait`, so that its rho0 fits in."""
    scales = scaling("T", own[col.T].min(), own[col.T].max())
    scales["T_scale"] = max(scales["T_scale"], 1.0)
    known: Values = tait.model.constants if tait else scales | {"components": [scales] * len(substances)}
    components = [
        {"name": substance.name, "M": substance.get(MOLAR_MASS)} | {key: given[key] for key in scales}
        for substance, given in zip(substances, known["components"], strict=True)
    ]
    return {key: known[key] for key in scales} | {"components": components}


def _is_as_wide(part: Part | None, limits: Range) -> bool:
    if not part or not part.range or not _has_density(part):
        return False
    own, wanted = (np.ptp(one.compositions, axis=0) for one in (part.range, limits))
    return bool((own >= LEAST_COVER * wanted).all()) and cover(part.range.T_K, limits.T_K) >= LEAST_COVER


def _from_tait(tait: CoefficientSet) -> Part:
    assert tait.uncertainty
    limits = Range(tait.range.T_K, (tait.range.p_MPa[0],) * 2, compositions=tait.range.compositions)
    pure_T = limits.T_K if tait.model.constants["pure_components_known"] else None
    provenance = replace(tait.provenance, statistics={}, selection=[])
    miss = tait.uncertainty.relative[col.DENSITY]
    whole = Part(tait.model, tait.uncertainty, provenance, limits, pure_T, True, True, True, miss)
    return with_coefficients(whole, ("a_", "VE_"))


def _has_density(part: Part) -> bool:
    """Excess volumes alone give none."""
    return bool({"V", "a_1"} & part.model.coefficients.keys())


def _compatible(parts: Parts) -> tuple[Parts, list[str]]:
    """The set has the range of its first property. The others must share a composition with that and each other."""
    (first, part), *others = parts.items()
    assert part.range
    z, kept, notices = np.array(part.range.compositions), {first: part}, []
    for column, other in others:
        assert other.range
        known = np.vstack([z, other.range.compositions])
        known = known[np.all([holds(one.range, known) for one in (*kept.values(), other) if one.range], axis=0)]
        if len(known):
            z, kept[column] = known, other
        else:
            notices.append(
                f"No fit of {col.label(column)}: it was measured at other compositions than {col.label(first)}. "
                "Put it in a workspace of its own."
            )
    # A set's first check value gives every column, so a composition that all of them have comes first.
    compositions = tuple(dict.fromkeys([tuple(z[0].tolist()), *part.range.compositions]))
    return kept | {first: replace(part, range=replace(part.range, compositions=compositions))}, notices


def _with_ideal_mixture(parts: Parts, data: IsobarData) -> tuple[Parts, list[str]]:
    """Adds the pure components' cp, if only that is missing; and says what the excess properties lack."""
    volume, sound = parts.get(col.DENSITY), parts.get(col.SOUND)
    if not volume or not volume.range or not all(component["M"] for component in data.constants["components"]):
        return parts, []
    T_K, remedy = volume.range.T_K, "If you have it, add it to the mixture's file, or to a folder with that name."

    def needs(result: str, column: str) -> list[str]:
        if column in parts and parts[column].has_wrong_end:
            return []
        names = " and ".join(data.unknown(column, T_K))
        liquids = f"pure {names}" if names else "every pure component"
        return [f"No {result}: it needs the {col.label(column)} of {liquids} at the same temperatures. {remedy}"]

    if not volume.pure_T:
        return parts, needs("excess volume" if _has_density(volume) else "density", col.DENSITY)
    if not sound:
        return parts, []
    result = "excess compressibility or sound speed"
    if not sound.pure_T:
        return parts, needs(result, col.SOUND)
    if col.CP not in parts and (pure := data.pure_components(col.CP, T_K)):
        parts = {**parts, col.CP: pure}
    if col.CP not in parts or not parts[col.CP].pure_T:
        return parts, needs(result, col.CP)
    if not volume.has_pure_slopes:
        return parts, [f"No {result}: it needs each pure density at several temperatures. {remedy}"]
    return parts, []


def _ranges(parts: Parts, constants: Entry) -> dict[str, Range]:
    """Every column that the parts give, and where."""
    volume, sound, cp = (parts.get(column) for column in STEM)
    measured = {name: part.range for name, part in parts.items() if name != col.DENSITY or _has_density(part)}
    of_density, of_sound, of_cp = (measured.get(column) for column in STEM)
    pure = {
        name: Range(part.pure_T, first.p_MPa) if part.pure_T and (first := next(iter(parts.values())).range) else None
        for name, part in parts.items()
    }
    found = measured | {col.KAPPA_S: overlap(of_density, of_sound), col.EXCESS_CP: overlap(of_cp, pure.get(col.CP))}
    if volume and volume.has_slope:
        found |= dict.fromkeys([col.ALPHA, col.SLOPE], of_density)
        found |= dict.fromkeys([col.KAPPA_T, col.CV], overlap(of_density, of_sound, of_cp))
    if volume:
        found[col.EXCESS_VOLUME] = overlap(of_density, pure[col.DENSITY]) if of_density else volume.range
    if volume and sound and cp and volume.has_pure_slopes:
        found |= dict.fromkeys([col.EXCESS_KAPPA_S, col.EXCESS_SOUND], overlap(of_density, of_sound, *pure.values()))
    masses = [component["M"] for component in constants["components"]]
    if volume and volume.is_full and all(masses) and len(masses) <= len(col.PARTIAL_VOLUMES):
        found |= dict.fromkeys(col.PARTIAL_VOLUMES[: len(masses)], of_density)
    return {name: limits for name in col.LABELS if (limits := found.get(name))}


def _joined(mixture: Subject, parts: Parts, constants: Entry, record: Provenance) -> CoefficientSet:
    ranges, limits = _ranges(parts, constants), next(iter(parts.values())).range
    assert limits
    spans = np.array([own.T_K for own in ranges.values()])
    limits = replace(limits, T_K=(float(spans.min()), float(spans.max())))
    differing = {name: own for name, own in ranges.items() if not (covers(own, limits) and covers(limits, own))}
    limits = replace(limits, by_column=differing)

    def whole(models: Mapping[str, Model]) -> Model:
        coefficients = {name: values for model in models.values() for name, values in model.coefficients.items()}
        prefixes = ("sizes_VE", "sizes_dW", "sizes_CpE", "centre_", "axes_", "dimensions_")
        own = {k: v for model in models.values() for k, v in model.constants.items() if k.startswith(prefixes)}
        return Model(EQUATION, coefficients, constants | own | {"columns": list(ranges)})

    models = {name: part.model for name, part in parts.items()}
    model = whole(models)
    places = {name: np.eye(len(model.vector))[model.positions(own.coefficients)] for name, own in models.items()}
    misfit = parts[col.DENSITY].uncertainty.misfit if col.DENSITY in parts else None
    uncertainty = Uncertainty(
        stacked(
            {cause: f @ places[name] for cause, f in part.uncertainty.factors.items()} for name, part in parts.items()
        ),
        tuple(whole(models | {name: rival}) for name, part in parts.items() for rival in part.uncertainty.rivals),
        *_lack_of_fit(parts, model, ranges),
        tuple(weight for part in parts.values() for weight in part.uncertainty.rival_weights),
        misfit and replace(misfit, steps=misfit.steps @ places[col.DENSITY]),
    )
    settings = mixture.settings_of("mixture", "isobar", "outliers", "uncertainty")
    provenance = merged(*(part.provenance for part in parts.values()), record, settings=settings)
    return mixture.new_set("isobar", model, limits, uncertainty, provenance)


def _lack_of_fit(parts: Parts, model: Model, ranges: Mapping[str, Range]) -> tuple[dict[str, float], dict[str, float]]:
    """What each property misses a composition by, and what that means for the columns that follow from it."""
    density, sound, cp = (parts[column].miss if column in parts else 0.0 for column in STEM)
    kappa = float(np.hypot(density, 2 * sound))
    relative = {col.DENSITY: density, col.SOUND: sound, col.CP: cp, col.CV: cp, col.KAPPA_S: kappa, col.KAPPA_T: kappa}

    def mean(name: str) -> float:
        return float(model.column(name, sample(ranges[name], 2, 1)).mean()) if name in ranges else 0.0

    mass = float(np.mean(next(iter(ranges.values())).compositions @ molar_masses(model.constants)))
    absolute = {
        col.EXCESS_VOLUME: density * (1000 * mass / mean(col.DENSITY) if col.DENSITY in ranges else NOMINAL_VOLUME),
        col.EXCESS_KAPPA_S: kappa * mean(col.KAPPA_S),
        col.EXCESS_SOUND: sound * mean(col.SOUND),
        col.EXCESS_CP: cp * mean(col.CP) * mass / 1000,
    }
    relative, absolute = ({name: own[name] for name in ranges if own.get(name)} for own in (relative, absolute))
    return relative, absolute
