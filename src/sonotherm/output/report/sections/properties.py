"""Isotherms of the derived properties, and a table of them."""

from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.report import levels
from sonotherm.output.report.document import Block, Figure, Line, Plot, Section, axis_title
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.predictions import what_is_predicted
from sonotherm.output.report.sections.property_tables import compositions, property_tables
from sonotherm.output.report.wording import at_composition

_PLOTTED = (col.DENSITY, col.CP, col.CV, col.ALPHA, col.KAPPA_T, col.SOUND)


def tabulated(findings: Findings) -> list[Block]:
    """Return the figure and the tables of the recommended set's properties. A series has none."""
    main = findings.main
    if not main or findings.members:
        return []
    shown = compositions(findings, main) if main.components else [None]
    figures = [_figure(main, shown[len(shown) // 2])] if shown and _has_curves(main) else []
    blocks = [*figures, *property_tables(findings)]
    if measured := findings.measured_part:
        return [*tabulated(measured), Section("Predicted from the components", blocks)]
    return blocks


def _has_curves(coefficient_set: CoefficientSet) -> bool:
    return coefficient_set.range.T_K[1] - coefficient_set.range.T_K[0] > 1 and any(
        name in coefficient_set.columns for name in _PLOTTED
    )


def _figure(coefficient_set: CoefficientSet, x: tuple[float, ...] | None) -> Figure:
    axis, curves = levels.curves(coefficient_set.range, 6)
    curves = {label: states if x is None else states.at(x) for label, states in curves.items()}
    values = {label: coefficient_set.model.evaluate(states) for label, states in curves.items()}
    plots = []
    for name in (name for name in _PLOTTED if name in coefficient_set.columns):
        lines = []
        power = 3 if name in (col.ALPHA, col.KAPPA_T) else 0
        for style, (label, states) in enumerate(curves.items()):
            inside = coefficient_set.range.of(name).contains(*states)
            along = states.T if axis == col.T else states.p
            lines.append(Line(label, style, along[inside], 10**power * values[label][name][inside]))
        # A column's own range may lie between two isotherms.
        if any(len(line.x) > 1 for line in lines):
            plots.append(Plot(axis_title(axis), axis_title(name, power), lines=lines))
    what = "The isobar" if axis == col.T else "Isotherms"
    caption = f"{what} of {coefficient_set.ref}{at_composition(x, coefficient_set)}."
    if prediction := what_is_predicted(coefficient_set, _PLOTTED):
        return Figure("predicted properties", f"{caption} {prediction}", plots)
    return Figure("properties", caption, plots)
