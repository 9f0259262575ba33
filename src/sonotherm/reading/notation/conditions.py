"""A temperature, pressure or composition stated in words: `p = 20 MPa`, `T/K = 303.15`, `at 25 °C`."""

import re
from dataclasses import dataclass
from functools import lru_cache

from sonotherm.models.columns import P, T
from sonotherm.models.properties import column_in_sets
from sonotherm.reading.names import ATMOSPHERIC, SATURATION, SPOKEN
from sonotherm.reading.notation import vocabulary
from sonotherm.reading.notation.fractions import PER_KILOGRAM
from sonotherm.reading.notation.numbers import NUMBER
from sonotherm.reading.notation.spelling import folded, pattern, plain
from sonotherm.reading.notation.units import leading_unit, parse_unit
from sonotherm.reading.notation.vocabulary import GAUGE, any_of
from sonotherm.reading.units import Unit

COMPOSITION = "composition"

_NUMBER = re.compile(rf"(?:(?<![\w.^-])|(?<=_)|(?<=\b[tp])){NUMBER}")
_SUBSCRIPT = re.compile(r"\b[tp]_?(\d|68|90)$")
_NAMED = pattern(
    rf"(?<!\w)(?<!\w\()(?:(?P<T>t|{any_of('temperature')}|isotherm[ae]?|изотерма)|p|{any_of('pressure')}|isobar[ae]?"
    r"|изобара)(?:[ _/,(\[]+(?P<unit>[^=:]{1,16}?))?? ?(?P<sign>[=:]?) ?(?:of )?\(?$"
)
_AXIS_NAME = pattern(rf"\b(?:(?P<T>t|{any_of('temperature')})|p|{any_of('pressure')})(?: in)?[ _/,(\[]+")
_COMPOSITION = pattern(
    r"(?<!\w)((?:100 ?)?(?:[xw]_?\d|x|x[_ ][^\s=]+|x ?\([^=]+\)|(?P<letter>[wmb](?:_?\d|_[^\s=]+| ?\([^=]+\))?))"
    rf"(?: ?/ ?[^=]{{1,16}}?)?|{any_of('mole fraction', 'mass fraction', 'molality')}[^=:]{{0,40}}?) ?[=:] ?$"
)
_SHARE_UNIT = pattern(rf" ?(?:(?P<named>{any_of('mole fraction', 'mass fraction', whole=False)}|{PER_KILOGRAM})|%)")
_INTRODUCED = pattern(r"(\b(at|при|bei|a|przy)|@) ?\(?$")
_JOINED = pattern(r"[ ,;]*(and|и)? ?")
_NOT_THE_STATE = pattern(
    r"calibrat|\b(room|critical|boiling|melting|vapou?r|max\w*|min|minimum|range|step|up to|above|below)\b"
    r"|[<>≤≥]|калибр|градуир|комнатн|критич|\bдо \d"
)
_NOT_ONLY_SATURATED = pattern(r"\b(compressed|subcooled|(high|elevated) pressures?|reported|earlier|compared|from)\b")
_TOLERANCE = re.compile(rf" ?(?:±|\+/-) ?{NUMBER}(?=\)| ?\w)")
_STATED_UNCERTAINTY = re.compile(rf"\bu\w{{0,4}} ?\([^()]{{1,20}}\)[^=]{{0,12}}= ?{NUMBER}")


@dataclass(frozen=True)
class Condition:
    """`firm` is false for a figure that the text mentions without saying that it is the state of the rows."""

    quantity: str
    name: str
    number: str
    unit: Unit | None
    firm: bool = True


