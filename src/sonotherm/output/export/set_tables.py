"""The parts of a set as tables, for `show`, `export` and the reports."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Columns
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import describe
from sonotherm.output.export.predictions import prediction_in_words
from sonotherm.output.tables.table import EXACT, PERCENT, Table

_CONSTANT_UNITS = {"T": "K", "p": "MPa", "p0": "MPa", "B": "MPa", "M": "g/mol", "rho": "kg/m3", "m": "mol/kg"}
_UNITS_BY_NAME = {"kappa_ref": "1/MPa", "kappa_growth": "1/K", "zero_T": "K", "zero_p": "MPa"}
VALUE_FORMATS = {
    col.SOUND: ".2f",
    col.DENSITY: ".2f",
    **dict.fromkeys([col.CP, col.CV], ".1f"),
    **dict.fromkeys([col.ALPHA, col.ALPHA_273, col.KAPPA_T, col.KAPPA_S, col.EXCESS_KAPPA_S], ".4e"),
    col.ENTHALPY: ".0f",
    col.ENTROPY: ".2f",
    **dict.fromkeys([col.SLOPE, col.EXCESS_VOLUME], ".4f"),
    **dict.fromkeys([col.EXCESS_SOUND, col.EXCESS_CP], ".2f"),
    **dict.fromkeys([*col.PARTIAL_VOLUMES, col.MOLAR_VOLUME, col.B_OVER_A], ".3f"),
    **dict.fromkeys([col.MOLAR_DENSITY, col.CP_MOLAR, col.CV_MOLAR, col.INTERNAL_PRESSURE], ".2f"),
    **dict.fromkeys([col.BULK_MODULUS_T, col.BULK_MODULUS_S], ".1f"),
    col.JOULE_THOMSON: ".4f",
    col.APPARENT_VOLUME: ".3f",
    col.APPARENT_EXPANSION: ".4f",
    col.APPARENT_COMPRESSION: ".2f",
    col.APPARENT_CP: ".1f",
}
_LARGEST_PRINTED_MATRIX = 20
_COLUMNS_ON_A_PAGE = 5
STATISTICS = {
    "points": "n",
    "mean_abs_pct": "AAD / %",
    "bias_pct": "Bias / %",
    "rms_pct": "RMS / %",
    "max_abs_pct": "Max / %",
}


def property_table(title: str, columns: Columns, note: str, *, plain_header: bool = False) -> Table:
    """Values rounded for people."""
    formats = [
        VALUE_FORMATS.get(name, "#.2g" if "U95" in name else ".0f" if name.endswith("_pct") else ".7g")
        for name in columns
    ]
    rows = list(zip(*(values.tolist() for values in columns.values()), strict=True))
    header = list(columns) if plain_header else list(map(col.heading, columns))
    return Table(title, header, rows, formats, note, calculated=True)


def latex_lines(coefficient_set: CoefficientSet) -> list[str]:
    """Return the lines of the set's equation in LaTeX, without those for terms that the set does not have."""
    variable = coefficient_set.model.constants.get("variable", "").replace("Tc", r"T_\mathrm{c}")
    stems = {stem for name in coefficient_set.model.values for stem in (name, name.partition("_")[0])}
    lines = EQUATIONS[coefficient_set.model.equation].latex
    used = [
        line if isinstance(line, str) else line.text
        for line in lines
        if isinstance(line, str) or stems & set(line.stems)
    ]
    return [line.replace("RATIO", variable) for line in used if line]


def solution_in_words(coefficient_set: CoefficientSet) -> list[str]:
    """Return sentences on what a solution's molalities and apparent molar properties refer to. Other sets have none."""
    if not coefficient_set.solvent:
        return []
    return [
        f"A molality m is in moles per kilogram of {coefficient_set.solvent}.",
        f"The apparent molar properties are those of {coefficient_set.solutes[-1]}.",
    ]


