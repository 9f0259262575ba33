"""The subjects of a workspace, and which of them each is built on."""

import difflib
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from sonotherm.config.schema import Config
from sonotherm.errors import InputError
from sonotherm.names import components_of, name_fault
from sonotherm.workspace import paths
from sonotherm.workspace.listing import raw_files


@dataclass(frozen=True)
class Node:
    """One subject, with the subjects that it depends on.

    `parts` are a series' members, or the subjects that a mixture or a blend is made of: its components and binaries.
    """

    name: str
    kind: Literal["liquid", "mixture", "series"]
    parts: tuple[str, ...] = ()
    series: str | None = None

    @property
    def pure_parts(self) -> list[str]:
        """Those of a mixture's components that are subjects themselves."""
        return [name for name in self.parts if name in components_of(self.name)]


@dataclass(frozen=True)
class Subjects:
    """The subjects of a workspace, by name. `refused` gives the cause for each folder whose name cannot be used."""

    nodes: dict[str, Node]
    refused: dict[str, str]
    notices: list[str]

    def needed_for(self, names: Iterable[str]) -> list[str]:
        """List the named subjects, with their series and everything that they are built on."""
        pending = list(names)
        needed = set()
        for name in pending:
            if name not in self.nodes:
                close = difflib.get_close_matches(name, self.nodes)
                raise InputError(
                    self.refused.get(name)
                    or f"There is no subject {name!r}. "
                    + (f"Did you mean {close[0]}? " if close else "")
                    + f"A subject is a folder under {paths.RAW}/, or a series or a blend in the config."
                )
        while pending:
            if (node := self.nodes[pending.pop()]).name not in needed:
                needed.add(node.name)
                pending += [*node.parts, *filter(None, [node.series])]
        return [name for name in self.nodes if name in needed]


def discover(workspace: Path, config: Config) -> Subjects:
    """Find the subjects of a workspace: its folders of raw data, and the series, members and blends of its config."""
    raw = workspace / paths.RAW
    entries = sorted(path for path in raw.iterdir() if not path.name.startswith(".")) if raw.is_dir() else []
    folders = [path.name for path in entries if path.is_dir() and path.name != "__MACOSX"]
    refused = {
        name: f"The name of the folder {paths.RAW}/{name} {fault}. Rename it."
        for name in folders
        if (fault := name_fault(name))
    }
    members = [member for series in config.series.values() for member in series.members]
    _check_series(config, members)
    _check_blends(config, {*folders, *config.series, *members})
    declared = {*config.series, *members, *(blend.name for blend in config.blends)}
    names = sorted({*folders, *declared} - refused.keys(), key=lambda n: (paths.natural_order(n), n))
    nodes = {}
    has_folder = set(folders)
    mixtures = {name: set(components_of(name)) for name in names if name in has_folder and components_of(name)}
    for name in names:
        if name in config.series:
            nodes[name] = Node(name, "series", tuple(config.series[name].members))
        elif components := config.components_of(name):
            # A blend without a folder also takes the values of a folder that has all its components.
            smaller = [
                other
                for other, parts in mixtures.items()
                if parts < set(components) or (parts == set(components) and name not in mixtures)
            ]
            parts = tuple(part for part in (*components, *smaller) if part in names and part not in config.series)
            nodes[name] = Node(name, "mixture", parts)
        else:
            nodes[name] = Node(name, "liquid", series=next(iter(config.series_of(name)), None))

    notices = [
        f"{paths.RAW}/{path.name} is not read. Move it into a subject's folder, {paths.RAW}/<subject>/."
        for path in entries
        if path.is_file() and not path.name.lower().startswith(("readme", "~$", "thumbs.db", "desktop.ini"))
    ]
    notices += [
        f"The files in {paths.RAW}/{name} are not read: {name} is a series, whose data go in its members' folders."
        for name in config.series
        if raw_files(raw / name)
    ]
    known = {*nodes, *(component for name in nodes for component in config.components_of(name))}
    notices += [
        f"config/config.yaml has settings for {name}, which are not used: there is no folder {paths.RAW}/{name}."
        for name in config.subjects
        if name not in known
    ]
    return Subjects(nodes, refused, notices)


def _check_blends(config: Config, taken: set[str]) -> None:
    of_one_composition = {blend.name for blend in config.blends if blend.amounts}
    for blend in config.blends:
        opening = f"config/config.yaml: under `blends`, {blend.name!r}"
        if blend.name in of_one_composition & taken or blend.name in config.series:
            raise InputError(f"{opening} is also the name of a folder, a series or a member. Give it another name.")
        if wrong := [name for name in blend.components if name in of_one_composition or name in config.series]:
            raise InputError(f"{opening} has the component {wrong[0]!r}, which is no pure liquid. List those instead.")


def _check_series(config: Config, members: list[str]) -> None:
    for name in [*config.series, *members]:
        fault = name_fault(name)
        if name in members and (name in config.series or components_of(name)):
            fault = "is a series or a mixture, and a member must be one liquid"
        if fault:
            raise InputError(f"config/config.yaml: under `series`, the name {name!r} {fault}. Change it.")
