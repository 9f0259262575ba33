"""Sorting a sheet's rows into headers, data, headings and remarks."""

import re
from collections.abc import Sequence
from functools import cached_property

from sonotherm.reading.context import Context
from sonotherm.reading.formats.sheet import ParsedRows, Row, Sheet, cell_text, is_blank, joined
from sonotherm.reading.guess import head as heads
from sonotherm.reading.guess.block import Head, Remark, RowsUnderHead
from sonotherm.reading.guess.headings import caption_in, is_key_line, label_in, updated_headings
from sonotherm.reading.guess.lost_signs import check_signs
from sonotherm.reading.guess.stacked import with_labels, with_names_below, with_states_below
from sonotherm.reading.notation import vocabulary
from sonotherm.reading.notation.conditions import is_heading
from sonotherm.reading.notation.headers import VALUE, Header
from sonotherm.reading.notation.numbers import is_missing, is_number, looks_numeric
from sonotherm.reading.notation.spelling import folded
from sonotherm.reading.notation.statements import key_and_value
from sonotherm.reading.strict.provenance import LABELS
from sonotherm.reading.strict.shape import check_width

_SENTENCE = re.compile(r"[^\W\d]{2}\S* \S+ \S")
_LONGEST_PREAMBLE = 5000  # lines
_NUMERIC = (*heads.AXES, *heads.MEASURED)