def overview(coefficient_set: CoefficientSet) -> Table:
    """Return the table of the set's name, ranges, predictions, equation, origins, notes and digest."""
    rows: list[list[Any]] = [
        ["Set", coefficient_set.ref],
        ["Range", describe(coefficient_set.range)],
        *(
            [f"Range of {col.label(name)}", describe(limits)]
            for name, limits in coefficient_set.range.by_column.items()
        ),
        *([f"Range for N = {N}", describe(limits)] for N, limits in coefficient_set.range.by_carbons.items()),
        *(["Solution", text] for text in solution_in_words(coefficient_set)),
        *(["Predicted", text] for text in prediction_in_words(coefficient_set)),
        ["Origins", ", ".join(coefficient_set.origins)],
        *(["Equation", line] for line in EQUATIONS[coefficient_set.model.equation].text),
        *([name, f"{c['value']:.8g} ({c['source']})"] for name, c in coefficient_set.provenance.substance.items()),
        *(["Built on", link["ref"]] for link in coefficient_set.provenance.built_on),
        *(["Note", text] for text in coefficient_set.provenance.notes),
        *(["Warning", text] for text in coefficient_set.warnings),
        ["Software", coefficient_set.software],
        ["Digest", coefficient_set.digest],
        ["Covariance", covariance_note(coefficient_set)],
    ]
    return Table("Overview", ["Item", "Value"], rows)


def coefficients(coefficient_set: CoefficientSet, spec: str = EXACT) -> Table:
    """Return the table of the coefficients, with units and any standard errors. `spec` is the format of the values."""
    equation = EQUATIONS[coefficient_set.model.equation]
    header = ["name", "value", "unit"]
    pairs = zip(coefficient_set.coefficient_names, coefficient_set.model.vector.tolist(), strict=True)
    rows = [[name, value, equation.unit(name.partition("[")[0])] for name, value in pairs]
    if coefficient_set.uncertainty:
        header.append("standard error")
        rows = [[*row, error] for row, error in zip(rows, standard_errors(coefficient_set), strict=True)]
    return Table(f"Coefficients of {coefficient_set.ref}", header, rows, ["", spec, "", ".3g"])


def standard_errors(coefficient_set: CoefficientSet) -> list[float]:
    """Return the standard errors of all the coefficients as one list."""
    return np.concatenate([errors.ravel() for errors in coefficient_set.standard_errors.values()]).tolist()


def covariance_note(coefficient_set: CoefficientSet) -> str:
    """Return the note that says how to use the set's covariance, or that it is not known."""
    if coefficient_set.uncertainty is None:
        return "Not known, and neither are standard errors: the paper prints no covariance."
    return (
        "The coefficients are correlated: propagate their covariance matrix, not the standard errors. "
        "U95 also has terms outside the matrix, for the choice of form and the lack of fit."
    )


def covariance(coefficient_set: CoefficientSet) -> Table:
    """Return the covariance matrix of the coefficients as a table."""
    names = coefficient_set.coefficient_names
    rows = [[name, *row] for name, row in zip(names, coefficient_set.covariance.tolist(), strict=True)]
    return Table(f"Covariance of {coefficient_set.ref}", ["name", *names], rows)


def has_printable_covariance(coefficient_set: CoefficientSet) -> bool:
    """Tell whether the set has a covariance matrix that is small enough to print."""
    return coefficient_set.uncertainty is not None and len(coefficient_set.model.vector) <= _LARGEST_PRINTED_MATRIX


def printed_covariance(coefficient_set: CoefficientSet) -> list[Table]:
    """The matrix in strips that fit a page; none if it is too large to read."""
    if not has_printable_covariance(coefficient_set):
        return []
    whole = covariance(coefficient_set)
    count = len(coefficient_set.model.vector)
    strips: list[Table] = []
    for start in range(1, count + 1, _COLUMNS_ON_A_PAGE):
        header, *rows = ([row[0], *row[start : start + _COLUMNS_ON_A_PAGE]] for row in [whole.header, *whole.rows])
        title = whole.title + (", continued" if strips else "")
        strips.append(Table(title, header, rows, ["", *[".6e"] * _COLUMNS_ON_A_PAGE]))
    return strips


