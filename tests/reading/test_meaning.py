"""Files that could come to mean something else: those of tests/data/cases/meaning, and others of their kinds."""

import io
import shutil

import numpy as np
import pandas as pd
import pytest
from reading.reading_helpers import CP, RHO, W, points, read, refusal
from reading.test_mixtures import prepared
from support.reference import ROOT, grid

from sonotherm.errors import InputError

CASES = ROOT / "tests/data/cases/meaning"
# What the refusal must name.
REFUSED = {
    "hydrate-percent": "hydrate",
    "material-column": "`material`",
    "unread-composition": "`m`",
    "second-composition-blamed-on-pressure": "`co2_loading`",
    "vaporpressure-column": "Add a column `p_MPa`",
}


@pytest.mark.parametrize(
    "path", sorted(p for p in CASES.glob("*/*") if ".expected" not in p.name), ids=lambda p: p.stem
)
def test_the_cases_in_inspect_and_in_a_run(path, lab):
    (folder := lab.path / "data/raw" / path.parent.name).mkdir()
    copied = shutil.copy(path, folder)
    is_read = path.stem not in REFUSED
    inspected, run = lab.call("inspect", copied, "--format", "csv", ok=is_read), lab.run(ok=is_read)
    if not is_read:
        assert REFUSED[path.stem] in inspected.stderr
        assert REFUSED[path.stem] in run.stderr
        return
    table = pd.read_csv(io.StringIO(inspected.stdout))
    if path.stem == "uncertainty-in-header":
        assert table[f"u_{RHO}"].tolist() == [4, 4]
        return
    expected = pd.read_csv(path.with_name(f"{path.stem}.expected.csv"))
    np.testing.assert_allclose(table.pop("T_K"), expected.pop("T_K"), atol=0.002, rtol=0)
    pd.testing.assert_frame_equal(table, expected, check_dtype=False, check_like=True, rtol=1e-9)


@pytest.mark.parametrize(
    ("header", "cells", "u"),
    [
        ("uncertainty,uncertainty_type", "0.8,standard", 0.8),
        ("uncertainty,Uncertainty type", "0.8,Expanded", 0.4),
        ("uncertainty,uncertainty_kind", "0.8,95 % CI", 0.4),
        ("uncertainty,unc_type", "0.9,3 sigma", 0.3),
        ("uncertainty,note", "0.8,expanded k=2", 0.4),
        ("U(rho),k", "0.9,3", 0.3),
        ("uncertainty,coverage_factor", "0.8,2", 0.4),
        ("uncertainty,confidence level", "0.8,0.95", 0.4),
        ("uncertainty,uncertainty_unit", "0.1,%", 0.8),
        ("uncertainty,uncertainty_unit", "0.0005,g/cm3", 0.5),
        ("uncertainty,uncertainty_type", "0.001,relative standard", 0.8),
        ("uncertainty,uncertainty_unit,uncertainty_type", "0.1,%,expanded (k=2)", 0.4),
    ],
)
def test_a_column_says_how_the_uncertainty_is_meant(header, cells, u):
    assert points(f"T_K,p_MPa,{RHO},{header}\n300,1,800,{cells}", ("value", "u")) == [(800, u)]


@pytest.mark.parametrize(
    ("header", "usual", "odd"), [("Cell material", "steel", "glass"), ("Bath", "oil", "ice"), ("Heater", "coil", "gas")]
)
def test_a_word_for_a_phase_drops_no_row_where_it_may_be_the_apparatus(header, usual, odd):
    text = f"T_K,p_MPa,{RHO},{header}\n290,1,810,{usual}\n300,1,800,{odd}\n310,1,790,{usual}"
    assert f"line 3: `{header}` says `{odd}` beside `{usual}`" in refusal(text)
    assert len(points(text, columns={header: "ignore"})) == 3
    assert points(text.replace(header, "phase"), ("T_K",)) == [(290,), (310,)]


@pytest.mark.parametrize("usual", ["", "-", "ok", "clear liquid"])
def test_a_remark_that_the_sample_froze_drops_its_row(usual):
    text = f"T_K,p_MPa,{RHO},Remark\n280,1,900,frozen\n300,1,800,{usual}\n310,1,790,{usual}"
    assert points(text, ("T_K",)) == [(300,), (310,)]


def test_each_row_has_its_own_units():
    text = (
        "T,T_unit,pressure,pressure_unit,pressure_type,density,unit\n"
        "25,°C,10,bar,gauge,0.8,g/cm3\n310,K,2,MPa,absolute,790,kg/m3"
    )
    assert points(text) == [(298.15, 1.101325, 800), (310, 2, 790)]


