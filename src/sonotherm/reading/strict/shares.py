"""The checks of a composition, on the basis in which it is written."""

import numpy as np

from sonotherm.models.tolerances import SUM_TOLERANCE
from sonotherm.names import components_of
from sonotherm.reading.context import Context
from sonotherm.reading.names import BASES, IN_SOLVENT, SHARE_UNITS

# In mol/kg or mol/dm3.
_MOST_MOLES = 1000.0


def check_shares(shares: dict[str, np.ndarray], lines: np.ndarray, context: Context) -> None:
    """Refuse shares that are out of bounds, are on two bases, or do not sum to one.

    `shares` are by column of the tidy table. An empty cell is NaN: it takes the remainder.
    """
    by_prefix: dict[str, list[np.ndarray]] = {}
    for key, x in shares.items():
        prefix, _, component = key.partition("_")
        by_prefix.setdefault(prefix, []).append(x)
        basis = prefix.removeprefix(IN_SOLVENT)
        if (wrong := (x < 0) | (x > (_MOST_MOLES if basis in SHARE_UNITS else 1))).any():
            unit = SHARE_UNITS.get(basis)
            remedy = f"in {unit}" if unit else "as a number from 0 to 1, or write `%` in the header"
            raise context.refusal(
                int(lines[wrong.argmax()]), f"the {BASES[basis]} of {component} is {x[wrong][0]:g}. Give it {remedy}."
            )
    in_solvent = [prefix for prefix in by_prefix if prefix.startswith(IN_SOLVENT)]
    if len(in_solvent) > 1 or len(by_prefix) - len(in_solvent) > 1:
        raise context.refusal(None, "the config gives a table's composition on two bases. Keep one of them.")
    for prefix, columns in by_prefix.items():
        if (basis := prefix.removeprefix(IN_SOLVENT)) in SHARE_UNITS:
            continue
        total = np.nansum(columns, axis=0)
        count = len(components_of(context.subject)) or len(columns)
        count -= len(shares) - len(columns) if prefix in in_solvent else 0
        complete = (~np.isnan(columns)).sum(axis=0) >= max(2, count)
        if (wrong := (total > 1 + SUM_TOLERANCE) | (complete & (total < 1 - SUM_TOLERANCE))).any():
            raise context.refusal(
                int(lines[wrong.argmax()]),
                f"the {BASES[basis]}s sum to {total[wrong][0]:.6g}, not to 1. Correct them, or add the missing "
                "component.",
            )
