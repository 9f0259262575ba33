"""What the lines around a table state: source, origin, role, uncertainties, and the property in a caption."""

import re
from dataclasses import dataclass, replace

from sonotherm.columns import EXCESS_VOLUME
from sonotherm.measurements.notation import vocabulary
from sonotherm.measurements.notation.conditions import find_conditions
from sonotherm.measurements.notation.headers import (
    EXPANDED_COVERAGE,
    UNCERTAINTY,
    Header,
    coverage_in,
    parse_header,
)
from sonotherm.measurements.notation.numbers import NUMBER, readings
from sonotherm.measurements.notation.spelling import folded, pattern, plain
from sonotherm.measurements.notation.units import PERCENT, family, leading_unit, parse_unit

KEYS = ("source", "origin", "role", "uncertainty", "note")

_KEY_LINE = re.compile(r"(\w+) ?[:=]\s*(.*)", re.DOTALL)
_RUSSIAN_KEYS = {"источник": "source", "погрешность": "uncertainty", "примечание": "note"}
_EQUATION = re.compile(rf"\b([uU][\w,]{{0,5}} ?\([^()]{{1,20}}\)[^=,;]{{0,14}}?) ?= ?±? ?({NUMBER})")
_QUALIFIED = pattern(r" ?(\+|[·*] ?\w|(for|at|below|above|up to|to|при|для|до)\b|- ?\d)")
_DERIVED, _PROPERTY = vocabulary.any_of("derived"), vocabulary.any_of("density", "sound", "cp")
# Further from the name, a word such as `apparent` belongs to another quantity of the same caption.
_NOT_THE_PROPERTY = pattern(
    rf"{_DERIVED}[ -]?((?!and )\w+ ){{0,2}}{_PROPERTY}|{_PROPERTY}[ ,(]*({vocabulary.any_of('filler')} )*{_DERIVED}"
    r"|\b(excess?o?|exzess\w*|deviations?|differences?|откл\w*|abweichung\w*)\b|偏差|" + vocabulary.any_of("isochoric")
)
_AMOUNT = re.compile(rf" ?±? ?({NUMBER})")


@dataclass(frozen=True)
class Uncertainty:
    """One figure for all the rows, and the header that a column of it would have."""

    header: Header
    amount: float


def key_and_value(text: str) -> tuple[str, str] | None:
    found = _KEY_LINE.fullmatch(text)
    return found and (_RUSSIAN_KEYS.get(found[1].lower(), found[1].lower()), found[2].strip())


def footnote_uncertainties(text: str) -> tuple[list[Uncertainty], list[str]]:
    """The statements such as `u(T) = 0.02 K` that are clear, and those that are not."""
    text = plain(text[:2000])
    coverage, text = coverage_in(text)
    clear, unclear = [], []
    for found in _EQUATION.finditer(text):
        header = parse_header(found[1])
        if header.quantity != UNCERTAINTY or header.of is None:
            continue
        after = text[found.end() :]
        unit, length = leading_unit(after)
        # `U(ρ) = 0.001ρ` is relative.
        if not unit and (times := re.match(rf" ?[·*]? ?{re.escape(header.name)}\b", folded(after))):
            header, length = replace(header, relative=True), times.end()
        header = replace(header, unit=unit or header.unit)
        fits = header.unit.kind == PERCENT or header.unit.fits(header.of) if header.unit else header.relative
        if not fits or _QUALIFIED.match(folded(after[length:])) or (amount := _amount(found[2])) is None:
            unclear.append(found[0])
            continue
        if coverage and header.coverage != 1:
            header = replace(header, coverage=coverage)
        clear.append(Uncertainty(header, amount))
    return clear, unclear


def listed_uncertainties(text: str) -> list[Uncertainty] | None:
    """The value of an `uncertainty:` line: `0.1 %`, `0.5 m/s; 0.2 kg/m3`, `1 % (k = 2)`. None if unclear."""
    clear, unclear = footnote_uncertainties(text)
    if clear or unclear:
        return None if unclear else clear
    coverage, text = coverage_in(plain(text)) if len(re.findall(NUMBER, text)) > 1 else (None, plain(text))
    lower, expanded = vocabulary.EXPANDED.subn("", folded(text))
    lower, relative = vocabulary.RELATIVE.subn("", vocabulary.UNCERTAINTY_QUALIFIERS.sub("", lower))
    found = []
    for part in re.split(r";|, (?=\d)| and ", re.sub(r"\babsolute\b|\([ ,]*\)", "", lower).strip(" ,")):
        number = _AMOUNT.match(part)
        unit_text = part[number.end() :].strip(" ,.") if number else ""
        unit, amount = parse_unit(unit_text), _amount(number[1]) if number else None
        if amount is None or (unit_text and not unit):
            return None
        of = family(unit.kind) if unit and unit.kind != PERCENT else None
        of = EXCESS_VOLUME if unit and unit.fits(EXCESS_VOLUME) else of
        factor = coverage or (EXPANDED_COVERAGE if expanded else 1.0)
        header = Header(text, UNCERTAINTY, unit=unit, of=of, coverage=factor, relative=bool(relative))
        found.append(Uncertainty(header, amount))
    return found if len({entry.header.of for entry in found}) == len(found) else None


def caption_property(text: str) -> Header | None:
    """The one property that a caption names, with its unit if it has one."""
    words = find_conditions(_EQUATION.split(plain(text[:500]))[0])[1]
    header = parse_header(re.split(r"(?i),? \b(?:at|при)\b", words)[0])
    if header.quantity in vocabulary.PROPERTIES and header.unit:
        return header
    lower = folded(words)
    rest, excess = vocabulary.EXCESS.subn("", lower)
    named = [kind for kind, names in vocabulary.NAMES.items() if kind in vocabulary.PROPERTIES and names.search(lower)]
    named += [EXCESS_VOLUME] * bool(excess)
    if len(named) != 1 or vocabulary.UNCERTAINTY.search(lower) or _is_derived(rest):
        return None
    units = set()
    position = 0
    for start in re.finditer(r"(?<![^\W_])[^\W_]", lower):
        unit, length = leading_unit(lower[start.start() :]) if start.start() >= position else (None, 0)
        if unit and unit.fits(named[0]):
            units.add(unit)
            position = start.start() + length
    # A power of ten beside the name would scale the values in a way that only a header makes clear.
    unit = units.pop() if len(units) == 1 and not re.search(r"\b10[\^-]", lower) else None
    return Header(vocabulary.SPOKEN[named[0]], named[0], vocabulary.SPOKEN[named[0]], unit)


def _is_derived(caption: str) -> bool:
    symbols = [word for word in caption.replace(" - ", "-").split() if re.search(r"ρ|rho|c_?p|\b[ucw]\b", word)]
    return bool(_NOT_THE_PROPERTY.search(caption)) or any(map(vocabulary.DERIVED_SIGNS.search, symbols))


def _amount(text: str) -> float | None:
    """An uncertainty has no thousands, so either mark is its decimal mark."""
    values = [value for value in readings(text) if value is not None]
    return min(values) if values and min(values) >= 0 else None
