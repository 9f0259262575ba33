"""The series' `tait` set: one C, and one B(T, N)."""

from dataclasses import replace

import numpy as np

from sonotherm.fitting.form import Form
from sonotherm.fitting.solver import Minimum
from sonotherm.methods.plan.series import is_within_reach
from sonotherm.methods.series.members import Member, jackknife, substance_at
from sonotherm.methods.shared.phases import without_solid
from sonotherm.methods.shared.provenance import borrowed, merged, summary
from sonotherm.methods.shared.refitting import carried_over, compression_errors, fit_to_densities, lack_of_fit, stacked
from sonotherm.methods.shared.subject import Subject
from sonotherm.methods.tait.form import TAIT_BOUNDS, TYPICAL_C
from sonotherm.methods.tait.from_surface import PAPERS_DEGREE
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.region import restricted, spanning
from sonotherm.models.equations.series import critical_temperature
from sonotherm.models.equations.tait import reduced_T
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Entry
from sonotherm.models.range import Range, sample
from sonotherm.models.uncertainty import LACK_OF_FIT

# The check of a series: by how much, on average, it misses a member that was withheld.
WITHHELD_DENSITY = "withheld_member_density_pct"
GIVEN_RHO0, GIVEN_NOTHING = "left out, given its rho0", "left out, given nothing"
# How far a predicted member may go beyond the highest T/Tc that has data: about one carbon atom among the light ones.
_REDUCED_T_MARGIN = 0.05


def correlate_compression(
    subject: Subject,
    members: list[Member],
    isobars: dict[int, CoefficientSet],
    constants: Entry,
    isobar_without: dict[int, Model],
) -> CoefficientSet:
    """The series' `tait` set, fitted to the members' densities under pressure.

    `isobars` gives rho0 by carbon number, measured or predicted; `constants` holds Tc(N) and p0.
    """
    sources = {m.carbons: compressed for m in members if (compressed := m.compression_from(constants["p0"]))}
    by_carbons = _ranges(members, sources, isobars, constants)
    isobars = {N: isobars[N] for N in by_carbons}
    scales = {str(N): {k: isobar.model.constants[k] for k in ("T_ref", "T_scale")} for N, isobar in isobars.items()}
    constants = constants | {"variable": subject.settings.tait.variable, "members": scales}
    constants["N_compressed"] = sorted(sources)
    grids = {N: sample(source.range, 8, 9) for N, source in sources.items()}
    truth = {N: source.model.evaluate(grids[N]) for N, source in sources.items()}
    degree = PAPERS_DEGREE if subject.settings.tait.degree is None else subject.settings.tait.degree
    rho0 = {f"a_{N}": isobar.coefficients["a"] for N, isobar in isobars.items()}
    fixed_C = subject.settings.tait.C
    start = Model("series_tait", _first_guess(grids, truth, constants, degree, fixed_C or TYPICAL_C) | rho0, constants)

    def fitted(begin: Model, carbons: list[int]) -> Minimum:
        states = States.joined(grids[N].at(N) for N in carbons)
        density = np.concatenate([truth[N][col.DENSITY] for N in carbons])
        form = Form("series", col.DENSITY, begin, ["b", "b_N"] if fixed_C else ["C", "b", "b_N"])
        form.bounds = TAIT_BOUNDS
        return fit_to_densities(form, states, density)

    solution = fitted(start, list(sources))
    model = solution.model
    without = {N: fitted(model, [other for other in sources if other != N]).model for N in sources}
    predicted = {N: without[N].evaluate(grids[N].at(N)) for N in sources}

    statistics = {}
    withheld = []
    for member in (m for m in members if m.carbons in sources):
        N = member.carbons
        states = grids[member.carbons].at(member.carbons)
        densities = {"fitted": model.column(col.DENSITY, states), GIVEN_RHO0: predicted[N][col.DENSITY]}
        if N in isobar_without:
            at_p0 = States(states.T, np.full(len(states.T), constants["p0"]))
            ratio = isobar_without[N].column(col.DENSITY, states) / isobars[N].model.column(col.DENSITY, at_p0)
            densities[GIVEN_NOTHING] = densities[GIVEN_RHO0] * ratio
        withheld.append(100 * np.abs(1 - densities[GIVEN_RHO0] / truth[N][col.DENSITY]).mean())
        for case, density in densities.items():
            statistics[f"{member.name}, {case}"] = summary(100 * (1 - density / truth[N][col.DENSITY]))

    of_rho0 = []
    for N, isobar in isobars.items():
        states = sample(Range(by_carbons[N].T_K, (constants["p0"],) * 2), 15, 1).at(N)
        of_rho0.append(carried_over(isobar, model, [f"a_{N}"], states).factors)
    factors = stacked(
        [
            *of_rho0,
            compression_errors(list(sources.values()), model, ["C"]),
            {LACK_OF_FIT: jackknife([refit.vector for refit in without.values()])},
        ]
    )
    uncertainty = replace(lack_of_fit(_joined(predicted), _joined(truth)), factors=factors)
    measured = [own_rho0 for m in members if (own_rho0 := m.rho0(constants["p0"]))]
    provenance = merged(
        borrowed([*sources.values(), *measured]),
        statistics=statistics,
        checks={WITHHELD_DENSITY: float(f"{np.mean(withheld):.4g}")},
        settings=subject.settings_of("tait") | {"series": {"members": {m.name: m.carbons for m in members}}},
        warnings=[*(text for N in by_carbons for text in beyond_members(N, list(sources))), *solution.warnings],
    )
    return subject.new_set("tait", model, spanning(by_carbons), uncertainty, provenance)


