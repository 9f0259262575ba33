"""Eq. 1 as a candidate form, and the search for the best of its many minima."""

from collections.abc import Iterator

import numpy as np

from sonotherm.errors import FitError
from sonotherm.fitting.form import Form
from sonotherm.fitting.linearised import Linearised, Prior
from sonotherm.fitting.solver import Minimum
from sonotherm.fitting.weights import Weights
from sonotherm.models.arrays import Array, Values
from sonotherm.models.columns import SOUND
from sonotherm.models.equations.polynomials import horner, scaled_T
from sonotherm.models.model import Model, States

# The two fractions can swap, merge or run off to infinity while the surface hardly changes. A slight pull
# toward small coefficients makes each minimum a point, so that every processor finds the same one.
_PULL = 2e-6
# Where the two poles start, in hundreds of MPa below the lowest pressure.
_STARTS = ((0.3, 1.5), (1.5, 0.3), (0.5, 0.15), (0.15, 0.5), (0.8, 4.0), (4.0, 0.8), (0.3, 4.0), (4.0, 0.3))
_SEARCH_STEPS = 60
_SEARCH_POINTS = 400
_NEW_SEARCH = 0.005
_LEAST_DENOMINATOR = 0.02
# A pole just beyond the hottest or coldest isotherm keeps the integration from converging.
_CLEARANCE = 1.25


def rational_forms(scales: Values, degrees_T: range, degrees_p: range) -> Iterator[Form]:
    """A rational form for each of the first three degrees in T, or the first two over less than 50 K.

    `degrees_p` is not used.
    """
    # Over a narrow range, cubic denominators bring poles close enough to upset the integration.
    for degree in degrees_T[: 3 if scales["T_scale"] >= 25 else 2]:
        yield RationalForm({key: scales[key] for key in ("T_ref", "T_scale")}, degree)


