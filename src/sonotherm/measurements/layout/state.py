"""The temperature, pressure and composition of each value."""

import re
from dataclasses import dataclass

import numpy as np

from sonotherm.columns import DENSITY, SOUND, P, T, is_atmospheric
from sonotherm.measurements.context import Context, quoted, yaml_text
from sonotherm.measurements.layout.block import Block, Heading, Remark
from sonotherm.measurements.layout.cells import AT_SATURATION, NumberReader
from sonotherm.measurements.layout.columns import Column, Group, choice_between
from sonotherm.measurements.layout.conversion import converted, require_units
from sonotherm.measurements.layout.head import with_configured_unit
from sonotherm.measurements.layout.remedies import may_hold, named_by_unit
from sonotherm.measurements.notation import vocabulary
from sonotherm.measurements.notation.conditions import COMPOSITION, SATURATION, Condition, find_conditions, is_heading
from sonotherm.measurements.notation.headers import UNCERTAINTY, Header
from sonotherm.measurements.notation.spelling import folded, plain
from sonotherm.measurements.notation.units import STANDARD_ATMOSPHERE
from sonotherm.measurements.plausibility import ENOUGH_REPEATS, disagreeing_repeats

_SETTINGS = {T: ("temperature_K", "<the temperature>"), P: ("pressure_MPa", "<the pressure, or saturation>")}
_PRESSURE_UNIT = re.compile(folded(r"(?<![a-z])([kmg]pa|k?bar[ag]?|psi[ag]?|atm|мпа|кпа|бар)(?![a-z])"))


@dataclass
class Place:
    """A column of values in a block, with all that stands around it."""

    block: Block
    groups: list[Group]
    group: Group
    column: Column
    remarks: list[Remark]
    numbers: NumberReader
    context: Context
    kept: np.ndarray  # the rows that are of this liquid, whether or not they have a value

    def condition(self, key: str) -> tuple[Condition, int | None] | None:
        """What the column's header, or else a heading, says of a quantity; and on which line."""
        for condition in self.column.header.conditions:
            if key == (condition.name if condition.quantity == COMPOSITION else condition.quantity):
                return condition, self.block.head.line
        heading = self.block.headings.get(key)
        if heading is None:
            return None
        if (found := self._over_column(heading)) is None:
            name, example = vocabulary.SPOKEN.get(key, "composition"), {T: "T = 303.15 K", P: "p = 20 MPa"}
            raise self.context.refusal(
                heading.remark.line,
                f"{quoted(heading.remark.text)} leaves the {name} of the rows below it unclear. Put a "
                f"heading such as `{example.get(key, 'x_toluene = 0.25')}` above them, or add a column for "
                f"the {name}.",
                _setting(key) if key in _SETTINGS else [],
            )
        return found, heading.remark.line

    def _over_column(self, heading: Heading) -> Condition | None:
        if not heading.columns:
            return heading.conditions[0] if heading.conditions else None
        placed = list(zip(heading.columns, heading.conditions, strict=True))
        values = [column.position for group in self.groups for column in group.values]
        if len(placed) == len(values):
            return heading.conditions[values.index(self.column.position)]
        if len(placed) == len(self.groups):
            return heading.conditions[self.groups.index(self.group)]
        over = [c for position, c in placed if self.group.span.start <= position <= self.column.position]
        return over[-1] if over else None


def axis_values(place: Place, axis: str, wanted: np.ndarray) -> np.ndarray | float | None:
    """T or p for each row of the block, or one figure for all, or None where nothing states it.

    A pressure of NaN is that of saturation.
    """
    context = place.context
    own = [condition for condition in place.column.header.conditions if condition.quantity == axis]
    if columns := place.group.axes.get(axis):
        if own and own[0].number != SATURATION:
            raise context.refusal(
                place.block.head.line,
                f"{place.column.shown} and {columns[0].shown} both give the {vocabulary.SPOKEN[axis]}. Remove one.",
            )
        if getattr(context.settings, _SETTINGS[axis][0]) not in (None, SATURATION):
            context.note(f"`{_SETTINGS[axis][0]}` of the config is not used where the file states its own.")
        return _from_columns(place, columns, wanted)
    configured = getattr(context.settings, _SETTINGS[axis][0])
    heading = place.block.headings.get(axis)
    if configured and not own and not (heading and heading.conditions and heading.conditions[0].unit):
        return np.nan if configured == SATURATION else float(configured)
    if (found := place.condition(axis)) is None:
        return None
    value = _stated(place, *found)
    if configured and value != configured and not (configured == SATURATION and np.isnan(value)):
        context.note(f"`{_SETTINGS[axis][0]}` of the config is not used where the file states its own.")
    return value


