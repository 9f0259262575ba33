"""Everything that a subject's results depend on, by content and never by date."""

import hashlib
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

from sonotherm.config.schema import Config
from sonotherm.measurements.listing import raw_files
from sonotherm.names import components_of
from sonotherm.pipeline import paths
from sonotherm.pipeline.subjects import Node
from sonotherm.registry import layout

Fingerprint = dict[str, Any]


def fingerprint(workspace: Path, config: Config, node: Node) -> Fingerprint:
    folder = workspace / paths.RAW / node.name
    settings = config.for_subject(node.name).model_dump(mode="json")
    if node.kind == "series":
        settings["series"] = config.series[node.name].model_dump(include={"members", "critical_temperature"})
    elif node.series:
        settings["series"] = [node.series, config.series[node.series].members[node.name]]
    for name in components_of(node.name):
        settings[f"subjects.{name}"] = [name in node.parts, config.for_subject(name).model_dump(mode="json")]
    return {
        "files": {path.relative_to(folder).as_posix(): file_digest(path) for path in raw_files(folder)},
        "settings": settings,
        "code": code_digest(),
    }


def explain_change(old: Fingerprint, new: Fingerprint) -> list[str]:
    before, after = old["files"], new["files"]
    reasons = [
        f"{name} " + ("was added" if name not in before else "was removed" if name not in after else "changed")
        for name in sorted({*before, *after})
        if before.get(name) != after.get(name)
    ]
    before, after = old["settings"], new["settings"]
    reasons += [f"the setting `{key}` changed" for key in {**before, **after} if before.get(key) != after.get(key)]
    return reasons + ["the software changed"] * (old["code"] != new["code"])


def registry_state(workspace: Path, subject: str) -> dict[str, list[Any]]:
    """The number and the content of each model's newest version."""
    return {
        model: [newest, file_digest(layout.set_path(workspace, subject, model, newest))]
        for model, newest in layout.newest_versions(workspace, subject).items()
    }


def file_digest(path: Path) -> str:
    try:
        if not path.is_file():  # opening a named pipe would block
            return "not a file"
        with path.open("rb") as stream:
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError:
        return "unreadable"


@cache
def code_digest() -> str:
    """The package's own files, and the release of `chemicals`, whose constants enter the sets."""
    package = Path(__file__).parent.parent
    digest = hashlib.sha256(version("chemicals").encode())
    for path in raw_files(package):
        if not {"__pycache__", "bundled"} & set(path.relative_to(package).parts):
            digest.update(path.read_bytes())
    return digest.hexdigest()
