"""One `PureOrMixtureData` element: the liquid, the state and the meaning of each of its values."""

import math
import re
from functools import cached_property
from typing import NamedTuple
from xml.etree.ElementTree import Element

import numpy as np

from sonotherm.models.columns import APPARENT_VOLUME, DENSITY, ORIGINS, SOUND, P, T
from sonotherm.models.properties import PROPERTY_OF, QUANTITIES
from sonotherm.reading.names import MIXTURE_VOLUMES
from sonotherm.reading.notation.numbers import decimals_of
from sonotherm.reading.plausibility import BOUNDS, magnitude
from sonotherm.reading.table import EVALUATOR
from sonotherm.reading.thermoml import conditions
from sonotherm.reading.thermoml.composition import StatedShare, WrittenShare, as_written, mole_fractions
from sonotherm.reading.thermoml.compounds import Compound, referenced
from sonotherm.reading.thermoml.densities import MOLARITY_MEASURE, Densities, has_molarity
from sonotherm.reading.thermoml.document import LeftOut, number, text
from sonotherm.reading.thermoml.uncertainty import uncertainty_of
from sonotherm.reading.thermoml.vapour_pressure import VapourPressures
from sonotherm.reading.units import STANDARD_ATMOSPHERE

# By ThermoML's name. Our column is the value to this power, times the molar mass if the value is molar.
PROPERTIES = {quantity.thermoml.name: (column, 1, False) for column, quantity in QUANTITIES.items()} | {
    "Specific volume, m3/kg": (DENSITY, -1, False),
    "Amount density, mol/m3": (DENSITY, 1, True),
    "Molar volume, m3/mol": (DENSITY, -1, True),
}
# How `export --to thermoml` begins the description of values that are not measured.
DERIVED = "Derived, not measured: "
NOT_MEASURED = "Not measured; origin: "
_AXES = {"Temperature, K": (T, 1.0), "Pressure, kPa": (P, 1000.0)}
_FREQUENCY, _WAVELENGTH = "Frequency, MHz", "Wavelength, nm"
_CALCULATED = re.compile(r"(?i)derived|calculated")
_AIR = "Air at 1 atmosphere"


class Point(NamedTuple):
    """`fields` are columns of the tidy table. `remarks` say what was assumed, each after "N values".

    `written` is the composition as the article gives it, unless that is by mole fractions. `solute` is the compound
    that an apparent molar volume is said to be of.
    """

    components: tuple[Compound, ...]
    fractions: tuple[float, ...]
    fields: dict[str, float | str]
    remarks: tuple[str, ...]
    written: tuple[WrittenShare, ...] = ()
    was_molarity: bool = False
    solute: Compound | None = None


class _Meaning(NamedTuple):
    """What the definition of a property says of all its values."""

    phase: str
    components: tuple[Compound, ...]
    method: str
    origin: str
    solute: Compound | None


