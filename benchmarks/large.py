"""A workspace of 1,000 subjects: against a tenth of them, and against a release when little has changed."""

import re

import numpy as np
from real_data import IDLE, RELEASE, workspace
from support.reference import SHARED
from support.releases import released
from timing import at_most, best_of

SUBJECTS, COPIES = 100, 10


def add_copies(target, sample, count):
    """Of subjects that are spread evenly over the sample. Each copy's compounds have names of their own."""
    folders = sorted(sample.raw.iterdir())
    for position in np.linspace(0, len(folders) - 1, SUBJECTS).round().astype(int):
        compounds = folders[position].name.split("+")
        names = "|".join(map(re.escape, sorted(compounds, key=len, reverse=True)))
        for copy in range(count):
            folder = target.raw / "+".join(f"{name}-lot{copy}" for name in compounds)
            folder.mkdir()
            for path in folders[position].iterdir():
                renamed = re.sub(rf"(\b[xw]_|# compound: )({names})", rf"\1\2-lot{copy}", path.read_text("utf-8"))
                (folder / path.name).write_text(renamed, "utf-8")


def after_a_change(built):
    path = min(built.raw.glob("*-lot0/*.csv"))
    path.write_text(path.read_text("utf-8").rstrip().rpartition("\n")[0] + "\n", "utf-8")
    built.run()


def measure():
    if not SHARED.exists():
        return []
    with (
        released(RELEASE) as environment,
        workspace(None, "thermoml-sample") as sample,
        workspace(None) as small,
        workspace(None) as ours,
        workspace(environment) as theirs,
    ):
        add_copies(small, sample, 1)
        for large in (ours, theirs):
            add_copies(large, sample, COPIES)
        few, many = small.run(), ours.run()
        for large in (ours, theirs):
            large.add("literature")
            large.add("mixtures")
            large.run()
        idle = best_of(3, ours.run, theirs.run)
        changed = best_of(3, lambda: after_a_change(ours), lambda: after_a_change(theirs))
    baseline, with_more = f"{SUBJECTS} of them", "With the literature and the mixtures too"
    return [
        at_most("1,000 subjects", f"{baseline} ({few.seconds:.0f} s)", many.seconds / few.seconds, 11),
        at_most("Their peak memory", f"{baseline} ({few.megabytes:.0f} MB)", many.megabytes / few.megabytes, 2),
        at_most(f"{with_more}: nothing to do", f"{RELEASE} ({idle[1]:.1f} s)", idle[0] / idle[1], IDLE),
        at_most(f"{with_more}: one file changed", f"{RELEASE} ({changed[1]:.1f} s)", changed[0] / changed[1], IDLE),
    ]
