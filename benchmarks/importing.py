"""Importing a sample of the ThermoML Archive into an empty workspace, against the first release."""

import compileall
import os
import sys
import tempfile

from support.reference import ROOT
from support.releases import FIRST, on_one_core, released
from timing import at_most, best_of, command

SAMPLE = ROOT.parent / "shared/thermoml-sample"


def importing(environment):
    def work():
        with tempfile.TemporaryDirectory() as workspace:
            words = ("import", SAMPLE, "--workspace", workspace)
            command(sys.executable, "-m", "sonotherm", *words, env=environment, preexec_fn=on_one_core)()

    return work


def measure():
    if not SAMPLE.is_dir():
        return []
    compileall.compile_dir(ROOT / "src", quiet=1)
    with released(FIRST) as environment:
        ours, theirs = best_of(3, importing(os.environ), importing(environment))
    work = f"Import of {len(list(SAMPLE.glob('*.xml')))} ThermoML files, one core"
    return [at_most(work, f"Release {FIRST} ({theirs:.1f} s)", ours / theirs, 1)]
