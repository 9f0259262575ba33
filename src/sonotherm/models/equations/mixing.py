"""How a property depends on composition; z holds the mole fractions. Components are numbered from 1."""

from functools import lru_cache

import numpy as np

from sonotherm.models.arrays import Array, Values
from sonotherm.models.equations.polynomials import horner, scaled_T


def terms_named(c: Values, prefix: str) -> list[tuple[list[int], Array]]:
    """Coefficients such as `VE_1_2`, each with the indices of its components."""
    return [([int(n) - 1 for n in key.split("_")[1:]], c[key]) for key in c if key.startswith(prefix)]


@lru_cache
def exponents(variables: int, count: int) -> list[tuple[int, ...]]:
    """The first terms of a polynomial, by rising degree.

    >>> exponents(2, 6)
    [(0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)]
    """
    powers: list[tuple[int, ...]] = [(0,) * variables]
    for known in powers:
        if len(powers) >= count:
            break
        higher = [tuple(e + (i == k) for k, e in enumerate(known)) for i in range(variables)]
        powers += [power for power in higher if power not in powers]
    return powers[:count]


def monomials(s: Array, count: int) -> Array:
    """A row for each term of a polynomial in the columns of s."""
    rows: dict[tuple[int, ...], Array] = {}
    for powers in exponents(s.shape[1], count):
        i = next((i for i, power in enumerate(powers) if power), None)
        rows[powers] = np.ones(len(s)) if i is None else rows[(*powers[:i], powers[i] - 1, *powers[i + 1 :])] * s[:, i]
    return np.array(list(rows.values()))


def mixing_terms(c: Values, stem: str, members: list[int], count: int, z: Array) -> Array:
    """x_i x_j (y_i - y_j)^k for a pair; for three, x_i x_j x_l times a polynomial in y_i - y_j and y_j - y_l.

    y is x, or where `sizes` are given, the fractions x_i size_i / sum(x size), which stretch one end.
    """
    x = y = z.T[members]
    if f"sizes_{stem}" in c:
        sizes = np.array(c[f"sizes_{stem}"])
        y = x * sizes[members, None] / (z @ sizes)
    return x.prod(axis=0) * monomials((y[:-1] - y[1:]).T, count)


def table_sum(c: Values, table: Array, terms: Array, T: Array) -> tuple[Array, Array]:
    """Sum of table[k][n] terms[k] t^n, and its slope in T."""
    t = scaled_T(c, T)
    in_T = table.T @ terms
    slope = horner(in_T[1:] * np.arange(1, len(in_T))[:, None], t) if len(in_T) > 1 else 0 * t
    return horner(in_T, t), slope / c["T_scale"]


def mixing_sum(c: Values, stem: str, T: Array, z: Array) -> tuple[Array, Array]:
    """The Redlich-Kister sum of all the tables with this stem, and its slope in T."""
    total = slope = 0 * T
    for members, table in terms_named(c, f"{stem}_"):
        value, own_slope = table_sum(c, table, mixing_terms(c, stem, members, len(table), z), T)
        total, slope = total + value, slope + own_slope
    return total, slope


def local_variables(c: Values, stem: str, z: Array) -> Array:
    """The composition along each of the `axes`, scaled so that the measurements lie between -1 and 1.

    Only the first `dimensions` were varied. Farther out than the width of the measurements, nothing is known.
    """
    s = (z - c[f"centre_{stem}"]) @ np.transpose(c[f"axes_{stem}"])
    return np.where((np.abs(s) <= 3.001).all(axis=1, keepdims=True), s, np.nan)
