"""A series' properties against N, how well it predicts a member, and the members and sources that leave its trend."""

from collections import defaultdict
from typing import Any

import numpy as np
import pandas as pd

from sonotherm.methods.series.withheld import withheld_check, withheld_statistic
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.properties import ON_ISOBAR
from sonotherm.output.report.deviations import with_status
from sonotherm.output.report.document import Block, Figure, Line, PaperTable, Plot, Points, axis_title
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.wording import capitalised, listed
from sonotherm.output.tables.table import PERCENT, Table, figures

# A member's values count as near a state within this many K and MPa.
_NEAR = 10.0
_ISOBARS_MPA = (0.1, 50.0, 100.0)
# In standard uncertainties, as for a liquid's sources.
_DISCORDANT = 2.0


def overview(findings: Findings) -> list[Block]:
    """Return the blocks on a series' `joint`: properties against N, tests of prediction, and sources off the trend."""
    joint = findings.sets.get("joint")
    if not (findings.members and joint):
        return []
    plots = [_against_carbons(findings, joint, column) for column in ON_ISOBAR if column in joint.columns]
    caption = (
        f"The properties against the carbon number. Lines are {joint.ref}. Each point is one source's values within "
        f"{_NEAR:g} K and {_NEAR:g} MPa, moved to that state along the equation."
    )
    figure = Figure("properties against N", caption, [plot for plot in plots if plot.lines])
    return [
        *([figure] if figure.plots else []),
        *how_well(joint),
        *_withheld(findings, joint),
        *_wrong_sources(findings),
    ]


def how_well(fitted: CoefficientSet) -> list[str]:
    """Return the sentence on how well a series predicts an inner member.

    It is for a series' `joint`, and for each set that is predicted from it.
    """
    checks = fitted.provenance.checks
    misses = [
        f"{figures(checks[key])} % in {col.label(column)}"
        for column in ON_ISOBAR
        if (key := withheld_check(column)) in checks
    ]
    return [f"The series predicts an inner member from none of its own data to {listed(misses)}."] if misses else []


def _against_carbons(findings: Findings, joint: CoefficientSet, column: str) -> Plot:
    limits = joint.range.of(column)
    rows = findings.comparisons.get((joint.name, column))
    carbons = np.array(list(limits.by_carbons), float)
    # The round temperature at which most members are liquid, and of those the nearest to room temperature.
    choices = np.arange(298.15, 500, 25)
    T = max(choices, key=lambda T: limits.contains(T + 0 * carbons, 0.1 + 0 * carbons, carbons).sum())
    states = States.joined(States(T + 0 * carbons, p + 0 * carbons, carbons) for p in _ISOBARS_MPA)
    states = states.take(limits.contains(*states))
    values = joint.model.column(column, states)
    lines = []
    points = []
    for style, p in enumerate(_ISOBARS_MPA):
        if (at := states.p == p).any():
            lines.append(Line(f"{T:g} K, {p:g} MPa", style, states.z[at], values[at]))
            points += [_measured(findings, rows, T, p, lines[-1])] if rows is not None else []
    return Plot(
        axis_title("carbons"), axis_title(column), [of_member for of_member in points if len(of_member.x)], lines
    )


def _measured(findings: Findings, rows: pd.DataFrame, T: float, p: float, line: Line) -> Points:
    is_near = (np.abs(rows[col.T] - T) <= _NEAR) & (np.abs(rows[col.P] - p) <= _NEAR) & np.isin(rows["carbons"], line.x)
    near = with_status(rows[is_near], "fitted", "check")
    medians = near.groupby(["carbons", "subject", "source"], sort=False)["deviation_pct"].median().reset_index()
    N = medians["carbons"].to_numpy(float)
    deviations = medians["deviation_pct"].to_numpy(float)
    hover = [
        [str(findings.names[source]), subject, f"{deviation:+.2g} %"]
        for _, subject, source, deviation in medians.itertuples(index=False)
    ]
    values = np.interp(N, line.x, line.y) / (1 - deviations / 100)
    return Points(line.label, line.style, N, values, hover, np.zeros(len(N), bool))


def _withheld(findings: Findings, joint: CoefficientSet) -> list[Table]:
    statistics = joint.provenance.statistics
    entries = {
        (N, name): {column: statistics.get(withheld_statistic(name, column), {}) for column in ON_ISOBAR}
        for N, (name, _) in sorted(findings.members.items())
    }
    columns = [column for column in ON_ISOBAR if any(by_column[column] for by_column in entries.values())]
    rows: list[list[Any]] = [
        [N, name, *(by_column[column].get(key) for column in columns for key in ("points", "mean_abs_pct"))]
        for (N, name), by_column in entries.items()
        if any(by_column.values())
    ]
    header = ["N", "Member", *(text for c in columns for text in (f"n ({col.label(c)})", "AAD / %"))]
    note = "The mean absolute deviation of a member's values from the series, when all of them are given no weight."
    formats = ["", "", *["", PERCENT] * len(columns)]
    return [PaperTable("Each member, predicted from none of its own data", header, rows, formats, note)] if rows else []


def _wrong_sources(findings: Findings) -> list[Table]:
    """Neighbours in a series test a source that is alone, or in the majority, for its own liquid."""
    apart = defaultdict[tuple[str, str], list[str]](list)
    for column in ON_ISOBAR:
        if (rows := findings.comparisons.get(("joint", column))) is None:
            continue
        offered = with_status(rows, "fitted", "outlier")
        for (source, subject), source_rows in offered.groupby(["source", "subject"], sort=False):
            bias = float(np.median(source_rows["deviation_pct"]))
            if abs(bias) > _DISCORDANT * np.median(source_rows["u_pct"]):
                fate = "" if len(with_status(source_rows, "fitted")) else ", left out"
                apart[source, column].append(f"{subject} ({bias:+.2g} %{fate})")
    cells = [
        [findings.names[source], capitalised(col.label(column)), ", ".join(members)]
        for (source, column), members in sorted(apart.items(), key=lambda item: -len(item[1]))
    ]
    note = "Its median deviation exceeds twice its uncertainty. It is fitted, unless it is marked as left out."
    return (
        [Table("Sources that lie off the series", ["Source", "Property", "Members"], cells, [], note)] if cells else []
    )
