"""The composition of each row, from columns, headings or the config, on the basis in which it is written."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np

from sonotherm.columns import DENSITY
from sonotherm.measurements.context import UNKNOWN_SUBJECT, quoted
from sonotherm.measurements.layout.columns import Column
from sonotherm.measurements.layout.state import Place, filled_down
from sonotherm.measurements.liquids import component_named, likeliest_solvent, substances_in
from sonotherm.measurements.notation.conditions import COMPOSITION, find_conditions
from sonotherm.measurements.notation.fractions import BASES, MOLALITY, MOLE, Share
from sonotherm.measurements.notation.headers import Header, parse_header
from sonotherm.measurements.notation.spelling import plain
from sonotherm.measurements.notation.units import MOLAR_DENSITY, PERCENT, without_dust
from sonotherm.measurements.notation.vocabulary import SPOKEN
from sonotherm.measurements.table import NUMBERED
from sonotherm.models.arguments import SUM_TOLERANCE
from sonotherm.names import components_of

_MOST_MOL_KG = 1000.0


class _Statement(NamedTuple):
    """A column or a heading. `varies` and `values` are worked out only for those that matter."""

    name: str
    line: int | None
    share: Share
    varies: Callable[[], bool]
    values: Callable[[], np.ndarray]


def composition(place: Place, wanted: np.ndarray) -> dict[str, np.ndarray]:
    """By column of the tidy table, for the `wanted` rows. An empty cell stays NaN: it takes the remainder."""
    context, components = place.context, components_of(place.context.subject)
    statements = [*_in_columns(place, wanted), *_in_headings(place, wanted)]
    configured = {f"x_{name}": np.full(wanted.sum(), x) for name, x in context.settings.mole_fractions.items()}
    basis = _best_basis(statements, components, len(configured), context.subject)
    found: dict[str, np.ndarray] = {}
    for statement in statements:
        share = statement.share
        if share.basis != basis or not _is_usable(share, components, context.subject):
            _pass_over(statement, place, complete=basis is not None)
            continue
        component, assumed = _component(statement, components, place)
        if (key := f"{basis}_{component}") in found:
            if statement.name in [column.header.text for column in place.group.fractions]:
                raise context.refusal(
                    statement.line, f"the {BASES[share.basis]} of {component} is given twice. Remove one column."
                )
            continue
        found[key] = statement.values() if share.factor == 1 else without_dust(statement.values() / share.factor)
        if assumed:
            found[NUMBERED] = np.ones(wanted.sum())
        for column in place.group.fractions:
            if column.header.text == statement.name:
                context.columns[column.position + 1, statement.name] = f"{BASES[share.basis]} of {component}"
    found |= {key: x for key, x in configured.items() if key not in found and basis == MOLE}
    if found:
        _check({key: x for key, x in found.items() if key != NUMBERED}, place, wanted)
    elif components and (unknown := [c.shown for c in place.group.unread if c.header.text and _may_be_share(c.header)]):
        raise context.refusal(
            place.block.head.line,
            f"the composition is missing: none of the columns {', '.join(unknown[:8])} is known as one. "
            f"{_ways_to_give(components)} A blend of fixed composition can go in a folder without `+` in its name.",
        )
    return found


def _may_be_share(header: Header) -> bool:
    return header.quantity is None and (header.unit is None or header.unit.kind in (PERCENT, DENSITY, MOLAR_DENSITY))


def _ways_to_give(components: list[str]) -> str:
    return (
        f"Give the mole fraction, mass fraction or molality, under a header such as `x_{components[0]}`, "
        f"`{components[0]} (wt %)` or `m_{components[0]} (mol/kg)`."
    )


def _in_columns(place: Place, wanted: np.ndarray) -> Iterator[_Statement]:
    count = max(2, len(components_of(place.context.subject)))

    def statement(column: Column, share: Share) -> _Statement:
        def written() -> np.ndarray:
            return place.numbers.column(place.block, column.position, place.kept).values

        def values() -> np.ndarray:
            alike = [c for c in place.group.fractions if c.header.share and c.header.share.basis == share.basis]
            return (filled_down(place, column, written(), wanted) if len(alike) < count else written())[wanted]

        def varies() -> bool:
            numbers = np.unique(written()[wanted])
            return len(numbers) > 1 and not (share.by_letter and np.nanmax(numbers) > share.factor)

        return _Statement(column.header.text, place.block.head.line, share, varies, values)

    return (statement(column, column.header.share) for column in place.group.fractions if column.header.share)


def _in_headings(place: Place, wanted: np.ndarray) -> Iterator[_Statement]:
    block = place.block
    in_header = [c.name for c in place.column.header.conditions if c.quantity == COMPOSITION]

    def statement(name: str, share: Share) -> _Statement:
        def values() -> np.ndarray:
            stated = place.condition(name)
            assert stated
            return np.full(wanted.sum(), place.numbers.number(stated[0].number, stated[1]))

        def varies() -> bool:
            """One figure in the title of a pure liquid's table is its purity."""
            conditions = (c for remark in place.remarks for c in find_conditions(remark.text)[0])
            return name in in_header or len({c.number for c in conditions if c.name == name}) > 1

        line = block.head.line if name in in_header else block.headings[name].remark.line
        return _Statement(name, line, share, varies, values)

    for name in (*in_header, *(key for key in block.headings if key not in SPOKEN)):
        share = parse_header(place.context.setting_for("columns", name) or name).share
        # The config's fractions stand in for a heading that names no component.
        if share and not (place.context.settings.mole_fractions and not _is_named(share)):
            yield statement(name, share)


