"""A header of several rows: `exp.` and `lit.` under `ρ`, or the names of two liquids over two tables."""

from dataclasses import replace

from sonotherm.reading.formats.sheet import Row, cell_text
from sonotherm.reading.guess.block import Head
from sonotherm.reading.guess.head import AXES, MEASURED, is_unit_row
from sonotherm.reading.names import PROPERTIES
from sonotherm.reading.notation.conditions import COMPOSITION, Condition, is_heading
from sonotherm.reading.notation.headers import UNCERTAINTY, VALUE, Header, parse_header, with_unit
from sonotherm.reading.notation.labels import Says, read_label
from sonotherm.reading.notation.numbers import is_missing, is_number
from sonotherm.reading.notation.spelling import folded
from sonotherm.reading.notation.vocabulary import LIQUID_PHASE, OTHER_QUANTITY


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


def with_names_below(head: Head, below: list[Header]) -> Head | None:
    """`head`, if its states such as `T = 298 K` each span the properties that are named one row lower."""
    spanning = [index for index, header in enumerate(head.headers) if header.quantity == VALUE and header.conditions]
    if not spanning or not any(header.quantity in PROPERTIES for header in below[spanning[0] :]):
        return None
    upper = [*head.headers, *[Header("")] * (len(below) - len(head.headers))]
    headers = list(upper)
    conditions = tuple[Condition, ...]()
    for index, header in enumerate(below):
        if upper[index].text:
            conditions = upper[index].conditions if index in spanning else ()
        if header.quantity in AXES and conditions:  # tables side by side, each under its heading
            return None
        if header.text and (index in spanning or not upper[index].text):
            headers[index] = replace(header, conditions=conditions + header.conditions)
        elif header.unit and not upper[index].unit:
            headers[index] = with_unit(upper[index], header.text)
    return Head(head.line, tuple(headers))


def _spread(headers: list[Header], words: dict[int, str]) -> bool:
    """Repeats, in place, each header over the columns that it spans, as a merged cell does. Whether there is one."""
    spanning, has_spread = None, False
    for index, header in enumerate(headers):
        if header.text or index not in words:
            spanning = header if header.quantity in MEASURED and index in words else None
        elif spanning:
            written = parse_header(words[index])
            is_other = written.quantity == UNCERTAINTY or written.unit or OTHER_QUANTITY.search(folded(written.text))
            headers[index] = written if is_other and not _is_label(written.text, "") else spanning
            has_spread = True
    return has_spread


def _is_label(word: str, subject: str) -> bool:
    label = read_label(word, subject)
    return bool(LIQUID_PHASE.fullmatch(folded(word))) or (label.bare and label.says not in (Says.NOTHING, Says.CHECK))
