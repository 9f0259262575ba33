"""The digest of the code that a rule runs: its module, all that it imports, their data files and libraries."""

import re
import sys
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from sonotherm.workspace import digests, paths
from sonotherm.workspace.listing import raw_files

_PACKAGE = Path(__file__).parents[2]
# Parsing every module would take longer than the rest of an idle run's planning.
_IMPORT = re.compile(r"^ *(?:from ([\w.]+) import (\([^)]*\)|.*)|import ([\w.]+))", re.MULTILINE)
_DISTRIBUTIONS = {"yaml": "pyyaml"}


def code_digests(*functions: str) -> dict[str, str]:
    """Return the digest of the code behind each `module:function` within the package."""
    return {name: code_digest(f"{_PACKAGE.name}.{name.partition(':')[0]}") for name in functions}


@cache
def rules_digest() -> str:
    """Return the digest of the Snakefile and its rules."""
    files = [paths.bundled() / "Snakefile", *sorted((paths.bundled() / "workflow/rules").glob("*.smk"))]
    return digests.of_value(list(map(digests.of_file, files)))


@cache
def code_digest(module: str) -> str:
    """Return the digest of a module, of all that it imports, and of their data files and libraries' versions."""
    files, libraries = import_closure(module)
    data = {path for folder in {path.parent for path in files} for path in _data_files(folder)}
    # lmfit does its work through SciPy.
    return digests.of_value([sorted(map(_digest, files | data)), list(map(_version, sorted(libraries | {"scipy"})))])


def import_closure(module: str) -> tuple[set[Path], set[str]]:
    """Return the package's files and the libraries that `module` imports, directly or not, also in a function."""
    names: set[str] = set()
    pending = {module}
    while pending:
        names |= pending
        # The package's own __init__ names the whole API, and loads none of it.
        pending = {imported for name in pending - {_PACKAGE.name} for imported in _imports(name)} - names
    libraries = {name.partition(".")[0] for name in names} - sys.stdlib_module_names - {_PACKAGE.name}
    return set(filter(None, map(_source, names))), libraries


@cache
def _source(module: str) -> Path | None:
    top, *parts = module.split(".")
    place = _PACKAGE.joinpath(*parts)
    files = [place / "__init__.py", place.with_suffix(".py")] if top == _PACKAGE.name else []
    return next(filter(Path.is_file, files), None)


@cache
def _imports(module: str) -> set[str]:
    if not (path := _source(module)):
        return set()
    imported = {module.rpartition(".")[0]}
    for source, names, plain in _IMPORT.findall(path.read_text("utf-8")):
        imported |= {plain or source, *(f"{source}.{name}" for name in re.findall(r"\w+", names))}
    return imported


@cache
def _data_files(folder: Path) -> list[Path]:
    beside = [path for path in folder.iterdir() if path.name not in ("__pycache__", "bundled")]
    plain_folders = [path for path in beside if path.is_dir() and not (path / "__init__.py").exists()]
    files = [*filter(Path.is_file, beside), *(path for inner in plain_folders for path in raw_files(inner))]
    return [path for path in files if path.suffix not in (".py", ".pyc") and not path.name.startswith(".")]


@cache
def _digest(path: Path) -> tuple[str, str]:
    return path.relative_to(_PACKAGE).as_posix(), digests.of_file(path)


@cache
def _version(library: str) -> str:
    try:
        return version(_DISTRIBUTIONS.get(library, library))
    except PackageNotFoundError:
        return ""
