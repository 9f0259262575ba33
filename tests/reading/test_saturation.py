"""A liquid at its own vapour pressure. In the tidy table, a pressure of NaN says so."""

import numpy as np
import pandas as pd
import pytest
from reading.reading_helpers import RHO, W, points, read, refusal

from sonotherm.cli.main import main
from sonotherm.reading.frame import read_frame

TABLE = f"T_K,{RHO},{W}\n300,653.08,1068.9\n360,594.94,803.7"


@pytest.mark.parametrize(
    "line",
    [
        "# pressure: saturation",
        "# Pressure: saturated",
        "# pressure: vapour pressure",
        "# p = psat",
        "# note: saturated liquid",
        "Table 3. Properties of the saturated liquid",
        "Measured along the saturation line",
        "Gesättigte Flüssigkeit",
        "На линии насыщения",
        "饱和液体",
    ],
)
def test_wordings(line):
    reading = read(f"{line}\n{TABLE}")
    assert reading.table["p_MPa"].isna().tolist() == [True] * 4
    assert "at saturation" in reading.notices[0]


@pytest.mark.parametrize("line", ["Air-saturated liquid", "Saturated hydrocarbons", "Above the saturation line"])
def test_other_saturation_is_asked_about(line):
    assert "pressure_MPa: <" in refusal(f"{line}\n{TABLE}")


def test_the_config_says_so():
    assert read(TABLE, pressure_MPa="saturation").table["p_MPa"].isna().all()


@pytest.mark.parametrize("header", ["p/kPa", "p_sat/kPa", "Vapour pressure (kPa)", "Dampfdruck [kPa]"])
def test_the_files_own_pressure_counts(header):
    rows = points(f"# pressure: saturation\nT_K,{header},{RHO}\n300,21.8,653\n360,,595")
    np.testing.assert_equal(rows, [(300, 0.0218, 653), (360, np.nan, 595)])


def test_a_vapour_pressure_is_not_the_state_unless_the_file_says_so():
    table = f"T_K,Vapour pressure (kPa),{RHO}\n300,21.8,653"
    assert points(f"p = 0.1 MPa\n{table}") == [(300, 0.1, 653)]
    assert "Vapour pressure" in refusal(table)


def test_a_caption_does_not_make_an_empty_pressure_a_saturated_one():
    text = f"Compressed and saturated liquid\nT_K,p_MPa,{RHO}\n300,10,663\n310,,655"
    assert points(text) == [(300, 10, 663), (310, 10, 655)]


def test_a_heading_holds_for_its_own_rows():
    rows = points(f"T_K,{RHO}\n# pressure: saturation\n300,653\n# pressure: 10 MPa\n300,663")
    np.testing.assert_equal(rows, [(300, np.nan, 653), (300, 10, 663)])


def test_a_cell_of_a_dataframe_says_so():
    frame = pd.DataFrame({"T_K": [300, 300], "p_MPa": ["saturation", 10], RHO: [653.0, 663.0]})
    np.testing.assert_equal(read_frame(frame).table["p_MPa"].to_numpy(), [np.nan, 10])


def test_inspect_shows_it_and_its_table_reads_back(tmp_path, capsys):
    (path := tmp_path / "a.csv").write_text(f"# pressure: saturation\nT_K,{RHO}\n300,653")
    main(["inspect", str(path)])
    assert "at saturation" in capsys.readouterr().out
    for _ in range(2):
        main(["inspect", str(path), "--format", "csv"])
        path.write_text(printed := capsys.readouterr().out)
        assert printed == f"T_K,p_MPa,{RHO}\n300.0,saturation,653.0\n"
