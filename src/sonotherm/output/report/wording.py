"""Small parts of sentences."""

from collections.abc import Iterable

from sonotherm.models import columns as col
from sonotherm.output.tables.table import figures

PLURAL = {
    col.DENSITY: "densities",
    col.SOUND: "sound speeds",
    col.CP: "heat capacities",
    col.EXCESS_VOLUME: "excess volumes",
}


def listed(items: Iterable[str], last: str = "and") -> str:
    texts = list(items)
    return f" {last} ".join(filter(None, [", ".join(texts[:-1]), *texts[-1:]]))


def values_of(number: int, column: str) -> str:
    """`3 heat capacities`, `1 density`."""
    return f"{number:,} {PLURAL[column] if number != 1 else 'heat capacity' if column == col.CP else col.label(column)}"


def span(low: float, high: float, between: str = " to ") -> str:
    """With two significant digits."""
    return between.join(dict.fromkeys(figures(float(f"{value:.2g}")) for value in (low, high)))


def capitalised(text: str) -> str:
    return text if text.startswith(("cp", "cv")) else text[:1].upper() + text[1:]
