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
        """The `value` in g/mol, and its `source`."""

    def members(self, series: "CoefficientSet") -> Mapping[int, str]:
        """The name of each member, by its carbon number."""


def molar_masses(one: "CoefficientSet", states: States) -> tuple[Array, list[str]]:
    """In g/mol, and a note on each mass that was used."""
    constants, recorded = one.model.constants, one.provenance.substance
    if "M" in constants:
        first, step = constants["M"]
        return first + step * states.z, []
    if one.range.by_carbons:
        members = _compounds(one).members(one)
        shares = {members[int(N)]: states.z == N for N in np.unique(states.z)}
    elif one.components:
        shares = dict(zip(one.components, states.z.T, strict=True))
    elif names := components_of(one.subject):
        if not all(f"x_{name}" in recorded for name in names):
            raise InputError(f"{one.ref} does not record its composition. Use the columns per kilogram.")
        shares = {name: recorded[f"x_{name}"]["value"] for name in names}
    else:
        shares = {one.subject: 1.0}
    entries = {name: _entry(one, name) for name in shares}
    total = sum((share * entries[name]["value"] for name, share in shares.items()), np.zeros(len(states.T)))
    return total, [
        f"The molar mass of {name} is {e['value']:.7g} g/mol ({e['source']})." for name, e in entries.items()
    ]


def _entry(one: "CoefficientSet", name: str) -> Entry:
    """A mass that the fit used comes first, so that a molar cp comes back as it was given."""
    recorded = one.provenance.substance
    if entry := recorded.get(MOLAR_MASS if name == one.subject else f"{name}: {MOLAR_MASS}"):
        return entry
    own = [c["M"] for c in one.model.constants.get("components", []) if c["name"] == name and c.get("M")]
    return {"value": own[0], "source": "in the set"} if own else _compounds(one).molar_mass(name)


def _compounds(one: "CoefficientSet") -> Compounds:
    if one.compounds is None:
        raise InputError(f"{one.ref} does not record a molar mass. Load it with `sonotherm.load`, which looks it up.")
    return one.compounds
