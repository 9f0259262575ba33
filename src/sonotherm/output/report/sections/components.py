"""The components that a set is predicted from."""

from typing import Any
from urllib.parse import quote

from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.derived.formulas import MOLAR_MASS
from sonotherm.output.report.document import Block, PaperTable
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.range_words import outer_limits
from sonotherm.output.report.references import Named
from sonotherm.output.report.verdict.agreement import PREDICTED
from sonotherm.output.tables.table import Table


def overview(findings: Findings) -> list[Block]:
    """Return a blend's composition, if it has one, and the table of the sets that stand for the components."""
    if not ((main := findings.main) and main.is_from_components):
        return []
    subjects = {source.get("subject") for source in main.provenance.sources}
    rows = []
    for name in main.components or main.blend_composition:
        if pure := findings.components.get(name):
            basis = PREDICTED.get(pure.provenance.predicted or "", f"based on {pure.provenance.basis}")
            rows.append([_linked(name), f"{pure.name}@{pure.version}", basis, outer_limits(pure, pure.range)])
        else:
            rows.append([_linked(name) if name in subjects else name, "", "fitted to its values in the raw files", ""])
    return [*composition(main), Table(f"The components of {main.ref}", ["Component", "Set", "It is", "Range"], rows)]


def composition(blend: CoefficientSet) -> list[Block]:
    """Return the table of the mole and mass fractions of a blend, if it has one composition."""
    if not blend.blend_composition:
        return []
    constants = blend.provenance.substance
    mean_mass = constants[MOLAR_MASS]["value"]
    rows: list[list[Any]] = [
        [name, x, x * constants[f"{name}: {MOLAR_MASS}"]["value"] / mean_mass]
        for name, x in blend.blend_composition.items()
    ]
    header = ["Component", "Mole fraction", "Mass fraction"]
    note = f"The mean molar mass is {mean_mass:.2f} g/mol."
    return [PaperTable(f"Composition of {blend.subject}", header, rows, ["", "#.4g", "#.4g"], note)]


def _linked(subject: str) -> Named:
    name = Named(subject)
    name.link = f"../{quote(subject, safe='')}/index.html"
    return name
