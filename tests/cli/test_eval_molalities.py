"""The commands on a solution."""

import io

import pandas as pd
import pytest
from support.reference import RHO
from support.solution_sets import BINARY, SPARSE, TERNARY, add_solutions, apparent_volume
from support.solutions import V_PHI

from sonotherm.cli.states import _molalities
from sonotherm.models.composition_scales import Mixture

T = 298.15


@pytest.fixture
def solutions(built_once):
    return built_once("made-up-solutions", add_solutions)


def test_lists_and_ranges(solutions):
    table = solutions.csv("eval", BINARY, "-T", f"{T},308.15", "--m", "0,0.1:0.3:0.1", "--m", "0.8")
    assert table["m_glycine"].tolist() == [0, 0, 0.1, 0.1, 0.2, 0.2, 0.3, 0.3, 0.8, 0.8]
    assert table[V_PHI].tolist() == pytest.approx(apparent_volume(table["T_K"], table["m_glycine"]).tolist(), abs=0.06)
    assert {"x_water", "x_glycine"} <= set(table)


def test_several_solutes_give_a_grid(solutions):
    table = solutions.csv("eval", TERNARY, "-T", T, "--m", "glycine=0,0.2,glucose=0:0.5:0.5")
    assert table[["m_glycine", "m_glucose"]].to_numpy().tolist() == [[0, 0], [0, 0.5], [0.2, 0], [0.2, 0.5]]
    assert table[V_PHI][1] - table[V_PHI][0] == pytest.approx(0.25, abs=0.1)


def test_a_name_may_hold_commas():
    mixture = Mixture("a", ["water", "urea", "1,4-dioxane"], [18, 60, 88], "water", ["urea", "1,4-dioxane"])
    found = _molalities("urea=0.5,1,1,4-dioxane=2", mixture)
    assert {name: m.tolist() for name, m in found.items()} == {"urea": [0.5, 1], "1,4-dioxane": [2, 2]}


def test_a_file_of_states(solutions, tmp_path):
    points = tmp_path / "points.csv"
    printed = solutions.call("eval", BINARY, "-T", T, "--m", "0.1,0.8", "--format", "csv").stdout
    for text in (printed, f"T_K;m_glycine\n{T};0,1\n{T};0,8\n"):
        points.write_text(text)
        assert solutions.csv("eval", BINARY, "--points", points).equals(pd.read_csv(io.StringIO(printed)))
    assert "already" in solutions.call("eval", BINARY, "--points", points, "--m", 0.1, ok=False).stderr


def test_an_empty_row_keeps_its_molality(solutions):
    table = solutions.csv("eval", BINARY, "-T", T, "--m", "3,0.1", "--leave-empty")
    assert table["m_glycine"].tolist() == [3, 0.1] and table[RHO].isna().tolist() == [True, False]


@pytest.mark.parametrize("option", [[], ["--extrapolate"]])
def test_a_withheld_limit_is_empty_with_its_reason(solutions, option):
    done = solutions.call("eval", SPARSE, "-T", T, "--m", "0,0.3", "--columns", V_PHI, "--format", "csv", *option)
    assert pd.read_csv(io.StringIO(done.stdout))[V_PHI].isna().tolist() == [True, False]
    assert "No limit at infinite dilution" in done.stderr


def test_the_printed_tables(solutions):
    words = ["eval", BINARY, "-T", T, "--m", 0.03587]
    lines = solutions.call(*words, "--uncertainty").stdout.splitlines()
    header, row = lines[lines.index("Apparent molar properties of glycine") + 1 :][:2]
    assert header.startswith(" T / K") and "m(glycine) / (mol/kg)  Vφ / (cm³/mol)" in header and len(header) < 140
    assert row.split()[2] == "0.03587" and float(row.split()[3]) == pytest.approx(43.23, abs=0.06)
    assert solutions.call(*words, "--budget").stdout.split()[:4] == ["T_K", "p_MPa", "m_glycine", "property"]
    for command in (["show", BINARY], ["list"]):
        assert "m(glycine) 0-0.8 mol/kg" in solutions.call(*command).stdout


@pytest.mark.parametrize(
    ("subject", "words", "cause"),
    [
        (BINARY, ["--m", "-0.1"], "molality of glycine is -0.1"),
        (BINARY, ["--m", "0.1M"], "'0.1M' is not a number"),
        (BINARY, ["--m", "0.1", "--w", "0.99"], "--w or --m, not both"),
        (TERNARY, ["--m", "0.1,0.2"], "several solutes"),
        (TERNARY, ["--m", "glycine=0.1"], "glucose is missing"),
        (TERNARY, ["--m", "glycine=0.1,glycine=0.2"], "twice"),
    ],
)
def test_mistakes_are_refused(solutions, subject, words, cause):
    assert cause in solutions.call("eval", subject, "-T", T, *words, ok=False).stderr
