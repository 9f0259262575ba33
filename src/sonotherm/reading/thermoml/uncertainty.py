"""ThermoML's kinds of uncertainty, as one standard uncertainty."""

import math
from typing import NamedTuple
from xml.etree.ElementTree import Element

from sonotherm.reading.notation.headers import EXPANDED_COVERAGE, coverage_at
from sonotherm.reading.thermoml.document import number, text

# Each kind's element and the infix of its children. The combined one includes the errors of T and p.
_KINDS = (
    ("CombinedUncertainty", "Comb"),
    ("PropUncertainty", ""),
    ("VarUncertainty", ""),
    ("ConstrUncertainty", ""),
)
_AUTHORS = ("author", "authors")


class Uncertainty(NamedTuple):
    """`standard` is NaN if none is stated. `evaluator` is empty for the article's author."""

    standard: float = math.nan
    is_combined: bool = False
    evaluator: str = ""


def uncertainty_of(value: Element, definition: Element) -> Uncertainty:
    """Return a value's standard uncertainty in the file's unit, whether it is a combined one, and who evaluated it.

    Repeatability and device specifications are not uncertainties.
    """
    for tag, infix in _KINDS:
        for entry in value.findall(tag):
            # A constraint's uncertainty describes itself; the others point to an assessment by its number.
            key = f"n{infix}UncertAssessNum"
            assessments = {text(element, key): element for element in definition.findall(tag)}
            assessment = entry if value is definition else assessments.get(text(entry, key))
            standard = _figure(entry, f"{infix}StdUncert")
            if standard := standard or _figure(entry, f"{infix}ExpandUncert") / _coverage(assessment, infix):
                evaluator = text(assessment, f"s{infix}UncertEvaluator")
                return Uncertainty(standard, bool(infix), "" if evaluator.lower() in _AUTHORS else evaluator)
    return Uncertainty()


def _figure(entry: Element, kind: str) -> float:
    """The larger side of an asymmetric one."""
    figures = [number(entry, f"n{kind}Value")]
    if entry.find(f"Asym{kind}") is not None:
        figures += [number(entry, f"Asym{kind}/n{side}Value") for side in ("Positive", "Negative")]
    return max([abs(figure or 0.0) for figure in figures])


def _coverage(assessment: Element | None, infix: str) -> float:
    factor = number(assessment, f"n{infix}CoverageFactor")
    level = number(assessment, f"n{infix}UncertLevOfConfid")
    if factor and factor > 0:
        return factor
    return coverage_at(level) if level and 50 <= level < 100 else EXPANDED_COVERAGE
