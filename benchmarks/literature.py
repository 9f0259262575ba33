"""Real literature against the first release, and many sources against few."""

import shutil
import subprocess
import sys
import tempfile
from functools import partial
from pathlib import Path

import numpy as np
import pandas as pd
from gibbs import peak_memory
from support.joint import measured
from support.lab import fit
from support.literature import with_many_sources
from support.reference import CP, RHO, SHARED, W, grid
from support.releases import FIRST, on_one_core, released
from timing import at_most, best_of


def measure():
    few, many = (partial(fit, sources(count), "toluene") for count in (15, 150))
    seconds, memory = best_of(2, few, many), [peak_memory(work) for work in (few, many)]
    baseline = f"15 sources of 36 points ({seconds[0]:.2f} s, {memory[0] / 1e6:.0f} MB)"
    rows = [
        at_most("All the fits of 150 sources", baseline, seconds[1] / seconds[0], 12),
        at_most("Their memory", baseline, memory[1] / memory[0], 12),
    ]
    if (SHARED / "literature").exists():
        with released(FIRST) as environment:
            before, now = best_of(2, lambda: run(environment), lambda: run(None))
        work = f"`run` on {len(with_many_sources())} liquids with many sources, one core"
        rows.append(at_most(work, f"{FIRST} ({before:.0f} s)", now / before, 0.5))
    return rows


def sources(count):
    """Two in three measure density, and the others sound speed. The first also has cp."""
    random, parts = np.random.default_rng(0), []
    for number in range(count):
        truth = grid("Toluene", np.linspace(280, 360, 6) + random.uniform(-5, 5), np.linspace(0.1, 100, 6))
        parts.append(measured(truth, RHO if number % 3 else W, 2e-4, random).assign(source=f"laboratory {number}"))
    return pd.concat([*parts, measured(grid("Toluene", np.linspace(275, 365, 7), [0.1]), CP, 5e-3, random)])


def run(environment):
    """The release refuses a few of the liquids, so its exit status does not count."""
    with tempfile.TemporaryDirectory() as folder:
        for name in with_many_sources():
            target = Path(folder, "data/raw", name)
            target.mkdir(parents=True)
            for path in (SHARED / "literature" / name).iterdir():
                shutil.copyfile(path, target / path.name)
        words = [sys.executable, "-m", "sonotherm", "run", "--workspace", folder, "--cores", "1"]
        subprocess.run(words, env=environment, check=not environment, capture_output=True, preexec_fn=on_one_core)
        assert Path(folder, "reports/index.html").exists()