class DataSet:
    def __init__(self, data: Element, compounds: dict[str, Compound]) -> None:
        self.properties = {text(entry, "nPropNumber"): entry for entry in data.findall("Property")}
        self._variables = {text(entry, "nVarNumber"): entry for entry in data.findall("Variable")}
        self._constraints = data.findall("Constraint")
        self._phases = [text(entry, "ePhase") for entry in data.findall("PhaseID")]
        self._data = data
        self._compounds = compounds
        # Definitions are read once, not for each of their values.
        self._meanings: dict[Element, _Meaning] = {}
        self._kinds = {
            entry: text(entry, f"{entry.tag}ID/{entry.tag}Type/*")
            for entry in (*self._constraints, *self._variables.values())
        }
        self._shares: dict[tuple[Element, Element, str], tuple[Compound, tuple[Compound, ...]] | None] = {}

    def point(
        self,
        row: Element,
        value: Element,
        definition: Element,
        name: str,
        saturation: VapourPressures,
        densities: Densities,
    ) -> Point:
        """Return one value in our unit, with its state and its standard uncertainty.

        Raises `LeftOut` if it cannot be used. `name` is ThermoML's name of the property.
        """
        column, power, molar = PROPERTIES[name]
        if definition not in self._meanings:
            self._meanings[definition] = self._meaning(definition, column)
        phase, components, method, origin, solute = self._meanings[definition]
        if (written := number(value, "nPropValue")) is None:
            raise LeftOut("it is only a limit")
        state, shares = self._state(row, definition, phase)
        remarks: list[str] = []
        if was_molarity := has_molarity(shares):
            shares, remarks = densities.by_molality(components, shares, state[T])
        fractions = mole_fractions(components, shares)
        if column == SOUND:
            conditions.check_frequency(state.get(_FREQUENCY, 0))
            if _FREQUENCY not in state and re.search(r"(?i)light|brillouin", method):
                remarks.append("are sound speeds from light scattering, which may be above the thermodynamic ones")
        state = {key: figure for key, figure in state.items() if key not in (_FREQUENCY, _WAVELENGTH)}
        if P not in state:
            is_saturated = bool(PROPERTY_OF[column].at_saturation_like)
            vapour_pressure = saturation.at(components, fractions, state[T])
            state[P], remark = self._implied_pressure(vapour_pressure, phase, is_saturated)
            remarks.append(remark)

        u, is_combined, evaluator = uncertainty_of(value, definition)
        of_state = [key for key in (f"u_{T}", f"u_{P}") if state.get(key, 0) > 0]
        if is_combined and of_state:
            state |= dict.fromkeys(of_state, math.nan)
            remarks.append("have a combined uncertainty: those of T and p are part of it, and are not counted again")
        if power == 1 and not molar:
            ours, u = (figure * 10.0 ** -QUANTITIES[column].thermoml.power for figure in (written, u))
        else:
            if written <= 0:
                raise LeftOut("no liquid has such a value")
            ours = written**power
            if molar:
                ours *= sum(x * c.known_molar_mass() for x, c in zip(fractions, components, strict=True)) / 1000
            u = u * ours / written
        if phase == conditions.FLUID:
            conditions.check_fluid_is_liquid(components, state[T], state[P], ours if column == DENSITY else None)
        for kind, figure in ((column, ours), (T, state[T]), (P, state[P])):
            if figure < BOUNDS[kind].low or figure > BOUNDS[kind].high:
                raise LeftOut("no liquid has such a value" + ("" if kind == column else f" of {kind}"))
        if column in MIXTURE_VOLUMES and u > BOUNDS[column].high:
            raise LeftOut("no liquid has such a value")
        if column not in MIXTURE_VOLUMES and u > magnitude(column, np.array(ours)) / 2:
            raise LeftOut("its uncertainty is more than half of it")

        numbers = {"value": ours, "u": u, f"u_{T}": math.nan, f"u_{P}": math.nan} | state
        fields: dict[str, float | str] = {key: float(f"{figure:.12g}") for key, figure in numbers.items()}
        fields |= {"line": int(value.attrib["line"]), "property": column, "origin": origin, EVALUATOR: evaluator}
        return Point(
            components, fractions, fields, tuple(remarks), as_written(components, shares), was_molarity, solute
        )

    def add_density(self, row: Element, value: Element, definition: Element, to: Densities) -> None:
        """Add a mass density to those of the article, if its composition has a molarity."""
        if not any(kind.endswith(MOLARITY_MEASURE) for kind in self._kinds.values()):
            return
        meaning = self._meaning(definition, DENSITY)
        state, shares = self._state(row, definition, meaning.phase)
        if BOUNDS[DENSITY].low <= (density := number(value, "nPropValue") or 0) <= BOUNDS[DENSITY].high:
            to.add(meaning.components, shares, state[T], state.get(P, math.nan), density)

    def add_vapour_pressure(self, row: Element, value: Element, definition: Element, to: VapourPressures) -> None:
        """Add a value to the article's vapour pressures.

        Only that over one liquid phase counts: not a sublimation pressure, and not a partial pressure.
        """
        others = [phase for phase in self._phases if phase != "Gas"]
        if len(others) == 1 and conditions.is_liquid_phase(others[0]):
            components = self._components(definition)
            conditions.check_definition(definition, components, None)
            state, shares = self._state(row, definition, others[0])
            fractions = mole_fractions(components, shares)
            if (kPa := number(value, "nPropValue") or 0) > 0 and state[T] > 0:
                to.add(components, fractions, state[T], kPa / 1000)

    def _meaning(self, definition: Element, column: str) -> _Meaning:
        phase = text(definition, "PropPhaseID/ePropPhase") or (self._phases[0] if len(self._phases) == 1 else "")
        if not conditions.is_liquid_phase(phase) and phase != conditions.FLUID:
            raise LeftOut(f"the phase is `{phase or 'not stated'}`, not `Liquid`")
        components = self._components(definition)
        conditions.check_definition(definition, components, column)
        origin = _origin(definition)
        if PROPERTY_OF[column].is_often_derived and _CALCULATED.search(_method_name(definition)):
            raise LeftOut("its method says that it was calculated from other values")
        named = (definition.find(part) for part in ("Property-MethodID", "PropPhaseID") if column == APPARENT_VOLUME)
        solute = next((compound for part in named for compound in referenced(part, self._compounds)), None)
        return _Meaning(phase, components, _method_name(definition), origin, solute)

    def _components(self, definition: Element) -> tuple[Compound, ...]:
        """A solvent is a component, wherever the data set names it."""
        return tuple(dict.fromkeys([*self._shared_components, *self._solvent(definition)]))

    @cached_property
    def _shared_components(self) -> list[Compound]:
        listed = [
            compound for entry in self._data.findall("Component") for compound in referenced(entry, self._compounds)
        ]
        if not listed or len(set(listed)) < len(listed):
            raise LeftOut("its components are missing or repeated")
        for entry in self._data.findall("AuxiliarySubstance"):
            function = text(entry, "eFunction") or text(entry, "sFunction")
            if function.lower() != "solvent":
                raise LeftOut(f"the liquid also holds an auxiliary substance, as `{function or 'not stated'}`")
            listed += referenced(entry, self._compounds)
        described = (*self._constraints, *self._variables.values())
        return listed + [compound for entry in described for compound in self._solvent(entry)]

    def _solvent(self, described: Element) -> tuple[Compound, ...]:
        return tuple(referenced(described.find("Solvent"), self._compounds))

    def _state(self, row: Element, definition: Element, phase: str) -> tuple[dict[str, float], tuple[StatedShare, ...]]:
        given = [(entry, entry, "nConstraintValue") for entry in self._constraints]
        for entry in row.findall("VariableValue"):
            if (variable := self._variables.get(text(entry, "nVarNumber"))) is None:
                raise LeftOut("it names a variable that is not defined")
            given.append((entry, variable, "nVarValue"))
        state: dict[str, float] = {}
        shares = []
        for entry, described, value_tag in given:
            kind = self._kinds[described]
            figure = number(entry, value_tag)
            if figure is None:
                continue
            if kind in (_FREQUENCY, _WAVELENGTH):
                state[kind] = figure
            elif kind in _AXES:
                axis, divisor = _AXES[kind]
                if state.setdefault(axis, figure / divisor) != figure / divisor:
                    raise LeftOut(f"it has two values of `{kind}`")
                state[f"u_{axis}"] = uncertainty_of(entry, described).standard / divisor
            else:
                if (key := (described, definition, phase)) not in self._shares:
                    self._shares[key] = self._share(*key)
                if share := self._shares[key]:
                    shares.append(StatedShare(kind, *share, figure, _decimals(entry, value_tag, figure)))
        if T not in state:
            raise LeftOut("it has no temperature")
        return state, tuple(shares)

    def _share(
        self, described: Element, definition: Element, phase: str
    ) -> tuple[Compound, tuple[Compound, ...]] | None:
        """The compound and the solvent of a measure of composition. None if it is that of another phase."""
        if not (compound := referenced(described.find(f"{described.tag}ID"), self._compounds)):
            raise LeftOut(f"its state is given by `{self._kinds[described]}`")
        # Beside a second liquid, a composition that names no phase is that of both together.
        own_phases = (phase,) if sum(map(conditions.is_liquid_phase, self._phases)) > 1 else (phase, "")
        if (text(described, "*/eVarPhase") or text(described, "*/eConstraintPhase")) not in own_phases:
            return None
        return compound[0], self._solvent(described) or self._solvent(definition)

    def _implied_pressure(self, vapour_pressure: float | None, phase: str, is_saturated: bool) -> tuple[float, str]:
        """NaN means "at saturation"."""
        if _AIR in self._phases and not is_saturated:
            return STANDARD_ATMOSPHERE, "state no pressure but were measured under air: taken as 0.101325 MPa"
        if not (is_saturated or "Gas" in self._phases) or phase == conditions.FLUID:
            raise LeftOut("it has no pressure")
        if vapour_pressure:
            return vapour_pressure, "are of the saturated liquid: the pressure is the article's vapour pressure"
        return math.nan, "are of the saturated liquid and state no pressure: a run takes the vapour pressure"