def beyond_members(carbons: int, compressed: list[int]) -> list[str]:
    """A warning, if the member lies outside those with data under pressure."""
    if min(compressed) <= carbons <= max(compressed):
        return []
    return [
        f"N = {carbons} is outside {min(compressed)}-{max(compressed)}, the members with data under pressure, so its "
        "compression is extrapolated in N."
    ]


def _critical(constants: Entry, carbons: int) -> float:
    return float(critical_temperature(constants, carbons))


def _first_guess(grids: dict[int, States], truth: dict[int, Columns], constants: Entry, degree: int, C: float) -> Entry:
    """B + p is close to C/kappa_T."""
    rows = []
    B = []
    for N, states in grids.items():
        lowest = states.p == states.p.min()
        r = reduced_T({**constants, "T_c": _critical(constants, N)}, states.T[lowest])
        rows.append(np.column_stack([np.vander(r, degree + 1, increasing=True), 0 * r + N]))
        B.append(C / truth[N][col.KAPPA_T][lowest] - states.p[lowest])
    *b, b_N = np.linalg.lstsq(np.vstack(rows), np.concatenate(B), rcond=None)[0]
    return {"C": C, "b": b, "b_N": b_N}


def _ranges(
    members: list[Member], sources: dict[int, CoefficientSet], isobars: dict[int, CoefficientSet], constants: Entry
) -> dict[int, Range]:
    """A predicted member stays within the others' temperatures, within its neighbours' pressures, and liquid."""
    coldest = min(source.range.T_K[0] for source in sources.values())
    hottest = max(source.range.T_K[1] for source in sources.values())
    reduced = max(source.range.T_K[1] / _critical(constants, N) for N, source in sources.items())
    ranges = {}
    for N, isobar in sorted(isobars.items()):
        low, high = isobar.range.of(col.DENSITY).T_K
        low = max(low, coldest)
        high = min(high, hottest, round((reduced + _REDUCED_T_MARGIN) * _critical(constants, N), 2))
        if N in sources:
            ranges[N] = sources[N].range
        elif is_within_reach(N, list(sources)) and high > low + 1:
            heavier = sources[min((M for M in sources if M > N), default=max(sources))].range
            lighter = sources[max((M for M in sources if M < N), default=min(sources))].range
            limits = restricted(heavier, (low, high), (constants["p0"], lighter.p_MPa[1]))
            # A heavier member freezes first.
            liquid = [sample(source.range, 9, 2) for M, source in sources.items() if M > N]
            liquid.append(sample(isobar.range.of(col.DENSITY), 2, 1))
            if part := without_solid(limits, substance_at(members, N), States.joined(liquid)):
                ranges[N] = part
    return ranges


def _joined(parts: dict[int, Columns]) -> dict[str, Array]:
    return {
        name: np.concatenate([part[name] for part in parts.values()]) for name in (col.DENSITY, col.ALPHA, col.KAPPA_T)
    }
