"""What a set came from, and how well it fits."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from sonotherm.columns import ORIGINS

Entry = dict[str, Any]
# How the note begins that marks a set as taken from a series.
PREDICTED = "Predicted by the series"


@dataclass(frozen=True)
class Provenance:
    """Plain values, as they stand in the YAML file; `registry/schema.py` gives their fields."""

    sources: list[Entry] = field(default_factory=list)
    left_out: list[Entry] = field(default_factory=list)
    built_on: list[Entry] = field(default_factory=list)
    substance: dict[str, Entry] = field(default_factory=dict)
    settings: Entry = field(default_factory=dict)
    statistics: dict[str, Entry] = field(default_factory=dict)
    selection: list[Entry] = field(default_factory=list)
    checks: dict[str, float] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    @property
    def origins(self) -> list[str]:
        present = {source["origin"] for source in self.sources}
        return [origin for origin in ORIGINS if origin in present]


def without_repeats(items: Iterable[Any]) -> list[Any]:
    return list({repr(item): item for item in items}.values())
