"""Plain data as YAML, just as `yaml.dump` writes it. That spends most of its time asking of each number what it is."""

import uuid
from functools import lru_cache
from typing import Any

import yaml

_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_WIDTH = 110
_REPRESENTER, _RESOLVER = yaml.representer.SafeRepresenter(), yaml.resolver.Resolver()


def as_yaml(document: dict[str, Any]) -> str:
    """Rows of a table of numbers, which are most of a set's file, pass through the library as a placeholder."""
    events: list[yaml.Event] = [yaml.StreamStartEvent(), yaml.DocumentStartEvent()]
    rows, placeholder = list[list[float]](), f"row{uuid.uuid4().hex}"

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
    text, column = ", ".join(map(_digits, numbers)), len(before) - 1 - before.rfind("\n")
    lines, start, room = [], 0, _WIDTH - column
    while (end := text.find(",", start + max(room, 0)) + 1) > 0:
        lines.append(text[start:end])
        start, room = end + 1, _WIDTH - column + 1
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
