"""Chebyshev polynomials at many states, and the matrices that differentiate and integrate their series."""

from functools import lru_cache

import numpy as np

from sonotherm.models.arrays import Array

# OpenBLAS shares a product of more multiplications than this among threads. They gain nothing on such thin matrices,
# and on a busy machine each product waits for a thread that is not running.
ONE_THREAD = 250_000
# A series is cut where its terms fall below rounding.
NEGLIGIBLE = 1e-17


def chebyshev_rows(x: Array, count: int) -> Array:
    """The first `count` Chebyshev polynomials at x, one a row."""
    rows = np.empty((count, len(x)), x.dtype)
    rows[0], rows[1], twice = 1, x, 2 * x
    for k in range(2, count):
        np.multiply(twice, rows[k - 1], out=rows[k])
        rows[k] -= rows[k - 2]
    return rows


def times_rows(matrices: Array, rows: Array) -> Array:
    """Each of the series in `matrices`, at the states of `rows`. Rows beyond the length of the series are not used."""
    height, count = matrices.shape[-2:]
    found = np.empty((*matrices.shape[:-1], rows.shape[1]), np.result_type(matrices, rows))
    step = max(ONE_THREAD // (height * count) // 8, 1) * 8
    for start in range(0, rows.shape[1], step):
        np.matmul(matrices, rows[:count, start : start + step], out=found[..., start : start + step])
    return found


@lru_cache
def chebyshev_derivative(count: int, scale: float, order: int = 1) -> Array:
    """The matrix that takes Chebyshev coefficients to those of a derivative with respect to x times `scale`."""
    row, column = np.indices((count, count))
    first = ((column > row) & ((column - row) % 2 == 1)) * column * np.where(row == 0, 1, 2) / scale
    return np.linalg.matrix_power(first, order)


def weighted_integrals(count: int, weight: list[float], size: int) -> Array:
    """Row k has the first `size` Chebyshev coefficients of an integral of T_k(x) times the sum of weight[n] x^n."""
    length = count + len(weight)
    times_x = (np.eye(length, k=1) + np.eye(length, k=-1)) / 2
    times_x[0, 1] = 1
    term, product = np.eye(count, length), np.zeros((count, length))
    for factor in weight:
        term, product = term @ times_x, product + factor * term
    return np.polynomial.chebyshev.chebint(product, axis=1)[:, :size]


@lru_cache
def integrals_with_exponential(count: int, rate: float) -> Array:
    """Of T_k(x) exp(rate x). The closed form would lose all its digits to cancellation.

    The integral of exp(2x) over -1..1 is sinh(2):

    >>> ends = np.polynomial.chebyshev.chebval([-1, 1], integrals_with_exponential(3, 2.0)[0])
    >>> bool(abs(ends[1] - ends[0] - np.sinh(2)) < 1e-14)
    True
    """
    weight = [1.0]
    while weight[-1] > NEGLIGIBLE:
        weight.append(weight[-1] * rate / len(weight))
    return weighted_integrals(count, weight, count + len(weight))


@lru_cache
def integrals_with_reciprocal(count: int, ratio: float) -> Array:
    """Of T_k(x) / (1 + ratio x), for a ratio between 0 and 1."""
    decay = ratio / (1 + np.sqrt(1 - ratio**2))
    powers, terms = (int(np.log(NEGLIGIBLE) / np.log(base)) + 2 for base in (ratio, decay))
    return weighted_integrals(count, [(-ratio) ** n for n in range(powers)], count + terms)
