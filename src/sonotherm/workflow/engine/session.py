"""One run: the workspace's lock, the subjects that were asked for, and what has been done for them."""

import sys
from collections.abc import Collection, Sequence
from contextlib import ExitStack, suppress
from pathlib import Path

from filelock import FileLock, Timeout

from sonotherm.config.loading import load_config
from sonotherm.config.schema import Config
from sonotherm.workflow.engine import workers
from sonotherm.workflow.engine.audit import Audit
from sonotherm.workflow.engine.receipts import receipt_folder
from sonotherm.workspace import paths
from sonotherm.workspace.access import require_writable
from sonotherm.workspace.subjects import discover
from sonotherm.workspace.summary import read_summary
from sonotherm.workspace.writing import Writer, kept_so_far

# A job, by its subject and its rule. The index has the empty name as its subject.
JobName = tuple[str, str]


class Session:
    """What a command and the Snakefile share. The Snakefile finds it as `Session.current`.

    `wanted` names the subjects to build, and is empty for all. `config` replaces the workspace's own.
    """

    current: "Session | None" = None

    def __init__(
        self, workspace: Path, wanted: Sequence[str] = (), *, locked: bool = False, config: Config | None = None
    ) -> None:
        paths.require_workspace(workspace)
        self.workspace = workspace.resolve()
        self._lock = FileLock(self.workspace / paths.STATE / "lock", thread_local=False)
        if locked:
            self.lock()
        try:
            self.config = config or load_config(workspace)
            self.subjects = discover(self.workspace, self.config)
            self.selected = self.subjects.needed_for(wanted) if wanted else list(self.subjects.nodes)
        except BaseException:
            self._lock.release()
            raise
        self.refused = {} if wanted else self.subjects.refused
        self.audit = Audit(self.workspace, self.config, self.subjects, self.selected)
        # The subjects that the rules apply to, or None for all. Snakemake takes the others' files as they are.
        self.planned: Collection[str] | None = None
        # A batch runs the jobs that it is given. The run that submitted it holds the lock, and has read the receipts.
        self.is_batch = False
        # The number of worker processes, if it is not that of Snakemake's cores. With 0, jobs run in this process.
        self.workers: int | None = None
        # The Snakefile fills these: its rules in order, the outputs of each job that it plans, and the jobs under way.
        self.rules: list[str] = []
        self.outputs: dict[JobName, list[str]] = {}
        self.running: set[JobName] = set()
        # What the Snakefile has opened for as long as the run lasts.
        self.closing = ExitStack()
        self._kept_before = len(kept_so_far(self.workspace))
        self._pages_before = {name: self._page_stamp(name) for name in self.selected}
        Session.current = self

    def require_writable(self) -> None:
        """Refuse a workspace that cannot take the results. The registry may be read-only while no set changes."""
        unsettled = self.audit.unsettled
        parents = (paths.PROCESSED, paths.REPORTS, paths.LOGS) if unsettled else (paths.LOGS,)
        of_subjects = [f"{parent}/{name}" for name in sorted(unsettled) for parent in parents]
        require_writable(self.workspace, [*parents, *of_subjects])

    def lock(self) -> None:
        """Wait until no other run uses the workspace. The operating system frees the lock, however the process ends."""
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
        """Stop the workers, remove the run's temporary files, and free the lock."""
        workers.shut_down()
        self.closing.close()
        Session.current = None
        self._lock.release()

    def start(self) -> None:
        """Move the user's edits out of the way of the planned jobs, and clear away what a killed run left."""
        if self.is_batch:
            return
        self.lock()
        for job, outputs in self.outputs.items():
            # An output that matches its receipt is not the user's.
            if not self.audit.holds(*job):
                for path in (self.workspace / output for output in outputs):
                    Writer(self.workspace, path).protect(path)
        for pattern in ("registry/*/*", f"{paths.PROCESSED}/*", paths.REPORTS, f"{paths.REPORTS}/*"):
            for path in self.workspace.glob(f"{pattern}/.{'[0-9a-f]' * 32}.tmp"):
                path.unlink()

    def is_rebuilt(self, subject: str) -> bool:
        """Return whether this run has finished the subject's page, here or on a cluster."""
        return self._page_stamp(subject) != self._pages_before[subject]

    def kept(self) -> list[str]:
        """Return a notice for each file of the user's that this run has moved aside."""
        return kept_so_far(self.workspace)[self._kept_before :]

    def failures(self) -> dict[str, str]:
        """Return the error of each subject that was refused or whose last build failed."""
        summaries = {name: read_summary(self.workspace, name) for name in self.selected}
        return self.refused | {name: summary.fault for name, summary in summaries.items() if summary and summary.fault}

    def _page_stamp(self, subject: str) -> int | None:
        with suppress(OSError):
            return (receipt_folder(self.workspace, subject) / "page.json").stat().st_mtime_ns
        return None