def _is_named(share: Share) -> bool:
    return share.component is not None and not share.component.isdecimal()


def _is_usable(share: Share, components: list[str], subject: str) -> bool:
    if not share.basis:
        return False
    if not _is_named(share):
        return len(components) == 2 if share.component is None else 0 < int(share.component) <= len(components)
    if share.basis == MOLE:  # a name that is no component's is refused with the folder's other files
        return True
    if subject == UNKNOWN_SUBJECT:
        return not share.by_letter or bool(substances_in(str(share.component), [])[0])
    return component_named(str(share.component), components) is not None


def _best_basis(statements: list[_Statement], components: list[str], configured: int, subject: str) -> str | None:
    """Of the bases that give the whole composition, the one that needs the least conversion."""
    usable = [one.share.basis for one in statements if _is_usable(one.share, components, subject)]
    usable += [MOLE] * configured
    stated = [basis for basis in BASES if basis in usable]
    whole = [basis for basis in stated if usable.count(basis) >= len(components) - 1]
    return next(iter(whole or stated), None)


def _pass_over(statement: _Statement, place: Place, *, complete: bool) -> None:
    context, components, name = place.context, components_of(place.context.subject), quoted(statement.name)
    if complete:
        context.note(f"not read: {name}, as the composition is given in another form too.")
    elif components:
        raise context.refusal(
            statement.line,
            f"{name} is a composition, but not one of {' and '.join(components)} that can be converted. "
            f"{_ways_to_give(components)}",
        )
    elif statement.varies():
        raise context.refusal(
            statement.line,
            f"{name} is a composition, and it varies, but the folder is not a mixture's. Put the file in a folder "
            "that is named after the components, such as `data/raw/ethanol+water`.",
        )
    elif statement.line == place.block.head.line:
        context.note(f"not read: {name}.")


def _component(statement: _Statement, components: list[str], place: Place) -> tuple[str, bool]:
    """Whose share it is, and whether that is an assumption."""
    share = statement.share
    if _is_named(share):
        return component_named(str(share.component), components) or str(share.component), False
    number = int(share.component or 1)
    if stated := _numbered_in_titles(place, components).get(share.component or ""):
        component, why = stated, "as the text above it says"
    elif share.basis == MOLALITY and share.component is None:
        solvent = likeliest_solvent(components)
        component, why = next(one for one in components if one != solvent), f"with {solvent} as the solvent"
    else:
        component, why = components[number - 1], "by the order in the folder's name"
    place.context.note(f"{quoted(statement.name)} is taken as the {BASES[share.basis]} of {component}, {why}.")
    return component, not stated


def _numbered_in_titles(place: Place, components: list[str]) -> dict[str, str]:
    """What the nearest title such as `ethanol (1) + water (2)` or `x ethanol + (1 - x) water` says."""
    above = [remark.text for remark in place.remarks if (remark.line or 0) < place.block.lines[0]]
    for text in (plain(text[:500]) for text in reversed(above) if "+" in text or "(1)" in text):
        after = [(number, name, -1) for name, number in re.findall(r"(.+?)\((\d)\)", text)]
        before = [(number, name, 0) for number, name in re.findall(r"(?<![\w-])(?<!- )[xw]_?(\d?) ([^+=]+)", text)]
        for pairs in (after, before if re.search(r"\(1 ?- ?[xw]|[xw]_?2 ", text) else []):
            named = {n: found[at] for n, name, at in pairs if (found := substances_in(name, components)[0])}
            if named and set(named.values()) <= set(components):
                if len(components) == 2 and len(named) == 1 and (only := next(iter(named))) in "12":
                    named["1" if only == "2" else "2"] = next(one for one in components if one != named[only])
                return named
    return {}


def _check(shares: dict[str, np.ndarray], place: Place, wanted: np.ndarray) -> None:
    context, lines, basis = place.context, place.block.lines[wanted], next(iter(shares))[0]
    for name, x in shares.items():
        if (wrong := (x < 0) | (x > (_MOST_MOL_KG if basis == MOLALITY else 1))).any():
            remedy = "in mol/kg" if basis == MOLALITY else "as a number from 0 to 1, or write `%` in the header"
            raise context.refusal(
                int(lines[wrong.argmax()]), f"the {BASES[basis]} of {name[2:]} is {x[wrong][0]:g}. Give it {remedy}."
            )
    if basis == MOLALITY:
        return
    x = np.array(list(shares.values()))
    total = np.nansum(x, axis=0)
    complete = (~np.isnan(x)).sum(axis=0) >= max(2, len(components_of(context.subject)) or len(x))
    if (wrong := (total > 1 + SUM_TOLERANCE) | (complete & (total < 1 - SUM_TOLERANCE))).any():
        raise context.refusal(
            int(lines[wrong.argmax()]),
            f"the {BASES[basis]}s sum to {total[wrong][0]:.6g}, not to 1. Correct them, or add the missing component.",
        )
