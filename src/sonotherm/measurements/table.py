"""The tidy table: one row for each measured value."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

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
_SHARES = ("x_", "w_", "m_")
_TEXT = ("file", "source", "origin", "role", "property")

# Some rows of the table, by column. `line` is an array; any other entry may be one value for all the rows.
Piece = dict[str, Any]


@dataclass(frozen=True)
class Reading:
    table: pd.DataFrame
    notices: list[str]
    references: dict[str, str] = field(default_factory=dict)  # by source


def assembled(pieces: Sequence[Piece]) -> pd.DataFrame:
    """The pieces, one below the other. Columns of text are categorical, which keeps a large table small."""
    sizes = [len(piece["line"]) for piece in pieces]
    fractions = dict.fromkeys(
        name for piece in pieces for name in piece if name.startswith(_SHARES) or name == NUMBERED
    )
    columns = {}
    for name in (*COLUMNS, *fractions):
        parts = [piece.get(name, np.nan) for piece in pieces]
        columns[name] = (
            _texts(parts, sizes) if name in _TEXT else _numbers(parts, sizes, int if name == "line" else float)
        )
    return pd.DataFrame(columns, copy=False)


def composition_columns(table: pd.DataFrame | Piece) -> list[str]:
    return [name for name in table if name.startswith(_SHARES)]


def place_of(subject: str, rows: pd.DataFrame) -> str:
    """Where the first of the rows stands, for a message."""
    file = rows["file"].iloc[0]
    return ("" if file == "DataFrame" else f"data/raw/{subject}/") + f"{file}, line {rows['line'].iloc[0]}"


def as_piece(table: pd.DataFrame) -> Piece:
    return {name: column.array if name in _TEXT else column.to_numpy() for name, column in table.items()}


def _numbers(parts: list[Any], sizes: list[int], kind: type) -> np.ndarray:
    if len(parts) == 1 and isinstance(parts[0], np.ndarray) and parts[0].flags.writeable:
        return parts[0].astype(kind, copy=False)
    spread = [np.broadcast_to(part, size) for part, size in zip(parts, sizes, strict=True)]
    return np.concatenate([np.empty(0, kind), *spread])


def _texts(parts: list[str | pd.Categorical], sizes: list[int]) -> pd.Categorical:
    names = sorted({name for part in parts for name in ([part] if isinstance(part, str) else part.categories)})
    code = {name: number for number, name in enumerate(names)}
    kind = np.min_scalar_type(-len(names) - 1).type
    codes = [
        kind(code[part]) if isinstance(part, str) else np.array([code[n] for n in part.categories], kind)[part.codes]
        for part in parts
    ]
    return pd.Categorical.from_codes(_numbers(codes, sizes, kind), names, validate=False)
