"""The files of tests/data/cases/reading, which could each be misread; and every case read by its description."""

import io
import shutil

import numpy as np
import openpyxl
import pandas as pd
import pytest
from openpyxl.styles import Font
from reading.reading_helpers import CP, CP_MOLAR, INPUTS, RHO, W, read
from reading.test_cases import CASES as FILES
from reading.test_cases import FOLDERS, REFUSED

from sonotherm.cli.main import main
from sonotherm.config.loading import load_config
from sonotherm.config.schema import SubjectSettings
from sonotherm.reading.notation.statements import uncertainties_in
from sonotherm.substance import Substance

CASES = FILES.with_name("reading")
SALT = "1-butyl-3-methylimidazolium-tetrafluoroborate"


def raw_files(folder):
    return sorted(path for path in folder.iterdir() if ".expected" not in path.name)


def folder_of(path):
    if path.parent != CASES:
        return FOLDERS.get(path.stem, "n-hexane" if path.parent == FILES else "sample")
    if path.name.startswith("mix-"):
        return "n-hexane+n-heptane"
    if b"salt_name" in path.read_bytes():
        return SALT
    return "n-hexane" if path.with_suffix(".expected.csv").exists() else "toluene"


@pytest.fixture
def inspect(tmp_path, capsys):
    def run(path, *words):
        (folder := tmp_path / "data/raw" / folder_of(path)).mkdir(parents=True, exist_ok=True)
        status = main(["inspect", str(shutil.copy(path, folder)), *(words or ("--format", "csv"))])
        printed = capsys.readouterr()
        return status, printed.out, " ".join(printed.err.split())

    return run


@pytest.fixture
def case(inspect):
    def run(stem):
        status, out, said = inspect(next(path for path in raw_files(CASES) if path.stem == stem))
        return None if status else pd.read_csv(io.StringIO(out)), said

    return run


WITH_ROWS = {path.name.partition(".")[0] for path in CASES.glob("*.expected.csv")}


@pytest.mark.parametrize("stem", sorted(WITH_ROWS - {"wtt-gas-title"}))
def test_the_expected_rows(stem, case):
    table, _ = case(stem)
    expected = pd.read_csv(CASES / f"{stem}.expected.csv")
    if stem == "merged-density-forms":  # its expected rows are those that it shares with the other cases
        table = table[: len(expected)]
    if CP_MOLAR in table:
        table[CP] = table[CP_MOLAR] / 0.0861754
    if (table["p_MPa"] == "saturation").all():  # a run takes the vapour pressure
        table["p_MPa"] = Substance("n-hexane", SubjectSettings()).vapour_pressure(table["T_K"].to_numpy())
        np.testing.assert_allclose(table["p_MPa"], expected.pop("p_MPa"), rtol=0.02)
    pd.testing.assert_frame_equal(table[list(expected)], expected, check_dtype=False, rtol=2e-5)


@pytest.mark.parametrize("stem", ["cp-ideal-gas-degree-sign", "wtt-gas-title", "rho-sat-under-pressure"])
def test_a_qualified_property_is_not_the_liquids(stem, case):
    table, said = case(stem)
    assert said
    assert table is None or not {CP, CP_MOLAR, RHO if "sat" in stem else CP} & set(table)


def test_what_a_workbook_shows(case):
    assert "line 4: hidden in the workbook" in case("hidden-row")[1]
    assert case("superscript-footnote")[0]["p_MPa"].tolist() == [10, 20]
    merged, _ = case("merged-source-cells")
    assert merged["source"].tolist() == list("AABB")
    assert merged[f"u_{W}"].tolist() == [0.4] * 4


def test_a_struck_out_value_is_left_out_with_a_notice():
    book, saved = openpyxl.Workbook(), io.BytesIO()
    for row in (["T/K", "p/MPa", "w (m/s)"], [300, 10, 1350], [310, 10, 1310]):
        book.active.append(row)
    book.active["C3"].font = Font(strike=True)
    book.save(saved)
    reading = read(saved.getvalue())
    assert reading.table["value"].tolist() == [1350]
    assert reading.notices == ["data.csv, line 3: skipped: struck out."]


