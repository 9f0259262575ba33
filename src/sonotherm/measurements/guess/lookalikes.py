"""Columns that are not read, and that have the unit or the look of a sound speed, a density or a cp."""

import difflib
import re

import numpy as np

from sonotherm.columns import CP, CP_MOLAR, DENSITY, SOUND
from sonotherm.measurements.context import yaml_text
from sonotherm.measurements.guess.block import Column, RowsUnderHead
from sonotherm.measurements.guess.columns import Group
from sonotherm.measurements.guess.place import Surroundings
from sonotherm.measurements.guess.remedies import is_qualified, may_hold
from sonotherm.measurements.names import SPOKEN
from sonotherm.measurements.notation.headers import IGNORED, Header, Match
from sonotherm.measurements.notation.labels import Says, read_label
from sonotherm.measurements.notation.spelling import folded, pattern, plain
from sonotherm.measurements.notation.vocabulary import DERIVED_SIGNS, OTHER_QUANTITY, any_of
from sonotherm.measurements.plausibility import BOUNDS
from sonotherm.measurements.units import family, unit_named

_NAMES = {
    SOUND: ("speed of sound", "sound speed", "sound velocity"),
    DENSITY: ("density",),
    CP: ("heat capacity", "specific heat"),
}
_NAMED = {SOUND: pattern(any_of("sound", "speed")), DENSITY: pattern(any_of("density")), CP: pattern(any_of("cp"))}
_RELATIVE_DENSITY = pattern(r"(specific|sp|spec) ?gr(avity)?|sg|(relative|rel) dens(ity)?")
# These have the unit of cp: the entropy, and the gas constant.
_OTHER_SYMBOLS = pattern(r"[sr]( ?[mlv0°])?")
_MISSPELT = 0.8


def refuse_lookalikes(block: RowsUnderHead, group: Group, around: Surroundings) -> None:
    """Such a column must be named in the config, as the property or as `ignore`. A note would be overlooked."""
    read = {column.header.quantity for column in group.values}
    for column in group.unread:
        for kind in (SOUND, DENSITY, CP, CP_MOLAR):
            if (sign := _sign(column.header, kind, family(kind) in read, around.context.subject)) and _has_such_values(
                around.written(block, column), column.header, kind
            ):
                raise _refusal(column, SPOKEN[family(kind)], sign, block, around)


def _sign(header: Header, kind: str, is_read: bool, subject: str) -> str | None:
    """What suggests the property. Beside a column that is read as it, only the unit of an unknown name does."""
    name = " ".join(re.sub(r"[\W_]", " ", folded(plain(header.name))).split())
    if may_hold(header, kind):
        is_explained = _OTHER_SYMBOLS.fullmatch(name) and kind in (CP, CP_MOLAR)
        is_explained = is_explained or read_label(header.name, subject).says in (Says.OTHER_LIQUID, Says.CHECK)
        return None if is_explained or (is_read and is_qualified(header, kind)) else "unit"
    if is_read or header.unit or header.label:
        return None
    if header.quantity:
        return "symbol" if header.quantity == kind and header.match == Match.DOUBTFUL else None
    if kind == DENSITY and _RELATIVE_DENSITY.fullmatch(name):
        return "name"
    if DERIVED_SIGNS.search(header.name) or OTHER_QUANTITY.search(name):
        return None
    is_close = _NAMED[family(kind)].search(name) or difflib.get_close_matches(name, _NAMES[family(kind)], 1, _MISSPELT)
    return "name" if is_close else None


def _has_such_values(written: np.ndarray, header: Header, kind: str) -> bool:
    """Whether the numbers are usual for a liquid: in the header's unit, or else in one that the property often has."""
    if np.isnan(written).all():
        return False
    units = [header.unit] if header.unit else list(map(unit_named, BOUNDS[kind].mistaken))
    if header.match == Match.DOUBTFUL:  # Concentrations of 1 mol/L are no sound speeds in km/s.
        units = [unit_named(BOUNDS[kind].unit)]
    low, high = BOUNDS[kind].usual
    middle = np.array(np.nanmedian(written) / header.factor)
    return any(unit and low / 2 <= unit.convert(middle) <= high for unit in units)


def _refusal(column: Column, name: str, sign: str, block: RowsUnderHead, around: Surroundings) -> Exception:
    unit = column.header.unit.spoken if column.header.unit else "its unit"
    return around.context.refusal(
        block.head.line,
        f"{column.shown} has the {sign} and the values of a {name}, but is not understood as one. If it is the "
        f"measured {name}, head it `{name} ({unit})`. If not, remove the column.",
        [f"columns: {{{yaml_text(column.key)}: <{IGNORED} or {name} ({unit})>}}"],
    )
