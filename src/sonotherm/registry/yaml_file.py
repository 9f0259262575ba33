"""The text of a set's file, sealed by a digest on its last line."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import chain
from pathlib import Path
from typing import Any

import yaml

from sonotherm import __version__
from sonotherm.errors import RegistryError
from sonotherm.models.catalogue import EQUATIONS
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.registry import check_values
from sonotherm.registry.document import FORMAT_VERSION, from_document, to_document
from sonotherm.registry.schema import SetFile

_HEADER = "# A sonotherm coefficient set; T in K, p in MPa. Do not edit: the digest at the end would no longer match.\n"
_REMEDY = "Restore it from version control or a backup."
# PyYAML can be built without its C library. It is then slower.
_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_REPRESENTER, _RESOLVER = yaml.representer.SafeRepresenter(), yaml.resolver.Resolver()
_PLAIN = (True, False)
# Nearly half the numbers of a covariance are zero.
_ZERO = yaml.ScalarEvent(None, None, _PLAIN, "0.0")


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
        document = yaml.load(text, Loader=_Loader)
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


def as_yaml(document: dict[str, Any]) -> str:
    """Return the text that `yaml.dump` gives for plain data, with each list of scalars on one line or a few.

    `yaml.dump` first builds a node for every number, and a covariance has up to 100,000. That took a sixth of a large
    run, so PyYAML's emitter is given the values one at a time.
    """
    opening = [yaml.StreamStartEvent(), yaml.DocumentStartEvent()]
    events = chain(opening, _events(document), [yaml.DocumentEndEvent(), yaml.StreamEndEvent()])
    return str(yaml.emit(events, Dumper=_Dumper, allow_unicode=True, width=110))


def _events(data: Any) -> Iterator[yaml.Event]:
    if not isinstance(data, dict | list | tuple):
        yield _scalar_event(data)
        return
    is_mapping = isinstance(data, dict)
    items = list(chain.from_iterable(data.items())) if isinstance(data, dict) else data
    is_flat = not {dict, list, tuple} & set(map(type, items))
    yield (yaml.MappingStartEvent if is_mapping else yaml.SequenceStartEvent)(None, None, True, flow_style=is_flat)
    yield from map(_scalar_event, items) if is_flat else chain.from_iterable(map(_events, items))
    yield yaml.MappingEndEvent() if is_mapping else yaml.SequenceEndEvent()


def _scalar_event(value: Any) -> yaml.ScalarEvent:
    # PyYAML writes a number as Python does, if that has a decimal point.
    if type(value) is float and "." in (text := repr(value)):
        return _ZERO if text == "0.0" else yaml.ScalarEvent(None, None, _PLAIN, text)
    node = _REPRESENTER.represent_data(value)
    # A text that would be read as something else, such as "1.5", must be quoted.
    is_plain = node.tag == _RESOLVER.resolve(yaml.ScalarNode, node.value, _PLAIN)
    return yaml.ScalarEvent(None, node.tag, (is_plain, isinstance(value, str)), node.value)


def _digest(body: str) -> str:
    return "sha256:" + hashlib.sha256(body.encode()).hexdigest()
