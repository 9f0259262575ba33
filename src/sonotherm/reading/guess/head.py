"""Finding the header among the lines above the data, and joining it with the rows that belong to it."""

import re
from collections.abc import Sequence
from dataclasses import replace

from sonotherm.models.columns import P, T
from sonotherm.reading.context import Context, quoted, yaml_text
from sonotherm.reading.formats.aligned import header_cells
from sonotherm.reading.formats.sheet import Row, cell_text
from sonotherm.reading.guess.block import Head
from sonotherm.reading.names import PROPERTIES, SPOKEN
from sonotherm.reading.notation.conditions import COMPOSITION, Condition, axis_unit, is_heading
from sonotherm.reading.notation.headers import (
    UNCERTAINTY,
    VALUE,
    VAPOUR_PRESSURE,
    Header,
    Match,
    parse_header,
    with_unit,
)
from sonotherm.reading.notation.numbers import Cell, is_missing, is_number
from sonotherm.reading.notation.statements import KEYS, key_and_value
from sonotherm.reading.notation.units import number_and_unit, parse_unit
from sonotherm.reading.units import family

AXES = (T, P)
MEASURED = (*PROPERTIES, VALUE)
_OTHER_AXIS = {T: P, P: T, COMPOSITION: T}
_CORNER = re.compile(r"\\+|\||(?<=\s)/(?=\s)")


def headers_in(row: Row, context: Context) -> list[Header]:
    """The row's cells read as headers. A number above a column becomes the state of that column."""
    cells = row.cells
    if row.comment and (key_and_value(row.text) or ("",))[0] in KEYS:
        return []
    if len(filled := [cell for cell in cells if cell != ""]) == 1:  # typed with spaces, above rows with tabs
        words = header_cells(cell_text(filled[0])[:500])
        if len(words) > 1 and (row.comment or all(parse_header(str(word)).unit for word in words)):
            cells = words
    renamed = context.settings.columns
    headers = [replace(parse_header(renamed.get(text, text)), text=text) for text in map(cell_text, cells)]
    return _with_numbered_columns(cells, headers)


def is_full_header(headers: Sequence[Header]) -> bool:
    """Whether the headers name both a state and something measured."""
    axes = {header.quantity for header in headers if header.quantity in (*AXES, COMPOSITION, VAPOUR_PRESSURE)}
    for header in headers:
        stated = {condition.quantity for condition in header.conditions}
        if header.quantity in PROPERTIES and (axes or stated) and sum(h.text != "" for h in headers) > 1:
            return True
        if header.quantity == VALUE and axes and (not stated or stated - axes):
            return True
    return False


def is_partial_header(headers: Sequence[Header]) -> bool:
    """Tell whether a row may be a header, though it need not name both a state and a property."""
    texts = [header.text for header in headers if header.text]
    named = any(h.quantity in (*AXES, *PROPERTIES) or (h.share and h.share.component == "1") for h in headers)
    named = named or sum(bool(header.unit and header.name) for header in headers) > 1  # in a language that we lack
    return named and len(texts) > 1 and not any(is_number(text) or is_heading(text) for text in texts)


def is_unit_row(row: Row) -> bool:
    """Tell whether a row holds units, and neither the name of a state or property nor a heading."""
    texts = [cell_text(cell) for cell in row.cells if not is_missing(cell)]
    units = sum(bool(parse_unit(text)) for text in texts)
    named = any(parse_header(text).quantity in (*AXES, *PROPERTIES) and not parse_unit(text) for text in texts)
    return not named and units >= min(2, len(texts)) > 0 and not any(map(is_heading, texts))


def with_unit_row(head: Head, row: Row, context: Context) -> Head:
    """Return `head` with the units that stand in `row`. A unit that contradicts its header is refused."""
    headers = list(head.headers)
    for index, (header, cell) in enumerate(zip(head.headers, row.cells, strict=False)):
        text = cell_text(cell)
        if is_missing(cell) or text.strip("[]()-1") == "" or parse_unit(text) == header.unit is not None:
            continue
        if not header.unit:
            headers[index] = with_unit(header, text)
        elif header.quantity and not {header.text, str(index + 1)} & context.settings.units.keys():
            raise context.refusal(
                row.line,
                f"the unit {quoted(text)} contradicts the header {quoted(header.text)}. Correct one of them.",
                [f"units: {{{yaml_text(header.text or str(index + 1))}: <the right one>}}"],
            )
    return head._replace(headers=tuple(headers))


def with_units_of_cells(head: Head, row: Row) -> Head:
    """A column with no unit takes that of its first cell, as in `20 MPa` or `0.1 %`."""
    headers = list(head.headers)
    for index, (header, cell) in enumerate(zip(head.headers, row.cells, strict=False)):
        if header.quantity in (*AXES, *PROPERTIES, UNCERTAINTY, None) and not (header.unit or header.unit_text):
            _, unit_text = number_and_unit(cell_text(cell))
            headers[index] = replace(with_unit(header, unit_text), in_cells=True) if unit_text else header
    return head._replace(headers=tuple(headers))


def with_split_units_joined(head: Head, width: int) -> Head:
    """`T, K,p, MPa` in a comma-separated file is two headers, if that is how wide the data are."""
    headers: list[Header] = []
    for header in head.headers:
        if headers and headers[-1].quantity and not headers[-1].unit and parse_unit(header.text):
            headers[-1] = parse_header(f"{headers[-1].text}, {header.text}")
        else:
            headers.append(header)
    return head._replace(headers=tuple(headers)) if len(headers) == width else head


