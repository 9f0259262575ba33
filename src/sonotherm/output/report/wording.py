"""Small parts of sentences."""

from collections.abc import Iterable, Sequence

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.properties import IN_PERCENT, PROPERTIES
from sonotherm.output.tables.table import figures

# The measured properties in the order of a page, which opens with the density.
PLURAL = {column: PROPERTIES[column].plural for column in (col.DENSITY, *PROPERTIES)}
COMPARED = tuple(column for column in PLURAL if column in IN_PERCENT)
# A page does not list or plot something for each component of a mixture that has more than this.
FEW_COMPONENTS = 4


def listed(items: Iterable[str], last: str = "and") -> str:
    """Join the items with commas, and with the word `last` before the last one."""
    texts = list(items)
    return f" {last} ".join(filter(None, [", ".join(texts[:-1]), *texts[-1:]]))


def values_of(number: int, column: str) -> str:
    """Return a count of values in words, such as `3 heat capacities` or `1 density`."""
    return f"{number:,} {PLURAL[column] if number != 1 else 'heat capacity' if column == col.CP else col.label(column)}"


def at_composition(x: Sequence[float] | None, fitted: CoefficientSet) -> str:
    """Return the words for a composition in a title, such as ` at x = 0.25/0.75`. They are empty for None.

    The set of a solution has molalities instead.
    """
    if x is None:
        return ""
    if fitted.solvent:
        molalities = fitted.mixture.molalities(np.array([x]))
        return " at " + listed(f"{m[0]:.4g} mol/kg of {name}" for name, m in molalities.items())
    if len(x) > FEW_COMPONENTS and min(x) == max(x):
        return " at equal mole fractions"
    return " at x = " + "/".join(f"{value:.4g}" for value in x)


def span(low: float, high: float, between: str = " to ") -> str:
    """Return a range of numbers as text, with two significant digits. Ends that are then equal are written once."""
    return between.join(dict.fromkeys(figures(float(f"{value:.2g}")) for value in (low, high)))


def capitalised(text: str) -> str:
    """Return the text with a capital first letter, unless it begins with the symbol cp or cv."""
    return text if text.startswith(("cp", "cv")) else text[:1].upper() + text[1:]
