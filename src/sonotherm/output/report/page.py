"""The order of a subject's page."""

from collections.abc import Sequence

from sonotherm.models.display import origins_in_words
from sonotherm.output.report import downloads
from sonotherm.output.report.document import Block, Calculator, Remarks, Section
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.method_text import method_paragraph
from sonotherm.output.report.range_words import with_corners
from sonotherm.output.report.sections import (
    changes,
    components,
    coolprop,
    data,
    deviations,
    equations,
    extrapolation,
    measured,
    methods,
    mixture,
    next_states,
    properties,
    ranges,
    referee,
    series,
    sources,
    trend,
    uncertainty,
)
from sonotherm.output.report.solution.section import apparent_properties
from sonotherm.output.report.this_work import own_first
from sonotherm.output.report.verdict import agreement
from sonotherm.output.report.verdict.opening import verdict
from sonotherm.output.tables.table import Table

_OPEN_REMARKS = 3


def subject_page(findings: Findings) -> Section:
    """Return the content of a subject's page, with its sections in order. Empty sections are left out."""
    opening = [*verdict(findings), *_remarks(findings), *agreement.in_detail(findings), *sources.in_question(findings)]
    sections = [
        Section("Verdict", opening),
        Section("Apparent molar properties", apparent_properties(findings)),
        Section("The series", trend.overview(findings)),
        Section("Components", components.overview(findings)),
        Section("Calculator", [Calculator(findings.ordered_sets, findings.records)] if findings.sets else []),
        Section("Downloads", downloads.links(findings)),
        Section("This work", [*measured.own_tables(findings), *sources.beside_this_work(findings)]),
        Section("Sources", [*sources.most_important(findings), *sources.all_sources(findings)]),
        Section("Deviations", deviations.all_models(findings)),
        Section(
            "Data and range",
            [*data.coverage(findings), *ranges.in_detail(findings), *_set_tables(findings), *data.plan(findings)],
        ),
        Section("Left out", data.left_out(findings)),
        Section("Changes", changes.comparisons(findings)),
        Section("The papers' correlation", series.overview(findings)),
        Section("Excess properties", mixture.excess_properties(findings)),
        Section("Partial molar volumes", mixture.partial_volumes(findings)),
        Section("Properties", properties.tabulated(findings)),
        Section("Uncertainty", uncertainty.budget(findings) if findings.main and findings.survey.columns else []),
        Section("What to measure next", _folded("States, in order of their gain", next_states.in_order(findings))),
        Section(
            "A referee's questions", _folded("Sources, stability, extrapolation and forms", _for_a_referee(findings))
        ),
        Section("CoolProp", _folded("Differences from its equation of state", coolprop.comparison(findings))),
        Section("Consistency", [*methods.comparison(findings), *uncertainty.consistency(findings)]),
        Section("Equations", _folded("Coefficients and check values", equations.all_sets(findings))),
        Section("Method and references", [*filter(None, [method_paragraph(findings)]), *sources.references(findings)]),
    ]
    sections = [section for section in sections if section.blocks]
    return Section(
        findings.name,
        [own_first(section, findings.own_names) for section in sections] if findings.own_names else sections,
    )


def _folded(title: str, blocks: Sequence[Block]) -> list[Block]:
    return [Section(title, blocks, folded=True)] if blocks else []


def _for_a_referee(findings: Findings) -> list[Block]:
    parts = (referee.influence_of_sources, referee.stability, extrapolation.beyond_the_range, referee.forms)
    return [block for part in parts for block in part(findings)]


def _remarks(findings: Findings) -> list[Block]:
    """Without a set, the notices are all that the page has to say."""
    blocks: list[Block] = []
    failures = [f"The step `{model}` failed. {text}" for model, text in findings.failures.items()]
    for kind, items in (("Error", failures), ("Warning", findings.warnings), ("Notice", findings.notices)):
        shown = len(items)
        if findings.main and len(items) > _OPEN_REMARKS:
            shown = _OPEN_REMARKS - 1 if kind == "Warning" else 0
        if shown:
            blocks.append(Remarks(kind, items[:shown]))
        if rest := items[shown:]:
            more = "more " if shown else ""
            blocks.append(Section(f"{len(rest)} {more}{kind.lower()}s", [Remarks(kind, rest)], folded=True))
    return blocks


def _set_tables(findings: Findings) -> list[Block]:
    blocks: list[Block] = []
    for title, single in (("Coefficient sets", False), ("Sets at single compositions", True)):
        sets = [
            coefficient_set for coefficient_set in findings.sets.values() if bool(coefficient_set.composition) == single
        ]
        rows = [
            [coefficient_set.ref, with_corners(coefficient_set.range), origins_in_words(coefficient_set)]
            for coefficient_set in sets
        ]
        table = Table(title, ["Set", "Range", "Origins"], rows)
        if sets:
            blocks.append(Section(title, [table], folded=True))
    return blocks
