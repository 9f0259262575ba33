"""For `cli/raw_files.py`."""

from sonotherm.workspace.paths import RAW

__all__ = ["RAW"]
