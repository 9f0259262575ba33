"""Measurements as ThermoML, the IUPAC format in which journals and NIST take them."""

import re
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any, NamedTuple
from xml.etree.ElementTree import Element, SubElement, indent, tostring

import numpy as np
import pandas as pd

from sonotherm.config.paper import PaperSettings
from sonotherm.config.schema import Config
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.properties import QUANTITIES, ThermoML
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.names import components_of
from sonotherm.output.export.as_measured import written_decimals
from sonotherm.reading.names import MOLE
from sonotherm.reading.solute import solute_of
from sonotherm.reading.table import DECIMALS, EVALUATOR, WRITTEN
from sonotherm.reading.thermoml.composition import MEASURE_OF, OF_SOLVENT
from sonotherm.reading.thermoml.data_set import DERIVED, NOT_MEASURED
from sonotherm.reading.written import ShareOf, solvent_of, ways_of_writing
from sonotherm.substance import Substance

_NAMESPACE = "http://www.iupac.org/namespaces/ThermoML"
_NOT_IN_XML = re.compile("[^\t\n\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")
_PROPERTIES = {column: quantity.thermoml for column, quantity in QUANTITIES.items()} | {
    col.CV: ThermoML("HeatCapacityAndDerivedProp", "Specific heat capacity at constant volume, J/K/kg"),
    col.KAPPA_S: ThermoML("VolumetricProp", "Adiabatic compressibility, 1/kPa", -3),
}
_DERIVED_DIGITS = 7
_AUTHORS = "Author"


class _Variable(NamedTuple):
    """`power` is of ten, from our unit to ThermoML's. A share is that of a `compound`, perhaps in a `solvent`."""

    tag: str
    name: str
    column: str
    u: str
    decimals: str
    power: int = 0
    compound: int = 0
    solvent: tuple[int, ...] = ()


def as_thermoml(
    measured: Mapping[str, pd.DataFrame], config: Config, paper: PaperSettings, derived: CoefficientSet | None = None
) -> str:
    """Return the measurements as the text of a ThermoML file.

    `measured` has the rows of `as_measured` by subject. A `derived` set adds its values at the measured states.
    """
    root = Element("DataReport", xmlns=_NAMESPACE)
    _add_all(_add(root, "Version"), nVersionMajor=4, nVersionMinor=0)
    citation = _add(root, "Citation")
    for author in paper.authors:
        _add(citation, "sAuthor", author)
    _add_all(citation, sTitle=paper.title)
    names = dict.fromkeys(name for subject in measured for name in components_of(subject) or [subject])
    numbers = {name: number for number, name in enumerate(names, 1)}
    for name, number in numbers.items():
        _compound(root, number, Substance(name, config.for_subject(name)))
    for subject, rows in measured.items():
        compounds = {name: numbers[name] for name in components_of(subject) or [subject]}
        for part in _data_sets(_with_shares(rows, list(compounds))):
            _measured(root, compounds, part)
        if derived:
            carbons = config.series[derived.subject].members[subject] if derived.range.by_carbons else None
            _derived(root, compounds, rows, derived, carbons)
    indent(root)
    return f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, encoding="unicode")}\n'


def _compound(root: Element, number: int, substance: Substance) -> None:
    record = substance.settings.compound
    identity = substance.identity
    compound = _add(root, "Compound")
    cas = identity.cas if identity else record and record.cas
    digits = cas.replace("-", "") if cas else ""
    _add_all(_add(compound, "RegNum"), nCASRNum=digits if digits.isdecimal() else None, nOrgNum=number)
    _add_all(
        compound,
        sStandardInChI=record and record.inchi,
        sStandardInChIKey=record and record.inchi_key,
        sCommonName=substance.name,
        sFormulaMolec=identity.formula if identity else record and record.formula,
    )
    if record and record.kind == "polymer":
        _add_all(_add(compound, "polymer"), nNumberAvgMolMass=record.molar_mass_g_mol)


