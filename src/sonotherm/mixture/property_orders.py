"""The forms that one property's measurements allow, and the choice among them."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations
from math import comb

import numpy as np

from sonotherm import columns as col
from sonotherm.fitting.observations import Observations
from sonotherm.mixture.property_form import EQUATION, STEM, PropertyForm, composition_terms, members_of, molar
from sonotherm.mixture.region import Region
from sonotherm.mixture.search import (
    STRETCH,
    Between,
    Orders,
    best_orders,
    between_neighbours,
    every,
    is_steady,
    size_choices,
)
from sonotherm.mixture.slopes import SAME_ISOTHERM
from sonotherm.models.arrays import Array
from sonotherm.models.equations.mixing import exponents
from sonotherm.models.equations.mixture_properties import STEMS, molar_masses
from sonotherm.models.model import Model, States
from sonotherm.models.provenance import Entry
from sonotherm.quantities.coverage import isotherm_count

# Orders in T: of the pure components or the constant term, of the leading terms in composition, and of the others.
_IN_T = _BASE_T, _LEADING_T, _HIGHER_T = "T", "leading T", "higher T"
_HIGHEST_IN_T = (6, 4, 3)
# By the number of components in a table's name; a polynomial has none.
_HIGHEST_ORDER = {0: 10, 2: 14, 3: 3}
_FLEXIBLE_ORDER, _SPARE_POINTS = 9, 2
# At the start, one composition in so many is kept spare to show the errors of the samples, and two at most.
_PER_SPARE_COMPOSITION = 5
# What is expected where the measurements cannot tell. The relative excess of an equimolar binary; the share of each
# order in composition that the next has; and the relative coefficient of T^2, in 1/K^2, between water's and an oil's.
_NON_IDEALITY = {col.DENSITY: 0.025, col.SOUND: 0.1, col.CP: 0.08}
NEXT_ORDER = 0.5
_CURVATURE = {col.DENSITY: 3e-6, col.SOUND: 1e-5, col.CP: 1e-5}
# By how much the relative slopes in T of two components may differ, in 1/K: about as those of water and a solvent do.
_UNLIKE_SLOPES = {col.DENSITY: 1e-3, col.SOUND: 1e-2, col.CP: 3e-3}


@dataclass(frozen=True, eq=False)
class PropertyOrders:
    """`groups` are the distinct compositions. With a `region` the form is a polynomial over it.

    Otherwise it is Redlich and Kister's. Then `given` are the pure components' polynomials that are known. Those in
    `along` are fitted; one that is in both has only its level fitted.
    """

    data: Observations
    groups: Array
    constants: Entry
    region: Region | None
    given: Mapping[int, Array]
    along: tuple[int, ...]
    degree_T: int | None

    def finalists(self, probes: States, trim: bool) -> list[PropertyForm]:
        """The best form, and those with a little more. Smaller ones have lost already."""
        choices = self._choices
        least = {name: values[0] for name, values in choices.items()}
        in_x = [every(choices, name, *[STRETCH] * (i == 0)) for i, name in enumerate(self._tables)]
        # A higher order in T often helps only if all the terms have it.
        together: list[Orders] = [
            {},
            *({name: _nearest(order, choices[name]) for name in _IN_T} for order in choices[_BASE_T]),
        ]
        in_T = [together, *(every(choices, name) for name in _IN_T)]
        starts = [self._flexible(least, 2), self._flexible(least, 0), least]
        best, model = best_orders(lambda orders, _: self._form(orders), starts, in_x + in_T, self.data, probes, trim)
        spare = self._undetermined_terms(best, model)
        larger = [{**best, name: best[name] + step} for name in (*self._tables, *_IN_T) for step in (1, 2)]
        allowed = [orders for orders in larger if all(orders[name] in choices[name] for name in orders)]
        return [form for orders in (best, *allowed) if (form := self._form(orders, spare))]

    def largest(self) -> list[PropertyForm]:
        """The forms with the most terms that cannot swing between the compositions. They differ in their sizes."""
        choices, forms = self._choices, []
        least = {name: _nearest(2 * (name in _IN_T), values) for name, values in choices.items()}
        for stretch in choices[STRETCH]:
            orders = {**least, STRETCH: stretch}
            for name in self._tables * _FLEXIBLE_ORDER:
                more = {**orders, name: orders[name] + 1}
                orders = more if more[name] in choices[name] and self._spare_compositions(more) >= 0 else orders
            forms.append(self._form(orders, {}))
        most = max(form.size for form in forms if form)
        return [form for form in forms if form and form.size == most]

    @cached_property
    def _stem(self) -> str:
        return STEM[self.data.column]

    @cached_property
    def _isotherms(self) -> int:
        return isotherm_count(self.data.states.T)

    @cached_property
    def _with_slopes(self) -> int:
        """How many rows of a table may vary with T: no more than there are mixtures off the fullest isotherm.

        A pure component with no slope of its own uses up one of them.
        """
        T, _, z = self.data.states
        lacking = sum(i not in self.given and isotherm_count(T[z[:, i] == 1]) < 2 for i in self.along)
        return max(self._off_isotherm - lacking, 0)

    @cached_property
    def _off_isotherm(self) -> int:
        T, _, z = self.data.states
        is_counted = (z.max(axis=1) < 1) | bool(self.region)
        T, z = T[is_counted], z[is_counted]
        is_off = np.abs(T - T[np.argmax([(np.abs(T - own) < SAME_ISOTHERM).sum() for own in T])]) >= SAME_ISOTHERM
        return len(np.unique(np.abs(z[is_off, None] - self.groups).sum(axis=2).argmin(axis=1)))

    @cached_property
    def _tables(self) -> list[str]:
        """The coefficients that have an order in composition."""
        if self.region:
            return [self._stem] * bool(self.region.dimensions)
        sets = [members for size in (2, 3) for members in combinations(range(self.groups.shape[1]), size)]
        present = [members for members in sets if (self.groups[:, members] > 0).all(axis=1).any()]
        return ["_".join([STEMS[self._stem][1], *(str(i + 1) for i in members)]) for members in present]

    @cached_property
    def _choices(self) -> dict[str, range]:
        highest = [min(self._isotherms - 1, limit) for limit in _HIGHEST_IN_T]
        choices = {name: range(most + 1) for name, most in zip(_IN_T, highest, strict=True)}
        first = min(highest[0], 1)
        has_base = self.region or self.along
        choices[_BASE_T] = range(first, highest[0] + 1) if has_base else range(first, first + 1)
        if self.degree_T is not None and self.degree_T < self._isotherms:
            choices[_BASE_T] = range(self.degree_T, self.degree_T + 1)
        # The components of a polynomial expand differently, however narrow its range is.
        if self.region and self.region.dimensions and len(self.data.y) > 2 * (self.region.dimensions + 1):
            choices[_LEADING_T] = choices[_LEADING_T][first:]
        if not self._tables:
            choices |= dict.fromkeys(_IN_T[1:], range(1))
        choices[STRETCH] = range(1 if self.region else len(self._sizes))
        choices |= {name: range(bool(self.region), _HIGHEST_ORDER[len(members_of(name))] + 1) for name in self._tables}
        # No mixture is ideal, so the first term of every pair is kept if the compositions can fix them all.
        pairs = [name for name in self._tables if len(members_of(name)) == 2]
        least = {name: values[0] for name, values in choices.items()}
        if self._spare_compositions(least | dict.fromkeys(pairs, 1)) >= 0:
            choices |= {name: choices[name][1:] for name in pairs}
        return choices

    @cached_property
    def _sizes(self) -> list[list[float]]:
        return list(size_choices(molar_masses(self.constants)))

    def _flexible(self, orders: Orders, in_T: int) -> Orders:
        """As many terms as leave some compositions, and some points, to show the scatter."""
        choices = self._choices
        orders = {**orders, **{name: _nearest(in_T, choices[name]) for name in _IN_T}}
        mixed = int((self.groups.max(axis=1) < 1).sum())
        spare = min(mixed // _PER_SPARE_COMPOSITION, _SPARE_POINTS)
        for name in self._tables * _FLEXIBLE_ORDER:
            more = {**orders, name: orders[name] + 1}
            if more[name] in choices[name][:_FLEXIBLE_ORDER] and self._spare_compositions(more) >= spare:
                form = self._form(more)
                orders = more if form and form.size <= len(self.data.y) - _SPARE_POINTS else orders
        return orders

    def _degrees(self, name: str, order: int) -> Array:
        """The degree in composition of each row of a table. Redlich and Kister's first term has degree 0."""
        if self.region:
            variables, count = self.region.dimensions, comb(order + self.region.dimensions, order)
        else:
            variables = len(members_of(name)) - 1
            count = comb(order - 1 + variables, variables)
        return np.array([sum(powers) for powers in exponents(variables, count)], int)

    def _constants(self, orders: Orders) -> Entry:
        stem, own = self._stem, {"columns": [self.data.column]}
        if region := self.region:
            described = {"centre": region.centre.tolist(), "axes": region.axes.tolist()}
            described["dimensions"] = region.dimensions
            return self.constants | own | {f"{key}_{stem}": value for key, value in described.items()}
        sizes = {f"sizes_{STEMS[stem][1]}": self._sizes[orders[STRETCH]]} if orders[STRETCH] else {}
        return self.constants | own | sizes

    def _spare_compositions(self, orders: Orders) -> int:
        """How many more compositions there are than terms; negative if they cannot fix the terms."""
        c = self._constants(orders) | {name: self._degrees(name, orders[name]) for name in self._tables}

        def terms(z: Array) -> Array:
            rows = [composition_terms(c, name, z) for name in self._tables if len(c[name])]
            return np.vstack([z.T[list(self.along)], *rows])

        at_groups = terms(self.groups)
        informative = len(self.groups) - sum(self.groups[:, i].max() == 1 for i in self.given if i not in self.along)
        spare = int(informative - len(at_groups))
        if spare < 0 or not len(at_groups):
            return spare
        is_simplest = all(orders[name] <= 1 for name in self._tables)
        return spare if is_steady(terms, self.groups, Between(self.groups) if is_simplest else self._between) else -1

    @cached_property
    def _between(self) -> Between:
        return between_neighbours(np.vstack([self.groups, np.eye(self.groups.shape[1])[list(self.given)]]))

    @cached_property
    def _width(self) -> float:
        """Of the compositions, in mole or in mass fractions."""
        z, masses = self.data.states.z, molar_masses(self.constants)
        return float(max(np.ptp(y, axis=0).max() for y in (z, z * masses / (z @ masses)[:, None])))

    def _undetermined_terms(self, orders: Orders, model: Model) -> dict[str, float]:
        """For each table that uses up the compositions, the expected size of its next order."""
        data, masses, found = self.data, molar_masses(self.constants), {}
        z = data.states.z
        typical = _NON_IDEALITY[data.column] * float(molar(data.column, data.y, z @ masses).mean())
        for name in self._tables:
            if self._spare_compositions({**orders, name: orders[name] + 1}) < 0:
                curved = self._degrees(name, orders[name]) >= 2 * bool(self.region)
                if curved.any():
                    largest = np.abs(model.coefficients[name][curved, 0]).max()
                    found[name] = max(largest * NEXT_ORDER ** (orders[name] - bool(self.region)), 1e-9 * typical)
                else:
                    found[name] = typical * (self._width**2 if self.region else 4)
        return {name: float(f"{size:.2g}") for name, size in found.items()}

    def _form(self, orders: Orders, spare: Mapping[str, float] | None = None) -> PropertyForm | None:
        """With `spare`, what the measurements cannot fix is there too, so that it counts in the uncertainty."""
        is_pointless = orders[STRETCH] and max(orders[name] for name in self._tables) < 2
        if is_pointless or self._spare_compositions(orders) < 0:
            return None
        data, coefficients, spreads = self.data, {}, {}
        # Two isotherms, or more with much scatter, do not show that the property is curved in T.
        curvature = _CURVATURE[data.column] * self.constants["T_scale"] ** 2
        is_curved = spare is not None and self._isotherms > 1 and orders[_BASE_T] == 1 and self.degree_T is None
        base = np.r_[np.full(orders[_BASE_T] + 1, np.inf), [curvature] * is_curved]
        for i in () if self.region else range(self.groups.shape[1]):
            name, level = f"{STEMS[self._stem][0]}_{i + 1}", data.y[data.states.z[:, i].argmax()]
            coefficients[name] = self.given.get(i, level * np.eye(len(base))[0])
            if i in self.given:
                spreads[name] = np.r_[np.inf if i in self.along else 0, np.zeros(len(self.given[i]) - 1)]
            else:
                spreads[name] = level * base
        for name in [self._stem] if self.region else self._tables:
            order, size = orders.get(name, 0), (spare or {}).get(name, 0)
            degrees = self._degrees(name, order + bool(size))
            in_T = np.where(degrees <= 1, orders[_LEADING_T], orders[_HIGHER_T])
            in_T[self._with_slopes :] = 0
            table = np.where(np.arange(max(*_HIGHEST_IN_T, len(base)) + 1) <= in_T[:, None], np.inf, 0)
            table[len(self._degrees(name, order)) :] = size * np.eye(table.shape[1])[0]
            level = molar(data.column, data.y, data.states.z @ molar_masses(self.constants)).mean()
            if self.region:
                table[0] = np.pad(level * base, (0, table.shape[1] - len(base)))
            row = max(self._with_slopes, int(bool(self.region)))
            if spare is not None and self._off_isotherm and row < len(table):
                # Where the temperatures cannot show how the slope changes with composition, it still does.
                share = (self._width / 2 if self.region else NEXT_ORDER) ** degrees[row]
                table[row, 1] = level * _UNLIKE_SLOPES[data.column] * self.constants["T_scale"] * share
            if len(table):
                spreads[name] = table[:, table.any(axis=0)]
                coefficients[name] = np.zeros(spreads[name].shape)
        model = Model(EQUATION, coefficients, self._constants(orders))
        return PropertyForm(self._label(orders), data.column, model, spreads)

    def _label(self, orders: Orders) -> str:
        in_x = "/".join(str(orders[name]) for name in self._tables) or "0"
        parts = [f"polynomial, x^{in_x}" if self.region else f"Redlich-Kister, {in_x} terms"]
        parts += ["sizes " + ":".join(f"{size:g}" for size in self._sizes[orders[STRETCH]])] * bool(orders[STRETCH])
        in_T = _IN_T[0 if self.region or self.along else 1 : 3 if self._tables else 1]
        return ", ".join(parts + ["T^" + "/".join(str(orders[name]) for name in in_T)] * (self._isotherms > 1))


def _nearest(order: int, allowed: range) -> int:
    return min(max(order, allowed[0]), allowed[-1])
