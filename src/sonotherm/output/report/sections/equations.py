"""Each set's equation and its coefficients."""

from dataclasses import replace

from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.export import set_tables
from sonotherm.output.report import levels
from sonotherm.output.report.document import Block, Equations, Section, SetTable
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.sections.referee import choice_of_form
from sonotherm.output.tables.table import Table

_OPEN_UP_TO = 24


def all_sets(findings: Findings) -> list[Block]:
    """Return a section for each set, with its equation and coefficients. Only that of the recommended set is open."""
    return [
        Section(coefficient_set.ref, _blocks(coefficient_set, findings), folded=coefficient_set is not findings.main)
        for coefficient_set in findings.ordered_sets
    ]


def _measured_properties(isobar: CoefficientSet) -> Table:
    """The page's main table is then of the prediction, which has no sound speed, cp or kappa_S."""
    T = levels.temperatures(isobar.range, 14)
    columns = isobar.table(T, None, carbons=None, x=None, extrapolate=False, uncertainty=False)
    return set_tables.property_table(f"Properties from {isobar.ref}", columns, "")


def _blocks(coefficient_set: CoefficientSet, findings: Findings) -> list[Block]:
    blocks: list[Block] = [*coefficient_set.provenance.notes, Equations(set_tables.latex_lines(coefficient_set))]
    if coefficient_set.name == "isobar" and findings.main and findings.main.provenance.predicted == "isobar":
        blocks.append(_measured_properties(coefficient_set))
    numbers: list[Block] = [
        SetTable(table.title, table.header, table.rows, table.formats, calculated=table.calculated, of=coefficient_set)
        for table in (
            set_tables.coefficients(coefficient_set),
            set_tables.constants(coefficient_set),
            set_tables.check_values(coefficient_set),
        )
    ]
    if len(coefficient_set.model.vector) <= _OPEN_UP_TO:
        blocks += numbers
    else:
        blocks.append(
            Section(f"{len(coefficient_set.model.vector)} coefficients, with check values", numbers, folded=True)
        )
    if coefficient_set.provenance.statistics and not findings.members:
        blocks.append(replace(set_tables.statistics(coefficient_set), title=f"Fit statistics of {coefficient_set.ref}"))
    if coefficient_set.composition:
        blocks += choice_of_form(coefficient_set)
    return blocks
