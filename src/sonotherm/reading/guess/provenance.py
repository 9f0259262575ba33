"""Where the source, origin and role of the rows are stated."""

import difflib

from sonotherm.config.tables import DescribedColumn
from sonotherm.reading.context import Context, quoted
from sonotherm.reading.guess.block import Remark
from sonotherm.reading.guess.place import Place
from sonotherm.reading.notation.statements import KEYS, key_and_value
from sonotherm.reading.strict.provenance import ALLOWED, HEADER_LINES, LABELS, checked, spelled


def describe_provenance(place: Place) -> None:
    """Add the columns of labels, such as source, origin and role, to the description."""
    for key in LABELS:
        if column := place.group.labels.get(key):
            place.columns[column.position + 1] = DescribedColumn.model_validate(
                {"holds": key, "header": column.header.text}
            )


def stated_provenance(stated: dict[str, Remark], context: Context) -> dict[str, str]:
    """What the header lines say, unless the config says it in their place."""
    labels = {}
    for key in HEADER_LINES:
        if (remark := stated.get(key)) and remark.text and not getattr(context.settings, key):
            # In a title, `Origin:` may name the supplier.
            if remark.comment or spelled(key, remark.text) in ALLOWED.get(key, [remark.text]):
                labels[key] = checked(key, remark.text, remark.line, context, [])
            else:
                context.note(f"{quoted(remark.text)} is not a known {key}, and is not used.", [remark.line or 0])
    return labels


def note_misspelt_keys(remarks: list[Remark], context: Context) -> None:
    """Add a notice for each comment whose key is nearly, but not exactly, that of a known header line."""
    for remark in remarks:
        key = (key_and_value(remark.text) or ("",))[0]
        if remark.comment and key and key not in KEYS and (close := difflib.get_close_matches(key, KEYS, 1, 0.8)):
            context.note(
                f"{quoted(key)} is not a header line that is read; did you mean `{close[0]}`?",
                [remark.line or 0],
            )
