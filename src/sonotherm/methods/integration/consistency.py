"""Thermodynamic checks of an integrated surface, each as a figure."""

import numpy as np

from sonotherm.errors import FitError
from sonotherm.methods.integration.problem import AcousticInputs, Integrated
from sonotherm.methods.integration.to_gibbs import expansion
from sonotherm.models import columns as col
from sonotherm.models.equations.gibbs import gibbs_derivatives
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import MISSED_DENSITIES

MEANINGS = {
    "maxwell_entropy_pct": "Maxwell relation (∂s/∂p)T = −(∂v/∂T)p: largest mismatch, %",
    "maxwell_cp_pct": "Its derivative, (∂cp/∂p)T = −T (∂²v/∂T²)p: largest mismatch, %",
    "sound_recovered_pct": "Sound speed from ρ, κT, αp and cp against the sound surface: largest gap, %",
    "least_cv_J_kgK": "Thermal stability: smallest cv, J/(kg K)",
    "least_kappa_T_1_MPa": "Mechanical stability: smallest κT, 1/MPa",
    "largest_cp_over_cv": "Largest cp/cv",
    "density_convergence_pct": "Numerical error of density, %",
    "cp_convergence_pct": "Numerical error of cp, %",
    MISSED_DENSITIES: "Gap to the measured densities under pressure, for which U95 is widened, %",
}


def refuse_unphysical(states: States, values: dict[str, np.ndarray]) -> None:
    """Raise FitError if a property that must be positive is not, and name the first such state."""
    for name in sorted(values.keys() & set(col.POSITIVE), key=lambda name: name == col.SOUND):
        if (wrong := np.flatnonzero(~(values[name] > 0))).size:
            i = wrong[0]
            raise FitError(
                f"The result is unphysical: {col.label(name)} is {values[name][i]:.4g} {col.LABELS[name].unit} at "
                f"{states.T[i]:.5g} K and {states.p[i]:.4g} MPa. Check the density and cp on the isobar and "
                "their units (cp per mole or per kilogram?), or narrow the range under `integration` in the "
                "config."
            )


def check(problem: AcousticInputs, solution: Integrated, model: Model, probes: States) -> dict[str, float]:
    """The figures of the thermodynamic checks at the `probes`, keyed as in `MEANINGS`.

    Raises FitError if the surface is unphysical.
    """
    values = model.evaluate(probes)
    refuse_unphysical(probes, values)
    return {
        **_maxwell(problem, solution, model, probes),
        "sound_recovered_pct": 100 * float(np.abs(values[col.SOUND] / problem.speed(probes) - 1).max()),
        "least_cv_J_kgK": float(values[col.CV].min()),
        "least_kappa_T_1_MPa": float(values[col.KAPPA_T].min()),
        "largest_cp_over_cv": float((values[col.CP] / values[col.CV]).max()),
    }


def _maxwell(problem: AcousticInputs, solution: Integrated, model: Model, probes: States) -> dict[str, float]:
    """A Gibbs function meets the relations by construction, so test the integrator's raw fields instead.

    They are expanded to a higher degree than the integrator used, which shows what it left unresolved.
    """
    rows, columns = model.coefficients["g"].shape
    degrees = min(rows - 1, len(solution.T) - 1), min(columns, len(solution.p) - 1)
    volume = expansion(problem, solution, solution.volume, *degrees)[0]
    entropy_slope = expansion(problem, solution, solution.cp / solution.T, *degrees)[0]
    entropy = np.polynomial.chebyshev.chebint(entropy_slope, scl=problem.scales["T_scale"], axis=0)
    coldest = States(np.full(len(probes.T), problem.T_K[0]), probes.p)

    def derivative(table: np.ndarray, order: tuple[int, int], states: States = probes) -> np.ndarray:
        return gibbs_derivatives({**problem.scales, "g": table}, states.T, states.p, [order])[0]

    # cp fixes the entropy only relative to one isotherm.
    ds_dp = derivative(entropy, (0, 1)) - derivative(entropy, (0, 1), coldest)
    ds_dp -= derivative(volume, (1, 0), coldest)
    pairs = {
        "maxwell_entropy_pct": (ds_dp, derivative(volume, (1, 0))),
        "maxwell_cp_pct": (derivative(entropy_slope, (0, 1)), derivative(volume, (2, 0))),
    }
    return {name: 100 * float(np.abs(a + b).max() / np.abs(b).max()) for name, (a, b) in pairs.items()}
