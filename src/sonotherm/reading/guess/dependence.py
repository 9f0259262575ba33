"""Whether the values depend on a column that is not read, such as a material, a salinity or a second solute.

A column that was *calculated* from the values, such as a viscosity or a deviation, also goes with them. So a column
counts only where it explains what temperature, pressure and composition cannot.
"""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

import numpy as np
import pandas as pd

from sonotherm.models.columns import CP, DENSITY, MOLAR_VOLUME, SOUND, P, T
from sonotherm.models.properties import IN_PERCENT, PROPERTIES, column_in_sets
from sonotherm.reading.context import yaml_text
from sonotherm.reading.guess.block import Column, RowsUnderHead
from sonotherm.reading.guess.place import Surroundings
from sonotherm.reading.names import SPOKEN
from sonotherm.reading.notation.headers import IGNORED
from sonotherm.reading.notation.labels import names_a_run, names_a_sample
from sonotherm.reading.notation.spelling import folded
from sonotherm.reading.notation.vocabulary import words
from sonotherm.reading.plausibility import REPEATS_AGREE
from sonotherm.reading.table import Piece, assembled, composition_columns, thinned
from sonotherm.reading.units import family

Unread = tuple[RowsUnderHead, Column]


class _Slopes(NamedTuple):
    """The most by which ln(value) of a liquid rises and falls per K, and falls per MPa; and the `step` that counts."""

    rise_with_T: float
    fall_with_T: float
    fall_with_p: float
    step: float


_SLOPES = {
    DENSITY: _Slopes(2e-4, 0.01, 0.0, 2.5e-4),
    SOUND: _Slopes(4e-3, 0.02, 0.0, 5e-4),
    CP: _Slopes(0.02, 0.01, 0.02, 0.02),
}
# Any other property is a derivative of the volume. The expansivity of cold water changes the fastest.
_OF_A_DERIVATIVE = _Slopes(0.1, 0.1, 0.1, 0.05)
_RISE_PER_MPA = 0.1
_MOST_ROWS = 600
_HIGHEST_DEGREE = 4
_APPARATUS = words("apparatus")
# The steps must cut the scatter by this factor, and be this improbable by chance.
_CLEARER, _CHANCE = 3.0, 1e-3
# Of the rows, so many must contradict another; and of those pairs, so many must go the same way with the column.
_CONTRADICTING, _SAME_WAY = 0.25, 0.9


def refuse_dependence(pieces: list[Piece], unread: list[Unread], around: Surroundings) -> None:
    """Refuse values that step or vary with a column that is not read, as they may be of several samples.

    `unread` has each column that is not read, once for each block that it stands in.
    """
    by_header: dict[Column, list[RowsUnderHead]] = {}
    for block, column in unread:
        by_header.setdefault(column, []).append(block)
    if not by_header:
        return
    for kind, rows in _samples(pieces):
        lines = rows["line"].to_numpy()
        cells = {column: _cells(blocks, column, lines, around) for column, blocks in by_header.items()}
        varying = {column: of_rows for column, of_rows in cells.items() if of_rows.nunique() > 1}
        suspects = [column for column, of_rows in varying.items() if _has_steps(kind, rows, of_rows, column)]
        suspects = suspects or [column for column, of_rows in varying.items() if _follows(kind, rows, of_rows, column)]
        if suspects:
            first = varying[suspects[0]].dropna()
            raise _refusal(kind, suspects, int(lines[first.index[first != first.iloc[0]][0]]), around)


