"""The recommended set against CoolProp's equation of state."""

from typing import Any

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.output.report import levels
from sonotherm.output.report.document import Block, Figure, Line, PaperTable, Plot, axis_title, difference_title
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.reference_equation import ReferenceEquation
from sonotherm.output.tables.table import PERCENT, figures


def comparison(findings: Findings) -> list[Block]:
    """Return the text, table and figure that compare the recommended set with CoolProp, if that has the liquid."""
    main = findings.main
    equation = findings.reference_equation
    survey = findings.main and findings.survey
    if not (main and equation and survey):
        return []
    theirs = equation.evaluate(survey.states)
    rows: list[list[Any]] = []
    for name, at in survey.in_range.items():
        gap = 100 * (survey.values[name][at] / theirs[name][at] - 1)
        U = survey.U95_pct(name)
        if (both := np.isfinite(gap)).any():
            gap, U = gap[both], U[both]
            numbers = np.abs(gap).mean(), gap.mean(), np.abs(gap).max(), U.mean(), 100 * np.mean(np.abs(gap) <= U)
            rows.append([col.label(name), len(gap), *map(float, numbers)])
    program = f"CoolProp {equation.version}"
    if not rows:
        return [f"{program} has no liquid states in the range of {main.ref}. Its equation covers {equation.limits}."]
    opening = (
        f"The {rows[0][0]} of {main.ref} differs from {program} by {figures(rows[0][2])} % on average, and by "
        f"{figures(rows[0][4])} % at most. CoolProp's equation for {equation.fluid} ({equation.key}) has an "
        "uncertainty of its own, and may be based on some of the same measurements. This comparison changes no set."
    )
    if "reference-eos" in main.origins:
        opening += " Some of the data were calculated from a reference equation, so this is no independent test."
    header = ["Property", "n", "AAD / %", "Bias / %", "Max / %", "Mean U95 / %", "Within U95 / %"]
    note = (
        f"The differences are 100 (this set − CoolProp)/CoolProp, at n states spread evenly over the range of the set. "
        f"CoolProp's equation covers {equation.limits}. U95 is that of the set alone."
    )
    formats = ["", "", PERCENT, f"+{PERCENT}", PERCENT, PERCENT, ".0f"]
    table = PaperTable(f"Comparison of {main.ref} with {program}", header, rows, formats, note)
    return [opening, table, *_figure(main, equation, program)]


def _figure(coefficient_set: CoefficientSet, equation: ReferenceEquation, program: str) -> list[Figure]:
    axis, curves = levels.curves(coefficient_set.range, 6)
    states = States.joined(curves.values())
    label = np.repeat(list(curves), levels.CURVE_POINTS)
    ours = coefficient_set.model.evaluate(states)
    theirs = equation.evaluate(states)
    plots = []
    for name in (name for name in (col.DENSITY, col.SOUND, col.CP) if name in coefficient_set.columns):
        gap = 100 * (ours[name] / theirs[name] - 1)
        x = states.T if axis == col.T else states.p
        inside = coefficient_set.range.of(name).contains(*states) & np.isfinite(gap)
        lines = [
            Line(text, style, x[at], gap[at])
            for style, text in enumerate(curves)
            if (at := inside & (label == text)).any()
        ]
        if lines:
            plots.append(Plot(axis_title(axis), difference_title(name, "calc", "EOS"), lines=lines))
    shown = bool(plots) and np.ptp(coefficient_set.range.T_K) > 1
    return (
        [
            Figure(
                "comparison with CoolProp", f"Differences of {coefficient_set.ref} (calc) from {program} (EOS).", plots
            )
        ]
        if shown
        else []
    )
