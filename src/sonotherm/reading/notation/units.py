"""Units as the field writes them.

The signs of the powers, the slashes and the brackets can be ignored, so `J/kg·K`, `J kg-1 K-1` and `J_kgK` are alike.
"""

import re
from functools import lru_cache
from itertools import product

from sonotherm.reading.notation.spelling import folded, pattern, plain
from sonotherm.reading.notation.vocabulary import GAUGE
from sonotherm.reading.units import DIMENSIONS, ONE, PERCENT, Unit, unit_of_factors

# Beside Pint's name.
_SPELLINGS = {
    "kelvin": "k kelvins кельвин 开尔文",
    "degC": "c celsius centigrade 摄氏度",
    "degF": "f fahrenheit",
    "degR": "rankine",
    "Pa": "па pascal 帕",
    "kPa": "кпа kilopascal 千帕",
    "MPa": "мпа megapascal megapascals 兆帕",
    "bar": "бар bars bara 巴",
    "mbar": "мбар",
    "kbar": "кбар",
    "atm": "атм atmospheres",
    "technical_atmosphere": "at ata",
    "psi": "psia",
    "ksi": "kpsi",
    "torr": "торр",
    "m": "meter meters metre metres 米",
    "dm": "дм",
    "cm": "厘米",
    "ft": "feet",
    "inch": "in",
    "liter": "l л litre",
    "milliliter": "ml мл cc",
    "second": "s sec сек sek seg 秒",
    "microsecond": "us μs мкс",
    "kg": "кг 千克",
    "g": "г 克",
    "lb": "lbm",
    "kgf": "кгс kp",
    "newton": "n н",
    "meganewton": "mn мн",
    "J": "дж",
    "kJ": "кдж",
    "cal": "кал",
    "kcal": "ккал",
    "mol": "моль mole",
    "kmol": "кмоль",
    "mmol": "ммоль",
    "lbmol": "lbmole lb-mol lb-mole",
    PERCENT: "% pct",
}
_FACTORS = {folded(spelling): name for name in DIMENSIONS for spelling in (name, *_SPELLINGS.get(name, "").split())}
del _FACTORS[ONE]
_RECIPROCAL = re.compile(r"[\s(\[·*x]*(1 ?)?/")
_FACTOR = re.compile(
    r"[\s/·*.,()\[\]_-]*(" + "|".join(sorted(map(re.escape, _FACTORS), key=len, reverse=True)) + r")"
    r"(?: ?\^?\(?-? ?([123])(?!\d))?"
)
_REWRITES = [
    (pattern(expression), replacement)
    for expression, replacement in (
        (r"\(?\b(its|ipts)-?\d\d\)?|(?<![^\W_])(abs|absolute|абс)\b\.?|(?<=[ar]) ?\(a\)", ""),
        (r"(°|deg(?:rees?)?[ ._]?)r\b|^[(\[]?r(?=[)\]]$)|(?<=btu.)(.*\W)r\b", r"\2rankine"),
        (r"\bmg(?=\W*m\W*3)", "tonne "),
        (r"\bmph\b", "mile/hour"),
        (r"立方(厘?米)", r"\g<1>3"),
        (
            r"(?:°|\?|\ufffd|(?<![^\W_])[o0]|deg(?:rees?)?|grad[oi]?s?|graus|degres|град\w*)[ ._]*"
            r"(?=(?:[cfk]|celsius|fahrenheit"
            r"|kelvin)\b)",
            " ",
        ),
        (r"(?<=[^\W_].)(?<!^)\b(?:deg|град)\b", "k"),
        (r"мм\.? ?рт\.? ?ст\.?|mm hg", "mmhg"),
        (r"(?<![^\W_])per(?![^\W_])|(?<=\bm)p(?=s\b)", "/"),
        (r"\b(kg|lb|кг)(?=\W*(?:cm|in)\^?-?2)", lambda match: "lbf" if match[1] == "lb" else "kgf"),
    )
]
_WITH_UNIT = re.compile(r"(.*?\d(?:[eE][+-]?\d+)?)(?: +|(?=[%°]))([^\d\s±(].*)")
_GAUGE_SUFFIX = pattern(
    r"(?:(?<=bar)|(?<=psi)|(?<=pa)|(?<=atm)|(?<=cm2)|(?<=cm\^2))[ _(,-]*(?:[gü]|rel|relative?)\b"
    r"|(?<=\bат)и\b"
)
_GOES_ON = re.compile(r"(?:[ ·*.-]?|/)(?:s|sec)\b(?!\.\w)|/(?:min|h|k|mpa)\b| (?:min|h)\^?-1|\^?-1(?![\d.,])")
_POWER_OF_TEN = re.compile(r"[\s/(\[]*[x·*]? ?(?:10\^\(?([+-]?\d\d?)\)?|10(-\d)|1e([+-]?\d\d?))(?![\d.])")

