"""The formats of `sonotherm export`."""

import json
from collections.abc import Callable

from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.export import set_tables
from sonotherm.output.export.code.c import as_c
from sonotherm.output.export.code.matlab import as_matlab
from sonotherm.output.export.coefficients_csv import as_coefficients_csv
from sonotherm.output.export.coolprop.fluid import as_coolprop
from sonotherm.output.export.latex import as_latex
from sonotherm.output.export.python import as_python
from sonotherm.registry.document import to_document


def _json(coefficient_set: CoefficientSet) -> str:
    covariance = {
        "note": set_tables.covariance_note(coefficient_set),
        "names": coefficient_set.coefficient_names,
        "standard_errors": set_tables.standard_errors(coefficient_set) if coefficient_set.uncertainty else None,
        "matrix": coefficient_set.covariance.tolist() if coefficient_set.uncertainty else None,
    }
    return json.dumps(to_document(coefficient_set) | {"covariance": covariance}, indent=1) + "\n"


def _xlsx(coefficient_set: CoefficientSet) -> bytes:
    from sonotherm.output.export.code.spreadsheet import TITLE, write_calculator
    from sonotherm.output.tables.xlsx import saved, workbook

    parts = ["coefficients", "constants", "overview", "check_values", "sources"]
    if coefficient_set.uncertainty:
        parts.append("covariance")
    book = workbook([getattr(set_tables, part)(coefficient_set) for part in parts])
    write_calculator(book.create_sheet(TITLE), coefficient_set)
    book.active = book[TITLE]
    return saved(book)


# Each takes a set. Those for C, MATLAB and CoolProp also take the name of the function or the fluid,
# and those for C, MATLAB and Python take `extrapolate`.
WRITERS: dict[str, Callable[..., str | bytes]] = {
    "c": as_c,
    "matlab": as_matlab,
    "coolprop": as_coolprop,
    "csv": as_coefficients_csv,
    "json": _json,
    "latex": as_latex,
    "python": as_python,
    "xlsx": _xlsx,
}
