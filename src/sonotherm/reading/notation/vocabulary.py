"""The names and symbols of what we read, as patterns. All of them match folded text."""

import re

from sonotherm.models.columns import SOUND, P, T
from sonotherm.models.properties import PROPERTIES
from sonotherm.reading.notation.languages import LANGUAGES
from sonotherm.reading.notation.spelling import UNSPACED, folded, pattern

_LETTER = r"[\da-z\u00df-\u04ff]"  # of the alphabets that put spaces between words


def any_of(*meanings: str, whole: bool = True) -> str:
    """An expression for the words with these meanings, in all languages: `whole` words, where spaces divide them."""
    meanings += ("vapour",) if "other phase" in meanings else ()
    entries = [language[meaning] for meaning in meanings for language in LANGUAGES if meaning in language]
    unspaced = [entry for entry in entries if re.search(f"[{UNSPACED}]", entry)]
    spaced = "|".join(entry for entry in entries if entry not in unspaced)
    if whole:
        spaced = rf"(?:(?<!{_LETTER})|(?=%))(?:{spaced})(?:(?!{_LETTER})|(?<=%))"
    return f"(?:{'|'.join([spaced, *unspaced])})"


def words(*meanings: str) -> re.Pattern[str]:
    """Return the compiled pattern for the words with these meanings, in all languages."""
    return pattern(any_of(*meanings))


# The volumes of a mixture have no entry, as their names need their unit.
NAMES = {T: words("temperature"), P: words("pressure")}
NAMES |= {column: words(entry.words) for column, entry in PROPERTIES.items() if not entry.is_mixture_volume}
# These name a quantity only with a unit of volume.
VOLUME = words("volume")
MIXTURE_VOLUMES = {column: words(entry.words) for column, entry in PROPERTIES.items() if entry.is_mixture_volume}
# A letter means the quantity unless its unit says otherwise: `t/s` is a time, `c/(mol/L)` a concentration.
SYMBOLS = {"t": T, "t90": T, "t68": T, "t48": T, "θ": T, "p": P, "w": SOUND, "c": SOUND, "u": SOUND}
_SPEEDS = [folded(word) for language in LANGUAGES if "speed" in language for word in language["speed"].split("|")]
# These mean it only with its unit.
WEAK_SYMBOLS = {column: set(map(folded, entry.symbols)) for column, entry in PROPERTIES.items()}
WEAK_SYMBOLS[SOUND] |= set(_SPEEDS)
HARMLESS = words("filler", "absolute", "measured", "liquid")
QUALIFIERS = words("absolute", "measured", "liquid")
MEASURED = words("measured")
NOT_MEASURED = words("not measured")
SET_POINT = words("set point")
# Signs of an apparent, partial or limiting quantity, and of a difference such as `ρ - ρ0`.
DERIVED_SIGNS = pattern(
    r"[φ∞\u0304\u0305]|(?<![a-z])phi(?![a-z])|(?P<long>ρ|rho|cp)\S* ?- ?(?P=long)"
    r"|\b(?P<short>[ptucwd])(_\w+|\d)? ?- ?(?P=short)(?![a-z]{4})"
)
OTHER_QUANTITY = pattern(any_of("not measured", "other", "derived", "other phase", "isochoric") + r"|[δσ∆κβ]")
SUMMARY = pattern(any_of("summary") + r"[.:]?")
ISOCHORIC = words("isochoric")
ISOBARIC = words("isobaric")

LIQUID, VAPOUR, MIXTURE = words("liquid"), words("vapour"), words("mixture")
SATURATION = words("saturation")
VAPOUR_PRESSURE = words("vapour pressure")
# What may stand in place of a pressure.
SATURATED = pattern(rf"(at )?({any_of('saturation', 'at saturation', 'vapour pressure')}|p_(s|sat|vap))\.?")
AT_SATURATION = pattern(
    rf"(?<!air.)(?<!gas.)(?<!water.){any_of('at saturation')}(?! (hydrocarbon|alkane|fatty))"
    rf"|({any_of('pressure')}|\bp)(_mpa)? ?[:=] ?{SATURATED.pattern}|^{any_of('saturation')}$"
)
ATMOSPHERIC_WORDS = words("atmospheric")
GAUGE = pattern(
    rf"{any_of('gauge')}\.?|\b{any_of('gauge', whole=False)}(?={any_of('pressure', whole=False)}\b)(?<!gauge)"
)
GAUGE_REMARK = pattern(
    r"\bsea pressure|above (the )?(atmospher|ambient pressure)\w*\W*$"
    r"|\b(gauge|gage) (pressure|value|reading)|\b(are|is|as) (gauge|gage)\b|[(,:] ?(gauge|gage)\W*$|\b(barg"
    r"|psig)\b|overpressure|relative to (the )?(atmospher|ambient)|избыточн\w* давлени|давлени\w*\W+избыточн"
    r"|манометрическ|überdruck|nadciśnieni|\bpres\w* (relativ|manom)|表[压壓]|ゲージ圧"
)
ABSOLUTE = pattern(any_of("absolute") + r"|\b(bara|psia)\b")

UNCERTAINTY = pattern(any_of("uncertainty") + r"\.?|±|\+/?-")
EXPANDED = words("expanded")
RELATIVE = pattern(any_of("relative") + r"\.?")
ACCURACY = words("uncertainty", "accuracy")
STATEMENT = pattern(any_of("statement", "uncertainty", "standard", "expanded", "relative") + r"|\+/?-")
UNCERTAINTY_QUALIFIERS = pattern(any_of("standard") + r"\.?")

LABEL_COLUMNS = {
    "source": pattern(r"source|doi|reference|источник"),
    "origin": pattern(r"origin"),
    "role": pattern(r"role"),
    "evaluator": pattern(r"uncertainty_evaluator"),
    "property": pattern(r"property([ _]name)?|quantity|variable|parameter|свойство|величина|параметр"),
    "phase": words("phase column"),
    "liquid": words("liquid column"),
}
VALUE = pattern(r"(property )?values?|значение")
OTHER_PHASE = pattern(r"^[gvsг]$|two|" + any_of("other phase"))
LIQUID_PHASE = pattern(rf"((compressed|subcooled|saturated) )?(l|{any_of('liquid')}\.?)|")


def named_in(text: str) -> list[str]:
    """The quantities that a folded text names. A name that is part of a longer one does not count."""
    found = [(quantity, match.span()) for quantity, names in NAMES.items() for match in names.finditer(text)]
    return list(
        dict.fromkeys(
            quantity
            for quantity, (start, end) in found
            if not any(a <= start and end <= b and b - a > end - start for _, (a, b) in found)
        )
    )
