"""Reading text as a raw file, for the tests of this folder."""

from pathlib import Path

import pytest
from support.imported import substances_of

from sonotherm.config.raw_files import FileSettings
from sonotherm.config.schema import Config, SubjectSettings
from sonotherm.errors import InputError
from sonotherm.reading.context import Context
from sonotherm.reading.file import FileReading, read_content
from sonotherm.reading.folder import read_folder
from sonotherm.reading.preparation.rows import prepare
from sonotherm.reading.thermoml.importing import Imported, Importer

INPUTS = Path(__file__).parents[1] / "data" / "inputs"
SHARED = Path(__file__).parents[3] / "shared"

W, RHO, CP, CP_MOLAR = "speed_of_sound_m_s", "density_kg_m3", "cp_J_kgK", "cp_J_molK"


def read(content, subject="sample", **settings) -> FileReading:
    content = content.encode() if isinstance(content, str) else content
    return read_content(content, Context("data.csv", subject, FileSettings(**settings)))


def points(content, shown=("T_K", "p_MPa", "value"), **settings):
    """The rows, rounded to nine digits so that they compare with typed numbers."""
    rows = read(content, **settings).table[list(shown)].itertuples(index=False)
    return [tuple(cell if isinstance(cell, str) else float(f"{cell:.9g}") for cell in row) for row in rows]


def refusal(content, **settings) -> str:
    with pytest.raises(InputError) as caught:
        read(content, **settings)
    return str(caught.value)


def imported(raw, path) -> Imported:
    (result,) = Importer(raw, Config()).take([path])
    assert isinstance(result, Imported), result
    return result


def prepared_folder(folder):
    """The rows of a folder as a run prepares them, with the compounds that an import recorded; and the notices."""
    return prepare(folder.name, read_folder(folder, {}).table, SubjectSettings(), substances_of(folder))


def shared(folder):
    if not (SHARED / folder).is_dir():
        pytest.skip(f"the published files in ../shared/{folder} are not distributed with the project")
    return SHARED / folder
