"""Did the values move between two sets, where, and by more than their uncertainty?"""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.range import describe, sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.output.tables.table import Table
from sonotherm.registry.changes import Change, changed_inputs, differences, same_range
from sonotherm.registry.range_change import covers, have_same_axes, range_change

_HEADLINE_ORDER = (col.DENSITY, col.SOUND, col.CP)
# These are counted from an arbitrary state.
_WITH_A_ZERO = (col.ENTHALPY, col.ENTROPY)
_ROUNDING_PCT = 1e-8
# A derived property moves with the measured one behind it, as cv does with cp. It leads only if it moved much more.
_DERIVED_DISCOUNT = 0.5
# The work of a comparison is the number of states times that of the coefficients. Many components have many of both.
_MOST_WORK = 1_000_000


@dataclass(frozen=True)
class Movement:
    """The largest change of one column in the common range, with the U95 at that state.

    `of_U95` is the largest change at any state, as a multiple of the U95 there.
    """

    column: str
    where: str
    old: float
    new: float
    U95: float | None
    share_beyond_U95: float | None
    of_U95: float | None

    @property
    def has_moved(self) -> bool:
        """Whether the change is more than rounding."""
        return 100 * abs(self.new - self.old) > _ROUNDING_PCT * abs(self.old)

    @property
    def importance(self) -> float:
        """The figure by which a summary chooses the property that it opens with."""
        return (self.of_U95 or 0) * (1 if self.column in _HEADLINE_ORDER else _DERIVED_DISCOUNT)

    @property
    def change_pct(self) -> float | None:
        """The change in percent of the old value. None for enthalpy and entropy, and if the old value is zero."""
        return None if self.column in _WITH_A_ZERO or not self.old else 100 * (self.new / self.old - 1)

    @property
    def share_pct(self) -> int:
        """The share of the range where the change exceeds U95, in whole percent and at least 1."""
        return max(round(100 * (self.share_beyond_U95 or 0)), 1)

    @property
    def sentence(self) -> str:
        """A sentence that says how far the property moved and where, with its U95 if that is known."""
        if not self.has_moved:
            return f"The {col.label(self.column)} did not move."
        # A percentage says little of a property that can pass through zero.
        scale, unit = (100 / self.old, "%") if self.column in col.POSITIVE else (1, col.LABELS[self.column].unit)
        change = scale * (self.new - self.old)
        text = f"The {col.label(self.column)} moved by up to {change:+.2g} {unit}, at {self.where}"
        return f"{text}." if self.U95 is None else f"{text}, where its U95 is {scale * self.U95:.2g} {unit}."

    @property
    def phrase(self) -> str:
        """The property's name, with its largest change and the share of the range where it moved by more than U95.

        The change is left out for a property that can pass through zero, as a percentage says little there.
        """
        size = f"up to {self.change_pct:+.2g} %, " if self.column in col.POSITIVE else ""
        return f"{col.label(self.column)} ({size}over {self.share_pct} % of the range)"


