"""A ThermoML file's liquid-phase sound speeds, densities and heat capacities, and a count of all else."""

import math
import re
from collections import Counter
from dataclasses import dataclass, field
from typing import NamedTuple
from xml.etree.ElementTree import Element

from sonotherm.columns import CP, CP_MOLAR, DENSITY, SOUND, P, T
from sonotherm.measurements.context import Context
from sonotherm.measurements.notation.units import STANDARD_ATMOSPHERE
from sonotherm.measurements.plausibility import BOUNDS
from sonotherm.measurements.thermoml.citation import Citation, citation_of
from sonotherm.measurements.thermoml.composition import Share, mole_fractions
from sonotherm.measurements.thermoml.compounds import Compound, compounds_of, referenced
from sonotherm.measurements.thermoml.document import LeftOut, number, parse, text
from sonotherm.measurements.thermoml.uncertainty import standard_uncertainty

# Our column is the value to this power, times the molar mass if the value is molar.
_PROPERTIES = {
    "Speed of sound, m/s": (SOUND, 1, False),
    "Mass density, kg/m3": (DENSITY, 1, False),
    "Specific volume, m3/kg": (DENSITY, -1, False),
    "Amount density, mol/m3": (DENSITY, 1, True),
    "Molar volume, m3/mol": (DENSITY, -1, True),
    "Molar heat capacity at constant pressure, J/K/mol": (CP_MOLAR, 1, False),
    "Specific heat capacity at constant pressure, J/K/kg": (CP, 1, False),
}
_AXES = {"Temperature, K": (T, 1.0), "Pressure, kPa": (P, 1000.0)}
_OF_THE_INSTRUMENT = ("Frequency, MHz", "Wavelength, nm")
_AIR = "Air at 1 atmosphere"


class Point(NamedTuple):
    """`fields` are columns of the tidy table."""

    components: tuple[Compound, ...]
    fractions: tuple[float, ...]
    fields: dict[str, float | str]
    under_air: bool


@dataclass
class Article:
    """`left_out` counts values by their property and the reason."""

    citation: Citation
    points: list[Point] = field(default_factory=list)
    left_out: Counter[tuple[str, str]] = field(default_factory=Counter)


def read_article(content: bytes, context: Context) -> Article:
    root = parse(content, context)
    article, compounds = Article(citation_of(root, context.name)), compounds_of(root)
    for data in (*root.findall("PureOrMixtureData"), *root.findall("ReactionData")):
        data_set = _DataSet(data, compounds)
        for row in data.findall("NumValues"):
            for value in row.findall("PropertyValue"):
                definition = data_set.properties.get(text(value, "nPropNumber"))
                name = text(definition, "Property-MethodID//ePropName") or "An undefined property"
                try:
                    if definition is None or name not in _PROPERTIES or data.tag == "ReactionData":
                        raise LeftOut("not sound speed, density or cp")
                    article.points.append(data_set.point(row, value, definition, name))
                except LeftOut as reason:
                    article.left_out[name, str(reason)] += 1
    return article


