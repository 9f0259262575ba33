"""Which set of a subject was recommended before the present one.

The registry does not tell which sets came from one run, so each build leaves a note for the next.
"""

import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from pathlib import Path

from sonotherm.errors import RegistryError
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.output.diff import Diff
from sonotherm.registry import layout, yaml_file
from sonotherm.registry.recommended import recommended
from sonotherm.workspace import paths
from sonotherm.workspace.writing import Writer


@dataclass(frozen=True)
class _Note:
    """Each is `model@version`. `before` is of another model, and is kept for as long as `now` stays."""

    now: str
    before: str | None


def superseded(workspace: Path, main: CoefficientSet, previous: Mapping[str, Diff]) -> CoefficientSet | None:
    """The set of another model whose place `main` took. `previous` compares each set with its last version."""
    note = _read(workspace, main.subject)
    if note is None:
        before = _parent_of_previous_tait(main, previous)
    else:
        before = note.before if note.now == _name(main) else note.now
    if not before:
        return None
    model, _, version = before.rpartition("@")
    try:
        return None if model == main.name else yaml_file.read(layout.set_path(workspace, main.subject, model, version))
    except (RegistryError, FileNotFoundError):
        return None


def record(workspace: Path, main: CoefficientSet, before: CoefficientSet | None) -> bool:
    """Write the note of which set is recommended and which it replaced, and tell whether the note is new."""
    note = _Note(_name(main), _name(before) if before else None)
    last = _read(workspace, main.subject)
    path = _path(workspace, main.subject)
    Writer(workspace, path).write(path, json.dumps(asdict(note)))
    return note != last


def _parent_of_previous_tait(main: CoefficientSet, previous: Mapping[str, Diff]) -> str | None:
    """With no note, the last `tait` still shows which set was recommended in its time."""
    if "tait" not in previous:
        return None
    tait = previous["tait"].old
    refs = [link["ref"] for link in tait.provenance.built_on]
    names = [ref.rpartition("/")[2] for ref in refs if ref.startswith(f"{main.subject}/")]
    parents = {name.rpartition("@")[0]: name for name in names}
    return parents.get(recommended([*parents, "tait"], lambda _: tait) or "")


def _name(coefficient_set: CoefficientSet) -> str:
    return f"{coefficient_set.name}@{coefficient_set.version}"


def _read(workspace: Path, subject: str) -> _Note | None:
    try:
        return _Note(**json.loads(_path(workspace, subject).read_bytes()))
    except (OSError, ValueError, TypeError):
        return None


def _path(workspace: Path, subject: str) -> Path:
    return workspace / paths.PROCESSED / subject / "recommended.json"