def under_spanning_header(head: Head, row: Row) -> list[Header] | None:
    """The headers, if `row` numbers the columns that one header spans: `293  313` under `T/K`."""
    named = [index for index, header in enumerate(head.headers) if header.text]
    filled = [index for index, cell in enumerate(row.cells) if cell != ""]
    if len(named) != 2 or len(filled) < 2 or named[0] >= filled[0] or named[1] < filled[0]:
        return None
    cells = [head.headers[index].text if index == named[0] else cell for index, cell in enumerate(row.cells)]
    headers = _with_numbered_columns(cells, [parse_header(cell_text(cell)) for cell in cells])
    return headers if all(headers[index].quantity == VALUE for index in filled) else None


def with_axis_unit(head: Head, texts: Sequence[str]) -> Head:
    """Gives the numbers above the columns the unit that the nearest of `texts` states, as in `at T/K`."""

    def completed(condition: Condition) -> Condition:
        if condition.unit or condition.quantity not in AXES:
            return condition
        units = (axis_unit(text, condition.quantity) for text in reversed(texts))
        return replace(condition, unit=next(filter(None, units), None))

    headers = (replace(h, conditions=tuple(map(completed, h.conditions))) for h in head.headers)
    return head._replace(headers=tuple(headers))


def with_settings(head: Head, context: Context) -> Head:
    """Return `head` with the meanings and units that `columns` and `units` in the config give to its columns."""
    headers = []
    for index, header in enumerate(head.headers):
        if name := context.setting_for("columns", str(index + 1), header.text):
            header = replace(parse_header(name), text=header.text)
            if not context.setting_for("units", str(index + 1), header.text):
                _compare_units(header, name, head.line, context)
            if header.quantity is None:
                raise context.refusal(
                    None,
                    f"the config calls a column {quoted(name)}, which names nothing that is read. "
                    "Use a name such as `p_MPa` or `density_kg_m3`, or `ignore`.",
                )
        if unit := context.setting_for("units", str(index + 1), header.text):
            header = with_configured_unit(header, unit, context)
        headers.append(header)
    return head._replace(headers=tuple(headers))


def _compare_units(renamed: Header, name: str, line: int | None, context: Context) -> None:
    """`Druck [bar]: p_MPa` in the config renames the column, and changes its unit unawares."""
    written = parse_header(renamed.text)
    if (
        written.name
        and written.unit
        and renamed.unit
        and written.unit.scaled(1 / written.factor) != renamed.unit.scaled(1 / renamed.factor)
    ):
        text = (
            f"the config reads {quoted(renamed.text)} as {quoted(name)}, in {renamed.unit.spoken}, but the header "
            f"says {written.unit.spoken}. Unless the header is wrong, correct the entry under `columns`."
        )
        if family(written.unit.kind) != family(renamed.unit.kind):
            raise context.refusal(line, f"{text} If it is, give the unit under `units` too.")
        context.note(text)


def with_configured_unit(header: Header, text: str, context: Context) -> Header:
    """Return `header` with the unit `text` from the config.

    An unknown unit, or a column that is not read, is refused.
    """
    if not (unit := parse_unit(text)):
        raise context.refusal(
            None, f"the config gives the unit {quoted(text)}, which is not known. See docs/input-files.md."
        )
    if header.quantity is None or header.share:
        header = with_unit(header, text)
    if header.quantity is None:
        raise context.refusal(
            None,
            f"the config gives a unit to {quoted(header.text)}, which is not read. Name it under `columns`.",
        )
    return replace(header, unit=unit, unit_text=text, gauge=False, factor=1.0, match=Match.EXACT, configured=True)


def _with_numbered_columns(cells: Sequence[Cell], headers: list[Header]) -> list[Header]:
    filled = [index for index, cell in enumerate(cells) if cell != ""]
    if len(filled) < 3 or is_number(cells[filled[0]]):
        return headers
    first, *others = filled
    down, across = _corner(cell_text(cells[first]))
    if down.quantity not in _OTHER_AXIS or not all(is_number(cells[i]) or is_heading(str(cells[i])) for i in others):
        return headers
    axis = _OTHER_AXIS[down.quantity]
    if across and across.quantity in _OTHER_AXIS:
        axis = across.quantity
    elif across and across.quantity not in PROPERTIES:
        axis = COMPOSITION  # or anything else that is not the state; it is refused by this name
    name = across.text if across and axis == COMPOSITION else SPOKEN[axis]
    unit = across.unit if across and across.quantity == axis else None
    headers[first] = replace(down, text=headers[first].text) if across else headers[first]
    for index in others:
        if is_number(cells[index]):
            text = cell_text(cells[index])
            headers[index] = Header(text, VALUE, conditions=(Condition(axis, name, text, unit),))
    return headers


def _corner(text: str) -> tuple[Header, Header | None]:
    """What runs down and what across, in `p/MPa \\ T/K`. In `T / K`, the slash only precedes the unit."""
    for sign in _CORNER.finditer(text):
        down, across = (parse_header(part.strip()) for part in (text[: sign.start()], text[sign.end() :]))
        if across.name or across.share:
            return down, across
    return parse_header(text), None
