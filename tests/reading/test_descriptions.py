"""A description in the config, and a file that has changed since it was written."""

import pytest
import yaml
from reading.reading_helpers import RHO, points, read, refusal

from sonotherm.reading.described.as_config import as_config

BLOCKS = f"# uncertainty: 0.1 %\n# source: A\nT_K,{RHO}\np = 20 MPa\n300,690\n310,683\np = 40 MPa\n300,706\n310,700\n"
ACROSS = "Density, kg/m3\np/MPa,T = 300 K,T = 310 K\n20,690,683\n40,706,700\n"
MIXED = f"T = 298.15 K\np_MPa,{RHO}\nx1 = 0.25\n10,700\nx1 = 0.5\n10,690\n"
COLUMNS = {1: {"holds": "temperature", "unit": "K"}, 2: {"holds": "density", "unit": "kg/m3"}}
SHOWN = ("T_K", "p_MPa", "value", "u", "source", "role")


def described(text, subject="sample"):
    return yaml.safe_load(as_config(read(text, subject)))["subjects"][subject]["files"]["data.csv"]


@pytest.mark.parametrize(
    ("text", "old", "new"),
    [
        (BLOCKS, "20 MPa", "60 MPa"),
        (BLOCKS, "40 MPa", "600 bar"),
        (BLOCKS, "0.1 %", "0.5 kg/m3"),
        (BLOCKS, "source: A", "source: B"),
        (BLOCKS, "source: A", "role: check"),
        (BLOCKS, "310,683\n", "310,683\n320,676\np = 30 MPa\n300,698\n"),
        (BLOCKS, "# source: A", "# temperatures on IPTS-68"),
        (ACROSS, "310 K", "320 K"),
    ],
)
def test_a_description_follows_its_file(text, old, new):
    changed = text.replace(old, new)
    shown = SHOWN if text is BLOCKS else SHOWN[:3]
    assert points(changed, shown, **described(text)) == points(changed, shown) != points(text, shown)


def test_a_description_follows_a_composition():
    changed = MIXED.replace("0.25", "0.3")
    assert points(changed, ("x_a",), subject="a+b", **described(MIXED, "a+b")) == [(0.3,), (0.5,)]
    assert "not stated" in refusal(MIXED.replace("x1", "x2"), subject="a+b", **described(MIXED, "a+b"))


@pytest.mark.parametrize(
    ("text", "old", "new", "cause"),
    [
        (BLOCKS, "p = 20 MPa", "# no heading", "line 5: the config takes `pressure` from the text"),
        (BLOCKS, "p = 40 MPa", "p = 4O MPa", "line 7"),
        (ACROSS, "Density, kg/m3", "Speed of sound, m/s", "in its title the sound speed"),
        (f"T_K,{RHO},remark\n300,690,\n310,683,again\n", "again", "outlier", "line 3: the file gives this row as"),
        (f"# run 1\nT_K,{RHO}\n300,690", "# run 1", "# pressure: 60 MPa", "`60 MPa`, but"),
    ],
)
def test_a_file_that_no_longer_fits_is_refused(text, old, new, cause):
    assert cause in refusal(text.replace(old, new), **described(text))


def copied(**keys):
    """As release a49df28 printed it."""
    table = {"columns": COLUMNS, "uncertainty": {"density": {"value": 0.1, "unit": "%"}}, "source": "A"} | keys
    return [table | {"rows": rows, "at": {"pressure": p}} for rows, p in (("5-6", "200 bar"), ("8-", "40 MPa"))]


def test_a_description_with_copies_still_works():
    assert points(BLOCKS, SHOWN, tables=copied()) == points(BLOCKS, SHOWN)


@pytest.mark.parametrize(
    ("old", "new", "cause"),
    [
        ("20 MPa", "60 MPa", "line 4: the file gives the pressure `60 MPa`, but `tables` in the config has `200 bar`"),
        ("310,700", "p = 60 MPa\n310,714", "line 9: the file gives the pressure `60 MPa`"),
        ("0.1 %", "0.1 % (k = 2)", "line 1: the file gives the standard uncertainty `0.05 %` of the density"),
        ("source: A", "source: B", "line 2: the file gives the source `B`"),
    ],
)
def test_a_copy_that_the_file_contradicts_is_refused(old, new, cause):
    assert cause in refusal(BLOCKS.replace(old, new), tables=copied())


def test_a_copied_composition_that_the_file_contradicts_is_refused():
    text = f"x1 = 0.25\nT_K,{RHO}\n300,690"
    tables = [{"rows": "3-", "columns": COLUMNS, "at": {"pressure": "1 MPa", "x_b": "0.75"}}]
    assert len(points(text, subject="a+b", tables=tables)) == 1
    assert "`x1` as 0.4" in refusal(text.replace("0.25", "0.4"), subject="a+b", tables=tables)
    assert "`x1` as 0.75" in refusal(text.replace("0.25", "0.75"), subject="a+b", tables=tables)
    assert "`w1` as 0.25" in refusal(text.replace("x1", "w1"), subject="a+b", tables=tables)
    assert "contradicts `mole_fractions`" in refusal(text, subject="a+b", mole_fractions={"a": 0.4})


@pytest.mark.parametrize(
    ("text", "old", "new", "cause"),
    [
        (f"T_K,{RHO}\n300,690\n# end", "# end", "# All values at 20 MPa", "`20 MPa`, but"),
        (f"# cell A\nT_K,{RHO}\n300,690", "cell A", "High-pressure cell, 200 bar", "a pressure in"),
        (f"# cell A\nT_K,p/bar,{RHO}\n300,5,690", "cell A", "Gauge pressures", "gauge pressures, by"),
        (BLOCKS, "310,700", "Literature values\n310,700", "as not measured"),
    ],
)
def test_other_text_that_contradicts_a_description(text, old, new, cause):
    assert cause in refusal(text.replace(old, new), **described(text))


def test_a_title_that_numbers_the_components_otherwise():
    text = f"heptane (1) + toluene (2)\nx1,T_K,{RHO}\n0.3,300,790"
    changed = text.replace("heptane (1) + toluene", "toluene (1) + heptane")
    assert "share of toluene" in refusal(changed, subject="heptane+toluene", **described(text, "heptane+toluene"))


def test_a_description_that_overlooks_a_column_of_coverage():
    columns = COLUMNS | {3: {"holds": "uncertainty", "of": 2}}
    text = f"T_K,{RHO},uncertainty,uncertainty_type\n300,690,0.8,standard"
    tables = [{"rows": "2-", "columns": columns, "at": {"pressure": "1 MPa"}}]
    assert points(text, ("u",), tables=tables) == [(0.8,)]
    assert "gives k = 2" in refusal(text.replace("standard", "expanded"), tables=tables)
