"""Where the temperature and the pressure of each value are stated."""

from dataclasses import replace

import numpy as np

from sonotherm.models.columns import DENSITY, P, T, is_atmospheric
from sonotherm.models.properties import Shows, column_in_sets, showing
from sonotherm.reading.context import Context, quoted, yaml_text
from sonotherm.reading.guess.block import Column, Remark, RowsUnderHead
from sonotherm.reading.guess.dependence import refuse_dependence
from sonotherm.reading.guess.footnotes import differs, is_footnote
from sonotherm.reading.guess.head import with_configured_unit
from sonotherm.reading.guess.place import SETTINGS, Place
from sonotherm.reading.guess.remedies import may_hold, named_by_unit
from sonotherm.reading.guess.units import check_scale, require_units, unit_of
from sonotherm.reading.names import ATMOSPHERIC, SATURATION, SPOKEN
from sonotherm.reading.notation import vocabulary
from sonotherm.reading.notation.conditions import Condition, find_conditions, is_heading
from sonotherm.reading.notation.headers import UNCERTAINTY, Header
from sonotherm.reading.notation.spelling import folded, pattern, plain
from sonotherm.reading.plausibility import ENOUGH_REPEATS, disagreeing_repeats
from sonotherm.reading.strict.conversion import Measure, converted
from sonotherm.reading.table import composition_columns
from sonotherm.reading.units import STANDARD_ATMOSPHERE, unit_named

_PRESSURE_UNIT = pattern(r"(?<![a-z])([kmg]pa|k?bar[ag]?|psi[ag]?|atm|мпа|кпа|бар)(?![a-z])")
_PER_PRESSURE = pattern(r"-1|\b1 ?/|mpa\W*s")
# K, and a share of the pressure. A heading may give the nominal value of a column.
_NOMINAL_K, _NOMINAL_SHARE = 1.5, 0.1


def describe_state(place: Place) -> None:
    """Add the temperature and the pressure to the description. The composition must be described before."""
    if not _describe_axis(place, T):
        raise lack_of(place, T)
    if not _describe_axis(place, P):
        _assume_pressure(place)
    elif _is_atmospheric(place.at.get(SPOKEN[P])):
        _refuse_unread_pressure(place, stated=True)


def repeats_downward(block: RowsUnderHead, columns: list[Column]) -> bool:
    """Whether the table writes a value only where it changes. A lone gap is an error instead."""
    given = np.logical_or.reduce([block.filled(column.position) for column in columns])
    if not given[0] or 2 * given.sum() > len(given):
        return False
    return bool(np.any([np.diff(block.texts(column.position).codes[given]) != 0 for column in columns], axis=0).all())


def says_saturated(remarks: list[Remark], context: Context) -> bool:
    """Whether the config, or else the text around the table, gives saturation as the only pressure."""
    if context.settings.pressure_MPa:
        return context.settings.pressure_MPa == SATURATION
    stated = [c for remark in remarks for c in find_conditions(remark.text)[0] if c.quantity == P]
    return bool(stated) and all(c.number == SATURATION and c.firm for c in stated)


def lack_of(place: Place, axis: str, why: str = "") -> Exception:
    """Return the error for a column of values that has no temperature or no pressure, as `axis` says."""
    has_candidate = any(may_hold(column.header, axis) for column in place.group.unread)
    return place.context.refusal(
        place.block.head.line,
        f"no {SPOKEN[axis]} is given for {place.column.shown}{why}. Add a column `{axis}`, or a heading such as "
        f"`{'T = 298.15 K' if axis == T else 'p = 0.1 MPa'}`.",
        named_by_unit(place.block.head.headers) if has_candidate else [": ".join(SETTINGS[axis])],
    )


def _describe_axis(place: Place, axis: str) -> bool:
    """Whether a column, a heading or the config states it."""
    context = place.context
    name = SPOKEN[axis]
    setting = SETTINGS[axis][0]
    configured = getattr(context.settings, setting)
    in_header = [condition for condition in place.column.header.conditions if condition.quantity == axis]
    if columns := place.group.axes.get(axis):
        if in_header and in_header[0].number != SATURATION:
            raise context.refusal(
                place.block.head.line, f"{place.column.shown} and {columns[0].shown} both give the {name}. Remove one."
            )
        _describe_columns(place, axis, columns)
        is_overruled = configured not in (None, SATURATION)
    else:
        heading = place.block.headings.get(axis)
        text = SATURATION if configured == SATURATION else f"{configured} {'K' if axis == T else 'MPa'}"
        if configured and not in_header and not (heading and heading.conditions and heading.conditions[0].unit):
            place.at[name] = text
        elif stated := place.condition(axis):
            place.at[name] = _stated(place, *stated)
        else:
            return False
        is_overruled = bool(configured) and in_our_unit(text) != in_our_unit(place.at[name])
    if is_overruled:
        context.note(f"`{setting}` of the config is not used where the file states its own.")
    return True


