"""Plain `snakemake`, as the manual shows it, leaves nothing stale and loses nothing."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support.reference import ROOT

pytestmark = pytest.mark.slow
IN_A_CHECKOUT, IN_A_WORKSPACE, CHOSEN_JOBS = re.findall(
    r"^```sh\n(.*?)^```", (ROOT / "docs/snakemake.md").read_text("utf-8"), re.DOTALL | re.MULTILINE
)


def shell(script, lab, ok=True):
    """What Snakemake said."""
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    done = subprocess.run(
        ["bash", "-ec", script], cwd=lab.path, env=os.environ | {"PATH": path}, capture_output=True, text=True
    )
    assert (done.returncode == 0) == ok, done.stdout + done.stderr
    return done.stdout + done.stderr


def rules_run(said):
    return set(re.findall(r"^localrule (\w+):", said, re.MULTILINE))


def test_in_a_checkout(two_liquids):
    lab = two_liquids
    shutil.copy(ROOT / "Snakefile", lab.path)
    for name in ("workflow", "profiles"):
        shutil.copytree(ROOT / name, lab.path / name)
    (lab.path / ".venv").symlink_to(sys.prefix)
    lab.add_liquid("water", "Water")
    shell(IN_A_CHECKOUT, lab)
    assert lab.load("water/surface").density(298.15, 0.1) == pytest.approx(997.05, abs=0.02)
    assert lab.run("--dry-run").stdout == "Nothing to do.\n"


def test_in_a_workspace(two_liquids):
    lab = two_liquids
    lab.run()
    assert "Nothing to be done" in shell(IN_A_WORKSPACE, lab)
    lab.configure(subjects={"toluene": {"tait": {"degree": 1}}})
    assert rules_run(shell(IN_A_WORKSPACE, lab)) == {"tait", "register", "compare", "page", "index", "all"}
    assert lab.load("toluene/tait").version == 2
    assert "Nothing to be done" in shell(IN_A_WORKSPACE, lab)
    (lab.path / "data/raw/toluene/bad.csv").write_text("T_K,p_MPa,density_kg_m3\n300,1,99O\n")
    for _ in range(2):
        assert "bad.csv" in shell(IN_A_WORKSPACE, lab, ok=False)


def test_chosen_jobs(two_liquids):
    said = shell(CHOSEN_JOBS, two_liquids)
    assert rules_run(said) == {"tait", "register", "compare", "page", "index", "all"}
    assert 'label = "surface"' in (two_liquids.path / "rules.dot").read_text()


def test_a_chosen_file_is_rebuilt_if_it_is_stale_whatever_its_date(two_liquids):
    lab, folder = two_liquids, two_liquids.path / "data/processed/toluene"
    original = (folder / "sound.parquet").read_bytes()
    (folder / "sound.parquet").write_bytes(b"mine")
    for path in folder.iterdir():
        os.utime(path, (4e9, 4e9))
    shutil.rmtree(lab.path / ".snakemake/metadata")
    command = f"{IN_A_WORKSPACE.strip()} data/processed/toluene/sound.parquet"
    assert "rule sound:" in shell(f"{command} --dry-run", lab)
    assert (folder / "sound.parquet").read_bytes() == b"mine"
    assert rules_run(shell(command, lab)) == {"sound"}
    assert (folder / "sound.parquet").read_bytes() == original
    assert (folder / "sound.kept-1.parquet").read_bytes() == b"mine"
    assert not list(lab.path.glob(".snakemake/sonotherm/run-*"))
