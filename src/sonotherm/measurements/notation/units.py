"""Units as the field writes them, and their conversion.

Every unit that we need is its first factor divided by the others: kg/m3, J/(kg K). So the signs of the powers, the
slashes and the brackets can be ignored, and `J/kg·K`, `J kg-1 K-1` and `J_kgK` are all read alike.
"""

import re
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

import numpy as np

from sonotherm.columns import CP, CP_MOLAR, DENSITY, EXCESS_VOLUME, SOUND, P, T
from sonotherm.measurements.notation.spelling import folded, pattern, plain
from sonotherm.measurements.notation.vocabulary import GAUGE

PERCENT = "percent"
# Other forms of the density. The first is a property of the tidy table until the molar mass is known.
MOLAR_VOLUME = "molar_volume_cm3_mol"
MOLAR_DENSITY = "molar_density_mol_cm3"
SPECIFIC_VOLUME = "specific_volume_m3_kg"
STANDARD_ATMOSPHERE = 0.101325  # MPa

# By dimension: Pint's name, and the spellings beside it.
_SPELLINGS = {
    "temperature": {
        "kelvin": "k kelvins кельвин 开尔文",
        "mK": "",
        "degC": "c celsius centigrade 摄氏度",
        "degF": "f fahrenheit",
        "degR": "rankine",
    },
    "pressure": {
        "Pa": "па pascal 帕",
        "hPa": "",
        "kPa": "кпа kilopascal 千帕",
        "MPa": "мпа megapascal megapascals 兆帕",
        "GPa": "",
        "bar": "бар bars bara 巴",
        "mbar": "мбар",
        "kbar": "кбар",
        "atm": "атм atmospheres",
        "technical_atmosphere": "at ata",
        "psi": "psia",
        "ksi": "kpsi",
        "torr": "торр",
        "mmHg": "",
    },
    "length": {
        "m": "meter meters metre metres 米",
        "km": "",
        "dm": "дм",
        "cm": "厘米",
        "mm": "",
        "ft": "feet",
        "inch": "in",
        "mile": "",
    },
    "volume": {"liter": "l л litre", "milliliter": "ml мл cc"},
    "time": {"second": "s sec сек sek seg 秒", "microsecond": "us μs мкс", "hour": ""},
    "mass": {"kg": "кг 千克", "g": "г 克", "lb": "lbm", "tonne": ""},
    "force": {"kgf": "кгс kp", "lbf": "", "newton": "n н", "meganewton": "mn мн"},
    "energy": {"J": "дж", "kJ": "кдж", "cal": "кал", "kcal": "ккал", "cal_it": "", "Btu": ""},
    "amount": {"mol": "моль mole", "kmol": "кмоль", "mmol": "ммоль", "lbmol": "lbmole lb-mol lb-mole"},
    PERCENT: {PERCENT: "% pct"},
}
_FACTORS = {
    folded(spelling): (dimension, name)
    for dimension, names in _SPELLINGS.items()
    for name, spellings in names.items()
    for spelling in (name, *spellings.split())
}
_FACTOR = re.compile(
    r"[\s/·*.,()\[\]_-]*(" + "|".join(sorted(map(re.escape, _FACTORS), key=len, reverse=True)) + r")"
    r"(?: ?\^?\(?-? ?([123])(?!\d))?"
)
_KINDS: dict[tuple[str, ...], str] = {
    ("temperature",): T,
    ("pressure",): P,
    ("force", "length2"): P,
    ("length", "time"): SOUND,
    ("mass", "length3"): DENSITY,
    ("mass", "volume"): DENSITY,
    ("amount", "length3"): MOLAR_DENSITY,
    ("amount", "volume"): MOLAR_DENSITY,
    ("length3", "amount"): MOLAR_VOLUME,
    ("volume", "amount"): MOLAR_VOLUME,
    ("length3", "mass"): SPECIFIC_VOLUME,
    ("volume", "mass"): SPECIFIC_VOLUME,
    ("energy", "mass", "temperature"): CP,
    ("energy", "amount", "temperature"): CP_MOLAR,
    (PERCENT,): PERCENT,
}
_OURS = {
    T: "kelvin",
    P: "MPa",
    SOUND: "m/second",
    DENSITY: "kg/m**3",
    MOLAR_DENSITY: "mol/cm**3",
    MOLAR_VOLUME: "cm**3/mol",
    SPECIFIC_VOLUME: "m**3/kg",
    CP: "J/kg/kelvin",
    CP_MOLAR: "J/mol/kelvin",
    PERCENT: PERCENT,
}
_FAMILIES = {CP_MOLAR: CP, MOLAR_DENSITY: DENSITY, MOLAR_VOLUME: DENSITY, SPECIFIC_VOLUME: DENSITY}
_SYMBOLS = {"kelvin": "K", "degC": "°C", "degF": "°F", "degR": "°R", "second": "s", PERCENT: "%"}
_REWRITES = [
    (pattern(expression), replacement)
    for expression, replacement in (
        (r"\(?\b(its|ipts)-?\d\d\)?|(?<![^\W_])(abs|absolute|абс)\b\.?|(?<=[ar]) ?\(a\)", ""),
        (r"(°|deg(?:rees?)?[ ._]?)r\b|^[(\[]?r(?=[)\]]$)|(?<=btu.)(.*\W)r\b", r"\2rankine"),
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
        (r"\b(kg|lb|кг)(?=\W*(?:cm|in)\^?-?2)", lambda found: "lbf" if found[1] == "lb" else "kgf"),
    )
]
_WITH_UNIT = re.compile(r"(.*?\d(?:[eE][+-]?\d+)?)(?: +|(?=[%°]))([^\d\s±(].*)")
_GAUGE_SUFFIX = pattern(r"(?:(?<=bar)|(?<=psi)|(?<=pa)|(?<=atm)|(?<=cm2)|(?<=cm\^2))[ _(-]*[gü]\b|(?<=\bат)и\b")
_POWER_OF_TEN = re.compile(r"[\s/(\[]*[x·*]? ?(?:10\^\(?([+-]?\d\d?)\)?|10(-\d)|1e([+-]?\d\d?))(?![\d.])")


