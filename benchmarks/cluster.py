"""The example on a Slurm of one node, against the same run without it."""

import json
import os
import shutil
import subprocess
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

from support.lab import Lab
from support.reference import ROOT
from timing import at_most, command, seconds


def measure():
    has_slurm = all(map(shutil.which, ("slurmctld", "slurmd", "sbatch", "munged")))
    if not (has_slurm and os.geteuid() == 0 and find_spec("snakemake_executor_plugin_slurm")):
        return []
    beside_slurm = [ROOT / "scripts/try_slurm.sh", "--exec", sys.executable, __file__]
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)}
    cluster, local, submissions = json.loads(subprocess.check_output(beside_slurm, env=environment))
    work = f"The example on one-node Slurm, in {submissions} submissions"
    return [at_most(work, f"The same, locally ({local:.1f} s)", cluster / local, 10)]


def both_runs():
    with tempfile.TemporaryDirectory() as scratch:
        example = Lab(Path(scratch, "example"))
        example.call("init", "--example")
        before, cluster, after = (example.copy(Path(scratch, name)) for name in ("before", "cluster", "after"))
        first = seconds(command(*before.arguments("run")))
        # This Slurm keeps no accounts, so the jobs' states come from squeue.
        slurm = seconds(command(*cluster.arguments("run", "--profile", "slurm", "--", "--slurm-status-command=squeue")))
        local = min(first, seconds(command(*after.arguments("run"))))
        assert cluster.registry() == before.registry() != {}
    return slurm, local, len(subprocess.check_output(["squeue", "-h", "-t", "all"]).splitlines())


if __name__ == "__main__":
    print(json.dumps(both_runs()))
