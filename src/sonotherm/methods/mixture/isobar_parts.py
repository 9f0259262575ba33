"""Density, sound speed or cp over a mixture's compositions, on one isobar."""

from dataclasses import dataclass, field, replace
from functools import cache, cached_property

import numpy as np
import pandas as pd
from numpy.polynomial import chebyshev

from sonotherm.errors import FitError, NotEnoughData
from sonotherm.methods.gibbs.extent import Known, passing_part
from sonotherm.methods.gibbs.solution import Solution, solve
from sonotherm.methods.mixture.axis import MixtureAxis
from sonotherm.methods.mixture.data import MixtureData
from sonotherm.methods.mixture.pure_components import (
    PureComponent,
    Span,
    choose_pure_components,
    fitted_parents,
    shared_span,
)
from sonotherm.methods.mixture.related import Related
from sonotherm.methods.mixture.terms import MixtureTerms
from sonotherm.methods.plan.mixture import LEAST_ON_ISOBAR
from sonotherm.methods.shared.influence import Part
from sonotherm.methods.shared.provenance import derived, merged
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.region import isotherm_count, on_its_isobar, temperature_span
from sonotherm.models.equations.mixture_joint import volume_terms
from sonotherm.models.model import Model
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.models.range import Range
from sonotherm.models.tolerances import SAME_READING_K
from sonotherm.models.uncertainty import Uncertainty, rounded
from sonotherm.names import components_of
from sonotherm.reading.preparation.composition import FOLDER, fraction_columns, is_mixed
from sonotherm.reading.preparation.roles import fitted_rows, states_of
from sonotherm.substance import Substance

_EQUATION = "mixture_on_isobar"
# The volume of `joint` on an isobar is met to rounding by a series of this degree in T.
_DEGREE_FROM_JOINT = 10


@dataclass(frozen=True, eq=False)
class PropertyFit:
    """One property's share of the `isobar` set.

    `range` is None if only the pure components are known, and `pure_T` is where they all are, if anywhere. Without
    `has_values` it is an excess or an apparent volume alone. `is_full` says that the compositions vary every fraction.
    """

    model: Model
    uncertainty: Uncertainty
    provenance: Provenance
    range: Range | None
    pure_T: Span | None
    record: pd.DataFrame | None = None
    part: Part | None = None
    has_values: bool = True
    has_slope: bool = False
    has_pure_slopes: bool = False
    has_wrong_component: bool = False
    is_full: bool = False
    notices: list[str] = field(default_factory=list)


@dataclass(frozen=True, eq=False)
class OnIsobar(MixtureAxis):
    """The function is the property `column` itself, or the volume. `scales` has its constants of T."""

    column: str
    scales: Entry

    equation = _EQUATION

    @property
    def degree(self) -> int | None:
        """The highest order in T, if the config fixes it."""
        settings = self.subject.settings.isobar
        return {col.DENSITY: settings.density_degree, col.CP: settings.cp_degree}.get(self.column)

    @cached_property
    def terms(self) -> MixtureTerms:
        highest = self.data.highest_order_in_T if self.degree is None else self.degree
        return MixtureTerms.on_isobar(self.column, self.data.basis(self.column), self.scales, highest)

    def provenance(self, solution: Solution) -> Provenance:
        """The sources of this property, with those behind the components' sets."""
        of_sets = self.remarks(solution, solution.part.model, self.hull)
        of_sets.sources[:] = [source for source in of_sets.sources if source["property"] == self.column]
        return merged(solution.sources("smooth function"), of_sets)