@pytest.mark.parametrize(
    ("header", "cell"),
    [("uncertainty_type", "rectangular half-width"), ("density_unit", "g/cm3"), ("density_multiplier", "1000")],
)
def test_a_qualifier_that_is_not_understood_is_refused(header, cell):
    text = f"T_K,p_MPa,{RHO},uncertainty,{header}\n300,1,800,0.5,{cell}"
    assert f"line 2: `{header}`" in refusal(text)
    assert points(text, columns={header: "ignore"}) == [(300, 1, 800)]


@pytest.mark.parametrize(
    ("header", "u"),
    [("ρ ± 0.5 (kg/m3)", 0.5), ("ρ (±0.5 kg/m3)", 0.5), ("ρ/(kg/m3) [± 0.1 %]", 0.8), ("ρ (kg/m3) (±1, k=2)", 0.5)],
)
def test_an_uncertainty_in_a_header(header, u):
    assert points(f"T (K) ±0.02;p/MPa;{header}\n300;1;800", ("value", "u", "u_T_K")) == [(800, u, 0.02)]


def toluene():
    return grid("Toluene", [283.15, 293.15, 303.15, 313.15, 323.15, 333.15], [0.1, 20, 40])[["T_K", "p_MPa", RHO, W]]


@pytest.mark.parametrize("levels", [[0, 5, 10], ["neat", "doped", "aged"], [0.02, 4.9, 10.3]])
@pytest.mark.parametrize("step", [0.0005, 0.02])
def test_values_that_depend_on_an_unread_column_are_refused(levels, step):
    parts = [toluene().assign(grade=level) for level in levels]
    for number, part in enumerate(parts):
        part["T_K"] += 0.3 * number
        part[RHO] *= 1 + step * number - 0.3 * 0.00108 * number
    text = pd.concat(parts).drop(columns=W).round(3).to_csv(index=False)
    assert "changes with `grade`" in refusal(text)
    assert len(points(text, columns={"grade": "ignore"})) == 54


def test_a_column_that_differs_in_every_row_is_tested_too():
    table = pd.concat([toluene()] * 2)
    table["loading"] = np.random.default_rng(0).uniform(0, 1, len(table))
    table[RHO] *= 1 + 0.08 * table["loading"]
    assert "changes with `loading`" in refusal(
        table.assign(T_K=table["T_K"] + table["loading"] / 10).to_csv(index=False)
    )


def test_columns_that_follow_from_the_values_or_number_the_rows_refuse_nothing():
    table = pd.concat([toluene().assign(run=1), toluene().assign(run=2)], ignore_index=True)
    deviation = np.random.default_rng(0).normal(0, 0.03, len(table)) + 0.05 * table["run"]
    table[RHO] *= 1 + deviation / 100
    table = table.assign(
        dev=deviation, period=np.sqrt(table[RHO] + 3000), kappa=1e12 / table[RHO] / table[W] ** 2, point=table.index
    )
    table = table.assign(isotherm=table["T_K"].rank(method="dense"), operator=["Ada", "Ben"] * 18)
    assert len(points(table.round(4).to_csv(index=False))) == 72


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("SS (m/s)", 1300),
        ("Wärme2x (J/kg/K)", 1700),
        ("heat capasity", 1.7),
        ("c (m/seconde)", 1300),
        ("Sond speed", 1300),
    ],
)
def test_a_column_like_a_property_is_not_dropped(header, cell):
    text = f"T_K,p_MPa,{RHO},{header}\n300,1,860,{cell}"
    assert f"`{header}` has the" in refusal(text)
    assert points(text, columns={header: "ignore"}) == [(300, 1, 860)]


def test_a_fixed_composition_in_a_pure_liquids_folder():
    assert "not a mixture's" in refusal(f"T_K,NaCl (mol/kg),{RHO}\n298.15,1,1036", subject="water")
    assert points(f"T_K,mass fraction,{RHO}\n298.15,0.998,862", subject="toluene") == [(298.15, 0.101325, 862)]


def solution(title, header, shares=(5, 10), densities=(1017.7, 1038.1)):
    return f"{title}\nT_K;{header};{RHO}\n" + "\n".join(
        f"293.15;{x};{d}" for x, d in zip(shares, densities, strict=True)
    )


@pytest.mark.parametrize(
    ("title", "header"),
    [
        ("", "Conc. (wt %)"),
        ("", "solute, mass %"),
        ("w is the mass fraction of sucrose", "100 w"),
        ("", "Gehalt (Gew.-%)"),
    ],
)
@pytest.mark.parametrize("subject", ["water+sucrose", "sucrose+water"])
def test_a_concentration_is_that_of_the_solute(title, header, subject):
    rows, _ = prepared(solution(title, header), subject)
    assert rows["x_sucrose"].tolist() == pytest.approx([0.0027624, 0.0058138], rel=1e-4)


