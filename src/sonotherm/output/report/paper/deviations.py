"""A paper's figures of deviations: this work by itself, and beside the sources that overlap it."""

import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.properties import IN_PERCENT
from sonotherm.output.report.deviations import with_status
from sonotherm.output.report.document import Figure
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.sections.deviations import ABOUT_OFFSETS, deviation_plots
from sonotherm.output.report.sections.isotherms import isotherm_figure
from sonotherm.output.report.sections.scales import is_one_isobar
from sonotherm.output.report.sections.sources import compared_labels
from sonotherm.output.report.wording import PLURAL


def deviation_figures(findings: Findings) -> list[Figure]:
    """Return a paper's figures of deviations. Where this work has values, they get a figure of their own."""
    figures = []
    for name, rows, equation in _comparisons(findings):
        if not rows["is_own"].any():
            figures.append(_figure(findings, name, rows, f"the {PLURAL[name]}", equation))
            continue
        figures.append(_figure(findings, name, rows[rows["is_own"]], f"this work's {PLURAL[name]}", equation))
        if not rows["is_own"].all():
            whose = f"the {PLURAL[name]} of this work (filled markers) and of the sources that overlap it most"
            figures.append(_figure(findings, name, rows, whose, equation, "with the literature"))
    return figures


def isotherm_figures(findings: Findings) -> list[Figure]:
    """Return the figures of each property's deviations against pressure, with a panel for each isotherm."""
    return [
        figure
        for name, rows, equation in _comparisons(findings)
        for figure in isotherm_figure(findings, name, rows, f"the {PLURAL[name]} from {equation}")
    ]


def _comparisons(findings: Findings) -> list[tuple[str, pd.DataFrame, str]]:
    """Each property's rows to draw, against the first set that gives it, and the name of that set."""
    comparisons = []
    for name in IN_PERCENT:
        for model in findings.models_of(name)[:1]:
            rows = with_status(findings.comparisons[model, name], "fitted", "check", "outlier")
            if findings.has_own_data and not findings.members:
                rows = rows[rows["is_own"] | rows["label"].isin(compared_labels(findings, name))]
            sets = findings.sets_of(model, name)
            equation = sets[0].ref if len(sets) == 1 else "the equations at single compositions"
            if len(rows) and (rows["is_own"].any() or not findings.has_own_data):
                comparisons.append((name, rows, equation))
    return comparisons


def _figure(findings: Findings, name: str, rows: pd.DataFrame, whose: str, equation: str, kind: str = "") -> Figure:
    fractions = findings.composition_axes([key for key in rows if key.startswith("x_")][:-1])
    axes = (
        ([col.P] if not is_one_isobar(rows) else []) + fractions + [col.T] + (["carbons"] if findings.members else [])
    )
    axes = [
        axis for axis in axes if axis == col.P or rows[axis].max() - rows[axis].min() > (1 if axis == col.T else 0)
    ] or [col.T]
    plots, remarks = deviation_plots(findings, name, rows, axes)
    caption = (
        f"Relative deviations of {whose} from {equation}. The band is the expanded uncertainty (95 %) of the "
        "calculated values, averaged over the nearby states."
    )
    if findings.solution_set:
        caption += f" {ABOUT_OFFSETS}"
    title = f"paper {col.label(name)} {kind}"
    return Figure(title, caption + remarks, plots)
