"""Filling a description in with what the file states, and refusing one that the file contradicts."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from sonotherm.columns import P, T, is_atmospheric
from sonotherm.config.tables import ABOVE, DescribedColumn, DescribedTable, StatedUncertainty
from sonotherm.measurements.context import Context, quoted
from sonotherm.measurements.described.text import FileText, Stated, Stretch, value_columns
from sonotherm.measurements.formats.sheet import Sheet
from sonotherm.measurements.guess.block import Remark
from sonotherm.measurements.guess.compact import ranges_text
from sonotherm.measurements.guess.composition import is_among
from sonotherm.measurements.guess.state import in_our_unit
from sonotherm.measurements.names import ATMOSPHERIC, QUANTITIES, SATURATION, SPOKEN
from sonotherm.measurements.notation.headers import VALUE, parse_header
from sonotherm.measurements.notation.numbers import is_number, readings
from sonotherm.measurements.strict.cells import NumberReader
from sonotherm.measurements.strict.rows import Rows, may_be_data
from sonotherm.measurements.units import PERCENT, unit_named

Conditions = dict[str, Stated | Remark]
# A composition is found by what the file calls it: `above as x1`.
AS = f"{ABOVE} as "
# K and MPa.
_SAME_STATE = {T: 0.005, P: 0.0005}


class Completion:
    """The tables that a description means in one sheet."""

    def __init__(self, sheet: Sheet, tables: Sequence[DescribedTable], context: Context) -> None:
        self.text = FileText(sheet, tables, context)
        self._tables = tables
        self._context = context
        data = Rows(self.text.data)
        self._lines = Rows(may_be_data(sheet)).lines
        positions = {number - 1 for table in tables for number in value_columns(table)}
        self._numbers = NumberReader([(data, position) for position in positions], sheet.separator, context)

    def tables(self) -> list[DescribedTable]:
        """One for each table and each change of what is stated about its rows, with every condition as a value."""
        completed = []
        for table in self._tables:
            parts: list[tuple[DescribedTable, list[np.ndarray]]] = []
            for stretch in self.text.stretches(table):
                filled = self.filled_in(table, stretch)
                if not parts or parts[-1][0] != filled:
                    parts.append((filled, []))
                parts[-1][1].append(stretch.rows.lines)
            completed += [self._with_rows(filled, np.concatenate(lines)) for filled, lines in parts] or [table]
        self.text.uncertainties.note_unused()
        return completed

    def filled_in(self, table: DescribedTable, stretch: Stretch) -> DescribedTable:
        """The table, for these of its rows."""
        columns = dict(table.columns)
        for number, column in value_columns(table).items():
            self._check_caption(column, table, stretch)
            at = self._at(table.at | column.at, self.text.conditions(table, number, stretch), stretch)
            columns[number] = column.model_copy(update={"at": at})
        update: dict[str, Any] = {"columns": columns, "at": {}, "uncertainty": self._uncertainty(table, stretch)}
        for key, stated in self.text.labels(table, stretch).items():
            given = getattr(table, key)
            if given != DescribedTable.model_fields[key].default and given.casefold() != stated.casefold():
                line = stretch.key_lines[key].line if key in stretch.key_lines else stretch.header_line
                remedy = f"Remove `{key}` from the table. To overrule the file, put it beside `tables`"
                raise self._contradiction(line, f"the {key} {quoted(stated)}", given, remedy)
            update[key] = stated
        return table.model_copy(update=update)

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

    def _with_rows(self, table: DescribedTable, lines: np.ndarray) -> DescribedTable:
        return table.model_copy(update={"rows": ranges_text(lines, self._lines, open_ended=True)})

    def _at(self, given: dict[str, str], conditions: Conditions, stretch: Stretch) -> dict[str, str]:
        at = dict(given)
        for key, text in given.items():
            if text == ABOVE or text.startswith(AS):
                at[key] = self._from_above(key, conditions.get(QUANTITIES.get(key, text.removeprefix(AS))), stretch)
            elif key in QUANTITIES and (stated := _clear(conditions.get(QUANTITIES[key]))):
                self._check_state(key, text, stated)
        self._check_composition(given, at, conditions)
        return at

    def _from_above(self, key: str, stated: Stated | Remark | None, stretch: Stretch) -> str:
        if (clear := _clear(stated)) and (value := self.value_of(clear)):
            return value
        line = stated.line if isinstance(stated, Remark) else clear[1] if clear else int(stretch.rows.lines[0])
        raise self._context.refusal(
            line,
            f"the config takes {quoted(key)} from the text above these rows, where it is "
            f"{'not clear' if stated else 'not stated'}. Put a heading such as `T = 303.15 K`, `p = 20 MPa` or "
            f"`x1 = 0.25` above them, or correct `at` in the config. A composition needs its name, as in `{AS}x1`.",
        )

    def _check_state(self, key: str, given: str, stated: Stated) -> None:
        figure = given.partition(" ")[0]
        if given not in (SATURATION, ATMOSPHERIC) and readings(figure)[0] is None:
            return  # The strict reader refuses it.
        if (value := self.value_of(stated)) is None:
            value = stated[0].number
            agree = readings(figure)[0] in readings(value)
        else:
            agree = _is_same_state(QUANTITIES[key], in_our_unit(given), in_our_unit(value))
        if not agree:
            remedy = f"Write `{key}: {ABOVE}` under `at`, so that the file's own is read; or correct the file"
            raise self._contradiction(stated[1], f"the {key} {quoted(value)}", given, remedy)

    def _check_composition(self, given: dict[str, str], at: dict[str, str], conditions: Conditions) -> None:
        for name, stated in conditions.items():
            share = parse_header(name).share if name not in SPOKEN else None
            if not (share and share.basis and (clear := _clear(stated))) or AS + name in given.values():
                continue
            keys = [key for key in at if key.startswith(f"{share.basis}_") and is_number(at[key])]
            fractions = [readings(at[key])[0] or 0.0 for key in keys]
            if keys and not is_among(float(value := self.value_of(clear) or "nan"), fractions):
                remedy = f"Write `{keys[0]}: {AS}{name}` under `at`, if that is its component; or correct the file"
                raise self._contradiction(clear[1], f"{quoted(name)} as {value}", at[keys[0]], remedy)

    def _check_caption(self, column: DescribedColumn, table: DescribedTable, stretch: Stretch) -> None:
        """Where the headers name only states, the title says what the values are."""
        caption = stretch.caption
        is_captioned = not column.header or is_number(column.header) or parse_header(column.header).quantity == VALUE
        if not (caption and caption.unit and is_captioned and stretch.headers) or table.only:
            return
        if any(header.quantity in SPOKEN and header.quantity not in (T, P) for header in stretch.headers):
            return
        stated = SPOKEN[str(caption.quantity)], replace(caption.unit, scale=1.0)
        if stated != (column.holds, unit_named(column.unit)):
            title = f"in its title the {stated[0]} in {stated[1].spoken}"
            given = f"{column.holds} in {column.unit}"
            raise self._contradiction(stretch.header_line, title, given, "Correct the one that is wrong")

    def _uncertainty(self, table: DescribedTable, stretch: Stretch) -> dict[Any, StatedUncertainty]:
        stated = self.text.uncertainty(table, stretch)
        for name, given in table.uncertainty.items():
            unit = next((column.unit for column in table.columns.values() if column.holds == name), "")
            if name in stated and not _is_same_uncertainty(given, stated[name], unit):
                raise self._contradiction(
                    self.text.uncertainties.line_of(stretch.key_lines.get("uncertainty")) or stretch.header_line,
                    f"the standard uncertainty {quoted(_spoken(stated[name]))} of the {name}",
                    _spoken(given),
                    "Remove `uncertainty` from the table, so that the file's own is read; or correct the file",
                )
        return {**stated, **table.uncertainty}

    def _contradiction(self, line: int | None, stated: str, given: str, remedy: str) -> Exception:
        return self._context.refusal(
            line, f"the file gives {stated}, but `tables` in the config has {quoted(given)}. {remedy}."
        )


def _clear(stated: Stated | Remark | None) -> Stated | None:
    return None if isinstance(stated, Remark) else stated


def _is_same_state(axis: str, one: float | str, other: float | str) -> bool:
    if isinstance(one, str) or isinstance(other, str):
        return one == other
    return abs(one - other) <= _SAME_STATE[axis] or (axis == P and is_atmospheric(one) and is_atmospheric(other))


def _standard(stated: StatedUncertainty) -> float:
    return stated.value / (stated.k * stated.factor)


def _spoken(stated: StatedUncertainty) -> str:
    return f"{_standard(stated):g} {stated.unit}".strip()


def _is_same_uncertainty(one: StatedUncertainty, other: StatedUncertainty, unit_of_column: str) -> bool:
    sizes = []
    for stated in (one, other):
        unit = unit_named(stated.unit or unit_of_column)
        size = unit.convert(np.array(_standard(stated)), difference=True) if unit else _standard(stated)
        sizes.append((bool(unit and unit.kind == PERCENT), float(f"{size:.3g}")))
    return sizes[0] == sizes[1]
