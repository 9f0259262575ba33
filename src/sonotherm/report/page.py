"""The order of a subject's page."""

from sonotherm.models.range import describe
from sonotherm.names import is_of_one_composition
from sonotherm.report.document import Block, Remarks, Section
from sonotherm.report.findings import Findings
from sonotherm.report.method_text import method_paragraph
from sonotherm.report.sections import (
    changes,
    coolprop,
    data,
    deviations,
    equations,
    methods,
    mixture,
    properties,
    series,
    sources,
    uncertainty,
)
from sonotherm.report.verdict import agreement
from sonotherm.report.verdict.opening import verdict
from sonotherm.tables.table import Table

_OPEN_REMARKS = 3


def subject_page(found: Findings) -> Section:
    opening = [*verdict(found), *_remarks(found), *agreement.in_detail(found)]
    sections = [
        Section("Verdict", opening),
        Section("Sources", [*sources.most_important(found), *sources.all_sources(found)]),
        Section("Deviations", deviations.all_models(found)),
        Section("Data and range", [*data.coverage(found), *_set_tables(found)]),
        Section("Left out", data.left_out(found)),
        Section("Changes", changes.comparisons(found)),
        Section("The series", series.overview(found)),
        Section("Excess properties", mixture.excess_properties(found)),
        Section("Partial molar volumes", mixture.partial_volumes(found)),
        Section("Properties", properties.tabulated(found)),
        Section("Uncertainty", uncertainty.budget(found) if found.main and found.survey.columns else []),
        Section("CoolProp", coolprop.comparison(found)),
        Section("Consistency", [*methods.comparison(found), *uncertainty.consistency(found)]),
        Section("Equations", equations.all_sets(found)),
        Section("Method and references", [*filter(None, [method_paragraph(found)]), *sources.references(found)]),
    ]
    return Section(found.name, [section for section in sections if section.blocks])


def _remarks(found: Findings) -> list[Block]:
    """Without a set, the notices are all that the page has to say."""
    blocks: list[Block] = []
    for kind, items in (("Warning", found.warnings), ("Notice", found.notices)):
        shown = (
            len(items) if len(items) <= _OPEN_REMARKS or not found.main else (kind == "Warning") * (_OPEN_REMARKS - 1)
        )
        blocks += [Remarks(kind, items[:shown])] * bool(shown)
        if rest := items[shown:]:
            blocks.append(Section(f"{len(rest)} {'more ' * bool(shown)}{kind.lower()}s", [Remarks(kind, rest)], True))
    return blocks


def _set_tables(found: Findings) -> list[Block]:
    blocks: list[Block] = []
    for title, single in (("Coefficient sets", False), ("Sets at single compositions", True)):
        sets = [one for name, one in found.sets.items() if is_of_one_composition(name) == single]
        rows = [[one.ref, describe(one.range), ", ".join(one.origins)] for one in sets]
        table = Table(title, ["Set", "Range", "Origins"], rows)
        blocks += [Section(title, [table], folded=True)] * bool(sets)
    return blocks
