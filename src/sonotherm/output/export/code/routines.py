"""Traced arithmetic that is written once, as a function of the exported file, and called wherever it is needed."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from sonotherm.output.export.code.tracing import Node, needed_for, node


@dataclass(frozen=True, eq=False, repr=False)
class Routine:
    """A function with named `inputs` and `results`. Using it adds a node with one of three operations.

    `call`       its operands are the arguments
    `call_if`    a condition, and then the arguments
    `repeat`     the call that gives the first results, and then the arguments that do not change
    """

    name: str
    inputs: Sequence[str]
    results: Mapping[str, Node]

    def call(self, arguments: Iterable[Node], wanted: Node | None = None) -> dict[str, Node]:
        """Return the results for these arguments. Where they are not `wanted`, they are NaN and cost nothing."""
        if wanted is None:
            return self._results_of(Node("call", tuple(map(node, arguments)), self))
        return self._results_of(Node("call_if", (wanted, *map(node, arguments)), self))

    def repeat(self, start: "Routine", arguments: Sequence[Node]) -> dict[str, Node]:
        """Return the results of a loop, which begins with those of `start` and runs while the result `goes_on` holds.

        Both routines take the `arguments`. This one then takes the results of the round before.
        """
        return self._results_of(Node("repeat", (Node("call", tuple(arguments), start), *arguments), self))

    def _results_of(self, call: Node) -> dict[str, Node]:
        return {name: Node("result", (call,), name, may_be_nan=True) for name in self.results}


def routines_for(results: Iterable[Node]) -> list[Routine]:
    """Return the routines that the results need, each after those that it calls."""
    ordered: dict[Routine, None] = {}

    def add_called_by(nodes: Iterable[Node]) -> None:
        for step in needed_for(nodes):
            if isinstance(step.value, Routine) and step.value not in ordered:
                add_called_by(step.value.results.values())
                ordered[step.value] = None

    add_called_by(results)
    return list(ordered)
