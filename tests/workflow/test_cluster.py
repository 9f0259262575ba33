"""Batches on a cluster. Snakemake's Slurm plugins are real, and Slurm's commands are small scripts."""

import contextlib
import os
import re
from collections import Counter

import pytest
from support.lab import Lab

from sonotherm.workflow.engine.batches import plan_batches
from sonotherm.workflow.engine.forecast import forecast
from sonotherm.workflow.engine.profile import profile_folder, read_limits
from sonotherm.workflow.engine.session import Session
from sonotherm.workspace import paths

pytest.importorskip("snakemake_executor_plugin_slurm")

PROFILE_OF_RELEASE_0_1 = """
executor: slurm
jobs: 100
default-resources: {mem_mb: 1500, runtime: 5}
latency-wait: 60
slurm-init-seconds-before-status-checks: 5
seconds-between-status-checks: 5
"""
# `sbatch` runs its job at once. Each submission and each `srun` leaves a line in a file.
COMMANDS = {
    "sbatch": """
echo "$*" >>"$RECORDS/sbatch"
number=$(wc -l <"$RECORDS/sbatch")
sh >"$RECORDS/$number.log" 2>&1 && state=COMPLETED || state=FAILED
echo "$number|$state" >>"$RECORDS/states"
echo $number""",
    "srun": """
echo "$*" >>"$RECORDS/srun"
while [ "${1#-}" != "$1" ]; do shift; done
exec "$@" """,
    "sacct": 'case "$*" in *--name*) cat "$RECORDS/states";; esac',
    "squeue": "",
    "sinfo": "echo 'main*'",
    "scontrol": "",
    "sacctmgr": "",
}


@pytest.fixture
def records(tmp_path, monkeypatch):
    if os.name != "posix":
        pytest.skip("Slurm's commands are shell scripts here")
    folder = tmp_path / "slurm"
    (folder / "bin").mkdir(parents=True)
    for name, script in COMMANDS.items():
        (folder / "bin" / name).write_text(f"#!/bin/sh\n{script}\n")
        (folder / "bin" / name).chmod(0o755)
    monkeypatch.setenv("PATH", f"{folder / 'bin'}:{os.environ['PATH']}")
    monkeypatch.setenv("RECORDS", str(folder))
    return folder


def planned_batches(lab, *options):
    with contextlib.closing(Session(lab.path)) as session:
        due = forecast(session)
        batches = plan_batches(due, read_limits(profile_folder(lab.path, "slurm"), options))
    files = [path for batch in batches for path in batch.files]
    assert len(files) == len(set(files))
    assert due.files - set(files) == {paths.INDEX, paths.OUT_OF_DATE, paths.PLOTLY}
    return batches


@pytest.fixture
def family(tmp_path):
    """Planning reads no measurements, so the folders can be empty."""
    lab = Lab(tmp_path / "lab")
    for name in [*"abcdefg", "a+b", "b+c", "a+b+c", "c+d"]:
        (lab.path / "data/raw" / name).mkdir()
    lab.configure(series={"series": {"members": {"d": 6, "e": 7, "f": 8}}})
    return lab


def test_subjects_that_need_no_other_share_a_submission(family):
    assert [(set(batch.subjects), batch.needs) for batch in planned_batches(family)] == [
        (set("abcdefg"), []),
        ({"a+b", "b+c", "series"}, [0]),
        ({"a+b+c", "d", "e", "f"}, [0, 1]),
        ({"c+d"}, [0, 2]),
    ]


def test_one_setting_gives_the_size_in_every_round(family):
    batches = planned_batches(family, "--group-components", "subjects=2")
    assert [len(batch.subjects) for batch in batches] == [2, 2, 2, 1, 2, 1, 2, 2, 1]
    # A batch waits only for those that it needs.
    assert batches[4].subjects == ["a+b", "b+c"]
    assert [batches[number].subjects for number in batches[4].needs] == [["a", "b"], ["c", "d"]]


def test_a_batch_asks_for_the_resources_of_its_steps(family):
    """The last batch is one mixture: its fit, and four steps of the default length."""
    first, *_, last = planned_batches(family)
    assert (first.cores, first.resources) == (4, {"mem_mb": 6000, "runtime": 15})
    assert (last.cores, last.resources) == (1, {"mem_mb": 1500, "runtime": 14})
    options = ["--default-resources", "runtime=2", "mem_mb=2*input.size_mb", "--set-resources", "mixture:runtime=30"]
    assert planned_batches(family, *options)[-1].resources == {"runtime": 38}


def test_a_profile_of_release_0_1_submits_each_subject_alone(family):
    """It gives no size for a batch."""
    (family.path / "profiles/slurm").mkdir(parents=True)
    (family.path / "profiles/slurm/config.yaml").write_text(PROFILE_OF_RELEASE_0_1)
    assert Counter(len(batch.subjects) for batch in planned_batches(family)) == {1: 15}


@pytest.mark.slow
def test_a_batch_starts_python_once_and_gives_the_local_sets(tmp_path, records):
    lab = Lab(tmp_path / "my läb")
    for name in ("toluene", "2,2'-sample ($1)", "blocked"):
        lab.add_liquid(name, "Toluene")
    (lab.path / "data/raw/wrong").mkdir()
    (lab.path / "data/raw/wrong/all.csv").write_text("T/K,p/MPa,density/(kg/m3)\n300,0.1,-5\n")
    local = lab.copy(tmp_path / "local")
    local.run(ok=False)

    def run(ok):
        """What was said, and the receipts that were written."""
        receipts = lab.path / ".snakemake/sonotherm/receipts"
        before = {path: path.stat().st_mtime_ns for path in receipts.glob("*/*.json")}
        done = lab.run("--profile", "slurm", "--", "--slurm-status-command", "sacct", ok=ok)
        new = [path for path in receipts.glob("[!_]*/*.json") if path.stat().st_mtime_ns != before.get(path)]
        return done.stderr, {f"{path.parent.name}/{path.stem}" for path in new}

    # A registry that cannot be written fails that subject, and what the others have finished is kept.
    (lab.path / "registry").mkdir()
    (lab.path / "registry/blocked").touch()
    assert "error: blocked" in run(ok=False)[0]
    (request,) = (records / "sbatch").read_text().splitlines()
    assert "--cpus-per-task=4" in request and "--mem 6000" in request
    assert 9 <= int(re.search(r" -t (\d+)", request)[1]) <= 20
    assert len((records / "srun").read_text().splitlines()) == 1
    # One Snakemake calls `srun`, one starts the batch, and one runs every job.
    assert (records / "1.log").read_text().count("Building DAG of jobs") == 3

    (lab.path / "registry/blocked").unlink()
    said, again = run(ok=False)
    assert "error: wrong" in said and "stopped early" not in said
    assert {name for name in again if "wrong" not in name} == {"blocked/register", "blocked/compare", "blocked/page"}
    assert lab.registry() == local.registry() and "2,2'-sample ($1)/tait/v1.yaml" in lab.registry()
