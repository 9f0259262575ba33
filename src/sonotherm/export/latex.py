"""A set for a paper: the equation, coefficients rounded as far as they can be, and check values."""

import re
from dataclasses import replace

import numpy as np

from sonotherm import columns as col
from sonotherm.export import paper_tables, set_tables
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import Model
from sonotherm.models.range import describe_in_full, narrower_ranges, sample
from sonotherm.registry import check_values
from sonotherm.tables import latex
from sonotherm.tables.escaping import escaped

# Significant digits of the printed check values.
_DIGITS = {col.DENSITY: 6, col.SOUND: 6}
_OTHER_DIGITS = 4


def as_latex(one: CoefficientSet) -> str:
    decimals = printed_decimals(one)
    digits, model = fewest_digits(one, decimals)
    first, *others = paper_tables.coefficients(replace(one, model=model), digits)
    note = f"The coefficients have {digits} significant digits, the fewest that give the check values as printed."
    if one.uncertainty:
        note += f" {set_tables.covariance_note(one)} The csv, json, python and xlsx exports have the whole matrix."
    else:
        note += " There are no standard errors, as the paper prints no covariance."
    tables = [
        replace(first, note=note),
        *others,
        *paper_tables.constants(one),
        paper_tables.check_values(one, decimals),
        *paper_tables.limits(one),
        *paper_tables.covariance(one),
    ]
    equations = "\\begin{gather}\n" + " \\\\\n".join(set_tables.latex_lines(one)) + "\n\\end{gather}"
    legend = f"$T$ is the temperature and $p$ the pressure. {EQUATIONS[model.equation].legend}"
    heading = rf"\section*{{{escaped(one.ref)}}}"
    return latex.document([heading, f"{_facts(one)}\n{equations}\n{legend}", *map(latex.as_latex, tables)])


def _facts(one: CoefficientSet) -> str:
    numbers = [str(number) for number in range(1, len(one.components) + 1)]
    ranges = [describe_in_full(one.range, numbers)]
    ranges += [
        f"for {names}, {describe_in_full(own, numbers if own.compositions else [])}"
        for names, own in narrower_ranges(one.range).items()
    ]
    dashed = re.sub(r"(?<=\d)-(?=\d)", "–", "; ".join(ranges))
    typeset = re.sub(r"\bx(?:\\_)?(\d)(?: =)? ", r"$x_\1$ = ", escaped(dashed))
    facts = [
        f"Origin of the data: {', '.join(one.origins)}.",
        *one.provenance.notes,
        *one.warnings,
        f"Made by {one.software}.",
    ]
    return f"Range: {typeset}. " + escaped(" ".join(facts))


def printed_decimals(one: CoefficientSet) -> dict[str, int]:
    largest = {name: np.abs(stored).max() for name, (stored, _) in check_values.pairs(one, one.model).items()}
    return {
        name: max(_DIGITS.get(name, _OTHER_DIGITS) - 1 - int(np.floor(np.log10(max(value, 1e-6)))), 0)
        for name, value in largest.items()
    }


def fewest_digits(one: CoefficientSet, decimals: dict[str, int]) -> tuple[int, Model]:
    """Rounding must leave the printed check values as they are, and do as well between them."""
    states = sample(one.range, 7, 7)
    exact = one.model.evaluate(states)
    for digits in range(1, 17):
        model = one.model.with_vector(np.array([float(f"{value:.{digits}g}") for value in one.model.vector]))
        rounded = model.evaluate(states)
        if all(
            np.array_equal(stored.round(decimals[name]), computed.round(decimals[name]))
            and np.abs(rounded[name] - exact[name]).max() < 10.0 ** -decimals[name]
            for name, (stored, computed) in check_values.pairs(one, model).items()
        ):
            return digits, model
    return 17, one.model
