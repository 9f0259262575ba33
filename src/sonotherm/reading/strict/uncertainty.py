"""Standard uncertainties, from a column, from `±` in the cells, or from one figure for the table."""

import re
from typing import NamedTuple

import numpy as np

from sonotherm.config.tables import DescribedColumn, StatedUncertainty
from sonotherm.models.columns import P, T
from sonotherm.reading.context import Context
from sonotherm.reading.formats.sheet import Row, Sheet, joined
from sonotherm.reading.names import MIXTURE_VOLUMES
from sonotherm.reading.notation import vocabulary
from sonotherm.reading.notation.headers import EXPANDED_COVERAGE, coverage_in
from sonotherm.reading.notation.numbers import is_number
from sonotherm.reading.notation.spelling import folded, plain
from sonotherm.reading.plausibility import magnitude
from sonotherm.reading.strict.conversion import Measure
from sonotherm.reading.table import Piece
from sonotherm.reading.units import PERCENT, unit_named, without_dust

# The sign as a word, with no figure of its own.
_BARE_SIGN = re.compile(r"±(?! ?[\d.])")
_NOT_EXPANDED = re.compile(r"standard|\bnot\b")


class Statement(NamedTuple):
    """Figures as written, one for each row or one for all, and how they are meant."""

    figures: np.ndarray
    meaning: DescribedColumn | StatedUncertainty
    shown: str


def plus_minus_meaning(sheet: Sheet) -> dict[str, float | bool]:
    """`k` and `k_assumed`, by a remark such as `The ± values are expanded (k = 2)`. Empty unless all such agree."""
    rows = (row for row in sheet.rows if isinstance(row, Row) and row.cells and not is_number(row.cells[0]))
    texts = (folded(plain(joined(row.cells))) for row in rows if row.comment or sum(map(bool, row.cells)) <= 2)
    remarks = [text for text in texts if _BARE_SIGN.search(text)]
    factors = {coverage_in(text)[0] for text in remarks if coverage_in(text)[0] or vocabulary.EXPANDED.search(text)}
    if len(factors) != 1 or any(map(_NOT_EXPANDED.search, remarks)):
        return {}
    k = factors.pop()
    return {"k": k or EXPANDED_COVERAGE, "k_assumed": not k}


def standard_uncertainty(
    statements: list[Statement], of: Measure, values: np.ndarray, lines: np.ndarray, context: Context
) -> Piece:
    """`u` of the `values`, both in our unit, and its coverage as stated. In each row the first statement counts."""
    if not statements:
        return {"u": np.nan}
    u, coverage, assumed = np.full((3, len(values)), np.nan)
    for statement in reversed(statements):
        figures = _standard(statement, of, values, context)
        given = np.broadcast_to(~np.isnan(figures), values.shape)
        u = np.where(given, figures, u)
        coverage[given] = statement.meaning.k
        assumed[given] = statement.meaning.k_assumed
    # Near the critical point such a figure can be true. In most of the rows, it is in another unit.
    large = (u > magnitude(of.quantity, values) / 2) & (of.quantity not in (T, P, *MIXTURE_VOLUMES))
    is_usual = 2 * large.sum() >= np.count_nonzero(~np.isnan(u))
    if (wrong := (u < 0) | np.isinf(u) | (large & is_usual)).any():
        raise context.refusal(
            int(lines[wrong.argmax()]),
            f"the uncertainty of {of.shown} comes to {u[wrong][0]:.4g} for a value of "
            f"{values[wrong][0]:.6g}. Correct it or its unit; one in per cent needs `%`.",
        )
    if large.any():
        context.note(f"the uncertainty of {of.shown} is more than half of the value. It is read.", lines[large])
    return {"u": u, "coverage": coverage, "coverage_assumed": assumed}


def _standard(statement: Statement, of: Measure, values: np.ndarray, context: Context) -> np.ndarray:
    meaning = statement.meaning
    unit = unit_named(meaning.unit) if meaning.unit else of.unit
    scale = 1 / (meaning.k * meaning.factor)
    if unit and unit.kind == PERCENT:
        return without_dust(statement.figures * magnitude(of.quantity, values) * (scale / 100))
    if unit is None or unit.kind != of.unit.kind:
        wrong_basis = unit and unit.fits(of.quantity)
        raise context.refusal(
            None,
            f"the uncertainty {statement.shown} is not in a unit of {of.shown}. "
            + ("Give both per mole, or both per kilogram." if wrong_basis else "Use that column's unit, or `%`."),
        )
    return unit.scaled(scale).convert(statement.figures, difference=True)
