"""Evaluating stored sets, against CoolProp and against starting Python."""

import json
import os
import pickle
import subprocess
import sys
import tempfile
from contextlib import contextmanager
from pathlib import Path

import CoolProp
import numpy as np
from support.lab import fit
from support.reference import ROOT, exact_inputs
from timing import at_least, at_most, best_of, command

COUNT = 1_000_000
FLUID, T_K, P_MPA = "n-Dodecane", (303.15, 433.15), (0.1, 100)
# CoolProp takes the same time for each state, so it is timed on a part of them.
PART = 10
# VmHWM, as a child's ru_maxrss starts from its parent's.
PEAK_MEMORY = f"""
import numpy as np, sonotherm
random = np.random.default_rng(0)
sonotherm.load("n-decane/surface").properties(random.uniform(290, 380, {COUNT}), random.uniform(0.1, 90, {COUNT}))
print(open("/proc/self/status").read().split("VmHWM:")[1].split()[0])
"""


def times(sets):
    random, state = np.random.default_rng(0), CoolProp.AbstractState("HEOS", FLUID)
    T, p = random.uniform(*T_K, COUNT), random.uniform(*P_MPA, COUNT)
    pairs = list(zip(T[::PART].tolist(), (1e6 * p[::PART]).tolist(), strict=True))

    def coolprop(*outputs):
        for t, pascal in pairs:
            state.update(CoolProp.PT_INPUTS, pascal, t)
            for output in outputs:
                output()

    rest = [state.speed_sound, state.cpmass, state.cvmass, state.hmass, state.smass]
    rest += [state.isobaric_expansion_coefficient, state.isothermal_compressibility]
    works = {
        "their all": lambda: coolprop(state.rhomass, *rest),
        "surface": lambda: sets["surface"].properties(T, p),
        "joint": lambda: sets["joint"].properties(T, p),
        "their density": lambda: coolprop(state.rhomass),
        "tait": lambda: sets["tait"].density(T, p),
    }
    found = zip(works, best_of(5, *works.values()), strict=True)
    return {name: time * (PART if name.startswith("their") else 1) for name, time in found}


def times_for_a_user(sets):
    """In a new process, with no limit on the threads of BLAS."""
    environment = {name: value for name, value in os.environ.items() if not name.endswith("_NUM_THREADS")}
    environment["PYTHONPATH"] = os.pathsep.join(sys.path)
    with tempfile.NamedTemporaryFile() as file:
        pickle.dump(sets, file)
        file.flush()
        return json.loads(subprocess.check_output([sys.executable, __file__, file.name], env=environment))


@contextmanager
def busy_cores():
    loops = [subprocess.Popen([sys.executable, "-c", "while True: pass"]) for _ in os.sched_getaffinity(0)]
    try:
        yield
    finally:
        for loop in loops:
            loop.kill()
            loop.wait()


def measure():
    sets = fit(exact_inputs(FLUID, T_K, P_MPA), "n-dodecane")
    quiet = times_for_a_user(sets)
    with busy_cores():
        busy = times_for_a_user(sets)
    peak = int(subprocess.check_output([sys.executable, "-Wignore", "-c", PEAK_MEMORY], cwd=ROOT)) / 1000

    program = Path(sys.executable).with_name("sonotherm")
    pandas, one_state, usage = best_of(
        9,
        command(sys.executable, "-c", "import pandas"),
        command(program, "eval", "n-pentadecane/surface", "-T", 350, "-p", 10, cwd=ROOT),
        command(program, "--help"),
    )
    return [
        *(
            at_least(
                f"All properties of dodecane at a million states, `{model}`{case}",
                f"CoolProp's `AbstractState` ({found['their all']:.1f} s)",
                found["their all"] / found[model],
                target,
            )
            for case, found, target in (("", quiet, 20), (", with every core busy", busy, 10))
            for model in ("surface", "joint")
        ),
        at_most("The peak memory for a `surface`", "", peak, 500, "MB"),
        at_least(
            "Tait density at a million states",
            f"The same, for density ({quiet['their density']:.0f} s)",
            quiet["their density"] / quiet["tait"],
            200,
        ),
        at_most("`sonotherm eval` of one state", f"`import pandas` ({pandas:.2f} s)", one_state / pandas, 1.5),
        at_most("`sonotherm --help`", "The same", usage / pandas, 0.7),
    ]


if __name__ == "__main__":
    print(json.dumps(times(pickle.loads(Path(sys.argv[1]).read_bytes()))))
