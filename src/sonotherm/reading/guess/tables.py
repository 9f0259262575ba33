"""From a sheet's blocks to the description of its tables."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from sonotherm.config.tables import DescribedTable
from sonotherm.models.columns import CP, P, T
from sonotherm.models.properties import C_SAT
from sonotherm.reading.context import Context, NoTable, UnknownTable, yaml_text
from sonotherm.reading.formats.sheet import Sheet
from sonotherm.reading.guess.block import Column, Head, Remark, RowsUnderHead, choice_between
from sonotherm.reading.guess.columns import Group, column_groups
from sonotherm.reading.guess.compact import choice_of_rows, merged, ranges_text
from sonotherm.reading.guess.composition import describe_composition
from sonotherm.reading.guess.dependence import Unread, refuse_dependence
from sonotherm.reading.guess.footnotes import Footnotes
from sonotherm.reading.guess.long_form import properties_in
from sonotherm.reading.guess.lookalikes import refuse_lookalikes
from sonotherm.reading.guess.modifiers import by_modifiers
from sonotherm.reading.guess.one_liquid import refuse_disagreeing_repeats
from sonotherm.reading.guess.place import Place, Surroundings
from sonotherm.reading.guess.provenance import describe_provenance, note_misspelt_keys, stated_provenance
from sonotherm.reading.guess.qualifiers import other_meaning
from sonotherm.reading.guess.remarks import check_remarks, refuse_lone_numbers
from sonotherm.reading.guess.scale import stated_scale
from sonotherm.reading.guess.scan import Scan
from sonotherm.reading.guess.selection import Selection
from sonotherm.reading.guess.state import describe_state, says_saturated
from sonotherm.reading.guess.uncertainty import Uncertainties
from sonotherm.reading.guess.units import require_units, unit_of
from sonotherm.reading.names import ANY_PROPERTY, SPOKEN
from sonotherm.reading.notation.conditions import COMPOSITION
from sonotherm.reading.notation.headers import IGNORED, UNCERTAINTY, VALUE
from sonotherm.reading.notation.scales import ITS_90
from sonotherm.reading.notation.spelling import folded, plain
from sonotherm.reading.notation.statements import KEYS, key_and_value
from sonotherm.reading.notation.vocabulary import ISOBARIC, ISOCHORIC, named_in
from sonotherm.reading.strict.cells import NumberReader
from sonotherm.reading.strict.rows import Rows, may_be_data
from sonotherm.reading.table import Piece

# Lines skipped for these reasons might have been data, or have said something of it, so they get a notice.
_NOTED = ("not a row of data", "a comment between the rows", "above the header")
_ALIKE = 0.05


class Guess:
    """`tables` is the description. The rest helps to explain a fault that only the values show."""

    def __init__(self, sheet: Sheet, context: Context) -> None:
        scan = Scan(sheet, context)
        if not scan.blocks:
            raise _no_table(scan, context)
        self._context = context
        blocks = self._blocks = [variant for block in scan.blocks for variant in by_modifiers(block, context)]
        remarks = list({remark.text: remark for remark in reversed(scan.remarks)}.values())[::-1]
        numeric = [
            (block, position)
            for block in blocks
            for position, header in enumerate(block.head.headers)
            if header.quantity in (*SPOKEN, VALUE, COMPOSITION, UNCERTAINTY)
        ]
        numbers = NumberReader(list(numeric), sheet.separator, context)
        self._around = Surroundings(sheet, remarks, Footnotes(remarks, context), numbers, context)
        self._selection = Selection(blocks, context)
        self._uncertainties = Uncertainties(remarks, context)
        self._groups: dict[Head, list[Group]] = {}
        self._data_lines = Rows(may_be_data(sheet)).lines
        self._stated_below = {
            pair[0]: remark._replace(text=pair[1])
            for remark in scan.remarks
            if (remark.line or 0) > scan.blocks[-1].lines[-1] and (pair := key_and_value(remark.text))
            if pair[0] in KEYS
        }
        self._unread: dict[Unread, None] = {}  # in order, and each once
        self.labels: list[str] = []  # of the blocks that are read

        described = [(block, table) for block in blocks for table in merged(list(self._tables(block)))]
        if not described:
            raise self.nothing_read()
        self.tables = [table for _, table in described]
        check_remarks(scan.remarks, described, context)
        note_misspelt_keys(scan.remarks, context)
        self._uncertainties.note_unused()
        context.skipped["above the header"] += scan.unheaded
        for reason in _NOTED:
            if lines := context.skipped.get(reason):
                context.note(f"skipped: {reason}.", lines)

    def refuse_pooled_liquids(self, pieces: list[Piece]) -> None:
        """Refuse a sheet whose values seem to be of several liquids or samples.

        `pieces` are the values that the description gave.
        """
        chosen = set(self._context.settings.samples)
        # The config has said of these columns which of their rows are of this liquid.
        unread = [(b, c) for b, c in self._unread if not (chosen and chosen & set(b.texts(c.position).categories))]
        refuse_dependence(pieces, unread, self._around)
        refuse_disagreeing_repeats(pieces, [c.shown for b, c in self._unread if _varies(b, c)], self._context)

    def nothing_read(self) -> Exception:
        """Return the error for a sheet that has a header, but gave no values."""
        return self._selection.nothing_left() or self._context.refusal(
            None, f"it has a header, but no values of {ANY_PROPERTY}.", kind=NoTable
        )

    def _tables(self, block: RowsUnderHead) -> Iterator[DescribedTable]:
        """One for each column of values, and for each property in it."""
        context, around = self._context, self._around
        if self._selection.skips(block):
            return
        self.labels += [block.label.text] if block.label else []
        if block.head not in self._groups:
            alike = [other for other in self._blocks if other.head == block.head]
            self._groups[block.head] = column_groups(alike, context, saturated=says_saturated(around.remarks, context))
        groups = self._groups[block.head]
        count = 0
        doubts: list[tuple[Column, str]] = []
        unfilled = np.ones(len(block.lines), bool)
        for group in (group for group in groups if group.values):
            axes = [column for columns in group.axes.values() for column in columns]
            require_units([*axes, *group.values], block.head.line, context)
            liquid, deciding = self._selection.kept(block, group)
            unfilled &= liquid
            refuse_lookalikes(block, group, around)
            self._check_unheaded(block, group)
            if len(groups) == 1:
                refuse_lone_numbers(block, group, around)
            for column in group.values:
                for named, rows in properties_in(block, group, column, liquid, context):
                    place = Place(around, block, groups, group, named, rows)
                    if not place.valued.any():
                        continue
                    table = self._table(place, deciding)
                    if table and (meaning := other_meaning(place)):
                        doubts.append((named, meaning))
                    elif table:
                        count += 1
                        yield table
        for column, meaning in doubts:
            _report_doubt(column, meaning, block, context, is_all=not count)
        if not count and len(lines := np.setdiff1d(block.lines[unfilled], np.hstack([[], *context.skipped.values()]))):
            context.skip("no value", lines, "skipped: no value.")

    def _table(self, place: Place, deciding: list[int]) -> DescribedTable | None:
        """None if footnotes leave no value."""
        block = place.block
        group = place.group
        footnotes = self._around.footnotes
        marks = place.extras(place.column).marks
        axes = [column for columns in group.axes.values() for column in columns] if footnotes else []
        for marked in (marks, *(place.extras(column).marks for column in axes)):
            if marked and (excluded := footnotes.excluded(marked, block.lines, place.valued)).any():
                place.kept = place.kept & ~excluded
        if not place.valued.any():
            return None
        stated: dict[str, Remark] = self._stated_below | block.stated
        place.describe_measure(place.column, unless=[p + 1 for p in group.unless.get(place.column.position, [])])
        describe_composition(place)
        self._unread |= dict.fromkeys(place.unread)
        _check_bare_heat_capacity(place)
        describe_state(place)
        if marks and (piece := place.trial()):
            rows = block.lines.searchsorted(piece["line"])
            footnotes.check_state({mark: marked[rows] for mark, marked in marks.items()}, piece, (T, P))
        self._uncertainties.describe(place, stated.get("uncertainty"))
        describe_provenance(place)
        labels: dict[str, Any] = stated_provenance(stated, self._context)
        labels["temperature_scale"] = _scale(place) or ITS_90
        is_long = block.head.headers[place.column.position].quantity == VALUE and "property" in group.labels
        naming = [*([group.labels["property"].position] if is_long else []), *block.modifiers]
        if self._around.sheet.separator:
            labels["width"] = str(len(block.head.headers))
        rows_text = ranges_text(block.lines, self._data_lines, open_ended=True)
        return place.table(rows_text, **choice_of_rows(block, place.kept, naming, deciding), **labels)

    def _check_unheaded(self, block: RowsUnderHead, group: Group) -> None:
        """Numbers under no header may be a second series under a merged one."""
        for column in (column for column in group.unread if not column.header.text):
            numbers = self._around.written(block, column)
            if np.isnan(numbers).all():
                continue
            for left in (other for other in group.values if other.position == column.position - 1):
                beside = self._around.written(block, left)
                if (np.abs(numbers - beside) < _ALIKE * np.abs(beside)).any():
                    raise self._context.refusal(
                        block.head.line,
                        f"{column.shown} has no header, and its values are like those of {left.shown}. Give each "
                        "a header that says which is measured.",
                        choice_between(left, column),
                    )
            self._context.note(f"not read: {column.shown}, which has no header.")


def _no_table(scan: Scan, context: Context) -> Exception:
    if len(scan.unheaded) < 2:
        return context.refusal(None, "it holds no table of measurements.", kind=NoTable)
    return context.refusal(
        scan.unheaded[0],
        "these numbers have no header that names their columns. Put a line such as "
        "`T_K,p_MPa,speed_of_sound_m_s` above them, with the separator of the rows.",
        ['columns: {"1": <its name and unit>, "2": <its name and unit>}'],
        UnknownTable,
    )


def _report_doubt(column: Column, meaning: str, block: RowsUnderHead, context: Context, *, is_all: bool) -> None:
    name = SPOKEN[str(column.header.quantity)]
    cause = f"{column.shown} may not be the {name} of the sample in each row: it may be {meaning}."
    remedy = f"If it is the sample's own, call it `{name}`."
    if is_all:
        answers = f"<{IGNORED} or {name} ({unit_of(column).spoken})>"
        raise context.refusal(
            block.head.line,
            f"{cause} If so, remove the column. {remedy}",
            [f"columns: {{{yaml_text(column.key)}: {answers}}}"],
        )
    context.notices[:] = [text for text in context.notices if f"{column.shown} is taken as" not in text]
    context.note(f"not read: {cause} {remedy}")


def _scale(place: Place) -> str | None:
    header = place.group.axes[T][0].header if T in place.group.axes else place.column.header
    return stated_scale(Remark(place.block.head.line, header.scale or header.text), place.remarks, place.context)


def _varies(block: RowsUnderHead, column: Column) -> bool:
    return len({str(cell) for part in block.column(column.position) for cell in part[:1000]}) > 1


def _check_bare_heat_capacity(place: Place) -> None:
    """A bare `heat capacity` is cp, unless the text speaks of cv alone, or of that along the saturation line."""
    header = place.column.header
    if header.quantity != CP or header.configured or ISOBARIC.search(folded(plain(f"{header.text} {header.name}"))):
        return
    texts = [folded(plain(remark.text[:2000])) for remark in place.remarks]
    if any(map(ISOCHORIC.search, texts)) and not any(map(ISOBARIC.search, texts)):
        raise place.context.refusal(
            place.block.head.line,
            f"the text suggests that {place.column.shown} is cv, which is not read. If it is cp, head it `cp`.",
        )
    if any(C_SAT in named_in(text) for text in texts):
        raise place.context.refusal(
            place.block.head.line,
            f"the text suggests that {place.column.shown} is the heat capacity along the saturation line, which is "
            "not cp. If so, head it `c_sat`. If it is cp, head it `cp`.",
        )