def says_saturated(remarks: list[Remark], context: Context) -> bool:
    """Whether the config, or else the text around the table, gives saturation as the only pressure."""
    if context.settings.pressure_MPa:
        return context.settings.pressure_MPa == SATURATION
    stated = [c for remark in remarks for c in find_conditions(remark.text)[0] if c.quantity == P]
    return bool(stated) and all(c.number == SATURATION and c.firm for c in stated)


def lack_of(place: Place, axis: str, why: str = "") -> Exception:
    name = vocabulary.SPOKEN[axis]
    has_candidate = any(may_hold(column.header, axis) for column in place.group.unread)
    return place.context.refusal(
        place.block.head.line,
        f"no {name} is given for {place.column.shown}{why}. Add a column `{axis}`, or a heading such as "
        f"`{'T = 298.15 K' if axis == T else 'p = 0.1 MPa'}`.",
        named_by_unit(place.block.head.headers) if has_candidate else _setting(axis),
    )


def refuse_unread_pressure(place: Place, *, stated: bool) -> None:
    """Rows must not land at 0.1 MPa beside a column that may hold their pressure. `stated`: a title gives 0.1 MPa."""
    for column in place.group.unread:
        header, text = column.header, folded(plain(column.header.text))
        has_unit = header.unit is not None and header.unit.kind == P and not re.search(r"\b1 ?/", text)
        mentions_unit = bool(_PRESSURE_UNIT.search(text)) and not re.search(r"-1|\b1 ?/|mpa\W*s", text)
        if stated:
            suspect = may_hold(header, P) or (mentions_unit and not header.unit and "/" not in text)
        else:
            suspect = has_unit or mentions_unit or bool(vocabulary.NAMES[P].search(text))
        if suspect and header.quantity != UNCERTAINTY and not (has_unit and _is_barometer(place, column)):
            raise lack_of(place, P, f", though {column.shown} may be one")


def _is_barometer(place: Place, column: Column) -> bool:
    assert column.header.unit
    written = place.numbers.column(place.block, column.position, np.zeros(len(place.kept), bool)).values
    return not np.isnan(written).all() and all(
        map(is_atmospheric, column.header.unit.convert(np.array([np.nanmin(written), np.nanmax(written)])))
    )


def unstated_pressure(place: Place, kind: str, states: list[np.ndarray], values: np.ndarray) -> float:
    """The pressure of values that have no column or heading for it, unless something speaks against it."""
    context = place.context
    refuse_unread_pressure(place, stated=False)
    # A marked footnote holds for some values only.
    general = [remark for remark in place.remarks if not re.match(r"\W*[*†‡ᵃᵇᶜ]|\W*[a-f]\b", remark.text)]
    if says_saturated(general, context) or vocabulary.SATURATION.search(folded(place.column.header.text)):
        return _saturation(place)
    # Sound speed is mostly measured under pressure, except by the meters that measure the density too.
    if kind == SOUND and not any(column.header.quantity == DENSITY for column in place.group.values):
        raise lack_of(place, P)
    texts = [context.name.rsplit(".", 1)[0].replace("_", " "), place.column.header.text]
    for text in (*texts, *(remark.text for remark in place.remarks)):
        if vocabulary.SATURATION.search(folded(text)) or any(map(_is_raised, find_conditions(text)[0])):
            raise lack_of(place, P, f", and {quoted(text)} suggests that it is not atmospheric")
    step = len(values) // ENOUGH_REPEATS + 1
    if disagreeing_repeats(kind, [state[::step] for state in states], values[::step]).any():
        raise lack_of(place, P, ", whose values at one temperature differ too much to be on one isobar")
    context.note(f"no pressure is given, so it is taken as atmospheric, {STANDARD_ATMOSPHERE} MPa.")
    return STANDARD_ATMOSPHERE


