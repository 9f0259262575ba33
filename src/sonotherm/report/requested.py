"""The files that `report` wrote. A run builds them again, or marks them as out of date; it deletes none."""

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path

from sonotherm.files import write_atomically

FOLDERS = ("paper", "figures", "tables", "text")
OUT_OF_DATE = "OUT-OF-DATE.txt"
_RECORD = ".requested.json"
_FIGURE_FORMATS = {"pdf": "pdf", "svg": "svg"}
_TABLE_FORMATS = {"csv": "csv", "xlsx": "xlsx", "latex": "tex"}


@dataclass(frozen=True)
class Request:
    """The formats that were asked for. By path: the digest of each file as it was `written`; those that are `stale`."""

    figures: list[str] = field(default_factory=list)
    tables: list[str] = field(default_factory=list)
    written: dict[str, str] = field(default_factory=dict)
    stale: list[str] = field(default_factory=list)


def request_in(folder: Path) -> Request | None:
    """None if nothing was asked for, or the user has removed all of it. Earlier releases kept no record."""
    present = _present(folder)
    try:
        request = Request(**json.loads((folder / _RECORD).read_bytes()))
        written = {path: digest for path, digest in dict(request.written).items() if path in present}
    except (OSError, ValueError, TypeError):
        request = Request()
        written = {path: _digest((folder / path).read_bytes()) for path in present}
    if not written:
        return None

    def formats(kind: str, suffixes: dict[str, str]) -> list[str]:
        return [
            name for name, suffix in suffixes.items() if any(Path(path).match(f"{kind}/*.{suffix}") for path in written)
        ]

    return replace(
        request, figures=formats("figures", _FIGURE_FORMATS), tables=formats("tables", _TABLE_FORMATS), written=written
    )


def current_files(folder: Path) -> list[str]:
    """The paths, within a subject's folder, of the files that show its present sets."""
    request = request_in(folder)
    return [path for path in request.written if path not in request.stale] if request else []


def write_files(folder: Path, files: Mapping[str, str | bytes], *, is_new_set: bool) -> list[str]:
    """Returns the paths that are out of date. For a new set, those are all the earlier ones that were not replaced.

    A new set replaces no file that the user has edited since it was written.
    """
    before = request_in(folder) or Request()
    written = dict(before.written)
    fresh = set()
    for path, content in files.items():
        content = content.encode() if isinstance(content, str) else content
        target = folder / path
        if not (is_new_set and target.is_file() and _digest(target.read_bytes()) != written.get(path)):
            write_atomically(target, content)
            written[path] = _digest(content)
            fresh.add(path)
    stale = sorted(path for path in written.keys() - fresh if is_new_set or path in before.stale)
    for name in FOLDERS:
        if names := [Path(path).name for path in stale if Path(path).parent.name == name]:
            text = "These files may show an older set. They were edited, or the present data no longer give them.\n"
            text += "Delete those that you do not need. `sonotherm report` replaces an edited one.\n\n"
            write_atomically(folder / name / OUT_OF_DATE, text + "".join(f"{name}\n" for name in names))
        else:
            (folder / name / OUT_OF_DATE).unlink(missing_ok=True)
    if written:
        write_atomically(folder / _RECORD, json.dumps({"written": written, "stale": stale}, indent=1))
    return stale


def _present(folder: Path) -> list[str]:
    paths = (path for name in FOLDERS for path in sorted((folder / name).glob("[!.]*")) if path.is_file())
    return [path.relative_to(folder).as_posix() for path in paths if path.name != OUT_OF_DATE]


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:20]
