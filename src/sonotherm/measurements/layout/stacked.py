"""A header of several rows: `exp.` and `lit.` under `ρ`, or the names of two liquids over two tables."""

from dataclasses import replace

from sonotherm.measurements.formats.sheet import Row, cell_text
from sonotherm.measurements.layout.block import Head
from sonotherm.measurements.layout.head import AXES, MEASURED, is_unit_row
from sonotherm.measurements.notation.conditions import COMPOSITION, is_heading
from sonotherm.measurements.notation.headers import UNCERTAINTY, Header, parse_header
from sonotherm.measurements.notation.labels import Says, read_label
from sonotherm.measurements.notation.numbers import is_missing, is_number
from sonotherm.measurements.notation.spelling import folded
from sonotherm.measurements.notation.vocabulary import OTHER_QUANTITY


def with_labels(head: Head, row: Row, subject: str, *, above: bool) -> Head | None:
    """`head`, with what `row` says of its columns. None if the row is no part of the header."""
    words = {index: cell_text(cell) for index, cell in enumerate(row.cells) if not is_missing(cell)}
    if row.comment or not words or max(words) == 0 or is_unit_row(row):
        return None
    if any(is_number(word) or is_heading(word) or len(word) > 40 for word in words.values()):
        return None
    headers = [*head.headers, *[Header("")] * (max(words) + 1 - len(head.headers))]
    telling = {index for index, word in words.items() if _is_label(word, subject)}
    if above:
        if len(telling) < 2 or len(telling) < len(words):
            return None
    elif not _spread(headers, words) and not any(headers[i].quantity in MEASURED for i in telling) and len(telling) < 2:
        return None
    label = ""
    for index, header in enumerate(headers):
        if index in words:
            # A label over a state heads that whole table.
            label = words[index] if index in telling and (above or header.quantity in AXES) else ""
        if header.quantity in MEASURED and (word := words.get(index, label)) and not parse_header(word).unit:
            headers[index] = replace(header, text=f"{header.text} {word}", label=word)
    return head._replace(headers=tuple(headers))


def with_states_below(head: Head, below: list[Header]) -> Head | None:
    """`head`, with the states that are named one row lower, beside `exp.` and `lit.`. None if it is not so."""
    states = {index: header for index, header in enumerate(below) if header.quantity in (*AXES, COMPOSITION)}
    if not states or any(header.quantity in MEASURED for header in below):
        return None
    if not any(header.quantity in MEASURED for header in head.headers):
        return None
    if any(header.text for index, header in enumerate(head.headers) if index in states):
        return None
    return head._replace(headers=tuple(states.get(index, header) for index, header in enumerate(head.headers)))


def _spread(headers: list[Header], words: dict[int, str]) -> bool:
    """Repeats, in place, each header over the columns that it spans, as a merged cell does. Whether there is one."""
    spanning, found = None, False
    for index, header in enumerate(headers):
        if header.text or index not in words:
            spanning = header if header.quantity in MEASURED and index in words else None
        elif spanning:
            own = parse_header(words[index])
            is_other = own.quantity == UNCERTAINTY or own.unit or OTHER_QUANTITY.search(folded(own.text))
            headers[index], found = own if is_other and not _is_label(own.text, "") else spanning, True
    return found


def _is_label(word: str, subject: str) -> bool:
    label = read_label(word, subject)
    return label.bare and label.says not in (Says.NOTHING, Says.CHECK)
