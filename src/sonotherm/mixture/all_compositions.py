"""The mixture's `tait` set: one equation for the density under pressure, over all compositions."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.errors import FitError, NotEnoughData
from sonotherm.fitting.engine import Fit, fit_best
from sonotherm.fitting.observations import Observations
from sonotherm.mixture.compositions import distinct_compositions
from sonotherm.mixture.misses import FEW_COMPOSITIONS, check_miss, composition_miss, is_poor
from sonotherm.mixture.outcome import Outcome, marked
from sonotherm.mixture.pure_ends import LEAST_COVER, cover
from sonotherm.mixture.region import as_knots
from sonotherm.mixture.related import FOLDER, Related, recorded_by_folder
from sonotherm.mixture.tait_forms import TaitOrders
from sonotherm.mixture.tait_uncertainty import tait_uncertainty
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States, scaling
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.models.range import Range, describe, sample
from sonotherm.quantities.composition import fraction_columns
from sonotherm.quantities.coverage import covered_range, isobar_count, restricted, temperature_span
from sonotherm.quantities.records import borrowed, derived, summary
from sonotherm.quantities.routing import fitted_rows, isobar_pressure, lack_for_tait, on_isobar
from sonotherm.quantities.subject import Results, Subject
from sonotherm.quantities.tabulation import fitted_points
from sonotherm.quantities.tait_form import reducing_constants
from sonotherm.substance import CRITICAL, MOLAR_MASS, Substance

AGAINST_SURFACES = "against the integrated densities"
_INTEGRATED = "integrated"
# A larger relative gap between two measurements of a pure liquid would show in the excess volume.
_SAME_LIQUID = 2e-4
Components = Mapping[int, CoefficientSet]


def fit_all_compositions(
    mixture: Subject,
    rows: pd.DataFrame,
    surfaces: Mapping[str, CoefficientSet],
    substances: list[Substance],
    related: Related,
) -> Outcome:
    """`rows` include the borrowed ones, and `surfaces` are the mixture's own, by composition."""
    fractions = fraction_columns(mixture.name)
    integrated = [*surfaces.values(), *_surfaces_of_binaries(related)]
    offered = _measured(rows, surfaces, related, fractions)
    table = _with_integrated(mixture, fitted_rows(offered), integrated)
    own = table[table[FOLDER] == ""]
    if lack := lack_for_tait(mixed := own[own[fractions].max(axis=1) < 1]):
        is_compressed = isobar_count(mixed[col.P].to_numpy()) > 1
        return Outcome(Results(notices=[f"No Tait equation from the densities: {lack}."] * is_compressed))
    p0 = _reference_pressure(mixture, own, bool(surfaces))
    limits = covered_range(_states(own), Range(temperature_span(own[col.T].to_numpy()), (p0, p0)))
    components, notices = _own_sets(substances, related, limits, own)
    for one in components.values():
        T_K = max(limits.T_K[0], one.range.T_K[0]), min(limits.T_K[1], one.range.T_K[1])
        limits = restricted(limits, T_K, (p0, one.range.p_MPa[1]))
    table = table[limits.contains(*_states(table)) | ((table[FOLDER] == "") & (not components))]
    offered = offered[offered.index.isin(table.index) | (offered["role"] == "excluded")]
    groups = distinct_compositions(table, fractions, mixture.settings.mixture.composition_tolerance)
    limits = replace(limits, compositions=as_knots(np.vstack([groups, np.eye(len(fractions))[list(components)]])))
    try:
        fit, miss = _fit(mixture, table, substances, components, limits, p0)
    except FitError as error:
        raise NotEnoughData(
            f"No Tait equation over all compositions: {error}. Add compositions, or folders for the pure components."
        ) from None

    constants = {f"{s.name}: {k}": v for s in substances for k, v in s.record(MOLAR_MASS, CRITICAL).items()}
    provenance = derived(
        surfaces.values(),
        recorded_by_folder(fit, limits, offered),
        borrowed([*components.values(), *integrated[len(surfaces) :]]),
        _findings(fit, table),
        settings=mixture.settings_of("mixture", "tait", "isobar", "outliers", "uncertainty"),
        substance=constants,
    )
    provenance = replace(provenance, substance={k: v for k, v in provenance.substance.items() if k not in fractions})
    tait = mixture.new_set(
        "tait", fit.model, limits, tait_uncertainty(fit, miss, limits, components, integrated), provenance
    )
    offered = offered[offered[FOLDER] == ""]
    results = Results.of(tait, fitted_points(fit.agreement, offered)) | Results(notices=notices)
    return Outcome(results, marked(mixture.rows, offered.index, "tait"))


