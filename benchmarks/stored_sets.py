"""Evaluating the example's sets: against the last release, and those of each kind against CoolProp."""

import json
import subprocess
import sys
import warnings

import numpy as np
from timing import at_least, at_most, best_of

import sonotherm

COUNT = 200_000
# CoolProp takes the same time for each state, so it is timed on a few of them.
COUNT_FOR_COOLPROP = 2_000
RELEASED_SETS = ("n-decane/surface@1", "n-decane/joint@1", "n-decane/tait@2")
TERNARY, ALKANES = "n-hexane+n-octane+n-decane", "n-Hexane&n-Octane&n-Decane"


def random_states():
    random = np.random.default_rng(0)
    return random.uniform(305, 333, COUNT), random.uniform(1, 50, COUNT)


def times_of_released_sets(workspace):
    T, p = random_states()
    sets = [sonotherm.load(ref, workspace) for ref in RELEASED_SETS]
    return best_of(7, *(lambda stored=stored: stored.properties(T, p) for stored in sets))


def against_the_release(workspace):
    from support.releases import LAST, released

    def times(environment):
        return json.loads(subprocess.check_output([sys.executable, __file__, workspace], env=environment))

    with released() as environment:
        now, before = np.min([[times(None), times(environment)] for _ in range(3)], axis=0)
    # The aim is 1. The target allows for the noise of a machine.
    return at_most("The release's `surface`, `joint` and `tait`", LAST, now.sum() / before.sum(), 1.1)


def against_coolprop(title, stored, fluid, fractions=None, is_told_the_phase=False, **options):
    import CoolProp

    T, p = random_states()
    state = CoolProp.AbstractState("HEOS", fluid)
    if fractions:
        state.set_mole_fractions(fractions)
    if is_told_the_phase:
        state.specify_phase(CoolProp.iphase_liquid)
    outputs = [state.rhomass, state.speed_sound, state.cpmass, state.cvmass]
    outputs += [state.isobaric_expansion_coefficient, state.isothermal_compressibility]

    pairs = np.column_stack([T, p])[:COUNT_FOR_COOLPROP].tolist()

    def coolprop():
        for kelvin, megapascal in pairs:
            state.update(CoolProp.PT_INPUTS, 1e6 * megapascal, kelvin)
            for output in outputs:
                output()

    theirs, ours = best_of(5, coolprop, lambda: stored.properties(T, p, **options))
    theirs, ours = theirs / COUNT_FOR_COOLPROP, ours / COUNT
    baseline = f"CoolProp's {fluid}{', told the phase' if is_told_the_phase else ''} ({1e6 * theirs:.1f} µs)"
    return at_least(f"All properties of {title}", baseline, theirs / ours, 1 if is_told_the_phase else 10)


def measure():
    from support.reference import ROOT
    from support.solutions import under_pressure, with_noise

    warnings.simplefilter("ignore", UserWarning)
    mixture, series = (sonotherm.load(f"{name}/joint", ROOT) for name in (TERNARY, "1-alkenes"))
    x, carbons = [0.3, 0.3, 0.4], np.random.default_rng(1).integers(8, 17, COUNT)
    table, _ = under_pressure(np.arange(283.15, 344, 15), [0.101325, 20, 40, 60], [0, 0.1, 0.25, 0.5, 1, 2])
    solution = sonotherm.fit(with_noise(table), "water+sodium-chloride")["joint"]
    molalities = np.random.default_rng(2).uniform(0, 2, COUNT)
    return [
        against_the_release(ROOT),
        against_coolprop("a ternary's `joint`", mixture, ALKANES, x, x=x),
        against_coolprop("the same", mixture, ALKANES, x, is_told_the_phase=True, x=x),
        against_coolprop("a series' `joint`, for nine members", series, "n-Decane", carbons=carbons),
        against_coolprop("a salt solution's `joint`", solution, "Water", m=molalities),
    ]


if __name__ == "__main__":
    warnings.simplefilter("ignore", UserWarning)
    print(json.dumps(times_of_released_sets(sys.argv[1])))
