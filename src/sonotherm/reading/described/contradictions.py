"""Refusing a description that says one thing where its file says another."""

import re
from dataclasses import dataclass, replace

import numpy as np

from sonotherm.config.tables import ABOVE, ABOVE_AS, DescribedColumn, DescribedTable, StatedUncertainty
from sonotherm.models.columns import P, T, is_atmospheric
from sonotherm.names import components_of
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.described.text import FileText, Stated, Stretch, value_columns
from sonotherm.reading.guess.block import Head, Remark, RowsUnderHead
from sonotherm.reading.guess.composition import SAME_FRACTION
from sonotherm.reading.guess.footnotes import is_footnote
from sonotherm.reading.guess.head import with_settings
from sonotherm.reading.guess.headings import updated_headings
from sonotherm.reading.guess.modifiers import by_modifiers
from sonotherm.reading.guess.share_meaning import component_in_text, is_named, refuse_other_meaning
from sonotherm.reading.guess.state import gauge_remark, in_our_unit, names_a_raised_pressure
from sonotherm.reading.liquids import component_named
from sonotherm.reading.names import ATMOSPHERIC, BASES, QUANTITIES, SATURATION, SPOKEN
from sonotherm.reading.notation.fractions import Share
from sonotherm.reading.notation.headers import UNCERTAINTY, VALUE, parse_header
from sonotherm.reading.notation.labels import Says, is_fault_mark, read_label
from sonotherm.reading.notation.numbers import is_number, readings
from sonotherm.reading.strict.table import selected
from sonotherm.reading.units import PERCENT, unit_named

# K and MPa.
_SAME_STATE = {T: 0.005, P: 0.0005}
_CORRECT_ONE = "Correct the one that is wrong"


