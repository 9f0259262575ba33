"""The last guard against pooling two liquids: values at one state must agree."""

import numpy as np

from sonotherm.models.columns import P, T
from sonotherm.reading.context import Context
from sonotherm.reading.plausibility import ENOUGH_REPEATS, disagreeing_repeats
from sonotherm.reading.table import Piece, codes_of, composition_columns, numbers_of, thinned

_MOST_APART = 0.25
_FEWEST_APART = 3  # where nothing in the table divides them


def refuse_disagreeing_repeats(pieces: list[Piece], suspects: list[str], context: Context) -> None:
    """Refuse a table in which many values of one source differ widely at the same state.

    `suspects` are the columns that are not read and that vary. Different sources may disagree.
    """
    sample = [thinned(piece, len(piece["line"]) // ENOUGH_REPEATS + 1) for piece in pieces]
    fractions = dict.fromkeys(name for piece in sample for name in composition_columns(piece))
    states = [codes_of(sample, "source")[0]]
    for name in (T, P, *fractions):
        state = numbers_of(sample, name)
        states.append(np.where(np.isnan(state), -1, state))
    lines, values = numbers_of(sample, "line"), numbers_of(sample, "value")
    codes, kinds = codes_of(sample, "property")
    for code, kind in enumerate(kinds):
        rows = codes == code
        apart = disagreeing_repeats(kind, [state[rows] for state in states], values[rows])
        divided = (
            suspects
            or context.skipped.get("not a row of data")
            or sum(piece["property"] == kind for piece in pieces) > 1
        )
        if apart.mean() > _MOST_APART and (divided or apart.sum() >= _FEWEST_APART):
            hint = f", and {suspects[0]} may tell samples apart" if suspects else ""
            raise context.refusal(
                int(lines[rows][apart].min()),
                f"values at the same state differ widely, in this row and others{hint}. Put each liquid in its "
                "own folder, or give the composition or pressure of each row. If they are one liquid from "
                "several laboratories, name those in a column `source`.",
            )