def _describe_columns(place: Place, axis: str, columns: list[Column]) -> None:
    block, context = place.block, place.context
    # An empty cell may also repeat the one above it, so a mention in a caption is not enough.
    headings = [remark for remark in place.remarks if is_heading(remark.text)]
    is_gap = ~np.logical_or.reduce([block.filled(column.position) for column in columns])
    empty_is_saturated = axis == P and is_gap.any() and says_saturated(headings, context)
    repeats = not empty_is_saturated and repeats_downward(block, columns)
    for column in columns:
        if axis == P:
            _refuse_gauge_in_remarks(place, column)
            words = place.extras(column).saturation + ([""] if empty_is_saturated and column == columns[0] else [])
            place.describe_measure(column, repeats=repeats, saturation=words)
        else:
            valued = place.valued
            check_scale(place.around.written(block, column)[valued], column, block.lines[valued], context)
            place.describe_measure(column, repeats=repeats)
    _note_contrary_heading(place, axis, columns[0])


def _note_contrary_heading(place: Place, axis: str, column: Column) -> None:
    heading = place.block.headings.get(axis)
    if not heading or len(heading.conditions) != 1 or column.header.gauge or unit_of(column).gauge:
        return
    values = unit_of(column).convert(place.around.written(place.block, column)[place.valued])
    slack = _NOMINAL_K if axis == T else _NOMINAL_SHARE * np.maximum(values, 1.0)
    if heading.conditions[0].number != SATURATION and differs(heading.conditions[0], values, slack).all():
        place.context.note(
            f"{quoted(heading.remark.text)} is not used: {column.shown} gives another {SPOKEN[axis]}.",
            [heading.remark.line or 0],
        )


def _stated(place: Place, condition: Condition, line: int | None) -> str:
    if condition.number == SATURATION:
        return _saturation(place, "as the file says")
    if condition.name == ATMOSPHERIC:
        return ATMOSPHERIC
    context = place.context
    header = Header(condition.name, condition.quantity, condition.name, condition.unit)
    if unit := context.setting_for("units", condition.name):
        header = with_configured_unit(header, unit, context)
    column = Column(0, header)
    if header.unit is None:
        usual = "<K or °C>" if condition.quantity == T else "<MPa or bar>"
        raise context.refusal(
            line,
            f"the {SPOKEN[condition.quantity]} {quoted(condition.number)} has no unit. Write one after it.",
            [f"units: {{{yaml_text(condition.name)}: {usual}}}"],
        )
    require_units([column], line, context)
    figure = place.around.numbers.figure(condition.number, line, 1 / header.unit.scale)
    lines = np.array([line or 0])
    unscaled = replace(header.unit, scale=1.0)
    # Here a fault gets the line of the heading, and the name that the config knows it by.
    converted(
        np.array([float(figure)]), Measure(condition.quantity, unscaled, header.text, column.shown), lines, context
    )
    if condition.quantity == P:
        _refuse_gauge_in_remarks(place, column)
    else:
        check_scale(np.array([float(figure)]), column, lines, context)
    return f"{figure} {unscaled.spoken}"


def in_our_unit(text: str) -> float | str:
    """A state of a description, such as `25 °C`, in K or MPa. `saturation` stays as it is."""
    figure, _, unit_text = text.partition(" ")
    if unit := unit_named(unit_text):
        return float(unit.convert(np.array(float(figure)))) + STANDARD_ATMOSPHERE * unit.gauge
    return STANDARD_ATMOSPHERE if text == ATMOSPHERIC else text


def _is_atmospheric(text: str | None) -> bool:
    return text is not None and isinstance(value := in_our_unit(text), float) and is_atmospheric(value)


