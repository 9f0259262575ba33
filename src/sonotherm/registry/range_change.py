"""How the range of a set differs from that of another, in a sentence or two."""

from dataclasses import replace

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.range import Range, describe, sample

_LEADING = (col.DENSITY, col.SOUND, col.CP)


def have_same_axes(old: CoefficientSet, new: CoefficientSet) -> bool:
    """Tell whether two sets take the same variables: the same components, or a carbon number, or neither."""
    return old.components == new.components and bool(old.range.by_carbons) == bool(new.range.by_carbons)


def covers(coefficient_set: CoefficientSet, other: CoefficientSet) -> bool:
    """Tell whether the set gives each column of `other`, throughout that column's range in `other`."""
    return have_same_axes(coefficient_set, other) and all(
        name in coefficient_set.columns
        and coefficient_set.range.of(name).contains(*sample(other.range.of(name), 9, 7)).all()
        for name in other.columns
    )


def range_change(old: CoefficientSet, new: CoefficientSet) -> str:
    """Describe how the outer limits changed: those of the set, and of a leading property that has its own."""
    is_kept, is_gained = covers(new, old), not covers(old, new)
    verbs = {(True, True): "is wider", (True, False): "changed", (False, True): "moved", (False, False): "is narrower"}
    opening = f"The range {verbs[is_kept, is_gained]}"

    whole = (_outer(old.range), _outer(new.range))
    names_by_change: dict[tuple[str, str], list[str]] = {}
    for name in _LEADING:
        if name in old.columns and name in new.columns:
            change = (_outer(old.range.of(name)), _outer(new.range.of(name)))
            names_by_change.setdefault(change, []).append(col.label(name))
    parts = [f"{whole[1]} (before: {whole[0]})"] if whole[0] != whole[1] else []
    for (before, after), names in names_by_change.items():
        if before != after and (before, after) != whole:
            parts.append(f"for {' and '.join(names)}, {after} (before: {before})")
    if parts:
        return f"{opening}: {'; '.join(parts)}."
    members = [str(N) for N, limits in new.range.by_carbons.items() if limits != old.range.by_carbons.get(N)]
    where = f"for N = {', '.join(members)}" if members else "in its corners or for single properties"
    return f"{opening} {where}, within the same outer limits."


def _outer(limits: Range) -> str:
    if limits.molalities:
        return describe(replace(limits, ceiling=(), floor=()))
    parts = [describe(replace(limits, ceiling=(), floor=(), faces=()))]
    for number, x in enumerate(np.transpose(limits.compositions)[:-1], 1):
        parts.append(f"x{number} = {x.min():.3g}-{x.max():.3g}")
    return ", ".join(parts)
