"""One raw file, read where it stands."""

import os
from pathlib import Path

from sonotherm.config.loading import load_config
from sonotherm.measurements.context import UNKNOWN_SUBJECT
from sonotherm.measurements.file import FileReading, read_file
from sonotherm.measurements.folder import name_within
from sonotherm.names import components_of
from sonotherm.substance import Substance
from sonotherm.workspace.paths import RAW


def read_raw_file(path: Path, subject: str | None = None) -> FileReading:
    """A file in a subject's folder is read as a run would read it, with that workspace's config."""
    path = Path(os.path.abspath(path))
    folder = next((parent for parent in path.parents if parent.parent.parts[-2:] == Path(RAW).parts), None)
    if folder:
        settings = load_config(folder.parents[2]).for_subject
        name = name_within(path, folder)
        files = settings(folder.name).files
        return read_file(
            path, name, subject or folder.name, files, lambda component: Substance(component, settings(component))
        )
    subject = subject or (path.parent.name if components_of(path.parent.name) else UNKNOWN_SUBJECT)
    return read_file(path, name_within(path, path.parent), subject)
