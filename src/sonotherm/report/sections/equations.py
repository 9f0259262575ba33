"""Each set's equation, its coefficients, and how the alternative forms scored."""

from dataclasses import replace

from sonotherm import columns as col
from sonotherm.export import set_tables
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.report import levels
from sonotherm.report.document import Block, Equations, Section, SetTable
from sonotherm.report.findings import Findings
from sonotherm.tables.table import Table

_OPEN_UP_TO = 24
_ROLES = {"chosen": "chosen", "rival": "alternative", "rejected": "rejected"}


def all_sets(found: Findings) -> list[Block]:
    ordered = sorted(found.sets.values(), key=lambda one: one is not found.main)
    return [Section(one.ref, _blocks(one, found), folded=one is not found.main) for one in ordered]


def _measured_properties(isobar: CoefficientSet) -> Table:
    """The page's main table is then of the prediction, which has no sound speed, cp or kappa_S."""
    T = levels.temperatures(isobar.range, 14)
    columns = isobar.table(T, None, carbons=None, x=None, extrapolate=False, uncertainty=False)
    return set_tables.property_table(f"Properties from {isobar.ref}", columns, "")


def _blocks(one: CoefficientSet, found: Findings) -> list[Block]:
    blocks: list[Block] = [*one.provenance.notes, Equations(set_tables.latex_lines(one))]
    if one.name == "isobar" and found.main and found.main.provenance.predicted == "isobar":
        blocks.append(_measured_properties(one))
    numbers: list[Block] = [
        SetTable(table.title, table.header, table.rows, table.formats, of=one)
        for table in (set_tables.coefficients(one), set_tables.constants(one), set_tables.check_values(one))
    ]
    if len(one.model.vector) <= _OPEN_UP_TO:
        blocks += numbers
    else:
        blocks.append(Section(f"{len(one.model.vector)} coefficients, with check values", numbers, folded=True))
    if one.provenance.statistics and not found.members:
        blocks.append(replace(set_tables.statistics(one), title=f"Fit statistics of {one.ref}"))
    if scores := one.provenance.selection:
        rows = [
            [col.label(s["property"]), s["form"], s["coefficients"], s["prediction_error_pct"], _ROLES[s["role"]]]
            for s in scores
        ]
        header = ["Property", "Form", "Coefficients", "Expected error / %", "Role"]
        note = "The best Schwarz criterion decides. The differences from the alternatives enter the uncertainty."
        blocks.append(Table(f"Alternative forms of {one.ref}", header, rows, ["", "", "", "#.3g"], note))
    return blocks
