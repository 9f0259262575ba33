"""What the text of a file states about the rows that a description names."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import groupby
from typing import Any

from sonotherm.config.tables import DescribedColumn, DescribedTable, StatedUncertainty, line_ranges
from sonotherm.models.columns import T
from sonotherm.reading.context import Context
from sonotherm.reading.formats.sheet import ParsedRows, Row, Sheet, cell_text, is_blank, joined, last_line
from sonotherm.reading.guess import head as heads
from sonotherm.reading.guess.block import Heading, Remark
from sonotherm.reading.guess.headings import caption_in, is_key_line, updated_headings
from sonotherm.reading.guess.provenance import stated_provenance
from sonotherm.reading.guess.scale import stated_scale
from sonotherm.reading.guess.uncertainty import Uncertainties
from sonotherm.reading.names import ATMOSPHERIC, BASES, MOLE, PROPERTIES, QUANTITIES, SATURATION, SPOKEN
from sonotherm.reading.notation.conditions import COMPOSITION, Condition, is_heading
from sonotherm.reading.notation.headers import Header, parse_header
from sonotherm.reading.notation.numbers import is_number, looks_numeric
from sonotherm.reading.notation.statements import key_and_value
from sonotherm.reading.references import without_references
from sonotherm.reading.strict.cells import NumberReader
from sonotherm.reading.strict.rows import Rows, rows_in
from sonotherm.reading.units import unit_named

# A condition, and the line that states it.
Stated = tuple[Condition, int | None]
# By quantity, or by the name of a composition. A remark speaks of one, and is not clear.
Conditions = dict[str, Stated | Remark]


@dataclass(frozen=True)
class Stretch:
    """Rows of one table with no text between them, and what the text above them has said so far.

    `headings` are by quantity, or by the name of a composition. `key_lines` are those such as `# source: ...`.
    """

    rows: Rows
    header_line: int | None
    headers: Sequence[Header]
    headings: dict[str, Heading]
    key_lines: dict[str, Remark]
    caption: Header | None
    text_above: Sequence[Remark] = ()


class FileText:
    """The text of a sheet is all that stands outside the described `tables`, and the headings among their rows."""

    def __init__(self, sheet: Sheet, tables: Sequence[DescribedTable], context: Context) -> None:
        self._title = [Remark(None, sheet.title.replace("_", " "))] if sheet.title else []
        self._tables = tables
        self._context = context
        self._rows = [row for row in without_references(sheet).rows if not (isinstance(row, Row) and is_blank(row))]
        self._data = [row for row in self._rows if not _is_heading_or_comment(row)]
        self._extents = {table.rows: rows_in(self._data, line_ranges(table.rows)) for table in tables}
        described = {row.line for rows in self._extents.values() for row in rows.rows if _has_a_number(row)}
        self._text = {
            row.line: row
            for row in self._rows
            if isinstance(row, Row) and row.line not in described and not _is_numbers(row)
        }
        self.remarks = [*self._title, *(_remark(row) for row in self._text.values() if not self._is_header(row))]
        self.uncertainties = Uncertainties(self.remarks, context)
        columns = [(self._extents[table.rows], number - 1) for table in tables for number in value_columns(table)]
        self._numbers = NumberReader(columns, sheet.separator, context)
        end = max((last_line(rows.rows[-1]) for rows in self._extents.values() if rows.rows), default=0)
        self.below = [remark for remark in self.remarks if (remark.line or 0) > end]

    def stretches(self, table: DescribedTable) -> Iterator[Stretch]:
        """Yield the stretches of a table's rows between lines of text, in the file's order.

        A table with no rows has none.
        """
        own = self._extents[table.rows].rows
        if not own:
            return
        start = self._end_of_other_tables(table, own[0].line)
        stretch = Stretch(Rows([]), None, (), {}, _key_lines(self.below), None)
        title = self._title if not start else []
        has_rows_above = False
        for is_text, group in groupby(self._rows, lambda row: row.line in self._text):
            run = list(group)
            if run[0].line > last_line(own[-1]):
                return
            if is_text:
                stretch = self._after(stretch, [self._text[row.line] for row in run], title, start, has_rows_above)
                title = []
                continue
            if title:
                stretch, title = self._after(stretch, [], title, start, has_rows_above), []
            has_rows_above = last_line(run[-1]) > start
            if (rows := rows_in(own, [(run[0].line, last_line(run[-1]))])).rows:
                yield replace(stretch, rows=rows)

    def has_only_headings(self, first: int, last: int) -> bool:
        """Whether nothing else than headings and comments stands between these lines."""
        return not rows_in(self._data, [(first + 1, last - 1)]).rows

    def has_rows_below(self, line: int) -> bool:
        """Whether numbers follow this line, so that it is their heading and no footnote."""
        return any(_has_a_number(row) and row.line not in self._text for row in self._data if row.line > line)

    def conditions(self, table: DescribedTable, number: int, stretch: Stretch) -> Conditions:
        """Return the conditions that the headings and the header state for the column with this number."""
        beside = [other for other in self._tables if other.rows == table.rows]
        positions = [[key - 1 for key in value_columns(other)] for other in beside]
        positions = [list(of_table) for of_table in dict.fromkeys(map(tuple, positions))]
        found: Conditions = {}
        for key, heading in stretch.headings.items():
            condition = heading.over(number - 1, positions, 0)
            found[key] = (condition, heading.remark.line) if condition else heading.remark
        # A merged cell heads the columns to its right too.
        header = next((header for header in reversed(stretch.headers[:number]) if header.text), Header(""))
        for condition in header.conditions:
            found[condition.name if condition.quantity == COMPOSITION else condition.quantity] = (
                condition,
                stretch.header_line,
            )
        return found

    def uncertainty(self, table: DescribedTable, stretch: Stretch) -> dict[Any, StatedUncertainty]:
        """What the headers, the header line and the footnotes state, keyed as in a description."""
        key_line = stretch.key_lines.get("uncertainty")
        headers = {name: Header("", QUANTITIES[name]) for name in ("temperature", "pressure")}
        for column in reversed(table.columns.values()):
            if column.holds in QUANTITIES:
                headers[column.holds] = Header(
                    column.header,
                    QUANTITIES[column.holds],
                    unit=unit_named(column.unit),
                    plus_minus=parse_header(column.header).plus_minus,
                )
        is_one_property = len({column.holds for column in value_columns(table).values()}) == 1
        found = {}
        for name, header in headers.items():
            stated = self.uncertainties.of(header, key_line)
            if stated and (stated.unit or header.plus_minus or is_one_property):
                found[name] = stated
        keys = [key for at in (table.at, *(column.at for column in table.columns.values())) for key in at]
        if BASES[MOLE] in [c.holds for c in table.columns.values()] or any(key.startswith(f"{MOLE}_") for key in keys):
            found |= {BASES[MOLE]: stated} if (stated := self.uncertainties.of_mole_fractions(key_line)) else {}
        return found

    def labels(self, table: DescribedTable, stretch: Stretch) -> dict[str, str]:
        """The source, origin, role and temperature scale, as far as the file states them."""
        labels = stated_provenance(stretch.key_lines, self._context)
        header = next((column.header for column in table.columns.values() if column.holds == SPOKEN[T]), "")
        is_settled = "temperature_scale" in table.model_fields_set and table.temperature_scale != "ITS-90"
        scale = stated_scale(Remark(stretch.header_line, header), [] if is_settled else self.remarks, self._context)
        return labels | ({"temperature_scale": scale} if scale else {})

    def value_of(self, stated: Stated) -> str | None:
        """A condition as a description would give its value. None if it lacks a unit."""
        condition, line = stated
        if condition.number == SATURATION or condition.name == ATMOSPHERIC:
            return SATURATION if condition.number == SATURATION else ATMOSPHERIC
        if condition.quantity not in SPOKEN:
            share = parse_header(condition.name).share
            return self._numbers.figure(condition.number, line, share.factor) if share else None
        if not (unit := condition.unit):
            return None
        return f"{self._numbers.figure(condition.number, line, 1 / unit.scale)} {replace(unit, scale=1.0).spoken}"

    def _after(self, before: Stretch, run: list[Row], title: list[Remark], start: int, within: bool) -> Stretch:
        """What holds below a `run` of text. Headings above the line `start` were those of another table."""
        header_rows = [row for row in run if self._is_header(row)]
        lines: list[tuple[Remark, Row | None]] = [(remark, None) for remark in title]
        lines += [(_remark(row), row) for row in run if row not in header_rows]
        remarks = [remark for remark, _ in lines]
        keyed = _key_lines(remarks)
        # Files that were joined end to end each bring their own header lines.
        earlier = _key_lines(self.below) if keyed and header_rows else before.key_lines
        stretch = replace(before, key_lines=earlier | keyed, text_above=remarks)
        if run and run[-1].line < start:
            return stretch
        for row in header_rows:
            headers = heads.headers_in(row, self._context)
            if row is header_rows[0] or any(header.conditions for header in headers):
                stretch = replace(stretch, header_line=row.line, headers=headers)
        return replace(
            stretch,
            headings=updated_headings(before.headings, lines, within_table=within),
            caption=caption_in(remarks, first_table=not (start or within)) or before.caption,
        )

    def _is_header(self, row: Row) -> bool:
        cells = {(number, cell_text(cell)) for number, cell in enumerate(row.cells, 1) if cell != ""}
        named = {(number, c.header) for table in self._tables for number, c in table.columns.items() if c.header}
        if len(cells) < 2 or _is_heading(row):
            return False
        if cells & named or row.comment:
            return bool(cells & named)
        return heads.is_unit_row(row) or heads.is_full_header(heads.headers_in(row, self._context))

    def _end_of_other_tables(self, table: DescribedTable, line: int) -> int:
        """The last line above this one that holds rows of another layout."""
        ends = [
            (last_line(rows[-1]), _layout(other) == _layout(table))
            for other in self._tables
            if (rows := self._extents[other.rows].rows)
        ]
        alike = {end for end, is_alike in ends if is_alike}
        return max((end for end, _ in ends if end < line and end not in alike), default=0)


def value_columns(table: DescribedTable) -> dict[int, DescribedColumn]:
    """The columns that hold a property, by their number."""
    return {number: column for number, column in table.columns.items() if QUANTITIES.get(column.holds) in PROPERTIES}


def _layout(table: DescribedTable) -> list[tuple[int, str]]:
    """The columns of the state. Those of the values may be left empty in some blocks."""
    values = value_columns(table)
    return [(number, column.holds) for number, column in table.columns.items() if not (number in values or column.of)]


def _remark(row: Row) -> Remark:
    return Remark(row.line, row.text.strip() or joined(row.cells), row.comment)


def _key_lines(remarks: list[Remark]) -> dict[str, Remark]:
    """They count as titles, so one that is not clear gets a notice and no refusal. A description may be its cure."""
    pairs = ((remark, key_and_value(remark.text)) for remark in remarks if is_key_line(remark))
    return {pair[0]: Remark(remark.line, pair[1]) for remark, pair in pairs if pair}


def _is_heading_or_comment(row: Row | ParsedRows) -> bool:
    return isinstance(row, Row) and (row.comment or _is_heading(row))


def _is_heading(row: Row) -> bool:
    """Cells such as `300 K` and `10 MPa` beside a value are data."""
    filled = [cell for cell in row.cells if cell != ""]
    return not is_number(filled[0]) and is_heading(_remark(row).text)


def _has_a_number(row: Row | ParsedRows) -> bool:
    return isinstance(row, ParsedRows) or any(map(looks_numeric, row.cells))


def _is_numbers(row: Row) -> bool:
    """Whether it is a row of some other table."""
    filled = [cell for cell in row.cells if cell != ""]
    return not row.comment and is_number(filled[0]) and sum(map(is_number, filled)) > 1
