"""Finding and loading a set by its reference."""

import difflib
import re
import warnings
from collections.abc import Mapping
from dataclasses import dataclass, replace
from os import PathLike
from pathlib import Path

from sonotherm.errors import RegistryError
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.names import is_of_one_composition
from sonotherm.registry import layout, yaml_file
from sonotherm.registry.compounds import WorkspaceCompounds
from sonotherm.registry.currency import Currency
from sonotherm.registry.recommended import recommended
from sonotherm.workspace import paths
from sonotherm.workspace.summary import read_summary

_REF = re.compile(r"(?P<subject>[^/\\]+?)(?:/(?P<model>[^/\\@]+))?(?:@v?(?P<version>[0-9]+|published))?")


@dataclass(frozen=True)
class Found:
    """A set that was found by its reference, with what the user should be told of it.

    `choice` says which set a REF with no model was taken for, and `staleness` why it may be out of date.
    """

    set: CoefficientSet
    choice: str | None
    staleness: str | None


def load(ref: str, workspace: str | PathLike[str] = ".") -> CoefficientSet:
    """Load `<subject>` (its recommended set), `<subject>/<model>` (its newest version), `...@2` or `...@published`.

    By default the workspace is the current folder, or the nearest one above it that is a workspace. A `UserWarning`
    tells if the newest version may be out of date. Raises `SonothermError` if there is no such set, or if its file
    has been altered.
    """
    looked_up = find(ref, paths.enclosing_workspace() if workspace == "." else Path(workspace))
    if looked_up.staleness:
        warnings.warn(looked_up.staleness, stacklevel=2)
    return looked_up.set


def find(ref: str, workspace: Path) -> Found:
    """Read the set that `ref` names. Raise `RegistryError` if there is none, or if its file has been altered."""
    parts = _REF.fullmatch(ref)
    if not parts:
        raise RegistryError(
            f"{ref!r} is not a reference. Write <subject> or <subject>/<model>, as in n-pentadecane/surface, "
            "optionally followed by @2 or @published. `sonotherm list` shows what there is."
        )
    subject, named, version = parts.groups()
    model = named or _recommended_model(ref, workspace, subject, version)
    coefficient_set = yaml_file.read(_locate(ref, workspace, subject, model, version))
    coefficient_set = replace(coefficient_set, compounds=WorkspaceCompounds(workspace.absolute()))
    choice = None if named else f"{ref} means {coefficient_set.ref}, the recommended set."
    if choice and is_of_one_composition(model):
        choice += " It is valid for one composition only; `sonotherm list` shows the sets at any others."
    staleness = (
        None
        if version
        else Currency(workspace).notice(subject, model, int(coefficient_set.version or 0), coefficient_set.digest)
    )
    return Found(coefficient_set, choice, staleness)


def _recommended_model(ref: str, workspace: Path, subject: str, version: str | None) -> str:
    versions: Mapping[str, int | str]
    if version == "published":
        versions = {model: version for name, model in layout.published() if name == subject}
    elif version:
        raise RegistryError(
            f"{ref!r} gives a version but no model, and each model counts its own versions. Write, for example, "
            f"{subject}/tait@{version}."
        )
    else:
        versions = newest = layout.newest_versions(workspace, subject)
        if newest and (summary := read_summary(workspace, subject)) and not summary.error:
            versions = {model: newest[model] for model in summary.sets if model in newest}
            if not versions:
                raise RegistryError(
                    f"The last run gave no set of {subject}; `sonotherm run` says what its data lack. To use an older "
                    f"set, name it: {', '.join(f'{subject}/{model}' for model in newest)}."
                )
    model = recommended(
        versions, lambda name: yaml_file.read(layout.set_path(workspace, subject, name, versions[name]))
    )
    if not model:
        known = [*layout.subjects(workspace), *(f"{name}@published" for name, _ in layout.published())]
        raise _absent(ref, workspace, version, known)
    return model


def _locate(ref: str, workspace: Path, subject: str, model: str, version: str | None) -> Path:
    known = layout.versions(workspace, subject, model)
    path = layout.set_path(workspace, subject, model, version or max(known, default=0))
    if path.is_file():
        return path
    if known and version != "published":
        raise RegistryError(f"{subject}/{model} has no version {version}. It has {', '.join(map(str, known))}.")
    refs = [
        f"{name}/{model_name}"
        for name in layout.subjects(workspace)
        for model_name in layout.newest_versions(workspace, name)
    ]
    refs += [f"{name}/{model_name}@published" for name, model_name in layout.published()]
    raise _absent(ref, workspace, version, refs)


def _absent(ref: str, workspace: Path, version: str | None, known: list[str]) -> RegistryError:
    close = difflib.get_close_matches(ref, dict.fromkeys(known), cutoff=0.7)
    place = "among the published sets" if version == "published" else f"in {workspace.resolve() / 'registry'}"
    return RegistryError(
        f"There is no {ref} {place}. "
        + (f"Did you mean {' or '.join(close)}? " if close else "")
        + "`sonotherm list` shows what there is, and `sonotherm run` builds the sets."
    )
