"""For each model and property: deviation plots, and tables by source."""

from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.report.deviations import is_estimated, with_status
from sonotherm.output.report.document import Block, Figure, Plot, Section, SourceTable, axis_title, deviation_title
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.sections.data import spans
from sonotherm.output.report.sections.isotherms import isotherm_figure
from sonotherm.output.report.sections.points import by_source, thinned
from sonotherm.output.report.sections.scales import band, explanations, is_one_isobar, scale_limit
from sonotherm.output.report.statistics import statistics
from sonotherm.output.report.wording import COMPARED, FEW_COMPONENTS, capitalised
from sonotherm.output.tables.table import PERCENT, Table

_DEFINITIONS = (
    "A deviation is 100 (measured − calculated) / measured. AAD is the mean of its magnitude, bias its mean, and "
    "RMS its root mean square; outliers are not counted. u is the source's standard uncertainty, marked where a "
    "default was assumed. “Within” is the share of points inside the combined 95 % uncertainty of source and model. "
    "A source that was not fitted is marked “differs” if that share is below 75 %, and a fitted one if its bias "
    "or its scatter is more than twice u."
)
ABOUT_OFFSETS = (
    "A solution's equation is free of each instrument's offset. So that offset shows as a bias here, and cancels in "
    "the apparent molar properties."
)
_HEADER = [
    "Source",
    "Origin",
    "n",
    "T / K",
    "p / MPa",
    "AAD / %",
    "Bias / %",
    "RMS / %",
    "Max / %",
    "u / %",
    "Within / %",
    "Remark",
]
_FORMATS = ["", "", "", "", "", PERCENT, f"+{PERCENT}", PERCENT, PERCENT, ".2g", ".0f"]
_FRACTIONS_OF_MANY = 2
_MODELS = {
    "sound": "sound surface",
    "isobar": "isobar fit",
    "surface": "integrated surface",
    "joint": "joint equation",
    "tait": "Tait equation",
}
_KINDS = {
    ("fitted", False): "fitted data",
    ("check", False): "checks, not fitted",
    ("fitted", True): "fitted estimates, not measurements",
    ("check", True): "estimates, not fitted",
}


def all_models(findings: Findings) -> list[Block]:
    """Return the sections of the deviations, by property and model.

    The first model of each property stands open, with its isotherms. The others are folded.
    """
    first: list[Block] = []
    others: list[Block] = []
    for name in COMPARED:
        lacks_isotherms = True
        for i, model in enumerate(findings.models_of(name)):
            rows, sets, title = _compared(findings, model, name)
            figure = _figure(findings, name, rows, title)
            isotherms = isotherm_figure(findings, name, rows, title) if lacks_isotherms else []
            lacks_isotherms &= not isotherms
            blocks: list[Block] = [figure, *isotherms, *_tables(findings, sets, name, rows, title)]
            is_open = i == 0 or bool(isotherms)
            (first if is_open else others).append(Section(capitalised(title), blocks, folded=not is_open))
    if not first:
        return []
    notes = [_DEFINITIONS, ABOUT_OFFSETS] if findings.solution_set else [_DEFINITIONS]
    return [*first, *_stray_isotherms(findings), *([Section("The other sets", others)] if others else []), *notes]


def _stray_isotherms(findings: Findings) -> list[Block]:
    cells = [
        [*([subject] if findings.members else []), findings.names[source], col.label(column), *numbers]
        for subject, source, column, *numbers in findings.stray_isotherms
    ]
    if not (findings.main and cells):
        return []
    header = ["Source", "Property", "T / K", "n", "n fitted", "Deviation / %", "Combined U95 / %"]
    header = ["Member", *header] if findings.members else header
    note = (
        f"The median deviation from {findings.main.ref} exceeds the combined uncertainty of source and set. It is also "
        "that far from the source's other isotherms. Check the temperature, and exclude the isotherm if it is wrong."
    )
    formats = [""] * (len(header) - 5) + [".5g", "", "", f"+{PERCENT}", PERCENT]
    title = "Isotherms that lie off the rest of their source"
    return [Section(title, [Table(title, header, cells, formats, note)])]


def opening_figure(findings: Findings) -> Figure | None:
    """One plot for the verdict: of the recommended set or the one of the measurements, against pressure if it can."""
    mains = [part.family(part.main.name) for part in (findings.measured_part, findings) if part and part.main]
    options = [
        (name, *_compared(findings, main, name))
        for main in mains
        for name in COMPARED
        if main in findings.models_of(name)
    ]
    if not options:
        return None
    name, rows, sets, title = min(options, key=lambda option: is_one_isobar(option[1]))
    figure = _figure(findings, name, rows, title, most_plots=1)
    return replace(figure, caption=figure.caption.replace(title, f"{col.label(name)} from {sets[0].ref}", 1))


