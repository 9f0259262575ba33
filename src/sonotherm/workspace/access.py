"""Whether a run can write its results."""

import os
from collections.abc import Iterable
from pathlib import Path

from sonotherm.errors import InputError


def require_writable(workspace: Path, folders: Iterable[str | Path]) -> None:
    """Raise `InputError` unless each of these folders of the workspace can be written to, or can be made."""
    for folder in folders:
        path = workspace / folder
        existing = next(place for place in (path, *path.parents) if os.path.exists(place))
        if not (existing.is_dir() and os.access(existing, os.W_OK | os.X_OK)):
            raise InputError(
                f"The results cannot be written, as {existing} is read-only or is not a folder. Make it a folder "
                "that you may write to, or copy the workspace to such a place."
            )