def _saturation(place: Place) -> float:
    place.context.note("the liquid is taken to be at saturation, as the file says.")
    return np.nan


def filled_down(place: Place, column: Column, written: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """Merged cells, and tables that write a value only where it changes. A lone gap is an error."""
    empty = np.isnan(written)
    if not (empty & wanted).any():
        return written
    given, lines = written[~empty], place.block.lines
    if empty[0] or 2 * empty.sum() < len(written) or (np.diff(given) == 0).any():
        raise place.context.refusal(
            int(lines[(empty & wanted).argmax()]),
            f"{column.shown} is missing in a row that has a value. Fill it in, or remove the row.",
        )
    place.context.note(f"an empty cell under {column.shown} is taken to repeat the one above it.")
    return given[np.cumsum(~empty) - 1]


def _from_columns(place: Place, columns: list[Column], wanted: np.ndarray) -> np.ndarray:
    block, context, results = place.block, place.context, []
    for column in columns:
        if column.header.quantity == P:
            _refuse_gauge_in_remarks(place, column)
        written = place.numbers.column(block, column.position, place.kept).values
        # An empty cell may also repeat the one above it, so a mention in a caption is not enough.
        if (
            column.header.quantity == P
            and np.isnan(written).any()
            and says_saturated([remark for remark in place.remarks if is_heading(remark.text)], context)
        ):
            written = np.where(np.isnan(written), AT_SATURATION, written)
        written = filled_down(place, column, written, wanted)
        numbers = wanted & (written != AT_SATURATION)
        results.append(
            converted(written if numbers.all() else np.where(numbers, written, np.nan), column, block.lines, context)
        )
    for column, values in zip(columns[1:], results[1:], strict=True):
        if (differ := np.abs(values - results[0]) > 0.002 + 1e-4 * results[0]).any():
            raise context.refusal(
                int(block.lines[differ.argmax()]),
                f"{columns[0].shown} and {column.shown} both give the "
                f"{vocabulary.SPOKEN[str(column.header.quantity)]}, and they differ. Keep the sample's only.",
                choice_between(columns[0], column),
            )
    return results[0]


def _stated(place: Place, condition: Condition, line: int | None) -> float:
    if condition.number == SATURATION:
        return _saturation(place)
    context = place.context
    header = Header(condition.name, condition.quantity, condition.name, condition.unit)
    if unit := context.setting_for("units", condition.name):
        header = with_configured_unit(header, unit, context)
    column = Column(0, header)
    if header.unit is None:
        usual = "<K or °C>" if condition.quantity == T else "<MPa or bar>"
        raise context.refusal(
            line,
            f"the {vocabulary.SPOKEN[condition.quantity]} {quoted(condition.number)} has no unit. Write one after it.",
            [f"units: {{{yaml_text(condition.name)}: {usual}}}"],
        )
    require_units([column], line, context)
    if condition.quantity == P:
        _refuse_gauge_in_remarks(place, column)
    written = np.array([place.numbers.number(condition.number, line)])
    return float(converted(written, column, np.array([line or 0]), context)[0])


def _refuse_gauge_in_remarks(place: Place, column: Column) -> None:
    """`Pressures are gauge` in a footnote; but not `measured with a pressure gauge`."""
    header = column.header
    if header.configured or header.gauge or header.unit is None or header.unit.gauge:
        return
    for remark in place.remarks:
        text = folded(plain(remark.text[:2000]))
        if vocabulary.GAUGE_REMARK.search(text) and not vocabulary.ABSOLUTE.search(text + " " + folded(header.text)):
            raise place.context.refusal(
                remark.line,
                f"{quoted(remark.text)} suggests that {column.shown} is gauge pressure. Write `gauge` or "
                "`abs` after the unit.",
                place.context.unit_setting(header.text, column.position, f"{header.unit.spoken} gauge"),
            )


def _is_raised(condition: Condition) -> bool:
    if condition.quantity != P:
        return False
    number = condition.number.replace(",", ".")
    if condition.unit is None or condition.unit.gauge or not number.replace(".", "", 1).isdecimal():
        return True
    return not is_atmospheric(float(condition.unit.convert(np.array(float(number)))))


def _setting(axis: str) -> list[str]:
    key, example = _SETTINGS[axis]
    return [f"{key}: {example}"]
