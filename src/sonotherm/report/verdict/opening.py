"""The verdict, in the order in which a reader asks."""

from dataclasses import replace

import numpy as np

from sonotherm import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import describe
from sonotherm.models.uncertainty import FORM, LACK_OF_FIT
from sonotherm.quantities.tait_prediction import PREDICTION
from sonotherm.report.document import Block, Verdict
from sonotherm.report.findings import Findings
from sonotherm.report.sections.deviations import opening_figure
from sonotherm.report.sections.mixture import excess_verdict
from sonotherm.report.verdict import agreement
from sonotherm.report.verdict.advice import what_would_help
from sonotherm.report.verdict.limits import what_limits
from sonotherm.report.wording import PLURAL, listed, span
from sonotherm.tables.table import PERCENT, Table

_CAUSES = {FORM: "choice of equation", LACK_OF_FIT: "lack of fit", PREDICTION: "method of prediction"}


def verdict(found: Findings) -> list[Block]:
    if not (main := found.main):
        return ["No equation can be fitted to these data. The notices below say what is missing."]
    if not found.survey.columns:
        return [*excess_verdict(main)]
    answers: dict[str, list[Block]] = {
        "Valid for": [_range(main), " ".join(what_limits(found, main))],
        "Uncertainty": [_uncertainty(found, main)],
        "Would help most": [what_would_help(found, main)],
        "Tested": [agreement.in_brief(found, main)],
    }
    given = {question: blocks for question, blocks in answers.items() if all(blocks)}
    return [Verdict(" ".join(_recommendation(found, main)), given, opening_figure(found))]


def _recommendation(found: Findings, main: CoefficientSet) -> list[str]:
    sentences = [f"{main.ref} is the recommended set. It is based on {listed(main.origins)} data."]
    if how := main.provenance.predicted:
        sentences.append(f"It is {agreement.PREDICTED[how]}, and was not fitted to this liquid's data under pressure.")
    if how == "isobar":
        isobar = found.sets["isobar"]
        sentences.append(f"What was measured is in {isobar.ref}, which is valid for {describe(isobar.range)}.")
    if "reconstructed" in main.origins:
        sentences.append(
            "Reconstructed data are not measured, but calculated back from a published result. To get that result "
            "from them is a round trip, not a validation."
        )
    return sentences


def _range(main: CoefficientSet) -> str:
    whole = describe(replace(main.range, ceiling=(), floor=()))
    return whole + ("." if whole == describe(main.range) else ", but not in every corner.")


def _uncertainty(found: Findings, main: CoefficientSet) -> Table:
    rows = []
    for name in found.survey.columns:
        U, (cause, share) = found.survey.U95_pct(name), found.survey.largest_cause(name)
        because = _CAUSES.get(cause) or PLURAL.get(cause) or col.label(cause)
        if cause == FORM and main.name == "joint":
            because = "gaps in the data"  # Its prior counts only where the data say little.
        if cause == LACK_OF_FIT and main.name == "surface":
            because = "numerical error"
        label = ("κT" if name == col.KAPPA_T else col.label(name)) + "*" * (name in main.range.by_column)
        rows.append([label, float(np.median(U)), span(U.min(), U.max(), "–"), f"{because} ({share:.0f} %)"])
    notes = ["U95 is for 95 % confidence."]
    notes += ["* Given over a smaller range."] * any(name in main.range.by_column for name in found.survey.columns)
    if any(source.get("u_stated") is False for source in main.provenance.sources):
        notes.append("Where a source states no uncertainty, the default from the config is assumed.")
    header = ["Property", "Typical U95 / %", "Over the range / %", "Limited by (share of variance)"]
    return Table(f"Uncertainty of {main.ref}", header, rows, ["", PERCENT], " ".join(notes))
