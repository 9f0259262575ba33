"""A run adds a version when something really changed, and only then."""

import os
import shutil
import subprocess

import numpy as np
import pandas as pd
import pytest
from support.lab import Lab
from support.reference import RHO, ROOT, W, grid, shared

import sonotherm

ODD_ALKENES = ["1-heptene", "1-nonene", "1-undecene", "1-tridecene", "1-pentadecene"]


def added(lab, before):
    after = lab.registry()
    assert before.items() <= after.items()
    return set(after) - set(before)


def planned(lab):
    return lab.run("--dry-run").stdout


@pytest.mark.slow
def test_the_committed_example_is_current(example, tmp_path):
    lab = Lab(tmp_path)
    lab.call("init", "--example")
    shutil.copytree(ROOT / "registry", tmp_path / "registry", dirs_exist_ok=True)
    before = lab.registry()
    # Another processor's kernels round differently.
    subprocess.run(
        lab.arguments("run"), check=True, capture_output=True, env=os.environ | {"OPENBLAS_CORETYPE": "Nehalem"}
    )
    assert not added(lab, before)
    assert before.keys() >= example.registry().keys()


@pytest.mark.parametrize("data", ["measured", "stand-in"])
@pytest.mark.slow
def test_new_sound_speeds_with_an_old_date(example, tmp_path, data):
    lab = example.copy(tmp_path / "lab")
    target = lab.path / "data/raw/1-hexadecene/speed_of_sound.csv"
    if data == "measured":
        shutil.copyfile(shared("measured/1-hexadecene/speed_of_sound.csv"), target)
    else:
        rows = pd.read_csv(target.with_name("speed_of_sound_reconstructed.csv"), comment="#")
        lab.write("1-hexadecene/speed_of_sound.csv", rows.assign(**{W: rows[W] * 1.003}), source="test")
    os.utime(target, (1e9, 1e9))
    before, plan = lab.registry(), planned(lab)
    assert "1-hexadecene would be rebuilt: speed_of_sound.csv was added" in plan
    assert "1-alkenes would be rebuilt: it is built on 1-hexadecene" in plan
    assert "n-pentadecane" not in plan and "1-decene" not in plan
    untouched = (lab.path / "data/processed/1-decene/sound.parquet").stat().st_mtime_ns

    said = lab.run().stdout
    expected = {f"1-hexadecene/{model}/v2.yaml" for model in ("sound", "surface", "joint", "tait")}
    of_series = {f"{name}/{model}/v2.yaml" for name in ["1-alkenes", *ODD_ALKENES] for model in ("joint", "tait")}
    assert added(lab, before) == expected | of_series
    assert (lab.path / "data/processed/1-decene/sound.parquet").stat().st_mtime_ns == untouched
    assert "1-hexadecene/surface@2: The sound speed moved by up to" in said
    assert "supersedes 126 reconstructed values" in lab.page("1-hexadecene")
    assert "reconstructed" not in lab.load("1-hexadecene/surface").origins
    explained = lab.call("diff", "1-hexadecene/surface@1", "1-hexadecene/surface").stdout
    assert "sound speed from Khasanshin and Poddubskij, inverted from table 3" in explained

    before = lab.registry()
    assert "No new sets" in lab.run().stdout
    assert not added(lab, before)
    assert planned(lab).strip() == "Nothing to do."


def test_changes_of_form_add_nothing(two_liquids):
    lab, before = two_liquids, two_liquids.registry()
    path = lab.path / "data/raw/toluene/all.csv"
    path.touch()
    assert planned(lab).strip() == "Nothing to do."
    shuffled = pd.read_csv(path, comment="#").sample(frac=1, random_state=0)
    path.unlink()
    lab.write("toluene/renamed.csv", shuffled, source="CoolProp", origin="reference-eos")
    assert "all.csv was removed; renamed.csv was added" in planned(lab)
    lab.run()
    assert set(lab.deviations("toluene")["file"]) == {"renamed.csv"}
    shutil.rmtree(lab.path / "data/processed")
    shutil.rmtree(lab.path / ".snakemake")
    lab.run()
    assert not added(lab, before)


