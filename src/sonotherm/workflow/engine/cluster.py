"""A run on a cluster. Each submission is a batch of subjects, for which a node runs the rules as one machine would."""

import json
import shutil
import sys
from collections.abc import Sequence
from contextlib import closing
from dataclasses import asdict
from pathlib import Path
from typing import Any, TextIO

from sonotherm.files import write_atomically
from sonotherm.workflow.engine import launch, workers
from sonotherm.workflow.engine.batches import Batch, plan_batches
from sonotherm.workflow.engine.forecast import forecast
from sonotherm.workflow.engine.profile import read_limits
from sonotherm.workflow.engine.session import Session
from sonotherm.workspace import paths

BATCHES = f"{paths.STATE}/batches"
_PLAN = f"{BATCHES}/plan.json"


def run_on_cluster(session: Session, profile: Path, options: Sequence[str], log: TextIO | None, **choice: Any) -> bool:
    """Submit the jobs that are due, write the index here, and return whether all of that succeeded.

    `options` go to the Snakemake that submits, and `choice` holds keywords of the `DAGSettings` that choose the jobs.
    """
    due = forecast(session, **choice)
    batches = plan_batches(due, read_limits(profile, options))
    session.start()
    shutil.rmtree(session.workspace / BATCHES, ignore_errors=True)
    write_atomically(session.workspace / _PLAN, json.dumps(list(map(asdict, batches))))
    arguments = ["--snakefile", str(paths.bundled() / "workflow/cluster.smk"), "--profile", str(profile)]
    arguments += ["--workflow-profile", "none", "--scheduler", "greedy", "--nolock", "--ignore-incomplete"]
    if batches and not launch.run_command_line(session.workspace, [*arguments, "--keep-going", *options], log):
        return False
    rest = due.files.difference(*(batch.files for batch in batches))
    session.workers = 0
    return not rest or _build_exactly(session, [], rest, 1, log)


def read_batches() -> list[Batch]:
    """Return the batches of the run that is under way in the current folder."""
    return [Batch(**entry) for entry in json.loads(Path(_PLAN).read_bytes())]


def run_batch(batch: Batch) -> bool:
    """Run a batch's jobs on this node, and return whether Snakemake succeeded."""
    workers.warm_up()
    with closing(Session(Path.cwd(), batch.subjects)) as session:
        return _build_exactly(session, batch.subjects, set(batch.files), batch.cores, None)


def _build_exactly(session: Session, subjects: list[str], files: set[str], cores: int, log: TextIO | None) -> bool:
    session.is_batch = True
    session.planned = set(subjects)
    return launch.build(session, cores, log, targets=files, forcetargets=True)


if __name__ == "__main__":
    sys.exit(0 if run_batch(read_batches()[int(sys.argv[1])]) else 1)
