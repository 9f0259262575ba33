"""The files that pass between subjects. The rules ask this for the inputs that depend on the config."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from sonotherm.pipeline import paths
from sonotherm.pipeline.subjects import Node

_ARTIFACTS = {
    "liquid": ("measurements", "sound", "isobar", "surface", "tait", "registered"),
    "mixture": ("measurements", "mixture", "registered"),
    "series": ("series", "registered"),
}


@dataclass(frozen=True)
class Graph:
    """`independent` members take nothing from their series."""

    nodes: Mapping[str, Node]
    selected: Sequence[str] = ()
    independent: Collection[str] = ()

    def outputs(self, name: str) -> list[str]:
        """In the order in which they are made."""
        node = self.nodes[name]
        names = [*_ARTIFACTS[node.kind], *["predicted"] * bool(node.series), "deviations"]
        return [*(paths.artifact(name, artifact) for artifact in names), paths.page(name)]

    def drafts(self, name: str) -> str:
        return paths.artifact(name, _ARTIFACTS[self.nodes[name].kind][-2])

    def final_sets(self, name: str) -> str:
        return paths.artifact(name, "predicted" if self.nodes[name].series else "registered")

    def rows(self, name: str) -> list[str]:
        """The measurements that a subject's sets are compared with."""
        node = self.nodes[name]
        if node.kind == "series":
            return [paths.artifact(member, "measurements") for member in node.parts]
        return [paths.artifact(name, "mixture" if node.kind == "mixture" else "measurements")]

    def upstream(self, name: str) -> dict[str, str]:
        """The other subjects whose sets this one uses, each with the file that holds them."""
        node = self.nodes[name]
        if node.kind == "mixture":
            return {part: self.final_sets(part) for part in node.parts}
        others = [node.series] if node.series and name not in self.independent else node.parts
        return {other: paths.artifact(other, "registered") for other in others}

    def members(self, name: str) -> list[str]:
        return list(self.upstream(name).values()) if self.nodes[name].kind == "series" else []

    def second_group(self, name: str) -> str:
        """On a cluster a subject's jobs are one submission, but a member's last jobs must wait for its series."""
        return f"{name}.report" if self.nodes[name].series else name

    def pages(self) -> list[str]:
        return [paths.page(name) for name in self.selected]

    def targets(self) -> list[str]:
        return [paths.INDEX, paths.PLOTLY, *(path for name in self.selected for path in self.outputs(name))]
