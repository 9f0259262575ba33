"""Choosing, for each column of values, the columns that give its state and its uncertainty."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from sonotherm.models.columns import CP, DENSITY, EXCESS_VOLUME, SOUND, P
from sonotherm.names import components_of
from sonotherm.reading.context import UNKNOWN_SUBJECT, Context, UnknownTable, quoted
from sonotherm.reading.guess.block import Column, Head, RowsUnderHead
from sonotherm.reading.guess.head import AXES, MEASURED
from sonotherm.reading.guess.remedies import may_hold, named_by_unit
from sonotherm.reading.guess.rivals import chosen_values, naming_rank
from sonotherm.reading.names import ANY_PROPERTY, MASS, MIXTURE_VOLUMES, PROPERTIES, SPOKEN
from sonotherm.reading.notation.conditions import COMPOSITION
from sonotherm.reading.notation.fractions import Share
from sonotherm.reading.notation.headers import (
    EXPANDED_COVERAGE,
    IGNORED,
    MODIFIER,
    UNCERTAINTY,
    VALUE,
    VAPOUR_PRESSURE,
    Header,
    Match,
)
from sonotherm.reading.notation.labels import Says, is_known, read_label
from sonotherm.reading.notation.spelling import folded
from sonotherm.reading.notation.vocabulary import LABEL_COLUMNS, LIQUID, OTHER_QUANTITY, SATURATION, VAPOUR
from sonotherm.reading.strict.table import mixtures_only
from sonotherm.reading.units import PERCENT, family

_OF_TEXT = (*LABEL_COLUMNS, MODIFIER)


@dataclass
class Group:
    """One of the tables that stand side by side; most sheets have one.

    An axis may have several columns, such as K and °C, which then have to agree. `uncertainties` go by the
    position of the column that they belong to. `unless` has, by position, the columns that count before that one.
    """

    span: range
    values: list[Column]
    axes: dict[str, list[Column]]
    fractions: list[Column]
    labels: dict[str, Column]
    uncertainties: dict[int, Column] = field(default_factory=dict)
    unread: list[Column] = field(default_factory=list)
    unless: dict[int, list[int]] = field(default_factory=dict)
    beside_vapour: bool = False  # a property is given for the vapour too, so the liquid is saturated


def column_groups(blocks: list[RowsUnderHead], context: Context, *, saturated: bool) -> list[Group]:
    """Return the groups of columns, one for each table side by side, of the `blocks` under one header.

    `saturated` means that the file says that the liquid is at saturation.
    """
    head = blocks[0].head

    def filled(position: int) -> np.ndarray:
        return np.concatenate([block.filled(position) for block in blocks])

    columns = [Column(position, _as_pressure(header, head, saturated)) for position, header in enumerate(head.headers)]
    starts = _group_starts(columns)
    groups = [
        _group(columns[start:end], range(start, end), filled, head, context)
        for start, end in zip(starts, [*starts[1:], len(columns)], strict=True)
    ]
    first = groups[0]
    if len(groups) > 1:
        # What stands left of the repeated columns serves them all: `T  p w  p w`.
        repeated = min(c.position for c in columns if _alike(c.header, columns[starts[1]].header))
        for group in groups[1:]:
            shared = {axis: of_axis for axis, of_axis in first.axes.items() if of_axis[0].position < repeated}
            group.axes = shared | group.axes
            group.fractions = group.fractions or [c for c in first.fractions if c.position < repeated]
            group.labels = groups[-1].labels | first.labels | group.labels
        first.labels = groups[-1].labels | first.labels
    context.headers |= {(position + 1, header.text) for position, header in columns if header.text}
    if not any(group.values for group in groups):
        raise _no_values(head, context)
    context.is_understood = True
    for group in groups:
        _report(group, head, context)
    return groups


def _no_values(head: Head, context: Context) -> Exception:
    """What was found, and a question. Config is offered only for a column whose unit shows what it holds."""
    unknown = [quoted(h.text) for h in head.headers if h.text and (h.quantity is None or h.quantity in MEASURED)]
    known = [f"{quoted(h.text)} is the {SPOKEN[h.quantity]}" for h in head.headers if h.quantity in AXES and h.quantity]
    names = ", ".join(unknown[:8] or [quoted(header.text) for header in head.headers[:8]])
    has_values = any(may_hold(header, kind) for header in head.headers for kind in PROPERTIES)
    return context.refusal(
        head.line,
        f"none of the columns {names} is known as this liquid's measured {ANY_PROPERTY}"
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
    is_pressure = saturated or header.configured or any(map(SATURATION.search, texts)) or "psat" in folded(header.text)
    return replace(header, quantity=P) if is_pressure else header


def _alike(header: Header, other: Header) -> bool:
    return (header.quantity, header.name, header.unit, header.share) == (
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


def _group(
    columns: list[Column], span: range, filled: Callable[[int], np.ndarray], head: Head, context: Context
) -> Group:
    columns = [as_uncertainty(_as_mass_fraction(column, columns, context), columns) for column in columns]

    def holding(*quantities: str) -> list[Column]:
        return [column for column in columns if column.header.quantity in quantities]

    def in_use(quantity: str) -> list[Column]:
        """A template's column that was left empty states nothing."""
        return [column for column in holding(quantity) if filled(column.position).any()]

    verdicts = [_says(header, head, context) for header in head.headers]
    measured = _of_this_liquid(holding(*MEASURED), verdicts, head, context)
    if not (components_of(context.subject) or context.subject == UNKNOWN_SUBJECT):
        if len(measured) == 1 and measured[0].header.quantity in MIXTURE_VOLUMES:
            raise context.refusal(None, mixtures_only(str(measured[0].header.quantity)))
        measured = [column for column in measured if column.header.quantity not in MIXTURE_VOLUMES]
    # Beside real values, `c/(mol/L)` is not a sound speed in a unit that we do not know.
    if any(column.header.unit for column in measured):
        measured = [c for c in measured if not (c.header.match == Match.DOUBTFUL and c.header.unit_text)]
    if holding(*PROPERTIES) and not holding("property"):
        measured = [c for c in measured if c.header.quantity != VALUE or c.header.conditions]
    values = chosen_values(measured, filled, head, context)
    group = Group(
        span,
        list(values),
        {axis: best for axis in AXES if (best := _best(in_use(axis)))},
        in_use(COMPOSITION),
        {label: labelled[0] for label in LABEL_COLUMNS if (labelled := holding(label))},
        unless={column.position: better for column, better in values.items()},
        beside_vapour=any(_is_vapour_of(other.header, column.header) for other in columns for column in values),
    )
    measured = [*group.values, *(of_axis[0] for of_axis in group.axes.values()), *group.fractions]
    for column in holding(UNCERTAINTY):
        for target in _targets(column, columns, measured):
            earlier = group.uncertainties.get(target.position)
            if earlier is None or column.header.coverage < earlier.header.coverage:
                group.uncertainties[target.position] = column
    read = [*group.values, *group.fractions, *group.labels.values(), *group.uncertainties.values()]
    positions = {column.position for listed in (read, *group.axes.values()) for column in listed}
    group.unread = [c for c in columns if c.position not in positions and c.header.quantity not in (IGNORED, MODIFIER)]
    return group


