"""How well the recommended set meets the data, which data disagree, and what changed."""

import numpy as np

from sonotherm import columns as col
from sonotherm.mixture.all_compositions import AGAINST_SURFACES
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.report.findings import Findings, family
from sonotherm.report.rows import Rows, count, grouped, is_estimated, where, with_status
from sonotherm.report.statistics import statistics
from sonotherm.report.wording import PLURAL, listed, values_of
from sonotherm.series.compression import GIVEN_RHO0
from sonotherm.tables.table import figures

PREDICTED = {"series": "predicted by its series", "isobar": "predicted from its data at 0.1 MPa"}
_NAMED = 4


def in_brief(found: Findings, main: CoefficientSet) -> str:
    return " ".join([*_fit(found, main), *_checks(found)])


def in_detail(found: Findings) -> list[str]:
    return [" ".join([*_disagreement(found), _change(found, found.main)])] if found.main else []


def headline(found: Findings) -> str:
    """Whether the set is predicted, and how well it meets the data."""
    how = PREDICTED[found.main.provenance.predicted] if found.main and found.main.provenance.predicted else ""
    return "; ".join(filter(None, [how, _main_deviation(found)]))


def _main_deviation(found: Findings) -> str:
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
                return f"{figures(statistics(rows).mean_abs)} % in {count(rows):,} {kind} {PLURAL[name]}"
    return ""


def _members_left_out(found: Findings) -> float | None:
    """A series passes through its members' isobars, so this, and not those, shows how good it is."""
    entries = found.main.provenance.statistics if found.main else {}
    errors = [entry["mean_abs_pct"] for name, entry in entries.items() if name.endswith(GIVEN_RHO0)]
    return float(np.mean(errors)) if errors else None


def _with_main(found: Findings) -> dict[str, Rows]:
    main = found.main and family(found.main.name)
    return {name: rows for (model, name), rows in found.comparisons.items() if model == main}


def _fit(found: Findings, main: CoefficientSet) -> list[str]:
    sentences, compared = [], _with_main(found)
    fitted = [
        f"{values_of(count(rows), name)}{' (estimated)' * estimated} by {figures(statistics(rows).mean_abs)} %"
        for name in PLURAL
        for estimated in (False, True)
        if name in compared
        and count(rows := with_status(where(compared[name], is_estimated(compared[name]) == estimated), "fitted"))
    ]
    if left_out := _members_left_out(found):
        sentences.append(f"A member that is left out is predicted from its isobar to {figures(left_out)} % on average.")
    elif fitted and not main.is_predicted:
        sentences.append(f"The fitted values deviate on average: {listed(fitted)}.")
    if gap := main.provenance.statistics.get(AGAINST_SURFACES):
        sentences.append(
            f"It follows the densities integrated at each composition to {figures(gap['rms_pct'])} % rms, and "
            f"{figures(gap['max_abs_pct'])} % at worst."
        )
    return sentences


def _checks(found: Findings) -> list[str]:
    parts = []
    for name, compared in _with_main(found).items():
        if count(rows := with_status(where(compared, ~is_estimated(compared)), "check")):
            result, origins = statistics(rows), sorted(set(rows["origin"]))
            parts.append(
                f"{values_of(count(rows), name)} ({listed(origins)}) by {figures(result.mean_abs)} %, with "
                f"{result.within:.0f} % within the combined uncertainty"
            )
    return [f"Values that were not fitted deviate: {'; '.join(parts)}." if parts else "No other values test it."]


def _disagreement(found: Findings) -> list[str]:
    # The fitted sources that lie apart are named in a warning, with what is known of them.
    apart = {
        found.names[source]
        for rows in _with_main(found).values()
        for (source,), own in grouped(with_status(rows, "check"), "source").items()
        if statistics(own).is_discordant
    }
    names: list[str] = sorted(apart)
    shown = names if len(names) <= _NAMED + 1 else [*names[:_NAMED], f"{len(names) - _NAMED} more"]
    sentences = [
        f"These sources were not fitted, and often lie outside the combined uncertainty: {listed(shown)}."
    ] * bool(names)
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
        sentences.append(f"Of {count(found.raw_rows):,} values, these are left out: {listed(left_out)}.")
    if not count(found.raw_rows):
        return ["It has no data of its own."]
    return sentences or ["No value is left out."]


def _change(found: Findings, main: CoefficientSet) -> str:
    if change := found.previous.get(main.name):
        return f"Against version {change.old.version}: {change.headline[0].lower()}{change.headline[1:]}"
    return "This is the first version." if main.version == 1 else "The previous version could not be read."
