"""The fits of many sources, against those of few."""

from functools import partial

import numpy as np
import pandas as pd
from joint import peak_memory
from support.joint import measured
from support.lab import fit
from support.reference import CP, RHO, W, grid
from timing import at_most, best_of


def measure():
    few, many = (partial(fit, sources(count), "toluene") for count in (15, 150))
    seconds, memory = best_of(2, few, many), [peak_memory(work) for work in (few, many)]
    baseline = f"15 sources of 36 points ({seconds[0]:.2f} s, {memory[0] / 1e6:.0f} MB)"
    return [
        at_most("All the fits of 150 sources", baseline, seconds[1] / seconds[0], 12),
        at_most("Their memory", baseline, memory[1] / memory[0], 12),
    ]


def sources(count):
    """Two in three measure density, and the others sound speed. The first also has cp."""
    random, parts = np.random.default_rng(0), []
    for number in range(count):
        truth = grid("Toluene", np.linspace(280, 360, 6) + random.uniform(-5, 5), np.linspace(0.1, 100, 6))
        parts.append(measured(truth, RHO if number % 3 else W, 2e-4, random).assign(source=f"laboratory {number}"))
    return pd.concat([*parts, measured(grid("Toluene", np.linspace(275, 365, 7), [0.1]), CP, 5e-3, random)])
