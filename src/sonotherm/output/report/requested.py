"""The files that `report` wrote. A run builds them again, or marks them as out of date; it deletes none."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from sonotherm.files import is_kept, write_atomically
from sonotherm.workspace.paths import REQUEST
from sonotherm.workspace.writing import Writer

FOLDERS = ("paper", "figures", "tables", "text")
OUT_OF_DATE = "OUT-OF-DATE.txt"
_FIGURE_FORMATS = {"pdf": "pdf", "svg": "svg"}
_TABLE_FORMATS = {"csv": "csv", "xlsx": "xlsx", "latex": "tex"}
_ABOUT_STALE = (
    "These files may show an older set. They were edited, or the present data no longer give them.\n"
    "Delete those that you do not need. `sonotherm report` writes an edited one anew, and keeps yours beside it.\n\n"
)


@dataclass(frozen=True)
class Request:
    """The paths that were `written`, and those of them that are `stale`."""

    written: list[str] = field(default_factory=list)
    stale: list[str] = field(default_factory=list)

    @property
    def figures(self) -> list[str]:
        """The formats in which figures were written."""
        return self._formats("figures", _FIGURE_FORMATS)

    @property
    def tables(self) -> list[str]:
        """The formats in which tables were written."""
        return self._formats("tables", _TABLE_FORMATS)

    def _formats(self, kind: str, suffixes: dict[str, str]) -> list[str]:
        present = {Path(path).suffix for path in self.written if Path(path).parent.name == kind}
        return [name for name, suffix in suffixes.items() if f".{suffix}" in present]


def request_in(folder: Path) -> Request | None:
    """Return the files that `report` wrote into a subject's folder, and that are still there.

    It is None if nothing was asked for, or the user has removed all of it. With no record, every file there counts.
    """
    present = _present(folder)
    try:
        stored = Request(**json.loads((folder / REQUEST).read_bytes()))
        request = Request([path for path in stored.written if path in present], stored.stale)
    except (OSError, ValueError, TypeError):
        request = Request(present)
    return request if request.written else None


def current_files(folder: Path) -> list[str]:
    """The paths, within a subject's folder, of the files that show its present sets."""
    request = request_in(folder)
    return [path for path in request.written if path not in request.stale] if request else []


def write_files(writer: Writer, folder: Path, files: Mapping[str, str | bytes], *, is_new_set: bool) -> list[str]:
    """Write and record the files of `report`, and return the paths that are out of date.

    For a new set, those are all the earlier ones that were not replaced.
    Nobody has asked for the files of a new set, so a file that the user has edited stays under its name.
    """
    before = request_in(folder) or Request()
    fresh = [path for path in files if not (is_new_set and writer.would_displace(folder / path, files[path]))]
    for path in fresh:
        writer.write(folder / path, files[path])
    written = list(dict.fromkeys([*before.written, *files]))
    stale = sorted(path for path in written if path not in fresh and (is_new_set or path in before.stale))
    for name in FOLDERS:
        if names := [Path(path).name for path in stale if Path(path).parent.name == name]:
            writer.write(folder / name / OUT_OF_DATE, _ABOUT_STALE + "".join(f"{name}\n" for name in names))
        else:
            writer.remove(folder / name / OUT_OF_DATE)
    if written:
        write_atomically(folder / REQUEST, json.dumps({"written": written, "stale": stale}, indent=1))
    return stale


def _present(folder: Path) -> list[str]:
    paths = (path for name in FOLDERS for path in sorted((folder / name).glob("[!.]*")) if path.is_file())
    return [
        path.relative_to(folder).as_posix() for path in paths if path.name != OUT_OF_DATE and not is_kept(path.name)
    ]
