"""Mixed solvents, molarities and apparent molar volumes in a user's tables. All numbers here are made up."""

import math

import pandas as pd
import pytest
from reading.reading_helpers import RHO, W, points, prepared_folder, read, refusal
from support.lab import QuickLab

from sonotherm.errors import InputError

APPARENT = "apparent_volume_cm3_mol"
WATER, UREA, GLYCINE = 18.01528, 60.05526, 75.0666
BINARY, TERNARY = "water+glycine", "water+urea+glycine"


@pytest.fixture
def folder(tmp_path):
    """Prepares a folder with these files. Returns the rows, and the notices as one text."""

    def prepared(subject, **files):
        (tmp_path / subject).mkdir()
        for name, text in files.items():
            (tmp_path / subject / f"{name}.csv").write_text(f"# pressure: 0.1 MPa\n{text}\n", "utf-8")
        rows, notices = prepared_folder(tmp_path / subject)
        return rows, " ".join(notices)

    return prepared


def molality(rows, solute="glycine"):
    """Per kilogram of water."""
    return (1000 * rows[f"x_{solute}"] / (rows["x_water"] * WATER)).tolist()


@pytest.mark.parametrize(
    ("header", "share", "water_kg", "urea_mol"),
    [
        ("m_urea", 2, 1, 2),
        ("Solvent: w_urea", 0.2, 0.8, 200 / UREA),
        ("Solvent: m_urea", 2, 1000 / (1000 + 2 * UREA), 2000 / (1000 + 2 * UREA)),
        ("Solvent: x_urea", 0.5, WATER / (WATER + UREA), 1000 / (WATER + UREA)),
    ],
)
def test_a_molality_is_per_kilogram_of_the_whole_solvent(folder, header, share, water_kg, urea_mol):
    rows, _ = folder(TERNARY, a=f"{header},m_glycine,T_K,{RHO}\n{share},0.5,298.15,1060")
    assert molality(rows) + molality(rows, "urea") == pytest.approx([0.5 / water_kg, urea_mol / water_kg], rel=1e-5)


def test_the_fractions_of_a_solvent_must_sum_to_one():
    text = f"Solvent: w_urea,Solvent: w_water,m_glycine,T_K,p_MPa,{RHO}\n0.2,0.7,0.5,298.15,0.1,1060"
    assert "sum to 0.9" in refusal(text, subject=TERNARY)


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("c_glycine (mol/dm3)", "0.500"),
        ("c/(mol·dm⁻³)", "0.500"),
        ("c(glycine)/mol L-1", "0.500"),
        ("Glycine (mmol/L)", "500"),
        ("Concentration (mol/L)", "0.500"),
        ("c (M)", "0.500"),
        ("C/mM", "500"),
        ("Molarity of glycine", "0.500"),
    ],
)
def test_a_molarity_is_converted_with_the_density(folder, header, cell):
    rows, notices = folder(BINARY, a=f"{header},T_K,{RHO}\n{cell},298.15,1013")
    assert molality(rows) == pytest.approx([0.5 / (1.013 - 0.5 * GLYCINE / 1000)], rel=1e-5)
    assert rows[["written_c_glycine", "decimals_c_glycine"]].to_numpy().tolist() == [[0.5, 3]]
    assert "density of the same state" in notices


def test_a_length_in_capitals_is_no_molarity():
    assert points(f"DEPTH (M),T_K,p_MPa,{RHO}\n1,300,1,800\n2,310,1,790") == [(300, 1, 800), (310, 1, 790)]


def test_one_flask_has_one_molality_on_every_isotherm_and_in_every_file(folder):
    rows, notices = folder(
        BINARY,
        densities=f"c (mol/L),T_K,{RHO}\n0.5,283.15,1016\n0.5,303.15,1011\n0.5,333.15,998",
        sound=f"c (mol/L),T_K,{W}\n0.5,333.15,1570\n0,333.15,1551",
    )
    assert molality(rows) == pytest.approx([0.5 / (1.011 - 0.5 * GLYCINE / 1000)] * 4 + [0], rel=1e-5)
    assert notices.count("converted once, with its density at 303.15 K") == 2


def test_a_molarity_in_the_solvent_takes_the_density_without_the_solute(folder):
    rows, _ = folder(TERNARY, a=f"Solvent: c_urea (mol/L),m_glycine,T_K,{RHO}\n2,0.5,298.15,1043\n2,0,298.15,1028")
    assert molality(rows, "urea") == pytest.approx([2 / (1.028 - 2 * UREA / 1000)] * 2, rel=1e-5)


@pytest.mark.parametrize(
    ("subject", "text", "cause"),
    [
        (BINARY, f"c (mol/L),T_K,{W}\n0.5,298.15,1520", "no density of this sample. Add that density"),
        (BINARY, f"c (mol/L),T_K,{RHO}\n50,298.15,1013", "leaves no solvent"),
        (TERNARY, f"Solvent: c_urea (M),m_glycine,T_K,{RHO}\n2,0.5,298.15,1043", "solvent without its solutes"),
        ("water+stuff", f"c (mol/L),T_K,{RHO}\n0.5,298.15,1013", "without the molar mass of stuff"),
    ],
)
def test_a_molarity_that_cannot_be_converted_is_refused(folder, subject, text, cause):
    with pytest.raises(InputError, match=f"a.csv, line 3: .*{cause}"):
        folder(subject, a=text)


