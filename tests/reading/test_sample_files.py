"""The files of tests/data/inputs, and the published measurements where they are at hand."""

import io
import json
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from reading.reading_helpers import INPUTS, W, shared

from sonotherm.cli.main import main
from sonotherm.reading.folder import read_folder


@pytest.mark.parametrize("path", sorted((INPUTS / "same").iterdir()), ids=lambda path: path.name)
def test_same_rows_as_the_clean_file(path, capsys):
    assert main(["inspect", str(path), "--format", "csv"]) == 0
    clean = pd.read_csv(INPUTS / "clean.csv")
    printed = pd.read_csv(io.StringIO(capsys.readouterr().out))
    pd.testing.assert_frame_equal(printed[list(clean)], clean, check_exact=True)


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("no-units.csv", ["line 1", "`p`", "MPa or bar", "in the header", "config/config.yaml"]),
        ("celsius-marked-kelvin.csv", ["line 2", "below 0 K", "degrees Celsius", "correct the unit"]),
        ("grams-marked-kilograms.csv", ["line 2", "0.7617 kg/m3", "g/cm3", "correct the unit"]),
        ("letter-in-number.csv", ["line 5", "1O94.8", "Correct it"]),
    ],
)
def test_refused(name, words, capsys):
    assert main(["inspect", str(INPUTS / "refused" / name)]) == 1
    printed = capsys.readouterr()
    assert printed.out == ""
    assert [word for word in (name, *words) if word not in printed.err] == []


def test_inspect_shows_what_was_understood(capsys):
    main(["inspect", str(INPUTS / "same" / "russian-excel.csv")])
    shown = capsys.readouterr().out
    words = [
        "cp1251",
        "semicolon",
        "temperature in °C",
        "pressure in bar",
        "303.15 to 433.15 K",
        "59,",
        "2 empty",
    ]
    assert [word for word in words if word not in shown] == []


def test_inspect_uses_the_config_of_the_workspace_that_holds_the_file(tmp_path, capsys):
    (folder := tmp_path / "data/raw/oil").mkdir(parents=True)
    (folder / "a.csv").write_text("T_K,p,w (m/s)\n300,200,1400")
    (tmp_path / "config").mkdir()
    (tmp_path / "config/config.yaml").write_text("subjects: {oil: {files: {a.csv: {units: {p: bar}}}}}")
    assert main(["inspect", str(folder / "a.csv"), "--format", "json"]) == 0
    assert json.loads(capsys.readouterr().out) == [{"T_K": 300, "p_MPa": 20, W: 1400}]


def test_the_canonical_table_reads_back_and_holds_no_formula(tmp_path, capsys):
    (path := tmp_path / "a.csv").write_text(
        "# role: check\nT/K;p/bar;w (m/s);U(w);rho (g/cm3);source\n300;10;1300;1;0,8;=1+1\n310;10;;;0,79;B"
    )
    expected = (
        f"T_K,p_MPa,{W},density_kg_m3,u_{W},source,role\n"
        "300.0,1.0,1300.0,800.0,0.5,'=1+1,check\n310.0,1.0,,790.0,,B,check\n"
    )
    for _ in range(2):
        main(["inspect", str(path), "--format", "csv"])
        assert capsys.readouterr().out == expected
        path.write_text(expected)
    assert read_folder(tmp_path, {}).table["source"].iloc[0] == "=1+1"


def test_canonical_csv_needs_no_slow_library(tmp_path):
    (tmp_path / "a.csv").write_text(f"# uncertainty: 0.1 %\nT_K,p_MPa,{W},U95_{W}\n300,1,1300,2\n310,1,1270,")
    script = (
        "import pathlib, sys; from sonotherm.reading.folder import read_folder;"
        "print(len(read_folder(pathlib.Path(sys.argv[1]), {}).table),"
        "{'pint', 'openpyxl', 'chemicals'} & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script, tmp_path], text=True).strip() == "2 set()"


def test_published_measurements_read_as_pandas_reads_them():
    for folder in shared("measured").iterdir():
        table = read_folder(folder, {}).table
        for (name, column), rows in table.groupby(["file", "property"], observed=True):
            plain = pd.read_csv(folder / name, comment="#")
            np.testing.assert_allclose(rows[["T_K", "p_MPa", "value"]], plain[["T_K", "p_MPa", column]], 1e-14)
        assert set(table["file"]) == {path.name for path in folder.iterdir()}
