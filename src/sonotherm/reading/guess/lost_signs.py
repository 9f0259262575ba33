"""Headers that an encoding has damaged: a `?` in place of a sign, or the letters of another code page."""

import re
from itertools import pairwise

from sonotherm.errors import InputError
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.formats.sheet import Row, Sheet, joined
from sonotherm.reading.guess.block import Head
from sonotherm.reading.notation.headers import IGNORED, UNCERTAINTY, Header, Match, parse_header
from sonotherm.reading.notation.numbers import is_number
from sonotherm.reading.notation.units import LOST_SIGN

_GARBLED = re.compile(
    # Signs that no header needs, but that are the letters of other code pages.
    "[\ufffd¡¢¤¥¦¨¬¯¶¸¼½¾¿ÞþŸƒˆ˜‹›ЂЃЉЊЌЋЏђѓљњќћџЈјЅѕҐ]"
    # Letters that stand where they do in no word.
    "|[a-z]œ[b-df-hj-np-tv-z]|[a-z][³¹][a-z]{4}|œæ|[а-яё][А-ЯЁ]{2}|[А-ЯЁ]{2}[а-яё][А-ЯЁ]|[а-яё]{2}[А-ЯЁ]"
    "|[а-яёА-ЯЁ]№|[a-z][‚„…‡][a-z]|(?<![a-z])ø[CF](?![a-z])|/[cdm]?m[üý](?![a-z])"
)
_DAMAGED_POWER = re.compile(rf"(?:[×·*x]|{LOST_SIGN.pattern})? ?10\^?-?{LOST_SIGN.pattern}+[\d¹²³]*")


def check_signs(head: Head, context: Context) -> None:
    """Refuse a header that is garbled or has lost part of a power of ten, and note each unit that was completed."""
    for header in head.headers:
        if header.configured or header.quantity == IGNORED:
            continue
        is_clear = header.quantity not in (None, UNCERTAINTY) and header.unit and header.match == Match.EXACT
        if context.assumed_encoding and not is_clear and _GARBLED.search(header.text):
            raise _garbled(header.text, head.line, context)
        without_power = _DAMAGED_POWER.sub("", header.text)
        if without_power != header.text and (header.quantity or parse_header(without_power).quantity):
            raise context.refusal(
                head.line, f"a sign of the power of ten in {quoted(header.text)} is lost. Write it as in `10^-3`."
            )
        if header.quantity and header.unit and LOST_SIGN.search(header.unit_text):
            context.note(
                f"a sign of the unit in {quoted(header.text)} is lost. It is read as {header.unit.spoken}, the only "
                "unit that fits.",
                [head.line] if head.line else (),
            )
    if context.assumed_encoding and not any(map(_confirms_the_encoding, head.headers)):
        context.note(f"not UTF-8; read as {context.assumed_encoding}. If names look wrong, set `encoding` for it.")


def refuse_garbled_table(sheet: Sheet, context: Context) -> None:
    """Refuse a sheet in which no table was found, if a garbled line stands right above a row of numbers."""
    rows = [row for row in sheet.rows if isinstance(row, Row)] if context.assumed_encoding else []
    for above, row in pairwise(rows):
        if sum(map(is_number, row.cells)) >= 2 and _GARBLED.search(text := joined(above.cells)):
            raise _garbled(text, above.line, context)


def _garbled(header: str, line: int | None, context: Context) -> InputError:
    return context.refusal(line, f"the header {quoted(header)} is garbled.", ["encoding: <its name, such as cp1250>"])


def _confirms_the_encoding(header: Header) -> bool:
    return bool(header.quantity and header.unit) and not header.text.isascii()
