"""The `tait` set of a mixture: the paper's equation over all compositions, fitted to a grid of `joint`."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

import numpy as np

from sonotherm.errors import FitError, NotEnoughData
from sonotherm.methods.mixture.marks import with_marks
from sonotherm.methods.mixture.related import Related
from sonotherm.methods.mixture.tait_form import LADDER, MixtureTaitForm, form_of, ideal_guess
from sonotherm.methods.plan.reference_isobar import tait_isobar
from sonotherm.methods.shared.provenance import borrowed, constants_used, derived, summary
from sonotherm.methods.shared.record import record_of_grid
from sonotherm.methods.shared.refitting import fit_to_densities, rms, roughly_fitted
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.tait.form import TYPICAL_C, reducing_constants
from sonotherm.methods.tait.from_surface import AGAINST_JOINT, PAPERS_DEGREE
from sonotherm.methods.tait.misfit import known_misfit, with_unfollowed
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.compositions import with_midpoints
from sonotherm.models.coverage.region import isotherm_count, restricted
from sonotherm.models.misfit import Misfit
from sonotherm.models.model import Model, States, scaling
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Range, pressure_limits, sample
from sonotherm.models.tolerances import LEAST_COVER
from sonotherm.models.uncertainty import Uncertainty, condensed, principal_directions, rounded
from sonotherm.substance import CRITICAL, Substance

AGAINST_SURFACES = "against the integrated densities"
_GRID = (8, 7)
# Its terms and its grid both grow with the square of the components.
_MOST_COMPONENTS = 5
# Relative rms gaps to `joint`: at which a form will do, and beyond which the equation is of no use.
_CLOSE_ENOUGH, _TOO_FAR = 1e-4, 1e-3
# A larger form must lower the gap by this factor.
_CLEARLY_BETTER = 1.3
# In K. Over more than this, rho0 is a cubic.
_WIDE_SPAN = 70.0
_DISPENSABLE_VARIANCE = 0.02


def fit_tait(
    mixture: Subject,
    joint: CoefficientSet,
    substances: list[Substance],
    related: Related,
    surfaces: list[CoefficientSet],
) -> Results:
    """The mixture's `tait` set, fitted to a grid of `joint`. Raises NotEnoughData if it cannot follow that."""
    assert joint.uncertainty
    if col.ALPHA not in joint.columns or isotherm_count(np.array(joint.range.T_K)) < 2:
        raise NotEnoughData("No Tait equation over all compositions: it needs several isotherms.")
    if len(substances) > _MOST_COMPONENTS:
        raise NotEnoughData(
            f"No Tait equation over all compositions: it is fitted for up to {_MOST_COMPONENTS} components. "
            "A blend of one composition in the config gets one."
        )
    own_sets, limits = _own_sets(joint, substances, related)
    states = sample(with_midpoints(limits), *_GRID)
    density = joint.model.column(col.DENSITY, states)
    weight = 1 / np.hypot(_CLOSE_ENOUGH, _beyond_common(joint, states) / density)

    constants = _constants(mixture, joint, substances, own_sets, limits)
    settings = mixture.settings
    of_rho0 = settings.isobar.density_degree or (3 if np.ptp(limits.T_K) > _WIDE_SPAN else 2)
    of_B = PAPERS_DEGREE if settings.tait.degree is None else settings.tait.degree
    fixed = {f"C_{i + 1}": np.array(settings.tait.C) for i in range(len(substances)) if settings.tait.C}
    fixed |= {f"{key}_{i + 1}": values for i, pure in own_sets.items() for key, values in pure.coefficients.items()}
    pure = ideal_guess(states, density, constants, (of_rho0, of_B)) | fixed
    forms = (form_of(orders, pure, set(fixed), constants, np.array(limits.compositions)) for orders in LADDER)
    try:
        form = _simplest(forms, states, density, weight)
        solution = fit_to_densities(form, states, density, weight, form.usual)
    except FitError as error:
        raise NotEnoughData(f"No Tait equation over all compositions: {error}. Use `joint`.") from None

    model = solution.model
    calculated = model.column(col.DENSITY, states)
    statistics = {AGAINST_JOINT: summary(100 * (1 - calculated / density))} | _against_surfaces(model, limits, surfaces)
    provenance = derived(
        [joint],
        borrowed(list(own_sets.values())),
        statistics=statistics,
        warnings=list(solution.warnings),
        settings=mixture.settings_of("tait", "isobar"),
        substance=constants_used(substances, CRITICAL),
    )
    tait = mixture.new_set("tait", model, limits, _uncertainty(joint, model, limits, states), provenance)
    tait = with_marks(tait, joint.measured) if joint.is_predicted else tait
    results = Results.of(tait, record_of_grid(joint, states, density, calculated))
    return results | Results(reasons={"tait": "Fitted to `joint`."})


