"""Choosing, for each column of values, the columns that give its state and its uncertainty."""

from dataclasses import dataclass, field, replace
from typing import NamedTuple

from sonotherm.columns import CP, CP_MOLAR, DENSITY, EXCESS_VOLUME, SOUND, P
from sonotherm.measurements.context import UNKNOWN_SUBJECT, Context, UnknownTable, quoted
from sonotherm.measurements.layout.block import Head
from sonotherm.measurements.layout.head import AXES, MEASURED
from sonotherm.measurements.layout.remedies import may_hold, named_by_unit
from sonotherm.measurements.notation.conditions import COMPOSITION
from sonotherm.measurements.notation.fractions import MASS, Share
from sonotherm.measurements.notation.headers import (
    EXPANDED_COVERAGE,
    IGNORED,
    UNCERTAINTY,
    VALUE,
    VAPOUR_PRESSURE,
    Header,
    Match,
)
from sonotherm.measurements.notation.labels import Says, is_known, read_label
from sonotherm.measurements.notation.spelling import folded
from sonotherm.measurements.notation.units import MOLAR_DENSITY, MOLAR_VOLUME, PERCENT, SPECIFIC_VOLUME, family
from sonotherm.measurements.notation.vocabulary import LABEL_COLUMNS, OTHER_QUANTITY, PROPERTIES, SATURATION, SPOKEN
from sonotherm.measurements.notation.vocabulary import MEASURED as MEASURED_WORDS
from sonotherm.names import components_of

# Of these columns in one table, the first is the measurement and the others are derived from it.
_DENSITY_FORMS = (DENSITY, SPECIFIC_VOLUME, MOLAR_DENSITY, MOLAR_VOLUME, EXCESS_VOLUME)
MIXTURES_ONLY = "only a mixture has an excess volume. Put the file in a folder such as `data/raw/ethanol+water`."


class Column(NamedTuple):
    position: int
    header: Header

    @property
    def shown(self) -> str:
        return quoted(self.header.text) if self.header.text else f"column {self.position + 1}"


@dataclass
class Group:
    """One of the tables that stand side by side; most sheets have one.

    An axis may have several columns, such as K and °C, which then have to agree. `uncertainties` go by the
    position of the column that they belong to.
    """

    span: range
    values: list[Column]
    axes: dict[str, list[Column]]
    fractions: list[Column]
    labels: dict[str, Column]
    uncertainties: dict[int, Column] = field(default_factory=dict)
    unread: list[Column] = field(default_factory=list)


def column_groups(head: Head, context: Context, *, saturated: bool) -> list[Group]:
    """`saturated`: the file says that the liquid is at saturation."""
    columns = [Column(position, _as_pressure(header, head, saturated)) for position, header in enumerate(head.headers)]
    starts = _group_starts(columns)
    groups = [
        _group(columns[start:end], range(start, end), head, context)
        for start, end in zip(starts, [*starts[1:], len(columns)], strict=True)
    ]
    first = groups[0]
    if len(groups) > 1:
        # What stands left of the repeated columns serves them all: `T  p w  p w`.
        repeated = min(c.position for c in columns if _alike(c.header, columns[starts[1]].header))
        for group in groups[1:]:
            shared = {axis: found for axis, found in first.axes.items() if found[0].position < repeated}
            group.axes = shared | group.axes
            group.fractions = group.fractions or [c for c in first.fractions if c.position < repeated]
            group.labels = groups[-1].labels | first.labels | group.labels
        first.labels = groups[-1].labels | first.labels
    if not any(group.values for group in groups):
        raise _no_values(head, context)
    for group in groups:
        _describe(group, head, context)
    return groups


def _no_values(head: Head, context: Context) -> Exception:
    """What was found, and a question. Config is offered only for a column whose unit shows what it holds."""
    unknown = [quoted(h.text) for h in head.headers if h.text and (h.quantity is None or h.quantity in MEASURED)]
    known = [f"{quoted(h.text)} is the {SPOKEN[h.quantity]}" for h in head.headers if h.quantity in AXES and h.quantity]
    names = ", ".join(unknown[:8] or [quoted(header.text) for header in head.headers[:8]])
    has_values = any(may_hold(header, kind) for header in head.headers for kind in PROPERTIES)
    return context.refusal(
        head.line,
        f"none of the columns {names} is known as this liquid's measured sound speed, density or cp"
        f"{' (' + ', and '.join(known[:2]) + ')' if known else ''}. If one of them is, write its name and unit in "
        "its header, or under `columns` in the config. If none is, move the table out of the folder.",
        named_by_unit(head.headers) if has_values else [],
        UnknownTable,
    )


def _as_pressure(header: Header, head: Head, saturated: bool) -> Header:
    """A table at 0.1 MPa may list vapour pressures too. A saturation pressure is that of the table's own rows."""
    if header.quantity != VAPOUR_PRESSURE or any(other.quantity == P for other in head.headers):
        return header
    texts = [folded(other.text) for other in head.headers]
    own = saturated or header.configured or any(map(SATURATION.search, texts)) or "psat" in folded(header.text)
    return replace(header, quantity=P) if own else header


