"""One raw file, read where it stands, and put through the checks that a run would put it through."""

import os
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import cache
from pathlib import Path

import pandas as pd

from sonotherm.config.loading import load_config
from sonotherm.config.schema import Config, SubjectSettings
from sonotherm.errors import InputError
from sonotherm.names import components_of, name_fault
from sonotherm.reading.context import UNKNOWN_SUBJECT
from sonotherm.reading.file import FileReading, read_as_written, with_conversions
from sonotherm.reading.folder import name_within, read_folder, read_what_can_be
from sonotherm.reading.preparation.left_out_lines import LeftOutLines
from sonotherm.reading.preparation.rows import prepare, prepare_subject
from sonotherm.reading.table import composition_columns
from sonotherm.substance import Substance
from sonotherm.workspace.listing import raw_files
from sonotherm.workspace.paths import RAW


def read_raw_file(path: Path, subject: str | None = None) -> FileReading:
    """Read and check one raw file as a run would.

    In a subject's folder, it is read with that workspace's config. Raises `InputError` if a run would refuse it.
    """
    path = Path(os.path.abspath(path))
    folder = next((parent for parent in path.parents if parent.parent.parts[-2:] == Path(RAW).parts), None)
    config = load_config(folder.parents[2]) if folder else Config()
    home = folder.name if folder else path.parent.name if components_of(path.parent.name) else UNKNOWN_SUBJECT
    subject = subject or home
    reading = read_as_written(path, name_within(path, folder or path.parent), subject, config.for_subject(home).files)
    substances = [Substance(name, config.for_subject(name)) for name in components_of(subject) or [subject]]

    def check_alone() -> list[str]:
        if subject == UNKNOWN_SUBJECT and composition_columns(reading.table):
            return []  # Its components are not known.
        shown = f"{RAW}/{subject}/"
        try:
            notices = prepare(subject, reading.table, SubjectSettings(), substances)[1]
        except InputError as error:
            raise InputError(str(error) if folder else str(error).replace(shown, "")) from None
        return [notice.replace(shown, "") for notice in notices]

    if folder and subject == home:
        _refuse_unread_place(path, folder, config)
        notices = _check_in_folder(folder, config, reading, check_alone)
    else:
        notices = check_alone()
    if path.parent.parts[-2:] == Path(RAW).parts:
        raise InputError(f"{path.name}: a run does not read it here. Move it into {RAW}/<subject>/.")
    reading = reading if subject == UNKNOWN_SUBJECT else with_conversions(reading, subject, substances)
    about_it = [notice for notice in notices if reading.parts[0].name.partition("[")[0] in notice]
    return replace(reading, notices=list(dict.fromkeys(reading.notices + about_it)))


def _refuse_unread_place(path: Path, folder: Path, config: Config) -> None:
    if fault := name_fault(folder.name):
        cause = f"the name of its folder {fault}. Rename that"
    elif folder.name in config.series:
        cause = f"{folder.name} is a series. Move it to the folder of a member"
    elif not any(map(path.samefile, filter(Path.exists, raw_files(folder)))):
        cause = "its name is that of a hidden or a temporary file. Rename it"
    else:
        return
    raise InputError(f"{path.name}: a run does not read it, as {cause}.")


def _check_in_folder(folder: Path, config: Config, own: FileReading, check_alone: Callable[[], list[str]]) -> list[str]:
    """Beside the folder's other files, since some checks weigh them all. Returns the notices."""
    settings = config.for_subject(folder.name)
    whole = read_what_can_be(folder, settings.files)

    @cache
    def pure_rows() -> dict[str, pd.DataFrame]:
        rows = {}
        for name in components_of(folder.name):
            with suppress(InputError):
                table = read_folder(folder.with_name(name), config.for_subject(name).files).table
                rows[name] = prepare_subject(name, table, config, dict)[0]
        return rows

    try:
        LeftOutLines(folder.parents[2], folder.name, whole, settings.exclude).refuse_if_moved()
        return prepare_subject(folder.name, whole.table, config, pure_rows)[1]
    except InputError as error:
        if any(f"{folder.name}/{part.name}, line" in str(error) or repr(part.name) in str(error) for part in own.parts):
            raise
        return [*check_alone(), f"{own.parts[0].name}: a run refuses its folder, for another cause: {error}"]
