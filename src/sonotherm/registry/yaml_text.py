"""Plain data as YAML, just as `yaml.dump` writes it. That spends most of its time asking of each number what it is."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any

import yaml

_Dumper = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_REPRESENTER, _RESOLVER = yaml.representer.SafeRepresenter(), yaml.resolver.Resolver()


def as_yaml(document: dict[str, Any]) -> str:
    events: list[yaml.Event] = [yaml.StreamStartEvent(), yaml.DocumentStartEvent()]
    _add(events.append, document)
    events += [yaml.DocumentEndEvent(), yaml.StreamEndEvent()]
    return str(yaml.emit(events, Dumper=_Dumper, allow_unicode=True, width=110))


def _add(append: Callable[[yaml.Event], None], value: Any) -> None:
    if not isinstance(value, dict | list):
        append(_known_scalar(value))
        return
    is_mapping = isinstance(value, dict)
    items = [part for pair in value.items() for part in pair] if isinstance(value, dict) else value
    is_flat = {dict, list}.isdisjoint(map(type, items))
    append((yaml.MappingStartEvent if is_mapping else yaml.SequenceStartEvent)(None, None, True, flow_style=is_flat))
    for item in items:
        if type(item) is float:
            append(_scalar(item))
        else:
            _add(append, item)
    append(yaml.MappingEndEvent() if is_mapping else yaml.SequenceEndEvent())


def _scalar(value: float) -> yaml.ScalarEvent:
    text = repr(value)
    return yaml.ScalarEvent(
        None, None, (True, False), text if "." in text else _REPRESENTER.represent_data(value).value
    )


@lru_cache(maxsize=4096, typed=True)
def _known_scalar(value: str | int | None) -> yaml.ScalarEvent:
    """Text that would be read back as something else is quoted."""
    node = _REPRESENTER.represent_data(value)
    is_plain = _RESOLVER.resolve(yaml.ScalarNode, node.value, (True, False)) == node.tag
    return yaml.ScalarEvent(None, node.tag, (is_plain, isinstance(value, str)), node.value)
