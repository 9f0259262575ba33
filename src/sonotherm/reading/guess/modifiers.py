"""Columns that say, row by row, how another one is meant: `value_unit`, `uncertainty_type`, `k`, `pressure_type`.

Their cells are put into the header of that other column. So a block becomes one block for each of their combinations.
"""

import copy
import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

import numpy as np

from sonotherm.models.columns import P, T
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.guess.block import Column, RowsUnderHead
from sonotherm.reading.guess.columns import as_uncertainty
from sonotherm.reading.guess.head import AXES, MEASURED
from sonotherm.reading.names import SPOKEN
from sonotherm.reading.notation import vocabulary
from sonotherm.reading.notation.conditions import COMPOSITION
from sonotherm.reading.notation.headers import (
    EXPANDED_COVERAGE,
    IGNORED,
    MODIFIER,
    UNCERTAINTY,
    VALUE,
    Header,
    Match,
    coverage_in,
    parse_header,
    with_unit,
)
from sonotherm.reading.notation.labels import Says, read_label
from sonotherm.reading.notation.numbers import readings
from sonotherm.reading.notation.scales import scales_in
from sonotherm.reading.notation.spelling import folded, pattern, plain
from sonotherm.reading.notation.units import parse_unit
from sonotherm.reading.notation.vocabulary import any_of, words

_UNIT, _KIND = words("unit column"), words("kind column")
_COVERAGE, _CONFIDENCE = words("coverage"), words("confidence")
_FLAG = words("expanded", "relative")
_YES, _ANSWER = pattern(any_of("yes") + "|1"), pattern(any_of("yes", "no") + "|[01]")
_SIGMAS = pattern(r"\b([123])[ -]?(?:sigma|σ|sd|s)\b")
_STANDARD = pattern(rf"{any_of('standard')}|\b(sigma|σ|sd|stdev|deviation|dev|error)\b")
_IDLE = pattern(
    rf"{any_of('statement', 'uncertainty', 'expanded', 'relative', 'absolute', 'confidence')}|\b(type [ab]|reported)\b"
    r"|\bnot (stated|given|specified)\b|\bun(known|specified)\b"
)
_NUMERIC = (*AXES, *MEASURED, COMPOSITION, UNCERTAINTY)
_MOST_CELLS = 300

# The header of a column as a cell of its modifier completes it. None if the cell is not understood.
Change = Callable[[Header, str], Header | None]


class _Modifier(NamedTuple):
    column: Column
    targets: list[Column]
    change: Change


class _Candidate(NamedTuple):
    """`topic` is its `name` without a word such as `unit`. It is `about` those columns, or else the one before."""

    name: str
    cells: list[str]
    about: list[Column]
    topic: str
    columns: list[Column]


# What a candidate may mean: the columns that it would apply to, and how. The first that has any counts.
Meanings = Iterator[tuple[list[Column], Change]]


def by_modifiers(block: RowsUnderHead, context: Context) -> list[RowsUnderHead]:
    """The block once for each combination of its modifiers' cells, with the header and the rows of that combination."""
    written = [Column(position, header) for position, header in enumerate(block.head.headers)]
    candidates = [column for column in written if column.header.quantity is None]
    if not candidates:
        return [block]
    known = [column for column in written if not _UNIT.search(_words(column.header))]
    columns = [as_uncertainty(column, known) for column in written]
    modifiers = [found for column in candidates if (found := _modifier(column, columns, block, context))]
    if not modifiers:
        return [block]
    cells = [block.texts(modifier.column.position) for modifier in modifiers]
    codes = np.column_stack([texts.codes for texts in cells])
    _, firsts, combinations = np.unique(codes, axis=0, return_index=True, return_inverse=True)
    if len(firsts) > _MOST_CELLS:
        raise _refusal(modifiers[0], block.head.line, "has too many different cells", context)
    variants = []
    for first in np.sort(firsts):
        headers = [column.header for column in columns]
        for modifier, texts in zip(modifiers, cells, strict=True):
            _apply(modifier, texts[first], headers, int(block.lines[first]), context)
        variant = copy.copy(block)
        variant.head = block.head._replace(headers=tuple(headers))
        variant.modifiers = tuple(modifier.column.position for modifier in modifiers)
        variant.holds_for = combinations.ravel() == combinations.ravel()[first]
        variants.append(variant)
    return variants


def _apply(modifier: _Modifier, cell: str, headers: list[Header], line: int, context: Context) -> None:
    headers[modifier.column.position] = replace(modifier.column.header, quantity=MODIFIER)
    for target in modifier.targets if cell else ():
        if (changed := modifier.change(headers[target.position], cell)) is None:
            raise _refusal(modifier, line, f"says {quoted(cell)}, which is not understood or does not fit", context)
        headers[target.position] = changed


def _refusal(modifier: _Modifier, line: int | None, fault: str, context: Context) -> Exception:
    return context.refusal(
        line,
        f"{modifier.column.shown} seems to tell how {modifier.targets[0].shown} is meant, and it {fault}. Write such "
        "cells as `kg/m3`, `standard`, `expanded (k = 2)` or `gauge`, or say it in that column's header. If it means "
        f"something else, set it to `{IGNORED}` under `columns` in the config.",
    )


