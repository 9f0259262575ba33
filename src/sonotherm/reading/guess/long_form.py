"""The property of a column that has no name of its own: a column of names gives it row by row, or a caption does."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from sonotherm.reading.context import Context, quoted
from sonotherm.reading.guess.block import Column, RowsUnderHead
from sonotherm.reading.guess.columns import Group
from sonotherm.reading.guess.head import with_configured_unit
from sonotherm.reading.guess.units import require_units
from sonotherm.reading.names import ANY_PROPERTY, PROPERTIES, SPOKEN
from sonotherm.reading.notation.headers import VALUE, Header, Match, parse_header, with_unit
from sonotherm.reading.notation.labels import read_label


def properties_in(
    block: RowsUnderHead, group: Group, column: Column, rows: np.ndarray, context: Context
) -> Iterator[tuple[Column, np.ndarray]]:
    """The column, named for each of our properties that it holds, and those of `rows` that hold it."""
    header = column.header
    if header.quantity != VALUE:
        yield column, rows
        return
    if "property" not in group.labels:
        yield _captioned(block, column, context), rows
        return
    names = block.texts(group.labels["property"].position)
    for code in np.flatnonzero(np.bincount(names.codes[rows])):
        chosen = rows & (names.codes == code)
        name = names.categories[code]
        line = int(block.lines[chosen.argmax()])
        named = _header(name, header.unit_text, line, context)
        if named.match == Match.LOOSE and read_label(named.name, context.subject).substances:
            named = Header(name)
        if named.quantity in PROPERTIES and not (named.match == Match.DOUBTFUL and named.unit_text):
            if named.match == Match.LOOSE:
                context.note(f"{quoted(name)} is taken as the {SPOKEN[str(named.quantity)]}.", block.lines[chosen])
            renamed = column._replace(header=replace(named, conditions=header.conditions + named.conditions))
            require_units([renamed], line, context)
            yield renamed, chosen
        else:
            notice = f"skipped: {quoted(name)} is no {ANY_PROPERTY}."
            context.skip("another property", block.lines[chosen], notice)


def _header(name: str, unit: str, line: int, context: Context) -> Header:
    header = replace(parse_header(context.setting_for("columns", name) or name), text=name)
    if configured := context.setting_for("units", name):
        return with_configured_unit(header, configured, context)
    if not unit:
        return header
    if header.unit is None:
        return with_unit(header, unit)
    if header.quantity in PROPERTIES and with_unit(Header("", VALUE), unit).unit != header.unit:
        raise context.refusal(
            line, f"the unit {quoted(unit)} contradicts the property {quoted(name)}. Correct one of them."
        )
    return header


def _captioned(block: RowsUnderHead, column: Column, context: Context) -> Column:
    header = column.header
    if any(parse_header(text).quantity in PROPERTIES for text in block.texts(0).categories[:5]):
        raise context.refusal(int(block.lines[0]), "the table runs across. Transpose it, to have a row for each point.")
    caption = parse_header(context.settings.values) if context.settings.values else block.caption
    unit = header.unit or (caption.unit if caption else None)
    if caption is None or caption.quantity not in PROPERTIES or unit is None or not unit.fits(caption.quantity):
        example = SPOKEN[str(caption.quantity)] if caption and caption.quantity in PROPERTIES else "<the property>"
        raise context.refusal(
            block.head.line,
            "nothing says which property these columns hold, and in what unit. Put a line such as "
            "`Speed of sound, m/s` above the table.",
            [f"values: {example} (<its unit>)"],
        )
    return column._replace(header=replace(header, quantity=caption.quantity, unit=unit, factor=caption.factor))
