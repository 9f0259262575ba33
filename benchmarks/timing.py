"""Timing two things against each other."""

import contextlib
import subprocess
import threading
import time
from typing import NamedTuple

import psutil


class Cost(NamedTuple):
    seconds: float
    megabytes: float


def time_and_memory(words, **options):
    """Of a command. The memory is the peak over all its processes, with shared pages counted once."""
    start, samples, has_ended = time.perf_counter(), [0], threading.Event()
    process = psutil.Popen(words, **options)

    def watch():
        while not has_ended.wait(1):
            with contextlib.suppress(psutil.Error):
                samples.append(sum(one.memory_full_info().pss for one in [process, *process.children(recursive=True)]))

    threading.Thread(target=watch, daemon=True).start()
    process.communicate()
    has_ended.set()
    return Cost(time.perf_counter() - start, max(samples) / 1e6)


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
