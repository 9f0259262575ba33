"""The one way by which a result reaches the disk, so that nothing that a user wrote is lost.

A ledger lists the digest of everything that sonotherm has written into a folder. A file with any other digest is the
user's: it is renamed before its name is used again, and it is never deleted.
"""

import os
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from sonotherm.earlier_releases.written_files import digests_without_ledger
from sonotherm.errors import InputError
from sonotherm.files import keep_aside, write_atomically
from sonotherm.workspace import digests, paths

_LEDGER = ".written"
_PROTECTED = {
    paths.RAW: "where a run would take it for measurements",
    "config": "which is for your settings",
    "registry": "whose files never change",
}


class Writer:
    """Writes the results that share the ledger of `path`. `notices` say which of the user's files were kept, and where.

    A subject's folder under reports/ or data/processed/ has its own ledger, which is deleted and copied along with it.
    All other places share the workspace's. With no workspace there is none, and so every existing file is the user's.
    """

    def __init__(self, workspace: Path, path: Path) -> None:
        self.notices: list[str] = []
        self._workspace = Path(os.path.abspath(workspace))
        self._folder = _folder_of_results(self._workspace, Path(os.path.abspath(path)))
        self._ledger: Path | None = None
        if self._folder:
            self._ledger = self._folder / _LEDGER
        elif paths.is_workspace(workspace):
            self._ledger = self._workspace / paths.STATE / _LEDGER

    def would_displace(self, path: Path, content: str | bytes | None = None) -> bool:
        """Tell whether `path` holds something that sonotherm did not write, and that is not `content` either."""
        if not path.exists():
            return False
        digest = digests.of_file(path)
        return digest not in self._written and (content is None or digest != digests.of_content(content))

    def write(self, path: Path, content: str | bytes) -> None:
        """Give `path` this content. A file of the user's under that name is kept beside it."""
        if self.would_displace(path, content):
            self._keep(path)
        # Before the file, so that a kill leaves none that the ledger lacks.
        self._record(digests.of_content(content))
        write_atomically(path, content)

    def protect(self, path: Path) -> None:
        """Keep a file of the user's that Snakemake is about to delete."""
        self._record()
        if self.would_displace(path):
            self._keep(path)

    def remove(self, path: Path) -> None:
        """Delete a file, unless it is the user's."""
        if not self.would_displace(path):
            path.unlink(missing_ok=True)

    def _keep(self, path: Path) -> None:
        kept = keep_aside(path)
        shown = path.relative_to(self._workspace) if path.is_relative_to(self._workspace) else path
        notice = f"{shown} was edited, or was not written by sonotherm. It is kept as {shown.with_name(kept.name)}."
        self.notices.append(notice)
        if self._folder:
            _append(self._workspace / paths.KEPT_LOG, [notice])

    @cached_property
    def _written(self) -> set[str]:
        if self._ledger and self._ledger.is_file():
            return set(self._ledger.read_text("ascii", "replace").split())
        return digests_without_ledger(self._workspace, self._folder) if self._folder else set()

    def _record(self, *written: str) -> None:
        if not self._ledger:
            return
        new = set(written) - self._written
        self._written.update(new)
        # Several jobs of a subject may append at once. Without the entry, a file is only kept once too often.
        with suppress(OSError):
            if lines := sorted(new if self._ledger.exists() else self._written):
                _append(self._ledger, lines)


def write_chosen_file(workspace: Path, target: Path, content: str | bytes) -> list[str]:
    """Write a result where the user asked for it, and return a notice for each file that was kept aside."""
    real = target.resolve()
    _refuse_protected(workspace, target, real)
    if real.exists() and not real.is_file():
        raise InputError(f"{target} is a folder or a device. Give the name of a file.")
    path = real if target.is_symlink() else target
    writer = Writer(workspace, path)
    writer.write(path, content)
    return writer.notices


def kept_so_far(workspace: Path) -> list[str]:
    """Return the notice of each file that was kept under reports/ or data/processed/, oldest first."""
    log = workspace / paths.KEPT_LOG
    return log.read_text("utf-8", "replace").splitlines() if log.is_file() else []


def _refuse_protected(workspace: Path, target: Path, real: Path) -> None:
    """Those folders of any workspace, also where a link or another letter case leads into them."""
    folders = [folder for path in (Path(os.path.abspath(target)), real) for folder in path.parents]
    for root in filter(paths.is_workspace, {workspace, *folders}):
        for name, why in _PROTECTED.items():
            place = root / name
            linked = filter(Path.is_symlink, place.glob("*"))
            if any(_is_same(folder, other) for other in (place, *linked) for folder in folders):
                raise InputError(f"{target} is inside {name}/, {why}. Give a path outside it.")


def _is_same(folder: Path, other: Path) -> bool:
    if folder.exists() and other.exists():
        return folder.samefile(other)
    return folder.resolve() == other.resolve()


def _folder_of_results(workspace: Path, path: Path) -> Path | None:
    for top in (workspace / paths.REPORTS, workspace / paths.PROCESSED):
        if top in path.parents:
            return top if path.parent == top else top / path.relative_to(top).parts[0]
    return None


def _append(path: Path, lines: list[str]) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("a", encoding="utf-8", errors="backslashreplace") as stream:
        stream.write("".join(f"{line}\n" for line in lines))
