"""A set for a paper: the equation, coefficients rounded as far as they can be, and check values."""

from dataclasses import replace

import numpy as np

from sonotherm import columns as col
from sonotherm.export import set_tables
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import Model
from sonotherm.models.range import describe, sample
from sonotherm.registry import check_values
from sonotherm.tables import latex
from sonotherm.tables.escaping import escaped

# Significant digits of the printed check values.
_DIGITS = {col.DENSITY: 6, col.SOUND: 6}
_OTHER_DIGITS = 4


def as_latex(one: CoefficientSet) -> str:
    decimals = printed_decimals(one)
    digits, model = fewest_digits(one, decimals)
    ranges = [f"for N = {N}, {describe(own)}" for N, own in one.range.by_carbons.items()]
    ranges += [f"for {col.label(name)}, {describe(own)}" for name, own in one.range.by_column.items()]
    facts = [
        f"{one.ref}, made by {one.software}. Range: {'; '.join([describe(one.range), *ranges])}.",
        f"Origin of the data: {', '.join(one.origins)}.",
        *one.provenance.notes,
        *one.warnings,
    ]
    coefficients = set_tables.coefficients(replace(one, model=model), f".{digits}g")
    note = f"{digits} significant digits are the fewest that give the check values as printed."
    strips = set_tables.printed_covariance(one)
    note += f" Covariance: {set_tables.covariance_note(one)}"
    if one.uncertainty:
        note += " The csv, json, python and xlsx exports have the matrix with every digit."
    tables = [
        replace(coefficients, note=note),
        set_tables.constants(one),
        set_tables.check_values(one, {name: f".{count}f" for name, count in decimals.items()}),
        *strips,
    ]
    equations = [rf"\begin{{equation}} {line} \end{{equation}}" for line in set_tables.latex_lines(one)]
    return latex.document([escaped(" ".join(facts)), *equations, *map(latex.as_latex, tables)])


def printed_decimals(one: CoefficientSet) -> dict[str, int]:
    largest = {name: np.abs(stored).max() for name, (stored, _) in check_values.pairs(one, one.model).items()}
    return {
        name: max(_DIGITS.get(name, _OTHER_DIGITS) - 1 - int(np.floor(np.log10(max(value, 1e-6)))), 0)
        for name, value in largest.items()
    }


def fewest_digits(one: CoefficientSet, decimals: dict[str, int]) -> tuple[int, Model]:
    """Rounding must leave the printed check values as they are, and hold as well between them."""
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
