"""The text of a set's file, sealed by a digest on its last line."""

import hashlib
import re
from dataclasses import replace
from pathlib import Path

import yaml

from sonotherm import __version__
from sonotherm.errors import RegistryError
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.provenance import Entry
from sonotherm.registry import check_values
from sonotherm.registry.document import FORMAT_VERSION, from_document, to_document
from sonotherm.registry.schema import SetFile

_HEADER = "# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.\n"
_REMEDY = "Restore it from version control or a backup."


def seal(coefficient_set: CoefficientSet, version: int | str) -> tuple[CoefficientSet, str]:
    """Give a set its version, check values and digest. Return it as it will be read back, and the text of its file."""
    coefficient_set = replace(
        coefficient_set,
        version=version,
        software=f"sonotherm {__version__}",
        check_values=check_values.compute(coefficient_set),
    )
    document = to_document(coefficient_set)
    del document["digest"]
    body = _HEADER + as_yaml(document)
    document["digest"] = _digest(body)
    # A set that could not be read back must never be written.
    SetFile.model_validate(document)
    return from_document(document), f"{body}digest: {document['digest']}\n"


def read(path: Path) -> CoefficientSet:
    """Read a set's file. Raise `RegistryError` if it was altered, is not valid, or needs a newer release."""
    # Git on Windows may change the line ends, which alters nothing.
    text = path.read_bytes().decode("utf-8-sig", errors="replace").replace("\r\n", "\n")
    stated = re.search(r"^format_version: *(\d+)", text, re.MULTILINE)
    if stated and int(stated[1]) > FORMAT_VERSION:
        raise RegistryError(
            f"{path} has format version {stated[1]}, and sonotherm {__version__} reads up to version "
            f"{FORMAT_VERSION}. It was written by a newer release: upgrade sonotherm."
        )
    body, _, digest = text.rpartition("\ndigest: ")
    if digest.strip() != _digest(body + "\n"):
        raise RegistryError(f"{path} has been altered or damaged: its text does not match its digest. {_REMEDY}")
    try:
        document = yaml.load(text, Loader=yaml.CSafeLoader)
        SetFile.model_validate(document)
    except (yaml.YAMLError, ValueError) as error:
        cause = " ".join(str(error).splitlines()[:3])
        raise RegistryError(f"{path} is not a valid coefficient set ({cause}). {_REMEDY}") from None
    if document["equation"]["name"] not in EQUATIONS:
        raise RegistryError(
            f"{path} uses the equation {document['equation']['name']}, which sonotherm {__version__} does not "
            "know. Upgrade sonotherm."
        )
    return from_document(document)


def as_yaml(document: Entry) -> str:
    """Return the text of a document, with each list of numbers on one line or a few."""
    return yaml.dump(
        document, Dumper=yaml.CSafeDumper, sort_keys=False, default_flow_style=None, allow_unicode=True, width=110
    )


def _digest(body: str) -> str:
    return "sha256:" + hashlib.sha256(body.encode()).hexdigest()
