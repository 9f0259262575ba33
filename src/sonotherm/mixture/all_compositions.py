"""The mixture's `tait` and `isobar` sets: one equation over all compositions."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np
import pandas as pd

from sonotherm import columns as col
from sonotherm.errors import FitError, NotEnoughData
from sonotherm.fitting.engine import Fit
from sonotherm.fitting.observations import Observations
from sonotherm.liquid import Sets
from sonotherm.mixture.forms import FormSearch
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import Model, States, scaling
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.models.range import Range, describe, sample
from sonotherm.models.uncertainty import Uncertainty
from sonotherm.quantities.attempts import Fitted, fit_or_explain, reasons, typical_miss
from sonotherm.quantities.composition import fraction_columns
from sonotherm.quantities.coverage import covered_range, restricted, temperature_span
from sonotherm.quantities.records import borrowed, derived, recorded, summary
from sonotherm.quantities.routing import fitted_rows, isobar_pressure, lack_for_isobar, lack_for_tait, on_isobar
from sonotherm.quantities.smooth import carried_over, compression_errors, rms, stacked
from sonotherm.quantities.subject import Results, Subject
from sonotherm.quantities.tabulation import fitted_points
from sonotherm.quantities.tait_form import reducing_constants
from sonotherm.substance import CRITICAL, MOLAR_MASS, Substance

AGAINST_SURFACES = "against the integrated densities"
# A component's own set is used if it spans this share of the mixture's temperatures and pressures.
_LEAST_COVER = 0.7
# An equation that misses by more than both of these has a compressibility that cannot be trusted.
_WORST_FIT, _WORST_FIT_OVER_U = 1e-3, 2
_IDEAL = "The equation does not suit a mixture that is far from ideal."
# With fewer compositions than this the skew of the excess volume is unknown, and this share of it is uncertain.
_COMPOSITIONS_FOR_SKEW, _SKEW = 3, 0.1


def fit_all_compositions(
    mixture: Subject,
    centres: dict[str, Array],
    surfaces: dict[str, CoefficientSet],
    substances: list[Substance],
    components: Mapping[str, Sets],
) -> Results:
    """`surfaces` are by composition. Marks in `mixture.rows` the rows that it uses."""
    rows, results, fractions = mixture.rows, Results(), fraction_columns(mixture.name)
    is_offered = (rows["property"] == col.DENSITY) & rows["role"].isin(["fit", "excluded"])
    measured = rows[is_offered & ~rows["composition"].isin(surfaces)]
    integrated = [_integrated_rows(s, label, centres[label], fractions) for label, s in surfaces.items()]
    table = pd.concat([fitted_rows(measured), *integrated])
    table.index = [*fitted_rows(measured).index, *range(-1, -1 - sum(map(len, integrated)), -1)]
    mixed = table[(table[fractions] < 1).all(axis=1)]
    compressed = not lack_for_tait(mixed)
    p0 = _reference_pressure(mixture, table, surfaces, compressed)
    if not compressed:
        table, mixed = (part[on_isobar(part[col.P], p0)] for part in (table, mixed))
        if lack := lack_for_isobar(mixed, col.DENSITY):
            raise NotEnoughData(f"No equation for the mixture's density at {p0:g} MPa: {lack}.")

    name = "tait" if compressed else "isobar"
    limits = _covered(table, p0, compressed)
    own = _own_sets(substances, components, name, limits, results.notices)
    for one in own.values():
        T_K = max(limits.T_K[0], one.range.T_K[0]), min(limits.T_K[1], one.range.T_K[1])
        limits = restricted(limits, T_K, (p0, one.range.p_MPa[1])) if compressed else replace(limits, T_K=T_K)
    if own:
        table = table[limits.contains(table[col.T].to_numpy(), table[col.P].to_numpy())]
    known = [centres[label] for label in sorted(set(table["composition"]))] + [np.eye(len(fractions))[i] for i in own]
    groups = np.unique(known, axis=0)
    limits = replace(limits, compositions=tuple(map(tuple, groups.tolist())))
    constants, fixed = _constants(mixture, substances, own, limits, p0)
    constants["pure_components_known"] = bool((groups.max(axis=0) > 0.999).all())

    data, probes = Observations.of(table, fractions), sample(limits, 4, 3)
    given = {"B": mixture.settings.tait.degree, "rho0": mixture.settings.isobar.density_degree}
    try:
        search = FormSearch(data, groups, constants, fixed, compressed)
        forms = search.finalists(probes, {k: order for k, order in given.items() if order is not None})
    except FitError as error:
        raise NotEnoughData(
            f"No equation over all compositions: {error}. Add compositions, or folders for the pure components. "
            + _IDEAL
        ) from None
    fit = fit_or_explain(forms, data, probes, mixture.settings, "check the mole fractions")
    scatter = typical_miss(fit.agreement)
    if scatter > max(_WORST_FIT, _WORST_FIT_OVER_U * np.median(fit.agreement.data.u)):
        raise NotEnoughData(
            f"No equation over all compositions: the best one misses the densities by {100 * scatter:.2g} % "
            f"rms. Check the mole fractions. {_IDEAL}"
        )

    used = measured[measured.index.isin(table.index) | (measured["role"] == "excluded")]
    rows.loc[used.index, "use"] = "tait"
    record = recorded(Fitted(fit, limits, reasons(fit.agreement)), used)
    if surfaces:
        gaps = 100 * (1 - fit.model.column(col.DENSITY, data.states) / data.y)
        record.statistics[AGAINST_SURFACES] = summary(gaps[data.index < 0])
    if not any(key.startswith("VE_") for key in fit.model.coefficients):
        record.warnings.append(
            "The compositions are too few to fix an excess volume. Between them the mixture is taken as ideal, and "
            "the uncertainty does not count that."
        )
    keys = [MOLAR_MASS, *[CRITICAL] * compressed]
    provenance = derived(
        surfaces.values(),
        record,
        borrowed(list(own.values())),
        settings=mixture.settings_of("mixture", "tait", "isobar", "outliers", "uncertainty"),
        substance={f"{s.name}: {key}": value for s in substances for key, value in s.record(*keys).items()},
    )
    provenance = replace(provenance, substance={k: v for k, v in provenance.substance.items() if k not in fractions})
    whole = mixture.new_set(name, fit.model, limits, _uncertainty(fit, own, list(surfaces.values())), provenance)
    results.add(*([_on_isobar(whole, p0), whole] if compressed else [whole]))
    results.points[name] = fitted_points(fit.agreement, used)
    return results


def _integrated_rows(surface: CoefficientSet, label: str, x: Array, fractions: list[str]) -> pd.DataFrame:
    """A surface enters the fit as densities that share the offset of the isobar which they rest on."""
    states = sample(surface.range, 5, 7)
    source = min((s for s in surface.provenance.sources if s["property"] == col.DENSITY), key=lambda s: s["u_pct"])
    density = surface.model.column(col.DENSITY, states)
    rows = pd.DataFrame({col.T: states.T, col.P: states.p, "value": density, "u": density * source["u_pct"] / 100})
    rows[fractions] = x
    return rows.assign(property=col.DENSITY, source=source["source"], u_T_K=0.0, u_p_MPa=0.0, composition=label)


def _reference_pressure(
    mixture: Subject, table: pd.DataFrame, surfaces: dict[str, CoefficientSet], compressed: bool
) -> float:
    if configured := mixture.settings.isobar.pressure_MPa:
        return configured
    p = table[col.P]
    if on_isobar(p, 0.1).any():
        return isobar_pressure(p[on_isobar(p, 0.1)])
    # Where nothing was measured below 1 MPa, the mixture may well not be liquid at 0.1 MPa.
    return 0.1 if table.empty or (compressed and not surfaces and p.min() <= 1) else float(p.min())


def _covered(table: pd.DataFrame, p0: float, compressed: bool) -> Range:
    states = States(table[col.T].to_numpy(float), table[col.P].to_numpy(float))
    isobar = Range(temperature_span(states.T), (p0, p0))
    return covered_range(states, isobar) if compressed else isobar


def _own_sets(
    substances: list[Substance], components: Mapping[str, Sets], name: str, limits: Range, notices: list[str]
) -> dict[int, CoefficientSet]:
    own = {}
    for i, substance in enumerate(substances):
        one = components.get(substance.name, {}).get(name)
        if not one or col.DENSITY not in one.columns:
            continue
        (low, high), (own_low, own_high) = limits.T_K, one.range.T_K
        covers_T = min(high, own_high) - max(low, own_low) >= _LEAST_COVER * (high - low)
        covers_p = one.range.p_MPa[1] >= _LEAST_COVER * limits.p_MPa[1] and one.range.p_MPa[0] <= limits.p_MPa[0] + 0.02
        if covers_T and covers_p:
            own[i] = one
        else:
            notices.append(
                f"{one.subject}/{one.name} covers too little of the mixture's range ({describe(one.range)}), so "
                f"the coefficients of {one.subject} are fitted along with the mixture's."
            )
    return own


def _constants(
    mixture: Subject, substances: list[Substance], own: dict[int, CoefficientSet], limits: Range, p0: float
) -> tuple[Entry, Entry]:
    """The model's constants, and the coefficients that the components' own sets fix."""
    scales, described, fixed = scaling("T", *limits.T_K), [], dict[str, Array]()
    for i, substance in enumerate(substances):
        if i in own:
            constants = {key: v for key, v in own[i].model.constants.items() if key != "rho_273"}
            fixed |= {f"{key}_{i + 1}": v for key, v in own[i].coefficients.items() if key != "c"}
        else:
            constants = scales | reducing_constants(mixture, substance)[0] | {"p0": p0}
        described.append({"name": substance.name, "M": substance.get(MOLAR_MASS), **constants})
    return {**scales, "components": described}, fixed


def _uncertainty(fit: Fit, own: dict[int, CoefficientSet], surfaces: list[CoefficientSet]) -> Uncertainty:
    model, data = fit.model, fit.agreement.data
    parts, lacks = [dict(fit.uncertainty.factors)], [fit.uncertainty]
    for i, one in own.items():
        assert one.uncertainty
        names = [f"{key}_{i + 1}" for key in one.coefficients if key != "c"]
        pure = sample(replace(one.range, by_column={}), 10, 6).at(np.eye(data.states.z.shape[1])[i])
        factors = carried_over(one, model, names, pure)
        for factor in factors.values():
            # The fitted terms make up for part of a change in a component.
            change = model.response(data.states, factor)[col.DENSITY] / data.y
            factor[:, fit.form.free] -= fit.local.response(fit.local.blocks[0], change.T).T
        parts.append(factors)
        lacks.append(one.uncertainty)
    if surfaces:
        parts.append(compression_errors(surfaces, model, [name for name in model.coefficients if name[0] == "C"]))
    # What a whole composition is missed by, its source's offset apart.
    residual = pd.Series(data.laboratories.centred(fit.agreement.residual * fit.agreement.kept))
    by_composition = rms(residual.groupby(np.unique(data.states.z, axis=0, return_inverse=True)[1]).transform("mean"))
    if len(np.unique(data.states.z[(data.states.z < 1).all(axis=1)].round(2), axis=0)) < _COMPOSITIONS_FOR_SKEW:
        ideal = Model(model.equation, {k: v for k, v in model.coefficients.items() if k[:2] != "VE"}, model.constants)
        excess = model.column(col.DENSITY, data.states) / ideal.column(col.DENSITY, data.states) - 1
        by_composition = float(np.hypot(by_composition, _SKEW * np.abs(excess).max()))
    relative = {name: max(lack.relative.get(name, 0) for lack in lacks) for name in (col.DENSITY, col.KAPPA_T)}
    volume = 1000 * data.states.z @ [component["M"] for component in model.constants["components"]] / data.y
    relative[col.DENSITY] = float(np.hypot(relative[col.DENSITY], by_composition))
    absolute = {
        col.ALPHA: float(np.hypot(max(lack.absolute.get(col.ALPHA, 0) for lack in lacks), _of_alpha(surfaces))),
        col.EXCESS_VOLUME: by_composition * float(volume.mean()),
    }
    return Uncertainty(stacked(parts), fit.uncertainty.rivals, relative, absolute, fit.uncertainty.rival_weights)


def _of_alpha(surfaces: list[CoefficientSet]) -> float:
    """Surfaces enter the fit as smooth values, which hide how uncertain their slopes in T are."""
    found = [s.uncertainty.standard(s.model, sample(s.range, 5, 4))[col.ALPHA] for s in surfaces if s.uncertainty]
    return rms(np.concatenate(found)) if found else 0.0


def _on_isobar(tait: CoefficientSet, p0: float) -> CoefficientSet:
    """The rho0 part of the mixture's Tait equation."""
    assert tait.uncertainty

    def names(model: Model) -> list[str]:
        return [name for name in model.coefficients if name.startswith(("a_", "VE_"))]

    def rho0(model: Model) -> Model:
        return Model("mixture_isobar", {name: model.coefficients[name] for name in names(model)}, model.constants)

    kept = tait.model.positions(names(tait.model))
    uncertainty = replace(
        tait.uncertainty,
        factors={cause: f[:, kept] for cause, f in tait.uncertainty.factors.items() if f[:, kept].any()},
        rivals=tuple(map(rho0, tait.uncertainty.rivals)),
        relative={col.DENSITY: tait.uncertainty.relative[col.DENSITY]},
    )
    limits = Range(tait.range.T_K, (p0, p0), compositions=tait.range.compositions)
    provenance: Provenance = replace(tait.provenance, statistics={}, selection=[])
    return replace(
        tait,
        name="isobar",
        model=rho0(tait.model),
        range=limits,
        uncertainty=uncertainty,
        provenance=provenance,
    )
