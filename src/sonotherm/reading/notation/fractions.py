"""A header that gives a composition: `x1`, `w_ethanol`, `Ethanol (wt %)`, `m/(mol/kg)`."""

import re
from typing import NamedTuple

from sonotherm.reading.liquids import cas_of
from sonotherm.reading.names import MASS, MOLALITY, MOLARITY, MOLE
from sonotherm.reading.notation.spelling import folded, pattern
from sonotherm.reading.notation.vocabulary import OTHER_QUANTITY, any_of, words

PER_KILOGRAM = r"(?<!j )(?<!j/)(?<!j·)(?<![^\W_])(?P<milli>m)?(?:mol|моль)(?:[ /·*._]*| per )(?:kg|кг)"
PER_KILOGRAM += r"(?:\W*-1)?(?:w\b|[ _(-]*(?:of )?(?:h2o|water|solvent)\b(?!\W*\w))?"
_PER_KILOGRAM = pattern(PER_KILOGRAM)
_PER_LITRE = pattern(
    r"(?<![^\W_])(?P<milli>m)?(?:mol|моль)(?:[ /·*._]*| per )(?:dm\^?\(?-?3|дм\^?-?3|(?:lit(?:re|er)|l|л)(?:\W*-1)?)\b"
)
# `M` is a unit only in this case of its letters, and in this place.
_MOLAR = re.compile(r"(?: ?[/,] ?| ?[(\[]| in )(?P<milli>m)?M[)\]]?$")
_MOLARITY = words("molarity")
_CONCENTRATION = re.compile(r"(?:conc\b\.?|c(?=$|[_ (\[]|\d$))_?")
_NAMES = {MOLALITY: words("molality"), MOLE: words("mole fraction"), MASS: words("mass fraction")}
_PERCENT = pattern(r"%|per ?cent\w*|pct|prozent|po[u]?rcenta\w*|百分")
_RATIO = pattern(r"[/(\[, ]+(-|1|mol/mol|k?g/k?g(?<!\Wg/kg))[)\]]")
_SYMBOL = re.compile(r"([xwωmb])(?:_?\(?([1-9])\)?(?![\w,-])|_(.+)| ?\((.+)\)| ?\[(.+)\]| (.+)|$)")
_SYMBOLS = {"x": MOLE, "w": MASS, "ω": MASS, "m": MOLALITY, "b": MOLALITY}
_OTHER_MEASURE = pattern(any_of("composition") + r"|\b(mol|моль)[ /·](l|dm|л)\W*\^?-?[13]?\)?$|^(φ|phi)_?\d$")
# These are fractions of a part of the sample only.
_OF_A_PART = pattern(r"\b(salt|solute)-free|vapou?r|\bgas\b")
_PADDING = pattern(
    rf"(?<![\w-])(?:{any_of('filler', 'composition', 'liquid', 'measured')}|content|component)(?![\w-])|=>"
)
_SOLVENT = "solvent:"  # as ILThermo writes it
_ABSCISSA = "X_Value"  # the time, as LabVIEW heads it
_CAS = re.compile(r"\d+-\d\d-\d")


class Share(NamedTuple):
    """`basis` is empty for a measure that we cannot convert. `component` is a name, a number from 1, or unstated."""

    basis: str
    component: str | None = None
    factor: float = 1.0  # the cells hold the quantity times this
    by_letter: bool = False  # only a letter that has other meanings says that it is a composition
    in_solvent: bool = False  # it is a share of a mixed solvent, not of the whole sample


def parse_share(text: str) -> Share | None:
    """Return the share of a component that a header names, or None if it names no composition.

    The basis of the result is empty for a measure of composition that is not read.
    """
    if folded(text).startswith(_SOLVENT):
        share = parse_share(text[len(_SOLVENT) :].strip())
        return share and share._replace(in_solvent=True)
    if text == _ABSCISSA:
        return None
    if text[:2] in ("x_", "X_") and re.search(r"[^\W\d]|-\d$", text[2:]) and not ("%" in text or "frac" in text):
        return Share(MOLE, text[2:].strip())  # as it stands, for it must equal a part of the folder's name
    if molarity := _molarity(text):
        return molarity
    factor = 100.0 if _PERCENT.search(folded(text)) else 1.0
    basis = ""
    rest = _without(_RATIO, text)
    if unit := _PER_KILOGRAM.search(folded(rest)):
        basis = MOLALITY
        factor = 1000.0 if unit["milli"] else 1.0
        rest = _without(_PER_KILOGRAM, rest)
    for named, names in _NAMES.items():
        if names.search(folded(rest)):
            basis = basis or named
            rest = _without(names, rest)
    if basis and _OF_A_PART.search(folded(text)):
        return Share("")
    rest = _trimmed(_without(_PERCENT, rest))
    if symbol := _SYMBOL.fullmatch(folded(rest)):
        rest = rest[slice(*symbol.span(symbol.lastindex or 1))] if symbol.lastindex != 1 else ""
        if not basis:
            return _by_symbol(_SYMBOLS[symbol[1]], _trimmed(_without(_PADDING, rest)), factor)
    if basis:
        rest = re.sub(r"[ ,]+[xwmb]_?\d?$|(?<=\w) \(\d\)$", "", _trimmed(_without(_PADDING, rest)))
        return Share(basis, rest or None, factor)
    return Share("") if _OTHER_MEASURE.search(folded(text)) else None


def _molarity(text: str) -> Share | None:
    per_litre = _PER_LITRE.search(folded(text))
    unit = per_litre or _MOLAR.search(text)
    is_named = _MOLARITY.search(folded(text))
    if not (unit or is_named):
        return None
    rest = f"{text[: unit.start()]} {text[unit.end() :]}" if unit else text
    if not unit and re.search(r"[/(\[,]", rest):  # it has some other unit
        return Share("")
    component = _trimmed(_without(_PADDING, _without(_MOLARITY, rest)))
    if symbol := _CONCENTRATION.match(folded(component)):
        component = _trimmed(component[symbol.end() :])
    is_concentration = is_named or symbol or _OTHER_MEASURE.search(folded(rest))
    if not (is_concentration or (per_litre and component) or cas_of(component)):
        return None
    return Share(MOLARITY, component or None, 1000.0 if unit and unit["milli"] else 1.0)


def _by_symbol(basis: str, component: str, factor: float) -> Share | None:
    numbered = len(component) == 1 and component.isdecimal()
    named = _CAS.fullmatch(component) or re.search(r"[^\W\d]{3}|[A-Z]\d|^[A-Z]{2}$", component)
    if basis == MOLALITY or (component and not numbered and (not named or OTHER_QUANTITY.fullmatch(folded(component)))):
        return None
    if basis == MASS and not component and factor == 1:  # the sound speed
        return None
    return Share(basis, component or None, factor, by_letter=basis == MASS and not numbered)


def _without(expression: re.Pattern[str], text: str) -> str:
    for match in reversed(list(expression.finditer(folded(text)))):
        text = f"{text[: match.start()]} {text[match.end() :]}"
    return text


def _trimmed(text: str) -> str:
    """Without the punctuation that is left where words were taken out."""
    text = re.sub(r"[(\[][ .]*[)\]]", " ", text)
    if text.count("(") != text.count(")"):
        text = text.replace("(", " ").replace(")", " ")
    text = " ".join(text.split()).strip(" /,;:._-")
    return text[1:-1].strip() if re.fullmatch(r"\([^()]*\)|\[[^\[\]]*\]", text) else text
