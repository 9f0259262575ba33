"""The `surface` set of a liquid, from its `sound` and `isobar` sets."""

from functools import partial

import numpy as np

from sonotherm.config.method import IntegrationSettings
from sonotherm.errors import FitError, InputError, NotEnoughData
from sonotherm.methods.integration import chebyshev, consistency, grid
from sonotherm.methods.integration.convergence import as_model, integrate
from sonotherm.methods.integration.measured import covering_densities
from sonotherm.methods.integration.problem import AcousticInputs
from sonotherm.methods.integration.propagation import InputErrors, MonteCarlo, linear_factors
from sonotherm.methods.shared.grids import on_grid
from sonotherm.methods.shared.provenance import derived
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.region import restricted
from sonotherm.models.model import States
from sonotherm.models.range import Range, describe, sample
from sonotherm.models.tolerances import LEAST_OVERLAP_K, SUSPICIOUS_CP_OVER_CV
from sonotherm.models.uncertainty import Uncertainty

_GRID_TOLERANCE = {col.DENSITY: 1e-3, col.CP: 0.05}


def integrate_surface(subject: Subject, earlier: Results) -> Results:
    """The `surface` set and its values on a grid, from the `earlier` sets `sound` and `isobar`, if the plan has it."""
    if "surface" not in subject.plan.sets:
        return Results()
    sound, isobar = (earlier.sets.get(name + subject.suffix) for name in ("sound", "isobar"))
    if not (sound and isobar and {col.DENSITY, col.CP} <= set(isobar.columns)):
        return Results.lost_with("surface", "isobar" if sound else "sound")
    surface = _integrated(subject, sound, isobar)
    return Results({surface.name: surface}, grids={surface.name: on_grid(surface)})


def _integrated(subject: Subject, sound: CoefficientSet, isobar: CoefficientSet) -> CoefficientSet:
    settings = subject.settings.integration
    limits, warnings = _range(settings, sound, isobar)
    problem = problem_of(limits, _zero(settings, limits), sound, isobar)
    probes = sample(limits, 13, 9)
    # An unphysical solution often fails to converge too, and the former is the more useful thing to say.
    rough = as_model(problem, chebyshev.solve(problem, 4, 16), 4, 16)
    consistency.refuse_unphysical(probes, {col.CP: rough.column(col.CP, probes)})
    integration = integrate(problem, probes)
    model, solution, error = integration.model, integration.solution, integration.error
    if settings.method == "grid":
        solution = grid.solve(problem)
        model = as_model(problem, solution, integration.degree_T, integration.degree_p)
        ours = model.evaluate(probes)
        theirs = integration.model.evaluate(probes)
        error = {name: float(np.abs(ours[name] / theirs[name] - 1).max()) for name in error}
        if not all(error[name] < tolerance for name, tolerance in _GRID_TOLERANCE.items()):
            raise FitError(
                "The finite-difference grid diverges for this liquid. Set `integration.method` to `chebyshev`."
            )
    checks = consistency.check(problem, solution, model, probes)
    checks |= {"density_convergence_pct": 100 * error[col.DENSITY], "cp_convergence_pct": 100 * error[col.CP]}
    if checks["largest_cp_over_cv"] > SUSPICIOUS_CP_OVER_CV:
        warnings.append(
            f"cp/cv reaches {checks['largest_cp_over_cv']:.1f}, which is rare in a liquid far from its "
            "critical point. Check the unit of cp."
        )
    factors = linear_factors(InputErrors(problem, sound, isobar), integration, probes)
    provenance = derived(
        [sound, isobar],
        settings=subject.settings_of("integration"),
        checks=checks,
        notes=[f"h and s are zero at {problem.zero[0]:g} K and {problem.zero[1]:g} MPa."],
        warnings=warnings,
    )
    uncertainty = Uncertainty(factors, relative=error | {col.CV: error[col.CP]})
    return covering_densities(subject.new_set("surface", model, limits, uncertainty, provenance), subject.rows)


def problem_of(
    limits: Range, zero: tuple[float, float], sound: CoefficientSet, isobar: CoefficientSet
) -> AcousticInputs:
    """The inputs of an integration over `limits`, from two sets. h and s vanish at `zero`, in K and MPa."""
    inputs = ((sound, col.SOUND), (isobar, col.DENSITY), (isobar, col.CP))
    speed, density, cp = (partial(owner.model.column, column) for owner, column in inputs)
    return AcousticInputs(limits.T_K, limits.p_MPa, speed, density, cp, zero)


def monte_carlo_ratios(
    surface: CoefficientSet, sound: CoefficientSet, isobar: CoefficientSet, run: MonteCarlo
) -> dict[str, tuple[float, float]]:
    """For each column, the least and the greatest ratio of Monte Carlo to stored uncertainty in range."""
    assert surface.uncertainty
    constants = surface.model.constants
    problem = problem_of(surface.range, (constants["zero_T"], constants["zero_p"]), sound, isobar)
    states: States = sample(surface.range, 3, 3)
    spread = run.spread(InputErrors(problem, sound, isobar), len(surface.coefficients["g"]) - 3, states)
    stored = surface.uncertainty.standard(surface.model, states)
    # Both vanish where h and s are zero by definition.
    ratios = {name: spread[name][u > 1e-3 * u.max()] / u[u > 1e-3 * u.max()] for name, u in stored.items()}
    return {name: (float(ratio.min()), float(ratio.max())) for name, ratio in ratios.items()}


def _range(settings: IntegrationSettings, sound: CoefficientSet, isobar: CoefficientSet) -> tuple[Range, list[str]]:
    spans = [sound.range.T_K, isobar.range.of(col.DENSITY).T_K, isobar.range.of(col.CP).T_K]
    low, high = max(span[0] for span in spans), min(span[1] for span in spans)
    T_K = (settings.T_min_K or low, settings.T_max_K or high)
    p_MPa = (isobar.range.p_MPa[0], min(sound.range.p_MPa[1], settings.p_max_MPa or np.inf))
    if min(high, T_K[1]) - max(low, T_K[0]) < LEAST_OVERLAP_K or p_MPa[1] < p_MPa[0] + 0.5:
        raise NotEnoughData(
            f"No surface: the inputs overlap from {low:g} to {high:g} K, and the range would be "
            f"{describe(Range(T_K, p_MPa))}. Check `integration` in the config, or extend the data."
        )
    warnings = []
    if T_K[0] < low or T_K[1] > high:
        warnings.append(
            f"The configured range, {T_K[0]:g}-{T_K[1]:g} K, goes beyond {low:g}-{high:g} K, where the inputs "
            "overlap. They are extrapolated there."
        )
    return restricted(sound.range, T_K, p_MPa), warnings


def _zero(settings: IntegrationSettings, limits: Range) -> tuple[float, float]:
    T, p = settings.zero_T_K or limits.T_K[0], settings.zero_p_MPa or limits.p_MPa[0]
    if not limits.contains(np.array([T]), np.array([p]))[0]:
        raise InputError(
            f"config/config.yaml: h and s cannot be zero at {T:g} K and {p:g} MPa, which is outside the range, "
            f"{describe(limits)}. Change `integration.zero_T_K` or `zero_p_MPa`."
        )
    return T, p