def _fit(
    mixture: Subject, table: pd.DataFrame, substances: list[Substance], components: Components, limits: Range, p0: float
) -> tuple[Fit, float]:
    """The fit, and by how much a form that leaves a composition spare misses them."""
    settings, fractions, groups = mixture.settings, fraction_columns(mixture.name), np.array(limits.compositions)
    if len(groups) < len(fractions):
        raise FitError("there are fewer compositions than components")
    constants, fixed = _constants(mixture, substances, components, limits, p0)
    constants["pure_components_known"] = bool((groups.max(axis=0) > 0.999).all())
    configured = {"B": settings.tait.degree, "rho0": settings.isobar.density_degree}
    data, probes = Observations.of(table, fractions, by_sample=True), sample(limits, 4, 3)
    given = {name: order for name, order in configured.items() if order is not None}

    def attempt(spare: int) -> Fit:
        orders = TaitOrders(data, groups, constants, fixed, given, spare)
        return fit_best(orders.finalists(probes, settings.outliers.enabled), data, probes, settings)

    fit = tested = attempt(1)
    if is_poor(fit) and len(groups) <= FEW_COMPOSITIONS:
        fit = attempt(0)
    check_miss(fit, fractions)
    return fit, composition_miss(tested)


def _states(rows: pd.DataFrame) -> States:
    return States(rows[col.T].to_numpy(float), rows[col.P].to_numpy(float))


def _surfaces_of_binaries(related: Related) -> list[CoefficientSet]:
    return [one for sets in related.sets.values() for name, one in sets.items() if name.startswith("surface-")]


def _measured(
    rows: pd.DataFrame, surfaces: Mapping[str, CoefficientSet], related: Related, fractions: list[str]
) -> pd.DataFrame:
    """The densities at compositions that have no surface. A pure component's folder speaks through its set."""
    integrated_folders = {one.subject for one in _surfaces_of_binaries(related)}
    is_of_binary = rows[FOLDER].isin([name for name in related.rows if f"x_{name}" not in fractions])
    is_own = (rows[FOLDER] == "") & ~rows["composition"].isin(surfaces)
    return rows[(rows["property"] == col.DENSITY) & (is_own | (is_of_binary & ~rows[FOLDER].isin(integrated_folders)))]


def _with_integrated(mixture: Subject, measured: pd.DataFrame, surfaces: list[CoefficientSet]) -> pd.DataFrame:
    """A surface enters the fit as densities that share the offset of the isobar which they are based on."""
    tables, first_label = [measured.assign(**{_INTEGRATED: False})], mixture.rows.index.max() + 1
    densities = fitted_rows(mixture.rows[mixture.rows["property"] == col.DENSITY])
    usual = min(densities["laboratory"].mode(), default=None)
    for surface in surfaces:
        states, known = sample(surface.range, 5, 7), surface.provenance.substance
        source = min((s for s in surface.provenance.sources if s["property"] == col.DENSITY), key=lambda s: s["u_pct"])
        density = surface.model.column(col.DENSITY, states)
        columns = {col.T: states.T, col.P: states.p, "value": density, "u": density * source["u_pct"] / 100}
        columns |= {name: known[name]["value"] if name in known else 0.0 for name in fraction_columns(mixture.name)}
        columns |= {"property": col.DENSITY, "source": source["source"], "u_T_K": 0.0, "u_p_MPa": 0.0}
        # Densities that were interpolated between a laboratory's own are no second laboratory.
        columns["laboratory"] = usual if source["origin"] == "estimated" and usual else source["source"]
        columns |= {FOLDER: surface.subject * (surface.subject != mixture.name), _INTEGRATED: True}
        tables.append(pd.DataFrame(columns, index=first_label + np.arange(len(density))))
        first_label += len(density)
    return pd.concat([table for table in tables if len(table)] or tables)


