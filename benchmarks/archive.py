"""Many liquids: time and memory against fewer liquids, and against one core."""

import contextlib
import os
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
import psutil
from support.lab import Lab
from support.laboratories import LIQUIDS, laboratory
from timing import at_least, at_most


def run(folder, count, cores):
    """Seconds, and the peak of the memory of all the run's processes, shared pages counted once."""
    lab, random = Lab(folder / f"{count}-{cores}"), np.random.default_rng(0)
    for i in range(count):
        lab.write(f"sample-{i}/all.csv", laboratory(list(LIQUIDS)[i % len(LIQUIDS)], random))
    allowed = sorted(os.sched_getaffinity(0))[:cores]
    start, peak = time.perf_counter(), 0
    process = psutil.Popen(
        lab.arguments("run", "--cores", cores),
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: os.sched_setaffinity(0, allowed),
    )
    while process.poll() is None:
        with contextlib.suppress(psutil.Error):
            peak = max(peak, sum(one.memory_full_info().pss for one in [process, *process.children(recursive=True)]))
        with contextlib.suppress(psutil.TimeoutExpired):
            process.wait(1)
    elapsed = time.perf_counter() - start
    assert sum("/tait/" in name for name in lab.registry()) == count
    return elapsed, peak / 1e6


def measure():
    with tempfile.TemporaryDirectory() as scratch:
        few, many, one_core = (run(Path(scratch), *case) for case in ((20, 2), (200, 2), (200, 1)))
    return [
        at_most("200 liquids", f"20 liquids ({few[0]:.0f} s)", many[0] / few[0], 11),
        at_most("Their peak memory", f"20 liquids ({few[1]:.0f} MB)", many[1] / few[1], 2),
        at_least("200 liquids on two cores", f"On one ({one_core[0]:.0f} s)", one_core[0] / many[0], 1.4),
    ]
