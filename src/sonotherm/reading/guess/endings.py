"""What the cells of a column of numbers hold beside them: a unit, the mark of a footnote, or `saturation`."""

from collections import defaultdict
from typing import NamedTuple

import numpy as np

from sonotherm.models.columns import P
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.guess.block import Column, RowsUnderHead
from sonotherm.reading.guess.footnotes import Footnotes
from sonotherm.reading.names import SATURATION
from sonotherm.reading.notation.numbers import is_missing, is_number
from sonotherm.reading.notation.spelling import folded, plain
from sonotherm.reading.notation.units import number_and_unit, parse_unit
from sonotherm.reading.notation.vocabulary import SATURATED
from sonotherm.reading.strict.rows import distinct, is_floats
from sonotherm.reading.units import PERCENT


class Extras(NamedTuple):
    """`marks` has the rows of each footnote. `in_percent`: the cells of a composition end in `%`."""

    endings: list[str]
    saturation: list[str]
    marks: dict[str, np.ndarray]
    in_percent: bool


def extras_of(
    block: RowsUnderHead, column: Column, wanted: np.ndarray, footnotes: Footnotes, context: Context
) -> Extras:
    """Return what the cells of a column hold beside numbers: endings, words for saturation, and footnote marks.

    A column has one unit, in the `wanted` rows.
    """
    header = column.header
    start = 0
    endings, saturation = set[str](), set[str]()
    marks: dict[str, np.ndarray] = defaultdict(lambda: np.zeros(len(block.lines), bool))
    with_unit, bare = np.zeros((2, len(block.lines)), bool)
    for part in block.column(column.position):
        stretch = slice(start, start + len(part))
        start = start + len(part)
        if is_floats(part):
            bare[stretch] = ~np.isnan(part)
            continue
        codes, cells = distinct(part)
        are_bare = np.array([is_number(cell) and not footnotes.is_marked(cell) for cell in cells])
        bare[stretch] = are_bare[codes]
        for code in np.flatnonzero(~are_bare):
            if is_missing(cell := str(cells[code])):
                continue
            if header.quantity == P and SATURATED.fullmatch(folded(plain(cell))):
                saturation.add(cell)
                continue
            unmarked, signs = (cell, []) if cell[-1].isdecimal() or header.in_cells else footnotes.split(cell)
            for sign in signs:
                marks[sign][stretch] |= codes == code
            number, unit_text = number_and_unit(unmarked)
            if "=" in number:  # a heading, which the reader refuses
                continue
            endings.add(cell[len(number) :].strip())
            if unit := parse_unit(unit_text):
                with_unit[stretch] |= codes == code
                if not (unit.kind == PERCENT if header.share else unit == header.unit):
                    _refuse_unit(
                        block, column, np.flatnonzero((codes == code) & wanted[stretch]) + stretch.start, context
                    )
    in_percent = bool(header.share and with_unit.any())
    if header.in_cells or (in_percent and header.share and header.share.factor != 100):
        _refuse_unit(block, column, np.flatnonzero(bare & wanted), context)
    return Extras(sorted(endings - {""}), sorted(saturation - {SATURATION}), dict(marks), in_percent)


def _refuse_unit(block: RowsUnderHead, column: Column, rows: np.ndarray, context: Context) -> None:
    if len(rows):
        raise context.refusal(
            int(block.lines[rows[0]]),
            f"{quoted(block.texts(column.position)[rows[0]])} under {column.shown} is not in the unit of its column. "
            "Use one unit, and write it in the header.",
        )