def _reference_pressure(mixture: Subject, table: pd.DataFrame, has_surfaces: bool) -> float:
    if configured := mixture.settings.isobar.pressure_MPa:
        return configured
    p = table[col.P]
    if on_isobar(p, 0.1).any():
        return isobar_pressure(p[on_isobar(p, 0.1)])
    # Where nothing was measured below 1 MPa, the mixture may well not be liquid at 0.1 MPa.
    return 0.1 if not has_surfaces and p.min() <= 1 else float(p.min())


def _own_sets(
    substances: list[Substance], related: Related, limits: Range, rows: pd.DataFrame
) -> tuple[Components, list[str]]:
    """The components' sets that are to be the pure limits. `rows` are the mixture's own densities."""
    own, notices = {}, []
    for i, substance in enumerate(substances):
        one = related.sets.get(substance.name, {}).get("tait")
        # A compression that was predicted from 0.1 MPa would override the mixture's measurements.
        if not one or one.provenance.predicted == "isobar":
            continue
        if not _covers(one.range, limits):
            cause = f"covers too little of the mixture's range ({describe(one.range)})"
        elif (miss := _miss_of(one, rows[rows[f"x_{substance.name}"] == 1], limits)) > _SAME_LIQUID:
            cause = f"differs by {100 * miss:.2g} % from the pure liquid in the mixture's own data"
        else:
            own[i] = one
            continue
        notices.append(
            f"{one.subject}/{one.name} {cause}, so the coefficients of {one.subject} are fitted along "
            "with the mixture's."
        )
    return own, notices


def _covers(own: Range, limits: Range) -> bool:
    covers_p = own.p_MPa[1] >= LEAST_COVER * limits.p_MPa[1] and own.p_MPa[0] <= limits.p_MPa[0] + 0.02
    return covers_p and cover(own.T_K, limits.T_K) >= LEAST_COVER


def _miss_of(one: CoefficientSet, pure: pd.DataFrame, limits: Range) -> float:
    """The median relative gap to the rows, if they are enough to take the set's place."""
    if lack_for_tait(pure) or not _covers(covered_range(_states(pure), limits), limits):
        return 0.0
    pure = pure[one.range.contains(*_states(pure))]
    return (
        float(np.median(np.abs(one.model.column(col.DENSITY, _states(pure)) / pure["value"] - 1))) if len(pure) else 0
    )


def _constants(
    mixture: Subject, substances: list[Substance], own: Components, limits: Range, p0: float
) -> tuple[Entry, dict[str, Array]]:
    """The model's constants, and the coefficients that the components' own sets or the config fix."""
    scales, described, fixed = scaling("T", *limits.T_K), [], dict[str, Array]()
    for i, substance in enumerate(substances):
        if i in own:
            constants = dict(own[i].model.constants)
            fixed |= {f"{key}_{i + 1}": values for key, values in own[i].coefficients.items()}
        else:
            constants = scales | reducing_constants(mixture, substance)[0] | {"p0": p0}
            fixed |= {f"C_{i + 1}": np.array(C)} if (C := mixture.settings.tait.C) else {}
        described.append({"name": substance.name, "M": substance.get(MOLAR_MASS), **constants})
    return {**scales, "components": described}, fixed


def _findings(fit: Fit, table: pd.DataFrame) -> Provenance:
    data, statistics, warnings = fit.agreement.data, {}, []
    if (is_integrated := table[_INTEGRATED][data.index].to_numpy(bool)).any():
        statistics[AGAINST_SURFACES] = summary(-100 * np.expm1(-fit.agreement.residual[is_integrated]))
    if not any(key.startswith("VE_") for key in fit.model.coefficients):
        warnings.append(
            "The compositions are too few to determine an excess volume. Between them the mixture is taken as ideal, "
            "and the uncertainty does not include that."
        )
    return Provenance(statistics=statistics, warnings=warnings)