def _with_shares(rows: pd.DataFrame, components: list[str]) -> pd.DataFrame:
    """The rows with the `shares` to export: those that were written, or none for the mole fractions of the fits."""
    shares = np.empty(len(rows), object)
    decimals: dict[str, np.ndarray] = {}
    for written, at in ways_of_writing(rows, components):
        is_converted = any(share.basis != MOLE or share.in_solvent for share in written)
        for share in written:
            column = decimals.setdefault(DECIMALS + share.key, np.full(len(rows), np.nan))
            column[at] = written_decimals(rows.iloc[at], share)
        # Another reader may lack the density that a molarity needs.
        is_kept = is_converted and all(share.basis in MEASURE_OF for share in written)
        shares[at] = "\n".join(share.key for share in written if is_kept)
    return rows.assign(shares=shares, no_u=np.nan, **decimals)


def _data_sets(rows: pd.DataFrame) -> Iterator[pd.DataFrame]:
    """ThermoML says these things once for all the values of a data set."""
    is_atmospheric = rows[col.P].between(*col.ATMOSPHERIC) & (rows.groupby("file")[col.P].transform("nunique") == 1)
    beside = np.select([rows["stated_p"].notna(), is_atmospheric], ["", "Air at 1 atmosphere"], "Gas")
    rows = rows.assign(beside=beside, coverage=rows["coverage"].fillna(1), k_is_known=rows["coverage_assumed"] != 1)
    keys = ["quantity", "source", "origin", "coverage", "k_is_known", "beside", EVALUATOR, "shares"]
    return (part for _, part in rows.groupby(keys, sort=False))


def _measured(root: Element, compounds: dict[str, int], rows: pd.DataFrame) -> None:
    first = rows.iloc[0]
    data, group, definition = _data_set(root, compounds, first["quantity"], first["source"])
    if first["quantity"] == col.APPARENT_VOLUME:
        solute = list(compounds)[solute_of(rows[[f"x_{name}" for name in compounds]].to_numpy(float))]
        _name_solute(definition, compounds[solute])
    if first["origin"] == "measured":
        _add(group, "sMethodName", "Measured")
    else:
        _not_measured(group, NOT_MEASURED + first["origin"], first["origin"] in col.ESTIMATED_ORIGINS)
    k = float(first["coverage"])
    power = _PROPERTIES[first["quantity"]].power
    if rows["stated_u"].notna().any():
        factor = k if k != 1 and first["k_is_known"] else None
        assessment = _add(definition, "PropUncertainty")
        _add_all(assessment, nUncertAssessNum=1, sUncertEvaluator=first[EVALUATOR] or _AUTHORS, nCoverageFactor=factor)
    variables = _variables(data, compounds, rows, first["beside"])
    for row in rows.to_dict("records"):
        value = _point(data, variables, row, _written(row["stated"], row["decimals"], power))
        if np.isfinite(u := row["stated_u"]):
            tag = "nStdUncertValue" if k == 1 else "nExpandUncertValue"
            _add_all(_add(value, "PropUncertainty"), nUncertAssessNum=1, **{tag: f"{k * u * 10.0**power:.12g}"})


def _derived(
    root: Element, compounds: dict[str, int], measured: pd.DataFrame, fitted: CoefficientSet, carbons: int | None
) -> None:
    fractions = [f"x_{name}" for name in fitted.components]
    rows = measured[measured[col.P].notna()].drop_duplicates([col.T, col.P, *fractions])
    rows = rows.assign(stated_p=rows[col.P], u_T_K=np.nan, u_p_MPa=np.nan, u_x=np.nan)
    states = States(rows[col.T].to_numpy(), rows[col.P].to_numpy(), rows[fractions].to_numpy() if fractions else None)
    states = states if carbons is None else states.at(carbons)
    for name in (name for name in fitted.columns if name in _PROPERTIES):
        inside = fitted.range.of(name).contains(*states)
        predicted = fitted.is_predicted_at(name, states)
        # ThermoML flags a whole data set as a prediction, so the two kinds of states are kept apart.
        for chosen, is_predicted in ((inside & ~predicted, False), (inside & predicted, True)):
            if chosen.any():
                _calculated(root, compounds, rows[chosen], states.take(chosen), fitted, name, is_predicted=is_predicted)


