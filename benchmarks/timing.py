"""Timing two things against each other."""

import subprocess
import time


def seconds(work):
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def best_of(repeats, *works):
    """The shortest time of each. They take turns, so that a busy moment cannot favour one."""
    return [min(times) for times in zip(*([seconds(work) for work in works] for _ in range(repeats)), strict=True)]


def command(*words, **options):
    return lambda: subprocess.run(list(map(str, words)), check=True, capture_output=True, **options)


def at_most(work, baseline, measured, target, unit="times"):
    return {"work": work, "baseline": baseline, "measured": measured, "unit": unit, "target": target, "at_most": True}


def at_least(work, baseline, measured, target, unit="times faster"):
    return at_most(work, baseline, measured, target, unit) | {"at_most": False}
