"""One run of a workspace at a time."""

import shutil
import sys
from collections.abc import Sequence
from pathlib import Path

from filelock import FileLock, Timeout

from sonotherm.pipeline import paths, workers
from sonotherm.pipeline.plan import Plan, require_workspace
from sonotherm.pipeline.records import read_record


class Session:
    """Holds the workspace's lock, which the operating system frees however the process ends."""

    current: "Session | None" = None

    def __init__(self, workspace: Path, wanted: Sequence[str] = ()) -> None:
        require_workspace(workspace)
        self.workspace = workspace.resolve()
        (self.workspace / paths.STATE).mkdir(parents=True, exist_ok=True)
        self._lock = FileLock(self.workspace / paths.STATE / "lock", thread_local=False)
        try:
            self._lock.acquire(blocking=False)
        except Timeout:
            print("Another run is using this workspace. Waiting for it to end.", file=sys.stderr, flush=True)
            self._lock.acquire()
        self.plan = Plan(self.workspace, wanted)
        if self.plan.reasons:
            self._remove_leftovers()
        self.plan.renew_stamps()
        Session.current = self

    def failures(self) -> dict[str, str]:
        found = dict(self.plan.refused)
        for name in self.plan.reasons:
            if (record := read_record(self.workspace, name)) and record.error:
                found[name] = record.error
        return found

    def close(self) -> None:
        workers.shut_down()
        Session.current = None
        self._lock.release()

    def _remove_leftovers(self) -> None:
        """What a killed run left half written."""
        shutil.rmtree(self.workspace / paths.RUNNING, ignore_errors=True)
        for pattern in ("registry/*/*", f"{paths.PROCESSED}/*", paths.REPORTS, f"{paths.REPORTS}/*"):
            for path in self.workspace.glob(f"{pattern}/.{'[0-9a-f]' * 32}.tmp"):
                path.unlink()
