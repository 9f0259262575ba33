"""Chebyshev polynomials at many states, and the matrices that differentiate and integrate their series."""

from functools import lru_cache

import numpy as np

from sonotherm.models.arrays import Array

# OpenBLAS shares a product of more multiplications than this among threads. They gain nothing on such thin matrices,
# and on a busy machine each product waits for a thread that is not running.
ONE_THREAD = 250_000
# A series is made until its terms are negligible, and used until they are lost in the rounding of a sum.
NEGLIGIBLE, ROUNDING = 1e-17, 1e-14


def chebyshev_rows(x: Array, count: int) -> Array:
    """The first `count` Chebyshev polynomials at x, one a row. T_(m+k) = 2 T_m T_k - T_(m-k) doubles them at once."""
    rows = np.empty_like(x, shape=(count, len(x)))
    rows[0], rows[1], m = 1, x, 1
    while m + 1 < count:
        new = rows[m + 1 : 2 * m + 1]
        np.multiply(2 * rows[m], rows[1 : len(new) + 1], out=new)
        new -= rows[m - 1 :: -1][: len(new)]
        m *= 2
    return rows


def power_rows(x: Array, count: int) -> Array:
    """The first `count` powers of x, one a row. They take half the work, and their derivatives next to none."""
    rows = np.empty_like(x, shape=(count, len(x)))
    rows[0], rows[1], m = 1, x, 1
    while m + 1 < count:
        new = rows[m + 1 : 2 * m + 1]
        np.multiply(rows[m], rows[1 : len(new) + 1], out=new)
        m *= 2
    return rows


def differentiated(rows: Array, scale: float, order: int = 1) -> Array:
    """Derivative `order` of the powers of x by x times `scale`, from the one before it. Row 0 is that of x^order."""
    return rows[:-1] * (np.arange(order, order + len(rows) - 1) / scale)[:, None]


@lru_cache
def chebyshev_in_powers(count: int, scale: float = 1.0, order: int = 0) -> Array:
    """Row k is T_k, or a derivative of it, in powers of x.

    A sum of powers magnifies the rounding of term k by 2.4^k, so it suits only series that are short or fall faster.

    >>> chebyshev_in_powers(4)[3].tolist()
    [0.0, -3.0, 0.0, 4.0]
    """
    rows = np.eye(count)
    for k in range(2, count):
        rows[k] = 2 * np.roll(rows[k - 1], 1) - rows[k - 2]
    return chebyshev_derivative(count, scale, order).T @ rows


@lru_cache
def powers_in_chebyshev(count: int) -> Array:
    """The matrix whose row k has the Chebyshev coefficients of x^k, for the first `count` powers."""
    return np.linalg.inv(chebyshev_in_powers(count))


def relative_sizes(coefficients: Array) -> Array:
    """For each order (across), the largest share that it has in any case (down)."""
    sizes = np.abs(coefficients).reshape(-1, coefficients.shape[-1])
    return (sizes / (sizes.max(axis=1, keepdims=True) + 1e-300)).max(axis=0)


def in_powers(series: Array, sizes: Array, reach: float = 1.0) -> Array:
    """Rows of Chebyshev coefficients as powers of x, without the orders that rounding hides for |x| up to `reach`.

    Row k counts with `sizes[k]`.
    """
    largest = sizes @ np.abs(series) * np.cosh(np.arange(series.shape[1]) * np.arccosh(reach))
    count = max([len(series), *np.flatnonzero(largest > ROUNDING) + 1])
    return series[:, :count] @ chebyshev_in_powers(count)


def times_rows(matrices: Array, rows: Array) -> Array:
    """Each of the series in `matrices`, at the states of `rows`. Rows beyond the length of the series are not used."""
    height, count = matrices.shape[-2:]
    products = np.empty((*matrices.shape[:-1], rows.shape[1]), np.result_type(matrices, rows))
    step = max(ONE_THREAD // (height * count) // 8, 1) * 8
    for start in range(0, rows.shape[1], step):
        np.matmul(matrices, rows[:count, start : start + step], out=products[..., start : start + step])
    return products


@lru_cache
def chebyshev_derivative(count: int, scale: float, order: int = 1) -> Array:
    """The matrix that takes Chebyshev coefficients to those of a derivative with respect to x times `scale`."""
    row, column = np.indices((count, count))
    first = ((column > row) & ((column - row) % 2 == 1)) * column * np.where(row == 0, 1, 2) / scale
    return np.linalg.matrix_power(first, order)


def weighted_integrals(count: int, weight: list[float]) -> Array:
    """Row k has the Chebyshev coefficients of an integral of T_k(x) times the sum of weight[n] x^n."""
    length = count + len(weight)
    times_x = (np.eye(length, k=1) + np.eye(length, k=-1)) / 2
    times_x[0, 1] = 1
    term = np.eye(count, length)
    product = np.zeros((count, length))
    for factor in weight:
        term, product = term @ times_x, product + factor * term
    return np.polynomial.chebyshev.chebint(product, axis=1)


@lru_cache
def integrals_with_exponential(count: int, rate: float) -> Array:
    """Row k has the Chebyshev coefficients of an integral of T_k(x) exp(rate x).

    The closed form would lose all its digits to cancellation.

    The integral of exp(2x) over -1..1 is sinh(2):

    >>> ends = np.polynomial.chebyshev.chebval([-1, 1], integrals_with_exponential(3, 2.0)[0])
    >>> bool(abs(ends[1] - ends[0] - np.sinh(2)) < 1e-14)
    True
    """
    weight = [1.0]
    while weight[-1] > NEGLIGIBLE:
        weight.append(weight[-1] * rate / len(weight))
    return weighted_integrals(count, weight)


@lru_cache
def integrals_with_reciprocal(count: int, ratio: float) -> Array:
    """Row k has the Chebyshev coefficients of an integral of T_k(x) / (1 + ratio x), for a ratio between 0 and 1."""
    return weighted_integrals(count, [(-ratio) ** n for n in range(int(np.log(NEGLIGIBLE) / np.log(ratio)) + 2)])


def added(terms: list[Array]) -> Array:
    """The sum of a list of arrays, which must not be empty."""
    first, *rest = terms
    return sum(rest, first)
