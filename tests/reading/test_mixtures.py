"""Composition as people write it, and excess volumes."""

import numpy as np
import pytest
from reading.reading_helpers import RHO, points, read, refusal

from sonotherm.config.schema import SubjectSettings
from sonotherm.errors import InputError
from sonotherm.names import components_of
from sonotherm.reading.preparation.composition import with_fractions
from sonotherm.reading.table import composition_columns
from sonotherm.substance import Substance

EXCESS = "excess_volume_cm3_mol"
MIXTURE = {"subject": "ethanol+water"}
# Of equal masses of ethanol, 46.069 g/mol, and water, 18.015 g/mol; and of one mole in a kilogram of water.
HALF_BY_MASS, ONE_MOLAL = 18.015 / (18.015 + 46.069), 1 / (1 + 1000 / 18.015)


def prepared(text, subject, **masses):
    reading = read(text, subject)
    substances = [Substance(n, SubjectSettings(molar_mass_g_mol=masses.get(n))) for n in components_of(subject)]
    rows, notices = with_fractions(subject, reading.table, substances)
    return rows, " ".join(reading.notices + notices)


def series(header, shares, densities):
    """Densities made for the test, rounded like those of the real mixtures."""
    return f"{header};T_K;p_MPa;{RHO}\n" + "\n".join(
        f"{x};298.15;0.1;{d}" for x, d in zip(shares, densities, strict=True)
    )


@pytest.mark.parametrize(
    ("header", "cell", "x"),
    [
        *((header, 0.25, 0.25) for header in ("x1", "x_1", "x₁", "x", "Mole fraction x1", "x_Ethanol", "x(EtOH)")),
        *((header, 0.75, 0.25) for header in ("x2", "Mole fraction of water", "x_7732-18-5", "Molenbruch Wasser")),
        *((header, 25, 0.25) for header in ("100 x1", "x1/%", "mol % ethanol")),
        *((header, 0.5, HALF_BY_MASS) for header in ("w1", "w", "w_ethanol", "w(water)", "ethanol mass fraction")),
        *((header, 50, HALF_BY_MASS) for header in ("wt %", "Ethanol (wt%)", "100w2", "Gew.-% Ethanol", "质量分数/%")),
        *((header, 1, ONE_MOLAL) for header in ("m/(mol·kg−1)", "molality", "m_ethanol", "m1 (mol/kg)")),
        ("b/(mmol/kg)", 1000, ONE_MOLAL),
    ],
)
def test_in_a_column(header, cell, x):
    rows, _ = prepared(f"{header};T_K;p_MPa;u (m/s)\n{cell};298.15;0.1;1500", "ethanol+water")
    np.testing.assert_allclose(rows[["x_ethanol", "x_water"]], [[x, 1 - x]], rtol=1e-4)
    assert sorted(composition_columns(rows)) == ["x_ethanol", "x_water"]


@pytest.mark.parametrize(
    ("heading", "x"),
    [("x1 = 0.25", 0.25), ("w1 = 0.5", HALF_BY_MASS), ("50 wt % ethanol", HALF_BY_MASS), ("m = 1 mol/kg", ONE_MOLAL)],
)
def test_in_a_heading(heading, x):
    rows, _ = prepared(f"T_K;p_MPa;u (m/s)\n{heading}\n298.15;0.1;1500", "ethanol+water")
    assert rows["x_ethanol"].tolist() == pytest.approx([x], rel=1e-4)


def test_assumptions_are_said():
    _, notices = prepared(series("w1", [0.5], [910]), "ethanol+water")
    assert "`w1` is taken as the mass fraction of ethanol, by the order in the folder's name" in notices
    assert "46.06" in notices


def test_a_title_gives_the_order():
    for title in ("Water (1) + ethanol (2)", "{x1 water + (1 - x1) ethanol}"):
        rows, _ = prepared(f"{title}\n{series('x1', [0.25], [825])}", "ethanol+water")
        assert rows["x_water"].tolist() == [0.25]


def test_the_solvent_need_not_be_last():
    rows, _ = prepared(series("m (mol/kg)", [1], [1036]), "water+sodium-chloride")
    assert rows["x_sodium-chloride"].tolist() == pytest.approx([ONE_MOLAL], rel=1e-4)


def test_mole_fractions_count_before_other_forms():
    rows, notices = prepared(f"w1,x1,φ1,T_K,p_MPa,{RHO}\n0.5,0.28,0.56,298.15,0.1,910", "ethanol+water")
    assert rows["x_ethanol"].tolist() == [0.28]
    assert "not read: `w1`" in notices


def test_a_ternary():
    text = f"w1,w2,T_K,p_MPa,{RHO}\n0.1,0.2,300,0.1,900"
    rows, _ = prepared(text, "a+b+c", a=10, b=20, c=35)
    assert rows[["x_a", "x_b", "x_c"]].values.tolist() == [[0.25, 0.25, 0.5]]


def test_rows_that_lack_a_molar_mass_are_set_aside():
    text = f"{series('w1', [0.5], [950])}\n{series('x1', [0.2], [940])}"
    rows, notices = prepared(text, "oil+water")
    assert rows["x_oil"].tolist() == [0.2]
    assert "line 2: set aside" in notices
    assert "molar mass of oil" in notices


