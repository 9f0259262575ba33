"""Config that names the columns which were not understood. It is offered only where their units show what they are."""

import re
from collections.abc import Iterable

from sonotherm.models.columns import DENSITY, SOUND, P, T
from sonotherm.reading.context import yaml_text
from sonotherm.reading.names import SPOKEN
from sonotherm.reading.notation.headers import Header
from sonotherm.reading.notation.spelling import folded, pattern, plain
from sonotherm.reading.notation.vocabulary import DERIVED_SIGNS, NAMES, OTHER_QUANTITY, any_of

# The unit of cp is also that of cv and of entropy, so it shows nothing.
_TOLD_BY_UNIT = (T, P, SOUND, DENSITY)
_WITHIN_A_WORD = {
    DENSITY: pattern(any_of("density", whole=False)),
    SOUND: pattern(any_of("sound", "speed", whole=False) + r"|^[ucw]\W?\w$"),
}


def named_by_unit(headers: Iterable[Header]) -> list[str]:
    """A line of config for each quantity that the table lacks, and that one column alone can hold."""
    headers = list(headers)
    entries = []
    for quantity in _TOLD_BY_UNIT:
        fitting = [header for header in headers if may_hold(header, quantity)]
        if len(fitting) == 1 and not any(header.quantity == quantity for header in headers):
            header = fitting[0]
            unit = fitting[0].unit
            if (
                unit
                and unit.scale == header.factor == 1
                and unit.spoken != "g/liter"
                and not is_qualified(header, quantity)
            ):
                gauge = " gauge" if header.gauge and not unit.gauge else ""
                entries.append(f"{yaml_text(header.text)}: {yaml_text(f'{SPOKEN[quantity]} ({unit.spoken}{gauge})')}")
    return [f"columns: {{{', '.join(entries)}}}  # going by the units alone: check the names"] if entries else []


def is_qualified(header: Header, quantity: str) -> bool:
    """Tell whether a header has the quantity's name within a longer word.

    A name that holds the property's own and yet was not read, as `Dampfdichte` or `ρw`, is of something else.
    """
    return quantity in _WITHIN_A_WORD and bool(_WITHIN_A_WORD[quantity].search(header.name))


def may_hold(header: Header, quantity: str) -> bool:
    """Whether a column that is not read has the quantity's unit, and no name that we know for something else."""
    if header.quantity or header.label or header.phase or not header.unit or header.unit.kind != quantity:
        return False
    name = folded(plain(header.name))
    if DERIVED_SIGNS.search(name) or OTHER_QUANTITY.search(name):
        return False
    if any(names.search(name) for other, names in NAMES.items() if other != quantity):
        return False
    # `B/MPa` and `Tb/K` are symbols of their own.
    return quantity not in (T, P) or not re.fullmatch(r"[a-zα-ω][_ ]?[a-z\d]?|.*/.*", name)
