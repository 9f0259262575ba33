"""The tidy table: one row for each measured value."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate
from typing import Any

import numpy as np
import pandas as pd

from sonotherm.reading.names import BASES, IN_SOLVENT

COLUMNS = [
    "file",
    "line",
    "source",
    "origin",
    "role",
    "property",
    "T_K",
    "p_MPa",
    "value",
    "u",
    "u_T_K",
    "u_p_MPa",
]
# Until the molar masses are known, a composition stands as written: under `x_`, `w_` or `m_` and a component's name.
# This column is 1 where the file gives no name, so that the component was assumed.
NUMBERED = "numbered"
# How the source wrote its figures, for a paper's table. No fit uses them. A column is absent, or NaN, where the source
# does not say. docs/intermediate-files.md describes them.
AS_WRITTEN = (
    "decimals",
    "decimals_T_K",
    "decimals_p_MPa",
    "decimals_x",
    "p_assumed",
    "coverage",
    "coverage_assumed",
    "u_x",
)
_SHARES = tuple(f"{part}{basis}_" for part in ("", IN_SOLVENT) for basis in BASES)
# Before the name of a share: the share as it was written, which `reading/written.py` keeps; and its decimals.
WRITTEN, DECIMALS = "written_", "decimals_"
_OF_SHARES = tuple(prefix + share for prefix in (WRITTEN, DECIMALS) for share in _SHARES)
# Who gave the uncertainty, if that was not the author. It is absent, or empty, where it was.
EVALUATOR = "evaluator"
TEXT_COLUMNS = ("file", "source", "origin", "role", "property", EVALUATOR)

# Some rows of the table, by column. `line` is an array; any other entry may be one value for all the rows.
Piece = dict[str, Any]


@dataclass(frozen=True)
class Reading:
    table: pd.DataFrame
    notices: list[str]


def assembled(pieces: Sequence[Piece]) -> pd.DataFrame:
    """The pieces, one below the other. Columns of text are categorical, which keeps a large table small."""
    present = dict.fromkeys(name for piece in pieces for name in piece)
    names = [*COLUMNS, *(name for name in present if name.startswith(_SHARES) or name == NUMBERED)]
    names += [name for name in (*AS_WRITTEN, EVALUATOR) if name in present]
    names += [name for name in present if name.startswith(_OF_SHARES)]
    columns = {name: (_texts if name in TEXT_COLUMNS else numbers_of)(pieces, name) for name in names}
    return pd.DataFrame(columns, copy=False)


def numbers_of(pieces: Sequence[Piece], name: str) -> np.ndarray:
    """One column of the assembled table, without the cost of a DataFrame."""
    return _joined([piece.get(name, np.nan) for piece in pieces], pieces, int if name == "line" else float)


def codes_of(pieces: Sequence[Piece], name: str) -> tuple[np.ndarray, tuple[str, ...]]:
    """One column of text: the place of each row's text among the sorted texts, and those texts."""
    parts = [piece.get(name, "") for piece in pieces]
    categories = [[part] if isinstance(part, str) else part.categories.tolist() for part in parts]
    texts = tuple(sorted(set().union(*categories)))
    code = {text: number for number, text in enumerate(texts)}
    kind = np.min_scalar_type(-len(texts) - 1).type
    codes = [
        code[part] if isinstance(part, str) else np.array([code[text] for text in listed], kind)[part.codes]
        for part, listed in zip(parts, categories, strict=True)
    ]
    return _joined(codes, pieces, kind), texts


def composition_columns(table: pd.DataFrame | Piece) -> list[str]:
    """Return the names of the columns that hold a share of a component, on any basis."""
    return [name for name in table if name.startswith(_SHARES)]


def place_of(subject: str, rows: pd.DataFrame) -> str:
    """Where the first of the rows stands, for a message."""
    file = rows["file"].iloc[0]
    return ("" if file == "DataFrame" else f"data/raw/{subject}/") + f"{file}, line {rows['line'].iloc[0]}"


def thinned(piece: Piece, step: int) -> Piece:
    """Every `step`-th row."""
    arrays = (np.ndarray, pd.Categorical)
    return {key: cells[::step] if isinstance(cells, arrays) else cells for key, cells in piece.items()}


def as_piece(table: pd.DataFrame) -> Piece:
    """Return the columns of a table as a piece, which is a dictionary of arrays."""
    return {name: column.array if name in TEXT_COLUMNS else column.to_numpy() for name, column in table.items()}


def _joined(parts: list[Any], pieces: Sequence[Piece], kind: type) -> np.ndarray:
    if len(parts) == 1 and isinstance(parts[0], np.ndarray) and parts[0].flags.writeable:
        return parts[0].astype(kind, copy=False)
    sizes = [len(piece["line"]) for piece in pieces]
    column: np.ndarray = np.empty(sum(sizes), kind)
    for part, size, end in zip(parts, sizes, accumulate(sizes), strict=True):
        column[end - size : end] = part
    return column


def _texts(pieces: Sequence[Piece], name: str) -> pd.Categorical:
    codes, texts = codes_of(pieces, name)
    return pd.Categorical.from_codes(codes, dtype=_categories(texts), validate=False)


@lru_cache(maxsize=64)
def _categories(texts: tuple[str, ...]) -> pd.CategoricalDtype:
    """To make one takes longer than to read a short column, and most files have the same roles and properties."""
    return pd.CategoricalDtype(list(texts))
