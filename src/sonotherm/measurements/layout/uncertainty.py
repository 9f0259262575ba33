"""Standard uncertainties, from a column, from `±` in the cells, or from a line of text."""

import numpy as np

from sonotherm.columns import DENSITY, EXCESS_VOLUME
from sonotherm.measurements.context import Context, quoted
from sonotherm.measurements.layout.block import Remark
from sonotherm.measurements.layout.columns import Column
from sonotherm.measurements.layout.conversion import unit_of
from sonotherm.measurements.layout.head import AXES
from sonotherm.measurements.layout.state import Place
from sonotherm.measurements.notation.headers import Header
from sonotherm.measurements.notation.statements import (
    Uncertainty,
    footnote_uncertainties,
    listed_uncertainties,
)
from sonotherm.measurements.notation.units import PERCENT, family, without_dust
from sonotherm.measurements.notation.vocabulary import SPOKEN


def in_footnotes(remarks: list[Remark], context: Context) -> list[Uncertainty]:
    """The sheet's statements such as `u(T) = 0.02 K`. Two that differ are not used."""
    found: dict[str | None, dict[Uncertainty, None]] = {}
    for remark in remarks:
        if "=" not in remark.text or remark.text.lower().startswith("uncertainty:"):
            continue
        clear, unclear = footnote_uncertainties(remark.text)
        for text in unclear:
            context.note(
                f"{quoted(text)} is not used: it needs a unit, and must hold for all rows.",
                [remark.line or 0],
            )
        for entry in clear:
            found.setdefault(entry.header.of, {})[entry] = None
    for quantity in (quantity for quantity, entries in found.items() if len(entries) > 1):
        context.note(f"the text gives several uncertainties of the {SPOKEN[str(quantity)]}; none is used.")
    return [entry for entries in found.values() if len(entries) == 1 for entry in entries]


def in_key_line(stated: Remark | None, context: Context) -> list[Uncertainty]:
    if context.settings.uncertainty:
        stated = Remark(None, context.settings.uncertainty, comment=True)
    if stated is None:
        return []
    found = listed_uncertainties(stated.text)
    if found is None and stated.comment and any(map(str.isdigit, stated.text)):
        raise context.refusal(
            stated.line,
            f"the uncertainty {quoted(stated.text)} is not clear. Write it as `0.1 %`, `0.5 m/s` or `1 % (k = 2)`.",
        )
    if found is None:
        context.note(f"the uncertainty {quoted(stated.text)} is not clear, and is not used.")
    return found or []


def standard_uncertainty(
    place: Place,
    of: Column,
    values: np.ndarray,
    wanted: np.ndarray,
    stated: list[Uncertainty],
    spread: np.ndarray | None = None,
) -> np.ndarray | float:
    """For the `wanted` rows, whose `values` are in our unit. The nearer statement has the say."""
    context, quantity = place.context, str(of.header.quantity)
    candidates = []
    if (column := place.group.uncertainties.get(of.position)) and column.header.of in (None, quantity):
        written = place.numbers.column(place.block, column.position, wanted).values[wanted]
        candidates.append(_standard(written, column.header, of, values, place))
    if spread is not None:
        context.note(f"the ± figures under {of.shown} are taken as standard uncertainties.")
        candidates.append(unit_of(of).convert(spread[wanted], difference=True))
    named = [entry for entry in stated if entry.header.of == quantity]
    general = [entry for entry in stated if entry.header.of is None and quantity not in AXES]
    # `u(ρ) = 0.1 kg/m3` says nothing of molar volumes.
    if quantity == DENSITY:
        named = [
            entry for entry in named if not entry.header.unit or entry.header.unit.kind in (PERCENT, unit_of(of).kind)
        ]
    for entry in (named or general)[:1]:
        if not (entry.header.unit or entry.header.relative):
            if len({value.header.quantity for value in place.group.values}) > 1 or "property" in place.group.labels:
                raise context.refusal(None, "the `uncertainty:` line has no unit. Write `0.1 %` or `0.5 m/s`.")
            context.note(f"the `uncertainty:` line has no unit, and is taken in {unit_of(of).spoken}.")
        candidates.append(_standard(np.array([entry.amount]), entry.header, of, values, place))
    if not candidates:
        return np.nan
    u = np.broadcast_to(candidates[0], values.shape)
    for fallback in candidates[1:]:
        u = np.where(np.isnan(u), fallback, u)
    if (wrong := (u < 0) | np.isinf(u) | ((u > values / 2) & (quantity not in (*AXES, EXCESS_VOLUME)))).any():
        raise context.refusal(
            int(place.block.lines[wanted][wrong.argmax()]),
            f"the uncertainty of {of.shown} comes to {u[wrong][0]:.4g} for a value of "
            f"{values[wrong][0]:.6g}. Correct it or its unit; one in per cent needs `%`.",
        )
    return u


def _standard(written: np.ndarray, header: Header, of: Column, values: np.ndarray, place: Place) -> np.ndarray:
    unit, scale = header.unit, 1 / (header.coverage * header.factor)
    if unit and unit.kind == PERCENT:
        return without_dust(written * np.abs(values) * (scale * unit.scale / 100))
    if header.relative and not unit and not header.unit_text:
        return without_dust(written * np.abs(values) * scale)
    if (header.unit_text and not unit) or (unit and unit.kind != unit_of(of).kind):
        wrong_basis = unit and family(unit.kind) == of.header.quantity
        raise place.context.refusal(
            place.block.head.line,
            f"the uncertainty {quoted(header.text)} is not in a unit of {of.shown}. "
            + ("Give both per mole, or both per kilogram." if wrong_basis else "Use that column's unit, or `%`."),
        )
    return (unit or unit_of(of)).scaled(scale).convert(written, difference=True)
