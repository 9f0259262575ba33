"""The series' `isobar` set: molar volume and molar cp as functions of N and T."""

from dataclasses import dataclass, replace
from itertools import product

import numpy as np

from sonotherm.methods.plan.series import LEAST_MEMBERS, is_within_reach
from sonotherm.methods.series.members import Member, jackknife, mass_line
from sonotherm.methods.shared.provenance import borrowed, constants_used, merged, summary
from sonotherm.methods.shared.refitting import rms
from sonotherm.methods.shared.subject import Subject
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Values
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.region import spanning
from sonotherm.models.equations.polynomials import scaled_T
from sonotherm.models.model import Model, States, scaling
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import LACK_OF_FIT, Uncertainty
from sonotherm.substance import BOILING, MELTING, MOLAR_MASS

_TABLE = {col.DENSITY: "V", col.CP: "Cp"}
# A larger form must predict left-out members this much better to be worth its terms.
_WORTHWHILE = 0.8


@dataclass(frozen=True)
class CorrelationInN:
    """`left_out` holds, for each member, the table fitted without it; `errors` how far that misses it."""

    table: Array
    left_out: list[Array]
    errors: list[Array]

    @property
    def score(self) -> float:
        """The root mean square of the relative errors with which the members are predicted when each is left out."""
        return rms(np.concatenate(self.errors))


def correlate_isobar(subject: Subject, members: list[Member], p0: float) -> tuple[CoefficientSet, dict[int, Model]]:
    """The set, and for each member with a density the correlation that was fitted without it."""
    known = {column: [m for m in members if m.on_isobar(column)] for column in _TABLE}
    known = {column: having for column, having in known.items() if len(having) >= LEAST_MEMBERS}
    spans = np.array([member.sets["isobar"].range.of(col.DENSITY).T_K for member in known[col.DENSITY]])
    constants = scaling("T", spans.min(), spans.max()) | {"M": mass_line(members)}
    fits = {column: _best(column, having, constants) for column, having in known.items()}
    model = Model("series_isobar", {_TABLE[column]: fit.table for column, fit in fits.items()}, constants)

    factors = {}
    spreads = []
    statistics: dict[str, Entry] = {}
    for column, fit in fits.items():
        positions = model.positions([_TABLE[column]])
        # The members may share a laboratory, so their own uncertainty is not allowed to average out.
        factors[column] = np.zeros((1, len(model.vector)))
        factors[column][0, positions] = fit.table.ravel() * np.mean([_relative_u(m, column) for m in known[column]])
        spreads.append(np.zeros((len(fit.left_out), len(model.vector))))
        spreads[-1][:, positions] = jackknife([table.ravel() for table in fit.left_out])
        for member, errors in zip(known[column], fit.errors, strict=True):
            statistics[f"{member.name}, {col.label(column)} on the isobar, left out"] = summary(100 * errors)
    slope_error = rms(
        np.concatenate(
            [
                np.gradient(e, _states(m, col.DENSITY).T)
                for m, e in zip(known[col.DENSITY], fits[col.DENSITY].errors, strict=True)
            ]
        )
    )
    limits = {column: _range(members, having, column, p0) for column, having in known.items()}
    density = model.column(col.DENSITY, sample(limits[col.DENSITY], 2, 1)).mean()
    uncertainty = Uncertainty(
        factors | {LACK_OF_FIT: np.vstack(spreads)},
        relative={column: fit.score for column, fit in fits.items()},
        absolute={col.ALPHA: slope_error, col.SLOPE: float(slope_error * density)},
    )
    used = [m for m in members if any(m in having for having in known.values())]
    provenance = merged(
        borrowed([member.sets["isobar"] for member in used]),
        statistics=statistics,
        substance=constants_used((member.substance for member in members), MOLAR_MASS),
        settings={"series": {"members": {member.name: member.carbons for member in members}}},
    )
    main = limits.pop(col.DENSITY)
    without = {
        member.carbons: Model("series_isobar", {"V": vector.reshape(fits[col.DENSITY].table.shape)}, constants)
        for member, vector in zip(known[col.DENSITY], fits[col.DENSITY].left_out, strict=True)
    }
    return subject.new_set("isobar", model, replace(main, by_column=limits), uncertainty, provenance), without


def _states(member: Member, column: str) -> States:
    return sample(member.sets["isobar"].range.of(column), 9, 1).at(member.carbons)


def _relative_u(member: Member, column: str) -> float:
    isobar = member.sets["isobar"]
    states = _states(member, column)._replace(z=None)
    assert isobar.uncertainty
    return rms(isobar.uncertainty.of_column(column, isobar.model, states) / isobar.model.column(column, states))


def _best(column: str, members: list[Member], constants: Values) -> CorrelationInN:
    """Choose the terms in N and the order in T by leaving out whole members."""
    states = [_states(member, column) for member in members]
    molar = []
    for member, at in zip(members, states, strict=True):
        value = member.sets["isobar"].model.column(column, at._replace(z=None))
        mass = constants["M"][0] + constants["M"][1] * member.carbons
        molar.append(1000 * mass / value if column == col.DENSITY else value * mass / 1000)
    best: CorrelationInN | None = None
    for terms, degree in sorted(product(range(2, min(len(members) - 1, 4) + 1), (1, 2, 3)), key=np.prod):
        designs = [_design(at, constants, terms, degree) / y[:, None] for at, y in zip(states, molar, strict=True)]
        left_out = [_solve(designs[:i] + designs[i + 1 :]) for i in range(len(members))]
        ratios = [design @ vector for design, vector in zip(designs, left_out, strict=True)]
        errors = [1 - 1 / ratio if column == col.DENSITY else 1 - ratio for ratio in ratios]
        trial = CorrelationInN(_solve(designs).reshape(terms, -1), left_out, errors)
        if best is None or trial.score < _WORTHWHILE * best.score:
            best = trial
    assert best
    return best


def _design(states: States, constants: Values, terms: int, degree: int) -> Array:
    in_N = states.z[:, None] ** (1.0 - np.arange(terms))
    in_T = np.vander(scaled_T(constants, states.T), degree + 1, increasing=True)
    return (in_N[:, :, None] * in_T[:, None, :]).reshape(len(in_T), -1)


def _solve(designs: list[Array]) -> Array:
    design = np.vstack(designs)
    norms = np.linalg.norm(design, axis=0)
    return np.linalg.lstsq(design / norms, np.ones(len(design)), rcond=None)[0] / norms


def _range(members: list[Member], known: list[Member], column: str, p0: float) -> Range:
    """A member without data takes its temperatures from its neighbours, and stays liquid where that is known."""
    carbons = [member.carbons for member in known]
    lows, highs = np.array([member.sets["isobar"].range.of(column).T_K for member in known]).T
    declared = {member.carbons: member for member in members}
    by_carbons = {}
    for N in range(min(declared), max(declared) + 1):
        low = float(np.interp(N, carbons, lows))
        high = float(np.interp(N, carbons, highs))
        if N in declared and N not in carbons:
            low = max(low, declared[N].substance.get(MELTING) or 0)
            if col.is_atmospheric(p0):
                high = min(high, declared[N].substance.get(BOILING) or np.inf)
        if is_within_reach(N, carbons, mass_line(members)) and high > low + 1:
            by_carbons[N] = Range((round(low, 3), round(high, 3)), (p0, p0))
    return spanning(by_carbons)
