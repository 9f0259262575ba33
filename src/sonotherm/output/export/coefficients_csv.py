"""A set's coefficients and constants, with every digit, as one CSV table."""

from itertools import product

from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.export import set_tables
from sonotherm.output.tables.table import Table
from sonotherm.output.tables.text import as_csv


def as_coefficients_csv(coefficient_set: CoefficientSet, *, with_covariance: bool = True) -> str:
    """Return one CSV table of the set's coefficients, constants and overview, and optionally its covariance."""
    rows = [["coefficient", *row] for row in set_tables.coefficients(coefficient_set).rows]
    rows += [["constant", *row] for row in set_tables.constants(coefficient_set).rows]
    rows += [["about", *row, ""] for row in set_tables.overview(coefficient_set).rows]
    if coefficient_set.uncertainty and with_covariance:
        names = coefficient_set.coefficient_names
        cells = zip(product(names, names), coefficient_set.covariance.ravel().tolist(), strict=True)
        # A program may look a value up by its name alone, so no name may occur twice.
        rows += [["covariance", f"cov({row}, {column})", value, "", "", row, column] for (row, column), value in cells]
    header = ["kind", "name", "value", "unit", "standard_error", "row", "column"]
    return as_csv(Table("", header, [row + [""] * (len(header) - len(row)) for row in rows]))