@dataclass(frozen=True)
class Diff:
    old: CoefficientSet
    new: CoefficientSet
    inputs: list[Change]
    coefficients: list[Change]
    movements: list[Movement]

    @property
    def headline(self) -> str:
        """How far the property moved that moved most against its U95, and then each other that moved beyond it."""
        ordered = [m for name in _HEADLINE_ORDER for m in self.movements if m.column == name]
        ordered += [m for m in self.movements if m.column not in (*_HEADLINE_ORDER, *_WITH_A_ZERO)]
        if not ordered:
            return "The two sets have no property in a common range."
        moved = [m for m in ordered if m.has_moved]
        leading = max(moved or ordered[:1], key=lambda m: (bool(m.share_beyond_U95), m.importance))
        others = [m for m in self._beyond_U95 if m is not leading]
        sentences = [leading.sentence]
        if leading.share_beyond_U95:
            sentences.append(f"It moved by more than its uncertainty over {leading.share_pct} % of the range.")
        if others:
            also = "also " if leading.share_beyond_U95 else ""
            sentences.append(f"These {also}moved by more than their U95: {', '.join(m.phrase for m in others)}.")
        if moved and leading.U95 is not None and not self._beyond_U95:
            sentences.append("Every property stays within its uncertainty everywhere.")
        if self._has_new_zero:
            sentences.append("Enthalpy and entropy are counted from another state.")
        return " ".join(sentences)

    @property
    def gained_and_lost(self) -> list[str]:
        """The sentences on the properties that only one of the two sets gives."""
        pairs = {"now": (self.new, self.old), "no longer": (self.old, self.new)}
        return [
            f"It {when} gives {', '.join(names)}."
            for when, (one, other) in pairs.items()
            if (names := [col.label(name) for name in one.columns if name not in other.columns])
        ]

    @property
    def concerns(self) -> list[str]:
        """What someone who used the old set must know."""
        applies = {
            "part of the range is lost": not covers(self.new, self.old),
            "values moved by more than their uncertainty": bool(self._beyond_U95),
        }
        return [text for text, is_so in applies.items() if is_so]

    @property
    def _beyond_U95(self) -> list[Movement]:
        not_comparable = _WITH_A_ZERO if self._has_new_zero else ()
        return [m for m in self.movements if m.share_beyond_U95 and m.column not in not_comparable]

    @property
    def _has_new_zero(self) -> bool:
        return any(m.column in _WITH_A_ZERO for m in self.movements) and _zero(self.old) != _zero(self.new)

    @cached_property
    def summary(self) -> str:
        """What changed in the values, and in the range, the number of points and the uncertainty."""
        sentences = [self.headline, *self.gained_and_lost]
        if not same_range(self.old.range, self.new.range):
            sentences.append(range_change(self.old, self.new))
        before, after = _fitted_points(self.old), _fitted_points(self.new)
        counts = [
            f"{after[name]:,} {col.label(name)} points (before: {before[name]:,})"
            for name in {**before, **after}
            if before[name] != after[name]
        ]
        if counts:
            sentences.append(f"It is based on {' and '.join(counts)}.")
        return " ".join([*sentences, *_uncertainty_change(self.old, self.new)])

    def input_table(self) -> Table:
        """Return the table of what changed in the inputs and in the fit."""
        rows = [[c.kind, c.item, c.old, c.new] for c in self.inputs]
        return Table("What changed", ["Kind", "Item", self.old.ref, self.new.ref], rows)

    def movement_table(self) -> Table:
        """Return the table of each property's largest change, with its U95."""
        header = [
            "Property",
            "Largest change at",
            self.old.ref,
            self.new.ref,
            "Change / %",
            "U95",
            "Beyond U95 / % of range",
        ]
        rows = [
            [
                m.column,
                m.where,
                m.old,
                m.new,
                m.change_pct,
                m.U95,
                m.share_beyond_U95 and 100 * m.share_beyond_U95,
            ]
            for m in self.movements
        ]
        return Table("Calculated values", header, rows, ["", "", ".6g", ".6g", "+.2g", ".2g", ".3g"])


def diff(old: CoefficientSet, new: CoefficientSet) -> Diff:
    """Compare two sets: their inputs, their coefficients, and their values in the common range."""
    outliers = [
        {"outliers": sum("value" in e for e in coefficient_set.provenance.left_out)} for coefficient_set in (old, new)
    ]
    forms = [
        {"equation": coefficient_set.model.equation, "range": describe(coefficient_set.range)}
        | {"predicted from": coefficient_set.provenance.predicted or "nothing"}
        | {f"measured {col.label(name)}": describe(limits) for name, limits in coefficient_set.measured.items()}
        | {
            f"form of {col.label(k)}": v["form"]
            for k, v in coefficient_set.provenance.statistics.items()
            if "form" in v
        }
        for coefficient_set in (old, new)
    ]
    inputs = changed_inputs(old, new) + differences("fit", forms[0] | outliers[0], forms[1] | outliers[1])
    return Diff(
        old,
        new,
        inputs,
        differences("coefficient", *map(flat_coefficients, (old, new))),
        _movements(old, new),
    )


