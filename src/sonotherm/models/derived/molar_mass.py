"""The molar mass at each state: from the set itself where it has one, and else from its compounds."""

from collections.abc import Mapping
from typing import TYPE_CHECKING, Protocol

import numpy as np

from sonotherm.errors import InputError
from sonotherm.models.arrays import Array
from sonotherm.models.derived.formulas import MOLAR_MASS
from sonotherm.models.model import States
from sonotherm.models.provenance import Entry
from sonotherm.names import components_of

if TYPE_CHECKING:
    from sonotherm.models.coefficient_set import CoefficientSet


class Compounds(Protocol):
    """What a set's file does not say. Each method raises an `InputError` with a remedy if it cannot answer."""

    def molar_mass(self, name: str) -> Entry:
        """The molar mass of a compound, as an entry with the `value` in g/mol and its `source`."""

    def members(self, series: "CoefficientSet") -> Mapping[int, str]:
        """The name of each member, by its carbon number."""


def molar_masses(coefficient_set: "CoefficientSet", states: States) -> tuple[Array, list[str]]:
    """The molar mass at each state in g/mol, and a note on each mass that was used."""
    constants = coefficient_set.model.constants
    recorded = coefficient_set.provenance.substance
    if "M" in constants:
        first, step = constants["M"]
        return first + step * states.z, []
    if coefficient_set.range.by_carbons:
        members = _compounds(coefficient_set).members(coefficient_set)
        shares = {members[int(N)]: states.z == N for N in np.unique(states.z)}
    elif coefficient_set.components:
        shares = dict(zip(coefficient_set.components, states.z.T, strict=True))
    elif names := components_of(coefficient_set.subject):
        if not all(f"x_{name}" in recorded for name in names):
            raise InputError(f"{coefficient_set.ref} does not record its composition. Use the columns per kilogram.")
        shares = {name: recorded[f"x_{name}"]["value"] for name in names}
    else:
        shares = {coefficient_set.subject: 1.0}
    entries = {name: _entry(coefficient_set, name) for name in shares}
    total = sum((share * entries[name]["value"] for name, share in shares.items()), np.zeros(len(states.T)))
    return total, [
        f"The molar mass of {name} is {e['value']:.7g} g/mol ({e['source']})." for name, e in entries.items()
    ]


def _entry(coefficient_set: "CoefficientSet", name: str) -> Entry:
    """A mass that the fit used comes first, so that a molar cp comes back as it was given."""
    recorded = coefficient_set.provenance.substance
    if entry := recorded.get(MOLAR_MASS if name == coefficient_set.subject else f"{name}: {MOLAR_MASS}"):
        return entry
    stated = [c["M"] for c in coefficient_set.model.constants.get("components", []) if c["name"] == name and c.get("M")]
    return {"value": stated[0], "source": "in the set"} if stated else _compounds(coefficient_set).molar_mass(name)


def _compounds(coefficient_set: "CoefficientSet") -> Compounds:
    if coefficient_set.compounds is None:
        raise InputError(
            f"{coefficient_set.ref} does not record a molar mass. Load it with `sonotherm.load`, which looks it up."
        )
    return coefficient_set.compounds