class RationalForm(Form):
    """Constant A and B, C and E of one order in T, and D of one order less."""

    def __init__(self, scales: Values, degree: int) -> None:
        zeros = np.zeros(degree + 1)
        coefficients = {"A": 0.0, "B": 0.0, "C": zeros, "D": zeros[1:], "E": zeros}
        super().__init__(f"rational, T^{degree}", SOUND, Model("sound_rational", coefficients, scales))
        self._count = degree + 1
        self._solved_for = 0

    def relative_gradient(self, model: Model, states: States) -> Array:
        return self._logarithm(model.vector, *self._powers(states))[1].T

    def fault(self, model: Model, probes: States) -> str | None:
        t = scaled_T(model.constants, probes.T)
        for name in "CE":
            denominator = horner(model.coefficients[name], t) + probes.p / 100
            if denominator.min() < _LEAST_DENOMINATOR and denominator.max() > -_LEAST_DENOMINATOR:
                return "it has a pole in range"
        return super().fault(model, probes)

    def prior(self, model: Model, weights: Weights) -> Prior:
        pull = _PULL * np.sqrt(weights.precision.sum()) * np.eye(self.size)
        return Prior(-pull @ model.vector, pull)

    def estimate(self, weights: Weights) -> tuple[Model, Linearised]:
        # A solution found among outliers may lie in the wrong valley, so search again once they are gone.
        if abs(self._solved_for - weights.kept.sum()) > _NEW_SEARCH * len(weights.kept):
            self.model = self.model.with_vector(self._search(weights))
            self._solved_for = int(weights.kept.sum())
        self.model = self.refine(self.model, weights, 60).model
        return self.model, self.linearise(self.model, weights)

    def refine(self, model: Model, weights: Weights, evaluations: int = 600) -> Minimum:
        """The least-squares minimum; or `model` unchanged, if the minimum has a pole in or near the data."""
        solution = super().refine(model, weights, evaluations)
        stretched = self._powers(weights.data.states.take(weights.kept), _CLEARANCE)
        return solution if self._is_clear(solution.model.vector, *stretched) else Minimum(model)

    def _search(self, weights: Weights) -> Array:
        """Damped Gauss-Newton steps from all the starts at once.

        A library's solver opens with long steps that jump across the poles, and where those land depends on
        the last bit of the arithmetic. These steps begin short, and never cross one.
        """
        rows = np.flatnonzero(weights.kept)[:: 1 + weights.kept.sum() // _SEARCH_POINTS]
        states = weights.data.states.take(rows)
        speed = weights.data.y[rows]
        powers, q = self._powers(states)
        stretched = self._powers(states, _CLEARANCE)
        target = np.log(speed)
        share = np.sqrt(weights.precision[rows] / weights.precision[rows].sum())

        def at(vectors: Array) -> tuple[Array, Array, Array]:
            values, gradient = self._logarithm(vectors, powers, q)
            residual = (values - target) * share
            jacobian = gradient * share
            cost = (residual**2).sum(axis=1) + _PULL**2 * (vectors**2).sum(axis=1)
            cost[~(np.isfinite(cost) & self._is_clear(vectors, *stretched))] = np.inf
            slope = (jacobian @ residual[..., None])[..., 0] + _PULL**2 * vectors
            return cost, slope, jacobian @ jacobian.transpose(0, 2, 1)

        vectors = np.array(list(self._starts(powers, q, speed)))
        damping = np.full(len(vectors), 1e-3)
        with np.errstate(all="ignore"):
            cost, *rest = at(vectors)
            slope, curvature = map(np.nan_to_num, rest)
            unit = np.eye(self.size)
            for _ in range(_SEARCH_STEPS):
                damped = curvature + (damping + _PULL**2)[:, None, None] * unit
                trial = vectors - np.linalg.solve(damped, slope[..., None])[..., 0]
                reached = at(trial)
                better = reached[0] < cost
                for kept, new in zip((vectors, cost, slope, curvature), (trial, *reached), strict=True):
                    np.copyto(kept.T, new.T, where=better)
                damping *= np.where(better, 0.4, 3)
        if not np.isfinite(cost.min()):
            raise FitError("every solution has a pole in range")
        return vectors[cost.argmin()]

    def _starts(self, powers: Array, q: Array, speed: Array) -> Iterator[Array]:
        # B of the Tait equation, and so each pole, moves by about 0.5 MPa per kelvin.
        slope = -0.005 * self.model.constants["T_scale"]
        for first, second in _STARTS:
            C, E = np.zeros((2, self._count))
            C[:2], E[:2] = ((pole - _CLEARANCE * slope - q.min(), slope) for pole in (first, second))
            linear = np.column_stack([0 * q + 1, 1 / (powers @ C + q), powers[:, :-1] / (powers @ E + q)[:, None]])
            A, B, *D = np.linalg.lstsq(linear * (speed**2 / 1e6)[:, None], 0 * q + 1, rcond=None)[0]
            yield np.r_[A, B, C, D, E]

    def _powers(self, states: States, stretch: float = 1) -> tuple[Array, Array]:
        t = stretch * scaled_T(self.model.constants, states.T)
        return np.vander(t, self._count, increasing=True), states.p / 100

    def _denominators(self, vectors: Array, powers: Array, q: Array) -> tuple[Array, Array]:
        return vectors[..., 2 : 2 + self._count] @ powers.T + q, vectors[..., -self._count :] @ powers.T + q

    def _is_clear(self, vectors: Array, powers: Array, q: Array) -> Array:
        return np.minimum(*self._denominators(vectors, powers, q)).min(axis=-1) > _LEAST_DENOMINATOR

    def _logarithm(self, vectors: Array, powers: Array, q: Array) -> tuple[Array, Array]:
        """ln W and its derivatives (down), for one vector of coefficients or for a stack of them."""
        first, second = (1 / denominator for denominator in self._denominators(vectors, powers, q))
        A = vectors[..., :1]
        B = vectors[..., 1:2]
        D = vectors[..., 2 + self._count : -self._count] @ powers.T[:-1]
        B_first, D_second = B * first, D * second
        slowness = A + B_first + D_second
        count = self._count
        scale = -0.5 / slowness
        gradient = np.empty((*vectors.shape, len(q)))
        gradient[..., 0, :] = scale
        first = scale * first
        gradient[..., 1, :] = first
        second = scale * second
        in_T = np.ascontiguousarray(powers.T)
        np.multiply((first * -B_first)[..., None, :], in_T, out=gradient[..., 2 : 2 + count, :])
        np.multiply(second[..., None, :], in_T[:-1], out=gradient[..., 2 + count : -count, :])
        np.multiply((second * -D_second)[..., None, :], in_T, out=gradient[..., -count:, :])
        return np.log(1e6 / slowness) / 2, gradient