def _assume_pressure(place: Place) -> None:
    """The pressure of values that have no column or heading for it, unless something speaks against it."""
    context = place.context
    header = place.column.header
    _refuse_unread_pressure(place, stated=False)
    # A marked footnote holds for some values only.
    general = [remark for remark in place.remarks if not is_footnote(remark.text)]
    if says_saturated(general, context) or vocabulary.SATURATION.search(folded(header.text).replace("_", " ")):
        place.at[SPOKEN[P]] = _saturation(place, "as the file says")
        return
    if column_in_sets(str(header.quantity)) != header.quantity:
        place.at[SPOKEN[P]] = _saturation(place, "as that is where this property is defined")
        return
    if place.group.beside_vapour:
        place.at[SPOKEN[P]] = _saturation(place, "as the vapour stands beside it")
        return
    # What shows the compression is mostly measured under pressure, except by meters that measure the density too.
    has_density = any(column.header.quantity == DENSITY for column in place.group.values)
    if header.quantity in showing(Shows.COMPRESSION) and not has_density:
        raise lack_of(place, P)
    texts = [context.name.rsplit(".", 1)[0].replace("_", " "), header.text]
    for text in (*texts, *(remark.text for remark in place.remarks)):
        if vocabulary.SATURATION.search(folded(text)) or names_a_raised_pressure(text):
            raise lack_of(place, P, f", and {quoted(text)} suggests that it is not atmospheric")
    place.at[SPOKEN[P]] = ATMOSPHERIC
    if piece := place.trial():
        step = len(piece["line"]) // ENOUGH_REPEATS + 1
        states = [piece[name][::step] for name in (T, *composition_columns(piece))]
        if disagreeing_repeats(piece["property"], states, piece["value"][::step]).any():
            refuse_dependence([piece], place.unread, place.around)
            raise lack_of(place, P, ", whose values at one temperature differ too much to be on one isobar")
    context.note(f"no pressure is given, so it is taken as atmospheric, {STANDARD_ATMOSPHERE} MPa.")


def _saturation(place: Place, why: str) -> str:
    place.context.note(f"the liquid is taken to be at saturation, {why}.")
    return SATURATION


def _refuse_unread_pressure(place: Place, *, stated: bool) -> None:
    """Rows must not land at 0.1 MPa beside a column that may hold their pressure. `stated`: a title gives 0.1 MPa."""
    for column in place.group.unread:
        header = column.header
        text = folded(plain(column.header.text))
        is_pressure = not _PER_PRESSURE.search(text)
        has_unit = header.unit is not None and header.unit.kind == P and is_pressure
        mentions_unit = bool(_PRESSURE_UNIT.search(text)) and is_pressure
        if stated:
            suspect = may_hold(header, P) or (mentions_unit and not header.unit and "/" not in text)
        else:
            suspect = has_unit or mentions_unit or bool(vocabulary.NAMES[P].search(text))
        suspect = suspect and bool(place.block.filled(column.position).any())
        if suspect and header.quantity != UNCERTAINTY and not (has_unit and _is_barometer(place, column)):
            raise lack_of(place, P, f", though {column.shown} may be one")


def _is_barometer(place: Place, column: Column) -> bool:
    written = place.around.written(place.block, column)
    return not np.isnan(written).all() and all(
        map(is_atmospheric, unit_of(column).convert(np.array([np.nanmin(written), np.nanmax(written)])))
    )


def _refuse_gauge_in_remarks(place: Place, column: Column) -> None:
    """`Pressures are gauge` in a footnote; but not `measured with a pressure gauge`."""
    header = column.header
    if header.configured or header.gauge or header.unit is None or header.unit.gauge:
        return
    # Decibars are the unit of oceanography, whose pressures are mostly sea pressures.
    is_open = header.unit.expression == "dbar" and not vocabulary.ABSOLUTE.search(folded(header.text))
    if remark := gauge_remark(header.text, place.remarks) or (is_open and Remark(place.block.head.line, "dbar")):
        raise place.context.refusal(
            remark.line,
            f"{quoted(remark.text)} suggests that {column.shown} is gauge pressure. Write `gauge` or `abs` after the "
            "unit.",
            place.context.unit_setting(column.key, f"{header.unit.spoken} gauge"),
        )


def gauge_remark(header: str, remarks: list[Remark]) -> Remark | None:
    """The first remark that calls the pressures gauge pressures, unless their header says that they are absolute."""
    for remark in remarks:
        text = folded(plain(remark.text[:2000]))
        if vocabulary.GAUGE_REMARK.search(text) and not vocabulary.ABSOLUTE.search(f"{text} {folded(header)}"):
            return remark
    return None


def names_a_raised_pressure(text: str) -> bool:
    """Tell whether a text states a pressure that is not clearly the atmospheric one."""
    return any(map(_is_raised, find_conditions(text)[0]))


def _is_raised(condition: Condition) -> bool:
    if condition.quantity != P:
        return False
    number = condition.number.replace(",", ".")
    if condition.unit is None or condition.unit.gauge or not number.replace(".", "", 1).isdecimal():
        return True
    return not is_atmospheric(float(condition.unit.convert(np.array(float(number)))))
