"""Which files of a subject's folder count. Standard library only: the Snakefile imports this."""

import os
from pathlib import Path

from sonotherm.names import COMPOUND_RECORDS

# Hidden files, Excel's lock files, and what Windows and macOS leave in folders and archives.
_SKIPPED_PREFIXES = (".", "~$", f"{Path(COMPOUND_RECORDS).stem}.kept-")
_SKIPPED_NAMES = {"thumbs.db", "desktop.ini", "__macosx", "icon\r", COMPOUND_RECORDS}


def raw_files(folder: Path) -> list[Path]:
    """List every file under `folder` whose name or content can affect the reading, in sorted order.

    A folder that cannot be listed stands for its files, so that the reader refuses it.
    """
    files: list[Path] = []
    visited = set()

    def add_closed(error: OSError) -> None:
        if not isinstance(error, FileNotFoundError | NotADirectoryError):
            files.append(Path(error.filename))

    for parent, folders, names in os.walk(folder, onerror=add_closed, followlinks=True):
        real = os.path.realpath(parent)
        if real in visited:  # a link back to a folder already listed
            folders.clear()
            continue
        visited.add(real)
        folders[:] = sorted(filter(_counts, folders))
        files += [Path(parent, name) for name in names if _counts(name)]
    # A path sorts by letter case on one system and not on another; its text sorts alike on all.
    return sorted(files, key=Path.as_posix)


def _counts(name: str) -> bool:
    return not name.startswith(_SKIPPED_PREFIXES) and name.lower() not in _SKIPPED_NAMES
