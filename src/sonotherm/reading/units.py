"""Units by their plain names, and their conversion.

Every unit that we need is its first factor divided by the others: kg/m3, J/kg/K.
"""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from sonotherm.models.columns import CP, CP_MOLAR, DENSITY, EXCESS_VOLUME, SOUND, P, T

PERCENT = "percent"
# Other forms of the density. The first is a property of the tidy table until the molar mass is known.
MOLAR_VOLUME = "molar_volume_cm3_mol"
MOLAR_DENSITY = "molar_density_mol_cm3"
SPECIFIC_VOLUME = "specific_volume_m3_kg"
STANDARD_ATMOSPHERE = 0.101325  # MPa

# By Pint's names.
DIMENSIONS = {
    name: dimension
    for dimension, names in {
        "temperature": "kelvin mK degC degF degR",
        "pressure": "Pa hPa kPa MPa GPa bar mbar dbar kbar atm technical_atmosphere psi ksi torr mmHg",
        "length": "m km dm cm mm ft inch mile",
        "volume": "liter milliliter",
        "time": "second microsecond hour",
        "mass": "kg g lb tonne",
        "force": "kgf lbf newton meganewton",
        "energy": "J kJ cal kcal cal_it Btu",
        "amount": "mol kmol mmol lbmol",
        PERCENT: PERCENT,
    }.items()
    for name in names.split()
}
_SYMBOLS = {"kelvin": "K", "degC": "°C", "degF": "°F", "degR": "°R", "second": "s", PERCENT: "%"}
_SYMBOLS |= {"liter": "L", "milliliter": "mL"}
_NAMES = {name: name for name in DIMENSIONS} | {symbol: name for name, symbol in _SYMBOLS.items()}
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


@dataclass(frozen=True)
class Unit:
    """`kind` is the column that the unit converts to, such as `density_kg_m3`."""

    kind: str
    expression: str
    scale: float = 1.0
    gauge: bool = False

    @property
    def spoken(self) -> str:
        """Without a scale, `unit_named` reads this back."""
        factors = (factor.partition("**") for factor in self.expression.split("/"))
        words = "/".join(_SYMBOLS.get(name, name) + power for name, _, power in factors)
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

    def decimals(self, written: np.ndarray | float) -> np.ndarray:
        """The decimals in our unit of a number that has these in this one: 0.66548 g/cm3 is 665.48 kg/m3."""
        slope, zero = _conversion(self.expression, _OURS[self.kind])
        shifted = np.asarray(written - np.floor(np.log10(slope * self.scale) + 1e-6))
        return np.asarray(np.maximum(shifted, 2 if zero else 0))  # 25 °C is 298.15 K


@cache
def unit_named(text: str) -> Unit | None:
    """The unit with exactly this name.

    >>> unit_named("kJ/(kg K)").kind, unit_named("bar gauge").gauge, unit_named("mpa")
    ('cp_J_kgK', True, None)
    """
    words = text.removesuffix(" gauge").translate(str.maketrans("/()", "   ")).split()
    factors = [(_NAMES.get(word.rstrip("23"), ""), word[len(word.rstrip("23")) :]) for word in words]
    return unit_of_factors(factors, gauge=text.endswith(" gauge")) if all(name for name, _ in factors) else None


def unit_of_factors(factors: list[tuple[str, str]], scale: float = 1.0, *, gauge: bool = False) -> Unit | None:
    """Each factor is a name of `DIMENSIONS` with its power, which is empty for 1."""
    divisors = [({"degC": "kelvin", "degF": "degR"}.get(name, name), power) for name, power in factors[1:]]
    factors = factors[:1] + sorted(divisors, key=lambda factor: DIMENSIONS[factor[0]])
    kind = _KINDS.get(tuple(DIMENSIONS[name] + power for name, power in factors))
    if kind is None or (gauge and kind != P):
        return None
    return Unit(kind, "/".join(f"{name}**{power}" if power else name for name, power in factors), scale, gauge)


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
