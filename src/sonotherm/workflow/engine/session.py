"""One run: the workspace's lock, the subjects that were asked for, and what Snakemake decided to do for them."""

import sys
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path
from typing import Any

from filelock import FileLock, Timeout

from sonotherm.config.loading import load_config
from sonotherm.workflow.engine import workers
from sonotherm.workflow.engine.receipts import read_receipt
from sonotherm.workflow.engine.settled import Present, unsettled_among
from sonotherm.workspace import digests, paths
from sonotherm.workspace.access import require_writable
from sonotherm.workspace.subjects import discover
from sonotherm.workspace.summary import read_summary
from sonotherm.workspace.writing import Writer, kept_so_far


class Session:
    """`workflow` is Snakemake's, once it has read the Snakefile. `doubts` says why a job is forced.

    With `spares_settled`, Snakemake plans only the subjects for which a job may be due.
    """

    current: "Session | None" = None

    def __init__(
        self, workspace: Path, wanted: Sequence[str] = (), *, locked: bool = False, spares_settled: bool = False
    ) -> None:
        paths.require_workspace(workspace)
        self.workspace = workspace.resolve()
        self.workflow: Any = None
        self.spares_settled = spares_settled
        # The number of worker processes, if it is not that of Snakemake's cores.
        self.workers: int | None = None
        self.started: dict[str, list[Any]] = {}
        self.doubts: dict[tuple[str, str], str] = {}
        self._lock = FileLock(self.workspace / paths.STATE / "lock", thread_local=False)
        if locked:
            self.lock()
        try:
            self.config = load_config(workspace)
            self.subjects = discover(self.workspace, self.config)
            self.selected = self.subjects.needed_for(wanted) if wanted else list(self.subjects.nodes)
        except BaseException:
            self._lock.release()
            raise
        self.refused = {} if wanted else self.subjects.refused
        self._kept_before = len(kept_so_far(self.workspace))
        self.present = Present(self.workspace, self.config)
        Session.current = self

    @cached_property
    def unsettled(self) -> set[str]:
        return unsettled_among(self.selected, self.subjects, self.present)

    def require_writable(self) -> None:
        """The registry is left out: it may be read-only for as long as no set changes."""
        parents = (paths.PROCESSED, paths.REPORTS, paths.LOGS) if self.unsettled else (paths.LOGS,)
        of_subjects = [f"{parent}/{name}" for name in sorted(self.unsettled) for parent in parents]
        require_writable(self.workspace, [*parents, *of_subjects])

    def lock(self) -> None:
        """The operating system frees it, however the process ends."""
        if self._lock.is_locked:
            return
        require_writable(self.workspace, [paths.STATE])
        (self.workspace / paths.STATE).mkdir(parents=True, exist_ok=True)
        try:
            self._lock.acquire(blocking=False)
        except Timeout:
            print("Another run is using this workspace. Waiting for it to end.", file=sys.stderr, flush=True)
            self._lock.acquire()

    def close(self) -> None:
        workers.shut_down()
        Session.current = None
        self._lock.release()

    def start(self) -> None:
        """Snakemake has decided what to run. Saves the user's edits from it, and clears away what a killed run left."""
        self.started = self.jobs()
        for job in self.workflow.dag.needrun_jobs():
            for path in (self.workspace / str(output) for output in job.output):
                Writer(self.workspace, path).protect(path)
        for pattern in ("registry/*/*", f"{paths.PROCESSED}/*", paths.REPORTS, f"{paths.REPORTS}/*"):
            for path in self.workspace.glob(f"{pattern}/.{'[0-9a-f]' * 32}.tmp"):
                path.unlink()

    def kept(self) -> list[str]:
        """A notice for each file of the user's that this run has moved aside."""
        return kept_so_far(self.workspace)[self._kept_before :]

    def has_new_inputs(self, name: str) -> bool:
        summary = read_summary(self.workspace, name)
        return not summary or bool(digests.changes_since(self.workspace, self.config, summary.basis))

    def failures(self) -> dict[str, str]:
        summaries = {name: read_summary(self.workspace, name) for name in self.selected}
        return self.refused | {name: summary.fault for name, summary in summaries.items() if summary and summary.fault}

    def jobs(self) -> dict[str, list[Any]]:
        """The jobs that Snakemake has run or will run, by subject, in the order of the rules."""
        by_subject: dict[str, list[Any]] = {name: [] for name in self.selected}
        if dag := self.workflow and self.workflow.dag:
            order = list(self.workflow.rules)
            for job in sorted(dag.needrun_jobs(exclude_finished=False), key=lambda job: order.index(job.rule)):
                by_subject.get(job.wildcards.get("subject"), []).append(job)
        return {name: jobs for name, jobs in by_subject.items() if jobs}

    def reasons(self, name: str, jobs: list[Any]) -> list[str]:
        """Snakemake's reasons for a subject's jobs, in the user's terms."""
        changes, doubts, others = list[str](), list[str](), list[str]()
        for job in jobs:
            if receipt := read_receipt(self.workspace, name, job.rule.name):
                old = receipt.params
                new = dict(job.params.items())
                changes += digests.changed_files(old.get("files", {}), new.get("files", {}))
                changes += digests.changed_settings(old.get("settings", {}), new.get("settings", {}))
                if old["code"] != new["code"]:
                    changes.append("the software changed")
            doubts += filter(None, [self.doubts.get((name, job.rule.name))])
            inputs = [Path(path).parent.name for path in self.workflow.dag.reason(job).updated_input_run]
            others += [f"it is built on {other}" for other in sorted(inputs) if other != name]
        return list(dict.fromkeys(changes or doubts[:1] or others)) or ["Snakemake finds its files out of date"]
