"""Where the composition of each row is stated, and on which basis: in columns, in headings or in the config."""

import re
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from sonotherm.models.columns import DENSITY, MOLAR_DENSITY
from sonotherm.names import components_of
from sonotherm.reading.context import UNKNOWN_SUBJECT, quoted
from sonotherm.reading.guess.block import Column, Remark
from sonotherm.reading.guess.place import Place
from sonotherm.reading.guess.share_meaning import component_of, is_named, refuse_other_meaning
from sonotherm.reading.guess.state import repeats_downward
from sonotherm.reading.liquids import cas_of, component_named, substances_in
from sonotherm.reading.names import BASES, IN_SOLVENT, MOLE, SHARE_UNITS, SPOKEN
from sonotherm.reading.notation.conditions import COMPOSITION, find_conditions
from sonotherm.reading.notation.fractions import Share
from sonotherm.reading.notation.headers import Header, parse_header
from sonotherm.reading.notation.labels import is_known
from sonotherm.reading.units import PERCENT
from sonotherm.reading.written import ShareOf

SAME_FRACTION = 1e-4
# As a fraction, or in mol/kg.
_IMPURITY = 0.05
_IN_TRACES = re.compile(r"(?i)pp[mb]|[mμu](g|mol)\W*(k?g|l)\b")


class _Statement(NamedTuple):
    """A column, or else a heading."""

    name: str
    line: int | None
    share: Share
    column: Column | None = None


def describe_composition(place: Place) -> None:
    """Add the composition to the description, from the columns, the headings and the config."""
    context = place.context
    components = components_of(place.context.subject)
    statements = [*_in_columns(place), *_in_headings(place)]
    configured = {f"{MOLE}_{name}": str(x) for name, x in context.settings.mole_fractions.items()}
    keys: set[str] = set()
    for in_solvent in (False, True):
        alike = [statement for statement in statements if statement.share.in_solvent == in_solvent]
        basis = _best_basis(alike, components, 0 if in_solvent else len(configured), context.subject)
        for statement in alike:
            if statement.share.basis != basis or not _is_usable(statement.share, components, context.subject):
                _pass_over(statement, place, complete=basis is not None or _is_whole(keys, components))
            elif in_solvent and (_is_whole(keys, components) or not keys):
                _pass_over(statement, place, complete=bool(keys))
            else:
                _describe(statement, keys, place)
        if basis == MOLE and not in_solvent:
            place.at |= {key: x for key, x in configured.items() if key not in keys}
            keys |= set(configured)
    if components and not keys and (unknown := [c for c in place.group.unread if _may_be_share(c.header)]):
        raise context.refusal(
            place.block.head.line,
            f"the composition is missing: none of the columns {', '.join(c.shown for c in unknown[:8])} is known as "
            f"one. {_ways_to_give(components)} A blend of fixed composition can go in a folder without `+` in its "
            "name.",
        )


def _is_whole(keys: set[str], components: list[str]) -> bool:
    return sum(not key.startswith(IN_SOLVENT) for key in keys) >= max(len(components) - 1, 1)


def _describe(statement: _Statement, keys: set[str], place: Place) -> None:
    share, column = statement.share, statement.column
    refuse_other_meaning(statement.name, share, [Remark(statement.line, statement.name), *place.remarks], place.context)
    varies = is_named(share) or _varies(statement, place)
    component, assumed = component_of(statement.name, statement.line, share, place, varies=varies)
    if (key := ShareOf(share.basis, component, share.in_solvent).key) in keys:
        if column:
            raise place.context.refusal(
                statement.line, f"the {BASES[share.basis]} of {component} is given twice. Remove one column."
            )
        return
    keys.add(key)
    place.check_order |= assumed
    if column:
        factor = 100.0 if place.extras(column).in_percent else share.factor
        meaning = {"component": component, "in_solvent": share.in_solvent, "factor": factor}
        place.describe(column, BASES[share.basis], repeats=repeats_downward(place.block, [column]), **meaning)
    elif stated := place.condition(statement.name):
        place.at[key] = place.around.numbers.figure(stated[0].number, stated[1], share.factor)


def _may_be_share(header: Header) -> bool:
    has_such_unit = header.unit is None or header.unit.kind in (PERCENT, DENSITY, MOLAR_DENSITY)
    return bool(header.text) and header.quantity is None and has_such_unit


def _ways_to_give(components: list[str]) -> str:
    return (
        f"Give the mole fraction, mass fraction or molality, under a header such as `x_{components[0]}`, "
        f"`{components[0]} (wt %)` or `m_{components[0]} (mol/kg)`."
    )


def _in_columns(place: Place) -> Iterator[_Statement]:
    for column in place.group.fractions:
        if column.header.share:
            yield _Statement(column.header.text, place.block.head.line, column.header.share, column)