@lru_cache(maxsize=4096)
def find_conditions(text: str) -> tuple[tuple[Condition, ...], str]:
    """The conditions in `text`, and the text that is left without them."""
    text = _TOLERANCE.sub("", plain(text[:2000]))
    lower = _STATED_UNCERTAINTY.sub(lambda match: "u" * len(match[0]), folded(text))
    doubtful = bool(_NOT_THE_STATE.search(lower))
    conditions: list[Condition] = []
    rest, position = "", 0
    for number in _NUMBER.finditer(lower):
        if number.start() < position or _SUBSCRIPT.search(lower[: number.end()][-8:]):
            continue
        if number[0] == "1" and lower[number.end() :].startswith("/"):  # the unit 1/K
            continue
        before = lower[position : number.start()]
        unit, length = leading_unit(lower[number.end() :])
        if unit is None or unit.kind not in (T, P):
            unit, length = None, 0
        if composition := _composition(text, lower, position, number):
            condition, start, length = composition
        elif named := _named(before, number[0], unit, firm=not doubtful):
            condition, start = named
        elif unit:
            alone = not re.search(r"\w", lower[:position] * (not conditions) + before + lower[number.end() + length :])
            follows = bool(conditions and conditions[-1].firm and _JOINED.fullmatch(before))
            leads = not before and not conditions
            firm = (alone or follows or leads or bool(_INTRODUCED.search(before))) and not doubtful
            condition = Condition(unit.kind, SPOKEN[unit.kind], number[0], unit, firm)
            start = len(before)
        else:
            continue
        conditions.append(_as_gauge(condition) if GAUGE.search(before) else condition)
        rest += text[position : position + start] + " "
        position = number.end() + length
    rest += text[position:]
    if not any(condition.quantity == P for condition in conditions):
        atmospheric = vocabulary.ATMOSPHERIC_WORDS.search(lower)
        if saturated := vocabulary.AT_SATURATION.search(folded(rest)):
            others = lower.replace(saturated[0], "")
            firm = not (atmospheric or _NOT_THE_STATE.search(others) or _NOT_ONLY_SATURATED.search(others))
            conditions.append(Condition(P, "pressure", SATURATION, parse_unit("MPa"), firm))
            # In `heat capacity at saturation`, the words are also part of the property's name.
            if all(column_in_sets(name) == name for name in vocabulary.named_in(folded(rest))):
                rest = rest[: saturated.start()] + rest[saturated.end() :]
        elif atmospheric:
            conditions.append(Condition(P, ATMOSPHERIC, "0.101325", parse_unit("MPa"), not doubtful))
    return tuple(conditions), rest.strip()


def is_heading(text: str) -> bool:
    """Whether `text` states conditions and nothing else."""
    conditions, rest = find_conditions(text)
    return bool(conditions) and not re.search(r"\w\w", re.sub(r"\b(at|and)\b", "", rest.lower()))


def axis_unit(text: str, quantity: str) -> Unit | None:
    """The unit in `at T/K` or `Pressure (bar)`."""
    lower = folded(plain(text[:500]))
    for name in _AXIS_NAME.finditer(lower):
        unit, _ = leading_unit(lower[name.end() :])
        if unit and unit.kind == quantity == (T if name["T"] else P):
            return unit
    return None


def _composition(text: str, lower: str, position: int, number: re.Match[str]) -> tuple[Condition, int, int] | None:
    """`x1 = 0.25`, `m = 1 mol/kg` or `20 wt % ethanol`, named as a column of it would be; and its extent."""
    unit = _SHARE_UNIT.match(lower, number.end())
    end = unit.end() if unit else number.end()
    if named := _COMPOSITION.search(lower[position : number.start()]):
        name = text[position + named.start(1) : position + named.end(1)]
        # Without a unit, `w = 1300` is a sound speed and `m = 2` anything.
        is_fraction = name[0] in "wW" and re.fullmatch(r"0|[01][.,]\d+|1", number[0])
        if named["letter"] and not (is_fraction or "/" in name or (unit and (unit["named"] or name[0] in "wW"))):
            return None
        name = "w1" if name in ("w", "W") and not unit else name + text[number.end() : end]
        return Condition(COMPOSITION, name, number[0], None), named.start(), end - number.end()
    if unit and unit["named"] and number.start() == 0:
        end += len(re.split(r"[;(]|, | at |\b[tp] ?=", lower[end:])[0])
        return Condition(COMPOSITION, text[number.end() : end].strip(), number[0], None), 0, end - number.end()
    return None


def _named(before: str, number: str, unit: Unit | None, *, firm: bool) -> tuple[Condition, int] | None:
    for start in (word.start() for word in re.finditer(r"\b\w", before) if len(before) - word.start() < 40):
        if not (named := _NAMED.match(before, start)):
            continue
        quantity = T if named["T"] else P
        stated = parse_unit(named["unit"]) if named["unit"] else unit
        if unit and stated and unit.kind != stated.kind:  # `p/MPa  300 K` heads a table of isotherms
            continue
        if (stated and stated.kind == quantity) or (named["sign"] and not stated and not named["unit"]):
            name = re.split(r"[\W_]", named[0])[0]
            return Condition(quantity, name, number, stated, firm), start
    return None


def _as_gauge(condition: Condition) -> Condition:
    unit = condition.unit
    if unit is None or unit.kind != P:
        return condition
    gauge = Unit(P, unit.expression, unit.scale, gauge=True)
    return Condition(P, condition.name, condition.number, gauge, condition.firm)
