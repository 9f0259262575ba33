"""The compositions that measurements cover: a point, a line, an area, or more."""

from dataclasses import dataclass, replace

import numpy as np
from scipy.spatial import ConvexHull

from sonotherm.models.arrays import Array
from sonotherm.models.range import Knots, Range

# A direction whose width is less than this share of the widest was not varied: that is the rounding of the fractions.
_FLAT = 0.003
# A range reaches beyond the measurements by this share of their width, and by no more than a printed last digit.
_MARGIN, _LARGEST_MARGIN = 0.01, 5e-4


@dataclass(frozen=True, eq=False)
class Region:
    """`axes` turn z - `centre` into variables from -1 to 1. Only the first `dimensions` of them were varied."""

    centre: Array
    axes: Array
    dimensions: int
    faces: Knots

    @property
    def is_full(self) -> bool:
        return self.dimensions == len(self.axes)


def region_of(z: Array, is_one_composition: bool) -> Region:
    z = np.unique(z, axis=0)
    count, mean = z.shape[1], z.mean(axis=0)
    in_plane = np.linalg.svd(np.ones((1, count)))[2][1:]
    directions = np.linalg.svd((z - mean) @ in_plane.T)[2] @ in_plane
    widths = np.ptp(z @ directions.T, axis=0)
    dimensions = 0 if is_one_composition else int((widths > _FLAT * widths.max()).sum())
    if dimensions in (0, count - 1):
        directions = np.delete(np.eye(count), mean.argmax(), axis=0)
    # The sign of a singular vector is arbitrary.
    directions = (directions / directions[range(count - 1), np.abs(directions).round(6).argmax(axis=1), None]).round(8)
    along = z @ directions.T
    low, high = along.min(axis=0), along.max(axis=0)
    margin = min(_MARGIN * mean[mean > 0].min(), _LARGEST_MARGIN)
    half = (high - low) / 2 + margin * (np.arange(count - 1) >= dimensions)
    centre = np.linalg.solve(np.vstack([directions, np.ones(count)]), np.r_[(low + high) / 2, 1]).round(10)
    axes = np.vectorize(lambda value: float(f"{value:.8g}"))(directions / half[:, None])

    varied, flat = axes[:dimensions], axes[dimensions:]
    normals = np.vstack([varied, -varied])
    if dimensions > 1:
        hull = ConvexHull((z - centre) @ varied.T)
        normals = np.unique(hull.equations[:, :-1].round(6), axis=0) @ varied
    normals = (normals / np.abs(normals).max(axis=1, keepdims=True)).round(8)
    heights = z @ normals.T
    limits = heights.max(axis=0) + np.minimum(_MARGIN * np.ptp(heights, axis=0), _LARGEST_MARGIN)
    faces = [*np.column_stack([normals, limits]), *(np.r_[n, n @ centre + 1] for n in (*flat, *-flat))]
    return Region(centre, axes, dimensions, tuple(tuple((face.round(9) + 0.0).tolist()) for face in faces))


def as_knots(z: Array) -> Knots:
    return tuple(map(tuple, np.unique(z, axis=0).tolist()))


def holds(limits: Range, z: Array) -> Array:
    """Which of the compositions are in range."""
    return limits.contains(np.full(len(z), limits.T_K[0]), np.full(len(z), limits.p_MPa[0]), z)


def overlap(*ranges: Range | None) -> Range | None:
    """The states on one isobar that are in every range, if any are."""
    known = [one for one in ranges if one]
    if len(known) < len(ranges):
        return None
    T_K = max(one.T_K[0] for one in known), min(one.T_K[1] for one in known)
    z = np.vstack([one.compositions for one in known if one.compositions])
    z = z[np.all([holds(one, z) for one in known], axis=0)]
    if T_K[0] > T_K[1] or not len(z):
        return None
    faces = tuple(dict.fromkeys(face for one in known for face in one.faces))
    return replace(known[0], T_K=T_K, compositions=as_knots(z), faces=faces)


def covers(outer: Range, inner: Range) -> bool:
    in_T = outer.T_K[0] <= inner.T_K[0] and outer.T_K[1] >= inner.T_K[1]
    return in_T and bool(holds(outer, np.array(inner.compositions)).all())
