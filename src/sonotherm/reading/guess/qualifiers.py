"""Whether a mark on a property's name, as in `ρ0`, `cp°` or `ρ_sat`, makes it another quantity than the row's own."""

import numpy as np

from sonotherm.config.schema import SubjectSettings
from sonotherm.models.columns import CP, CP_MOLAR, DENSITY, P, T, is_atmospheric
from sonotherm.models.properties import column_in_sets
from sonotherm.names import components_of
from sonotherm.reading.guess.place import Place
from sonotherm.reading.liquids import cas_of, substances_in
from sonotherm.reading.notation.headers import Header, Match
from sonotherm.reading.notation.spelling import folded
from sonotherm.reading.notation.vocabulary import MIXTURE, SATURATION
from sonotherm.reading.table import Piece, composition_columns
from sonotherm.substance import Substance

_REFERENCE_MARKS = ("0", "o", "°")
# Average, experimental, ultrasonic, and the direction of a run. Other letters may name a substance or a state.
_OWN_MARKS = ("av", "ex", "us", "up", "dn", "x")
# A liquid's cp is above that of its ideal gas by 15 % or more, and tables of the latter agree within 3 %.
_ABOVE_IDEAL_GAS = 1.1
# Measured vapour pressures are seldom further from a handbook's. MPa: a pressure this low changes no liquid.
_VAPOUR_PRESSURE_SHARE, _NEGLIGIBLE_MPA = 0.3, 0.11


def other_meaning(place: Place) -> str | None:
    """What else than the property of the sample in each row the column may be. Its state must be described."""
    header = place.column.header
    components = components_of(place.context.subject)
    # The pressure of a property that is defined at saturation is checked when the compound is known.
    may_be_elsewhere = column_in_sets(str(header.quantity)) == header.quantity
    if may_be_elsewhere and _is_saturated(header) and P in place.group.axes and not _is_at_saturation(place):
        return "that of the saturated liquid, at another pressure"
    if header.match != Match.LOOSE:
        return None
    mark = header.subscript
    named = set(substances_in(header.name, components)[0]) & set(components)
    if 0 < len(named) < len(components) and not MIXTURE.search(header.name):
        return "that of one component"
    if not mark or mark in _OWN_MARKS:
        return None
    if mark in _REFERENCE_MARKS:
        return _meaning_of_zero(place, piece) if (piece := place.trial()) else None
    if components:
        return "that of one component"
    if mark.isdecimal():  # `ρ20` is at 20 °C, and `ρ2` from a second run
        return "at another temperature" if len(mark) > 1 and T in place.group.axes else None
    return "that of another substance or state" if mark.isalpha() else None


def _meaning_of_zero(place: Place, piece: Piece) -> str | None:
    """A zero marks the solvent, the ideal gas or the reference isobar. None of those changes along an isotherm."""
    if components_of(place.context.subject):
        shares = [piece[name] for name in composition_columns(piece)]
        if not _changes_with(piece, shares, at_fixed=[piece[P]]):
            return "that of one component"
    at_one_atmosphere = all(np.isnan(p) or is_atmospheric(p) for p in np.unique(piece[P]))
    shares = [piece[name] for name in composition_columns(piece)]
    follows_pressure = _changes_with(piece, [piece[P]], at_fixed=shares)
    if place.column.header.quantity == CP and not (follows_pressure or _is_liquids_cp(place, piece)):
        return "that of the ideal gas"
    return None if at_one_atmosphere or follows_pressure else "at another pressure"


def _changes_with(piece: Piece, states: list[np.ndarray], at_fixed: list[np.ndarray]) -> bool:
    """Whether the value differs between most rows of one isotherm that differ in `states`."""
    fixed = np.nan_to_num(np.column_stack([piece[T].round(1), *at_fixed]))

    def count(*columns: np.ndarray) -> int:
        return len(np.unique(np.column_stack([fixed, *map(np.nan_to_num, columns)]), axis=0))

    return 2 * (count(piece["value"]) - count()) > count(*states) - count() > 0


def _is_liquids_cp(place: Place, piece: Piece) -> bool:
    """By its size, where the ideal gas's is tabulated; else by a density beside it that has the same mark."""
    substance = _substance(place)
    if substance and (ideal := substance.ideal_gas_cp(piece[T], molar=piece["property"] == CP_MOLAR)) is not None:
        return bool((piece["value"] > _ABOVE_IDEAL_GAS * ideal).all())
    others = [column.header for column in place.group.values if column.header.quantity == DENSITY]
    return any(other.subscript == place.column.header.subscript for other in others)


def _is_saturated(header: Header) -> bool:
    return not header.configured and bool(SATURATION.search(folded(header.text).replace("_", " ")))


def _is_at_saturation(place: Place) -> bool:
    """Whether the table's pressures are the vapour pressures, or as good as those."""
    if not (piece := place.trial()):
        return True
    pressures = piece[P]
    substance = _substance(place)
    expected = substance.vapour_pressure(piece[T]) if substance else None
    if expected is not None and np.isfinite(expected).any():
        return not (np.abs(pressures - expected) > np.maximum(_VAPOUR_PRESSURE_SHARE * expected, _NEGLIGIBLE_MPA)).any()
    if not (pressures > _NEGLIGIBLE_MPA).any() or _is_saturated(place.group.axes[P][0].header):
        return True
    return place.group.beside_vapour or all(_is_saturated(column.header) for column in place.group.values)


def _substance(place: Place) -> Substance | None:
    cas = None if components_of(place.context.subject) else cas_of(place.context.subject)
    return Substance(cas, SubjectSettings()) if cas else None