@dataclass(frozen=True, eq=False)
class IsobarData:
    """`rows` are those on the isobar, from every folder."""

    mixture: Subject
    substances: list[Substance]
    rows: pd.DataFrame
    related: Related
    constants: Entry
    p0: float

    equation = _EQUATION
    # The property that may be measured in place of the density.
    of_volume = col.EXCESS_VOLUME
    # Whether a notice asks for the pure liquids that an excess property lacks.
    expects_pure_liquids = True

    def part(self, column: str) -> PropertyFit | None:
        """The fit of one property; or None, if the mixture's folder has no such values."""
        has_masses = all(component["M"] for component in self.constants["components"])
        kinds = [column, self.of_volume] if column == col.DENSITY and has_masses else [column]
        own_rows = fitted_rows(self.rows[(self.rows[FOLDER] == "") & self.rows["property"].isin(kinds)])
        own_mixed = own_rows[is_mixed(own_rows, self._fractions)]
        if own_mixed.empty:
            return None
        if len(own_rows) < LEAST_ON_ISOBAR:
            raise NotEnoughData(
                f"No fit of {col.label(column)} at {self.p0:g} MPa: {LEAST_ON_ISOBAR} values are needed, and there "
                + ("is 1." if len(own_rows) == 1 else f"are {len(own_rows)}.")
            )
        area = Range(temperature_span(own_mixed[col.T].to_numpy()), (self.p0, self.p0))
        rows = self._near(temperature_span(own_rows[col.T].to_numpy()))
        mixed = rows[is_mixed(rows, self._fractions) & rows["property"].isin(kinds)]
        data = MixtureData(self.mixture, self.substances, mixed, self.pure(column, area, rows), 0)
        try:
            return self._fitted(self.axis(data, area, column))
        except FitError as error:
            raise NotEnoughData(
                f"No fit of {col.label(column)} over the compositions at {self.p0:g} MPa: {error}. Check the values "
                "and the mole fractions, and that the liquid does not split into two phases."
            ) from None

    def pure_components(self, column: str, T_K: Span) -> PropertyFit | None:
        """A fit of the pure components alone, for the ideal mixture; or None, if one of them is not known."""
        area = Range(T_K, (self.p0, self.p0))
        rows = self._near(T_K)
        pure_components = self.pure(column, area, rows)
        if not (span := shared_span(pure_components)):
            return None
        data = MixtureData(self.mixture, self.substances, rows.iloc[:0], pure_components, 0)
        axis = self.axis(data, area, column)
        solution = solve(axis)
        provenance = replace(axis.provenance(solution), statistics={})
        return PropertyFit(solution.part.model, solution.uncertainty, provenance, None, span, solution.record)

    def unknown(self, column: str, T_K: Span) -> list[str]:
        """The components whose property is not known at any of these temperatures."""
        pure_components = self.pure(column, Range(T_K, (self.p0, self.p0)), self._near(T_K))
        return [pure.name for pure in pure_components if not pure.cover]

    def pure(self, column: str, area: Range, rows: pd.DataFrame) -> list[PureComponent]:
        """The data of each pure component for one property, from the `rows` of every folder."""
        names = components_of(self.mixture.name)
        return choose_pure_components(rows, names, [column], area, fitted_parents(self.related, names, [column], area))

    def axis(self, data: MixtureData, area: Range, column: str) -> OnIsobar:
        """The axis of the fit of one property."""
        return OnIsobar(self.mixture, data, area, column, self.constants)

    def gives_values(self, data: MixtureData, column: str) -> bool:
        """Whether the data give the property itself, and not only the volume that stands in for the density."""
        return data.knows_components or bool((fitted_rows(data.mixed)["property"] == column).any())

    def completed(self, isobar: CoefficientSet) -> CoefficientSet:
        """The set with any columns that only this kind of subject has."""
        return isobar

    @property
    def _fractions(self) -> list[str]:
        return fraction_columns(self.mixture.name)

    def _near(self, T_K: Span) -> pd.DataFrame:
        is_near = self.rows[col.T].between(T_K[0] - SAME_READING_K, T_K[1] + SAME_READING_K)
        return self.rows[is_near | (self.rows[FOLDER] == "")]

    def _fitted(self, axis: OnIsobar) -> PropertyFit:
        solution = axis.checked(solve(axis))
        solution.require_agreement()
        assert isinstance(solution.axis, OnIsobar)
        axis = solution.axis
        data, column, hull = axis.data, axis.column, axis.hull
        model, uncertainty = solution.part.model, solution.uncertainty
        notices = [notice for pure in data.pure_components for notice in pure.notices] + solution.notices
        has_values = self.gives_values(data, column)
        limits: Range | None = hull
        if has_values:
            measured = states_of(fitted_rows(data.mixed), self._fractions)
            measured = measured._replace(p=np.full(len(measured.T), self.p0))
            limits = passing_part(hull, Known(model, uncertainty)(column), measured, cache(axis.liquid_region))
        elif self.of_volume == col.EXCESS_VOLUME:
            model, uncertainty = _excess_alone(model, uncertainty)
        if not limits:
            raise FitError("the values do not determine it well enough")
        if limits != hull:
            notices.append(
                f"The {col.label(column)} at {self.p0:g} MPa is given only for {data.describe_range(limits)}, since "
                "beyond that it is not known well enough, or may freeze or boil. Measure the outer compositions at the "
                "outer temperatures too."
            )
        return PropertyFit(
            model,
            uncertainty,
            merged(axis.provenance(solution), notes=notices, warnings=solution.warnings),
            limits,
            axis.area.T_K if data.has_excess_volumes else shared_span(data.pure_components),
            solution.record,
            solution.part if has_values else None,
            has_values=has_values,
            has_slope=isotherm_count(np.array(limits.T_K)) > 1,
            has_pure_slopes=data.knows_components and all(pure.has_slope for pure in data.pure_components),
            has_wrong_component=bool(data.wrong_components),
            is_full=axis.terms.basis.size == len(self._fractions),
            notices=notices,
        )


