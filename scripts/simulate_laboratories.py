"""How often the 95 % interval holds the truth, over simulated laboratories."""

import argparse
import sys
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))

from support.laboratories import coverage, laboratory, untidy_literature

if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--count", type=int, default=300)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--model", choices=["surface", "joint"], default="surface")
    for simulate in (laboratory, untidy_literature):
        print(simulate.__name__, coverage(simulate=simulate, **vars(parser.parse_args())).round(1).to_dict())
