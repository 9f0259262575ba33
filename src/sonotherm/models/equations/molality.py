"""A quantity per kilogram of a solution, as a function of the molalities. z holds the mole fractions.

    Q = u_s Q_s + sum over the solutes of u_a A_a
    A_a = sum of Q_sa[k] h_k + sum of Q_sba[4i + j] y_a^i y_b T_j(2 y_b - 1)

u are the mass fractions, and s is the solvent. A_a is the apparent quantity of one kilogram of the solute a, in the
solvent and the solutes b that are listed before it. `solute_terms` gives the functions h.
"""

import numpy as np

from sonotherm.models.arrays import Array, Columns, Values
from sonotherm.models.equations.chebyshev import added, chebyshev_rows
from sonotherm.models.equations.composition import Summands
from sonotherm.models.equations.mixture_properties import molar_masses

# Pitzer's b, in (kg/mol)^(1/2).
ION_SIZE = 1.2
# The highest power of y in the terms of one solute. Two solutes have so many orders in the later and in the earlier.
HIGHEST_POWER, ORDERS_OF_PAIR = 5, (4, 4)
# The steps of a difference in molality: as a share of it, and in mol/kg where it is zero.
RELATIVE_STEP, LEAST_STEP = 1e-4, 1e-5
# A mole fraction, which keeps the molality of a pure solute finite.
LEAST_SOLVENT = 1e-9


def solutes_of(c: Values) -> list[int]:
    """The indices of the solutes among the components, in the order in which they are dissolved."""
    return [number - 1 for number in c["solutes"]]


def molalities(c: Values, z: Array) -> dict[int, Array]:
    """The amount of each solute in mol per kilogram of the solvent, keyed by its index among the components."""
    solvent = c["solvent"] - 1
    kilograms = np.maximum(z[:, solvent], LEAST_SOLVENT) * molar_masses(c)[solvent] / 1000
    return {a: z[:, a] / kilograms for a in solutes_of(c)}


def scaled_molality(c: Values, a: int, m: Array) -> Array:
    """y: the mass fraction that the solute a would have alone at m in mol/kg, over that at its `m_scales`."""
    mass, scale = molar_masses(c)[a] / 1000, c["m_scales"][a]
    return m / (1 + m * mass) * (1 / scale + mass)


def solute_terms(c: Values, a: int, m: dict[int, Array]) -> dict[str, Array]:
    """The functions h of the solute a, by name, in the order of its table's rows.

    A salt has the `root` of Debye and Hückel's law, which is that of the ionic strength if it is the only salt, and the
    `bend` by which Pitzer's form leaves that law. Two more terms begin at a break, such as that of micelles.
    """
    y = scaled_molality(c, a, m[a])
    terms = {"limit": 1 + 0 * y}
    if strength := c["ionic_strengths"][a]:
        before = solutes_of(c)[: solutes_of(c).index(a)]
        of_others = [c["ionic_strengths"][b] * m[b] for b in before if c["ionic_strengths"][b]]
        root = np.sqrt(added([strength * m[a], *of_others]))
        if of_others:
            # What this salt adds to I^(3/2), over what it adds to I.
            others = np.sqrt(added(of_others))
            root = root + others**2 / np.maximum(root + others, 1e-100)
        terms |= {"root": root, "bend": np.log(1 + ION_SIZE * root) / ION_SIZE - root}
    if "m_break" in c and a == solutes_of(c)[-1]:
        beyond = 1 - c["m_break"] / np.maximum(m[a], c["m_break"])
        terms |= {"step": beyond, "slope after step": beyond * y}
    return terms | {f"power {n}": y**n for n in range(1, HIGHEST_POWER + 1)}


def molality_terms(c: Values, members: list[int], count: int, m: dict[int, Array]) -> Array:
    """The first `count` terms (down) of a table whose `members` are the solvent, any earlier solute, and the solute."""
    a = members[-1]
    if len(members) == 2:
        return np.stack(list(solute_terms(c, a, m).values())[:count])
    y_a, y_b = (scaled_molality(c, solute, m[solute]) for solute in (a, members[1]))
    in_solvent = y_b * chebyshev_rows(2 * y_b - 1, ORDERS_OF_PAIR[1])
    return np.stack([y_a**i * row for i in range(ORDERS_OF_PAIR[0]) for row in in_solvent][:count])


def of_pure(tables: Summands) -> dict[int, Array]:
    """The quantity of the solvent, and of each solute that is known as a pure liquid, keyed by index."""
    return {members[0]: rows[..., 0, :] for members, rows in tables if len(members) == 1}


def apparent_quantities(c: Values, tables: Summands, m: dict[int, Array]) -> dict[int, Array]:
    """A of each solute, keyed by its index."""
    apparent = dict.fromkeys(solutes_of(c), 0 * of_pure(tables)[c["solvent"] - 1])
    for members, rows in tables:
        if len(members) > 1:
            terms = molality_terms(c, members, rows.shape[-2], m)
            apparent[members[-1]] = apparent[members[-1]] + np.einsum("...kn,kn->...n", rows, terms)
    return apparent


def dissolved(c: Values, tables: Summands, z: Array, is_additive: bool = True) -> tuple[Array, Array, Array]:
    """The quantity at the mole fractions z: of the solution, of the same without the last solute, and that solute's A.

    One that is not additive, such as W, has Q_s added to each A.
    """
    m = molalities(c, z)
    of_solvent = of_pure(tables)[c["solvent"] - 1]
    # All sums are for one kilogram of the pure solvent.
    total, mass = of_solvent, 1.0
    for a, apparent in apparent_quantities(c, tables, m).items():
        without_it = total / mass
        apparent = apparent if is_additive else apparent + of_solvent
        kilograms = m[a] * molar_masses(c)[a] / 1000
        total, mass = total + kilograms * apparent, mass + kilograms
    return total / mass, without_it, apparent


def partial_volumes(c: Values, volumes: Summands, z: Array) -> Columns:
    """The partial molar volume of each component in cm3/mol. That of the solvent is what the solutes leave."""
    m, masses, solvent = molalities(c, z), molar_masses(c), c["solvent"] - 1

    apparent = apparent_quantities(c, volumes, m)
    partial = {}
    for a in solutes_of(c):
        # Only A is differenced, not m A, so that a step which rounding does not spoil is still exact at m = 0.
        more, less = m[a] * (1 + RELATIVE_STEP) + LEAST_STEP, m[a] * (1 - RELATIVE_STEP)
        above, below = (apparent_quantities(c, volumes, m | {a: moved}) for moved in (more, less))
        change = added([m[b] * masses[b] * (above[b] - below[b]) for b in apparent])
        partial[a] = 1000 * (masses[a] * apparent[a] + change / (more - less))
    excess = added([m[a] * (1000 * masses[a] * apparent[a] - partial[a]) for a in apparent])
    rest = 1e6 * of_pure(volumes)[solvent] + excess
    partial[solvent] = rest * masses[solvent] / 1000
    return {f"partial_volume_{i + 1}_cm3_mol": volume for i, volume in partial.items()}
