"""A range in the words of a page."""

from dataclasses import replace

import numpy as np

from sonotherm.models.coefficient_set import CoefficientSet
from sonotherm.models.coverage.compositions import holds
from sonotherm.models.range import Range, describe
from sonotherm.output.export.range_text import range_text


def outer_limits(coefficient_set: CoefficientSet, limits: Range) -> str:
    """The outer limits of a range, with the mole fractions of the named components."""
    if _has_every_composition(limits):
        return "all compositions, " + range_text(coefficient_set, plane_of(limits))
    return range_text(coefficient_set, limits)


def with_corners(limits: Range) -> str:
    """A range with the corners that are cut off."""
    return f"{describe(plane_of(limits))}, all compositions" if _has_every_composition(limits) else describe(limits)


def plane_of(limits: Range) -> Range:
    """The temperatures and pressures of a range."""
    return replace(limits, compositions=(), faces=(), molalities={})


def _has_every_composition(limits: Range) -> bool:
    """Of three components or more, whose limits would fill several lines. The range is convex."""
    count = len(limits.compositions[0]) if limits.compositions else 0
    return count > 2 and bool(holds(limits, np.vstack([np.eye(count), np.full(count, 1 / count)])).all())