class Scan:
    """`blocks` hold the data. `unheaded` are the lines of numbers that stand under no header."""

    def __init__(self, sheet: Sheet, context: Context) -> None:
        self.blocks: list[RowsUnderHead] = []
        self.remarks: list[Remark] = []
        self.unheaded: list[int] = []
        self._sheet = sheet
        self._context = context
        # The rows since the last row of data, the best header among them, and the header before that.
        self._pending: list[Row] = []
        self._candidate: tuple[Row, Head] | None = None
        self._written: Head | None = None
        self._header_was_comment = False
        for row in sheet.rows:
            self._take(row)
        self._remarks_from(self._pending, between_rows=False)

    def _take(self, row: Row | ParsedRows) -> None:
        if isinstance(row, Row):
            if is_blank(row):
                self._context.skipped["empty"].append(row.line)
                return
            if self._is_header(row) or not self._is_data(row):
                self._pending.append(row)
                return
        if self._pending or not self.blocks:
            if self._is_preamble(row):
                self._candidate = None
            head = self._head_for(row)
            if head is None:
                if isinstance(row, Row) and sum(map(is_number, row.cells)) < 2:
                    self._pending.append(row)
                else:
                    self.unheaded += range(row.line, row.line + (row.length if isinstance(row, ParsedRows) else 1))
                return
            self._open_block(head)
        self._check_width(row, self.blocks[-1].head)
        self.blocks[-1].rows.append(row)

    @property
    def _headers(self) -> Sequence[Header]:
        if self._candidate:
            return self._candidate[1].headers
        return self.blocks[-1].head.headers if self.blocks else ()

    def _is_preamble(self, row: Row | ParsedRows) -> bool:
        """Whether the candidate only resembles a header, as a logger's list of sensors does, and a real one follows."""
        if self.blocks or not self._candidate:
            return False
        values = [header for header in self._candidate[1].headers if header.quantity in heads.MEASURED]
        is_setting = isinstance(row, Row) and not is_number(row.cells[0])
        is_sure = any(header.unit for header in values) and heads.is_full_header(self._candidate[1].headers)
        return (not values or (is_setting and not is_sure)) and row.line < self._last_full_header

    @cached_property
    def _last_full_header(self) -> int:
        rows = (row for row in reversed(self._sheet.rows[:_LONGEST_PREAMBLE]) if isinstance(row, Row))
        texts = (row for row in rows if not any(map(is_number, row.cells)))
        return next((row.line for row in texts if heads.is_full_header(heads.headers_in(row, self._context))), 0)

    def _is_header(self, row: Row) -> bool:
        """If so, the row becomes the candidate, unless there is a better one."""
        current = self._headers
        if self._candidate and (spanned := heads.under_spanning_header(self._candidate[1], row)):
            self._candidate = row, Head(row.line, tuple(spanned))
            return True
        under = [
            cell
            for cell, header in zip(row.cells, current, strict=False)
            if header.quantity in _NUMERIC and not is_missing(cell)
        ]
        if under and all(map(is_number, under)) and not row.comment:
            return False
        # A comment among the rows is no new header, unless the first one was a comment too.
        if row.comment and self.blocks and not self._header_was_comment:
            return False
        headers = heads.headers_in(row, self._context)
        upper = self._candidate[1] if self._candidate and self._candidate[0].line == row.line - 1 else None
        if upper and (named := with_names_below(upper, headers)):
            self._candidate = row, named
            self._pending.pop()
            self._context.skipped["header"].append(row.line - 1)
            return True
        if self._pending and (above := self._pending[-1]).line == row.line - 1 and not above.comment:
            names = Head(above.line, tuple(heads.headers_in(above, self._context)))
            if stacked := with_states_below(names, headers):
                self._candidate = above, stacked
                return False
        full = heads.is_full_header(headers)
        if not full and (is_heading(self._text(row)) or heads.is_unit_row(row)):
            return False
        # Words under every column in use begin another table, whatever it holds.
        unknown = len(under) >= max(2, sum(header.quantity in _NUMERIC for header in current)) and not (
            row.comment or self._candidate or any(map(looks_numeric, row.cells)) or "=" in self._text(row)
        )
        if not (full or unknown or heads.is_partial_header(headers)):
            return False
        if not self._candidate or _replaces(row, headers, *self._candidate):
            self._candidate = row, Head(row.line, tuple(headers))
        return True

    def _is_data(self, row: Row) -> bool:
        if row.comment:
            return False
        filled = {index: cell for index, cell in enumerate(row.cells) if not is_missing(cell)}
        if all(map(is_number, filled.values())):
            return bool(filled)
        headers = self._headers
        quantities = {index: headers[index].quantity for index in filled if index < len(headers)}
        numbers = {quantities.get(index) for index, cell in filled.items() if is_number(cell)}
        if numbers & set(heads.MEASURED) and quantities.get(min(filled)) in _NUMERIC and is_number(filled[min(filled)]):
            return True
        # Words that only say whose value this is make no heading, and to look for one is slow.
        worded = {quantities.get(index) for index, cell in filled.items() if not is_number(cell)}
        if numbers & set(heads.MEASURED) and is_number(filled[min(filled)]) and worded <= set(LABELS):
            return True
        first = next(iter(filled))
        text = cell_text(next(iter(filled.values())))
        if (
            is_key_line(Remark(row.line, text))
            or vocabulary.SUMMARY.fullmatch(folded(text))
            or is_heading(self._text(row))
        ):
            return False
        if len(filled) == 1:  # perhaps a row typed with another separator
            parts = re.split(r"[\s;|]+|,(?=\S*\.)", text)
            return len(parts) > 1 and all(map(is_number, parts))
        if quantities.get(first) in _NUMERIC and (_SENTENCE.search(text) or "=" in text):
            return "=" in text and sum(map(is_number, filled.values())) > 1
        if numbers & set(heads.MEASURED):
            return True
        if quantities.get(first) in heads.AXES and is_number(text):
            return not all(_SENTENCE.search(cell_text(cell)) for cell in list(filled.values())[1:2])
        return sum(map(looks_numeric, filled.values())) > 1 and (
            not headers or any(quantities.get(i) in _NUMERIC and looks_numeric(c) for i, c in filled.items())
        )

    def _head_for(self, first: Row | ParsedRows) -> Head | None:
        """The header of the data that begin with `first`. Its rows leave `_pending`."""
        context = self._context
        width = len(first.cells if isinstance(first, Row) else first.columns)
        if self._candidate:
            row, written = self._candidate
            if self._sheet.separator == "," and len(written.headers) > width:
                written = heads.with_split_units_joined(written, width)
            self._written = written
            self._header_was_comment = row.comment
            self._pending.remove(row)
            context.skipped["header"].append(row.line)
        elif self._written is None:
            if not any(map(str.isdecimal, context.settings.columns)):
                return None
            self._written = Head(None, (Header(""),) * width)
        below = [row for row in self._pending if row.line > (self._written.line or 0) and heads.is_unit_row(row)]
        if not (self._candidate or below or not self.blocks):
            return self.blocks[-1].head
        head = self._written
        for row in below[:1]:
            head = heads.with_unit_row(head, row, context)
            self._pending.remove(row)
            context.skipped["header"].append(row.line)
        if isinstance(first, Row):
            head = heads.with_units_of_cells(head, first)
        for row in [row for row in self._pending if self._candidate and -1 <= row.line - (head.line or 0) <= 2]:
            if stacked := with_labels(head, row, context.subject, above=row.line <= (head.line or 0)):
                head = stacked
                self._pending.remove(row)
                context.skipped["header"].append(row.line)
        head = heads.with_axis_unit(head, [self._text(row) for row in self._pending[-3:]])
        head = heads.with_settings(head, context)
        check_signs(head, context)
        return head

    def _open_block(self, head: Head) -> None:
        previous = self.blocks[-1] if self.blocks else None
        same = previous if previous and previous.head.headers == head.headers else None
        remarks = self._remarks_from(self._pending, between_rows=bool(previous and not self._candidate))
        lines: list[tuple[Remark, Row | None]] = list(zip(remarks, self._pending, strict=True))
        if self._sheet.title and not previous:
            lines.insert(0, (Remark(None, self._sheet.title.replace("_", " ")), None))
            self.remarks.insert(0, lines[0][0])
        headings = updated_headings(same.headings if same else {}, lines, within_table=bool(same))
        keyed = {
            pair[0]: r._replace(text=pair[1]) for r in remarks if (pair := key_and_value(r.text)) and is_key_line(r)
        }
        # Files that were joined end to end each bring their own header lines.
        stated = keyed if not previous or (keyed and self._candidate) else previous.stated | keyed
        caption = None
        if any(header.quantity == VALUE for header in head.headers):
            caption = caption_in([remark for remark, _ in lines], first_table=not previous)
            retitled = any(not (r.comment or is_heading(r.text) or is_key_line(r)) for r in remarks)
            caption = caption or (same.caption if same and not retitled else None)
        label = label_in(lines, previous.label if previous else None, head.line or 0, self._context.subject)
        for reason in ("not a row of data", "a comment between the rows"):
            if label and label.line in (passed_over := self._context.skipped[reason])[-len(lines) :]:
                self._context.skipped["heading"].append(passed_over.pop(passed_over.index(label.line)))
        if not (same and (same.headings, same.stated, same.caption, same.label) == (headings, stated, caption, label)):
            head = head._replace(spanned=any(heading.columns for heading in headings.values()))
            self.blocks.append(RowsUnderHead(head, headings, stated, caption, label))
        self._pending = []
        self._candidate = None

    def _remarks_from(self, rows: list[Row], *, between_rows: bool) -> list[Remark]:
        remarks = [Remark(row.line, self._text(row), row.comment) for row in rows]
        self.remarks += remarks
        for row, remark in zip(rows, remarks, strict=True):
            if is_heading(remark.text):
                reason = "heading"
            elif row.comment:
                reason = "a comment between the rows" if between_rows and not is_key_line(remark) else "comment"
            elif between_rows or (self.blocks and any(map(is_number, row.cells))):
                reason = "not a row of data"
            else:
                reason = "title or footnote"
            self._context.skipped[reason].append(row.line)
        return remarks

    def _check_width(self, row: Row | ParsedRows, head: Head) -> None:
        if len(row.cells if isinstance(row, Row) else row.columns) != len(head.headers):
            values = [position for position, header in enumerate(head.headers) if header.quantity in heads.MEASURED]
            states = [position for position, header in enumerate(head.headers) if header.quantity in heads.AXES]
            check_width(row, len(head.headers), values, states, self._sheet, self._context)

    def _text(self, row: Row) -> str:
        return row.text.strip() or joined(row.cells)


def _replaces(row: Row, headers: list[Header], earlier_row: Row, earlier: Head) -> bool:
    """The header nearest the data counts, unless it is a lesser form of the one above it."""
    if not heads.is_full_header(earlier.headers):
        return True
    if not heads.is_full_header(headers) or (row.comment and not earlier_row.comment):
        return False
    alike = [header.quantity for header in headers] == [header.quantity for header in earlier.headers]
    return not alike or any(header.unit for header in headers)