def _samples(pieces: list[Piece]) -> Iterator[tuple[str, pd.DataFrame]]:
    """Some rows of each property. A `series` has one source and one composition."""
    step = sum(len(piece["line"]) for piece in pieces) // (len(IN_PERCENT) * _MOST_ROWS) + 1
    table = assembled([thinned(piece, step) for piece in pieces])
    table = table.assign(
        series=table.groupby(["source", *composition_columns(table)], observed=True, dropna=False).ngroup(),
        **{P: table[P].fillna(0)},
    )
    for column, rows in table.groupby("property", observed=True):
        if (kind := family(str(column))) in IN_PERCENT:
            rows = rows.iloc[:: len(rows) // _MOST_ROWS + 1].reset_index(drop=True)
            y = _logarithms(kind, rows["value"])
            yield kind, rows.assign(y=-y if column == MOLAR_VOLUME else y)


def _logarithms(kind: str, values: pd.Series) -> pd.Series:
    """ln(value), apart from a constant. For a property that may change its sign, it is linear near zero."""
    scale = PROPERTIES[kind].least_scale
    return pd.Series(np.arcsinh(values / scale) if scale else np.log(values.where(values > 0)))


def _slopes(kind: str) -> _Slopes:
    return _SLOPES.get(column_in_sets(kind), _OF_A_DERIVATIVE)


def _cells(blocks: list[RowsUnderHead], column: Column, lines: np.ndarray, around: Surroundings) -> pd.Series:
    """The column's cell on each of the lines: numbers if it has no words. NaN for a line of another table."""
    is_text = any(block.has_words(column.position) for block in blocks)
    cells = np.full(len(lines), np.nan, object if is_text else float)
    for block in blocks:
        places = block.lines.searchsorted(lines).clip(max=len(block.lines) - 1)
        inside = block.lines[places] == lines
        of_block = block.texts(column.position) if is_text else around.written(block, column)
        cells[inside] = np.asarray(of_block[places[inside]])
    return pd.Series(cells, dtype=cells.dtype)


def _has_steps(kind: str, rows: pd.DataFrame, cells: pd.Series, column: Column) -> bool:
    """Whether an offset for each of the column's few different cells fits far better than a smooth function alone."""
    from scipy.special import fdtrc

    rows = rows.assign(level=pd.factorize(cells)[0])[cells.notna()]
    if 2 * rows["level"].nunique() > len(rows):
        return False
    squares = np.zeros(2)
    steps = freedom = count = 0
    for _, series in rows.groupby("series"):
        offsets = np.eye(rows["level"].max() + 1)[series["level"]][:, series["level"].unique()]
        if offsets.shape[1] < 2 or _names_the_state(series):
            continue
        smooth = _polynomials(series, min(len(series) - 2, 2 * len(series) // 3 + 1) - offsets.shape[1] + 1)
        (before, rank), (after, full_rank) = (_misfit(terms, series["y"]) for terms in (smooth, np.c_[smooth, offsets]))
        squares += before, after
        steps += full_rank - rank
        freedom += len(series) - full_rank
        count += len(series)
    if not (steps and freedom):
        return False
    explained = squares[0] - squares[1]
    # Two equal groups that lie this far apart would give as much.
    gap = 2 * np.sqrt(max(explained, 0) / count)
    # Two runs or two instruments may lie as far apart as repeated readings.
    name = column.header.text.replace("_", " ")
    is_large = gap > (
        REPEATS_AGREE[kind] if names_a_run(name) or _APPARATUS.search(folded(name)) else _slopes(kind).step
    )
    chance = fdtrc(steps, freedom, explained / steps / max(squares[1] / freedom, 1e-20))
    return bool(is_large and squares[0] > _CLEARER**2 * squares[1] and chance < _CHANCE)


def _names_the_state(series: pd.DataFrame) -> bool:
    """Whether the column only numbers the isotherms or the isobars."""
    for state in (series[T].round(), np.log(series[P] + 1).round(1)):
        pairs = set(zip(state, series["level"], strict=True))
        if len(pairs) == state.nunique() == series["level"].nunique() > 2:
            return True
    return False


def _polynomials(series: pd.DataFrame, most_terms: int) -> np.ndarray:
    """The terms of the highest degree in T and p that has no more of them, and at least the linear ones."""
    t = (series[T] - series[T].mean()).to_numpy() / 50
    q = np.log(series[P] + 50).to_numpy()
    q = q - q.mean()
    in_T, in_p = (min(len(np.unique(state)) - 1, _HIGHEST_DEGREE) for state in (series[T].round(), series[P].round()))
    orders = list(product(range(in_T + 1), range(in_p + 1)))
    fitting = [d for d in range(_HIGHEST_DEGREE + 1) if sum(i + j <= d for i, j in orders) <= most_terms]
    return np.column_stack([t**i * q**j for i, j in orders if i + j <= max([1, *fitting])])


def _misfit(terms: np.ndarray, y: pd.Series) -> tuple[float, int]:
    """The sum of the squared residuals, and the number of terms that count."""
    coefficients, _, rank, _ = np.linalg.lstsq(terms, y.to_numpy())
    return float(np.sum((y.to_numpy() - terms @ coefficients) ** 2)), int(rank)


def _follows(kind: str, rows: pd.DataFrame, cells: pd.Series, column: Column) -> bool:
    """Whether many values lie further above another than their states allow, each time with the column one way."""
    slopes = _slopes(kind)
    dT, dp, dy, other_series = (np.subtract.outer(*[rows[name].to_numpy(float)] * 2) for name in (T, P, "y", "series"))
    allowed = np.maximum(slopes.rise_with_T * dT, -slopes.fall_with_T * dT)
    allowed += np.maximum(_RISE_PER_MPA * dp, -slopes.fall_with_p * dp)
    higher, lower = np.nonzero((dy > allowed + REPEATS_AGREE[kind]) & (other_series == 0))
    if len({*higher}) < max(_CONTRADICTING * len(rows), 1):
        return False
    if cells.dtype == object:
        is_grouping = 2 * cells.nunique() <= len(rows) or names_a_sample(column.header.text)
        return is_grouping and bool(np.mean(cells.to_numpy()[higher] != cells.to_numpy()[lower]) >= _SAME_WAY)
    ways = np.nan_to_num(np.sign(cells.to_numpy()[higher] - cells.to_numpy()[lower]))
    return bool(abs(ways.mean()) >= _SAME_WAY)


def _refusal(kind: str, suspects: list[Column], line: int, around: Surroundings) -> Exception:
    named = " and with ".join(column.shown for column in suspects[:4])
    return around.context.refusal(
        line,
        f"at one state, the {SPOKEN[kind]} changes with {named}, which is not read. If it tells liquids "
        "apart, put each in a folder of its own. If it is a composition, name the folder after all the components, "
        "and head it as one, such as `m_urea (mol/kg)`. If it is the pressure, head it `p` with its unit; and if it "
        "names laboratories or instruments, `source`.",
        [f"columns: {{{yaml_text(suspects[0].key)}: <source, a state with its unit, or {IGNORED}>}}"],
    )
