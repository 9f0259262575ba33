"""Where a set may be used."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from sonotherm.models.arrays import Array
from sonotherm.models.columns import ATMOSPHERIC, label
from sonotherm.models.model import States

Knots = tuple[tuple[float, ...], ...]
BETWEEN_COMPOSITIONS = " (between the measured compositions)"


@dataclass(frozen=True)
class Range:
    """A rectangle in T and p, whose corners a `ceiling` or a `floor` of (T, p) knots may cut off.

    The `floor` of an isobar lies below it: there the equation still holds, by a term in the pressure.

    A column or a member of a series may have a range of its own. A mixture lists the compositions that
    its data had, and each of its `faces`, (n1, n2, ..., b), demands n . x <= b. For its messages, a solution also has
    the lowest and the highest of each solute's `molalities`, in mol/kg.
    `export --to python` copies the methods, so they may use NumPy alone. `--to c` traces `contains`.
    """

    T_K: tuple[float, float]
    p_MPa: tuple[float, float]
    ceiling: Knots = ()
    floor: Knots = ()
    compositions: Knots = ()
    by_column: Mapping[str, "Range"] = field(default_factory=dict)
    by_carbons: Mapping[int, "Range"] = field(default_factory=dict)
    faces: Knots = ()
    molalities: Mapping[str, tuple[float, float]] = field(default_factory=dict)

    def contains(self, T: Array, p: Array, z: Any = None) -> Array:
        """Which states are in range. T is in K, p in MPa, and z has the carbon numbers or the mole fractions."""
        if self.by_carbons:
            inside = np.zeros(len(T), dtype=bool)
            for carbons, member in self.by_carbons.items():
                rows = np.flatnonzero(z == carbons)
                inside[rows] = member.contains(T[rows], p[rows])
            return inside
        low, high = self.p_MPa
        # Readings of 0.09-0.11 MPa are one isobar, and so are readings close to an elevated one.
        slack = 0.01 + 0.002 * low
        lowest, highest = (0.09, 0.11) if 0.09 <= low <= 0.11 else (low - slack, low + slack)
        inside = (self.T_K[0] - 1e-9 <= T) & (self.T_K[1] + 1e-9 >= T)
        inside &= p <= max(high + 1e-9, highest)
        if self.ceiling:
            inside &= p <= np.maximum(self.between(self.ceiling, T) + 1e-9, highest)
        if not self.floor:
            inside &= p >= lowest
        elif low == high:
            inside &= p >= np.minimum(self.between(self.floor, T), lowest)
        else:
            inside &= p >= np.maximum(self.between(self.floor, T) - (low - lowest), lowest)
        if self.compositions:
            known = np.array(self.compositions)
            inside &= ((z >= known.min(axis=0) - 0.002) & (z <= known.max(axis=0) + 0.002)).all(axis=1)
            for i, j in np.argwhere(known.T @ known == 0):
                inside &= z[:, i] * z[:, j] == 0
        for face in self.faces:
            inside &= z @ np.array(face[:-1]) <= face[-1]
        return inside

    @staticmethod
    def between(knots: Knots, T: Array) -> Array:
        """The pressure in MPa at T in K, interpolated linearly between (T, p) knots and constant beyond them."""
        return np.interp(T, [knot[0] for knot in knots], [knot[1] for knot in knots])

    def of(self, column: str) -> "Range":
        """The range of one column: its own if it has one, and else this range."""
        return self.by_column.get(column, self)


def pressure_limits(limits: Range, T: Array) -> tuple[Array, Array]:
    """The lowest and the highest pressure in range, in MPa, at each temperature T in K."""
    low, high = (np.full(len(T), p) for p in limits.p_MPa)
    return (
        np.clip(limits.between(limits.floor, T), low, high) if limits.floor else low,
        np.clip(limits.between(limits.ceiling, T), low, high) if limits.ceiling else high,
    )


def sample(limits: Range, count_T: int, count_p: int) -> States:
    """States spread evenly over the range, edges included, for every member or composition."""
    if limits.by_carbons:
        return States.joined(
            sample(member_range, count_T, count_p).at(N) for N, member_range in limits.by_carbons.items()
        )
    if limits.compositions:
        plane = sample(replace(limits, compositions=()), count_T, count_p)
        return States.joined(plane.at(x) for x in limits.compositions)
    T = np.linspace(*limits.T_K, count_T)
    p = np.linspace(*pressure_limits(limits, T), 1 if limits.p_MPa[0] == limits.p_MPa[1] else count_p)
    return States(np.broadcast_to(T, p.shape).ravel(), p.ravel())


def describe(limits: Range) -> str:
    """The range as one line of text: T and p, any cut corners, and any limits of N or of the composition."""
    low, high = limits.p_MPa
    text = "{} K, {} MPa".format(*(_span(*ends) for ends in (limits.T_K, limits.p_MPa)))
    above = [f"at most {p:g} MPa at {T:g} K" for T, p in limits.ceiling if p < 0.98 * high]
    below = [f"at least {p:g} MPa at {T:g} K" for T, p in limits.floor if p > low + min(0.02 * high, 0.1)]
    if low == high:
        below = [f"down to {p:g} MPa at {T:g} K" for T, p in limits.floor if p < ATMOSPHERIC[0]]
    # A curved edge has many knots, of which the ends say enough.
    cuts = [cut for edge in (above, below) for cut in (edge if len(edge) <= 3 else (edge[0], edge[-1]))]
    if cuts:
        text += f" ({'; '.join(cuts)})"
    if limits.by_carbons:
        text += f", N = {min(limits.by_carbons)}-{max(limits.by_carbons)}"
    if limits.faces and limits.molalities:
        text += "".join(f", m({name}) {_span(*ends)} mol/kg" for name, ends in limits.molalities.items())
        if len(limits.molalities) > 1:
            text += BETWEEN_COMPOSITIONS
    elif limits.faces:
        x = np.array(limits.compositions)
        spans = (_span(*(float(f"{v:.5g}") for v in (fraction.min(), fraction.max()))) for fraction in x.T[:-1])
        text += ", " + ", ".join(f"x{i + 1} = {span}" for i, span in enumerate(spans))
        if x.shape[1] > 2 and len(x) > 1:
            text += BETWEEN_COMPOSITIONS
    return text


def describe_in_full(limits: Range, components: Sequence[str]) -> str:
    """The range as one line of text, with the mole fractions that each named component of a mixture may have.

    A solution has its molalities instead.
    """
    if not components or limits.molalities:
        return describe(limits)
    known = np.array(limits.compositions)
    parts = [f"x_{n} {x.min():g}-{x.max():g}" for n, x in zip(components, known.T, strict=True)]
    for i, j in np.argwhere(np.triu(known.T @ known == 0, 1)):
        parts.append(f"not {components[i]} and {components[j]} together")
    text = ", ".join([describe(replace(limits, faces=())), *parts])
    return text + (BETWEEN_COMPOSITIONS if limits.faces else "")


def narrower_ranges(limits: Range) -> dict[str, Range]:
    """The ranges of single columns. Each is given once, keyed by the names of the properties that have it."""
    by_column = limits.by_column
    return {
        ", ".join(label(name) for name in by_column if by_column[name] == shared): shared
        for shared in by_column.values()
    }


def _span(low: float, high: float) -> str:
    return f"{low:g}" if low == high else f"{low:g}-{high:g}"
