"""Where the uncertainty of each value is stated: in a column, in a header line, or in the text."""

from dataclasses import replace
from typing import Any

from sonotherm.config.tables import StatedUncertainty
from sonotherm.models.columns import DENSITY, EXCESS_VOLUME
from sonotherm.models.properties import column_in_sets
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.guess.block import Column, Remark
from sonotherm.reading.guess.head import AXES
from sonotherm.reading.guess.headings import is_key_line
from sonotherm.reading.guess.place import Place
from sonotherm.reading.guess.units import unit_of
from sonotherm.reading.names import BASES, MIXTURE_VOLUMES, MOLE, SPOKEN
from sonotherm.reading.notation.conditions import COMPOSITION
from sonotherm.reading.notation.headers import Header
from sonotherm.reading.notation.statements import UncertaintyLine, listed_uncertainties, uncertainties_in
from sonotherm.reading.units import PERCENT


class Uncertainties:
    """A sheet's statements such as `u(T) = 0.02 K`. Each is used, or gets a notice."""

    def __init__(self, remarks: list[Remark], context: Context) -> None:
        self._context = context
        self._unused: dict[UncertaintyLine, Remark] = {}
        self._used: set[UncertaintyLine] = set()
        by_quantity: dict[str | None, dict[UncertaintyLine, Remark]] = {}
        is_declared = any(is_key_line(remark, "uncertainty") for remark in remarks)
        for remark in remarks:
            if is_key_line(remark, "uncertainty", "source"):
                continue
            clear, unclear = uncertainties_in(remark.text)
            # A `note:` beside an `uncertainty:` line explains that line.
            for text in () if is_declared and is_key_line(remark, "note") else unclear:
                context.note(
                    f"{quoted(text)} is not used. An uncertainty needs a form such as `u(ρ) = 0.5 kg/m3`, and must "
                    "hold for all rows.",
                    [remark.line or 0],
                )
            for entry in clear:
                by_quantity.setdefault(entry.header.of, {})[replace(entry, header=replace(entry.header, text=""))] = (
                    remark
                )
        for quantity, entries in by_quantity.items():
            if len(entries) == 1:
                self._unused |= entries
            else:
                name = SPOKEN.get(str(quantity), quantity or "values")
                context.note(f"the text gives several uncertainties of the {name}; none is used.")
        self._in_text = list(self._unused)

    def describe(self, place: Place, key_line: Remark | None) -> None:
        """Add the uncertainties of the value, of its state and of its composition to the description."""
        axes = {axis: columns[0] for axis, columns in place.group.axes.items()}
        for column in (place.column, *axes.values(), *place.group.fractions):
            described = place.columns.get(column.position + 1)
            if described and (of_it := place.group.uncertainties.get(column.position)):
                _describe_column(place, of_it, column, described.holds)
        headers = [place.column.header, *(axes[axis].header if axis in axes else Header("", axis) for axis in AXES)]
        for header in headers:
            if stated := self.of(header, key_line):
                if not (stated.unit or header.plus_minus):
                    _check_lack_of_unit(place)
                place.uncertainty[SPOKEN[str(header.quantity)]] = stated
        has_fractions = any(column.holds == BASES[MOLE] for column in place.columns.values())
        if has_fractions or any(key.startswith(f"{MOLE}_") for key in place.at):
            place.uncertainty |= {BASES[MOLE]: stated} if (stated := self.of_mole_fractions(key_line)) else {}

    def of(self, header: Header, key_line: Remark | None) -> StatedUncertainty | None:
        """The one figure for a state or a property. Its header counts first, then the key line, then the text."""
        stated = self._in_key_line(key_line) + self._in_text
        entries = [entry for entry in stated if entry.header.of == header.quantity and _suits(entry, header)]
        # A figure in J/(kg K) is taken for that of cp, and one in cm3/mol for that of the excess volume, though other
        # properties have the same units.
        like = EXCESS_VOLUME if header.quantity in MIXTURE_VOLUMES else column_in_sets(str(header.quantity))
        if not entries and like != header.quantity:
            entries = [entry for entry in stated if entry.header.of == like and _suits(entry, header)]
        entries += [entry for entry in stated if entry.header.of is None and header.quantity not in AXES]
        self._used.update(entries)
        if header.plus_minus and (in_header := listed_uncertainties(header.plus_minus)):
            meaning = in_header[0].header
            entries = [replace(in_header[0], header=replace(meaning, coverage_assumed=meaning.coverage == 1))]
        return StatedUncertainty(value=entries[0].amount, **_meaning(entries[0].header)) if entries else None

    def of_mole_fractions(self, key_line: Remark | None) -> StatedUncertainty | None:
        """Return the absolute uncertainty of the mole fractions in the text, or else in the key line; or None."""
        stated = self._in_key_line(key_line) + self._in_text
        entries = [e for e in stated if e.header.of == COMPOSITION and not (e.header.relative or e.header.unit)]
        self._used.update(entries)
        return StatedUncertainty(value=entries[-1].amount, **_meaning(entries[-1].header)) if entries else None

    def line_of(self, key_line: Remark | None) -> int | None:
        """Where the uncertainties are stated, for a message."""
        remark = key_line or next(iter(self._unused.values()), None)
        return remark.line if remark else None

    def note_unused(self) -> None:
        """Add a notice for each stated uncertainty that was applied to no value."""
        for entry, remark in self._unused.items():
            if entry not in self._used:
                name = SPOKEN.get(str(entry.header.of), entry.header.of)
                self._context.note(
                    f"this uncertainty of the {name} is not used: no such values are read in that form.",
                    [remark.line or 0],
                )

    def _in_key_line(self, stated: Remark | None) -> list[UncertaintyLine]:
        context = self._context
        if context.settings.uncertainty:
            stated = Remark(None, context.settings.uncertainty, comment=True)
        if stated is None:
            return []
        entries = listed_uncertainties(stated.text)
        if entries is None and stated.comment and any(map(str.isdigit, stated.text)):
            raise context.refusal(
                stated.line,
                f"the uncertainty {quoted(stated.text)} is not clear. Write it as `0.1 %`, `0.5 m/s` or `1 % (k = 2)`.",
            )
        if entries is None:
            context.note(f"the uncertainty {quoted(stated.text)} is not clear, and is not used.")
        self._unused |= dict.fromkeys(entries or [], stated)
        return entries or []


