"""The shapes that a laboratory's systematic error may have, and how large each is expected to be."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from sonotherm.fitting.observations import Groups, Observations
from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.model import States
from sonotherm.models.properties import PROPERTIES

# The positions of the shapes that every laboratory has. Those of the composition and of `StateErrors` follow.
OFFSET, SLOPES, CURVATURES, WAVES = slice(0, 1), slice(1, 3), slice(3, 6), slice(6, 10)
MANY_LABORATORIES = 5
# In MPa. Readings that span less are on one isobar.
ONE_ISOBAR = 0.5
# Slopes are counted over this many K or MPa.
_SPAN, _LEAST_SPAN = 100.0, 5.0
# As shares of the uncertainty: the spread of the offsets and of any slope that is not known from published sources;
# that of the waves; and the most that a slope is expected to be.
_USUAL_SHARE, _WAVE_SHARE, _STEEPEST_SHARE = 0.5, 0.1, 2.0
# The curvature in T of published sources, over their slope.
_CURVATURE_IN_T = 1.5


class StateErrors(NamedTuple):
    """`stated` has the relative errors of the values that the stated uncertainties of T and of p amount to.

    The sizes of the `further` shapes are estimated, like those of a laboratory's slopes. One is how strongly each value
    depends on p, relative to the median, as instruments err most where that is large.
    """

    stated: tuple[Array, ...] = ()
    further: tuple[Array, ...] = ()


def state_errors(data: Observations, predict: Callable[[States], Array]) -> StateErrors:
    """How errors of T and p change the values, from the slopes of `predict`, which gives the property at any states."""
    states = data.states
    step = 1e-3
    here = predict(states)
    by_p = np.nan_to_num(predict(states._replace(p=states.p + step)) / here - 1) / step
    is_compressed = data.column != col.CP and np.ptp(states.p) > ONE_ISOBAR and np.median(by_p) > 0
    softness = (by_p / np.median(by_p),) if is_compressed else ()
    if not (data.u_T.any() or data.u_p.any()):
        return StateErrors((), softness)
    by_T = np.nan_to_num(predict(states._replace(T=states.T + step)) / here - 1) / step
    return StateErrors((by_T * data.u_T, by_p * data.u_p), softness)


def shapes_of(states: States, groups: Groups, of_states: StateErrors) -> Array:
    """The value of each shape (across) at each state (down), about the middle of the state's group."""
    centred = groups.centred
    T, p, z = states
    p = p * (np.ptp(p) > ONE_ISOBAR)
    t, q = centred(T) / _SPAN, centred(p) / _SPAN
    # The waves are the Chebyshev polynomials of the third order, over the group's own span.
    a, b = (_over_own_span(x, groups) for x in (T, p))
    b *= (groups.span(p) > ONE_ISOBAR)[groups.of]
    waves = (4 * a**3 - 3 * a, 4 * b**3 - 3 * b, (2 * a**2 - 1) * b, (2 * b**2 - 1) * a)
    fractions = () if z is None else z.T[:-1]
    further = map(centred, (t * t, t * q, q * q, *waves, *fractions, *of_states.further))
    return np.column_stack([np.ones(len(T)), t, q, *further, *of_states.stated])


def narrowness(data: Observations, count: int) -> Array:
    """For each laboratory (down), the factor of the variance of each of `count` shapes (across).

    Errors grow like a random walk: over a quarter of the span they are half as large, and so twice as steep.
    """
    factors = np.ones((len(data.laboratories), count))
    t, q = (_SPAN / np.clip(data.laboratories.span(x), _LEAST_SPAN, _SPAN) for x in data.states[:2])
    factors[:, SLOPES] = np.column_stack([t, q])
    factors[:, CURVATURES] = np.column_stack([t * t, t * q, q * q])
    factors[:, WAVES] = 1 / np.column_stack([t, q, np.sqrt(t * q), np.sqrt(t * q)])
    return factors


def expected_spread(data: Observations, count: int) -> Array:
    """By how much laboratories are expected to differ in each of `count` shapes, beyond what they state.

    The slopes of published sources hardly depend on the uncertainty that they claim. Sources that claim less than
    0.02 % are rare among them, so there the expected slope falls with the claim.
    """
    claim = np.exp(np.log(data.claim).mean())
    expected = np.full(count, _USUAL_SHARE * claim)
    if usual := PROPERTIES[data.column].usual_drift:
        expected[OFFSET.stop :] = usual
        expected[CURVATURES.start] = _CURVATURE_IN_T * usual
        expected[OFFSET.stop :] = np.minimum(expected[OFFSET.stop :], _STEEPEST_SHARE * claim)
    # Waves are steep at their ends, and the integration magnifies them. So they are only allowed where laboratories
    # can show their size: several for a wave in both variables, and many for one in T or p alone.
    are_shown = [np.sum(data.laboratories.span(x) > _LEAST_SPAN) >= MANY_LABORATORIES for x in data.states[:2]]
    expected[WAVES] = _WAVE_SHARE * claim * np.array([*are_shown, *[len(data.laboratories) > 1] * 2])
    return expected


def _over_own_span(values: Array, groups: Groups) -> Array:
    """The values mapped onto -1..1 in each group. The jitter of readings at one level stays near 0."""
    span = groups.span(values)
    middle = np.minimum.reduceat(values, groups.starts) + span / 2
    return np.asarray(2 * (values - middle[groups.of]) / np.maximum(span, _LEAST_SPAN)[groups.of])
