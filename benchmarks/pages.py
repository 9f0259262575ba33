"""The example's pages, against those of the last release."""

import shutil

from real_data import workspace
from support.releases import LAST, released
from timing import at_most, best_of


def build_pages(example):
    shutil.rmtree(example.path / "reports")
    example.run()


def measure():
    with released() as environment, workspace(environment) as theirs, workspace(None) as ours:
        for example in (ours, theirs):
            example.call("init", "--example")
            example.run()
        now, before = best_of(5, lambda: build_pages(ours), lambda: build_pages(theirs))
    return [at_most("A run that builds only the example's pages", f"{LAST} ({before:.1f} s)", now / before, 1.2)]