def _describe_column(place: Place, column: Column, of: Column, holds: str) -> None:
    header = column.header
    if of.header.share and (holds != BASES[MOLE] or header.relative or header.unit or header.unit_text):
        place.context.note(f"not read: {column.shown}.")
    elif header.of in (None, of.header.quantity):
        keys = _meaning(header)
        if header.unit_text and not header.unit:
            keys["unit"] = header.unit_text  # which the reader refuses
        elif of.header.share and header.of is None:
            keys["factor"] *= of.header.share.factor
        place.describe(column, "uncertainty", of=of.position + 1, **keys)


def _meaning(header: Header) -> dict[str, Any]:
    unit = ""
    factor = header.factor
    if header.unit:
        unit = replace(header.unit, scale=1.0, gauge=False).spoken
        factor = factor / header.unit.scale
    elif header.relative:
        unit = "%"
        factor = factor / 100
    return {"unit": unit, "factor": float(f"{factor:.12g}"), "k": header.coverage, "k_assumed": header.coverage_assumed}


def _suits(entry: UncertaintyLine, column: Header) -> bool:
    """`u(ρ) = 0.1 kg/m3` says nothing of molar volumes."""
    unit = entry.header.unit
    return entry.header.of != DENSITY or not unit or unit.kind in (PERCENT, column.unit and column.unit.kind)


def _check_lack_of_unit(place: Place) -> None:
    if len({value.header.quantity for value in place.group.values}) > 1 or "property" in place.group.labels:
        raise place.context.refusal(None, "the `uncertainty:` line has no unit. Write `0.1 %` or `0.5 m/s`.")
    place.context.note(f"the `uncertainty:` line has no unit, and is taken in {unit_of(place.column).spoken}.")
