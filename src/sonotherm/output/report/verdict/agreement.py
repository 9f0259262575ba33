"""How well the recommended set meets the data, which data disagree, and what changed."""

import pandas as pd

from sonotherm.methods.mixture.tait import AGAINST_SURFACES
from sonotherm.methods.series.compression import WITHHELD_DENSITY
from sonotherm.methods.series.withheld import withheld_check
from sonotherm.methods.shared.record import EXCLUDED
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.properties import IN_PERCENT
from sonotherm.output.report.deviations import NO_MODEL, OUT_OF_RANGE, is_estimated, with_status
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.sections import changes, trend
from sonotherm.output.report.statistics import statistics
from sonotherm.output.report.wording import COMPARED, PLURAL, listed, values_of
from sonotherm.output.tables.table import figures

PREDICTED = {
    "components": "predicted from its components",
    "series": "predicted by its series",
    "isobar": "predicted from its data at 0.1 MPa",
}
_NAMED = 4
# An equation passes through so few values, or nearly, whatever their errors.
_TOO_FEW_TO_TEST = 5


def in_brief(findings: Findings, main: CoefficientSet) -> str:
    """Return the sentences that say how well the recommended set meets the fitted data and the checks."""
    if main.is_from_components and findings.deviations.empty:
        return "No measurement of this mixture tests it. Its U95 allows for the excess that other mixtures show."
    sentences = _fit(findings, main)
    if (measured := findings.measured_part) and measured.main and (fitted := _fitted_deviations(measured)):
        sentences.append(f"From {measured.main.ref} they deviate: {listed(fitted)}.")
    return " ".join([*sentences, *_checks(findings)])


def in_detail(findings: Findings) -> list[str]:
    """Return the paragraph that says which data disagree with the recommended set, and what has changed."""
    return [" ".join([*_disagreement(findings), changes.in_brief(findings, findings.main)])] if findings.main else []


def headline(findings: Findings) -> str:
    """Whether the set is predicted, and how well it meets the data."""
    how = PREDICTED[findings.main.provenance.predicted] if findings.main and findings.main.provenance.predicted else ""
    if findings.main and findings.main.measured:
        how = f"in part {how}"
    deviation = _main_deviation(findings) or _main_deviation(findings.measured_part or findings)
    return "; ".join(filter(None, [how, deviation]))


def _main_deviation(findings: Findings) -> str:
    """The mean absolute deviation that says most: of checks if there are any, else of the fitted data."""
    compared = _with_main(findings)
    if left_out := _members_left_out(findings):
        return f"{figures(left_out)} % in the density of a member left out"
    for status in ("check", "fitted")[: 1 if findings.main and findings.main.is_predicted else 2]:
        order = COMPARED if status == "check" else IN_PERCENT
        for name in (name for name in order if name in compared):
            rows = with_status(compared[name], status)
            real = rows[~is_estimated(rows)]
            if len(rows):
                kind = "unfitted" if status == "check" else "fitted"
                rows, kind = (real, kind) if len(real) else (rows, "estimated")
                if status == "fitted" and len(rows) <= _TOO_FEW_TO_TEST:
                    return f"not tested: only {values_of(len(rows), name)}"
                return f"{figures(statistics(rows).mean_abs)} % in {len(rows):,} {kind} {PLURAL[name]}"
    return ""


def _members_left_out(findings: Findings) -> float | None:
    """A series passes through its members' isobars, so this, and not those, shows how good it is."""
    checks = findings.main.provenance.checks if findings.main and findings.members else {}
    return checks.get(withheld_check(col.DENSITY)) or checks.get(WITHHELD_DENSITY)


def _with_main(findings: Findings) -> dict[str, pd.DataFrame]:
    main = findings.main and findings.family(findings.main.name)
    return {name: rows for (model, name), rows in findings.comparisons.items() if model == main}


def _fitted_deviations(findings: Findings) -> list[str]:
    compared = _with_main(findings)
    return [
        f"{values_of(len(rows), name)}{' (estimated)' * estimated} by {figures(statistics(rows).mean_abs)} %"
        for name in PLURAL
        for estimated in (False, True)
        if name in compared
        and len(rows := with_status(compared[name][is_estimated(compared[name]) == estimated], "fitted"))
    ]


