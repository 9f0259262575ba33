"""An equation with values for its coefficients."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property, partial
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.columns import DENSITY
from sonotherm.models.equation import Linear

# States are evaluated in blocks that stay in the processor's cache. Rows of a power of two would compete for it.
_BLOCK = 6040
_COMPLEX_STEP = 1e-30
_CASES_BY_STATES = 60_000


class States(NamedTuple):
    """Flat arrays of T in K and p in MPa, with the carbon numbers or the mole fractions if any."""

    T: Array
    p: Array
    z: Any = None

    def take(self, rows: Array | slice) -> "States":
        """The states that a mask, some positions or a slice selects."""
        return States(self.T[rows], self.p[rows], None if self.z is None else self.z[rows])

    def at(self, z: Any) -> "States":
        """The same T and p, all at one carbon number or one composition."""
        return States(self.T, self.p, np.broadcast_to(z, (len(self.T), *np.shape(z))).astype(float))

    @staticmethod
    def joined(parts: Iterable["States"]) -> "States":
        """The states of all the parts, one after the other."""
        T, p, z = zip(*parts, strict=True)
        return States(np.concatenate(T), np.concatenate(p), None if z[0] is None else np.concatenate(z))


@dataclass(frozen=True, eq=False)
class Model:
    equation: str
    coefficients: Mapping[str, Any]
    constants: Values

    def __post_init__(self) -> None:
        arrays = {name: np.array(value, dtype=float) for name, value in self.coefficients.items()}
        for array in arrays.values():
            array.flags.writeable = False
        object.__setattr__(self, "coefficients", MappingProxyType(arrays))

    def __reduce__(self) -> tuple[Any, ...]:
        return Model, (self.equation, dict(self.coefficients), self.constants)

    @property
    def function(self) -> Callable[..., Columns]:
        """The equation as a function f(c, T, p, z) that returns the result columns."""
        return EQUATIONS[self.equation].function

    @cached_property
    def values(self) -> Values:
        """The constants and the coefficients in one mapping, which is the argument `c` of the equation."""
        return {**self.constants, **self.coefficients}

    @cached_property
    def _prepared(self) -> Values:
        return EQUATIONS[self.equation].prepare(self.values)

    @cached_property
    def vector(self) -> Array:
        """All coefficients in the order of their names, tables row by row."""
        return np.concatenate([array.ravel() for array in self.coefficients.values()])

    @property
    def linear(self) -> Linear | None:
        """The equation in two steps, of which the first is linear in the coefficients; or None, if it has none."""
        return EQUATIONS[self.equation].linear

    @property
    def continued_as(self) -> str:
        """How it is extrapolated. A Gibbs function that does not give all its columns is taken as it stands."""
        return "equation" if self.constants.get("omitted") else EQUATIONS[self.equation].continued_as

    @property
    def names(self) -> list[str]:
        """A name for each number of `vector`, such as `C` or `a[0][2]`."""
        return [
            name + "".join(f"[{i}]" for i in index)
            for name, array in self.coefficients.items()
            for index in np.ndindex(array.shape)
        ]

    def positions(self, names: Iterable[str]) -> Array:
        """Where the named coefficients stand in `vector`."""
        indices = self._unpack(np.arange(len(self.vector)))
        return np.concatenate([np.empty(0, int), *(indices[name].ravel() for name in names)])

    def with_vector(self, vector: Array) -> "Model":
        """The same equation and constants with other coefficients, which are given in the order of `vector`."""
        return Model(self.equation, self._unpack(vector), self.constants)

    def evaluate(self, states: States) -> Columns:
        """Every column of the equation at the states. No range is checked."""
        if len(states.T) > _BLOCK:
            return self._in_blocks(self.function, self.columns(states), states)
        with np.errstate(all="ignore"):
            return self.function(self._prepared, *states)

    def column(self, name: str, states: States) -> Array:
        """One column at the states, which can be quicker than `evaluate`. No range is checked."""
        return self._in_blocks(self._giving(name), [name], states)[name]

    def _giving(self, name: str) -> Callable[..., Columns]:
        if name == DENSITY and (shortcut := EQUATIONS[self.equation].density):
            return lambda *given: {name: shortcut(*given)}
        return lambda c, *states: {name: self.function({**c, "only": name}, *states)[name]}

    def _in_blocks(self, function: Callable[..., Columns], names: list[str], states: States) -> Columns:
        count = len(states.T)
        columns = dict(zip(names, np.empty((len(names), count)), strict=True))
        with np.errstate(all="ignore"):
            for rows in (slice(start, start + _BLOCK) for start in range(0, count, _BLOCK)):
                block = function(self._prepared, *states.take(rows))
                for name, values in columns.items():
                    values[rows] = block[name]
        return columns

    def response(self, states: States, directions: Array, only: str | None = None) -> Columns:
        """First-order change of each column, or `only` of one (states across), for each change of `vector` (down).

        A complex step gives it to rounding error, however ill-conditioned the coefficients are.
        """
        if self.linear:
            return self._linear_response(self.linear, states, directions, only)
        function = self._giving(only) if only else self.function
        names = [only] if only else self.columns(states)
        changes = {name: np.empty((len(directions), len(states.T))) for name in names}
        for row, direction in enumerate(directions):
            stepped = self._unpack(self.vector + 1j * _COMPLEX_STEP * direction)
            with np.errstate(all="ignore"):
                columns = function({**self.constants, **stepped}, *states)
            for name in names:
                changes[name][row] = columns[name].imag / _COMPLEX_STEP
        return changes

    @np.errstate(all="ignore")
    def _linear_response(self, linear: Linear, states: States, directions: Array, only: str | None) -> Columns:
        """The chain rule: how the columns follow the linear parts, times how those follow the coefficients."""
        constants = {**self.constants, "only": only} if only else self.constants
        names = [only] if only else self.columns(states)
        changes = {name: np.zeros((len(directions), len(states.T))) for name in names}
        count = max(_CASES_BY_STATES // max(len(states.T), 1), 1)
        slopes: dict[tuple[str, str], Array] = {}
        for start in range(0, len(directions), count):
            rows = slice(start, start + count)
            cases = self._unpack(np.vstack([self.vector, directions[rows]]))
            parts = linear.parts({**constants, **cases}, *states)
            if start == 0:
                columns_of = partial(linear.columns, constants, states.T, states.z)
                slopes = _slopes(columns_of, {part: values[0] for part, values in parts.items()}, names)
            for (name, part), slope in slopes.items():
                changes[name][rows] += slope * parts[part][1:]
        return changes

    def columns(self, states: States) -> list[str]:
        """The names of what it gives. `states` show whether it takes a composition."""
        return list(self.evaluate(states.take(slice(1))))

    def jacobian(self, name: str, states: States, positions: Array) -> Array:
        """Derivatives of one column (states down) with respect to some coefficients (across)."""
        return self.response(states, np.eye(len(self.vector))[positions], name)[name].T

    def _unpack(self, vector: Array) -> dict[str, Array]:
        arrays = {}
        start = 0
        for name, array in self.coefficients.items():
            arrays[name] = vector[..., start : start + array.size].reshape(vector.shape[:-1] + array.shape)
            start += array.size
        return arrays


def _slopes(columns_of: Callable[[Columns], Columns], parts: Columns, names: list[str]) -> dict[tuple[str, str], Array]:
    """The derivative of each named column by each part that it depends on. It is NaN where the column is."""
    steps = 1j * _COMPLEX_STEP * np.eye(len(parts))[:, :, None]
    stepped = columns_of({part: values + step for (part, values), step in zip(parts.items(), steps, strict=True)})
    columns = columns_of(parts)
    slopes: dict[tuple[str, str], Array] = {}
    for name in names:
        by_part = np.where(np.isnan(columns[name]), np.nan, stepped[name].imag / _COMPLEX_STEP)
        slopes |= {(name, part): slope for part, slope in zip(parts, by_part, strict=True) if slope.any()}
    return slopes


def scaling(symbol: str, low: float, high: float) -> dict[str, float]:
    """The constants that map `low`..`high` of T or p onto -1..1."""
    return {
        f"{symbol}_ref": round(float(low + high) / 2, 6),
        f"{symbol}_scale": round(float(high - low) / 2, 6),
    }
