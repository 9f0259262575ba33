"""One Gibbs function in T and ln(p + B), which follows a liquid far more closely than a polynomial in p.

    v = sum of v[i, j] T_i(t) T_j(q)        q = (ln(p + B(T)) - q_ref)/q_scale
    g = G(T) + the integral of v from p_ref to p

The terms j = 0 and 1 alone are the Tait equation. G follows from cp at p_ref, which is the sum of c[k] T_k(t).
The coefficients may have a leading axis of cases.
"""

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.chebyshev import (
    chebyshev_in_powers,
    in_powers,
    integrals_with_exponential,
    integrals_with_reciprocal,
    power_rows,
    powers_in_chebyshev,
    relative_sizes,
    times_rows,
)
from sonotherm.models.equations.gibbs import from_gibbs_derivatives
from sonotherm.models.equations.polynomials import scaled_T

# How many times the terms in T and those in ln(p + B) are differentiated, the name of the latter, and any factor.
Part = tuple[int, int, str, Array | None]


def scaled_log(c: Values, x: Array) -> Array:
    """The variable q = (ln x - q_ref)/q_scale, where x is p + B in MPa."""
    return (np.log(x) - c["q_ref"]) / c["q_scale"]


def tables_in_q(c: Values, sizes: Array) -> Columns:
    """B with its two derivatives, and the integrals of the powers of q. `sizes` says how much each order matters."""
    shifts = [c["B"] @ chebyshev_in_powers(len(c["B"]), c["T_scale"], order) for order in range(3)]
    # Where a corner of the range is cut off, p_ref lies beyond it.
    B = np.polynomial.chebyshev.chebval(np.linspace(-1, 1, 9), c["B"])
    reach = np.abs(scaled_log(c, c["p_ref"] + B)).max(initial=1)
    # As dp = x d(ln x), the integral over p is one over q with an exponential weight.
    series = in_powers(integrals_with_exponential(len(sizes), c["q_scale"]), sizes, reach)
    work = 1e6 * c["q_scale"] * np.exp(c["q_ref"]) * powers_in_chebyshev(len(sizes)) @ series
    return {"shifts": np.array(shifts) * [[1], [1e6], [1e6]], "work": work}


def with_tables(c: Values, *, shortened: bool = True) -> Values:
    """Adds what depends on no state: every series in powers of t and q, with its derivatives in T.

    If `shortened`, the sizes of the coefficients decide where each series may end.
    """
    if "tables" in c:
        return c
    count_T = c["v"].shape[-2]
    count_c = c["c"].shape[-1]
    ratio = c["T_scale"] / c["T_ref"]
    table = chebyshev_in_powers(c["v"].shape[-1]).T @ c["v"].swapaxes(-1, -2)
    tables = [table @ chebyshev_in_powers(count_T, c["T_scale"], i)[:, : max(count_T - i, 1)] for i in range(3)]
    enthalpy = c["T_scale"] * integrals_with_exponential(count_c, 0.0)
    entropy = ratio * integrals_with_reciprocal(count_c, ratio)
    sizes = relative_sizes(c["c"]) if shortened else np.ones(count_c)
    sizes_in_q = relative_sizes(np.abs(c["v"]).max(axis=-2)) if shortened else np.ones(c["v"].shape[-1])
    isobar = [np.atleast_2d(c["c"]) @ in_powers(series, sizes) for series in (np.eye(count_c), enthalpy, entropy)]
    return {**c, **tables_in_q(c, sizes_in_q), "tables": tables, "isobar": isobar}


def joint_parts(c: Values, in_T: Array, p: Array) -> tuple[Columns, list[list[Part]]]:
    """The terms in q, and the parts that add up to g - G and to its derivatives. `in_T` are the powers of t.

    The terms are the powers of q `here` at p, their `rise` from p_ref, and the `work`, their integral from p_ref.
    The derivatives are by T, p, TT, Tp and pp, in J/kg, K and Pa.
    """
    B, B_T, B_TT = times_rows(c["shifts"], in_T)
    count_p, count = c["work"].shape
    x = p + B
    x_ref = c["p_ref"] + B
    here, rise = (power_rows(scaled_log(c, end), count) for end in (x, x_ref))
    np.subtract(here, rise, out=rise)
    per_x = 1e-6 / x
    lever = B_T * per_x
    bend_ref = 1e-6 * B_T**2 / x_ref
    return {"work": times_rows(c["work"], rise), "here": here[:count_p], "rise": rise[:count_p]}, [
        [(0, 0, "work", None)],
        [(0, 0, "rise", B_T), (1, 0, "work", None)],
        [(0, 0, "here", None)],
        [
            (0, 1, "here", B_T * lever - bend_ref),
            (0, 1, "rise", bend_ref),
            (0, 0, "rise", B_TT),
            (1, 0, "rise", 2 * B_T),
            (2, 0, "work", None),
        ],
        [(0, 1, "here", lever), (1, 0, "here", None)],
        [(0, 1, "here", per_x)],
    ]


