"""What the lines between a table's rows say of the rows below them."""

import re
from collections import defaultdict

from sonotherm.reading.formats.sheet import Row, cell_text
from sonotherm.reading.guess.block import Heading, Remark
from sonotherm.reading.guess.footnotes import is_footnote
from sonotherm.reading.notation.conditions import COMPOSITION, Condition, find_conditions, is_heading
from sonotherm.reading.notation.headers import Header, parse_header
from sonotherm.reading.notation.labels import (
    UNEXPLAINED,
    Says,
    is_citation,
    names_a_run,
    names_a_sample,
    read_label,
)
from sonotherm.reading.notation.spelling import folded, pattern, plain
from sonotherm.reading.notation.statements import KEYS, caption_property, key_and_value, worded_uncertainties
from sonotherm.reading.notation.vocabulary import SUMMARY, any_of

_SAMPLE_LINE = pattern(rf"{any_of('sample column', 'liquid column')} ?[:=,;] ?(?=\S)")
_CAPTION = pattern(rf"^{any_of('run')} ?\w?\d")
_NAMES = (Says.THIS_LIQUID, Says.OTHER_LIQUID)
_MOST_WORDS = 4  # of a name that we do not know


def updated_headings(
    before: dict[str, Heading], lines: list[tuple[Remark, Row | None]], *, within_table: bool
) -> dict[str, Heading]:
    """The headings in force after `lines`, by quantity."""
    updated: dict[str, Heading] = {}
    doubtful = None
    for remark, row in lines:
        if is_key_line(remark) or worded_uncertainties(remark.text):
            continue
        stated = _headings_in(remark, row)
        for key, heading in stated.items():
            # A title's `0.1 to 100 MPa` yields to a heading; two titles that differ settle nothing.
            earlier = updated.get(key)
            if earlier and earlier.conditions and not is_heading(remark.text):
                if heading.conditions and _figures(heading) != _figures(earlier):
                    updated[key] = Heading(remark)
            else:
                updated[key] = heading
        if not stated and any(map(str.isdigit, remark.text)) and (not remark.comment or "=" in remark.text):
            doubtful = remark
    for key, heading in updated.items():
        if key in before and before[key].columns and heading.conditions and not heading.columns:
            updated[key] = heading._replace(columns=(_first_filled(lines, heading.remark),))
    # A mistyped heading must not leave the rows below it with the state of those above.
    if within_table and doubtful and not updated:
        return {key: Heading(doubtful) for key in before}
    return before | updated


def caption_in(remarks: list[Remark], *, first_table: bool) -> Header | None:
    """The property that a title names. Under another table, earlier lines may be that table's footnotes."""
    titles = [remark.text for remark in remarks if not is_key_line(remark) and not is_heading(remark.text)]
    named = [quantity for text in (titles if first_table else titles[-1:]) if (quantity := caption_property(text))]
    with_units = {(header.quantity, header.unit, header.factor): header for header in named if header.unit}
    if len({header.quantity for header in named}) != 1 or len(with_units) > 1:
        return None
    return next(iter(with_units.values()), named[-1])


