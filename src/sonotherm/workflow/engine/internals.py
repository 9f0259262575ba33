"""Every use of a part of Snakemake that it does not promise to keep. docs/architecture.md gives the reasons."""

import heapq
from collections.abc import Callable, Iterable
from functools import cache
from importlib.metadata import version
from operator import attrgetter
from typing import Any

from snakemake.exceptions import WorkflowError

# As in pyproject.toml.
TESTED = "snakemake>=9.27,<9.28"


def part(owner: Any, path: str) -> Any:
    """The attribute at this dotted path, or a clear error if this Snakemake has none."""
    try:
        return attrgetter(path)(owner)
    except AttributeError:
        raise WorkflowError(
            f"sonotherm does not work with Snakemake {version('snakemake')}, which has no `{path}`. "
            f"Install a version that it was tested with: pip install '{TESTED}'"
        ) from None


def replace(owner: Any, path: str, value: Any) -> None:
    """Plain assignment would succeed after a rename, and do nothing."""
    part(owner, path)
    parent, _, name = path.rpartition(".")
    setattr(part(owner, parent) if parent else owner, name, value)


def before_planning(workflow: Any, prepare: Callable[[], None]) -> None:
    """Snakemake has most of its parts only after it has read the Snakefile, and a submission runs no `onstart`."""
    plan = part(workflow, "_build_dag")

    def prepare_and_plan() -> None:
        _adjust(workflow)
        prepare()
        plan()

    replace(workflow, "_build_dag", prepare_and_plan)


def force(workflow: Any, outputs: Iterable[Any]) -> None:
    part(workflow, "dag.forcefiles").update(outputs)


def recorded_params(workflow: Any, outputs: list[Any]) -> set[str]:
    """The `repr` of each param that Snakemake has on record for all these outputs."""
    params_of = part(workflow, "persistence.params")
    try:
        return set.intersection(*(set(params_of(output) or ()) for output in outputs))
    except ValueError:  # The record is damaged.
        for output in outputs:
            part(workflow, "persistence.cleanup_metadata")(output)
        return set()


def shortlist_jobs(workflow: Any) -> None:
    """Show the scheduler only as many of the ready jobs as there are cores, by priority.

    After each job it weighs every ready job and lists every remaining one, so its time grew with the square of their
    number. Its own remedy, `--scheduler-subsample`, draws at random and so loses the priorities.
    """
    scheduler = part(workflow, "scheduler")
    cores = workflow.resource_settings.cores
    ready, priority = part(workflow, "dag.ready_jobs"), part(workflow, "dag.priority")
    rank = cache(lambda job: (-priority(job), job.jobid))
    # The greedy scheduler makes no use of the remaining jobs.
    replaced = {"open_jobs": property(lambda _: heapq.nsmallest(cores, ready, key=rank)), "remaining_jobs": ()}
    for name in replaced:
        part(scheduler, name)
    scheduler.__class__ = type("ShortlistingScheduler", (type(scheduler),), replaced)


def _adjust(workflow: Any) -> None:
    # Dates mean nothing here, so an input dated in the future is no reason to fail a job.
    replace(workflow, "dag.check_output_mtime", _accept)
    # No param is a DataFrame, so Snakemake need not import pandas to find out.
    replace(workflow, "persistence._serialize_param_pandas", part(workflow, "persistence._serialize_param_builtin"))
    if workflow.local_exec and workflow.scheduling_settings:
        # The limit is there to spare a cluster. It wakes the scheduler by timers that renew themselves,
        # one more for each job, so that a long run would spend most of its time in them.
        replace(workflow, "scheduling_settings.max_jobs_per_timespan", None)


async def _accept(*arguments: Any) -> None:
    pass
