"""Solutions with known apparent molar properties, and simulated laboratories that measure them."""

from functools import cache
from typing import NamedTuple

import numpy as np
import pandas as pd

from sonotherm.config.schema import SubjectSettings
from sonotherm.methods.mixture_sets import fit_mixture
from sonotherm.methods.shared.results import Results
from sonotherm.reading.folder import read_folder
from support.mixtures import related, substances
from support.reference import CP, RHO, ROOT, W
from support.subjects import subject_of

CASES = ROOT / "tests/data/cases/solutions"
V_PHI, E_PHI = "apparent_volume_cm3_mol", "apparent_expansibility_cm3_molK"
K_PHI, CP_PHI = "apparent_compression_cm3_molGPa", "apparent_cp_J_molK"
M_WATER = 18.01528


class Solute(NamedTuple):
    """`volume` and `compression` are the apparent molar ones, as functions of T - 298.15 K and m."""

    name: str
    M: float
    volume: object
    compression: object


# The functions that the files in `CASES` were made from.
GLYCINE = Solute("glycine", 75.0666, lambda d, m: 43.2 + 0.07 * d + 0.86 * m, lambda d, m: -27 + 0.35 * d + 4.5 * m)
SULFATE = Solute(
    "sodium-sulfate",
    142.04214,
    lambda d, m: 11.6 + 0.2 * d + (9.7 + 0.08 * d) * m**0.5 + 2.5 * m,
    lambda d, m: -154 + 1.2 * d + 45 * m**0.5,
)


@cache
def case_results(name):
    subject, notices = subject_of(name, read_folder(CASES / name, {}).table, SubjectSettings())
    return Results(notices=notices) | fit_mixture(subject, substances(name), related())[0]


def water(output, T, p=0.101325):
    """A property of water from CoolProp, in SI units."""
    from CoolProp.CoolProp import PropsSI

    T, p = np.broadcast_arrays(np.asarray(T, float), p)
    return PropsSI(output, "T", T.ravel(), "P", 1e6 * p.ravel(), "Water").reshape(T.shape)


def in_water(solute, T, m):
    """The density and the sound speed of the solution, from the definitions of the apparent molar properties."""
    volume = 1 / water("D", T) + 1e-6 * m * solute.volume(T - 298.15, m)
    compression = (water("D", T) * water("A", T)) ** -2 + 1e-15 * m * solute.compression(T - 298.15, m)
    density = (1 + m * solute.M / 1000) / volume
    return density, np.sqrt(volume / compression / density)


def exact_table(solute, molalities, temperatures):
    T, m = (values.ravel() for values in np.meshgrid(temperatures, molalities))
    density, speed = in_water(solute, T, m)
    return pd.DataFrame({f"m_{solute.name} (mol/kg)": m, "T_K": T, "p_MPa": 0.101325, RHO: density, W: speed})


def laboratory(solute, rng):
    """One laboratory's table. Its plan and its errors are drawn at random, and it may not have measured water."""
    highest = rng.choice([0.1, 0.3, 1.0, 2.0])
    m = np.linspace(0, highest, rng.integers(6, 12)).round(4)[int(rng.random() < 0.3) :]
    temperatures = 288.15 + rng.choice([5, 10]) * np.arange(rng.integers(1, 6))
    scatter = rng.choice([0.002, 0.005, 0.02])
    # Water in the solute spoils all the samples alike. Each has its own errors of weighing.
    made = m * (1 + rng.normal(0, 5e-4) + rng.normal(0, rng.choice([1e-4, 5e-4]), len(m)))
    made += rng.normal(0, rng.choice([2e-5, 2e-4]), len(m)) * (m > 0)
    table = exact_table(solute, made, temperatures)
    table.iloc[:, 0] = np.repeat(m, len(temperatures))
    states_uncertainty = rng.random() < 0.5
    for column, unit in ((RHO, 1), (W, 10)):
        of_isotherms = rng.normal(0, 0.05) + rng.normal(0, 0.01, len(temperatures))
        table[column] += unit * (np.tile(of_isotherms, len(m)) + rng.normal(0, scatter, len(table)))
        if states_uncertainty:
            table[f"u_{column}"] = 0.05 * unit
    return table


def mole_fractions(fitted, **molalities):
    """The mole fractions of a solution in water, for the molalities of its solutes in the order of `solutes`."""
    amounts = {"water": 1000 / M_WATER} | dict(zip(fitted.solutes, molalities.values(), strict=True))
    total = sum(amounts.values())
    return {name: amount / total for name, amount in amounts.items()}


