"""The forty liquids of ../shared/literature, read in place, and the trials that are made on them."""

from functools import cache

import numpy as np
import pandas as pd

from support.lab import fit
from support.reference import ALPHA, KAPPA, RHO, shared

_LARGE = 15
IN_COOLPROP = {
    "1,1,1,2-tetrafluoroethane": "R134a",
    "1,2-dimethylbenzene": "o-Xylene",
    "acetone": "Acetone",
    "benzene": "Benzene",
    "butane": "n-Butane",
    "cyclohexane": "CycloHexane",
    "decane": "n-Decane",
    "diethyl-ether": "DiethylEther",
    "dimethyl-carbonate": "DimethylCarbonate",
    "dodecane": "n-Dodecane",
    "heptane": "n-Heptane",
    "methanol": "Methanol",
    "nonane": "n-Nonane",
    "toluene": "Toluene",
}


def liquids(collection="literature"):
    return sorted(path.name for path in shared(collection).iterdir() if path.is_dir())


@cache
def measurements(name, kind="*", collection="literature"):
    """`kind` is `density`, `speed_of_sound` or `cp`."""
    tables = [pd.read_csv(path, comment="#") for path in sorted(shared(f"{collection}/{name}").glob(f"{kind}.csv"))]
    return pd.concat(tables, ignore_index=True) if tables else pd.DataFrame(columns=["T_K", "p_MPa", "source"])


def large_sources(name, collection="literature"):
    """Those with many densities under pressure, the smallest first."""
    counts = measurements(name, "density", collection).query("p_MPa > 1").groupby("source").size()
    return counts[counts >= _LARGE].sort_values(kind="stable").index.tolist()


def with_many_sources(collection="literature", least=4):
    return [name for name in liquids(collection) if len(large_sources(name, collection)) >= least]


def halves(name):
    """Two fits to alternate sources: for each property, the share of states that agree, and the median U95/gap."""
    rows, large = measurements(name, "density"), large_sources(name)
    order = large + sorted(set(rows["source"]) - set(large))
    fits = [fit(rows[rows["source"].isin(order[start::2])], name)["tait"] for start in (0, 1)]
    return _compared(*fits, rows)


def acoustic():
    """Those with many sound speeds under pressure, and densities at three temperatures among them."""

    def is_acoustic(name):
        T = measurements(name, "speed_of_sound").query("p_MPa > 1")["T_K"]
        others = measurements(name, "density")["T_K"]
        return len(T) >= 20 and others[others.between(T.min() - 1, T.max() + 1)].round().nunique() >= 3

    return list(filter(is_acoustic, liquids()))


def one_against_the_rest(name, collection):
    """For each of the three largest sources, fitted alone: the same figures as `halves`, against all the others."""
    rows, trials = measurements(name, "density", collection), []
    for source in large_sources(name, collection)[-3:]:
        is_own = rows["source"] == source
        fits = [fit(part, name).get("tait") for part in (rows[is_own], rows[~is_own])]
        if all(fits) and (found := _compared(*fits, rows[is_own])):
            trials.append(found)
    return trials


def _compared(first, second, rows):
    T, p = rows.query("p_MPa > 1")[["T_K", "p_MPa"]].to_numpy().T
    both = first.range.contains(T, p) & second.range.contains(T, p)
    if not both.any():
        return {}
    one, other = (half.properties(T[both], p[both], uncertainty=True) for half in (first, second))
    found = {}
    for column in (RHO, ALPHA, KAPPA):
        gap, U = (one[column] - other[column]).abs(), np.hypot(one[f"U95_{column}"], other[f"U95_{column}"])
        found |= {(column, "agree %"): 100 * (gap <= U).mean(), (column, "U95/gap"): (U / gap).median()}
    return found
