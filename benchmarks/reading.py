"""Reading a million rows, against pandas.read_csv on the same file."""

import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from sonotherm.reading.folder import read_folder

ROWS = 1_000_000

# The header, and what both writing and pandas.read_csv need to be told.
DIALECTS: dict[str, tuple[list[str], dict[str, Any]]] = {
    "canonical CSV": (["T_K", "p_MPa", "speed_of_sound_m_s"], {}),
    "cp1251 with decimal commas, °C and bar": (
        ["t, °C", "p, бар", "Скорость звука, м/с"],
        {"sep": ";", "decimal": ",", "encoding": "cp1251"},
    ),
}

_PEAK_MEMORY = """
import pathlib, re, sys
from sonotherm.reading.folder import read_folder
read_folder(pathlib.Path(sys.argv[1]), {})
if sys.platform == "linux":  # ru_maxrss would include the parent's peak
    print(int(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1]) * 1024)
elif sys.platform == "win32":
    import psutil
    print(psutil.Process().memory_info().peak_wset)
else:
    import resource
    print(resource.getrusage(resource.RUSAGE_SELF).ru_maxrss)
"""


def measure() -> list[dict[str, Any]]:
    results = []
    with tempfile.TemporaryDirectory() as scratch:
        for number, (name, (header, options)) in enumerate(DIALECTS.items()):
            large, small = (_write(Path(scratch, f"{number}-{n}"), n, header, options) for n in (ROWS, ROWS // 10))
            ours, tenth, baseline = _best_times(
                lambda path=large: read_folder(path.parent, {}),
                lambda path=small: read_folder(path.parent, {}),
                lambda path=large, options=options: pd.read_csv(path, **options),
            )
            work = f"Read a million rows: {name}"
            results.append(_result(work, "pandas.read_csv", ours / baseline, "x", 10))
            if number == 0:
                peak = subprocess.check_output([sys.executable, "-c", _PEAK_MEMORY, str(large.parent)])
                results.append(_result(work, "a tenth of the rows", ours / tenth, "x", 12))
                results.append(_result(work, "peak memory of the process", int(peak) / 1e9, "GB", 1))
    return results


def _write(folder: Path, rows: int, header: list[str], options: dict[str, Any]) -> Path:
    random = np.random.default_rng(0)
    T, p = random.uniform(280, 430, rows), random.uniform(0.1, 140, rows)
    w = 2400 - 3.6 * T + 4.5 * p + random.normal(0, 0.5, rows)
    if options:
        T, p = T - 273.15, p * 10
    folder.mkdir()
    table = pd.DataFrame(dict(zip(header, (T.round(3), p.round(3), w.round(2)), strict=True)))
    table.to_csv(folder / "log.csv", index=False, **options)
    return folder / "log.csv"


def _best_times(*works: Callable[..., object]) -> list[float]:
    """In CPU time. The works take turns, so that a busy machine slows them alike."""
    best = [np.inf] * len(works)
    for _ in range(5):
        for index, work in enumerate(works):
            start = time.process_time()
            work()
            best[index] = min(best[index], time.process_time() - start)
    return best


def _result(work: str, baseline: str, measured: float, unit: str, target: float) -> dict[str, Any]:
    return {
        "work": work,
        "baseline": baseline,
        "measured": measured,
        "unit": unit,
        "target": target,
        "at_most": True,
    }


if __name__ == "__main__":
    for result in measure():
        print("{work}; {baseline}: {measured:.2f} {unit} (at most {target})".format(**result))
