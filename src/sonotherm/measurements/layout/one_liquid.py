"""The last guard against pooling two liquids: values at one state must agree."""

import numpy as np
import pandas as pd

from sonotherm.columns import P, T
from sonotherm.measurements.context import Context
from sonotherm.measurements.plausibility import ENOUGH_REPEATS, disagreeing_repeats
from sonotherm.measurements.table import Piece, assembled, composition_columns

_MOST_APART = 0.25
_FEWEST_APART = 3  # where nothing in the table divides them


def refuse_pooled_liquids(pieces: list[Piece], suspects: list[str], context: Context) -> None:
    """`suspects` are the columns that are not read and that vary. Different sources may disagree."""
    table = assembled([_sampled(piece) for piece in pieces])
    for kind, rows in table.groupby("property", observed=True):
        states = [rows["source"].cat.codes.to_numpy()]
        states += [rows[name].fillna(-1).to_numpy() for name in (T, P, *composition_columns(rows))]
        apart = disagreeing_repeats(str(kind), states, rows["value"].to_numpy())
        divided = (
            suspects
            or context.skipped.get("not a row of data")
            or sum(piece["property"] == kind for piece in pieces) > 1
        )
        if apart.mean() > _MOST_APART and (divided or apart.sum() >= _FEWEST_APART):
            hint = f", and {suspects[0]} may tell samples apart" if suspects else ""
            raise context.refusal(
                int(rows["line"].to_numpy()[apart].min()),
                f"values at the same state differ widely, in this row and others{hint}. Put each liquid in its "
                "own folder, or give the composition or pressure of each row. If they are one liquid from "
                "several laboratories, name those in a column `source`.",
            )


def _sampled(piece: Piece) -> Piece:
    step = len(piece["line"]) // ENOUGH_REPEATS + 1
    arrays = (np.ndarray, pd.Categorical)
    return {key: cells[::step] if isinstance(cells, arrays) else cells for key, cells in piece.items()} | {"file": ""}
