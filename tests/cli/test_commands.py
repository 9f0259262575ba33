import json
import subprocess
import sys

import pytest
from support.reference import RHO, ROOT

TERNARY = "n-hexane+n-octane+n-decane/tait"


def test_eval_on_a_grid(example):
    table = example.csv("eval", "n-pentadecane/surface", "-T", "323.15:433.15:10", "-p", "0.1,50,100", "--uncertainty")
    assert len(table) == 36 and table["T_K"].iloc[-1] == 433.15
    expected = example.load("n-pentadecane/surface").properties(table["T_K"], table["p_MPa"], uncertainty=True)
    assert set(table.pop("calculated_by_sonotherm")) == {1}
    assert list(table) == list(expected)
    assert table.to_numpy() == pytest.approx(expected.to_numpy(), rel=1e-12)


def test_eval_says_where_h_and_s_are_zero(example):
    words = ("eval", "n-pentadecane/surface", "-T", 303.15, "-p", 60, "--extrapolate")
    assert "zero at 303.15 K" in example.call(*words).stdout
    done = example.call(*words, "--format", "json")
    assert "zero at 303.15 K" in done.stderr
    assert json.loads(done.stdout)[0]["extrapolated"] is True


def test_a_published_set_needs_no_workspace(tmp_path):
    words = ["eval", "1-alkenes/tait@published", "--carbons", "13", "-T", "373.15", "-p", "60", "--format", "json"]
    printed = subprocess.check_output([sys.executable, "-m", "sonotherm", *words], cwd=tmp_path)
    assert json.loads(printed)[0][RHO] == pytest.approx(755.6, abs=0.35)


def test_the_ways_to_give_a_composition_agree(example, tmp_path):
    (tmp_path / "points.csv").write_text(
        "\ufeffT_K;p_MPa;x_n-octane;x_n-decane;note\r\n310,5;20;0,3;0,5;a\r\n", "utf-8"
    )
    state = ("-T", 310.5, "-p", 20)
    ways = [
        ("--points", tmp_path / "points.csv"),
        (*state, "--x", "0.2,0.3,0.5"),
        (*state, "--x", "n-decane=0.5,n-hexane=0.2"),
    ]
    expected = example.load(TERNARY).density(310.5, 20, x=[0.2, 0.3, 0.5])
    assert [example.csv("eval", TERNARY, *way)[RHO].item() for way in ways] == pytest.approx([expected] * 3)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("eval n-pentadecane/surface -T 500 -p 1", "303.15-433.15 K"),
        ("eval n-pentadecane/surface -T 350", "needs a pressure"),
        ("eval n-pentadecane/surface -T 350K -p 1", "not a number"),
        ("eval n-pentadecane/surface -T 350:300:10 -p 1", "not a range"),
        ("eval n-pentadecane/surface -T 310:400:1e-9 -p 1", "larger step"),
        ("eval n-pentadecane/surface --points absent.csv", "absent.csv"),
        ("eval 1-alkenes/tait -T 350 -p 1", "--carbons"),
        ("eval 1-alkenes/tait -T 350 -p 1 --carbons 30", "N = 30"),
        ("eval 1-alkenes/tait@published -T 350 -p 1 --carbons 13 --uncertainty", "no covariance"),
        (f"eval {TERNARY} -T 310 -p 1 --x 0.5,0.4,0.3", "sum to 1.2"),
        ("show n-pentadecan/surface", "Did you mean n-pentadecane/surface"),
        ("show n-pentadecane/surface@9", "no version 9"),
        ("show n-pentadecane/surface/1", "not a reference"),
        ("show n-pentadecane@1", "no model"),
        ("show n-pentadecan", "Did you mean n-pentadecane"),
    ],
)
def test_refusals(example, words, cause):
    done = example.call(*words.split(), ok=False)
    assert cause in done.stderr and not done.stdout


def test_list_show_and_diff(example):
    assert {"1-tridecene/tait@1", "n-hexadecane/tait@published"} <= set(example.csv("list")["ref"])
    assert "Predicted by the series 1-alkenes" in example.call("show", "1-tridecene/tait").stdout
    refs = ("1-decene/tait@published", "1-decene/tait")
    moved = json.loads(example.call("diff", *refs, "--format", "json").stdout)["movements"][0]
    T, p = (float(part.split()[0]) for part in moved["where"].split(", "))
    assert [moved["old"], moved["new"]] == pytest.approx([example.load(ref).density(T, p) for ref in refs], rel=1e-5)
    assert "did not move" in example.call("diff", refs[1], refs[1]).stdout


def test_generated_files_are_current():
    """`make generated` renews them."""
    subprocess.run([sys.executable, ROOT / "scripts/reference_docs.py", "--check"], check=True)
