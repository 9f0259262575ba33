"""The composition of a mixture as mole fractions x, mass fractions w or molalities m.

The equations take mole fractions. This module converts what a caller gives to them, and converts them back for tables.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from sonotherm.errors import InputError
from sonotherm.models.arguments import as_numbers
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.tolerances import SUM_TOLERANCE

_KINDS = {"x": "mole fractions", "w": "mass fractions", "m": "molalities"}


class Scale(NamedTuple):
    """How a composition is given: the `symbol` x, w or m. A table has molalities if there is a `solvent`."""

    symbol: str = "x"
    solvent: str | None = None


MOLE_FRACTIONS = Scale()


@dataclass(frozen=True)
class Mixture:
    """The components of the set `ref`, with their molar masses in g/mol. A solution has a `solvent` and `solutes`."""

    ref: str
    names: Sequence[str]
    molar_masses: Sequence[float | None]
    solvent: str | None = None
    solutes: Sequence[str] = ()

    @property
    def scale(self) -> Scale:
        """The scale that people use for it: molalities for a solution, and else mole fractions."""
        return Scale("m", self.solvent) if self.solvent else MOLE_FRACTIONS

    def amounts(self, x: Any, w: Any, m: Any) -> tuple[Scale, list[Any]]:
        """The scale of the one argument that is given, and the amount of each component on it, in their order."""
        given = {symbol: value for symbol, value in (("x", x), ("w", w), ("m", m)) if value is not None}
        if len(given) > 1:
            first, second, *_ = (f"the {_KINDS[symbol]} {symbol}" for symbol in given)
            raise InputError(f"Give either {first} or {second}, not both.")
        if not given:
            if self.solvent:
                raise InputError(
                    f"{self.ref} is a solution: give the molality m in mol/kg, or the fractions x or w "
                    "(--m, --x or --w on the command line)."
                )
            if self.names:
                raise InputError(
                    f"{self.ref} is a mixture: give x, or the mass fractions w (--x or --w on the command line)."
                )
            return MOLE_FRACTIONS, []
        ((symbol, value),) = given.items()
        if not self.names:
            raise InputError(f"{self.ref} is not a mixture: leave out {symbol}.")
        if symbol != "m":
            return Scale(symbol, self.solvent), ordered_fractions(value, self.names, symbol)
        solvent, molalities = self.named_molalities(value)
        # A kilogram of the solvent has as many moles of each solute as its molality says.
        moles = {**molalities, solvent: self.moles_per_kg(solvent)}
        return Scale("m", solvent), [moles[name] for name in self.names]

    def named_molalities(self, m: Any) -> tuple[str, Columns]:
        """The solvent, and the checked molalities by solute. Any mixture's solvent is the component left out."""
        m = _by_label(m, self.names, "m")
        if isinstance(m, Mapping):
            given = {str(name).removeprefix("m_"): value for name, value in m.items()}
        elif len(self.solutes) == 1:
            given = {self.solutes[0]: m}
        else:
            given = {}
        solvent = self._solvent_of(list(given))
        return solvent, {name: _checked_molality(name, value) for name, value in given.items()}

    def mole_fractions(self, amounts: Array, scale: Scale) -> Array:
        """The mole fractions for the `amounts`, which have a row for each state and a column for each component."""
        if scale.symbol == "m":
            return amounts / amounts.sum(axis=1, keepdims=True)
        fractions = _summing_to_one(amounts, scale.symbol)
        return mole_fractions(fractions, self._all_molar_masses()) if scale.symbol == "w" else fractions

    def molalities(self, x: Array, solvent: str | None = None) -> Columns:
        """The molality of each solute in mol/kg, keyed by name, for the mole fractions x. Only a solution has any.

        They are rounded, so that a user's own come back as written. Another mixture has them if it gets a `solvent`.
        """
        solvent = solvent or self.solvent
        if solvent is None:
            return {}
        solutes = self.solutes or [name for name in self.names if name != solvent]
        with np.errstate(divide="ignore", invalid="ignore"):
            moles = self.moles_per_kg(solvent) * x / x[:, [self.names.index(solvent)]]
        return {name: moles[:, self.names.index(name)].round(12) for name in solutes}

    def columns(self, x: Array, scale: Scale) -> Columns:
        """The columns of a table for the mole fractions x: any molalities, x, and w if that is the `scale`."""
        table = {f"m_{name}": m for name, m in self.molalities(x, scale.solvent).items()} if scale.solvent else {}
        table |= {f"x_{name}": x[:, i] for i, name in enumerate(self.names)}
        if scale.symbol == "w":
            w = mass_fractions(x, self._all_molar_masses())
            table |= {f"w_{name}": w[:, i] for i, name in enumerate(self.names)}
        return table

    def describe(self, x: Array) -> str:
        """One composition, given by its mole fractions x, as text: in molalities, if this is a solution."""
        if self.solvent:
            return ", ".join(f"m({name}) = {m[0]:g} mol/kg" for name, m in self.molalities(x[None]).items())
        return f"x = {', '.join(f'{fraction:g}' for fraction in x)}"

    def moles_per_kg(self, name: str) -> float:
        """The moles in a kilogram of one component."""
        if not (molar_mass := self.molar_masses[self.names.index(name)]):
            raise InputError(f"{self.ref} does not have the molar mass of {name}. Give mole fractions.")
        return 1000 / molar_mass

    def _all_molar_masses(self) -> Array:
        if not all(self.molar_masses):
            raise InputError(f"{self.ref} does not have the molar mass of every component. Give mole fractions.")
        return np.array(self.molar_masses)

    def _solvent_of(self, named: list[str]) -> str:
        """The one component that has no molality."""
        left_out = [name for name in self.names if name not in named]
        if unknown := [name for name in named if name not in self.names]:
            fault = f"{unknown[0]} is not a component of {self.ref}."
        elif self.solvent in named:
            fault = f"{self.solvent} is the solvent, which has no molality."
        elif len(left_out) == 1:
            return left_out[0]
        elif self.solvent and named:
            fault = f"The molality of {' and '.join(name for name in left_out if name != self.solvent)} is missing."
        else:
            fault = f"{self.ref} has {'several solutes' if self.solvent else 'no solvent of its own'}."
        if self.solvent:
            raise InputError(f"{fault} Give the molality of {' and '.join(self.solutes)} by name; it may be 0.")
        raise InputError(f"{fault} Give the molalities by name, of all but one of {', '.join(self.names)}.")


