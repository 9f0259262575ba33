"""One Gibbs function for a homologous series. At each carbon number N it is the `joint` equation of a liquid, with

    v[i, j] = sum of v_k[i, j] T_k(x)  +  (M_least/M) dv_N[i, j]        x = 2 M_least/M - 1

and likewise c. Each CH2 group adds nearly the same molar volume, so the specific volume is nearly linear in 1/M.
The endless chain has x = -1.
The sum is the trend of the series, and dv_N is the departure of one member from it.
The coefficients may have a leading axis of cases.
"""

from collections.abc import Callable

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.gibbs import from_gibbs_derivatives
from sonotherm.models.equations.joint import derivatives_of_joint, joint_density, with_tables, without_omitted


def lightness(c: Values, N: Array | int) -> Array:
    """M_least/M: 1 for the lightest member, and 0 for the endless chain."""
    return np.asarray(c["M_least"] / (c["M"][0] + c["M"][1] * N))


def shift_of_member(c: Values, N: int) -> Array:
    """The Chebyshev coefficients of B(T), in MPa, of the member with N carbon atoms."""
    return np.polynomial.chebyshev.chebval(2 * lightness(c, N) - 1, c["B_of_x"])


def at_member(c: Values, N: int) -> Values:
    """The constants and the coefficients of `joint` for the member with N carbon atoms."""
    share = float(lightness(c, N))
    in_x = np.polynomial.chebyshev.chebvander(2 * share - 1, c["highest_k"])[0]
    departure = N if N in c["measured"] else 0
    member = {name: c[name] for name in ("T_ref", "T_scale", "q_ref", "q_scale", "p_ref")}
    member["B"] = shift_of_member(c, N).tolist()
    member["zero_T"], member["zero_p"] = c["zeros"][str(N)]
    for stem in ("v", "c"):
        factors = {f"{stem}_{k}": factor for k, factor in enumerate(in_x.tolist())} | {f"d{stem}_{departure}": share}
        member[stem] = sum_of_tables([factor * c[name] for name, factor in factors.items() if name in c])
    return member


def sum_of_tables(tables: list[Array]) -> Array:
    """The sum of tables of different sizes. The higher orders that a smaller table lacks count as zero."""
    total = np.zeros_like(tables[0], shape=np.max([table.shape for table in tables], axis=0))
    for table in tables:
        total[tuple(map(slice, table.shape))] += table
    return total


def keeping_tables(c: Values) -> Values:
    """The values `c` with an empty store for each member's tables, so that these are calculated only once."""
    return {**c, "tables_of_members": {}}


def member_by_member(c: Values, T: Array, p: Array, z: Array, count: int, function: Callable[..., list]) -> Array:
    """The `count` results of a function of N, T and p. They are NaN at a carbon number that the set lacks."""
    cases = c["c_0"].shape[:-1]
    results = np.full((count, *cases, len(T)), np.nan, dtype=np.result_type(c["c_0"], T))
    for N in map(int, c["zeros"]):
        rows = np.flatnonzero(z == N)
        if len(rows):
            results[..., rows] = function(N, T[rows], p[rows])
    return results


def derivatives_of_series_joint(c: Values, T: Array, p: Array, z: Array) -> list[Array]:
    """g and its derivatives by T, p, TT, Tp and pp, in J/kg, K and Pa, at the carbon numbers z.

    The argument p is in MPa.
    """
    tables = c.get("tables_of_members", {})

    def of_liquid(N: int, T: Array, p: Array) -> list[Array]:
        if N not in tables:
            tables[N] = with_tables(at_member(c, N), shortened=False)
        return derivatives_of_joint(tables[N], T, p)

    return list(member_by_member(c, T, p, z, 6, of_liquid))


def series_joint(c: Values, T: Array, p: Array, z: Array) -> Columns:
    """The properties at T in K, p in MPa and the carbon numbers z, except those that are `omitted`."""
    return without_omitted(c, from_gibbs_derivatives(T, derivatives_of_series_joint(c, T, p, z)))


def series_joint_density(c: Values, T: Array, p: Array, z: Array) -> Array:
    """The density alone, in kg/m3, at T in K, p in MPa and the carbon numbers z."""
    return member_by_member(c, T, p, z, 1, lambda N, T, p: [joint_density(at_member(c, N), T, p, None)])[0]
