"""The formats of `sonotherm export`."""

import json
from collections.abc import Callable

from sonotherm.export import set_tables
from sonotherm.export.latex import as_latex
from sonotherm.export.python import as_python
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.registry.document import to_document
from sonotherm.tables.table import Table
from sonotherm.tables.text import as_csv


def _csv(one: CoefficientSet) -> str:
    rows = [["coefficient", *row] for row in set_tables.coefficients(one).rows]
    rows += [["constant", *row] for row in set_tables.constants(one).rows]
    rows += [["about", *row, ""] for row in set_tables.overview(one).rows]
    return as_csv(Table("", ["kind", "name", "value", "unit"], rows))


def _json(one: CoefficientSet) -> str:
    return json.dumps(to_document(one), indent=1) + "\n"


def _xlsx(one: CoefficientSet) -> bytes:
    from sonotherm.tables.xlsx import as_xlsx

    parts = ("coefficients", "constants", "overview", "check_values", "sources")
    return as_xlsx([getattr(set_tables, part)(one) for part in parts])


WRITERS: dict[str, Callable[[CoefficientSet], str | bytes]] = {
    "csv": _csv,
    "json": _json,
    "latex": as_latex,
    "python": as_python,
    "xlsx": _xlsx,
}
