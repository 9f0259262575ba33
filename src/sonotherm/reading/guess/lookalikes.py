"""Columns that are not read, and that have the unit or the look of a sound speed, a density or a cp."""

import difflib
import re

import numpy as np

from sonotherm.models.columns import CP, CP_MOLAR, DENSITY, SOUND, T
from sonotherm.reading.context import yaml_text
from sonotherm.reading.guess.block import Column, RowsUnderHead
from sonotherm.reading.guess.columns import Group
from sonotherm.reading.guess.place import Surroundings
from sonotherm.reading.guess.remedies import is_qualified, may_hold
from sonotherm.reading.guess.units import unit_of
from sonotherm.reading.names import SPOKEN
from sonotherm.reading.notation.headers import IGNORED, Header, Match
from sonotherm.reading.notation.labels import Says, is_citation, read_label
from sonotherm.reading.notation.spelling import folded, pattern, plain
from sonotherm.reading.notation.vocabulary import DERIVED_SIGNS, OTHER_QUANTITY, any_of
from sonotherm.reading.plausibility import BOUNDS
from sonotherm.reading.units import family, our_unit, unit_named

_NAMES = {
    SOUND: ("speed of sound", "sound speed", "sound velocity"),
    DENSITY: ("density",),
    CP: ("heat capacity", "specific heat"),
}
_NAMED = {
    SOUND: pattern(any_of("sound") + rf"|^{any_of('speed')}$"),
    DENSITY: pattern(any_of("density")),
    CP: pattern(any_of("cp")),
}
_RELATIVE_DENSITY = pattern(r"(specific|sp|spec) ?gr(avity)?|sg|(relative|rel) dens(ity)?")
# These have the unit of cp: the entropy, and the gas constant.
_OTHER_SYMBOLS = pattern(r"d?[sr]( ?[mlv0°])?")
_MISSPELT = 0.8
_ERROR = pattern(r"(abs\w* )?(errors?|err|accuracy)")
# The usual numbers, and the slopes of their logarithm per K. A refractive index is larger than 1.3, and flatter.
_TYPICAL: dict[str, tuple[list[tuple[float, float]], tuple[float, float]]] = {
    SOUND: ([(700, 2200)], (-5.5e-3, -1.8e-3)),
    DENSITY: ([(600, 1900), (0.6, 1.3)], (-1.8e-3, -5e-4)),
}
_STRAIGHT = 0.99


def refuse_lookalikes(block: RowsUnderHead, group: Group, around: Surroundings) -> None:
    """Refuse a column that is not read, but looks like a property or an uncertainty.

    Such a column must be named in the config, as the property or as `ignore`. A note would be overlooked.
    """
    read = {column.header.quantity for column in group.values}
    for column in group.unread:
        header = column.header
        written = around.written(block, column)
        if np.isnan(written).all():
            continue
        if (
            _ERROR.fullmatch(_name(header))
            and header.unit
            and family(header.unit.kind) in read
            and np.nanmin(written) > 0
        ):
            raise _refusal(column, "uncertainty", "name and the unit", block, around)
        for kind in (SOUND, DENSITY, CP, CP_MOLAR):
            is_read = family(kind) in read
            if (sign := _sign(header, kind, is_read, around.context.subject)) and _has_such_values(
                written, header, kind
            ):
                raise _refusal(column, SPOKEN[family(kind)], f"{sign} and the values", block, around)
            is_bare = header.text and not (header.quantity or header.unit or header.unit_text or is_read)
            if is_bare and T in group.axes and not OTHER_QUANTITY.search(_name(header)):
                temperatures = unit_of(group.axes[T][0]).convert(around.written(block, group.axes[T][0]))
                if _falls_like(kind, written, temperatures):
                    raise _refusal(column, SPOKEN[kind], "size and the slope", block, around)


def _name(header: Header) -> str:
    return " ".join(re.sub(r"[\W_]", " ", folded(plain(header.name))).split())


def _falls_like(kind: str, written: np.ndarray, T_K: np.ndarray) -> bool:
    """Whether bare numbers fall along a line in T, from where and as fast as this property does."""
    known = (written > 0) & (T_K > 0)
    if kind not in _TYPICAL or len(np.unique(T_K[known].round())) < 3 or not np.ptp(written[known]):
        return False
    sizes, (steepest, flattest) = _TYPICAL[kind]
    y = np.log(written[known])
    has_size = any(low <= np.median(written[known]) <= high for low, high in sizes)
    is_line = np.corrcoef(T_K[known], y)[0, 1] < -_STRAIGHT
    return bool(has_size and is_line and steepest < np.polyfit(T_K[known], y, 1)[0] < flattest)


def _sign(header: Header, kind: str, is_read: bool, subject: str) -> str | None:
    """What suggests the property. Beside a column that is read as it, only the unit of an unknown name does."""
    name = _name(header)
    if may_hold(header, kind):
        is_explained = _OTHER_SYMBOLS.fullmatch(name) and kind in (CP, CP_MOLAR)
        is_explained = is_explained or is_citation(header.name)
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
        units = [our_unit(kind)]
    low, high = BOUNDS[kind].usual
    middle = np.array(np.nanmedian(written) / header.factor)
    return any(unit and low / 2 <= unit.convert(middle) <= high for unit in units)


def _refusal(column: Column, name: str, sign: str, block: RowsUnderHead, around: Surroundings) -> Exception:
    unit = column.header.unit.spoken if column.header.unit else "its unit"
    return around.context.refusal(
        block.head.line,
        f"{column.shown} has the {sign} of the {name}, but is not understood as that. If it is the measured {name}, "
        f"head it `{name} ({unit})`. If not, set it to `{IGNORED}` in the config.",
        [f"columns: {{{yaml_text(column.key)}: <{IGNORED} or {name} ({unit})>}}"],
    )
