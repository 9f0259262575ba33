"""Finding the same data given twice, which would count double in a fit."""

import numpy as np
import pandas as pd

from sonotherm.models.columns import ATMOSPHERIC, P, T
from sonotherm.reading.context import counted, line_list
from sonotherm.reading.table import composition_columns

# Fewer equal points than this may be repeated readings, or two laboratories that agree.
_COPIED = 3
_DECIMALS = {T: 3, P: 4, "value": 4}
_CACHED = 1 << 15  # rows at a time, to stay in the processor's cache
_MIXER = np.uint64(0x9E3779B97F4A7C15)


def mark_duplicates(table: pd.DataFrame) -> list[str]:
    """Gives the copies the role `duplicate`, in place, and returns the notices."""
    keys = _keys(table)
    original = _first_equal(keys)
    if not len(copies := np.flatnonzero(original != np.arange(len(table), dtype=np.int32))):
        return []
    # The copy that is kept is one that is to be fitted, and that states its uncertainty.
    rank = 2 * (table["role"] != "fit").to_numpy(np.int8) + table["u"].isna().to_numpy(np.int8)
    if rank.min() != rank.max():
        order = np.argsort(rank, kind="stable")
        original[order] = order[_first_equal(keys[order])]
        copies = np.flatnonzero(original != np.arange(len(table)))
    files, sources = (table[name].cat.codes.to_numpy() for name in ("file", "source"))
    names = table["file"].cat.categories
    lines = table["line"].to_numpy()
    sizes = np.bincount(files)
    pairs = files[copies].astype(np.int32) * len(names) + files[original[copies]]
    notices = []
    marked = np.zeros(len(table), bool)
    for pair in np.sort(pd.unique(pairs)):
        here, there = divmod(pair, len(names))
        rows = copies[pairs == pair]
        originals = original[rows]
        same_source = sources[rows] == sources[originals]
        if here == there:
            copied = _in_stretches(rows, originals) | (2 * (np.ptp(rows) + 1) == 2 * len(rows) == sizes[here] > 2)
        else:
            copied = same_source | (len(rows) >= min(_COPIED, sizes[here], sizes[there]))
        marked[rows[copied]] = True
        for chosen, outcome in (
            (rows[copied], "counted once"),
            (rows[~copied & same_source], "kept as repeated readings"),
        ):
            if len(chosen):
                notices.append(
                    f"{names[here]}, {line_list(lines[chosen])}: the same data as {names[there]}, "
                    f"{line_list(lines[original[chosen]])} ({counted(len(chosen), 'value')}); {outcome}."
                )
    if marked.any():
        roles = table["role"].cat
        codes = np.where(marked, np.int8(len(roles.categories)), roles.codes.to_numpy())
        table["role"] = pd.Categorical.from_codes(codes, [*roles.categories, "duplicate"], validate=False)
    return notices


def _keys(table: pd.DataFrame) -> np.ndarray:
    """A 64-bit hash of each row's property, state and value, rounded as a change of unit might."""
    keys = table["property"].cat.codes.to_numpy().astype(np.uint64)
    for name in (*_DECIMALS, *composition_columns(table)):
        column = table[name].to_numpy()
        scale = 10.0 ** _DECIMALS.get(name, 6)
        for start in range(0, len(keys), _CACHED):
            values, part = column[start : start + _CACHED], keys[start : start + _CACHED]
            if name == P:
                values = np.where((values >= ATMOSPHERIC[0]) & (values <= ATMOSPHERIC[1]), 0.1, values)
            # Adding 2**52 rounds to a whole number, which then stands in the low bits.
            part += (values * scale + 2.0**52).view(np.uint64)
            part *= _MIXER
    return keys


def _first_equal(keys: np.ndarray) -> np.ndarray:
    """For each key, where it first occurs. A table of slots settles most keys, faster than a sort."""
    bits = max(len(keys).bit_length() + 1, 8)
    slots = (keys >> np.uint64(64 - bits)).view(np.int64)
    rows = np.arange(len(keys), dtype=np.int32)
    holders = np.empty(1 << bits, np.int32)
    holders[slots[::-1]] = rows[::-1]
    first = holders.take(slots)
    losers = np.flatnonzero(first != rows)
    losers = losers[keys[losers] != keys[first[losers]]]
    codes, distinct = pd.factorize(keys[losers])
    earliest = np.empty(len(distinct), np.int32)
    earliest[codes[::-1]] = losers[::-1]
    first[losers] = earliest[codes]
    return first


def _in_stretches(rows: np.ndarray, originals: np.ndarray) -> np.ndarray:
    """Which of the rows belong to a stretch that repeats another, row by row."""
    stretch = np.cumsum(np.append(True, (np.diff(rows) != 1) | (np.diff(originals) != 1)))
    return np.bincount(stretch)[stretch] >= _COPIED
