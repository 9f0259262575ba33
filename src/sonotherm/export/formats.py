"""The formats of `sonotherm export`."""

import json
from collections.abc import Callable
from itertools import product

from sonotherm.export import set_tables
from sonotherm.export.code.c import as_c
from sonotherm.export.code.matlab import as_matlab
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
    if one.uncertainty:
        names = one.coefficient_names
        cells = zip(product(names, names), one.covariance.ravel().tolist(), strict=True)
        # A program may look a value up by its name alone, so no name may occur twice.
        rows += [["covariance", f"cov({row}, {column})", value, "", "", row, column] for (row, column), value in cells]
    header = ["kind", "name", "value", "unit", "standard_error", "row", "column"]
    return as_csv(Table("", header, [row + [""] * (len(header) - len(row)) for row in rows]))


def _json(one: CoefficientSet) -> str:
    covariance = {
        "note": set_tables.covariance_note(one),
        "names": one.coefficient_names,
        "standard_errors": set_tables.standard_errors(one) if one.uncertainty else None,
        "matrix": one.covariance.tolist() if one.uncertainty else None,
    }
    return json.dumps(to_document(one) | {"covariance": covariance}, indent=1) + "\n"


def _xlsx(one: CoefficientSet) -> bytes:
    from sonotherm.tables.xlsx import as_xlsx

    parts = ["coefficients", "constants", "overview", "check_values", "sources"]
    if one.uncertainty:
        parts.append("covariance")
    return as_xlsx([getattr(set_tables, part)(one) for part in parts])


# Each takes a set. Those for C and MATLAB also take the name of the function.
WRITERS: dict[str, Callable[..., str | bytes]] = {
    "c": as_c,
    "matlab": as_matlab,
    "csv": _csv,
    "json": _json,
    "latex": as_latex,
    "python": as_python,
    "xlsx": _xlsx,
}
