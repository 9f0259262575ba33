"""What one header says of its column."""

import re
from dataclasses import dataclass, replace
from enum import IntEnum
from functools import lru_cache
from statistics import NormalDist

from sonotherm.models.columns import DENSITY, MOLAR_DENSITY, MOLAR_VOLUME, SOUND, P, T
from sonotherm.models.properties import BEYOND_THE_CHAIN, IN_PERCENT, QUANTITIES
from sonotherm.reading.names import MOLALITY, MOLE, PROPERTIES, SPOKEN
from sonotherm.reading.notation import vocabulary
from sonotherm.reading.notation.conditions import COMPOSITION, Condition, find_conditions
from sonotherm.reading.notation.fractions import Share, parse_share
from sonotherm.reading.notation.numbers import NUMBER
from sonotherm.reading.notation.spelling import UNSPACED, folded, pattern, plain
from sonotherm.reading.notation.units import leading_unit, parse_unit
from sonotherm.reading.notation.vocabulary import GAUGE
from sonotherm.reading.units import PERCENT, SPECIFIC_VOLUME, Unit, family, our_unit

UNCERTAINTY = "uncertainty"
VALUE = "value"
VAPOUR_PRESSURE = "vapour pressure"
IGNORED = "ignore"
# A column that says, row by row, how another one is meant. Its cells have been put into that column's header.
MODIFIER = "modifier"
EXPANDED_COVERAGE = 2.0


class Match(IntEnum):
    """How well a header names its quantity. Of several columns for one quantity, the best is read."""

    DOUBTFUL = 0  # a letter with no unit, or with one that we do not know
    SET_POINT = 1
    LOOSE = 2  # the name, with other words
    EXACT = 3


@dataclass(frozen=True)
class Header:
    """`quantity` is a column of the tidy table, a kind of label, or None for a column that we do not need."""

    text: str
    quantity: str | None = None
    name: str = ""
    unit: Unit | None = None
    unit_text: str = ""
    match: Match = Match.EXACT
    factor: float = 1.0  # the cells hold the quantity times this
    gauge: bool = False
    conditions: tuple[Condition, ...] = ()
    share: Share | None = None  # of a composition
    label: str = ""  # what another row of the header says of the column
    phase: str = ""  # `l` or `v`, where a letter or a prime marks it
    subscript: str = ""  # of a property's symbol, as in `ρ0`: it may mean another state or substance
    in_cells: bool = False  # the unit stands in each cell
    configured: bool = False  # the unit comes from the config
    plus_minus: str = ""  # the uncertainty of all its cells, as in `ρ/(kg/m3) (±4)`
    scale: str = ""  # of a temperature, where another column gives it
    # Of an uncertainty only.
    of: str | None = None
    coverage: float = 1.0
    coverage_assumed: bool = False  # it is expanded, and neither k nor a level of confidence is stated
    relative: bool = False


