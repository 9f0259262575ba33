"""Kills, a full disk and simultaneous runs leave a registry that verifies."""

import errno
import os
import random
import signal
import subprocess
import time

import pytest
from support.lab import Lab, QuickLab
from support.reference import RHO, W, coolprop, exact_inputs

from sonotherm import files
from sonotherm.registry.verify import verify

QUIET = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}


@pytest.fixture
def lab(tmp_path):
    return Lab(tmp_path / "my läb")


def write_shifted(lab, shift):
    for name, fluid in (("toluene", "Toluene"), ("water", "Water")):
        table = exact_inputs(fluid, (290, 340), isotherms=6, isobars=6)
        lab.write(f"{name}/all.csv", table.assign(**{RHO: table[RHO] + shift, W: table[W] + shift}))


def wait_for_a_job(lab, process):
    started = time.time_ns()
    logs = [lab.path / f"logs/{name}/read.log" for name in ("toluene", "water")]

    def is_new(log):
        try:
            return log.stat().st_mtime_ns > started
        except FileNotFoundError:  # Snakemake removes a log before its job starts.
            return False

    while process.poll() is None and not any(map(is_new, logs)):
        time.sleep(0.005)
    return time.monotonic()


@pytest.mark.skipif(os.name != "posix", reason="it kills process groups")
@pytest.mark.slow
@pytest.mark.parametrize(("seed", "kills"), [(4, 1), *((seed, 5) for seed in range(4))])
def test_kills_at_random_moments(lab, seed, kills):
    """Most fall among the jobs, since starting up writes little."""
    chance = random.Random(seed)
    write_shifted(lab, 0)
    process = subprocess.Popen(lab.arguments("run"), **QUIET)
    start = wait_for_a_job(lab, process)
    assert process.wait() == 0
    duration = time.monotonic() - start
    for shift in range(1, kills + 1):
        write_shifted(lab, shift)
        process = subprocess.Popen(lab.arguments("run"), start_new_session=True, **QUIET)
        if shift < 5:
            wait_for_a_job(lab, process)
        time.sleep(chance.uniform(0, 0.8 * duration))
        # Either the whole run, or only its first process, whose workers must then stop by themselves.
        chance.choice([os.killpg, os.kill])(process.pid, signal.SIGKILL)
        process.wait()
        assert verify(lab.path)[1] == []
        QuickLab(lab.path).run()
        assert verify(lab.path) == (10 * (shift + 1), [])
        expected = coolprop("Water", 300, 0.1)[RHO][0] + shift
        assert lab.load("water/tait").density(300, 0.1) == pytest.approx(expected, abs=0.02)
        assert not list((lab.path / "registry").rglob("*.tmp"))


@pytest.mark.slow
def test_two_runs_at_once(lab):
    write_shifted(lab, 0)
    runs = [subprocess.Popen(lab.arguments("run"), **QUIET) for _ in range(2)]
    assert [run.wait() for run in runs] == [0, 0]
    assert verify(lab.path) == (10, [])
    assert "No new sets" in lab.run().stdout


@pytest.mark.slow
def test_a_run_that_cannot_write_recovers(lab):
    resource = pytest.importorskip("resource")
    write_shifted(lab, 0)

    def limit_file_size():
        resource.setrlimit(resource.RLIMIT_FSIZE, (30_000, 30_000))

    stopped = subprocess.run(lab.arguments("run"), preexec_fn=limit_file_size, capture_output=True, text=True)
    assert stopped.returncode == 1
    assert "File too large" in stopped.stderr and "Traceback" not in stopped.stderr
    assert verify(lab.path)[1] == []
    lab.run()
    assert verify(lab.path) == (10, [])


def test_a_full_disk_leaves_no_part_of_a_set(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(OSError, match="No space"):
        files.write_new(tmp_path / "v1.yaml", "text", durable=True)
    assert not list(tmp_path.iterdir())


def test_a_set_is_never_replaced(tmp_path):
    files.write_new(tmp_path / "v1.yaml", "first", durable=True)
    with pytest.raises(FileExistsError):
        files.write_new(tmp_path / "v1.yaml", "second", durable=True)
    assert (tmp_path / "v1.yaml").read_text() == "first"