@dataclass(frozen=True)
class Unit:
    """`kind` is the column that the unit converts to, such as `density_kg_m3`."""

    kind: str
    expression: str
    scale: float = 1.0
    gauge: bool = False

    @property
    def spoken(self) -> str:
        words = re.sub(r"\w+", lambda name: _SYMBOLS.get(name[0], name[0]), self.expression).replace("**", "")
        return f"{f'{self.scale:g} ' if self.scale != 1 else ''}{words}{' gauge' if self.gauge else ''}"

    def fits(self, quantity: str | None) -> bool:
        """Whether the quantity can be given in this unit."""
        return self.kind == MOLAR_VOLUME if quantity == EXCESS_VOLUME else family(self.kind) == quantity

    def scaled(self, factor: float) -> "Unit":
        return replace(self, scale=self.scale * factor)

    def convert(self, values: np.ndarray, *, difference: bool = False) -> np.ndarray:
        """`values` in our unit. A `difference`, such as an uncertainty, has no zero point to move."""
        if self.expression == _OURS[self.kind] and self.scale == 1:
            return values
        slope, zero = _conversion(self.expression, _OURS[self.kind])
        with np.errstate(over="ignore"):
            return without_dust(values * (slope * self.scale) + (0.0 if difference else zero))


def family(kind: str) -> str:
    """The forms of cp are one quantity until the unit tells them apart, and so are those of the density."""
    return _FAMILIES.get(kind, kind)


def our_unit(kind: str) -> Unit:
    kind = MOLAR_VOLUME if kind == EXCESS_VOLUME else kind
    return Unit(kind, _OURS[kind])


def without_dust(values: np.ndarray) -> np.ndarray:
    """Round away the last bits that arithmetic disturbs: 303.15, not 303.15000000000003."""
    largest = np.fmax.reduce(np.abs(values), axis=None, initial=0.0)
    if not 1e-9 < largest < 1e12:
        return values
    return np.round(values, 12 - int(np.floor(np.log10(largest))))


@lru_cache(maxsize=4096)
def parse_unit(text: str) -> Unit | None:
    """The unit that is the whole of `text`, if it is a unit of something that we read."""
    if len(text) > 60 or text.strip(" ,;").lower() == "ok":  # a status, though `oK` is typed for `°K`
        return None
    text, words = GAUGE.subn("", folded(plain(text)))
    text, suffixes = _GAUGE_SUFFIX.subn("", text)
    scale = 1.0
    if power := _POWER_OF_TEN.match(text):
        scale, text = 10.0 ** int(power[1] or power[2] or power[3]), text[power.end() :]
    for expression, replacement in _REWRITES:
        text = expression.sub(replacement, text)
    factors = _factors(text.rstrip(" .,)]_*("))
    if not factors or re.match(r"\W*[^\W\d]+ ?\^?\(?- ?[123]", text):  # `GPa-1` is no pressure
        return None
    factors[1:] = sorted(factors[1:])
    kind = _KINDS.get(tuple(dimension for dimension, _ in factors))
    gauge = bool(words or suffixes)
    if kind is None or (gauge and kind != P):
        return None
    return Unit(kind, "/".join(name for _, name in factors), scale, gauge)


def number_and_unit(cell: str) -> tuple[str, str]:
    """`20 MPa` in two. The unit is empty if the cell does not end in one."""
    found = _WITH_UNIT.fullmatch(cell[:80])
    return (found[1], found[2]) if found and parse_unit(found[2]) else (cell, "")


def leading_unit(text: str) -> tuple[Unit | None, int]:
    """The longest unit at the start of `text`, and where it ends."""
    ends = [word.end() for word in re.finditer(r"[^\W_]+\)?|%", text[:40])]
    for end in reversed(ends):
        if not text[end : end + 1].isalnum() and (unit := parse_unit(text[:end])):
            return unit, end
    return None, 0


def _factors(text: str) -> list[tuple[str, str]]:
    factors: list[tuple[str, str]] = []
    position = 0
    while position < len(text):
        found = _FACTOR.match(text, position)
        if not found:
            return []
        dimension, name = _FACTORS[found[1]]
        if factors and found[1] == "c" and factors[0][0] == "length" and factors[0][1] != "inch":
            dimension, name = "time", "second"  # the Russian м/с
        elif factors and dimension == "temperature":
            name = {"degC": "kelvin", "degF": "degR"}.get(name, name)
        power = (found[2] or "").replace("1", "")
        factors.append((dimension + power, f"{name}**{power}" if power else name))
        position = found.end()
    return factors


@cache
def _conversion(expression: str, target: str) -> tuple[float, float]:
    """Slope and zero point."""
    if expression == target:
        return 1.0, 0.0
    zero, far = (_registry().Quantity(value, expression).to(target).magnitude for value in (0.0, 1e6))
    return (far - zero) / 1e6, zero


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry()
    registry.define("lbmol = 453.59237 mol")
    return registry
