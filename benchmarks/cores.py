"""Many liquids on two cores, against one."""

import os
import subprocess
import tempfile
from pathlib import Path

import numpy as np
from support.lab import Lab
from support.laboratories import LIQUIDS, laboratory
from timing import at_least, time_and_memory

COUNT = 200


def seconds_on(cores, folder):
    lab, random = Lab(folder / str(cores)), np.random.default_rng(0)
    for i in range(COUNT):
        lab.write(f"sample-{i}/all.csv", laboratory(list(LIQUIDS)[i % len(LIQUIDS)], random))
    allowed = sorted(os.sched_getaffinity(0))[:cores]
    cost = time_and_memory(
        lab.arguments("run", "--cores", cores),
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: os.sched_setaffinity(0, allowed),
    )
    assert sum("/tait/" in name for name in lab.registry()) == COUNT
    return cost.seconds


def measure():
    with tempfile.TemporaryDirectory() as scratch:
        on_two, on_one = (seconds_on(cores, Path(scratch)) for cores in (2, 1))
    return [at_least(f"{COUNT} liquids on two cores", f"On one ({on_one:.0f} s)", on_one / on_two, 1.4)]
