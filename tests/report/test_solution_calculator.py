"""The calculator on a solution's page, in headless Chromium."""

import pandas as pd
import pytest
from support.solution_sets import BINARY, LIQUID_SOLUTE, SPARSE, TERNARY, add_solutions, apparent_volume, mole_fractions
from support.solutions import V_PHI

from sonotherm.output.export.code.tracing import OPERATIONS

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("browser")]
T = 298.15


@pytest.fixture
def solutions(built_once):
    return built_once("made-up-solutions", add_solutions)


def saved(page):
    with page.expect_download() as download:
        page.get_by_role("button", name="Save as CSV").click()
    return pd.read_csv(download.value.path())


def test_the_fields_take_molalities_at_first(visit, solutions):
    page = visit(solutions, BINARY)
    assert "apparent molar volume" in page.locator(".results").inner_text()
    assert not page.locator("#calculator-fraction0").is_visible()
    page.fill("#calculator-T", str(T))
    page.fill("#calculator-p", "0.101325")
    page.fill("#calculator-molality0", "0; 0.1:0.3:0.1; 0.8")
    found, m = saved(page), [0, 0.1, 0.2, 0.3, 0.8]
    assert found["m_glycine"].tolist() == m
    expected = solutions.load(BINARY).properties(T, m=m, uncertainty=True)
    for name in expected:
        assert found[name].tolist() == pytest.approx(expected[name].tolist(), rel=1e-3 if "U95" in name else 1e-9)
    for text, cause in (("0.81", "m(glycine) 0-0.8 mol/kg"), ("-1", "0 mol/kg or more"), ("1 mol/L", "not a unit")):
        page.fill("#calculator-molality0", text)
        assert cause in page.locator(".results .refusal").inner_text()

    page.select_option("#calculator-basis", "x")
    page.fill("#calculator-fraction0", str(mole_fractions(glycine=0.5)[0]))
    assert not page.locator("#calculator-molality0").is_visible()
    assert saved(page)["m_glycine"].item() == pytest.approx(0.5, rel=1e-4)


def test_a_liquid_solute_has_its_excess_properties_too(visit, solutions):
    page = visit(solutions, LIQUID_SOLUTE)
    assert set(page.evaluate("Object.keys(OPERATIONS)")) >= set(OPERATIONS)
    page.fill("#calculator-T", str(T))
    page.fill("#calculator-p", "0.101325")
    page.fill("#calculator-molality0", "0.2; 0.7")
    found, expected = saved(page), solutions.load(LIQUID_SOLUTE).properties(T, m=[0.2, 0.7])
    for name in (V_PHI, "excess_volume_cm3_mol"):
        assert found[name].tolist() == pytest.approx(expected[name].tolist(), rel=1e-7)


def test_pasted_tables(visit, solutions):
    page = visit(solutions, BINARY)
    for text in (
        "T / K\tm (mol/kg)\n298.15\t0.25",
        "T (K) m (mol/kg)\n298.15 0.25",
        "t / °C;m / (mol·kg⁻¹)\n25;0,25",
        "T_K,Molality / mmol kg-1\n298.15,250",
        "T_K,m_glycine (mol/kg),x_water,x_glycine\n298.15,0.25,0.9955,0.0045",
        "T / K\tm(glycine) / (mol/kg)\tM (g/mol)\n298.15\t0.25\t75",
        "298.15 0.101325 0.25",
    ):
        page.fill("#calculator-pasted", text)
        assert "T / K = 298.15" in (shown := page.locator(".results").inner_text()), text
        assert "m (glycine) / (mol/kg) = 0.25" in shown, text
    page.fill("#calculator-pasted", "T / K\tm (mol/L)\n298.15\t0.25")
    assert "“mol/L” is not a unit of m" in page.locator(".results .refusal").inner_text()


def test_a_withheld_limit_has_its_reason(visit, solutions):
    page = visit(solutions, SPARSE)
    for m, is_withheld in (("0.3", False), ("0", True)):
        page.fill("#calculator-molality0", m)
        assert ("No limit at infinite dilution" in page.locator(".results .note").inner_text()) == is_withheld
        assert saved(page)[V_PHI].isna().item() == is_withheld


def test_two_solutes_need_their_names(visit, solutions):
    page = visit(solutions, TERNARY)
    page.fill("#calculator-pasted", "T_K\tm_glycine\tm(glucose) / (mol/kg)\n298.15\t0.2\t0.5\n298.15\t0.3\t0")
    expected = [apparent_volume(T, 0.2, 0.5), apparent_volume(T, 0.3)]
    assert saved(page)[V_PHI].tolist() == pytest.approx(expected, abs=0.05)
    page.fill("#calculator-pasted", "T_K\tm (mol/kg)\n298.15\t0.2")
    assert "T, m_glucose, m_glycine" in page.locator(".results .refusal").inner_text()
