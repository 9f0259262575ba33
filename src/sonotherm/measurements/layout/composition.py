"""Mole fractions, from columns, headings or the config."""

import numpy as np

from sonotherm.measurements.context import Context, quoted
from sonotherm.measurements.layout.state import Place, filled_down
from sonotherm.measurements.notation.conditions import COMPOSITION, find_conditions
from sonotherm.measurements.notation.headers import IGNORED, parse_header
from sonotherm.measurements.notation.vocabulary import SPOKEN
from sonotherm.models.arguments import SUM_TOLERANCE
from sonotherm.names import components_of


def mole_fractions(place: Place, wanted: np.ndarray) -> dict[str, np.ndarray]:
    """By column of the tidy table, for the `wanted` rows. An empty cell stays NaN: it takes the remainder."""
    block, context = place.block, place.context
    found: dict[str, np.ndarray] = {}
    for column in place.group.fractions:
        written = place.numbers.column(block, column.position).values
        if column.header.component is None:
            if components_of(context.subject) or len(np.unique(written[wanted])) > 1:
                raise _unnamed(column.header.text, block.head.line, context)
            context.note(f"not read: {column.shown}, which is the same in every row.")
            continue
        if len(place.group.fractions) < max(2, len(components_of(context.subject))):
            written = filled_down(place, column, written, wanted)
        if f"x_{column.header.component}" in found:
            raise context.refusal(block.head.line, f"{column.shown} is given twice. Remove one of the columns.")
        found[f"x_{column.header.component}"] = written[wanted]
    in_header = [c.name for c in place.column.header.conditions if c.quantity == COMPOSITION]
    for name in (*in_header, *(key for key in block.headings if key not in SPOKEN)):
        renamed = context.setting_for("columns", name)
        component = parse_header(renamed or name).component
        if component and (stated := place.condition(name)):
            value = place.numbers.number(stated[0].number, stated[1])
            found.setdefault(f"x_{component}", np.full(wanted.sum(), value))
        elif renamed != IGNORED and not context.settings.mole_fractions and (in_header or _varies(place, name)):
            raise _unnamed(name, block.head.line if in_header else block.headings[name].remark.line, context)
    for component, value in context.settings.mole_fractions.items():
        found.setdefault(f"x_{component}", np.full(wanted.sum(), value))
    if found:
        _check(found, block.lines[wanted], context)
    return found


def _varies(place: Place, name: str) -> bool:
    """One figure in the title of a pure liquid's table is its purity."""
    figures = {c.number for remark in place.remarks for c in find_conditions(remark.text)[0] if c.name == name}
    return len(figures) > 1 or bool(components_of(place.context.subject))


def _unnamed(name: str, line: int | None, context: Context) -> Exception:
    example = f"x_{next(iter(components_of(context.subject)), 'toluene')}"
    return context.refusal(
        line,
        f"{quoted(name)} is a composition, but not the mole fraction of a named component. Give mole "
        f"fractions, under a name such as `{example}`.",
        [context.column_setting(name, example)[0] + "  # if it is that; or: ignore"],
    )


def _check(fractions: dict[str, np.ndarray], lines: np.ndarray, context: Context) -> None:
    for name, x in fractions.items():
        if (wrong := (x < 0) | (x > 1)).any():
            raise context.refusal(
                int(lines[wrong.argmax()]),
                f"the mole fraction {quoted(name)} is {x[wrong][0]:g}. Give it as a number from 0 to 1, not "
                "in per cent.",
            )
    x = np.array(list(fractions.values()))
    total = np.nansum(x, axis=0)
    complete = (~np.isnan(x)).sum(axis=0) >= max(2, len(components_of(context.subject)) or len(x))
    if (wrong := (total > 1 + SUM_TOLERANCE) | (complete & (total < 1 - SUM_TOLERANCE))).any():
        raise context.refusal(
            int(lines[wrong.argmax()]),
            f"the mole fractions sum to {total[wrong][0]:.6g}, not to 1. Correct them, or add the missing component.",
        )
