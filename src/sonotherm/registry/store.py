"""Finding and loading a set by its reference."""

import difflib
import re
from os import PathLike
from pathlib import Path

from sonotherm.errors import RegistryError
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.registry import layout, yaml_file

_REF = re.compile(r"(?P<subject>[^/\\]+)/(?P<model>[^/\\@]+)(?:@v?(?P<version>[0-9]+|published))?")


def load(ref: str, workspace: str | PathLike[str] = ".") -> CoefficientSet:
    """Load `<subject>/<model>` (its newest version), `...@2`, or `...@published`.

    Raises `SonothermError` if there is no such set, or if its file has been altered.
    """
    return yaml_file.read(locate(ref, Path(workspace)))


def locate(ref: str, workspace: Path) -> Path:
    parts = _REF.fullmatch(ref)
    if not parts:
        raise RegistryError(
            f"{ref!r} is not a reference. Write <subject>/<model>, as in n-pentadecane/surface, optionally "
            "followed by @2 or @published. `sonotherm list` shows what there is."
        )
    subject, model, version = parts.groups()
    known = layout.versions(workspace, subject, model)
    path = layout.set_path(workspace, subject, model, version or max(known, default=0))
    if path.is_file():
        return path
    if known and version != "published":
        raise RegistryError(f"{subject}/{model} has no version {version}. It has {', '.join(map(str, known))}.")
    refs = [f"{name}/{one}" for name in layout.subjects(workspace) for one in layout.newest_versions(workspace, name)]
    refs += [f"{name}/{one}@published" for name, one in layout.published()]
    close = difflib.get_close_matches(ref, refs, cutoff=0.7)
    place = "among the published sets" if version == "published" else f"in {workspace.resolve() / 'registry'}"
    raise RegistryError(
        f"There is no {ref} {place}. "
        + (f"Did you mean {' or '.join(close)}? " if close else "")
        + "`sonotherm list` shows what there is, and `sonotherm run` builds the sets."
    )
