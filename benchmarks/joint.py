"""The joint fit against the first release's whole chain, and against itself on more points."""

import subprocess
import sys
import tracemalloc

import numpy as np
import pandas as pd
from support.joint import measured
from support.reference import CP, RHO, SHARED, W, coolprop
from support.releases import FIRST, released
from support.subjects import subject_of
from timing import at_most, best_of

from sonotherm.config.schema import SubjectSettings
from sonotherm.methods.liquid.joint import fit_joint
from sonotherm.methods.shared.results import Results
from sonotherm.reading.frame import read_frame

CHAIN = """
import sys, timeit, warnings, pandas, sonotherm
warnings.simplefilter("ignore")
table = pandas.concat(pandas.read_csv(path, comment="#") for path in sys.argv[1:])
print(min(timeit.repeat(lambda: sonotherm.fit(table, "toluene"), number=1, repeat=4)))
"""


def measure():
    small, large = (joint_fit(simulated(count)) for count in (2000, 20_000))
    seconds, memory = best_of(2, small, large), [peak_memory(work) for work in (small, large)]
    baseline = f"2,000 points ({seconds[0]:.2f} s, {memory[0] / 1e6:.0f} MB)"
    rows = [
        at_most("The joint fit of 20,000 points", baseline, seconds[1] / seconds[0], 12),
        at_most("Its memory", baseline, memory[1] / memory[0], 12),
    ]
    if files := sorted((SHARED / "literature/toluene").glob("*.csv")):
        chain = released_chain(files)
        (ours,) = best_of(4, joint_fit(pd.concat(pd.read_csv(path, comment="#") for path in files)))
        rows.append(at_most("The joint fit of toluene", f"Its whole chain in {FIRST} ({chain:.2f} s)", ours / chain, 1))
    return rows


def simulated(count):
    """Ten laboratories for sound speed and ten for density, at random states."""
    random, parts = np.random.default_rng(0), []
    for number in range(20):
        truth = coolprop("Toluene", random.uniform(270, 380, count // 20), random.uniform(0.1, 100, count // 20))
        parts.append(measured(truth, (W, RHO)[number % 2], 2e-4, random).assign(source=f"laboratory {number}"))
    return pd.concat([*parts, measured(coolprop("Toluene", [290, 300, 310], 0.1), CP, 5e-3, random)])


def joint_fit(table):
    subject, _ = subject_of("toluene", read_frame(table, "toluene").table, SubjectSettings())
    return lambda: fit_joint(subject, Results()).sets["joint"]


def peak_memory(work):
    tracemalloc.start()
    work()
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return peak


def released_chain(files):
    with released(FIRST) as environment:
        return float(subprocess.check_output([sys.executable, "-c", CHAIN, *files], env=environment))