def test_two_liquids_or_two_temperatures_are_not_pooled(case):
    assert case("sample-A-B-sheets")[0] is None
    table, _ = case("bare-block-temperature")
    assert table is None or 308.15 in set(table["T_K"])


@pytest.mark.parametrize(("stem", "column", "u"), [("uncertainty-is", RHO, 4), ("expanded-uncertainty-line", W, 0.5)])
def test_a_stated_uncertainty_is_used(stem, column, u, case):
    assert set(case(stem)[0][f"u_{column}"]) == {u}


@pytest.mark.parametrize(
    ("footnote", "is_clear"),
    [
        ("THE EXPANDED UNCERTAINTY U(ρ) IS 8 KG/M3 (K = 2).", True),
        ("The accuracy seems to be near 8 kg/m3 (k = 2).", False),
        ("All but the last are good to ± 8 kg/m3", False),
        ("Densities are good to 0.0003 g/cm3", False),
        ("Les vitesses sont à 0,5 m/s près", False),
        ("cp is known to 2 %", False),
        ("The densities are accurate to 5 parts in 10^4", False),
        ("Uncertainty 50 ppm", False),
    ],
)
def test_a_footnote_on_the_uncertainty_is_used_or_reported(footnote, is_clear):
    clear, unclear = uncertainties_in(footnote)
    assert ([line.amount for line in clear], unclear) == (([8], []) if is_clear else ([], [footnote]))


@pytest.mark.parametrize(
    "footnote",
    [
        "Purity 99.5 %",
        "Water content 50 ppm",
        "Calibrated with water, 0.99705 g/cm3",
        "Uncertainties as in ref. 12",
        "Density at 298.15 K and w1 = 2 %",
    ],
)
def test_other_figures_in_a_footnote_are_no_uncertainty(footnote):
    assert uncertainties_in(footnote) == ([], [])


@pytest.mark.parametrize("stem", ["remarks-drop-rows", "status-drops-rows"])
def test_prose_drops_no_row(stem, case):
    assert len(case(stem)[0]) == 4


@pytest.mark.parametrize(
    "stem",
    ["rho-av", "two-row-header-with-u", "merged-isotherm-header", "mix-percent-cells", "mix-corner-mass-percent"],
)
def test_it_is_read(stem, case):
    assert len(case(stem)[0]) > 1


UNDESCRIBED = {REFUSED, "sample-A-B-sheets.xlsx", "wtt-gas-title.txt", "bare-block-temperature.csv"}
DESCRIBED = [
    path
    for path in (*raw_files(INPUTS / "same"), *raw_files(FILES), *raw_files(CASES))
    if path.suffix != ".xml" and path.name not in UNDESCRIBED
]


@pytest.mark.parametrize("path", DESCRIBED, ids=lambda path: path.name)
def test_the_description_in_the_config_gives_the_same_rows(path, inspect, tmp_path):
    status, guessed, said = inspect(path)
    assert status == 0, said
    (tmp_path / "config").mkdir()
    (tmp_path / "config/config.yaml").write_text(inspect(path, "--as-config")[1], "utf-8")
    assert any(entry.tables for entry in load_config(tmp_path).for_subject(folder_of(path)).files.values())
    assert inspect(path)[1] == guessed


def test_a_label_in_the_config_stays_as_written(tmp_path):
    (tmp_path / "config").mkdir()
    entry = "{samples: [010, 1.10], temperature_K: 298.150}"
    (tmp_path / "config/config.yaml").write_text(f"subjects: {{a: {{files: {{b.csv: {entry}}}}}}}")
    settings = load_config(tmp_path).for_subject("a").files["b.csv"]
    assert (settings.samples, settings.temperature_K) == (["010", "1.10"], 298.15)
