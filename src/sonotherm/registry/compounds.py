"""Molar masses for a set that records none. The config and `chemicals` are read only when one is needed."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from sonotherm.errors import InputError
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.provenance import Entry
from sonotherm.registry import layout, yaml_file

if TYPE_CHECKING:
    from sonotherm.config.schema import Config
    from sonotherm.substance import Substance


@dataclass(frozen=True)
class WorkspaceCompounds:
    """What a workspace knows of its compounds. A `config` that is given is not read again."""

    workspace: Path
    config: "Config | None" = None

    def molar_mass(self, name: str) -> Entry:
        """Return a liquid's molar mass in g/mol, with its source. Raise `InputError` if it is not known."""
        from sonotherm.substance import MOLAR_MASS

        substance = self.substance(name)
        if entry := substance.record(MOLAR_MASS).get(MOLAR_MASS):
            return entry
        raise InputError(
            f"Molar columns need the molar mass of {name}, which is not known. {substance.request(MOLAR_MASS)}"
        )

    def members(self, series: CoefficientSet) -> Mapping[int, str]:
        """Return the name of each member of a series, by its carbon number.

        The names come from the config, or else from the formulas of the liquids that the set is based on.
        """
        wanted = set(series.range.by_carbons)
        listed = self._config.series.get(series.subject)
        if listed and series.version != "published" and wanted <= set(listed.members.values()):
            return {N: name for name, N in listed.members.items()}
        names = {name: self._carbons(name) for name in _liquids_of(series)}
        if sorted(names.values()) == sorted(wanted):
            return {N: name for name, N in names.items()}
        raise InputError(
            f"Molar columns need to know which liquids are the members of {series.subject}. "
            f"List them in config/config.yaml, as `series: {{{series.subject!r}: {{members: ...}}}}`."
        )

    @cached_property
    def _config(self) -> "Config":
        from sonotherm.config.loading import load_config

        return self.config or load_config(self.workspace)

    def substance(self, name: str) -> "Substance":
        """Return the liquid of this name, with the settings that the workspace has for it."""
        from sonotherm.substance import Substance

        return Substance(name, self._config.for_subject(name))

    def _carbons(self, name: str) -> int:
        compound = self.substance(name).identity
        match = re.match(r"C(\d*)(?![a-z])", compound.formula) if compound else None
        return int(match[1] or 1) if match else 0


def _liquids_of(series: CoefficientSet) -> set[str]:
    if series.version != "published":
        return {link["ref"].partition("/")[0] for link in series.provenance.built_on} - {series.subject}
    papers = {entry["source"] for entry in series.provenance.sources}
    others = (yaml_file.read(layout.set_path(Path(), *names, "published")) for names in layout.published())
    return {other.subject for other in others if papers & {s["source"] for s in other.provenance.sources}} - {
        series.subject
    }
