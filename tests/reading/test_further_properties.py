"""Saturation heat capacity, thermal expansivity and isothermal compressibility, from files and from ThermoML."""

import numpy as np
import pandas as pd
import pytest
from reading.reading_helpers import CP, RHO, imported, points, read, refusal
from reading.synthetic_thermoml import TEMPERATURE, WATER, data_set, report

from sonotherm.models.properties import PROPERTIES
from sonotherm.reading.canonical import canonical_table
from sonotherm.reading.frame import read_frame
from sonotherm.reading.notation.headers import parse_header

C_SAT, C_SAT_MOLAR, ALPHA, KAPPA = "c_sat_J_kgK", "c_sat_J_molK", "alpha_p_1_K", "kappa_T_1_MPa"
SHOWN = ("property", "value")


def table(header, value, p="10"):
    return f"T/K;p/MPa;{header}\n300;{p};{value}\n"


@pytest.mark.parametrize(
    "header, written",
    [
        ("alpha_p_1_K", "0.00125"),
        ("α/K-1", "1.25e-3"),
        ("10^3 α/K^-1", "1.25"),
        ("α·10^4/K⁻¹", "12.5"),
        ("αp/(10^-3 K^-1)", "1.25"),
        ("α/kK-1", "1.25"),
        ("thermal expansion coefficient (1/°C)", "0.00125"),
        ("isobaric expansivity αp, 1/K", "0.00125"),
    ],
)
def test_an_expansivity_is_read_in_its_usual_forms(header, written):
    assert points(table(header, written), SHOWN) == [(ALPHA, 0.00125)]


def test_an_expansivity_may_be_negative_or_zero():
    text = "# uncertainty: 1 %\nT/K,p/MPa,α/K-1\n274.15,0.1,-5.0e-5\n277.13,0.1,0\n293.15,0.1,3e-4\n"
    assert points(text, ("value", "u")) == [(-5e-5, 2e-6), (0, 2e-6), (3e-4, 3e-6)]


@pytest.mark.parametrize(
    "header, written",
    [
        ("kappa_T_1_MPa", "0.0009"),
        ("κT/GPa-1", "0.9"),
        ("κ_T (1/TPa)", "900"),
        ("βT/(10^-10 Pa^-1)", "9"),
        ("10^10 κT/Pa-1", "9"),
        ("κT (m2/N)", "9e-10"),
        ("isothermal compressibility (1/bar)", "9e-5"),
        ("Коэффициент изотермической сжимаемости, 1/МПа", "0.0009"),
    ],
)
def test_a_compressibility_is_read_in_its_usual_forms(header, written):
    assert points(table(header, written), SHOWN) == [(KAPPA, 0.0009)]


@pytest.mark.parametrize(
    "header",
    [
        "κS/GPa-1",
        "κ/GPa-1",
        "compressibility (1/GPa)",
        "αE/kK-1",
        "κT∞/GPa-1",
        "λ/(W m-1 K-1)",
    ],
)
def test_a_column_that_may_be_another_quantity_is_not_taken(header):
    assert "none of the columns" in refusal(table(header, "0.9"))


def test_a_compressibility_in_another_unit_is_refused_with_that_unit():
    assert "probably in 1/GPa" in refusal(table("κT/MPa-1", "0.9"))


@pytest.mark.parametrize(
    "header, written, expected",
    [
        ("saturation heat capacity (J/(kg K))", 2300, (C_SAT, 2300)),
        ("heat capacity along the saturation line (kJ/(kg K))", 2.3, (C_SAT, 2300)),
        ("heat capacity at saturation pressure, J/K/mol", 198, (C_SAT_MOLAR, 198)),
        ("Csat,m/(J/(mol K))", 198, (C_SAT_MOLAR, 198)),
        ("Cs/(J/(mol K))", 198, (C_SAT_MOLAR, 198)),
        ("cp,sat (J/(kg K))", 2300, (CP, 2300)),
        ("isobaric heat capacity at saturation (J/(kg K))", 2300, (CP, 2300)),
    ],
)
def test_the_saturation_heat_capacity_is_told_from_cp_at_saturation(header, written, expected):
    rows = read(f"T/K;{header}\n300;{written}\n").table
    assert (rows["property"][0], rows["value"][0]) == expected and np.isnan(rows["p_MPa"][0])


@pytest.mark.parametrize("title", ["Saturation heat capacity of hexane", "Heat capacities along the saturation line"])
def test_a_bare_heat_capacity_under_such_a_title_is_not_taken_for_cp(title):
    assert "head it `c_sat`" in refusal(f"{title}\nT/K;heat capacity (J/(kg K))\n300;2280\n")
    assert points(f"{title}\nT/K;p/MPa;cp (J/(kg K))\n300;0.1;2280\n", SHOWN) == [(CP, 2280)]