def _modifier(column: Column, columns: list[Column], block: RowsUnderHead, context: Context) -> _Modifier | None:
    """By its header, or else by what all its cells say."""
    name = _words(column.header)
    is_titled = any(kind.search(name) for kind in (_UNIT, _KIND, _COVERAGE, _CONFIDENCE, _FLAG))
    if not is_titled and not block.has_words(column.position):
        return None
    cells = [text for text in block.texts(column.position).categories[: _MOST_CELLS + 1] if text]
    if not cells:
        return None
    topic = _CONFIDENCE.sub("", _COVERAGE.sub("", _KIND.sub("", _UNIT.sub("", name)))).strip().removeprefix("of ")
    named = _named(topic, [other for other in columns if other != column])
    left = [other for other in columns[: column.position] if not _UNIT.search(_words(other.header))][-1:]
    candidate = _Candidate(name, cells, named if topic else left, topic, columns)
    meanings = chain(_of_states(candidate), _of_uncertainties(candidate), _of_others(candidate, left, context.subject))
    return next((_Modifier(column, targets, change) for targets, change in meanings if targets), None)


def _of_states(candidate: _Candidate) -> Meanings:
    if all(map(scales_in, candidate.cells)):
        yield _holding(candidate.columns, T), _with_scale
    # `relative` and `gauge` also describe methods and sensors, so the column must be the pressure's own.
    if all(_is_gauge(folded(plain(cell))) is not None for cell in candidate.cells):
        has_name = vocabulary.NAMES[P].search(candidate.name) or candidate.name.startswith("p ")
        if has_name or _KIND.fullmatch(candidate.name):
            yield _holding(candidate.columns if has_name else candidate.about, P), _as_gauge_or_absolute


def _of_uncertainties(candidate: _Candidate) -> Meanings:
    name, cells = candidate.name, candidate.cells
    own = _holding(candidate.about, UNCERTAINTY)
    of_values = [c for c in _holding(candidate.columns, UNCERTAINTY) if c.header.of not in (*AXES, COMPOSITION)]
    # In the layout `u, k, U`, the factor is that of U alone.
    expanded = [c for c in of_values if c.header.coverage != 1 or c.header.coverage_assumed]
    covered = (own if candidate.topic else []) or expanded or [c for c in of_values if not _is_standard(c.header)]
    if _UNIT.search(name):
        return
    if _CONFIDENCE.search(name) and any(map(str.isdecimal, "".join(cells))):
        yield covered, _with_confidence
    if _COVERAGE.search(name) and (own or not candidate.topic) and ("coverage" in name or _are_factors(cells)):
        yield covered, _with_coverage
    if _KIND.search(name) and (candidate.topic or all(map(_kind, cells))):
        yield own, _with_kind
    if (flag := _FLAG.search(name)) and all(_ANSWER.fullmatch(folded(cell)) for cell in cells):
        yield of_values, lambda header, cell: _with_kind(header, flag[0]) if _YES.fullmatch(folded(cell)) else header
    if any(vocabulary.EXPANDED.search(folded(cell)) or "k=" in cell.replace(" ", "") for cell in cells):
        yield expanded or of_values, _with_kind if all(map(_kind, cells)) else _with_kind_in_remark


def _of_others(candidate: _Candidate, left: list[Column], subject: str) -> Meanings:
    """A unit, the basis of a composition, or something that we cannot apply."""
    name, cells, columns = candidate.name, candidate.cells, candidate.columns
    if _UNIT.search(name):
        is_only = not candidate.topic and sum(bool(_UNIT.fullmatch(_words(c.header))) for c in columns) == 1
        targets = (_holding(columns, VALUE) if is_only else []) or candidate.about
        yield [column for column in targets if _takes_unit(column.header, cells)], _with_unit
    if _KIND.search(name):
        shares = candidate.about if candidate.topic else _holding(columns, COMPOSITION)
        yield [column for column in shares if _is_basis(column, cells)], _with_unit
        if candidate.topic and not all(_is_harmless(cell, subject) for cell in cells):
            yield _holding(candidate.about, *_NUMERIC), lambda header, cell: None
    units = [parse_unit(cell) for cell in cells]
    yield [c for c in left if not c.header.unit and all(u and u.fits(c.header.quantity) for u in units)], _with_unit


def _holding(columns: list[Column], *quantities: str) -> list[Column]:
    return [column for column in columns if column.header.quantity in quantities]


def _is_standard(header: Header) -> bool:
    """Whether the header says so, by the word or by the symbol u(ρ)."""
    return bool(re.match(r"u[(_]", header.text) or _STANDARD.search(_words(header).replace("combined", "")))


def _are_factors(cells: list[str]) -> bool:
    """A column `k` may also count the rows, or hold a conductivity."""
    return all(1 <= (_number(cell) or 0) <= 4 for cell in cells) and cells[:2] != ["1", "2"]