def _calculated(
    root: Element,
    compounds: dict[str, int],
    rows: pd.DataFrame,
    states: States,
    fitted: CoefficientSet,
    name: str,
    *,
    is_predicted: bool,
) -> None:
    """Adds a data set with one column of the set, at the `states` of the `rows`."""
    power = _PROPERTIES[name].power
    data, group, definition = _data_set(root, compounds, name, None)
    if name == col.APPARENT_VOLUME:
        _name_solute(definition, compounds[fitted.solutes[-1]])
    _not_measured(group, f"{DERIVED}calculated from {fitted.ref}, by {fitted.software}", is_predicted)
    if fitted.uncertainty:
        _add_all(
            _add(definition, "CombinedUncertainty"),
            nCombUncertAssessNum=1,
            eCombUncertEvalMethod="Propagation of evaluated standard uncertainties",
            nCombCoverageFactor=COVERAGE_FACTOR,
            nCombUncertLevOfConfid=95,
        )
    variables = _variables(data, compounds, rows, "")
    values = fitted.model.column(name, states) * 10.0**power
    u = fitted.uncertainty.of_column(name, fitted.model, states) * 10.0**power if fitted.uncertainty else None
    for i, row in enumerate(rows.to_dict("records")):
        value = _point(data, variables, row, (f"{values[i]:.{_DERIVED_DIGITS}g}", _DERIVED_DIGITS))
        if u is not None:
            U = f"{COVERAGE_FACTOR * u[i]:.3g}"
            _add_all(_add(value, "CombinedUncertainty"), nCombUncertAssessNum=1, nCombExpandUncertValue=U)


def _data_set(
    root: Element, compounds: dict[str, int], quantity: str, source: str | None
) -> tuple[Element, Element, Element]:
    """The data set; the element that says how its property was obtained; and the property's definition."""
    data = _add(root, "PureOrMixtureData")
    _add(data, "nPureOrMixtureDataNumber", len(root.findall("PureOrMixtureData")))
    for number in compounds.values():
        _add(data, "Component/RegNum/nOrgNum", number)
    _add_all(data, sContributor=source)
    definition = _add(data, "Property")
    _add(definition, "nPropNumber", 1)
    group = _add(definition, f"Property-MethodID/PropertyGroup/{_PROPERTIES[quantity].group}")
    _add(group, "ePropName", _PROPERTIES[quantity].name)
    _add(definition, "PropPhaseID/ePropPhase", "Liquid")
    _add(definition, "ePresentation", "Direct value, X")
    return data, group, definition


def _name_solute(definition: Element, compound: int) -> None:
    (method,) = definition.findall("Property-MethodID")
    _add(method, "RegNum/nOrgNum", compound)


def _not_measured(group: Element, description: str, is_predicted: bool) -> None:
    if is_predicted:
        _add_all(_add(group, "Prediction"), ePredictionType="Correlation", sPredictionMethodDescription=description)
    else:
        _add(group, "CriticalEvaluation/EquationOfState/sEvalEOSDescription", description)


