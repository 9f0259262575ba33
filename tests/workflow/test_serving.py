"""Which set a command serves, from which workspace, and whether it says that the set is out of date."""

import re
import shutil
import warnings
from dataclasses import replace

import pandas as pd
import pytest
from support.fixtures import STORED_SETS
from support.reference import RHO, W, grid

import sonotherm
from sonotherm.cli.main import main
from sonotherm.registry import yaml_file
from sonotherm.registry.recommended import recommended

COMMANDS = [("eval", "-T", 300, "-p", 10), ("show",), ("export", "--to", "json")]


def notices(lab, ref="toluene/surface"):
    said = {
        "".join(line for line in lab.call(command, ref, *rest).stderr.splitlines() if line.startswith("notice: "))
        for command, *rest in COMMANDS
    }
    assert len(said) == 1
    return said.pop()


def test_an_edit_gives_a_notice_until_it_is_undone(two_liquids):
    lab, path = two_liquids, two_liquids.path / "data/raw/toluene/all.csv"
    original = path.read_bytes()
    assert not notices(lab)
    path.write_bytes(original.replace(b"290.0", b"290.5"))
    assert "toluene/surface@1 may be out of date: all.csv changed" in notices(lab)
    assert not notices(lab, "toluene/surface@1") and not notices(lab, "sample-7/surface")
    assert "toluene/tait@1" in (listed := lab.call("list").stderr) and "sample-7" not in listed
    with pytest.warns(UserWarning, match="all.csv changed"):
        lab.load("toluene/surface")
    assert "all.csv changed" in lab.call("report", "toluene", ok=False).stderr
    path.write_bytes(original)
    assert not notices(lab)


def test_other_ways_to_be_out_of_date(two_liquids):
    lab = two_liquids
    lab.configure(tait={"degree": 1})
    assert "the setting `tait` changed" in notices(lab)
    lab.configure(tait={"degree": "many"})
    assert "the settings cannot be read" in notices(lab)
    lab.configure(uncertainty={"monte_carlo": 100}, mixture={"composition_tolerance": 0.01})
    assert not notices(lab)
    (lab.path / "data/raw/toluene").rename(lab.path / "data/raw/methylbenzene")
    assert "data/raw/toluene was removed or renamed" in notices(lab)
    shutil.rmtree(lab.path / "data/processed")
    assert "data/raw/toluene was removed or renamed" in notices(lab)
    assert "no record of its last run" in notices(lab, "sample-7/tait")
    shutil.rmtree(lab.path / "data")
    assert not notices(lab)


def test_a_failed_run_leaves_a_notice(two_liquids):
    (two_liquids.path / "data/raw/toluene/bad.csv").write_text("T_K,p_MPa,density_kg_m3\n300,1,99O\n")
    two_liquids.run(ok=False)
    assert "the last run failed" in notices(two_liquids)


def test_a_set_is_out_of_date_with_the_subjects_that_it_is_built_on(example, tmp_path):
    lab = example.copy(tmp_path / "lab")
    for name in ("1-decene", "n-octane"):
        lab.write(f"{name}/new.csv", grid("n-Decane", [300], [10])[["T_K", "p_MPa", RHO]])
    for ref, cause in (("1-alkenes", "1-decene"), ("1-nonene", "1-decene"), ("n-hexane+n-octane+n-decane", "n-octane")):
        with pytest.warns(UserWarning, match=f"in {cause}, new.csv was added"):
            lab.load(ref)
    with warnings.catch_warnings(action="error"):
        lab.load("1-hexadecene")


