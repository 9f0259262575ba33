"""Reading the config, with messages that give the line and the nearest valid key."""

import difflib
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import yaml
from pydantic import ValidationError

from sonotherm.config.base import Section
from sonotherm.config.compounds import read_records
from sonotherm.config.schema import Config
from sonotherm.errors import InputError

CONFIG_FILE = "config/config.yaml"


class _Loader(yaml.SafeLoader):
    """A label such as `010` or `1.10` stays as it is written. Where a number is meant, the schema converts it."""

    def number_or_label(self, node: yaml.ScalarNode) -> int | float | str:
        number = self.construct_yaml_int(node) if node.tag.endswith("int") else self.construct_yaml_float(node)
        is_plain = str(number) == node.value or not node.value.replace(".", "", 1).isdecimal()
        return number if is_plain else node.value


_Loader.add_constructor("tag:yaml.org,2002:int", _Loader.number_or_label)
_Loader.add_constructor("tag:yaml.org,2002:float", _Loader.number_or_label)


def load_config(workspace: Path) -> Config:
    """The workspace's settings, or the defaults where it has no config file, and the records of its compounds."""
    return _settings(workspace / CONFIG_FILE).with_compounds(read_records(workspace / "data" / "raw"))


def _settings(path: Path) -> Config:
    if not path.exists():
        return Config()
    try:
        content = path.read_bytes()
        tree = yaml.compose(content, Loader=yaml.SafeLoader)
        values = yaml.load(content, Loader=_Loader)
    except (yaml.YAMLError, RecursionError, ValueError) as error:
        mark = getattr(error, "problem_mark", None)
        place = f", line {mark.line + 1}" if mark else ""
        raise InputError(
            f"{path}{place}: this is not valid YAML ({getattr(error, 'problem', None) or error}). "
            "Save it as UTF-8, indent with spaces, and put text that contains a colon in quotes."
        ) from None
    _refuse_repeated_keys(tree, path, set())
    try:
        config = Config.model_validate(_without_empty_keys(values or {}))
        for subject in {*config.subjects, *config.series}:
            config.for_subject(subject)
    except ValidationError as error:
        raise InputError(explain(error, str(path), tree)) from None
    return config


def explain(error: ValidationError, where: str, tree: yaml.Node | None = None) -> str:
    """The message for the user about each wrong setting.

    It begins with `where`, and has the line if `tree` is given.
    """
    lines = []
    for problem in error.errors():
        keys = problem["loc"]
        line = _line_of(tree, keys)
        cause = problem["msg"].removeprefix("Value error, ")
        if problem["type"] == "extra_forbidden":
            known = sorted({key for section in _sections(Section) for key in section.model_fields})
            close = [k for k in difflib.get_close_matches(str(keys[-1]), known) if k != keys[-1]]
            cause = "unknown key here" + (f"; did you mean `{close[0]}`?" if close else "")
        lines.append(f"{where}{f', line {line}' if line else ''}: {'.'.join(map(str, keys))}: {cause}")
    return "\n".join([*lines, "Correct or remove the setting; docs/configuration.md lists them all."])


def _sections(base: type[Section]) -> list[type[Section]]:
    return [section for child in base.__subclasses__() for section in (child, *_sections(child))]


def _without_empty_keys(values: Any) -> Any:
    """`subjects:` with everything under it commented out means no subjects."""
    if not isinstance(values, dict):
        return values
    known = {key for section in _sections(Section) for key in section.model_fields}
    return {
        key: {} if value is None else _without_empty_keys(value)
        for key, value in values.items()
        if value is not None or key not in known
    }


def _line_of(node: yaml.Node | None, keys: Sequence[str | int]) -> int | None:
    line = None
    for key in keys:
        if isinstance(node, yaml.SequenceNode) and isinstance(key, int):
            marked = node = node.value[key]
        elif isinstance(node, yaml.MappingNode):
            marked, node = next(((k, v) for k, v in node.value if k.value == str(key)), (None, None))
        else:
            break
        line = marked.start_mark.line + 1 if marked else line
    return line


def _refuse_repeated_keys(node: yaml.Node | None, path: Path, visited: set[int]) -> None:
    """YAML would keep the last of two `subjects:` blocks and drop the first in silence."""
    if id(node) in visited:
        return
    visited.add(id(node))
    if isinstance(node, yaml.SequenceNode):
        for item in node.value:
            _refuse_repeated_keys(item, path, visited)
    elif isinstance(node, yaml.MappingNode):
        seen = set()
        for key, value in node.value:
            if str(key.value) in seen:
                raise InputError(
                    f"{path}, line {key.start_mark.line + 1}: `{key.value}` is given twice. "
                    "Merge the two entries into one."
                )
            seen.add(str(key.value))
            _refuse_repeated_keys(value, path, visited)
