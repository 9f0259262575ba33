"""A model together with its range, its uncertainty and its provenance."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from sonotherm.errors import InputError
from sonotherm.models import columns as col
from sonotherm.models.arguments import as_states
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.composition_scales import MOLE_FRACTIONS, Mixture, Scale
from sonotherm.models.derived.formulas import based_on, derivable
from sonotherm.models.derived.molar_mass import Compounds
from sonotherm.models.display import as_html
from sonotherm.models.evaluation import Evaluation
from sonotherm.models.limiting import limits as limits_of_solute
from sonotherm.models.marks import PREDICTED, marks_of
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import FROM_COMPONENTS, Entry, Provenance, disagreement
from sonotherm.models.range import BETWEEN_COMPOSITIONS, Range, describe, sample
from sonotherm.models.refusals import Refusals, missing_column
from sonotherm.models.uncertainty import COVERAGE_FACTOR, Uncertainty
from sonotherm.names import fraction_columns

if TYPE_CHECKING:
    import pandas as pd


def warnings_of(sets: Collection["CoefficientSet"]) -> list[str]:
    """The warnings of one subject's sets, with a single one about all its sources."""
    stated = dict.fromkeys(text for coefficient_set in sets for text in coefficient_set.provenance.warnings)
    return [*stated, *disagreement(source for coefficient_set in sets for source in coefficient_set.provenance.sources)]


