"""Text that the description does not use, and that could change what the values mean."""

from collections.abc import Sequence

import numpy as np

from sonotherm.config.tables import DescribedTable
from sonotherm.models.columns import P, T
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.formats.sheet import Row
from sonotherm.reading.guess.block import Column, Remark, RowsUnderHead
from sonotherm.reading.guess.columns import Group
from sonotherm.reading.guess.headings import is_key_line
from sonotherm.reading.guess.place import Surroundings
from sonotherm.reading.names import PROPERTIES, QUANTITIES, SPOKEN
from sonotherm.reading.notation import vocabulary
from sonotherm.reading.notation.headers import Header
from sonotherm.reading.notation.spelling import folded, plain
from sonotherm.reading.notation.statements import units_stated
from sonotherm.reading.units import family


def check_remarks(
    remarks: list[Remark], described: Sequence[tuple[RowsUnderHead, DescribedTable]], context: Context
) -> None:
    """Check the units that remarks state against the tables, and note a remark on another phase.

    Each remark is compared with the rows below it, or else with the last ones.
    """
    ends = np.maximum.accumulate([block.lines[-1] for block, _ in described])
    for remark in remarks:
        line = remark.line or 0
        block = described[min(int(ends.searchsorted(line)), len(described) - 1)][0]
        if is_key_line(remark, "source"):
            continue
        if units_stated(remark.text):
            _check_units(remark, block, [table for other, table in described if other is block], context)
        if not (block.label and block.label.line == remark.line) and _speaks_of_another_phase(remark.text):
            context.note(f"{quoted(remark.text)} speaks of another phase. The rows are read as the liquid's.", [line])


def _check_units(remark: Remark, block: RowsUnderHead, tables: list[DescribedTable], context: Context) -> None:
    for unit in units_stated(remark.text):
        columns = [
            c for table in tables for c in table.columns.values() if QUANTITIES.get(c.holds) == family(unit.kind)
        ]
        in_use = [column.unit.removesuffix(" gauge") for column in columns]
        if not columns or unit.spoken.removesuffix(" gauge") in in_use or context.settings.units:
            continue
        cause = f"{quoted(remark.text)} gives the {columns[0].holds} in {unit.spoken}, but its column is in {in_use[0]}"
        if (block.head.line or 0) < (remark.line or 0) < block.lines[-1]:
            raise context.refusal(
                remark.line, f"{cause}. If the unit changes here, repeat the header with the new one."
            )
        context.note(f"{cause}. The column's unit is used.", [remark.line or 0])


def _speaks_of_another_phase(text: str) -> bool:
    lower = vocabulary.VAPOUR_PRESSURE.sub("", folded(plain(text[:500])))
    names_property = any(names.search(lower) for quantity, names in vocabulary.NAMES.items() if quantity in PROPERTIES)
    return names_property and bool(vocabulary.OTHER_PHASE.search(lower))


def refuse_lone_numbers(block: RowsUnderHead, group: Group, around: Surroundings) -> None:
    """Refuse a number that stands alone, as it may be the state of the rows below it and not a row without values."""
    context = around.context
    settings = around.context.settings
    states = [column.position for column in (*group.values, *(c for axis in group.axes.values() for c in axis))]
    lacks_pressure = P not in group.axes and P not in block.headings and not settings.pressure_MPa
    in_headings = [key for key, heading in block.headings.items() if key not in group.axes and heading.conditions]
    if not (lacks_pressure or in_headings) or not states:
        return
    for row in block.rows:
        filled = [position for position, cell in enumerate(row.cells) if cell != ""] if isinstance(row, Row) else []
        if len(filled) != 1 or row.line == block.lines[-1] or filled[0] in (c.position for c in group.values):
            continue
        index = int(block.lines.searchsorted(row.line))
        numbers = around.written(block, Column(filled[0], Header("")))
        if (lacks_pressure and isinstance(row, Row) and len(row.cells) == 1) or (
            in_headings and _breaks_the_order(numbers, index)
        ):
            example = "T = 308.15 K" if T in in_headings else "p = 20 MPa"
            name = SPOKEN.get(in_headings[0], "composition") if in_headings else SPOKEN[P]
            raise context.refusal(
                row.line,
                f"a number stands alone, and may be the {name} of the rows below it. If it is a heading, write it "
                f"as `{example}`; if not, remove it.",
            )


def _breaks_the_order(numbers: np.ndarray, index: int) -> bool:
    """A row that merely lacks its values continues the rise or fall of its column."""
    steps = np.diff(numbers[max(index - 1, 0) :][:3])
    return not ((steps >= 0).all() or (steps <= 0).all())