_CANONICAL = {name.lower(): name for name in (T, P, MOLAR_VOLUME, *QUANTITIES)}
_OF_PREVIOUS = "delta(prev)"  # as pyilt2 heads an uncertainty of ILThermo
_UNIT_STARTS = re.compile(rf"[/,;(\[_ ]+|(?=°)|(?<=[{UNSPACED}])(?=[a-z])")
# After the unit: `ρ/(kg/m3) exp.`, `Density, kg/m3 => Liquid`, or the mark of a footnote.
_AFTERWORD = pattern(
    rf"(?:[ ,_(\[-]|=>|(?<=[)\]]))+(?P<word>{vocabulary.any_of('measured', 'liquid', 'not measured', 'other phase')})"
    r"[.)\]]*$|(?:\^|(?<=[)\]]) ?)[a-f]$"
)
_PHASE_MARKS = {
    "v": re.compile(r"\([vg][,)]|_[vg]\b|′′|''"),
    "l": re.compile(r"\(l[,)]|_l\b|′|'"),
}
# These change nothing: `m` for molar, `l` or `f` for liquid, `s` for sound, `(T)` or `(p)`, and a raised footnote mark.
_SUBSCRIPT = re.compile(
    r"\(?(?!c_?p[^\w°*]*m?[^\w°*]*$|[ucvw]_?s\W*$|vm\W*$)(?:ρ|rho|c[_ ]?p(?:[_, ]*m)?|[ucwd](?![a-z])|vm?(?![a-z]))"
    r"(?![_, (]*(?:[mlf]|[tp]{1,2})\W*$|\^[a-d]$)[_,^ (]*(\d\d?|[°*]|[a-z]{1,2})(?:[_, ]*m)?\W*"
)
_LEFT_OVER = re.compile(r"(?i)[(\[] *(at|при)? *[)\]]|@|(?<![^\W_])(at|при)[ _]*$")
_POWER = r"10\^\(?([+-]?\d\d?)\)?|10(-\d)|1(00+)"
_LEADING_FACTOR = re.compile(rf"^(?:{_POWER}) ?[·*x]? ?(?=[^\W\d])")
_TRAILING_FACTOR = re.compile(rf" ?(?:[·*]| x) ?(?:{_POWER})(?=$| ?[/,(\[])")
_COVERAGE = re.compile(r"[,;]? ?\(?\bk ?= ?([1-9](?:[.,]\d+)?)\)?")
_CONFIDENCE = pattern(
    r"[,;]? ?\(?(?:\b(68|9\d(?:\.\d+)?) ?%|\b0[.,](9\d)(?= level"
    r"| conf))(?: (?:level of )?conf\w*(?: level)?)?\)?"
)
_PLUS_MINUS = re.compile(rf"(?P<open>[(\[]?) ?(?:±|\+/-) ?(?P<figure>{NUMBER})")
_U_SYMBOL = re.compile(r"(?P<u>[uU])(?P<marks>(?:[_, ]?(?:0?\.?95|rel|[crCR](?![^\W\drc])))*)")


@lru_cache(maxsize=4096)
def parse_header(text: str) -> Header:
    """Return what a header says of its column: the quantity, its unit and factor, and any conditions."""
    words = plain(text).strip("\"' *")
    lower = folded(words)
    if lower in _CANONICAL:
        kind = _CANONICAL[lower]
        return Header(text, family(kind), SPOKEN[family(kind)], our_unit(kind))
    if not words or len(words) > 200:
        return Header(text)
    if lower == IGNORED:
        return Header(text, IGNORED)
    if lower == _OF_PREVIOUS:
        return Header(text, UNCERTAINTY, coverage_assumed=True)
    for label, names in vocabulary.LABEL_COLUMNS.items():
        if names.fullmatch(lower):
            return Header(text, label, lower)
    if with_figure := _with_plus_minus(text, words):
        return with_figure
    if "=" not in words.replace("=>", "") and (composition := _composition(text, words)):
        return composition
    is_uncertainty = _names_an_uncertainty(lower) or lower.partition("_")[2] in _CANONICAL
    conditions, rest = ((), words) if is_uncertainty else find_conditions(words)
    rest = _LEFT_OVER.sub(" ", rest).strip(" ,;_") if conditions else words
    if conditions and not any(map(str.isalpha, vocabulary.HARMLESS.sub("", folded(rest)))):
        return Header(text, VALUE, conditions=conditions)
    factor, rest = _factor(re.sub(r" ?(?:±|\+/-) ?[\d.,]+(?: ?%)?", "", rest))
    header = _uncertainty(rest) or _measured(rest)
    is_property = header.quantity in PROPERTIES or (header.quantity is None and header.unit)
    marked = header.name + lower[len(header.name) :][:1]
    phase = next((name for name, mark in _PHASE_MARKS.items() if is_property and mark.search(marked)), "")
    if header.quantity in IN_PERCENT:
        header = _with_signs(header, header.name if header.unit else folded(rest))
    return replace(header, text=text, factor=factor, conditions=conditions, phase=phase)