def ordered_fractions(x: Any, components: Sequence[str], symbol: str = "x") -> list[Any]:
    """The fractions `x` as a list in the order of the `components`. A single missing one takes the remainder."""
    x = _by_label(x, components, symbol)
    if isinstance(x, Mapping):
        given = {str(name).removeprefix(f"{symbol}_"): value for name, value in x.items()}
    else:
        values = np.atleast_1d(as_numbers(symbol, x))
        given = {
            components[i] if i < len(components) else f"number {i + 1}": values[..., i] for i in range(values.shape[-1])
        }
    missing = [name for name in components if name not in given]
    if len(missing) > 1 or given.keys() - set(components):
        raise InputError(
            f"Give the {_KINDS[symbol]} of {', '.join(components)}, by name or in this order; "
            f"got {', '.join(given) or 'none'}. For several compositions, give a list for each name."
        )
    if missing:
        given[missing[0]] = np.maximum(np.round(1 - sum(as_numbers(symbol, v) for v in given.values()), 12), 0)
    return [given[name] for name in components]


def mole_fractions(w: Array, molar_masses: Array) -> Array:
    """The mole fractions for the mass fractions w, with a row for each state and a column for each component."""
    amounts = w / molar_masses
    return amounts / amounts.sum(axis=1, keepdims=True)


def mass_fractions(x: Array, molar_masses: Array) -> Array:
    """The mass fractions for the mole fractions x. They are rounded, so that a user's own come back as written."""
    masses = x * molar_masses
    return (masses / masses.sum(axis=1, keepdims=True)).round(14)


def _by_label(x: Any, components: Sequence[str], symbol: str) -> Any:
    """A DataFrame, or a row or a column of one whose labels name components, as a mapping. Anything else as it is."""
    if not hasattr(x, "iloc"):
        return x
    labels = {f"{prefix}{name}" for name in components for prefix in ("", "x_", "w_", "m_")}
    if hasattr(x, "columns") or labels.intersection(x.index):
        return {name: amount for name, amount in x.items() if str(name).startswith(f"{symbol}_") or name in components}
    return {x.name: x} if x.name in labels else x


def _checked_molality(solute: str, value: Any) -> Array:
    m = as_numbers("m", value)
    if (wrong := ~np.isfinite(m) | (m < 0)).any():
        raise InputError(f"The molality of {solute} is {m[wrong][0]:g}. It must be a finite number, 0 mol/kg or more.")
    return m


def _summing_to_one(x: Array, symbol: str) -> Array:
    total = x.sum(axis=1)
    wrong = ~(np.abs(total - 1) <= SUM_TOLERANCE) | (x < 0).any(axis=1)
    if wrong.any():
        row = x[wrong][0]
        raise InputError(
            f"The {_KINDS[symbol]} {', '.join(f'{v:g}' for v in row)} sum to {row.sum():g}. "
            "They must each be between 0 and 1, and sum to 1."
        )
    return x / total[:, None]
