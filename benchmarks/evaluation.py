"""Evaluating stored sets, against CoolProp and against starting Python."""

import subprocess
import sys
from pathlib import Path

import CoolProp
import numpy as np
from support.reference import ROOT
from timing import at_least, at_most, best_of, command, seconds

import sonotherm

COUNT = 1_000_000
# VmHWM, as a child's ru_maxrss starts from its parent's.
PEAK_MEMORY = f"""
import numpy as np, sonotherm
random = np.random.default_rng(0)
sonotherm.load("n-decane/surface").properties(random.uniform(290, 380, {COUNT}), random.uniform(0.1, 90, {COUNT}))
print(open("/proc/self/status").read().split("VmHWM:")[1].split()[0])
"""


def measure():
    random, state = np.random.default_rng(0), CoolProp.AbstractState("HEOS", "n-Decane")
    T, p = random.uniform(290, 380, COUNT), random.uniform(0.1, 90, COUNT)
    pairs = list(zip(T.tolist(), (1e6 * p).tolist(), strict=True))

    def coolprop(*outputs):
        for t, pascal in pairs:
            state.update(CoolProp.PT_INPUTS, pascal, t)
            for output in outputs:
                output()

    rest = [state.speed_sound, state.cpmass, state.cvmass, state.hmass, state.smass]
    rest += [state.isobaric_expansion_coefficient, state.isothermal_compressibility]
    their_all, their_density = seconds(lambda: coolprop(state.rhomass, *rest)), seconds(lambda: coolprop(state.rhomass))
    surface, tait = (sonotherm.load(f"n-decane/{name}", ROOT) for name in ("surface", "tait"))
    our_all, our_density = best_of(3, lambda: surface.properties(T, p), lambda: tait.density(T, p))
    peak = int(subprocess.check_output([sys.executable, "-c", PEAK_MEMORY], cwd=ROOT)) / 1000

    program = Path(sys.executable).with_name("sonotherm")
    pandas, one_state, usage = best_of(
        9,
        command(sys.executable, "-c", "import pandas"),
        command(program, "eval", "n-pentadecane/surface", "-T", 350, "-p", 10, cwd=ROOT),
        command(program, "--help"),
    )
    return [
        at_least(
            "All properties at a million states",
            f"CoolProp's `AbstractState` ({their_all:.0f} s)",
            their_all / our_all,
            20,
        ),
        at_most("Its peak memory", "", peak, 500, "MB"),
        at_least(
            "Tait density at a million states",
            f"The same, for density ({their_density:.0f} s)",
            their_density / our_density,
            200,
        ),
        at_most("`sonotherm eval` of one state", f"`import pandas` ({pandas:.2f} s)", one_state / pandas, 1.5),
        at_most("`sonotherm --help`", "The same", usage / pandas, 0.7),
    ]