def _compared(findings: Findings, model: str, name: str) -> tuple[pd.DataFrame, list[CoefficientSet], str]:
    stem, space, rest = model.partition(" ")
    rows = with_status(findings.comparisons[model, name], "fitted", "check", "outlier")
    sets = findings.sets_of(model, name)
    kind = "predicted " if any(coefficient_set.is_from_components for coefficient_set in sets) else ""
    return rows, sets, f"{col.label(name)} from the {kind}{_MODELS[stem]}{space}{rest}"


def _tables(findings: Findings, sets: list[CoefficientSet], name: str, rows: pd.DataFrame, title: str) -> list[Table]:
    flagged = {
        (s.get("subject", findings.name), s["source"])
        for coefficient_set in sets
        for s in coefficient_set.provenance.sources
        if s.get("discordant") and s["property"] == name
    }
    tables: list[Table] = []
    statuses, estimates = rows["status"].to_numpy(), is_estimated(rows)
    for (status, estimated), kind in _KINDS.items():
        if not (is_chosen := (statuses == status) & (estimates == estimated)).any():
            continue
        chosen = rows[is_chosen]
        cells = []
        groups = chosen.groupby(["subject", "source", "origin"], sort=False)
        shares = findings.shares.get(name, {})
        for (subject, source, origin), source_rows in sorted(
            groups, key=lambda g: -shares.get(g[1]["label"].iloc[0], 0)
        ):
            result = statistics(source_rows)
            disagrees = (subject, source) in flagged if status == "fitted" else result.is_discordant
            remarks = ["differs"] * disagrees + (["u assumed"] if not source_rows["u_stated"].all() else [])
            numbers = [result.mean_abs, result.bias, result.rms, result.largest, result.u, result.within]
            cells.append(
                [
                    subject,
                    findings.names[source],
                    origin,
                    result.points,
                    *spans(source_rows),
                    *numbers,
                    ", ".join(remarks),
                ]
            )
        if len(cells) > 1:
            total = statistics(chosen)
            numbers = [total.mean_abs, total.bias, total.rms, total.largest]
            cells.append(["", "All", "", total.points, *spans(chosen), *numbers, None, total.within, ""])
        first = 0 if findings.members else 1
        header, formats = ["Member", *_HEADER][first:], ["", *_FORMATS][first:]
        cells = [row[first:] for row in cells]
        tables.append(SourceTable(f"{capitalised(title)}: {kind}", header, cells, formats, totalled=len(cells) > 1))
    return tables


def _figure(findings: Findings, name: str, rows: pd.DataFrame, title: str, most_plots: int | None = None) -> Figure:
    fractions = [key for key in rows if key.startswith("x_")]
    axes = ([col.P] if not is_one_isobar(rows) else []) + findings.composition_axes(
        fractions[:1] if len(fractions) == 2 else fractions
    )
    axes += [col.T] + (["carbons"] if findings.members else [])
    plots, remarks = deviation_plots(findings, name, rows, axes[:most_plots])
    caption = f"Deviations of {title}. The band is its mean U95 at the measured states."
    return Figure(f"deviations of {title}", caption + remarks, plots)


def deviation_plots(findings: Findings, name: str, rows: pd.DataFrame, axes: list[str]) -> tuple[list[Plot], str]:
    """A plot against each axis, all on one scale; and the sentences that their caption needs."""
    fractions = [axis for axis in axes if axis.startswith("x_")]
    choice = ""
    if len(fractions) > FEW_COMPONENTS:
        hidden = _by_trend(rows, fractions)[_FRACTIONS_OF_MANY:]
        axes = [axis for axis in axes if axis not in hidden]
        choice = " Of the mole fractions, those are shown with which the deviations change most."
    bands = {axis: band(rows, axis) for axis in axes}
    widths = np.concatenate([np.abs(width) for _, width in bands.values()])
    drawn, thinning = thinned(rows)
    limit = scale_limit(rows, widths.max())
    plots = [
        Plot(
            axis_title(axis), deviation_title(name), by_source(findings, drawn, axis, "deviation_pct"), (), area, limit
        )
        for axis, area in bands.items()
    ]
    return plots, choice + explanations(drawn, widths, limit) + thinning


def _by_trend(rows: pd.DataFrame, fractions: list[str]) -> list[str]:
    """The columns in the order of their correlation with the deviations, from the strongest."""
    kept = with_status(rows, "fitted", "check")
    trends = kept[[*fractions, "deviation_pct"]].astype(float).corr()["deviation_pct"].abs().fillna(0)
    return sorted(fractions, key=lambda name: -trends[name])
