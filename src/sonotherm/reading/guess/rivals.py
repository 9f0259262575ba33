"""Several columns for one property: which of them count, and in which rows."""

from collections.abc import Callable

import numpy as np

from sonotherm.models.columns import CP_MOLAR, DENSITY, MOLAR_DENSITY, MOLAR_VOLUME
from sonotherm.reading.context import Context
from sonotherm.reading.guess.block import Column, Head, choice_between
from sonotherm.reading.names import MIXTURE_VOLUMES, OFTEN_DERIVED, SPOKEN
from sonotherm.reading.notation.headers import Header, Match
from sonotherm.reading.notation.spelling import folded
from sonotherm.reading.notation.vocabulary import MEASURED
from sonotherm.reading.units import SPECIFIC_VOLUME

# Of these columns in one row, the first is the measurement and the others are derived from it.
_DENSITY_FORMS = (DENSITY, SPECIFIC_VOLUME, MOLAR_DENSITY, MOLAR_VOLUME, *MIXTURE_VOLUMES)


def naming_rank(header: Header) -> tuple[bool, bool, Match]:
    """Return a key that ranks headers: the higher it is, the better the header names its quantity."""
    return header.unit is not None, bool(MEASURED.search(folded(header.text))), header.match


def chosen_values(
    columns: list[Column], filled: Callable[[int], np.ndarray], head: Head, context: Context
) -> dict[Column, list[int]]:
    """The columns to read, each with the positions of the better ones, whose rows it leaves to them."""
    chosen: dict[Column, list[int]] = {}
    for column in sorted(columns, key=lambda column: _rank(column.header, head), reverse=True):
        header = column.header
        rivals = [other for other in chosen if _competes(header, other.header)]
        better = [other for other in rivals if _rank(other.header, head) > _rank(header, head)]
        if not rivals or (head.spanned and not better):
            chosen[column] = []
            continue
        taken = np.logical_or.reduce([filled(other.position) for other in rivals])
        is_other_form = all(_form(other.header) != _form(header) for other in rivals)
        if header.quantity in OFTEN_DERIVED and any(other.header.quantity != header.quantity for other in rivals):
            is_measured = header.unit and 2 * (filled(column.position) & ~taken).sum() >= filled(column.position).sum()
            if is_measured and filled(column.position).any():
                chosen[column] = [other.position for other in rivals]
            if header.unit and (filled(column.position) & taken).any():
                context.note(
                    f"{column.shown} is not read beside {rivals[0].shown}, as it is usually calculated from that. "
                    "If it was measured, put it in a file of its own."
                )
            continue
        takes_turns = header.match == Match.EXACT and not (filled(column.position) & taken).any()
        if header.unit and (is_other_form or takes_turns) and (filled(column.position) & ~taken).any():
            chosen[column] = [other.position for other in rivals]
            context.note(f"{column.shown} is read in the rows that have nothing under {rivals[0].shown}.")
        elif not better and not (takes_turns and header.unit):
            first, second = sorted((rivals[0], column), key=lambda column: column.position)
            raise context.refusal(
                head.line,
                f"columns {first.position + 1} and {second.position + 1}, {first.shown} and {second.shown}, "
                f"both hold {SPOKEN.get(str(header.quantity), 'values')} at the same states. Keep one of "
                "them, or put them in separate files.",
                choice_between(first, second),
            )
        elif header.unit and is_other_form:
            context.note(f"{column.shown} is not a second measurement: {rivals[0].shown} is read in its place.")
        elif header.unit:
            name = SPOKEN.get(str(header.quantity), "values")
            context.note(f"{rivals[0].shown} is read as the {name}, and {column.shown} is not.")
    return dict(sorted(chosen.items(), key=lambda entry: entry[0].position))


def _form(header: Header) -> str | None:
    return header.unit.kind if header.unit and header.quantity not in MIXTURE_VOLUMES else header.quantity


def _competes(header: Header, other: Header) -> bool:
    """Columns for different states do not."""
    are_densities = {header.quantity, other.quantity} <= {DENSITY, *MIXTURE_VOLUMES}
    may_follow = header.quantity in OFTEN_DERIVED and other.quantity not in OFTEN_DERIVED
    # A wide table may give it at other states than the values that it follows from.
    is_same = header.quantity == other.quantity or are_densities
    return may_follow or (header.conditions == other.conditions and is_same)


def _rank(header: Header, head: Head) -> tuple[int, ...]:
    has_unit, *naming = naming_rank(header)
    is_density = header.quantity in (DENSITY, *MIXTURE_VOLUMES) and _form(header) in _DENSITY_FORMS
    directness = -_DENSITY_FORMS.index(str(_form(header))) if is_density else 0
    is_primary = header.quantity not in OFTEN_DERIVED
    return is_primary, has_unit, directness, *naming, head.spanned or _form(header) != CP_MOLAR
