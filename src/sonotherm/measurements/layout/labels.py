"""Source, origin and role of the rows; and the labels that set rows apart."""

import difflib

import numpy as np
import pandas as pd

from sonotherm.columns import ORIGINS
from sonotherm.measurements.context import Context, quoted
from sonotherm.measurements.layout.block import Block, Remark
from sonotherm.measurements.layout.cells import labels
from sonotherm.measurements.layout.columns import Group
from sonotherm.measurements.notation.headers import IGNORED
from sonotherm.measurements.notation.spelling import folded
from sonotherm.measurements.notation.statements import KEYS, key_and_value
from sonotherm.measurements.notation.vocabulary import LIQUID_PHASE, OTHER_PHASE

_ALLOWED = {"origin": ORIGINS, "role": ("fit", "check")}


def provenance(
    block: Block, group: Group, stated: dict[str, Remark], context: Context
) -> dict[str, str | pd.Categorical]:
    """A row's own cell counts first, then the config, then the file's header line."""
    found: dict[str, str | pd.Categorical] = {}
    for key, default in (("source", context.name), ("origin", "measured"), ("role", "fit")):
        if configured := getattr(context.settings, key):
            default = configured
        elif (remark := stated.get(key)) and remark.text:
            # In a title, `Origin:` may name the supplier.
            if remark.comment or _spelled(key, remark.text) in _ALLOWED.get(key, [remark.text]):
                default = _checked(key, remark.text, remark.line, context, [])
            else:
                context.note(f"{quoted(remark.text)} is not a known {key}, and is not used.", [remark.line or 0])
        found[key] = default
        if column := group.labels.get(key):
            cells, setting = (
                labels(block, column.position),
                context.column_setting(column.header.text, IGNORED),
            )
            _, first = np.unique(cells.codes, return_index=True)
            texts = [
                _checked(key, text, int(block.lines[row]), context, setting) if text else default
                for text, row in zip(cells.categories, first, strict=True)
            ]
            codes, names = pd.factorize(np.array(texts, object))
            found[key] = pd.Categorical.from_codes(codes[cells.codes], names)
    return found


def liquid_rows(block: Block, group: Group, context: Context) -> np.ndarray:
    """Which rows are not labelled as of another phase. Rows of several liquids are refused."""
    if column := group.labels.get("liquid"):
        names = list({text.casefold(): text for text in labels(block, column.position).categories if text}.values())
        if len(names) > 1:
            raise context.refusal(
                block.head.line,
                f"{column.shown} names several liquids, such as {quoted(names[0])} and {quoted(names[1])}. "
                "Put each in a file of its own, in that liquid's folder.",
                context.column_setting(column.header.text, IGNORED),
            )
    if not (column := group.labels.get("phase")):
        return np.ones(len(block.lines), bool)
    phases = labels(block, column.position)
    texts = [folded(text) for text in phases.categories]
    # An acoustic phase angle is a number, and says nothing of the state.
    other = [bool(OTHER_PHASE.search(text)) and not LIQUID_PHASE.fullmatch(text) for text in texts]
    is_other = np.array(other)[phases.codes]
    context.skipped["not liquid"] += block.lines[is_other].tolist()
    return ~is_other


def note_misspelt_keys(remarks: list[Remark], context: Context) -> None:
    for remark in remarks:
        key = (key_and_value(remark.text) or ("",))[0]
        if remark.comment and key and key not in KEYS and (close := difflib.get_close_matches(key, KEYS, 1, 0.8)):
            context.note(
                f"{quoted(key)} is not a header line that is read; did you mean `{close[0]}`?",
                [remark.line or 0],
            )


def _spelled(key: str, text: str) -> str:
    return text.lower().replace("_", "-").replace(" ", "-") if key in _ALLOWED else text


def _checked(key: str, text: str, line: int | None, context: Context, setting: list[str]) -> str:
    if key in _ALLOWED and _spelled(key, text) not in _ALLOWED[key]:
        raise context.refusal(
            line, f"{quoted(text)} is not a known {key}. Use one of: {', '.join(_ALLOWED[key])}.", setting
        )
    return _spelled(key, text)