def _says(header: Header, head: Head, context: Context) -> Says:
    # `v` is also a symbol of the sound speed.
    if header.phase == "v" and (header.quantity != SOUND or any(other.phase == "l" for other in head.headers)):
        return Says.OTHER_PHASE
    text = header.label or (header.name if header.match == Match.LOOSE else "")
    says = read_label(text, context.subject).says if header.quantity in MEASURED else Says.NOTHING
    return Says.NOT_MEASURED if header.label and OTHER_QUANTITY.search(folded(text)) and says == Says.UNKNOWN else says


def _is_vapour_of(header: Header, liquid: Header) -> bool:
    """Beside a column that is marked as the liquid's. The density of a vapour may also be listed for buoyancy."""
    if not header.unit or header.unit != liquid.unit or header == liquid:
        return False
    is_vapour = header.phase == "v" or bool(VAPOUR.search(folded(header.text)))
    return is_vapour and (liquid.phase == "l" or bool(LIQUID.search(folded(liquid.text))))


def _of_this_liquid(columns: list[Column], verdicts: list[Says], head: Head, context: Context) -> list[Column]:
    """Without those whose header or label says that they are of another liquid or phase, or not measured."""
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


def _best(columns: list[Column]) -> list[Column]:
    """Those that name their quantity best."""
    ranks = [naming_rank(column.header) for column in columns]
    return [column for column, rank in zip(columns, ranks, strict=True) if rank == max(ranks)]


