"""Simulated laboratories, each with its own offsets and scatter."""

from functools import cache

import numpy as np
import pandas as pd

from support.lab import fit
from support.reference import CP, KAPPA, RHO, W, coolprop, exact_inputs

LIQUIDS = {"n-Dodecane": (293.15, 393.15), "Toluene": (273.15, 363.15), "Water": (283.15, 363.15)}
# The standard uncertainty that a laboratory states lies between these, relative to the value.
_STATED = {W: (2e-4, 1.5e-3), RHO: (5e-5, 5e-4), CP: (2e-3, 1.5e-2)}


@cache
def _exact(fluid, isotherms, isobars):
    return exact_inputs(fluid, LIQUIDS[fluid], isotherms=isotherms, isobars=isobars)


def laboratory(fluid, random):
    """A stated uncertainty is one shared offset. The scatter is 5-50 % of it, and is not stated."""
    table = _exact(fluid, int(random.integers(7, 12)), int(random.integers(8, 12))).copy()
    for name, limits in _STATED.items():
        u = np.exp(random.uniform(*np.log(limits)))
        scatter = random.uniform(0.05, 0.5) * random.standard_normal(len(table))
        table[name] *= 1 + u * (random.standard_normal() + scatter)
        table[f"u_{name}"] = u * table[name]
    return table


def untidy_literature(fluid, random):
    """Three to six laboratories with slopes, shared errors of isotherms and heavy tails; a third claim too little."""
    parts = []
    for number in range(random.integers(3, 7)):
        table = _exact(fluid, int(random.integers(5, 9)), int(random.integers(5, 9))).copy()
        t, q = ((table[name] - table[name].mean()) / 100 for name in ("T_K", "p_MPa"))
        isotherm = table["T_K"].factorize()[0]
        for name, limits in _STATED.items():
            u = np.sqrt(np.prod(limits)) * np.exp(random.uniform(-0.7, 0.7))
            offset, by_T, by_p = random.standard_t(3, 3) * [1, 0.5, 0.5]
            scatter = random.uniform(0.05, 0.5) * random.standard_t(3, len(table))
            shared = random.uniform(0, 0.2) * random.standard_normal(isotherm.max() + 1)[isotherm]
            table[name] *= 1 + u * (offset + by_T * t + by_p * q + scatter + shared)
            table[f"u_{name}"] = u * table[name] / random.choice([1, 1, 5])
        parts.append(table.assign(source=f"laboratory {number}"))
    return pd.concat(parts, ignore_index=True)


def coverage(count, seed, simulate=laboratory, model="surface", drift=None):
    """The percentage of cases in which the 95 % interval holds the truth, at 20 random states a laboratory."""
    random, held = np.random.default_rng(seed), []
    for i in range(count):
        fluid = list(LIQUIDS)[i % len(LIQUIDS)]
        surface = fit(simulate(fluid, random), joint={"enabled": model == "joint"}, uncertainty={"drift": drift})[model]
        T, p = random.uniform(*LIQUIDS[fluid], 20), random.uniform(0.1, 100, 20)
        found, truth = surface.properties(T, p, uncertainty=True), coolprop(fluid, T, p)
        held.append(
            {name: ((found[name] - truth[name]).abs() <= found[f"U95_{name}"]).mean() for name in (RHO, CP, KAPPA)}
        )
    return 100 * pd.DataFrame(held).mean()
