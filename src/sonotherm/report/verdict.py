"""The opening sentences: can the set be trusted, which data disagree, and what changed."""

import numpy as np

from sonotherm import columns as col
from sonotherm.mixture.all_compositions import AGAINST_SURFACES
from sonotherm.models.arrays import Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import describe, sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.report.findings import Findings, family
from sonotherm.report.statistics import count, grouped, is_estimated, statistics, where, with_status
from sonotherm.series.compression import GIVEN_RHO0
from sonotherm.tables.table import figures

_PLURAL = {col.SOUND: "sound speeds", col.DENSITY: "densities", col.CP: "heat capacities"}
_NAMED = 4
_PREDICTED = {"series": "predicted by its series", "isobar": "predicted from its data at 0.1 MPa"}


def verdict(found: Findings) -> list[str]:
    if not found.main:
        return ["No model can be built from these data. The notices below say what is lacking."]
    return [" ".join(_trust(found, found.main)), " ".join(_disagreement(found)), _change(found, found.main)]


def headline(found: Findings) -> str:
    """Whether the set is predicted, and how well it meets the data."""
    how = _PREDICTED[found.main.provenance.predicted] if found.main and found.main.provenance.predicted else ""
    return "; ".join(filter(None, [how, _telling_deviation(found)]))


def _telling_deviation(found: Findings) -> str:
    """The mean absolute deviation that says most: of checks if there are any, else of the fitted data."""
    compared = _with_main(found)
    if left_out := _members_left_out(found):
        return f"{figures(left_out)} % in the density of a member left out"
    for status in ("check", "fitted")[: 1 if found.main and found.main.is_predicted else 2]:
        order = (col.DENSITY, col.SOUND, col.CP) if status == "check" else (col.SOUND, col.DENSITY, col.CP)
        for name in (name for name in order if name in compared):
            rows = with_status(compared[name], status)
            real = where(rows, ~is_estimated(rows))
            if count(rows):
                kind = "unfitted" if status == "check" else "fitted"
                rows, kind = (real, kind) if count(real) else (rows, "estimated")
                return f"{figures(statistics(rows).mean_abs)} % in {count(rows):,} {kind} {_PLURAL[name]}"
    return ""


def _members_left_out(found: Findings) -> float | None:
    """A series passes through its members' isobars, so this, and not those, shows how good it is."""
    entries = found.main.provenance.statistics if found.main else {}
    errors = [entry["mean_abs_pct"] for name, entry in entries.items() if name.endswith(GIVEN_RHO0)]
    return float(np.mean(errors)) if errors else None


def _with_main(found: Findings) -> dict[str, Columns]:
    main = found.main and family(found.main.name)
    return {name: rows for (model, name), rows in found.comparisons.items() if model == main}


def _trust(found: Findings, main: CoefficientSet) -> list[str]:
    assert main.uncertainty
    name = next(name for name in (col.DENSITY, col.SOUND, col.CP) if name in main.columns)
    limits = main.range.of(name)
    states = sample(limits, 5, 4)
    U = 100 * COVERAGE_FACTOR * main.uncertainty.standard(main.model, states)[name] / main.model.column(name, states)
    span = " to ".join(dict.fromkeys([figures(U.min()), figures(U.max())]))
    sentences = [
        f"The recommended set is {main.ref}. "
        f"It is valid for {describe(limits)}, where its {col.label(name)} is uncertain by {span} % "
        f"(95 % confidence). It is based on {_listed(main.origins)} data."
    ]
    if how := main.provenance.predicted:
        sentences.append(f"It is {_PREDICTED[how]}, and was not fitted to this liquid's data under pressure.")
    if how == "isobar":
        isobar = found.sets["isobar"]
        sentences.append(f"What was measured is in {isobar.ref}, which is valid for {describe(isobar.range)}.")
    if "reconstructed" in main.origins:
        sentences.append(
            "Reconstructed data are not measured, but calculated back from a published result: recovering that result "
            "from them is a round trip, not a validation."
        )
    if any(source.get("u_stated") is False for source in main.provenance.sources):
        sentences.append("Some sources state no uncertainty, so the default from the config is assumed for them.")
    compared = _with_main(found)
    fitted = [
        f"{count(rows):,} {_PLURAL[name]}{' (estimated)' * estimated} by {figures(statistics(rows).mean_abs)} %"
        for name, all_rows in compared.items()
        for estimated in (False, True)
        if count(rows := with_status(where(all_rows, is_estimated(all_rows) == estimated), "fitted"))
    ]
    if left_out := _members_left_out(found):
        sentences.append(f"A member left out is predicted from its isobar to {figures(left_out)} % on average.")
    elif fitted and not main.is_predicted:
        sentences.append(f"The fitted data deviate from it, on average: {_listed(fitted)}.")
    if gap := main.provenance.statistics.get(AGAINST_SURFACES):
        sentences.append(
            f"It follows the densities integrated at each composition to {figures(gap['rms_pct'])} % rms, and "
            f"{figures(gap['max_abs_pct'])} % at worst."
        )
    checks = {name: with_status(where(rows, ~is_estimated(rows)), "check") for name, rows in compared.items()}
    for name, rows in checks.items():
        if count(rows):
            result = statistics(rows)
            sentences.append(
                f"{count(rows):,} {_listed(sorted(set(rows['origin'])))} {_PLURAL[name]} that were not fitted deviate "
                f"by {figures(result.mean_abs)} %, and {result.within:.0f} % lie within the combined uncertainty."
            )
    return sentences + ["No independent data test it."] * (not any(map(count, checks.values())))


def _disagreement(found: Findings) -> list[str]:
    # The fitted sources that lie apart are named in a warning, with what is known of them.
    apart = {
        source
        for rows in _with_main(found).values()
        for (source,), own in grouped(with_status(rows, "check"), "source").items()
        if statistics(own).is_discordant
    }
    names = sorted(apart)
    shown = names if len(names) <= _NAMED + 1 else [*names[:_NAMED], f"{len(names) - _NAMED} more"]
    sentences = [f"These unfitted sources often lie outside the combined uncertainty: {_listed(shown)}."] * bool(names)
    left_out = [
        f"{number:,} {text}"
        for status, text in (
            ("outlier", "as outliers"),
            ("excluded", "as excluded, repeated or superseded"),
            ("out_of_range", "as out of range"),
        )
        if (number := int(np.sum(found.raw_rows["status"] == status)))
    ]
    if left_out:
        sentences.append(f"Of {count(found.raw_rows):,} values, these are left out: {_listed(left_out)}.")
    if not count(found.raw_rows):
        return ["It has no data of its own."]
    return sentences or ["No value is left out."]


def _change(found: Findings, main: CoefficientSet) -> str:
    if change := found.previous.get(main.name):
        return f"Against version {change.old.version}: {change.headline[0].lower()}{change.headline[1:]}"
    return "This is the first version." if main.version == 1 else "The previous version could not be read."


def _listed(items: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(items[:-1]), *items[-1:]]))
