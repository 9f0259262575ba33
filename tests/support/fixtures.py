"""One stored set of each kind, in each released format. These files never change."""

from support.reference import ROOT

STORED_SETS = sorted((ROOT / "tests/data/sets").glob("format-*/*.yaml"))