class _DataSet:
    def __init__(self, data: Element, compounds: dict[str, Compound]) -> None:
        self.properties = {text(entry, "nPropNumber"): entry for entry in data.findall("Property")}
        self._variables = {text(entry, "nVarNumber"): entry for entry in data.findall("Variable")}
        self._constraints = data.findall("Constraint")
        self._components = data.findall("Component")
        self._phases = [text(entry, "ePhase") for entry in data.findall("PhaseID")]
        self._compounds = compounds

    def point(self, row: Element, value: Element, definition: Element, name: str) -> Point:
        phase = text(definition, "PropPhaseID/ePropPhase") or (self._phases[0] if len(self._phases) == 1 else "")
        if phase != "Liquid":
            raise LeftOut(f"the phase is `{phase or 'not stated'}`, not `Liquid`")
        if not (presentation := text(definition, "ePresentation") or "Direct value").startswith("Direct value"):
            raise LeftOut(f"it is given as `{presentation}`")
        if (written := number(value, "nPropValue")) is None:
            raise LeftOut("it is only a limit")
        components = tuple(c for entry in self._components for c in referenced(entry, self._compounds))
        if not components or len(set(components)) < len(components):
            raise LeftOut("its components are missing or repeated")
        state, shares = self._state(row, definition)
        under_air = P not in state
        if under_air:
            state[P] = self._implied_pressure()
        if T not in state:
            raise LeftOut("it has no temperature")
        fractions = mole_fractions(components, shares) if len(components) > 1 else (1.0,)
        column, power, molar = _PROPERTIES[name]
        if written <= 0:
            raise LeftOut("no liquid has such a value")
        ours = written if power == 1 else 1 / written
        if molar:
            ours *= sum(x * c.known_molar_mass() for x, c in zip(fractions, components, strict=True)) / 1000
        for kind, figure in ((column, ours), (T, state[T]), (P, state[P])):
            if not BOUNDS[kind].low <= figure <= BOUNDS[kind].high:
                raise LeftOut("no liquid has such a value" + ("" if kind == column else f" of {kind}"))
        u = standard_uncertainty(value, definition) * ours / written
        if u > ours / 2:
            raise LeftOut("its uncertainty is more than half of it")
        numbers = {"value": ours, "u": u, f"u_{T}": math.nan, f"u_{P}": math.nan} | state
        fields: dict[str, float | str] = {key: float(f"{figure:.12g}") for key, figure in numbers.items()}
        fields |= {"line": int(value.attrib["line"]), "property": column, "origin": _origin(definition)}
        return Point(components, fractions, fields, under_air)

    def _state(self, row: Element, definition: Element) -> tuple[dict[str, float], tuple[Share, ...]]:
        given = [(entry, entry, "Constraint", "nConstraintValue") for entry in self._constraints]
        for entry in row.findall("VariableValue"):
            if (variable := self._variables.get(text(entry, "nVarNumber"))) is None:
                raise LeftOut("it names a variable that is not defined")
            given.append((entry, variable, "Variable", "nVarValue"))
        state: dict[str, float] = {}
        shares = []
        for entry, described, tag, value_tag in given:
            kind, figure = text(described, f"{tag}ID/{tag}Type/*"), number(entry, value_tag)
            if figure is None or kind in _OF_THE_INSTRUMENT:
                continue
            if kind in _AXES:
                axis, divisor = _AXES[kind]
                if state.setdefault(axis, figure / divisor) != figure / divisor:
                    raise LeftOut(f"it has two values of `{kind}`")
                state[f"u_{axis}"] = standard_uncertainty(entry, described) / divisor
            elif not (compound := referenced(described.find(f"{tag}ID"), self._compounds)):
                raise LeftOut(f"its state is given by `{kind}`")
            elif (text(described, "*/eVarPhase") or text(described, "*/eConstraintPhase")) in ("", "Liquid"):
                solvents = (referenced(part.find("Solvent"), self._compounds) for part in (described, definition))
                shares.append(Share(kind, compound[0], tuple(next(filter(None, solvents), ())), figure))
        return state, tuple(shares)

    def _implied_pressure(self) -> float:
        if _AIR in self._phases:
            return STANDARD_ATMOSPHERE
        if "Gas" in self._phases:
            raise LeftOut("it is of the saturated liquid, with no pressure")
        raise LeftOut("it has no pressure")


def _origin(definition: Element) -> str:
    method = definition.find("Property-MethodID/PropertyGroup/*")
    if method is not None and method.find("Prediction") is not None:
        return "estimated"
    derived = re.search(r"(?i)derived|calculated", text(method, "eMethodName") + text(method, "sMethodName"))
    return (
        "published" if derived or (method is not None and method.find("CriticalEvaluation") is not None) else "measured"
    )