def _words(header: Header) -> str:
    return " ".join(re.sub(r"[\W_]", " ", folded(plain(re.sub(r"(?<=[a-z])(?=[A-Z])", " ", header.text)))).split())


def _named(topic: str, columns: list[Column]) -> list[Column]:
    """The columns that `topic` means: by their header, or else by their quantity."""
    if not topic:
        return []
    meant = parse_header("value" if topic == "property" else topic)
    quantity, of = (UNCERTAINTY, None) if topic in ("u", "error") else (meant.quantity, meant.of)
    alike = [column for column in columns if quantity and column.header.quantity == quantity]
    return [column for column in columns if _words(column.header) == topic] or [
        column for column in alike if column.header.of == of or (of is None and column.header.of not in AXES)
    ]


def _takes_unit(header: Header, cells: list[str]) -> bool:
    return header.quantity in _NUMERIC or any(with_unit(header, cell).quantity in _NUMERIC for cell in cells)


def _is_basis(column: Column, cells: list[str]) -> bool:
    shares = (parse_header(cell).share for cell in cells)
    return bool(column.header.share) and all(shares)


def _is_harmless(cell: str, subject: str) -> bool:
    """A word such as `measured` or `vapour`, by which the rows are chosen; or a factor of 1."""
    if (number := _number(cell)) is not None:
        return number == 1
    label = read_label(cell, subject)
    return label.bare and label.says not in (Says.UNKNOWN, Says.UNKNOWN_SUBSTANCE)


def _number(cell: str) -> float | None:
    return min((value for value in readings(cell.strip(" %")) if value is not None), default=None)


def _with_unit(header: Header, cell: str) -> Header | None:
    unit = parse_unit(cell)
    if header.configured or (unit and unit == header.unit):
        return header
    if header.quantity == UNCERTAINTY and not unit and (of_kind := _with_kind(header, cell)):
        return of_kind
    if header.share:
        changed = with_unit(header, cell)
        stated = (parse_header(cell).share or changed.share or header.share).basis
        is_clear = changed.share and changed.share.basis == stated and (stated or not header.share.basis)
        return changed if is_clear else None
    if header.unit:
        return None
    if header.quantity in SPOKEN and unit and unit.fits(header.quantity):
        match = Match.EXACT if header.match == Match.DOUBTFUL else header.match
        return replace(header, unit=unit, unit_text=cell, match=match)
    return with_unit(header, cell)


def _is_gauge(text: str) -> bool | None:
    if text in ("g", "rel", "relative") or vocabulary.GAUGE.search(text):
        return True
    return False if vocabulary.ABSOLUTE.search(text) else None


def _as_gauge_or_absolute(header: Header, cell: str) -> Header | None:
    if _is_gauge(folded(plain(cell))):
        return None if vocabulary.ABSOLUTE.search(_words(header)) else replace(header, gauge=True)
    return None if header.gauge or (header.unit and header.unit.gauge) else header


def _with_scale(header: Header, cell: str) -> Header:
    return replace(header, scale=cell)


def _with_coverage(header: Header, cell: str) -> Header | None:
    return _with_kind(header, cell if _number(cell) is None else f"k = {cell}")


def _with_confidence(header: Header, cell: str) -> Header | None:
    if (level := _number(cell)) is None:
        return _with_kind(header, cell)
    return _with_kind(header, f"{level * 100 if level < 1 else level:g} %")


def _with_kind_in_remark(header: Header, cell: str) -> Header | None:
    """A column of remarks, of which only some speak of the uncertainty."""
    is_about = vocabulary.EXPANDED.search(folded(cell)) or coverage_in(cell)[0]
    return _with_kind(header, cell) if is_about else header


def _with_kind(header: Header, cell: str) -> Header | None:
    if not (kind := _kind(cell)):
        return None
    header = replace(header, relative=header.relative or kind.relative)
    # `expanded` does not overrule a factor that the header or another column gives.
    if kind.coverage is None or (kind.is_assumed and header.coverage != 1):
        return header
    return replace(header, coverage=kind.coverage, coverage_assumed=kind.is_assumed)


class _Kind(NamedTuple):
    coverage: float | None
    is_assumed: bool
    relative: bool


def _kind(cell: str) -> _Kind | None:
    """What `expanded (k = 2)`, `95 % CI`, `1 sigma` or `relative` says of an uncertainty. None if more is said."""
    coverage, rest = coverage_in(plain(cell).replace("_", " "))
    if rest.strip() in ("u", "U"):
        rest = "standard" if "u" in rest else "expanded"
    rest = folded(rest)
    if sigmas := _SIGMAS.search(rest):
        coverage = coverage or float(sigmas[1])
    is_assumed = bool(vocabulary.EXPANDED.search(rest)) and not coverage
    is_standard = bool(_STANDARD.search(rest.replace("combined", "")))
    coverage = coverage or (EXPANDED_COVERAGE if is_assumed else 1.0 if is_standard else None)
    if any(map(str.isalnum, _IDLE.sub("", _STANDARD.sub("", _SIGMAS.sub("", rest))))):
        return None
    return _Kind(coverage, is_assumed, bool(vocabulary.RELATIVE.search(rest)))