@pytest.mark.slow
def test_going_back_to_earlier_data(two_liquids):
    lab, path = two_liquids, two_liquids.path / "data/raw/toluene/all.csv"
    original, stamp = path.read_bytes(), path.stat()
    table = pd.read_csv(path, comment="#")
    lab.write("toluene/all.csv", table.assign(**{RHO: table[RHO] + 0.5}), source="CoolProp", origin="reference-eos")
    os.utime(path, ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    shutil.rmtree(lab.path / ".snakemake")
    lab.run()
    path.write_bytes(original)
    lab.run()
    densities = [lab.load(f"toluene/surface@{version}").density(300, 0.1) for version in (1, 2, 3)]
    assert densities == pytest.approx(np.add(densities[0], [0, 0.5, 0]), abs=1e-3)
    assert lab.load("toluene/sound").version == lab.load("sample-7/surface").version == 1


def test_a_changed_setting_and_a_deleted_registry(two_liquids):
    lab, before = two_liquids, two_liquids.registry()
    lab.configure(subjects={"toluene": {"tait": {"variable": "T/Tc"}}})
    assert "toluene would be rebuilt: the setting `tait` changed" in planned(lab)
    shutil.rmtree(lab.path / "registry/sample-7")
    lab.run()
    assert added(lab, before) == {"toluene/tait/v2.yaml"}


@pytest.mark.slow
def test_naming_a_subject_leaves_the_others_marked(two_liquids):
    lab = two_liquids
    for name in ("toluene", "sample-7"):
        lab.write(f"{name}/check.csv", grid("Toluene", [300], [10])[["T_K", "p_MPa", RHO]])
    lab.run("toluene")
    assert "out of date" in lab.page()
    assert "toluene" not in planned(lab)
    assert "Did you mean toluene?" in lab.run("tolune", ok=False).stderr
    lab.run()
    assert "out of date" not in lab.page()


def test_sets_and_pages_that_the_data_no_longer_give(two_liquids):
    lab = two_liquids
    shutil.rmtree(lab.path / "data/raw/sample-7")
    lab.write("toluene/all.csv", pd.read_csv(lab.path / "data/raw/toluene/all.csv", comment="#").drop(columns=W))
    assert "no longer give these sets, which stay in the registry: toluene/joint@1, toluene/sound@1" in lab.run().stdout
    assert "sample-7" not in lab.page()
    assert not (lab.path / "reports/sample-7/index.html").exists()
    with pytest.warns(UserWarning, match="removed or renamed"):
        assert lab.load("sample-7/surface").version == 1


def test_snakemakes_options_choose_the_jobs(two_liquids):
    lab = two_liquids
    plan = lab.run("toluene", "--dry-run", "--", "--forcerun", "tait").stdout
    assert "Steps: tait, register, compare, page." in plan and "1 to rebuild" in plan
    page = lab.path / "reports/toluene/index.html"
    # Snakemake's API takes the first option, and its command line the second.
    for options in (["--forceall"], ["--forcerun", "page", "--retries", "1"]):
        before = page.stat().st_mtime_ns
        assert "No new sets" in lab.run("--", *options).stdout
        assert page.stat().st_mtime_ns > before
    assert planned(lab).strip() == "Nothing to do."


def test_what_if_writes_nothing_and_needs_no_earlier_run(two_liquids):
    lab = two_liquids

    def what_if():
        before = {path: path.stat().st_mtime_ns for path in lab.path.rglob("*")}
        said = lab.call("what-if", "toluene/tait", "--set", "tait.degree=1").stdout
        assert {path: path.stat().st_mtime_ns for path in lab.path.rglob("*")} == before
        return said

    said = what_if()
    assert "toluene/tait@1" in said and "toluene/tait@what-if" in said
    (lab.path / "data/processed/toluene/surface.parquet").write_bytes(b"PAR1")
    assert what_if() == said
    for name in ("data/processed", ".snakemake"):
        shutil.rmtree(lab.path / name)
    assert what_if() == said


def test_the_notebook_gives_what_the_workflow_gives(two_liquids):
    table = pd.read_csv(two_liquids.path / "data/raw/toluene/all.csv", comment="#")
    for name, one in sonotherm.fit(table, "toluene").items():
        assert one.model.vector == pytest.approx(two_liquids.load(f"toluene/{name}").model.vector, rel=1e-6, abs=1e-6)
