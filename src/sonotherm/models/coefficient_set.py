"""A model together with its range, its uncertainty and its provenance."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from sonotherm import columns as col
from sonotherm.errors import InputError
from sonotherm.models.arguments import as_states, mass_fractions, mole_fractions, ordered_fractions
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.extrapolation.evaluation import EXTRAPOLATION, Extrapolation
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Entry, Provenance, disagreement
from sonotherm.models.range import Range, describe, sample
from sonotherm.models.refusals import Refusals
from sonotherm.models.uncertainty import COVERAGE_FACTOR, Uncertainty

if TYPE_CHECKING:
    import pandas as pd


def warnings_of(sets: Collection["CoefficientSet"]) -> list[str]:
    """The warnings of one subject's sets, with a single one about all its sources."""
    own = dict.fromkeys(text for one in sets for text in one.provenance.warnings)
    return [*own, *disagreement(source for one in sets for source in one.provenance.sources)]


@dataclass(frozen=True, eq=False, repr=False)
class CoefficientSet:
    """What `sonotherm.load` and `sonotherm.fit` return. T is in K and p in MPa.

    Every method takes scalars, lists, arrays or pandas columns, and broadcasts them as NumPy does. A series
    needs `carbons`, and a mixture needs `x` or `w`. A state out of range raises `OutOfRangeError`, unless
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
    def coefficient_names(self) -> list[str]:
        """One name for each number, such as `a[0]`, in the order of `covariance`."""
        return self.model.names

    @property
    def covariance(self) -> Array:
        """The covariance of the coefficients. U95 also has terms outside it: alternative forms, and lack of fit."""
        factor = self._covariance_factor()
        return factor.T @ factor

    @property
    def standard_errors(self) -> dict[str, Array]:
        """In the shapes of `coefficients`; zero for a coefficient that was fixed."""
        return dict(self.model.with_vector(np.linalg.norm(self._covariance_factor(), axis=0)).coefficients)

    @property
    def origins(self) -> list[str]:
        return self.provenance.origins

    @property
    def warnings(self) -> list[str]:
        return warnings_of([self])

    @property
    def is_predicted(self) -> bool:
        """Whether it was predicted, rather than fitted to this liquid's data."""
        return self.provenance.predicted is not None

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
        w: Any = None,
        extrapolate: bool = False,
    ) -> Any:
        """One result column: a float for one state, else an array of the broadcast shape."""
        if column not in self.columns:
            raise InputError(f"{self.ref} does not give {column}. It gives {', '.join(self.columns)}.")
        states, shape = self._states(T_K, p_MPa, carbons, x, w)
        inside = self._refusals.check_states(states, self.range.of(column), extrapolate)
        values = self.model.column(column, states)
        if not inside.all():
            outside = Extrapolation(self.model, self.range.of(column), [column], states)
            self._refusals.check_values(outside, [column])
            values[outside.rows] = outside.values[column]
        return values.reshape(shape) if shape else float(values[0])

    def properties(
        self,
        T_K: ArrayLike,
        p_MPa: ArrayLike | None = None,
        *,
        carbons: ArrayLike | None = None,
        x: Any = None,
        w: Any = None,
        extrapolate: bool = False,
        uncertainty: bool = False,
    ) -> "pd.DataFrame":
        """A row for each state with every result column, and `U95_<column>` if `uncertainty`."""
        import pandas as pd

        table = self.table(T_K, p_MPa, carbons=carbons, x=x, w=w, extrapolate=extrapolate, uncertainty=uncertainty)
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
        w: Any = None,
        extrapolate: bool = False,
    ) -> "pd.DataFrame":
        """A row for each state and property: its `U95`, and the share of the variance from each cause."""
        import pandas as pd

        return pd.DataFrame(self.budget_table(T_K, p_MPa, carbons=carbons, x=x, w=w, extrapolate=extrapolate))

    def budget_table(self, T_K: Any, p_MPa: Any, *, carbons: Any, x: Any, w: Any = None, extrapolate: bool) -> Columns:
        table = self.table(T_K, p_MPa, carbons=carbons, x=x, w=w, extrapolate=extrapolate, uncertainty=True)
        states, _ = self._states(T_K, p_MPa, carbons, x, w)
        shares = self._known_uncertainty().shares(self.model, states)
        if extrapolate:
            shares[EXTRAPOLATION] = {name: np.zeros(len(states.T)) for name in self.columns}
            for outside in self._extrapolations(states):
                outside.put_shares(self._known_uncertainty(), shares)

        def by_state(columns: Columns, prefix: str = "") -> Array:
            return np.column_stack([columns[prefix + name] for name in self.columns]).ravel()

        kept = [name for name in table if name.removeprefix("U95_") not in self.columns]
        return {
            **{name: np.repeat(table[name], len(self.columns)) for name in kept},
            "property": np.tile(self.columns, len(states.T)),
            "value": by_state(table),
            "U95": by_state(table, "U95_"),
            **{f"{cause}_pct": 100 * by_state(columns) for cause, columns in shares.items()},
        }

    def table(
        self, T_K: Any, p_MPa: Any, *, carbons: Any, x: Any, w: Any = None, extrapolate: bool, uncertainty: bool
    ) -> Columns:
        """`properties` without pandas, which the command line cannot afford to import."""
        states, _ = self._states(T_K, p_MPa, carbons, x, w)
        inside = self._refusals.check_states(states, self.range, extrapolate)
        values = self.model.evaluate(states)
        extrapolations = self._extrapolations(states) if extrapolate else []
        for outside in extrapolations:
            outside.put_values(values)
        table = self.state_columns(states)
        if w is not None:
            by_mass = mass_fractions(states.z, self._molar_masses())
            table |= {f"w_{name}": by_mass[:, i] for i, name in enumerate(self.components)}
        table |= {name: values[name] for name in self.columns}
        if uncertainty:
            standard = self._known_uncertainty().standard(self.model, states)
            for outside in extrapolations:
                outside.put_uncertainty(self._known_uncertainty(), standard)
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

    def describe_state(self, states: States) -> str:
        return self._refusals.describe_state(states)

    @property
    def _refusals(self) -> Refusals:
        return Refusals(self.ref, self.components)

    def _states(self, T_K: Any, p_MPa: Any, carbons: Any, x: Any, w: Any) -> tuple[States, tuple[int, ...]]:
        if p_MPa is None:
            if self.range.p_MPa[0] != self.range.p_MPa[1]:
                raise InputError(f"{self.ref} needs a pressure: give p_MPa (-p on the command line).")
            p_MPa = self.range.p_MPa[0]
        if x is not None and w is not None:
            raise InputError("Give either the mole fractions x or the mass fractions w, not both.")
        symbol, fractions = ("x", x) if w is None else ("w", w)
        for given, needed, kind, name, wanted in (
            (carbons, self.range.by_carbons, "series", "carbons", "carbons (--carbons"),
            (fractions, self.components, "mixture", symbol, "x, or the mass fractions w (--x or --w"),
        ):
            if needed and given is None:
                raise InputError(f"{self.ref} is a {kind}: give {wanted} on the command line).")
            if given is not None and not needed:
                raise InputError(f"{self.ref} is not a {kind}: leave out {name}.")
        ordered = [] if fractions is None else ordered_fractions(fractions, self.components, symbol)
        states, shape = as_states(T_K, p_MPa, carbons, ordered, symbol)
        if w is not None:
            states = states._replace(z=mole_fractions(states.z, self._molar_masses()))
        return states, shape

    def _molar_masses(self) -> Array:
        masses = [component.get("M") for component in self.model.constants["components"]]
        if not all(masses):
            raise InputError(f"{self.ref} does not have the molar mass of every component. Give mole fractions.")
        return np.array(masses)

    def _known_uncertainty(self) -> Uncertainty:
        if self.uncertainty is None:
            raise InputError(
                f"{self.ref} has no covariance, and so no uncertainty at single states, as its paper prints none. "
                f"`sonotherm show {self.ref}` gives what the authors state."
            )
        return self.uncertainty

    def _covariance_factor(self) -> Array:
        count = len(self.model.vector)
        return np.vstack(
            [np.empty((0, count)), *(f.reshape(-1, count) for f in self._known_uncertainty().factors.values())]
        )

    def _extrapolations(self, states: States) -> list[Extrapolation]:
        """A column with a range of its own is left empty where it cannot be given; any other refuses the state."""
        shared = [name for name in self.columns if name not in self.range.by_column]
        groups = [(self.range, shared), *((own, [name]) for name, own in self.range.by_column.items())]
        found = [
            Extrapolation(self.model, limits, names, states)
            for limits, names in groups
            if not limits.contains(*states).all()
        ]
        for one in found:
            self._refusals.check_values(one, [name for name in one.names if name in shared])
        return found
