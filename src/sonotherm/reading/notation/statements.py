"""What the lines around a table state: source, origin, role, uncertainties, and the property in a caption."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from sonotherm.models.columns import CP, CP_MOLAR, DENSITY, EXCESS_VOLUME, SOUND, P, T
from sonotherm.reading.names import OFTEN_DERIVED, PROPERTIES, SPOKEN
from sonotherm.reading.notation import vocabulary
from sonotherm.reading.notation.conditions import COMPOSITION, axis_unit, find_conditions
from sonotherm.reading.notation.headers import (
    EXPANDED_COVERAGE,
    UNCERTAINTY,
    Header,
    coverage_in,
    parse_header,
)
from sonotherm.reading.notation.numbers import NUMBER, readings
from sonotherm.reading.notation.spelling import folded, pattern, plain
from sonotherm.reading.notation.units import leading_unit
from sonotherm.reading.plausibility import BOUNDS
from sonotherm.reading.units import PERCENT, Unit, family

KEYS = ("source", "origin", "role", "uncertainty", "note")

_KEY_LINE = re.compile(r"(\w+) ?[:=]\s*(.*)", re.DOTALL)
_RUSSIAN_KEYS = {"источник": "source", "погрешность": "uncertainty", "примечание": "note"}
_EQUATION = re.compile(rf"\b([uU][\w,]{{0,5}} ?\([^()]{{1,20}}\)[^=,;]{{0,14}}?) ?(?i:=| is| was| of) ?±? ?({NUMBER})")
_QUALIFIED = pattern(r" ?(\+|[·*] ?\w|(for|at|below|above|up to|to|при|для|до)\b|- ?\d)")
_DERIVED = vocabulary.any_of("derived")
_PROPERTY = vocabulary.any_of("density", "sound", "cp")
# Further from the name, a word such as `apparent` belongs to another quantity of the same caption.
_NOT_THE_PROPERTY = pattern(
    rf"{_DERIVED}[ -]?((?!and )\w+ ){{0,2}}{_PROPERTY}|{_PROPERTY}[ ,(]*({vocabulary.any_of('filler')} )*{_DERIVED}"
    r"|\b(excess?o?|exzess\w*|deviations?|differences?|откл\w*|abweichung\w*)\b|偏差|" + vocabulary.any_of("isochoric")
)
_AMOUNT = re.compile(rf"(?<![\w.^])({NUMBER})")
_SHARES = ("ppm", "‰", "part in", "parts ")
# A larger percentage in a remark is mostly a purity or a composition.
_LARGEST_ERROR_PERCENT = 3.0


@dataclass(frozen=True)
class UncertaintyLine:
    """One figure for all the rows, and the header that a column of it would have."""

    header: Header
    amount: float


def key_and_value(text: str) -> tuple[str, str] | None:
    """Split a line such as `source: ...` into its key, in lower case, and its value. Other text gives None."""
    match = _KEY_LINE.fullmatch(text)
    return match and (_RUSSIAN_KEYS.get(match[1].lower(), match[1].lower()), match[2].strip())


def uncertainties_in(text: str) -> tuple[list[UncertaintyLine], list[str]]:
    """The uncertainties that a title or a footnote states clearly, and its statements of one that are not clear."""
    if not any(map(str.isdecimal, text)):
        return [], []
    clear, unclear = _equations(text)
    for sentence in re.split(r"\. (?![a-z])", plain(text[:2000])):
        if worded := worded_uncertainties(sentence):
            clear += worded
        elif not _EQUATION.search(sentence) and _may_state_an_uncertainty(coverage_in(sentence)[1]):
            unclear.append(sentence)
    return clear, unclear


def _may_state_an_uncertainty(sentence: str) -> bool:
    """A figure that is too small to be a value of a property and is no condition, or one that a word or ± announces."""
    has_word = bool(vocabulary.ACCURACY.search(folded(sentence)))
    for number in _AMOUNT.finditer(sentence):
        before = sentence[: number.start()].rstrip()
        after = sentence[number.end() :]
        amount = _amount(number[1]) or 0.0
        unit = leading_unit(after)[0]
        if unit and _is_a_difference(amount, unit) and number[1] in find_conditions(sentence)[1]:
            return True
        has_lone_sign = before.endswith("±") and not any(map(str.isdecimal, before))
        is_share = 0 < amount < 1 or folded(after).lstrip().startswith(_SHARES)
        if (has_word or has_lone_sign) and (unit or is_share):
            return True
    return False


def _is_a_difference(amount: float, unit: Unit) -> bool:
    """No liquid has a density of 0.3 kg/m3, so that figure is an error or a deviation, in any language."""
    if unit.kind == PERCENT:
        return 0 < amount <= _LARGEST_ERROR_PERCENT
    if unit.kind not in (DENSITY, SOUND, CP, CP_MOLAR):
        return False
    return 0 < float(unit.convert(np.array(amount))) < BOUNDS[unit.kind].low


def _equations(text: str) -> tuple[list[UncertaintyLine], list[str]]:
    """The statements such as `u(T) = 0.02 K` that are clear, and those that are not."""
    text = plain(text[:2000])
    coverage, text = coverage_in(text)
    clear = []
    unclear = []
    for match in _EQUATION.finditer(text):
        header = parse_header(match[1])
        if header.quantity != UNCERTAINTY or header.of is None:
            unclear += [match[0]] if header.quantity not in SPOKEN else []
            continue
        after = text[match.end() :]
        unit, length = leading_unit(after, reciprocal=True)
        # `U(ρ) = 0.001ρ` is relative.
        if not unit and (times := re.match(rf" ?[·*]? ?{re.escape(header.name)}\b", folded(after))):
            header = replace(header, relative=True)
            length = times.end()
        header = replace(header, unit=unit or header.unit)
        fits = header.unit.kind == PERCENT or header.unit.fits(header.of) if header.unit else header.relative
        fits = fits or (header.of == COMPOSITION and not header.unit)
        if not fits or _QUALIFIED.match(folded(after[length:])) or (amount := _amount(match[2])) is None:
            unclear.append(match[0])
            continue
        if coverage and header.coverage != 1:
            header = replace(header, coverage=coverage, coverage_assumed=False)
        clear.append(UncertaintyLine(header, amount))
    return clear, unclear


def listed_uncertainties(text: str) -> list[UncertaintyLine] | None:
    """Return the uncertainties in the value of an `uncertainty:` line, or None if it is unclear.

    Examples are `0.1 %`, `0.5 m/s; 0.2 kg/m3` and `1 % (k = 2)`.
    """
    clear, unclear = _equations(text)
    if clear:
        return None if any(parse_header(text.partition("=")[0]).of for text in unclear) else clear
    return None if unclear else _figures(text)


def worded_uncertainties(sentence: str) -> list[UncertaintyLine]:
    """Return the uncertainties in a sentence that says nothing else.

    An example is `The expanded uncertainty of the density is 0.5 kg/m3`.
    """
    lower = folded(sentence[:500])
    is_about = any(word[0][0].isalpha() for word in vocabulary.UNCERTAINTY.finditer(lower))
    figures = _figures(sentence[:500]) if is_about else None
    return figures if figures and all(entry.header.unit or entry.header.relative for entry in figures) else []


def _figures(text: str) -> list[UncertaintyLine] | None:
    """Each figure is of the quantity that its unit shows, or else that is named before it. None if more is said."""
    coverage, text = coverage_in(plain(text)) if len(_AMOUNT.findall(plain(text))) > 1 else (None, plain(text))
    lower = folded(text)
    position = 0
    entries = []
    expanded = bool(vocabulary.EXPANDED.search(lower))
    relative = bool(vocabulary.RELATIVE.search(lower))
    meaning = Header(text, UNCERTAINTY, coverage=coverage or (EXPANDED_COVERAGE if expanded else 1.0))
    meaning = replace(meaning, coverage_assumed=expanded and not coverage, relative=relative)
    words = ""
    while number := _AMOUNT.search(lower, position):
        unit, length = leading_unit(lower[number.end() :], reciprocal=True)
        before = lower[position : number.start()]
        position = number.end() + length
        named = vocabulary.named_in(before)
        if unit and unit.kind != PERCENT and not (len(named) == 1 and unit.fits(named[0])):
            named = [EXCESS_VOLUME if unit.fits(EXCESS_VOLUME) else family(unit.kind)]
        if (amount := _amount(number[1])) is None or len(named) > 1:
            return None
        entries.append(UncertaintyLine(replace(meaning, unit=unit, of=next(iter(named), None)), amount))
        words += f"{before} "
    words += lower[position:]
    quantities = [entry.header.of for entry in entries]
    for quantity in filter(vocabulary.NAMES.__contains__, quantities):
        words = vocabulary.NAMES[str(quantity)].sub(" ", words)
    is_mixed = expanded and vocabulary.UNCERTAINTY_QUALIFIERS.search(words.replace("combined", ""))
    is_clear = not is_mixed and not any(map(str.isalnum, vocabulary.STATEMENT.sub(" ", words)))
    return entries if entries and is_clear and len(set(quantities)) == len(entries) else None


@lru_cache(maxsize=4096)
def units_stated(text: str) -> tuple[Unit, ...]:
    """The units that a text gives to a quantity, not to a figure: `pressures in bar`, `ρ/(g/cm3)`."""
    lower = folded(plain(text[:500]))
    units = (
        [unit for quantity in (T, P) if (unit := axis_unit(text, quantity))] if not any(map(str.isdigit, lower)) else []
    )
    for before, unit in _units_in(lower):
        follows_in = before.rstrip(" (").rpartition(" ")[2] in ("in", "en", "em", "в") and "tech" not in unit.expression
        if unit.kind != PERCENT and not before.rstrip(" (")[-1:].isdigit() and (follows_in or "/" in unit.expression):
            units.append(unit)
    return tuple(dict.fromkeys(units))


def _units_in(lower: str) -> Iterator[tuple[str, Unit]]:
    """Each with the text before it."""
    position = 0
    for start in range(len(lower)):
        if (
            start >= position
            and (lower[start].isalpha() or lower[start] == "°")
            and not lower[start - 1 : start].isalnum()
        ):
            unit, length = leading_unit(lower[start:])
            if unit:
                position = start + length
                yield lower[:start], unit


def caption_property(text: str) -> Header | None:
    """The one property that a caption names, with its unit if it has one."""
    words = find_conditions(_EQUATION.split(plain(text[:500]))[0])[1]
    header = parse_header(re.split(r"(?i),? \b(?:at|при)\b", words)[0])
    if header.quantity in PROPERTIES and header.unit:
        return header
    lower = folded(words)
    named = [kind for kind in vocabulary.named_in(lower) if kind in PROPERTIES]
    # A caption may also say what was calculated from its values.
    named = [kind for kind in named if kind not in OFTEN_DERIVED] or named
    rest = lower
    for quantity, names in vocabulary.MIXTURE_VOLUMES.items():
        rest, count = names.subn("", rest)
        named += [quantity] if count else []
    if len(named) != 1 or vocabulary.UNCERTAINTY.search(lower) or _is_derived(rest):
        return None
    units = {unit for _, unit in _units_in(lower) if unit.fits(named[0])}
    # A power of ten beside the name would scale the values in a way that only a header makes clear.
    unit = units.pop() if len(units) == 1 and not ("10^" in lower or "10-" in lower) else None
    return Header(SPOKEN[named[0]], named[0], SPOKEN[named[0]], unit)


def _is_derived(caption: str) -> bool:
    symbols = [word for word in caption.replace(" - ", "-").split() if re.search(r"ρ|rho|c_?p|\b[ucw]\b", word)]
    return bool(_NOT_THE_PROPERTY.search(caption)) or any(map(vocabulary.DERIVED_SIGNS.search, symbols))


def _amount(text: str) -> float | None:
    """An uncertainty has no thousands, so either mark is its decimal mark."""
    values = [value for value in readings(text) if value is not None]
    return min(values) if values and min(values) >= 0 else None
