"""Which rows and pure components each property of a mixture's `isobar` is fitted to."""

from contextlib import suppress
from dataclasses import dataclass, replace

import numpy as np
import pandas as pd
from numpy.polynomial.polynomial import polyval

from sonotherm import columns as col
from sonotherm.errors import NotEnoughData
from sonotherm.mixture.end_checks import fit_with_checked_ends
from sonotherm.mixture.one_property import FROM_EXCESS, Part, fit_property, pure_part, shared_span
from sonotherm.mixture.property_form import EQUATION
from sonotherm.mixture.pure_ends import LEAST_COVER, SAME_T, Curve, End, Span, as_curve, choose_end, cover, curve_of_set
from sonotherm.mixture.related import FOLDER, Related
from sonotherm.mixture.slopes import with_known_slopes
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.model import Model
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.quantities.composition import fraction_columns
from sonotherm.quantities.coverage import temperature_span
from sonotherm.quantities.records import merged
from sonotherm.quantities.routing import fitted_rows
from sonotherm.quantities.subject import Subject

LEAST_VALUES = 3
# cm3/mol. The fitter needs a positive quantity, so excess volumes are added to this where no pure density is known.
NOMINAL_VOLUME = 100.0


@dataclass(frozen=True, eq=False)
class IsobarData:
    """`rows` are those on the isobar, from every folder."""

    mixture: Subject
    rows: pd.DataFrame
    related: Related
    constants: Entry
    p0: float

    def part(self, column: str) -> Part | None:
        """None if the mixture's folder has no such values."""
        kinds = [column, *[col.EXCESS_VOLUME] * (column == col.DENSITY and self._has_masses)]
        rows = self.rows[self.rows["property"].isin(kinds)]
        is_pure = rows[self._fractions].max(axis=1) == 1
        rows = rows[~is_pure | (rows["property"] == column)]
        own = fitted_rows(rows[rows[FOLDER] == ""])
        if not (own[self._fractions].max(axis=1) < 1).any():
            return None
        T_K, sources = temperature_span(own[col.T].to_numpy()), set(own["source"])
        rows = rows[rows[col.T].between(T_K[0] - SAME_T, T_K[1] + SAME_T)]
        mixed = rows[rows[self._fractions].max(axis=1) < 1]
        ends = [self._end(i, column, T_K, sources) for i in range(len(self._fractions))]
        if len(own) < LEAST_VALUES:
            raise NotEnoughData(
                f"No fit of {col.label(column)} at {self.p0:g} MPa: {LEAST_VALUES} values are needed, and there "
                + ("is 1." if len(own) == 1 else f"are {len(own)}.")
            )
        if (mixed["property"] != column).any():
            return self._from_excess_volumes(mixed, ends, T_K)
        if self._has_masses and shared_span([end.T_K for end in ends]):
            kept_out = rows[(rows["role"] == "excluded") & ~rows.index.isin(mixed.index)]
            return self._checked_fit(pd.concat([mixed, kept_out]), ends)
        return self._checked_fit(self._without_ends(rows, sources), [])

    def pure_components(self, column: str, T_K: Span) -> Part | None:
        ends = [self._end(i, column, T_K, set()) for i in range(len(self._fractions))]
        curves = self._curves(ends, column, T_K)
        return replace(pure_part(column, curves, self.constants, EQUATION), offered=_own_rows(ends)) if curves else None

    def unknown(self, column: str, T_K: Span) -> list[str]:
        """The components whose property is not known at any of these temperatures."""
        names = [component["name"] for component in self.constants["components"]]
        return [name for i, name in enumerate(names) if not self._end(i, column, T_K, set()).T_K]

    @property
    def _fractions(self) -> list[str]:
        return fraction_columns(self.mixture.name)

    @property
    def _has_masses(self) -> bool:
        return all(component["M"] for component in self.constants["components"])

    def _checked_fit(self, rows: pd.DataFrame, ends: list[End]) -> Part:
        def fit(rows: pd.DataFrame, ends: list[End]) -> Part:
            rows, ends, note = with_known_slopes(rows, ends, self._fractions)
            part = fit_property(self.mixture, rows, ends, self.constants, self.p0)
            return replace(part, provenance=merged(part.provenance, notes=[note]), notices=(note,)) if note else part

        return fit_with_checked_ends(fit, rows, ends, self.constants["components"])

    def _end(self, i: int, column: str, T_K: Span, sources: set[str]) -> End:
        rows, component = fitted_rows(self.rows), self.constants["components"][i]
        is_near = rows[col.T].between(T_K[0] - SAME_T, T_K[1] + SAME_T)
        rows = rows[is_near & (rows["property"] == column) & (rows[self._fractions[i]] == 1)]
        one = self.related.sets.get(component["name"], {}).get("isobar")
        curve = curve_of_set(one, column, component, T_K, self.p0) if one else None
        return choose_end(rows, sources, one, curve, T_K)

    def _without_ends(self, rows: pd.DataFrame, sources: set[str]) -> pd.DataFrame:
        """Another folder's pure liquid counts only as the solvent of the same laboratory's solutions."""
        own = fitted_rows(rows[rows[FOLDER] == ""])[self._fractions]
        is_near = 1 - own.max() <= own.max() - own.min()
        is_solvent = (rows[own.columns[is_near]] == 1).any(axis=1) & rows["source"].isin(sources)
        return rows[(rows[FOLDER] == "") | (rows[self._fractions].max(axis=1) < 1) | is_solvent]

    def _curves(self, ends: list[End], column: str, T_K: Span) -> dict[int, Curve]:
        """Each pure component on its own; none unless all are known at some temperature."""
        if not self._has_masses or not shared_span([end.T_K for end in ends]):
            return {}
        curves = {}
        for i, end in enumerate(ends):
            if end.curve:
                curves[i] = end.curve
                continue
            with suppress(NotEnoughData):
                part = fit_property(self.mixture, end.rows, [], self.constants, self.p0)
                assert end.T_K
                record = Provenance(part.provenance.sources, part.provenance.left_out)
                z, scale = np.eye(len(ends))[i], self.constants["components"][i]
                curves[i] = as_curve(part.model, part.uncertainty, column, z, end.T_K, self.p0, scale, T_K, record)
        return curves if len(curves) == len(ends) else {}

    def _from_excess_volumes(self, rows: pd.DataFrame, ends: list[End], T_K: Span) -> Part:
        """Excess volumes are fitted as the densities that they amount to."""
        components = self.constants["components"]
        curves = self._curves(ends, col.DENSITY, T_K)
        span = shared_span([curve.T_K for curve in curves.values()])
        is_excess = rows["property"] == col.EXCESS_VOLUME
        if is_nominal := not span or cover(span, T_K) < LEAST_COVER:
            if (~is_excess & (rows[FOLDER] == "")).sum() >= LEAST_VALUES:
                return self._checked_fit(rows[~is_excess], [])
            rows, is_excess = rows[is_excess], is_excess[is_excess]
            densities = (np.array([1000 * component["M"] / NOMINAL_VOLUME]) for component in components)
            curves = {i: Curve(density, {}, T_K, False, Provenance()) for i, density in enumerate(densities)}
        z, T = rows[self._fractions].to_numpy(), rows[col.T].to_numpy()
        masses = np.array([component["M"] for component in components])
        pure = np.column_stack([polyval(scaled_T(components[i], T), c.coefficients) for i, c in curves.items()])
        volume = (z * 1000 * masses / pure).sum(axis=1) + rows["value"]
        density = (1000 * z @ masses / volume).round(7)
        converted = rows.assign(
            property=col.DENSITY,
            value=density.where(is_excess, rows["value"]),
            u=(density * rows["u"] / volume).round(9).where(is_excess, rows["u"]),
            # An excess is the difference from pure liquids at the same state, so errors of the state cancel.
            u_T_K=rows["u_T_K"].mask(is_excess),
            u_p_MPa=rows["u_p_MPa"].mask(is_excess),
            **{FROM_EXCESS: rows["value"].where(is_excess)},
        )
        fixed = [End(rows.iloc[:0], curve) for curve in curves.values()]
        part = fit_property(self.mixture, converted, fixed, self.constants, self.p0)
        if is_nominal:
            return replace(with_coefficients(part, ("VE_",)), pure_T=None, provenance=_without_statistics(part))
        return replace(part, offered=part.offered.append(_own_rows(ends)))


def _own_rows(ends: list[End]) -> pd.Index:
    """The labels of the mixture's own rows that were fitted as pure components."""
    return pd.Index([label for end in ends if not end.curve for label in end.rows.index[end.rows[FOLDER] == ""]], int)


def with_coefficients(part: Part, prefixes: tuple[str, ...]) -> Part:
    """The same part without its other coefficients."""

    def reduced(model: Model) -> Model:
        kept = {name: values for name, values in model.coefficients.items() if name.startswith(prefixes)}
        return Model(EQUATION, kept, model.constants)

    model, whole = reduced(part.model), part.uncertainty
    kept = part.model.positions(model.coefficients)
    uncertainty = Uncertainty(
        {cause: factor[:, kept] for cause, factor in whole.factors.items() if factor[:, kept].any()},
        tuple(map(reduced, whole.rivals)),
        rival_weights=whole.rival_weights,
        misfit=whole.misfit and replace(whole.misfit, steps=whole.misfit.steps[:, kept]),
    )
    return replace(part, model=model, uncertainty=uncertainty)


def _without_statistics(part: Part) -> Provenance:
    return replace(part.provenance, statistics={})
