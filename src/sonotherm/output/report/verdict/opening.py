"""The verdict, in the order in which a reader asks."""

import numpy as np

from sonotherm.methods.tait.prediction import PREDICTION
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import describe
from sonotherm.models.uncertainty import FORM, LACK_OF_FIT
from sonotherm.output.export.range_text import property_ranges, short_names
from sonotherm.output.report.document import Block, Verdict
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.range_words import outer_limits
from sonotherm.output.report.sections.deviations import opening_figure
from sonotherm.output.report.sections.mixture import excess_verdict
from sonotherm.output.report.solution import words
from sonotherm.output.report.solution.figures import first_panel
from sonotherm.output.report.verdict import agreement, from_components
from sonotherm.output.report.verdict.advice import what_would_help
from sonotherm.output.report.verdict.limits import what_limits
from sonotherm.output.report.wording import PLURAL, capitalised, listed, span, values_of
from sonotherm.output.tables.table import PERCENT, Table, figures

_CAUSES = {FORM: "choice of equation", LACK_OF_FIT: "lack of fit", PREDICTION: "method of prediction"}


def verdict(findings: Findings) -> list[Block]:
    """Return the opening of the page: which set to use, its range and uncertainty, what would help, and its tests."""
    if not (main := findings.main):
        return ["No equation can be fitted to these data. The notices below say what is missing."]
    if not findings.survey.columns:
        return [*(words.without_densities(findings.solution) if findings.solution else excess_verdict(main))]
    answers: dict[str, list[Block]] = {
        "Valid for": [_range(main), " ".join(what_limits(findings, main))],
        "Uncertainty": [_uncertainty(findings, main)],
        "Would help most": [what_would_help(findings, main)],
        "Tested": [agreement.in_brief(findings, main)],
    }
    given = {question: blocks for question, blocks in answers.items() if all(blocks)}
    sentences, figure = _recommendation(findings, main), None
    if solution := findings.solution:
        sentences, figure = [*words.opening(solution), *sentences], first_panel(solution)
    return [Verdict(" ".join(sentences), given, figure or opening_figure(findings), main)]


def _recommendation(findings: Findings, main: CoefficientSet) -> list[str]:
    how, basis = main.provenance.predicted, main.provenance.basis
    sentences = [f"{main.ref} is the recommended set."]
    if how == "series":
        counts = findings.tally.fitted
        own_data = listed(values_of(counts[name], name) for name in PLURAL if counts[name]) or "no value"
        sentences.append(f"It is predicted by its series, from the members' {basis}.")
        sentences.append(f"The series is fitted to {own_data} of this liquid.")
    elif main.is_from_components:
        sentences += from_components.recommendation(findings, main)
    elif how:
        sentences.append(f"It is {agreement.PREDICTED[how]}, and was not fitted to this liquid's data under pressure.")
    else:
        sentences.append(f"It is based on {basis}.")
    if not how and (predicted := findings.sets.get("joint")) and predicted.is_predicted:
        lacking = [col.label(name) for name in PLURAL if name in predicted.columns and name not in main.columns]
        if lacking:
            sentences.append(f"Its series predicts the {listed(lacking)}, in {predicted.ref}.")
    if how == "isobar":
        isobar = findings.sets["isobar"]
        sentences.append(f"What was measured is in {isobar.ref}, which is valid for {describe(isobar.range)}.")
    if "reconstructed" in main.origins:
        sentences.append(
            "Reconstructed data are not measured, but calculated back from a published result. To get that result "
            "from them is a round trip, not a validation."
        )
    return sentences


def typical_uncertainty(findings: Findings) -> str:
    """Return the median U95 of the recommended set's first property, as text for the index."""
    if not (findings.main and findings.survey.columns):
        return ""
    name = findings.survey.columns[0]
    return f"{figures(np.median(findings.survey.U95_pct(name)))} % in {col.label(name)}"


def _range(main: CoefficientSet) -> str:
    """A line for each range that a property has."""
    groups = property_ranges(main)
    lines = [f"{capitalised(outer_limits(main, limits))}." for _, limits in groups]
    if len(groups) > 1:
        lines = [f"{short_names(names)}: {outer_limits(main, limits)}." for names, limits in groups]
    return "\n".join(lines)


def _uncertainty(findings: Findings, main: CoefficientSet) -> Table:
    rows = []
    for name in findings.survey.columns:
        U = findings.survey.U95_pct(name)
        cause, share = findings.survey.largest_cause(name)
        because = _CAUSES.get(cause) or PLURAL.get(cause) or col.label(cause)
        if cause == FORM and main.name == "joint":
            because = "gaps in the data"  # Its prior counts only where the data say little.
        label = "κT" if name == col.KAPPA_T else col.label(name)
        rows.append([label, float(np.median(U)), span(U.min(), U.max(), "–"), f"{because} ({share:.0f} %)"])
    notes = ["U95 is for 95 % confidence."]
    if main.is_from_components:
        notes.append("The causes include those of the components.")
    if (measured := findings.measured_part) and measured.main and (typical := typical_uncertainty(measured)):
        notes.append(f"The typical U95 of {measured.main.ref} is {typical}.")
    if any(source.get("u_stated") is False for source in main.provenance.sources):
        notes.append("Where a source states no uncertainty, the default from the config is assumed.")
    header = ["Property", "Typical U95 / %", "Over the range / %", "Limited by (share of variance)"]
    return Table(f"Uncertainty of {main.ref}", header, rows, ["", PERCENT], " ".join(notes))