# What a program writes for a sign that its encoding lacks.
LOST_SIGN = re.compile("[?\ufffd]")
_SIGNS_IN_UNITS = "¹²³⁻°μ·"
_MOST_LOST_SIGNS = 3
_MISPLACED_SIGN = re.compile(r"(?<![\w)])·|·(?![^\W\d¹²³]|[(°])|(?<![⁻-])¹|⁻(?![\d¹²³])|(?<=[^\W\d])μ|°(?![CFKRС])")


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit | None:
    """The unit that is the whole of `text`, if it is a unit of something that we read."""
    if len(text) > 60 or text.strip(" ,;").lower() == "ok":  # a status, though `oK` is typed for `°K`
        return None
    return _as_written(text) or _completed(text)


def _completed(text: str) -> Unit | None:
    """The unit of a text that has lost signs, such as `kg/m?`, if they can be put back in one way only."""
    first, *rest = LOST_SIGN.split(text)
    # Any digit may be lost from a power of ten.
    if not 0 < len(rest) <= _MOST_LOST_SIGNS or "10" in text:
        return None
    candidates = (
        first + "".join(sign + part for sign, part in zip(signs, rest, strict=True))
        for signs in product(_SIGNS_IN_UNITS, repeat=len(rest))
    )
    units = {_as_written(candidate) for candidate in candidates if not _MISPLACED_SIGN.search(candidate)} - {None}
    return units.pop() if len(units) == 1 else None


def _as_written(text: str) -> Unit | None:
    text, words = GAUGE.subn("", folded(plain(text)))
    text, suffixes = _GAUGE_SUFFIX.subn("", text)
    scale = 1.0
    if power := _POWER_OF_TEN.match(text):
        scale = 10.0 ** int(power[1] or power[2] or power[3])
        text = text[power.end() :]
    for expression, replacement in _REWRITES:
        text = expression.sub(replacement, text)
    factors = _factors(text.rstrip(" .,)]_*("), is_scaled=bool(power))
    if not factors:
        return None
    return unit_of_factors(factors, scale, gauge=bool(words or suffixes))


def number_and_unit(cell: str) -> tuple[str, str]:
    """Split a cell such as `20 MPa` into its number and its unit. The unit is empty if the cell does not end in one."""
    match = _WITH_UNIT.fullmatch(cell[:80])
    return (match[1], match[2]) if match and parse_unit(match[2]) else (cell, "")


def leading_unit(text: str, *, reciprocal: bool = False) -> tuple[Unit | None, int]:
    """The longest unit at the start of `text`, and where it ends. That of `mPa s` or `K/min` is none of ours.

    A `reciprocal` unit counts only on request, as `K-1` is also the end of many other units.
    """
    ends = [word.end() for word in re.finditer(r"[^\W_]+\)?|%", text[:40])]
    for end in reversed(ends):
        if not text[end : end + 1].isalnum() and (unit := parse_unit(text[:end])):
            if unit.is_reciprocal and not reciprocal:
                return None, 0
            return (None, 0) if _GOES_ON.match(folded(text[end:])) else (unit, end)
    return None, 0


def _factors(text: str, is_scaled: bool) -> list[tuple[str, str]]:
    factors: list[tuple[str, str]] = []
    position = 0
    if (slash := _RECIPROCAL.match(text)) and (slash[1] or is_scaled):
        factors, position = [(ONE, "")], slash.end()
    while position < len(text):
        match = _FACTOR.match(text, position)
        if not match:
            return []
        if not factors and "-" in text[match.end(1) : match.end()]:  # `GPa-1` is no pressure, but `kgm-3` a density
            factors = [(ONE, "")]
        name = _FACTORS[match[1]]
        if factors and match[1] == "c" and DIMENSIONS[factors[0][0]] == "length" and factors[0][0] != "inch":
            name = "second"  # the Russian м/с
        factors.append((name, (match[2] or "").replace("1", "")))
        position = match.end()
    return factors
