"""Density, sound speed or cp over a mixture's compositions, on one isobar."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.config.method import MethodSettings
from sonotherm.errors import FitError, NotEnoughData
from sonotherm.fitting.engine import Fit, fit_best
from sonotherm.fitting.observations import Observations
from sonotherm.mixture.compositions import distinct_compositions
from sonotherm.mixture.gaps import forms_in_gaps
from sonotherm.mixture.misses import FEW_COMPOSITIONS, check_miss, composition_miss, is_poor
from sonotherm.mixture.property_form import STEM, PropertyForm
from sonotherm.mixture.property_orders import PropertyOrders
from sonotherm.mixture.pure_ends import Curve, End, Span
from sonotherm.mixture.region import as_knots, region_of
from sonotherm.mixture.related import FOLDER, recorded_by_folder
from sonotherm.models.arrays import Array
from sonotherm.models.equations.mixture_properties import STEMS
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.quantities.attempts import gross_miss, reasons
from sonotherm.quantities.composition import fraction_columns
from sonotherm.quantities.coverage import isotherm_count, temperature_span
from sonotherm.quantities.records import merged
from sonotherm.quantities.routing import fitted_rows
from sonotherm.quantities.smooth import stacked
from sonotherm.quantities.subject import Subject
from sonotherm.quantities.tabulation import fitted_points

# Marks the densities that were calculated from excess volumes, and holds those.
FROM_EXCESS = "from_excess"
# Without the pure components, Redlich and Kister's form is still used if each fraction varies by this much.
_WIDE = 0.5
# A pure component is in range if some mixture holds this much of it.
_NEAR_ENOUGH = 0.2


@dataclass(frozen=True, eq=False)
class Part:
    """One property's share of the `isobar` set.

    `range` is None if only the pure components are known. `pure_T` is where they all are, if anywhere. `miss` is the
    relative standard deviation by which a composition may be missed, and `offered` are the rows meant for the fit.
    `outliers` are those of any folder that it left out, and `has_wrong_end` says that a pure component was among them.
    """

    model: Model
    uncertainty: Uncertainty
    provenance: Provenance
    range: Range | None
    pure_T: Span | None
    has_slope: bool = False
    has_pure_slopes: bool = False
    is_full: bool = False
    miss: float = 0.0
    offered: pd.Index = field(default_factory=lambda: pd.Index([], dtype=int))
    points: pd.DataFrame | None = None
    outliers: pd.Index = field(default_factory=lambda: pd.Index([], dtype=int))
    has_wrong_end: bool = False
    notices: tuple[str, ...] = ()


def fit_property(mixture: Subject, rows: pd.DataFrame, ends: list[End], constants: Entry, p0: float) -> Part:
    """`rows` are of one property. `ends` has an entry for every component, or none if any is unknown."""
    fractions, settings = fraction_columns(mixture.name), mixture.settings
    column, tolerance = rows["property"].iloc[0], settings.mixture.composition_tolerance
    curves = {i: end.curve for i, end in enumerate(ends) if end.curve}
    T_K = temperature_span(fitted_rows(rows)[col.T].to_numpy())
    for end in ends:
        if end.curve and end.rows.empty:
            T_K = max(T_K[0], end.curve.T_K[0]), min(T_K[1], end.curve.T_K[1])
    cut = f"The range of {col.label(column)} is cut to that of the pure components, {T_K[0]:g}-{T_K[1]:g} K."
    is_inside = rows[col.T].round(6).between(*T_K)
    notes = [cut] * (not is_inside[rows["role"] == "fit"].all())
    offered = pd.concat([rows[is_inside], *(end.rows for end in ends if len(end.rows))])
    offered = offered[~offered.index.duplicated()]
    table = fitted_rows(offered)
    if not (table[FOLDER] == "").any() and len(ends):
        raise NotEnoughData(
            f"No fit of {col.label(column)}: no value is in the range where the pure components are known."
        )
    data, groups = Observations.of(table, fractions, by_sample=True), distinct_compositions(table, fractions, tolerance)
    region = region_of(data.states.z, len(groups) == 1)
    is_wide = region.is_full and np.ptp(groups, axis=0).min() >= _WIDE and len(groups) > len(fractions)
    along = [i for i in range(len(fractions)) if (len(ends[i].rows) if ends else is_wide)]
    degree = {col.DENSITY: settings.isobar.density_degree, col.CP: settings.isobar.cp_degree}.get(column)
    given = {i: curve.coefficients for i, curve in curves.items()}
    orders = PropertyOrders(data, groups, constants, None if ends or is_wide else region, given, tuple(along), degree)

    limits = Range(T_K, (p0, p0), compositions=as_knots(groups), faces=region.faces)
    is_full = region.is_full
    if ends:
        limits, is_full = _with_pure_ends(limits, data.states.z), True
    probes = sample(replace(limits, compositions=_and_between(limits)), 3, 1)
    try:
        fit, miss = _best_fit(orders, probes, settings)
        check_miss(fit, fractions)
    except FitError as error:
        raise NotEnoughData(f"No fit of {col.label(column)} over the compositions at {p0:g} MPa: {error}.") from None

    is_excess = table.get(FROM_EXCESS, table["value"] * np.nan).notna()[data.index].to_numpy()
    factors = stacked([dict(fit.uncertainty.factors), *(_inherited(fit, i, c, is_excess) for i, c in curves.items())])
    has_slope, any_slope = (isotherm_count(own[col.T].to_numpy()) > 1 for own in (fitted_rows(rows), table))
    own, in_gaps = offered[offered[FOLDER] == ""], forms_in_gaps(fit)
    rivals, weights = fit.uncertainty.rivals + in_gaps, fit.uncertainty.rival_weights + (1.0,) * len(in_gaps)
    return Part(
        fit.model,
        replace(fit.uncertainty, factors=factors, rivals=rivals, rival_weights=weights),
        merged(_recorded(fit, limits, offered), *(curve.provenance for curve in curves.values()), notes=notes),
        limits,
        shared_span([end.T_K for end in ends]),
        has_slope,
        all(curves[i].has_slope if i in curves else any_slope for i in range(len(ends))),
        is_full,
        miss,
        own.index,
        _points(fit, own),
        reasons(fit.agreement).index,
    )


def _best_fit(orders: PropertyOrders, probes: States, settings: MethodSettings) -> tuple[Fit, float]:
    """The fit, and by how much it may miss a composition.

    Among few compositions the criterion favours too stiff a form. If that is poor, or meets the mixtures only by
    leaving out a pure component, the largest is taken. Nothing is left to test it, so what the smaller one missed still
    counts.
    """
    fit = tested = fit_best(orders.finalists(probes, settings.outliers.enabled), orders.data, probes, settings)
    agreement = tested.agreement
    drops_end = any(pure.any() and agreement.kept[pure].mean() < 0.5 for pure in agreement.data.states.z.T == 1)
    is_stiff = is_poor(tested) or (drops_end and not orders.region)
    if is_stiff and not gross_miss(agreement) and len(orders.groups) <= FEW_COMPOSITIONS:
        fit = fit_best(orders.largest(), orders.data, probes, settings)
        warning = (
            f"The {col.label(orders.data.column)} needs nearly a term for each composition, so a wrong value would not "
            "be noticed. Check the values, above all those of the pure components, and measure more compositions."
        )
        fit = replace(fit, warnings=(*fit.warnings, warning))
    return fit, composition_miss(tested)


def shared_span(spans: list[Span | None]) -> Span | None:
    known = [span for span in spans if span]
    if not spans or len(known) < len(spans):
        return None
    low, high = max(span[0] for span in known), min(span[1] for span in known)
    return (low, high) if low <= high else None


def pure_part(column: str, curves: Mapping[int, Curve], constants: Entry, equation: str) -> Part:
    """The pure components alone, for the ideal mixture."""
    names = {i: f"{STEMS[STEM[column]][0]}_{i + 1}" for i in curves}
    model = Model(equation, {names[i]: curve.coefficients for i, curve in curves.items()}, constants)
    factors = stacked(_placed(curve, model, names[i]) for i, curve in curves.items())
    provenance = merged(*(curve.provenance for curve in curves.values()))
    return Part(model, Uncertainty(factors), provenance, None, shared_span([curve.T_K for curve in curves.values()]))


def _with_pure_ends(limits: Range, z: Array) -> Range:
    mixed = z[z.max(axis=1) < 1]
    near = np.eye(z.shape[1])[mixed.max(axis=0, initial=0) >= _NEAR_ENOUGH]
    groups = np.array([*(x for x in limits.compositions if max(x) < 1), *near])
    faces = () if len(near) == z.shape[1] else region_of(np.vstack([mixed, near]), len(groups) == 1).faces
    return replace(limits, compositions=as_knots(groups), faces=faces)


def _and_between(limits: Range) -> tuple[tuple[float, ...], ...]:
    z = np.array(limits.compositions)
    return as_knots(np.vstack([z, (z[1:] + z[:-1]) / 2]))


def _placed(curve: Curve, model: Model, name: str) -> dict[str, Array]:
    places = np.eye(len(model.vector))[model.positions([name])]
    return {cause: factor @ places for cause, factor in curve.factors.items()}


def _inherited(fit: Fit, i: int, curve: Curve, is_excess: Array) -> dict[str, Array]:
    """The errors of a pure component. The fitted terms make up for them, except where an excess was measured."""
    form, data = fit.form, fit.agreement.data
    assert isinstance(form, PropertyForm)
    gradient = form.whole_gradient(fit.model, data.states) * ~is_excess[:, None]
    places = np.eye(len(fit.model.vector))[form.free]
    return {
        cause: factor - fit.local.response(fit.local.blocks[0], gradient @ factor.T).T @ places
        for cause, factor in _placed(curve, fit.model, f"{STEMS[STEM[data.column]][0]}_{i + 1}").items()
    }


def _recorded(fit: Fit, limits: Range, offered: pd.DataFrame) -> Provenance:
    """Excess volumes are recorded as such, though their percentages are of the molar volume."""
    if FROM_EXCESS not in offered:
        return recorded_by_folder(fit, limits, offered)
    excess = offered.dropna(subset=FROM_EXCESS)
    record, measured = recorded_by_folder(fit, limits, excess), dict(excess[["value", FROM_EXCESS]].to_numpy().tolist())
    renamed = {"property": col.EXCESS_VOLUME}
    left_out = [e | renamed | ({"value": measured[e["value"]]} if "value" in e else {}) for e in record.left_out]
    record = replace(record, sources=[source | renamed for source in record.sources], left_out=left_out)
    return merged(record, recorded_by_folder(fit, limits, offered.drop(index=excess.index)))


def _points(fit: Fit, own: pd.DataFrame) -> pd.DataFrame:
    points = fitted_points(fit.agreement, own)
    if FROM_EXCESS not in own:
        return points
    is_excess = own[FROM_EXCESS].notna()
    mass = own.filter(regex="^x_").to_numpy() @ [component["M"] for component in fit.model.constants["components"]]
    calculated = own[FROM_EXCESS] + 1000 * mass * (1 / points["calculated"] - 1 / points["measured"])
    return points.assign(
        property=points["property"].mask(is_excess, col.EXCESS_VOLUME),
        measured=points["measured"].mask(is_excess, own[FROM_EXCESS]),
        calculated=points["calculated"].mask(is_excess, calculated),
        residual_pct=points["residual_pct"].mask(is_excess),
    )
