"""`eval` at saturation, with empty rows, into a file, and with the short forms of its options."""

import openpyxl
import pytest
from CoolProp.CoolProp import PropsSI
from support.reference import RHO


def test_saturation(example):
    table = example.csv("eval", "n-hexane", "-T", "320", "-p", "saturation,10")
    assert table["p_MPa"].tolist() == pytest.approx([PropsSI("P", "T", 320, "Q", 0, "n-Hexane") / 1e6, 10], rel=0.02)
    assert table[RHO][0] == pytest.approx(PropsSI("D", "T", 320, "Q", 0, "n-Hexane"), rel=1e-4)
    refusal = example.call("eval", "methanol+water", "-T", "300", "-p", "saturation", "--x", "0.5", ok=False)
    assert "bubble pressure is not known" in refusal.stderr


def test_states_out_of_range_can_be_left_empty(example):
    words = ("eval", "n-pentadecane", "-T", "250,320", "-p", "10", "--uncertainty")
    example.call(*words, ok=False)
    table = example.csv(*words, "--leave-empty")
    assert table["T_K"].tolist() == [250, 320] and table[RHO].isna().tolist() == [True, False]


def test_a_workbook_has_every_digit(example, tmp_path):
    words = ("eval", "n-pentadecane", "-T", "320", "-p", "10", "--columns", RHO)
    example.call(*words, "--output", tmp_path / "values.xlsx")
    rows = list(openpyxl.load_workbook(tmp_path / "values.xlsx").active.values)
    assert rows[1:3] == [("T_K", "p_MPa", RHO), (320, 10, example.load("n-pentadecane").density(320, 10))]