def test_with_no_evident_solvent_a_concentration_is_refused():
    assert "does not say whether" in refusal(solution("", "Concentration (wt %)"), subject="hexane+toluene")


def test_a_nearly_pure_solid_is_refused_even_with_no_reference():
    with pytest.raises(InputError, match="nearly pure urea"):
        prepared(f"T_K,p_MPa,x1,{W}\n298.15,0.1,0.02,1130", "methanol+urea")


@pytest.mark.parametrize(
    ("title", "header"),
    [
        ("Solutions of CaCl2·2H2O", "calcium chloride (wt %)"),
        ("Weighed as the hexahydrate", "m (mol/kg)"),
        ("Amounts are per kg of solution", "m (mol/kg)"),
        ("g of salt per 100 g of water", "w2 (%)"),
        ("x is the mass fraction", "100 x2"),
        ("w is the volume fraction", "100 w"),
    ],
)
def test_a_title_that_gives_a_share_another_meaning(title, header):
    assert f"line 1: `{title}` suggests" in refusal(solution(title, header), subject="water+calcium-chloride")


@pytest.mark.parametrize(
    "title", ["Made from the dihydrate; w is of the anhydrous salt", "A brine for gas hydrate work"]
)
def test_a_title_that_changes_nothing(title):
    assert len(read(solution(title, "100 w2"), "water+calcium-chloride").table) == 2


# t90 - t68 is -0.026 K at 100 °C, and t68 - t48 is 0 there and -0.010 K at 50 °C (Preston-Thomas, Metrologia 27, 3).
@pytest.mark.parametrize(
    ("title", "header", "T_K"),
    [
        ("", "t68/°C", 373.124),
        ("", "t (°C, IPTS-48)", 373.124),
        ("Temperatures are on IPTS-68", "t/°C", 373.124),
        ("Temperatures were not converted from IPTS-68", "t/°C", 373.124),
        ("Temperatures were converted from IPTS-68 to ITS-90", "t/°C", 373.15),
        ("The thermometer was calibrated on IPTS-68", "t90/°C", 373.15),
    ],
)
def test_scales(title, header, T_K):
    assert points(f"{title}\n{header};p/MPa;{RHO}\n100;1;790")[0][0] == pytest.approx(T_K, abs=0.001)


def test_two_scales_in_the_text_are_refused():
    text = f"Both IPTS-68 and ITS-90 were used\nt/°C,p/MPa,{RHO}\n100,1,790"
    assert "temperature_scale" in refusal(text)
    assert points(text, temperature_scale="IPTS-68")[0][0] == pytest.approx(373.124, abs=0.001)


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("p (bar rel)", 10),
        ("p/bar rel.", 10),
        ("sea_pressure_dbar", 100),
        ("Relative pressure (MPa)", 1),
        ("p_rel/bar", 10),
    ],
)
def test_gauge_pressures(header, cell):
    assert points(f"T_K;{header};{W}\n300;{cell};1500") == [(300, 1.101325, 1500)]


@pytest.mark.parametrize(
    ("header", "cell", "value"),
    [("ρ/gcm-3", 0.8, 800), ("c/kms-1", 1.3, 1300), ("cp/kJkg-1K-1", 1.7, 1700), ("Sp. heat (J/gK)", 1.7, 1700)],
)
def test_units_and_names_written_close(header, cell, value):
    assert points(f"T_K;p_MPa;{header}\n300;1;{cell}") == [(300, 1, value)]


@pytest.mark.parametrize("unit", ["mol/kgw", "mol/kg H2O", "molkg-1", "mol/kg-water", "mol per kg of solvent"])
def test_molalities(unit):
    rows, _ = prepared(solution("", f"NaCl ({unit})", [1], [1038]), "water+sodium-chloride")
    assert rows["x_sodium-chloride"].tolist() == pytest.approx([0.017696], rel=1e-4)


@pytest.mark.parametrize("remark", ["Viscosity of the standard: 1.002 mPa·s", "Heated at 0.5 K/min", "η = 0.59 mPa s"])
def test_a_unit_that_only_begins_like_a_state(remark):
    assert points(f"{remark}\nT_K,{CP}\n300,1700") == [(300, 0.101325, 1700)]