def density_from_joint(joint: CoefficientSet, p0: float, equation: str) -> PropertyFit | None:
    """The same function and covariance on one isobar, in this `equation`. None if the isobar is not in its range."""
    assert joint.uncertainty
    constants = joint.model.constants
    T_K = _span_on(joint.range, p0)
    if not T_K:
        return None
    t = chebyshev.chebpts1(4 * _DEGREE_FROM_JOINT)
    T = constants["T_ref"] + constants["T_scale"] * t
    in_T = chebyshev.chebfit(t, volume_terms(joint.model.values, T, p0 + 0 * T).T, _DEGREE_FROM_JOINT).T

    def on_isobar(vector: np.ndarray) -> Model:
        tables = joint.model.with_vector(vector).coefficients
        volumes = {name: table @ in_T[: table.shape[1]] for name, table in tables.items() if name.startswith("v_")}
        return Model(equation, volumes, constants)

    model = on_isobar(joint.model.vector)
    factors = {
        cause: rounded(np.array([on_isobar(row).vector for row in rows]), 6)
        for cause, rows in joint.uncertainty.factors.items()
    }
    has_excess, has_slope = (name in joint.columns for name in (col.EXCESS_VOLUME, col.ALPHA))
    return PropertyFit(
        model,
        Uncertainty(factors),
        derived([joint]),
        Range(T_K, (p0, p0), compositions=joint.range.compositions, faces=joint.range.faces),
        _span_on(joint.range.of(col.EXCESS_VOLUME), p0) if has_excess else None,
        has_slope=has_slope,
        has_pure_slopes=has_slope,
        is_full=col.PARTIAL_VOLUMES[0] in joint.columns,
    )


def _span_on(limits: Range, p0: float) -> Span | None:
    part = on_its_isobar(limits, p0)
    return part.T_K if part else None


def _excess_alone(model: Model, uncertainty: Uncertainty) -> tuple[Model, Uncertainty]:
    """Nothing has determined the tables of the pure components."""
    tables = {name: table for name, table in model.coefficients.items() if name.count("_") > 1}
    kept = model.positions(tables)
    factors = {cause: rows[:, kept] for cause, rows in uncertainty.factors.items()}
    return Model(model.equation, tables, model.constants), Uncertainty(factors)
