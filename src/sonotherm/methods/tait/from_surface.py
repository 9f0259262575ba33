"""The `tait` set of a liquid, fitted to a grid of its `surface` or its `joint` set."""

from dataclasses import dataclass, replace
from itertools import product

import numpy as np
import pandas as pd

from sonotherm.fitting.solver import Minimum
from sonotherm.methods.plan.reference_isobar import tait_isobar
from sonotherm.methods.shared.grids import on_grid
from sonotherm.methods.shared.provenance import derived, summary
from sonotherm.methods.shared.record import record_of_grid
from sonotherm.methods.shared.refitting import carried_over, fit_to_densities, rms, roughly_fitted
from sonotherm.methods.shared.results import Results
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.tait.form import TYPICAL_C, TaitForm, first_guess, reducing_constants, with_degree
from sonotherm.methods.tait.misfit import known_misfit, with_unfollowed
from sonotherm.methods.tait.range import TOLERATED_MISS, holds_when_hot, within_reach
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.isobars import AMBIENT_MPA
from sonotherm.models.coverage.region import up_to
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.equations.tait import reduced_T
from sonotherm.models.model import Model, States, scaling
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Range
from sonotherm.models.uncertainty import Uncertainty

PAPERS_DEGREE = 2
AGAINST_SURFACE = "against the integrated surface"
AGAINST_JOINT = "against the joint equation"
_ISOBAR_WEIGHT, _ON_ISOBAR_MPA = 30.0, 0.02
# The fewest coefficients are taken that come within this factor of the best rms gap, or within this gap.
_NEARLY_BEST, _CLOSE_ENOUGH = 1.2, 2e-5


@dataclass(frozen=True, eq=False)
class _Target:
    range: Range
    grid: Columns

    @property
    def states(self) -> States:
        return States(self.grid[col.T], self.grid[col.P])

    def weight(self, p0: float) -> Array:
        """The reference isobar is met as closely as rho0 can, since that is a result of its own."""
        return np.where(np.abs(self.states.p - p0) < _ON_ISOBAR_MPA, _ISOBAR_WEIGHT, 1.0)

    def gap(self, model: Model) -> Array:
        return 1 - model.column(col.DENSITY, self.states) / self.grid[col.DENSITY]


def fit_tait_to_surface(
    subject: Subject, surface: CoefficientSet, grid: pd.DataFrame, isobar: CoefficientSet
) -> Results:
    """The `tait` set, fitted to a grid of `surface`.

    As in the papers, rho0 is the isobar's, and B is a quadratic by default.
    """
    target = _target(surface, grid, subject.settings.tait.T_max_K or np.inf)
    settings = subject.settings.tait
    scales = {key: isobar.model.constants[key] for key in ("T_ref", "T_scale")}
    constants = scales | reducing_constants(subject)[0] | {"p0": surface.range.p_MPa[0]}
    degree = PAPERS_DEGREE if settings.degree is None else settings.degree
    states = target.states
    density = target.grid[col.DENSITY]
    guess = first_guess(states, density, constants, settings.C)
    free = ["b"] if settings.C else ["C", "b"]
    solution = fit_to_densities(_form(guess, states, isobar.coefficients["a"], degree, free), states, density)
    return _results(subject, [surface, isobar], target, solution, AGAINST_SURFACE, [])


def fit_tait_to_joint(subject: Subject, joint: CoefficientSet, grid: pd.DataFrame) -> Results:
    """The `tait` set, fitted to a grid of `joint`. rho0 is fitted together with B."""
    settings = subject.settings

    def attempt(highest: float) -> tuple[_Target, Minimum]:
        target = _target(joint, grid, highest)
        constants = scaling("T", *target.range.T_K) | reducing_constants(subject)[0]
        constants["p0"] = settings.isobar.pressure_MPa or _p0(target)
        of_rho0 = [settings.isobar.density_degree] if settings.isobar.density_degree else [2, 3, 4, 5]
        return target, _simplest(target, constants, settings.tait.C, of_rho0, settings.tait.degree)

    def holds(attempt: tuple[_Target, Minimum]) -> bool:
        target = attempt[0]
        model = attempt[1].model
        return holds_when_hot(model, target.states.T, target.gap(model) / TOLERATED_MISS)

    (target, solution), cut = within_reach(subject, np.linspace(*joint.range.T_K, 101).round(6), attempt, holds)
    return _results(subject, [joint], target, solution, AGAINST_JOINT, cut)


