"""A quantity per kilogram as a smooth function of the composition of a mixture. z holds the mole fractions.

    Q = sum of u_a Q_a  +  sum over pairs of u_a u_b sum of Q_ab[k] T_k(u_a - u_b)  +  terms of three

u are the mass fractions, so that the first sum is the ideal mixture and the rest is the excess. Where the pure
components are not known, u are the shares of blends that enclose the measured compositions. Where a molar mass
is not known, `sizes` may stand in for the masses.
"""

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.chebyshev import chebyshev_rows
from sonotherm.models.equations.mixing import local_variables, monomials, terms_named
from sonotherm.models.equations.mixture_properties import molar_masses

# Some members, and what each of their terms in composition (down) is multiplied by at each state (across).
Summands = list[tuple[list[int], Array]]
# Of the central difference of a term in composition. Its error is below 1e-10 of the volume.
STEP_OF_SHARE = 1e-5


def wanted_columns(c: Values) -> list[str]:
    """The names of the columns to calculate: the one under `only`, or else all the set's `columns`."""
    return [c["only"]] if "only" in c else list(c["columns"])


def shares(c: Values, stem: str, z: Array) -> Array:
    """The shares u, with a row for each component or blend. They are NaN far outside the measured compositions."""
    masses = z * np.array(c.get(f"sizes_{stem}", molar_masses(c)))
    by_mass = masses.T / masses.sum(axis=1)
    if f"blends_{stem}" not in c:
        return by_mass
    return np.array(c[f"blends_{stem}"]) @ by_mass + 0 * local_variables(c, stem, z)[:, 0]


def composition_terms(members: list[int], count: int, u: Array) -> Array:
    """The first `count` terms (down) of one, two or three members."""
    shares = u[members]
    if len(members) == 1:
        return shares
    if len(members) == 2:
        return shares[0] * shares[1] * chebyshev_rows(shares[0] - shares[1], max(count, 2))[:count]
    return shares[0] * shares[1] * shares[2] * monomials((shares[:-1] - shares[1:]).T, count)


def summands(c: Values, stem: str, in_state: Array) -> Summands:
    """Each table with this stem, summed over its terms in T and p, which are the rows of `in_state`."""
    parts = []
    for members, table in terms_named(c, f"{stem}_"):
        # One product for all cases is much quicker than one for each.
        rows = table.reshape(-1, table.shape[-1]) @ in_state[: table.shape[-1]]
        parts.append((members, rows.reshape(*table.shape[:-1], -1)))
    return parts


def term_count(c: Values, stem: str) -> int:
    """The largest number of terms in T and p that any table with this stem has."""
    return max(table.shape[-1] for _, table in terms_named(c, f"{stem}_"))


def terms_of(parts: Summands, u: Array) -> list[Array]:
    """The terms in composition of each part. They also serve the same tables' derivatives in T and p."""
    return [composition_terms(members, rows.shape[-2], u) for members, rows in parts]


def ideal_and_excess(parts: Summands, u: Array, terms: list[Array] | None = None) -> tuple[Array, Array]:
    """The ideal part and the excess part of the quantity at the shares u. `terms` may be given to save time."""
    ideal = excess = 0 * parts[0][1][..., 0, :]
    for (members, rows), in_composition in zip(parts, terms or terms_of(parts, u), strict=True):
        value = np.einsum("...kn,kn->...n", rows, in_composition)
        if len(members) == 1:
            ideal = ideal + value
        else:
            excess = excess + value
    return ideal, excess


def of_pure_components(parts: Summands) -> list[Array]:
    """The quantity of each pure component or blend, at each state."""
    return [rows[..., 0, :] for members, rows in parts if len(members) == 1]


def partial_molar_volumes(c: Values, volumes: Summands, u: Array) -> Columns:
    """The partial molar volumes in cm3/mol: the tangent to the specific volume at each pure component, times its M."""
    slopes = []
    for unit in np.eye(len(u)):
        more, less = (u + step * unit[:, None] for step in (STEP_OF_SHARE, -STEP_OF_SHARE))
        slope = 0 * volumes[0][1][..., 0, :]
        for members, rows in volumes:
            if unit[members].any():
                count = rows.shape[-2]
                change = composition_terms(members, count, more) - composition_terms(members, count, less)
                slope = slope + np.einsum("...kn,kn->...n", rows, change / (2 * STEP_OF_SHARE))
        slopes.append(slope)
    ideal, excess = ideal_and_excess(volumes, u)
    intercept = ideal + excess - sum(slope * share for slope, share in zip(slopes, u, strict=True))
    pure = np.transpose(c["blends_v"]) if "blends_v" in c else np.eye(len(u))
    partial = {}
    for number, (mass, of_pure) in enumerate(zip(molar_masses(c), pure, strict=True), 1):
        tangent = intercept + sum(slope * share for slope, share in zip(slopes, of_pure, strict=True))
        partial[f"partial_volume_{number}_cm3_mol"] = 1000 * mass * tangent
    return partial
