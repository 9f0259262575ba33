"""Digests of a subject's raw files and settings, and what differs between two sets of them."""

import hashlib
import json
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from sonotherm.config.method import MethodSettings
from sonotherm.config.paper import Authorship
from sonotherm.config.schema import Config
from sonotherm.workspace import paths
from sonotherm.workspace.listing import raw_files
from sonotherm.workspace.summary import Basis

Digests = dict[str, str]
_LENGTH = 20
_NOT_IDENTIFYING = {*MethodSettings.model_fields, *Authorship.model_fields}


def of_file(path: Path | str) -> str:
    """Return the digest of a file's content, or a fixed text if it is not a file or cannot be read."""
    try:
        if not os.path.isfile(path):  # opening a named pipe would block
            return "not a file"
        with open(path, "rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()[:_LENGTH]
    except OSError:
        return "unreadable"


def of_content(content: str | bytes) -> str:
    """Return the digest that a file with this content has."""
    return hashlib.sha256(content.encode() if isinstance(content, str) else content).hexdigest()[:_LENGTH]


def of_value(value: Any) -> str:
    """Return the digest of a value that JSON can write."""
    return of_content(json.dumps(value))


def of_raw_files(workspace: Path, subject: str) -> Digests:
    """Return the digest of each raw file of a subject, by its path within the subject's folder."""
    folder = workspace / paths.RAW / subject
    return {path.relative_to(folder).as_posix(): of_file(path) for path in raw_files(folder)}


def of_settings(workspace: Path, config: Config, subject: str) -> Digests:
    """Return the digest of each setting that applies to a subject, by its key.

    A method's settings have keys like `tait.degree`. Keys with no dot say what the subject is and how to read it.
    """
    values: dict[str, Any] = {}
    for key, value in config.for_subject(subject).model_dump(mode="json").items():
        values |= {f"{key}.{k}": v for k, v in value.items()} if key in MethodSettings.model_fields else {key: value}
    components = config.components_of(subject)
    if not components:
        values = {key: value for key, value in values.items() if not key.startswith("mixture.")}
    # These keys get a dot, so that only a rule that names `paper` depends on them.
    values |= {f"paper.{key}": values.pop(key) for key in Authorship.model_fields}
    if series := config.series.get(subject):
        values["series"] = series.model_dump(mode="json", exclude=_NOT_IDENTIFYING)
        values["paper.members"] = [config.for_subject(name).this_work for name in series.members]
    else:
        values["series"] = [[name, config.series[name].members[subject]] for name in config.series_of(subject)]
    values["components"] = [
        [
            (workspace / paths.RAW / name).is_dir() or config.series_of(name),
            config.for_subject(name).model_dump(mode="json", exclude=_NOT_IDENTIFYING),
        ]
        for name in components
    ]
    return {key: of_value(value) for key, value in values.items()}


def changed_files(old: Mapping[str, str], new: Mapping[str, str]) -> list[str]:
    """Compare two mappings of digests, and say of each file that differs whether it was added, removed or changed."""
    return [
        f"{name} " + ("was added" if name not in old else "was removed" if name not in new else "changed")
        for name in sorted({*old, *new})
        if old.get(name) != new.get(name)
    ]


def changed_settings(old: Mapping[str, str], new: Mapping[str, str]) -> list[str]:
    """Compare two mappings of digests, and name each section in which a setting of both has changed."""
    sections = dict.fromkeys(key.partition(".")[0] for key in old if key in new and old[key] != new[key])
    return [f"the setting `{section}` changed" for section in sections]


def changes_since(workspace: Path, config: Config, basis: Basis) -> dict[str, list[str]]:
    """Return what has changed in the files and settings that a result is based on, by subject."""
    by_subject = {}
    for subject, then in basis.items():
        changes = changed_files(then["files"], of_raw_files(workspace, subject)) if "files" in then else []
        if changes and not (workspace / paths.RAW / subject).is_dir():
            changes = [f"the folder {paths.RAW}/{subject} was removed or renamed"]
        if changes := changes + changed_settings(then.get("settings", {}), of_settings(workspace, config, subject)):
            by_subject[subject] = changes
    return by_subject