@dataclass(frozen=True, eq=False, repr=False)
class CoefficientSet:
    """What `sonotherm.load` and `sonotherm.fit` return. T is in K and p in MPa.

    Every method takes scalars, lists, arrays or pandas columns, and broadcasts them as NumPy does. A series
    needs `carbons`, and a mixture needs `x`, `w` or the molalities `m` in mol/kg. A state out of range raises
    `OutOfRangeError`, unless `extrapolate=True`. `docs/python.md` lists the public members.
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
    # Where to find a molar mass that the set does not record. It is no part of the stored set.
    compounds: Compounds | None = None
    # In a set that is predicted from its components: the states at which each column rests on measured mixtures.
    measured: Mapping[str, Range] = field(default_factory=dict)

    @property
    def ref(self) -> str:
        """The name by which the set is loaded: `subject/name`, followed by `@version` if it has a version."""
        return f"{self.subject}/{self.name}" + ("" if self.version is None else f"@{self.version}")

    @property
    def kind(self) -> str:
        """The kind of the set: `sound`, `isobar`, `surface`, `joint` or `tait`."""
        return EQUATIONS[self.model.equation].kind

    @property
    def parents(self) -> list[str]:
        """The names of the subject's own sets that this one is built on."""
        refs = (link["ref"].rpartition("/") for link in self.provenance.built_on)
        return [model.partition("@")[0] for subject, _, model in refs if subject == self.subject]

    @property
    def coefficients(self) -> dict[str, Array]:
        """The coefficients of the equation, as read-only arrays that are keyed by name."""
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
        """The standard error of each coefficient, in the shapes of `coefficients`. It is zero for a fixed one."""
        return dict(self.model.with_vector(np.linalg.norm(self._covariance_factor(), axis=0)).coefficients)

    @property
    def origins(self) -> list[str]:
        """The origins of the data that the set is based on, such as `measured` or `estimated`."""
        return self.provenance.origins

    @property
    def warnings(self) -> list[str]:
        """The warnings that the set records, and one more if some of its sources lie far from the fit."""
        return warnings_of([self])

    @property
    def is_predicted(self) -> bool:
        """Whether it was predicted, rather than fitted to this liquid's data."""
        return self.provenance.predicted is not None

    @property
    def is_from_components(self) -> bool:
        """Whether it is a mixture's set that its components predict, except where a column is `measured`."""
        return self.provenance.predicted == FROM_COMPONENTS

    def is_predicted_at(self, column: str, states: States) -> Array:
        """Whether the value of a column at each state is a prediction. A derived column is one if any part of it is."""
        ranges = self.measured_ranges(column)
        is_fitted = np.full(len(states.T), ranges is not None)
        for limits in ranges or ():
            is_fitted &= limits.contains(*states)
        return ~is_fitted

    def measured_ranges(self, column: str) -> list[Range] | None:
        """The ranges that a state must all lie in for the column not to be predicted; None, if it always is."""
        needed = based_on([column]) if self.is_predicted else []
        return [self.measured[name] for name in needed] if self.measured.keys() >= set(needed) else None

    def marks(self, values: Columns, states: States) -> Columns:
        """The column `predicted` of a table with these values. Only a set that its components predict has it."""
        if not self.is_from_components:
            return {}
        return {PREDICTED: marks_of({name: self.is_predicted_at(name, states) for name in values}, values)}

    @property
    def components(self) -> list[str]:
        """The names of the components, if the equation takes a composition. Otherwise the list is empty."""
        return [component["name"] for component in self.model.constants.get("components", [])]

    @property
    def solvent(self) -> str | None:
        """The name of the solvent, if this is the set of a solution. Molalities are per kilogram of it."""
        number = self.model.constants.get("solvent")
        return self.components[number - 1] if number else None

    @property
    def solutes(self) -> list[str]:
        """The other components of a solution. The apparent molar properties are those of the last."""
        return [self.components[number - 1] for number in self.model.constants.get("solutes", [])]

    @cached_property
    def mixture(self) -> Mixture:
        """The components, which convert a composition between x, w and m. A pure liquid has none."""
        masses = [component.get("M") for component in self.model.constants.get("components", [])]
        return Mixture(self.ref, self.components, masses, self.solvent, self.solutes)

    @property
    def composition(self) -> dict[str, float]:
        """The mole fractions of a set for one composition, keyed by `x_<component>`. Any other set has none."""
        constants = {} if self.components else self.provenance.substance
        return {name: constants[name]["value"] for name in fraction_columns(self.subject) if name in constants}

    @property
    def blend_composition(self) -> dict[str, float]:
        """The mole fraction of each component of a blend that has one composition and a name of its own."""
        constants = self.provenance.substance if self.is_from_components and not self.components else {}
        return {name.removeprefix("x_"): entry["value"] for name, entry in constants.items() if name.startswith("x_")}

    @cached_property
    def columns(self) -> list[str]:
        """The result columns that this set gives."""
        given = self.model.evaluate(sample(self.range, 1, 1))
        return [name for name in col.LABELS if name in given]

    @property
    def derived_columns(self) -> list[str]:
        """Further columns that follow from `columns`. They are given only on request."""
        return derivable(self.columns, on_isobar=self.range.p_MPa[0] == self.range.p_MPa[1])

    def __repr__(self) -> str:
        outer = describe(replace(self.range, ceiling=(), floor=()))
        corners = ", with cut corners" * (outer != describe(self.range))
        return f"<CoefficientSet {self.ref}: {outer.removesuffix(BETWEEN_COMPOSITIONS)}{corners}>"

    def _repr_html_(self) -> str:
        return as_html(self)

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
        m: Any = None,
        extrapolate: bool = False,
    ) -> Any:
        """One result column: a float for one state, else an array of the broadcast shape."""
        names = self._chosen([column])
        states, shape, _ = self._states(T_K, p_MPa, carbons, x, w, m)
        values = Evaluation(self, names, states, extrapolate=extrapolate, strict=True).values[column]
        return values.reshape(shape) if shape else float(values[0])

    def properties(
        self,
        T_K: ArrayLike,
        p_MPa: ArrayLike | None = None,
        *,
        carbons: ArrayLike | None = None,
        x: Any = None,
        w: Any = None,
        m: Any = None,
        extrapolate: bool = False,
        uncertainty: bool = False,
        columns: Iterable[str] | None = None,
    ) -> "pd.DataFrame":
        """A row for each state with the result columns, and `U95_<column>` if `uncertainty`.

        `columns` may name any of the set's `columns` and `derived_columns`. The default is the former.
        If the set is predicted from its components, the column `predicted` names the predicted values of each row.
        """
        import pandas as pd

        names, states, scale = self.request(T_K, p_MPa, carbons=carbons, x=x, w=w, m=m, columns=columns)
        results = Evaluation(self, names, states, extrapolate=extrapolate)
        table = self.table_of(results, scale, uncertainty=uncertainty)
        index = next((given.index for given in (T_K, p_MPa, m) if isinstance(given, pd.Series | pd.DataFrame)), None)
        fits = index is not None and len(index) == len(table[col.T])
        frame = pd.DataFrame(table, index=index if fits else None, copy=False)
        frame.attrs = {
            "ref": self.ref,
            "origins": self.origins,
            "notes": self.provenance.notes + self.warnings + results.notes,
        }
        return frame

    def limits(self, T_K: ArrayLike, p_MPa: ArrayLike | None = None, *, m: Any = None) -> "pd.DataFrame":
        """A solute's limits at infinite dilution, their slopes and their values of transfer, each with its U95.

        `m` has the molality of any other solute by name, which is then part of the solvent.
        """
        import pandas as pd

        return pd.DataFrame(limits_of_solute(self, T_K, p_MPa, m))

    def budget(
        self,
        T_K: ArrayLike,
        p_MPa: ArrayLike | None = None,
        *,
        carbons: ArrayLike | None = None,
        x: Any = None,
        w: Any = None,
        m: Any = None,
        extrapolate: bool = False,
        columns: Iterable[str] | None = None,
    ) -> "pd.DataFrame":
        """A row for each state and property: its `U95`, and the share of the variance from each cause."""
        import pandas as pd

        names, states, scale = self.request(T_K, p_MPa, carbons=carbons, x=x, w=w, m=m, columns=columns)
        return pd.DataFrame(self.budget_of(Evaluation(self, names, states, extrapolate=extrapolate), scale))

    def table(self, T_K: Any, p_MPa: Any, *, uncertainty: bool, extrapolate: bool = False, **options: Any) -> Columns:
        """The table of `properties` as a dict of arrays. The `options` are those of `request`."""
        names, states, scale = self.request(T_K, p_MPa, **options)
        return self.table_of(Evaluation(self, names, states, extrapolate=extrapolate), scale, uncertainty=uncertainty)

    def results(self, T_K: Any, p_MPa: Any, *, extrapolate: bool = False, **options: Any) -> Evaluation:
        """The `Evaluation` from which the tables of values and U95 are made. The `options` are those of `request`."""
        names, states, _ = self.request(T_K, p_MPa, **options)
        return Evaluation(self, names, states, extrapolate=extrapolate)

    def request(
        self,
        T_K: Any,
        p_MPa: Any,
        *,
        carbons: Any = None,
        x: Any = None,
        w: Any = None,
        m: Any = None,
        columns: Iterable[str] | None = None,
    ) -> tuple[list[str], States, Scale]:
        """The columns and the states that some arguments ask for, and the scale on which they give the composition."""
        names = self.columns if columns is None else self._chosen(columns)
        states, _, scale = self._states(T_K, p_MPa, carbons, x, w, m)
        return names, states, scale

    def table_of(self, results: Evaluation, scale: Scale, *, uncertainty: bool) -> Columns:
        """The states and values of the `results` as columns, with U95 if `uncertainty`."""
        table = self.state_columns(results.states, scale) | results.values
        if uncertainty:
            standard = results.standard(self._known_uncertainty())
            table |= {f"U95_{name}": COVERAGE_FACTOR * values for name, values in standard.items()}
        if results.extrapolate:
            table["extrapolated"] = ~results.inside
        return table | self.marks(results.values, results.states)

    def budget_of(self, results: Evaluation, scale: Scale) -> Columns:
        """The table of `budget` for these `results`, as a dict of arrays. The shares are in percent."""
        table = self.table_of(results, scale, uncertainty=True)
        names = results.names

        def by_state(columns: Columns, prefix: str = "") -> Array:
            return np.column_stack([columns[prefix + name] for name in names]).ravel()

        kept = [name for name in table if name.removeprefix("U95_") not in (*names, PREDICTED)]
        budget = {
            **{name: np.repeat(table[name], len(names)) for name in kept},
            "property": np.tile(names, len(results.states.T)),
            "value": by_state(table),
            "U95": by_state(table, "U95_"),
            **{
                f"{cause}_pct": 100 * by_state(share)
                for cause, share in results.shares(self._known_uncertainty()).items()
            },
        }
        if self.is_from_components:
            marks = {name: self.marks({name: table[name]}, results.states)[PREDICTED] for name in names}
            budget[PREDICTED] = by_state(marks)
        return budget

    def states_of(self, entries: Sequence[Entry]) -> States:
        """The states of some rows, such as the check values. It is the inverse of `state_columns`."""
        T, p = (np.array([entry[key] for entry in entries], dtype=float) for key in (col.T, col.P))
        if self.components:
            return States(T, p, np.array([[entry[f"x_{name}"] for name in self.components] for entry in entries]))
        return States(T, p, np.array([e["carbons"] for e in entries], float) if self.range.by_carbons else None)

    def state_columns(self, states: States, scale: Scale = MOLE_FRACTIONS) -> Columns:
        """The columns that give the states: T, p, and any carbon number or mole fractions, with those of `scale`."""
        table = {col.T: states.T.copy(), col.P: states.p.copy()}
        if self.range.by_carbons:
            table["carbons"] = states.z.astype(int)
        return table | self.mixture.columns(states.z, scale)

    def describe_state(self, states: States) -> str:
        """The first of the states as text for a message."""
        return Refusals(self.ref, self.mixture).describe_state(states)

    def _chosen(self, columns: Iterable[str]) -> list[str]:
        names = list(dict.fromkeys([columns] if isinstance(columns, str) else columns))
        if unknown := [name for name in names if name not in self.columns and name not in self.derived_columns]:
            raise InputError(missing_column(self.ref, str(unknown[0]), self.columns, self.derived_columns))
        if not names:
            raise InputError(f"Name at least one column. {self.ref} gives {', '.join(self.columns)}.")
        return names

    def _states(
        self, T_K: Any, p_MPa: Any, carbons: Any, x: Any, w: Any, m: Any
    ) -> tuple[States, tuple[int, ...], Scale]:
        if p_MPa is None:
            if self.range.p_MPa[0] != self.range.p_MPa[1]:
                raise InputError(f"{self.ref} needs a pressure: give p_MPa (-p on the command line).")
            p_MPa = self.range.p_MPa[0]
        if self.range.by_carbons and carbons is None:
            raise InputError(f"{self.ref} is a series: give carbons (--carbons on the command line).")
        if carbons is not None and not self.range.by_carbons:
            raise InputError(f"{self.ref} is not a series: leave out carbons.")
        scale, amounts = self.mixture.amounts(x, w, m)
        states, shape = as_states(T_K, p_MPa, carbons, amounts, scale.symbol)
        if amounts:
            states = States(states.T, states.p, self.mixture.mole_fractions(states.z, scale))
        return states, shape, scale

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
