"""What a set says of the places at which its U95 was widened."""

from collections.abc import Sequence

import numpy as np

from sonotherm.fitting.lack_of_fit import MissedPlace
from sonotherm.models import columns as col
from sonotherm.models.provenance import Provenance


def about_missed_places(places: Sequence[MissedPlace]) -> Provenance:
    """A warning on each group of values that leaves the trend, and a note on where each property is missed most.

    A mixture words its own warning on a sample, and the members of a series have theirs.
    """
    missed = [place for place in places if not place.is_withheld]
    by_column = ([place for place in missed if place.data is data] for data in dict.fromkeys(p.data for p in missed))
    return Provenance(
        notes=[_note(of_column) for of_column in by_column],
        warnings=[_warning(place) for place in places if place.is_withheld and place.data.states.z is None],
    )


def _note(places: list[MissedPlace]) -> str:
    worst = max(places, key=lambda place: abs(place.miss))
    T, p, _ = worst.data.states.take(worst.points[:1])
    others = f", and less at {len(places) - 1} more place{'s' * (len(places) > 2)}" if len(places) > 1 else ""
    return (
        f"Near {T[0]:.5g} K and {p[0]:.3g} MPa, the equation misses neighbouring values of "
        f"{col.label(worst.data.column)} by {100 * abs(worst.miss):.2g} %{others}. U95 is widened to cover that."
    )


def _warning(place: MissedPlace) -> str:
    data = place.data
    T, p, _ = data.states.take(place.points)
    return (
        f"At {np.median(T):g} K and {p.min():g}-{p.max():g} MPa, "
        f"{len(T)} values of {col.label(data.column)} from {data.source[place.points[0]]} lie "
        f"{100 * np.median(data.doubt[place.points]):+.2g} % from the trend of its other isotherms. U95 is "
        "widened to cover both. Check the temperature of this isotherm, and whether the sample froze or boiled."
    )
