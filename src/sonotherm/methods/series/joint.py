"""The `joint` set of a series: one Gibbs function of T, p and N, fitted to all its members' values at once."""

from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm.errors import FitError, NotEnoughData
from sonotherm.methods.gibbs.tables import principal_factors
from sonotherm.methods.plan.series import CARBONS, is_within_reach, lack_for_series_joint
from sonotherm.methods.series.extent import determined_ranges, undetermined
from sonotherm.methods.series.liquid_region import LiquidRegions
from sonotherm.methods.series.members import Member, mass_line
from sonotherm.methods.series.solution import SeriesFit, solve
from sonotherm.methods.series.start import LEAST_B_MPA, RoughSeries, rough_series
from sonotherm.methods.series.withheld import withheld
from sonotherm.methods.shared.attempts import gross_miss
from sonotherm.methods.shared.provenance import constants_used, merged, of_other_subject, recorded, summary
from sonotherm.methods.shared.record import FITTED, record_of
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.model import Model
from sonotherm.models.properties import INPUTS
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.models.range import Range, pressure_limits
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.reading.preparation.roles import fitted_rows, of_property, offered_rows, states_of, with_excluded
from sonotherm.substance import MELTING, MOLAR_MASS


def withheld_check(column: str) -> str:
    """The key under `checks`: the median, over the inner members, of how far each is missed when it is left out."""
    return f"withheld_{column}_pct"


def withheld_statistic(member: str, column: str) -> str:
    return f"{member}, {col.label(column)}, left out"


def fit_joint(subject: Subject, members: list[Member]) -> Results:
    tables = [offered_rows(member.rows).assign(**{CARBONS: member.carbons}) for member in members if len(member.rows)]
    offered = pd.concat(tables, ignore_index=True) if tables else pd.DataFrame(columns=["role", "property", CARBONS])
    offered = offered[offered["property"].isin(INPUTS)]
    _require_enough(offered)
    first, step = mass_line(members)
    rough = rough_series(fitted_rows(offered), {"M": [first, step], "M_least": first + step * members[0].carbons})
    too_hot = pd.Series(rough.B(states_of(offered, [CARBONS])) < LEAST_B_MPA, offered.index)
    offered = with_excluded(offered, too_hot, "too near the member's critical point for the series")
    _require_enough(offered)
    fit = _solved(fitted_rows(offered), rough, subject)

    record = record_of(offered, fit.agreements)
    kept = offered[record["status"] == FITTED]
    liquid = _liquid_regions(kept, rough, members)
    model = fit.model(list(liquid))
    model = _omitting(model, undetermined(kept))
    limits, unknown = determined_ranges(model, Uncertainty(fit.factors), liquid)
    model = _with_zeros(_omitting(model, unknown), limits)
    provenance = merged(
        _sources(offered, record, fit),
        _members_withheld(fit, members),
        notes=_predictions(kept, model, limits),
        settings=subject.settings_of("outliers", "uncertainty")
        | {"series": {"members": {member.name: member.carbons for member in members}}},
        substance=constants_used((member.substance for member in members), MOLAR_MASS, MELTING),
        warnings=[] if fit.smooth.converged else ["The joint fit did not converge, so better coefficients may exist."],
    )
    uncertainty = Uncertainty(principal_factors(fit.factors, model, limits, grid=(5, 3)))
    results = Results.of(subject.new_set("joint", model, limits, uncertainty, provenance), record)
    return results | Results(reasons={"joint": "Fitted to all the values of all the members at once."})


def _require_enough(offered: pd.DataFrame) -> None:
    if lack := lack_for_series_joint(fitted_rows(offered)):
        raise NotEnoughData(f"No joint equation for the series: {lack}.")


