"""A plan, as the steps read it."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Plan:
    """`sets` are those that the data allow, and `reasons` says of each set what it is made from, or why there is none.

    If `isobar_from_tait`, the densities go to the Tait equation, and its rho0 becomes the density of `isobar`.
    A mixture has the mole fractions of its `compositions`, by label. A set at one of them ends in that label.
    """

    sets: list[str] = field(default_factory=list)
    isobar_MPa: float = 0.1
    isobar_from_tait: bool = False
    reasons: dict[str, str] = field(default_factory=dict)
    compositions: dict[str, list[float]] = field(default_factory=dict)
