"""The folders that `import` writes, whose compositions stand as the articles wrote them."""

from sonotherm.config.compounds import read_records
from sonotherm.config.schema import Config
from sonotherm.names import components_of
from sonotherm.reading.folder import read_folder
from sonotherm.reading.preparation.composition import with_fractions
from sonotherm.reading.thermoml.subjects import SubjectFolders


def substances_of(folder):
    """The liquid or the components, with what an import recorded of them."""
    subjects = SubjectFolders([], Config(), read_records(folder.parent))
    return [subjects.substance(name) for name in components_of(folder.name) or [folder.name]]


def in_mole_fractions(folder):
    """The values of a folder as they are read, with the mole fraction of every component."""
    return with_fractions(folder.name, read_folder(folder, {}).table, substances_of(folder))[0]