def _names_an_uncertainty(lower: str) -> bool:
    """The sign in `at 25 ± 0.01 °C` does not."""
    return bool(vocabulary.UNCERTAINTY.search(re.sub(r"(?<= \d)[\d.,]* ?± ?\d", "", lower)))


def _with_plus_minus(text: str, words: str) -> Header | None:
    """The header of a state or a property that holds its own uncertainty. In `T = 298 ± 1 K`, the figure is none."""
    sign = _PLUS_MINUS.search(words)
    if not sign or re.search(r"(?<![\w^-])[\d.,]+ ?$", words[: sign.start()]):
        return None
    coverage, after = coverage_in(words[sign.end() :])
    before = words[: sign.start()]
    length = leading_unit(after)[1] if after.lstrip()[:1] not in "/([" else 0
    figure = f"{sign['figure']} {after[:length].strip(' )]')}" + (f" (k = {coverage:g})" if coverage else "")
    rest = re.sub(r"^ ?[)\]]", "", after[length:]) if sign["open"] else after[length:]
    header = parse_header(f"{before} {rest}".strip(" ,;"))
    if not header.unit and length and "%" not in figure:  # `T (±0.01 K)`
        header = parse_header(f"{before} ({after[:length].strip(' )]')}) {rest}".strip())
    return replace(header, text=text, plus_minus=figure) if header.quantity in SPOKEN or header.unit else None


def _with_signs(header: Header, name: str) -> Header:
    """A sign on a symbol changes its meaning: `Cp,φ` is no cp, and `ρ0` may not be the density of its row."""
    if vocabulary.DERIVED_SIGNS.search(name):
        return replace(header, quantity=None)
    if header.quantity not in BEYOND_THE_CHAIN and (subscripted := _SUBSCRIPT.fullmatch(name)):
        return replace(header, subscript=subscripted[1], match=min(header.match, Match.LOOSE))
    return header


def with_unit(header: Header, unit_text: str) -> Header:
    """`header` as if it ended in the unit that stands in another row."""
    if header.quantity in (VALUE, UNCERTAINTY):
        return replace(header, unit=parse_unit(unit_text), unit_text=unit_text)
    joined = parse_header(f"{header.text} ({unit_text})")
    return replace(joined, text=header.text, conditions=header.conditions)


def coverage_in(text: str) -> tuple[float | None, str]:
    """The coverage factor that `text` states or implies, and the text without it."""
    factor, level = _COVERAGE.search(folded(text)), _CONFIDENCE.search(folded(text))
    for match in sorted(filter(None, (factor, level)), key=re.Match.start, reverse=True):
        text = text[: match.start()] + text[match.end() :]
    if factor:
        return float(factor[1].replace(",", ".")), text
    return (coverage_at(float(level[1] or level[2])) if level else None), text


def coverage_at(confidence_pct: float) -> float:
    """Return the coverage factor k for a level of confidence.

    By the field's convention 95 % is k = 2; other levels follow the normal distribution.
    """
    if 94.5 <= confidence_pct <= 95.5:
        return EXPANDED_COVERAGE
    return round(NormalDist().inv_cdf(0.5 + confidence_pct / 200), 1 if confidence_pct < 69 else 2)


