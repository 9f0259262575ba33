"""Running the rules in a temporary copy of a workspace, for the commands that must write nothing into it."""

import contextlib
import io
import os
import shutil
import tempfile
from collections.abc import Iterator, Sequence
from pathlib import Path

from sonotherm.config.schema import Config
from sonotherm.errors import SonothermError
from sonotherm.workflow.engine import launch
from sonotherm.workflow.engine.session import Session
from sonotherm.workflow.engine.snakemake_log import error_lines
from sonotherm.workflow.jobs.artifact import Artifact
from sonotherm.workspace import paths


class Scratch:
    """A stand-in for `workspace` in `folder`. It shares the raw files, and copies the results that it needs."""

    def __init__(self, workspace: Path, folder: Path) -> None:
        self._workspace = workspace.resolve()
        self._folder = folder
        self._copied: set[str] = set()
        raw = self._workspace / paths.RAW
        (folder / paths.PROCESSED).mkdir(parents=True)
        if not raw.is_dir():
            (folder / paths.RAW).mkdir()
        elif os.name == "posix":
            (folder / paths.RAW).symlink_to(raw)
        else:  # On Windows a link needs a special right.
            shutil.copytree(raw, folder / paths.RAW)

    def build(self, config: Config, subjects: Sequence[str], table: str) -> dict[str, Artifact]:
        """Return each subject's intermediate file of the name `table`, as a run with this config would write it.

        Each call starts from the workspace's own registry, so a set has the version that a run would give it.
        """
        with contextlib.closing(Session(self._folder, subjects, config=config)) as session:
            shutil.rmtree(self._folder / "registry", ignore_errors=True)
            for name in session.selected:
                self._copy(f"registry/{name}")
                if name not in self._copied:
                    self._copy(f"{paths.PROCESSED}/{name}")
                    self._copy(f"{paths.RECEIPTS}/{name}")
                    self._copied.add(name)
            session.workers = 0
            targets = {name: paths.artifact(name, table) for name in subjects}
            log = io.StringIO()
            if targets and not launch.build(session, 1, log, targets=set(targets.values())):
                raise SonothermError("\n".join(["The workflow stopped early.", *error_lines(log.getvalue())]))
        return {name: Artifact.read(self._folder / path) for name, path in targets.items()}

    def _copy(self, folder: str) -> None:
        """The copies keep their dates, but not their permissions, since the workspace may be read-only."""
        for path in filter(Path.is_file, (self._workspace / folder).rglob("*")):
            copy = self._folder / path.relative_to(self._workspace)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy)
            os.utime(copy, ns=(path.stat().st_atime_ns, path.stat().st_mtime_ns))


@contextlib.contextmanager
def scratch_copy(workspace: Path) -> Iterator[Scratch]:
    """Give a stand-in for the workspace, and delete it afterwards."""
    with tempfile.TemporaryDirectory(prefix="sonotherm-") as folder:
        yield Scratch(workspace, Path(folder))