@pytest.mark.parametrize(
    "header",
    [
        APPARENT,
        "Vphi (cm3/mol)",
        "V_φ/(cm3 mol-1)",
        "φV (mL/mol)",
        "Φv (cm3/mol)",
        "V2ϕ (cm3/mol)",
        "Apparent molar volume (cm3/mol)",
        "10^6 Vφ/(m3 mol-1)",
    ],
)
def test_headers_of_an_apparent_molar_volume(header):
    text = f"m_glycine;T_K;p_MPa;{header};u(Vφ)\n0.1;298.15;0.1;-4.32;3"
    assert points(text, ("property", "value", "u"), subject=BINARY) == [(APPARENT, -4.32, 3)]


def test_an_uncertainty_in_the_text_is_that_of_the_apparent_volume():
    text = "# uncertainty: 0.05 cm3/mol\nm_glycine,T_K,p_MPa,Vφ (cm3/mol)\n0.1,298.15,0.1,43.3"
    assert points(text, ("u",), subject=BINARY) == [(0.05,)]


@pytest.mark.parametrize("limit", ["Vφ° (cm3/mol)", "Vφ0 (cm3/mol)", "Vφ∞ (cm3/mol)"])
def test_a_column_of_limits_is_not_read(limit):
    text = f"m_glycine,T_K,p_MPa,{W},{limit}\n0.1,298.15,0.1,1502,43.2"
    assert points(text, ("property",), subject=BINARY) == [(W,)]


def test_a_pure_liquid_has_no_apparent_volume():
    assert "only a mixture has an apparent molar volume" in refusal("T_K,p_MPa,Vφ (cm3/mol)\n298.15,0.1,43.3")


def test_apparent_volumes_in_cubic_metres_are_not_taken_for_cubic_centimetres():
    assert "close to zero" in refusal("m_glycine,T_K,p_MPa,Vφ (cm3/mol)\n0.1,298.15,0.1,3e-4", subject=BINARY)


def test_a_dilute_apparent_volume_is_less_certain_and_a_limit_is_set_aside(folder):
    rows, _ = folder(BINARY, a="m_glycine,T_K,Vφ (cm3/mol)\n0,298.15,43.2\n0.01,298.15,43.2\n1,298.15,44.1")
    assert rows["role"].tolist() == ["unused", "fit", "fit"] and "limit" in rows["reason"][0]
    assert rows["u"][1:].tolist() == pytest.approx([math.hypot(0.1, 1), math.hypot(0.1, 0.01)], rel=1e-4)


def test_a_limit_in_a_mixed_solvent_is_set_aside(folder):
    cells = "".join(f"\n0.1,{m},298.15,44" for m in (0, 0.1, 0.2))
    rows, _ = folder(TERNARY, a=f"Solvent: w_urea,m_glycine,T_K,Vφ (cm3/mol){cells}")
    assert rows["role"].tolist() == ["unused", "fit", "fit"]


def test_an_apparent_volume_beside_its_density_is_no_second_measurement(folder):
    reading = read(f"m_glycine,T_K,p_MPa,{RHO},Vφ (cm3/mol)\n0.1,298.15,0.1,1000.2,43.3", BINARY)
    assert reading.table["property"].tolist() == [RHO] and "not a second measurement" in reading.notices[0]
    volumes = "m_glycine,T_K,Vφ (cm3/mol)\n0.1,298.15,43.3"
    rows, _ = folder(
        BINARY,
        a=f"# source: ours\nm_glycine,T_K,{RHO}\n0.1,298.15,1000.2",
        b=f"# source: ours\n{volumes}",
        c=f"# source: theirs\n{volumes}5",
    )
    assert rows["role"].tolist() == ["fit", "unused", "fit"] and "densities of the same source" in rows["reason"][1]


def test_a_run_lists_apparent_volumes_without_percentages(tmp_path):
    lab = QuickLab(tmp_path)
    (raw := tmp_path / "data/raw" / BINARY).mkdir()
    states = [(m, T) for T in (288, 298, 308) for m in (0.1, 0.2, 0.3, 0.4, 0.5)]
    volumes = "".join(f"{m},{T},0.1,{43 + m + 0.07 * (T - 298):.2f}\n" for m, T in states)
    (raw / "volumes.csv").write_text(f"m_glycine,T_K,p_MPa,{APPARENT}\n{volumes}")
    lab.configure(subjects={BINARY: {"this_work": ["volumes*"]}})
    lab.run()
    densities = "".join(f"{m},{T},0.1,{997 + 31 * m - 0.3 * (T - 298):.2f}\n" for m, T in states)
    (raw / "densities.csv").write_text(f"m_glycine,T_K,p_MPa,{RHO}\n{densities}")
    lab.run()
    deviations = pd.read_parquet(tmp_path / "data/processed" / BINARY / "deviations.parquet")
    apparent = deviations[deviations["property"] == APPARENT]
    assert apparent["id"].nunique() == 15 and apparent["u_pct"].isna().all()