def _fit(findings: Findings, main: CoefficientSet) -> list[str]:
    sentences = []
    fitted = _fitted_deviations(findings)
    left_out = _members_left_out(findings)
    if predicted := trend.how_well(main):
        sentences += predicted
    elif left_out:
        sentences.append(f"A member that is left out is predicted from its isobar to {figures(left_out)} % on average.")
    # A series passes through its members' values, and a prediction from the isobar through the isobar.
    if fitted and not left_out and main.provenance.predicted != "isobar":
        sentences.append(f"The fitted values deviate on average: {listed(fitted)}.")
    tait = findings.sets.get("tait")
    if tait and (gap := tait.provenance.statistics.get(AGAINST_SURFACES)):
        sentences.append(
            f"Its Tait equation follows the densities integrated at each composition to "
            f"{figures(gap['rms_pct'])} % rms, and {figures(gap['max_abs_pct'])} % at worst."
        )
    return sentences


def _checks(findings: Findings) -> list[str]:
    parts = []
    for name, compared in _with_main(findings).items():
        if len(rows := with_status(compared[~is_estimated(compared)], "check")):
            result = statistics(rows)
            origins = sorted(set(rows["origin"]))
            parts.append(
                f"{values_of(len(rows), name)} ({listed(origins)}) by {figures(result.mean_abs)} %, with "
                f"{result.within:.0f} % within the combined uncertainty"
            )
    return [f"Values that were not fitted deviate: {'; '.join(parts)}." if parts else "No other values test it."]


def unfitted_that_differ(findings: Findings) -> list[str]:
    """The names of the sources that were only compared, and often lie outside the combined uncertainty."""
    return sorted(
        {
            findings.names[source]
            for rows in _with_main(findings).values()
            for source, source_rows in with_status(rows, "check").groupby("source", sort=False)
            if statistics(source_rows).is_discordant
        }
    )


def _disagreement(findings: Findings) -> list[str]:
    assert findings.main
    if not len(findings.raw_rows):
        return ["It has no data of its own."]
    # The fitted sources that lie apart are named in a warning, with what is known of them.
    strays = [
        f"{findings.names[stray.source]} at {stray.T_K:.5g} K ({col.label(stray.column)} {stray.deviation_pct:+.2g} %)"
        for stray in findings.stray_isotherms
    ]
    rejected = [f"{findings.names[source]} ({col.label(name)})" for source, name in findings.tally.rejected]
    remarks = {
        "These sources have values that were not fitted, and often lie outside the combined uncertainty": (
            unfitted_that_differ(findings)
        ),
        "These isotherms lie off the set, and off the rest of their source": strays,
        "These sources have no weight, as the outlier tests removed them whole": rejected,
    }
    sentences = [f"{remark}: {_first_few(names)}." for remark, names in remarks.items() if names]
    return [*sentences, *(_left_out(findings) or [f"No value is left out of `{findings.main.name}`."])]


def _first_few(names: list[str]) -> str:
    return listed(names if len(names) <= _NAMED + 1 else [*names[:_NAMED], f"{len(names) - _NAMED} more"])


def _left_out(findings: Findings) -> list[str]:
    """What the recommended set did with the values that were offered to it, and what no set covers."""
    assert findings.main
    counts = findings.tally
    sentences = []
    parts = {"as outliers": counts.outliers, "as excluded, repeated or superseded": counts.excluded.total()}
    if left_out := listed(f"{number:,} {text}" for text, number in parts.items() if number):
        sentences.append(
            f"Of the {counts.offered:,} values for `{findings.main.name}`, {counts.fitted.total():,} are fitted, and "
            f"these are left out: {left_out}."
        )
    if counts.outside:
        sentences.append(f"Its range ends before {counts.outside:,} of the fitted values.")
    others = findings.raw_rows[findings.raw_rows["model"] == NO_MODEL]
    if unusable := len(with_status(others, EXCLUDED)):
        sentences.append(f"Other rows are second copies, or cannot be used ({unusable:,}).")
    if outside := len(with_status(findings.raw_rows, OUT_OF_RANGE)):
        sentences.append(f"Other values are not fitted, and out of the range of every set ({outside:,}).")
    return sentences
