"""What the calculator of a page needs to know of its sets. `templates/scripts/` has its code."""

from dataclasses import replace
from typing import Any

import pandas as pd

from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.derived.evaluation import SLOPE_STEPS
from sonotherm.models.derived.formulas import FORMULAS, MOLAR_MASS, based_on
from sonotherm.models.range import Range
from sonotherm.models.tolerances import SUM_TOLERANCE
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.output.export.code.tape import formulas_tape, set_tape
from sonotherm.output.export.example_state import example_state
from sonotherm.output.export.range_text import edges, property_ranges, withheld_limits
from sonotherm.output.export.set_tables import solution_in_words
from sonotherm.output.report.document import Calculator
from sonotherm.output.report.downloads import stem_of
from sonotherm.output.report.predictions import predictions, what_is_predicted
from sonotherm.output.report.range_words import outer_limits
from sonotherm.output.report.wording import listed


def common_spec() -> dict[str, Any]:
    """What is the same for every set."""
    return {
        "formulas": formulas_tape(),
        "slopes": {name: {"of": col.SOUND, "dT": dT, "dp": dp} for name, (dT, dp) in SLOPE_STEPS.items()},
        "molarMass": MOLAR_MASS,
        "coverageFactor": COVERAGE_FACTOR,
        "sumTolerance": SUM_TOLERANCE,
        "labels": {
            column: {"name": name, "symbol": symbol, "unit": unit, "heading": col.heading(column)}
            for column, (name, symbol, unit, _) in col.LABELS.items()
        },
    }


def set_spec(coefficient_set: CoefficientSet, record: pd.DataFrame | None) -> dict[str, Any]:
    """Return what the page's calculator needs of one set: its traced arithmetic, columns, ranges and predictions."""
    tape = _tape(coefficient_set)
    has_molar_mass = MOLAR_MASS in tape["values"]
    derived = [
        name for name in coefficient_set.derived_columns if has_molar_mass or MOLAR_MASS not in FORMULAS[name].arguments
    ]
    masses = coefficient_set.mixture.molar_masses
    low, high = coefficient_set.range.p_MPa
    return {
        "ref": coefficient_set.ref,
        "stem": stem_of(coefficient_set),
        "basis": _basis(coefficient_set),
        "predictions": predictions(coefficient_set, record),
        "tape": tape,
        "columns": sorted(coefficient_set.columns, key=lambda name: name != col.DENSITY),
        "derived": derived,
        "components": coefficient_set.components,
        "masses": masses if all(masses) else None,
        "solution": _solution_spec(coefficient_set),
        "members": list(coefficient_set.range.by_carbons),
        "isobar": low if low == high else None,
        "range": _range_spec(coefficient_set, coefficient_set.range),
        "narrower": [
            {
                "columns": [name for name in (*names, *derived) if set(based_on([name])) & set(names)],
                "range": _range_spec(coefficient_set, limits),
            }
            for names, limits in property_ranges(coefficient_set)
            if names[0] in coefficient_set.range.by_column
        ],
    }


def _solution_spec(coefficient_set: CoefficientSet) -> dict[str, Any] | None:
    """The places of the solvent and the solutes among the components, and why a limit is withheld, if one is."""
    if not coefficient_set.solvent:
        return None
    return {
        "solvent": coefficient_set.components.index(coefficient_set.solvent),
        "solutes": [coefficient_set.components.index(name) for name in coefficient_set.solutes],
        "molesOfSolvent": coefficient_set.mixture.moles_per_kg(coefficient_set.solvent),
        "withoutLimit": withheld_limits(coefficient_set),
    }


def _tape(coefficient_set: CoefficientSet) -> dict[str, Any]:
    """A column of a set that its components predict is `measuredIf` all these conditions `within` the tape hold."""
    if not coefficient_set.is_from_components:
        return set_tape(coefficient_set)
    # The tape traces a condition for every range of a column.
    ranges = {f"measured {name}": limits for name, limits in coefficient_set.measured.items()}
    limits = replace(coefficient_set.range, by_column={**coefficient_set.range.by_column, **ranges})
    columns = [*coefficient_set.columns, *coefficient_set.derived_columns]
    conditions = {column: [f"measured {name}" for name in based_on([column])] for column in columns}
    return set_tape(replace(coefficient_set, range=limits)) | {"measuredIf": conditions}


def _range_spec(coefficient_set: CoefficientSet, limits: Range) -> dict[int | str, Any]:
    """To say where a range ends: for each member of a series, or else for `all`."""
    parts: dict[Any, Range] = dict(limits.by_carbons) or {"all": limits}
    return {
        key: {"text": outer_limits(coefficient_set, part), "edges": edges(part).tolist()} for key, part in parts.items()
    }


def starting_values(calculator: Calculator) -> dict[str, Any]:
    """What the fields hold at first. The last component takes the remainder."""
    first = calculator.sets[0]
    T, p, z = example_state(first)
    # It is a solution's molalities that are round numbers.
    digits = 6 if first.solvent else 15
    return {
        "T": f"{T[0]:.15g}",
        "p": f"{p[0]:.15g}",
        "N": f"{z[0]:g}" if first.range.by_carbons else None,
        "fractions": {name: f"{z[0, i]:.{digits}g}" for i, name in enumerate(first.components[:-1])},
        "molalities": {name: f"{m[0]:.15g}" for name, m in first.mixture.molalities(z).items()},
    }


def _basis(coefficient_set: CoefficientSet) -> str:
    sentences = ["U95 is the uncertainty for 95 % confidence."]
    if coefficient_set.is_from_components:
        sentences.append(what_is_predicted(coefficient_set, coefficient_set.columns))
    elif coefficient_set.is_predicted:
        sentences.append("The set is a prediction.")
    else:
        sentences.append(f"The set is based on {coefficient_set.provenance.basis}.")
    sentences += solution_in_words(coefficient_set)
    if coefficient_set.range.by_carbons:
        sentences += coefficient_set.provenance.notes
    fractions = [f"{name} = {x:g}" for name, x in coefficient_set.composition.items()]
    if fractions:
        sentences.append(f"It is for {listed(fractions)} alone.")
    constants = coefficient_set.model.constants
    if col.ENTHALPY in coefficient_set.columns and "zero_T" in constants:
        sentences.append(f"h and s are zero at {constants['zero_T']:g} K and {constants['zero_p']:g} MPa.")
    return " ".join(sentences)
