"""The joint equation against the integrated surface: two methods that agree are the best check of both."""

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.range import sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.output.report import levels
from sonotherm.output.report.document import Block, Figure, Line, Plot, Section, axis_title, difference_title
from sonotherm.output.report.findings import Findings
from sonotherm.output.tables.table import PERCENT, Table, figures

_COMPARED = (col.DENSITY, col.SOUND, col.CP, col.ALPHA, col.KAPPA_T)


def comparison(findings: Findings) -> list[Block]:
    """Return the text, table and figure that compare `joint` with `surface`, where both are valid."""
    surface, joint = findings.sets.get("surface"), findings.sets.get("joint")
    if not (surface and joint and (rows := _rows(surface, joint))):
        return []
    apart = [name for name, *_, within in rows if within < 90]
    opening = (
        f"Where both are valid, the {rows[0][0]} of {joint.ref} and of {surface.ref} differs by up to "
        f"{figures(rows[0][2])} %. "
        + (
            f"They differ by more than their uncertainty in {', '.join(apart)}: check the data that only one uses."
            if apart
            else "They agree within their uncertainty."
        )
    )
    header = ["Property", "Mean difference / %", "Largest / %", "Larger U95 / %", "Within it / %"]
    note = "The two share data, so the larger of their uncertainties is used, not the combined one."
    table = Table("The joint equation against the integrated surface", header, rows, ["", *[PERCENT] * 3, ".0f"], note)
    return [opening, Section(table.title, [table, _figure(surface, joint)], folded=True)]


def _rows(surface: CoefficientSet, joint: CoefficientSet) -> list[list]:
    assert surface.uncertainty and joint.uncertainty
    states = sample(surface.range, 11, 9)
    rows = []
    states = states.take(joint.range.contains(*states))
    if not len(states.T):
        return []
    ours, theirs = joint.model.evaluate(states), surface.model.evaluate(states)
    standard = joint.uncertainty.standard(joint.model, states), surface.uncertainty.standard(surface.model, states)
    for name in _COMPARED:
        if (both := joint.range.of(name).contains(*states)).any():
            # Expansivity can pass through zero.
            scale = np.abs(theirs[name]).mean() if name == col.ALPHA else theirs[name]
            gap = (100 * np.abs(ours[name] - theirs[name]) / scale)[both]
            U = (100 * COVERAGE_FACTOR * np.maximum(standard[0][name], standard[1][name]) / scale)[both]
            rows.append([col.label(name), *map(float, (gap.mean(), gap.max(), U.mean(), 100 * np.mean(gap <= U)))])
    return rows


def _figure(surface: CoefficientSet, joint: CoefficientSet) -> Figure:
    curves = levels.curves(surface.range, 5)[1]
    plots = []
    states = States.joined(curves.values())
    label = np.repeat(list(curves), levels.CURVE_POINTS)
    ours, theirs = joint.model.evaluate(states), surface.model.evaluate(states)
    for name in (col.DENSITY, col.CP):
        gap = 100 * (ours[name] / theirs[name] - 1)
        inside = joint.range.of(name).contains(*states)
        lines = [
            Line(text, i, states.p[inside & (label == text)], gap[inside & (label == text)])
            for i, text in enumerate(curves)
        ]
        plots.append(Plot(axis_title(col.P), difference_title(name, "joint", "surf"), lines=lines))
    return Figure("two methods", f"Differences of {joint.ref} from {surface.ref}, along isotherms.", plots)
