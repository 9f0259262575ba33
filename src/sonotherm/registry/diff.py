"""Did the values move between two sets, where, and by more than their uncertainty?"""

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from sonotherm import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.model import States
from sonotherm.models.range import describe, sample
from sonotherm.models.uncertainty import COVERAGE_FACTOR
from sonotherm.registry.changes import Change, changed_inputs, differences, same_range
from sonotherm.tables.table import Table

_HEADLINE_ORDER = (col.DENSITY, col.SOUND, col.CP)
_ROUNDING_PCT = 1e-8


@dataclass(frozen=True)
class Movement:
    """The largest change of one column in the common range, with the U95 at that state."""

    column: str
    where: str
    old: float
    new: float
    U95: float | None
    share_beyond_U95: float | None

    @property
    def change_pct(self) -> float | None:
        # h and s have an arbitrary zero.
        return None if self.column in (col.ENTHALPY, col.ENTROPY) or not self.old else 100 * (self.new / self.old - 1)


@dataclass(frozen=True)
class Diff:
    old: CoefficientSet
    new: CoefficientSet
    inputs: list[Change]
    coefficients: list[Change]
    movements: list[Movement]

    @property
    def headline(self) -> str:
        moved = next((m for name in _HEADLINE_ORDER for m in self.movements if m.column == name), None)
        if not moved or moved.change_pct is None:
            return "The two sets have no property in a common range."
        name = col.label(moved.column)
        if abs(moved.change_pct) < _ROUNDING_PCT:
            return f"The {name} did not move."
        text = f"The {name} moved by up to {moved.change_pct:+.2g} %, at {moved.where}"
        if moved.U95 is None:
            return text + "."
        text += f", where its U95 is {100 * moved.U95 / moved.old:.2g} %. It "
        if not moved.share_beyond_U95:
            return text + "stays within its uncertainty everywhere."
        return (
            text + f"moved by more than its uncertainty over {max(100 * moved.share_beyond_U95, 1):.0f} % of the range."
        )

    @property
    def concerns(self) -> list[str]:
        """What someone who used the old set must know."""
        moved = any(m.share_beyond_U95 for m in self.movements if m.column in _HEADLINE_ORDER)
        found = {
            "part of the range is lost": not _covers(self.new, self.old),
            "values moved by more than their uncertainty": moved,
        }
        return [text for text, is_so in found.items() if is_so]

    @cached_property
    def summary(self) -> str:
        """What changed in the values, and in the range, the number of points and the uncertainty."""
        sentences = [self.headline]
        if not same_range(self.old.range, self.new.range):
            sentences.append(_range_change(self.old, self.new))
        if lost := [col.label(name) for name in self.old.columns if name not in self.new.columns]:
            sentences.append(f"It no longer gives {', '.join(lost)}.")
        before, after = _fitted_points(self.old), _fitted_points(self.new)
        counts = [
            f"{after[name]:,} {col.label(name)} points (before: {before[name]:,})"
            for name in {**before, **after}
            if before[name] != after[name]
        ]
        sentences += [f"It is based on {' and '.join(counts)}."] * bool(counts)
        return " ".join([*sentences, *_uncertainty_change(self.old, self.new)])

    def input_table(self) -> Table:
        rows = [[c.kind, c.item, c.old, c.new] for c in self.inputs]
        return Table("What changed", ["Kind", "Item", self.old.ref, self.new.ref], rows)

    def movement_table(self) -> Table:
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
        return Table("Predicted values", header, rows, ["", "", ".6g", ".6g", "+.2g", ".2g", ".3g"])


def diff(old: CoefficientSet, new: CoefficientSet) -> Diff:
    outliers = [{"outliers": sum("value" in e for e in one.provenance.left_out)} for one in (old, new)]
    forms = [
        {"equation": one.model.equation, "range": describe(one.range)}
        | {f"form of {col.label(k)}": v["form"] for k, v in one.provenance.statistics.items() if "form" in v}
        for one in (old, new)
    ]
    inputs = changed_inputs(old, new) + differences("fit", forms[0] | outliers[0], forms[1] | outliers[1])
    return Diff(
        old,
        new,
        inputs,
        differences("coefficient", *map(flat_coefficients, (old, new))),
        _movements(old, new),
    )


def flat_coefficients(one: CoefficientSet) -> dict[str, float]:
    return {
        name + "".join(f"[{i}]" for i in index): float(value)
        for name, values in one.coefficients.items()
        for index, value in np.ndenumerate(values)
    }


def _fitted_points(one: CoefficientSet) -> Counter[str]:
    counts = Counter[str]()
    for source in one.provenance.sources:
        counts[source["property"]] += source.get("points") or 0
    counts.subtract(entry["property"] for entry in one.provenance.left_out if "value" in entry)
    return counts


def _covers(one: CoefficientSet, other: CoefficientSet) -> bool:
    """Column by column, as one column can have a range of its own."""
    return _have_same_axes(one, other) and all(
        name in one.columns and one.range.of(name).contains(*sample(other.range.of(name), 9, 7)).all()
        for name in other.columns
    )


def _range_change(old: CoefficientSet, new: CoefficientSet) -> str:
    def described(one: CoefficientSet) -> str:
        parts = [f"{col.label(name)} {describe(own)}" for name, own in one.range.by_column.items()]
        for name, x in zip(one.components, np.transpose(one.range.compositions), strict=False):
            parts.append(f"x_{name} {x.min():.4g}-{x.max():.4g}")
        return ", ".join([describe(one.range), *parts])

    kept, gained = _covers(new, old), not _covers(old, new)
    change = ("is wider" if gained else "changed") if kept else ("moved" if gained else "is narrower")
    return f"The range {change}: {described(new)} (before: {described(old)})."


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


def _have_same_axes(old: CoefficientSet, new: CoefficientSet) -> bool:
    return old.components == new.components and bool(old.range.by_carbons) == bool(new.range.by_carbons)


def _common_states(old: CoefficientSet, new: CoefficientSet) -> States | None:
    if not _have_same_axes(old, new):
        return None
    states = States.joined(sample(one.range, 9, 7) for one in (old, new))
    states = states.take(old.range.contains(*states) & new.range.contains(*states))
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
        U95 = share = None
        if standard:
            U95 = float(COVERAGE_FACTOR * standard[name][i])
            share = float(np.mean(gap > COVERAGE_FACTOR * standard[name][rows] + 1e-9 * np.abs(before[name]).max()))
        where = new.describe_state(States(states.T.round(2), states.p.round(2), states.z).take(slice(i, i + 1)))
        movements.append(Movement(name, where, float(before[name][i]), float(after[name][i]), U95, share))
    return movements
