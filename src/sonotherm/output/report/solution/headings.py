"""The headings and the digits of a solution's tables."""

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.limiting import LIMIT, TRANSFER

# The symbol of each limiting slope, and its unit with gaps for the powers of kg and mol.
_SLOPES = {
    col.APPARENT_VOLUME: ("SV", "cm³ kg{}/mol{}"),
    col.APPARENT_COMPRESSION: ("SK", "cm³ kg{}/(mol{} GPa)"),
    col.APPARENT_CP: ("SC", "J kg{}/(mol{} K)"),
}
_POWERS = {1.0: ("", "²"), 0.5: ("^0.5", "^1.5")}


def symbol_and_unit(kind: str, column: str, power: float = 1.0) -> tuple[str, str]:
    """Return those of a column's limit, its value of transfer, or its slope against m to this `power`.

    >>> symbol_and_unit("slope", col.APPARENT_VOLUME)
    ('SV', 'cm³ kg/mol²')
    """
    _, symbol, unit, _ = col.LABELS[column]
    if kind in (LIMIT, TRANSFER):
        return f"{'Δtr' * (kind == TRANSFER)}{symbol}°", unit
    symbol, unit = _SLOPES[column]
    return symbol, unit.format(*_POWERS[power])


def decimals_for(U95: Array) -> int:
    """Return the decimals that show two digits of a typical U95."""
    known = U95[np.isfinite(U95) & (U95 > 0)]
    return int(np.clip(1 - np.floor(np.log10(np.median(known))), 0, 5)) if len(known) else 3


def with_U95(symbol: str, unit: str, values: Array, U95: Array) -> list[tuple[str, list[float], str]]:
    """Return the heading, the cells and the format of a quantity's column, and those of its U95."""
    spec = f".{decimals_for(U95)}f"
    return [(f"{symbol} / ({unit})", values.tolist(), spec), (f"U95({symbol})", U95.tolist(), spec)]