def _in_headings(place: Place) -> Iterator[_Statement]:
    block, context = place.block, place.context
    in_header = [c.name for c in place.column.header.conditions if c.quantity == COMPOSITION]
    for name in (*in_header, *(key for key in block.headings if key not in SPOKEN)):
        share = parse_header(context.setting_for("columns", name) or name).share
        if share is None and name in in_header:
            raise context.refusal(
                block.head.line,
                f"{quoted(name)} runs across the table, and is not known as a temperature, a pressure or a "
                "composition. Write one of those, as in `T/K`, `p/MPa` or `x_toluene`.",
            )
        # The config's fractions stand in for a heading that names no component.
        if share and context.settings.mole_fractions and not is_named(share):
            _check_configured(name, share, place)
        elif share:
            yield _Statement(name, block.head.line if name in in_header else block.headings[name].remark.line, share)


def _check_configured(name: str, share: Share, place: Place) -> None:
    fractions = list(place.context.settings.mole_fractions.values())
    if share.basis != MOLE or not (stated := place.condition(name)):
        return
    value = float(place.around.numbers.figure(stated[0].number, stated[1], share.factor))
    if all(abs(value - fraction) > SAME_FRACTION for fraction in (*fractions, 1 - sum(fractions))):
        raise place.context.refusal(
            stated[1],
            f"the file gives {quoted(name)} as {stated[0].number}, which contradicts `mole_fractions` in the config. "
            "Remove that setting, or correct it.",
        )


def _is_far_from_pure(statement: _Statement, place: Place) -> bool:
    """Whether a column with one value holds more than the purity or an impurity of the folder's compound."""
    share = statement.share
    if not (statement.column and is_known(place.context.subject)) or _IN_TRACES.search(statement.name):
        return False
    numbers = place.around.written(place.block, statement.column)[place.valued] / share.factor
    is_purity = (np.abs(numbers - 1) < _IMPURITY) & (share.basis not in SHARE_UNITS)
    return bool(((numbers > _IMPURITY) & ~is_purity).all())


def _is_further_component(statement: _Statement, place: Place) -> bool:
    """Whether a column gives more than an impurity of a substance that the folder does not name."""
    share, components = statement.share, components_of(place.context.subject)
    if not (statement.column and share.basis and is_named(share) and is_known(place.context.subject) and components):
        return False
    if component_named(str(share.component), components) or not cas_of(str(share.component)):
        return False
    return bool((place.around.written(place.block, statement.column)[place.valued] / share.factor > _IMPURITY).any())


def _varies(statement: _Statement, place: Place) -> bool:
    if statement.column:
        numbers = np.unique(place.around.written(place.block, statement.column)[place.valued])
        return len(numbers) > 1 and not (statement.share.by_letter and np.nanmax(numbers) > statement.share.factor)
    # One figure in the title of a pure liquid's table is its purity.
    conditions = (c for remark in place.remarks for c in find_conditions(remark.text)[0])
    in_header = any(condition.name == statement.name for condition in place.column.header.conditions)
    return in_header or len({c.number for c in conditions if c.name == statement.name}) > 1


def _is_usable(share: Share, components: list[str], subject: str) -> bool:
    if not share.basis:
        return False
    if not is_named(share):
        is_numbered = share.component is not None and share.component.isdecimal()
        return 0 < int(str(share.component)) <= len(components) if is_numbered else len(components) == 2
    if share.basis == MOLE:  # a name that is no component's is refused with the folder's other files
        return True
    if subject == UNKNOWN_SUBJECT:
        return not share.by_letter or bool(substances_in(str(share.component), [])[0])
    return component_named(str(share.component), components) is not None


def _best_basis(statements: list[_Statement], components: list[str], configured: int, subject: str) -> str | None:
    """Of the bases that give the whole composition, the one that needs the least conversion."""
    usable = [statement.share.basis for statement in statements if _is_usable(statement.share, components, subject)]
    usable += [MOLE] * configured
    stated = [basis for basis in BASES if basis in usable]
    whole = [basis for basis in stated if usable.count(basis) >= len(components) - 1]
    return next(iter(whole or stated), None)


def _pass_over(statement: _Statement, place: Place, *, complete: bool) -> None:
    context = place.context
    components = components_of(place.context.subject)
    name = quoted(statement.name)
    if complete and not _is_further_component(statement, place):
        context.note(f"not read: {name}, as the composition is given in another form too.")
    elif components:
        raise context.refusal(
            statement.line,
            f"{name} is a composition, but not one of {' and '.join(components)} that can be converted. "
            f"{_ways_to_give(components)}",
        )
    elif (varies := _varies(statement, place)) or _is_far_from_pure(statement, place):
        raise context.refusal(
            statement.line,
            f"{name} is a composition{', and it varies' * varies}, but the folder is not a mixture's. Put the file in "
            "a folder that is named after the components, such as `data/raw/ethanol+water`.",
        )
    elif statement.line == place.block.head.line:
        context.note(f"not read: {name}.")