def _composition(text: str, words: str) -> Header | None:
    if (_U_SYMBOL.match(words) and words[1:2] in "_(") or vocabulary.UNCERTAINTY.search(folded(words)):
        return None
    canonical = text.startswith(("x_", "X_"))
    factor, rest = (1.0, text) if canonical else _factor(words)
    bare = re.fullmatch(r"((?i:solvent): ?)?m_(.*[^\W\d]{3}.*)", text)
    if bare and not _measured(words).unit and not parse_share(rest):
        return Header(
            text, COMPOSITION, words, share=Share(MOLALITY, bare[2], by_letter=True, in_solvent=bool(bare[1]))
        )
    share = parse_share(rest + " %" if factor == 100 else rest)
    if share is None:
        return None
    measured = _measured(words)
    if measured.unit and measured.unit.kind not in (PERCENT, MOLAR_DENSITY) and not canonical:
        return None
    if measured.quantity and measured.match > Match.DOUBTFUL and not canonical:
        return None
    share = share if factor == 100 else share._replace(factor=share.factor * factor)
    return Header(text, COMPOSITION, words, share=share)


def _factor(words: str) -> tuple[float, str]:
    """`10^-3 ρ` and `ρ·10^-3` head a column of the density times 0.001."""
    match = _LEADING_FACTOR.search(words) or _TRAILING_FACTOR.search(words)
    if not match or words[: match.start()].rstrip(" ").endswith(tuple("/,([")):
        return 1.0, words
    power = len(match[3]) if match[3] else int(match[1] or match[2])
    return 10.0**power, words[: match.start()] + words[match.end() :]


def _uncertainty(words: str) -> Header | None:
    coverage, words = coverage_in(words)
    lower = folded(words)
    symbol = _U_SYMBOL.match(words)
    if vocabulary.UNCERTAINTY.search(lower.replace("_", " ")):
        lower = lower.replace("_", " ")
        expanded = bool(vocabulary.EXPANDED.search(lower))
        relative = bool(vocabulary.RELATIVE.search(lower))
        for word in (
            vocabulary.UNCERTAINTY,
            vocabulary.EXPANDED,
            vocabulary.RELATIVE,
            vocabulary.UNCERTAINTY_QUALIFIERS,
        ):
            lower = word.sub("", lower)
        target = _measured(lower.strip(" ,"))
        if target.quantity is None:
            target = replace(target, quantity=_mixture_volume(target.name))
        if target.quantity is None and _bare(target.name):
            return Header(words)
        if target.match < Match.EXACT and target.unit and target.unit.kind != PERCENT and not _bare(target.name):
            target = replace(target, quantity=None)
    elif symbol and (symbol_target := _target_of_symbol(words, symbol)):
        target, marks = symbol_target
        if target.quantity is None and target.name:
            return Header(words)
        # A canonical name in capitals: its expanded form would start with U95.
        shouted = words.isupper() and words[2:].lower() in _CANONICAL
        expanded = (symbol["u"] == "U" and not shouted) or "95" in marks
        relative = "r" in marks.lower()
    else:
        return None
    return Header(
        words,
        UNCERTAINTY,
        target.name,
        target.unit,
        target.unit_text,
        of=target.quantity,
        coverage=coverage or (EXPANDED_COVERAGE if expanded else 1.0),
        coverage_assumed=expanded and not coverage and "95" not in words,
        relative=relative,
    )


def _target_of_symbol(words: str, symbol: re.Match[str]) -> tuple[Header, str] | None:
    """What `u(w)`, `u_r(ρ)` or `U95_cp_J_kgK` is the uncertainty of. None for the sound speed `u (m/s)`."""
    marks = symbol["marks"]
    rest = words[symbol.end() :]
    if rest.strip("_()").partition("_")[0].rstrip("123456789i") == MOLE and rest[0] in "_(":
        return Header(words, COMPOSITION, MOLE), marks
    if bracket := re.fullmatch(r"( ?)\(([^()]+)\)(.*)", rest):
        inner = _bare(folded(bracket[2]))
        quantity = vocabulary.SYMBOLS.get(inner) or _measured(bracket[2]).quantity
        quantity = quantity or _measured(f"{bracket[2]} (cm3/mol)").quantity if inner != "v" else None
        if not quantity and not bracket[1]:
            quantity = next((q for q, names in vocabulary.WEAK_SYMBOLS.items() if inner and inner in names), None)
        if quantity and not (parse_unit(bracket[2]) and inner != "c"):
            unit_text = bracket[3].strip(" ,/")
            # `u(w)/w` is relative.
            if unit_text and _bare(folded(unit_text)) == inner:
                marks = marks + "r"
                unit_text = ""
            unit = parse_unit(unit_text) or _measured(bracket[2]).unit
            return Header(words, quantity, inner, unit, unit_text), marks
        if not parse_unit(rest):
            return Header(words, name=inner or words), marks
    if marks and (not rest or parse_unit(rest)):
        return Header(words, unit=parse_unit(rest)), marks
    if (unit := parse_unit(rest)) and unit.kind not in (SOUND, T):
        return Header(words, unit=unit), marks
    if (rest[:1] in ("_", " ") or folded(rest).startswith(("rho", "ρ", "cp"))) and not unit:
        target = _measured(rest.lstrip("_ "))
        if target.quantity and _bare(target.name):
            return target, marks
    return None


