"""One Gibbs function in T and ln(p + B), which follows a liquid far more closely than a polynomial in p.

    v = sum of v[i, j] T_i(t) T_j(q)        q = (ln(p + B(T)) - q_ref)/q_scale
    g = G(T) + the integral of v from p_ref to p

The terms j = 0 and 1 alone are the Tait equation. G follows from cp at p_ref, which is the sum of c[k] T_k(t).
The coefficients may have a leading axis of cases.
"""

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.chebyshev import (
    chebyshev_derivative,
    chebyshev_rows,
    integrals_with_exponential,
    integrals_with_reciprocal,
    times_rows,
)
from sonotherm.models.equations.gibbs import from_gibbs_derivatives
from sonotherm.models.equations.polynomials import scaled_T

# How many times the terms in T and those in ln(p + B) are differentiated, the name of the latter, and a factor.
Part = tuple[int, int, str, Array | float]


def with_derivatives(x: Array, count: int, scale: float) -> list[Array]:
    """Chebyshev polynomials (down) at x (across), and their first two derivatives with respect to x times `scale`."""
    rows = chebyshev_rows(x, count)
    return [rows, *(times_rows(chebyshev_derivative(count, scale, order).T, rows) for order in (1, 2))]


def log_rows(c: Values, log_x: Array, count: int) -> Array:
    return chebyshev_rows((log_x - c["q_ref"]) / c["q_scale"], count)


def joint_parts(c: Values, in_T: Array, p: Array, count_p: int) -> tuple[Columns, list[list[Part]]]:
    """The terms in q, and the parts that add up to g - G and to its derivatives.

    The terms are `here` at p, their `rise` from p_ref, and the `work`, their integral from p_ref.
    The derivatives are by T, p, TT, Tp and pp, in J/kg, K and Pa.
    """
    shifts = [chebyshev_derivative(len(c["B"]), c["T_scale"], order) @ c["B"] for order in range(3)]
    B, B_T, B_TT = times_rows(np.array(shifts), in_T)
    x, x_ref = p + B, c["p_ref"] + B
    # As dp = x d(ln x), the integral over p is one over q with an exponential weight.
    integrals = 1e6 * c["q_scale"] * np.exp(c["q_ref"]) * integrals_with_exponential(count_p, c["q_scale"])
    here, rise = (log_rows(c, np.log(end), integrals.shape[1]) for end in (x, x_ref))
    np.subtract(here, rise, out=rise)
    bend = 1e6 * B_T**2
    return {"work": times_rows(integrals, rise), "here": here[:count_p], "rise": rise[:count_p]}, [
        [(0, 0, "work", 1)],
        [(0, 0, "rise", 1e6 * B_T), (1, 0, "work", 1)],
        [(0, 0, "here", 1)],
        [
            (0, 1, "here", bend / x - bend / x_ref),
            (0, 1, "rise", bend / x_ref),
            (0, 0, "rise", 1e6 * B_TT),
            (1, 0, "rise", 2e6 * B_T),
            (2, 0, "work", 1),
        ],
        [(0, 1, "here", B_T / x), (1, 0, "here", 1)],
        [(0, 1, "here", 1e-6 / x)],
    ]


def joint_terms(
    c: Values, T: Array, p: Array, count_T: int, count_p: int
) -> tuple[list[Array], list[dict[int, Array]]]:
    """The terms in T with two derivatives, and what multiplies each of the three in g - G and in its derivatives."""
    t = scaled_T(c, T)
    in_q, sums = joint_parts(c, chebyshev_rows(t, len(c["B"])), p, count_p)
    factors: list[dict[int, Array]] = [{} for _ in sums]
    for found, parts in zip(factors, sums, strict=True):
        for i, j, name, factor in parts:
            rows = times_rows(chebyshev_derivative(count_p, c["q_scale"]).T, in_q[name]) if j else in_q[name]
            found[i] = found.get(i, 0) + factor * rows
    return with_derivatives(t, count_T, c["T_scale"]), factors


def joint(c: Values, T: Array, p: Array, z: None) -> Columns:
    return from_gibbs_derivatives(T, derivatives_of_joint(c, T, p))


def derivatives_of_joint(c: Values, T: Array, p: Array) -> list[Array]:
    """h and s are zero at (zero_T, zero_p), which is evaluated as one more state."""
    T, p = np.append(T, c["zero_T"]), np.append(p, c["zero_p"])
    (count_T, count_p), count_c, ratio = c["v"].shape[-2:], c["c"].shape[-1], c["T_scale"] / c["T_ref"]
    over_T = ratio * integrals_with_reciprocal(count_c, ratio)
    in_T = chebyshev_rows(scaled_T(c, T), max(count_T, len(c["B"]), over_T.shape[1]))
    in_q, sums = joint_parts(c, in_T, p, count_p)
    tables = {
        (i, j): chebyshev_derivative(count_p, c["q_scale"], j)
        @ c["v"].swapaxes(-1, -2)
        @ chebyshev_derivative(count_T, c["T_scale"], i).T
        for i, j in dict.fromkeys(part[:2] for parts in sums for part in parts)
    }
    summed = {orders: times_rows(table, in_T) for orders, table in tables.items()}
    products = {
        (i, j, name): np.einsum("...jn,jn->...n", summed[i, j], in_q[name])
        for i, j, name in dict.fromkeys(part[:3] for parts in sums for part in parts)
    }
    terms = ([products[part[:3]] * part[3] for part in parts] for parts in sums)
    g, g_T, v, g_TT, v_T, v_p = (sum(rest, first) for first, *rest in terms)
    plain = c["T_scale"] * integrals_with_exponential(count_c, 0.0)
    cp, enthalpy, entropy = (
        times_rows(series[..., None, :], in_T)[..., 0, :] for series in (c["c"], c["c"] @ plain, c["c"] @ over_T)
    )
    enthalpy, entropy = enthalpy - enthalpy[..., -1:], entropy - entropy[..., -1:]
    g = g - g[..., -1:] - g_T[..., -1:] * (T - T[-1]) + enthalpy - T * entropy
    g_T = g_T - g_T[..., -1:] - entropy
    return [values[..., :-1] for values in (g, g_T, v, g_TT - cp / T, v_T, v_p)]


def joint_density(c: Values, T: Array, p: Array, z: None) -> Array:
    count_T, count_p = c["v"].shape
    in_T = chebyshev_rows(scaled_T(c, T), max(count_T, len(c["B"])))
    in_p = log_rows(c, np.log(p + times_rows(np.array([c["B"]]), in_T)[0]), count_p)
    return 1 / np.einsum("in,in->n", times_rows(c["v"], in_p), in_T[:count_T])