def flat_coefficients(coefficient_set: CoefficientSet) -> dict[str, float]:
    """Return each coefficient as a single number, by a name such as `a[1][2]`."""
    return {
        name + "".join(f"[{i}]" for i in index): float(value)
        for name, values in coefficient_set.coefficients.items()
        for index, value in np.ndenumerate(values)
    }


def _fitted_points(coefficient_set: CoefficientSet) -> Counter[str]:
    counts = Counter[str]()
    for source in coefficient_set.provenance.sources:
        counts[source["property"]] += source.get("points") or 0
    counts.subtract(entry["property"] for entry in coefficient_set.provenance.left_out if "value" in entry)
    return counts


def _zero(coefficient_set: CoefficientSet) -> tuple[float | None, ...]:
    return tuple(coefficient_set.model.constants.get(name) for name in ("zero_T", "zero_p"))


def _uncertainty_change(old: CoefficientSet, new: CoefficientSet) -> list[str]:
    """In the median over the states that both cover, so that a change of range alone does not count."""
    if not (common := _common_states(old, new)):
        return []
    sentences = []
    for name in (name for name in _HEADLINE_ORDER if name in old.columns and name in new.columns):
        states = common.take(old.range.of(name).contains(*common) & new.range.of(name).contains(*common))
        if len(states.T) and old.uncertainty and new.uncertainty:
            before, after = (
                100 * COVERAGE_FACTOR * np.median(u.of_column(name, model, states) / model.column(name, states))
                for u, model in ((old.uncertainty, old.model), (new.uncertainty, new.model))
            )
            if abs(after - before) > 0.1 * before:
                sentences.append(f"The typical U95 of the {col.label(name)} is {after:.2g} % (before: {before:.2g} %).")
    return sentences


def _common_states(old: CoefficientSet, new: CoefficientSet) -> States | None:
    if not have_same_axes(old, new):
        return None
    states = States.joined(sample(coefficient_set.range, 9, 7) for coefficient_set in (old, new))
    states = states.take(old.range.contains(*states) & new.range.contains(*states))
    if len(states.T) > (most := _MOST_WORK // max(len(old.model.vector), len(new.model.vector))):
        states = states.take(np.sort(np.random.default_rng(0).permutation(len(states.T))[:most]))
    return states if len(states.T) else None


def _movements(old: CoefficientSet, new: CoefficientSet) -> list[Movement]:
    if not (states := _common_states(old, new)):
        return []
    before, after = old.model.evaluate(states), new.model.evaluate(states)
    # The question is whether what was stated before still holds; a paper's set states nothing.
    judge = old if old.uncertainty else new
    standard = judge.uncertainty.standard(judge.model, states) if judge.uncertainty else None
    movements = []
    for name in (name for name in old.columns if name in new.columns):
        rows = np.flatnonzero(old.range.of(name).contains(*states) & new.range.of(name).contains(*states))
        if not len(rows):
            continue
        gap = np.abs(after[name] - before[name])[rows]
        i = rows[np.argmax(gap / before[name][rows] if name in col.POSITIVE else gap)]
        U95 = share = of_U95 = None
        if standard:
            U95 = float(COVERAGE_FACTOR * standard[name][i])
            # An excess property and its U95 are both zero for a pure component.
            allowed = COVERAGE_FACTOR * standard[name][rows] + 1e-9 * np.abs(before[name]).max() + 1e-300
            share, of_U95 = float(np.mean(gap > allowed)), float(np.max(gap / allowed))
        where = new.describe_state(States(states.T.round(2), states.p.round(2), states.z).take(slice(i, i + 1)))
        movements.append(Movement(name, where, float(before[name][i]), float(after[name][i]), U95, share, of_U95))
    return movements
