"""Numbers as people type them."""

import re
from collections.abc import Iterable
from decimal import Decimal
from functools import lru_cache

from sonotherm.reading.notation.spelling import folded, plain

Cell = str | float


class Formatted(float):
    """A spreadsheet's number, with the decimals that its format shows."""

    decimals: int


# A number within other text. `readings` decides whether its separators make sense.
NUMBER = r"[+-]?(?:\d+(?:[ .,']\d{3}(?!\d))*(?:[.,]\d+)?|[.,]\d+)(?:[eE][+-]?\d+| ?[·x*] ?10\^[+-]?\d+)?"

MISSING = frozenset(
    {"", "-", "--", "---", "–", "—", "−", "...", "…", ".", "?", "*"}
    | {"na", "n/a", "n.a.", "nan", "nd", "n.d.", "null", "none", "<na>", "н/д", "нет"}
    | {
        "undefined",
        "n.m.",
        "not measured",
        "no data",
        "k.a.",
        "n.b.",
        "b.d.",
        "s/d",
        "----",
        "-----",
        "/",
        "无",
        "なし",
    }
)
SPREADSHEET_ERROR = re.compile(r"#(N/A|Н/Д|NV|[A-ZА-Я/0]+[!?])")

_SIMPLE = re.compile(r"-?[0-9]+(?:([.,])(?:[0-9]{1,2}|[0-9]{4,}))?")
_EXPONENT = re.compile(r"(?:[eEdD]| ?[·x*] ?10\^)([+-]?[0-9]+)$")


def _grammar(mark: str, group: str) -> re.Pattern[str]:
    whole = rf"[1-9][0-9]{{0,2}}(?:[{group} '][0-9]{{3}})+|[0-9]+"
    fraction = r"(?:[0-9]{3} )+[0-9]{1,3}|[0-9]+"
    bare_mark = "?" if mark == "." else ""
    return re.compile(rf"[+-]?(?:(?:{whole})(?:[{mark}](?:{fraction}){bare_mark})?|[{mark}][0-9]+)")


_WITH_POINT, _WITH_COMMA = _grammar(".", ","), _grammar(",", ".")


@lru_cache(maxsize=16384)
def readings(text: str) -> tuple[float | None, float | None]:
    """The value with a decimal point, and with a decimal comma. `1,234` has both, and they differ."""
    if simple := _SIMPLE.fullmatch(text):
        value = float(text.replace(",", "."))
        return (None if simple[1] == "," else value, None if simple[1] == "." else value)
    if len(text) > 60:
        return None, None
    text = plain(text).removeprefix("'")
    power = ""
    if exponent := _EXPONENT.search(text):
        text = text[: exponent.start()]
        power = f"e{exponent[1]}"
    point = comma = None
    if _WITH_POINT.fullmatch(text) and not (power and "," in text):
        point = float(re.sub("[, ']", "", text) + power)
    if _WITH_COMMA.fullmatch(text) and not (power and "." in text):
        comma = float(re.sub("[. ']", "", text).replace(",", ".") + power)
    return point, comma


def decimals_of(cell: Cell, value: float) -> int:
    """The place of the last digit written, of a cell that was read as `value`. Trailing zeros count.

    >>> decimals_of("1307,50", 1307.5), decimals_of("1,307", 1307.0), decimals_of("1.3075E3", 1307.5)
    (2, 0, 1)
    """
    if not isinstance(cell, str):
        needed = -int(Decimal(f"{cell:.15g}").as_tuple().exponent)
        return max(needed, cell.decimals if isinstance(cell, Formatted) else 0)
    text = plain(cell)
    power = 0
    if exponent := _EXPONENT.search(text):
        text = text[: exponent.start()]
        power = int(exponent[1])
    _, mark, fraction = text.rpartition("." if readings(cell)[0] == value else ",")
    return (sum(map(str.isdecimal, fraction)) if mark else 0) - power


@lru_cache(maxsize=16384)
def is_number(cell: Cell) -> bool:
    """Tell whether a cell is a number, with a decimal point or a decimal comma."""
    return not isinstance(cell, str) or (cell != "" and readings(cell) != (None, None))


@lru_cache(maxsize=16384)
def is_missing(cell: Cell) -> bool:
    """Tell whether a cell stands for a missing value, or holds a spreadsheet's error code."""
    return isinstance(cell, str) and (cell.lower() in MISSING or bool(SPREADSHEET_ERROR.fullmatch(cell)))


def looks_numeric(cell: Cell) -> bool:
    """Tell whether a cell is a number, or was meant for one: `1O94.8` must be refused, not passed over as a remark."""
    if not isinstance(cell, str) or _SIMPLE.fullmatch(cell):
        return True
    digits = sum(map(str.isdecimal, cell))
    if not digits or "=" in cell:
        return False
    letters = sum(map(str.isalpha, folded(cell)))
    return digits >= letters if cell[0].isalpha() else digits + 2 >= letters


def decimal_marks(cells: Iterable[Cell]) -> set[str]:
    """The decimal marks of those cells that can be read in one way only."""
    marks = set()
    for cell in cells:
        if isinstance(cell, str) and cell:
            point, comma = readings(cell)
            if (point is None) != (comma is None):
                marks.add("." if comma is None else ",")
    return marks