def _measured(words: str) -> Header:
    lower = folded(words)
    if lower in _CANONICAL and family(_CANONICAL[lower]) in BEYOND_THE_CHAIN:
        return parse_header(words)
    name, unit, unit_text = _name_and_unit(lower, words)
    if not unit and (after := _AFTERWORD.search(lower)) and _name_and_unit(lower[: after.start()], words)[1]:
        name, unit, unit_text = _name_and_unit(lower[: after.start()], words[: after.start()])
        name = f"{name} {after['word'] or ''}"
    name, gauge_words = (name, 0) if unit and unit.kind != P else GAUGE.subn(" ", name)
    bare = _bare(name)
    if bare in ("pg", "p g", "overpressure") or (gauge_words and bare in ("p", "")):
        bare, gauge_words = "p", 1
    kind = family(unit.kind) if unit and unit.kind != PERCENT else None
    header = Header(words, None, name.strip(), unit, unit_text, gauge=bool(gauge_words))
    if vocabulary.VALUE.fullmatch(bare):
        return replace(header, quantity=VALUE)
    if kind in (P, None) and vocabulary.VAPOUR_PRESSURE.fullmatch(_words(name)):
        return replace(header, quantity=VAPOUR_PRESSURE)
    if unit and unit.kind == MOLAR_VOLUME and (volume := _mixture_volume(name)):
        return replace(header, quantity=volume)
    if unit and unit.kind in (MOLAR_VOLUME, SPECIFIC_VOLUME):
        return replace(header, quantity=DENSITY) if vocabulary.VOLUME.fullmatch(bare.removesuffix(" l")) else header
    if unit and (quantity := _beyond_the_chain(name, unit)):
        return replace(header, quantity=quantity)
    for quantity, names in vocabulary.NAMES.items():
        if names.fullmatch(bare) or names.fullmatch(_words(vocabulary.QUALIFIERS.sub(" ", name))):
            # What follows the name may be a qualifier, `density (calc)`, or a unit of something else.
            if not unit and vocabulary.OTHER_QUANTITY.search(_words(folded(unit_text))):
                return header
            return replace(header, quantity=quantity)
    if unit and bare in vocabulary.WEAK_SYMBOLS.get(str(kind), ()) and not name.startswith(("δ", "∆")):
        if unit.kind == MOLAR_DENSITY and bare != "d":  # more often a concentration
            return header
        return replace(header, quantity=kind, match=Match.EXACT if bare else Match.LOOSE)
    if quantity := vocabulary.SYMBOLS.get(bare):
        if kind == quantity:
            return replace(header, quantity=quantity)
        return header if kind else replace(header, quantity=quantity, match=Match.DOUBTFUL)
    return _named_among_other_words(header, kind)


def _mixture_volume(name: str) -> str | None:
    """The excess or the apparent volume, if this is its name. `Vφ°` and `Vφ∞` are limits, and no measurements."""
    for quantity, names in vocabulary.MIXTURE_VOLUMES.items():
        if any(map(names.fullmatch, (_bare(name), _words(name)))) and not re.search("[°∞]", name):
            return quantity
    return None