def _simplest(forms: Iterable[MixtureTaitForm], states: States, density: Array, weight: Array) -> MixtureTaitForm:
    best = None
    least_gap = np.inf
    for form in forms:
        with np.errstate(all="ignore"):
            form.model = roughly_fitted(form, states, density, weight, form.usual)
            gap = rms(weight * (form.predict(form.model, states) / density - 1)) / rms(weight)
        if gap * _CLEARLY_BETTER < least_gap and not form.fault(form.model, states):
            best, least_gap = form, gap
        if least_gap < _CLOSE_ENOUGH:
            break
    if not best or least_gap > _TOO_FAR:
        by_how_much = f", and misses it by {100 * least_gap:.2g} % rms" if best else ""
        raise FitError(f"it cannot follow this mixture{by_how_much}")
    return best


def _beyond_common(joint: CoefficientSet, states: States) -> Array:
    """The standard uncertainty of the density beyond its least. Where `joint` is in doubt, it need not be followed."""
    assert joint.uncertainty
    variance = joint.uncertainty.of_column(col.DENSITY, joint.model, states) ** 2
    return np.asarray(np.sqrt(np.maximum(variance - np.median(variance), 0)))


def _own_sets(
    joint: CoefficientSet, substances: list[Substance], related: Related
) -> tuple[dict[int, CoefficientSet], Range]:
    """The components' equations that are to be the pure limits, and the range that they leave."""
    limits = replace(joint.range, by_column={})
    own_sets = {}
    anchored = {link["ref"].rpartition("/")[0] for link in joint.provenance.built_on}
    for i, substance in enumerate(substances):
        tait = related.sets.get(substance.name, {}).get("tait")
        if not tait or tait.is_predicted or substance.name not in anchored or limits.floor:
            continue
        if np.mean(tait.range.contains(*sample(limits, 9, 9)[:2])) >= LEAST_COVER:
            own_sets[i] = tait
            T_K = max(limits.T_K[0], tait.range.T_K[0]), min(limits.T_K[1], tait.range.T_K[1])
            plane = restricted(limits, T_K, (limits.p_MPa[0], tait.range.p_MPa[1]))
            limits = replace(plane, compositions=limits.compositions, faces=limits.faces)
    return own_sets, limits


def _constants(
    mixture: Subject,
    joint: CoefficientSet,
    substances: list[Substance],
    own_sets: Mapping[int, CoefficientSet],
    limits: Range,
) -> Entry:
    T = np.linspace(*limits.T_K, 5)
    scales = scaling("T", *limits.T_K)
    floor = States(T, pressure_limits(limits, T)[0])
    lowest = States.joined(floor.at(z) for z in limits.compositions)
    least_B = (TYPICAL_C / joint.model.column(col.KAPPA_T, lowest) - lowest.p).min()
    raised = floor.p.max() + np.ptp(limits.p_MPa) / 10 if least_B < 10 else limits.p_MPa[0]
    p0 = tait_isobar(limits.p_MPa[0] <= col.ATMOSPHERIC[1], least_B, limits.p_MPa[0], raised)
    p0 = mixture.settings.isobar.pressure_MPa or p0
    components = []
    for i, (substance, given) in enumerate(zip(substances, joint.model.constants["components"], strict=True)):
        of_its_own = scales | reducing_constants(mixture, substance)[0] | {"p0": p0}
        components.append(given | dict(own_sets[i].model.constants if i in own_sets else of_its_own))
    is_known = col.EXCESS_VOLUME in joint.columns and joint.range.of(col.EXCESS_VOLUME).T_K == joint.range.T_K
    return scales | {"components": components, "pure_components_known": is_known}


