"""Where sets are on disk. It needs no NumPy, so that a run can plan without it."""

import re
from pathlib import Path

from sonotherm.workspace.paths import natural_order

PUBLISHED = Path(__file__).parent / "published"
_VERSION_FILE = re.compile(r"v([1-9]\d*)\.yaml")


def set_path(workspace: Path, subject: str, model: str, version: int | str) -> Path:
    """Return the path of a set's file. A published set is in the package, and not in the workspace."""
    if version == "published":
        return PUBLISHED / subject / f"{model}.yaml"
    return workspace / "registry" / subject / model / f"v{version}.yaml"


def versions(workspace: Path, subject: str, model: str) -> list[int]:
    """List the stored version numbers of a model, in rising order."""
    files = (workspace / "registry" / subject / model).glob("v*.yaml")
    return sorted(int(match[1]) for path in files if (match := _VERSION_FILE.fullmatch(path.name)))


def newest_versions(workspace: Path, subject: str) -> dict[str, int]:
    """Return the highest stored version of each of a subject's models, by model."""
    models = _folders(workspace / "registry" / subject)
    return {model: present[-1] for model in models if (present := versions(workspace, subject, model))}


def subjects(workspace: Path) -> list[str]:
    """List the subjects that have a folder in the registry."""
    return _folders(workspace / "registry")


def published() -> list[tuple[str, str]]:
    """List the subject and the model of each published set that comes with the package."""
    return [(name, path.stem) for name in _folders(PUBLISHED) for path in sorted((PUBLISHED / name).glob("*.yaml"))]


def _folders(parent: Path) -> list[str]:
    names = [path.name for path in parent.iterdir() if path.is_dir()] if parent.is_dir() else []
    return sorted((name for name in names if not name.startswith(".")), key=natural_order)