def test_a_ref_with_no_model_is_the_set_that_the_report_recommends(two_liquids):
    lab = two_liquids
    ref = lab.load("toluene").ref
    assert ref.rpartition("@")[0] in {
        link["ref"].rpartition("@")[0] for link in lab.load("toluene/tait").provenance.built_on
    }
    assert f"toluene means {ref}" in lab.call("eval", "toluene", "-T", 300, "-p", 10).stderr
    assert f"<p>{ref} " in lab.page("toluene")
    assert lab.load("1-decene@published").ref == "1-decene/tait@published"

    densities = grid("Toluene", range(290, 350, 10), [0.1, 20, 40, 60])[["T_K", "p_MPa", RHO]]
    lab.write("toluene/all.csv", densities)
    lab.write("sample-7/all.csv", densities[:1].assign(role="check"))
    lab.run()
    assert lab.load("toluene").ref == "toluene/tait@2" and "<p>toluene/tait@2 " in lab.page("toluene")
    assert "the present data no longer give this set" in notices(lab)
    assert "gave no set of sample-7" in lab.call("show", "sample-7", ok=False).stderr


@pytest.mark.parametrize(
    ("models", "parent", "expected"),
    [
        ("sound isobar surface joint tait", "a/surface@3", "surface"),
        ("sound isobar surface joint tait", "a/joint", "joint"),
        ("surface joint tait", "b/surface@1", "joint"),
        ("isobar tait", "a/surface@1", "tait"),
        ("sound isobar", None, "isobar"),
        ("surface-x0.5000 isobar", None, "isobar"),
        ("sound-x0.5000 surface-x0.5000", None, "surface-x0.5000"),
        ("", None, None),
    ],
)
def test_the_order_of_recommendation(models, parent, expected):
    tait = sonotherm.load("1-decene/tait@published")
    tait = replace(tait, subject="a", provenance=replace(tait.provenance, built_on=[{"ref": parent}]))
    by_equation = {path.stem: path for path in STORED_SETS}
    others = {"sound": "sound_cubed", "surface": "gibbs", "joint": "joint"}
    sets = {kind: yaml_file.read(by_equation[name]) for kind, name in others.items()} | {"tait": tait}
    assert recommended(models.split(), lambda model: sets[model.partition("-")[0]]) == expected


def test_commands_look_upward_for_the_workspace(two_liquids, monkeypatch, capsys, tmp_path):
    lab = two_liquids
    with (lab.path / "registry/sample-7/tait/v1.yaml").open("a") as stream:
        stream.write("altered")
    monkeypatch.chdir(lab.path / "data/raw/toluene")
    assert main(["verify"]) == 1
    assert "sample-7/tait/v1.yaml has been altered" in capsys.readouterr().err
    assert sonotherm.load("toluene/tait").digest == lab.load("toluene/tait").digest
    assert main(["verify", "--workspace", "."]) == 1
    monkeypatch.chdir(lab.path / "reports")
    assert main(["init", "inner"]) == 0 and (lab.path / "reports/inner/data/raw").is_dir()
    monkeypatch.chdir(tmp_path)
    assert main(["verify"]) == 1
    assert "is not a workspace" in capsys.readouterr().err


@pytest.mark.slow
def test_a_run_says_that_the_range_is_narrower(two_liquids):
    lab = two_liquids
    table = pd.read_csv(lab.path / "data/raw/toluene/all.csv", comment="#")
    table.loc[table["T_K"] > 325, W] = None
    lab.write("toluene/all.csv", table.dropna(subset=[W, RHO], how="all"), source="CoolProp", origin="reference-eos")
    line = next(line for line in lab.run().stdout.splitlines() if "toluene/surface@2" in line)
    assert "The range is narrower: 290-320 K, 0.1-100 MPa (before: 290-340 K, 0.1-100 MPa)" in line
    assert "24 sound speed points (before: 36)" in line
    lab.configure(uncertainty={"density_pct": 0.3})
    line = next(line for line in lab.run().stdout.splitlines() if "toluene/isobar@2" in line)
    after, before = map(float, re.search(r"U95 of the density is (\S+) % \(before: (\S+) %\)", line).groups())
    assert after / before == pytest.approx(3, rel=0.2) and "The range" not in line
