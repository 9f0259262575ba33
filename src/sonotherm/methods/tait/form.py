"""The Tait equation of one liquid as a candidate form, and a first guess at its coefficients."""

from collections.abc import Iterable
from types import MappingProxyType

import numpy as np

from sonotherm.config.method import C_LIMITS
from sonotherm.fitting.error_model import Assumptions, ErrorModel
from sonotherm.fitting.form import SCORE_OF_A_WAVE, Form
from sonotherm.fitting.linearised import Prior
from sonotherm.fitting.observations import Observations
from sonotherm.fitting.weights import Weights
from sonotherm.methods.shared.subject import Subject
from sonotherm.models.arrays import Array, Values
from sonotherm.models.columns import DENSITY
from sonotherm.models.equations.polynomials import horner, scaled_T
from sonotherm.models.equations.tait import reduced_T, volume_ratio
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Entry, Provenance
from sonotherm.substance import CRITICAL, Substance

# C is within 0.085-0.091 for the papers' hydrocarbons. This prior decides only where the pressures cannot fix it.
TYPICAL_C, _SPREAD_OF_C = 0.088, 0.015
# Tc only scales the coefficients of B, so any fixed temperature serves a liquid whose Tc is unknown.
DEFAULT_CRITICAL_K = 1000.0
TAIT_BOUNDS = MappingProxyType({"C": C_LIMITS})


class TaitForm(Form):
    bounds = TAIT_BOUNDS

    def __init__(self, label: str, model: Model, free: Iterable[str] | None = None) -> None:
        super().__init__(label, DENSITY, model, free)

    def gradient(self, model: Model, states: States) -> Array:
        c = model.values
        T, p, _ = states
        r = reduced_T(c, T)
        B = horner(c["b"], r)
        with np.errstate(all="ignore"):
            ratio = volume_ratio(c["C"], B, c["p0"], p)
            by_a = np.vander(scaled_T(c, T), len(c["a"]), increasing=True).T / ratio
            by_ratio = c["a"] @ by_a / ratio
            by_B = by_ratio * c["C"] * (1 / (B + p) - 1 / (B + c["p0"]))
        by_b = np.vander(r, len(c["b"]), increasing=True).T * by_B
        return np.vstack([by_a, by_ratio * (1 - ratio) / c["C"], by_b]).T[:, self.free]

    def prior(self, model: Model, weights: Weights) -> Prior:
        rows = np.eye(self.size)[self.free == model.positions(["C"])] / _SPREAD_OF_C
        return Prior(rows.sum(axis=1) * (TYPICAL_C - model.coefficients["C"]), rows)

    def implausibility(self, model: Model, probes: States) -> float:
        """A liquid's B bends one way over its whole range. An inflection follows errors, and spoils alpha."""
        B = horner(model.coefficients["b"], reduced_T(model.constants, np.linspace(probes.T.min(), probes.T.max(), 25)))
        bends = np.diff(B, 2)
        return float(np.diff(bends[np.abs(bends) > 1e-9] > 0).sum()) * SCORE_OF_A_WAVE

    def fault(self, model: Model, probes: States) -> str | None:
        c = model.values
        if (horner(c["b"], reduced_T(c, probes.T)) + np.minimum(probes.p, c["p0"])).min() < 0.5:
            return "B + p reaches zero in range"
        return "the density falls as the pressure rises" if c["C"] <= 0 else super().fault(model, probes)


def reducing_constants(subject: Subject, substance: Substance | None = None) -> tuple[Entry, Provenance]:
    """The constants that define B's variable, and the record of where Tc came from."""
    substance = substance or subject.substance
    critical = substance.get(CRITICAL)
    constants = {"T_c": critical or DEFAULT_CRITICAL_K, "variable": subject.settings.tait.variable}
    if critical:
        return constants, Provenance(substance=substance.record(CRITICAL))
    note = f"Tc is unknown, so T is reduced by {DEFAULT_CRITICAL_K:g} K instead. No result depends on it."
    return constants, Provenance(notes=[note])


def first_guess(states: States, density: Array, constants: Values, C: float | None = None) -> Model:
    """A quadratic rho0 and a linear B, from a plane through the logarithm of the densities."""
    C = C or TYPICAL_C
    t = scaled_T(constants, states.T)
    excess = states.p - states.p.mean()
    plane = np.column_stack([0 * t + 1, t, t * t, excess, excess * t])
    *_, kappa, trend = np.linalg.lstsq(plane, np.log(density), rcond=None)[0]
    ends = np.array([states.T.min(), states.T.max()])
    kappa = max(kappa, 1e-5)
    B = C / np.clip(kappa + trend * scaled_T(constants, ends), kappa / 3, 3 * kappa) - states.p.mean()
    r = reduced_T(constants, ends)
    b = np.polynomial.polynomial.polyfit(r, np.maximum(B, 10), 1)
    ratio = volume_ratio(np.array(C), horner(b, reduced_T(constants, states.T)), constants["p0"], states.p)
    a = np.linalg.lstsq(plane[:, :3], density * ratio, rcond=None)[0]
    return Model("tait", {"a": a, "C": C, "b": b}, constants)


def rough_tait(data: Observations, constants: Entry, C: float | None = None) -> Model:
    """A rough Tait equation through the densities, with a quadratic rho0, a linear B, and a given or typical C."""
    form = TaitForm("Tait", first_guess(data.states, data.y, constants, C), ["a", "b"])
    return form.estimate(ErrorModel.before_fitting(data, Assumptions(drift=0)).weights)[0]


def with_degree(coefficients: Array, degree: int, x: Array) -> Array:
    """The polynomial of another degree that is closest to the given one over `x`."""
    if degree + 1 >= len(coefficients):
        return np.pad(coefficients, (0, degree + 1 - len(coefficients)))
    return np.polynomial.polynomial.polyfit(x, horner(coefficients, x), degree)
