"""A set for a paper: the equation, coefficients rounded as far as they can be, and check values."""

import re
from dataclasses import replace

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import Model
from sonotherm.models.range import describe_in_full, narrower_ranges, sample
from sonotherm.output.export import paper_tables, set_tables
from sonotherm.output.export.predictions import prediction_in_words
from sonotherm.output.tables import latex
from sonotherm.output.tables.escaping import escaped
from sonotherm.output.tables.typeset import Typeset
from sonotherm.registry import check_values

# Significant digits of the printed check values.
_DIGITS = {col.DENSITY: 6, col.SOUND: 6}
_OTHER_DIGITS = 4


def as_latex(coefficient_set: CoefficientSet) -> str:
    """Return a LaTeX document with the set's equation, rounded coefficients, check values and range."""
    decimals = printed_decimals(coefficient_set)
    digits, model = fewest_digits(coefficient_set, decimals)
    first, *others = paper_tables.coefficients(replace(coefficient_set, model=model), digits)
    note = f"The coefficients have {digits} significant digits, the fewest that give the check values as printed."
    if coefficient_set.uncertainty:
        note += f" {set_tables.covariance_note(coefficient_set)}"
        note += " The csv, json, python and xlsx exports have the whole matrix."
    else:
        note += " There are no standard errors, as the paper prints no covariance."
    tables = [
        replace(first, note=note),
        *others,
        *paper_tables.constants(coefficient_set),
        paper_tables.check_values(coefficient_set, decimals),
        *paper_tables.limits(coefficient_set),
        *paper_tables.covariance(coefficient_set),
    ]
    equations = "\\begin{gather}\n" + " \\\\\n".join(set_tables.latex_lines(coefficient_set)) + "\n\\end{gather}"
    legend = f"$T$ is the temperature and $p$ the pressure. {EQUATIONS[model.equation].legend}"
    heading = rf"\section*{{{escaped(coefficient_set.ref)}}}"
    return latex.document([heading, f"{_facts(coefficient_set)}\n{equations}\n{legend}", *map(latex.as_latex, tables)])


def range_in_words(coefficient_set: CoefficientSet) -> Typeset:
    """Return the set's range as plain text and as LaTeX, with the narrower ranges of single properties."""
    numbers = [str(number) for number in range(1, len(coefficient_set.components) + 1)]
    ranges = [describe_in_full(coefficient_set.range, numbers)]
    ranges += [
        f"for {names}, {describe_in_full(limits, numbers if limits.compositions else [])}"
        for names, limits in narrower_ranges(coefficient_set.range).items()
    ]
    dashed = re.sub(r"(?<=\d)-(?=\d)", "–", "; ".join(ranges))
    typeset = re.sub(r"\bx(?:\\_)?(\d)(?: =)? ", r"$x_\1$ = ", escaped(dashed))
    typeset = re.sub(r"\bx(?:\\_)?(\d\d)(?: =)? ", r"$x_{\1}$ = ", typeset)
    typeset = typeset.replace(", m(", ", $m$(")
    return Typeset(dashed, typeset)


def _facts(coefficient_set: CoefficientSet) -> str:
    facts = [
        f"Origin of the data: {', '.join(coefficient_set.origins)}.",
        *set_tables.solution_in_words(coefficient_set),
        *prediction_in_words(coefficient_set),
        *coefficient_set.provenance.notes,
        *coefficient_set.warnings,
        f"Made by {coefficient_set.software}.",
    ]
    return f"Range: {range_in_words(coefficient_set).latex}. " + escaped(" ".join(facts))


def printed_decimals(coefficient_set: CoefficientSet) -> dict[str, int]:
    """Return the number of decimals with which each column of the check values is printed."""
    largest = {
        name: np.abs(stored).max()
        for name, (stored, _) in check_values.pairs(coefficient_set, coefficient_set.model).items()
    }
    return {
        name: max(_DIGITS.get(name, _OTHER_DIGITS) - 1 - int(np.floor(np.log10(max(value, 1e-6)))), 0)
        for name, value in largest.items()
    }


def fewest_digits(coefficient_set: CoefficientSet, decimals: dict[str, int]) -> tuple[int, Model]:
    """Return the fewest significant digits that the coefficients need, and the model rounded to them.

    Rounding must leave the printed check values as they are, and do as well between them.
    """
    states = sample(coefficient_set.range, 7, 7)
    exact = coefficient_set.model.evaluate(states)
    is_given = {name: coefficient_set.range.of(name).contains(*states) for name in coefficient_set.columns}
    for digits in range(1, 17):
        model = coefficient_set.model.with_vector(
            np.array([float(f"{value:.{digits}g}") for value in coefficient_set.model.vector])
        )
        rounded = model.evaluate(states)
        if all(
            np.array_equal(stored.round(decimals[name]), computed.round(decimals[name]))
            and (np.abs(rounded[name] - exact[name])[is_given[name]] < 10.0 ** -decimals[name]).all()
            for name, (stored, computed) in check_values.pairs(coefficient_set, model).items()
        ):
            return digits, model
    return 17, coefficient_set.model