def _as_mass_fraction(column: Column, columns: list[Column], context: Context) -> Column:
    """A bare `w` is the sound speed, except in a mixture's table that has other values and no other composition."""
    others = [other.header for other in columns if other != column]
    if column.header.text != "w" or column.header.unit or not components_of(context.subject):
        return column
    if any(other.share for other in others) or not any(other.quantity in MEASURED for other in others):
        return column
    return column._replace(header=replace(column.header, quantity=COMPOSITION, share=Share(MASS)))


def as_uncertainty(column: Column, columns: list[Column]) -> Column:
    """Return the column, marked as an uncertainty if its bare `u` or `U` means one.

    A bare `u` is the sound speed, except right after the sound speed or after `value`.
    """
    header = column.header
    before = [c.header for c in columns if c.position < column.position and c.header.quantity not in _OF_TEXT]
    is_bare = header.text.strip() in ("u", "U") and header.quantity != UNCERTAINTY
    if is_bare and before and before[-1].quantity in (SOUND, VALUE):
        coverage = EXPANDED_COVERAGE if "U" in header.text else 1.0
        return column._replace(header=replace(header, quantity=UNCERTAINTY, coverage=coverage))
    return column


def _targets(uncertainty: Column, columns: list[Column], measured: list[Column]) -> list[Column]:
    header = uncertainty.header
    of = header.of or (family(header.unit.kind) if header.unit and header.unit.kind != PERCENT else None)
    if not header.of and header.unit and header.unit.fits(EXCESS_VOLUME):
        of = None  # it may be that of a molar volume too
    if of is None:
        skipped = (*_OF_TEXT, UNCERTAINTY)
        before = [c for c in columns if c.position < uncertainty.position and c.header.quantity not in skipped]
        return [column for column in before[-1:] if column in measured]
    candidates = [
        column
        for column in measured
        if column.header.quantity == of or (column.header.quantity == VALUE and of in PROPERTIES)
    ]
    if not (candidates or header.of) and header.unit:  # Several properties have the unit of cp.
        candidates = [column for column in measured if header.unit.fits(column.header.quantity)]
    if header.conditions:
        return [column for column in candidates if column.header.conditions == header.conditions]
    if of == DENSITY and header.unit and header.unit.kind != PERCENT:
        candidates = [
            c for c in candidates if not c.header.unit or c.header.unit.kind in (header.unit.kind, PERCENT)
        ] or candidates
    if of == CP and header.unit and len(candidates) > 1:
        candidates = [c for c in candidates if c.header.unit and c.header.unit.kind == header.unit.kind] or candidates
    before = [column for column in candidates if column.position < uncertainty.position]
    return before[-1:] or candidates[:1]


def _report(group: Group, head: Head, context: Context) -> None:
    for column in (*group.values, *(column for columns in group.axes.values() for column in columns)):
        if column.header.match in (Match.LOOSE, Match.SET_POINT) and not column.header.configured:
            name = SPOKEN.get(str(column.header.quantity), "values")
            context.note(f"{column.shown} is taken as the {name}.", [head.line or 0])
    if unread := [column.shown for column in group.unread if column.header.text]:
        context.note(f"not read: {', '.join(unread[:10])}{' and more' if len(unread) > 10 else ''}.")
