"""Measure each ratio of docs/performance.md, with both of its sides in this run."""

import argparse
import importlib
import os
import sys
from pathlib import Path

PARTS = (
    "integration",
    "joint",
    "literature",
    "evaluation",
    "stored_sets",
    "reading",
    "importing",
    "workflow",
    "many_components",
    "cores",
    "everything",
    "large",
    "cluster",
)

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART", help=f"any of {', '.join(PARTS)}; default: all")
    os.environ["OPENBLAS_NUM_THREADS"] = "1"
    sys.path.append(str(Path(__file__).parent.parent / "tests"))
    parts = parser.parse_args().parts or PARTS
    print("| Work | Baseline | Measured | Target | |\n|---|---|---|---|---|")
    for part in parts:
        for row in importlib.import_module(part).measure():
            value, target, unit = row["measured"], row["target"], row["unit"]
            met = value <= target if row["at_most"] else value >= target
            bound = f"{'at most' if row['at_most'] else 'at least'} {target:g}"
            print(
                f"| {row['work']} | {row['baseline']} | {value:.3g} {unit} | {bound} | {'met' if met else 'MISSED'} |",
                flush=True,
            )
