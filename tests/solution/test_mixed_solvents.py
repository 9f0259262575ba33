"""A solute in a solvent that holds a second one."""

import numpy as np
import pandas as pd
import pytest
from support.mixtures import fit_with
from support.reference import RHO
from support.solutions import E_PHI, GLYCINE, V_PHI, exact_table, water, with_noise, with_U95

T = np.array([288.15, 298.15, 308.15])
NAME = "water+glucose+glycine"
M_GLUCOSE = 180.15588


def transfer(m_glucose):
    return 0.9 * m_glucose - 0.2 * m_glucose**2


def in_glucose(levels, molalities):
    temperatures, b, m = (values.ravel() for values in np.meshgrid(T, levels, molalities))
    apparent = GLYCINE.volume(temperatures - 298.15, m) + transfer(b)
    of_glucose = 111.9 + 0.11 * (temperatures - 298.15) + 0.55 * b
    volume = 1 / water("D", temperatures) + 1e-6 * (b * of_glucose + m * apparent)
    columns = {"m_glucose (mol/kg)": b, "m_glycine (mol/kg)": m, "T_K": temperatures, "p_MPa": 0.101325}
    return pd.DataFrame(columns | {RHO: (1 + (b * M_GLUCOSE + m * GLYCINE.M) / 1000) / volume}), apparent


def misses(isobar, levels):
    for b in levels:
        values, U95 = with_U95(isobar, V_PHI, T, 0, cosolute=[b])
        yield np.abs(values - GLYCINE.volume(T - 298.15, 0) - transfer(b)).max(), U95.min(), U95.max()


def test_the_limit_in_each_solvent_is_right_though_its_stock_was_weighed_wrongly():
    table, _ = in_glucose([0, 0.3, 0.6, 1.0], [0, 0.05, 0.1, 0.2, 0.3, 0.4])
    table[RHO] += table["m_glucose (mol/kg)"].map({0: 0, 0.3: 0.04, 0.6: -0.05, 1.0: 0.03})
    isobar = fit_with(with_noise(table), NAME).sets["isobar"]
    assert isobar.solutes == ["glucose", "glycine"]
    for miss, least_U95, largest_U95 in misses(isobar, [0, 0.3, 0.45, 1.0]):
        assert miss < least_U95 <= largest_U95 < 0.25


def test_the_binary_folder_gives_the_limit_in_the_pure_solvent():
    table, _ = in_glucose([0.5, 1.0], [0, 0.05, 0.1, 0.2, 0.3, 0.4])
    binary = with_noise(exact_table(GLYCINE, [0, 0.1, 0.2, 0.3, 0.4, 0.5], T), seed=1).assign(source="binary")
    alone, beside = (fit_with(with_noise(table), NAME, tables=tables) for tables in ({}, {"water+glycine": binary}))
    (miss, U95, _), (miss_alone, U95_alone, _) = (next(misses(one.sets["isobar"], [0])) for one in (beside, alone))
    assert miss < U95 < U95_alone / 2
    assert miss_alone < U95_alone


def test_the_config_chooses_the_solute():
    table, _ = in_glucose([0, 0.3, 0.6, 1.0], [0, 0.05, 0.1, 0.2, 0.3, 0.4])
    isobar = fit_with(with_noise(table), NAME, solution={"solute": "glucose"}).sets["isobar"]
    assert with_U95(isobar, V_PHI, 298.15, 0, cosolute=[0])[0] == pytest.approx(111.9, abs=0.1)


@pytest.mark.parametrize("has_densities_in_water", [False, True])
def test_apparent_volumes_give_no_density_of_a_mixed_solvent(has_densities_in_water):
    table, apparent = in_glucose([0, 0.5, 1.0], [0.05, 0.1, 0.2, 0.3, 0.4])
    table = table.drop(columns=RHO).assign(**{"Vphi (cm3/mol)": apparent.round(2)})
    # These belong to another solute, and must not be taken for glycine's.
    of_glucose = {"m_glucose (mol/kg)": [0.2, 0.5, 1.0], "Vphi (cm3/mol)": [112, 112.2, 112.4]}
    of_glucose |= {"T_K": 298.15, "p_MPa": 0.1}
    tables = {"water+glucose": pd.DataFrame(of_glucose)}
    if has_densities_in_water:
        tables["water+glycine"] = with_noise(exact_table(GLYCINE, [0, 0.1, 0.2, 0.4], T)).assign(source="binary")
    isobar = fit_with(table, NAME, tables=tables).sets["isobar"]
    assert isobar.columns == [V_PHI, E_PHI]
    assert with_U95(isobar, E_PHI, 298.15, 0, cosolute=[0.5])[0] == pytest.approx(0.07, abs=0.005)
    for miss, U95, _ in misses(isobar, [0, 0.5, 1.0]):
        assert miss < min(U95, 0.05)
