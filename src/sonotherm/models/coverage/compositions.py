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
# A test of a range takes no more of its compositions than this, for each dimension up to those of a hull.
_MOST_TESTED = 10
# In more dimensions a convex hull has countless faces, so the region is a box.
_MOST_DIMENSIONS_OF_HULL = 3


@dataclass(frozen=True, eq=False)
class Region:
    """`axes` turn z - `centre` into variables from -1 to 1. Only the first `dimensions` of them were varied."""

    centre: Array
    axes: Array
    dimensions: int
    faces: Knots

    @property
    def is_full(self) -> bool:
        """Whether the composition was varied in every possible direction."""
        return self.dimensions == len(self.axes)


def region_of(z: Array, is_one_composition: bool) -> Region:
    """The region that the mole fractions z (a row for each composition) span, with a small margin."""
    z = np.unique(z, axis=0)
    count = z.shape[1]
    mean = z.mean(axis=0)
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
    if 1 < dimensions <= _MOST_DIMENSIONS_OF_HULL:
        hull = ConvexHull((z - centre) @ varied.T)
        normals = np.unique(hull.equations[:, :-1].round(6), axis=0) @ varied
    normals = (normals / np.abs(normals).max(axis=1, keepdims=True)).round(8)
    heights = z @ normals.T
    limits = heights.max(axis=0) + np.minimum(_MARGIN * np.ptp(heights, axis=0), _LARGEST_MARGIN)
    faces = [*np.column_stack([normals, limits]), *(np.r_[n, n @ centre + 1] for n in (*flat, *-flat))]
    return Region(centre, axes, dimensions, tuple(tuple((face.round(9) + 0.0).tolist()) for face in faces))


def as_knots(z: Array) -> Knots:
    """The distinct rows of z as sorted tuples, which is how a `Range` stores compositions."""
    return tuple(map(tuple, np.unique(z, axis=0).tolist()))


def holds(limits: Range, z: Array) -> Array:
    """Which of the compositions are in range."""
    whole = replace(limits, floor=(), ceiling=())
    return whole.contains(np.full(len(z), limits.T_K[0]), np.full(len(z), limits.p_MPa[0]), z)


def thinned(limits: Range) -> Range:
    """The same range with a few compositions that lie far apart."""
    z = np.array(limits.compositions)
    scaled = (z - z.mean(axis=0)) / np.maximum(np.ptp(z, axis=0), 1e-12)
    distances = np.linalg.norm(scaled, axis=1)
    chosen: list[int] = []
    for _ in range(min(len(z), _MOST_TESTED * min(z.shape[1] - 1, _MOST_DIMENSIONS_OF_HULL))):
        chosen.append(int(distances.argmax()))
        to_last = np.linalg.norm(scaled - scaled[chosen[-1]], axis=1)
        distances = to_last if len(chosen) == 1 else np.minimum(distances, to_last)
    return replace(limits, compositions=as_knots(z[chosen]))


def with_midpoints(limits: Range) -> Range:
    """A few compositions of the range, and others between them."""
    z = np.array(thinned(limits).compositions)
    if z.shape[1] == 2:
        return replace(limits, compositions=as_knots(np.vstack([z, (z[1:] + z[:-1]) / 2])))
    between = np.unique((z[:, None] + z).reshape(-1, z.shape[1]) / 2, axis=0)
    spread = thinned(replace(limits, compositions=as_knots(between[holds(limits, between)])))
    return replace(limits, compositions=as_knots(np.vstack([z, spread.compositions])))


def overlap(*ranges: Range | None) -> Range | None:
    """The states on one isobar that are in every range, if any are."""
    known = [limits for limits in ranges if limits]
    if len(known) < len(ranges):
        return None
    T_K = max(limits.T_K[0] for limits in known), min(limits.T_K[1] for limits in known)
    z = np.vstack([limits.compositions for limits in known if limits.compositions])
    z = z[np.all([holds(limits, z) for limits in known], axis=0)]
    if T_K[0] > T_K[1] or not len(z):
        return None
    faces = tuple(dict.fromkeys(face for limits in known for face in limits.faces))
    return replace(known[0], T_K=T_K, compositions=as_knots(z), faces=faces)


def covers(outer: Range, inner: Range) -> bool:
    """Whether `outer` includes the temperatures and the compositions of `inner`. Pressures are not compared."""
    in_T = outer.T_K[0] <= inner.T_K[0] and outer.T_K[1] >= inner.T_K[1]
    return in_T and bool(holds(outer, np.array(inner.compositions)).all())
