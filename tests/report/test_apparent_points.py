"""The apparent molar properties of single points, against the textbook and against known truth."""

import numpy as np
import pandas as pd
import pytest
from support.mixtures import related, substances
from support.reference import CP, RHO, W
from support.solution_sets import GLYCINE as MOLALITIES
from support.solution_sets import TERNARY, measurements
from support.solutions import CP_PHI, GLYCINE, K_PHI, SULFATE, V_PHI, exact_table, laboratory, water
from support.subjects import subject_of

from sonotherm.config.schema import SubjectSettings
from sonotherm.methods.mixture_sets import fit_mixture
from sonotherm.output.report.deviations import deviation_table
from sonotherm.output.report.findings import Findings
from sonotherm.output.report.solution.section import apparent_properties
from sonotherm.reading.folder import read_folder

M = "m_glycine (mol/kg)"
T = [288.15, 298.15, 308.15]


def findings_of(parent, name, table):
    folder = parent / name
    folder.mkdir(exist_ok=True)
    table.to_csv(folder / "meter.csv", index=False)
    subject, _ = subject_of(name, read_folder(folder, {}).table, SubjectSettings())
    results, rows = fit_mixture(subject, substances(name), related())
    deviations = deviation_table(rows, results.sets.values(), results.points)
    return Findings(name, results.sets, deviations, [], {}, {}, {}, {})


def points_of(findings, name):
    points = findings.solution.points
    return points[points["apparent"] == name]


def with_errors(table):
    """Offsets that would move the volume at 0.05 mol/kg by 1.6 cm3/mol, and some scatter."""
    random = np.random.default_rng(0)
    table[RHO] += 0.08 + random.normal(0, 0.003, len(table))
    table[W] += 0.5 + random.normal(0, 0.03, len(table))
    return table


def test_the_textbook_formulas_in_a_mixed_solvent(tmp_path):
    table = measurements(MOLALITIES[:6], [0, 0.25, 0.5])
    findings = findings_of(tmp_path, TERNARY, table)
    both = table.query("m_glycine > 0").merge(
        table.query("m_glycine == 0"), on=["T_K", "m_glucose"], suffixes=("", "0")
    )
    both = both.sort_values(["T_K", "m_glucose", "m_glycine"])
    # In the units of the articles: g/cm3, and mol per gram of the mixed solvent.
    rho, rho0 = both[RHO] / 1000, both[RHO + "0"] / 1000
    m = both["m_glycine"] / (1000 + 180.156 * both["m_glucose"])
    kappa, kappa0 = (1e9 / (both[RHO + end] * both[W + end] ** 2) for end in ("", "0"))
    expected = {
        V_PHI: 75.0666 / rho - (rho - rho0) / (m * rho * rho0),
        K_PHI: 75.0666 * kappa / rho + (kappa * rho0 - kappa0 * rho) / (m * rho * rho0),
    }
    for name, values in expected.items():
        points = points_of(findings, name).sort_values(["isotherm", "solvent", "level"])
        assert points["value"].tolist() == pytest.approx(values.tolist(), abs=1e-3)
    assert "same source's measurement of the solvent" in apparent_properties(findings)[-1].note


def test_the_offset_cancels_without_the_solvent(tmp_path):
    findings = findings_of(tmp_path, "water+glycine", with_errors(exact_table(GLYCINE, MOLALITIES[1:], T)))
    points = points_of(findings, V_PHI)
    truth = GLYCINE.volume(points["T_K"] - 298.15, points["m_glycine"])
    assert len(points) == 21
    assert np.abs(points["value"] - truth).max() < 0.3
    U95 = points.groupby("level")["U95"].mean()
    assert U95.iloc[0] / U95.iloc[1] == pytest.approx(2, rel=0.1)
    assert "shifted by the source's mean deviation" in apparent_properties(findings)[-1].note


def test_gaps_in_the_data_are_named(tmp_path):
    table = with_errors(exact_table(GLYCINE, MOLALITIES, T))
    table = table[(table[M] > 0) | (table["T_K"] != T[0])].copy()
    table.loc[table[M] == 0.3, RHO] = np.nan
    findings = findings_of(tmp_path, "water+glycine", table)
    listed = apparent_properties(findings)[-1]
    assert {row[0] for row in listed.rows if row[-1] == "fitted solvent"} == {T[0]}
    assert "combined with the fitted density" in listed.note
    points = points_of(findings, K_PHI).query("abs(m_glycine - 0.3) < 1e-6")
    assert points["value"].tolist() == pytest.approx(GLYCINE.compression(np.array(T) - 298.15, 0.3), abs=0.2)


def test_heat_capacities(tmp_path):
    table = exact_table(GLYCINE, MOLALITIES, T)
    scatter = np.random.default_rng(0).normal(0, 0.05, len(table))
    table[CP] = (water("C", table["T_K"]) + table[M] * (39 + 12 * table[M])) / (1 + 0.0750666 * table[M]) + scatter
    points = points_of(findings_of(tmp_path, "water+glycine", with_errors(table)), CP_PHI)
    assert len(points) == 21
    assert (np.abs(points["value"] - 39 - 12 * points["m_glycine"]) * points["m_glycine"] < 0.25).all()


def test_stated_volumes_are_shown_as_they_are(tmp_path):
    table = exact_table(GLYCINE, MOLALITIES[1:], T).drop(columns=[RHO, W])
    scatter = np.random.default_rng(0).normal(0, 0.003, len(table)) / table[M]
    table[V_PHI] = (GLYCINE.volume(table["T_K"] - 298.15, table[M]) + scatter).round(3)
    points = points_of(findings_of(tmp_path, "water+glycine", table), V_PHI)
    assert sorted(points["value"]) == pytest.approx(sorted(table[V_PHI]))
    assert points["U95"].max() == pytest.approx(1.96 * 0.003 / 0.05, rel=0.5)


@pytest.mark.slow
@pytest.mark.parametrize("solute", [GLYCINE, SULFATE], ids=lambda solute: solute.name)
def test_U95_holds_the_truth_of_simulated_laboratories(tmp_path, solute):
    random = np.random.default_rng(0)
    held = []
    for _ in range(60):
        findings = findings_of(tmp_path, f"water+{solute.name}", laboratory(solute, random))
        for name, function in ((V_PHI, solute.volume), (K_PHI, solute.compression)):
            points = points_of(findings, name)
            truth = function(points["T_K"] - 298.15, points[f"m_{solute.name}"])
            held.append([name, np.mean(abs(points["value"] - truth) <= points["U95"])])
    shares = pd.DataFrame(held, columns=["name", "share"])
    assert shares.groupby("name")["share"].mean().between(0.9, 0.99).all()