@pytest.mark.parametrize("header", ["vol %", "φ1", "x3", "w_methanol", "Solvent: Mole fraction of water"])
def test_what_cannot_be_converted_is_refused(header):
    assert "x_ethanol" in refusal(series(header, [0.2], [950]), **MIXTURE)


@pytest.mark.parametrize("header", ["Anteil", "ABV (%)", "c (g/L)"])
def test_an_unknown_composition_is_not_taken_for_a_missing_pressure(header):
    message = refusal(f"T/K,{header},{RHO}\n298.15,0.1,980\n298.15,0.5,900", **MIXTURE)
    assert "x_ethanol" in message and header in message and "pressure" not in message


@pytest.mark.parametrize(
    "header", ["Cp,φ (J/mol/K)", "Cp_phi (J/mol/K)", "(ρ-ρ0)/(kg/m3)", "ρ0 (kg/m3)", "density of water (kg/m3)"]
)
def test_a_quantity_of_the_solute_or_solvent_is_no_measurement(header):
    assert header in refusal(f"m (mol/kg);T/K;{header}\n0.1;298.15;997", subject="glycine+water")
    beside = f"m (mol/kg);T/K;{header};ρ (kg/m3)\n0.1;298.15;997;1000"
    assert points(beside, ("value",), subject="glycine+water") == [(1000,)]


@pytest.mark.parametrize(
    ("first", "second", "header", "shares", "densities"),
    [
        ("ethanol", "water", "x1", [0, 0.25, 0.5, 0.75, 1], [997, 919, 856, 815, 785]),
        ("ethanol", "water", "wt %", [5, 10, 20], [988, 980, 966]),
        ("n-hexane", "n-octane", "x1", [0.1, 0.5, 0.9], [695, 679, 660]),
        ("n-hexane", "n-octane", "x1", [0.2, 0.5, 0.8], [691, 679, 665]),
        ("n-heptane", "n-octane", "x1", [0.4, 0.6], [692, 688]),
        ("sodium-chloride", "water", "w1", [0.02, 0.04, 0.06], [1011, 1025, 1040]),
        ("resin", "water", "x1", [0, 0.5, 1], [997, 1150, 1200]),
    ],
)
def test_the_other_order_is_refused(first, second, header, shares, densities):
    text = series(header, shares, densities)
    assert len(prepared(text, f"{first}+{second}")[0]) == len(shares)
    with pytest.raises(InputError, match=f"line 2: .* show that it is that of {first}"):
        prepared(text, f"{second}+{first}")


@pytest.mark.parametrize(
    ("subject", "shares", "densities"),
    [
        ("acetic-acid+water", [0.3, 0.5, 0.7, 1], [1058, 1064, 1060, 1044]),  # a maximum reverses the trend
        ("ethanol+methanol", [0, 0.5, 1], [787, 786, 785]),
        ("methanol+ethanol", [0, 0.5, 1], [787, 786, 785]),
        ("n-octane+n-heptane", [0.49, 0.51], [690, 689]),
    ],
)
def test_weak_evidence_refuses_nothing(subject, shares, densities):
    assert len(prepared(series("x1", shares, densities), subject)[0]) == len(shares)


@pytest.mark.parametrize(
    "header",
    [
        EXCESS,
        "V^E/(cm3·mol-1)",
        "VmE, cm³/mol",
        "10^6 V^E/(m3/mol)",
        "Excess molar volume (mL/mol)",
        "超额摩尔体积/(cm3/mol)",
    ],
)
def test_an_excess_volume_is_data(header):
    text = f"T = 298.15 K\nx1;{header};u(VE)\n0;0;0.01\n0.4;-1.08;0.01"
    expected = [(EXCESS, 0, 0, 0.01), (EXCESS, 0.4, -1.08, 0.01)]
    assert points(text, ("property", "x_ethanol", "value", "u"), **MIXTURE) == expected


def test_excess_volumes_by_isotherm():
    text = "Excess molar volume, cm3/mol\nx1;T = 298.15 K;T = 308.15 K\n0.4;-1.08;-1.04"
    assert points(text, ("T_K", "value"), **MIXTURE) == [(298.15, -1.08), (308.15, -1.04)]


@pytest.mark.parametrize(
    "table",
    [f"x1,{RHO},{EXCESS}\n0.4,877,-1.08", f"x1,{RHO}\n0.4,877\nx1,{EXCESS}\n0.4,-1.08"],
    ids=["beside", "below"],
)
def test_an_excess_volume_derived_from_densities_is_not_read(table):
    reading = read(f"T = 298.15 K\n{table}".replace("\nx1,ex", "\nT = 298.15 K\nx1,ex"), **MIXTURE)
    assert reading.table["property"].tolist() == [RHO]
    assert any("second measurement" in notice for notice in reading.notices)


def test_excess_volumes_that_make_no_sense_are_refused():
    assert "only a mixture" in refusal(f"T_K,{EXCESS}\n300,-1", subject="ethanol")
    assert "close to zero" in refusal(f"x1,T_K,{EXCESS}\n0.4,300,-1.08e-6", **MIXTURE)
