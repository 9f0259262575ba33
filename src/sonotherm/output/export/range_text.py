"""The range of each property of a set, for people."""

from dataclasses import replace

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import Range, describe, describe_in_full, pressure_limits
from sonotherm.models.refusals import why_no_limit


def range_text(coefficient_set: CoefficientSet, limits: Range) -> str:
    """The outer limits of the set's range, a column's or a member's. `edges` has the corners."""
    outer = _without_cuts(limits)
    text = describe_in_full(outer, coefficient_set.components) if limits.compositions else describe(outer)
    return f"{text}, but not in every corner" if has_cut_corners(limits) else text


def has_cut_corners(limits: Range) -> bool:
    """Tell whether the range's description changes without its pressure limits that depend on temperature."""
    return describe(limits) != describe(_without_cuts(limits))


def _without_cuts(limits: Range) -> Range:
    """The floor of an isobar is no cut: it adds pressures."""
    return limits if limits.p_MPa[0] == limits.p_MPa[1] else replace(limits, ceiling=(), floor=())


def property_ranges(coefficient_set: CoefficientSet) -> list[tuple[list[str], Range]]:
    """Each range, with the columns that have it. That of the density comes first."""
    groups: dict[str, tuple[list[str], Range]] = {}
    for name in sorted(coefficient_set.columns, key=lambda name: name != col.DENSITY):
        limits = replace(coefficient_set.range.of(name), by_column={})
        groups.setdefault(repr(limits), ([], limits))[0].append(name)
    return list(groups.values())


def withheld_limits(coefficient_set: CoefficientSet) -> dict[str, str]:
    """Why a column of a solution has no limit at infinite dilution, for each column that has none."""
    reason = why_no_limit(coefficient_set.provenance.notes)
    return {
        name: reason
        for name, limits in coefficient_set.range.by_column.items()
        if reason and limits.molalities[coefficient_set.solutes[-1]][0] > 0
    }


def short_names(columns: list[str]) -> str:
    """Words for the two properties that most readers look for, and symbols for the others."""
    return ", ".join(
        col.label(name) if name in (col.DENSITY, col.SOUND) else col.LABELS[name].symbol for name in columns
    )


def edges(limits: Range) -> Array:
    """Rows of T in K, with the lowest and the highest pressure in MPa. The edges are straight between them."""
    T = np.unique(np.clip([*limits.T_K, *(knot[0] for knot in (*limits.ceiling, *limits.floor))], *limits.T_K))
    return np.column_stack([T, *pressure_limits(limits, T)])