def test_a_short_row_is_read_only_if_its_value_continues_its_column():
    head = "Density, kg/m3\np/MPa\t20 °C\t40 °C\t60 °C\n10\t874.2\t856.4\t838.5\n20\t881.1\t864.1\t847.0\n"
    assert points(head + "30\t887.4\t871.1")[-1] == (313.15, 30, 871.1)
    assert "this row has 3 cells" in refusal(head + "30\t871.1\t854.8")
    assert points(head + "30\t\t871.1\t854.8\n \n40\t893.3")[-1] == (293.15, 40, 893.3)


@pytest.mark.parametrize(
    ("header", "rows", "u"),
    [
        ("u(rho),k,U(rho)", ["0.4,2,0.8"], [0.4]),
        ("standard uncertainty (kg/m3),coverage factor", ["0.4,2"], [0.4]),
        ("uncertainty,k", ["0.4,1", "0.4,2", "0.4,3"], [0.4] * 3),
        ("uncertainty,is_expanded", ["0.4,TRUE", "0.4,FALSE"], [0.2, 0.4]),
        ("uncertainty,uncertainty_type,confidence", ["0.4,not stated,high"], [0.4]),
    ],
)
def test_a_factor_applies_only_to_the_uncertainty_that_it_expands(header, rows, u):
    text = f"T_K,p_MPa,{RHO},{header}\n" + "\n".join(f"{300 + i},1,800,{row}" for i, row in enumerate(rows))
    assert read(text).table["u"].tolist() == u


@pytest.mark.parametrize(("header", "cell"), [(" (±0.6)", ""), (",±", ",0.6"), ("", " ± 0.6")])
@pytest.mark.parametrize(
    ("remark", "u"),
    [
        ("The ± values are expanded uncertainties.", 0.3),
        ("# ± is given with k = 3", 0.2),
        ("# ± is not expanded", 0.6),
        ("# the bath held ±0.01 K (k = 2)", 0.6),
    ],
)
def test_the_text_says_what_plus_minus_means(header, cell, remark, u):
    table = read(f"{remark}\nT_K,p_MPa,rho/(kg/m3){header}\n300,1,860{cell}\n310,1,851{cell}\n").table
    assert table["u"].tolist() == pytest.approx([u, u])


@pytest.mark.parametrize(("header", "cell"), [("Method", "relative"), ("Sensor", "gauge")])
def test_a_word_in_another_column_makes_no_gauge_pressure(header, cell):
    assert points(f"T_K,p (bar),{RHO},{header}\n300,3,860,{cell}") == [(300, 0.3, 860)]


def test_decibars_must_say_whether_they_are_sea_pressure():
    assert "gauge" in refusal(f"T_K,sea_water_pressure (dbar),{W}\n300,20,1500")


def test_a_passing_mention_converts_no_temperature():
    table = f"T_K,p_MPa,{RHO}\n373.15,1,790"
    for title in ("Run T68, cell B", "Temperatures are ITS-90, not IPTS-68"):
        assert points(f"{title}\n{table}") == [(373.15, 1, 790)]
    assert "temperature_scale" in refusal(f"# note: calibrated with the densities of Kell (1975), on IPTS-68\n{table}")


def test_one_bare_percentage_after_the_solvent_is_refused():
    text = f"T_K,wt %,{RHO}\n293.15,20,1081.0\n303.15,20,1077.7"
    assert "does not say whether" in refusal(text, subject="water+sucrose")
    assert points(text, ("w_sucrose",), subject="sucrose+water") == [(0.2,)] * 2


def test_a_second_composition_is_not_passed_over():
    rows = "\n".join(f"{T},0.1,{S},{980 - 0.4 * (T - 290) + 0.7 * S}" for S in (0, 20) for T in (290, 300, 310))
    assert "changes with `Salinity`" in refusal(f"T_K,w_ethanol,Salinity,{RHO}\n{rows}", subject="ethanol+water")
    assert "`w_methanol`" in refusal(f"T_K,w_ethanol,w_methanol,{RHO}\n290,0.1,0.2,950", subject="ethanol+water")
    assert "not a mixture's" in refusal(f"T_K,Salinity (g/kg),{RHO}\n290,35,1025", subject="water")


def test_bare_numbers_that_fall_like_a_sound_speed_are_not_dropped():
    table = toluene().query("p_MPa == 0.1").assign(nD=lambda table: 1.4969 - 5.6e-4 * (table["T_K"] - 293.15))
    assert "`US` has the size and the slope" in refusal(table.rename(columns={W: "US"}).to_csv(index=False))
    assert len(points(table.drop(columns=RHO).to_csv(index=False))) == 6


def test_an_error_in_the_unit_of_the_values_is_asked_about():
    assert "`error (kg/m3)` has the name" in refusal(f"T_K,p_MPa,{RHO},error (kg/m3)\n300,1,800,4")