def _decimals(entry: Element, value_tag: str, figure: float) -> int:
    """A number's text may lack its trailing zeros, which the count of its significant digits then tells."""
    decimals = decimals_of(text(entry, value_tag), figure)
    digits = text(entry, value_tag.replace("Value", "Digits"))
    if figure and digits.isdecimal() and len(digits) == 1:
        decimals = max(decimals, int(digits) - 1 - math.floor(math.log10(abs(figure))))
    return max(decimals, 0)


def _method_name(definition: Element) -> str:
    return "".join(text(definition, f"Property-MethodID/PropertyGroup/*/{tag}MethodName") for tag in "es")


def _origin(definition: Element) -> str:
    described = text(definition, ".//sEvalEOSDescription") or text(definition, ".//sPredictionMethodDescription")
    if described.startswith(DERIVED) and "sonotherm" in described:
        raise LeftOut("it was calculated by sonotherm, and is no measurement")
    if described.startswith(NOT_MEASURED) and (origin := described.removeprefix(NOT_MEASURED)) in ORIGINS:
        return origin
    if definition.find("Property-MethodID/PropertyGroup/*/Prediction") is not None:
        return "estimated"
    is_evaluated = definition.find("Property-MethodID/PropertyGroup/*/CriticalEvaluation") is not None
    return "published" if is_evaluated or _CALCULATED.search(_method_name(definition)) else "measured"