def constants(coefficient_set: CoefficientSet) -> Table:
    """Return the table of the equation's constants, with their units."""
    rows = [[name, value, constant_unit(name)] for name, value in flattened(coefficient_set.model.constants)]
    return Table(f"Constants of {coefficient_set.ref}", ["name", "value", "unit"], rows, ["", ".15g"])


def constant_unit(name: str) -> str:
    """Return the unit of the constant with this name, as `flattened` gives it. It is empty if there is none."""
    last = name.rpartition(".")[2].partition("[")[0]
    return _UNITS_BY_NAME.get(last) or _CONSTANT_UNITS.get(last.partition("_")[0], "")


def check_values(coefficient_set: CoefficientSet, formats: dict[str, str] | None = None) -> Table:
    """Return the table of the set's check values. `formats` has number formats by column."""
    names = [
        *(name for name in coefficient_set.check_values[0] if name not in coefficient_set.columns),
        *coefficient_set.columns,
    ]
    # A set that is valid at one state has stored that state several times.
    rows = list(map(list, dict.fromkeys(tuple(map(entry.get, names)) for entry in coefficient_set.check_values)))
    specs = [(formats or {}).get(name, ".7g" if name in col.LABELS else ".15g") for name in names]
    header = [col.heading(name) for name in names]
    return Table(f"Check values of {coefficient_set.ref}", header, rows, specs, calculated=True)


def sources(coefficient_set: CoefficientSet) -> Table:
    """Return the table of the set's sources, each with its property, origin, number of points and uncertainty."""
    rows = [
        [
            s.get("subject", coefficient_set.subject),
            col.label(s["property"]),
            s["source"],
            s["origin"],
            s.get("points"),
            s.get("u_pct"),
            {True: "stated", False: "assumed", None: ""}[s.get("u_stated")],
        ]
        for s in coefficient_set.provenance.sources
    ]
    return Table("Sources", ["Subject", "Property", "Source", "Origin", "n", "u / %", "u is"], rows, [""] * 5 + [".2g"])


def statistics(coefficient_set: CoefficientSet) -> Table:
    """Return the table of the deviation statistics that the set has stored from its fit."""
    rows = [
        [col.label(name), *(entry[key] for key in STATISTICS), entry.get("form", "")]
        for name, entry in coefficient_set.provenance.statistics.items()
    ]
    width = 7 if any(row[-1] for row in rows) else 6
    header = ["Of", *STATISTICS.values(), "Form"]
    formats = ["", "", PERCENT, f"+{PERCENT}", PERCENT, PERCENT]
    return Table("Fit statistics", header[:width], [row[:width] for row in rows], formats)


def left_out(coefficient_set: CoefficientSet) -> Table:
    """Return the table of the values that the fit left out, with the reasons."""
    keys = ("source", "reason", "points", "T_K", "p_MPa", "value")
    rows = [
        [col.label(entry["property"]), *(entry.get(key) for key in keys)]
        for entry in coefficient_set.provenance.left_out
    ]
    return Table("Left out", ["Property", "Source", "Reason", "n", "T / K", "p / MPa", "Value"], rows)


def flattened(value: Any, name: str = "") -> Iterator[tuple[str, Any]]:
    """Yield the name and the value of each single entry of nested dictionaries and lists."""
    if isinstance(value, dict):
        for key, item in value.items():
            yield from flattened(item, f"{name}.{key}" if name else key)
    elif isinstance(value, list):
        for i, item in enumerate(value):
            # Components are numbered from 1, as in the names of their coefficients.
            yield from flattened(item, f"component_{i + 1}" if name == "components" else f"{name}[{i}]")
    else:
        yield name, str(value) if isinstance(value, bool) else value
