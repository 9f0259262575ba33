"""The order of a subject's page."""

from sonotherm.columns import EXCESS_VOLUME
from sonotherm.models.range import describe
from sonotherm.names import is_of_one_composition
from sonotherm.report.document import Block, Remarks, Section
from sonotherm.report.findings import Findings
from sonotherm.report.sections import (
    changes,
    data,
    deviations,
    equations,
    methods,
    mixture,
    properties,
    series,
    uncertainty,
)
from sonotherm.report.verdict import verdict
from sonotherm.tables.table import Table


def subject_page(found: Findings) -> Section:
    main = found.main
    is_excess_alone = bool(main and main.columns == [EXCESS_VOLUME])
    opening: list[Block] = [
        *(mixture.excess_verdict(main) if main and is_excess_alone else verdict(found)),
        *(Remarks(kind, items) for kind, items in (("Warning", found.warnings), ("Notice", found.notices)) if items),
        *_set_tables(found),
    ]
    sections = [
        Section("Verdict", opening),
        Section("Data and range", data.coverage(found)),
        Section("Deviations", deviations.all_models(found)),
        Section("Left out", data.left_out(found)),
        Section("Changes", changes.comparisons(found)),
        Section("The series", series.overview(found)),
        Section("Excess properties", mixture.excess_properties(found)),
        Section("Partial molar volumes", mixture.partial_volumes(found)),
        Section("Equations", equations.all_sets(found)),
        Section("Uncertainty", [] if is_excess_alone else uncertainty.budget(found)),
        Section("The two methods", methods.comparison(found)),
        Section("Consistency", uncertainty.consistency(found)),
        Section("Properties", properties.tabulated(found)),
    ]
    return Section(found.name, [section for section in sections if section.blocks])


def _set_tables(found: Findings) -> list[Block]:
    blocks: list[Block] = []
    for title, single in (("Coefficient sets", False), ("Sets at single compositions", True)):
        sets = [one for name, one in found.sets.items() if is_of_one_composition(name) == single]
        rows = [[one.ref, describe(one.range), ", ".join(one.origins)] for one in sets]
        table = Table(title, ["Set", "Range", "Origins"], rows)
        blocks += [Section(title, [table], folded=True) if single else table] * bool(sets)
    return blocks
