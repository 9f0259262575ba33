"""A model together with its range, its uncertainty and its provenance."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from sonotherm import columns as col
from sonotherm.errors import InputError, OutOfRangeError
from sonotherm.models.arguments import as_states, ordered_fractions
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import PREDICTED, Entry, Provenance
from sonotherm.models.range import Range, describe, sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR, Uncertainty

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True, eq=False, repr=False)
class CoefficientSet:
    """What `sonotherm.load` and `sonotherm.fit` return. T is in K and p in MPa.

    Every method takes scalars, lists, arrays or pandas columns, and broadcasts them as NumPy does. A series
    needs `carbons`, and a mixture needs `x`. A state out of range raises `OutOfRangeError`, unless
    `extrapolate=True`. `docs/python.md` lists the public members.
    """

    subject: str
    name: str
    model: Model
    range: Range
    uncertainty: Uncertainty | None
    provenance: Provenance = field(default_factory=Provenance)
    version: int | str | None = None
    digest: str | None = None
    software: str | None = None
    check_values: tuple[Entry, ...] = ()

    @property
    def ref(self) -> str:
        return f"{self.subject}/{self.name}" + ("" if self.version is None else f"@{self.version}")

    @property
    def coefficients(self) -> dict[str, Array]:
        return dict(self.model.coefficients)

    @property
    def origins(self) -> list[str]:
        return self.provenance.origins

    @property
    def warnings(self) -> list[str]:
        return list(self.provenance.warnings)

    @property
    def is_predicted(self) -> bool:
        """Whether it was taken from a series, rather than fitted to this liquid's data."""
        return any(note.startswith(PREDICTED) for note in self.provenance.notes)

    @property
    def components(self) -> list[str]:
        return [component["name"] for component in self.model.constants.get("components", [])]

    @cached_property
    def columns(self) -> list[str]:
        """The result columns that this set gives."""
        given = self.model.evaluate(sample(self.range, 1, 1))
        return [name for name in col.LABELS if name in given]

    def __repr__(self) -> str:
        return f"<CoefficientSet {self.ref}: {describe(self.range)}>"

    def density(self, T_K: ArrayLike, p_MPa: ArrayLike | None = None, **options: Any) -> Any:
        """Density in kg/m3."""
        return self.value(col.DENSITY, T_K, p_MPa, **options)

    def speed_of_sound(self, T_K: ArrayLike, p_MPa: ArrayLike | None = None, **options: Any) -> Any:
        """Speed of sound in m/s."""
        return self.value(col.SOUND, T_K, p_MPa, **options)

    def cp(self, T_K: ArrayLike, p_MPa: ArrayLike | None = None, **options: Any) -> Any:
        """Isobaric heat capacity in J/(kg K)."""
        return self.value(col.CP, T_K, p_MPa, **options)

    def value(
        self,
        column: str,
        T_K: ArrayLike,
        p_MPa: ArrayLike | None = None,
        *,
        carbons: ArrayLike | None = None,
        x: Any = None,
        extrapolate: bool = False,
    ) -> Any:
        """One result column: a float for one state, else an array of the broadcast shape."""
        if column not in self.columns:
            raise InputError(f"{self.ref} does not give {column}. It gives {', '.join(self.columns)}.")
        states, shape = self._states(T_K, p_MPa, carbons, x)
        self._check(states, self.range.of(column), extrapolate)
        values = self.model.column(column, states)
        if extrapolate:
            self._refuse_unphysical(states, {column: values})
        return values.reshape(shape) if shape else float(values[0])

    def properties(
        self,
        T_K: ArrayLike,
        p_MPa: ArrayLike | None = None,
        *,
        carbons: ArrayLike | None = None,
        x: Any = None,
        extrapolate: bool = False,
        uncertainty: bool = False,
    ) -> "pd.DataFrame":
        """A row for each state with every result column, and `U95_<column>` if `uncertainty`."""
        import pandas as pd

        table = self.table(T_K, p_MPa, carbons=carbons, x=x, extrapolate=extrapolate, uncertainty=uncertainty)
        index = next((given.index for given in (T_K, p_MPa) if isinstance(given, pd.Series)), None)
        fits = index is not None and len(index) == len(table[col.T])
        frame = pd.DataFrame(table, index=index if fits else None, copy=False)
        frame.attrs = {
            "ref": self.ref,
            "origins": self.origins,
            "notes": self.provenance.notes + self.warnings,
        }
        return frame

    def budget(
        self,
        T_K: ArrayLike,
        p_MPa: ArrayLike | None = None,
        *,
        carbons: ArrayLike | None = None,
        x: Any = None,
        extrapolate: bool = False,
    ) -> "pd.DataFrame":
        """A row for each state and property: its `U95`, and the share of the variance from each cause."""
        import pandas as pd

        return pd.DataFrame(self.budget_table(T_K, p_MPa, carbons=carbons, x=x, extrapolate=extrapolate))

    def budget_table(self, T_K: Any, p_MPa: Any, *, carbons: Any, x: Any, extrapolate: bool) -> Columns:
        table = self.table(T_K, p_MPa, carbons=carbons, x=x, extrapolate=extrapolate, uncertainty=True)
        assert self.uncertainty
        states, _ = self._states(T_K, p_MPa, carbons, x)
        shares = self.uncertainty.shares(self.model, states)

        def by_state(columns: Columns, prefix: str = "") -> Array:
            return np.column_stack([columns[prefix + name] for name in self.columns]).ravel()

        kept = [*self.state_columns(states), *["extrapolated"] * extrapolate]
        return {
            **{name: np.repeat(table[name], len(self.columns)) for name in kept},
            "property": np.tile(self.columns, len(states.T)),
            "value": by_state(table),
            "U95": by_state(table, "U95_"),
            **{f"{cause}_pct": 100 * by_state(columns) for cause, columns in shares.items()},
        }

    def table(self, T_K: Any, p_MPa: Any, *, carbons: Any, x: Any, extrapolate: bool, uncertainty: bool) -> Columns:
        """`properties` without pandas, which the command line cannot afford to import."""
        states, _ = self._states(T_K, p_MPa, carbons, x)
        inside = self._check(states, self.range, extrapolate)
        values = self.model.evaluate(states)
        if extrapolate:
            self._refuse_unphysical(states, values)
        table = self.state_columns(states) | {name: values[name] for name in self.columns}
        if uncertainty:
            if self.uncertainty is None:
                raise InputError(
                    f"{self.ref} has no uncertainty at single states, as its paper prints no covariance. "
                    f"`sonotherm show {self.ref}` gives what the authors state."
                )
            standard = self.uncertainty.standard(self.model, states)
            table |= {f"U95_{name}": COVERAGE_FACTOR * standard[name] for name in self.columns}
        for name, own in self.range.by_column.items():
            covered = own.contains(*states)
            inside = inside & covered
            for key in () if extrapolate else table.keys() & {name, f"U95_{name}"}:
                table[key] = np.where(covered, table[key], np.nan)
        return table | ({"extrapolated": ~inside} if extrapolate else {})

    def states_of(self, entries: Sequence[Entry]) -> States:
        """The inverse of `state_columns`, for rows such as the check values."""
        T, p = (np.array([entry[key] for entry in entries], dtype=float) for key in (col.T, col.P))
        if self.components:
            return States(T, p, np.array([[entry[f"x_{name}"] for name in self.components] for entry in entries]))
        return States(T, p, np.array([e["carbons"] for e in entries], float) if self.range.by_carbons else None)

    def state_columns(self, states: States) -> Columns:
        table = {col.T: states.T.copy(), col.P: states.p.copy()}
        if self.range.by_carbons:
            table["carbons"] = states.z.astype(int)
        return table | {f"x_{name}": states.z[:, i] for i, name in enumerate(self.components)}

    def _states(self, T_K: Any, p_MPa: Any, carbons: Any, x: Any) -> tuple[States, tuple[int, ...]]:
        if p_MPa is None:
            if self.range.p_MPa[0] != self.range.p_MPa[1]:
                raise InputError(f"{self.ref} needs a pressure: give p_MPa (-p on the command line).")
            p_MPa = self.range.p_MPa[0]
        for given, needed, kind, name in (
            (carbons, self.range.by_carbons, "series", "carbons"),
            (x, self.components, "mixture", "x"),
        ):
            if needed and given is None:
                raise InputError(f"{self.ref} is a {kind}: give {name} (--{name} on the command line).")
            if given is not None and not needed:
                raise InputError(f"{self.ref} is not a {kind}: leave out {name}.")
        return as_states(T_K, p_MPa, carbons, [] if x is None else ordered_fractions(x, self.components))

    def _check(self, states: States, limits: Range, extrapolate: bool) -> Array:
        inside = limits.contains(*states)
        if inside.all():
            return inside
        outside = states.take(~inside)
        possible = np.isfinite(outside.T) & np.isfinite(outside.p) & (outside.T > 0)
        if not possible.all():
            raise OutOfRangeError(
                f"{self.describe_state(outside.take(~possible))} is not a state. "
                f"The range of {self.ref} is {describe(limits)}."
            )
        if limits.by_carbons and not (known := np.isin(outside.z, list(limits.by_carbons))).all():
            raise OutOfRangeError(
                f"N = {outside.z[~known][0]:g} is outside the range of {self.ref}, which has the members "
                f"{', '.join(map(str, limits.by_carbons))}."
            )
        if not extrapolate:
            others = f" (and {len(outside.T) - 1} more)" if len(outside.T) > 1 else ""
            raise OutOfRangeError(
                f"{self.describe_state(outside)}{others} is outside the range of {self.ref}: "
                f"{self._describe_range(limits, outside)}. "
                "To extrapolate, pass --extrapolate, or extrapolate=True in Python."
            )
        if limits.p_MPa[0] == limits.p_MPa[1]:
            off = ~Range((0, np.inf), limits.p_MPa).contains(outside.T, outside.p)
            if off.any():
                raise OutOfRangeError(
                    f"{self.ref} holds at {limits.p_MPa[0]:g} MPa alone and cannot be extrapolated to "
                    f"{outside.p[off][0]:g} MPa. Use a `surface` or `tait` set."
                )
        return inside

    def _refuse_unphysical(self, states: States, values: Columns) -> None:
        for name, column in values.items():
            wrong = ~np.isfinite(column) | ((column <= 0) & (name in col.POSITIVE))
            if wrong.any():
                raise OutOfRangeError(
                    f"{self.ref} gives no physical {col.label(name)} at {self.describe_state(states.take(wrong))}. "
                    f"That is too far from its range, {describe(self.range)}."
                )

    def describe_state(self, states: States) -> str:
        text = f"{states.T[0]:.7g} K, {states.p[0]:.7g} MPa"
        if self.components:
            return f"{text}, x = {', '.join(f'{x:g}' for x in states.z[0])}"
        return f"{text}, N = {states.z[0]:g}" if self.range.by_carbons else text

    def _describe_range(self, limits: Range, outside: States) -> str:
        if limits.by_carbons:
            return f"for this member, {describe(limits.by_carbons[int(outside.z[0])])}"
        if not self.components:
            return describe(limits)
        known = np.array(limits.compositions)
        parts = [f"x_{n} {x.min():g}-{x.max():g}" for n, x in zip(self.components, known.T, strict=True)]
        for i, j in np.argwhere(np.triu(known.T @ known == 0, 1)):
            parts.append(f"not {self.components[i]} and {self.components[j]} together")
        return ", ".join([describe(limits), *parts])
