"""The candidate forms of a sound surface."""

from collections.abc import Callable, Iterator
from functools import partial

import numpy as np

from sonotherm.columns import SOUND
from sonotherm.errors import FitError
from sonotherm.fitting.form import Form, LinearForm, least_squares
from sonotherm.fitting.observations import Weights
from sonotherm.models.arrays import Array, Values
from sonotherm.models.equations.polynomials import horner, scaled_p, scaled_T
from sonotherm.models.model import Model, States


def power_table(scales: Values, degree_T: int, degree_p: int, states: States) -> Array:
    in_T = np.vander(scaled_T(scales, states.T), degree_T + 1, increasing=True)
    in_p = np.vander(scaled_p(scales, states.p), degree_p + 1, increasing=True)
    return (in_T[:, :, None] * in_p[:, None, :]).reshape(len(in_T), -1)


def polynomial_forms(scales: Values, degrees_T: range, degrees_p: range, *, cubed: bool = False) -> Iterator[Form]:
    name, equation = ("cubed", "sound_cubed") if cubed else ("polynomial", "sound_polynomial")
    for i in degrees_T:
        for j in degrees_p:
            model = Model(equation, {"a": np.zeros((i + 1, j + 1))}, scales)
            label, design = f"{name}, T^{i} p^{j}", partial(power_table, scales, i, j)
            yield LinearForm(label, SOUND, model, design, *((3, 1000.0) if cubed else (1, 1.0)))


def rational_forms(scales: Values, degrees_T: range, degrees_p: range) -> Iterator[Form]:
    simpler = None
    # Over a narrow range, cubic denominators bring poles close enough to upset the integration.
    for degree in degrees_T[: 3 if scales["T_scale"] >= 25 else 2]:
        simpler = RationalForm({key: scales[key] for key in ("T_ref", "T_scale")}, degree, simpler)
        yield simpler


class RationalForm(Form):
    """Eq. 1, with constant A and B, C and E of one order in T, and D of one order less.

    Its two fractions can swap, merge or run off to infinity while the surface hardly changes. A slight
    pull toward small coefficients makes the minimum unique, so that every processor finds the same one.
    """

    needs_full_rank = False
    _PULL = 2e-6
    # Where the two poles start, in hundreds of MPa below the lowest pressure.
    _STARTS = ((0.3, 1.5), (1.5, 0.3), (0.8, 4.0), (4.0, 0.8))

    def __init__(self, scales: Values, degree: int, simpler: "RationalForm | None") -> None:
        zeros = np.zeros(degree + 1)
        coefficients = {"A": 0.0, "B": 0.0, "C": zeros, "D": zeros[1:], "E": zeros}
        super().__init__(f"rational, T^{degree}", SOUND, Model("sound_rational", coefficients, scales))
        self._degree, self._simpler, self._solved_for = degree, simpler, 0

    def relative_gradient(self, model: Model, states: States) -> Array:
        return self._log_gradient(model.vector, *self._powers(states))

    def fault(self, model: Model, probes: States) -> str | None:
        t = scaled_T(model.constants, probes.T)
        for name in "CE":
            denominator = horner(model.coefficients[name], t) + probes.p / 100
            if denominator.min() < 0.02 and denominator.max() > -0.02:
                return "it has a pole in range"
        return super().fault(model, probes)

    def estimate(self, weights: Weights) -> Model:
        # A solution found among outliers may lie in the wrong valley, so start afresh once they are gone.
        if self._solved_for == len(weights.scatter):
            return super().estimate(weights)
        states = weights.data.states
        solutions = [self._minimise(start, weights, 40) for start in self._starts(weights)]
        solutions = [pair for pair in solutions if not self.fault(pair[0], states)]
        if not solutions:
            raise FitError("every solution has a pole in range")
        self.model, self._solved_for = min(solutions, key=lambda pair: pair[1])[0], len(weights.scatter)
        return super().estimate(weights)

    def refine(self, model: Model, weights: Weights) -> Model:
        return self._minimise(model, weights, 600)[0]

    def _starts(self, weights: Weights) -> Iterator[Model]:
        if self._simpler and self._simpler._solved_for:
            lower = self._simpler.model.coefficients
            padded = {name: np.append(v, 0.0) if v.ndim else v for name, v in lower.items()}
            yield Model("sound_rational", padded, self.model.constants)
            if self._degree > 2:
                return
        data = weights.data
        powers, q = self._powers(data.states)
        # B of the Tait equation, and so each pole, moves by about 0.5 MPa per kelvin.
        slope = -0.005 * self.model.constants["T_scale"]
        for first, second in self._STARTS:
            C, E = np.zeros((2, self._degree + 1))
            C[:2], E[:2] = (first - slope - q.min(), slope), (second - slope - q.min(), slope)
            linear = np.column_stack([0 * q + 1, 1 / (powers @ C + q), powers[:, :-1] / (powers @ E + q)[:, None]])
            A, B, *D = np.linalg.lstsq(linear * (data.y**2 / 1e6)[:, None], 0 * q + 1, rcond=None)[0]
            yield self.model.with_vector(np.r_[A, B, C, D, E])

    def _minimise(self, model: Model, weights: Weights, evaluations: int) -> tuple[Model, float]:
        data = weights.data
        powers, q = self._powers(data.states)
        pull = self._PULL * np.sqrt(np.sum(weights.scatter**-2)) * np.eye(self.size)

        def residual(vector: Array) -> Array:
            slowness = self._terms(vector, powers, q)[0]
            return np.concatenate([weights.whiten(np.log(1000 / data.y / np.sqrt(slowness))), pull @ vector])

        def jacobian(vector: Array) -> Array:
            return np.vstack([weights.whiten(self._log_gradient(vector, powers, q)), pull])

        solution = least_squares(model.vector, residual, jacobian, evaluations)
        with np.errstate(all="ignore"):
            return model.with_vector(solution), float(np.sum(residual(solution) ** 2))

    def _powers(self, states: States) -> tuple[Array, Array]:
        t = scaled_T(self.model.constants, states.T)
        return np.vander(t, self._degree + 1, increasing=True), states.p / 100

    def _terms(self, vector: Array, powers: Array, q: Array) -> tuple[Array, Array, Array, Array]:
        n = self._degree + 1
        A, B, C, D, E = vector[0], vector[1], vector[2 : 2 + n], vector[2 + n : -n], vector[-n:]
        first, second, numerator = 1 / (powers @ C + q), 1 / (powers @ E + q), powers[:, :-1] @ D
        return A + B * first + numerator * second, first, second, numerator

    def _log_gradient(self, vector: Array, powers: Array, q: Array) -> Array:
        """The derivatives of ln W, written out because this is the inner loop of the slowest fit."""
        slowness, first, second, numerator = self._terms(vector, powers, q)
        by_C, by_E = -vector[1] * first**2 * powers.T, -numerator * second**2 * powers.T
        return (np.vstack([0 * q + 1, first, by_C, second * powers.T[:-1], by_E]) / (-2 * slowness)).T


FAMILIES: dict[str, Callable[[Values, range, range], Iterator[Form]]] = {
    "rational": rational_forms,
    "polynomial": polynomial_forms,
    "cubed": partial(polynomial_forms, cubed=True),
}
