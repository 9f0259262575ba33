"""A sheet's blocks to measured values."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from sonotherm.columns import CP, CP_MOLAR, DENSITY, EXCESS_VOLUME, P, T, is_atmospheric
from sonotherm.measurements.context import UNKNOWN_SUBJECT, Context, NoTable, UnknownTable, quoted, yaml_text
from sonotherm.measurements.formats.sheet import Sheet
from sonotherm.measurements.layout import state, uncertainty
from sonotherm.measurements.layout.block import Block, Head, Remark
from sonotherm.measurements.layout.cells import NumberReader, labels
from sonotherm.measurements.layout.columns import MIXTURES_ONLY, Column, Group, choice_between, column_groups
from sonotherm.measurements.layout.composition import composition
from sonotherm.measurements.layout.conversion import converted, kind_of, require_units, unit_of
from sonotherm.measurements.layout.footnotes import Footnotes
from sonotherm.measurements.layout.head import with_configured_unit
from sonotherm.measurements.layout.labels import note_misspelt_keys, provenance
from sonotherm.measurements.layout.one_liquid import refuse_pooled_liquids
from sonotherm.measurements.layout.scan import Scan
from sonotherm.measurements.layout.selection import Selection
from sonotherm.measurements.layout.state import Place
from sonotherm.measurements.liquids import substances_in
from sonotherm.measurements.notation.headers import IGNORED, VALUE, Header, Match, parse_header, with_unit
from sonotherm.measurements.notation.labels import read_label
from sonotherm.measurements.notation.spelling import folded, plain
from sonotherm.measurements.notation.statements import KEYS, Uncertainty, key_and_value
from sonotherm.measurements.notation.units import (
    MOLAR_DENSITY,
    MOLAR_VOLUME,
    SPECIFIC_VOLUME,
    Unit,
    family,
    our_unit,
    without_dust,
)
from sonotherm.measurements.notation.vocabulary import ISOBARIC, ISOCHORIC, PROPERTIES, SPOKEN, words
from sonotherm.measurements.table import Piece
from sonotherm.names import components_of

# Rows skipped for these reasons might have been data, so they get a notice.
_NOTED = ("not a row of data", "no value", "above the header")
_ALIKE = 0.05
_REFERENCE_MARKS = ("0", "o", "°")
_MIXTURE = words("mixture")
_RECIPROCALS = {SPECIFIC_VOLUME: DENSITY, MOLAR_DENSITY: MOLAR_VOLUME}


def read_sheet(sheet: Sheet, context: Context) -> list[Piece]:
    scan = Scan(sheet, context)
    if not scan.blocks:
        raise _no_table(scan, context)
    reader = _Reader(scan, sheet, context)
    pieces = [piece for block in scan.blocks for piece in reader.pieces(block)]
    if not pieces:
        raise reader.selection.nothing_left() or context.refusal(
            None, "it has a header, but no values of sound speed, density or cp.", kind=NoTable
        )
    refuse_pooled_liquids(pieces, reader.varying_columns, context)
    note_misspelt_keys(scan.remarks, context)
    context.skipped["above the header"] += scan.unheaded
    for reason in _NOTED:
        if lines := context.skipped.get(reason):
            context.note(f"skipped: {reason}.", lines)
    return pieces


def _no_table(scan: Scan, context: Context) -> Exception:
    if len(scan.unheaded) < 2:
        return context.refusal(None, "it holds no table of measurements.", kind=NoTable)
    return context.refusal(
        scan.unheaded[0],
        "these numbers have no header that names their columns. Put a line such as "
        "`T_K,p_MPa,speed_of_sound_m_s` above them, with the separator of the rows.",
        ['columns: {"1": <its name and unit>, "2": <its name and unit>}'],
        UnknownTable,
    )


class _Reader:
    def __init__(self, scan: Scan, sheet: Sheet, context: Context) -> None:
        self._context = context
        self._remarks = list({remark.text: remark for remark in reversed(scan.remarks)}.values())[::-1]
        self._numbers = NumberReader(scan.blocks, sheet.separator, Footnotes(self._remarks, context), context)
        self.selection = Selection(scan.blocks, context)
        self.varying_columns: list[str] = []
        self._footnotes = uncertainty.in_footnotes(self._remarks, context)
        self._groups: dict[Head, list[Group]] = {}
        end = scan.blocks[-1].lines[-1]
        self._stated_below: dict[str, Remark] = {
            pair[0]: remark._replace(text=pair[1])
            for remark in scan.remarks
            if (remark.line or 0) > end and (pair := key_and_value(remark.text)) and pair[0] in KEYS
        }

    def pieces(self, block: Block) -> Iterator[Piece]:
        context = self._context
        if self.selection.skips(block):
            return
        if block.head not in self._groups:
            self._groups[block.head] = column_groups(
                block.head, context, saturated=state.says_saturated(self._remarks, context)
            )
        groups = self._groups[block.head]
        stated = self._stated_below | block.stated
        figures = uncertainty.in_key_line(stated.get("uncertainty"), context) + self._footnotes
        accounted = np.zeros(len(block.lines), bool)
        for group in groups:
            if not group.values:
                continue
            axes = [column for found in group.axes.values() for column in found]
            require_units([*axes, *group.values], block.head.line, context)
            liquid = self.selection.kept(block, group)
            self.varying_columns += [c.shown for c in group.unread if _varies(block, c)]
            names = provenance(block, group, stated, context)
            accounted |= ~liquid
            self._check_unheaded(block, group)
            footnotes = self._numbers.footnotes
            axis_marks = [self._numbers.column(block, c.position, liquid).marks for c in axes] if footnotes else []
            has_specific_cp: dict[object, np.ndarray] = {}
            for column in sorted(group.values, key=_is_molar):
                for named, rows in self._properties(block, group, column, liquid):
                    accounted |= rows & (named is None)
                    if named is None:
                        continue
                    written = self._numbers.column(block, column.position, rows)
                    rows = rows & ~np.isnan(written.values)
                    for marks in (written.marks, *axis_marks):
                        if marks and (excluded := footnotes.excluded(marks, block.lines, rows)).any():
                            context.skipped["by a footnote"] += block.lines[excluded].tolist()
                            accounted, rows = accounted | excluded, rows & ~excluded
                    if unit_of(named).kind == CP and not block.head.spanned:
                        has_specific_cp[column.header.conditions] = rows
                    elif (
                        _is_molar(column)
                        and (rows & (both := has_specific_cp.get(column.header.conditions, False))).any()
                    ):
                        context.note(f"{column.shown} is not read in rows that give cp per kilogram too.")
                        rows = rows & ~both
                    if rows.any():
                        accounted |= rows
                        place = Place(block, groups, group, named, self._remarks, self._numbers, context, liquid)
                        piece = _piece(place, written.values, written.spread, rows, figures)
                        marks = {mark: marked[rows] for mark, marked in written.marks.items()}
                        footnotes.check_state(marks, piece["line"], {T: piece[T], P: piece[P]})
                        yield piece | {key: v if isinstance(v, str) else v[rows] for key, v in names.items()}
        self._check_rows_without_values(block, groups, ~accounted)

    def _check_unheaded(self, block: Block, group: Group) -> None:
        """Numbers under no header may be a second series under a merged one."""
        nowhere = np.zeros(len(block.lines), bool)
        for column in (column for column in group.unread if not column.header.text):
            numbers = self._numbers.column(block, column.position, nowhere).values
            if np.isnan(numbers).all():
                continue
            for left in (one for one in group.values if one.position == column.position - 1):
                beside = self._numbers.column(block, left.position, nowhere).values
                if (np.abs(numbers - beside) < _ALIKE * np.abs(beside)).any():
                    raise self._context.refusal(
                        block.head.line,
                        f"{column.shown} has no header, and its values are like those of {left.shown}. Give each "
                        "a header that says which is measured.",
                        choice_between(left, column),
                    )
            self._context.note(f"not read: {column.shown}, which has no header.")

    def _check_rows_without_values(self, block: Block, groups: list[Group], rows: np.ndarray) -> None:
        if not rows.any():
            return
        context, lines = self._context, block.lines[rows]
        context.skipped["no value"] += lines.tolist()
        # With no column for it, a lone number may be the pressure of the rows below, and not an empty row.
        if P not in groups[0].axes and P not in block.headings and not context.settings.pressure_MPa:
            lone = {row.line for row in block.rows if len(getattr(row, "cells", "..")) == 1} & set(lines.tolist())
            if lone:
                raise context.refusal(
                    min(lone),
                    "a number stands alone. If it is a heading, write it as `p = 20 MPa`; if not, remove it.",
                )

    def _properties(
        self, block: Block, group: Group, column: Column, rows: np.ndarray
    ) -> Iterator[tuple[Column | None, np.ndarray]]:
        """The column, named for each property that it holds, and its rows. None is another property."""
        context, header = self._context, column.header
        if header.quantity != VALUE:
            yield column, rows
            return
        if "property" not in group.labels:
            yield self._captioned(block, column), rows
            return
        names = labels(block, group.labels["property"].position)
        units = labels(block, group.labels["unit"].position) if "unit" in group.labels else None
        count = len(units.categories) if units is not None else 1
        pairs = names.codes.astype(np.int64) * count + (units.codes if units is not None else 0)
        for pair in np.flatnonzero(np.bincount(pairs[rows])):
            chosen = rows & (pairs == pair)
            name = names.categories[pair // count]
            unit = (units.categories[pair % count] if units is not None else "") or header.unit_text
            line = int(block.lines[chosen.argmax()])
            named = _long_form_header(name, unit, line, context)
            if named.match == Match.LOOSE and read_label(named.name, context.subject).substances:
                named = Header(name)
            if named.quantity in PROPERTIES and not (named.match == Match.DOUBTFUL and named.unit_text):
                if named.match == Match.LOOSE:
                    context.note(f"{quoted(name)} is taken as the {SPOKEN[str(named.quantity)]}.", block.lines[chosen])
                found = column._replace(header=replace(named, conditions=header.conditions + named.conditions))
                require_units([found], line, context)
                yield found, chosen
            else:
                context.skipped["another property"] += block.lines[chosen].tolist()
                context.note(f"skipped: {quoted(name)} is not sound speed, density or cp.", block.lines[chosen])
                yield None, chosen

    def _captioned(self, block: Block, column: Column) -> Column:
        context, header = self._context, column.header
        if any(parse_header(text).quantity in PROPERTIES for text in labels(block, 0).categories[:5]):
            raise context.refusal(
                int(block.lines[0]), "the table runs across. Transpose it, to have a row for each point."
            )
        caption = parse_header(context.settings.values) if context.settings.values else block.caption
        unit: Unit | None = header.unit or (caption.unit if caption else None)
        if caption is None or caption.quantity not in PROPERTIES or unit is None or not unit.fits(caption.quantity):
            example = SPOKEN[str(caption.quantity)] if caption and caption.quantity in PROPERTIES else "<the property>"
            raise context.refusal(
                block.head.line,
                "nothing says which property these columns hold, and in what unit. Put a line such as "
                "`Speed of sound, m/s` above the table.",
                [f"values: {example} (<its unit>)"],
            )
        context.facts["values"] = f"{caption.name}, in {unit.spoken}"
        return column._replace(header=replace(header, quantity=caption.quantity, unit=unit, factor=caption.factor))


def _is_molar(column: Column) -> bool:
    return column.header.unit is not None and column.header.unit.kind == CP_MOLAR


def _long_form_header(name: str, unit: str, line: int, context: Context) -> Header:
    header = replace(parse_header(context.setting_for("columns", name) or name), text=name)
    if configured := context.setting_for("units", name):
        return with_configured_unit(header, configured, context)
    if not unit:
        return header
    if header.unit is None:
        return with_unit(header, unit)
    if header.quantity in PROPERTIES and with_unit(Header("", VALUE), unit).unit != header.unit:
        raise context.refusal(
            line, f"the unit {quoted(unit)} contradicts the property {quoted(name)}. Correct one of them."
        )
    return header


def _piece(
    place: Place, written: np.ndarray, spread: np.ndarray | None, rows: np.ndarray, figures: list[Uncertainty]
) -> Piece:
    chosen = slice(None) if rows.all() else rows  # a slice copies nothing
    lines, kind = place.block.lines[chosen], kind_of(place.column)
    if kind == EXCESS_VOLUME and not (components_of(place.context.subject) or place.context.subject == UNKNOWN_SUBJECT):
        raise place.context.refusal(int(lines[0]), MIXTURES_ONLY)
    values = converted(written[chosen], place.column, lines, place.context)
    piece: Piece = {"line": lines, "property": kind, "value": values}
    piece["u"] = uncertainty.standard_uncertainty(place, place.column, values, rows, figures, spread)
    if kind in _RECIPROCALS:
        kind, piece["u"], values = _RECIPROCALS[kind], without_dust(piece["u"] / values**2), without_dust(1 / values)
        piece |= {"property": kind, "value": values}
    fractions = composition(place, rows)
    for axis in (T, P):
        found = state.axis_values(place, axis, rows)
        if found is None and axis == T:
            raise state.lack_of(place, T)
        if found is None:
            found = state.unstated_pressure(place, kind, [piece[T], *fractions.values()], values)
        elif axis == P and isinstance(found, float) and is_atmospheric(found):
            state.refuse_unread_pressure(place, stated=True)
        piece[axis] = found[chosen] if isinstance(found, np.ndarray) else np.full(len(lines), found)
        column = place.group.axes.get(axis, [Column(-1, Header(axis, axis, unit=our_unit(axis)))])[0]
        piece[f"u_{axis}"] = uncertainty.standard_uncertainty(place, column, piece[axis], rows, figures)
    _check_not_isochoric(place, kind)
    _check_own_value(place, piece[P])
    return piece | fractions


def _varies(block: Block, column: Column) -> bool:
    return len({str(cell) for part in block.column(column.position) for cell in part[:1000]}) > 1


def _check_own_value(place: Place, pressures: np.ndarray) -> None:
    """`ρ0`, `ρ1` or `density of water` is the value of its row only where it can mean nothing else."""
    header, context = place.column.header, place.context
    if header.match != Match.LOOSE:
        return
    mark, components = header.subscript, components_of(context.subject)
    named = set(substances_in(header.name, components)[0]) & set(components)
    if components and (mark or (0 < len(named) < len(components) and not _MIXTURE.search(header.name))):
        meaning = "that of one component"
    elif mark in _REFERENCE_MARKS and header.quantity == CP:
        meaning = "that of the ideal gas"
    elif mark in _REFERENCE_MARKS:
        meaning = "" if all(np.isnan(p) or is_atmospheric(p) for p in np.unique(pressures)) else "at another pressure"
    elif mark.isdecimal():  # `ρ20` is at 20 °C, and `ρ2` from a second run
        meaning = "at another temperature" if len(mark) > 1 and T in place.group.axes else ""
    else:
        meaning = "that of another substance or state" if mark.isalpha() else ""
    if meaning:
        name = SPOKEN[str(header.quantity)]
        own = f"{name} ({unit_of(place.column).spoken})"
        raise context.refusal(
            place.block.head.line,
            f"{place.column.shown} may not be the {name} of the sample in each row: it may be {meaning}. If so, "
            f"remove the column. If it is the sample's own, call it `{name}`.",
            [f"columns: {{{yaml_text(header.text)}: <{IGNORED} or {own}>}}"],
        )


def _check_not_isochoric(place: Place, kind: str) -> None:
    """A bare `heat capacity` is cp, unless the text speaks of cv alone."""
    header = place.column.header
    if family(kind) != CP or header.configured or ISOBARIC.search(folded(plain(f"{header.text} {header.name}"))):
        return
    texts = [folded(plain(remark.text[:2000])) for remark in place.remarks]
    if any(map(ISOCHORIC.search, texts)) and not any(map(ISOBARIC.search, texts)):
        raise place.context.refusal(
            place.block.head.line,
            f"the text suggests that {place.column.shown} is cv, which is not read. If it is cp, head it `cp`.",
        )