def _target(parent: CoefficientSet, grid: pd.DataFrame, highest: float) -> _Target:
    limits = up_to(replace(parent.range, by_column={}), highest)
    table = grid if limits.T_K == parent.range.T_K else on_grid(replace(parent, range=limits))
    return _Target(limits, {name: table[name].to_numpy(float) for name in (col.T, col.P, col.DENSITY, col.KAPPA_T)})


def _p0(target: _Target) -> float:
    """Gathers what the plan needs to choose the equation's isobar."""
    p = target.states.p
    lowest = p <= p.reshape(-1, len(np.unique(target.states.T))).min(axis=0).max()
    B = TYPICAL_C / target.grid[col.KAPPA_T][lowest] - p[lowest]
    return tait_isobar(p.min() <= col.ATMOSPHERIC[1], B.min(), AMBIENT_MPA, raised=np.quantile(p, 0.25))


def _simplest(target: _Target, constants: Entry, C: float | None, of_rho0: list[int], of_B: int | None) -> Minimum:
    states = target.states
    density = target.grid[col.DENSITY]
    weight = target.weight(constants["p0"])
    guess = first_guess(states, density, constants, C)
    t = scaled_T(constants, states.T)
    gaps: dict[TaitForm, float] = {}
    for i, j in sorted(product(of_rho0, [2, 3] if of_B is None else [of_B]), key=sum):
        form = _form(
            guess, states, with_degree(guess.coefficients["a"], i, t), j, ["a", *(["C"] if not C else []), "b"]
        )
        form.model = roughly_fitted(form, states, density, weight)
        gaps[form] = np.inf if form.fault(form.model, states) else rms(target.gap(form.model))
        if gaps[form] < _CLOSE_ENOUGH:
            break
    enough = max(_NEARLY_BEST * min(gaps.values()), _CLOSE_ENOUGH)
    return fit_to_densities(next(form for form, gap in gaps.items() if gap <= enough), states, density, weight)


def _form(guess: Model, states: States, rho0: Array, degree: int, free: list[str]) -> TaitForm:
    b = with_degree(guess.coefficients["b"], degree, reduced_T(guess.constants, states.T))
    return TaitForm("Tait", Model("tait", {"a": rho0, "C": guess.coefficients["C"], "b": b}, guess.constants), free)


def _results(
    subject: Subject,
    parents: list[CoefficientSet],
    target: _Target,
    solution: Minimum,
    against: str,
    notes: list[str],
) -> Results:
    model = solution.model
    states = target.states
    density = target.grid[col.DENSITY]
    names = ["a", "b"] if subject.settings.tait.C else ["a", "C", "b"]
    carried = carried_over(parents[0], model, names, states, target.weight(model.constants["p0"]))
    misfit = known_misfit(model, target.range, states, density)
    misfit = with_unfollowed(misfit, states, carried.unfollowed / density, carried.variance / density**2)
    uncertainty = Uncertainty(carried.factors, misfit=misfit)
    gap = target.gap(model)
    provenance = derived(
        parents,
        reducing_constants(subject)[1],
        warnings=list(solution.warnings),
        notes=notes,
        settings=subject.settings_of("tait"),
        statistics={against: summary(100 * gap)},
    )
    tait = subject.new_set("tait", model, target.range, uncertainty, provenance)
    return Results.of(tait, record_of_grid(parents[0], states, density, density * (1 - gap))) | Results(notices=notes)