def with_U95(fitted, column, T, m, p=None, cosolute=()):
    """The values of a column and their U95, at the solute's molality m."""
    x = mole_fractions(fitted, **{str(n): value for n, value in enumerate([*cosolute, m])})
    table = fitted.properties(T, p, x=x, columns=[column], uncertainty=True)
    return table[column].to_numpy(), table[f"U95_{column}"].to_numpy()


def random_solute(kind, rng):
    """A made-up solute of the kind `non-electrolyte`, `1:1` or `2:1`. A salt follows Pitzer's equations."""
    name, M, strength = {
        "non-electrolyte": [("glycine", 75.0666, 0), ("sucrose", 342.29648, 0)][rng.integers(2)],
        "1:1": [("sodium-chloride", 58.44277, 1), ("potassium-iodide", 166.00277, 1)][rng.integers(2)],
        "2:1": [("calcium-chloride", 110.984, 3), ("sodium-sulfate", 142.04214, 3)][rng.integers(2)],
    }[kind]

    def apparent(limit, change, slope_in_water, growth, size):
        by_T, by_TT, of_ions, slope, slope_by_T, curvature = rng.normal(size=6)

        def function(d, m):
            root = np.sqrt(strength * m)
            debye_hueckel = slope_in_water * (1 + growth * d) * strength * np.log(1 + 1.2 * root) / 1.2
            # The second of Pitzer's terms fades as the ionic strength grows.
            fading = (1 - (1 + 2 * root) * np.exp(-2 * root)) / 2 * (1 + of_ions) / 2
            in_m = m * (slope * (1 + slope_by_T * d / 70) + curvature * m / 8) * (1 + strength) ** 0.5
            return (
                limit
                + change * (1 + by_T / 2) * d * (1 - (1 + by_TT / 2) * d / 70)
                + debye_hueckel
                + size * (fading + in_m)
            )

        return function

    volume = apparent(M * rng.uniform(0.15, 0.3) if strength else M * rng.uniform(0.55, 0.7), 0.1, 1.875, 0.009, 1.0)
    return Solute(name, M, volume, apparent(-25.0 - 35 * strength, 0.5, 4.0, 0.01, 5.0))


def under_pressure(T, p, m):
    """A made-up salt's solutions, from one Gibbs function: a table, and the three true apparent molar properties.

    Its molar mass is that of sodium chloride, and its root follows the limiting law in water to a few percent.
    """
    T, p, m = (values.ravel() for values in np.meshgrid(T, p, m))
    d, root = T - 298.15, np.sqrt(m)
    volume = 16.62 + 0.08 * d - 0.001 * d**2 + 0.045 * p - 5e-5 * p**2 - 3e-4 * d * p
    volume += (1.88 + 0.016 * d - 0.004 * p) * root
    by_T = 0.08 - 0.002 * d - 3e-4 * p + 0.016 * root
    by_p = 0.045 - 1e-4 * p - 3e-4 * d - 0.004 * root
    cp = -85 + d + 35 * root + 0.002 * T * p

    def isentropic(m):
        """The volume, cp and the isentropic compression of what one kilogram of water holds."""
        of_water = 1 / water("D", T, p)
        v_T = of_water * water("isobaric_expansion_coefficient", T, p) + 1e-6 * m * by_T
        v_p = -of_water * water("isothermal_compressibility", T, p) + 1e-12 * m * by_p
        heat = water("C", T, p) + m * cp
        return of_water + 1e-6 * m * volume, heat, -v_p - T * v_T**2 / heat

    (v, heat, k), mass = isentropic(m), 1 + m * 0.05844277
    table = {"m_sodium-chloride (mol/kg)": m, "T_K": T, "p_MPa": p}
    table |= {RHO: mass / v, W: v / np.sqrt(k * mass), CP: heat / mass}
    compression = 1e15 * (k - isentropic(0)[2]) / np.maximum(m, 1e-300)
    return pd.DataFrame(table), {V_PHI: volume, K_PHI: compression, CP_PHI: cp}


def with_noise(table, seed=0, offset=1.0):
    """The table as a good meter would give it, with `offset` times an offset of its stated uncertainty."""
    rng = np.random.default_rng(seed)
    table = table.copy()
    for column, u in ((RHO, 0.05), (W, 0.5), (CP, 10.0)):
        if column in table:
            table[column] += offset * u + rng.normal(0, u / 10, len(table))
            table[f"u_{column}"] = u
    return table
