"""Values that one group prints in several papers, which are no independent evidence."""

from collections import Counter, defaultdict
from itertools import combinations

import numpy as np
import pandas as pd
from scipy.cluster.hierarchy import DisjointSet

from sonotherm.models import columns as col

# Two laboratories often agree to four digits, and seldom to five.
_TELLING_DIGITS = 5
_SHARED_BY_ONE_LABORATORY = 3


def mark_repeats(rows: pd.DataFrame) -> list[str]:
    """Set aside, in place, the copies of values that stand in several sources, and return the notices.

    The largest of a value's sources keeps it. The column `laboratory` is added.
    """
    rows["laboratory"] = rows["source"]
    if rows["source"].nunique() < 2:
        return []
    fitted = rows.loc[rows["role"] == "fit", ["property", "source", col.T, col.P, "value", *rows.filter(regex="^x_")]]
    p = fitted[col.P].mask(fitted[col.P].between(*col.ATMOSPHERIC), 0.1)
    keys = [fitted["property"], fitted[col.T].round(2), p.round(2), fitted["value"].round(4)]
    keys += [fitted[name] for name in fitted.filter(regex="^x_")]
    fitted = fitted.assign(
        key=fitted.groupby(keys).ngroup(), size=fitted["source"].map(fitted["source"].value_counts())
    )
    shared = fitted[fitted.groupby("key")["source"].transform("nunique") > 1]
    if shared.empty:
        return []
    shared = shared.sort_values(["size", "source"], ascending=[False, True])
    digits = 10.0 ** (_TELLING_DIGITS - 2 - np.floor(np.log10(shared["value"].abs().clip(lower=1e-9))))
    telling = (shared["value"] * digits - (shared["value"] * digits).round()).abs() > 1e-6

    laboratories = DisjointSet(shared["source"].unique())
    lists = defaultdict[int, set[str]](set)
    for key, source in zip(shared["key"][telling].tolist(), shared["source"][telling].tolist(), strict=True):
        lists[key].add(source)
    for pair, count in Counter(pair for sources in lists.values() for pair in combinations(sorted(sources), 2)).items():
        if count >= _SHARED_BY_ONE_LABORATORY:
            laboratories.merge(*pair)
    names = {source: min(group) for group in laboratories.subsets() for source in group}
    rows["laboratory"] = rows["source"].map(names).fillna(rows["source"])

    first = shared.groupby("key")["source"].transform("first")
    copies = (shared["source"] != first) & (telling | (shared["source"].map(names) == first.map(names)))
    rows.loc[shared.index[copies], "reason"] = "the same value stands in " + first[copies]
    rows.loc[shared.index[copies], "role"] = "unused"
    return [f"Values that are identical in several sources are counted once ({copies.sum()})."] if copies.any() else []
