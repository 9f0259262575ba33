"""A set to and from YAML, just as PyYAML would do it. That spends most of its time asking of each number what it is."""

import json
import re
import uuid
from functools import lru_cache
from typing import Any

import yaml

_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_Loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_WIDTH = 110
# The end of a set's file, in which no user's text stands: for each cause, rows of numbers.
_ROWS_OF_CAUSE = r"    \w+:\n(?:    - \[[-+.,e\d \n]+\]\n)+"
_COVARIANCE = re.compile(rf"\n  covariance_factors:\n((?:{_ROWS_OF_CAUSE})+)(digest: \S+\s*)\Z")
_REPRESENTER, _RESOLVER = yaml.representer.SafeRepresenter(), yaml.resolver.Resolver()


def from_yaml(text: str) -> Any:
    """The covariance, which is most of a set's file, is read as JSON."""
    if not (ending := _COVARIANCE.search(text)):
        return yaml.load(text, Loader=_Loader)
    document = yaml.load(f"{text[: ending.start()]}\n  covariance_factors: {{}}\n{ending[2]}", Loader=_Loader)
    for block in re.findall(_ROWS_OF_CAUSE, ending[1]):
        cause, *rows = block.split("    - ")
        document["uncertainty"]["covariance_factors"][cause.strip(" :\n")] = list(map(json.loads, rows))
    return document


def as_yaml(document: dict[str, Any]) -> str:
    """Rows of a table of numbers, which are most of a set's file, pass through the library as a placeholder."""
    events: list[yaml.Event] = [yaml.StreamStartEvent(), yaml.DocumentStartEvent()]
    rows: list[list[float]] = []
    placeholder = f"row{uuid.uuid4().hex}"

    def add(value: Any, is_item: bool = False) -> None:
        if not isinstance(value, dict | list):
            events.append(_number(value) if type(value) is float else _known_scalar(value))
            return
        is_mapping = isinstance(value, dict)
        items = [part for pair in value.items() for part in pair] if isinstance(value, dict) else value
        kinds = set(map(type, items))
        if is_item and not is_mapping and kinds == {float}:
            rows.append(items)
            items = [placeholder]
        start = yaml.MappingStartEvent if is_mapping else yaml.SequenceStartEvent
        events.append(start(None, None, True, flow_style=kinds.isdisjoint((dict, list))))
        for item in items:
            add(item, not is_mapping)
        events.append(yaml.MappingEndEvent() if is_mapping else yaml.SequenceEndEvent())

    add(document)
    events += [yaml.DocumentEndEvent(), yaml.StreamEndEvent()]
    *pieces, last = str(yaml.emit(events, Dumper=_Dumper, allow_unicode=True, width=_WIDTH)).split(placeholder)
    return "".join(before + _row(row, before) for before, row in zip(pieces, rows, strict=True)) + last


def _row(numbers: list[float], before: str) -> str:
    """A line ends after the first comma beyond the width, and the next begins under the bracket."""
    text = repr(numbers)[1:-1]
    column = len(before) - 1 - before.rfind("\n")
    if text.count(".") < len(numbers):
        text = ", ".join(number if "." in number else _digits(float(number)) for number in text.split(", "))
    lines = []
    start = 0
    room = _WIDTH - column
    while (end := text.find(",", start + max(room, 0)) + 1) > 0:
        lines.append(text[start:end])
        start = end + 1
        room = _WIDTH - column + 1
    return ("\n" + " " * (column - 1)).join([*lines, text[start:]])


def _digits(value: float) -> str:
    return text if "." in (text := repr(value)) else str(_REPRESENTER.represent_data(value).value)


def _number(value: float) -> yaml.ScalarEvent:
    return yaml.ScalarEvent(None, None, (True, False), _digits(value))


@lru_cache(maxsize=4096, typed=True)
def _known_scalar(value: str | int | None) -> yaml.ScalarEvent:
    """Text that would be read back as something else is quoted."""
    node = _REPRESENTER.represent_data(value)
    is_plain = _RESOLVER.resolve(yaml.ScalarNode, node.value, (True, False)) == node.tag
    return yaml.ScalarEvent(None, node.tag, (is_plain, isinstance(value, str)), node.value)