def _uncertainty(joint: CoefficientSet, model: Model, limits: Range, states: States) -> Uncertainty:
    """That of `joint`, as far as the coefficients can follow it; the rest, and the gap, are a lack of fit."""
    assert joint.uncertainty
    columns = model.columns(states)
    parent = replace(joint.model, constants={**joint.model.constants, "columns": columns})
    values = parent.evaluate(states)
    deviations = joint.uncertainty.deviations(parent, states)
    jacobian = MixtureTaitForm(model, list(model.coefficients)).gradient(model, states)
    norms = np.maximum(np.linalg.norm(jacobian, axis=0), 1e-300)
    inverse = np.linalg.pinv(jacobian / norms, rcond=1e-7).T / norms
    factors = {}
    for cause, changes in deviations.items():
        steps = condensed(changes[col.DENSITY] @ inverse)
        effects = steps @ jacobian.T
        shares = effects / np.maximum(np.linalg.norm(effects, axis=0), 1e-300)
        factors[cause] = principal_directions(shares, _DISPENSABLE_VARIANCE / 10) @ steps

    carried = Uncertainty(factors).standard(model, states)
    compact = model.evaluate(states)
    whole = {name: sum((rows[name] ** 2).sum(axis=0) for rows in deviations.values()) for name in columns}
    lost = {name: np.sqrt(np.maximum(whole[name] - carried[name] ** 2, 0)) for name in columns}
    # What is lost of the slopes lies mostly at the edges, where a mean would not cover it.
    absolute = {col.ALPHA: _at_the_edges(lost[col.ALPHA], states)}
    if (name := col.EXCESS_VOLUME) in columns:
        absolute[name] = rms(np.hypot(lost[name], compact[name] - values[name]))
    relative = {
        col.DENSITY: rms(lost[col.DENSITY] / values[col.DENSITY]),
        col.KAPPA_T: _at_the_edges(lost[col.KAPPA_T] / values[col.KAPPA_T], states),
    }
    errors = np.vstack([changes[col.DENSITY] for changes in deviations.values()])
    unfollowed = (errors - errors @ inverse @ jacobian.T) / values[col.DENSITY]
    variance = whole[col.DENSITY] / values[col.DENSITY] ** 2
    # A misfit cannot vary with the composition, so it is taken from the one that loses most.
    worst = max(_planes(states), key=lambda plane: (np.sum(unfollowed[:, plane] ** 2, axis=0) / variance[plane]).max())
    misfit = _misfit(model, limits, states, values[col.DENSITY])
    misfit = with_unfollowed(misfit, states.take(worst), unfollowed[:, worst], variance[worst])
    return Uncertainty(factors, (), relative, absolute, misfit=misfit)


def _at_the_edges(lost: Array, states: States) -> float:
    """What nearly all the states lose at most, in the composition that loses most."""
    return max(float(np.quantile(lost[plane], 0.95)) for plane in _planes(states))


def _planes(states: States) -> list[slice]:
    """The states of each composition."""
    size = _GRID[0] * _GRID[1]
    return [slice(start, start + size) for start in range(0, len(states.T), size)]


def _misfit(model: Model, limits: Range, states: States, density: Array) -> Misfit:
    """The gap as it varies with T and p, as a root mean square over the compositions."""
    gaps = [known_misfit(model, limits, states.take(plane), density[plane], (5, 4)) for plane in _planes(states)]
    tables = np.vstack([gap.tables for gap in gaps])
    _, sizes, shapes = np.linalg.svd(tables.reshape(len(gaps), -1) / np.sqrt(len(gaps)), full_matrices=False)
    count = int(np.searchsorted(np.cumsum(sizes**2), (1 - _DISPENSABLE_VARIANCE) * np.sum(sizes**2))) + 1
    principal = rounded(sizes[:count, None] * shapes[:count], 4).reshape(-1, *tables.shape[1:])
    return Misfit(gaps[0].scales, principal, np.zeros((len(principal), len(model.vector))))


def _against_surfaces(model: Model, limits: Range, surfaces: list[CoefficientSet]) -> dict[str, Entry]:
    """The papers' integration at each composition is a test that shares no fit with `joint`."""
    gaps = [np.empty(0)]
    for surface in surfaces:
        states = sample(surface.range, 5, 7).at(list(surface.composition.values()))
        states = states.take(limits.contains(*states))
        gaps.append(1 - model.column(col.DENSITY, states) / surface.model.column(col.DENSITY, states._replace(z=None)))
    return {AGAINST_SURFACES: summary(100 * np.concatenate(gaps))} if sum(map(len, gaps)) else {}
