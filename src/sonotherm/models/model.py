"""An equation with values for its coefficients."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from functools import cached_property
from types import MappingProxyType
from typing import Any, NamedTuple

import numpy as np

from sonotherm.columns import DENSITY
from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.equations.gibbs import changes_from_gibbs

# States are evaluated in blocks that stay in the processor's cache. Rows of a power of two would compete for it.
_BLOCK = 6040
# Once glibc has freed an array of this size, it keeps that much. Else every block would fault its pages in again.
_KEPT_BYTES = 30_000_000
_COMPLEX_STEP = 1e-30
_CASES_BY_STATES = 60_000


class States(NamedTuple):
    """Flat arrays of T in K and p in MPa, with the carbon numbers or the mole fractions if any."""

    T: Array
    p: Array
    z: Any = None

    def take(self, rows: Array | slice) -> "States":
        return States(self.T[rows], self.p[rows], None if self.z is None else self.z[rows])

    def at(self, z: Any) -> "States":
        """The same T and p, all at one carbon number or one composition."""
        return States(self.T, self.p, np.broadcast_to(z, (len(self.T), *np.shape(z))).astype(float))

    @staticmethod
    def joined(parts: Iterable["States"]) -> "States":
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
        return EQUATIONS[self.equation].function

    @cached_property
    def values(self) -> Values:
        return {**self.constants, **self.coefficients}

    @cached_property
    def _prepared(self) -> Values:
        return EQUATIONS[self.equation].prepare(self.values)

    @cached_property
    def vector(self) -> Array:
        """All coefficients in the order of their names, tables row by row."""
        return np.concatenate([array.ravel() for array in self.coefficients.values()])

    @property
    def gibbs_derivatives(self) -> Callable[..., list[Array]] | None:
        return EQUATIONS[self.equation].derivatives

    @property
    def takes_cases(self) -> bool:
        return EQUATIONS[self.equation].takes_cases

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
        return Model(self.equation, self._unpack(vector), self.constants)

    def evaluate(self, states: States) -> Columns:
        if len(states.T) > _BLOCK:
            return self._in_blocks(self.function, self.columns(states), states)
        with np.errstate(all="ignore"):
            return self.function(self._prepared, *states)

    def column(self, name: str, states: States) -> Array:
        return self._in_blocks(self._giving(name), [name], states)[name]

    def _giving(self, name: str) -> Callable[..., Columns]:
        if name == DENSITY and (shortcut := EQUATIONS[self.equation].density):
            return lambda *given: {name: shortcut(*given)}
        return lambda c, *states: {name: self.function({**c, "only": name}, *states)[name]}

    def _in_blocks(self, function: Callable[..., Columns], names: list[str], states: States) -> Columns:
        count = len(states.T)
        if count > _BLOCK:
            np.empty(_KEPT_BYTES, np.uint8)
        columns = dict(zip(names, np.empty((len(names), count)), strict=True))
        with np.errstate(all="ignore"):
            for rows in (slice(start, start + _BLOCK) for start in range(0, count, _BLOCK)):
                found = function(self._prepared, *states.take(rows))
                for name, values in columns.items():
                    values[rows] = found[name]
        return columns

    def response(self, states: States, directions: Array, only: str | None = None) -> Columns:
        """First-order change of each column, or `only` of one (states across), for each change of `vector` (down).

        Either way gives it to rounding error, however ill-conditioned the coefficients are.
        """
        function, linear, (T, p, _) = self._giving(only) if only else self.function, self.gibbs_derivatives, states
        count = max(_CASES_BY_STATES // max(len(T), 1), 1)
        batches = (slice(start, start + count) for start in range(0, len(directions), count))

        def by_complex_step(direction: Array) -> Columns:
            stepped = {**self.constants, **self._unpack(self.vector + 1j * _COMPLEX_STEP * direction)}
            return {name: values.imag / _COMPLEX_STEP for name, values in function(stepped, *states).items()}

        def by_linearity(direction: Array) -> Columns:
            assert linear
            cases = {**self.constants, **self._unpack(np.vstack([self.vector, direction]))}
            if only == DENSITY:
                volume = 1 / function(cases, *states)[DENSITY]
                return {DENSITY: volume[1:] / -(volume[0] ** 2)}
            found = linear(cases, T, p)
            return changes_from_gibbs(T, [rows[0] for rows in found], [rows[1:] for rows in found])

        changes = {name: np.empty((len(directions), len(T))) for name in ([only] if only else self.columns(states))}
        with np.errstate(all="ignore"):
            for rows in batches if self.takes_cases else range(len(directions)):
                found = (by_linearity if linear else by_complex_step)(directions[rows])
                for name, values in changes.items():
                    values[rows] = found[name]
        return changes

    def columns(self, states: States) -> list[str]:
        """The names of what it gives. `states` show whether it takes a composition."""
        return list(self.evaluate(states.take(slice(1))))

    def jacobian(self, name: str, states: States, positions: Array) -> Array:
        """Derivatives of one column (states down) with respect to some coefficients (across)."""
        return self.response(states, np.eye(len(self.vector))[positions], name)[name].T

    def _unpack(self, vector: Array) -> dict[str, Array]:
        arrays, start = {}, 0
        for name, array in self.coefficients.items():
            arrays[name] = vector[..., start : start + array.size].reshape(vector.shape[:-1] + array.shape)
            start += array.size
        return arrays


def scaling(symbol: str, low: float, high: float) -> dict[str, float]:
    """The constants that map `low`..`high` of T or p onto -1..1."""
    return {
        f"{symbol}_ref": round(float(low + high) / 2, 6),
        f"{symbol}_scale": round(float(high - low) / 2, 6),
    }
