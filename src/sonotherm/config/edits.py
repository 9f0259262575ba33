"""Changing a config in memory, as a user would change the file."""

from collections.abc import Sequence
from typing import Any

import yaml
from pydantic import ValidationError

from sonotherm.config.loading import explain
from sonotherm.config.schema import Config
from sonotherm.errors import InputError


class EditedConfig:
    """A copy of the settings that were given. The edits go to the entry of a subject or of a series."""

    def __init__(self, config: Config) -> None:
        self._config = config
        self._values = config.model_dump(exclude_unset=True)

    def entry(self, subject: str) -> dict[str, Any]:
        """The settings of a subject or a series, as a dict that can be edited.

        An empty one is made if there is none.
        """
        section = "series" if subject in self._config.series else "subjects"
        entry: dict[str, Any] = self._values.setdefault(section, {}).setdefault(subject, {})
        return entry

    def put(self, subject: str, keys: Sequence[str], value: Any) -> None:
        """Set one setting of a subject or a series. `keys` are its path, such as `["tait", "degree"]`."""
        section = self.entry(subject)
        for key in keys[:-1]:
            section = section.setdefault(key, {})
            if not isinstance(section, dict):
                raise InputError(f"`{key}` is not a section, so there is no setting `{'.'.join(keys)}`.")
        section[keys[-1]] = value

    def checked(self, where: str) -> Config:
        """The edited config. If a setting is wrong, raises InputError with a message that begins with `where`."""
        try:
            edited = Config.model_validate(self._values)
            for subject in {*edited.subjects, *edited.series}:
                edited.for_subject(subject)
        except ValidationError as error:
            raise InputError(explain(error, where)) from None
        return edited.with_compounds(self._config.compounds)


def parse_assignment(text: str) -> tuple[list[str], Any]:
    """The keys and the value of `KEY=VALUE`. The value is YAML, and the name of a file keeps its dots.

    >>> parse_assignment("tait.degree=2"), parse_assignment("files.lit_*.csv.role=fit")
    ((['tait', 'degree'], 2), (['files', 'lit_*.csv', 'role'], 'fit'))
    """
    key, equals, value = (part.strip() for part in text.partition("="))
    if not (key and equals and value):
        raise InputError(f"--set {text}: write KEY=VALUE, as in `--set sound.form=rational`.")
    keys = key.split(".")
    if keys[0] == "files" and len(keys) > 3:
        keys = [keys[0], ".".join(keys[1:-1]), keys[-1]]
    try:
        return keys, yaml.safe_load(value)
    except (yaml.YAMLError, RecursionError, ValueError):
        raise InputError(f"--set {text}: the value is not valid YAML. Write it as you would in the config.") from None