def _alike(one: Header, other: Header) -> bool:
    return (one.quantity, one.name, one.unit, one.share) == (
        other.quantity,
        other.name,
        other.unit,
        other.share,
    )


def _group_starts(columns: list[Column]) -> list[int]:
    starts = [0]
    for position, header in columns:
        earlier = [column.header for column in columns[starts[-1] : position]]
        repeats = header.quantity in (*AXES, COMPOSITION) and any(_alike(header, other) for other in earlier)
        if repeats and any(other.quantity in MEASURED for other in earlier):
            starts.append(position)
    return starts


def _group(columns: list[Column], span: range, head: Head, context: Context) -> Group:
    columns = [_as_uncertainty(_as_mass_fraction(column, columns, context), columns) for column in columns]

    def holding(*quantities: str) -> list[Column]:
        return [column for column in columns if column.header.quantity in quantities]

    measured = _one_form_of_density(_of_this_liquid(holding(*MEASURED), head, context), context)
    values = [c for quantity in MEASURED for c in _best([c for c in measured if c.header.quantity == quantity])]
    # Beside real values, `c/(mol/L)` is not a sound speed in a unit that we do not know.
    if any(column.header.unit for column in values):
        values = [c for c in values if not (c.header.match == Match.DOUBTFUL and c.header.unit_text)]
    if holding(*PROPERTIES) and not holding("property"):
        values = [c for c in values if c.header.quantity != VALUE or c.header.conditions]
    group = Group(
        span,
        sorted(values, key=lambda column: column.position),
        {axis: found for axis in AXES if (found := _best(holding(axis)))},
        holding(COMPOSITION),
        {label: found[0] for label in LABEL_COLUMNS if (found := holding(label))},
    )
    _refuse_rivals(group.values, head, context)
    for column in measured:
        chosen = [c for c in group.values if c.header.quantity == column.header.quantity]
        if chosen and column not in chosen and column.header.unit:
            name = SPOKEN.get(str(column.header.quantity), "values")
            context.note(f"{chosen[0].shown} is read as the {name}, and {column.shown} is not.")
    measured = [*group.values, *(found[0] for found in group.axes.values())]
    for column in holding(UNCERTAINTY):
        for target in _targets(column, columns, measured):
            earlier = group.uncertainties.get(target.position)
            if earlier is None or column.header.coverage < earlier.header.coverage:
                group.uncertainties[target.position] = column
    read = [*group.values, *group.fractions, *group.labels.values(), *group.uncertainties.values()]
    positions = {column.position for found in (read, *group.axes.values()) for column in found}
    group.unread = [c for c in columns if c.position not in positions and c.header.quantity != IGNORED]
    return group


def _of_this_liquid(columns: list[Column], head: Head, context: Context) -> list[Column]:
    """Without those whose header or label says that they are of another liquid or phase, or not measured."""

    def says(header: Header) -> Says:
        # `v` is also a symbol of the sound speed.
        if header.phase == "v" and (header.quantity != SOUND or any(other.phase == "l" for other in head.headers)):
            return Says.OTHER_PHASE
        text = header.label or (header.name if header.match == Match.LOOSE else "")
        found = read_label(text, context.subject).says if header.quantity in MEASURED else Says.NOTHING
        return (
            Says.NOT_MEASURED
            if header.label and OTHER_QUANTITY.search(folded(text)) and found == Says.UNKNOWN
            else found
        )

    verdicts = list(map(says, head.headers))
    foreign = {Says.OTHER_PHASE, Says.NOT_MEASURED}
    if Says.THIS_LIQUID in verdicts or (Says.OTHER_LIQUID in verdicts and is_known(context.subject)):
        foreign |= {Says.OTHER_LIQUID, Says.CHECK}
    # A table of another state, such as the density at 15 °C, may stand beside the one that was measured.
    stateless = {c.header.quantity for c in columns if not c.header.conditions}
    axes = {header.quantity for header in head.headers if header.quantity in AXES}
    return [
        column
        for column in columns
        if verdicts[column.position] not in foreign
        and not (column.header.quantity in stateless and axes & {c.quantity for c in column.header.conditions})
    ]


def _one_form_of_density(columns: list[Column], context: Context) -> list[Column]:
    def rank(header: Header) -> int:
        kind = header.unit.kind if header.unit and header.quantity == DENSITY else header.quantity
        return _DENSITY_FORMS.index(kind) if kind in _DENSITY_FORMS else -1

    kept = []
    for column in columns:
        header = column.header
        rivals = [c for c in columns if c.header.conditions == header.conditions and c.header.unit]
        if direct := [c for c in rivals if 0 <= rank(c.header) < rank(header)]:
            context.note(f"{column.shown} is not a second measurement: {direct[0].shown} is read in its place.")
        elif header.quantity == EXCESS_VOLUME and not (
            components_of(context.subject) or context.subject == UNKNOWN_SUBJECT
        ):
            if len(columns) == 1:
                raise context.refusal(None, MIXTURES_ONLY)
        else:
            kept.append(column)
    return kept


