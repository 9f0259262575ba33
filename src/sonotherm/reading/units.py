"""Units by their plain names, and their conversion.

Every unit that we need is its first factor divided by the others: kg/m3, J/kg/K.
"""

from dataclasses import dataclass, replace
from functools import cache
from typing import Any

import numpy as np

from sonotherm.models.columns import DENSITY, MOLAR_DENSITY, MOLAR_VOLUME, P, T
from sonotherm.models.properties import PROPERTY_OF, QUANTITIES

PERCENT = "percent"
ONE = "1"
# The density has three other forms. The molar volume is a property of the tidy table until the molar mass is known.
SPECIFIC_VOLUME = "specific_volume_m3_kg"
STANDARD_ATMOSPHERE = 0.101325  # MPa

# By Pint's names.
DIMENSIONS = {
    name: dimension
    for dimension, names in {
        "temperature": "kelvin mK kK degC degF degR",
        "pressure": "Pa hPa kPa MPa GPa TPa bar mbar dbar kbar atm technical_atmosphere psi ksi torr mmHg",
        "length": "m km dm cm mm ft inch mile",
        "volume": "liter milliliter",
        "time": "second microsecond hour",
        "mass": "kg g lb tonne",
        "force": "kgf lbf newton meganewton",
        "energy": "J kJ cal kcal cal_it Btu",
        "amount": "mol kmol mmol lbmol",
        PERCENT: PERCENT,
        ONE: ONE,
    }.items()
    for name in names.split()
}
_SYMBOLS = {"kelvin": "K", "degC": "°C", "degF": "°F", "degR": "°R", "second": "s", PERCENT: "%"}
_SYMBOLS |= {"liter": "L", "milliliter": "mL"}
_NAMES = {name: name for name in DIMENSIONS} | {symbol: name for name, symbol in _SYMBOLS.items()}
_OF_DENSITY = {MOLAR_VOLUME: "cm3/mol", MOLAR_DENSITY: "mol/m3", SPECIFIC_VOLUME: "m3/kg"}
# Our unit of each column.
UNITS = {T: "K", P: "MPa", PERCENT: "%", **_OF_DENSITY}
UNITS |= {column: quantity.label.unit.replace("³", "3") for column, quantity in QUANTITIES.items()}
_SAME_DIMENSIONS: dict[tuple[str, ...], tuple[str, ...]] = {
    ("force", "length2"): ("pressure",),
    ("length2", "force"): (ONE, "pressure"),
}

Factors = list[tuple[str, str]]


@dataclass(frozen=True)
class Unit:
    """`kind` is the first column that has a unit of these dimensions, such as `density_kg_m3`."""

    kind: str
    expression: str
    scale: float = 1.0
    gauge: bool = False

    @property
    def spoken(self) -> str:
        """The unit as a message writes it. Without a scale, `unit_named` reads this back."""
        factors = (factor.partition("**") for factor in self.expression.split("/"))
        words = "/".join(_SYMBOLS.get(name, name) + power for name, _, power in factors)
        return f"{f'{self.scale:g} ' if self.scale != 1 else ''}{words}{' gauge' if self.gauge else ''}"

    @property
    def is_reciprocal(self) -> bool:
        """Whether it is of the kind of 1/K or 1/MPa."""
        return UNITS[self.kind].startswith(f"{ONE}/")

    def fits(self, quantity: str | None) -> bool:
        """Whether the quantity can be given in this unit."""
        return self.column_for(quantity) is not None

    def column_for(self, quantity: str | None) -> str | None:
        """The form that a quantity has in this unit, such as the molar cp; or None, if it cannot have this unit."""
        forms = (column for column in UNITS if family(column) == quantity and our_unit(column).kind == self.kind)
        return next(forms, None)

    def scaled(self, factor: float) -> "Unit":
        """Return the unit that is `factor` times as large."""
        return replace(self, scale=self.scale * factor)

    def convert(self, values: np.ndarray, *, difference: bool = False) -> np.ndarray:
        """`values` in our unit. A `difference`, such as an uncertainty, has no zero point to move."""
        if self.expression == our_unit(self.kind).expression and self.scale == 1:
            return values
        slope, zero = _conversion(self.expression, our_unit(self.kind).expression)
        with np.errstate(over="ignore"):
            return without_dust(values * (slope * self.scale) + (0.0 if difference else zero))

    def decimals(self, written: np.ndarray | float) -> np.ndarray:
        """The decimals in our unit of a number that has these in this one: 0.66548 g/cm3 is 665.48 kg/m3."""
        slope, zero = _conversion(self.expression, our_unit(self.kind).expression)
        shifted = np.asarray(written - np.floor(np.log10(slope * self.scale) + 1e-6))
        return np.asarray(np.maximum(shifted, 2 if zero else 0))  # 25 °C is 298.15 K


@cache
def unit_named(text: str) -> Unit | None:
    """The unit with exactly this name.

    >>> unit_named("kJ/(kg K)").kind, unit_named("bar gauge").gauge, unit_named("mpa")
    ('cp_J_kgK', True, None)
    """
    factors = _factors_named(text.removesuffix(" gauge"))
    return unit_of_factors(factors, gauge=text.endswith(" gauge")) if all(name for name, _ in factors) else None


def unit_of_factors(factors: Factors, scale: float = 1.0, *, gauge: bool = False) -> Unit | None:
    """The first factor divided by the others, if we read such a unit. Each is a name of `DIMENSIONS` and its power."""
    factors = _in_order(factors)
    kind = _kinds().get(_dimensions(factors))
    if kind is None or (gauge and kind != P):
        return None
    return Unit(kind, "/".join(f"{name}**{power}" if power else name for name, power in factors), scale, gauge)


def family(kind: str) -> str:
    """The quantity that a column is a form of. Its forms are one quantity until the unit tells them apart."""
    return PROPERTY_OF[kind].column if kind in PROPERTY_OF else DENSITY if kind in _OF_DENSITY else kind


@cache
def our_unit(column: str) -> Unit:
    """The unit in which the tidy table holds a column."""
    unit = unit_named(UNITS[column])
    assert unit
    return unit


def _factors_named(text: str) -> Factors:
    words = text.translate(str.maketrans("/()", "   ")).split()
    return [(_NAMES.get(word.rstrip("23"), ""), word[len(word.rstrip("23")) :]) for word in words]


def _in_order(factors: Factors) -> Factors:
    divisors = [({"degC": "kelvin", "degF": "degR"}.get(name, name), power) for name, power in factors[1:]]
    return factors[:1] + sorted(divisors, key=lambda factor: DIMENSIONS[factor[0]])


def _dimensions(factors: Factors) -> tuple[str, ...]:
    dimensions = tuple((DIMENSIONS[name] + power).replace("volume", "length3") for name, power in factors)
    return _SAME_DIMENSIONS.get(dimensions, dimensions)


@cache
def _kinds() -> dict[tuple[str, ...], str]:
    return {_dimensions(_in_order(_factors_named(unit))): column for column, unit in reversed(UNITS.items())}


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