def _solved(rows: pd.DataFrame, rough: RoughSeries, subject: Subject) -> SeriesFit:
    try:
        fit = solve(rows, rough, subject.settings)
        for agreement in fit.agreements:
            typical = np.median(np.abs(agreement.residual))
            if miss := gross_miss(agreement) or typical * (typical > INPUTS[agreement.data.column].failed_scatter):
                raise FitError(f"it deviates from the {col.label(agreement.data.column)} by {100 * miss:.2g} % rms")
    except (FitError, np.linalg.LinAlgError) as error:
        raise NotEnoughData(
            f"No joint equation for the series: {error}. Check the members and their carbon numbers."
        ) from None
    return fit


def _liquid_regions(kept: pd.DataFrame, rough: RoughSeries, members: list[Member]) -> dict[int, Range]:
    regions = LiquidRegions(states_of(kept, [CARBONS]), rough)
    measured = sorted(set(kept[CARBONS]))
    substances = {member.carbons: member.substance for member in members}
    wanted = (N for N in range(min(substances), max(substances) + 1) if is_within_reach(N, measured))
    return {N: region for N in wanted if (region := regions.of(N, substances.get(N)))}


def _omitting(model: Model, columns: list[str]) -> Model:
    omitted = sorted({*model.constants.get("omitted", ()), *columns})
    return replace(model, constants={**model.constants, "omitted": omitted}) if omitted else model


def _with_zeros(model: Model, limits: Range) -> Model:
    """Each member's h and s are zero at its coldest and lowest state that has a cp."""
    zeros = {}
    for N, whole in limits.by_carbons.items():
        member_range = limits.of(col.CP).by_carbons.get(N, whole)
        coldest = member_range.T_K[0]
        floor, _ = pressure_limits(member_range, np.array([coldest]))
        zeros[str(N)] = [coldest, float(floor[0])]
    return replace(model, constants={**model.constants, "zeros": zeros})


def _sources(offered: pd.DataFrame, record: pd.DataFrame, fit: SeriesFit) -> Provenance:
    """Each source of each member, with how far it lies from the series."""
    form = f"Gibbs function, {len(fit.smooth.active)} terms"
    parts = []
    for name, rows in offered.groupby("subject"):
        of_member = recorded(rows, record.loc[rows.index], fit.agreements, form)
        parts.append(of_other_subject(str(name), of_member))
    # The statistics are those of the whole fit, whichever rows are recorded.
    return merged(*parts, statistics=of_member.statistics)


def _predictions(kept: pd.DataFrame, model: Model, limits: Range) -> list[str]:
    """Says for which members each measured property is only predicted."""
    lacking: dict[tuple[int, ...], list[str]] = {}
    for column in (name for name in INPUTS if name not in model.constants.get("omitted", ())):
        measured = set(of_property(kept, column)[CARBONS])
        if carbons := tuple(N for N in limits.of(column).by_carbons if N not in measured):
            lacking.setdefault(carbons, []).append(col.label(column))
    parts = [f"{' and '.join(names)} for N = {', '.join(map(str, carbons))}" for carbons, names in lacking.items()]
    return [f"These were not measured, and are predicted: {'; '.join(parts)}."] if parts else []


def _members_withheld(fit: SeriesFit, members: list[Member]) -> Provenance:
    statistics: dict[str, Entry] = {}
    inner: dict[str, list[float]] = {}
    notes = []
    measured = fit.terms.constants["measured"]
    for member in (member for member in members if member.carbons in measured):
        for column, miss in withheld(fit.smooth, member.carbons, fit.as_unknown(member.carbons)).items():
            entry = summary(miss.deviation_pct)
            statistics[withheld_statistic(member.name, column)] = entry
            if measured[0] < member.carbons < measured[-1]:
                inner.setdefault(column, []).append(entry["mean_abs_pct"])
            if miss.leaves_the_trend:
                bias = float(f"{entry['bias_pct']:.2g}")
                notes.append(
                    f"The {col.label(column)} of {member.name} leaves the trend of the others, by "
                    f"{bias:+g} % on average. It keeps its own values, and hardly moves theirs."
                )
    checks = {withheld_check(column): float(f"{np.median(misses):.4g}") for column, misses in inner.items()}
    return Provenance(statistics=statistics, checks=checks, warnings=notes)