def label_in(
    lines: list[tuple[Remark, Row | None]], before: Remark | None, head_line: int, subject: str
) -> Remark | None:
    """The last of `lines` that says whose rows follow, cut down to the label; else the one `before`, if it lasts."""
    label = before
    for remark, row in lines:
        cells = [cell_text(cell) for cell in (row.cells if row else []) if cell != ""]
        text = plain(remark.text[:300] if len(cells) != 2 or (row and row.text) else ": ".join(cells))
        if key := _SAMPLE_LINE.match(folded(text)):
            # Of `Sample: hexane` and `Fluid: water` in one preamble, the second is the bath's.
            if label is None or label == before or read_label(label.text, subject).says != Says.THIS_LIQUID:
                label = remark._replace(text=text[key.end() :])
            continue
        conditions, text = find_conditions(text)
        text = text.strip(" ,;:") if is_citation(text) else text.strip(" ,;:()")
        if not text or is_key_line(remark) or (SUMMARY.match(folded(text) + " ") and len(cells) > 1):
            continue
        # `Octane (99 %, Merck)` and `Octane, as supplied` are as plain as `Octane`.
        name = re.split(r" \((?!\d\))|, ", text)[0]
        if "+" not in text and (short := read_label(name, subject)).bare and short.says in _NAMES:
            text = name
        read = read_label(text, subject)
        among_rows = (remark.line or 0) > head_line
        if read.bare and (":" not in text or read.says == Says.OTHER_PHASE) and read.says != Says.NOTHING:
            is_label = among_rows or len(cells) < 2 or "+" in text
        elif read.says in _NAMES:
            is_caption = bool(caption_property(text) or _CAPTION.match(folded(text)))
            is_label = is_caption or (read.says == Says.THIS_LIQUID and not label)
        else:
            earlier = read_label(label.text, subject).says if label else Says.NOTHING
            if earlier == Says.CHECK and label == before and not remark.comment:
                label = None
                earlier = Says.NOTHING
            # Other words in the place where liquids are named may name a liquid or a source too.
            is_label = not remark.comment and _may_be_name(text, read.says, cells, beside_state=bool(conditions))
            if not among_rows:
                is_title = remark.line == head_line - 1 and not {":", "="} & set(text)
                is_peer = earlier in (*UNEXPLAINED, Says.MEASURED) or (
                    earlier == Says.THIS_LIQUID and is_citation(text)
                )
                is_label &= is_title and label == before and is_peer
            elif read.says == Says.NOTHING and earlier not in UNEXPLAINED:
                # `Sample A` under a liquid's name is of that liquid, unless that name heads rows in the same way.
                heads_rows = label is not None and label == before and (label.line or 0) > head_line
                is_label &= earlier == Says.THIS_LIQUID and heads_rows
        label = remark._replace(text=text) if is_label else label
    return label


def _may_be_name(text: str, says: Says, cells: list[str], *, beside_state: bool) -> bool:
    if is_footnote(text):
        return False
    if is_citation(text):
        return len(text.split()) <= 2 * _MOST_WORDS
    if says == Says.NOTHING and not names_a_sample(text) and (beside_state or names_a_run(text)):
        return False
    return says in UNEXPLAINED and len(cells) == 1 and len(text.split()) <= _MOST_WORDS and not _names_a_quantity(text)


def _names_a_quantity(text: str) -> bool:
    # The text has lost its last bracket.
    return bool(caption_property(text) or parse_header(text + ")" * (text.count("(") - text.count(")"))).unit)


def is_key_line(remark: Remark, *keys: str) -> bool:
    """Whether it is a header line such as `source: ...`, with one of the `keys` if any are given."""
    return (key_and_value(remark.text) or ("",))[0] in (keys or KEYS)


def _headings_in(remark: Remark, row: Row | None) -> dict[str, Heading]:
    cells = {index: cell_text(cell) for index, cell in enumerate(row.cells if row else []) if cell != ""}
    placed = [(index, c) for index, text in cells.items() for c in find_conditions(text)[0]]
    side_by_side = len(cells) > 1 and all(map(is_heading, cells.values()))
    if not side_by_side or not all(c.unit or c.quantity == COMPOSITION for _, c in placed):
        side_by_side = False
        placed = [(0, condition) for condition in find_conditions(remark.text)[0]]
    by_key: dict[str, list[tuple[int, Condition]]] = defaultdict(list)
    for index, condition in placed:
        by_key[condition.name if condition.quantity == COMPOSITION else condition.quantity].append((index, condition))
    headings = {}
    for key, entries in by_key.items():
        columns, conditions = zip(*entries, strict=True)
        if len(entries) == 1 and conditions[0].firm:
            headings[key] = Heading(remark, conditions)
        elif side_by_side and len(set(columns)) == len(columns):
            headings[key] = Heading(remark, conditions, columns)
        else:
            headings[key] = Heading(remark)
    return headings


def _figures(heading: Heading) -> list[tuple[str, object]]:
    return [(condition.number, condition.unit) for condition in heading.conditions]


def _first_filled(lines: list[tuple[Remark, Row | None]], remark: Remark) -> int:
    cells = next((row.cells for line_remark, row in lines if line_remark == remark and row), [])
    return next((index for index, cell in enumerate(cells) if cell != ""), 0)