@dataclass(frozen=True)
class Comparison:
    """One table of a description, and what the file says of one stretch of its rows."""

    table: DescribedTable
    stretch: Stretch
    text: FileText
    context: Context

    def refuse_contradictions(self, *, is_first: bool) -> None:
        """Raise `InputError` where the file's text contradicts the description of these rows.

        `is_first`: these are the table's first rows, so its author has seen the text above them.
        """
        for number, column in value_columns(self.table).items():
            at = self.table.at | column.at
            conditions = self.text.conditions(self.table, number, self.stretch)
            clear = {name: stated for name, stated in conditions.items() if not isinstance(stated, Remark)}
            for key in at.keys() & QUANTITIES.keys():
                self._check_state(key, at[key], clear.get(QUANTITIES[key]))
            self._check_shares_above(at, {name: stated for name, stated in clear.items() if name not in SPOKEN})
            self._check_caption(column)
        for column in self.table.columns.values():
            self._check_column(column)
        self._check_modifiers()
        self._check_uncertainty()
        self._check_labels()
        self._check_fault_marks()
        if not is_first:
            self._check_subheadings()

    def _check_state(self, key: str, given: str, stated: Stated | None) -> None:
        figure = given.partition(" ")[0]
        if given not in (SATURATION, ATMOSPHERIC) and readings(figure)[0] is None:
            return  # It points to the file, or the strict reader refuses it.
        axis = QUANTITIES[key]
        remedy = f"Write `{key}: {ABOVE}` under `at`, so that the file's own is read; or correct the file"
        remedy = remedy if stated else _CORRECT_ONE
        if not (stated := stated or self._stated_below(axis)):
            # `atmospheric` is what is assumed where nothing speaks against it.
            for remark in self.text.remarks if given == ATMOSPHERIC else ():
                if names_a_raised_pressure(remark.text):
                    remedy = "Write the pressure of these rows under `at`, as in `0.101325 MPa`"
                    raise self._refusal(remark.line, f"a pressure in {quoted(remark.text)}", given, remedy)
            return
        value = self.text.value_of(stated)
        is_same = _is_same_state(axis, given, value) if value else readings(figure)[0] in readings(stated[0].number)
        if not is_same:
            raise self._refusal(stated[1], f"the {key} {quoted(value or stated[0].number)}", given, remedy)

    def _stated_below(self, axis: str) -> Stated | None:
        """By a line under the last table. A marked footnote holds for some values only."""
        lines = [remark for remark in self.text.below if not is_footnote(remark.text)]
        heading = updated_headings({}, [(remark, None) for remark in lines], within_table=False).get(axis)
        if not (heading and heading.conditions) or self.text.has_rows_below(heading.remark.line or 0):
            return None
        return heading.conditions[0], heading.remark.line

    def _check_shares_above(self, at: dict[str, str], conditions: dict[str, Stated]) -> None:
        shares = {name: share for name in conditions if (share := parse_header(name).share) and share.basis}
        given = {key: readings(text)[0] or 0.0 for key, text in at.items() if key not in QUANTITIES and is_number(text)}
        for name, share in shares.items():
            stated = conditions[name]
            value = self.text.value_of(stated)
            if keys := [key for key, place in at.items() if place == ABOVE_AS + name]:
                self._check_meaning(name, share, keys[0].partition("_")[2], stated[1])
                continue
            alike = {key: fraction for key, fraction in given.items() if key.startswith(f"{share.basis}_")}
            key = f"{share.basis}_{self._component(name, share)}"
            if alike:
                is_same = abs(alike.get(key, 1 - sum(alike.values())) - float(value or "nan")) < SAME_FRACTION
            else:  # Only a symbol surely heads these rows. Words may give the purity of a component.
                is_same = not (given and len(shares) == 1 and re.fullmatch(r"[xwm]_?\d", name))
            if not is_same:
                remedy = f"Write `{key}: {ABOVE_AS}{name}` under `at`, if that is its component; or correct the file"
                copied = ", ".join(f"{key}: {at[key]}" for key in given)
                raise self._refusal(stated[1], f"{quoted(name)} as {value}, which is {key}", copied, remedy)

    def _component(self, name: str, share: Share) -> str | None:
        components = components_of(self.context.subject)
        if is_named(share):
            return component_named(str(share.component), components)
        by_number = {str(number): component for number, component in enumerate(components, 1)}
        return self._component_in_text(name, share) or by_number.get(str(share.component)) or self._only_component()

    def _only_component(self) -> str | None:
        """A share with no name and no number is of whichever component the description gives."""
        keys = [key for at in (self.table.at, *(c.at for c in self.table.columns.values())) for key in at]
        return next((key.partition("_")[2] for key in keys if key not in QUANTITIES), None)

    def _component_in_text(self, name: str, share: Share) -> str | None:
        components = components_of(self.context.subject)
        return component_in_text(name, share, self.text.remarks, int(self.stretch.rows.lines[0]), components)

    def _check_meaning(self, name: str, share: Share, component: str, line: int | None) -> None:
        refuse_other_meaning(name, share, self.text.remarks, self.context)
        if not is_named(share) and (stated := self._component_in_text(name, share)) not in (None, component):
            raise self._refusal(line, f"{quoted(name)} as the share of {stated}", component, _CORRECT_ONE)

    def _check_column(self, column: DescribedColumn) -> None:
        header = parse_header(column.header)
        line = self.stretch.header_line
        if header.share and BASES.get(header.share.basis) == column.holds:
            self._check_meaning(column.header, header.share, column.component, line)
        if column.holds == SPOKEN[P] and not column.unit.endswith(" gauge"):
            is_gauge = header.gauge or (header.unit and header.unit.gauge)
            if remark := Remark(line, column.header) if is_gauge else gauge_remark(column.header, self.text.remarks):
                remedy = f"Write `{column.unit} gauge` there; or, if it is absolute, `abs` in the header"
                raise self._refusal(remark.line, f"gauge pressures, by {quoted(remark.text)}", column.unit, remedy)

    def _check_caption(self, column: DescribedColumn) -> None:
        """Where the headers name only states, the title says what the values are."""
        caption, headers = self.stretch.caption, self.stretch.headers
        is_captioned = not column.header or is_number(column.header) or parse_header(column.header).quantity == VALUE
        if not (caption and caption.unit and is_captioned and headers) or self.table.only:
            return
        if any(header.quantity in SPOKEN and header.quantity not in (T, P) for header in headers):
            return
        name, unit = SPOKEN[str(caption.quantity)], replace(caption.unit, scale=1.0)
        if (name, unit) != (column.holds, unit_named(column.unit)):
            stated, given = f"in its title the {name} in {unit.spoken}", f"{column.holds} in {column.unit}"
            raise self._refusal(self.stretch.header_line, stated, given, _CORRECT_ONE)

    def _check_modifiers(self) -> None:
        """A column such as `uncertainty_type` must choose the rows, unless it says what the description says."""
        if not (self.stretch.headers and any(column.of for column in self.table.columns.values())):
            return
        block = RowsUnderHead(with_settings(Head(self.stretch.header_line, tuple(self.stretch.headers)), self.context))
        block.rows = self.stretch.rows.rows
        for variant in by_modifiers(block, self.context):
            if all(position + 1 in self.table.only for position in variant.modifiers):
                return
            for number, column in self.table.columns.items():
                header = variant.head.headers[number - 1 : number]
                if column.holds == UNCERTAINTY and header and header[0].coverage != column.k:
                    line = int(block.lines[np.argmax(variant.holds_for)])
                    raise self._refusal(line, f"k = {header[0].coverage:g}", f"k: {column.k:g}", _CORRECT_ONE)

    def _check_uncertainty(self) -> None:
        stated = self.text.uncertainty(self.table, self.stretch)
        for name, given in self.table.uncertainty.items():
            unit = next((column.unit for column in self.table.columns.values() if column.holds == name), "")
            if name in stated and _size(given, unit) != _size(stated[name], unit):
                raise self._refusal(
                    self.text.uncertainties.line_of(self.stretch.key_lines.get("uncertainty")),
                    f"the standard uncertainty {quoted(_spoken(stated[name]))} of the {name}",
                    _spoken(given),
                    "Remove `uncertainty` from the table, so that the file's own is read; or correct the file",
                )

    def _check_labels(self) -> None:
        for key, stated in self.text.labels(self.table, self.stretch).items():
            given = getattr(self.table, key)
            if given != DescribedTable.model_fields[key].default and given.casefold() != stated.casefold():
                line = self.stretch.key_lines[key].line if key in self.stretch.key_lines else self.stretch.header_line
                remedy = f"Remove `{key}` from the table. To overrule the file, put it beside `tables`"
                raise self._refusal(line, f"the {key} {quoted(stated)}", given, remedy)

    def _check_fault_marks(self) -> None:
        """A row that says `invalid`, in a column that the description does not speak of."""
        rows = self.stretch.rows
        for position in range(len(self.stretch.headers)):
            if position + 1 in (*self.table.columns, *self.table.only) or not rows.has_words(position):
                continue
            cells = rows.texts(position)
            marks = list(filter(is_fault_mark, cells.categories)) if len(cells.categories) > 1 else []
            if len(marked := np.flatnonzero(cells.isin(marks) & selected(rows, self.table))):
                stated = f"this row as {quoted(cells[marked[0]])}"
                remedy = (
                    f"Put the line under `without`, or list the texts of column {position + 1} to read under `only`"
                )
                raise self._refusal(int(rows.lines[marked[0]]), stated, f"rows: {self.table.rows}", remedy)

    def _check_subheadings(self) -> None:
        """A line such as `Literature values` among the rows ends the table."""
        for remark in self.stretch.text_above:
            label = read_label(remark.text, self.context.subject)
            is_reason = label.says == Says.CHECK or (label.bare and isinstance(label.says.value, str))
            if is_reason and not remark.comment:
                stated = f"the rows below {quoted(remark.text)} as {label.says.value}"
                remedy = "End `rows` above this line. If they are to be read, give them a table of their own"
                raise self._refusal(remark.line, stated, f"rows: {self.table.rows}", remedy)

    def _refusal(self, line: int | None, stated: str, given: str, remedy: str) -> Exception:
        return self.context.refusal(
            line, f"the file gives {stated}, but `tables` in the config has {quoted(given)}. {remedy}."
        )


def _is_same_state(axis: str, *texts: str) -> bool:
    one, other = map(in_our_unit, texts)
    if isinstance(one, str) or isinstance(other, str):
        return one == other
    return abs(one - other) <= _SAME_STATE[axis] or (axis == P and is_atmospheric(one) and is_atmospheric(other))


def _standard(stated: StatedUncertainty) -> float:
    return stated.value / (stated.k * stated.factor)


def _spoken(stated: StatedUncertainty) -> str:
    return f"{_standard(stated):g} {stated.unit}".strip()


def _size(stated: StatedUncertainty, unit_of_column: str) -> tuple[bool, float]:
    """Whether it is relative, and its standard uncertainty in our unit, to three digits."""
    unit = unit_named(stated.unit or unit_of_column)
    size = unit.convert(np.array(_standard(stated)), difference=True) if unit else _standard(stated)
    return bool(unit and unit.kind == PERCENT), float(f"{size:.3g}")
