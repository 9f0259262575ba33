"""The functions of a C or MATLAB file as traced arithmetic, with the routines that they share."""

from collections.abc import Mapping, Sequence
from functools import partial, reduce
from typing import Any

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array, Columns
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.derived.formulas import FORMULAS, based_on
from sonotherm.models.extrapolation.doubt import extrapolated
from sonotherm.models.extrapolation.forms import continued
from sonotherm.models.extrapolation.reach import within_reach
from sonotherm.models.model import States
from sonotherm.models.range import Range
from sonotherm.output.export import inversion
from sonotherm.output.export.code.program import exported_columns, is_predicted, own_columns
from sonotherm.output.export.code.routines import Routine
from sonotherm.output.export.code.state import SymbolicState
from sonotherm.output.export.code.tracing import Node, Traced, apply, node


class Functions:
    """Each method returns the results of one function of the file.

    Their inputs are `T_K`, then `p_MPa` or `density_kg_m3`, and then the `further_inputs`: `carbons`, or `x1`, `x2`...
    """

    def __init__(self, coefficient_set: CoefficientSet, *, extrapolate: bool) -> None:
        self._set = coefficient_set
        self._extrapolate = extrapolate
        self._state = SymbolicState(coefficient_set, lambda i: f"x{i + 1}")
        self._routines: dict[str, Routine] = {}
        self._ranges = [coefficient_set.range, *coefficient_set.range.by_column.values()]
        self.columns = exported_columns(coefficient_set)
        self.further_inputs: list[str] = [given.value for given in self._state.further_inputs]

    def in_range(self) -> Node:
        """Whether the state is in the set's range."""
        return self._is_inside(self._set.range)[0]

    def column(self, name: str) -> Node:
        """One column, as `eval` gives it when it is asked for that column alone."""
        return self._values([name])[name][0]

    def properties(self) -> dict[str, Node]:
        """All columns. Like `eval`, it refuses a state unless each column that has the set's own range is given."""
        values = self._values(self.columns)
        if self._extrapolate:
            shared = [values[name] for name in self._set.columns if name not in self._set.range.by_column]
            is_given = self._is_inside(self._set.range) | np.isfinite(sum(shared))
            values = {name: np.where(is_given, value, np.nan) for name, value in values.items()}
        return _nodes(values)

    def is_predicted(self) -> dict[str, Node]:
        """Whether each column is predicted."""
        return {name: is_predicted(self._set, self._state, name) for name in self.columns}

    def is_extrapolated(self) -> dict[str, Node]:
        """Whether the state is outside the range of each column."""
        marks = {}
        for name in self.columns:
            inside = [self._is_inside(self._set.range.of(part)) for part in based_on([name])]
            marks[name] = ~reduce(np.bitwise_and, inside)
        return _nodes(marks)

    def pressure(self) -> Node:
        """The pressure at the input `density_kg_m3`."""
        limits = self._set.range.of(col.DENSITY)
        T, p, z = self._state.states
        density = _input(col.DENSITY)
        inputs = [col.T, col.DENSITY, *self.further_inputs]
        first = inversion.first_search(limits, self._extrapolate, T, density, z)
        search = {name: p if name == col.P else _input(name) for name in first}
        found = self._call(self._compression(), T, p, z, wanted=search["goes_on"])
        start = Routine("first_search", inputs, _nodes(first))
        step = Routine("next_search", [*inputs, *search], _nodes(inversion.next_search(search, density, found)))
        last = _arrays(step.repeat(start, [T[0], density[0], *self._state.further_inputs]))

        is_given = self._is_inside(limits)
        if self._extrapolate:
            is_given = is_given | np.isfinite(self._beyond(limits)[col.DENSITY])
        checked = self._routine("checked_pressure", {col.P: np.where(is_given, p, np.nan)[0]})
        return inversion.found_pressure(last, lambda p, wanted: self._call(checked, T, p, z, wanted)[col.P])[0]

    def _values(self, names: Sequence[str]) -> Columns:
        needed = based_on(names)
        own = self._call(self._equation(needed), *self._state.states, wanted=self._is_inside(self._set.range))
        values = {}
        for name in needed:
            limits = self._set.range.of(name)
            outside = self._beyond(limits)[name] if self._extrapolate else np.nan
            values[name] = np.where(self._is_inside(limits), own[name], outside)
        for name in FORMULAS.keys() & names:
            values[name] = FORMULAS[name].function(*(values[part] for part in FORMULAS[name].arguments))
        return {name: values[name] for name in names}

    def _is_inside(self, limits: Range) -> Array:
        """Whether the state is both in the set's range and within `limits`."""
        number = self._ranges.index(limits) + 1
        inside = (
            self._state.is_in_range if number == 1 else apply("and", self.in_range(), self._state.is_within(limits))
        )
        return self._call(self._routine(f"range_{number}", {"inside": inside}), *self._state.states)["inside"]

    def _equation(self, needed: Sequence[str]) -> Routine:
        """The set's equation, with no check of the range. The density and kappa_T alone take much less arithmetic."""
        compression = [name for name in self._set.columns if name in (col.DENSITY, col.KAPPA_T)]
        is_shorter = inversion.gives_pressure(self._set) and set(needed) <= set(compression)
        name, columns = ("short_equation", compression) if is_shorter else ("whole_equation", self._set.columns)

        def for_member_alone(N: int, is_member: Node, results: Mapping[str, Node]) -> dict[str, Node]:
            T, p, _ = self._state.states
            return Routine(f"{name}_{N}", [col.T, col.P], results).call([T[0], p[0]], is_member)

        if name not in self._routines:
            self._routine(name, self._state.trace(partial(own_columns, self._set, columns), for_member_alone))
        return self._routines[name]

    def _evaluate(self, needed: Sequence[str], T: Array, p: Array, z: Any) -> Columns:
        """The equation, as the extrapolation asks for it. Some of its states are fixed, and are computed at once."""
        if isinstance(T, Traced):
            return self._call(self._equation(needed), T, p, z)
        return self._set.model.evaluate(States(T, p, z))

    def _beyond(self, limits: Range) -> Columns:
        """The columns with this range, at a state that `_is_inside` denies. They are NaN where `eval` refuses them."""
        name = f"beyond_range_{self._ranges.index(limits) + 1}"
        states = self._state.states
        if name not in self._routines:
            evaluate = partial(self._evaluate, self._set.columns)
            values, _, usable = extrapolated(evaluate, self._set.model.continued_as, limits, *states)
            values = {c: np.where(usable[c], values[c], np.nan) for c in values if self._set.range.of(c) == limits}
            is_allowed = Traced.like([self._state.is_a_state])
            if limits != self._set.range:
                # A column's own range may leave the composition open, and so hold a state that the set's does not.
                is_covered = Traced.like([self._state.is_within(limits)])
                own = self._call(self._equation(self._set.columns), *states, wanted=is_covered)
                values = {c: np.where(is_covered, own[c], value) for c, value in values.items()}
                is_allowed &= self._is_inside(self._set.range) | within_reach(self._set.range, *states)
            self._routine(name, {c: np.where(is_allowed, value, np.nan)[0] for c, value in values.items()})
        return self._call(self._routines[name], *states, wanted=~self._is_inside(limits))

    def _compression(self) -> Routine:
        """The density and kappa_T that the search for a pressure follows. Nothing is refused on the way."""
        states = self._state.states
        own = inversion.density_and_kappa(partial(self._evaluate, [col.DENSITY]), *states)
        form = self._set.model.continued_as
        if self._extrapolate and form != "equation":
            limits = self._set.range.of(col.DENSITY)
            evaluate = partial(continued, partial(self._evaluate, self._set.columns), form, limits)
            continuation = self._routine(
                "continued_compression", _nodes(inversion.density_and_kappa(evaluate, *states))
            )
            inside = self._is_inside(limits)
            outside = self._call(continuation, *states, wanted=~inside)
            own = {name: np.where(inside, value, outside[name]) for name, value in own.items()}
        return self._routine("density_and_kappa", _nodes(own))

    def _routine(self, name: str, results: Mapping[str, Node]) -> Routine:
        return self._routines.setdefault(name, Routine(name, [col.T, col.P, *self.further_inputs], results))

    def _call(self, routine: Routine, T: Array, p: Array, z: Any, wanted: Array | None = None) -> Columns:
        further = self._state.further_inputs if z is self._state.states.z else z.ravel()
        return _arrays(routine.call([T[0], p[0], *further], None if wanted is None else wanted[0]))


def _input(name: str) -> Array:
    return Traced.like([Node("input", value=name)])


def _arrays(nodes: Mapping[str, Node]) -> Columns:
    return {name: Traced.like([value]) for name, value in nodes.items()}


def _nodes(columns: Columns) -> dict[str, Node]:
    return {name: node(values[0]) for name, values in columns.items()}