@pytest.mark.parametrize("header, value", [("csat/(J/(kg K))", 2000), ("α/kK-1", 1.2), ("κT/GPa-1", 0.9)])
def test_values_that_step_with_an_unread_column_are_refused(header, value):
    def text(step):
        rows = [f"{300 + 3 * i},0.1,{'AB'[i % 2]},{value * (1 + 0.005 * i + step * (i % 2)):.5g}" for i in range(12)]
        return "\n".join([f"T/K,p/MPa,grade,{header}", *rows])

    assert len(read(text(0)).table) == 12
    assert "changes with" in refusal(text(0.2))


@pytest.mark.parametrize("statement", ["5 J/(kg K)", "u(csat) = 5 J/(kg K)", "0.25 %"])
def test_one_uncertainty_for_all_saturation_heat_capacities(statement):
    assert points(f"# uncertainty: {statement}\nT/K,csat/(J/(kg K))\n300,2000\n", ("u",)) == [(5,)]


@pytest.mark.parametrize("header, quantity", [("T_1/K", "T_K"), ("p 1/MPa", "p_MPa"), ("1000/T (K-1)", None)])
def test_a_reciprocal_unit_is_not_seen_in_other_headers(header, quantity):
    assert parse_header(header).quantity == quantity


def test_values_beside_the_densities_that_they_follow_from_are_no_measurements():
    reading = read("T/K,p/MPa,ρ/(kg/m3),α/K-1,κT/MPa-1\n300,10,700,12.5,9\n300,20,706,11.9,8\n300,30,,11.5,7\n")
    assert set(reading.table["property"]) == {RHO}
    assert sum("put it in a file of its own" in notice for notice in reading.notices) == 2


def test_the_same_in_a_long_table():
    text = "T/K,p/MPa,property,value\n300,10,density (kg/m3),700\n300,10,α (1/K),0.00125\n300,20,α (1/K),0.00119\n"
    assert points(text, SHOWN) == [(RHO, 700), (ALPHA, 0.00119)]


def test_a_piezometer_may_share_a_table_with_its_ambient_densities():
    text = "T/K,p/MPa,ρ/(kg/m3),κT/GPa-1\n300,0.1,680,1.5\n300,10,,1.3\n300,20,,1.15\n"
    assert points(text, SHOWN) == [(RHO, 680), (KAPPA, 0.0013), (KAPPA, 0.00115)]


@pytest.mark.parametrize("column", [name for name, entry in PROPERTIES.items() if entry.from_gibbs])
def test_every_property_of_the_table_survives_the_canonical_form(column):
    low, high = PROPERTIES[column].plausible.usual
    given = pd.DataFrame({"T_K": [300.0, 310.0], "p_MPa": 0.1, column: [1.0 * low, high], f"u_{column}": low / 100})
    pd.testing.assert_frame_equal(canonical_table(read_frame(given).table), given)


def test_thermoml_gives_each_in_our_unit(tmp_path):
    saturated = {"variables": (TEMPERATURE,), "phases": ("Liquid", "Gas")}
    path = tmp_path / "article.xml"
    data_sets = [
        data_set([1], "Molar heat capacity at saturation pressure, J/K/mol", [(400, 76.5)], **saturated),
        data_set([1], "Isobaric coefficient of expansion, 1/K", [(274.15, 101, -5e-5)]),
        data_set([1], "Isothermal compressibility, 1/kPa", [(298.15, 10000, 4.4e-7)]),
    ]
    path.write_bytes(report([WATER], *data_sets))
    imported(tmp_path / "raw", path)
    found = [row for file in (tmp_path / "raw/water").glob("*.csv") for row in points(file.read_bytes(), SHOWN)]
    assert sorted(found) == [(ALPHA, -5e-5), (C_SAT_MOLAR, 76.5), (KAPPA, 4.4e-4)]


def test_thermoml_leaves_out_an_expansivity_beside_its_densities(tmp_path):
    path = tmp_path / "article.xml"
    densities = data_set([1], "Mass density, kg/m3", [(298.15, 101, 997.05)])
    derived = data_set([1], "Isobaric coefficient of expansion, 1/K", [(298.15, 101, 2.57e-4)])
    path.write_bytes(report([WATER], densities, derived))
    imported(tmp_path / "raw", path)
    assert [file.name.rpartition("_")[2] for file in (tmp_path / "raw/water").glob("*.csv")] == ["density.csv"]
