"""Making a submission's batch of subjects start Python once. docs/cluster.md explains the batches."""

import os
import sys
from typing import Any
from urllib.parse import quote, unquote

from snakemake.jobs import GroupJob

from sonotherm.workflow.engine import internals, workers

# The name in `--group-components subjects=N`.
BATCH = "subjects"


def prepare(workflow: Any) -> None:
    """A Snakemake on a node reads no profile, and is told of few of the run's options."""
    internals.replace(GroupJob, "get_target_spec", _escaped_targets)
    if not workflow.remote_exec:
        return
    for target in workflow.dag_settings.target_jobs:
        target.wildcards_dict.update({key: unquote(text) for key, text in target.wildcards_dict.items()})
    # Slurm's plugin plans the batch again on the node, and would start a Snakemake for each subject in turn.
    internals.replace(workflow, "group_settings.group_components", {BATCH: sys.maxsize})
    internals.replace(workflow, "execution_settings.use_threads", True)
    internals.replace(workflow, "execution_settings.keep_going", True)
    if workflow.local_exec:
        workers.warm_up()


def allotted_cores(workflow: Any) -> int:
    """In a submission Snakemake may count all of the node's cores."""
    cores: int = workflow.resource_settings.cores or 1
    return min(cores, int(os.environ.get("SLURM_CPUS_PER_TASK", cores))) if workflow.remote_exec else cores


def _escaped_targets(self: Any) -> list[Any]:
    """Snakemake splits a target at each comma, so that `1,2-ethanediol` would fail its whole batch."""
    targets = [target for job in self.jobs for target in job.get_target_spec()]
    return [
        target._replace(wildcards_dict={k: quote(v) for k, v in target.wildcards_dict.items()}) for target in targets
    ]
