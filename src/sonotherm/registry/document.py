"""A set as plain dictionaries and lists, in the order of its file."""

from dataclasses import fields
from typing import Any

import numpy as np

from sonotherm.earlier_releases.set_format_1 import upgraded
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.misfit import Misfit
from sonotherm.models.model import Model
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.models.range import Range
from sonotherm.models.uncertainty import Uncertainty

FORMAT_VERSION = 2
_AFTER_COEFFICIENTS = (
    "statistics",
    "checks",
    "selection",
    "sources",
    "left_out",
    "built_on",
    "substance",
    "settings",
)
_SCALARS = frozenset({str, float, int, bool, type(None)})


def to_document(coefficient_set: CoefficientSet) -> Entry:
    """Return a set as plain dictionaries and lists, in the order of its file."""
    equation = EQUATIONS[coefficient_set.model.equation]
    measured = {name: range_document(limits) for name, limits in coefficient_set.measured.items()}
    document = {
        "format_version": FORMAT_VERSION,
        "subject": coefficient_set.subject,
        "model": coefficient_set.name,
        "version": coefficient_set.version,
        "software": coefficient_set.software,
        "origins": coefficient_set.origins,
        "predicted": coefficient_set.provenance.predicted,
        "notes": coefficient_set.provenance.notes,
        "warnings": coefficient_set.provenance.warnings,
        "equation": {"name": coefficient_set.model.equation, "formula": equation.text},
        "range": range_document(coefficient_set.range),
        **({"measured": measured} if measured else {}),
        "constants": coefficient_set.model.constants,
        "coefficients": {
            name: {"unit": equation.unit(name), "values": values}
            for name, values in coefficient_set.coefficients.items()
        },
        "check_values": coefficient_set.check_values,
        **{name: getattr(coefficient_set.provenance, name) for name in _AFTER_COEFFICIENTS},
        "uncertainty": _uncertainty_document(coefficient_set.uncertainty) if coefficient_set.uncertainty else None,
        "digest": coefficient_set.digest,
    }
    return plain(document)


def from_document(document: Entry) -> CoefficientSet:
    """Build a set from its document, which may be of any format version."""
    document = upgraded(document)
    coefficients = {name: entry["values"] for name, entry in document["coefficients"].items()}
    uncertainty = None
    if given := document["uncertainty"]:
        uncertainty = Uncertainty(
            {cause: np.array(rows, dtype=float) for cause, rows in given["covariance_factors"].items()},
            tuple(Model(**rival) for rival in given["rivals"]),
            given["relative_lack_of_fit"],
            given["absolute_lack_of_fit"],
            tuple(given.get("rival_weights", ())),
            _misfit(given["misfit"]) if given.get("misfit") else None,
        )
    return CoefficientSet(
        document["subject"],
        document["model"],
        Model(document["equation"]["name"], coefficients, document["constants"]),
        _range(document["range"]),
        uncertainty,
        Provenance(**{field.name: document[field.name] for field in fields(Provenance)}),
        document["version"],
        document["digest"],
        document["software"],
        tuple(document["check_values"]),
        measured={name: _range(limits) for name, limits in document.get("measured", {}).items()},
    )


def plain(value: Any) -> Any:
    """Return a copy that is made of Python's own types, which YAML and JSON can write."""
    if type(value) in _SCALARS:
        return value
    if isinstance(value, np.ndarray | np.generic):
        return value.tolist()
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    return {str(key): plain(item) for key, item in value.items()} if hasattr(value, "items") else value


def range_document(limits: Range) -> Entry:
    """Return a range as plain dictionaries and lists, without its empty fields."""
    given = {field.name: value for field in fields(Range) if (value := getattr(limits, field.name))}
    for name in given.keys() & {"by_column", "by_carbons"}:
        given[name] = {key: range_document(part) for key, part in given[name].items()}
    return plain(given)


def _misfit(document: Entry) -> Misfit:
    return Misfit(document["scales"], np.array(document["tables"], float), np.array(document["steps"], float))


def _range(document: Entry) -> Range:
    knots = (tuple(map(tuple, document.get(name, ()))) for name in ("ceiling", "floor", "compositions"))
    return Range(
        tuple(document["T_K"]),
        tuple(document["p_MPa"]),
        *knots,  # type: ignore[arg-type]
        by_column={name: _range(part) for name, part in document.get("by_column", {}).items()},  # type: ignore[misc]
        by_carbons={int(N): _range(part) for N, part in document.get("by_carbons", {}).items()},
        faces=tuple(map(tuple, document.get("faces", ()))),
        molalities={name: (low, high) for name, (low, high) in document.get("molalities", {}).items()},
    )


def _uncertainty_document(uncertainty: Uncertainty) -> Entry:
    return {
        "relative_lack_of_fit": uncertainty.relative,
        "absolute_lack_of_fit": uncertainty.absolute,
        "rivals": [
            {"equation": rival.equation, "constants": rival.constants, "coefficients": rival.coefficients}
            for rival in uncertainty.rivals
        ],
        "rival_weights": uncertainty.rival_weights,
        "misfit": uncertainty.misfit and vars(uncertainty.misfit),
        "covariance_factors": uncertainty.factors,
    }