def _beyond_the_chain(name: str, unit: Unit) -> str | None:
    """The property, if any, that only `joint` takes and that has this unit and this name, this symbol, or both."""
    bare = _bare(name)
    for quantity in BEYOND_THE_CHAIN:
        rest, names = vocabulary.NAMES[quantity].subn("", bare)
        if unit.fits(quantity) and (rest.strip() in vocabulary.WEAK_SYMBOLS[quantity] or (names and not rest.strip())):
            return quantity
    return None


def _named_among_other_words(header: Header, kind: str | None) -> Header:
    if header.name in ("rhol", "ρl") and kind == DENSITY:
        return replace(header, quantity=DENSITY)
    if kind is None or re.search(r"\b10\d?\b|/", header.name) or vocabulary.DERIVED_SIGNS.search(header.name):
        return header
    rest, names = vocabulary.NAMES[kind].subn(" ", re.sub(r"(?<=[^\W\d])(?=\d\b)", " ", _words(header.name)))
    rest = _bare(rest)
    symbols = {symbol for symbol, quantity in vocabulary.SYMBOLS.items() if quantity == kind}
    others = [word for word in rest.split() if word not in symbols]
    if not (names or len(others) < len(rest.split())) or vocabulary.OTHER_QUANTITY.search(rest):
        return header
    # A meter's `Density Temperature` is that of the cell in which it measures the density.
    if any(other.search(rest) for name, other in vocabulary.NAMES.items() if kind != T or name in (T, P)):
        return header
    if kind != T and set(vocabulary.named_in(_words(header.name))) & set(BEYOND_THE_CHAIN):
        return header
    if vocabulary.SET_POINT.search(rest):
        return replace(header, quantity=kind, match=Match.SET_POINT)
    repeats_symbol = names and set(others) <= vocabulary.WEAK_SYMBOLS.get(kind, set())
    return replace(header, quantity=kind, match=Match.EXACT if repeats_symbol else Match.LOOSE)


def _name_and_unit(lower: str, words: str) -> tuple[str, Unit | None, str]:
    if lower not in vocabulary.SYMBOLS and not GAUGE.match(lower) and (unit := parse_unit(lower)):
        return "", unit, words
    for start in _UNIT_STARTS.finditer(lower):
        # The ring of `cp°` belongs to the name, and that of `t°C` to the unit.
        if start.start() and (unit := parse_unit(lower[start.end() :])) and (start[0] or unit.kind == T):
            # `K-1` is also the end of many other units, and `T_1/K` is a temperature.
            if unit.is_reciprocal and not _beyond_the_chain(lower[: start.start()], unit):
                continue
            return lower[: start.start()], unit, words[start.start() :].strip(" /,;_")
    name, *_ = re.split(r"(?<=.)(?:[/(\[]|,(?!m\b))", lower)
    unit_text = words[len(name) :].strip(" /,")
    if (
        not _bare(folded(unit_text))
        or vocabulary.SYMBOLS.get(_bare(folded(unit_text)))
        or GAUGE.search(folded(unit_text))
    ):
        return lower if GAUGE.search(lower) else name, None, ""
    return name, None, unit_text


def _words(name: str) -> str:
    return " ".join(re.sub(r"[^\w?∆]|_", " ", name).split())


def _bare(name: str) -> str:
    """A name without punctuation, and without words such as `measured`."""
    name = re.sub(
        r"(?<=[wcuρtp])(?=(?:exp|expt|meas|obs|liq|эkcп)\b)|(?:(?<=ρ)|(?<=rho))(?=l(iq)?\b|exp\b|sat\b)",
        " ",
        _words(name),
    )
    return " ".join(vocabulary.HARMLESS.sub(" ", name).split())
