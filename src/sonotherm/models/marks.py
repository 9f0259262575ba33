"""The column of a table that says which values of each row are predicted."""

import re
from collections.abc import Mapping

import numpy as np

from sonotherm.models import columns as col
from sonotherm.models.arrays import Array

PREDICTED = "predicted"
ALL, NONE = "all", "none"
_SYMBOLS = {name: label.symbol for name, label in col.LABELS.items()}


def marks_of(is_predicted: Mapping[str, Array], values: Mapping[str, Array]) -> Array:
    """For each row: `all`, `none`, or the names of its predicted columns. A cell that is NaN does not count.

    >>> marks_of({"a": np.array([True, True]), "b": np.array([True, False])}, {"a": np.ones(2), "b": np.ones(2)})
    array(['all', 'a'], dtype=object)
    """
    names = np.array(list(is_predicted))
    is_given = np.isfinite(np.column_stack([values[name] for name in names]))
    is_marked = is_given & np.column_stack(list(is_predicted.values()))
    # A table may have a million rows, but only a few kinds of them.
    bits = np.packbits(np.hstack([is_given, is_marked]), axis=1)
    _, examples, kinds = np.unique(bits.view(f"V{bits.shape[1]}").ravel(), return_index=True, return_inverse=True)
    return np.array([_mark(names[is_given[row]], names[is_marked[row]]) for row in examples], object)[kinds]


def in_symbols(marks: Array) -> Array:
    """The same marks for people, with a short symbol for each column."""
    short = {mark: ",".join(_SYMBOLS.get(word, word) for word in mark.split()) for mark in set(marks.tolist())}
    return np.array([short[mark] for mark in marks.tolist()], object)


def is_mark(text: str) -> bool:
    """Whether a cell holds such a mark, in names or in symbols."""
    return set(re.split("[ ,]+", text)) <= {ALL, NONE, *_SYMBOLS, *_SYMBOLS.values()}


def _mark(given: Array, predicted: Array) -> str:
    if not len(given):
        return ""
    return ALL if len(predicted) == len(given) else " ".join(predicted) or NONE