def joint_terms(
    c: Values, T: Array, p: Array, count_T: int, count_p: int
) -> tuple[list[Array], list[dict[int, Array]]]:
    """The terms in T with two derivatives, and what multiplies each of the three in g - G and in its derivatives."""
    in_T = power_rows(scaled_T(c, T), max(count_T, len(c["B"])))
    in_q, sums = joint_parts({**c, **tables_in_q(c, np.ones(count_p))}, in_T, p)
    factors: list[dict[int, Array]] = [{} for _ in sums]
    for by_order, parts in zip(factors, sums, strict=True):
        for i, j, name, factor in parts:
            rows = times_rows(chebyshev_in_powers(count_p, c["q_scale"], j), in_q[name])
            by_order[i] = by_order.get(i, 0) + (rows if factor is None else factor * rows)
    return [times_rows(chebyshev_in_powers(count_T, c["T_scale"], i), in_T) for i in range(3)], factors


def joint(c: Values, T: Array, p: Array, z: None) -> Columns:
    """The properties that follow from the Gibbs function at T in K and p in MPa, except those that are `omitted`."""
    return without_omitted(c, from_gibbs_derivatives(T, derivatives_of_joint(c, T, p)))


def without_omitted(c: Values, columns: Columns) -> Columns:
    """The columns without those that the set lists as `omitted`, which its data do not determine."""
    return {name: values for name, values in columns.items() if name not in c.get("omitted", ())}


def derivatives_of_joint(c: Values, T: Array, p: Array, z: None = None) -> list[Array]:
    """g and its derivatives by T, p, TT, Tp and pp, in J/kg, K and Pa. The argument p is in MPa.

    h and s are zero at (zero_T, zero_p), which is evaluated as one more state.
    """
    c, T, p = with_tables(c), np.concatenate([T, [c["zero_T"]]]), np.concatenate([p, [c["zero_p"]]])
    count_p = len(c["work"])
    in_T = power_rows(scaled_T(c, T), max(series.shape[-1] for series in (c["shifts"], *c["tables"], *c["isobar"])))
    in_q, sums = joint_parts(c, in_T, p)
    summed = {(i, 0): times_rows(table, in_T) for i, table in enumerate(c["tables"])}
    summed[0, 1] = summed[0, 0][..., 1:, :] * (np.arange(1, count_p) / c["q_scale"])[:, None]
    products = {
        (i, j, name): np.einsum("...jn,jn->...n", summed[i, j], in_q[name][: count_p - j])
        for i, j, name in dict.fromkeys(part[:3] for parts in sums for part in parts)
    }
    terms = ([products[part[:3]] if part[3] is None else products[part[:3]] * part[3] for part in s] for s in sums)
    g, g_T, v, g_TT, v_T, v_p = (sum(rest, first) for first, *rest in terms)
    cp, enthalpy, entropy = (times_rows(series, in_T).reshape(g.shape) for series in c["isobar"])
    g = g + enthalpy - T * entropy
    g_T = g_T - entropy
    g = g - g_T[..., -1:] * (T - T[-1]) - g[..., -1:]
    return [values[..., :-1] for values in (g, g_T - g_T[..., -1:], v, g_TT - cp / T, v_T, v_p)]


def joint_density(c: Values, T: Array, p: Array, z: None) -> Array:
    """The density alone, in kg/m3, at T in K and p in MPa."""
    count_T, count_p = c["v"].shape[-2:]
    in_T = power_rows(scaled_T(c, T), max(count_T, len(c["B"])))
    B = times_rows(np.array([c["B"]]) @ chebyshev_in_powers(len(c["B"])), in_T)[0]
    table = chebyshev_in_powers(count_T).T @ c["v"] @ chebyshev_in_powers(count_p)
    return 1 / np.einsum("...in,in->...n", times_rows(table, power_rows(scaled_log(c, p + B), count_p)), in_T[:count_T])