def _best(columns: list[Column]) -> list[Column]:
    """Those that name their quantity best. Columns for different states do not compete."""

    def rank(header: Header) -> tuple[bool, bool, Match]:
        return header.unit is not None, bool(MEASURED_WORDS.search(folded(header.text))), header.match

    return [
        column
        for column in columns
        if not any(
            rank(other.header) > rank(column.header) and other.header.conditions == column.header.conditions
            for other in columns
        )
    ]


def _as_mass_fraction(column: Column, columns: list[Column], context: Context) -> Column:
    """A bare `w` is the sound speed, except in a mixture's table that has other values and no other composition."""
    others = [other.header for other in columns if other != column]
    if column.header.text != "w" or column.header.unit or not components_of(context.subject):
        return column
    if any(other.share for other in others) or not any(other.quantity in MEASURED for other in others):
        return column
    return column._replace(header=replace(column.header, quantity=COMPOSITION, share=Share(MASS)))


def _as_uncertainty(column: Column, columns: list[Column]) -> Column:
    """A bare `u` is the sound speed, except right after the sound speed or after `value`."""
    header = column.header
    before = [c.header for c in columns if c.position < column.position and c.header.quantity not in LABEL_COLUMNS]
    if header.text.strip() in ("u", "U") and before and before[-1].quantity in (SOUND, VALUE):
        coverage = EXPANDED_COVERAGE if "U" in header.text else 1.0
        return column._replace(header=replace(header, quantity=UNCERTAINTY, coverage=coverage))
    return column


def _targets(uncertainty: Column, columns: list[Column], measured: list[Column]) -> list[Column]:
    header = uncertainty.header
    of = header.of or (family(header.unit.kind) if header.unit and header.unit.kind != PERCENT else None)
    if not header.of and header.unit and header.unit.fits(EXCESS_VOLUME):
        of = None  # it may be that of a molar volume too
    if of is None:
        skipped = (*LABEL_COLUMNS, UNCERTAINTY)
        before = [c for c in columns if c.position < uncertainty.position and c.header.quantity not in skipped]
        return [column for column in before[-1:] if column in measured]
    found = [
        column
        for column in measured
        if column.header.quantity == of or (column.header.quantity == VALUE and of in PROPERTIES)
    ]
    if header.conditions:
        return [column for column in found if column.header.conditions == header.conditions]
    if of == DENSITY and header.unit and header.unit.kind != PERCENT:
        found = [c for c in found if not c.header.unit or c.header.unit.kind in (header.unit.kind, PERCENT)] or found
    if of == CP and header.unit and len(found) > 1:
        found = [c for c in found if c.header.unit and c.header.unit.kind == header.unit.kind] or found
    before = [column for column in found if column.position < uncertainty.position]
    return before[-1:] or found[:1]


def _refuse_rivals(values: list[Column], head: Head, context: Context) -> None:
    seen: dict[tuple[object, ...], Column] = {}
    for column in values:
        header = column.header
        key = (header.quantity, header.conditions, bool(header.unit and header.unit.kind == CP_MOLAR))
        if (other := seen.setdefault(key, column)) is not column and not head.spanned:
            raise context.refusal(
                head.line,
                f"columns {other.position + 1} and {column.position + 1}, {other.shown} and {column.shown}, "
                f"both hold {SPOKEN.get(str(header.quantity), 'values')} at the same states. Keep one of "
                "them, or put them in separate files.",
                choice_between(other, column),
            )


def choice_between(one: Column, other: Column) -> list[str]:
    return [f"columns: {{<{one.position + 1} or {other.position + 1}>: {IGNORED}}}"]


def _describe(group: Group, head: Head, context: Context) -> None:
    lines = [head.line] if head.line else []
    described = [(column, "not read") for column in group.unread if column.header.text]
    for column in (*group.values, *(column for found in group.axes.values() for column in found)):
        name = SPOKEN.get(str(column.header.quantity), "values")
        states = [f"{c.number} {c.unit.spoken if c.unit else ''}".strip() for c in column.header.conditions]
        unit = f" in {column.header.unit.spoken}" if column.header.unit else ""
        described.append((column, f"{name}{unit}{' at ' + ', '.join(states) if states else ''}"))
        if column.header.match in (Match.LOOSE, Match.SET_POINT) and not column.header.configured:
            context.note(f"{column.shown} is taken as the {name}.", lines)
    for position, column in group.uncertainties.items():
        kind = "standard" if column.header.coverage == 1 else f"expanded (k = {column.header.coverage:g})"
        described.append((column, f"{kind} uncertainty of column {position + 1}"))
    described += [(column, "not read") for column in group.fractions]  # until it is known whose share it is
    described += [(column, label) for label, column in group.labels.items()]
    context.columns |= {(column.position + 1, column.header.text): text for column, text in described}
    if unread := [column.shown for column in group.unread if column.header.text]:
        context.note(f"not read: {', '.join(unread[:10])}{' and more' if len(unread) > 10 else ''}.")