def _variables(data: Element, compounds: dict[str, int], rows: pd.DataFrame, beside: str) -> list[_Variable]:
    """Adds the phases and the variables. The phase `beside` the liquid stands for a pressure that was not stated."""
    for phase in filter(None, ["Liquid", beside]):
        _add(data, "PhaseID/ePhase", phase)
    variables = [_Variable("eTemperature", "Temperature, K", col.T, "u_T_K", "decimals_T_K")]
    if not beside:
        variables.append(_Variable("ePressure", "Pressure, kPa", "stated_p", "u_p_MPa", "decimals_p_MPa", power=3))
    variables += _composition(compounds, rows["shares"].iloc[0] if "shares" in rows else "")
    for number, variable in enumerate(variables, 1):
        element = _add(data, "Variable")
        _add(element, "nVarNumber", number)
        identity = _add(element, "VariableID")
        _add(identity, f"VariableType/{variable.tag}", variable.name)
        if variable.compound:
            _add(identity, "RegNum/nOrgNum", variable.compound)
        _add(element, "VarPhaseID/eVarPhase", "Liquid")
        if variable.solvent:
            solvent = _add(element, "Solvent")
            for compound in variable.solvent:
                _add(solvent, "RegNum/nOrgNum", compound)
        if (rows[variable.u] > 0).any():
            _add_all(_add(element, "VarUncertainty"), nUncertAssessNum=1, sUncertEvaluator=_AUTHORS)
    return variables


def _composition(compounds: dict[str, int], keys: str) -> Iterator[_Variable]:
    """`keys` has a line for each share as written. Without any, the variables are mole fractions."""
    shares = [ShareOf.from_key(key) for key in keys.splitlines()]
    for name, compound in [] if shares else list(compounds.items())[:-1]:
        yield _Variable("eComponentComposition", MEASURE_OF[MOLE], f"x_{name}", "u_x", "decimals_x", 0, compound)
    for share in shares:
        yield _Variable(
            "eSolventComposition" if share.in_solvent else "eComponentComposition",
            OF_SOLVENT * share.in_solvent + MEASURE_OF[share.basis],
            WRITTEN + share.key,
            "no_u",
            DECIMALS + share.key,
            compound=compounds[share.component],
            solvent=tuple(compounds[name] for name in _named_solvent(share, shares, list(compounds))),
        )


def _named_solvent(share: ShareOf, shares: list[ShareOf], components: list[str]) -> list[str]:
    """ThermoML lists a component among its own solvent, if the share is one of that solvent."""
    solvent = solvent_of(share, shares, components)
    return [name for name in components if name in solvent or (share.in_solvent and name == share.component)]


def _point(data: Element, variables: Sequence[_Variable], row: Mapping[Any, Any], value: tuple[str, int]) -> Element:
    """Returns the element of the property's value, to which its uncertainty is added."""
    point = _add(data, "NumValues")
    for number, variable in enumerate(variables, 1):
        text, digits = _written(row[variable.column], row[variable.decimals], variable.power)
        element = _add_all(_add(point, "VariableValue"), nVarNumber=number, nVarValue=text, nVarDigits=digits)
        if row[variable.u] > 0:
            u = f"{row[variable.u] * 10.0**variable.power:.12g}"
            _add_all(_add(element, "VarUncertainty"), nUncertAssessNum=1, nStdUncertValue=u)
    return _add_all(_add(point, "PropertyValue"), nPropNumber=1, nPropValue=value[0], nPropDigits=value[1])


def _written(value: float, decimals: float, power: int) -> tuple[str, int]:
    """In ThermoML's unit, and its significant digits. A converted number keeps further ones, to read back the same."""
    measured = f"{value:.{max(int(decimals), 0)}f}"
    digits = max(len(re.sub(r"\D", "", measured).lstrip("0")), 1)
    if abs(float(measured) - value) > 1e-11 * abs(value):
        return f"{value * 10.0**power:.12g}", digits
    return f"{Decimal(measured).scaleb(power):f}", digits


def _add(parent: Element, path: str, text: object = None) -> Element:
    """New elements, one within the other. Returns the innermost."""
    for tag in path.split("/"):
        parent = SubElement(parent, tag)
    parent.text = None if text is None else _NOT_IN_XML.sub(" ", str(text))
    return parent


def _add_all(parent: Element, **children: object) -> Element:
    """Those that have a value. Returns the parent."""
    for tag, text in children.items():
        if text is not None:
            _add(parent, tag, text)
    return parent
