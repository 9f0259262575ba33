"""Source, origin and role of the rows."""

import difflib

import numpy as np
import pandas as pd

from sonotherm.columns import ORIGINS
from sonotherm.measurements.context import Context, quoted
from sonotherm.measurements.layout.block import Block, Remark
from sonotherm.measurements.layout.cells import labels
from sonotherm.measurements.layout.columns import Group
from sonotherm.measurements.notation.headers import IGNORED
from sonotherm.measurements.notation.statements import KEYS, key_and_value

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
            cells = labels(block, column.position)
            # The column may mean something else, such as the supplier; but not if a cell is nearly one of ours.
            ours = any(
                difflib.get_close_matches(_spelled(key, t), _ALLOWED.get(key, ()), 1) for t in cells.categories[:50]
            )
            setting = [] if ours else context.column_setting(column.header.text, IGNORED)
            _, first = np.unique(cells.codes, return_index=True)
            texts = [
                _checked(key, text, int(block.lines[row]), context, setting) if text else default
                for text, row in zip(cells.categories, first, strict=True)
            ]
            codes, names = pd.factorize(np.array(texts, object))
            found[key] = pd.Categorical.from_codes(codes[cells.codes], names)
    return found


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
