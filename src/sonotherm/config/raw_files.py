"""What the config may say about one raw file, under `subjects.<subject>.files.<file name>`."""

from pydantic import Field

from sonotherm.config.base import Section


class FileSettings(Section):
    units: dict[str, str] = Field({}, description="Unit of a column, by its header.")
