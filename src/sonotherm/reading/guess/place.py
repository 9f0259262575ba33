"""A column of values with all that stands around it, and the description of it that is being put together."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from sonotherm.config.tables import DescribedColumn, DescribedTable, StatedUncertainty
from sonotherm.models.columns import P, T
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.formats.sheet import Sheet
from sonotherm.reading.guess.block import Column, Remark, RowsUnderHead
from sonotherm.reading.guess.columns import Group
from sonotherm.reading.guess.endings import Extras, extras_of
from sonotherm.reading.guess.footnotes import Footnotes
from sonotherm.reading.names import SPOKEN
from sonotherm.reading.notation.conditions import COMPOSITION, Condition
from sonotherm.reading.strict.cells import NumberReader
from sonotherm.reading.strict.table import TableReader
from sonotherm.reading.table import Piece

SETTINGS = {T: ("temperature_K", "<the temperature>"), P: ("pressure_MPa", "<the pressure, or saturation>")}


@dataclass
class Surroundings:
    """What all the tables of a sheet share."""

    sheet: Sheet
    remarks: list[Remark]
    footnotes: Footnotes
    numbers: NumberReader
    context: Context
    _written: dict[tuple[RowsUnderHead, int], np.ndarray] = field(default_factory=dict)

    def written(self, block: RowsUnderHead, column: Column) -> np.ndarray:
        """The numbers of a column as they stand. Anything else is NaN."""
        if (block, column.position) not in self._written:
            nowhere = np.zeros(len(block.lines), bool)
            endings = extras_of(block, column, nowhere, self.footnotes, self.context).endings
            any_numbers = DescribedColumn(holds="source", endings=endings)
            numbers = self.numbers.column(block, column.position, any_numbers, nowhere)
            self._written[block, column.position] = numbers.values
        return self._written[block, column.position]


@dataclass
class Place:
    """`kept` are the rows that are of this liquid and property, whether or not they have a value."""

    around: Surroundings
    block: RowsUnderHead
    groups: list[Group]
    group: Group
    column: Column
    kept: np.ndarray
    # The description so far.
    columns: dict[int, DescribedColumn] = field(default_factory=dict)
    at: dict[str, str] = field(default_factory=dict)
    uncertainty: dict[Any, StatedUncertainty] = field(default_factory=dict)
    check_order: bool = False

    @property
    def context(self) -> Context:
        """The context of the file that is being read."""
        return self.around.context

    @property
    def remarks(self) -> list[Remark]:
        """The lines of text around the table."""
        return self.around.remarks

    @property
    def valued(self) -> np.ndarray:
        """For each row, whether it is kept and has something in the column of values."""
        return self.kept & self.block.filled(self.column.position)

    @property
    def unread(self) -> list[tuple[RowsUnderHead, Column]]:
        """The columns that are not read, each with its block. The composition must be described before."""
        passed_over = [column for column in self.group.fractions if column.position + 1 not in self.columns]
        return [(self.block, column) for column in (*self.group.unread, *passed_over)]

    def extras(self, column: Column) -> Extras:
        """Return what the cells of a column hold beside numbers in the kept rows, such as units and footnote marks."""
        return extras_of(self.block, column, self.kept, self.around.footnotes, self.context)

    def describe(self, column: Column, holds: str, **keys: Any) -> None:
        """Add a column to the description. `holds` says what is in it, and `keys` are further fields of its entry."""
        header = self.block.head.headers[column.position].text
        keys = {"holds": holds, "header": header, "endings": self.extras(column).endings} | keys
        self.columns[column.position + 1] = DescribedColumn(**keys)

    def describe_measure(self, column: Column, **keys: Any) -> None:
        """Add a column of a state or of a property to the description, with its unit.

        It must have passed `require_units`.
        """
        header = column.header
        assert header.unit
        unit = replace(header.unit, scale=1.0, gauge=header.unit.kind == P and (header.unit.gauge or header.gauge))
        factor = float(f"{header.factor / header.unit.scale:.12g}")
        self.describe(column, SPOKEN[str(header.quantity)], unit=unit.spoken, factor=factor, **keys)

    def table(self, rows: str, **keys: Any) -> DescribedTable:
        """Return the description so far as a table of these `rows`, which are ranges of lines such as `2-5, 9`."""
        keys |= {"at": self.at, "uncertainty": self.uncertainty, "check_order": self.check_order}
        return DescribedTable(rows=rows, columns=dict(sorted(self.columns.items())), **keys)

    def trial(self) -> Piece | None:
        """The values that the description gives so far."""
        around = self.around
        reader = TableReader(self.table("1-"), self.block, around.sheet, around.numbers, self.context)
        reader.selected &= self.kept
        return next(reader.pieces(), None)

    def condition(self, key: str) -> tuple[Condition, int | None] | None:
        """What the column's header, or else a heading, says of a quantity; and on which line."""
        for condition in self.column.header.conditions:
            if key == (condition.name if condition.quantity == COMPOSITION else condition.quantity):
                return condition, self.block.head.line
        heading = self.block.headings.get(key)
        if heading is None:
            return None
        tables = [[column.position for column in group.values] for group in self.groups]
        if (condition_over := heading.over(self.column.position, tables, self.group.span.start)) is None:
            name = SPOKEN.get(key, "composition")
            example = {T: "T = 303.15 K", P: "p = 20 MPa"}
            raise self.context.refusal(
                heading.remark.line,
                f"{quoted(heading.remark.text)} leaves the {name} of the rows below it unclear. Put a "
                f"heading such as `{example.get(key, 'x_toluene = 0.25')}` above them, or add a column for "
                f"the {name}.",
                [": ".join(SETTINGS[key])] if key in SETTINGS else [],
            )
        return condition_over, heading.remark.line
