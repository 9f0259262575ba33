"""A state of a set as symbols, and whether it is in range."""

from collections.abc import Callable, Mapping
from functools import partial, reduce
from typing import TypeVar

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.range import Range
from sonotherm.models.tolerances import SUM_TOLERANCE
from sonotherm.output.export.code.tracing import Node, Traced, apply, node

Key = TypeVar("Key")


class SymbolicState:
    """The inputs are named `T_K`, `p_MPa` and `carbons`, and by `fraction` for each component, from 0."""

    def __init__(
        self, coefficient_set: CoefficientSet, fraction: Callable[[int], str], kind: type[Traced] = Traced
    ) -> None:
        self._range = coefficient_set.range
        self._conditions: list[tuple[Range, Node]] = []
        self.is_a_state = node(1)
        T, p, carbons = (kind.like([Node("input", value=name)]) for name in (col.T, col.P, "carbons"))
        self.states = States(T, p, carbons if coefficient_set.range.by_carbons else None)
        # The inputs after T and p, as the caller gives them.
        self.further_inputs: list[Node] = list(carbons) if coefficient_set.range.by_carbons else []
        if coefficient_set.components:
            x = kind.like([[Node("input", value=fraction(i)) for i in range(len(coefficient_set.components))]])
            self.further_inputs = list(x[0])
            total = x.sum(axis=1, keepdims=True)
            self.states = States(T, p, x / total)
            self.is_a_state = ((np.abs(total - 1) <= SUM_TOLERANCE) & (x >= 0).all(axis=1))[0, 0]

    @property
    def is_in_range(self) -> Node:
        """The traced condition that the inputs are a valid state, and lie within the set's range."""
        return apply("and", self.is_a_state, self.is_within(self._range))

    def is_within(self, limits: Range) -> Node:
        """Return the traced condition that the state lies within `limits`. Equal ranges share one condition."""
        for known, condition in self._conditions:
            if known == limits:
                return condition
        T, p, z = self.states
        if limits.by_carbons:
            members = (((z == N) & member.contains(T, p))[0] for N, member in limits.by_carbons.items())
            condition = reduce(partial(apply, "or"), members)
        else:
            condition = limits.contains(T, p, z)[0]
        self._conditions.append((limits, condition))
        return condition

    def trace(
        self,
        function: Callable[[States], Mapping[Key, Node]],
        enclose: Callable[[int, Node, Mapping[Key, Node]], Mapping[Key, Node]] | None = None,
    ) -> dict[Key, Node]:
        """What `function` gives at this state.

        Where each member of a series has arithmetic of its own, `enclose` may replace that. It is given the carbon
        number, the condition that the state has that number, and the member's results.
        """
        try:
            return dict(function(self.states))
        except (TypeError, IndexError):
            if not self._range.by_carbons:
                raise
        # It picks its numbers by the carbon number, so each member is traced on its own.
        *members, last = self._range.by_carbons
        results: dict[Key, Node] = {}
        for N in (last, *members):
            is_member = (self.states.z == N)[0]
            of_member = function(self.states._replace(z=np.array([N], float)))
            if enclose:
                of_member = enclose(N, is_member, of_member)
            chosen = {key: apply("where", is_member, of_member[key], rest) for key, rest in results.items()}
            results = chosen or dict(of_member)
        return results
